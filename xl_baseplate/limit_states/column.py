"""The column's own steel at the plate: its section, the base metal beside the welds, and the steel beside an anchor."""

from collections.abc import Callable
from dataclasses import dataclass

from ..core.calc.steps import Basis, Need, Rating, Ratings, keep_worse
from ..core.geometry.footprint import outer_footprint
from ..core.lazy import lazy
from ..core.mechanics.forces import Actions, Forces, sum_of_parts
from ..core.mechanics.spread import CLAUSE as SPREAD
from ..core.mechanics.spread import cantilevers
from ..core.model.results import LIMIT
from ..core.units import AREA, FORCE, KSI, MODULUS, MOMENT, NUMBER, STRESS
from ..standards import plastic_section
from .context import CheckContext
from .welds import ring_shear

_ONE_GRADE_UP = 1.15  # over the weakest usual steel: so much a blank may ask of the whole section
_STRONGER = Need("Specify a column steel with fy of at least {}, and name it in column_grade.", STRESS, step=(KSI, 5.0))


@dataclass(frozen=True, slots=True)
class ColumnRule:
    shear_stress: float  # the design strength of the base metal
    shear_clause: str
    web_area: float | None = None  # of an I in shear, if it is not the depth times the web
    in_compression: Callable[[Forces], Rating | None] | None = None


def column_basis(context: CheckContext, basis: Basis) -> Basis:
    """A check that rests on a blank grade says so if it fails."""
    if context.base.column_grade is not None:
        return basis
    fy = context.text(context.column_strengths()[0], STRESS)
    remedy = (
        f"Give column_grade: a blank is the weakest usual steel, {fy}. Then check the section and the loads' units."
    )
    return basis._replace(remedy=remedy)


class PlasticSection:
    def __init__(self, context: CheckContext, stress: float) -> None:
        calc, section, clause = context.calc, context.base.section, plastic_section.CLAUSE
        depth, width, area, major = section.depth, section.width, section.area, section.plastic_modulus
        self.calc, self.shape, flanges = calc, section.shape, 2 * width * section.flange
        if section.shape == "I":
            minor = flanges * width / 4 + (area - flanges) * section.web / 4
            self.across = calc.max(area / flanges, 1.19)
        else:
            along, across = depth - section.flange, width - section.web  # a thin wall's moduli are in this ratio
            minor = major * (across * (across + 2 * along)) / (along * (along + 2 * across))
            self.across = plastic_section.flange_gain(calc, area, (width - section.web) / 2, minor)
        along = plastic_section.flange_gain(calc, area, (depth - section.flange) / 2, major)
        self.along = calc.step("k_N", along, NUMBER, clause, "Gain in moment resistance over a straight line")
        minor = calc.step("W_pl,B", minor, MODULUS, "geometry", "Plastic modulus, minor axis")
        self.axial = calc.step("N_pl,R", stress * area, FORCE, clause, "Section's axial resistance")
        self.major = calc.step("M_pl,R,L", stress * major, MOMENT, clause, "Section's major moment resistance")
        self.minor = calc.step("M_pl,R,B", stress * minor, MOMENT, clause, "Section's minor moment resistance")
        self.by_force = column_basis(context, Basis(FORCE, clause, "The whole section, under its axial force."))
        self.together = column_basis(context, Basis(NUMBER, clause, "The whole section, under its force and moments."))

    def ceiling(self, actions: Actions) -> float:
        """The sum of the three ratios is never under `rate`, and is quicker."""
        return abs(actions.axial) / self.axial + actions.moment_x / self.major + actions.moment_y / self.minor

    def rate(self, actions: Actions) -> Rating:
        calc, axial = self.calc, abs(actions.axial)
        if not actions.moment_x and not actions.moment_y:
            return calc.rate(axial, self.axial, self.by_force)
        n, m_x, m_y = axial / self.axial, actions.moment_x / self.major, actions.moment_y / self.minor
        if self.shape == "CHS":
            m_x, m_y = calc.hypot(m_x, m_y), 0.0
        if calc.recording:
            n, m_x, m_y = (
                calc.step(symbol, ratio, NUMBER, plastic_section.CLAUSE, f"{action} over its resistance")
                for symbol, ratio, action in (("u_N", n, "Axial force"), ("u_L", m_x, "Moment"), ("u_B", m_y, "Moment"))
            )
        together = plastic_section.open_section if self.shape == "I" else plastic_section.hollow_section
        return calc.rate(together(calc, n, m_x, m_y, self.along, self.across), 1.0, self.together)


class ColumnEnd:
    def __init__(self, context: CheckContext, rule: ColumnRule) -> None:
        self.context, self.calc, self.rule = context, context.calc, rule
        stress = context.facts.steel_factor(context) * context.column_strengths()[0]
        self.resistance = context.calc.step("σ_R", stress, STRESS, "yielding", "Column's design yield stress")
        self.section, self.ring = PlasticSection(context, self.resistance), outer_footprint(context.base.section)
        self.in_shear = column_basis(context, Basis(STRESS, rule.shear_clause, "Shear in the steel beside the weld."))
        self.pulled = column_basis(context, Basis(STRESS, SPREAD, "Local tension beside an anchor."))

    @lazy
    def strips(self) -> list[tuple[list[int], float]]:
        context, section = self.context, self.context.base.section
        assert context.layout is not None
        strips = []
        for strip in cantilevers(context.calc, context.base, context.layout):
            if strip.face == "web":
                area = strip.held * section.web / 2  # an anchor pulls on each side
            elif strip.face == "wall":
                area = strip.held * section.flange
            elif strip.face == "flange":
                area = strip.steel * section.flange
            else:
                continue
            area = context.calc.step("A_T", area, AREA, SPREAD, f"Steel of the {strip.face} that an anchor loads")
            strips.append(([index for index, _ in strip.levers], area))
        return strips

    def rate_member(self, actions: Actions, ratings: Ratings) -> None:
        """The member's own strength is no utilisation of the base, so it is shown only when it fails."""
        calc = self.calc
        if ratings.reached and self._member_ceiling(actions) <= 1:
            return
        if self.section.ceiling(actions) > 1:
            whole = self.section.rate(actions)
            if whole.ratio > LIMIT:
                if self.context.base.column_grade is None and whole.ratio <= _ONE_GRADE_UP:
                    ratings.need(_STRONGER, calc.pinned(whole.ratio * self.context.column_strengths()[0]))
                else:
                    keep_worse(ratings, "column", whole)
        if actions.shear_x or actions.shear_y or actions.torsion:
            stress = calc.step("τ", self.shear_stress(actions), STRESS, "statics", "Shear stress beside the weld")
            if stress > self.rule.shear_stress * LIMIT:
                keep_worse(ratings, "column", calc.rate(stress, self.rule.shear_stress, self.in_shear))

    @lazy
    def _member_ceiling(self) -> Callable[[Actions], float]:
        """Both of its ratios are convex in the actions."""
        limit = self.rule.shear_stress
        return sum_of_parts(lambda unit: max(self.section.ceiling(unit), self.shear_stress(unit) / limit))

    def rate_compression(self, forces: Forces, ratings: Ratings) -> None:
        if self.rule.in_compression and (rating := self.rule.in_compression(forces)):
            keep_worse(ratings, "column", rating)

    def rate_beside_anchors(self, forces: Forces, ratings: Ratings) -> None:
        if "column" in ratings.reached and forces.tension * self._beside_ceiling < ratings.reached["column"]:
            return
        stresses = [sum([forces.tensions[index] for index in anchors]) / area for anchors, area in self.strips]
        stress = self.calc.step("σ", self.calc.largest(stresses), STRESS, SPREAD, "Stress beside the worst anchor")
        keep_worse(ratings, "column", self.calc.rate(stress, self.resistance, self.pulled))

    @lazy
    def _beside_ceiling(self) -> float:
        """Per unit of the greatest tension, since no anchor pulls more."""
        return max([len(anchors) / area for anchors, area in self.strips]) / self.resistance

    def shear_stress(self, actions: Actions) -> float:
        calc, section = self.calc, self.context.base.section
        if section.shape != "I":
            return ring_shear(calc, self.ring, section.shape == "CHS", actions) / section.flange
        on_flange = actions.shear_y / 2 + actions.torsion / (section.depth - section.flange)
        web = self.rule.web_area or section.depth * section.web
        return calc.max(actions.shear_x / web, on_flange / (section.width * section.flange))
