"""Everyday jobs in four regions: what an engineer would look for in each, and not its exact sizes."""

import dataclasses
import functools
import math
import re

import pytest

from tests.support.everyday import JOBS
from xl_baseplate.checking import check_base
from xl_baseplate.sizing.advice import advice_for
from xl_baseplate.sizing.brief import Brief
from xl_baseplate.sizing.designing import THOROUGH, design_for
from xl_baseplate.sizing.grouping import group

QUICK = 60


@functools.cache
def designed(number, effort):
    brief = JOBS[number].brief()
    return brief, design_for([brief], effort).sizes


def number_of(name):
    return [*map(str, JOBS)].index(name)


@pytest.mark.parametrize("number", range(len(JOBS)), ids=[*map(str, JOBS)])
def test_an_engineer_would_recognise_it(number):
    job, (brief, sizes) = JOBS[number], designed(number, QUICK)
    (base,) = brief.bases(sizes)
    section, spreads = base.section, sorted((base.anchor_spread_length or 0, base.anchor_spread_width or 0))
    assert check_base(base, brief.loads).status == "PASS"
    assert math.isclose(*spreads) or spreads[1] >= max(1.2 * spreads[0], spreads[0] + 50) - 1e-6
    assert math.isclose(*sizes[:2]) or abs(sizes.plate_length - sizes.plate_width) >= 50
    assert max(sizes[:2]) <= section.depth + 450
    assert sizes.anchor_count <= 8 and 19 <= sizes.anchor.diameter <= 42
    if section.shape != "I":
        assert math.isclose(*sizes[:2]) and math.isclose(*spreads)
    if job.kind == "gravity":
        assert (sizes.anchor_count, sizes.anchor_grade) == (4, brief.stock.anchor_grades[0])
        assert sizes.anchor == brief.stock.anchors[0]
        assert not any((sizes.welded_washers, sizes.lug_width, sizes.anchor_head, sizes.tension_reinforcement))
    if job.kind in ("moment", "pole"):
        assert (base.bolt_circle or base.anchor_spread_length) > section.depth
    if job.kind == "braced" and brief.loads[1].shear_major > 200e3:
        assert sizes.lug_width and not sizes.welded_washers
    if job.kind == "pole":
        assert not sizes.lug_width


def test_a_heavily_braced_bay_has_half_the_steel_of_one_with_rods_in_bending():
    brief, sizes = designed(number_of("EU braced HEB320"), THOROUGH)
    assert sizes.lug_width and sizes.anchor.diameter <= 30
    assert brief.pricing.steel_mass(sizes) < 105


def test_a_square_i_column_under_gravity_has_no_nearly_square_plate():
    sizes = design_for([JOBS[number_of("EU gravity HEB200")]._replace(section="HEB300").brief()]).sizes
    assert sizes.plate_length == sizes.plate_width or abs(sizes.plate_length - sizes.plate_width) >= 50


@pytest.mark.parametrize("name", ["US moment W12x65", "AU braced 250UC72.9", "CA moment W250x73", "EU braced HEA200"])
def test_an_earthquake_base_is_designed_once_it_has_a_route_and_is_told_so_until_then(name):
    job = JOBS[number_of(name)]
    stuck = job.brief(seismic=True)
    attempt = design_for([stuck], 0)
    assert attempt.sizes is None and "overstrength=included" in advice_for(stuck, attempt.closest)
    brief = job.brief(seismic=True, overstrength="included")
    (base,) = brief.bases(design_for([brief], 0).sizes)
    assert check_base(base, brief.loads).status == "PASS"


def test_the_advice_gives_a_stretch_length_that_works():
    """The least rod is 3/4 in, and eight diameters of it are 6 in."""
    job = JOBS[number_of("US moment W12x65")]
    short = job.brief(seismic=True, stretch_length=4)
    (length,) = re.findall(r"given a stretch_length of (\d+) in", advice_for(short, design_for([short], 0).closest))
    assert int(length) >= 6 and design_for([job.brief(seismic=True, stretch_length=int(length))], 0).sizes


def test_an_anchor_plate_comes_where_a_nut_would_pull_out():
    """An M24 nut bears on 670 mm², which gives 7.5 x 30 x 670 / 1.5 = 100 kN. Each of the four pulls 150 kN or more."""
    brief = JOBS[number_of("EU braced HEB320")].brief(anchor="M24", anchors_along_length=2, anchors_along_width=2)
    sizes = design_for([brief], QUICK).sizes
    assert sizes.anchor_head == "plate" and sizes.head_size >= 72


@pytest.mark.slow
def test_a_heavy_moment_base_gets_stiffeners_as_thick_as_it_needs():
    brief = JOBS[number_of("AU moment 310UC158")].brief(stiffeners="both")
    (base,) = brief.bases(design_for([brief]).sizes)
    assert base.stiffener_thickness > brief.stock.plate_thicknesses[0]
    assert check_base(base, brief.loads).status == "PASS"


def test_stiffeners_replace_a_very_thick_plate_only_where_they_cost_less():
    job = JOBS[1]._replace(section="W14x257", concrete=(48, 48, 40), loads=[(2400, 10)])
    plates = {}
    for cost in (0, 1000):
        brief = job.brief()
        brief = Brief(brief.values, brief.loads, dataclasses.replace(brief.stock, stiffener_cost=cost))
        ((plates[cost], _),) = group([brief]).types
        assert brief.confirmed[plates[cost]].results[0].status == "PASS"
    assert plates[0].stiffeners and not plates[1000].stiffeners
    assert plates[0].plate_thickness < plates[1000].plate_thickness
