"""For a plate, its anchors and its fittings: the cheapest other sizes that are expected to pass, and their cost."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..core.model.results import LIMIT
from ..core.units import STEEL_DENSITY
from .anchoring import TOO_WEAK, Anchorage, Anchoring, Rods
from .choice import Choice
from .frame import frame_of
from .learning import STIFFENER_SIZES, Learning, Taught, best_known
from .lessons import Lesson, Place, carried, over, place_of_frame, risk_of
from .lugs import Lug
from .rough import Rough, Stance
from .sizes import LUG, Sizes
from .space import Space
from .stock import rounded_up
from .watch import Watch

_NO_ROOM = 0.1  # the shortfall of anchors that do not clear the weld
_UNBALANCED = 0.05  # added to a shortfall in bearing
_BY_THICKNESS = 0.5  # a thickness is this much surer than a ratio
_WITH_LUG, _THICKER = 1.25, 0.4  # what such a forecast counts for, and what each further thickness does
_OTHER_GRADE = 0.2  # the doubt in what another grade has shown
_RIGID = 1000.0  # a thickness
_SPARED = 0.98  # of the anchors' pull: what a thicker plate must bring it down to
_FAULT_DOUBT = 0.05
_ON_STEEL = 1.3  # a rod's ratio at its ultimate strength, until one has been rated


class Forecast(NamedTuple):
    choice: Choice  # with its grade, head and lug
    sizes: Sizes
    cost: float
    smooth_cost: float  # before the thickness is rounded up to stock
    plate_cost: float  # of that, the plate's and its weld's
    shear_cost: float  # and the lug's and the shear bars', which little else changes
    shortfall: float  # that is left in spite of the hope
    rods_shortfall: float  # the part of it that no bars can cure
    risk: float  # how far it fails without the hope, in expected errors
    fits: bool
    is_loaded: bool  # whether the anchors or the lug are
    place: Place
    taught: Taught


class _Placed(NamedTuple):
    sizes: Sizes  # the least
    stance: Stance
    place: Place


class _Plate(NamedTuple):
    sizes: Sizes
    stance: Stance
    thickness: float  # that is needed
    shortfall: float
    risk: float
    fits: bool


class _Anchored(NamedTuple):
    score: float  # of the whole base: see `Anchorage`
    plate: _Plate
    rods: Rods
    anchorage: Anchorage


class Forecaster:
    def __init__(self, space: Space, watch: Watch) -> None:
        self.space, self.lists, self.watch = space, space.lists, watch
        self.hope = 0.0  # how many times its expected error is taken off each ratio
        self.bound = math.inf  # the cost to beat
        self.learning, self.count = Learning(len(space.lists["anchor_grade"])), 0.0
        self._rough, self._additions = Rough(space, watch.loads), watch.additions
        self._placings: dict[tuple[Choice, float], _Placed | None] = {}

    @property
    def rough(self) -> Rough:
        if self._additions != self.watch.additions:
            self._rough, self._additions = Rough(self.space, self.watch.loads), self.watch.additions
            self._placings.clear()
            self.learning.lessons.outdate()
        return self._rough

    def is_current(self, forecast: Forecast) -> bool:
        return self.learning.taught(forecast.choice, forecast.place) == forecast.taught

    def of(self, choice: Choice) -> Forecast | None:
        """None if the anchors do not fit, or are made in no grade."""
        self.count += _WITH_LUG if self.lists["lug_shape"][choice.lug_shape] else 1
        rough, pricing = self.rough, self.space.pricing
        if (placed := self._placed(choice, self.lists["weld"][0])) is None:
            return None
        taught = self.learning.taught(choice, placed.place)
        plate = self._plate(choice, placed, taught)
        if (found := self._anchors(rough, choice, plate, taught)) is None:
            return None
        _, plate, rods, anchorage = self._spared(rough, choice, found, taught)
        whole, sizes, fits = self._with(rods.choice, plate.sizes, anchorage)
        cost, area = pricing.cost(sizes), sizes.plate_mass / STEEL_DENSITY / sizes.plate_thickness
        spare = max(sizes.plate_thickness - max(plate.thickness, sizes.lug_thickness or 0.0), 0.0)
        return Forecast(
            *(whole, sizes, cost, cost - pricing.of_plate(area * spare, 0.0)),
            pricing.of_plate(area * plate.thickness, sizes.weld),
            pricing.for_shear(sizes),
            plate.shortfall + rods.shortfall + anchorage.shortfall,
            rods.shortfall,
            plate.risk + rods.risk + anchorage.risk,
            *(plate.fits and fits, bool(rods.pull or rods.in_shear or sizes.lug_width), placed.place, taught),
        )

    def _placed(self, choice: Choice, weld: float) -> _Placed | None:
        key = (choice, weld)
        if key not in self._placings:
            self._placings[key] = None
            if self.space.fits(choice) and (layout := self.space.layout(choice, weld)) is not None:
                sizes = self.space.draft(choice).but(weld=weld, **layout)
                stance = self._rough.stance(frame_of(sizes, self.space.pricing.grout))
                self._placings[key] = _Placed(sizes, stance, place_of_frame(stance.frame, choice))
        return self._placings[key]

    def _hoped(self, lesson: Lesson) -> float:
        return math.exp(-self.hope * lesson.doubt)

    def _plate(self, choice: Choice, placed: _Placed, taught: Taught) -> _Plate:
        (sizes, stance, _), lists, least, fits = placed, self.lists, placed.sizes.plate_thickness, True
        thickness, leg = self._needs(taught.plate, stance, least)
        if (weld := rounded_up(lists["weld"], leg)) != sizes.weld:  # which may move the anchors
            moved = self._placed(choice, weld)
            if moved and moved.stance is not stance:
                thickness, leg = self._needs(taught.plate, moved.stance, least)
                weld = max(weld, rounded_up(lists["weld"], leg))
            (sizes, stance, _), fits = moved or placed, bool(moved)
        stocked = rounded_up(lists["plate_thickness"], thickness)
        sizes = sizes.but(plate_thickness=stocked, weld=weld)
        short = 0.0
        for name in STIFFENER_SIZES.values() if sizes.stiffener_weld else ():
            needed = taught.plate.figures.get(name, 0.0) * self._hoped(taught.plate)
            sizes = sizes.but(**{name: rounded_up(lists[name], needed)})
            short += over(needed / getattr(sizes, name))
        bearing = stance.strain.bearing * taught.bearing.figures.get("bearing", 1.0) * self._hoped(taught.bearing)
        short += over(thickness / stocked) + over(leg / weld) + _NO_ROOM * (not fits)
        short += over(bearing) + _UNBALANCED * (bearing > LIMIT)
        risk = risk_of(bearing, taught.bearing.doubt, self.hope) + risk_of(leg / weld, 0.0, 0.0)
        if thickness > least:
            risk += risk_of(thickness / stocked, _BY_THICKNESS * taught.plate.doubt, self.hope)
        return _Plate(sizes, stance, thickness, short, risk, fits)

    def _needs(self, lesson: Lesson, stance: Stance, least: float) -> tuple[float, float]:
        """The thickness and the weld's leg."""
        (pressed, pulled, leg), seen, hoped = stance.strain[1:4], lesson.figures, self._hoped(lesson)
        if seen:
            pressed = carried(seen["pressed"], seen["rough pressed"], pressed)
            pulled = carried(seen["pulled"], seen["rough pulled"], pulled)
            leg = carried(seen["weld"], seen["rough weld"], leg) * (hoped if leg != seen["rough weld"] else 1.0)
        thickness = max(max(pressed, pulled) * math.pow(hoped, _BY_THICKNESS), least)
        stocked = rounded_up(self.lists["plate_thickness"], thickness)
        return thickness, max([leg, *[size for on, size in self.learning.least_welds.items() if on <= stocked]])

    def _anchors(self, rough: Rough, choice: Choice, plate: _Plate, taught: Taught) -> _Anchored | None:
        sizes, stance = plate[:2]
        cost = self.space.pricing.cost(sizes.but(embedment=0.0))
        stake = max(self.bound - cost, 0.0) if self.hope else 0.0
        anchoring, found = Anchoring(rough, self.learning, taught, stance, sizes, self.hope, stake), []
        for rods in self._rods(rough, choice, plate, taught):
            held = anchoring.best(rods, self._lugs(rough, sizes, rough.lug_gain(stance, rods.rod)))
            found.append(_Anchored(cost + held.score + rough.dear * rods.shortfall, plate, rods, held))
            if not held.wants_stronger_rods:
                break
        return min(found, key=lambda each: each.score, default=None)

    def _spared(self, rough: Rough, choice: Choice, best: _Anchored, taught: Taught) -> _Anchored:
        """A plate that is thicker than bending needs pries less, which may save more than it costs."""
        _, plate, rods, anchorage = best
        if not rods.pull:
            return best
        pulls = rough.tensions(plate.stance, rods.rod, plate.sizes.plate_thickness)
        short = (rods.shortfall + anchorage.shortfall - TOO_WEAK) / 2
        if short > 0 and short > over(pulls[2] / (rough.tensions(plate.stance, rods.rod, _RIGID)[2] or math.inf)):
            return best
        for thickness in (each for each in self.lists["plate_thickness"] if each > plate.sizes.plate_thickness):
            before, pulls = pulls, rough.tensions(plate.stance, rods.rod, thickness)
            sizes = plate.sizes.but(plate_thickness=thickness)
            if all(new >= _SPARED * old for new, old in zip(pulls, before, strict=True)):
                break
            if self.space.pricing.cost(sizes) >= min(best.score, self.bound):
                break
            self.count += _THICKER
            found = self._anchors(rough, choice, plate._replace(sizes=sizes, thickness=thickness), taught)
            best = found if found and found.score < best.score else best
        return best

    def _rods(self, rough: Rough, choice: Choice, plate: _Plate, taught: Taught) -> Iterator[Rods]:
        """In each grade that will do, the weakest first, or else in the one that comes nearest."""
        failed, is_met = [], False
        for grade in self.space.grades_for(choice):
            if rods := self._in_grade(rough, choice.but(anchor_grade=grade), plate, taught):
                if rods.shortfall:
                    failed.append(rods)
                else:
                    is_met = True
                    yield rods
        if failed and not is_met:
            yield min(failed, key=lambda rods: rods.shortfall)

    def _in_grade(self, rough: Rough, choice: Choice, plate: _Plate, taught: Taught) -> Rods | None:
        if (rod := rough.rod(choice.anchor, choice.anchor_grade)) is None:
            return None
        (sizes, stance), learning = plate[:2], self.learning
        on_steel, pull, peak = rough.tensions(stance, rod, sizes.plate_thickness)
        if seen := taught.plate.figures:
            hoped = self._hoped(taught.plate)
            on_steel = carried(seen["on_steel"], seen["rough on_steel"], on_steel) * hoped
            pull = carried(seen["on_concrete"], seen["rough on_concrete"], pull) * hoped
            peak = max(pull, carried(seen["peak"], seen["rough peak"], peak) * hoped)
        factor = best_known(learning.on_steel, choice.anchor, choice.anchor_grade, _ON_STEEL)
        worst = tension = factor * on_steel / rod.strength
        latest = learning.latest.get(choice.shear_path, {})
        lesson = taught.rods[choice.anchor_grade] or Lesson(latest, _OTHER_GRADE)
        if shear := lesson.figures.get("anchor_shear", 0.0):
            sheared, bending = rough.on_rod(choice, stance.frame, rod, sizes.plate_thickness)
            hoped = math.sqrt(self._hoped(lesson))
            shear, bending = shear * sheared * hoped, lesson.figures["anchor_bending"] * bending * hoped
            both = latest.get("anchor_combined", 0.0) * rough.on_steel(tension, shear)
            power, meanwhile = rough.bending_power(choice), lesson.figures["bent_tension"] * tension
            worst = max(tension, shear, both, (bending**power + meanwhile**power) ** (1 / power))
        fault = learning.fault(choice, lesson, sizes, stance, self.hope) if "faults" in lesson.figures else 0.0
        risk = risk_of(worst, taught.plate.doubt if worst == tension else lesson.doubt / 2, self.hope)
        return Rods(
            choice, rod, over(worst) + fault, risk + fault / _FAULT_DOUBT, peak, pull / (peak or 1), tension, shear
        )

    def _lugs(self, rough: Rough, sizes: Sizes, gain: float) -> Sequence[Lug]:
        """Those that fit under the plate, with the cost of making it as thick as they are."""
        if not sizes.lug_depth:
            return ()
        widths, thicknesses = self.lists["lug_width"], self.lists["lug_thickness"]
        widest = LIMIT * (sizes.plate_width if sizes.lug_shape == "plate" else min(sizes[:2]))
        rate = sizes.plate_mass / sizes.plate_thickness * self.space.stock.plate_cost
        return [
            lug._replace(cost=lug.cost + rate * thicker) if thicker > 0 else lug
            for lug in self.learning.lugs[sizes.lug_shape].to_suit(rough, sizes.lug_depth, gain)
            if widths[lug.width] <= widest
            for thicker in [thicknesses[lug.thickness] - sizes.plate_thickness]
        ]

    def _with(self, choice: Choice, sizes: Sizes, found: Anchorage) -> tuple[Choice, Sizes, bool]:
        """With whether the heads fit."""
        space, lists, fits = self.space, self.lists, True
        changes: dict[str, Any] = {"anchor_grade": lists["anchor_grade"][choice.anchor_grade], "embedment": found.depth}
        changes |= {"tension_reinforcement": found.tension_bars, "shear_reinforcement": found.shear_bars}
        if found.head:
            choice = choice.but(anchor_head=found.head)
            fits = (layout := space.layout(choice, sizes.weld)) is not None
            changes |= {"head_size": None, "head_thickness": None} | space.head(choice) | (layout or {})
        if lug := found.lug:
            choice = choice.but(lug_width=lug.width, lug_thickness=lug.thickness)
            changes |= {name: lists[name][getattr(choice, name)] for name in LUG}
            thickness = rounded_up(lists["plate_thickness"], max(sizes.plate_thickness, changes["lug_thickness"]))
            changes |= {"lug_weld": lug.weld, "plate_thickness": thickness}
        return choice, sizes.but(**changes), fits
