"""Shear lugs by ACI 318-19 17.11 and AISC 360-22 J4, worked by hand in kip and inches."""

import math

import pytest

from tests.support.bases import checked, demand, resistance
from tests.support.hand_bases import ROD_STRESS_AREA, aisc_base, by_hand, ratio
from tests.support.hand_bases import ROOT_4000_PSI as ROOT

LEVER = 1 + 4 / 2  # the grout, and half the lug
BEARING = 0.65 * 1.7 * 4 * 10 * 3  # on twice the thickness of the lug's 4 in depth


def lug_base(**cells):
    return aisc_base(**{"lug_width": 10, "lug_depth": 4, "lug_thickness": 1.5, "embedment": 24} | cells)


@pytest.mark.parametrize(
    ("cells", "axial", "gain"),
    [
        ({}, 0, 1),
        ({}, 288, 1 + 4 * 288 / (24**2 * 4)),
        ({}, 1000, 2),
        ({}, -40, 1 - 40 / (4 * ROD_STRESS_AREA * 58)),
        ({"stand_off": 1}, 60, 1),
    ],
)
def test_bearing_follows_the_axial_force_on_the_concrete(cells, axial, gain):
    assert resistance(checked(lug_base(**cells), P=axial, Vx=20), "lug_bearing") == by_hand(gain * BEARING)


def test_a_plate_lug_takes_minor_shear_on_its_edge_and_a_cross_on_a_face():
    assert ratio(checked(lug_base(), Vy=10), "lug_bearing") == by_hand(10 / (0.65 * 1.7 * 4 * 1.5 * 3))
    assert ratio(checked(lug_base(lug_shape="cross"), Vy=10), "lug_bearing") == by_hand(10 / BEARING)


def test_breakout_in_front_of_the_lug():
    """The lug's face is 16 from the edge."""
    area = (24 + 10 + 24) * (3 + 24) - 10 * 3
    expected = 0.65 * area / (4.5 * 16**2) * 9 * ROOT * 16**1.5
    assert ratio(checked(lug_base(pedestal_length=33.5), P=100, Vx=20), "lug_breakout") == by_hand(20 / expected)


def test_breakout_in_a_narrow_thin_pedestal():
    """The sides are 10 from the lug's ends and the depth is 18, so the edge counts as 18 / 1.5 = 12."""
    result = checked(lug_base(pedestal_width=30, pedestal_depth=18, embedment=12), P=100, Vx=20)
    expected = 0.65 * (30 * 18 - 30) / (4.5 * 12**2) * (0.7 + 0.3 * 10 / 18) * 9 * ROOT * 12**1.5
    assert ratio(result, "lug_breakout") == by_hand(20 / expected)


def test_reinforcement_replaces_the_lugs_breakout():
    result = checked(lug_base(pedestal_length=30, shear_reinforcement=1.2), P=100, Vx=20)
    assert resistance(result, "lug_breakout") == by_hand(0.75 * 1.2 * 60)


def test_the_lug_bends_over_the_grout_and_half_its_depth():
    assert ratio(checked(lug_base(), P=100, Vx=20), "lug_steel") == by_hand(20 * LEVER / (0.9 * 36 * 10 * 1.5**2 / 4))


@pytest.mark.parametrize(
    ("cells", "stress"), [({}, 1.0 * 36), ({"phi_plate": 1.0}, 1.0 * 36), ({"plate_grade": "A572-50"}, 0.75 * 65)]
)
def test_a_stubby_lug_yields_or_ruptures_in_shear(cells, stress):
    result = checked(lug_base(grout_thickness=0, lug_depth=1, **cells), P=100, Vx=20)
    assert resistance(result, "lug_steel") == by_hand(0.6 * stress * 10 * 1.5)


def test_the_lugs_welds_take_the_moment_as_a_couple():
    force = math.hypot(20 / (2 * 10), 20 * LEVER / ((1.5 + 2 * 0.375 / 3) * 10))
    result = checked(lug_base(lug_weld=0.375), P=100, Vx=20)
    assert ratio(result, "lug_weld") == by_hand(force / (1.392 * 6 * 1.5))


def test_the_lugs_moment_puts_the_rods_in_tension():
    line = 0.65 * 0.85 * 4 * 2 * 24
    depth = 21 - math.sqrt(21**2 - 2 * 20 * LEVER / line)
    assert demand(checked(lug_base(), Vx=20), "anchor_tension") == by_hand(line * depth / 2)


def test_rods_with_welded_washers_take_their_share_beside_the_lug():
    result = checked(lug_base(welded_washers=True), P=-40, Vx=20)
    assert demand(result, "anchor_shear") == by_hand(20 * 2 * 1**2 / (10 * 3 + 2 * 4 * 1**2))
    assert demand(result, "lug_bearing") == by_hand(20)


def test_rods_that_pull_beside_a_lug_must_be_deep():
    assert ratio(checked(lug_base(embedment=15), P=-10, Vx=20), "detailing") == by_hand(2.5 * 9 / 15)
    assert checked(lug_base(embedment=15), P=100, Vx=20).checks["detailing"].status == "pass"


def test_the_plate_is_as_thick_as_its_lug():
    assert ratio(checked(lug_base(plate_thickness=1.25), P=100, Vx=20), "detailing") == by_hand(1.5 / 1.25)
