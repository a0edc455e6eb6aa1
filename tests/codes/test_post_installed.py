"""Post-installed anchors against hand calculations. Four anchors stand so far apart that each acts alone."""

import math

import pytest

from tests.support.bases import checked, make_base, make_load, resistance
from tests.support.products import ESR_ADHESIVE, ESR_WEDGE, ETA_ADHESIVE, ETA_WEDGE, product
from xl_baseplate.checking import check_base
from xl_baseplate.core.model.loads import Situation
from xl_baseplate.core.model.products import ADHESIVE

US = {
    **{"units": "US", "section": "I 24x24x1x1", "plate_length": 34, "plate_width": 34, "plate_thickness": 2},
    **{"plate_grade": "A36", "fc": 2.5, "pedestal_length": 200, "pedestal_width": 200, "pedestal_depth": 24},
    **{"anchor": "3/4", "anchor_spread_length": 30, "anchor_spread_width": 30, "grout_thickness": 0},
}
SI = {
    **{"section": "I 600x600x25x25", "plate_length": 850, "plate_width": 850, "plate_thickness": 80, "fc": 20},
    **{"plate_grade": "S275", "pedestal_length": 5000, "pedestal_width": 5000, "pedestal_depth": 600},
    **{"anchor": "M20", "anchor_spread_length": 750, "anchor_spread_width": 750, "grout_thickness": 0},
}
SHAKEN = {"seismic": True, "overstrength": "included"}
BOND_AREA = math.pi * 0.75 * 8


def glued(code="AISC", row=None, **cells):
    if code in ("EN", "AS"):
        own = {"anchor_grade": "8.8", "embedment": 200, "anchor_product": product(ETA_ADHESIVE | (row or {}))}
        return make_base(code, **SI | own | cells)
    own = {"anchor_grade": "F1554-36", "embedment": 8, "anchor_product": product(ESR_ADHESIVE | (row or {}))}
    return make_base(code, **US | own | cells)


def wedged(code="AISC", row=None, **cells):
    if code in ("EN", "AS"):
        return make_base(code, **SI | {"anchor_product": product(ETA_WEDGE | (row or {}))} | cells)
    return make_base(code, **US | {"anchor_product": product(ESR_WEDGE | (row or {}))} | cells)


def each(base, check, **load):
    """The resistance of one of the four."""
    result = checked(base, **load or {"P": -4})
    found = result.checks[check]
    count = round(found.demand / result.checks["anchor_tension" if not load or "P" in load else "anchor_shear"].demand)
    return resistance(result, check) / count


def about(expected):
    return pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(("category", "phi", "with_bars"), [(1, 0.65, 0.75), (2, 0.55, 0.65), (3, 0.45, 0.55)])
def test_aci_factors_follow_the_category_and_bars_never_help_pull_out(category, phi, with_bars):
    row, bars = {"category": category}, {"supplementary_reinforcement": True}
    assert each(glued(row=row, sustained_fraction=0), "bond") == about(phi * 1.1 * BOND_AREA)
    assert each(glued(row=row, sustained_fraction=0, **bars), "bond") == about(with_bars * 1.1 * BOND_AREA)
    assert each(wedged(row=row, **bars), "pullout") == about(phi * 5)
    assert each(wedged(row=row), "pryout", Vx=4) == about(0.7 * 2 * 17 * 50 * 4**1.5 / 1000)


@pytest.mark.parametrize(("code", "phi"), [("AISC", 0.65), ("CSA", 0.65)])
def test_a_blank_sustained_fraction_takes_all_the_load_as_sustained(code, phi):
    assert each(glued(code), "bond") == about(0.55 * phi * 1.1 * BOND_AREA)
    assert checked(glued(code, sustained_fraction=0.8), P=-4).checks["bond"].ratio == about(
        0.8 / (0.55 * phi * 1.1 * BOND_AREA)
    )


@pytest.mark.parametrize(
    ("cells", "psi"),
    [
        ({"sustained_fraction": 0}, 200),
        ({"sustained_fraction": 0.1}, 0.4 * 200),
        ({}, 0.55 * 0.4 * 200),
        ({"sustained_fraction": 0, "anchor_condition": "Indoor"}, 300),
        ({"sustained_fraction": 0, "cracked": False}, 650),
        ({"sustained_fraction": 0, **SHAKEN}, 0.75 * 0.8 * 200),
        ({"sustained_fraction": 0, "cracked": False, **SHAKEN}, 0.75 * 0.4 * 650),
        ({"sustained_fraction": 0, "lightweight_factor": 0.75}, 0.6 * 0.75 * 200),
    ],
)
def test_the_default_adhesive_has_the_stresses_of_aci_and_the_lowest_category(cells, psi):
    base = glued(anchor_product=ADHESIVE, **cells)
    assert each(base, "bond", P=-4, name="0.9D+E" if "seismic" in cells else "") == about(0.45 * psi * BOND_AREA / 1000)


def test_the_default_adhesive_under_csa():
    base = make_base("CSA", **SI, anchor_grade="4.6", embedment=200, anchor_product=ADHESIVE, sustained_fraction=0)
    assert each(base, "bond") == about(0.65 * 0.75 * 1.4 * math.pi * 20 * 200 / 1000)


@pytest.mark.parametrize("code", ["EN", "AS"])
@pytest.mark.parametrize(("share", "psi_sus"), [(0.5, 1.0), (0.9, 0.9), (None, 0.8)])
def test_european_bond_has_the_installation_factor_which_pry_out_has_not(code, share, psi_sus):
    base, bond = glued(code, sustained_fraction=share), psi_sus * 8 * math.pi * 20 * 200 / 1000
    cone = 7.7 * math.sqrt(20) * 200**1.5 / 1000
    assert each(base, "bond") == about(bond / 1.8)
    assert each(base, "breakout_tension") == about(cone / 1.8)
    assert each(base, "pryout", Vx=4) == about(2 * min(bond, cone) / 1.5)


def test_an_eta_with_no_factor_for_sustained_load_takes_0_6():
    assert each(glued("EN", {"sustained": None}), "bond") == about(0.6 * 8 * math.pi * 20 * 200 / 1800)


def test_concrete_counts_to_8000_psi_and_is_not_checked_beyond_the_report():
    assert each(wedged(fc=8.4), "breakout_tension") == about(0.65 * 17 * math.sqrt(8000) * 4**1.5 / 1000)
    assert [checked(wedged(fc=fc), P=-4).status for fc in (2, 8.4, 9)] == ["INCOMPLETE", "PASS", "INCOMPLETE"]


def test_a_mechanical_anchor_has_the_steel_of_its_report_whatever_the_grade():
    result = checked(wedged(anchor_grade="F1554-105", grout_thickness=1), P=-4, Vx=1)
    assert resistance(result, "anchor_tension") == about(0.75 * 24)
    assert resistance(result, "anchor_shear") == about(0.65 * 0.8 * 12)
    assert resistance(checked(wedged(row={"ductile": None}), P=-4), "anchor_tension") == about(0.65 * 24)
    for code in ("EN", "AS"):
        result = checked(wedged(code), P=-4, Vx=1)
        assert (resistance(result, "anchor_tension"), resistance(result, "anchor_shear")) == about((80, 64))


def test_an_earthquake_takes_the_product_s_own_values_and_wind_does_not():
    quake = {"name": "0.9D+E"}
    assert each(wedged(**SHAKEN), "pullout", P=-4, **quake) == about(0.75 * 0.65 * 4)
    assert each(wedged(**SHAKEN), "anchor_shear", Vx=4, **quake) == about(0.65 * 9)
    assert each(glued(sustained_fraction=0, **SHAKEN), "bond", P=-4, **quake) == about(
        0.75 * 0.65 * 0.9 * 1.1 * BOND_AREA
    )
    assert each(wedged("EN", **SHAKEN), "pullout", P=-4, **quake) == about(0.85 * 21 / 1.5)
    assert each(wedged("EN", **SHAKEN), "anchor_shear", Vx=4, **quake) == about(0.5 * 0.85 * 60 / 1.25)
    assert each(glued("EN", sustained_fraction=0, **SHAKEN), "bond", P=-4, **quake) == about(
        0.85 * 3 * math.pi * 20 * 200 / 1800
    )
    loads = [make_load("US", P=-8, name="0.9D+W"), make_load("US", P=-1, **quake)]
    assert resistance(check_base(wedged(**SHAKEN), loads), "pullout") == about(0.65 * 5)


@pytest.mark.parametrize(
    ("code", "row"),
    [("AISC", {"seismic_class": "A and B"}), ("EN", {"seismic_class": "C1"}), ("AS", {"seismic_class": None})],
)
def test_a_product_that_is_not_qualified_is_not_checked_in_an_earthquake(code, row):
    assert checked(wedged(code, row), P=-1).status == "PASS"
    result = checked(wedged(code, row, **SHAKEN), P=-1, name="0.9D+E")
    assert {result.checks[name].status for name in ("anchor_tension", "pullout")} == {"not checked"}


def test_category_c1_takes_its_own_row_or_else_that_of_c2():
    c1 = {name: ETA_WEDGE[name] for name in ("product", "size", "hef_min", "n_steel_eq")}
    both = product(ETA_WEDGE, c1 | {"seismic_class": "C1", "pullout_eq": 27})
    for named, category, N_p in ((both, "C1", 27), (both, "C2", 21), (product(ETA_WEDGE), "C1", 21)):
        base = wedged("EN", anchor_product=named, seismic_category=category, **SHAKEN)
        assert each(base, "pullout", P=-4, name="G+E") == about(0.85 * N_p / 1.5)


@pytest.mark.parametrize(
    ("make", "code", "column", "check"),
    [
        *((glued, "AISC", column, "bond") for column in ("tau_cr", "tau_uncr", "category")),
        *((glued, "EN", column, "bond") for column in ("tau_uncr", "gamma_inst")),
        *((glued, "EN", column, "detailing") for column in ("c_min", "s_min", "h_extra", "report")),
        (glued, "AS", "k_pryout", "pryout"),
        (wedged, "CSA", "pullout_cr", "pullout"),
        (wedged, "AISC", "n_steel", "anchor_tension"),
        (wedged, "AISC", "v_steel", "anchor_shear"),
        (wedged, "AISC", "shear_length", "breakout_shear"),
        (wedged, "AISC", "c_at_s_min", "detailing"),
        (wedged, "EN", "gamma_ms_v", "anchor_shear"),
    ],
)
def test_a_needed_blank_is_not_checked_and_is_named(make, code, column, check):
    assert checked(make(code), P=-1, Vx=1).status == "PASS"
    result = checked(make(code, {column: None}), P=-1, Vx=1)
    assert (result.status, result.checks[check].status) == ("INCOMPLETE", "not checked")
    assert column in result.checks[check].note


def test_a_blank_that_no_load_needs_is_no_obstacle():
    assert checked(wedged("EN", {"v_steel": None, "k_pryout": None, "pullout_uncr": None}), P=-1).status == "PASS"


@pytest.mark.parametrize(
    ("base", "words"),
    [
        (glued("EN", anchor_product=product(ESR_ADHESIVE | {"size": "M20", "units": "US"})), "only ESR data"),
        (glued(anchor_product=product(ETA_ADHESIVE), anchor="M20"), "only ETA data"),
        (glued("AS", anchor_product=ADHESIVE), "no default bond stress"),
        (glued(anchor="5/8"), "one of 3/4 in"),
        (glued(pedestal_depth=None), "give pedestal_depth"),
        (wedged(embedment=4.75), "only at an effective embedment of 4 in"),
        (wedged(row={"cracked_ok": "no"}), "cracked concrete"),
        (wedged(stand_off=1, grout_thickness=None, pedestal_depth=None), "give pedestal_depth"),
        (glued(anchor_product=product(*(ESR_ADHESIVE | {"condition": c} for c in ("dry", "wet")))), "dry; wet"),
    ],
)
def test_what_the_report_does_not_cover_is_not_checked(base, words):
    result = checked(base, P=-1)
    assert (result.status, result.checks["breakout_tension"].status) == ("INCOMPLETE", "not checked")
    assert words in " ".join(result.faults)


def test_a_mechanical_anchor_is_not_checked_in_compression():
    assert checked(wedged(stand_off=1, grout_thickness=None), P=1).checks["pullout"].status == "not checked"


@pytest.mark.parametrize(
    ("base", "words"),
    [
        (glued(embedment=16), "Embedment is 16 in and may be at most 15 in"),
        (glued(embedment=3), "Embedment is 3 in and needs 3-1/2 in"),
        (glued(pedestal_depth=9.5), "needs 9-3/4 in"),
        (glued(pedestal_length=37), "needs 3-3/4 in"),
        (glued(anchor_product=ADHESIVE, pedestal_length=38), "needs 4-1/2 in"),
        (wedged(row={"h_min": None}, pedestal_depth=5.9), "needs 6 in"),
        (wedged(hole_diameter=1.25, row={"hole_max": 0.875}), "at most 7/8 in"),
        # At 5 in from the edge, halfway between the report's (4, 8) and (6, 4).
        (wedged(pedestal_length=40, anchor_spread_width=5.5), "spacing is 5-1/2 in and needs 6 in"),
    ],
)
def test_the_least_distances_are_rules(base, words):
    check = checked(base, P=10).checks["detailing"]
    assert check.status == "fail" and words in check.note


def test_existing_concrete_is_never_asked_for_splitting_bars():
    near = {"pedestal_length": 1000}
    plain, reinforced = (checked(wedged("EN", **near, splitting_reinforcement=bars), P=-4) for bars in (None, True))
    assert plain.checks["splitting"].ratio and reinforced.checks["splitting"].status == "not applicable"
    assert not [each for result in (plain, reinforced) for each in result.requirements if "reinforcement" in each.text]
    assert checked(glued(tension_reinforcement=2), P=-1).checks["detailing"].status == "not checked"


def test_the_cases_tell_how_much_of_a_combination_is_sustained():
    def bond(code, units, sustained, **cells):
        situation = Situation(sustained_part=make_load(units, P=sustained).actions)
        return check_base(glued(code, **cells), [make_load(units, P=-10)._replace(situation=situation)]).checks["bond"]

    for code, units in (("AISC", "US"), ("EN", "SI")):
        for sustained, share in ((-9, 0.9), (5, 0), (-12, 1)):
            typed = checked(glued(code, sustained_fraction=share), P=-10).checks["bond"]
            assert bond(code, units, sustained).ratio == pytest.approx(typed.ratio)
        assert bond(code, units, 5, sustained_fraction=1).ratio == pytest.approx(bond(code, units, -10).ratio)


def test_a_dead_load_on_a_stand_off_is_sustained_too():
    base, load = glued(stand_off=1, grout_thickness=None), make_load("US", P=4)
    result = check_base(base, [load._replace(situation=Situation(sustained_part=load.actions))])
    assert result.checks["bond"].ratio == about(1 / (0.55 * 0.65 * 1.1 * BOND_AREA))


@pytest.mark.parametrize(("code", "units", "lug", "shear"), [("AISC", "US", 1, 30), ("EN", "SI", 25, 130)])
def test_the_pull_from_a_lug_s_dead_shear_is_sustained(code, units, lug, shear):
    cells = {"lug_width": 10 * lug, "lug_depth": 3 * lug, "lug_thickness": 1.5 * lug}
    load = make_load(units, P=0.1, Vx=shear)
    by_cases = check_base(glued(code, **cells), [load._replace(situation=Situation(sustained_part=load.actions))])
    lasting, brief = (check_base(glued(code, **cells, sustained_fraction=share), [load]) for share in (1, 0))
    assert by_cases.checks["bond"].ratio == pytest.approx(lasting.checks["bond"].ratio)
    assert lasting.checks["bond"].ratio > 1.2 * brief.checks["bond"].ratio


def test_a_push_does_not_interact_with_shear():
    """Each load leaves the far row just pulling, since P / 4 = M / 1.5, and pushes the near one by P / 2."""
    base = glued("EN", stand_off=25, grout_thickness=None, sustained_fraction=0)
    light, heavy = (checked(base, P=axial, Mx=0.375 * axial, Vx=20).checks for axial in (10, 100))
    assert heavy["bond"].ratio > 5 * light["bond"].ratio
    assert heavy["concrete_combined"].ratio == pytest.approx(light["concrete_combined"].ratio)


def test_the_guard_takes_the_product_s_own_factor_off_its_strength():
    """The default adhesive has φ = 0.45, where a cast-in anchor has 0.7."""
    cells = {"section": "W8x31", "plate_length": 14, "plate_width": 14, "plate_thickness": 0.75, "embedment": 12}
    cells |= {"anchor_spread_length": 11, "anchor_spread_width": 11, "plate_grade": "A572-50", "fc": 4}
    result = checked(glued(**cells, anchor_product=ADHESIVE, sustained_fraction=0), Mx=5)
    assert 1 / 0.7 < result.guard_ratio < 1 / 0.45
    assert result.status == "PASS"


def test_a_remedy_names_nothing_that_a_drilled_anchor_ignores():
    assert "grade" not in checked(wedged(), P=-90).checks["anchor_tension"].remedy
    bent = checked(glued("EN", grout_thickness=25, plate_thickness=30), P=-10, Vx=120).checks["anchor_bending"]
    assert bent.status == "fail" and "anchor_steel" not in bent.remedy


def test_every_result_names_the_product_and_its_report():
    for base in (wedged(), wedged(pedestal_depth=None), wedged(embedment=5)):
        assert any("Wedge" in note and "ESR-0002" in note for note in checked(base, P=10).notes)


@pytest.mark.parametrize(
    ("code", "grade", "row", "shear"),
    [
        ("EN", "5.8", {}, 0.8 * 0.6 * 245 * 500 / 1.25),
        ("EN", "5.8", {"k7": 1}, 0.6 * 245 * 500 / 1.25),
        ("EN", "8.8", {"k7": 0.8}, 0.8 * 0.5 * 245 * 800 / 1.25),
        ("AS", "5.8", {}, 0.8 * 0.62 * 225.2 * 500 * 0.8),
        ("AS", "5.8", {"k7": 1}, 0.62 * 225.2 * 500 * 0.8),
        ("AS", "8.8", {"ductile": "no"}, 0.8 * 0.5 * 245 * 830 / 1.5),
    ],
)
def test_an_eta_s_k7_goes_before_that_of_the_rod_s_grade(code, grade, row, shear):
    assert resistance(checked(glued(code, row | {"v_steel": None}, anchor_grade=grade), Vx=4), "anchor_shear") == about(
        shear / 1000
    )


@pytest.mark.parametrize(("code", "factor"), [("AISC", 0.65), ("CSA", 0.85 * 0.75)])
def test_a_weaker_rod_than_the_tables_loses_the_same_share_in_an_earthquake(code, factor):
    """The table's figures are those of a B7 rod, and 17.5 kip is more than this rod's static 11.6."""
    base = glued(code, {"alpha_v_eq": None, "v_steel": 25, "v_steel_eq": 17.5}, **SHAKEN)
    assert resistance(checked(base, Vx=4), "anchor_shear") == pytest.approx(0.7 * factor * 0.6 * 0.3345 * 58, rel=2e-3)


def test_an_earthquakes_shear_says_nothing_of_a_graded_rod_without_the_static_one():
    found = checked(glued("AISC", {"alpha_v_eq": None, "v_steel_eq": 17.5}, **SHAKEN), Vx=4).checks["anchor_shear"]
    assert found.status == "not checked"
    assert "v_steel blank" in found.note


def test_a_blank_washer_is_a_size_that_is_sold():
    assert any("1-1/2 in wide and 1/8 in thick" in each for each in checked(glued(), P=-4).assumptions)


@pytest.mark.parametrize(("k_1", "alpha_eq"), [(7.7, 0.75), (8.9, 0.85)])
def test_an_undercut_anchor_counts_as_headed_in_an_earthquake_only_with_a_headed_cone(k_1, alpha_eq):
    row = {"type": "undercut", "bearing_area": 500, "k_cr": k_1}
    calm, shaken = (each(wedged("EN", row, **cells), "breakout_tension") for cells in ({}, SHAKEN))
    assert shaken == about(alpha_eq * calm)
