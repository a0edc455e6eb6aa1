"""The base plate by the component method: forces from Table 6.7, resisted by T-stubs."""

import math
from collections.abc import Sequence
from functools import cached_property

from ...core.mechanics.forces import Actions, Forces
from ...core.mechanics.layout import Point
from ...core.mechanics.roots import root
from ...core.results import LIMIT
from ...core.steps import Basis, Calc, Gap, Rating, Ratings, keep_worse
from ...core.units import FORCE, LENGTH
from ..common.pressure import UNSOLVED
from ..common.thickness import least_thickness
from ..common.unsupported import NO_BEARING
from ..job import Job
from .compression import CLAUSE, TABLE, Stubs, joint_strength, lever_arms
from .elastic import ElasticPlate, elastic_forces
from .factors import gamma_m0
from .forces import TableForces
from .grout import least_strength, rate_grout
from .outlines import stub_outlines
from .tension import TensionStubs

_BEARING = Basis(FORCE, "EN 1992-1-1 6.7", "The most that any thickness could give.")
_CONCENTRIC, _ECCENTRIC = Basis(FORCE, CLAUSE), Basis(FORCE, TABLE)


class TStubPlate:
    def __init__(self, job: Job) -> None:
        calc, base = job.calc, job.base
        self.job, self.calc, self.size = job, calc, (base.plate_length, base.plate_width)
        self.strength, self.arms = joint_strength(job), lever_arms(calc, base.section)
        spread = base.plate_thickness * calc.sqrt(job.fy / (3 * self.strength * gamma_m0(job)))
        self.spread = calc.step("c", spread, LENGTH, CLAUSE, "Additional bearing width")
        self.stubs = Stubs(calc, base.section, self.size, self.arms, self.spread)
        self.rigid = Stubs(calc, base.section, self.size, self.arms, base.plate_length + base.plate_width)
        self.table, self.grout, self.elastic = TableForces(job, self.arms), rate_grout(job), None
        self.compressions: list[tuple[float, float, float, float]] = []  # the ratio, the force and its centre
        if base.stand_off is not None:
            job.idle.update(dict.fromkeys(("bearing", "plate_compression"), NO_BEARING))
        elif base.column_grade is None or base.section.shape != "I":
            job.assume("The column's own steel in compression (EN 1993-1-8 6.2.6.7) is left to the column's design.")
        if base.settings.pressure == "triangular":
            job.warn("pressure=triangular is not a Eurocode method, so Table 6.7 is used.")
        elif base.settings.pressure == "elastic":
            job.warn(
                "pressure=elastic gives the anchors the forces under a rigid plate. Confirm that it is stiff enough."
            )
            if base.anchor and job.layout and base.stand_off is None:
                self.elastic = ElasticPlate(job, self.arms, self.strength)

    @cached_property
    def tension_stubs(self) -> TensionStubs:
        assert self.job.layout is not None
        return TensionStubs(self.job, self.job.layout)

    @cached_property
    def between_flanges(self) -> bool:
        """There the elastic plate, which EN 1992-4 asks for, can load the anchors more than the table does."""
        base, layout = self.job.base, self.job.layout
        return base.anchor is not None and layout is not None and 2 * layout.reach[0] < base.section.depth

    def rate(self, actions: Actions, ratings: Ratings) -> Forces | None:
        forces = self.table.under(actions)
        if isinstance(forces, Gap):
            ratings["plate_tension"] = forces
            if actions.moment_x or actions.moment_y:
                ratings["bearing"] = forces
            return None
        if forces.compression > 0:
            self._rate_compression(forces, ratings)
        if forces.tension:
            ratings["plate_tension"] = self.tension_stubs.rate(forces.tensions)
        if self.elastic is None and forces.tension and forces.compression and self.between_flanges:
            if (solved := elastic_forces(self.job, actions)) is None:
                ratings["anchor_tension"] = UNSOLVED
                return None
            forces.also_on_concrete = solved[1] if solved[1].tension else None
        if self.elastic is None or not (actions.moment_x or actions.moment_y):
            return forces
        elastic = self.elastic.rate(actions, forces, ratings)
        if elastic is not None and elastic.tension:
            keep_worse(ratings, "plate_tension", self.tension_stubs.rate(elastic.tensions))
        return elastic

    def _rate_compression(self, forces: Forces, ratings: Ratings) -> None:
        calc, compression, x, y = self.calc, forces.compression, forces.centre_x, forces.centre_y
        force, area = self.rigid.loading(compression, x, y)
        resistance = calc.step("F_Rdu", self.strength * area, FORCE, _BEARING.clause, "Concrete under a rigid plate")
        ratings["bearing"] = calc.rate(force, resistance, _BEARING)
        force, area = self.stubs.loading(compression, x, y)
        resistance = calc.step("F_C,Rd", self.strength * area, FORCE, CLAUSE, "Concrete under the effective area")
        rating = ratings["plate_compression"] = calc.rate(force, resistance, _ECCENTRIC if x or y else _CONCENTRIC)
        self.compressions.append((rating[0], compression, x, y))
        if self.grout is not None:
            ratings["grout"] = self.grout

    def required_thickness(self, worst: dict[str, Rating]) -> float | None:
        job, spread = self.job, self._required_spread()
        if spread is None:
            return None
        factor = gamma_m0(job)
        # Either side needs some value of t² fy.
        needed = 3 * self.strength * factor * spread**2
        if self.elastic:
            needed = max(needed, 6 * factor * self.elastic.greatest_moment)
        if "plate_tension" in worst:
            needed = max(needed, worst["plate_tension"][0] * job.base.plate_thickness**2 * job.fy)
        return least_thickness(job.base.plate_grade, lambda fy: math.sqrt(needed / fy))

    def _required_spread(self) -> float | None:
        """The least c for every combination. The worst at this thickness need not be the worst at another."""
        calc, section, widest = Calc(), self.job.base.section, sum(self.size)

        def spare(stubs: Stubs, load: tuple[float, ...]) -> float:
            force, area = stubs.loading(*load[1:])
            return self.strength * area / force - 1

        spread, stubs = 0.0, Stubs(calc, section, self.size, self.arms, 0.0)
        for load in sorted(self.compressions, reverse=True):
            if (short := spare(stubs, load)) >= 0:
                continue
            most = spare(self.rigid, load)
            if most < 1 / LIMIT - 1:
                return None

            def at(trial: float, load: tuple[float, ...] = load) -> float:
                nonlocal stubs
                stubs = Stubs(calc, section, self.size, self.arms, trial)
                return spare(stubs, load) - min(most, 0.0) + 1e-12  # noqa: B023

            known = self.spread if load[0] < 1 and self.spread > spread else widest / 2
            spread = root(at, spread, short, known, at(known), 1e-11)
        return spread

    def required_grout_strength(self) -> float | None:
        return least_strength(self.job) if self.compressions else None

    def bearing_resistance(self) -> float:
        return self.strength * self.size[0] * self.size[1]

    def cantilevers(self, axial: float) -> dict[str, float]:
        self.rate(Actions(axial, 0.0, 0.0, 0.0, 0.0, 0.0), {})
        spread = self._required_spread()
        return {} if spread is None else {"c": spread}

    def bearing_outlines(self, forces: Forces) -> Sequence[Sequence[Point]]:
        return stub_outlines(self.job.base, self.spread, self.arms, forces)

    def prying(self, steel: float) -> tuple[float, float]:
        anchor = self.job.base.anchor
        return (1.0, 1.0) if anchor is None else self.tension_stubs.prying(anchor, steel)
