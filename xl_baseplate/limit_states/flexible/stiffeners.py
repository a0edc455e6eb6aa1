"""The stiffeners under the flexible plate's forces: their strength and buckling, their welds, and the column."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ...core.calc.steps import Basis, Calc, Need, Rating, Ratings, keep_worse
from ...core.mechanics.flexible import PlateModel, Wall, WallForces
from ...core.mechanics.forces import Actions
from ...core.units import FORCE, INCH, LENGTH, LINE_FORCE, MM, MOMENT, NUMBER, STRESS
from ...standards import stiffeners as rules
from ..butt_welds import butt_share
from ..context import CheckContext
from ..weld_ledge import LARGEST_FILLET
from ..welds import Fillet, WeldRule
from .model import steel_modulus, weld_leg

Buckling = Callable[[Calc, float, float, float], float]  # the code's stress for fy, E and KL/r

_WELDS = Need(
    "Specify fillets of at least {} on both faces of each stiffener.", LENGTH, "stiffener_weld", (INCH / 16, 1)
)
_TALLER = "Make the stiffeners taller, or thicken the plate."
_NO_FILLET = Basis(LENGTH, "practice", "No fillet is large enough.", "Use taller stiffeners, or a butt weld.")
_WEAK_BUTT = "The butt weld is weaker than the stiffener.", "Thicken the stiffeners, or specify a stronger weld."


class _Triangle(NamedTuple):
    """One size of stiffener. Each pair of resistances is to V and to M."""

    length: float
    snipe: float  # along the plate, within which no strut reaches the column
    pulled: tuple[float, float]
    pushed: tuple[float, float]
    on_welds: float  # the factor on their forces


class Stiffeners:
    def __init__(self, context: CheckContext, model: PlateModel, weld: WeldRule, buckling: Buckling) -> None:
        calc, base = context.calc, context.base
        assert base.stiffener_thickness is not None and base.stiffener_height is not None
        self.context, self.calc, self.thickness, self.height = (
            context,
            calc,
            base.stiffener_thickness,
            base.stiffener_height,
        )
        fy, fu = base.plate_grade.strengths(self.thickness)
        self.fy = context.given(None, "f_y,s", fy, STRESS, f"Stiffener's yield strength, {base.plate_grade.name}")
        self.factor, self.column_fy = context.facts.steel_factor(context), context.column_strengths()[0]
        snipe = calc.min(calc.max(weld_leg(context, "weld"), 10.0) + 5.0, self.height / 2)
        self.snipe = calc.step("c_s", snipe, LENGTH, "practice", "Corner cut from a stiffener, to clear the weld")
        self.root = calc.step("h_n", self.height - self.snipe, LENGTH, "geometry", "Stiffener's height, less the snipe")
        self.at_root = rules.root_resistances(calc, self.factor * self.fy, self.root, self.thickness)
        self.fillet = Fillet(context, weld, base.stiffener_weld, True)
        self.butt = butt_share(context, fu) if "stiffener_weld" in base.full_penetration else None
        self.least_weld = context.least_weld(self.thickness, base.plate_thickness)
        self.walls = {wall.part: wall for wall in model.walls if wall.height is not None}
        sizes = {round(wall.length, 6): wall for wall in self.walls.values()}
        self.sizes = {length: self._triangle(wall, model, buckling) for length, wall in sizes.items()}
        context.assume(
            f"The {len(self.walls)} stiffeners are triangles of the plate's grade, with a corner of "
            f"{context.text(self.snipe, LENGTH)} cut away, welded on both faces. Their rules are this program's own."
        )

    def _triangle(self, wall: Wall, model: PlateModel, buckling: Buckling) -> _Triangle:
        calc, height, thickness = self.calc, self.height, self.thickness
        length = calc.solved("a_s", wall.length, LENGTH, "Stiffener's length along the plate")
        snipe = calc.min(self.snipe * calc.max(length / height, 1.0), length / 2)
        buckles = buckling(
            calc, self.fy, steel_modulus(self.context), rules.slenderness(calc, length, height, thickness)
        )
        pulled, pushed = (
            rules.strut_resistances(calc, self.factor * stress, length, height, thickness, snipe)
            for stress in (self.fy, buckles)
        )
        # A pipe may be stiffer than the analysis takes it. Its wall would then yield, but the welds would break.
        stretching = model.wall_length + wall.stretching(wall.length / 2)
        gain = stretching / (stretching - wall.root)
        if wall.root:
            gain = calc.solved("k_root", gain, NUMBER, "Gain on the welds if the pipe did not give way")
        return _Triangle(length, snipe, pulled, pushed, gain)

    def rate(self, actions: Actions, walls: dict[str, WallForces], ratings: Ratings) -> None:
        for part, wall in self._hardest_worked(walls).items():
            size = self.sizes[round(self.walls[part].length, 6)]
            for peak, force, moment, struts in (
                (wall.pull, wall.tension, wall.tension_moment, size.pulled),
                (wall.push, wall.compression, wall.compression_moment, size.pushed),
            ):
                if force:
                    across = rules.root_pull(self.calc, moment, self.root)
                    for rating in self._steel(size, force, moment, struts):
                        keep_worse(ratings, "stiffener", rating)
                        if self.butt is not None and self.butt < 1:
                            basis = Basis(rating.basis.quantity, rating.basis.clause, *_WEAK_BUTT)
                            weaker = self.calc.rate(rating.demand, self.butt * rating.resistance, basis)
                            keep_worse(ratings, "stiffener_weld", weaker)
                    for rating in self._column(part, actions, force, moment, across):
                        keep_worse(ratings, "stiffener_wall", rating)
                    if self.butt is None:
                        self._rate_fillets(size, peak, force, across, ratings)

    def with_thrust(self, actions: Actions, walls: dict[str, WallForces]) -> Actions:
        """The struts' thrust returns to the plate through the column and its weld.

        Under a moment, the stiffener that pulls and the one that pushes thrust the same way.
        """
        calc, shape, shears = self.calc, self.context.base.section.shape, []
        for axis, (way, shear) in enumerate((("along", actions.shear_x), ("across", actions.shear_y))):
            lines: dict[float, float] = {}
            for part, wall in self.walls.items():
                line = 0.0 if shape == "CHS" else round(wall.start[1 - axis], 6)
                pull = calc.peek(walls[part].tension) - calc.peek(walls[part].compression)
                slope = (wall.end[axis] - wall.start[axis]) / calc.peek(self.height)
                lines[line] = lines.get(line, 0.0) + pull * slope
            sharing = 1 if shape == "CHS" or (shape == "I" and axis == 0) else 2
            if (thrust := sharing * max(map(abs, lines.values()))) > 1.0:  # less is rounding
                thrust = calc.solved("H_s", thrust, FORCE, f"Stiffeners' thrust on the column, {way}")
                shear = calc.step("V_s", shear + thrust, FORCE, "statics", f"Shear with that thrust, {way}")
            shears.append(shear)
        return replace(actions, shear_x=shears[0], shear_y=shears[1])

    def _hardest_worked(self, walls: dict[str, WallForces]) -> dict[str, WallForces]:
        """Of each kind and length, those that have the most of some force."""
        kinds: dict[tuple[str, float], list[str]] = {}
        for part, wall in self.walls.items():
            kinds.setdefault((part.split()[0], round(wall.length, 6)), []).append(part)
        peek, places = self.calc.peek, range(len(WallForces._fields))
        worst = (max(parts, key=lambda part: peek(walls[part][n])) for parts in kinds.values() for n in places)
        return {part: walls[part] for part in worst}

    def _steel(self, size: _Triangle, force: float, moment: float, struts: tuple[float, float]) -> Iterator[Rating]:
        struts = rules.off_centre(self.calc, struts[0], moment / force, size.length, size.snipe), struts[1]
        for resistances, clause in ((struts, rules.STRUTS), (self.at_root, rules.ROOT)):
            yield self.calc.rate(force, resistances[0], Basis(FORCE, clause))
            yield self.calc.rate(moment, resistances[1], Basis(MOMENT, clause))

    def _column(self, part: str, actions: Actions, force: float, moment: float, across: float) -> Iterator[Rating]:
        calc, section, strength = self.calc, self.context.base.section, self.factor * self.column_fy
        meeting = section.flange if section.shape == "I" and part.startswith("flange") else 2 * section.flange
        yield calc.rate(force, rules.beside_root(calc, strength, meeting, self.root), Basis(FORCE, rules.WALL))
        if section.shape == "CHS":
            bending = (
                calc.hypot(actions.moment_x, actions.moment_y) * 4 / (math.pi * (section.depth - section.flange) ** 2)
            )
            stress = calc.max(actions.axial / section.area + bending / section.flange, 0.0)
            limit = 0.6 * self.column_fy if self.context.base.settings.design_method == "ASD" else self.column_fy
            used = calc.step("U", stress / limit, NUMBER, rules.TUBE, "Pipe's own compression over its strength")
            resistance = rules.tube_moment(
                calc, strength, section.depth, section.flange, self.height, rules.Q_f(calc, used)
            )
            remedy = "Use taller or shorter stiffeners, a thicker plate, or a pipe with a thicker wall."
            yield calc.rate(moment, resistance, Basis(MOMENT, rules.TUBE, "", remedy))
            resistance = rules.tube_pull(calc, strength, section.flange, len(self.walls))
            yield calc.rate(across, resistance, Basis(LINE_FORCE, rules.WALL, "", remedy))
            return
        thickness = section.web if part.startswith("web") else section.flange
        resistance = calc.step(
            "q_R", strength * thickness, LINE_FORCE, rules.WALL, "Yield of the steel in line with it"
        )
        yield calc.rate(across, resistance, Basis(LINE_FORCE, rules.WALL, "", _TALLER))

    def _rate_fillets(self, size: _Triangle, peak: float, force: float, across: float, ratings: Ratings) -> None:
        """Two fillets on each edge. No contact is counted on under a stiffener."""
        base, each = self.context.base, size.on_welds / 2
        peak = peak * size.length / (size.length - size.snipe)
        for rating in (
            self.fillet.rate(each * across, each * force / self.root, "a stiffener's weld to the column"),
            self.fillet.rate(each * peak, each * peak * size.length / self.height, "a stiffener's weld to the plate"),
        ):
            if base.stiffener_weld is None:
                ratings.need(_WELDS, max(self.calc.peek(rating.ratio), self.calc.peek(self.least_weld)))
                if rating.ratio > LARGEST_FILLET:
                    keep_worse(ratings, "stiffener_weld", self.calc.rate(rating.ratio * MM, LARGEST_FILLET, _NO_FILLET))
            else:
                keep_worse(ratings, "stiffener_weld", rating)
