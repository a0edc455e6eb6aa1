"""Checking or designing a workbook again keeps what the user added, and lists the rest."""

import io
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.styles import Font, PatternFill
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.table import Table
from PIL import Image as Picture
from typer.testing import CliRunner

from tests.support.libreoffice import convert, office_for_tests, run_script
from tests.support.live_schedule import HELPERS
from tests.support.schedules import (
    FORMAT_1,
    FORMAT_2,
    HEADER_ROW,
    SOUND_BASE,
    by_mark,
    cells_of,
    load,
    write_csv,
    written,
)
from tests.support.xlsx_lint import repair_causes
from xl_baseplate.building.checking import check_building
from xl_baseplate.cli import app
from xl_baseplate.files.building import read_building
from xl_baseplate.tables.fields import workbook_names as names
from xl_baseplate.workbooks.schedule import schedule_book, template_book

BASES = [{"mark": "C1", "joint": "1"}, {"mark": "C2", "joint": "2"}]
LOADS = [load("1", "gravity", 900), load("1", "wind", -50, 5, 10), load("2", "gravity", 9000)]


def run(*arguments):
    done = CliRunner().invoke(app, [*map(str, arguments)])
    assert done.exit_code in (0, 1), done.output
    assert isinstance(done.exception, SystemExit | None), done.exception
    return " ".join(done.output.split())


def cell_under(workbook, header, row):
    sheet = workbook["Schedule"]
    return next(cell for cell in sheet[HEADER_ROW] if cell.value == header).offset(row)


def setting(workbook, name):
    return next(row for row in workbook["Project"] if row[0].value == name)[1]


def picture():
    Picture.new("RGB", (8, 8), "red").save(content := io.BytesIO(), "PNG")
    return Image(content)


@pytest.fixture(scope="module")
def again(tmp_path_factory):
    """A user's additions, then an input that moves the columns, saved by LibreOffice and checked again."""
    folder = tmp_path_factory.mktemp("carrying")
    workbook = load_workbook(written(folder, BASES, LOADS))
    weld = cell_under(workbook, "weld [mm]", 2)
    weld.comment = Comment("ask the fabricator", "A. N.")
    cell_under(workbook, "cover [mm]", 1).value = "=Notes!B1"  # unfolds a column that stands before the weld
    workbook["Schedule"]["A6"].fill = PatternFill("solid", fgColor="FFFFFF00")
    workbook["Schedule"]["A9"] = "Level two:"
    workbook["Loads"]["C4"].comment = Comment("from the crane", "A. N.")
    for column, cell in zip("ABC", ("C1", "late", 100), strict=True):
        workbook["Loads"][f"{column}5"] = cell
    workbook["Loads"]["C30"].comment = Comment("on no load", "A. N.")
    setting(workbook, "cracked").comment = Comment("agreed on site", "A. N.")
    workbook["Project"]["F2"] = "ring the client"
    workbook["Project"].add_image(picture(), "E5")
    notes = workbook.create_sheet("Notes")
    for row in (("cover", 60), ("twice", "=B1*2"), ("text", "=1+1")):
        notes.append(row)
    notes["B3"].data_type, notes["A1"].font, notes.column_dimensions["A"].width = "s", Font(bold=True), 31
    notes["B1"].comment = Comment("from the specification", "A. N.")
    notes.merge_cells("D1:E2")
    notes["G1"], notes["G2"] = "item", "bolts"
    notes.add_table(Table(displayName="Items", ref="G1:G2"))
    views = workbook.create_sheet("My view's")
    views["A1"] = f"=Schedule!{weld.coordinate}"
    views["A2"] = "=Loads!$C$4"
    views["A3"] = "=SUM(Loads!C2:C100)"
    views["A4"] = '=VLOOKUP("C2",Schedule!A:C,2,FALSE)'
    views["A5"] = f'=VLOOKUP("C2",Schedule!A:{weld.column_letter},{weld.column},FALSE)'
    views["A6"] = "=Crane/2"
    workbook.defined_names["Crane"] = DefinedName("Crane", attr_text="Loads!$C$4")
    chart = BarChart()
    chart.add_data(Reference(workbook["Schedule"], weld.column, 5, weld.column, 6))
    views.add_chart(chart, "C1")
    workbook.save(folder / "edited.xlsx")
    (saved,) = convert([folder / "edited.xlsx"], "xlsx", folder / "saved", office_for_tests(False))
    before = saved.read_bytes()
    said = run("check", saved, "-o", folder / "again.xlsx")
    assert saved.read_bytes() == before
    assert cell_under(load_workbook(folder / "again.xlsx"), "weld [mm]", 2).column != weld.column
    return folder / "again.xlsx", said


def test_a_sheet_of_the_users_keeps_its_cells_and_looks(again):
    path, said = again
    notes = load_workbook(path)["Notes"]
    assert [(cell.value, cell.data_type) for cell in notes["B"]] == [(60, "n"), ("=B1*2", "f"), ("=1+1", "s")]
    assert (notes["A1"].font.b, round(notes.column_dimensions["A"].width)) == (True, 31)
    assert ([*map(str, notes.merged_cells)], [*notes.tables]) == (["D1:E2"], ["Items"])
    assert cells_of(path, "Notes")["B2"] == 120
    assert "Kept from the earlier workbook: the sheets Notes, My view's" in said
    assert repair_causes(path) == []


def test_comments_and_pictures_follow_their_cells(again):
    workbook = load_workbook(again[0])
    assert cell_under(workbook, "weld [mm]", 2).comment.text == "ask the fabricator"
    assert (workbook["Loads"]["C5"].value, workbook["Loads"]["C5"].comment.text) == (9000, "from the crane")
    assert setting(workbook, "cracked").comment.text == "agreed on site"
    assert workbook["Notes"]["B1"].comment.text == "from the specification"
    assert [len(workbook[name]._images) for name in ("Project", "Notes")] == [1, 0]
    assert len(workbook["Summary"]._charts) == 1


def test_formulas_follow_their_cells_and_keep_no_old_result(again, tmp_path):
    path, _ = again
    assert [cells_of(path, "My view's")[f"A{row}"] for row in (1, 2, 3, 4, 6)] == [None] * 5
    (fresh,) = convert([path], "xlsx", tmp_path, office_for_tests(False))
    cells = cells_of(fresh, "My view's")
    assert [cells[f"A{row}"] for row in (1, 2, 3, 4, 6)] == [8, 9000, 900 - 50 + 9000 + 100, "FAIL", 4500]
    assert cells["A5"].startswith('=VLOOKUP("C2"')
    workbook = load_workbook(path)
    letter = cell_under(workbook, "weld [mm]", 1).column_letter
    assert workbook["My view's"]._charts[0].series[0].val.numRef.f == f"'Schedule'!${letter}$5:${letter}$6"


@pytest.mark.parametrize(
    "words",
    [
        "the comment on Loads!C30: 'on no load'",
        "'Level two:', typed in Schedule!A9",
        "'ring the client', typed in Project!F2",
        "the formulas in My view's!A5, whose cells have moved apart",
        "the formulas in Schedule!",
        "your colouring of Schedule!A6",
    ],
)
def test_what_cannot_be_kept_is_listed_on_the_console_and_in_the_workbook(again, words):
    path, said = again
    assert f"Not kept: {words}" in said
    assert any(words in str(cell) for cell in cells_of(path, "Project").values())
    assert said.count("Not kept") == 6


def test_an_untouched_workbook_of_any_release_loses_nothing(tmp_path):
    for number, path in enumerate((FORMAT_1, FORMAT_2, written(tmp_path, BASES, LOADS))):
        for flags in ((), ("--values",)):
            assert "kept" not in run("check", path, *flags, "-o", tmp_path / f"{number}.xlsx").casefold()


def test_the_sample_and_help_of_a_template_are_carried_but_not_listed_as_the_users(tmp_path):
    template_book("AS", "SI").save(tmp_path / "blank.xlsx")
    workbook = load_workbook(tmp_path / "blank.xlsx")
    for header, cell in ({"mark": "C1", "axial [kN]": 500} | SOUND_BASE).items():
        cell_under(workbook, header.replace("_", " "), 1).value = cell
    workbook.create_sheet("Notes")["A1"] = "mine"
    workbook.save(tmp_path / "typed.xlsx")
    said = run("check", tmp_path / "typed.xlsx", "-o", tmp_path / "new.xlsx")
    assert "Kept from the earlier workbook: the sheet Notes." in said
    assert {"Products sample", "Products help"} < {*load_workbook(tmp_path / "new.xlsx").sheetnames}


def test_an_ods_keeps_its_values_and_says_what_it_does_not(again, tmp_path):
    (ods,) = convert([again[0]], "ods", tmp_path, office_for_tests(False))
    assert "Not kept: any comments, formulas" in run("check", ods, "-o", tmp_path / "new.xlsx")
    assert cells_of(tmp_path / "new.xlsx", "Notes")["B2"] == 120


def test_a_sheet_of_results_is_left_behind_but_not_a_users_sheet_of_that_name(tmp_path):
    building = read_building(written(tmp_path, BASES, LOADS))
    book = schedule_book(building, check_building(building))
    book.put(book.add_sheet(names.EACH_COMBINATION), "A1", "PASS")
    book.save(tmp_path / "first.xlsx")
    workbook = load_workbook(tmp_path / "first.xlsx")
    workbook.create_sheet(names.FACTORS)["A1"] = "mine"
    workbook.save(tmp_path / "edited.xlsx")
    said = run("check", tmp_path / "edited.xlsx", "-o", tmp_path / "second.xlsx")
    assert f"Not kept: the sheet {names.EACH_COMBINATION}" in said
    run("check", tmp_path / "second.xlsx", "-o", tmp_path / "third.xlsx")
    assert names.EACH_COMBINATION not in load_workbook(tmp_path / "third.xlsx").sheetnames
    assert cells_of(tmp_path / "third.xlsx", names.FACTORS) == {"A1": "mine"}


def test_macros_are_listed_and_left_out(tmp_path):
    path = written(tmp_path, BASES, LOADS).rename(tmp_path / "building.xlsm")
    with ZipFile(path, "a") as archive:
        archive.writestr("xl/vbaProject.bin", b"")
    assert "Not kept: macros." in run("check", path, "-o", tmp_path / "new.xlsx")
    assert repair_causes(tmp_path / "new.xlsx") == []


@pytest.fixture(scope="module")
def designed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("types")
    column = {"code": "AS", "plate_grade": "Grade 250", "fc": 32, "pedestal_length": 900, "pedestal_width": 900}
    sizes = (("C1", "150UC30.0", 200), ("C2", "150UC30.0", 200), ("C3", "310UC158", 3000))
    rows = [{"mark": mark, "section": section, **column, "axial": axial} for mark, section, axial in sizes]
    run("design", write_csv(folder / "bases.csv", rows), "--types", 2, "-o", folder / "designed.xlsx")
    return folder / "designed.xlsx"


def test_checking_a_design_keeps_its_types_and_stock(designed, tmp_path):
    again = tmp_path / "again.xlsx"
    assert "OUT OF DATE" not in run("check", designed, "-o", again)
    for sheet in ("Types", "Take-off", "Stock"):
        old, new = ({at: cell for at, cell in cells_of(path, sheet).items() if cell} for path in (designed, again))
        assert new == old
    assert repair_causes(again) == []
    said = run("design", again, "-o", tmp_path / "twice.xlsx")
    assert "Stock and costs are from the sheet Stock" in said
    assert load_workbook(tmp_path / "twice.xlsx").sheetnames == load_workbook(designed).sheetnames


def test_each_type_says_what_is_left_to_specify(designed):
    headers, *rows = load_workbook(designed)["Types"].iter_rows(min_row=4, max_row=6, values_only=True)
    types = {row[0]: row[headers.index("To specify")] for row in rows}
    last = by_mark(designed)["C3"]
    assert "grout" in last["to specify"]
    assert types[last["type"]] == last["to specify"]


@pytest.mark.slow
def test_the_types_sheet_says_when_it_no_longer_matches(designed, tmp_path):
    script = """
def look():
    result.append([value("Types", "A3"), value("Take-off", "A3")])

result, thickness = [], base("C1", "plate thickness [mm]")
look()
sort(bases.getCellRangeByPosition(0, 3, width, 6), 0, False)
base("C1", "axial [kN]").Value = 190
look()
base("C1", "plate thickness [mm]").Value += 5
look()
"""
    edited = tmp_path / "edited.xlsx"
    opened, harmless, thicker = run_script(designed, HELPERS + script, extension=True, save_as=edited)
    assert opened == harmless == ["", ""]
    name = by_mark(edited)["C1"]["type"]
    assert all(text.startswith("OUT OF DATE") for text in thicker)
    assert thicker[0].endswith(f"Changed: {name}")
    for flags in ((), ("--values",)):
        assert "Warning: The sheet Types is OUT OF DATE" in run("check", edited, *flags, "-o", tmp_path / "again.xlsx")
        assert cells_of(tmp_path / "again.xlsx", "Types")["A3"] == thicker[0]


def test_designing_again_does_not_take_the_take_off_s_chart_for_the_user_s(tmp_path):
    site = {"code": "AS", "section": "250UC89.5", "plate_grade": "Grade 250", "fc": 32}
    site |= {"pedestal_length": 1200, "pedestal_width": 1200, "pedestal_depth": 900}
    schedule = write_csv(tmp_path / "in.csv", [site | {"mark": f"C{axial}", "axial": axial} for axial in (300, 2400)])
    for source, output in ((schedule, "once.xlsx"), (tmp_path / "once.xlsx", "twice.xlsx")):
        done = CliRunner().invoke(app, ["design", str(source), "--types", "2", "-o", str(tmp_path / output)])
    charts = [len(load_workbook(tmp_path / name)["Take-off"]._charts) for name in ("once.xlsx", "twice.xlsx")]
    assert charts == [1, 0] and "chart" not in done.output
