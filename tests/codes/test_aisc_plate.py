"""Bearing, grout and plate bending by AISC 360-22 J8 and Design Guide 1, worked by hand in kip and inches."""

import math

import pytest

from tests.support.bases import checked, demand, resistance
from tests.support.hand_bases import aisc_base, by_hand, ratio, says
from xl_baseplate.core.units import INCH, KSI

UNCONFINED = 0.65 * 0.85 * 4
NO_PEDESTAL = {"pedestal_length": None, "pedestal_width": None}
NO_ANCHORS = dict.fromkeys(("anchor", "anchor_grade", "anchor_spread_length", "anchor_spread_width", "embedment"))


@pytest.mark.parametrize(
    ("cells", "confinement"),
    [
        ({}, 2),
        (NO_PEDESTAL, 1),
        ({"pedestal_width": 30}, 30 / 24),
        ({"pedestal_offset_length": -42}, 2 * (60 - 42) / 24),
        ({"pedestal_depth": 4}, (24 + 2 * 2 * 4) / 24),
        ({**NO_PEDESTAL, "pedestal_diameter": 48}, 48 / math.hypot(24, 24)),
        ({"pedestal_width": 30, "confinement": 2}, 30 / 24),
    ],
)
def test_confinement_is_of_a_similar_concentric_area(cells, confinement):
    assert resistance(checked(aisc_base(**cells), P=500), "bearing") == by_hand(UNCONFINED * confinement * 24**2)


def test_grout_is_unconfined():
    assert resistance(checked(aisc_base(grout_strength=5), P=500), "grout") == by_hand(0.65 * 0.85 * 5 * 24**2)
    assert checked(aisc_base(), P=2000).required_grout_strength / KSI == by_hand(2000 / 24**2 / (0.65 * 0.85))


def test_weak_grout_lengthens_the_block_and_raises_the_tension():
    line = 0.65 * 0.85 * 5 * 24
    depth = 21 - math.sqrt(21**2 - 2 * (2400 + 100 * 9) / line)
    result = checked(aisc_base(grout_strength=5), P=100, Mx=2400 / 12)
    assert demand(result, "anchor_tension") == by_hand((line * depth - 100) / 2)


@pytest.mark.parametrize(
    ("section", "cantilever"),
    [("I 12x12x1x0.5", (24 - 0.8 * 12) / 2), ("RHS 12x8x0.5", (24 - 0.95 * 8) / 2), ("CHS 10x0.5", (24 - 8) / 2)],
)
def test_each_shape_has_its_own_cantilever(section, cantilever):
    result = checked(aisc_base(section=section), P=400)
    thickness = cantilever * math.sqrt(2 * 400 / (0.9 * 36 * 24**2))
    assert result.required_thickness / INCH == by_hand(thickness)
    assert ratio(result, "plate_compression") == by_hand((thickness / 2) ** 2)


def test_a_plate_that_barely_projects_from_a_tube_still_spans_inside_it():
    """A simply supported circular slab fails at p D² / 24, and the overhang's own moment holds its rim down."""
    result = checked(aisc_base(section="CHS 20x0.5", plate_length=21, plate_width=21, **NO_ANCHORS), P=882)
    x = 2 / (2 * UNCONFINED)
    share = 2 * math.sqrt(x) / (1 + math.sqrt(1 - x))  # λ, as for an I section
    assert demand(result, "plate_compression") == by_hand(share**2 * 2 * (20**2 / 24 - 2.5**2 / 2))


def test_a_small_minor_moment_shortens_the_bearing_width():
    result = checked(aisc_base(plate_length=26), P=400, My=1200 / 12)
    stress = 400 / (26 * (24 - 2 * 3))
    assert demand(result, "bearing") == by_hand(stress)
    assert demand(result, "plate_compression") == by_hand(stress * 7.3**2 / 2)
    assert result.anchor_tension == 0


def test_a_large_minor_moment_pulls_on_the_side_row():
    stress, arm = 2 * UNCONFINED, 10 + 12
    depth = arm - math.sqrt(arm**2 - 2 * (1200 + 50 * 10) / (stress * 26))
    each = (stress * 26 * depth - 50) / 2
    result = checked(aisc_base(plate_length=26, anchor_spread_width=20), P=50, My=1200 / 12)
    assert demand(result, "anchor_tension") == by_hand(each)
    assert demand(result, "plate_compression") == by_hand(stress * depth * (7.3 - depth / 2))
    assert demand(result, "plate_tension") == by_hand(each * 3.5 / (3.5 + 2))  # to the flange; the side cuts the spread


@pytest.mark.parametrize(
    ("cells", "moment"),
    [
        ({"anchor_spread_width": 8}, 10 * 3.5 / (2 * 3.5)),
        ({"anchor_spread_width": 5}, 10 * 3.5 / (3.5 + 2.5)),
        ({"anchor_spread_width": 8, "tension_width": "full"}, 20 * 3.5 / 24),
        ({"section": "RHS 12x12x0.5", "anchor_spread_width": 8}, 10 * 3.25 / (2 * 3.25)),
        ({"section": "RHS 12x8x0.5"}, 10 * 5.25 / (5.25 + 3)),
        ({"anchor_spread_length": 5, "anchor_spread_width": 8}, 10 * 3.75 / (3.75 + 2.5)),
    ],
    ids=["free spread", "cut by a neighbour", "full width", "tube", "tube's side wall", "between the flanges"],
)
def test_uplift_bends_a_width_that_spreads_at_45_degrees(cells, moment):
    assert demand(checked(aisc_base(**cells), P=-40), "plate_tension") == by_hand(moment)


@pytest.mark.parametrize(("axial", "moment"), [(100, 24000), (2300, 3000)], ids=["no root", "a negative tension"])
def test_no_thickness_saves_a_plate_that_is_too_small(axial, moment):
    result = checked(aisc_base(plate_thickness=8, anchor="2 in"), P=axial, Mx=moment / 12)
    assert result.checks["bearing"].status == "fail"


def test_measuring_from_the_face_warns():
    result = checked(aisc_base(cantilever="face"), P=576)
    assert demand(result, "plate_compression") == by_hand(1 * 6**2 / 2)
    assert says(result, "less safe")
