"""What trials have shown of the rough rules' errors. A forecast goes by the trial that is most like it."""

import math
from collections.abc import Hashable
from itertools import repeat
from typing import NamedTuple

from ..core.model.results import LIMIT
from .choice import Choice
from .frame import Frame

# A distance between points is about the error to expect in a ratio that is carried from one to the other.
Point = tuple[float, ...]
STRANGEST = 0.3
_SUREST = 0.005


class Place(NamedTuple):
    for_plate: Point
    for_anchors: Point


class Lesson(NamedTuple):
    figures: dict[str, float]
    doubt: float  # its distance from the place that it is wanted for


UNTAUGHT = Lesson({}, 0.0)


def place_of_frame(frame: Frame, choice: Choice) -> Place:
    length, width, along, across = map(math.log, frame[:4])
    common = (0.15 * frame.rows, 0.06 * frame.abreast, 0.015 * choice.anchor)
    return Place(
        (0.22 * length, 0.15 * width, 0.2 * along, 0.12 * across, 0.0005 * frame.lug_lever, *common),
        (0.08 * length, 0.1 * width, 0.15 * along, 0.1 * across, *common),
    )


class Lessons:
    def __init__(self) -> None:
        self._subjects: dict[Hashable, tuple[list[Point], list[dict[str, float]]]] = {}
        self._outdated: set[Hashable] = set()

    def add(self, subject: Hashable, point: Point, figures: dict[str, float]) -> None:
        if subject in self._outdated or subject not in self._subjects:
            self._outdated.discard(subject)
            self._subjects[subject] = [], []
        points, lessons = self._subjects[subject]
        points.insert(0, point)  # so that the latest wins a tie
        lessons.insert(0, figures)

    def nearest(self, subject: Hashable, point: Point) -> Lesson | None:
        if (found := self._subjects.get(subject)) is None:
            return None
        distances = [*map(math.dist, found[0], repeat(point))]
        least = min(distances)
        return tuple.__new__(Lesson, (found[1][distances.index(least)], min(least, STRANGEST)))

    def outdate(self) -> None:
        """The loads have changed. What was learned of a subject serves until there is something newer."""
        self._outdated = {*self._subjects}


def over(ratio: float) -> float:
    """The shortfall."""
    return math.log(ratio) if ratio > LIMIT else 0.0


def risk_of(hoped: float, doubt: float, hope: float) -> float:
    """How far a ratio is over 1, in expected errors. It is `hoped` once `hope` times `doubt` has been taken off."""
    if hoped < 0.5:
        return 0.0
    return max((math.log(hoped) + hope * doubt) / (doubt + _SUREST), 0.0)


def carried(seen: float, then: float, now: float) -> float:
    """What was `seen` where a rough rule gave `then`, at a place where it gives `now`. Any of them may be 0."""
    if not seen or (then and not now):
        return max(now - then, 0.0)
    slack = 0.15 * max(seen - then, 0.0)
    return seen * (now + slack) / (then + slack)
