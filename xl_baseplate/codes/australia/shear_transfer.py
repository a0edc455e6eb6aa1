"""Friction and shear keys (ASI Design Guide 7)."""

from ..aisc.shear_transfer import lug_breakout
from ..common.lug import BORROWED, LugRule
from ..common.shear_path import Friction
from ..job import Job
from .bearing import bearing_factor, yielding

CLAUSE = "ASI DG7"


def friction(job: Job) -> Friction:
    settings = job.base.settings
    factor = job.factor(settings.phi_friction, "φ_f", 0.7, CLAUSE, "Capacity factor, friction")
    coefficient = job.factor(settings.friction_coefficient, "μ", 0.4, CLAUSE, "Friction coefficient")
    return Friction(factor * coefficient, 0.7 * job.calc.min(0.2 * job.base.fc, 5.5), CLAUSE)


def key(job: Job) -> LugRule:
    return LugRule(
        bearing_stress=bearing_factor(job) * 0.85 * job.base.fc,
        shear_stress=lambda fy, fu: yielding(job) * 0.5 * fy,
        weld_gain=False,
        breakout=lug_breakout(job, clause=BORROWED),
        bearing_clause="Ranzi and Kneen (2002)",
        steel_clause="AS 4100 5.2, 5.11",
    )
