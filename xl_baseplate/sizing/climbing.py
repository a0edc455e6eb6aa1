"""From the trials that came nearest to passing, and from the best, one size at a time by the checker alone.

The rough rules are blind in places, and there every forecast of a cheaper design fails by a few per cent.
"""

import heapq
import math
from collections.abc import Iterator
from itertools import count
from typing import Any

from .choice import Choice
from .outcome import PLATE, Outcome, Trial
from .sizes import REINFORCEMENT, Sizes
from .space import Space
from .stock import place_of, rounded_up

_FAR, _NEARER = 0.1, 0.002  # a shortfall that small steps will not cure, and the least that a step must take off one
_BY_COST = 0.03  # the shortfall that an e-fold of the cost counts for
_WORTH_IT = 0.99  # of the cost to beat
_PLATES = ((1, 0), (0, 1), (2, 2), (-1, 0), (0, -1), (3, 0), (0, 3))
_ON_STEEL = ("anchor_tension", "anchor_shear", "anchor_combined", "anchor_bending")
_CURES = {
    "anchor": (*_ON_STEEL, "pullout", "breakout_shear", "concrete_combined"),
    "anchor_grade": _ON_STEEL,
    "anchor_head": ("pullout", "blowout", "concrete_combined"),
    "welded_washers": (*_ON_STEEL[1:], "breakout_shear", "concrete_combined"),
}

Step = tuple[Choice, Sizes]


class Climb:
    def __init__(self, space: Space) -> None:
        self.space, self._order = space, count()
        self._starts: list[tuple[float, int, float, float, Iterator[Step]]] = []
        self._left = 0.0  # the shortfall of the trial that the last step was taken from

    def note(self, trial: Trial, is_step: bool) -> None:
        """What a thicker plate or a larger weld cures counts as a cost, and not as a shortfall."""
        (choice, sizes, outcome), lists = trial, self.space.lists
        short = sum(each for name, each in outcome.shortfalls().items() if name not in (*PLATE, "weld"))
        if short < (self._left - _NEARER if is_step and short else _FAR):
            thickness = max(sizes.plate_thickness, outcome.thickness * outcome.fails(*PLATE))
            weld = rounded_up(lists["weld"], sizes.weld * max(outcome.worst(["weld"]), 1.0))
            sizes = sizes.but(plate_thickness=rounded_up(lists["plate_thickness"], thickness), weld=weld)
            cost, steps = self.space.pricing.cost(sizes), self._steps(choice, sizes, outcome, 1 if short else -1)
            heapq.heappush(self._starts, (short + _BY_COST * math.log(cost), next(self._order), cost, short, steps))

    def step(self, bound: float) -> Step | None:
        """None if nothing that costs less than `bound` is left."""
        while self._starts:
            rank, order, cost, self._left, steps = heapq.heappop(self._starts)
            for step in steps if cost <= bound else ():
                if self.space.pricing.cost(step[1]) < _WORTH_IT * bound:
                    heapq.heappush(self._starts, (rank + _NEARER, order, cost, self._left, steps))
                    return step
        return None

    def _steps(self, choice: Choice, sizes: Sizes, outcome: Outcome, way: int) -> Iterator[Step]:
        """Up from a trial that falls short, and down from one that does not."""
        space, others = self.space, [choice, choice.but(placing=0)]
        for name, checks in _CURES.items():
            if way < 0 or outcome.fails(*checks):
                others.append(choice.but(**{name: getattr(choice, name) + way}))
        others += [choice.but(**{name: 0}) for name in (*REINFORCEMENT, "lug_shape") if way < 0]
        others += [choice.on_plate(choice[0] + way * longer, choice[1] + way * wider) for longer, wider in _PLATES]
        for other in filter(None, map(space.held, others)):
            if other.anchor > choice.anchor and not space.fits(other, sizes):
                other = min(space.enlarged(other, sizes), key=space.least_cost, default=other)
            if found := space.sizes(other, sizes):
                yield other, found
        for name in ("plate_thickness", "embedment", *(name for name in REINFORCEMENT if getattr(sizes, name))):
            options = space.options(name, choice)
            if 0 <= (place := place_of(options, getattr(sizes, name)) + way) < len(options):
                change: dict[str, Any] = {name: options[place]}
                yield choice, sizes.but(**change)
