"""Round plates, any anchors, an off-centre column, stiffeners, and the kinds of weld."""

import math

import pytest

from tests.support.any_bases import EDGE, FIXED, POLE, STIFFENED, built, ratios_of, result_of
from xl_baseplate.checking.sketch import sketch_of
from xl_baseplate.checking.verdict import Verdict
from xl_baseplate.core.calc.steps import Calc
from xl_baseplate.core.errors import InputError
from xl_baseplate.core.geometry.layout import layout_of
from xl_baseplate.core.model.base import CODES
from xl_baseplate.standards import stiffeners
from xl_baseplate.tables.fields.options import parse_options

NO_RING = {"anchor_spread_length": None, "anchor_spread_width": None}


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("cells", [POLE, EDGE, STIFFENED], ids=["pole", "edge", "stiffened"])
def test_an_everyday_base_passes_and_says_how_it_was_analysed(cells, code):
    result = result_of(cells | {"plate_model": "rigid" if code == "AS" else None}, code)
    assert result.status == "PASS", result.messages
    assert any("flexible plate, by finite elements, since" in each for each in result.assumptions)
    assert any("plate_model=rigid cannot" in each for each in result.messages) == (code == "AS")


def test_a_round_plate_bears_on_its_own_area_with_the_pier_s_confinement():
    result = result_of(POLE | {"axial": 1000, "moment_major": 0, "pedestal_diameter": 780}, "AISC")
    assert result.checks["bearing"].resistance == pytest.approx(0.65 * 0.85 * 32 * 1.5 * math.pi * 260**2)


@pytest.mark.parametrize("count", [3, 5, 12])
def test_a_pole_on_levelling_nuts_has_the_forces_of_a_bolt_group(count):
    """The worst way has an anchor on the axis, or the nearest to it."""
    cells = POLE | {"stand_off": 40, "anchors_on_circle": count, "axial": 0, "plate_thickness": 80}
    farthest = 1 if count % 2 else math.cos(math.pi / count)
    assert max(each.tension for each in Verdict(*built(cells)).forces) == pytest.approx(
        2 * 35e6 / (count * 205) * farthest, rel=0.01
    )


def test_points_that_form_a_ring_keep_the_closed_forms():
    points = FIXED | NO_RING | {"anchor_points": "(250, 110), (-250, 110), (-250, -110), (250, -110)"}
    assert built(points)[0] == built(FIXED)[0]


@pytest.mark.parametrize("code", ["AISC", "EN"])
def test_neither_a_mirror_image_nor_the_signs_nor_the_order_of_the_points_changes_a_ratio(code):
    skew = EDGE | {"anchor_points": "-45 80; -45 -70; 115 100; 100 -80", "moment_major": 6, "moment_minor": 2}
    image = {"anchor_points": "-100 -80; 45 80; -115 100; 45 -70", "column_offset_length": 55}
    expected = pytest.approx(ratios_of(skew, code), rel=1e-5)
    assert ratios_of(skew | image | {"pedestal_offset_length": 380}, code) == expected
    assert ratios_of(skew | {"moment_major": -6, "shear_major": 8}, code) == expected


def test_anchors_to_one_side_hold_an_uplift_by_levering_on_the_far_edge():
    """The column is 150 from the anchors, and they are 70 from the edge: 220/70 of the load, and more as it bends."""
    cells = FIXED | NO_RING | {"section": "HEB200", "plate_length": 440, "anchor_points": "150 100; 150 -100"}
    tension = result_of(cells | {"axial": -20, "moment_major": 0, "plate_thickness": 60}).anchor_tension
    assert 0.999 <= tension / (10e3 * 220 / 70) <= 1.15


def test_one_anchor_carries_an_uplift_and_cannot_carry_torsion():
    cells = FIXED | NO_RING | {"anchor_points": "0 70", "axial": -10, "moment_major": 0}
    assert 0.999 <= result_of(cells).anchor_tension / (10e3 * 250 / 180) <= 1.15
    assert result_of(cells | {"torsion": 1}).status == "INCOMPLETE"


def test_an_off_centre_load_bears_on_the_area_about_itself():
    cells = EDGE | {"axial": 500, "shear_major": 0, "confinement": 1}
    assert ratios_of(cells, "AISC")["bearing"] == pytest.approx(500e3 / (220 * 300) / (0.65 * 0.85 * 30), rel=0.005)
    assert result_of(cells | {"axial": 2500}, "AISC").checks["bearing"].status == "fail"


def test_stiffeners_relieve_the_plate():
    bare = ratios_of(FIXED | {"plate_thickness": 28, "plate_model": "flexible"})
    assert ratios_of(STIFFENED)["plate_tension"] < 0.8 * bare["plate_tension"]


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"stiffener_thickness": 4}, "stiffener"),
        ({"stiffener_weld": 2}, "stiffener_weld"),
        ({"anchor_spread_width": 70}, "detailing"),
        ({"section": "I 300x300x19x3", "stiffener_height": 200}, "stiffener_wall"),
    ],
)
def test_each_part_of_a_stiffened_base_can_fail(change, check, code):
    assert result_of(STIFFENED | change, code).checks[check].status == "fail"


def test_a_blank_stiffener_weld_is_sized():
    cells = STIFFENED | {"moment_major": 230}
    (needed,) = (each.value for each in result_of(cells).requirements if each.field == "stiffener_weld")
    assert ratios_of(cells | {"stiffener_weld": needed})["stiffener_weld"] <= 1
    assert ratios_of(cells | {"stiffener_weld": needed - 2})["stiffener_weld"] > 1


def test_a_thin_pipe_gives_way_under_radial_stiffeners():
    radial = POLE | {"stiffeners": "radial", "stiffener_thickness": 12, "stiffener_height": 130, "plate_thickness": 16}
    stout, thin = ratios_of(radial), ratios_of(radial | {"section": "CHS 273x3"})
    assert thin["plate_tension"] > stout["plate_tension"] and thin["stiffener"] < stout["stiffener"]
    assert ratios_of(radial | {"section": "CHS 273x3", "moment_major": 70})["stiffener_wall"] > 1


def test_the_stiffeners_equations():
    calc = Calc()
    assert stiffeners.strut_resistances(calc, 250, 100, 100, 10, 0) == pytest.approx((125e3, 10 * 100**2 * 250 / 4))
    assert stiffeners.strut_resistances(calc, 250, 100, 200, 10, 0)[1] == pytest.approx(0.4 * 10 * 100**2 * 250)
    # The codes' tables: AISC's 4-14 at KL/r = 100 and 36 ksi; αc at λn = 100; χ on curve c and CSA's at λ = 1.
    assert 0.9 * stiffeners.aisc_F_cr(calc, 36, 29000, 100) == pytest.approx(19.1, abs=0.05)
    assert stiffeners.as_buckling_stress(calc, 250, 200e3, 100) / 250 == pytest.approx(0.485, abs=0.001)
    assert stiffeners.en_buckling_stress(calc, 235, 210e3, 93.91) / 235 == pytest.approx(0.5399, abs=0.0002)
    assert stiffeners.csa_buckling_stress(calc, 350, 200e3, 75.1) / 350 == pytest.approx(0.596, abs=0.001)


@pytest.mark.parametrize(("typed", "leg"), [("a6", 6 * 2**0.5), ("a = 5 mm", 5 * 2**0.5), ("z8", 8), ("6 CFW", 6)])
def test_a_throat_or_a_leg(typed, leg):
    assert built(FIXED | {"weld": typed})[0].weld == pytest.approx(leg)


@pytest.mark.parametrize("typed", ["CJP", "cjp groove weld", "FPBW", "CPBW", "FSBW", "full penetration", "full pen."])
def test_complete_penetration_is_as_strong_as_the_column(typed):
    result = result_of(FIXED | {"weld": typed, "axial": 0})
    modulus = built(FIXED)[0].section.plastic_modulus
    assert result.checks["weld"].ratio == pytest.approx(150e6 / (modulus * 345), rel=0.03)
    assert result.required_weld is None and not any(each.field == "weld" for each in result.requirements)


@pytest.mark.parametrize("flanges", [10, "CJP", None])
def test_the_web_s_own_weld_takes_the_shear(flanges):
    """Two fillets along the web's 208 between its radii, at 490 / (√3 0.9 1.25) on the throat."""
    cells = FIXED | {"weld": flanges, "web_weld": "a4", "axial": 0, "moment_major": 0, "shear_major": 200}
    strength = 2 * 208 * 4 * built(FIXED)[0].plate_grade.strengths(40)[1] / (math.sqrt(3) * 0.9 * 1.25)
    assert ratios_of(cells)["web_weld"] == pytest.approx(200e3 / strength, rel=0.01)


@pytest.mark.parametrize(
    "typed",
    ["1 2.5; -3 4", "1,2.5; -3,4", "(1, 2.5) (-3, 4)", "1 2,5; -3 4;", "1 2 1/2\n-3 4", "25.4 mm 2-1/2; -3 in 4 in"],
)
def test_ways_to_type_points(typed):
    cells = FIXED | NO_RING | {"units": "US", "anchor_points": typed}
    cells = {name: f"{cell} mm" if FIXED.get(name) and isinstance(cell, int) else cell for name, cell in cells.items()}
    cells |= {"fc": 4, "axial": 1, "moment_major": 0}
    points = [value for point in built(cells)[0].anchor_points for value in point]
    assert points == pytest.approx([25.4, 63.5, -76.2, 101.6])


def test_points_among_a_function_s_options():
    assert parse_options("anchor_points=1 2; -3 4; units=SI") == {"anchor_points": "1 2; -3 4", "units": "SI"}


@pytest.mark.parametrize(
    ("cells", "field"),
    [
        (POLE | {"plate_length": 500}, "plate_diameter"),
        (POLE | {"section": "HEB400", "plate_diameter": 480}, "plate_diameter"),
        (POLE | {"bolt_circle": 530}, "bolt_circle"),
        (POLE | {"pedestal_diameter": 500}, "pedestal_diameter"),
        (POLE | {"web_weld": 6}, "web_weld"),
        (POLE | {"bolt_circle": None, "anchor_points": "-50 -50; 200 0"}, "anchor_points"),
        (POLE | {"stiffeners": "web", "stiffener_thickness": 10, "stiffener_height": 200}, "stiffeners"),
        (EDGE | {"column_offset_length": -70}, "column_offset_length"),
        (EDGE | {"anchor_points": "-170 0; 100 0"}, "anchor_points"),
        (EDGE | {"anchor_points": "100 50; 100 50"}, "anchor_points"),
        (EDGE | {"anchor_points": "100 50 20"}, "anchor_points"),
        (EDGE | {"anchor_points": 100}, "anchor_points"),
        (EDGE | {"bolt_circle": 200}, "anchor_points"),
        (STIFFENED | {"stiffeners": None}, "stiffeners"),
        (STIFFENED | {"stiffeners": "radial"}, "stiffeners"),
        (STIFFENED | {"stiffener_height": None}, "stiffener_height"),
        (STIFFENED | {"stiffener_length": 200}, "stiffener_length"),
        (FIXED | {"weld": "PJP"}, "weld"),
    ],
)
def test_what_cannot_be_built_is_refused(cells, field):
    with pytest.raises(InputError) as raised:
        result_of(cells)
    assert raised.value.field == field


def test_a_cone_s_eccentricity_is_from_its_own_anchors_when_the_column_is_off_centre():
    """A thick plate on nuts, pulled 60 from the anchors' centre: the ratio gains EN's 1 + 2 e / (3 hef)."""
    lifted = FIXED | {"stand_off": 40, "plate_thickness": 90, "axial": -100, "moment_major": 0, "embedment": 300}
    central = ratios_of(lifted | {"plate_model": "flexible"})["breakout_tension"]
    beside = ratios_of(lifted | {"column_offset_length": 60, "pedestal_offset_length": -60})["breakout_tension"]
    assert beside / central == pytest.approx(1 + 2 * 60 / 900, rel=1e-3)


def test_a_lug_breaks_out_towards_the_nearer_edge():
    lug = {"lug_width": 120, "lug_depth": 75, "lug_thickness": 20, "shear_major": 20}
    verdict = Verdict(*built(EDGE | lug))
    first, second = (result.ratings["lug_breakout"].ratio for _, result in verdict.worst.results)
    assert first == pytest.approx(second)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_sketch_is_the_base_as_typed(sign):
    cells = FIXED | {"pedestal_offset_length": sign * 700, "pedestal_offset_width": -sign * 300}
    for model in ("rigid", "flexible"):
        base, loads = built(cells | {"plate_model": model})
        sketch = sketch_of(Verdict(base, loads))
        assert sketch.concrete_centre == (-sign * 700, sign * 300)
        pulled = {x for (x, _), pull in zip(layout_of(Calc(), base).points, sketch.tensions, strict=True) if pull}
        assert pulled == {sign * 250}
        assert max(sign * x for polygon in sketch.breakout for x, _ in polygon) == pytest.approx(1200 - 700)
        assert all(sign * x < 0 for polygon in sketch.bearing for x, _ in polygon)


def test_the_sketch_of_an_edge_column_pulls_the_anchors_beside_the_column():
    base, loads = built(EDGE)
    sketch = sketch_of(Verdict(base, loads))
    assert sketch.concrete_centre == (435, 0)
    assert min(sketch.tensions[:2]) > 5 * max(sketch.tensions[2:])
    assert max(zip(sketch.fields.tensions, sketch.fields.anchors, strict=True))[1][0] == pytest.approx(-45)


def test_the_thrusts_of_two_stiffeners_add_in_the_web_and_its_weld():
    """Each thrusts with its force times a/h. The one that pulls and the one that pushes do so the same way."""
    verdict = Verdict(*built(STIFFENED | {"web_weld": 6, "weld_directional": "no"}, "AISC"))
    walls = [wall for part, wall in verdict.forces[0].analysed.walls.items() if "stiffener" in part]
    thrust = sum(abs(wall.tension - wall.compression) for wall in walls) * 170 / 300
    assert thrust > 0.5 * 150e6 / 540 * 2 * 170 / 300
    assert verdict.worst.ratings["web_weld"].demand >= thrust / (2 * (300 - 2 * 19))
    assert verdict.worst.ratings["stiffener_wall"].ratio >= thrust / (0.6 * 355 * 300 * 11)


def test_a_plate_on_nuts_may_push_on_every_anchor():
    verdict = Verdict(*built(POLE | {"stand_off": 30, "axial": 120, "moment_major": 0}))
    (forces,) = verdict.forces
    assert (forces.pushed, forces.pulls) == (pytest.approx(120e3 / 6, rel=0.01), ())
    assert "breakout_tension" not in verdict.worst.ratings
    assert verdict.worst.ratings["column"].demand >= 0.98 * 120e3 / (math.pi * (273 - 9.3) * 9.3)


@pytest.mark.parametrize(("code", "stress"), [("AISC", 216), ("AS", 216), ("CSA", 216), ("EN", 200)])
def test_an_anchor_that_is_pushed_may_not_yield(code, stress):
    """Class 4.6 at 0.9 × 240, where tension allows up to 0.8 × 400. EN 1992-4's 400 / 2 is below yield already."""
    cells = FIXED | {"anchor": "M24", "anchor_grade": "4.6", "stand_off": 60, "axial": 400, "moment_major": 0}
    assert ratios_of(cells, code)["anchor_tension"] == pytest.approx(100e3 / (stress * 353), rel=2e-3)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("load", [{"shear_major": 40}, {"torsion": 3}])
@pytest.mark.parametrize("washers", ["yes", "no"])
def test_an_anchor_that_is_a_millimetre_out_of_line_is_still_in_its_row(code, load, washers):
    cells = {"units": "SI", "section": "HEB200", "plate_length": 560, "plate_width": 260, "plate_thickness": 30}
    cells |= {"plate_grade": "S355", "fc": 30, "pedestal_length": 900, "pedestal_width": 2000, "pedestal_depth": 900}
    cells |= {"anchor": "M20", "anchor_grade": "8.8", "embedment": 300, "welded_washers": washers, **load}
    even, surveyed = (
        ratios_of(cells | {"anchor_points": f"{x} 60; 230 -60; -{x} 60; -230 -60"}, code) for x in (230, 231)
    )
    for name in ("breakout_shear", "pryout"):
        assert surveyed[name] == pytest.approx(even[name], rel=0.02)


@pytest.mark.parametrize("aside", [4, 5, 15])
def test_two_anchors_resist_torsion_by_the_distance_between_them(aside):
    cells = {"units": "SI", "section": "SHS 100x100x5", "plate_length": 300, "plate_width": 150, "plate_thickness": 16}
    cells |= {"plate_grade": "S355", "fc": 30, "pedestal_length": 600, "pedestal_width": 600, "pedestal_depth": 900}
    cells |= {"anchor": "M16", "anchor_grade": "8.8", "embedment": 250, "torsion": 0.5}
    in_line, askew = (ratios_of(cells | {"anchor_points": f"110 {y}; -110 {-y}"}) for y in (0, aside))
    assert askew["breakout_shear"] == pytest.approx(in_line["breakout_shear"], rel=0.05)
