"""Roughly, the strips of plate that carry the anchors' pull to the column, and how they pry."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..core.mechanics import uplift_shares as bent
from ..core.mechanics.linear import STEEL_MODULUS
from ..core.model.parts import AnchorSize, Section
from .frame import Frame

_PAST_WELD = 5.0
_GRIP = 30.0  # the grout and the washer


class Strip(NamedTuple):
    lever: float
    edge: float  # behind the anchor
    width: float  # for each anchor
    held: float  # the length of the column that takes its pull
    is_midway: bool = False  # along the plate, so that a moment pulls it half as hard


def strips_of(section: Section, frame: Frame, as_stubs: bool) -> list[Strip]:
    """That of the worst anchor comes first. EN's T-stubs are wider than a spread at 45 degrees."""
    length, width, along, across, rows, abreast, count, _ = frame
    end, side = max((length - along) / 2, 1.0), max((width - across) / 2, 1.0)
    if section.shape == "CHS":
        wall = (section.depth - section.flange) / 2
        if as_stubs and count == 4:  # the tube counts as the box whose corners point at them
            outside, held = 1 - wall / _radius(frame), math.pi * section.depth / count
            levers = max(outside * along / 2, 1.0), max(outside * across / 2, 1.0)
            held = min(2 * math.hypot(*levers), 2 * wall, held)
            return [
                Strip(levers[0], end, _row_width(levers[0], end, side, across, 2, True), held),
                Strip(levers[1], side, _row_width(levers[1], side, end, along, 2, True), held),
            ]
        lever = max(_radius(frame) - wall, 1.0)
        wide = min(2 * lever, 2 * math.tan(math.pi / max(count, 4)) * wall)
        return [Strip(lever, min(end, side), wide, min(wide, math.pi * section.depth / count))]
    is_open, strips = section.shape == "I", []
    past_tips, abreast = (across - section.width) / 2, frame.in_end_row
    if along > section.depth:
        inward = -_PAST_WELD if is_open and as_stubs else section.flange / 2
        lever, past = max((along - section.depth) / 2 + inward, 1.0), max(past_tips, 0.0)
        reach, gauge = math.hypot(lever, past), across / max(abreast - 1, 1)
        steel = section.width / abreast * (1 if is_open else 1 + past / lever)
        held = min(min(reach, side + past) + min(reach, gauge / 2), steel)
        strips.append(Strip(lever, end, _row_width(lever, end, side, across, abreast, as_stubs), held))
    if is_open and (between := rows - 2 * bool(strips)) > 0:
        lever, pitch = max((across - section.web) / 2, 1.0), along / max(rows - 1, 1)
        wide = min(lever, pitch / 2) + min(lever, pitch / 2 if strips else end)
        held = min(wide, section.depth / between)
        if as_stubs and past_tips <= 0:
            alone = min(2 * math.pi * lever, 4 * lever + 1.25 * side)
            wide = min(alone, (alone + pitch * (between - 1)) / between)
        strips.append(Strip(lever, side, wide, held, bool(strips)))
    if (past_tips > 0 and (along > section.depth or not is_open)) or not strips:
        lever = max(past_tips + (-_PAST_WELD * as_stubs if is_open else section.web / 2), 1.0)
        wide = _row_width(lever, side, end, along, rows, as_stubs and (rows == 2 or not is_open))
        strips.append(Strip(lever, side, wide, min(wide, section.depth / rows)))
    return strips


def _radius(frame: Frame) -> float:
    return (
        math.hypot(frame.along, frame.across) / 2 if frame.abreast else frame.along / 2 / math.cos(math.pi / frame.rows)
    )


def _row_width(lever: float, behind: float, beside: float, extent: float, count: int, as_stubs: bool) -> float:
    if not as_stubs:
        spacing = extent / max(count - 1, 1)
        return min(min(lever, beside) + min(lever, spacing / 2), spacing if count > 2 else math.inf)
    fan, round_it = 2 * lever + 0.625 * behind, math.pi * lever
    straight = min(extent / 2 + beside, count * fan, beside + (count - 1) * fan, fan + extent / 2)
    return 2 / count * min(straight, count * round_it, round_it + extent, count * (round_it / 2 + beside))


def corner_strip(section: Section, frame: Frame) -> bent.Strip:
    """As the guard sees it."""
    beyond, beside = (frame.along - section.depth) / 2, (frame.across - section.width) / 2
    overhang = min(frame.length - frame.along, frame.width - frame.across) / 2
    if section.shape == "CHS":
        span = _radius(frame) - section.depth / 2
    elif beyond < 0 and beside < 0:
        span, overhang = -beyond - section.flange, 0.0
    else:
        span = math.hypot(max(beyond, 0.0), max(beside, 0.0))
    pitch = min(frame.along / max(frame.rows - 1, 1), frame.across / max(frame.abreast - 1, 1))
    return bent.Strip(max(span, 0.0), overhang, pitch if frame.abreast else math.pi * frame.along / frame.rows)


def prying_by_guard(strip: bent.Strip, anchor: AnchorSize, thickness: float) -> float:
    spring = STEEL_MODULUS * anchor.stress_area / _stretch(anchor, thickness)
    return bent.uplift_shares([strip], thickness, STEEL_MODULUS, spring)[0]


def prying_by_stubs(
    strips: Sequence[Strip], anchor: AnchorSize, fy: float, thickness: float, plate_fy: float
) -> tuple[float, float]:
    """EN's factors on an anchor's steel, and on the concrete."""
    on_steel = on_concrete = 1.0
    stretch, strength = _stretch(anchor, thickness), anchor.stress_area * fy / 1.2
    for lever, edge, width, *_ in strips:
        if stretch < (limit := 8.8 * lever**3 * anchor.stress_area / (width * thickness**3)):
            arm = min(edge, 1.25 * lever)
            on_steel = max(on_steel, strength * (lever + arm) / (width * thickness**2 * plate_fy / 4 + arm * strength))
            rigid = lever / arm * (1 - stretch / limit)
            on_concrete = max(on_concrete, on_steel, 1 + min(rigid, 2.0), 1 + rigid / 2)
    return on_steel, on_concrete


def _stretch(anchor: AnchorSize, thickness: float) -> float:
    return 8.4 * anchor.diameter + _GRIP + thickness
