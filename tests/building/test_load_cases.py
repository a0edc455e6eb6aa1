"""Load cases through the command, Python, a cell and a saved workbook."""

import csv
import json
from pathlib import Path

import pandas as pd
import pytest
from openpyxl import load_workbook
from typer.testing import CliRunner

import xl_baseplate
from tests.support.schedules import SOUND_BASE, by_mark, checked, rows_of, write_csv
from tests.support.shared import shared_file
from tests.support.xlsx_lint import repair_causes
from xl_baseplate.cli import app
from xl_baseplate.files.building import read_building
from xl_baseplate.functions import call
from xl_baseplate.tables.reactions import LoadOptions

BASE = SOUND_BASE | {"mark": "C1", "joint": "1"}
OWN = "joint,combination,axial [kN],moment_major [kNm]\n"
CASES = f"{OWN}1,Dead,400,5\n1,Live,300,-10\n1,Wind,-450,20\n"
ETABS = "TABLE:  Joint Reactions\nStory,Label,Unique Name,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ\n"
ETABS += ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
UNFACTORED = {
    "named": f"{OWN}1,Dead,400,0\n1,Live,300,0\n",
    "marked": f"{ETABS}Base,1,7,A,LinStatic,,0,0,400,0,0,0\nBase,1,7,B,LinStatic,,0,0,300,0,0,0\n",
    "typed": "joint,combination,load type,axial [kN]\n1,1,DEAD,400\n1,2,LIVE,300\n",
    "MIDAS": "Node,Load,FX(kN),FY(kN),FZ(kN),MX(kN·m),MY(kN·m),MZ(kN·m)\n1,A(ST),0,0,400,0,0,0\n",
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_csv(tmp_path / "bases.csv", [BASE])
    return tmp_path


def run(command, *words, loads=None, schedule="bases.csv"):
    if loads:
        Path("loads.csv").write_text(loads, encoding="utf-8")
    result = CliRunner().invoke(app, [command, schedule, *(["--loads", "loads.csv"] if loads else []), *words])
    assert "itself failed" not in result.output
    return result


def loads_in(path, loads=None, **options):
    """The axial force in kN and the major moment in kNm of the first base's loads."""
    member = read_building(path, loads, load_options=LoadOptions(**options)).members[0]
    return {(round(load.axial / 1e3, 6), round(load.moment_major / 1e6, 6)) for load in member.loads(member.codes[0])}


def cells(text):
    return [
        [float(cell) if cell.lstrip("-").isdigit() else cell for cell in row]
        for row in csv.reader(text.split("\n")[:-1])
    ]


def in_a_cell(loads, options=None, base=BASE):
    return call("BP_CHECK", [[[*base]], [[*base.values()]], loads, options])


def edit(path, sheet, where, **changes):
    """Change the rows whose cells are as in `where`."""
    book = load_workbook(path)
    header, *rows = book[sheet].iter_rows()
    for row in rows:
        by_header = {title.value: cell for title, cell in zip(header, row, strict=True)}
        if all(by_header[name].value == value for name, value in where.items()):
            for name, value in changes.items():
                by_header[name].value = value
    book.save(path)


@pytest.mark.parametrize("kind", UNFACTORED)
def test_unfactored_cases_are_incomplete_everywhere(kind, folder):
    result = run("check", "-o", "out.xlsx", loads=UNFACTORED[kind])
    assert (result.exit_code, by_mark(folder / "out.xlsx")["C1"]["status"]) == (1, "INCOMPLETE")
    (again,) = checked(folder / "out.xlsx")
    assert again.status == "INCOMPLETE"
    assert all(flag in " ".join(again.messages) for flag in ("--combine", "--factored"))
    assert in_a_cell(cells(UNFACTORED[kind]))[1][1] == "INCOMPLETE"
    assert in_a_cell(cells(UNFACTORED[kind]), "factored=yes")[1][1] == "PASS"
    assert run("check", "--factored", "-o", "kept.xlsx", loads=UNFACTORED[kind]).exit_code == 0
    assert run("check", schedule="kept.xlsx").exit_code == 0
    assert run("check", "--set", "factored=no", schedule="kept.xlsx").exit_code == 1


def test_a_rows_own_load_that_is_named_as_a_case():
    def status(**more):
        return xl_baseplate.check(pd.DataFrame([BASE | {"axial [kN]": 400, "combination": "DL"}]), **more).status[0]

    assert [status(), status(factored=True), status(combine="AS1170")] == ["INCOMPLETE", "PASS", "PASS"]


def test_design_offers_nothing_for_cases_alone(folder):
    blank = {name: cell for name, cell in BASE.items() if "thickness" not in name}
    bases, loads = pd.DataFrame([blank]), pd.DataFrame({"joint": 1, "case": ["Dead", "Live"], "axial [kN]": [900, 800]})
    refused = xl_baseplate.design(bases, loads)
    assert refused.status[0] == "INCOMPLETE"
    assert "--combine" in refused.messages[0]
    assert not refused.filter(like="thickness").notna().any(axis=None)
    factored = pd.DataFrame({"joint": [1], "axial [kN]": [1.2 * 900 + 1.5 * 800]})
    designs = xl_baseplate.design(bases, loads, combine="AS1170"), xl_baseplate.design(bases, factored)
    assert designs[0].utilisation[0] == pytest.approx(designs[1].utilisation[0])


# 1.35 G; 1.2 G + 1.5 Q; 1.2 G + 0.6 Q; 1.2 G + W + 0.4 Q; 1.2 G + W; 0.9 G + W; 0.9 G + 1.5 Q; 0.9 G + W + 0.4 Q
BY_HAND = {(540, 6.75), (930, -9), (660, 0), (150, 22), (30, 26), (-90, 24.5), (810, -10.5), (30, 20.5)}


def test_signed_components_are_combined_and_the_guesses_are_printed(folder):
    result = run("check", "--combine", "AS/NZS 1170.0", "-o", "out.xlsx", loads=CASES)
    assert "dead: 'Dead'; live: 'Live'; wind: 'Wind'" in result.output
    assert loads_in(folder / "bases.csv", folder / "loads.csv", combine="AS1170") == BY_HAND
    assert loads_in(folder / "out.xlsx") == BY_HAND
    assert repair_causes(folder / "out.xlsx") == []
    shown = by_mark(folder / "out.xlsx")["C1"]
    assert in_a_cell(cells(CASES), "combine=AS1170")[1][1:6:4] == [shown["status"], pytest.approx(shown["utilisation"])]


def test_cases_as_columns_of_the_schedule(folder):
    columns = {"Dead": 400, "Live [kN]": 300, "Wind load": -450, "Dead moment": 5, "M Live": -10, "Wind [kNm]": 20}
    write_csv(folder / "bases.csv", [BASE | columns, BASE | {"mark": "C2", "Dead": 100}])
    assert run("check").exit_code == 1
    result = run("check", "--combine", "AS1170", "-o", "out.xlsx")
    assert (result.exit_code, "NOT applied" in result.output) == (0, False)
    assert loads_in(folder / "out.xlsx") == BY_HAND
    assert run("check", "--combine", "AS1170", "-o", "out.csv").exit_code == 0
    assert loads_in(folder / "out.csv") == BY_HAND
    write_csv(folder / "bases.csv", [BASE | {"Axial dead": 100, "Wind uplift": 200, "Wind speed": 45}])
    assert loads_in(folder / "bases.csv", combine="ASCE7-22") == {(140, 0), (-80, 0), (-110, 0)}
    write_csv(folder / "bases.csv", [BASE | {"DL": 100, "WL": -200, "Wind shear": 45}])
    assert "would never act together" in run("check", "--combine", "AS1170").output
    write_csv(folder / "bases.csv", [BASE | columns | {"Hoist [kN]": 50}])
    assert "what type of load is in 'Hoist'" in run("check", "--combine", "AS1170").output


def test_an_unknown_case_stops_the_run_with_a_table_that_works_once_filled_in(folder):
    result = run("check", "--combine", "AS1170", loads=CASES.replace("Live", "Fit-out"))
    assert result.exit_code == 2
    table = result.output[result.output.index("case,type") :]
    (folder / "cases.csv").write_text(table)
    assert run("check", "--loads", "loads.csv", "--combine", "AS1170", "--cases", "cases.csv").exit_code == 2
    (folder / "cases.csv").write_text(table.replace("Fit-out,", "Fit-out,live"))
    assert loads_in(folder / "bases.csv", folder / "loads.csv", combine="AS1170", cases="cases.csv") == BY_HAND
    (folder / "slip.csv").write_text("case,type,reversible\nFit-out,live,\nWnd,wind,yes\n")
    slip = run("check", "--loads", "loads.csv", "--combine", "AS1170", "--cases", "slip.csv")
    assert (slip.exit_code, "does not list 'Wind'" in slip.output) == (2, True)
    assert "--combine" in run("check", "--loads", "loads.csv", "--cases", "cases.csv").output
    assert run("check", "--combine", "AS1170", "--cases", "cases.csv", "-o", "cases.csv").exit_code == 2


@pytest.mark.parametrize(
    ("more", "said"), [("2,Snow,10,0\n", "no row for the case 'Snow'"), ("1,dead,10,0\n", "'Dead' has two rows")]
)
def test_a_missing_or_doubled_case_is_an_error(more, said, folder):
    result = run("check", "--combine", "AS1170", "-o", "out.xlsx", loads=CASES + more)
    assert (result.exit_code, said in result.output) == (2, True)
    assert said in checked(folder / "out.xlsx")[0].messages[0]


def test_a_combination_is_never_factored_again(folder):
    run("check", loads=f"{CASES}1,ULS erection,77,7\n")
    assert loads_in(folder / "bases.csv", folder / "loads.csv", combine="AS1170") == BY_HAND | {(77, 7)}
    write_csv(folder / "bases.csv", [BASE | {"axial [kN]": 400}])
    assert "names no case" in run("check", "--combine", "AS1170").output


def test_each_joint_of_a_base_is_combined_by_itself(folder):
    write_csv(folder / "bases.csv", [BASE | {"joint": "1, 2"}])
    run("check", "--combine", "ASCE7-22", "-o", "out.xlsx", loads=f"{OWN}1,Dead,100,0\n2,Dead,0,10\n")
    assert loads_in(folder / "out.xlsx") == {(140, 0), (0, 14)}


def test_a_spectrum_is_signed_on_the_global_axes_before_it_is_turned(folder):
    write_csv(folder / "bases.csv", [BASE | {"rotation": 30}])
    rows = "Base,1,7,Dead,LinStatic,,0,0,100,0,0,0\nBase,1,7,EX,LinRespSpec,Max,0,0,80,40,50,0\n"
    run("check", "--combine", "AS1170", "-o", "out.xlsx", loads=ETABS + rows)
    moment = round(40 * 0.5 + 50 * 3**0.5 / 2, 6)
    assert loads_in(folder / "out.xlsx") == {(135, 0), (180, moment), (20, moment)}
    envelope = rows.replace("EX,LinRespSpec", "Live,LinMoving")
    assert "are an envelope" in run("check", "--combine", "AS1170", loads=ETABS + envelope).output


def test_an_asd_job_has_an_lrfd_set_for_the_concrete():
    base = BASE | {"code": "AISC", "units": "SI", "anchor_grade": "F1554-36", "plate_grade": "A36"}
    cases = pd.DataFrame({"mark": "C1", "case": ["Dead", "Wind"], "axial [kN]": [100, -200]})

    def result(loads, **more):
        return xl_baseplate.check(pd.DataFrame([base]), loads, **more).iloc[0]

    both = result(cases, combine="ASCE7-22", settings={"design_method": "ASD"})
    service = result(
        pd.DataFrame({"mark": ["C1"], "axial [kN]": [0.6 * 100 - 0.6 * 200]}), settings={"design_method": "ASD"}
    )
    strength = result(pd.DataFrame({"mark": ["C1"], "axial [kN]": [0.9 * 100 - 200]}))
    assert (both.status, service.status) == ("PASS", "INCOMPLETE")
    assert both.plate_tension_ratio == pytest.approx(service.plate_tension_ratio)
    assert both.breakout_tension_ratio == pytest.approx(strength.breakout_tension_ratio)


def test_the_workbook_follows_its_cases_until_a_factor_is_edited(folder):
    book = folder / "out.xlsx"
    run("check", "--combine", "AS1170", "-o", "out.xlsx", loads=CASES)
    edit(book, "Cases", {"case": "Wind"}, reversible="yes")
    assert (0.9 * 400 + 450, 0.9 * 5 - 20) in loads_in(book)
    edit(book, "Cases", {"case": "Wind"}, reversible=None)
    edit(book, "Combinations", {"combination": "4.2.2(e)"}, Dead=0.8)
    edited = BY_HAND - {(-90, 24.5)} | {(-130, 24)}
    assert "as EDITED" in run("check", "-o", "again.xlsx", schedule="out.xlsx").output
    assert loads_in(book) == loads_in(folder / "again.xlsx") == edited
    edit(book, "Cases", {"case": "Wind"}, reversible="yes")
    assert "have changed since" in checked(book)[0].messages[0]
    edit(book, "Combinations", {}, **{"built for": None})
    assert loads_in(book, combine="table") == edited


def test_more_combinations_than_a_sheet_of_inputs_holds(folder):
    loads = OWN + "1,Dead,100,0\n" + "".join(f"1,Live {number},{2**number},0\n" for number in range(9))
    run("check", "--combine", "NBC2020", "-o", "out.xlsx", loads=loads)
    assert load_workbook(folder / "out.xlsx")["Factors"].max_row == 1 + 1 + 2 * 511
    assert checked(folder / "out.xlsx")[0].combinations == 1 + 2 * 511


def test_the_calcs_show_the_cases_and_the_factors(folder):
    run("calc", "--combine", "AS1170", "-o", "calcs.xlsx", loads=CASES)
    calcs = folder / "calcs.xlsx"
    assert [(row["case"], row["type"]) for row in rows_of(calcs, "Cases")][2] == ("Wind", "wind")
    assert [row["axial [kN]"] for row in rows_of(calcs, "Case loads")] == [400, 300, -450]
    assert (0.9, None, 1) in [(row["Dead"], row["Live"], row["Wind"]) for row in rows_of(calcs, "Combinations")]
    assert repair_causes(calcs) == []


def test_an_earthquake_column_survives_the_workbook(folder):
    loads = "joint,combination,earthquake,axial [kN]\n1,U1,yes,100\n1,EQ check,no,100\n1,1.0D+1.0E,,100\n"
    run("check", "-o", "out.xlsx", loads=loads)
    (member,) = read_building(folder / "out.xlsx").members
    assert [load.holds_earthquake for load in member.loads("AS")] == [True, False, True]
    assert "neither yes nor no" in run("check", loads=loads.replace("yes", "maybe")).output


def test_bp_combine():
    header, *rows = call("BP_COMBINE", [cells(CASES), "AS1170"])
    assert header[:3] == ["joint", "combination", "axial [kN]"]
    assert {(row[2], row[5]) for row in rows} == BY_HAND
    assert in_a_cell([header, *rows])[1] == in_a_cell(cells(CASES), "combine=AS1170")[1]
    bare = [["case", "axial"], ["A", 100], ["B", 80]]
    assert "'A', 'B'" in call("BP_COMBINE", [bare, "NBC2020"]).reason
    table = call("BP_COMBINE", [bare, "NBC2020", [["case", "type"], ["A", "dead"], ["B", "earthquake"]]])
    assert [(row[1], row[-1]) for row in table] == [("axial", "earthquake"), (140, "no"), (180, "yes"), (20, "yes")]


def test_every_combinations_result(folder):
    write_csv(
        folder / "bases.csv",
        [BASE | {"weld [mm]": None, "plate_model": "rigid"}, BASE | {"mark": "C2", "fc [MPa]": "?"}],
    )
    loads = {"U1": "400,0", "U2": "-40,6", "U3": "150,400"}
    text = OWN + "".join(f"1,{name},{figures}\n" for name, figures in loads.items())
    for suffix in ("json", "csv", "xlsx"):
        run("check", "--each-combination", "-o", f"each.{suffix}", loads=text)
    base, faulty = json.loads((folder / "each.json").read_text())["bases"]
    assert faulty["by_combination"] == []
    assert [each["status"] for each in base["by_combination"]] == ["PASS", "PASS", "FAIL"]
    for each in base["by_combination"]:
        run("check", "-o", "one.json", loads=f"{OWN}1,{each['combination']},{loads[each['combination']]}\n")
        checks = json.loads((folder / "one.json").read_text())["bases"][0]["checks"]
        sized = ("weld", "grout")  # for the worst combination of each run
        alone = {name: check["ratio"] for name, check in checks.items() if check["ratio"] and name not in sized}
        assert {name: each["ratios"][name] for name in alone} == alone
    for name, check in base["checks"].items():
        ratios = [each["ratios"][name] for each in base["by_combination"] if name in each["ratios"]]
        assert max(ratios, default=None) == pytest.approx(check["ratio"]), name
    utilisations = [each["utilisation"] for each in base["by_combination"]]
    assert [*pd.read_csv("each.csv").utilisation[:3]] == pytest.approx(utilisations)
    sheet = rows_of(folder / "each.xlsx", "Each combination")
    assert [row["utilisation"] for row in sheet] == pytest.approx([*utilisations, None])
    assert repair_causes(folder / "each.xlsx") == []
    assert "NOT read" not in run("check", "-o", "later.xlsx", schedule="each.xlsx").output
    assert "Each combination" not in load_workbook(folder / "later.xlsx").sheetnames


def test_the_real_etabs_cases_give_the_models_own_combination():
    schedule, export = shared_file("samples/building-49.csv"), shared_file("reactions/etabs_joint_reactions.xlsx")
    ours = read_building(schedule, export, load_options=LoadOptions(combine="AS1170"))
    for mine, theirs in zip(ours.members, read_building(schedule, export).members, strict=True):
        (built,) = (load for load in mine.loads("AS") if load.situation.terms == ((1.2, "Dead"), (1.5, "Live")))
        (exported,) = (load for load in theirs.loads("AS") if load.combination == "1.2G + 1.5Q")
        assert built.actions == pytest.approx(exported.actions, abs=1e-3)


def test_an_asd_table_of_combinations_serves_the_concrete_too(folder):
    cases = [["case", "axial [kN]"], ["Dead", 100], ["Wind", -200]]
    header, *rows = call("BP_COMBINE", [cases, "ASCE7-22", None, "design_method=ASD"])
    least = {part: min(row[1] for row in rows if row[-1] == part) for part in ("steel", "concrete")}
    assert least == {"steel": pytest.approx(0.6 * 100 - 0.6 * 200), "concrete": pytest.approx(0.9 * 100 - 200)}

    def verdict(loads, method="ASD"):
        base = SOUND_BASE | {"code": "AISC", "units": "SI", "design_method": method}
        table = call("BP_CHECK", [[list(base)], [list(base.values())], [header, *loads]])
        return {row[0]: row for row in table}, " ".join(row[-1] for row in table if row[0] == "message")

    checks, _ = verdict(rows)
    assert checks["overall"][1] == "PASS"
    assert checks["pullout"][2] == pytest.approx(110 / 4)
    for kept, lost in (("steel", "concrete"), ("concrete", "steel")):
        checks, messages = verdict([row for row in rows if row[-1] == kept])
        assert checks["overall"][1] == "INCOMPLETE" and f"for the {lost} are missing" in messages
    checks, messages = verdict(rows, "LRFD")
    assert checks["overall"][1] == "INCOMPLETE" and "design_method=ASD" in messages

    write_csv(folder / "bases.csv", [BASE | {"code": "AISC", "units": "SI", "design_method": "ASD"}])
    write_csv(folder / "sets.csv", [{"joint": 1, **dict(zip(header, row, strict=True))} for row in rows])
    run("check", "--loads", "sets.csv", "-o", "sets.xlsx")
    (result,) = checked(folder / "sets.xlsx")
    assert (result.status, result.checks["pullout"].demand) == ("PASS", pytest.approx(110e3 / 4))


def test_a_load_on_the_row_neither_hides_cases_nor_is_called_one(folder):
    write_csv(folder / "bases.csv", [BASE | {"axial": 100}])
    run("check", "-o", "out.json", loads=f"{OWN}1,G,400,0\n1,Q,300,0\n")
    (base,) = json.loads(Path("out.json").read_text(encoding="utf-8"))["bases"]
    assert base["status"] == "INCOMPLETE"
    assert any("NOT factored: 'G', 'Q'." in message for message in base["messages"])


def statuses_in(path):
    with Path(path).open(encoding="utf-8-sig") as file:
        return [row["status"] for row in csv.DictReader(file)]


@pytest.mark.parametrize("command", ["check", "design"])
def test_a_note_above_the_header_outlives_a_csv_file(folder, command):
    write_csv(folder / "bases.csv", [SOUND_BASE | {"mark": "C1", "axial": 100}])
    assert run("check").exit_code == 0
    Path("noted.csv").write_text(f"All loads are unfactored\n{Path('bases.csv').read_text('utf-8-sig')}", "utf-8")
    run("check", "-o", "noted.xlsx", schedule="noted.csv")
    for source in ("noted.csv", "noted.xlsx"):
        run(command, "-o", "once.csv", schedule=source)
        run("check", "-o", "twice.csv", schedule="once.csv")
        again = run("check", schedule="twice.csv")
        assert statuses_in("twice.csv") == ["INCOMPLETE"] and again.exit_code == 1 and "unfactored" in again.output


def test_a_csv_file_asks_for_the_cases_table_that_it_was_checked_with(folder):
    """As given, the wind presses with 1000 kN and the base holds. Reversed, it tears the anchors out."""
    write_csv(folder / "bases.csv", [SOUND_BASE | {"mark": "C1", "Dead": 10, "Wind": 1000, "combine": "AS1170"}])
    write_csv(folder / "cases.csv", [{"case": "Wind", "type": "wind", "reversible": "yes"}])
    run("check", "-o", "plain.csv")
    assert "needs" not in Path("plain.csv").read_text("utf-8").partition("\n")[0]
    run("check", "--cases", "cases.csv", "-o", "once.csv")
    run("check", "-o", "without.csv", schedule="once.csv")
    run("check", "--cases", "cases.csv", "-o", "with.csv", schedule="once.csv")
    found = [statuses_in(f"{name}.csv")[0] for name in ("plain", "once", "without", "with")]
    assert found == ["PASS", "FAIL", "INCOMPLETE", "FAIL"]


def test_a_csv_file_does_not_pass_on_the_part_of_its_loads_that_it_holds(folder):
    write_csv(folder / "bases.csv", [BASE | {"axial": 100}])
    run("check", "-o", "once.csv", loads=f"{OWN}1,ULS,-2000,0\n")
    run("check", "-o", "without.csv", schedule="once.csv")
    run("check", "-o", "with.csv", schedule="once.csv", loads=f"{OWN}1,ULS,200,0\n")
    assert [statuses_in(f"{name}.csv")[0] for name in ("once", "without", "with")] == ["FAIL", "INCOMPLETE", "PASS"]


def test_a_cases_table_that_leaves_with_blank_keeps_the_internal_pressure(folder):
    loads = f"{OWN}1,Dead,20,0\n1,Wind X,-230,0\n1,Wind internal,-100,0\n"
    (folder / "loads.csv").write_text(loads, encoding="utf-8")
    cases = write_csv(folder / "cases.csv", [{"case": "Wind internal", "type": "wind"}])
    assert (18 - 330, 0) in loads_in(folder / "bases.csv", folder / "loads.csv", combine="AS1170", cases=cases)


def test_edited_factors_outlive_a_closer_reading_of_the_cases_names(folder):
    loads = f"{OWN}1,Dead,400,5\n1,EQ NS,50,4\n1,EQ EW,30,2\n1,Wind X,-100,0\n1,Wind internal,-40,0\n"
    run("check", "--combine", "AS1170", "-o", "out.xlsx", loads=loads)
    workbook = load_workbook(book := folder / "out.xlsx")
    header, *rows = workbook["Combinations"].rows
    column = {cell.value: index for index, cell in enumerate(header)}
    for row in rows:  # as saved where these names told no direction and no internal pressure
        row[column["built for"]].value = "AS1170 #74b674b4-be2bc2ac" if row[0].value else None
    rows[0][column["Dead"]].value = 1.5
    workbook.save(book)
    assert (600, 7.5) in loads_in(book)
