"""What could hide a load or a size leaves a base INCOMPLETE, wherever it is checked."""

import pandas as pd
import pytest

import xl_baseplate
from tests.support.schedules import SOUND_BASE, by_mark, checked, load, write_csv, written
from xl_baseplate.building.checking import check_building
from xl_baseplate.building.standalone import rows_to_check_again
from xl_baseplate.files.building import read_building
from xl_baseplate.functions.checks import BP_CHECK
from xl_baseplate.functions.row import row_record

BASE = {"mark": "C1", **SOUND_BASE, "axial [kN]": 500}


def statuses(folder, cells):
    """From a file, a DataFrame, BP_CHECK and a live row."""
    headers, values = [*cells], [*cells.values()]
    return {
        checked(write_csv(folder / "s.csv", [cells]))[0].status,
        xl_baseplate.check(pd.DataFrame([cells]))["status"][0],
        BP_CHECK.compute([headers], [values], None, None)[1][1],
        row_record("C1", headers[1:], values[1:], [], [], [], {})["status"],
    }


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Wind [kN]", 80), ("Dead", "±40"), ("Edge distance", 40), ("Bolt pattern", "2x1"), ("Bolts per side", 1),
        ("SIZE", "300x300"), ("Remarks", "2-M16"), ("Remarks", "PL 12x300x300"), ("Anchor type", "Chemical"),
        ("Fixing", "expansion"), ("Notes", "Drill and epoxy"), ("Notes", "Hilti HIT-HY 200"), ("Post-installed", "yes"),
        ("Type", "mechanical anchors"), ("Anchorage", "Adhesive"), ("Rotation angle", 90), ("Column weld [mm]", 3),
        ("Grout depth", 100), ("Standoff height", 60),
    ],
)  # fmt: skip
def test_an_unread_cell_that_matters_until_it_is_set_aside(tmp_path, header, cell):
    assert statuses(tmp_path, BASE | {header: cell}) == {"INCOMPLETE"}
    assert statuses(tmp_path, BASE | {f"# own {header}": cell}) == {"PASS"}


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Wind [kN]", 0), ("Grid spacing", 6000), ("Uplift capacity", 90), ("Level", 3), ("Anchor type", "Cast-in"),
        ("Post-installed", "no"), ("Notes", "Epoxy grout"), ("Location", "Mechanical room"), ("Finish", "Epoxy"),
        ("Notes", "At expansion joint"), ("Notes", "No post-installed anchors"), ("Anchor type", "Epoxy-coated"),
        ("Rotation angle", 0), ("Brace angle", 45), ("Weld length", 900),
    ],
)  # fmt: skip
def test_an_everyday_column_of_the_users_own_changes_nothing(tmp_path, header, cell):
    assert statuses(tmp_path, BASE | {header: cell}) == {"PASS"}


def test_post_installed_anchors_name_their_remedy(tmp_path):
    (result,) = checked(write_csv(tmp_path / "s.csv", [BASE | {"Anchor type": "adhesive"}]))
    assert "anchor_product" in " ".join(result.messages)


def test_an_anchor_call_out_among_a_cells_options():
    cells = {name: cell for name, cell in BASE.items() if name not in ("anchor", "anchor_grade")}
    assert BP_CHECK.compute([[*cells]], [[*cells.values()]], None, [["anchor=4-M24 4.6"]])[1][1] == "PASS"


def status_under(folder, title, cells=BASE, **settings):
    path = write_csv(folder / "s.csv", [cells])
    path.write_text(f"{title}\n\n{path.read_text(encoding='utf-8')}", encoding="utf-8")
    return check_building(read_building(path, settings=settings))[0].status


@pytest.mark.parametrize(
    ("title", "remedy"),
    [("Unfactored loads", {"factored": "yes"}), ("Seismic: yes", {"seismic": "no"}), ("Cover:,30", {"cover": 30})],
)
def test_a_title_that_is_not_applied_until_its_remedy_is_followed(tmp_path, title, remedy):
    assert status_under(tmp_path, title) == "INCOMPLETE"
    assert status_under(tmp_path, title, **remedy) == "PASS"


@pytest.mark.parametrize(
    ("title", "status"),
    [
        ("Tension is positive", "INCOMPLETE"), ("All anchors are chemical anchors", "INCOMPLETE"),
        ("Units: US", "INCOMPLETE"), ("Units: SI", "PASS"), ("Job: 1234", "PASS"), ("Base plate schedule", "PASS"),
    ],
)  # fmt: skip
def test_titles(tmp_path, title, status):
    assert status_under(tmp_path, title) == status


def test_a_workbook_keeps_the_doubts_of_its_sources(tmp_path):
    loads = [{"joint": "C1", "Last": 9000, "moment_major [kNm]": 2}]
    path = written(tmp_path, [{"mark": "C1"}], loads)
    assert by_mark(path)["C1"]["status"] == checked(path)[0].status == "INCOMPLETE"


def test_a_doubt_that_the_live_row_sees_is_not_held_on_the_loads_sheet(tmp_path):
    path = written(tmp_path, [{"mark": "C1", "Edge distance": 40}], [load("C1", "U", 500)])
    assert by_mark(path)["C1"]["status"] == checked(path)[0].status == "INCOMPLETE"
    assert len(read_building(path).loads_sheet.by_mark["c1"]) == 1


def test_an_unread_column_touches_only_the_bases_that_have_a_figure_in_it(tmp_path):
    schedule = write_csv(tmp_path / "s.csv", [{"mark": mark, **SOUND_BASE} for mark in ("C1", "C2")])
    loads = write_csv(tmp_path / "l.csv", [load("C1", "A", 500) | {"OTM": 90}, load("C2", "A", 500)])
    assert [result.status for result in check_building(read_building(schedule, loads))] == ["INCOMPLETE", "PASS"]


def test_a_second_load_on_a_line_of_its_own(tmp_path):
    results = checked(write_csv(tmp_path / "s.csv", [BASE, {"axial [kN]": "9000 kN"}]))
    assert results[0].status == "INCOMPLETE" and results[1].status == "ERROR"


def test_a_report_keeps_the_cells_of_a_row_whose_count_is_refused(tmp_path):
    building = read_building(write_csv(tmp_path / "s.csv", [BASE | {"anchor": "6-M24"}]))
    (row,) = rows_to_check_again(building, check_building(building))
    assert (row["status"], row["anchor"], row["section"]) == ("ERROR", "6-M24", BASE["section"])


def test_loads_under_a_misspelt_mark(tmp_path):
    schedule = write_csv(tmp_path / "s.csv", [{"mark": mark, **SOUND_BASE} for mark in ("C1", "C2")])
    loads = write_csv(tmp_path / "l.csv", [load("C1", "A", 500), load("C-01", "B", 9000), load("C2", "A", 500)])
    assert [result.status for result in check_building(read_building(schedule, loads))] == ["INCOMPLETE", "PASS"]


def test_a_result_says_how_a_name_was_read(tmp_path):
    (result,) = checked(write_csv(tmp_path / "s.csv", [BASE | {"plate_grade": 300, "fc [MPa]": "C40"}]))
    assert "type Grade 300" in " ".join(result.messages) and "type C32/40" in " ".join(result.messages)
