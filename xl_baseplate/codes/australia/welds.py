"""Fillet welds (AS 4100 9.6.3)."""

import math

from ...core.units import STRESS
from ..common.welds import WeldRule, weld_metal
from ..job import Job

CLAUSE = "AS 4100 9.6.3.10"


def fillet(job: Job) -> WeldRule:
    settings = job.base.settings
    factor = 0.8 if settings.weld_category == "SP" else 0.6
    factor = job.factor(
        settings.phi_weld, "φ_w", factor, "AS 4100 Table 3.4", f"Capacity factor, {settings.weld_category}"
    )
    strength = factor * 0.6 * weld_metal(job, "f_uw", 490.0) * math.sqrt(0.5)
    strength = job.calc.step("f_w", strength, STRESS, CLAUSE, "Weld strength per unit of leg")
    return WeldRule(strength, None, False, CLAUSE, "AS 4100 Table 9.6.3.2")


def least_leg(first: float, second: float) -> float:
    thicker = max(first, second)
    return min(3.0 if thicker <= 7 else 4.0 if thicker <= 10 else 5.0 if thicker <= 15 else 6.0, first, second)
