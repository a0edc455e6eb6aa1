"""The choices that have a forecast: which to look round next, and which is most worth a trial.

Choices of one kind differ only in the plate's length and width, and kinds of one arrangement have the same fittings. A
choice is looked round sooner the nearer it is to the best of its kind, that kind to the best of its arrangement, and
that arrangement to the best design. Each counts for less than the one before, since more may yet be gained there.
"""

import heapq
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from .choice import Choice
from .forecast import Forecast, Forecaster
from .moves import is_square
from .sizes import Sizes

# A merit is the logarithm of a cost. A shortfall adds a step to it and a slope, both greater until something passes.
_STEP, _SLOPE, _FIRST_STEP, _FIRST_SLOPE = 0.02, 2.5, 1.0, 6.0
# A look round is ranked by how far behind it is at each level, and by what has been spent there already.
_BY_PLATE, _BY_KIND, _BY_ARRANGEMENT, _TO_SWITCH = 4.0, 0.3, 0.12, 1.0
_PER_FORECAST, _PER_IDLE_STEP, _TOO_FAR_BEHIND = 0.0002, 0.025, 0.15
_NOT_FIRST = 0.12  # other kinds are tried mostly from the best of an arrangement
_STEPPING_STONE = 0.005  # a sound plate that is dearer than the best design by more leads nowhere
_FAR_SHORT = 0.15  # other anchors are tried before other plates
_OF_A_NEW_KIND, _OF_A_KNOWN_KIND = 0.8, 0.97  # the least that its plate may cost, as a share of the cheapest yet
_LEAST_SAVING, _LEAST_PROMISE = 0.002, 7.5  # a share of the cost, and minus the logarithm of the share to expect
_PER_LETDOWN = 0.2  # how the odds of a pass fall with each failure in a row of the same fittings
_UNLIKELY = 0.4  # how the odds of a pass fall with the square of the risk

Arrangement = tuple[int, ...]


@dataclass(slots=True, eq=False)
class Node:
    choice: Choice
    kind: "Kind"
    forecast: Forecast
    merit: float = math.inf
    seen: int = -1  # how many trials there had been when its forecast was last known to hold
    round: int = -1
    is_stepped: bool = False  # whether other plates have been tried from it
    is_switched: bool = False  # and other kinds


@dataclass(slots=True, eq=False)
class Kind:
    arrangement: Arrangement
    least: float  # see `Space.least_cost`
    nodes: list[Node] = field(default_factory=list)
    idle_steps: int = 0  # since one found a better plate
    lead: Node = field(init=False)
    next: Node | None = None  # the best that has not been stepped from

    def review(self) -> None:
        self.lead = min(self.nodes, key=_merit)
        self.next = min([node for node in self.nodes if not node.is_stepped], key=_merit, default=None)


class Turn(NamedTuple):
    node: Node
    is_step: bool
    first: Node  # the best of its arrangement


class Frontier:
    def __init__(self, forecaster: Forecaster, is_hurried: bool) -> None:
        """See `Search`."""
        self.forecaster, self.space, self.is_hurried = forecaster, forecaster.space, is_hurried
        self.bound = math.inf  # the cost to beat
        self.rated: dict[Sizes, float] = {}  # with their shortfalls
        self.nodes: dict[Choice, Node | None] = {}
        self._kinds: dict[object, Kind] = {}
        self._candidates: dict[Arrangement, list[tuple[float, int, Node, Forecast]]] = {}
        self._letdowns = Counter[Arrangement]()
        self._least_plate = 0.0  # of any forecast
        self._least_for_shear: dict[Arrangement, float] = {}
        self._spent = Counter[Arrangement]()
        self._order, self._trials, self._round = count(), 0, 0

    def leads(self) -> Iterator[Node]:
        return (kind.lead for kind in self._kinds.values())

    def begin_round(self, hope: float) -> None:
        """Every choice may be looked round again, with this much hope."""
        self.forecaster.hope, self._round = hope, self._round + 1
        self._spent.clear()
        self._least_for_shear.clear()
        for kind in self._kinds.values():
            kind.idle_steps = 0
            for node in kind.nodes:
                node.is_stepped = node.is_switched = False
        self.beat(self.bound)

    def drop_hope(self) -> None:
        self.forecaster.hope, self._round = 0.0, self._round + 1

    def beat(self, cost: float) -> None:
        self.bound = self.forecaster.bound = cost
        self._candidates.clear()
        self._least_plate = min((node.forecast.plate_cost for node in self.nodes.values() if node), default=0.0)
        for kind in self._kinds.values():
            for node in kind.nodes:
                node.merit = self._merit_of(node.forecast)
                self._offer(node)
            kind.review()

    def learned(self, node: Node | None) -> None:
        """After a trial of this choice."""
        self._trials += 1
        if node:
            is_letdown = self.bound < math.inf and self.rated.get(node.forecast.sizes)
            self._letdowns[node.kind.arrangement] = self._letdowns[node.kind.arrangement] + 1 if is_letdown else 0
            before, node.round = node.merit, -1
            self._refresh(node)
            node.is_stepped &= node.merit > before - 0.01
            node.is_switched &= abs(node.merit - before) < 0.05
            node.kind.review()

    def may_be_cheaper(self, choice: Choice) -> bool:
        whole, rest = self.space.least_cost(choice)
        return max(whole, rest + _OF_A_NEW_KIND * self._least_besides(choice.arrangement)) < self.bound

    def _least_besides(self, arrangement: Arrangement) -> float:
        return self._least_plate + self._least_for_shear.get(arrangement, 0.0)

    def add(self, choice: Choice, forecast: Forecast | None = None) -> Node | None:
        """None if it does not fit, or cannot be the cheapest."""
        if choice in self.nodes:
            if node := self.nodes[choice]:
                self._refresh(node)
            return node
        self.nodes[choice] = None
        if not (self.may_be_cheaper(choice) and self.space.fits(choice)):
            return None
        if (forecast := forecast or self.forecaster.of(choice)) is None:
            return None
        if (key := (choice[2:], is_square(self.space, choice))) not in self._kinds:
            self._kinds[key] = Kind(choice.arrangement, self.space.least_cost(choice)[1])
        node = self.nodes[choice] = Node(choice, self._kinds[key], forecast)
        node.kind.nodes.append(node)
        self._take(node, forecast)
        return node

    def forget_bound(self) -> None:
        """The best design has failed. What failed before still fails, so only what passed may be tried again."""
        self.bound = math.inf
        self.rated = {sizes: short for sizes, short in self.rated.items() if short}
        self.nodes = {choice: node for choice, node in self.nodes.items() if node}
        self.begin_round(0.0)

    def _refresh(self, node: Node) -> bool:
        """Whether it has had a new forecast."""
        if node.round == self._round:
            if node.seen == self._trials:
                return False
            node.seen = self._trials
            if node.forecast.sizes not in self.rated and self.forecaster.is_current(node.forecast):
                return False
        self._take(node, self.forecaster.of(node.choice) or node.forecast)
        return True

    def _take(self, node: Node, forecast: Forecast) -> None:
        if self.rated.get(forecast.sizes) and not forecast.shortfall:
            forecast = forecast._replace(shortfall=self.rated[forecast.sizes])
        before, kind, least = node.merit, node.kind, self._least_for_shear
        node.forecast, node.seen, node.round, node.merit = forecast, self._trials, self._round, self._merit_of(forecast)
        self._least_plate = min(self._least_plate, forecast.plate_cost)
        least[kind.arrangement] = min(least.get(kind.arrangement, math.inf), forecast.shear_cost)
        self._spent[kind.arrangement] += 1
        if node.merit > before or len(kind.nodes) == 1:
            kind.review()
        else:
            kind.lead = node if node.merit < kind.lead.merit else kind.lead
            if not node.is_stepped and (kind.next is None or node.merit < kind.next.merit):
                kind.next = node
        self._offer(node)

    def _merit_of(self, forecast: Forecast) -> float:
        """Of the cost to expect of the best design, once this one has had its trial."""
        cost, short = forecast.smooth_cost, forecast.shortfall
        if self.bound == math.inf:
            return math.log(cost) + (short and _FIRST_STEP + _FIRST_SLOPE * short)
        if cost < self.bound:
            cost = self.bound - (self.bound - cost) * math.exp(-forecast.risk)
        return math.log(cost) + (short and _STEP + _SLOPE * short)

    def _offer(self, node: Node) -> None:
        """Trials rank by the saving to expect of them, or until something passes, by their merit."""
        forecast, rank = node.forecast, node.merit
        if self.bound < math.inf:
            if (saving := 1 - forecast.cost / self.bound) < _LEAST_SAVING:
                return
            if (
                rank := forecast.risk * (1 + _UNLIKELY * forecast.risk) - math.log(saving)
            ) > _LEAST_PROMISE + self.forecaster.hope**2 / 2:
                return
        if forecast.fits and forecast.sizes not in self.rated:
            heapq.heappush(
                self._candidates.setdefault(node.kind.arrangement, []), (rank, next(self._order), node, forecast)
            )

    def candidate(self) -> Node | None:
        """The most promising of those that are worth a trial."""
        heaps, letdowns = self._candidates, self._letdowns
        while ranks := [(heap[0][0] + _PER_LETDOWN * letdowns[name], name) for name, heap in heaps.items() if heap]:
            entry = _, _, node, forecast = heapq.heappop(candidates := heaps[min(ranks)[1]])
            if node.forecast is forecast and not self._refresh(node) and forecast.sizes not in self.rated:
                heapq.heappush(candidates, entry)
                return node
        return None

    def turn(self) -> Turn | None:
        """None if nothing is worth a look round."""
        while (turn := self._choose()) and any(map(self._refresh, (turn.first, turn.node.kind.lead, turn.node))):
            pass
        return turn

    def _choose(self) -> Turn | None:
        firsts: dict[Arrangement, Node] = {}
        for kind in self._kinds.values():
            if kind.lead.merit < firsts.setdefault(kind.arrangement, kind.lead).merit:
                firsts[kind.arrangement] = kind.lead
        is_bounded = self.bound < math.inf
        best = math.log(self.bound) if is_bounded else min(map(_merit, firsts.values()), default=0.0)
        standings = {
            name: (
                first,
                _BY_ARRANGEMENT * math.log1p(max(first.merit - best, 0.0)) + _PER_FORECAST * self._spent[name],
                self.bound - _OF_A_KNOWN_KIND * self._least_besides(name),
            )
            for name, first in firsts.items()
        }
        far_short = 0.0 if self.is_hurried and not is_bounded else _FAR_SHORT
        least, turn = _TOO_FAR_BEHIND if is_bounded else math.inf, None
        for kind in self._kinds.values():
            (first, rank, dearest), lead, node = standings[kind.arrangement], kind.lead, kind.next
            rank += _BY_KIND * (behind := lead.merit - first.merit)
            if rank >= least or (kind.least >= dearest and lead is not first):
                continue
            if node and (node is lead or node.merit < best + _STEPPING_STONE or node.forecast.shortfall):
                step = rank + _BY_PLATE * (node.merit - lead.merit) + _PER_IDLE_STEP * kind.idle_steps
                least, turn = (step, Turn(node, True, first)) if step < least else (least, turn)
            may_switch = not lead.is_switched and (lead.is_stepped or lead.forecast.shortfall > far_short)
            if may_switch and (switch := rank + _TO_SWITCH * behind + _NOT_FIRST * (lead is not first)) <= least:
                least, turn = switch, Turn(lead, False, first)
        return turn


def _merit(node: Node) -> float:
    return node.merit
