"""Holes, washers and edge distances (AISC Manual Table 14-2; AISC 360-22 Table J3.4)."""

from ...core.units import INCH
from ...limit_states.context import CheckContext
from ...limit_states.hardware import Hardware, Limit, plain_washer
from ...standards.aisc360_22 import least_edge_distance
from .factors import is_asd

# Rod, hole, washer and its thickness, in inches.
_TABLE_14_2 = (
    (3 / 4, 21 / 16, 2, 1 / 4),
    (7 / 8, 25 / 16, 2.5, 5 / 16),
    (1, 15 / 8, 3, 3 / 8),
    (1.25, 17 / 8, 3.5, 1 / 2),
    (1.5, 19 / 8, 4, 1 / 2),
    (1.75, 23 / 8, 4.5, 5 / 8),
    (2, 3.25, 5, 3 / 4),
    (2.5, 3.75, 5.5, 7 / 8),
)


def hardware(diameter: float, plate_washer: bool) -> Hardware:
    """A size between two rows, or beyond the table, keeps the allowances of the next row."""
    rod = diameter / INCH
    listed, hole, washer, thickness = next((row for row in _TABLE_14_2 if rod <= row[0] + 1e-6), _TABLE_14_2[-1])
    sizes = (hole + rod - listed, washer + rod - listed, max(thickness, rod / 3), rod + 1 / 16)
    hole, washer, thickness, close = (size * INCH for size in sizes)
    spacing = "ACI 318-19 17.9.2"
    return Hardware(
        hole,
        washer,
        thickness,
        close,
        plate_edge=Limit(least_edge_distance(diameter), "AISC 360-22 Table J3.4"),
        pitch_in_tension=Limit(4 * diameter, spacing),
        pitch_in_shear=Limit(4 * diameter, spacing),
        least_washer_thickness=Limit(thickness, "AISC Manual Table 14-2"),
        plain_washer=plain_washer(diameter),
        torqued=Limit(6 * diameter, spacing),
        four_anchors="OSHA 29 CFR 1926.755",
    )


def practice(context: CheckContext) -> None:
    if context.base.settings.asd_load_factor is not None and not is_asd(context):
        context.advise(
            "asd_load_factor has no effect under LRFD: the loads are taken as factored. Set design_method=ASD."
        )
