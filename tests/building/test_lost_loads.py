"""Ordinary ways of writing a load, none of which may lose it or shrink it unseen."""

import io

import pandas as pd
import pytest

import xl_baseplate
from tests.support.schedules import SOUND_BASE
from xl_baseplate.building.checking import check_building
from xl_baseplate.core.errors import InputError
from xl_baseplate.files.building import read_building

HEADER, CELLS = f"mark,{','.join(SOUND_BASE)}", ",".join(map(str, SOUND_BASE.values()))
PAST_THE_BASE = "," * (len(SOUND_BASE) + 1)


@pytest.fixture
def read(tmp_path):
    def building(loads=None, schedule=f"{HEADER}\nC1,{CELLS}\n"):
        for name, text in (("s.csv", schedule), ("l.csv", loads or "")):
            (tmp_path / name).write_text(text, encoding="utf-8")
        return read_building(tmp_path / "s.csv", loads and tmp_path / "l.csv")

    return building


@pytest.fixture(params=["schedule", "loads table"])
def either(request, read):
    """One load, under its header and the line over that."""

    def building(header, cells, heading="", title=""):
        own = request.param == "schedule"
        over = f"{PAST_THE_BASE if own else ',,'}{heading}\n" * bool(heading) + f"{title}\n\n" * bool(title)
        if own:
            return read(schedule=f"{over}{HEADER},{header}\nC1,{CELLS},{cells}\n")
        return read(f"{over}mark,combination,{header}\nC1,ULS,{cells}\n")

    return building


def kilonewtons(building):
    return [load.axial / 1e3 for load in building.members[0].loads("EN")]


def status(building):
    return check_building(building)[0].status


@pytest.mark.parametrize("header", ["Axial N*", "Axial (N*)", "Axial force N* (kN)", '"Axial force, N*"'])
def test_n_star_is_not_newtons(either, header):
    assert kilonewtons(either(header, 500)) == [500]


def test_a_symbol_under_its_word_is_not_newtons(either):
    assert kilonewtons(either("N*,V*", "500,10", "Axial,Shear")) == [500]


def test_n_is_newtons_only_beside_other_newtons(read):
    over = ",,Axial,Shear\nmark,combination,"
    assert kilonewtons(read(f"{over}N,V [kN]\nC1,ULS,500,10\n")) == [500]
    assert kilonewtons(read(f"{over}N,N\nC1,ULS,500,10\n")) == [0.5]


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        *((each, "INCOMPLETE") for each in ("Uplift", "Minor axis", "Service loads", "Reactions (tension positive)")),
        *((each, "PASS") for each in ("Factored loads", "Major axis", "Reactions (uplift negative)")),
    ],
)
def test_a_heading_over_the_loads_counts(either, heading, expected):
    assert status(either("P [kN],V [kN]", "100,5", heading)) == expected


@pytest.mark.parametrize(
    "title",
    [
        "All loads in tons", "Loads in MT", "Tension (+) and compression (-)", "Positive reactions indicate uplift",
        "Negative axial force is compression", "Signs: + tension / - compression", "SLS loads",
        "Loads are not factored",
    ],
)  # fmt: skip
def test_a_title_that_is_not_applied_leaves_the_base_incomplete(either, title):
    assert status(either("axial", 100, title=title)) == "INCOMPLETE"
    assert status(either("axial", 100, title="Compression (+) and tension (-)")) == "PASS"


def test_units_round_a_loads_table_are_applied_or_doubted(read):
    assert kilonewtons(read("Loads (t)\nmark,axial\nC1,10\n")) == [pytest.approx(98.0665)]
    assert status(read("mark,axial\nC1,10\n\nNote: all loads are in tonnes\n")) == "INCOMPLETE"


@pytest.mark.parametrize(("name", "remark"), [("ULS2", "total incl. crane"), ("Total ULS", "")])
def test_the_word_total_drops_no_combination(read, name, remark):
    loads = f"mark,combination,axial [kN],remarks\nC1,ULS1,500,\n,{name},600,{remark}\n,ULS3,-900,\n"
    assert kilonewtons(read(loads)) == [500, 600, -900]


def test_a_combination_is_kept_whatever_its_type_says(read):
    loads = "mark,combination,load type,axial [kN]\nC1,1.35G+1.5Q,Combination,500\nC1,1.0G+1.5W,Uplift case,-900\n"
    assert kilonewtons(read(loads)) == [500, -900]


@pytest.mark.parametrize("names", [("Max", "Min"), ("Envelope Maximum", "Envelope Minimum")])
def test_plain_bounds_may_be_an_envelope(read, names):
    assert status(read("mark,combination,axial [kN]\nC1,{},200\nC1,{},50\n".format(*names))) == "INCOMPLETE"


def test_the_column_of_bounds_may_stand_beyond_the_loads(read):
    building = read("mark,axial [kN],moment_major [kNm],Envelope\nC1,900,50,Max\nC1,-30,-5,Min\n")
    assert [(load.axial, load.moment_major) for load in building.members[0].table_loads] == [(9e5, 5e7), (-3e4, 5e7)]


def test_a_joint_cell_that_lists_the_mark_with_others_is_followed(read):
    building = read("mark,axial [kN]\nC1,500\nC2,-900\n", f'{HEADER},joint\nC1,{CELLS},"C1, C2"\n')
    assert kilonewtons(building) == [500, -900]


def test_a_second_header_or_a_lone_load_is_not_passed_over(read):
    schedule = f"{HEADER},axial [kN],moment_major [kNm]\nC1,{CELLS},100,0\n"
    with pytest.raises(InputError, match="starts another header"):
        read(schedule=f"{schedule}{HEADER},moment_major [kNm],axial [kN]\nC2,{CELLS},300,20\n")
    assert status(read(schedule=f"{schedule}{PAST_THE_BASE}-900 (uplift),\n")) == "INCOMPLETE"


def test_frames_refuse_what_files_do():
    with pytest.raises(InputError, match="Two columns give axial"):
        xl_baseplate.check(pd.read_csv(io.StringIO(f"{HEADER},P [kN],P [kN]\nC1,{CELLS},100,-900\n")))
    bases = pd.read_csv(io.StringIO(f"{HEADER},joint,axial [kN]\nC1,{CELLS},12,100\n"))
    with pytest.raises(InputError, match="no loads"):
        xl_baseplate.check(bases, pd.DataFrame(columns=["joint", "axial [kN]"]))


def test_a_footnotes_star_leaves_a_unit_standing(either):
    assert kilonewtons(either("axial", 100, title="All loads in kips*")) == [pytest.approx(444.822)]
    assert kilonewtons(either("axial (kN*)", 100)) == kilonewtons(either("axial (kN)*", 100)) == [100]


@pytest.mark.parametrize("title", ["Warehouse extension", "Post-tensioned slab", "Major Projects Ltd"])
def test_a_projects_name_says_nothing_of_the_loads_under_it(either, title):
    assert status(either("axial [kN],moment_minor [kNm]", "100,1", title)) == "PASS"


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("(+) compression (-) tension", "PASS"),
        ("Axial: (+) = compression (-) = uplift", "PASS"),
        ("(-) tension (+) compression", "PASS"),
        ("(+) tension (-) compression", "INCOMPLETE"),
        ("Compression (-) Tension (+)", "INCOMPLETE"),
        ("Shear (+) compression (-) tension (+)", "INCOMPLETE"),
        ("All loads are ULS. SLS loads are in the footing schedule", "PASS"),
        ("Factored loads = nominal loads x load factors", "PASS"),
        ("Anchor capacities are not factored", "PASS"),
        ("Wind loads are ultimate. The rest are service loads", "INCOMPLETE"),
        (f"{PAST_THE_BASE}1.2G+1.5Q governs", "PASS"),
    ],
)
def test_a_footnote_is_doubted_only_if_it_contradicts_the_reading(read, note, expected):
    assert status(read(schedule=f"{HEADER},axial [kN]\nC1,{CELLS},100\n{note}\n")) == expected


def test_max_and_min_are_remarks_unless_they_bound_one_combination(read):
    loads = "mark,combination,axial [kN],moment_major [kNm],remark\nC1,ULS1,900,50,max\nC1,{},-30,0,min\n"
    for name, moment in (("ULS2", 0), ("ULS1", 5e7)):
        found = read(loads.format(name)).members[0].table_loads
        assert [(load.axial, load.moment_major) for load in found] == [(9e5, 5e7), (-3e4, moment)]
