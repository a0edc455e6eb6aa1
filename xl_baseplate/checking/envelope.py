"""Every load in its worst direction.

A load keeps its signs until it gets here. Reversing a moment is the same as mirroring the base, so the envelope rates
the load, made positive, on each mirror image of the base that differs from the others: one, if the base is symmetric.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from heapq import nlargest
from operator import add, mul, sub
from typing import Any

from ..core.calc.steps import Calc, Need, NotChecked, Rating, Ratings
from ..core.errors import InputError
from ..core.mechanics.forces import Actions, Forces
from ..core.model.base import Base
from ..core.model.findings import Requirement
from ..core.model.loads import Components, Load
from ..core.model.measured import symbol_of
from ..core.model.results import CHECK_TITLES, LIMIT
from ..limit_states.anchorage.group import SHEAR_CHECKS, TENSION_CHECKS
from ..limit_states.blanks import details_for
from ..limit_states.context import CheckContext
from ..limit_states.weld_ledge import LARGEST_FILLET
from .checker import Checker, LoadResult, Usage, context_for
from .flexible import FlexibleChecker
from .images import FIRST, Route, Shaking, View, as_seen, views_of
from .requirements import WELDS
from .routes import OF_A_ROUTE, all_lacking, along_routes, rate_shaken, tension_routes
from .shaken_loads import as_rated

_CONCRETE = {*TENSION_CHECKS, *SHEAR_CHECKS, "concrete_combined", "lug_bearing", "lug_breakout"}
_ANCHORAGE = {*_CONCRETE, "anchor_tension", "anchor_shear", "anchor_combined", "ductility"}
_TIE = 1 + 1e-9  # a spreadsheet keeps 15 digits of a load, and the rest must not pick the governing combination
_FEW = 8  # so few loads are rated sooner than their ceilings are set up
_NOT_A_NUMBER = NotChecked("its ratio is not a number", "check the inputs")


Source = tuple[int, View]  # the place of a load, and the image that it was rated on


def checker_for(context: CheckContext) -> Checker:
    return FlexibleChecker(context) if context.base.is_flexible else Checker(context)


def made_positive(load: Load) -> Components:
    """A billionth of the largest action, or under a millinewton, is an analysis program's rounding, and is dropped."""
    _, axial, shear_x, shear_y, moment_x, moment_y, torsion, _ = load
    shear_x, shear_y, torsion = abs(shear_x), abs(shear_y), abs(torsion)
    moment_x, moment_y = abs(moment_x), abs(moment_y)
    force = 1e-3 + 1e-9 * (abs(axial) + shear_x + shear_y + (moment_x + moment_y + torsion) / 1e3)
    if not math.isfinite(force):
        raise InputError(f"Combination {load.combination} holds a load that is not a number.", "axial")
    moment = 1e3 * force
    return (
        axial if abs(axial) > force else 0.0,
        shear_x if shear_x > force else 0.0,
        shear_y if shear_y > force else 0.0,
        moment_x if moment_x > moment else 0.0,
        moment_y if moment_y > moment else 0.0,
        torsion if torsion > moment else 0.0,
    )


def by_size(load: Load) -> Load:
    """The one of a load's mirror images that stands for them all."""
    signs = [1, *(-1 if action < 0 else 1 for action in load.actions[1:])]
    parts: dict[str, Any] = {
        name: tuple(map(mul, signs, part))
        for name in ("earthquake_part", "vertical_part", "sustained_part")
        if (part := getattr(load.situation, name))
    }
    situation = load.situation._replace(earthquake=load.holds_earthquake, **parts)
    return Load.of(load.combination, made_positive(load), situation)


def _likely_to_govern(base: Base, loads: Sequence[Load]) -> Iterable[int]:
    """The places of the loads that pull hardest, and of those that press hardest. It is only a guess."""
    length, width, axials = base.plate_length, base.plate_width, [load.axial for load in loads]
    couples = [3 * (abs(load.moment_major) / length + abs(load.moment_minor) / width) for load in loads]
    pulls, pushes = [*map(sub, couples, axials)], [*map(add, couples, axials)]
    places = range(len(loads))
    return dict.fromkeys(nlargest(3, places, pulls.__getitem__) + nlargest(2, places, pushes.__getitem__))


@dataclass(slots=True)
class Worst:
    """Load results folded together. Of two that tie, the first is kept."""

    route: Route = "none"  # of the anchors' tension in an earthquake
    ratings: dict[str, Rating] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    unchecked: dict[str, tuple[NotChecked, int]] = field(default_factory=dict)
    needs: dict[Need, float] = field(default_factory=dict)
    results: list[tuple[int, LoadResult]] = field(default_factory=list)
    reached: dict[str, float] = field(default_factory=dict)  # see `Ratings`
    shakings: list[tuple[int, Shaking]] = field(default_factory=list)  # under seismic=yes
    _to_beat: dict[str, float] = field(default_factory=dict.fromkeys(CHECK_TITLES, -1.0).copy)

    def add(self, index: int, view: View, result: LoadResult) -> None:
        to_beat, reached, ratings = self._to_beat, self.reached, result.ratings
        for name, rating in ratings.items():
            if type(rating) is not Rating:
                assert isinstance(rating, NotChecked)
                first, place = self.unchecked.setdefault(name, (rating, index))
                if name == "ductility" and rating != first:  # one load may lack one route, and the next the other
                    self.unchecked[name] = all_lacking([first, rating]), place
            elif (ratio := rating[0]) > to_beat[name]:
                self.ratings[name], self.sources[name], to_beat[name] = rating, (index, view), ratio * _TIE
                if ratio / _TIE >= reached.get(name, 0.0):
                    reached[name] = ratio / _TIE
            elif ratio != ratio:
                self.unchecked.setdefault(name, (_NOT_A_NUMBER, index))
        for need, amount in ratings.needs:
            if amount > self.needs.get(need, -math.inf):
                self.needs[need] = amount
                reached[need.wording] = max(amount, reached.get(need.wording, amount))
                if need.field in WELDS and amount <= LARGEST_FILLET:  # the ratio of a blank weld is the leg needed
                    reached[need.field] = max(amount / _TIE, reached.get(need.field, 0.0))
        self.results.append((index, result))
        if view is not FIRST and view.shaking is not FIRST.shaking:
            self.shakings.append((index, view.shaking))

    def shortfall(self, names: set[str]) -> tuple[bool, bool, float]:
        """For putting in order: a failure is worse than what is not checked, which is worse than a pass."""
        ratio = max([self.ratings[name].ratio for name in names & self.ratings.keys()], default=0.0)
        return ratio > LIMIT, not names.isdisjoint(self.unchecked), ratio

    @property
    def forces(self) -> list[Forces]:
        return [result.forces for _, result in self.results if result.forces and result.sizes_plate]

    @property
    def balanced(self) -> bool:
        return all(result.forces or (result.is_amplified and not result.ratings) for _, result in self.results)

    @property
    def usage(self) -> Usage:
        loading = [result for _, result in self.results if result.loads_anchors]
        pulling = [result for result in loading if (on := result.forces) and (on.tension or on.also_on_concrete)]
        sheared = any("anchor_shear" in result.ratings for result in loading)
        return Usage(bool(pulling), bool(loading), any(result.shear_path == "lug" for result in pulling), sheared)


class Envelope:
    def __init__(self, calc: Calc, base: Base, named: dict[str, float] | None = None) -> None:
        """`named` holds the inputs that another envelope has already put on the same calc sheet."""
        self.calc, self.base, self.views = calc, base, views_of(calc, base)
        self.first = checker_for(context_for(calc, as_seen(base, FIRST), named))
        self._checkers = {FIRST: self.first}
        self._is_plain = len(self.views) == 1 and not base.settings.seismic

    def checker(self, view: View) -> Checker:
        if view not in self._checkers and view.shaking != (alike := Shaking(view.shaking.level)):
            self._checkers[view] = self.checker(view._replace(shaking=alike))
        elif view not in self._checkers:
            first, context = (
                self.first.context,
                context_for(self.calc, as_seen(self.base, view), self.first.context.named),
            )
            # What is said of a base, and the inputs of its calc sheet, are the same in every image.
            context.advice, context.assumptions = first.advice, first.assumptions
            context.not_applicable = first.not_applicable
            context.slight_earthquake = view.shaking.level == "slight"
            self._checkers[view] = checker_for(context)
        return self._checkers[view]

    def rate(
        self, load: Load, route: Route, reached: Mapping[str, float] | None = None
    ) -> list[tuple[View, LoadResult]]:
        """With `reached`, a rating that is proved to be less than that of its check may be left out."""
        if self._is_plain and load.situation.serves == "all":
            return [(FIRST, self.first.rate(Actions(*made_positive(load), load.situation.sustained_part), reached))]
        if not self.base.settings.seismic:
            return self._on_each_image(load, None, reached)
        if not load.holds_earthquake:
            return self._on_each_image(load, Shaking("none"), reached)
        return [*rate_shaken(self.base, load, route, self._on_each_image)]

    def rate_on(self, view: View, load: Load, actions: Actions) -> LoadResult:
        """`actions` are those of the load as this view rates it."""
        checker = self.checker(view)
        result = checker.rate_anchorage(actions) if view.shaking.amplified else checker.rate(actions)
        return along_routes(self.base, load, view.shaking, result) if self.base.settings.seismic else result

    def _on_each_image(
        self, load: Load, shaking: Shaking | None, reached: Mapping[str, float] | None = None
    ) -> list[tuple[View, LoadResult]]:
        rated = as_rated(self.base, load, shaking) if shaking else load
        situation, results = load.situation, []
        actions = Actions(*made_positive(rated), situation.sustained_part)
        serves = situation.serves
        for view in self.views:
            if serves == "concrete":
                view = view._replace(by_lrfd=True)
            if shaking:
                view = view._replace(shaking=shaking)
            if shaking and shaking.level != "none":
                result = self.rate_on(view, load, actions)
            else:
                result = (self.first if view is self.views[0] else self.checker(view)).rate(actions, reached)
            if serves != "all" and not result.is_amplified:
                for name in (
                    result.ratings.keys() & _CONCRETE if serves == "steel" else result.ratings.keys() - _ANCHORAGE
                ):
                    del result.ratings[name]
            if serves == "steel":
                result = result._replace(on_plate=None)  # so that the guard on the concrete passes it over
            elif serves == "concrete":
                result = result._replace(sizes_plate=False)
            results.append((view, result))
        return results

    def worst(self, loads: Sequence[Load], *, rate_all: bool = False) -> Worst:
        """One route serves every load: the first that passes, or else the one that comes nearest.

        Unless `rate_all`, the results of single loads may lack the ratings that are proved not to govern.
        """
        tried = []
        for route in tension_routes(self.base, loads):
            tried.append(worst := self._folded(loads, route, rate_all))
            if not self.base.settings.seismic or not any(worst.shortfall(OF_A_ROUTE)[:2]):
                return worst
        return min(tried, key=lambda worst: worst.shortfall(OF_A_ROUTE))

    def route_for(self, loads: Sequence[Load]) -> Route:
        """The one that `worst` takes. The loads are rated only if there is a choice."""
        first, *others = tension_routes(self.base, loads)
        return self.worst(loads).route if others else first

    def _folded(self, loads: Sequence[Load], route: Route, rate_all: bool) -> Worst:
        """A few loads are rated ahead, so that the rest have much to beat. All are folded in their own order."""
        worst, ahead = Worst(route), {}
        reached = None if rate_all or self.calc.recording or len(loads) <= _FEW else worst.reached
        if reached is not None and not self.base.is_flexible:
            so_far = Worst(reached=reached)
            for index in _likely_to_govern(self.base, loads):
                ahead[index] = self.rate(loads[index], route, reached)
                for view, result in ahead[index]:
                    so_far.add(index, view, result)
        for index, load in enumerate(loads):
            for view, result in ahead.get(index) or self.rate(load, route, reached):
                worst.add(index, view, result)
        return worst

    def rate_rules(self, usage: Usage, requirements: Iterable[Requirement] = ()) -> Ratings:
        """With the requirements typed in, since a weld that must be large may leave no room for a washer."""
        context = self.first.context
        typed: dict[str, Any] = {
            each.field: self.calc.given(
                f"{symbol_of(Base, each.field)}_req",
                each.value,
                each.quantity,
                f"{each.field.replace('_', ' ').capitalize()}, to specify",
            )
            for each in requirements
            if each.value is not None and getattr(context.base, each.field, 0) is None
        }
        if typed:
            context.assumptions.pop(context.details.statement, None)  # a thicker washer may now be required
            context = replace(context, base=replace(context.base, **typed))
            context.details = details_for(context)
        return self.first.rate_rules(context, usage)
