"""The rods that a design orders are those that are drawn."""

import openpyxl
import pytest
from typer.testing import CliRunner

from tests.support.bases import make_base
from tests.support.drawings import PLAIN
from tests.support.schedules import write_csv
from xl_baseplate.building.checking import check_building
from xl_baseplate.building.rods import ordered_lengths
from xl_baseplate.cli import app
from xl_baseplate.drawing.anchor import Anchor
from xl_baseplate.drawing.details.types import types_of
from xl_baseplate.files.building import read_building

ANCHOR_PLATE = {"anchor_head": "plate", "head_size": 100, "head_thickness": 35}


@pytest.mark.parametrize(
    ("cells", "length"),
    [
        ({}, 385 + 110),  # 350 + 24.2 + 6 below, and 25 + 30 + 3 + 24.2 + 24 above, each to 5 mm
        (ANCHOR_PLATE, 420 + 110),
        ({"anchor_head": "hook", "head_size": 90}, 350 + 24 + 90 + 110),
        ({"washer_thickness": 20}, 385 + 125),
    ],
)
def test_a_rod_holds_all_that_is_on_it(cells, length):
    assert ordered_lengths({"A": [make_base("EN", "SI", **PLAIN | cells)]}, {"A": 1}) == {"A": length}


def test_one_length_serves_rods_that_are_up_to_two_steps_shorter():
    depths = {"A": 350, "B": 275, "C": 250}  # which need 495, 420 and 395
    types = {name: [make_base("EN", "SI", **PLAIN | {"embedment": depth})] for name, depth in depths.items()}
    assert ordered_lengths(types, dict.fromkeys(types, 50)) == {"A": 500, "B": 500, "C": 400}


def test_the_drawings_show_the_lengths_of_the_types_sheet(tmp_path):
    site = {"code": "EN", "units": "SI", "axial": 300} | PLAIN
    changes = [{}, {"embedment": 300, "plate_thickness": 20}, ANCHOR_PLATE | {"anchor": "M20"}]
    schedule = write_csv(tmp_path / "in.csv", [{"mark": f"C{n}"} | site | each for n, each in enumerate(changes)])
    assert CliRunner().invoke(app, ["design", str(schedule), "-o", str(tmp_path / "out.xlsx")]).exit_code == 0
    headers, *rows = openpyxl.load_workbook(tmp_path / "out.xlsx")["Types"].iter_rows(4, 7, values_only=True)
    ordered = {row[0]: row[headers.index("Rod length")] for row in rows}
    building = read_building(tmp_path / "out.xlsx")
    anchors = {kind.name: Anchor.of(kind.subject) for kind in types_of(building, check_building(building))}
    assert {name: f"{each.projection - each.foot:g} mm" for name, each in anchors.items()} == ordered
    assert sorted(ordered.values()) == ["500 mm", "500 mm", "550 mm"]
