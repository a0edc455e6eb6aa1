"""One-dimensional searches."""

from collections.abc import Callable


def root(
    function: Callable[[float], float], low: float, at_low: float, high: float, at_high: float, tolerance: float
) -> float:
    """Where a function that changes sign between two points is within `tolerance` of zero (Anderson and Björck).

    The last call of `function` is at the point returned.
    """
    for attempt in range(200):
        # Bisecting now and then bounds the work on a function that is nearly a step.
        point = (low + high) / 2 if attempt % 8 == 7 else high - at_high * (high - low) / (at_high - at_low)
        value = function(point)
        if -tolerance <= value <= tolerance or point in (low, high):
            break
        if (value < 0) != (at_high < 0):
            low, at_low = high, at_high
        else:
            damping = 1 - value / at_high
            at_low *= damping if damping > 0 else 0.5
        high, at_high = point, value
    return point


def peak(function: Callable[[float], float]) -> float:
    """Where between 0 and 1 a function with one hump is greatest (golden section)."""
    golden = (5**0.5 - 1) / 2
    low, left, right, high = 0.0, 1 - golden, golden, 1.0
    at_left, at_right = function(left), function(right)
    for _ in range(22):
        if at_left > at_right:
            high, right, at_right = right, left, at_left
            left = high - golden * (high - low)
            at_left = function(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + golden * (high - low)
            at_right = function(right)
    return max((0.0, left, 1.0), key=function)
