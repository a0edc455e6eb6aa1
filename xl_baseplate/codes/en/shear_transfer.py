"""Friction (EN 1993-1-8 6.2.2) and a flat shear nib (after Access Steel SN021)."""

import math

from ...core.units import LENGTH
from ..aisc.shear_transfer import lug_breakout
from ..common.lug import BORROWED, LugRule
from ..common.shear_path import Friction
from ..job import Job
from .factors import design_strength, gamma_m0


def friction(job: Job) -> Friction:
    clause = "EN 1993-1-8 6.2.2"
    coefficient = job.factor(job.base.settings.friction_coefficient, "C_f,d", 0.2, clause, "Friction coefficient")
    return Friction(coefficient, None, clause)


def nib(job: Job) -> LugRule:
    """The pressure is a triangle that peaks at fcd."""
    if job.base.lug_depth is not None and job.calc.peek(job.base.lug_depth) < 60:
        job.warn(f"The nib is shallower than the {job.text(60.0, LENGTH)} that its bearing model asks for: deepen it.")
    return LugRule(
        bearing_stress=design_strength(job) / 2,
        pressure_centre=1 / 3,
        shear_stress=lambda fy, fu: fy / (math.sqrt(3) * gamma_m0(job)),
        weld_gain=False,
        breakout=lug_breakout(job, clause=BORROWED),
        bearing_clause="Access Steel SN021",
        steel_clause="EN 1993-1-1 6.2",
    )
