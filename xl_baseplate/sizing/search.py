"""The cheapest sizes that pass the critical combinations of a few bases.

Rough rules forecast many choices, the checker rates the most promising, and each rating corrects the forecasts near it.
What effort is left goes on steps that need no forecast.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..core.errors import InputError
from . import exploring
from .choice import Choice
from .climbing import Climb
from .forecast import Forecaster
from .frontier import Frontier, Node
from .moves import bare
from .outcome import Outcome, Trial
from .sizes import Sizes
from .space import Space
from .stock import rounded_up
from .trimming import trimmed
from .watch import Watch


class _Round(NamedTuple):
    hope: float  # see `Forecaster`
    until: float  # the share of the effort
    survey: float = 0.0  # and the most of it that goes on a survey
    every_path: bool = False  # of shear, in that survey


_ROUNDS = (_Round(0.4, 0.13), _Round(1.0, 0.5, 0.22, True), _Round(2.0, 0.73, 0.06), _Round(5.0, 0.73))
_SOBER = _Round(0.2, 0.85)  # hope may have hidden a sure saving behind a greater one. The effort after it is a climb's
_ONE_ROUND, _FOR_ALL_ROUNDS = _Round(0.4, 1.0), 60  # ratings
_POLISH, _LEAP = 0.09, 0.06  # of the effort
_FORECAST = 0.1  # what one counts for, in ratings
_FLEXIBLE = 10  # and a rating by finite elements
_USUAL_LOADS = 3  # a rating under more counts for more
_BETWEEN_TRIALS, _BEFORE_A_LONG_SHOT = 14, 40  # forecasts
_NEWS = 0.98  # a design that costs this share of the last has other anchors tried on its plate at once
_DEARER = 1.25  # and until something passes, so has a candidate that costs this many times the last
_CLOSER = 0.95  # a trial has come closer if it has this share of the shortfall before it
_GIVE_UP = 30  # trials in a row that come no closer to passing
_UNCHECKED = 3  # what a trial counts for if a check is missing, since other sizes seldom mend that
_ON_ANCHORS = ("anchor_tension", "anchor_shear", "lug_bearing")
_SETTLING = 3  # trials


class Search:
    def __init__(
        self,
        space: Space,
        watch: Watch,
        hints: Sequence[Sizes] = (),
        from_scratch: bool = True,
        is_hurried: bool = False,
    ) -> None:
        """A search that `is_hurried` will have little effort to mend a dear first design, so it looks round first."""
        self.space, self.watch, self.cost = space, watch, space.pricing.cost
        self.best: Trial | None = None
        self.closest: Trial | None = None  # of those that do not pass
        self.refusal: InputError | None = None  # the last that the checker raised
        self._ratings = 0.0
        self._latest: tuple[Node, float] | None = None  # the last candidate that was tried, and its cost
        self._stalled, self._last_trial = 0, 0.0
        self._forecaster = Forecaster(space, watch)
        self._frontier = Frontier(self._forecaster, is_hurried)
        self._climb = Climb(space)
        self._hints = [*hints] if all(space.lists.values()) else []
        self._is_started = not (from_scratch and all(space.lists.values()))

    @property
    def spent(self) -> float:
        """In ratings of one base: a measure of time that is the same on every machine."""
        return self._ratings + _FORECAST * self._forecaster.count

    @property
    def bound(self) -> float:
        return self.cost(self.best.sizes) if self.best else math.inf

    def run(self, enough: float, limit: float) -> None:
        """Go on until nothing is worth trying, or `spent` reaches `enough` if something passes, or else `limit`."""
        while self._hints:
            self._try_hint(self._hints.pop(0))
        if not self._is_started and (self.best is None or enough > self.spent):
            self._is_started = True
            exploring.start(self._frontier)
        while self.best is None and self.spent < limit and self._stalled < _GIVE_UP and self._advance():
            pass
        start, left = self.spent, enough - self.spent
        for each in (*_ROUNDS, _SOBER) if left > _FOR_ALL_ROUNDS else (_ONE_ROUND,):
            if self.best and self.spent < start + each.until * left:
                self._open(each, self.best, left / _FORECAST)
                while self.spent < start + each.until * left and self._advance():
                    pass
        while left > _FOR_ALL_ROUNDS and self.best and self.spent < enough and (self._climbed() or self._advance()):
            pass

    def _climbed(self) -> bool:
        if (step := self._climb.step(self.bound)) and step[1] not in self._frontier.rated:
            self._try(None, *step)
        return step is not None

    def _open(self, plan: _Round, best: Trial, forecasts: float) -> None:
        """`forecasts` is the whole effort."""
        frontier = self._frontier
        frontier.begin_round(plan.hope)
        if plan.survey and best.outcome.worst(_ON_ANCHORS) and not best.sizes.stiffener_weld:
            is_sheared = any(best.choice.shear_path) or "anchor_shear" in best.outcome.ratios
            exploring.survey(frontier, best.choice, plan.every_path and is_sheared, plan.survey * forecasts)
            if not plan.every_path:
                exploring.polish(frontier, best.choice, _POLISH * forecasts)
            exploring.leap(frontier, _LEAP * forecasts)
        if plan is _SOBER and (node := self._node_of(best)):
            exploring.follow_up(frontier, node)

    def _try_hint(self, hint: Sizes) -> None:
        for choice in self.space.choices_like(hint):
            node, sizes = exploring.add(self._frontier, bare(choice)), self.space.sizes(choice, hint)
            if node and sizes:
                sizes = sizes.but(
                    plate_thickness=rounded_up(self.space.lists["plate_thickness"], sizes.plate_thickness)
                )
                if sizes not in self._frontier.rated and self.cost(sizes) < self.bound:
                    self._try(node, choice, sizes)

    def _advance(self) -> bool:
        """One trial, or one look round. False if neither is worth it."""
        frontier, since = self._frontier, self._forecaster.count - self._last_trial
        is_due = since >= (_BETWEEN_TRIALS if self.best else _BEFORE_A_LONG_SHOT) or not frontier.rated
        if not is_due and self.best is None and (node := frontier.candidate()):
            is_due = not node.forecast.shortfall
        if not is_due and exploring.look_round(frontier):
            return True
        if (node := frontier.candidate()) is None:
            return exploring.look_round(frontier)
        if frontier.is_hurried and not self.best and self._latest and node.forecast.cost > _DEARER * self._latest[1]:
            exploring.follow_up(frontier, self._latest[0])
            exploring.follow_up(frontier, node, afresh=True)
            self._latest = None
            return True
        before, self._latest = self.bound, (node, node.forecast.cost)
        self._try(node, node.forecast.choice, node.forecast.sizes)
        if self.bound < _NEWS * before < math.inf and self._forecaster.hope > _ROUNDS[0].hope:
            exploring.follow_up(frontier, node)
        self._last_trial = self._forecaster.count
        return True

    def _try(self, node: Node | None, choice: Choice, sizes: Sizes) -> None:
        frontier = self._frontier
        try:
            trial = Trial(choice, sizes, self._rate(sizes))
        except InputError as error:  # such as a plate whose corners overhang a round pier
            self.refusal, frontier.rated[sizes] = error, 1.0
            self._stalled += self.best is None
            frontier.learned(node)
            return
        self._forecaster.learning.learn(self._forecaster.rough, trial)
        frontier.rated[sizes] = trial.shortfall
        self._climb.note(trial, node is None)
        if trial.outcome.passes and (cost := self.cost(sizes)) < self.bound:
            if self.watch.objects_to(sizes, cost):
                self.closest, self._stalled = None, 0
                self._try(node, choice, sizes)
                return
            self.best = trial
            frontier.beat(cost)
            self.watch.narrow(trial.outcome)
        elif self.best is None:
            self._stalled += _UNCHECKED if trial.outcome.gaps and trial.outcome.balanced else 1
            if self.closest is None or trial.shortfall < self.closest.shortfall * _CLOSER:
                self._stalled = 0
            if self.closest is None or trial.shortfall < self.closest.shortfall:
                self.closest = trial
        frontier.learned(node)

    def finish(self) -> None:
        """Make sure that no one size of the best trial can be smaller."""
        self._frontier.drop_hope()
        for _ in range(_SETTLING):
            node = self._node_of(self.best)
            if not node or node.forecast.sizes in self._frontier.rated or node.forecast.cost >= self.bound:
                break
            if node.forecast.fits and not node.forecast.shortfall:
                self._try(node, node.forecast.choice, node.forecast.sizes)
        while self.best:
            lean = trimmed(self.space, self.best, lambda sizes: self._rate(sizes, must_pass=True))
            if not self.watch.objects_to(lean.sizes):
                self.best = lean
                return

    def reopen(self) -> None:
        """After more has come to be watched."""
        before, self.best, self.closest, self._stalled = self.best, None, None, 0
        self._frontier.forget_bound()
        if before:
            self._try(self._node_of(before), before.choice, before.sizes)

    def _node_of(self, trial: Trial | None) -> Node | None:
        choice = self.space.held(bare(trial.choice)) if trial else None
        return self._frontier.add(choice) if choice else None

    def _rate(self, sizes: Sizes, must_pass: bool = False) -> Outcome:
        """With `must_pass`, the other bases are left out once one has failed."""
        watch = self.watch
        if sizes in watch.outcomes:
            return watch.outcomes[sizes]
        outcome = Outcome()
        for brief, loads in watch.loads.items():
            bases = brief.bases(sizes)
            self._frontier.is_hurried |= bases[0].is_flexible  # the effort buys few analyses
            self._ratings += _FLEXIBLE if bases[0].is_flexible else max(1, (1 + len(loads)) / (1 + _USUAL_LOADS))
            for base in bases:
                outcome.add(base, loads, brief.target)
            if sizes in brief.confirmed and not brief.confirms(sizes) and outcome.passes:
                outcome.gaps["detailing"] = "the full check does not pass it"
            if must_pass and not outcome.passes:
                watch.put_first(brief)
                return outcome
        watch.outcomes[sizes] = outcome
        return outcome
