"""Fillet welds all round the column."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ..core.calc.steps import Basis, Calc, Rating, Ratings, keep_worse
from ..core.geometry.footprint import Footprint, outer_footprint
from ..core.lazy import lazy
from ..core.mechanics.flexible import WallForces
from ..core.mechanics.forces import Actions, Forces, sum_of_parts
from ..core.mechanics.spread import CLAUSE as SPREAD
from ..core.mechanics.spread import cantilevers
from ..core.units import LENGTH, LINE_FORCE, MODULUS, NUMBER, STRESS
from .butt_welds import Butt
from .context import CheckContext
from .weld_ledge import Ledge

SAME_SIZE = 1.06  # the codes list 1/4 in and 6 mm, or 3/16 in and 5 mm, as the same least size

# The force per length across a weld, the force along it, and where it is.
Demand = tuple[float, float, str]


@dataclass(frozen=True, slots=True)
class WeldRule:
    strength: float  # per length and per unit of leg, along the weld
    # For the sine of the angle between the force and the weld. No direction is weaker than a straight-line interaction
    # of the strengths along and across.
    gain: Callable[[float], float] | None
    gain_on_tubes: bool
    clause: str
    least_clause: str
    square_corners: bool = False  # a box's weld is as long as its four overall sides


class Fillet:
    """One weld size. With none given it rates a unit leg, so that the ratio is the leg needed."""

    def __init__(self, context: CheckContext, rule: WeldRule, leg: float | None, directional: bool) -> None:
        self.calc, self.rule, self.leg = context.calc, rule, 1.0 if leg is None else leg
        self.gain = rule.gain if directional and context.base.settings.weld_directional else None
        self.bases: dict[str, Basis] = {}

    def ceiling(self, across: float, along: float) -> float:
        """On the ratio: see `WeldRule.gain`."""
        return (across / (self.gain(1.0) if self.gain else 1.0) + along) / (self.rule.strength * self.leg)

    def rate(self, across: float, along: float, where: str) -> Rating:
        calc, clause = self.calc, self.rule.clause
        basis = self.bases.get(where) or self.bases.setdefault(where, Basis(LINE_FORCE, clause, f"At {where}."))
        force = calc.step("q_w", calc.hypot(across, along), LINE_FORCE, "statics", "Resultant on the weld")
        strength = self.rule.strength * self.leg
        if self.gain and across:
            strength = strength * calc.step("k_θ", self.gain(across / force), NUMBER, clause, "Gain for direction")
        return calc.rate(force, calc.step("q_R", strength, LINE_FORCE, clause, "Weld's design resistance"), basis)


def rate_least_fillet(context: CheckContext, clause: str, leg: float, joined: float) -> Rating:
    """`joined` is the thickness that is welded to the plate."""
    calc, least = context.calc, context.least_weld(joined, context.base.plate_thickness, if_blank=True)
    least = calc.step("w_min", least, LENGTH, clause, "Least fillet for these thicknesses")
    if leg < least <= leg * SAME_SIZE:
        least = leg
    note = f"The least fillet for these thicknesses is {context.text(least, LENGTH)}."
    return calc.rate(least, leg, Basis(LENGTH, clause, note))


class ColumnWeld:
    def __init__(self, context: CheckContext, rule: WeldRule) -> None:
        calc, base, section = context.calc, context.base, context.base.section
        self.context, self.calc, self.bears = context, calc, base.settings.finished_to_bear
        self.rule = rule
        # The check and the fillet of the flanges or the wall, then of the web. No fillet is complete penetration.
        butt, gains = base.full_penetration, section.shape == "I" or rule.gain_on_tubes
        self.fillet = Fillet(context, rule, base.weld, gains)
        self.faces = [("weld", None if "weld" in butt else self.fillet)] * 2
        if base.web_weld is not None or "web_weld" in butt:
            self.faces[1] = ("web_weld", None if "web_weld" in butt else Fillet(context, rule, base.web_weld, gains))
        self.butt = Butt(context) if butt & {"weld", "web_weld"} else None
        self.ledge = Ledge(context)
        self.all_butt = not any(fillet for _, fillet in self.faces)
        depth, width = section.depth, section.width
        if section.shape == "I":
            self.demands = self._open_section
            self.arm = depth - section.flange
            self.share = calc.step(
                "k_f", width * section.flange / section.area, NUMBER, "", "One flange's share of area"
            )
            self.flange = calc.step("l_f", 2 * width - section.web, LENGTH, "geometry", "Weld on one flange")
            self.web = calc.step("l_w", 2 * (depth - 2 * section.flange), LENGTH, "geometry", "Weld on the web")
        else:
            squared = rule.square_corners and section.shape == "RHS"
            self.demands = self._tube
            self.ring = Footprint(depth / 2, width / 2, 0.0) if squared else outer_footprint(section)
            self.length = calc.step("l_w", self.ring.perimeter, LENGTH, "geometry", "Weld round the tube")

    def rate(self, actions: Actions, forces: Forces | None, ratings: Ratings) -> None:
        if self.butt and self.all_butt:
            return self._rate_butt(self.butt, actions, ratings)
        if (to_beat := self._to_beat("weld", ratings)) and self._ceiling(actions, forces) < to_beat:
            return None
        along_faces = self.demands(actions)
        for face, (across, along, where) in enumerate(along_faces):
            self._rate_face(face, across, along, where, ratings, actions)
        if forces is not None and forces.tension:
            for face, strips in self.strips:
                pulls = [sum([forces.tensions[index] for index in anchors]) / length for anchors, length in strips]
                pull = self.calc.step("q_T", self.calc.largest(pulls), LINE_FORCE, SPREAD, "An anchor's pull")
                if pull > along_faces[face][0] and self.faces[face][1]:
                    self._rate_face(face, pull, along_faces[face][1], "the weld beside an anchor", ratings)
        return None

    def _to_beat(self, name: str, ratings: Ratings) -> float:
        """A ceiling knows nothing of the ledge, so it serves only while the fillet has room."""
        reached, leg = ratings.reached.get(name, 0.0), self.context.base.weld
        return reached if reached and (reached if leg is None else leg) <= self.ledge.width else 0.0

    @lazy
    def _ceiling(self) -> Callable[[Actions, Forces | None], float]:
        """On one fillet all round. Each demand is convex in the actions, and no anchor pulls more than the worst."""
        if self.faces[0] != self.faces[1]:
            return lambda *_: math.inf
        ceiling, demands = self.fillet.ceiling, self.demands
        whole = sum_of_parts(lambda unit: max([ceiling(across, along) for across, along, _ in demands(unit)]))
        if self.context.layout is None:
            return lambda actions, _: whole(actions)
        sheared = sum_of_parts(lambda unit: max([ceiling(0.0, along) for _, along, _ in demands(unit)]))
        pulled = max([ceiling(len(each) / length, 0.0) for _, strips in self.strips for each, length in strips] or [0])
        return lambda actions, forces: (
            max(whole(actions), sheared(actions) + pulled * forces.tension)
            if forces and forces.tension
            else whole(actions)
        )

    def rate_walls(self, actions: Actions, walls: dict[str, WallForces], ratings: Ratings) -> None:
        """Under a flexible plate's forces. With no stiffener to share the load, the whole section's hold too."""
        if self.butt and self.all_butt:
            return self._rate_butt(self.butt, actions, ratings)
        parts, sides = (("flange", "web"), 2) if self.context.base.section.shape == "I" else (("wall",), 1)
        for face, (across, along, where) in enumerate(self.demands(actions)):
            if wall := walls.get(parts[face]):
                local = wall.pull if self.bears else self.calc.max(wall.pull, wall.push)
                across = local / sides if self.context.geometry.stiffeners else self.calc.max(across, local / sides)
            self._rate_face(face, across, along, where, ratings, actions)
        return None

    def _rate_face(
        self, face: int, across: float, along: float, where: str, ratings: Ratings, actions: Actions | None = None
    ) -> None:
        """With no `actions` the demand is beside an anchor, where the plate must project."""
        name, fillet = self.faces[face]
        if fillet and (across or along):
            if (to_beat := self._to_beat(name, ratings)) and fillet.ceiling(across, along) < to_beat:
                return
            rating = fillet.rate(across, along, where)
            if actions and not face:
                keep_worse(ratings, name, self.ledge.limited(rating, actions, partial(self._rate_outer, across)))
            else:
                keep_worse(ratings, name, rating)
        elif self.butt and (across or along):
            section = self.context.base.section
            keep_worse(ratings, name, self.butt.rate(across, along, where, section.web if face else section.flange))

    def _rate_outer(self, least_across: float, actions: Actions) -> Rating:
        across, along, where = self.demands(actions)[0]
        return self.fillet.rate(self.calc.max(across, least_across), along, where)

    def _rate_butt(self, butt: Butt, actions: Actions, ratings: Ratings) -> None:
        if (rating := butt.rate_all_round(actions)).demand:
            ratings["weld"] = rating

    @lazy
    def strips(self) -> list[tuple[int, list[tuple[list[int], float]]]]:
        """For each of the demands, the anchors that pull on a short length of that weld."""
        assert self.context.layout is not None
        faces: dict[int, list[tuple[list[int], float]]] = {}
        for strip in cantilevers(self.calc, self.context.base, self.context.layout):
            if strip.face != "tips":
                sides = 2 if strip.face == "flange" else 1
                length = self.calc.step("l_T", sides * strip.held, LENGTH, SPREAD, "Weld it loads")
                faces.setdefault(int(strip.face == "web"), []).append(([index for index, _ in strip.levers], length))
        return list(faces.items())

    def _across(self, direct: float, bending: float, meaning: str) -> float:
        """`direct` is positive in compression, which contact carries if the end is finished to bear."""
        pull = self.calc.max(bending - direct, 0.0) if self.bears else bending + abs(direct)
        return self.calc.step("q_n", pull, LINE_FORCE, "statics", meaning)

    def _open_section(self, actions: Actions) -> list[Demand]:
        calc, axial, width = self.calc, actions.axial, self.context.base.section.width
        bending = actions.moment_x / (self.arm * self.flange) + 1.5 * actions.moment_y / width**2
        direct = (self.share if axial > 0 else 0.5) * axial / self.flange
        across = self._across(direct, bending, "Across the flange welds")
        along = (actions.shear_y / 2 + actions.torsion / self.arm) / self.flange
        web_across = self._across((1 - 2 * self.share) * axial / self.web, 0.0, "Across the web welds")
        return [
            (across, calc.step("q_v", along, LINE_FORCE, "statics", "Along the flange welds"), "the flange welds"),
            (
                web_across,
                calc.step("q_v", actions.shear_x / self._web_in_shear, LINE_FORCE, "statics", "Along the web welds"),
                "the web welds",
            ),
        ]

    @lazy
    def _web_in_shear(self) -> float:
        return self.web - 4 * self.context.base.section.radius

    @lazy
    def _second_moments(self) -> tuple[float, float]:
        along, across = self.ring.second_moments
        return (
            self.calc.step("I_w,L", along, MODULUS, "geometry", "Second moment of the weld as a line, along"),
            self.calc.step("I_w,B", across, MODULUS, "geometry", "Second moment of the weld as a line, across"),
        )

    def _tube(self, actions: Actions) -> list[Demand]:
        """An elastic ring that follows the tube's corners."""
        calc, ring, (along, across) = self.calc, self.ring, self._second_moments
        slope_x, slope_y = actions.moment_x / along, actions.moment_y / across
        bending = slope_x * ring.x + slope_y * ring.y + calc.hypot(slope_x, slope_y) * ring.radius
        pull = self._across(actions.axial / self.length, bending, "Across the wall's weld")
        shear = ring_shear(calc, ring, self.context.base.section.shape == "CHS", actions)
        return [(pull, calc.step("q_v", shear, LINE_FORCE, "statics", "Along the wall's weld"), "the wall")]


def ring_shear(calc: Calc, ring: Footprint, is_round: bool, actions: Actions) -> float:
    """The greatest force per length along a tube's wall. Half of each corner serves each direction."""
    corners = math.pi * ring.radius
    along, across = actions.shear_x / (4 * ring.x + corners), actions.shear_y / (4 * ring.y + corners)
    shear = calc.hypot(along, across) if is_round else calc.max(along, across)
    return shear + actions.torsion / (2 * ring.area) if actions.torsion else shear


def weld_metal(context: CheckContext, symbol: str, usual: float) -> float:
    if context.base.electrode is None:
        context.assume(f"The weld metal's strength is {context.text(usual, STRESS)}.")
    return context.given(context.base.electrode, symbol, usual, STRESS, "Weld metal's strength, assumed")
