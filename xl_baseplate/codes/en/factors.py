"""The nationally determined parameters: the user's own, else the UK annex's, else the recommended values."""

from ...core.units import STRESS
from ..job import Job


def yielding(job: Job) -> float:
    return 1 / gamma_m0(job)


def gamma_m0(job: Job) -> float:
    return job.factor(job.base.settings.gamma_m0, "γ_M0", 1.0, "EN 1993-1-1 6.1", "Partial factor, yielding")


def gamma_m2(job: Job) -> float:
    return job.factor(job.base.settings.gamma_m2, "γ_M2", 1.25, "EN 1993-1-8 2.2", "Partial factor, bolts and welds")


def gamma_c(job: Job) -> float:
    return job.factor(job.base.settings.gamma_c, "γ_c", 1.5, "EN 1992-1-1 2.4.2.4", "Partial factor, concrete")


def design_strength(job: Job) -> float:
    """fcd."""
    if "f_cd" not in job.named:
        settings, clause = job.base.settings, "EN 1992-1-1 3.1.6"
        long_term = 0.85 if settings.national_annex == "UK" else 1.0
        long_term = job.factor(settings.alpha_cc, "α_cc", long_term, clause, "Long-term factor")
        strength = long_term * job.base.fc / gamma_c(job)
        job.named["f_cd"] = job.calc.step("f_cd", strength, STRESS, clause, "Concrete's design strength")
    return job.named["f_cd"]
