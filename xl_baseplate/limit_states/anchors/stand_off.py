"""Shear across a stand-off. The anchors bend, and the moments at their upper ends go into the plate."""

import math
from collections.abc import Mapping

from ...core.calc.steps import Basis, Rating, Ratings, keep_worse
from ...core.geometry.layout import in_one_line
from ...core.mechanics.forces import Actions
from ...core.model.results import LIMIT
from ...core.units import LENGTH, MOMENT, NUMBER
from ...standards.citing import OWN_RULE
from ..context import CheckContext
from .distances import least_inside, least_pitch
from .steel import free_length

_BENT = Basis(
    MOMENT, OWN_RULE, "An anchor's end moment bends the plate.", "Thicken the plate, or use a smaller stand_off."
)


def plate_may_turn(context: CheckContext) -> bool:
    """Nothing holds a plate that stands off on one row of anchors, so they are cantilevers."""
    base, layout = context.base, context.layout
    if base.stand_off is None:
        return False
    if layout is None:
        return base.bolt_circle is None and 1 in (base.anchors_along_length, base.anchors_along_width)
    return len(layout.keys) < 3 or in_one_line(layout.keys)


def shear_lever(context: CheckContext) -> float | None:
    """From the plate down to where the anchors' moment is nil. None unless they stand off, held at both ends."""
    anchor = context.base.anchor
    if context.base.stand_off is None or anchor is None or context.layout is None or plate_may_turn(context):
        return None
    lever = free_length(context, "statics", anchor.diameter / 2) / 2
    return context.calc.step("z_V", lever, LENGTH, "statics", "Plate to the anchors' point of contraflexure")


def rate_end_moments(context: CheckContext, actions: Actions, shear: float, lever: float, ratings: Ratings) -> None:
    """They fall in a straight line to nothing at the column's axis, and what is left at its face adds to the rest."""
    calc, layout, section = context.calc, context.layout, context.base.section
    assert layout is not None
    keep_worse(ratings, "plate_holes", at_anchor := _rate_end_moment(context, shear, lever))
    if isinstance(bending := ratings.get("plate_tension"), Rating):
        along = calc.min(section.depth / 2 / layout.reach[0], 1.0)
        across = calc.min(section.width / 2 / layout.reach[1], 1.0)
        x, y = actions.shear_x, actions.shear_y
        left = (along * x + across * y) / (x + y) if x or y else calc.max(along, across)
        left = calc.step("k_M", left, NUMBER, "statics", "Share of the end moment that is left at the column")
        both = calc.step("β_M", bending.ratio + left * at_anchor.ratio, NUMBER, OWN_RULE, "With the end moments")
        ratings["plate_tension"] = calc.rate(both * bending.resistance, bending.resistance, bending.basis)


def thickness_for_end_moments(context: CheckContext, worst: Mapping[str, Rating], other: float) -> float:
    """`other` is the thickness that the rest needs. A rigid plate's has the share that is left at the column in it."""
    if (lever := shear_lever(context)) is None or "anchor_shear" not in worst:
        return other
    base = context.base
    alone = base.plate_thickness * _rate_end_moment(context, worst["anchor_shear"].demand, lever).ratio ** 0.5
    needed = math.hypot(alone, other) if base.is_flexible else max(alone, other)
    holds = all(worst[name].ratio <= LIMIT for name in ("plate_tension", "plate_holes") if name in worst)
    return max(min(needed, base.plate_thickness), other) if holds else needed


def _rate_end_moment(context: CheckContext, shear: float, lever: float) -> Rating:
    """Of the worst anchor, on its share of a straight cut along its row."""
    calc, layout = context.calc, context.layout
    assert layout is not None
    pitch, edge = least_pitch(calc, layout), least_inside(calc, layout, context.geometry.plate)
    assert pitch is not None
    width = calc.step("b_M", calc.min(pitch, edge + pitch / 2), LENGTH, OWN_RULE, "Width of plate for one anchor")
    resistance = context.facts.steel_factor(context) * context.fy * width * context.base.plate_thickness**2 / 4
    resistance = calc.step("M_R,a", resistance, MOMENT, OWN_RULE, "Its resistance in bending")
    return calc.rate(calc.step("M_a,V", shear * lever, MOMENT, "statics", "Anchor's end moment"), resistance, _BENT)
