"""Detailing under AISC: Manual Table 14-2, AISC 360-22 Table J3.4 and ACI 318-19 17.9, in inches."""

import pytest

from tests.support.bases import checked
from tests.support.hand_bases import aisc_base, by_hand, ratio, says
from xl_baseplate.checking import details_of
from xl_baseplate.core.units import INCH


@pytest.mark.parametrize(
    ("rod", "hole", "washer", "thickness"),
    [
        ("3/4", 1 + 5 / 16, 2, 1 / 4),
        ("7/8", 1 + 9 / 16, 2.5, 5 / 16),
        ("1", 1 + 7 / 8, 3, 3 / 8),
        ("1-1/8", 2, 3 + 3 / 8, 1 / 2),  # the allowances of the next row
        ("1-1/4", 2 + 1 / 8, 3.5, 1 / 2),
        ("1-1/2", 2 + 3 / 8, 4, 1 / 2),
        ("1-3/4", 2 + 7 / 8, 4.5, 5 / 8),
        ("2", 3.25, 5, 3 / 4),
        ("2-1/2", 3.75, 5.5, 7 / 8),
        ("3", 4.25, 6, 3 / 3),  # beyond the table, a third of the rod
    ],
)
def test_blank_holes_and_washers_follow_the_table(rod, hole, washer, thickness):
    details = details_of(aisc_base(anchor=f"{rod} in"))
    sizes = [size / INCH for size in (details.hole, details.washer, details.washer_thickness)]
    assert sizes == by_hand([hole, washer, thickness])


@pytest.mark.parametrize(
    ("cells", "least", "given", "words"),
    [
        ({"plate_length": 20.5}, 3 / 2, 1.25, "plate edge"),
        ({"plate_length": 20, "hole_diameter": 17 / 16, "washer_size": 2}, 1.25, 1, "plate edge"),
        ({"anchor_spread_length": 15, "anchor_spread_width": 8}, 3 / 2 + 5 / 16, 1.5, "hits the column"),
        ({"anchor_spread_width": 2.5}, 3, 2.5, "room for the washers"),
        ({"anchor_spread_width": 5, "torqued": True}, 6, 5, "spacing"),
        ({"pedestal_length": 24, "cover": 3}, 3 + 1 / 2, 3, "concrete edge"),
        ({"pedestal_length": 28, "torqued": True}, 6, 5, "concrete edge"),
        ({"washer_size": 2}, 1.25 * 1.875, 2, "covers the hole"),
        ({"anchor_head": "plate", "head_size": 8, "head_thickness": 1, "pedestal_length": 26}, 2 + 4, 4, "edge"),
        ({"anchors_along_length": 1}, 4, 2, "four anchors"),
    ],
)
def test_each_broken_rule_fails_with_its_remedy(cells, least, given, words):
    result = checked(aisc_base(**cells), P=100)
    assert result.status == "FAIL"
    assert ratio(result, "detailing") == by_hand(least / given)
    assert says(result, words)


@pytest.mark.parametrize(("rod", "largest"), [("1", 1 + 5 / 16), ("1-1/4", 1.75)])
def test_a_plain_washer_covers_a_hole_with_little_clearance(rod, largest):
    cells = {"anchor": f"{rod} in", "washer_size": 3, "washer_thickness": 0.165}
    assert checked(aisc_base(**cells, hole_diameter=largest), P=-20).status == "PASS"
    assert says(checked(aisc_base(**cells, hole_diameter=largest + 1 / 16), P=-20), "may pull through")
    assert says(checked(aisc_base(**cells | {"washer_thickness": 0.07}, hole_diameter=largest), P=-20), "pull through")


def test_a_thin_washer_over_an_oversized_hole_fails_when_its_rod_pulls():
    assert ratio(checked(aisc_base(washer_thickness=1 / 8), P=-20), "detailing") == by_hand((3 / 8) / (1 / 8))
    assert checked(aisc_base(washer_thickness=1 / 8), P=20).status == "PASS"


def test_the_anchor_with_its_nut_and_cover_must_fit_the_pedestal():
    """10 in, a nut about 1 in high, and 2 in of cover."""
    assert says(checked(aisc_base(pedestal_depth=12.75), P=100), "deepen the pedestal")
    assert checked(aisc_base(pedestal_depth=13.25), P=100).status == "PASS"


def test_a_washer_that_fits_only_on_a_centred_rod_warns():
    """2 in is more than 3 / 2 + 5 / 16, and less than 3 / 2 + (1.875 - 1) / 2 + 3 / 8."""
    result = checked(aisc_base(anchor_spread_length=16, anchor_spread_width=8), P=100)
    assert result.status == "PASS"
    assert says(result, "Tight tolerance")


def test_a_washer_is_sized_for_a_strong_rod_and_stated_once():
    """A nut 1-1/8 across flats has a perimeter of 3.897, so 30 kip needs 30 / (0.9 x 0.6 x 36 x 3.897) = 0.396."""
    cells = {"anchor": "3/4", "anchor_grade": "F1554-105"}
    blank, thin = (checked(aisc_base(**cells, washer_thickness=size), P=-120) for size in (None, 0.25))
    assert "Specify plate washers at least 1/2 in thick." in blank.messages
    assert [each[-13:] for each in blank.assumptions if "washers" in each] == ["1/2 in thick."]
    assert thin.checks["plate_holes"].ratio == pytest.approx(0.396 / 0.25, rel=1e-3)
