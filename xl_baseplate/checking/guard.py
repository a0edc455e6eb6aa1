"""The guard on a plate that is taken as rigid because `plate_model` is blank.

A rigid plate bears at its edge and shares uplift equally. A real one bears near the column, pries, and loads the
nearest anchors most. Brittle concrete meets those forces first, so the guard rates it for closed-form estimates.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from operator import mul
from typing import NamedTuple

from ..core.calc.steps import EVERY_NEED, NotChecked, Ratings
from ..core.geometry.layout import Point
from ..core.geometry.steel import distance_to_column
from ..core.mechanics.short_lever import bearing_limits, carried_by, short_lever_tensions
from ..core.mechanics.uplift_shares import Strip, uplift_shares
from ..core.model.findings import Advice
from ..core.model.loads import load_title
from ..core.model.results import CHECK_TITLES, LIMIT
from ..core.units import FORCE
from ..limit_states.anchorage.group import TENSION_CHECKS
from ..limit_states.anchorage.tension_group import Pull
from ..limit_states.context import CheckContext
from ..limit_states.flexible.model import anchor_spring
from .checker import Checker, LoadResult
from .envelope import Envelope, Worst


class Guard(NamedTuple):
    ratio: float  # to the design strength
    nominal_ratio: float
    check: str
    tension: float  # in the worst anchor
    load_index: int

    def finding(self, checker: Checker, combination: str) -> Advice | NotChecked | None:
        load = load_title(combination) or "the load"
        said = (
            f"a real plate bends, and pulls harder than the code's rigid one: under {load} its "
            f"worst anchor may carry {checker.context.text(self.tension, FORCE)}, and "
            f"{CHECK_TITLES[self.check].lower()} would then be {self.ratio:.2f}"
        )
        if self.nominal_ratio > LIMIT:
            remedy = "set plate_model to flexible to analyse it, or to rigid to accept the code's method"
            return NotChecked(f"{said}, beyond even its nominal strength", remedy)
        if self.ratio > LIMIT:
            return Advice(f"{said[0].upper()}{said[1:]}. Set plate_model=flexible to analyse it.")
        return None


def guard_of(envelope: Envelope, worst: Worst) -> Guard | None:
    """The worst over the loads. None if no estimate exceeds the code's own forces, or if the engineer has chosen."""
    base, layout = envelope.base, envelope.first.context.layout
    if base.settings.plate_model == "rigid" or base.is_flexible or base.stand_off is not None or layout is None:
        return None
    limits, is_round = bearing_limits(base.section, base.plate_thickness), base.section.shape == "CHS"
    pulled = [
        (index, result)
        for index, result in worst.results
        if (on := result.on_plate) and carried_by(limits, is_round, on.moment_x, on.moment_y) > on.axial
    ]
    shares = _shares(envelope.first.context) if pulled else []
    estimates = [
        (tensions, index, result)
        for index, result in pulled
        for tensions in _beyond_rigid(layout.points, limits, is_round, shares, result)
    ]
    found: Guard | None = None
    reached = {EVERY_NEED: 0.0}
    for tensions, index, result in sorted(estimates, key=lambda each: -sum(each[0]) - max(each[0])):
        for name, ratio in _on_concrete(result, tensions, reached).items():
            if found is None or ratio > found.ratio:
                found = Guard(ratio, ratio * _design_over_nominal(result, name), name, max(tensions), index)
                reached = reached | dict.fromkeys(TENSION_CHECKS, ratio)
    return found


def _design_over_nominal(result: LoadResult, check: str) -> float:
    """Without the reductions for an earthquake or for service loads, which is the safer reading."""
    assert result.checker is not None
    group = result.checker.anchors.group
    assert not isinstance(group, NotChecked)
    product = group.method.product
    return (product.pullout_factor if check == "pullout" else product.factor) * group.method.load_factor


def _shares(context: CheckContext) -> list[float]:
    """Of a unit uplift. The base is symmetric, or it would be flexible, so they serve every mirror image."""
    calc, base, section, modulus = context.calc, context.base, context.base.section, context.facts.modulus
    assert context.layout is not None
    points, strips = context.layout.points, []
    section = replace(section, radius=0.0)  # as in the flexible plate, to which the strips are fitted
    for index, (x, y) in enumerate(points):
        between_flanges = section.shape == "I" and 2 * abs(x) < section.depth and 2 * abs(y) < section.width
        strips.append(
            Strip(
                max(distance_to_column(calc, section, abs(x), abs(y)), 0.0),
                0.0 if between_flanges else context.geometry.plate.distance_inside(calc, x, y),
                min([math.dist((x, y), other) for other in points[:index] + points[index + 1 :]], default=math.inf),
            )
        )
    return uplift_shares(strips, base.plate_thickness, modulus, anchor_spring(context, modulus, base.plate_thickness))


def _beyond_rigid(
    points: Sequence[Point], limits: Point, is_round: bool, shares: Sequence[float], result: LoadResult
) -> list[list[float]]:
    """The estimates of the anchors' tensions that exceed the rigid plate's, in sum or in the worst anchor."""
    on, rigid = result.on_plate, result.forces
    assert on is not None and rigid is not None
    total = sum(rigid.tensions)
    estimates = [short_lever_tensions(points, shares, limits, is_round, on.axial, on.moment_x, on.moment_y)]
    if on.axial < 0 and rigid.tension:
        by_uplift = -on.axial / total
        gains = [1 + by_uplift * (len(shares) * share - 1) for share in shares]
        estimates.append([*map(mul, gains, rigid.tensions)])
    return [each for each in estimates if each and (sum(each) > total * LIMIT or max(each) > rigid.tension * LIMIT)]


def _on_concrete(result: LoadResult, tensions: Sequence[float], reached: dict[str, float]) -> dict[str, float]:
    assert result.checker is not None
    group, sustained = result.checker.anchors.lasting(result.sustained, True)
    if isinstance(group, NotChecked):
        return {}
    ratings = Ratings()
    ratings.reached = reached
    group.rate([Pull(tensions)], None, 0.0, ratings, None, sustained)
    if report := result.checker.context.report:
        report.finish(ratings)
    return {name: each.ratio for name, each in ratings.items() if not isinstance(each, NotChecked)} if ratings else {}
