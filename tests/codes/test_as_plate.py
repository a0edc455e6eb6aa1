"""Bearing, grout and plate bending under AS 3600 and AS 4100, worked by hand in kN and mm."""

import math

import pytest

from tests.support.bases import checked, demand, resistance
from tests.support.hand_bases import by_hand, ratio
from tests.support.metric_bases import NO_ANCHORS, as_base, pier, plan, ring

STRENGTH = 0.6 * 1.8 * 25
PLASTIC = 0.9 * 250 * 50**2 / 4  # N mm/mm


def thickness(span, pressure, fy=250):
    return span * math.sqrt(2 * pressure / (0.9 * fy))


@pytest.mark.parametrize(
    ("cells", "confinement"),
    [({}, 2), (pier(3000, 750), 750 / 600), (pier(3000, 3000, 120), 1 + 4 * 120 / 600), (pier(None, None), 1)],
)
def test_bearing(cells, confinement):
    assert resistance(checked(as_base(**cells), P=2000), "bearing") == by_hand(0.6 * 0.9 * 25 * confinement * 360)


def test_grout_weaker_than_the_concrete_bears_at_its_own_strength():
    assert resistance(checked(as_base(grout_strength=20), P=2000), "grout") == by_hand(0.6 * 1.8 * 20 * 360)


@pytest.mark.parametrize(("axial", "cells", "fc"), [(800, {}, 25), (800, {"grout_strength": 20}, 20), (2000, {}, 25)])
def test_lambda_puts_the_whole_load_on_the_columns_footprint(axial, cells, fc):
    x = 4000 * axial / (0.6 * 1.8 * fc * 600**2)
    share = min(1, 2 * 310 / 300 * math.sqrt(x) / (1 + math.sqrt(1 - x)))  # 0.65, 0.75 and 1; the overhang is 35 mm
    result = checked(as_base(**plan(310, 310), **NO_ANCHORS, **cells), P=axial)
    assert result.required_thickness == by_hand(thickness(share * 300 / 4, 1000 * axial / 310**2))


@pytest.mark.parametrize(
    ("section", "length", "width", "span"),
    [
        ("RHS 300x200x10", 600, 400, (600 - 0.95 * 300) / 2),
        ("RHS 300x200x10", 400, 500, (500 - 0.95 * 200) / 2),
        ("RHS 300x200x10", 340, 240, 0.306 * math.sqrt(300 * 200)),
        ("CHS 273x10", 500, 500, (500 - 0.8 * 273) / 2),
        ("CHS 273x10", 320, 320, 273 / (2 * math.sqrt(3))),
    ],
)
def test_hollow_sections(section, length, width, span):
    result = checked(as_base(section=section, **plan(length, width), **NO_ANCHORS), P=1000)
    assert result.required_thickness == by_hand(thickness(span, 1e6 / (length * width)))


def test_a_plate_that_needs_over_50_mm_takes_the_lower_yield_strength():
    assert checked(as_base(), P=4000).required_thickness == by_hand(thickness(180, 4e6 / 600**2, 240))


@pytest.mark.parametrize("moment", ["Mx", "My"])
def test_a_small_moment(moment):
    pressure = 1e6 / (600 * (600 - 2 * 100))
    result = checked(as_base(), P=1000, **{moment: 100})
    assert ratio(result, "bearing") == by_hand(pressure / STRENGTH)
    assert ratio(result, "plate_compression") == by_hand(pressure * 180**2 / 2 / PLASTIC)


def test_a_large_moment():
    line = STRENGTH * 600
    length = 525 - math.sqrt(525**2 - 2 * (150e6 + 200e3 * 225) / line)
    each, lever = (line * length - 200e3) / 2, 225 - 140
    result = checked(as_base(**ring(450, 200)), P=200, Mx=150)
    assert demand(result, "anchor_tension") == by_hand(each / 1000)
    assert ratio(result, "plate_compression") == by_hand(STRENGTH * length * (180 - length / 2) / PLASTIC)
    assert ratio(result, "plate_tension") == by_hand(each * lever / (2 * lever) / PLASTIC)


def test_uplift_between_the_flanges_bends_the_plate_from_the_web():
    lever = 80 - 5
    result = checked(as_base(**plan(320, 320), **ring(120, 160)), P=-200)
    assert ratio(result, "plate_tension") == by_hand(50e3 * lever / (lever + 60) / PLASTIC)
    assert ratio(result, "column") == by_hand(2 * 50e3 / (260 / 2 * 10) / (0.9 * 280))
