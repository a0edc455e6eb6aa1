"""Holes and edge distances, and the advice of Canadian practice."""

import math

from ...core.units import LENGTH, STRESS
from ...limit_states.anchors.distances import least_inside
from ...limit_states.context import CheckContext
from ...limit_states.hardware import Hardware, Limit, close_hole, plain_washer, plate_washer
from ...standards.citing import OWN_RULE
from ...standards.csa_s16_19 import least_edge_distance


def hardware(diameter: float, needs_plate_washer: bool) -> Hardware:
    spacing, nominal = "CSA A23.3 D.9", float(round(diameter))  # an inch rod has holes and washers in whole millimetres
    return Hardware(
        nominal + (6 if nominal <= 25 else 12),
        *plate_washer(nominal),
        close_hole=close_hole(nominal),
        plate_edge=Limit(least_edge_distance(diameter), "CSA S16 22.3"),
        pitch_in_tension=Limit(4 * diameter, spacing),
        pitch_in_shear=Limit(4 * diameter, spacing),
        least_washer_thickness=Limit(6.0, OWN_RULE),
        plain_washer=plain_washer(diameter),
        torqued=Limit(6 * diameter, spacing),
        four_anchors="CSA S16 25.2",
    )


def practice(context: CheckContext) -> None:
    base, section, peek = context.base, context.base.section, context.calc.peek
    overhang = max(peek(base.plate_length - 0.95 * section.depth), peek(base.plate_width - 0.8 * section.width)) / 2
    if section.shape == "I" and base.stiffeners == "none" and peek(base.plate_thickness) < overhang / 5:
        context.advise(
            f"Practice: a plate at least {context.text(overhang / 5, LENGTH)} thick limits deflection (overhang / 5)."
        )
    if base.grout_strength is not None and peek(base.grout_strength) < 0.85 * peek(base.fc):
        context.advise(
            f"Practice: grout should reach 0.85 of the concrete's strength, {context.text(0.85 * base.fc, STRESS)}."
        )
    if base.anchor is None or base.anchor_product:  # a drilled anchor has its product's own limits
        return
    diameter = peek(base.anchor.diameter)
    if base.anchor_grade and base.embedment is not None:
        least = 0.08 * diameter * peek(base.anchor_grade.fy) / math.sqrt(peek(base.fc))
        if peek(base.embedment) < least:
            context.advise(f"Practice: embed these anchors at least {context.text(least, LENGTH)} (0.08 d Fy / √fc).")
    if context.geometry.concrete and context.layout:
        edge = peek(least_inside(context.calc, context.layout, context.geometry.concrete))
        if edge < 5 * diameter:
            context.advise(
                f"Practice: keep these anchors {context.text(5 * diameter, LENGTH)} from the concrete's edge (5 d)."
            )
