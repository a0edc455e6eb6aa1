"""A building's bases in a few types, and what each number of types would cost."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from operator import mul
from typing import NamedTuple

from ..core.mapping import Mapper, one_by_one
from .batches import batches_of, halves
from .brief import Brief
from .designing import Attempt, design_near_target
from .drafting import Order, drafts
from .effort import EACH_ALONE, Effort
from .finishing import Finishing
from .merging import Merging, Type, hardest

STEPS_PER_BASE = 3  # of progress: first designs, mergers, final designs

_FEWEST_BATCHES = 12
_FAR_PAST = 3  # a merger that costs this many times what a type must save


class Option(NamedTuple):
    """One number of types. Masses are in kg."""

    types: int
    plate_mass: float
    steel_mass: float
    cost: float


class Grouping(NamedTuple):
    types: list[Type]  # cheapest first; `check_base` has passed each for every base that it serves
    options: list[Option]  # fewest types first
    unsolved: dict[Brief, Attempt]


def group(
    briefs: Sequence[Brief],
    most: int | None = None,
    progress: Callable[[], object] = lambda: None,
    mapper: Mapper = one_by_one,
) -> Grouping:
    """`most` types, or as few as can be if that is too few. With None, each must be worth its stock's `type_saving`."""
    if not briefs:
        return Grouping([], [], {})
    work = _Work(briefs, progress, mapper)
    batches = batches_of(briefs, max(_FEWEST_BATCHES, EACH_ALONE**2 // len(briefs), 2 * (most or 0)))
    plans = work.plans(work.first_plan(batches), most)
    chosen = _chosen(plans, most, work.saving)
    types = work.final_plan(chosen, most)
    types = sorted(_without_twins(types), key=lambda each: each.briefs[0].pricing.cost(each.sizes))
    work.advance_to(STEPS_PER_BASE)
    return Grouping(types, _options(plans, chosen, types), work.unsolved)


class _Work:
    def __init__(self, briefs: Sequence[Brief], progress: Callable[[], object], mapper: Mapper) -> None:
        self.mapper = mapper
        self.progress, self.count, self.steps = progress, len(briefs), 0
        self.saving = briefs[0].stock.type_saving / 100
        effort = self.effort = Effort(self.count)
        self.is_large = effort.is_large
        self.merging = Merging(effort.of_a_merger, effort.to_find_a_merger, effort.is_large, mapper)
        self.unsolved: dict[Brief, Attempt] = {}

    def advance_to(self, stage: float) -> None:
        self.advance(int(stage * self.count) - self.steps)

    def advance(self, steps: int) -> None:
        for _ in range(steps):
            self.steps += 1
            self.progress()

    def first_plan(self, batches: Sequence[Sequence[Brief]]) -> list[Type]:
        if self.is_large:
            return self._drafts_of(batches)
        types, briefs = [], [brief for batch in batches for brief in batch]
        attempts = self.mapper(partial(_alone, self.effort.usual), briefs)
        for brief, (attempt, learned) in zip(briefs, attempts, strict=True):
            vars(brief).update(vars(learned))
            types += self._types([brief], attempt)
            self.advance(1)
        return types

    def _drafts_of(self, batches: Sequence[Sequence[Brief]]) -> list[Type]:
        """One type for each batch that has one. Any other is halved."""
        effort, limit = self.effort, 6 * self.effort.usual
        orders = [Order(hardest(batch, True), effort.of_a_type(batch), limit, stage="sketch") for batch in batches]
        types, halved = [], list[Sequence[Brief]]()
        for batch, sizes in zip(batches, drafts(orders, self.mapper), strict=True):
            if sizes is None and len(batch) > 1:
                halved += halves(batch)
            else:
                types += self._types(batch, Attempt(sizes) if sizes else design_near_target(batch[0], effort.usual))
                self.advance(len(batch))
        return types + self._drafts_of(halved) if halved else types

    def plans(self, types: Sequence[Type], most: int | None) -> list[list[Type]]:
        """Each with fewer types than the one before."""
        plans = [[*types] if self.is_large else self.merging.sorted(types)]
        while True:
            is_few_enough = len(plans[-1]) <= (most or len(types))
            if fewer := self.merging.one_fewer(plans[-1]):
                plans.append(fewer)
                self.advance_to(2 - (len(fewer) - 1) / len(types))
                is_dear = _option(fewer).cost > _option(plans[-2]).cost * (1 + _FAR_PAST * self.saving)
                if is_dear and is_few_enough and self.is_large:
                    break  # the last mergers are the slowest, and nobody would choose them
            elif is_few_enough or math.isinf(self.merging.limit):
                break
            else:
                self.merging = Merging(self.merging.effort, math.inf, self.is_large, self.mapper)
        self.advance_to(2)
        return plans

    def final_plan(self, plan: Sequence[Type], most: int | None) -> list[Type]:
        finishing = Finishing(self.effort, self.merging, self.mapper, most)
        waiting, types = finishing.proved(plan), list[Type]()
        while waiting:
            draft = waiting.pop(0)
            for briefs, attempt in finishing.finished(draft, [*types, *waiting]):
                types += self._types(briefs, attempt)
                self.advance(len(briefs))
        return types

    def _types(self, briefs: Sequence[Brief], attempt: Attempt) -> list[Type]:
        if attempt.sizes is None:
            self.unsolved[briefs[0]] = attempt
            return []
        return [Type(attempt.sizes, tuple(briefs))]


def _alone(effort: int, brief: Brief) -> tuple[Attempt, Brief]:
    """With the brief, which has learned what governs it, and may be a copy."""
    return design_near_target(brief, effort), brief


def _chosen(plans: Sequence[list[Type]], most: int | None, saving: float) -> list[Type]:
    if most is None:
        return min(reversed(plans), key=lambda plan: _option(plan).cost * (1 + saving) ** len(plan))
    allowed = [plan for plan in reversed(plans) if len(plan) <= most]
    return min(allowed, key=lambda plan: _option(plan).cost, default=plans[-1])


def _without_twins(types: Sequence[Type]) -> list[Type]:
    """Types whose steelwork has come out the same are one."""
    joined: dict[object, Type] = {}
    for each in types:
        key = (each.briefs[0].make, each.sizes)
        joined[key] = Type(each.sizes, joined[key].briefs + each.briefs) if key in joined else each
    return [*joined.values()]


def _options(plans: Sequence[list[Type]], chosen: list[Type], final: list[Type]) -> list[Option]:
    """Drafts lack the last rules and checks, so each is scaled by what those did to the one that was finished."""
    if not final:
        return []
    finished = _option(final)
    draft = _option(next((plan for plan in plans if len(plan) == len(final)), chosen))
    scales = [after / before if before else 1.0 for after, before in zip(finished[1:], draft[1:], strict=True)]
    options = {len(plan): Option(len(plan), *map(mul, _option(plan)[1:], scales)) for plan in plans}
    return sorted((options | {len(final): finished}).values())


def _option(plan: Sequence[Type]) -> Option:
    return Option(
        len(plan),
        sum(each.sizes.plate_mass * len(each.briefs) for each in plan),
        sum(brief.pricing.steel_mass(each.sizes) for each in plan for brief in each.briefs),
        sum(each.cost for each in plan),
    )
