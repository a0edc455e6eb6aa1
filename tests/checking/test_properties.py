"""What must hold for any base, tried on seeded random ones."""

import dataclasses
import math
import random

import pytest

from tests.support.bases import make_base, make_load, random_cells, random_load
from xl_baseplate.checking import check_base
from xl_baseplate.checking.envelope import Envelope, by_size
from xl_baseplate.checking.guard import guard_of
from xl_baseplate.checking.verdict import Verdict
from xl_baseplate.core.calc.steps import EVERY_NEED, Calc, Rating
from xl_baseplate.core.model.base import CODES, Base
from xl_baseplate.core.model.loads import Load
from xl_baseplate.core.model.results import CHECK_TITLES

each_code = pytest.mark.parametrize("code", CODES)


def cases(code, count, seed):
    rng = random.Random(f"{code}{seed}")
    for _ in range(count):
        yield make_base(code, "SI", **random_cells(rng, code)), random_load(rng)


def ratios(result):
    return {name: check.ratio for name, check in result.checks.items() if check.ratio is not None}


@each_code
def test_a_fully_described_base_has_a_real_ratio_for_everything_that_carries_load(code):
    passes = 0
    for base, load in cases(code, 400, "any"):
        result = check_base(base, [load])
        assert all(math.isfinite(ratio) and ratio >= 0 for ratio in ratios(result).values())
        if result.checks["bearing"].status != "fail":
            assert [check.note for check in result.checks.values() if check.status == "not checked"] == []
        assert all(each.remedy or "detailing" in each.reason.lower() for each in (*result.failures, *result.unchecked))
        if result.status != "PASS":
            continue
        passes += 1
        assert not result.unchecked
        assert not [note for note in result.notes if "not checked" in note.lower()]
        rated = {name for name, check in result.checks.items() if check.status == "pass"}
        if load.axial > 0:
            assert {"bearing", "plate_compression"} <= rated
        if load.axial < 0 or result.anchor_tension:
            assert {"plate_tension", "anchor_tension", "breakout_tension", "pullout"} <= rated
        if load.shear_major or load.shear_minor or load.torsion:
            paths = [{"friction"}, {"anchor_shear", "breakout_shear", "pryout"}]
            if load.shear_major or load.shear_minor:
                paths.append({"lug_bearing", "lug_breakout", "lug_steel"})
            assert any(path <= rated for path in paths)
    assert passes > 40


@each_code
def test_a_pass_with_blanks_is_a_pass_with_its_requirements_typed_in(code):
    typed_in = 0
    for base, load in cases(code, 200, "typed"):
        base = dataclasses.replace(base, weld=None, lug_weld=None, grout_strength=None)
        if (result := check_base(base, [load])).status == "PASS":
            sized = {each.field: each.value for each in result.requirements if each.value and hasattr(base, each.field)}
            typed = check_base(dataclasses.replace(base, **sized), [load])
            assert typed.status == "PASS", (sized, typed.messages)
            typed_in += len(sized) > 1
    assert typed_in > 12


@each_code
def test_a_blank_never_turns_a_loaded_path_into_a_pass(code):
    blanks = [
        {"embedment": None},
        {"anchor_grade": None},
        {"anchor": None},
        {"anchor_spread_length": None, "bolt_circle": None},
    ]
    blanks.append({"pedestal_length": None, "pedestal_width": None, "pedestal_diameter": None})
    for number, (base, load) in enumerate(cases(code, 100, "blank")):
        lifted = load._replace(axial=-abs(load.axial) - 1e3)
        assert check_base(dataclasses.replace(base, **blanks[number % 5]), [lifted]).status != "PASS"


@each_code
def test_the_forces_under_the_plate_balance_the_load(code):
    pulled = 0
    for base, load in cases(code, 250, "balance"):
        envelope, load = Envelope(Calc(), dataclasses.replace(base, shear_transfer="anchors")), by_size(load)
        forces, points = envelope.rate(load, "none")[0][1].forces, envelope.first.context.layout.points
        if forces is None:
            continue
        pulls = list(zip(forces.tensions, points, strict=False))
        pulled += bool(forces.tension)
        scale = 1e-6 * (abs(load.axial) + (load.moment_major + load.moment_minor) / base.plate_length)
        assert min(forces.compression, *forces.tensions, 0.0) > -scale - 1e-9
        assert forces.compression - sum(forces.tensions) == pytest.approx(load.axial, abs=scale)
        major = forces.compression * forces.centre_x + sum(tension * x for tension, (x, _) in pulls)
        minor = forces.compression * forces.centre_y + sum(tension * y for tension, (_, y) in pulls)
        assert (major, minor) == pytest.approx((load.moment_major, load.moment_minor), abs=scale * base.plate_length)
        assert 2 * forces.centre_x <= base.plate_length and 2 * forces.centre_y <= base.plate_width
    assert pulled > 70


@each_code
def test_reversing_a_shear_or_a_moment_changes_nothing(code):
    rng = random.Random(1)
    for base, load in cases(code, 60, "mirror"):
        mirrored = Load(load.combination, load.axial, *(action * rng.choice([1, -1]) for action in load.actions[1:]))
        assert check_base(base, [mirrored]) == check_base(base, [load])


@each_code
def test_a_square_base_is_as_strong_about_either_axis(code):
    rng = random.Random(2)
    base = make_base(
        code, "SI", section="SHS 200x200x8", plate_length=420, plate_width=420, plate_thickness=30, plate_grade="S275",
        fc=30, pedestal_length=900, pedestal_width=900, anchor="M24", anchor_grade="8.8", anchor_spread_length=320,
        anchor_spread_width=320, embedment=350, weld=8,
    )  # fmt: skip
    for _ in range(150):
        name, axial, shear_x, shear_y, moment_x, moment_y, torsion, _ = load = random_load(rng)
        turned = Load(name, axial, shear_y, shear_x, moment_y, moment_x, torsion)
        assert ratios(check_base(base, [turned])) == pytest.approx(ratios(check_base(base, [load])), rel=1e-4)


@each_code
@pytest.mark.parametrize(("main", "other"), [("moment_major", "moment_minor"), ("moment_minor", "moment_major")])
def test_nothing_jumps_as_the_other_moment_leaves_zero(code, main, other):
    for base, load in cases(code, 100, main):
        base = dataclasses.replace(base, shear_transfer="anchors")
        moment = getattr(load, main) or 2e7
        alone = check_base(base, [load._replace(**{main: moment, other: 0.0})])
        both = check_base(base, [load._replace(**{main: moment, other: 1e-5 * moment})])
        before, after = ratios(alone), ratios(both)
        for name in before.keys() | after.keys():
            assert after.get(name, 0.0) == pytest.approx(before.get(name, 0.0), rel=0.01, abs=0.002), name
        assert both.anchor_tension == pytest.approx(alone.anchor_tension, rel=0.01, abs=10)


@each_code
def test_us_and_si_input_give_the_same_ratios(code):
    quantities = {field.name: field.metadata.get("quantity") for field in dataclasses.fields(Base)}
    inch, kip = 25.4, 4.4482216152605
    factors = {"length": inch, "area": inch**2, "stress": 1e3 * kip / inch**2}
    rng = random.Random(3)
    for _ in range(100):
        # Blanks default to round figures in each system, so these are given.
        cells = {"grout_thickness": 30, "cover": 45, "rebar_diameter": 16, "rebar_offset": 70} | random_cells(rng, code)
        cells["plate_grade"] = "S275"
        if cells.get("welded_washers"):
            cells["washer_thickness"] = 20
        in_us = {
            name: cell / factors[quantities[name].name] if quantities.get(name) and cell is not None else cell
            for name, cell in cells.items()
        }
        load = random_load(rng)
        forces, moments = (
            (force / 1e3 / kip for force in load[1:4]),
            (moment / (12e3 * inch * kip) for moment in load[4:7]),
        )
        us = check_base(make_base(code, "US", **in_us), [make_load("US", *forces, *moments)])
        assert ratios(us) == pytest.approx(ratios(check_base(make_base(code, "SI", **cells), [load])), rel=1e-6)


@each_code
def test_a_plate_of_the_required_thickness_has_a_ratio_of_one(code):
    rng, tried = random.Random(4), 0
    for base, load in cases(code, 80, "thickness"):
        loads = [load, random_load(rng), random_load(rng)]
        thickness = check_base(base, loads).required_thickness
        if thickness and 1 < thickness < base.plate_grade.thickest:
            tried += 1
            exact = check_base(dataclasses.replace(base, plate_thickness=thickness), loads)
            plate = [exact.checks[name] for name in ("plate_compression", "plate_tension")]
            assert max(check.ratio or 0 for check in plate) == pytest.approx(1, abs=1e-7)
            assert "fail" not in [check.status for check in plate]
    assert tried > 32


@each_code
def test_each_check_reports_its_own_worst_combination(code):
    rng = random.Random(5)
    for base, _ in cases(code, 25, "worst"):
        loads = [random_load(rng, f"LC{number}") for number in range(8)]
        singly = [ratios(check_base(base, [load])) for load in loads]
        for name, check in check_base(base, loads).checks.items():
            if check.ratio is not None and check.load_index is not None:
                assert check.ratio == pytest.approx(max(each.get(name, 0) for each in singly))
                assert check.combination == loads[check.load_index].combination


def left_out_of(base, loads):
    """The checks that some load was not rated for. The result must be that of rating them all."""
    quick, full = Verdict(base, loads), Verdict(base, loads, each_combination=True)
    assert quick.result() == dataclasses.replace(full.result(), by_combination=())
    assert quick.worst.needs == full.worst.needs
    pairs = zip(quick.worst.results, full.worst.results, strict=True)
    return {name for (_, some), (_, every) in pairs for name in every.ratings.keys() - some.ratings.keys()}


@each_code
def test_leaving_out_what_cannot_govern_changes_no_result(code):
    rng, left_out = random.Random(f"{code}govern"), set()
    for number in range(16):
        base = make_base(code, "SI", **random_cells(rng, code) | ({"weld": None} if number % 2 else {}))
        size = rng.choice([0.2, 1])
        loads = [Load.of(f"LC{place}", [size * each for each in random_load(rng).actions]) for place in range(20)]
        left_out |= left_out_of(base, loads + loads[:4])  # with ties
    assert left_out >= {"weld", "column", "breakout_tension", "pullout", "concrete_combined", "plate_tension"}


@each_code
@pytest.mark.parametrize(
    "fitting",
    [
        {"tension_reinforcement": 4000},
        {"shear_reinforcement": 1500},
        {"tension_reinforcement": 4000, "shear_reinforcement": 1500},
        {"lug_width": 150, "lug_depth": 80, "lug_thickness": 25, "embedment": 600, "pedestal_depth": 1500},
    ],
    ids=["tension bars", "shear bars", "both", "lug"],
)
def test_leaving_out_changes_no_result_with_bars_or_a_lug(code, fitting):
    rng, left_out = random.Random(f"{code}bars"), set()
    for _ in range(6):
        base = make_base(code, "SI", **random_cells(rng, code) | fitting)
        loads = [Load.of(f"LC{place}", [0.4 * each for each in random_load(rng).actions]) for place in range(24)]
        left_out |= left_out_of(base, loads)
    assert "breakout_tension" in left_out


@each_code
def test_no_ratio_exceeds_its_ceiling(code):
    """Told that a check has reached just under a load's own ratio, the checker must still rate it."""
    for base, load in cases(code, 100, "ceiling"):
        envelope = Envelope(Calc(), base)
        exact = {
            name: each.ratio
            for name, each in envelope.rate(load, "none")[0][1].ratings.items()
            if isinstance(each, Rating)
        }
        for name in exact:
            reached = dict.fromkeys([*CHECK_TITLES, EVERY_NEED], math.inf) | {name: exact[name] * (1 - 1e-9)}
            assert envelope.rate(load, "none", reached)[0][1].ratings[name].ratio == exact[name]


@each_code
def test_the_guard_is_that_of_the_worst_combination(code):
    rng = random.Random(f"{code}guard")
    for base, _ in cases(code, 10, "guard"):
        envelope = Envelope(Calc(), base)
        loads = [
            make_load("SI", rng.uniform(-50, 200), 0, 0, rng.uniform(20, 60), rng.uniform(0, 40)) for _ in range(15)
        ]
        singly = [guard.ratio for load in loads if (guard := guard_of(envelope, envelope.worst([load])))]
        together = guard_of(envelope, envelope.worst(loads))
        assert (together and together.ratio) == max(singly, default=None)


def test_a_load_that_is_passed_over_still_sizes_the_grout_under_a_tube():
    cells = {"section": "SHS 200x200x8", "plate_length": 290, "plate_width": 259, "plate_thickness": 12, "fc": 25}
    cells |= {"plate_grade": 250, "pedestal_length": 900, "pedestal_width": 900, "pedestal_depth": 900}
    base = make_base("AISC", "SI", **cells)
    loads = [make_load("SI", P=1365, My=25), make_load("SI", P=981, Mx=63, My=5), *[make_load("SI", P=100)] * 7]
    assert check_base(base, loads).requirements == check_base(base, loads, each_combination=True).requirements
