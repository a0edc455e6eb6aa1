"""Bearing on concrete (CSA S16 25.3.1, A23.3 10.8), the plate over it (CISC Handbook), and the column's end."""

from collections.abc import Callable

from ...core.mechanics.forces import Forces
from ...core.steps import Basis, Rating
from ...core.units import FORCE, STRESS
from ..common.cantilever_plate import Bearing, CantileverPlate
from ..common.confinement import confinement
from ..common.overhangs import thornton_inner
from ..job import Job

CLAUSE = "CSA A23.3 10.8"
PLATE = "CISC Handbook Part 4"


def yielding(job: Job) -> float:
    return job.factor(job.base.settings.phi_plate, "φ", 0.9, "CSA S16 13.1", "Resistance factor, steel")


def unconfined_factor(job: Job) -> float:
    settings = job.base.settings
    factor = job.factor(settings.phi_bearing, "φ_c", 0.65, "CSA A23.3 8.4.2", "Resistance factor, concrete")
    return (0.85 if settings.bearing_coefficient is None else settings.bearing_coefficient) * factor


def plate(job: Job) -> CantileverPlate:
    base = job.base
    factor = unconfined_factor(job) * confinement(job, "k_c", 2.0, 4.0, CLAUSE)
    if base.settings.thick_grout_reduction and job.details.grout > 50:
        factor = factor * job.factor(None, "k_tg", 0.9, "practice", "Reduction for unreinforced grout over 50 mm")
        job.assume("Bearing is reduced by 10% for unreinforced grout over 50 mm thick, as practice and not a clause.")
    strength = job.calc.step("f_b", factor * base.fc, STRESS, CLAUSE, "Factored bearing stress")
    span, share = thornton_inner(job, strength, PLATE)
    bearing = Bearing(
        strength=strength,
        grout_factor=factor,
        clause=CLAUSE,
        grout_clause="CSA A23.3 10.8, with the grout's strength",
        plate_clause=PLATE,
        inner_span=span,
        inner_share=share,
    )
    return CantileverPlate(job, bearing)


def column_end(job: Job) -> Callable[[Forces], Rating] | None:
    if not job.base.settings.finished_to_bear:
        return None
    clause = "CSA S16 13.10"
    resistance = 1.5 * yielding(job) * job.column_strengths()[0] * job.base.section.area
    resistance = job.calc.step("B_r", resistance, FORCE, clause, "Contact bearing of the column's end")
    return lambda forces: job.calc.rate(forces.compression, resistance, Basis(FORCE, clause))
