"""The column's own steel where the anchors and the bearing load it."""

from functools import cached_property

from ...core.mechanics.forces import Forces
from ...core.mechanics.spread import cantilevers
from ...core.steps import Basis, Ratings, worse
from ...core.units import AREA, STRESS
from ..job import Job
from .welds import held_length

_BASIS = Basis(STRESS, "45° spread", "Local tension beside an anchor.")


class ColumnEnd:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.in_compression = job.rules.column_end(job) if job.base.column_grade else None

    @cached_property
    def strips(self) -> list[tuple[list[int], float]]:
        job, section = self.job, self.job.base.section
        assert job.layout is not None
        strips = []
        for strip in cantilevers(job.calc, job.base, job.layout):
            if strip.face == "web":
                area = held_length(job, strip) * section.web / 2  # an anchor pulls on each side
            elif strip.face == "wall":
                area = held_length(job, strip) * section.flange
            elif strip.face == "flange":
                area = strip.steel * section.flange
            else:
                continue
            area = job.calc.step("A_T", area, AREA, _BASIS.clause, f"Steel of the {strip.face} that an anchor loads")
            strips.append(([index for index, _ in strip.levers], area))
        return strips

    @cached_property
    def resistance(self) -> float:
        job = self.job
        stress = job.rules.steel_factor(job) * job.column_strengths()[0]
        return job.calc.step("σ_R", stress, STRESS, "yielding", "Column's design yield stress")

    def rate(self, forces: Forces, ratings: Ratings) -> None:
        calc, worst = self.job.calc, None
        if forces.tension:
            stresses = [sum([forces.tensions[index] for index in anchors]) / area for anchors, area in self.strips]
            stress = calc.step("σ", calc.largest(stresses), STRESS, _BASIS.clause, "Stress beside the worst anchor")
            worst = calc.rate(stress, self.resistance, _BASIS)
        if self.in_compression and forces.compression:
            worst = worse(worst, self.in_compression(forces))
        if worst is not None:
            ratings["column"] = worst
