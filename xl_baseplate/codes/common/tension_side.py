"""Plate bending under the anchors' tension, as cantilevers from the column (Design Guide 1)."""

from collections.abc import Sequence

from ...core.mechanics.layout import Layout
from ...core.mechanics.spread import cantilevers
from ...core.steps import Basis, Rating
from ...core.units import LENGTH, LINE_MOMENT
from ..job import Job


class TensionSide:
    def __init__(self, job: Job, layout: Layout, resistance: float, clause: str) -> None:
        self.job, self.resistance, self.clause = job, resistance, clause
        self.strips = cantilevers(job.calc, job.base, layout, job.base.settings.tension_width == "full")
        self.basis = Basis(LINE_MOMENT, clause)
        job.assume("The plate is sized as a cantilever with no help from prying, so the anchors carry no prying force.")

    def rate(self, tensions: Sequence[float]) -> Rating:
        calc = self.job.calc
        moments = []
        for strip in self.strips:
            moment = 0.0
            for index, lever in strip.levers:
                moment += tensions[index] * lever
            moments.append(moment / strip.width)
        moment = calc.step("M_pl,t", calc.largest(moments), LINE_MOMENT, self.clause, "Plate moment, tension side")
        return rate_bending(self.job, moment, self.resistance, self.basis)


def bending_resistance(job: Job, clause: str) -> float:
    resistance = job.rules.steel_factor(job) * job.fy * job.base.plate_thickness**2 / 4
    return job.calc.step("M_pl,R", resistance, LINE_MOMENT, clause, "Plate's design moment resistance")


def rate_bending(job: Job, moment: float, resistance: float, basis: Basis) -> Rating:
    calc = job.calc
    rating = calc.rate(moment, resistance, basis)
    if calc.recording:
        needed = calc.sqrt(4 * moment / (job.rules.steel_factor(job) * job.fy))
        calc.beside(rating[0], calc.step("t_req", needed, LENGTH, basis.clause, "Thickness needed at this fy"))
    return rating
