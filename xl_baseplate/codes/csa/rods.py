"""Anchor rod steel: the lesser of CSA S16 clause 25 and A23.3 Annex D."""

import dataclasses
from collections.abc import Callable

from ...core.parts import AnchorGrade, AnchorSize
from ...core.steps import Basis, Rating
from ...core.units import FORCE, MOMENT, NUMBER
from ..anchorage.aci import aci_interaction, grout_pad_factor, usable_strength, warn_of_thick_grout
from ..common.anchor_steel import (
    AnchorSteel,
    SteelRule,
    bearing_ply,
    bends,
    chosen,
    free_length,
    ply_in_bearing,
    squares,
    thread_modulus,
)
from ..job import Job

_TENSION, _SHEAR = "CSA S16 25.3.2", "CSA S16 25.3.3"


def anchor_steel(job: Job, anchor: AnchorSize, grade: AnchorGrade) -> AnchorSteel:
    base = job.base
    rules = chosen(job, lambda: _by_s16(job, anchor, grade), lambda: _by_annex_d(job, anchor, grade), "both")
    steel = AnchorSteel(job, rules)
    if len(rules) > 1:
        # The squared interaction runs on the lesser resistances.
        steel.rules[0] = dataclasses.replace(rules[0], tension=steel.tension, shear=steel.shear)
    if bends(job, base.welded_washers):
        steel.bending = _bending(job, anchor, grade, steel.tension)
    else:
        warn_of_thick_grout(job)
    if ply := bearing_ply(job):
        steel.hole_bearing = ply_in_bearing(job, anchor, ply, 0.8, 3, "B_r", "CSA S16 13.12.1.2")
    return steel


def _rod_factor(job: Job, setting: float | None) -> float:
    return job.factor(setting, "φ_ar", 0.67, "CSA S16 13.1", "Resistance factor, anchor rods")


def _by_s16(job: Job, anchor: AnchorSize, grade: AnchorGrade) -> SteelRule:
    calc, settings, strength = job.calc, job.base.settings, anchor.gross_area * grade.fu
    net = job.factor(settings.rod_area_factor, "k_An", 0.75, _TENSION, "Net over gross area, the lower reading")
    tension = _rod_factor(job, settings.phi_anchor_tension) * net * strength
    shear = (
        0.6 * _rod_factor(job, settings.phi_anchor_shear) * (0.7 if settings.threads_in_shear_plane else 1) * strength
    )
    return SteelRule(
        tension=calc.step("T_r", tension, FORCE, _TENSION, "One rod in tension"),
        shear=calc.step("V_r", shear, FORCE, _SHEAR, "One rod in shear"),
        interaction=squares,
        tension_clause=_TENSION,
        shear_clause=_SHEAR,
        interaction_clause="CSA S16 25.3.4",
    )


def _by_annex_d(job: Job, anchor: AnchorSize, grade: AnchorGrade) -> SteelRule:
    calc, settings, factors = job.calc, job.base.settings, "CSA A23.3 D.5.3"
    tension, shear = "CSA A23.3 D.6.1", "CSA A23.3 D.7.1"
    alone = settings.anchor_steel == "anchorage"
    strength = anchor.stress_area * usable_strength(job, grade, 860.0, tension)
    in_tension = 0.85 * (0.8 if grade.ductile else 0.7)
    in_tension = job.factor(
        settings.phi_anchor_tension if alone else None, "φ_s,N", in_tension, factors, "φs R in tension"
    )
    in_shear = 0.85 * (0.75 if grade.ductile else 0.65)
    in_shear = job.factor(settings.phi_anchor_shear if alone else None, "φ_s,V", in_shear, factors, "φs R in shear")
    return SteelRule(
        tension=calc.step("N_sar", in_tension * strength, FORCE, tension, "One anchor in tension"),
        shear=calc.step(
            "V_sar", in_shear * grout_pad_factor(job, shear) * 0.6 * strength, FORCE, shear, "One anchor in shear"
        ),
        interaction=aci_interaction(job),
        tension_clause=tension,
        shear_clause=shear,
        interaction_clause="CSA A23.3 D.8",
    )


def _bending(job: Job, anchor: AnchorSize, grade: AnchorGrade, in_tension: float) -> Callable[[float, float], Rating]:
    calc, clause = job.calc, "CSA S16 25.3.5"
    length = free_length(job, clause, 0.0 if job.base.stand_off is None else anchor.diameter / 2)
    resistance = _rod_factor(job, None) * thread_modulus(calc, anchor) * grade.fy
    resistance = calc.step("M_r", resistance, MOMENT, clause, "One rod in bending")
    basis = Basis(NUMBER, clause)

    def rate(tension: float, shear: float) -> Rating:
        moment = calc.step("M_f", shear * length / 2, MOMENT, clause, "Moment in the rod, fixed at both ends")
        both = calc.step("β", tension / in_tension + moment / resistance, NUMBER, clause, "Tension with bending")
        return calc.rate(both, 1.0, basis)

    return rate
