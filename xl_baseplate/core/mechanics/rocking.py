"""A base that rocks on its column: the two-force model of EN 1993-1-8 Table 6.7, in two directions.

The compression's centre stays within an ellipse whose half-axes are the lever arms about each axis. Once it reaches
the ellipse the base turns about the tangent there, and anchors pull as they do in `block`.
"""

import math
from collections.abc import Sequence

from ..geometry.layout import Point, in_one_line
from .linear import hanging_tensions
from .roots import root


class Rocker:
    def __init__(self, arm_x: float, arm_y: float, points: Sequence[Point]) -> None:
        self.arm_x, self.arm_y, self.points = arm_x, arm_y, points
        self.in_one_line = in_one_line(points)
        self.corner = [(x, y) for x, y in points if x >= 0 and y >= 0]

    def solve(self, axial: float, moment_x: float, moment_y: float) -> tuple[Point, list[float]]:
        """The centre of compression and each anchor's tension."""
        arm_x, arm_y, points = self.arm_x, self.arm_y, self.points
        centre_x = centre_y = pivot = each = 0.0

        def sideways(turn: float) -> float:
            nonlocal centre_x, centre_y, pivot, each
            along = 1.0 - turn
            pivot = tangent = math.hypot(arm_x * along, arm_y * turn)
            centre_x, centre_y = arm_x * arm_x * along / tangent, arm_y * arm_y * turn / tangent
            if not self.in_one_line:
                pivot = 0.0
                for x, y in self.corner:
                    if (reach := along * x + turn * y) > pivot:
                        pivot = reach
                if pivot > tangent:
                    pivot = tangent
            arms_x = arms_y = 0.0
            for x, y in points:
                if (lift := along * x + turn * y + pivot) > 0.0:
                    arms_x += lift * (x + centre_x)
                    arms_y += lift * (y + centre_y)
            left_x, left_y = moment_x - axial * centre_x, moment_y - axial * centre_y
            arms = along * arms_x + turn * arms_y
            each = (along * left_x + turn * left_y) / arms
            return (left_x * arms_y - left_y * arms_x) / arms

        turn = 0.0 if moment_x else 1.0
        if moment_x and moment_y:
            tolerance = 1e-10 * (abs(axial) * min(arm_x, arm_y) + moment_x + moment_y)
            turn = root(sideways, 0.0, -moment_y, 1.0, moment_x, tolerance)
        else:
            sideways(turn)
        along, each = 1.0 - turn, max(each, 0.0)
        lifts = [along * x + turn * y + pivot for x, y in points]
        tensions = [each * lift if lift > 0.0 else 0.0 for lift in lifts]
        if sum(tensions) < -axial * (1.0 - 1e-9):
            # Some anchors are slack, yet the column has not touched down.
            return (0.0, 0.0), hanging_tensions(points, -axial, moment_x, moment_y)
        return (centre_x, centre_y), tensions
