"""Friction and shear lugs. Neither has a Canadian clause, so both follow practice."""

from ..anchorage.aci_shear import ShearBreakout
from ..common.lug import BORROWED, LugRule
from ..common.shear_path import Friction
from ..job import Job
from .anchorage import ANNEX_D
from .bearing import unconfined_factor, yielding

_FRICTION = "CSA S16 25.3.3; coefficient by practice"


def friction(job: Job) -> Friction:
    settings = job.base.settings
    factor = job.factor(settings.phi_friction, "φ_f", 0.65, "practice", "Resistance factor, friction")
    coefficient = job.factor(settings.friction_coefficient, "μ", 0.4, "practice", "Friction coefficient")
    return Friction(factor * coefficient, None, _FRICTION)


def lug(job: Job) -> LugRule:
    # ACI gives a lug 0.65 where it gives anchors 0.70, so Annex D's 0.65 falls in the same proportion.
    factor = job.factor(None, "φ_sl", 0.65 * 0.65 / 0.7, BORROWED, "Factor on lugs")
    return LugRule(
        bearing_stress=unconfined_factor(job) * job.base.fc,
        shear_stress=lambda fy, fu: yielding(job) * 0.6 * fy,
        weld_gain=True,
        breakout=ShearBreakout(job, ANNEX_D, factor, BORROWED),
        bearing_clause="practice, from CSA A23.3 10.8",
        steel_clause="CSA S16 13.4, 13.5",
    )
