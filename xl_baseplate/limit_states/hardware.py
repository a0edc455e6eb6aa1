"""Holes and washers, and the least distances that go with them."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ..core.geometry.layout import Point
from ..core.units import INCH
from ..standards.citing import OWN_RULE

# What is compared, the least allowed, what there is, the clause, and the remedy.
Minimum = tuple[str, float, float, str, str]


class Limit(NamedTuple):
    value: float
    source: str


class PlainWasher(NamedTuple):
    hole: float  # up to which an oversized one needs no plate washer
    thickness: Limit


class Hardware(NamedTuple):
    """A code's usual figures for one size of anchor, and its limits on them."""

    hole: float
    washer: float
    washer_thickness: float
    close_hole: float  # the largest hole in which every anchor takes its share of shear
    plate_edge: Limit
    pitch_in_tension: Limit
    pitch_in_shear: Limit
    least_washer_thickness: Limit  # over an oversized hole
    washer_cover: Limit = Limit(1.25, OWN_RULE)  # the least washer over an oversized hole, in hole diameters
    holes_to_plate_edge: Limit = Limit(0.75, OWN_RULE)  # the least edge distance, in hole diameters
    torqued: Limit | None = None  # the least spacing and concrete edge distance of torqued anchors
    round_washer: bool = False  # the usual one is bought, and not cut from plate
    plain_washer: PlainWasher | None = None
    largest_hole: Limit | None = None
    four_anchors: str = ""  # the rule that asks for them, if one does


@dataclass(frozen=True, slots=True, kw_only=True)
class Details:
    """In mm. What belongs to an anchor is 0 when there is no anchor."""

    grout: float
    gap: float  # between the plate and the concrete, grouted or not
    cover: float
    least_weld: float
    anchors: tuple[Point, ...]
    least_lug_depth: float = 0.0
    usual: Hardware | None = None
    hole: float = 0.0
    is_oversized: bool = False
    washer: float = 0.0
    washer_thickness: float = 0.0
    round_washer: bool = False
    head: float = 0.0  # the width that the cover is measured from
    plate_edge: float = 0.0  # least distance from an anchor to the plate's edge
    clearance: float = 0.0  # least distance from an anchor to the column's steel
    easy_clearance: float = 0.0  # the same, with the anchor anywhere in its hole
    spacing: float = 0.0  # that suits any load
    concrete_edge: float = 0.0
    statement: str = ""  # the assumption that states the holes and washers, if any is blank


def plate_washer(diameter: float) -> tuple[float, float]:
    """By Australian practice, but a third of the diameter thick: 50 x 8 for M20, 75 x 10 for M24, 90 x 12 for M36."""
    washer, thickness = (50, 6) if diameter <= 20 else (75, 10) if diameter <= 24 else (max(75, 2.5 * diameter), 12)
    return washer, stocked(max(thickness, diameter / 3))


def stocked(thickness: float) -> float:
    """The next thickness of flat bar that a metric shop keeps."""
    return next((size for size in (6, 8, 10, 12, 16) if size >= thickness - 0.5), rounded_up(thickness - 0.5, 5))


def close_hole(diameter: float) -> float:
    return diameter + (2 if diameter <= 24 else 3)


def plain_washer(diameter: float) -> PlainWasher:
    """The holes are by the note to the AISC Manual's Table 14-2. No standard washer is nominally thinner than this."""
    clearance = 5 / 16 if diameter <= 1.001 * INCH else 1 / 2 if diameter <= 2.001 * INCH else 1
    return PlainWasher(diameter + clearance * INCH, Limit(diameter / 12, OWN_RULE))


def rounded_up(size: float, step: float) -> float:
    return math.ceil(size / step - 1e-9) * step
