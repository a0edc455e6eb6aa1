"""φ for LRFD, or 1/Ω for ASD."""

from ..job import Job


def is_asd(job: Job) -> bool:
    return job.base.settings.design_method == "ASD"


def available(job: Job, setting: float | None, kind: str, phi: float, omega: float, clause: str, what: str) -> float:
    if is_asd(job):
        return (
            1 / job.factor(None, f"Ω_{kind}", omega, clause, f"Safety factor, {what}") if setting is None else setting
        )
    return job.factor(setting, f"φ_{kind}", phi, clause, f"Resistance factor, {what}")


def yielding(job: Job) -> float:
    return available(job, job.base.settings.phi_plate, "b", 0.9, 1.67, "AISC 360-22 F11", "yielding")
