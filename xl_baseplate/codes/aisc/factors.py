"""φ for LRFD, or 1/Ω for ASD."""

from ..job import Job


def is_asd(job: Job) -> bool:
    return job.base.settings.design_method == "ASD"


def available(job: Job, setting: float | None, kind: str, phi: float, omega: float, clause: str, what: str) -> float:
    """The user's `setting` is always a φ. Under ASD it stands for Ω = 1.5 / φ, as the Specification pairs them."""
    if not is_asd(job):
        return job.factor(setting, f"φ_{kind}", phi, clause, f"Resistance factor, {what}")
    if setting is not None:
        return setting / 1.5
    return 1 / job.factor(None, f"Ω_{kind}", omega, clause, f"Safety factor, {what}")


def yielding(job: Job) -> float:
    return available(job, job.base.settings.phi_plate, "b", 0.9, 1.67, "AISC 360-22 F11", "yielding")
