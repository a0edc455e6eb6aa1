"""Bearing and plate bending by the cantilever method, which the US, Australian and Canadian guides share."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...core.calc.steps import Basis, Rating, Ratings
from ...core.geometry.layout import Point
from ...core.lazy import lazy
from ...core.mechanics.forces import Actions, Forces, Pressure
from ...core.model.results import LIMIT
from ...core.units import KSI, LENGTH, LINE_MOMENT, STRESS
from ...standards import aisc_dg1 as dg1
from ...standards.citing import OWN_RULE
from ..context import CheckContext
from .folds import BearingFolds
from .no_bearing import NO_BEARING
from .overhangs import InnerShare, outer_span, overhangs
from .rigid import RigidPlate
from .tension_side import TensionSide, bending_resistance, rate_bending
from .thickness import least_thickness

_STRONGEST_GROUT = 10 * KSI  # that a blank may ask for: the best of the ordinary cement grouts
_FULL_BLOCK = "The grout is sized for the peak bearing stress. A weaker one may do: type grout_strength to check it."
_THIN_BED = 51.0  # 2 in, or 50 mm


def is_thin_bed(context: CheckContext) -> bool:
    """The plate and the concrete hold a thin bed of grout in. A thick pad stands free, and has no confinement."""
    plate = context.geometry.plate
    return context.details.grout <= context.calc.min(_THIN_BED, 0.2 * plate.length, 0.2 * plate.width)


@dataclass(frozen=True, slots=True, kw_only=True)
class Bearing:
    strength: float  # the concrete's design bearing stress
    grout_factor: float  # the grout's design bearing stress over its strength
    unconfined_factor: float  # the same, with no help from the concrete around it
    clause: str
    grout_clause: str
    plate_clause: str
    inner_span: float  # of the plate within the column's outline, at most
    inner_share: InnerShare | None  # None is 1


class CantileverPlate:
    def __init__(self, context: CheckContext, bearing: Bearing) -> None:
        calc, base = context.calc, context.base
        self.context, self.calc, self.bearing, self.clause = context, calc, bearing, bearing.plate_clause
        self.grout, strength = None, bearing.strength
        self.strongest_grout = calc.max(_STRONGEST_GROUT, base.fc)
        limits_bearing = base.grout_strength or bearing.grout_factor * self.strongest_grout * LIMIT < strength
        if context.details.grout and limits_bearing:
            grout = bearing.grout_factor * (base.grout_strength or self.strongest_grout)
            self.grout = calc.step("f_g,max", grout, STRESS, bearing.grout_clause, "Grout's design bearing stress")
            strength = calc.step("f_max", calc.min(strength, self.grout), STRESS, "", "The lesser bearing stress")
        self.strength, self.rigid_model = strength, RigidPlate(context, strength, bearing.clause)
        self.m, self.n = overhangs(context, self.clause)
        self.outer = outer_span(context, self.m, self.n)
        self.inner_matters = calc.recording or bearing.inner_span > self.outer
        self.resistance = bending_resistance(context, self.clause)
        self.basis = Basis(LINE_MOMENT, self.clause)
        self.full_cantilever = base.settings.side_cantilever == "full"
        if base.settings.cantilever == "face":
            context.advise(
                "cantilever=face measures from the column's face, which is less safe than the standard method."
            )
        if base.stand_off is not None:
            context.not_applicable.update(dict.fromkeys(("bearing", "plate_compression"), NO_BEARING))

    @lazy
    def tension_side(self) -> TensionSide:
        assert self.context.layout is not None
        return TensionSide(self.context, self.context.layout, self.resistance, self.clause)

    @lazy
    def folds(self) -> BearingFolds:
        plate = self.context.geometry.plate
        return BearingFolds(self.context, (plate.length / 2 - self.m, plate.width / 2 - self.n))

    @lazy
    def _longest_span(self) -> float:
        """Infinite where the pressure is no uniform block."""
        base = self.context.base
        is_block = base.settings.pressure == "uniform" and base.stand_off is None
        return max(self.outer, self.bearing.inner_span) if is_block else math.inf

    def resting(self, actions: Actions, reached: Mapping[str, float]) -> Forces | None:
        """The block is the largest area that is centred on the load, so it is no smaller than the rectangle that is.

        One that is as deep as the cantilever is rated as a full cantilever, with no other yield line.
        """
        base, axial, span = self.context.base, actions.axial, self._longest_span
        x, y, length, width = actions.moment_x / axial, actions.moment_y / axial, base.plate_length, base.plate_width
        area = (length - 2 * x) * (width - 2 * y)
        if 2 * x >= length or area <= span * length or area <= span * width:
            return None
        stress = axial / area
        used = stress * span * span / 2 / self.resistance
        if used >= reached.get("plate_compression", 0.0) or used > 1.0:  # a plate that yields asks more of its grout
            return None
        # Past the strength there may have been no equilibrium, and then no stress is on record for the grout.
        return Forces(axial, x, y) if stress < self._stress_reached(reached) <= self.strength else None

    def rate(self, forces: Forces, ratings: Ratings) -> None:
        if pressure := forces.pressure:
            if not (ratings.reached and pressure.demand / pressure.capacity < self._stress_reached(ratings.reached)):
                self.rate_pressure(pressure, ratings)
            to_beat = ratings.reached.get("plate_compression")
            if rating := self._rate_bearing_side(pressure, forces, to_beat and to_beat * self.resistance):
                ratings["plate_compression"] = rating
        if forces.tension and (rating := self.tension_side.rate(forces, ratings.reached.get("plate_tension", 0.0))):
            ratings["plate_tension"] = rating

    def _stress_reached(self, reached: Mapping[str, float]) -> float:
        on_concrete = reached.get("bearing", 0.0) * self.bearing.strength
        on_grout = on_concrete if self.grout is None else reached.get("grout", 0.0) * self.grout
        return on_grout if on_grout < on_concrete else on_concrete

    def rate_pressure(self, pressure: Pressure, ratings: Ratings) -> None:
        calc, basis = self.calc, pressure.basis
        resistance = self.bearing.strength * pressure.capacity
        if basis.quantity is not STRESS:
            resistance = calc.step("R_c", resistance, basis.quantity, basis.clause, "Concrete's design resistance")
        ratings["bearing"] = calc.rate(pressure.demand, resistance, basis)
        if self.grout is not None:
            resistance = calc.step(
                "R_g", self.grout * pressure.capacity, basis.quantity, "", "Grout's design resistance"
            )
            ratings["grout"] = calc.rate(
                pressure.demand, resistance, Basis(basis.quantity, self.bearing.grout_clause, basis.note)
            )

    def _rate_bearing_side(self, pressure: Pressure, forces: Forces, to_beat: float | None) -> Rating | None:
        """The guide's cantilever, and any straight line that could be worse. None if neither reaches `to_beat`."""
        calc, span, plate = self.calc, self.outer, self.context.geometry.plate
        if self.inner_matters:
            span = calc.max(span, self._inner(forces.compression, pressure.stress))
            span = calc.step("l", span, LENGTH, self.clause, "Governing cantilever")
        if pressure.slopes is not None:
            moment = self.folds.beyond(self._linear_moment(pressure, *pressure.slopes, span), pressure, None)
        elif self.full_cantilever or pressure.depth >= span:
            moment = pressure.stress * span**2 / 2
        else:
            depth, skew, held = pressure.depth, forces.centre_x and forces.centre_y, 0.0
            if skew and forces.outline:
                depth = calc.max(depth, dg1.Y_at_corner(calc, *forces.outline, span))
                held = dg1.M_pl_held(calc, pressure.stress, *forces.outline, span)
            moment = dg1.M_pl(pressure.stress, depth, span)
            may_fold = depth < span and (skew or span > calc.min(plate.length, plate.width))
            if may_fold and not (to_beat and max(held, self.folds.ceiling(forces.compression)) < max(to_beat, moment)):
                moment = self.folds.beyond(moment, pressure, forces.outline)
            if held > moment * LIMIT:
                moment = self._held(moment, held, forces)
        if to_beat and moment < to_beat:
            return None
        moment = calc.step("M_pl", moment, LINE_MOMENT, self.clause, "Plate moment, bearing side")
        return rate_bending(self.context, moment, self.resistance, self.basis)

    def _held(self, moment: float, held: float, forces: Forces) -> float:
        """Only the column's own compression came through the larger block, so only its share is held."""
        calc = self.calc
        held = calc.step("M_held", held, LINE_MOMENT, OWN_RULE, "Plate moment of this force on a larger corner block")
        return moment + (held - moment) * calc.max(1 - sum(forces.tensions) / forces.compression, 0.0)

    def _inner(self, compression: float, stress: float) -> float:
        bearing = self.bearing
        if bearing.inner_share is None:
            return bearing.inner_span
        share = bearing.inner_share(compression, stress, self.strength)
        return self.calc.step("λn'", share * bearing.inner_span, LENGTH, self.clause, "Cantilever within the column")

    def _linear_moment(self, pressure: Pressure, slope_x: float, slope_y: float, mean: float, span: float) -> float:
        """Across the slope the pressure is taken at its mean. Down the slope of one moment, it is taken as it is."""
        calc, moment = self.calc, dg1.M_pl(mean, pressure.depth, span)
        for slope, other, cantilever in ((slope_x, slope_y, self.m), (slope_y, slope_x, self.n)):
            if other * 1e9 < slope:
                moment = calc.max(moment, dg1.M_pl_triangular(calc, pressure.stress, slope, cantilever))
        return moment

    def required_thickness(self, worst: dict[str, Rating], forces: Sequence[Forces]) -> float | None:
        moment = max(
            (worst[name].demand for name in ("plate_compression", "plate_tension") if name in worst), default=0.0
        )
        factor = self.context.facts.steel_factor(self.context)
        return least_thickness(self.context.base.plate_grade, lambda fy: math.sqrt(4 * moment / (factor * fy)))

    def required_grout_strength(self, forces: Sequence[Forces]) -> float | None:
        stress = max([each.pressure.stress for each in forces if each.pressure], default=0.0)
        is_tube = self.context.base.section.shape != "I" and self.bearing.inner_share is not None
        if is_tube and self.bearing.inner_span > self.outer and any(map(self._needs_a_band, forces)):
            stress = max(stress, self.strength)
        needed = stress / self.bearing.grout_factor
        if needed and self.context.base.grout_strength is None:
            if needed > self.context.base.fc and any(each.tension and each.pressure for each in forces):
                self.context.assume(_FULL_BLOCK)
            # A grout still to be chosen should not need confinement under the mean stress.
            mean = max([each.compression for each in forces]) / self.context.geometry.plate.area
            needed = max(needed, min(mean / self.bearing.unconfined_factor, self.strongest_grout))
        return needed or None

    def _needs_a_band(self, forces: Forces) -> bool:
        """Whether the plate inside a tube fails as a slab, so that the grout beside the wall is pressed in full."""
        if not forces.pressure:
            return False
        span = self._inner(forces.compression, self.strength)
        return span > self.outer and forces.pressure.stress * span**2 / 2 > self.resistance

    def bearing_resistance(self) -> float:
        strength = self.bearing.strength if self.context.base.grout_strength is None else self.strength
        return strength * self.context.geometry.plate.area

    def cantilevers(self, axial: float) -> dict[str, float]:
        return {"m": self.m, "n": self.n, "lambda_n": self._inner(axial, axial / self.context.geometry.plate.area)}

    def bearing_outlines(self, forces: Forces) -> Sequence[Sequence[Point]]:
        return [] if forces.outline is None else [outline_polygon(self.context, forces.outline)]

    def prying(self, steel: float) -> None:
        return None


def outline_polygon(context: CheckContext, outline: tuple[float, float, float, float]) -> list[Point]:
    length, width, cut_x, cut_y = (context.calc.peek(size) for size in outline)
    corners = [(0.0, 0.0), (length, 0.0), (length, width - cut_y), (length - cut_x, width), (0.0, width)]
    left, bottom = context.calc.peek(context.base.plate_length) / 2, context.calc.peek(context.base.plate_width) / 2
    return [(x - left, y - bottom) for x, y in dict.fromkeys(corners)]
