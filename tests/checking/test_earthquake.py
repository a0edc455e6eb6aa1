"""The earthquake rules, against hand calculations."""

import math
import random

import pytest

from tests.support.bases import demand, make_base, make_load, random_cells, resistance
from tests.support.briefs import brief_of
from xl_baseplate.checking import check_base
from xl_baseplate.checking.envelope import by_size
from xl_baseplate.checking.working import working_of
from xl_baseplate.combinations.applying import combined, plan_of
from xl_baseplate.combinations.basis import Basis
from xl_baseplate.combinations.cases import LoadCase
from xl_baseplate.combinations.expanding import combinations_of
from xl_baseplate.core.errors import InputError
from xl_baseplate.core.model.base import CODES
from xl_baseplate.core.model.loads import Load, Situation
from xl_baseplate.sizing.designing import design_for

SITE = {"section": "W10x49", "plate_grade": "A572-50", "fc": 4, "seismic": True}
SITE |= {"pedestal_length": 200, "pedestal_width": 200, "pedestal_depth": 60}
US = SITE | {"plate_length": 20, "plate_width": 20, "plate_thickness": 2, "plate_model": "rigid"}
US |= {"anchor": "1", "anchor_grade": "F1554-36", "anchor_spread_length": 15, "anchor_spread_width": 15}
US |= {"embedment": 10}
DEEP = {"embedment": 24, "stretch_length": 8}
LUG = {"lug_width": 10, "lug_depth": 3, "lug_thickness": 1.5}
CONE = 24 * math.sqrt(4000) * 10**1.5 / 1000 * (45 / 30) ** 2  # Ncbg of all four, in kip
ROD = 0.6057 * 58

SI = {"section": "HEB200", "plate_length": 450, "plate_width": 450, "plate_thickness": 40, "plate_grade": "S355"}
SI |= {"fc": 30, "pedestal_length": 1500, "pedestal_width": 1500, "pedestal_depth": 900, "embedment": 300}
SI |= {"anchor": "M24", "anchor_grade": "8.8", "anchor_spread_length": 340, "anchor_spread_width": 340}
SI |= {"grout_thickness": 10, "grout_strength": 50, "hole_diameter": 26}


def near(value):
    return pytest.approx(value, rel=2e-3)


def us(loads, **cells):
    return check_base(make_base("AISC", **US | cells), loads)


def shaken(static, quake, units="US"):
    """A combination whose earthquake part is known."""
    still, part = make_load(units, **static).actions, make_load(units, **quake).actions
    whole = map(sum, zip(still, part, strict=True))
    return Load.of("D+E", whole, Situation(earthquake=True, earthquake_part=part))


def from_cases(dead, quake, **basis):
    cases = (LoadCase("Dead", "dead"), LoadCase("EQ", "earthquake"))
    plan = plan_of(cases, combinations_of(cases, Basis("ASCE7-22", **basis)))
    return combined(plan, {"Dead": make_load("US", **dead).actions, "EQ": make_load("US", **quake).actions})


def said(result, words):
    return any(words in text for text in (*result.messages, *result.assumptions))


def test_wind_is_not_reduced_and_keeps_its_friction():
    quake = make_load("US", P=-10, name="0.9D+E")
    result = us([make_load("US", P=-40, name="0.9D+W"), quake], overstrength="included")
    assert (result.status, resistance(result, "breakout_tension")) == ("PASS", near(0.7 * CONE))
    result = us([make_load("US", P=200, Vx=5, name="D+W"), make_load("US", P=200, Vx=5, name="D+E")])
    assert result.shear_paths == {"friction": ["D+W"], "anchors": ["D+E"]}


def test_all_count_if_none_is_recognised():
    result = us([make_load("US", P=-40, name="ULS 3")], overstrength="included")
    assert resistance(result, "breakout_tension") == near(0.75 * 0.7 * CONE)
    assert said(result, "they all count") and said(result, "AISC 341") and said(result, "includes its overstrength")


@pytest.mark.parametrize(("quake", "factor", "status"), [(-8, 1, "PASS"), (-8.2, 0.75, "INCOMPLETE")])
def test_a_fifth_of_the_tension_needs_no_route(quake, factor, status):
    result = us([shaken({"P": -32}, {"P": quake})])
    assert (result.status, resistance(result, "breakout_tension")) == (status, near(factor * 0.7 * CONE))


def test_a_moment_that_the_earthquake_reverses_is_all_earthquake():
    assert us([shaken({"Mx": 20}, {"Mx": -40})]).checks["ductility"].status == "not checked"


def test_the_vertical_earthquake_counts_towards_the_fifth():
    # Shear: 0.2 × 10 + 1.5 is 23% of 15.5, though 1.5 alone is 10%. With no SDS the worst is 1.5 in 7.5.
    assert us(from_cases({"Vx": 10}, {"Vx": 1.5}, sds=1, rho=1)).checks["ductility"].status == "not checked"
    assert us(from_cases({"Vx": 10}, {"Vx": 1.4}, sds=0, rho=1)).status == "PASS"


@pytest.mark.parametrize("model", ["rigid", "flexible"])
def test_overstrength_takes_the_place_of_rho_on_the_earthquake_alone(model):
    # 0.9 × 100 − 1.1 × 80 leaves no uplift, and 0.9 × 100 − 2.5 × 80 leaves 110 kip.
    loads = from_cases({"P": 100}, {"P": -80}, sds=0, rho=1.1)
    result = us(loads, overstrength=2.5, plate_model=model)
    assert demand(result, "anchor_tension") == pytest.approx(110 / 4, rel=0.02)
    assert result.checks["breakout_tension"].status == "fail" and result.combination.endswith("with overstrength")
    assert result.checks["plate_tension"].status == "not applicable"
    assert "would pull" in us(loads, plate_model=model).checks["ductility"].note


@pytest.mark.parametrize("cells", [{}, {"overstrength": 2.5}])
def test_loads_that_were_built_with_omega0_are_not_amplified_again(cells):
    result = us(from_cases({"P": 100}, {"P": -50}, sds=0, omega0=2.5), **cells)
    assert (result.status, demand(result, "anchor_tension")) == ("PASS", near(35 / 4))


def test_an_asd_job_has_its_anchors_checked_for_factored_overstrength():
    result = us(from_cases({"P": 100}, {"P": -80}, sds=0, design_method="ASD"), overstrength=2.5, design_method="ASD")
    assert demand(result, "breakout_tension") == near(110)


def test_a_combined_load_is_never_amplified():
    result = us([make_load("US", P=-20, name="0.9D+E")], overstrength=2.5)
    assert (result.status, demand(result, "anchor_tension")) == ("INCOMPLETE", near(5))
    assert "already combined" in result.checks["ductility"].note


@pytest.mark.parametrize(("code", "factor", "times"), [("CSA", 3.9, 3), ("EN", 2, 2), ("AS", 2.6, 2.6)])
def test_each_code_has_its_own_factor(code, factor, times):
    base = make_base(code, **SI, seismic=True, overstrength=factor, anchor_steel="steel")
    result = check_base(base, [shaken({"P": 50}, {"P": -60}, "SI")])
    assert demand(result, "breakout_tension") == near(60 * times - 50) and said(result, "recalled")


def test_a_ductile_rod_stretches_before_the_nominal_concrete_fails():
    loads = [make_load("US", P=-20, name="E")]
    shallow = us(loads, stretch_length=8)
    assert (shallow.status, shallow.checks["ductility"].ratio) == ("FAIL", near(1.2 * 4 * ROD / CONE))
    deep = us(loads, **DEEP)  # pull-out, 8 × 1.501 × 4, now comes first
    assert (deep.status, deep.checks["ductility"].ratio) == ("PASS", near(1.2 * ROD / (8 * 1.501 * 4)))
    assert us(loads, **DEEP, anchor_grade="F1554-55").checks["ductility"].status == "fail"


def test_bars_may_hold_what_the_rods_deliver():
    cells = DEEP | {"pedestal_length": 36, "pedestal_width": 36, "tension_reinforcement": 4}
    result = us([make_load("US", P=-20, name="E")], **cells)
    assert result.checks["ductility"].ratio == near(1.2 * 4 * ROD / (0.75 * 60 * 4))
    # With too few, the ratio is still theirs, so that it tells the area needed.
    few = us([make_load("US", P=-20, name="E")], **cells | {"tension_reinforcement": 0.5})
    assert few.checks["ductility"].ratio == near(1.2 * 4 * ROD / (0.75 * 60 * 0.5))


HARD = {"anchor": "5/8", "anchor_grade": "F1554-105", "anchor_head": "plate", "head_size": 3, "head_thickness": 1}


@pytest.mark.parametrize(
    ("cells", "status", "ratio"),
    [
        ({"stretch_length": 6}, "fail", 8 / 6),
        ({"stretch_length": None}, "not checked", None),
        (HARD, "fail", 1.3 * 105 / 125),
        (HARD | {"fully_threaded": True}, "pass", None),
        (HARD | {"reduced_diameter": 0.5}, "pass", None),
        (HARD | {"anchor_grade": "8.8", "fully_threaded": True}, "fail", 14 / 12),
    ],
)
def test_the_steel_of_a_ductile_rod(cells, status, ratio):
    check = us([make_load("US", P=-20, name="E")], **DEEP | cells, seismic_tension="ductile").checks["ductility"]
    assert check.status == status and (ratio is None or check.ratio == near(ratio))


def test_with_no_route_given_the_one_that_passes_is_taken():
    loads = [shaken({"P": 10}, {"P": -60})]  # 170 kip with overstrength, on rods that take 105
    assert us(loads, embedment=24, overstrength=3).status == "FAIL"
    assert us(loads, **DEEP, overstrength=3).status == "PASS"
    assert us(loads, **DEEP, overstrength=3, seismic_tension="overstrength").status == "FAIL"
    remedy = us(loads, embedment=24).checks["ductility"].remedy
    assert all(word in remedy for word in ("overstrength", "stretch_length", "attachment"))


def test_ductile_rods_still_need_a_route_for_shear_or_a_lug():
    loads = [shaken({"P": 10}, {"P": -30, "Vx": 4})]
    assert "seismic_shear" in us(loads, **DEEP).checks["ductility"].remedy
    assert us(loads, **DEEP, **LUG).status == "PASS"
    for more, is_asked in (({}, True), ({"overstrength": 2.5}, False)):
        asked = us(loads, **DEEP, **LUG, **more).requirements
        assert any("shear on the lug" in each.text for each in asked) == is_asked
    result = us(loads, **DEEP, seismic_tension="ductile", overstrength=2.5)
    assert (demand(result, "anchor_shear"), demand(result, "anchor_tension")) == (near(10 / 2), near(5))
    assert demand(us(loads, **DEEP, **LUG, overstrength=2.5), "lug_bearing") == near(10)


def test_the_anchors_hold_the_moment_of_a_lug_s_amplified_shear():
    """The lug takes 10 kip at 2.5 in, on rods that are 15 in apart."""
    result = us([shaken({"P": 10}, {"P": -30, "Vx": 4})], **LUG, overstrength=2.5, seismic_tension="attachment")
    assert demand(result, "anchor_tension") == near(20 / 4 + 10 * 2.5 / 15 / 2)


@pytest.mark.parametrize(
    "quakes",
    [
        [{"P": -30, "Vx": 5}],
        [{"P": -8, "Vx": 5}],  # only the real earthquake lifts it
        [{"Vx": 5}, {"P": -30}, {"P": -30, "Vx": 5}],
    ],
)
def test_a_base_that_lacks_both_routes_is_told_of_each_once(quakes):
    note = us([shaken({"P": 10}, quake) for quake in quakes]).checks["ductility"].note
    assert (note.count("for tension,"), note.count("for shear,")) == (1, 1)


def test_a_route_is_not_ignored_while_seismic_is_blank():
    loads = [make_load("US", P=-20, name="ULS 1")]
    assert us(loads, seismic=None, overstrength=2.5).status == "INCOMPLETE"
    assert said(us(loads, seismic=False, overstrength=2.5), "no effect without seismic=yes")


def test_an_attachment_is_a_requirement():
    result = us([make_load("US", P=-20, Vx=4, name="E")], seismic_tension="attachment", seismic_shear="attachment")
    assert result.status == "PASS" and sum("attachment" in each.text for each in result.requirements) == 2


def test_friction_that_is_insisted_on_needs_a_route():
    loads = [shaken({"P": 200}, {"P": -20, "Vx": 10})]
    assert us(loads, shear_transfer="friction").status == "INCOMPLETE"
    assert demand(us(loads, shear_transfer="friction", overstrength=2), "friction") == near(20)


@pytest.mark.parametrize("code", ["EN", "AS"])
@pytest.mark.parametrize(("filled", "gap"), [(False, 0.5), (True, 1.0)])
def test_annex_c_reduces_each_mode_and_adds_the_ratios(code, filled, gap):
    loads, cells = [make_load("SI", P=-60, Vx=20, name="G+E")], SI | {"gap_filled": filled, "overstrength": "included"}
    cells |= {"anchor_steel": "anchorage"}
    still, quake = (check_base(make_base(code, **cells, seismic=each), loads) for each in (False, True))
    factors = {"anchor_tension": 1, "breakout_tension": 0.85, "pullout": 0.85}
    factors |= dict.fromkeys(("anchor_shear", "breakout_shear", "pryout"), 0.85 * gap)
    ratio = {name: check.ratio for name, check in quake.checks.items()}
    assert {name: still.checks[name].ratio / ratio[name] for name in factors} == pytest.approx(factors)
    assert ratio["anchor_combined"] == near(ratio["anchor_tension"] + ratio["anchor_shear"])
    in_tension, in_shear = ("breakout_tension", "pullout"), ("breakout_shear", "pryout")
    assert ratio["concrete_combined"] == near(max(map(ratio.get, in_tension)) + max(map(ratio.get, in_shear)))
    assert quake.status == "PASS"


@pytest.mark.parametrize("code", ["EN", "AS"])
def test_annex_c_leaves_shear_across_grout_to_a_lug(code):
    loads = [make_load("SI", P=-60, Vx=10, name="G+E")]
    cells = SI | {"grout_thickness": 12, "seismic": True, "overstrength": "included"}
    check = check_base(make_base(code, **cells), loads).checks["anchor_shear"]
    assert check.status == "not checked" and "lug" in check.remedy
    assert check_base(make_base(code, **cells, lug_width=200, lug_depth=80, lug_thickness=30), loads).status == "PASS"


@pytest.mark.parametrize("code", CODES)
def test_mirror_images_and_the_calc_sheet_agree_with_the_check(code):
    rng, tried = random.Random(17), 0
    while tried < 5:
        route = rng.choice([{"overstrength": 2.5}, {"stretch_length": 300}, {"stretch_length": 300, "overstrength": 2}])
        base = make_base(code, "SI", **random_cells(rng, code) | route, seismic=True)
        still = {"P": rng.uniform(0, 200), "Vx": rng.uniform(-9, 9), "Mx": rng.uniform(-20, 20)}
        load = shaken(still, {"P": -rng.uniform(0, 90), "Vx": -20, "Mx": rng.uniform(-40, 40)}, "SI")
        try:
            working = working_of(base, [load])
        except InputError:
            continue
        tried, mirrored = tried + 1, check_base(base, [by_size(load)])
        for each in working.checks:
            assert mirrored.checks[each.check.name].ratio == pytest.approx(each.check.ratio)
            assert each.ratio is None or each.check.ratio is None or each.ratio.value == near(each.check.ratio)


def test_design_adds_bars_where_no_depth_holds_the_overstrength():
    site = {"section": "SHS 200x200x10", "plate_grade": "S355", "column_grade": 690, "fc": 25, "pedestal_depth": 1000}
    loads = [shaken({"P": 120}, {"P": -130, "Vx": 35, "Mx": 30}, "SI")]
    brief = brief_of("AISC", loads, **site, pedestal_length=1400, pedestal_width=1400, seismic=True, overstrength=2.5)
    [base] = brief.bases(design_for([brief], effort=20).sizes)
    assert check_base(base, loads).status == "PASS" and base.tension_reinforcement


@pytest.mark.parametrize("cells", [{}, {"pedestal_length": 36, "pedestal_width": 36}, {"stretch_length": 6}])
def test_design_finds_rods_that_are_weak_enough(cells):
    loads = [make_load("US", P=-75, name="0.9D+E"), make_load("US", P=200, name="1.4D")]
    brief = brief_of("AISC", loads, units="US", **SITE | {"stretch_length": 8} | cells)
    [base] = brief.bases(design_for([brief], effort=20).sizes)
    result = check_base(base, loads)
    assert (result.status, result.checks["ductility"].status) == ("PASS", "pass")


@pytest.mark.parametrize(("dead", "quake", "status"), [(2, 38, "not checked"), (39.5, 0.5, "not applicable")])
def test_the_fifth_counts_tension_that_only_the_elastic_distribution_has(dead, quake, status):
    """e = 100 mm lies outside the kern of 75 mm, but under the flange, so the T-stub model has no tension."""
    base = make_base("EN", **SI | {"section": "HEB300", "seismic": True, "anchor_spread_length": 390})
    result = check_base(base, [shaken({"P": 300, "Mx": dead}, {"Mx": quake}, "SI")])
    assert result.anchor_tension == 0
    assert result.checks["breakout_tension"].ratio > 0
    assert result.checks["ductility"].status == status


@pytest.mark.parametrize(("fc", "heavy"), [(4, True), (5, False)])
def test_a_ductile_rod_that_needs_its_heavy_nut_asks_for_it(fc, heavy):
    """An ordinary nut bears on 1.163 in², so 8 Abrg f'c is 37.2 or 46.5 kip, and the rod delivers 42.2."""
    result = us([shaken({}, {"P": -5})], **DEEP, fc=fc)
    assert result.status == "PASS"
    assert any("heavy hex" in each.text for each in result.requirements) is heavy


@pytest.mark.parametrize(("factor", "status"), [(1.3, "INCOMPLETE"), (1.5, "INCOMPLETE"), (1.95, "PASS")])
def test_ro_alone_is_not_taken_for_rd_ro(factor, status):
    base = make_base("CSA", **SI | {"seismic": True, "overstrength": factor})
    result = check_base(base, [shaken({}, {"P": -50}, "SI")])
    assert result.status == status
    assert said(result, "Ro alone") is (status != "PASS")


def test_a_blank_factor_is_that_of_the_most_ductile_frame():
    """At Rd Ro = 7.5 the earthquake's 100 kN is 577, which lifts 500 kN."""
    result = check_base(make_base("CSA", **SI, seismic=True), [shaken({"P": 500}, {"P": -100}, "SI")])
    assert result.checks["ductility"].status == "not checked"


def test_a_push_on_a_stand_off_does_not_hide_the_earthquake_s_share_of_the_tension():
    """A rod pulls M / 30 - P / 4: nothing without the earthquake, and 35 x 12 / 30 - 10 = 4 kip with overstrength."""
    load = shaken({"P": 40, "Mx": 25}, {"Mx": 4})
    assert said(us([load], stand_off=1.5), "the earthquake's tension needs a route")
    assert demand(us([load], stand_off=1.5, overstrength=2.5), "breakout_tension") == near(2 * 4)


@pytest.mark.parametrize("cells", [{}, DEEP])
def test_rods_that_are_only_pushed_need_no_route(cells):
    assert us([shaken({"P": 20}, {"P": 6})], stand_off=1.5, **cells).status == "PASS"


def test_a_trace_of_moment_does_not_spare_ductile_rods_the_cone_of_all_four():
    """As given, one row pulls and its cone holds. At three times the earthquake the rods pull 19.625 ± 0.6 kip."""
    result = us([shaken({"P": 40}, {"P": -39.5, "Mx": 0.5})], embedment=15, stretch_length=8)
    cone = 16 * math.sqrt(4000) * 15 ** (5 / 3) / 1000 * (60 / 45) ** 2 / (1 + 18 / 78.5 / 22.5)
    assert (result.status, result.checks["ductility"].ratio) == ("FAIL", near(1.2 * ROD * 78.5 / 20.225 / cone))


def test_ductile_rods_pass_though_the_plate_could_not_hold_an_overstrength_that_they_never_let_it_reach():
    """About the rods, the plate holds 4.42 x 20 x 24² / 2 = 25,460 kip-in, and with overstrength 27,800 act."""
    rods = {"section": "W14x257", "plate_length": 26, "anchor_spread_length": 22}
    result = us([shaken({"P": 400}, {"Mx": 650})], **DEEP | rods)
    assert result.checks["ductility"].status == "pass"


@pytest.mark.parametrize("code", ["AS", "EN"])
def test_a_lug_beside_welded_washers_is_told_to_lose_them(code):
    cells = SI | {"grout_thickness": 25, "lug_width": 200, "lug_depth": 100, "lug_thickness": 32, "seismic": True}
    cells |= {"overstrength": "included"}
    welded, loose = (
        check_base(make_base(code, "SI", **cells, welded_washers=each), [make_load("SI", P=200, Vx=20, name="G+E")])
        for each in (True, False)
    )
    assert (welded.status, loose.status) == ("INCOMPLETE", "PASS")
    assert said(welded, "on a lug without welded_washers")
