"""How long anchor rods are, and the lengths that they are ordered in, for both the take-off and the drawings."""

import math
from collections.abc import Mapping, Sequence

from ..checking import details_of
from ..core.catalogue.products import data_for
from ..core.model.base import Base
from ..core.model.products import ProductData
from ..core.units import INCH
from ..limit_states.hardware import rounded_up

_MOST_TO_SPARE = 2  # of the stock's steps


def least_projection(base: Base) -> float:
    """Above the concrete, with a diameter of thread to spare."""
    details, anchor = details_of(base), base.anchor
    assert anchor is not None
    grip = details.gap + base.plate_thickness + details.washer_thickness
    return _rounded(base, grip + anchor.nut_height + anchor.diameter)


def foot_depth(base: Base, embedment: float) -> float:
    """From the concrete's surface down to the rod's end."""
    anchor = base.anchor
    assert anchor is not None
    if base.anchor_product:
        return max(embedment, data.hnom or 0.0) if isinstance(data := data_for(base), ProductData) else embedment
    if base.anchor_head == "hook":
        return embedment + anchor.diameter
    head = (base.head_thickness or anchor.diameter / 2) if base.anchor_head in ("plate", "round") else 0.0
    if base.anchor_head == "round":
        return embedment + head
    return _rounded(base, embedment + head + anchor.nut_height + anchor.diameter / 4)


def hook_length(base: Base) -> float:
    """From the face of the rod to the tip, or 0 if there is no hook."""
    if base.anchor_head != "hook" or base.anchor is None or base.anchor_product:
        return 0.0
    return base.head_size or 3 * base.anchor.diameter


def embedded_length(base: Base) -> float:
    return foot_depth(base, base.embedment or 0.0) + hook_length(base)


def ordered_lengths(types: Mapping[str, Sequence[Base]], steps: Mapping[str, float]) -> dict[str, float]:
    """By type. The longest rod of a size and grade also serves those that are a little shorter, and so on down.

    What is to spare stands above the nut. `steps` are what each type's rods come in.
    """
    needs = {
        name: max(embedded_length(each) + least_projection(each) for each in bases) for name, bases in types.items()
    }
    lengths: dict[str, float] = {}
    latest: dict[object, float] = {}
    for name in sorted(needs, key=needs.__getitem__, reverse=True):
        base, step = types[name][0], steps[name]
        rod = (base.anchor, base.anchor_grade and base.anchor_grade.name, bool(hook_length(base)), step)
        if latest.get(rod, math.inf) - needs[name] > _MOST_TO_SPARE * step:
            latest[rod] = rounded_up(needs[name], step)
        lengths[name] = latest[rod]
    return lengths


def _rounded(base: Base, length: float) -> float:
    return rounded_up(length, INCH / 4 if base.units == "US" else 5)
