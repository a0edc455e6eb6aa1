"""What the checker says of a trial base under a few combinations: enough to steer a search, without a Result."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..checking.checker import context_for
from ..checking.depth import depth_can_matter, least_ordinary_depth
from ..checking.envelope import Envelope, Worst
from ..checking.guard import guard_of
from ..core.calc.steps import EVERY_NEED, Calc, NotChecked, Rating, Ratings
from ..core.model.base import Base
from ..core.model.loads import Load
from ..core.model.results import CHECK_TITLES, LIMIT, Result
from ..limit_states.anchorage.bars import REPLACES_BREAKOUT
from .choice import Choice
from .sizes import Sizes

PLATE = ("plate_compression", "plate_tension")

# Shortfalls that have no ratio, on the scale of a ratio's logarithm.
_GAP = 1.0
_NO_EQUILIBRIUM = 4.0  # it hides whatever else is wrong
_GREATEST_RATIO = 1e3
_MATTERS = 0.6


class Target(NamedTuple):
    """The greatest utilisation. A rule of detailing and the guard are no utilisations, so they need only be met."""

    ratio: float = 1.0
    waived: frozenset[str] = frozenset()  # checks that need only pass, since no size brings them down to it

    def of(self, check: str) -> float:
        return 1.0 if check in self.waived else self.ratio

    def is_met_by(self, result: Result) -> bool:
        return all((check.ratio or 0.0) <= self.of(name) * LIMIT for name, check in result.checks.items())


FULL = Target()


@dataclass(slots=True)
class Outcome:
    """The worst of every base and combination that has been added. Ratios are shares of the target."""

    ratios: dict[str, float] = field(default_factory=dict)
    gaps: dict[str, str] = field(default_factory=dict)
    clauses: dict[str, str] = field(default_factory=dict)
    governing: set[Load] = field(default_factory=set)  # the loads that come nearest to failing some check
    broken_rules: str = ""  # what the worst detailing says
    unguarded: dict[str, Rating] = field(default_factory=dict)  # the worst under load, before any guard or rule
    least_legs: dict[str, float] = field(default_factory=dict)  # of the welds, whatever the load
    tension_when_bent: float = 0.0  # the rod's ratio, under the load that bends it most
    guard_tension: float = 0.0  # in the worst anchor
    lug_reach: float = math.inf  # the depth that a lug bears over, in thicknesses
    balanced: bool = True
    thickness: float = 0.0  # that is needed

    def add(self, base: Base, loads: Sequence[Load], target: Target = FULL) -> None:
        envelope = _at_worst_depth(base)
        worst = envelope.worst(loads)
        self.gaps |= {name: why.text for name, (why, _) in worst.unchecked.items()}
        self.balanced &= worst.balanced
        ratios = self.ratios
        self.governing.update(
            loads[worst.sources[name][0]] for name, rating in worst.ratings.items() if rating.ratio > _MATTERS
        )
        rated = [(name, rating, target.of(name)) for name, rating in worst.ratings.items()]
        rules = envelope.rate_rules(worst.usage)
        for name, rating, most in (*rated, *((*rule, 1.0) for rule in rules.items())):
            if isinstance(rating, NotChecked):
                self.gaps[name] = rating.text
            elif rating.ratio / most > ratios.get(name, LIMIT if name == "detailing" else 0.0):
                ratios[name], self.clauses[name] = rating.ratio / most, rating.basis.clause
                if name == "detailing":
                    self.broken_rules = rating.basis.note
        for name, rating, most in rated:
            if name not in self.unguarded or rating.ratio / most > self.unguarded[name].ratio:
                self.unguarded[name] = Rating(rating.ratio / most, *rating[1:])
                if name == "anchor_bending":
                    self.tension_when_bent = _beside(worst, name, "anchor_tension") / most
        for name in ("weld", "lug_weld"):
            if isinstance(least := rules.get(name), Rating):
                self.least_legs[name] = max(self.least_legs.get(name, 0.0), least.ratio * getattr(base, name))
        if lug := envelope.first.lug:
            self.lug_reach = min(self.lug_reach, lug.rule.bearing_depth(_GREATEST_RATIO, 1.0))
        if guard := guard_of(envelope, worst):
            self.governing.add(loads[guard.load_index])
            self.guard_tension = max(self.guard_tension, guard.tension)
            ratios[guard.check] = max(ratios.get(guard.check, 0.0), guard.ratio)
        if (thickness := _thickness(envelope, worst, target)) is not None:
            self.thickness = max(self.thickness, thickness)
        else:
            self.balanced = False

    def worst(self, names: Iterable[str]) -> float:
        return max([self.ratios.get(name, 0.0) for name in names])

    def under_load(self, name: str) -> float:
        return self.unguarded[name].ratio if name in self.unguarded else 0.0

    def is_by_bars(self, name: str) -> bool:
        return name in self.unguarded and self.unguarded[name].basis.note == REPLACES_BREAKOUT

    def fails(self, *names: str) -> bool:
        return self.worst(names) > LIMIT

    @property
    def passes(self) -> bool:
        return not self.gaps and max(self.ratios.values()) <= LIMIT

    def shortfalls(self) -> dict[str, float]:
        """How far each check is from passing. Logarithms, so that they can be added."""
        short = {name: math.log(min(ratio, _GREATEST_RATIO)) for name, ratio in self.ratios.items() if ratio > LIMIT}
        if not self.balanced:
            short["bearing"] = short.get("bearing", 0.0) + _NO_EQUILIBRIUM
        return short | {name: _GAP for name in self.gaps if name not in short}


class Trial(NamedTuple):
    choice: Choice
    sizes: Sizes
    outcome: Outcome

    @property
    def shortfall(self) -> float:
        return sum(self.outcome.shortfalls().values())


def first_failure(base: Base, loads: Sequence[Load], target: Target = FULL) -> int | None:
    """The place of the first combination that is not passed (0 for the detailing), or None if all are."""
    envelope, worst = _at_worst_depth(base), Worst()
    route, allowed = envelope.route_for(loads), dict.fromkeys((*CHECK_TITLES, EVERY_NEED), target.ratio)
    for place, load in enumerate(loads):
        for view, result in envelope.rate(load, route, allowed):
            if not _passes(result.ratings, target):
                return place
            if result.loads_anchors or load.moment_major or load.moment_minor:
                worst.add(place, view, result)
    if (guard := guard_of(envelope, worst)) and guard.ratio > LIMIT:
        return guard.load_index
    return None if _passes(envelope.rate_rules(worst.usage), FULL) else 0


def worst_failure(base: Base, loads: Sequence[Load], target: Target = FULL) -> tuple[float, int] | None:
    """The greatest share of its target that a check reaches, and the place of its combination, if that is over 1."""
    envelope = _at_worst_depth(base)
    worst = envelope.worst(loads)
    found = [(rating.ratio / target.of(name), worst.sources[name][0]) for name, rating in worst.ratings.items()]
    found += [(math.inf, place) for _, place in worst.unchecked.values()]
    if guard := guard_of(envelope, worst):
        found.append((guard.ratio, guard.load_index))
    return max((each for each in found if each[0] > LIMIT), default=None)


def _beside(worst: Worst, governed: str, other: str) -> float:
    """The ratio of the other check, under the load that governs the first."""
    ratings = next(each.ratings for _, each in worst.results if each.ratings.get(governed) is worst.ratings[governed])
    return rating.ratio if isinstance(rating := ratings.get(other), Rating) else 0.0


def _thickness(envelope: Envelope, worst: Worst, target: Target) -> float | None:
    """For a flexible plate or a lower target an estimate, since the search tries the next thickness anyway."""
    ratio = max([worst.ratings[name].ratio / target.of(name) for name in PLATE if name in worst.ratings], default=0.0)
    by_ratio = envelope.base.plate_thickness * math.sqrt(ratio)
    if envelope.base.is_flexible:
        return by_ratio
    needed = envelope.first.plate.required_thickness(worst.ratings, worst.forces)
    if needed is None or target.ratio == 1:
        return needed
    return max(needed, by_ratio)


def _at_worst_depth(base: Base) -> Envelope:
    if depth_can_matter(base) and base.confinement is None:
        base = replace(base, pedestal_depth=least_ordinary_depth(context_for(Calc(), base)))
    return Envelope(Calc(), base)


def _passes(ratings: Ratings, target: Target) -> bool:
    return not any(
        isinstance(each, NotChecked) or each.ratio > target.of(name) * LIMIT for name, each in ratings.items()
    )
