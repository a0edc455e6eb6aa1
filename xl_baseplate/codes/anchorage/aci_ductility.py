"""The ductile anchor of ACI 318-19 17.10.5.3(a) and CSA A23.3 D.4.3.5.3: it stretches before concrete fails."""

from collections.abc import Iterable, Iterator

from ...core.calc.steps import Basis, Calc, Need, NotChecked, Rating, Ratings, keep_worse, worse
from ...core.mechanics.forces import Forces
from ...core.model.parts import AnchorGrade, AnchorSize
from ...core.model.results import CHECK_TITLES, LIMIT
from ...core.units import FORCE, LENGTH, NUMBER
from ...limit_states.anchorage.group import HEAVY_NUTS, Group
from ...limit_states.anchorage.tension_group import Pull
from ...limit_states.anchors.anchors import Anchors
from ...limit_states.context import CheckContext
from ...standards import aci318_19_seismic as aci
from .aci import AciMethod

_STRETCH = Need(
    "Specify anchors that are free to stretch over at least {}, sleeved or on a chair, held against buckling, and with "
    "none of that length counted for bond.",
    LENGTH,
)
_YIELDS_FIRST = Need("Show from its report that the anchor is threaded all along, or that its fu is at least 1.3 fy.")
_WEAKER = "use smaller rods or a weaker grade"
_REMEDIES = {
    "breakout_tension": f"Deepen the anchors, enlarge the pedestal, add tension_reinforcement, or {_WEAKER}",
    "pullout": f"Use a larger head (anchor_head=plate), or {_WEAKER}",
    "blowout": f"Move the anchors from the concrete's edge, use a larger head (anchor_head=plate), or {_WEAKER}",
}
_OR_ELSE = ". Or take another route (seismic_tension)."


def rate_ductility(anchors: Anchors, forces: Forces, ratings: Ratings) -> Rating | NotChecked:
    """`ratings` takes what the route needs to be specified."""
    context, group, base = anchors.context, anchors.group, anchors.context.base
    if isinstance(group, NotChecked):
        return group
    if base.anchor is None or base.rod is None or base.anchor_grade is None:
        return NotChecked("the anchors carry load", "give anchor_grade")
    method = group.method
    assert isinstance(method, AciMethod)
    calc, clause = method.calc, method.edition.cite(aci.DUCTILE)
    delivered = aci.N_s_expected(calc, base.rod.stress_area, base.anchor_grade.fu)
    stretch = aci.least_stretch_length(calc, base.anchor.diameter)
    found = [
        each for pull in anchors.on_concrete(forces) for each in _modes(group, method, pull, delivered, clause, ratings)
    ]
    for each in found:
        if isinstance(each, NotChecked):
            return each
    found += _broken_rules(context, calc, base.anchor, base.anchor_grade, stretch, clause)
    worst = None
    for rating in (each for each in found if isinstance(each, Rating)):
        worst = worse(worst, rating)
    if worst is None or (worst.ratio <= LIMIT and base.stretch_length is None):
        least = context.text(stretch, LENGTH)
        return NotChecked(
            "a ductile anchor must be free to stretch", f"give stretch_length, which must be {least} or more"
        )
    if worst.ratio <= LIMIT and method.doubt_in_tension:
        return method.doubt_in_tension
    if context.report and context.report.is_tested:
        ratings.need(_YIELDS_FIRST)
    ratings.need(_STRETCH, calc.peek(stretch))
    return worst


def _modes(
    group: Group, method: AciMethod, pull: Pull, delivered: float, clause: str, ratings: Ratings
) -> Iterable[Rating | NotChecked]:
    """Bars stand in for breakout at their design strength, which is the safer reading."""
    calc, plain, found = method.calc, Ratings(), Ratings()
    greatest = group.in_tension.rate(pull, plain)
    if report := method.context.report:  # a figure that its table leaves blank has had a stand-in
        plain.update({name: why for name in (*plain, "anchor_tension") if (why := report.why_not(name))})
    for name, rating in plain.items():
        if isinstance(rating, NotChecked):
            found[name] = rating
        else:
            resistance = aci.N_n_per_rod(calc, rating.ratio, method.factor_on(name), greatest)
            note = f"{CHECK_TITLES[name]} must not come before the rods stretch."
            usual = None if report else _REMEDIES.get(name)
            weaker = "use smaller ones" if report and not report.data.is_bonded else _WEAKER
            remedy = (usual or f"Deepen the anchors, or {weaker}") + _OR_ELSE
            keep_worse(found, name, calc.rate(delivered, resistance, Basis(FORCE, clause, note, remedy)))
    on_head = (found.get(name) for name in ("pullout", "blowout"))
    if group.nut_gain > 1 and any(isinstance(each, Rating) and each.ratio * group.nut_gain > 1 for each in on_head):
        ratings.need(HEAVY_NUTS)
    cone = found.get("breakout_tension")
    if (bars := (group.bars and group.bars.tension_bars)) and isinstance(cone, Rating):
        pull_on_bars = len(group.all.anchors) * delivered / method.load_factor
        by_bars = bars.rate(calc, calc.step("N_re,E", pull_on_bars, FORCE, clause, "What all the rods may deliver"))
        if by_bars.ratio < cone.ratio or cone.ratio > LIMIT:  # if both fail, it is the bars that can be mended
            found["breakout_tension"] = by_bars
            ratings.needs += tuple(bars.needs)
    return found.values()


def _broken_rules(
    context: CheckContext, calc: Calc, anchor: AnchorSize, grade: AnchorGrade, stretch: float, clause: str
) -> Iterator[Rating]:
    base, soft = context.base, "Use a grade such as F1554-36 or F1554-55"
    if base.stretch_length is not None and stretch > base.stretch_length * LIMIT:
        note = f"The rods must stretch over eight diameters, which is {context.text(stretch, LENGTH)}."
        remedy = "Lengthen stretch_length, with a sleeve or a chair, or use smaller rods" + _OR_ELSE
        yield calc.rate(stretch, base.stretch_length, Basis(LENGTH, clause, note, remedy))
    if not grade.ductile:
        note = f"{grade.name} is not held to an elongation of 14%, and is taken to reach 12%."
        yield calc.rate(aci.LEAST_ELONGATION, 12.0, Basis(NUMBER, clause, note, soft + _OR_ELSE))
    is_upset = base.rod is not None and base.rod.stress_area < anchor.stress_area
    if not (base.fully_threaded or is_upset) and aci.LEAST_STEEL_RATIO * grade.fy > grade.fu * LIMIT:
        ratio = calc.step("k_u", grade.fu / grade.fy, NUMBER, clause, "The rod's tensile strength over its yield")
        note = f"With fu under 1.3 fy, a rod of {grade.name} may break in its threads before its shank yields."
        remedy = f"{soft}, thread the whole rod (fully_threaded), or give it a reduced_diameter" + _OR_ELSE
        yield calc.rate(aci.LEAST_STEEL_RATIO, ratio, Basis(NUMBER, clause, note, remedy))
