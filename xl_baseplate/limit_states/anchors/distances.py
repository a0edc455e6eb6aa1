"""The least distances of any set of anchors: to each other, and to an outline."""

from functools import lru_cache
from itertools import combinations

from ...core.calc.steps import Calc
from ...core.geometry.layout import Layout, Point
from ...core.geometry.outline import Outline
from ...core.units import LENGTH


def least_pitch(calc: Calc, layout: Layout) -> float | None:
    """None for one anchor."""
    pairs = ((layout.points[first], layout.points[second]) for first, second in _neighbours(layout.keys))
    pitches = [calc.hypot(x - other_x, y - other_y) for (x, y), (other_x, other_y) in pairs]
    return calc.smallest(pitches) if pitches else None


@lru_cache(maxsize=256)
def _neighbours(keys: tuple[Point, ...]) -> list[tuple[int, int]]:
    """The pairs that could be the closest, however the pattern is stretched along each axis."""
    apart = {
        (round(abs(a[0] - b[0]), 9), round(abs(a[1] - b[1]), 9)): (first, second)
        for (first, a), (second, b) in combinations(enumerate(keys), 2)
    }
    found, least_across = [], float("inf")
    for (_, across), pair in sorted(apart.items()):
        if across < least_across:
            found.append(pair)
            least_across = across
    return found


def least_inside(calc: Calc, layout: Layout, outline: Outline) -> float:
    """From the anchors to the nearest edge of a plate or a pedestal."""
    return calc.smallest([outline.distance_inside(calc, *layout.points[index]) for index in layout.corner])


def torsion_lever(calc: Calc, layout: Layout) -> float:
    """The pattern's lesser extent, or the distance between its two nearest anchors if that is more."""
    rows = (layout.coordinates(axis, range(len(layout.points))) for axis in (0, 1))
    extent = calc.smallest([row[0] - row[-1] for row in rows if len(row) > 1])
    arm = calc.max(extent, least_pitch(calc, layout) or 0.0)
    return calc.step("s_T", arm, LENGTH, "statics", "Lever arm in torsion")
