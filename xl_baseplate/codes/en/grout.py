"""The conditions on the grout under which βj is 2/3 (EN 1993-1-8 6.2.5(7))."""

from ...core.steps import Basis, Gap, Rating
from ...core.units import STRESS
from ..job import Job

CLAUSE = "EN 1993-1-8 6.2.5(7)"


def least_strength(job: Job) -> float:
    least = job.base.fc if job.details.grout > 50 else 0.2 * job.base.fc
    return job.calc.step("f_g,min", least, STRESS, CLAUSE, "Least grout strength")


def rate_grout(job: Job) -> Rating | Gap | None:
    base, grout = job.base, job.details.grout
    if not grout:
        return None
    if base.settings.beta_j is None and grout > 0.2 * job.calc.min(base.plate_length, base.plate_width):
        return Gap(
            "the grout is thicker than a fifth of the plate's width, where βj is not given: thin it or set beta_j"
        )
    if base.grout_strength is None:
        return None
    return job.calc.rate(least_strength(job), base.grout_strength, Basis(STRESS, CLAUSE))
