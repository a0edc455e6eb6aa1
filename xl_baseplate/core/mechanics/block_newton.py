"""The uniform block by Newton's method: the answer of `Block.solve`, about twenty times sooner.

Most of a building's time is spent here, so the algebra is written out, and in floats alone, which Python adds faster.
"""

import math

from .block import TOLERANCE, Block, Solution


def quick_solution(block: Block, axial: float, moment_x: float, moment_y: float) -> Solution | None:
    """None only means that the iteration did not settle."""
    length, width, stress, anchors = block.length, block.width, block.stress, block.anchors
    # Forces are divided by the stress, so that they are areas.
    load, wanted_x, wanted_y = axial / stress, moment_x / stress, moment_y / stress
    tolerance = TOLERANCE * (abs(load) + wanted_x / length + wanted_y / width) * min(length, width)
    turn, level = _first_guess(block, load, wanted_x, wanted_y)
    wanted_x -= load * length / 2.0
    wanted_y -= load * width / 2.0
    innermost, zone = block.innermost, block.zone
    for _ in range(24):
        along = 1.0 - turn
        pivot, pivot_by_turn, pivot_by_level = level, 0.0, 1.0
        if innermost:
            x, y = block.first_anchor(turn) if len(innermost) > 1 else innermost[0]
            if (first := along * x + turn * y) > level:
                pivot, pivot_by_turn, pivot_by_level = first, y - x, 0.0
        count = sum_x = sum_y = sum_xx = sum_xy = sum_yy = 0.0
        for x, y in anchors:
            if along * x + turn * y >= pivot:
                count += 1.0
                sum_x += x
                sum_y += y
                sum_xx += x * x
                sum_xy += x * y
                sum_yy += y * y
        lift = along * sum_x + turn * sum_y - pivot * count
        if lift <= 1e-9:
            return None
        pull_x = (along * sum_xx + turn * sum_xy - pivot * sum_x) / lift
        pull_y = (along * sum_xy + turn * sum_yy - pivot * sum_y) / lift

        reach_x, reach_y, cut_x, cut_y = zone(turn, level)
        whole, cut = reach_x * reach_y, cut_x * cut_y / 2.0
        tension = whole - cut - load
        out_x = tension * pull_x - whole * reach_x / 2.0 + cut * (reach_x - cut_x / 3.0) - wanted_x
        out_y = tension * pull_y - whole * reach_y / 2.0 + cut * (reach_y - cut_y / 3.0) - wanted_y
        if -tolerance < out_x < tolerance and -tolerance < out_y < tolerance:
            return block.solution(turn, level, tension * stress) if tension >= 0.0 else None

        # The zone grows along its neutral axis, and the anchors' resultant moves as they take new shares.
        chord, middle_x, middle_y = cut_x + cut_y, reach_x - cut_x / 2.0, reach_y - cut_y / 2.0
        weight = tension / lift
        off_x, off_y = sum_x - count * pull_x, sum_y - count * pull_y
        x_by_level = chord * (pull_x - middle_x) - weight * off_x * pivot_by_level
        y_by_level = chord * (pull_y - middle_y) - weight * off_y * pivot_by_level
        skew, spread = middle_x - middle_y, chord * chord / 12.0
        x_by_turn = (
            chord * (pull_x - middle_x) * skew
            - spread * cut_x
            + weight * (sum_xy - sum_xx - pull_x * (sum_y - sum_x) - off_x * pivot_by_turn)
        )
        y_by_turn = (
            chord * (pull_y - middle_y) * skew
            + spread * cut_y
            + weight * (sum_yy - sum_xy - pull_y * (sum_y - sum_x) - off_y * pivot_by_turn)
        )
        determinant = x_by_turn * y_by_level - x_by_level * y_by_turn
        if not determinant:
            return None
        next_turn = turn - (out_x * y_by_level - out_y * x_by_level) / determinant
        next_level = level - (out_y * x_by_turn - out_x * y_by_turn) / determinant
        if not (moment_x and moment_y):
            next_turn = turn
        turn = turn / 4.0 if next_turn < 0.0 else 1.0 - along / 4.0 if next_turn > 1.0 else next_turn
        level = next_level if next_level > level / 8.0 else level / 8.0
    return None


def _first_guess(block: Block, load: float, wanted_x: float, wanted_y: float) -> tuple[float, float]:
    anchor_x, anchor_y = block.outermost[0][0], block.outermost[-1][1]
    if wanted_x * anchor_y >= wanted_y * anchor_x:
        slope, depth = _wedge(block.length, block.width, anchor_x, anchor_y, load, wanted_x, wanted_y)
        return slope / (1.0 + slope), depth / (1.0 + slope)
    slope, depth = _wedge(block.width, block.length, anchor_y, anchor_x, load, wanted_y, wanted_x)
    return 1.0 / (1.0 + slope), depth / (1.0 + slope)


def _wedge(
    length: float, width: float, row: float, side: float, load: float, main: float, other: float
) -> tuple[float, float]:
    """The slope and greatest depth of the block, taking the main moment by one row of anchors."""
    radicand = row * row - 2.0 * (main + load * (row - length / 2.0)) / width
    depth = max(row - math.sqrt(radicand) if radicand > 0.0 else 0.8 * row, 1e-4 * row)
    area = depth * width
    pull = max(area - load, 0.0) * (side - width / 2.0)
    if other <= area * width / 6.0:
        slope = 12.0 * other / (width**3 + 12.0 * pull * width / length)
        return slope, depth + slope * width / 2.0
    breadth = width * min(1.0, max(0.15, 1.5 - 1.5 * other / (area * width / 2.0 + 0.4 * pull)))
    return 2.0 * area / breadth**2, 2.0 * area / breadth
