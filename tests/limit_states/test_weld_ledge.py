"""A fillet counts only where the plate has room for it."""

import random
from dataclasses import replace

import pytest

from tests.support.bases import make_base, make_load
from xl_baseplate.checking import check_base
from xl_baseplate.core.model.base import CODES

BOX = {"section": "SHS 200x200x8", "column_grade": "S355", "plate_grade": "S355", "fc": 30, "plate_model": "rigid"}
BOX |= {"plate_length": 400, "plate_width": 240, "plate_thickness": 30, "weld": 6, "embedment": 500}
BOX |= {"pedestal_length": 2400, "pedestal_width": 2400, "pedestal_depth": 1200, "anchor": "M24"}
BOX |= {"anchor_grade": "8.8", "anchor_spread_length": 300, "anchor_spread_width": 110}
BEAM = BOX | {"section": "I 400x200x12x8", "plate_length": 440, "anchor_spread_length": 120}
NO_ANCHORS = dict.fromkeys(("anchor", "anchor_grade", "anchor_spread_length", "anchor_spread_width", "embedment"))


def checked(code, cells, **load):
    return check_base(make_base(code, "SI", **cells), [make_load("SI", **load)])


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("cells", "narrow", "action", "times"),
    [
        (BOX, {"plate_width": 212}, "Mx", 1),
        (BOX, {"plate_width": 208}, "My", 6 / 4),
        (BOX, {"plate_width": 200}, "My", 4),  # the ring's modulus is 4 d² / 3, and that of two sides d² / 3
        (BOX, {"plate_width": 200}, "Mx", 4 / 3),  # or d², where they are the flanges
        (BOX, {"plate_width": 200}, "P", 2),
        (BOX, {"plate_width": 200}, "Vx", 1),
        (BOX | {"section": "CHS 200x8"}, {"plate_width": 200}, "P", 4),
        (BEAM, {"plate_length": 400}, "Vy", 2.5),
        (BEAM, {"plate_width": 200}, "Vy", 1),  # a flange's tips have no weld
    ],
)
def test_a_narrow_ledge_weakens_the_weld(code, cells, narrow, action, times):
    def ratio(cells):
        """With no anchors, whose local pull would hide the ring's."""
        base = make_base(code, "SI", **cells | NO_ANCHORS, finished_to_bear=False)
        return check_base(base, [make_load("SI", **{action: 20})]).checks["weld"].ratio

    assert ratio(cells | narrow) == pytest.approx(times * ratio(cells))


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("cells", "load"),
    [
        ({"plate_length": 250, "plate_width": 100, "anchor_points": ((90, 0), (-90, 0))}, {"P": -25, "Vx": 5}),
        (
            {"plate_length": 260, "plate_width": 100, "anchor_points": ((90, 0), (-90, 0)), "section": "CHS 100x5"},
            {"P": 100, "Vx": 5},
        ),
        (
            {
                "plate_length": 240,
                "plate_width": 240,
                "column_offset_length": -70,
                "column_offset_width": -70,
                "anchor_points": ((70, -70), (-70, 70), (70, 70)),
            },
            {"P": 60, "Vx": 2},
        ),
    ],
)
@pytest.mark.parametrize("weld", [6, None])
def test_the_welds_of_everyday_flush_posts_pass(code, cells, load, weld):
    post = BOX | NO_ANCHORS | {"section": "SHS 100x100x5", "plate_thickness": 20, "anchor": "M16", "weld": weld}
    result = checked(code, post | {"anchor_grade": "4.6", "embedment": 250} | cells, **load)
    assert result.checks["weld"].status in ("pass", "not applicable") and result.required_weld <= 8


def test_a_flush_box_passes_under_gravity_and_not_under_a_moment_that_needs_its_sides():
    flush = BOX | {"plate_width": 200}
    assert checked("AISC", flush, P=400, Vx=10).status == "PASS"
    bent = checked("AISC", flush, My=22).checks["weld"]
    assert bent.status == "fail" and "Enlarge the plate" in bent.remedy
    for remedy in ({"plate_width": 240}, {"weld": None, "full_penetration": frozenset(["weld"])}):
        assert checked("AISC", flush | remedy, My=22).checks["weld"].status != "fail"


@pytest.mark.parametrize("width", [200, 204, 210])
@pytest.mark.parametrize("most", [3, 6, 15])
def test_a_blank_weld_is_sized_for_the_ledge_however_many_loads_there_are(width, most):
    draw = random.Random(width).uniform
    base = make_base("AS", "SI", **BOX | {"plate_width": width, "weld": None})
    loads = [make_load("SI", P=draw(0, 20), Mx=draw(0, most), Vx=draw(0, 20)) for _ in range(30)]
    result = check_base(base, loads)
    assert result == replace(check_base(base, loads, each_combination=True), by_combination=())
    typed = check_base(replace(base, weld=result.required_weld), loads)
    assert typed.status == result.status


def test_a_blank_weld_with_no_room_anywhere_is_not_checked():
    cells = BOX | NO_ANCHORS | {"plate_length": 200, "plate_width": 200, "weld": None}
    assert "projects only 0 mm" in checked("AISC", cells, P=400, Vx=10).checks["weld"].note
