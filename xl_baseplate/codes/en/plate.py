"""The base plate by the component method: forces from Table 6.7, resisted by T-stubs."""

import math
from collections.abc import Sequence
from functools import cached_property

from ...core.mechanics.forces import (
    Actions,
    Forces,
    pinned_actions,
    pinned_points,
    pulling,
    row_tensions,
    show_equilibrium,
    solved_tensions,
)
from ...core.mechanics.layout import Layout, Point
from ...core.mechanics.rocking import Rocker
from ...core.mechanics.roots import root
from ...core.results import LIMIT
from ...core.steps import Basis, Calc, Gap, Rating, Ratings, worse
from ...core.units import FORCE, LENGTH
from ..common.linear_pressure import elastic_contact_of, linear_forces
from ..common.pressure import NO_ANCHORS, UNSOLVED
from ..common.thickness import least_thickness
from ..common.unsupported import NO_BEARING, hanging, stand_off_forces
from ..job import Job
from .compression import CLAUSE, TABLE, Stubs, joint_strength, lever_arms
from .factors import gamma_m0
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
        self.grout = rate_grout(job)
        self.compressions: list[tuple[float, float, float, float]] = []  # the ratio, the force and its centre
        if base.stand_off is not None:
            job.idle.update(dict.fromkeys(("bearing", "plate_compression"), NO_BEARING))
        if base.settings.pressure == "triangular":
            job.warn("pressure=triangular is not a Eurocode method, so Table 6.7 is used.")
        elif base.settings.pressure == "elastic":
            job.warn(
                "pressure=elastic gives the anchors the forces under a rigid plate. Confirm that it is stiff enough."
            )

    @cached_property
    def tension_stubs(self) -> TensionStubs:
        assert self.job.layout is not None
        return TensionStubs(self.job, self.job.layout)

    @cached_property
    def rocker(self) -> Rocker:
        calc = self.calc
        return Rocker(calc.pinned(self.arms[0]), calc.pinned(self.arms[1]), pinned_points(calc, self.job.layout))

    def rate(self, actions: Actions, ratings: Ratings) -> Forces | None:
        forces = self._forces(actions)
        if isinstance(forces, Gap):
            ratings["plate_tension"] = forces
            if actions.moment_x or actions.moment_y:
                ratings["bearing"] = forces
            return None
        if forces.compression > 0:
            self._rate_compression(forces, ratings)
        if forces.tension:
            ratings["plate_tension"] = self.tension_stubs.rate(forces.tensions)
        base = self.job.base
        if base.settings.pressure == "elastic" and base.anchor and base.stand_off is None and self.job.layout:
            return self._elastic(actions, forces, ratings)
        return forces

    def _elastic(self, actions: Actions, forces: Forces, ratings: Ratings) -> Forces | None:
        if not actions.moment_x and not actions.moment_y:
            return forces
        if (contact := elastic_contact_of(self.job, actions)) is None:
            ratings["anchor_tension"] = UNSOLVED
            return None
        forces = linear_forces(self.job, contact)[0]
        if self.calc.recording:
            show_equilibrium(self.calc, self.job.layout, actions, forces)
        if forces.tension:
            by_table = ratings.get("plate_tension")
            elastic = self.tension_stubs.rate(forces.tensions)
            ratings["plate_tension"] = elastic if isinstance(by_table, Gap) else worse(by_table, elastic)
        return forces

    def _forces(self, actions: Actions) -> Forces | Gap:
        job, calc, axial = self.job, self.calc, actions.axial
        if job.base.stand_off is not None:
            return stand_off_forces(job, actions)
        if axial < 0:
            if (forces := hanging(job, actions)) is not None:
                return forces
        elif not actions.moment_x and not actions.moment_y:
            return Forces(axial, 0.0, 0.0)
        elif calc.hypot(actions.moment_x / self.arms[0], actions.moment_y / self.arms[1]) <= axial:
            x = calc.step("e", actions.moment_x / axial, LENGTH, TABLE, "Eccentricity, along")
            return Forces(axial, x, calc.step("e_B", actions.moment_y / axial, LENGTH, TABLE, "Eccentricity, across"))
        return NO_ANCHORS if job.layout is None else self._rocking(job.layout, actions)

    def _rocking(self, layout: Layout, actions: Actions) -> Forces | Gap:
        calc, axial = self.calc, actions.axial
        if (
            not (actions.moment_x and actions.moment_y)
            and len(rows := layout.levels(axis := 0 if actions.moment_x else 1)) <= 2
        ):
            moment, arm = actions.moment_y if axis else actions.moment_x, self.arms[axis]
            total = (moment - axial * arm) / (layout.reach[axis] + arm)
            total = calc.step("F_T", total, FORCE, TABLE, "Tension in the anchor row")
            each = calc.step("T_a", total / len(rows[0]), FORCE, TABLE, "Tension in each anchor of that row")
            compression = calc.step("F_C", calc.max(total + axial, 0.0), FORCE, TABLE, "Compression")
            x, y = (0.0, arm) if axis else (arm, 0.0)
            return Forces(compression, x, y, row_tensions(layout, rows[0], each), each)
        loads = pinned_actions(calc, actions)
        (x, y), tensions = self.rocker.solve(*loads)
        if math.isnan(total := sum(tensions)):
            return UNSOLVED
        compression = calc.solved("F_C", max(total + loads[0], 0.0) if x or y else 0.0, FORCE, "Compression")
        x = calc.solved("x_c", x, LENGTH, "Column axis to the compression, along")
        y = calc.solved("y_c", y, LENGTH, "Column axis to the compression, across")
        forces = pulling(calc, compression, (x, y), solved_tensions(calc, tensions))
        if calc.recording:
            show_equilibrium(calc, layout, actions, forces)
        return forces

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

    def required_grout_strength(self, worst: dict[str, Rating]) -> float | None:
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
