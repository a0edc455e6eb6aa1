"""The choices next to one. A choice leaves its grade, head and lug to the forecast."""

import math
from collections.abc import Iterator, Mapping
from itertools import product

from .choice import Choice
from .forecast import Forecast
from .sizes import REINFORCEMENT, Sizes
from .space import Space
from .stock import place_of

_STEPS = ((1, 0), (0, 1), (-1, 0), (0, -1), (1, -1), (-1, 1), (1, 1), (-1, -1))
_STRIDES = ((3, 0), (0, 3), (-3, 0), (0, -3), (3, 3))
_LEAPS = (3, 6, 9, 12, 16, 22)
_DIAGONAL = ((1, 1), (-1, -1), (2, 2), (-2, -2), (4, 4))


def bare(choice: Choice) -> Choice:
    return choice.but(anchor_grade=0, anchor_head=0, lug_width=0, lug_thickness=0)


def is_square(space: Space, choice: Choice) -> bool:
    """And the better for it."""
    lists = space.lists
    length, width = lists["plate_length"][choice.plate_length], lists["plate_width"][choice.plate_width]
    along, across = lists["pattern"][choice.pattern]
    return bool(space.pricing.wants_square) and across in (0, along) and math.isclose(length, width)


def other_plates(space: Space, choice: Choice, may_stride: bool) -> Iterator[Choice]:
    steps = _DIAGONAL if is_square(space, choice) else (*_STEPS, *_STRIDES) if may_stride else _STEPS
    return (choice.on_plate(choice.plate_length + longer, choice.plate_width + wider) for longer, wider in steps)


def far_plates(space: Space, choice: Choice) -> Iterator[list[Choice]]:
    """Ever larger, in each way. On a narrow pedestal a cone's ratio can stand still as the plate grows, then fall."""
    for wider in (1,) if is_square(space, choice) else (0, 1):
        yield [choice.on_plate(choice.plate_length + steps, choice.plate_width + wider * steps) for steps in _LEAPS]


def other_shapes(space: Space, choice: Choice, sizes: Sizes) -> Iterator[Choice]:
    """From a square plate to oblong ones, or back."""
    if is_square(space, choice):
        for longer, wider in ((1, -1), (-1, 1), (0, -3), (-3, 0), (0, -choice.plate_width)):
            yield choice.on_plate(choice.plate_length + longer, choice.plate_width + wider)
    elif space.pricing.wants_square:
        for side in (max(sizes[:2]), math.sqrt(math.prod(sizes[:2]))):
            yield choice.on_plate(*(place_of(space.lists[name], side) for name in ("plate_length", "plate_width")))


def other_anchors(space: Space, choice: Choice, forecast: Forecast) -> Iterator[Choice]:
    """More or larger anchors do nothing for a base that does not load them."""
    lists, is_loaded = space.lists, forecast.is_loaded or forecast.shortfall
    yield from (choice.but(placing=at) for at in range(len(lists["placing"])))
    areas, pattern = [anchor.stress_area for anchor in lists["anchor"]], lists["pattern"][choice.pattern]
    for at, other in enumerate(lists["pattern"][: None if is_loaded else choice.pattern]):
        as_strong = place_of(areas, 0.9 * areas[choice.anchor] * _pulling(pattern) / _pulling(other))
        yield from (choice.but(pattern=at, anchor=anchor) for anchor in {choice.anchor, as_strong})
    yield from (choice.but(anchor=choice.anchor + step) for step in ((-1, 1) if is_loaded else (-1,)))
    if forecast.sizes.lug_depth:
        yield from (choice.but(lug_depth=choice.lug_depth + step) for step in (-1, 1))


def _pulling(pattern: tuple[int, int]) -> float:
    """About how many anchors share the pull of a moment."""
    along, across = pattern
    return across + (along - 2) / 2 if across else 0.4 * along


def other_bars(space: Space, choice: Choice) -> Iterator[Choice]:
    for hung, tied in product(*(range(min(len(space.lists[name]), 2)) for name in REINFORCEMENT)):
        yield choice.but(tension_reinforcement=hung, shear_reinforcement=tied)


def other_fittings(space: Space, choice: Choice) -> Iterator[Choice]:
    for bars, (washers, shape, transfer) in product(other_bars(space, choice), shear_paths(space)):
        depth = choice.lug_depth if space.lists["lug_shape"][shape] else 0
        yield bars.but(welded_washers=washers, lug_shape=shape, lug_depth=depth, shear_transfer=transfer)


def every_kind(space: Space, plate: Choice, lug_depths: Mapping[int, int]) -> Iterator[Choice]:
    """Each size and pattern of anchors, on each shear path. `lug_depths` are by shape."""
    anchors = product(range(len(space.lists["anchor"])), range(len(space.lists["pattern"])))
    for (anchor, pattern), (washers, shape, transfer) in product(anchors, shear_paths(space)):
        fittings = {"welded_washers": washers, "lug_shape": shape, "shear_transfer": transfer}
        yield Choice(*plate[:2], anchor=anchor, pattern=pattern, lug_depth=lug_depths.get(shape, 0), **fittings)


def shear_paths(space: Space) -> Iterator[tuple[int, int, int]]:
    """A lug needs neither welded washers nor friction to be given up."""
    lists = space.lists
    for shape, name in enumerate(lists["lug_shape"]):
        counts = (1, 1) if name else (len(lists["welded_washers"]), len(lists["shear_transfer"]))
        yield from ((washers, shape, transfer) for washers, transfer in product(*map(range, counts)))
