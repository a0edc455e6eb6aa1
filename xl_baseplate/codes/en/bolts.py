"""Anchor bolt steel: the lesser of EN 1993-1-8 and EN 1992-4, since neither says that it replaces the other."""

from functools import partial

from ...core.calc.steps import Basis, Calc, Need, NotChecked, Rating, Ratings
from ...core.model.parts import AnchorGrade, AnchorSize
from ...core.units import FORCE, LENGTH
from ...limit_states.anchors.distances import least_pitch
from ...limit_states.anchors.steel import (
    AnchorSteel,
    Bending,
    SteelRule,
    bearing_ply,
    bending_remedy,
    bends,
    chosen,
    free_length,
)
from ...limit_states.context import CheckContext
from ...limit_states.hardware import Hardware, Limit, close_hole, plate_washer
from ...standards import en1992_4_2018_steel as ec2
from ...standards import en1993_1_8_2005 as ec3
from ..anchorage import annex_c
from ..anchorage.en1992_4_steel import grout_gives_way, lever_arm_bending
from ..anchorage.tested_steel import as_tested, k_7
from .factors import annex, gamma_m2

_THICKEST_TESTED_GROUT = 60.0  # Gresnigt and others, HERON 53 (2008)
_THREADS = Need("Specify anchors whose threads comply with EN 1090. For others cut in round bar, set cut_threads.")


def anchor_steel(context: CheckContext, anchor: AnchorSize, grade: AnchorGrade) -> AnchorSteel:
    calc, base, details = context.calc, context.base, context.details
    rules = chosen(context, lambda: _by_ec3(context, anchor, grade), lambda: _by_ec2(context, anchor, grade), "both")
    steel = AnchorSteel(context, rules)
    if grade.name.startswith("fu "):
        steel.no_shear = NotChecked("shear needs the anchor's yield strength", "name its grade, such as 4.6 or 8.8")
    elif not (context.report and context.report.is_tested) and grade.fy > ec3.GREATEST_F_YB_IN_SHEAR * (1 + 1e-9):
        steel.no_shear = NotChecked(
            "EN 1993-1-8 3.3 allows no shear in anchors with fy over 640 MPa", "use class 8.8 or a lug"
        )
    elif not base.welded_washers and details.is_oversized:
        steel.no_shear = NotChecked(
            "anchors in oversize holes take no shear", "weld the washers, close the holes, or use a lug"
        )
    if grade.name in annex(context).excluded_bolts and base.settings.anchor_steel != "anchorage":
        steel.no_tension = steel.no_shear = NotChecked(
            f"the {base.settings.national_annex} annex to EN 1993-1-8 is understood to exclude class {grade.name}",
            "use 4.6, 5.6 or 8.8, or set anchor_steel=anchorage for a fastener with its own assessment",
        )
    if not base.settings.cut_threads and base.settings.anchor_steel != "anchorage":
        context.assume("The anchors' threads comply with EN 1090. For others cut in round bar, set cut_threads.")
        steel.proviso = partial(_ask_for_threads, context.calc, rules[0])
    steel.bending = _bending(context, anchor, grade, steel.tension)
    if ply := bearing_ply(context):
        steel.hole_bearing = _hole_bearing(context, anchor, grade, *ply), Basis(FORCE, ec3.BOLTS, "In bearing.")
        mean = calc.step("d_m", 1.077 * 1.5 * anchor.diameter, LENGTH, ec3.BOLTS, "Mean width of an ordinary nut")
        punching = ec3.B_p_Rd(calc, mean, base.plate_thickness, context.fu, gamma_m2(context))
        steel.punching = punching, Basis(FORCE, ec3.BOLTS, "In punching.")
    return annex_c.shaken(context, anchor, steel)


def _ask_for_threads(calc: Calc, by_ec3: SteelRule, tension: float, ratings: Ratings) -> None:
    """Wherever other threads might fail the base."""
    at_risk = calc.peek(tension / by_ec3.tension) > ec3.CUT_THREADS
    for name in ("anchor_combined", "anchor_bending"):
        at_risk = at_risk or (isinstance(each := ratings.get(name), Rating) and calc.peek(each.ratio) > ec3.CUT_THREADS)
    if at_risk:
        ratings.need(_THREADS)


def _bending(context: CheckContext, anchor: AnchorSize, grade: AnchorGrade, in_tension: float) -> Bending | None:
    """αbc allows for bending in the grout, as far as its tests went. EN 1992-4 has a lever arm on almost any bed."""
    base, grout, remedy = context.base, context.details.grout, bending_remedy(context)
    unsupported = grout + base.plate_thickness if base.welded_washers else grout
    past_the_tests = grout > _THICKEST_TESTED_GROUT or unsupported > 3 * anchor.diameter
    if not bends(
        context, past_the_tests if base.settings.anchor_steel == "steel" else grout_gives_way(context, anchor)
    ):
        return None
    if base.stand_off is None and base.settings.anchor_bending == "auto" and not (past_the_tests or context.report):
        remedy = "Use larger anchors or a nib, or set anchor_steel=steel for EN 1993-1-8's own rule for grouted bases."
    length, gamma = free_length(context, ec2.SHEAR, anchor.diameter / 2), _shear_factor(context, grade)
    return lever_arm_bending(
        context, anchor, grade, length=length, gamma=gamma, in_tension=in_tension, clause=ec2.SHEAR, remedy=remedy
    )


def _by_ec3(context: CheckContext, anchor: AnchorSize, grade: AnchorGrade) -> SteelRule:
    calc, gamma = context.calc, gamma_m2(context)
    return SteelRule(
        tension=ec3.F_t_Rd(calc, grade.fu, anchor.stress_area, gamma, context.base.settings.cut_threads),
        shear=ec3.F_2_vb_Rd(calc, grade.fy, grade.fu, anchor.stress_area, gamma),
        interaction=ec3.tension_with_shear,
        tension_clause=ec3.BOLTS,
        shear_clause=ec3.SHEAR,
        interaction_clause=ec3.BOLTS,
    )


def _shear_factor(context: CheckContext, grade: AnchorGrade) -> float:
    gamma = ec2.gamma_Ms_shear(context.calc, grade.fy, grade.fu, *annex(context).gamma_ms_shear)
    return context.factor(context.base.settings.gamma_ms_shear, "γ_Ms,V", gamma, ec2.FACTORS, "Partial factor, shear")


def _by_ec2(context: CheckContext, anchor: AnchorSize, grade: AnchorGrade) -> SteelRule:
    calc, base, area = context.calc, context.base, anchor.stress_area
    strength = calc.min(grade.fu, ec2.GREATEST_F_UK)
    gamma = ec2.gamma_Ms_tension(calc, grade.fy, grade.fu, annex(context).least_gamma_ms_tension)
    gamma = context.factor(base.settings.gamma_ms_tension, "γ_Ms,N", gamma, ec2.FACTORS, "Partial factor, tension")
    shallow = ec2.k_shallow(base.embedment, anchor.diameter, base.fc)
    gamma_v = _shear_factor(context, grade)
    rule = SteelRule(
        tension=ec2.N_Rd_s(calc, area, strength, gamma),
        shear=ec2.V_Rd_s(calc, k_7(context, grade), shallow, area, strength, gamma_v),
        interaction=ec2.tension_with_shear,
        tension_clause=ec2.TENSION,
        shear_clause=ec2.SHEAR,
        interaction_clause=ec2.COMBINED,
    )
    return as_tested(context, rule, 1 / gamma, 1 / gamma_v) if context.report else rule


def _hole_bearing(
    context: CheckContext, anchor: AnchorSize, grade: AnchorGrade, thickness: float, edge: float
) -> float:
    calc, hole, layout = context.calc, context.details.hole, context.layout
    assert layout is not None
    pitch = least_pitch(calc, layout) or 4 * hole  # one anchor has no neighbour to limit it
    along, across = ec3.alpha_b(calc, edge, pitch, hole, grade.fu, context.fu), ec3.k_1(calc, edge, pitch, hole)
    return ec3.F_b_Rd(calc, across, along, context.fu, anchor.diameter, thickness, gamma_m2(context))


def hardware(diameter: float, needs_plate_washer: bool) -> Hardware:
    """Normal holes under plain washers, or the usual 6 mm of site tolerance under plate washers."""
    table, close = "EN 1993-1-8 Table 3.3", close_hole(diameter)
    plain = (close, round(1.85 * diameter), max(3, round(diameter / 7)))
    hole, washer, thickness = (diameter + 6, *plate_washer(diameter)) if needs_plate_washer else plain
    return Hardware(
        hole,
        washer,
        thickness,
        close,
        plate_edge=Limit(0.0, table),
        pitch_in_tension=Limit(2.4 * hole, table),
        pitch_in_shear=Limit(4 * diameter, "EN 1992-4 7.2.2.5"),
        least_washer_thickness=Limit(4.0, "EN 1090-2 8.2.4"),
        holes_to_plate_edge=Limit(1.2, table),
        round_washer=not needs_plate_washer,
    )
