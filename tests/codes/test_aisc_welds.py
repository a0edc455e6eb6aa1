"""Column welds by AISC 360-22 J2, worked by hand in kip and inches. An E70 fillet gives 1.392 kip/in a sixteenth."""

import math

import pytest

from tests.support.bases import checked, demand, resistance
from tests.support.hand_bases import aisc_base, by_hand, ratio
from xl_baseplate.core.units import INCH

FILLET = 1.392 * 5
FLANGE_WELD, WEB_WELD = 2 * 12 - 0.5, 2 * (12 - 2)
FLANGE_SHARE = 12 / 29  # of the section's area


def welded(**cells):
    return aisc_base(weld=5 / 16, **cells)


@pytest.mark.parametrize(
    ("cells", "gain"), [({}, 1.5), ({"weld_directional": False}, 1), ({"electrode": 80}, 1.5 * 80 / 70)]
)
def test_the_flange_welds_take_the_moment_less_their_share_of_compression(cells, gain):
    result = checked(welded(**cells), P=200, Mx=1320 / 12)
    assert demand(result, "weld") == by_hand((1320 / 11 - FLANGE_SHARE * 200) / FLANGE_WELD)
    assert resistance(result, "weld") == by_hand(gain * FILLET)


def test_compression_passes_through_the_weld_unless_the_end_is_finished():
    result = checked(welded(finished_to_bear=False), P=200, Mx=1320 / 12)
    assert demand(result, "weld") == by_hand((1320 / 11 + FLANGE_SHARE * 200) / FLANGE_WELD)
    assert checked(welded(), P=200).checks["weld"].status == "not applicable"


def test_the_web_welds_take_the_major_shear_with_no_gain():
    assert ratio(checked(welded(), P=300, Vx=50), "weld") == by_hand(50 / WEB_WELD / FILLET)


def test_minor_moment_and_shear_meet_at_the_flange_tips():
    across, along = 600 / (4 * 12**2 / 6) - FLANGE_SHARE * 100 / FLANGE_WELD, 20 / (2 * FLANGE_WELD)
    force = math.hypot(across, along)
    result = checked(welded(), P=100, My=600 / 12, Vy=20)
    assert ratio(result, "weld") == by_hand(force / (FILLET * (1 + 0.5 * (across / force) ** 1.5)))


def test_uplift_loads_only_the_weld_beside_each_anchor():
    """Anchors 3.75 from the web and 5 apart each load 3.75 + 2.5 of it, which is more than their half of its 10."""
    result = checked(welded(anchor_spread_length=5, anchor_spread_width=8), P=-40)
    assert demand(result, "weld") == by_hand(10 / 5)
    assert ratio(result, "column") == by_hand(2 * 10 / (5 * 0.5) / (0.9 * 36))


def test_a_rectangular_tube_has_no_directional_gain():
    result = checked(welded(section="RHS 12x8x0.5"), P=200, Mx=1200 / 12, Vx=24)
    across = 1200 / (8 * 12 + 12**2 / 3) - 200 / 40
    assert ratio(result, "weld") == by_hand(math.hypot(across, 24 / (2 * 12)) / FILLET)


def test_a_round_tube_takes_the_resultant_moment():
    result = checked(welded(section="CHS 10x0.5"), P=200, Mx=600 / 12, My=800 / 12)
    assert ratio(result, "weld") == by_hand((1000 / (math.pi * 10**2 / 4) - 200 / (math.pi * 10)) / FILLET)


@pytest.mark.parametrize(("wall", "sixteenths"), [(0.25, 2), (0.5, 3), (0.75, 4), (0.8, 5)])
def test_the_thinner_part_sets_the_least_fillet(wall, sixteenths):
    assert checked(aisc_base(section=f"RHS 12x12x{wall}"), P=100).required_weld / INCH == by_hand(sixteenths / 16)


def test_a_fillet_under_the_least_size_fails_and_a_blank_one_is_sized():
    assert ratio(checked(aisc_base(weld=0.25), P=100), "weld") == by_hand(5 / 4)
    assert checked(aisc_base(), P=1000, Vx=200).required_weld / INCH == by_hand(200 / WEB_WELD / 1.392 / 16)
