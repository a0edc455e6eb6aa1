"""Rods, holes, lugs and welds under CSA S16, worked by hand in kN and mm."""

import math

import pytest

from tests.support.bases import checked, demand, resistance
from tests.support.hand_bases import M24_AREA, M24_STRESS_AREA, by_hand, csa_base, ratio, says
from xl_baseplate.core.model.parts import Steel
from xl_baseplate.standards.csa_s16_19 import least_edge_distance

GROSS, THREADED = M24_AREA * 0.4, M24_STRESS_AREA * 0.4  # times Fu, in kN
S16_TENSION, S16_SHEAR = 0.67 * 0.75 * GROSS, 0.6 * 0.67 * 0.7 * GROSS
ANNEX_D_TENSION, ANNEX_D_SHEAR = 0.85 * 0.8 * THREADED, 0.8 * 0.6 * 0.85 * 0.75 * THREADED
FILLET = 0.67 * 0.67 * 0.707 * 8 * 0.49
LUG = {"lug_width": 250, "lug_depth": 100, "lug_thickness": 40}
LUG_LEVER = 25 + 100 / 2


def loaded(**cells):
    return checked(csa_base(**cells), P=-200, Vx=40)


@pytest.mark.parametrize(
    ("cells", "tension", "shear"),
    [
        ({}, S16_TENSION, ANNEX_D_SHEAR),
        ({"grout_thickness": 0}, S16_TENSION, S16_SHEAR),
        ({"rod_area_factor": 0.85}, ANNEX_D_TENSION, ANNEX_D_SHEAR),
        ({"anchor_steel": "anchorage"}, ANNEX_D_TENSION, ANNEX_D_SHEAR),
        ({"anchor_steel": "steel", "rod_area_factor": 0.85}, 0.67 * 0.85 * GROSS, S16_SHEAR),
        ({"anchor_steel": "steel", "threads_in_shear_plane": False}, S16_TENSION, 0.6 * 0.67 * GROSS),
        ({"anchor_grade": "8.8"}, 0.85 * 0.7 * 2 * THREADED, 0.8 * 0.6 * 0.85 * 0.65 * 2 * THREADED),
        (
            {"anchor_grade": "10.9"},
            0.85 * 0.7 * M24_STRESS_AREA * 0.86,
            0.8 * 0.6 * 0.85 * 0.65 * M24_STRESS_AREA * 0.86,
        ),
    ],
)
def test_a_rod_has_the_lesser_strength_of_the_rules_in_force(cells, tension, shear):
    result = loaded(**cells)
    assert resistance(result, "anchor_tension") == by_hand(tension)
    assert resistance(result, "anchor_shear") == by_hand(shear)


def test_the_worse_of_the_two_interactions_holds():
    assert ratio(loaded(), "anchor_combined") == by_hand((50 / ANNEX_D_TENSION + 20 / ANNEX_D_SHEAR) / 1.2)
    heavy = checked(csa_base(), P=-360, Vx=10)
    assert ratio(heavy, "anchor_combined") == by_hand((90 / S16_TENSION) ** 2 + (5 / ANNEX_D_SHEAR) ** 2)


@pytest.mark.parametrize(
    ("cells", "shear", "length"),
    [
        ({"welded_washers": True}, 10, 50 + 10 / 2),
        ({"welded_washers": True, "grout_thickness": 75}, 10, 75 + 50 + 10 / 2),
        ({"grout_thickness": 75}, 20, 75 + 50 / 2),
        ({"anchor_bending": "always"}, 20, 25 + 50 / 2),
        ({"stand_off": 40}, 20, 24 / 2 + 40 + 50 / 2),
    ],
)
def test_tension_with_bending(cells, shear, length):
    threaded_diameter = math.sqrt(4 * M24_STRESS_AREA / math.pi)
    bending = 0.67 * math.pi * threaded_diameter**3 / 32 * 0.24
    assert ratio(loaded(**cells), "anchor_bending") == by_hand(50 / S16_TENSION + shear * length / 2 / bending)


@pytest.mark.parametrize(("low_hydrogen", "status"), [(False, "fail"), (True, "pass"), (None, "pass")])
def test_with_low_hydrogen_consumables_the_least_fillet_goes_by_the_thinner_part(low_hydrogen, status):
    """A 20 mm flange on a 50 mm plate: 8 mm by the plate, 6 mm by the flange."""
    result = checked(csa_base(weld=6, low_hydrogen=low_hydrogen), P=-10)
    assert result.checks["weld"].status == status
    assert says(result, "Specify low-hydrogen") == (low_hydrogen is None)
    assert not says(checked(csa_base(weld=8), P=-10), "low-hydrogen")


@pytest.mark.parametrize(
    ("cells", "area"),
    [({"plate_length": 650, "plate_width": 650}, 3 * 24 * 50), ({"plate_length": 530}, (40 - 6 / 2) * 50)],
    ids=["bearing", "tear-out"],
)
def test_bearing_at_a_hole(cells, area):
    assert resistance(checked(csa_base(**cells), Vx=40), "plate_holes") == by_hand(0.8 * area * 0.44)


def test_friction():
    assert resistance(checked(csa_base(), P=500, Vx=100), "friction") == by_hand(0.65 * 0.4 * 500)


def test_a_lug_bears_below_the_grout_and_bends_over_it():
    result = checked(csa_base(**LUG, lug_weld=10), P=500, Vx=150)
    assert resistance(result, "lug_bearing") == by_hand(0.85 * 0.65 * 0.025 * 250 * 100)
    assert ratio(result, "lug_steel") == by_hand(150 * LUG_LEVER / (0.9 * 0.3 * 250 * 40**2 / 4))
    force = math.hypot(150 / (2 * 250), 150 * LUG_LEVER / ((40 + 2 * 10 / 3) * 250))
    assert ratio(result, "lug_weld") == by_hand(force / (1.5 * FILLET * 10 / 8))
    assert demand(result, "bearing") == by_hand(500e3 / (600 * (600 - 2 * 150 * LUG_LEVER / 500)))


def test_a_lugs_breakout_borrows_aci_with_its_depth_of_twice_the_thickness():
    """The lug's face is 400 from the edge. ACI's 0.65 for lugs against 0.70 for anchors scales φc."""
    area = (600 + 250 + 600) * (80 + 600) - 250 * 80
    expected = 0.65 * 0.65 / 0.7 * area / (4.5 * 400**2) * 3.75 * 5 * 400**1.5 / 1000
    result = checked(csa_base(**LUG, pedestal_length=840), P=500, Vx=150)
    assert ratio(result, "lug_breakout") == by_hand(150 / expected)
    assert "borrowed" in result.checks["lug_breakout"].clause


def test_flange_welds_gain_for_direction_and_web_and_tube_welds_do_not():
    bent = checked(csa_base(weld=8), P=1000, Mx=200)
    assert ratio(bent, "weld") == by_hand((200e3 / 280 - 1000 * 6000 / 14600) / (2 * 300 - 10) / (1.5 * FILLET))
    assert ratio(checked(csa_base(weld=8), P=1000, Vx=200), "weld") == by_hand(200 / (2 * 260) / FILLET)
    tube = checked(csa_base(weld=8, section="RHS 300x300x10"), P=1000, Mx=200)
    # Corners of radius 25: two flats of 250 at 150, two of 250 on edge, and four arcs centred 125 out.
    inertia = 2 * 250 * 150**2 + 250**3 / 6 + 25 * (2 * math.pi * 125**2 + 8 * 125 * 25 + math.pi * 25**2)
    assert ratio(tube, "weld") == by_hand((200e3 * 150 / inertia - 1000 / (4 * 250 + 50 * math.pi)) / FILLET)


def test_a_stronger_electrode_earns_only_what_the_weaker_part_allows():
    strong = Steel("700Q", ((100, 700, 760),))
    for column, metal in (("350W", 490), (strong, 620)):
        result = checked(csa_base(weld=8, electrode=620, plate_grade=strong, column_grade=column), P=1000, Vx=200)
        assert resistance(result, "weld") == by_hand(FILLET * metal / 490)


@pytest.mark.parametrize(("wall", "plate", "leg"), [(6, 6, 3), (6, 12, 5), (8, 20, 6), (10, 25, 8), (5, 25, 5)])
def test_the_thicker_part_sets_the_least_fillet_up_to_the_thinner(wall, plate, leg):
    assert checked(csa_base(section=f"RHS 300x300x{wall}", plate_thickness=plate), P=10).required_weld == leg


@pytest.mark.parametrize(("anchor", "hole"), [("3/4 in", 25), ("1 in", 31), ("1-1/4 in", 44)])
def test_an_inch_rod_has_a_hole_in_whole_millimetres(anchor, hole):
    assert any(f"The holes are {hole} mm," in each for each in loaded(anchor=anchor).assumptions)


@pytest.mark.parametrize(("diameter", "edge"), [(12.7, 22), (15.875, 22), (19.05, 25), (20, 26), (25.4, 32), (48, 60)])
def test_small_rods_and_inch_rods_have_their_own_edge_distances(diameter, edge):
    assert least_edge_distance(diameter) == edge


@pytest.mark.parametrize(("hole", "status"), [(None, "PASS"), (36, "FAIL")])
def test_a_plain_washer_covers_the_usual_hole_and_not_a_large_one(hole, status):
    assert checked(csa_base(hole_diameter=hole, washer_size=63, washer_thickness=4), P=-5).status == status
