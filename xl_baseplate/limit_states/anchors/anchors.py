"""The anchors of one base: how they share shear, and every check that their forces lead to."""

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import replace
from operator import mul

from ...core.calc.steps import Basis, NotChecked, Ratings, keep_worse
from ...core.geometry.layout import Layout, Point
from ...core.lazy import lazy
from ...core.mechanics.forces import Actions, Forces
from ...core.model.parts import AnchorGrade, AnchorSize
from ...core.model.results import LIMIT
from ...core.units import FORCE, MOMENT, NUMBER
from ...standards.citing import OWN_RULE
from ..anchorage.cluster import site_of
from ..anchorage.group import SHEAR_CHECKS, Group, tension_checks
from ..anchorage.method import Method
from ..anchorage.tension_group import TAUT, Pull
from ..context import CheckContext
from ..plate.plate import Plate, Prying
from ..post_installed.existing import NO_DEPTH
from ..welds import WeldRule
from .distances import least_inside, torsion_lever
from .stand_off import plate_may_turn, rate_end_moments, shear_lever
from .steel import AnchorSteel
from .washers import Washers

SteelMaker = Callable[[CheckContext, AnchorSize, AnchorGrade], AnchorSteel]
MethodMaker = Callable[[CheckContext, AnchorSize, float], Method]
_ONE_ANCHOR_TWISTS = NotChecked(
    "one anchor cannot resist torsion, nor shear that passes beside it", "add an anchor, or move it under the column"
)
_SQUASHED = Basis(FORCE, OWN_RULE, "A pushed anchor yields.", "Use larger or stronger anchors, or grout the plate.")


class Anchors:
    def __init__(
        self, context: CheckContext, plate: Plate, steel: SteelMaker, method: MethodMaker, weld: WeldRule
    ) -> None:
        self.context, self.calc, self.plate = context, context.calc, plate
        self.steel, self.group = self._steel(steel), self._group(method, context)
        self.is_bonded = bool(context.report and context.report.data.is_bonded)
        self._make_method, self._shear_lever = method, shear_lever(context)
        self._by_creep: dict[float, Group | NotChecked] = {}
        self.washers = context.base.anchor and Washers(context, context.base.anchor, weld)

    def _blank(self, *fields: str) -> list[str]:
        base = self.context.base
        blank = [field for field in fields if getattr(base, field) is None]
        return blank if self.context.layout else [*blank, "anchor_spread_length", "anchor_spread_width"]

    def _steel(self, make: SteelMaker) -> AnchorSteel | NotChecked:
        context, base = self.context, self.context.base
        if context.no_report:
            return context.no_report
        if base.anchor is None or base.anchor_grade is None or context.layout is None:
            return NotChecked("the anchors carry load", f"give {', '.join(self._blank('anchor', 'anchor_grade'))}")
        diameters, too_far = (2, "two diameters in one row") if plate_may_turn(context) else (4, "four diameters")
        if base.stand_off is not None and base.stand_off > diameters * base.anchor.diameter:
            return NotChecked(
                f"anchors that stand off more than {too_far} may buckle, which is not covered",
                "reduce stand_off or use larger anchors",
            )
        return make(context, base.rod or base.anchor, base.anchor_grade)

    def _group(self, make: MethodMaker, context: CheckContext) -> Group | NotChecked:
        base = context.base
        if context.no_report:
            return context.no_report
        if base.anchor is None or base.embedment is None or context.layout is None or context.edges is None:
            pedestal = () if context.edges else ("pedestal_length", "pedestal_width")
            return NotChecked(
                "the anchors carry load", f"give {', '.join(self._blank('anchor', 'embedment', *pedestal))}"
            )
        if (
            context.geometry.concrete
            and least_inside(self.calc, context.layout, context.geometry.concrete) < base.anchor.diameter
        ):
            return NotChecked("the anchors are too near the concrete's edge for the method", "enlarge the pedestal")
        if context.report and base.pedestal_depth is None:
            return NO_DEPTH
        method = make(context, base.anchor, base.embedment)
        site = site_of(self.calc, context.layout, context.edges, context.geometry.concrete)
        return method.outside_scope or Group(context, method, site, self.all_share)

    def _group_under(self, sustained: float | None) -> Group | NotChecked:
        """With the bond that this sustained share of the load leaves. None is the base's own share."""
        group = self.group
        if sustained is None or isinstance(group, NotChecked) or (bond := group.method.product.bond) is None:
            return group
        if (creep := self.calc.peek(bond.creep(sustained))) not in self._by_creep or self.calc.recording:
            context = copy(self.context)
            context.base = replace(context.base, sustained_fraction=sustained)
            self._by_creep[creep] = self._group(self._make_method, context)
        return self._by_creep[creep]

    @lazy
    def all_share(self) -> bool:
        return self.context.base.welded_washers or not self.context.details.is_oversized

    @lazy
    def prying(self) -> Prying | None:
        return None if isinstance(self.steel, NotChecked) else self.plate.prying(self.steel.tension)

    def on_steel(self, forces: Forces) -> float:
        """The tension in the worst anchor, with its prying."""
        if not forces.tension or not self.prying:
            return forces.tension
        tension = self.calc.largest([*map(mul, self.prying.on_steel, forces.tensions)])
        return self.calc.step("T_pry", tension, FORCE, "", "Tension with prying")

    def on_concrete(self, forces: Forces, axial: float = 0.0) -> list[Pull]:
        """Each set of the anchors' pulls that the concrete must resist, and the forces that it comes from."""
        tensions, pulls = forces.on_concrete, []
        if forces.tension and tensions:
            lifted = self._still_lifted(forces, -axial) if axial < 0 else ()
            pulls.append(Pull(self._pried(tensions), forces, self._pried(lifted)))
        if (other := forces.also_on_concrete) and other.on_concrete:
            pulls.append(Pull(other.on_concrete, other))
        return pulls

    def _pried(self, tensions: Sequence[float]) -> Sequence[float]:
        if not tensions or not self.prying:
            return tensions
        return [*map(mul, self.prying.on_concrete, tensions)]

    @lazy
    def _may_gain_from_moment(self) -> bool:
        """Near an edge the codes can rate one row above the whole group that has only just left it the load."""
        group = self.group
        if isinstance(group, NotChecked) or self.context.base.is_flexible or self._centroid is not None:
            return False
        return group.all.least_edge() < 1.5 * LIMIT * group.method.embedment

    def _still_lifted(self, forces: Forces, uplift: float) -> Sequence[float]:
        """Once a moment has slackened an anchor: the tensions just before it did."""
        calc, layout, tensions = self.calc, self.context.layout, forces.tensions
        if layout is None or not self._may_gain_from_moment or calc.smallest(tensions) >= TAUT * forces.tension:
            return ()
        along = across = 0.0
        for each, (x, y) in zip(tensions, layout.points, strict=True):
            along, across = along + each * x, across + each * y
        along = (along + forces.compression * forces.centre_x) / layout.sum_xx if layout.sum_xx else 0.0
        across = (across + forces.compression * forces.centre_y) / layout.sum_yy if layout.sum_yy else 0.0
        tilts = [along * x + across * y for x, y in layout.points]
        if (span := TAUT * calc.largest(tilts) - calc.smallest(tilts)) <= 0:
            return ()
        share = uplift / len(tilts)
        lifted = [share * (1 + (1 - TAUT) * tilt / span) for tilt in tilts]
        if not calc.recording:
            return lifted
        meaning = "Tension in anchor {}, under the greatest moment at which all pull"
        return [calc.step(f"T'_{n}", each, FORCE, OWN_RULE, meaning.format(n)) for n, each in enumerate(lifted, 1)]

    @lazy
    def sharing(self) -> int:
        """How many anchors take the shear."""
        assert self.context.layout is not None
        if not self.all_share and len(self.context.layout.points) > 2:
            self.context.assume(
                "Only two anchors take the shear, since the washers are not welded nor the holes close."
            )
            return 2
        return len(self.context.layout.points)

    def rate(
        self,
        actions: Actions,
        forces: Forces,
        sheared: bool,
        ratings: Ratings,
        friction: float = 0.0,
        sustained: float | None = None,
    ) -> None:
        """`actions` holds only the shear and torsion that reach the anchors. `friction` relieves their steel alone.

        `sustained` is the share of that load, where its cases tell it.
        """
        self._rate(actions, forces, sheared, ratings, friction, sustained)
        if self.context.report:
            self.context.report.finish(ratings)

    def lasting(self, share: float | None, is_pulled: bool) -> tuple[Group | NotChecked, float]:
        """The group, and the sustained share of its tension."""
        if isinstance(self.group, NotChecked) or (bond := self.group.method.product.bond) is None:
            return self.group, 0.0
        if not (is_pulled or bond.creeps_in_shear):
            return self._group_under(0.0), 0.0
        if share is not None:
            return self._group_under(share), share
        if (typed := self.context.base.sustained_fraction) is None:
            self.context.assume(
                "No sustained_fraction is given, so all the load on the adhesive is taken as sustained."
            )
        return self.group, 1.0 if typed is None else typed

    def _rate(
        self,
        actions: Actions,
        forces: Forces,
        sheared: bool,
        ratings: Ratings,
        friction: float,
        sustained: float | None,
    ) -> None:
        steel, layout = self.steel, self.context.layout
        tension, shear, pulls = self.on_steel(forces), 0.0, self.on_concrete(forces, actions.axial)
        if sheared and layout is not None:
            actions = self._about_centroid(actions)
        if sheared and layout is not None and len(layout.points) == 1 and actions.torsion:
            ratings["anchor_shear"], sheared = _ONE_ANCHOR_TWISTS, False
        if sheared and layout is not None:
            shear = self._shear_in_one(layout, actions)
        if isinstance(steel, NotChecked):
            if tension:
                ratings["anchor_tension"] = steel
            if sheared:
                ratings["anchor_shear"] = steel
        else:
            on_one = (
                self._shear_in_one(layout, self._less(actions, friction)) if friction and shear and layout else shear
            )
            steel.rate(tension, on_one, ratings)
            if forces.pushed and not steel.no_tension:
                keep_worse(ratings, "anchor_tension", self.calc.rate(forces.pushed, self._in_compression, _SQUASHED))
            if self.washers:
                self.washers.rate(tension, on_one, ratings)
            if on_one and self._shear_lever is not None:
                rate_end_moments(self.context, actions, on_one, self._shear_lever, ratings)
        pushing = forces.for_concrete
        group, sustained = self.lasting(sustained, bool(pulls or pushing.pushes))
        if isinstance(group, NotChecked):
            if tension or pulls:
                ratings.update(dict.fromkeys(tension_checks(self.context), group))
            if sheared:
                ratings.update(dict.fromkeys(SHEAR_CHECKS, group))
            return
        group.rate(pulls, actions if sheared else None, shear, ratings, pushing, sustained)
        group.doubt(ratings)

    @lazy
    def _in_compression(self) -> float:
        """The rules for tension count on strength beyond yield, where a rod that is free to sway buckles."""
        context, base = self.context, self.context.base
        rod, grade = base.rod or base.anchor, base.anchor_grade
        assert rod is not None and grade is not None
        resistance = context.facts.steel_factor(context) * grade.fy * rod.stress_area
        return self.calc.step("C_R", resistance, FORCE, OWN_RULE, "One anchor in compression")

    def _less(self, actions: Actions, friction: float) -> Actions:
        calc = self.calc
        if not (shear := calc.hypot(actions.shear_x, actions.shear_y)):
            return actions
        left = calc.step("k_V", calc.max(1 - friction / shear, 0.0), NUMBER, "statics", "Share that friction leaves")
        return Actions(actions.axial, left * actions.shear_x, left * actions.shear_y, 0.0, 0.0, actions.torsion)

    def _about_centroid(self, actions: Actions) -> Actions:
        """The shear acts at the column's axis, so it twists a group that lies to one side."""
        if self._centroid is None:
            return actions
        (x, y), shear_x, shear_y = self._centroid, actions.shear_x, actions.shear_y
        torsion = actions.torsion + shear_x * abs(y) + shear_y * abs(x)
        torsion = self.calc.step("T_a", torsion, MOMENT, "statics", "Torsion about the anchors' centroid")
        return Actions(actions.axial, shear_x, shear_y, 0.0, 0.0, torsion)

    def _shear_in_one(self, layout: Layout, actions: Actions) -> float:
        calc, count, torsion = self.calc, self.sharing, actions.torsion
        if not torsion:
            shear = calc.hypot(actions.shear_x, actions.shear_y) / count
        elif self.all_share:
            arms, polar = self._arms
            along, across, twist = actions.shear_x / count, actions.shear_y / count, torsion / polar
            shear = calc.largest([calc.hypot(along + twist * y, across + twist * x) for x, y in arms])
        else:
            shear = calc.hypot(actions.shear_x, actions.shear_y) / count + torsion / self._couple
        return calc.step("V_a", shear, FORCE, "statics", f"Shear in the worst anchor, {count} sharing")

    @lazy
    def _centroid(self) -> Point | None:
        """None where it is on the column's axis."""
        assert self.context.layout is not None
        points = self.context.layout.points
        if all(abs(sum(self.calc.peek(point[axis]) for point in points)) < 1e-6 for axis in (0, 1)):
            return None
        return sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points)

    @lazy
    def _arms(self) -> tuple[list[Point], float]:
        """From the centroid to each anchor that may govern, by size, and the group's polar moment about it."""
        layout, (x_c, y_c) = self.context.layout, self._centroid or (0.0, 0.0)
        assert layout is not None
        arms = [(abs(layout.points[index][0] - x_c), abs(layout.points[index][1] - y_c)) for index in layout.corner]
        return arms, layout.sum_xx + layout.sum_yy - len(layout.points) * (x_c**2 + y_c**2)

    @lazy
    def _couple(self) -> float:
        assert self.context.layout is not None
        return torsion_lever(self.calc, self.context.layout)
