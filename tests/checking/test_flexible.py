"""plate_model: the flexible plate's forces in every check, and the guard on the rigid one."""

import json
import subprocess
import sys
from dataclasses import replace

import pytest

from tests.checking.test_working import holds, recomputed
from tests.support.any_bases import EDGE, FIXED, POLE, STIFFENED, built, ratios_of, result_of
from tests.support.function_calls import answer, refusal
from tests.support.shared import shared_file
from xl_baseplate.checking import check_base
from xl_baseplate.checking.verdict import Verdict
from xl_baseplate.checking.working import working_of
from xl_baseplate.core.model.base import CODES
from xl_baseplate.core.units import KIP, KIP_FOOT
from xl_baseplate.tables.fields.registry import FIELD

FLEXIBLE, RIGID = {"plate_model": "flexible"}, {"plate_model": "rigid"}
# A solid model pulls each anchor with 42.7 kip, and Design Guide 1 with 23.6.
LEVER = {
    **{"units": "US", "section": "W12x65", "plate_length": 22, "plate_width": 18, "plate_thickness": 2.25},
    **{"plate_grade": "A572-50", "fc": 4, "pedestal_length": 96, "pedestal_width": 96, "pedestal_depth": 60},
    **{"anchor": "1-1/4", "anchor_grade": "F1554-36", "anchor_spread_length": 18, "anchor_spread_width": 14},
    **{"embedment": 10, "axial": 200, "moment_major": 230},
}


def test_the_flexible_plate_s_force_reaches_the_concrete_and_bearing_stays_the_code_s():
    rigid, flexible = (result_of(LEVER | model, "AISC") for model in (RIGID, FLEXIBLE))
    assert (rigid.status, rigid.anchor_tension / KIP) == ("PASS", pytest.approx(23.6, abs=0.05))
    assert (flexible.status, flexible.anchor_tension / KIP) == ("FAIL", pytest.approx(42.7, rel=0.03))
    gain = flexible.checks["breakout_tension"].ratio / rigid.checks["breakout_tension"].ratio
    assert gain == pytest.approx(flexible.anchor_tension / rigid.anchor_tension, rel=1e-3)
    assert flexible.checks["bearing"].ratio == rigid.checks["bearing"].ratio


def test_the_guard_asks_advises_or_is_silent():
    pivot = (12.1 - 0.605) / 2 + 2.25 / 4
    asked = result_of(LEVER, "AISC")
    assert asked.status == "INCOMPLETE"
    assert f"{(230 * 12 - 200 * pivot) / (9 + pivot) / 2:.2f} kip" in asked.messages[0]
    assert "set plate_model to flexible" in asked.messages[0]
    assert asked.anchor_tension / KIP == pytest.approx(23.6, abs=0.05)

    advised = result_of(LEVER | {"moment_major": 180}, "AISC")
    assert advised.status == "PASS" and 1 < advised.guard_ratio < 1 / 0.7
    assert any("plate_model=flexible" in advice.text for advice in advised.advice)
    for quiet in (LEVER | {"moment_major": 130}, LEVER | RIGID):
        assert not any("plate_model" in message for message in result_of(quiet, "AISC").messages)


def test_the_guard_finds_its_combination_among_many():
    base, (load,) = built(LEVER, "AISC")
    loads = [load._replace(combination=f"C{n}", moment_major=(100 + n) * KIP_FOOT) for n in range(40)]
    loads.insert(17, load._replace(combination="worst", moment_major=-load.moment_major))
    result = check_base(base, loads, each_combination=True)
    assert "under worst " in result.messages[0]
    assert [each.combination for each in result.by_combination if each.status != "PASS"] == ["worst"]


def test_the_survey_s_anchor_forces():
    common = {"units": "SI", "column_grade": 350, "fc": 30, "confinement": 2} | FLEXIBLE
    for row in json.loads(shared_file("cases/plate.json").read_text(encoding="utf-8"))["survey"]:
        (forces,) = Verdict(*built({name: row[name] for name in row.keys() & FIELD} | common, row["code"])).forces
        assert forces.tension / 1e3 == pytest.approx(row["elastic_kN"], rel=0.05), row["mark"]


@pytest.mark.parametrize("code", CODES)
def test_a_thin_plate_cannot_hide_on_elastic_concrete(code):
    """The load needs most of the plate to bear, and so a cantilever of over 100 at about 20 MPa."""
    heavy = FIXED | FLEXIBLE | {"moment_major": 0, "axial": 4000, "confinement": 1.3}
    thin, thick = (ratios_of(heavy | {"plate_thickness": thickness}, code) for thickness in (14, 60))
    assert thin["bearing"] < 1 < thin["plate_compression"]
    assert thick["plate_compression"] < 1
    assert "anchor_tension" not in thin


@pytest.mark.parametrize("code", CODES)
def test_the_grout_to_specify_takes_the_pressure_that_a_thin_plate_counts_on(code):
    thin = FIXED | FLEXIBLE | {"moment_major": 0, "axial": 2500, "plate_thickness": 16}
    blank = Verdict(*built(thin, code))
    typed = ratios_of(thin | {"grout_strength": blank.grout}, code)
    assert typed["plate_compression"] == pytest.approx(blank.worst.ratings["plate_compression"].ratio)


@pytest.mark.parametrize("code", CODES)
def test_the_required_thickness_just_passes_from_either_side(code):
    needed = [result_of(FIXED | FLEXIBLE | {"plate_thickness": t}, code).required_thickness for t in (12, 60)]
    assert needed[0] == pytest.approx(needed[1], rel=0.015)
    ratios = ratios_of(FIXED | FLEXIBLE | {"plate_thickness": needed[0]}, code)
    assert 0.98 < max(ratios["plate_compression"], ratios["plate_tension"]) <= 1


@pytest.mark.parametrize("code", CODES)
def test_stiffness_of_a_thick_plate_on_its_anchors_alone(code):
    cells = FIXED | FLEXIBLE | {"stand_off": 50, "plate_thickness": 100, "anchor_stiffness": "20 kN/mm"}
    assert result_of(cells, code).rotational_stiffness == pytest.approx(4 * 20e3 * 250**2, rel=0.03)


def test_the_functions_take_the_flexible_plate():
    plate = ("AISC", "W12x65", 200, 230, 22, 18, 4, 18, 96, 96)
    assert "plate_thickness and anchor" in refusal("ANCHOR_FORCE", *plate, "plate_model=flexible")
    options = "plate_model=flexible; plate_thickness=2.25; anchor=1-1/4"
    assert answer("ANCHOR_FORCE", *plate, options) == pytest.approx(42.7, rel=0.03)
    wald = ("EN", "HEB200", 420, 420, 30, 16, "M24", 320, 240, None, None)
    assert answer("STIFFNESS", *wald, "plate_model=flexible; weld=8.5; anchor_stiffness=283.48") == pytest.approx(
        19807, rel=0.03
    )


def test_without_numpy_nothing_falls_back_to_the_rigid_plate(monkeypatch):
    monkeypatch.setitem(sys.modules, "numpy", None)
    for cells in (FIXED | FLEXIBLE, POLE, STIFFENED):
        result = result_of(cells)
        assert (result.status, result.anchor_tension) == ("INCOMPLETE", None)
        assert "numpy" in result.checks["anchor_tension"].note


def test_the_rigid_plate_does_not_import_numpy():
    script = "import sys; from tests.support.any_bases import *; result_of(FIXED); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize("code", ["AISC", "EN"])
@pytest.mark.parametrize(
    "cells",
    [
        FIXED | FLEXIBLE | {"moment_minor": 30, "weld": "CJP", "web_weld": 6},
        STIFFENED | {"stiffeners": "both", "stiffener_weld": 8},
        POLE | {"anchors_on_circle": 5, "stiffeners": "radial", "stiffener_thickness": 10, "stiffener_height": 200},
        EDGE | {"moment_major": 5},
    ],
)
def test_the_working_gives_the_same_ratios_and_shows_the_balance(cells, code):
    base, loads = built(cells, code)
    working = working_of(replace(base, units="US" if code == "AISC" else "SI"), loads)
    values = recomputed(working, {})
    assert all(holds(condition, values) for condition in working.conditions)
    for shown in (each for each in working.checks if each.check.ratio is not None):
        assert values[shown.ratio] == pytest.approx(shown.check.ratio, rel=1e-6)
    steps = {step.symbol: step for check in working.checks for step in check.steps}
    assert {"h_e", "k_c", "k_a"} <= steps.keys()
    assert [values[steps[symbol]] for symbol in ("ΣN", "ΣM_major")] == [0, 0]
    assert max(working.sketch.fields.tensions) == pytest.approx(working.result.anchor_tension)


LIFTED = {
    **{"units": "US", "section": "W12x65", "plate_length": 23, "plate_width": 23, "plate_thickness": 0.75},
    **{"plate_grade": "A572-50", "fc": 3, "pedestal_length": 96, "pedestal_width": 96, "pedestal_depth": 40},
    **{"anchor": "1", "anchor_grade": "F1554-36", "anchor_spread_length": 19, "anchor_spread_width": 19},
    **{"embedment": 14, "anchor_head": "hook", "head_size": 3},
}


@pytest.mark.parametrize(("rows", "uplift"), [(3, 44), (2, 22)], ids=["middle anchors", "prying"])
@pytest.mark.parametrize("moment", [0, 0.01])
def test_the_guard_covers_uplift(rows, uplift, moment):
    """Equal shares are 5.5 kip, and a hook holds 0.7 x 0.9 x 3 x 3 = 5.67."""
    cells = LIFTED | {"anchors_along_length": rows, "anchors_along_width": rows, "axial": -uplift}
    cells |= {"moment_major": moment}
    guarded, flexible = result_of(cells, "AISC"), result_of(cells | FLEXIBLE, "AISC")
    assert guarded.checks["pullout"].ratio == pytest.approx(5.5 / 5.67, rel=0.002)
    assert (guarded.status, flexible.status, result_of(cells | RIGID, "AISC").status) == ("INCOMPLETE", "FAIL", "PASS")
    assert guarded.guard_ratio == pytest.approx(flexible.checks["pullout"].ratio, rel=0.15)


def test_a_thick_plate_on_four_anchors_shares_uplift_equally():
    result = result_of(LIFTED | {"plate_thickness": 2.5, "axial": -22}, "AISC")
    assert (result.status, result.guard_ratio) == ("PASS", None)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("cells", [STIFFENED, POLE, LEVER | FLEXIBLE])
def test_typing_the_required_welds_changes_no_ratio(cells, code):
    base, loads = built({name: cell for name, cell in cells.items() if "weld" not in name}, code)
    blank = check_base(base, loads)
    legs = {each.field: each.value for each in blank.requirements if "weld" in each.field}
    typed = check_base(replace(base, **legs), loads).checks
    assert "weld" in legs and all(typed.pop(name).status == "pass" for name in legs)
    for name, check in typed.items():
        assert (check.ratio or 0) == pytest.approx(blank.checks[name].ratio or 0, rel=1e-9)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("model", [RIGID, FLEXIBLE])
@pytest.mark.parametrize(("axial", "shear"), [(200, 25), (20, 50), (0, 50)])
def test_the_required_thickness_holds_the_end_moments_of_a_stand_off(code, model, axial, shear):
    cells = {"units": "SI", "section": "HEB200", "plate_length": 400, "plate_width": 400, "plate_thickness": 25}
    cells |= {"plate_grade": "S355", "fc": 30, "pedestal_length": 2400, "pedestal_width": 2400, "weld": 6}
    cells |= {"anchor": "M30", "anchor_grade": "8.8", "anchor_spread_length": 300, "anchor_spread_width": 300}
    cells |= {"embedment": 450, "stand_off": 60, "axial": axial, "shear_major": shear, **model}
    needed = result_of(cells, code).required_thickness
    check = result_of(cells | {"plate_thickness": needed}, code).checks
    assert check["plate_tension"].status != "fail"
    assert check["plate_holes"].status == "pass" or "end moment" not in check["plate_holes"].note


def test_the_required_thickness_does_not_lean_on_a_thin_plate_s_large_weld():
    cells = {"units": "SI", "section": "SHS 200x200x8", "plate_length": 549, "plate_width": 509, "plate_grade": "A36"}
    cells |= {"fc": 32, "pedestal_length": 2500, "pedestal_width": 2500, "anchor": "M30", "anchor_grade": "8.8"}
    cells |= {"anchor_spread_length": 429, "anchor_spread_width": 389, "embedment": 600, **FLEXIBLE}
    cells |= {"axial": -138, "moment_major": 123, "moment_minor": 24}
    needed = result_of(cells | {"plate_thickness": 20}, "CSA").required_thickness
    assert result_of(cells | {"plate_thickness": needed}, "CSA").checks["plate_tension"].status == "pass"


def test_a_stiffener_s_weld_that_nobody_could_lay_fails():
    cells = STIFFENED | {"section": "W14x311", "plate_length": 900, "plate_width": 800, "plate_thickness": 60}
    cells |= {"anchor_spread_length": 740, "anchor_spread_width": 400, "pedestal_length": 5000, "pedestal_width": 5000}
    cells |= {"stiffener_thickness": 60, "stiffener_height": 160, "stiffener_length": 120, "weld_category": "GP"}
    result = result_of(cells | {"axial": 10500, "moment_major": 0}, "AS")
    assert result.checks["stiffener_weld"].note == "No fillet is large enough."
