"""The lugs that may be strong enough, by scaling the ratios of those that have been rated."""

import math
from typing import NamedTuple

from ..core.model.results import LIMIT
from .lessons import over
from .outcome import Trial
from .rough import Rough
from .stock import rounded_up

LUG_CHECKS = ("lug_bearing", "lug_steel", "lug_weld", "lug_breakout")
_HOPE = 0.97  # on the ratios of a lug that has not been rated
_NO_NEARER = 0.01

Size = tuple[float, float, float]  # width, depth and thickness


class Lug(NamedTuple):
    cost: float
    shortfall: float
    width: int  # places in the stock
    thickness: int
    weld: float
    breakout: float  # in plain concrete


class Lugs:
    """Of one shape. How they do hardly depends on the rest of the base."""

    def __init__(self, shape: str) -> None:
        self.shape, self.trials = shape, 0
        self._factors: dict[Size, tuple[float, ...]] = {}  # on each rough ratio
        self._latest: tuple[float, ...] = (0.0,) * len(LUG_CHECKS)
        self._least_legs: dict[float, float] = {}  # by thickness
        self._reach = math.inf  # the depth that bears, in thicknesses
        self._suited: dict[tuple[float, float], list[Lug]] = {}

    def learn(self, rough: Rough, trial: Trial, gain: float) -> None:
        """`gain` is on the bearing's resistance."""
        _, sizes, outcome = trial
        assert sizes.lug_width and sizes.lug_depth and sizes.lug_thickness and sizes.lug_weld
        size, self._reach = (sizes.lug_width, sizes.lug_depth, sizes.lug_thickness), outcome.lug_reach
        bearing, steel, weld, breakout = map(outcome.under_load, LUG_CHECKS)
        seen = (bearing * gain, steel, weld * sizes.lug_weld, breakout)
        factors = [each / then for each, then in zip(seen, self._rough(rough, size), strict=True)]
        if outcome.is_by_bars("lug_breakout"):
            factors[-1] = self._factors.get(size, self._latest)[-1]
        self._factors[size] = self._latest = tuple(factors)
        self._least_legs[size[2]] = outcome.least_legs.get("lug_weld", 0.0)
        self._suited.clear()
        self.trials += 1

    def to_suit(self, rough: Rough, depth: float, gain: float) -> list[Lug]:
        """The thinnest in each width."""
        if (depth, gain) not in self._suited:
            widths = range(len(rough.space.lists["lug_width"]))
            self._suited[depth, gain] = [self._thinnest(rough, at, depth, gain) for at in widths]
        return self._suited[depth, gain]

    def _thinnest(self, rough: Rough, at: int, depth: float, gain: float) -> Lug:
        """If none will do, the thinnest of those that come nearest."""
        lists, found = rough.space.lists, []
        width, thicknesses = lists["lug_width"][at], lists["lug_thickness"]
        for thick, thickness in enumerate(thicknesses):
            bearing, steel, leg, breakout = self._ratios(rough, (width, depth, thickness))
            worst = max(bearing / gain, steel, leg / lists["lug_weld"][-1])
            found.append((over(worst), thick, leg, breakout))
            if worst <= LIMIT or (thick and found[-1][0] > found[-2][0] - _NO_NEARER):
                break
        shortfall, thick, leg, breakout = found[-1 if not found[-1][0] or len(found) == 1 else -2]
        least = [size for on, size in self._least_legs.items() if on <= thicknesses[thick]]
        leg = rounded_up(lists["lug_weld"], max([leg, *least]))
        cost = rough.space.pricing.of_lug(width * (1 + (self.shape == "cross")), depth, thicknesses[thick], leg)
        return Lug(cost, shortfall, at, thick, leg, breakout)

    def _ratios(self, rough: Rough, size: Size) -> list[float]:
        hope, factors = (1.0, self._factors[size]) if size in self._factors else (_HOPE, self._latest)
        return [hope * factor * each for factor, each in zip(factors, self._rough(rough, size), strict=True)]

    def _rough(self, rough: Rough, size: Size) -> tuple[float, float, float, float]:
        """For each of `LUG_CHECKS`, up to a factor."""
        (major, minor), (width, depth, thickness) = rough.sheared.shears, size
        lever, bears = rough.space.pricing.grout + depth / 2, min(depth, self._reach * thickness)
        flatwise, edgewise = 1.0, thickness / width
        if self.shape == "cross":
            flatwise, edgewise = 1 / (1 + min(8 * depth * lever / max(width - thickness, 1.0) ** 2, 1 / edgewise)), 1.0
        bearing = math.hypot(major, minor / edgewise) / (width * bears)
        steel = max(4 * (major + minor * edgewise) * lever * flatwise / thickness, rough.sheared.shear / 0.6)
        weld = max(
            math.hypot(facing * flatwise * lever / (thickness + 5) + 3 * other * lever / width, (facing + other) / 2)
            for facing, other in ((major, minor), (minor, major))[: 1 + (self.shape == "cross")]
        )
        return bearing, steel / (width * thickness), weld / width, rough.sheared.lug_edge(width, bears)
