"""DataFrames in and out."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date, time
from pathlib import Path
from typing import Any, cast

import pandas as pd

from ..building.building import Building, code_choice, join_building
from ..building.checking import check_building
from ..building.combining.combiner import any_combines
from ..building.each_combination import combination_rows
from ..building.report import result_rows
from ..core.errors import InputError
from ..core.model.results import OUT_OF_SCOPE
from ..parallel import Cores
from ..tables.cells.cell import Cell, Table
from ..tables.fields.options import parse_options
from ..tables.reactions import LoadOptions, read_loads
from ..tables.schedule.reader import read_schedule
from .cases import with_case_sheets
from .products import with_products


def check(
    bases: pd.DataFrame,
    loads: pd.DataFrame | None = None,
    *,
    code: str | None = None,
    settings: Mapping[str, Cell] | None = None,
    load_options: LoadOptions | None = None,
    combine: str | None = None,
    cases: pd.DataFrame | str | Path | None = None,
    factored: bool = False,
    each_combination: bool = False,
    products: pd.DataFrame | str | Path | None = None,
) -> pd.DataFrame:
    """Check a schedule, and return a row for each base and code, with the columns of the CSV report.

    A bad row has the status ERROR; a table that cannot be read at all raises InputError. The frame's `attrs` hold
    `notices`, `warnings` and `out_of_scope`. The last five arguments are the command's options of those names.
    """
    building = building_of_frames(
        bases, loads, code, settings, with_tables(load_options, combine, cases, factored, products)
    )
    with Cores() as cores:
        results = check_building(building, each_combination=each_combination, mapper=cores)
    return frame_of((combination_rows if each_combination else result_rows)(building, results), building)


def with_tables(
    options: LoadOptions | None,
    combine: str | None,
    cases: pd.DataFrame | str | Path | None,
    factored: bool,
    products: pd.DataFrame | str | Path | None,
) -> LoadOptions:
    options = options or LoadOptions()
    table = cases if cases is None or isinstance(cases, str | Path) else table_of(cases, "cases")
    data = products if products is None or isinstance(products, str | Path) else table_of(products, "products")
    return replace(
        options,
        products=data or options.products,
        combine=combine or options.combine,
        cases=table or options.cases,
        factored=factored or options.factored,
    )


def building_of_frames(
    bases: pd.DataFrame,
    loads: pd.DataFrame | None,
    code: str | None = None,
    settings: Mapping[str, Cell] | None = None,
    load_options: LoadOptions | None = None,
) -> Building:
    defaults = parse_options([[name, cell] for name, cell in (settings or {}).items()])
    options = load_options or LoadOptions()
    schedule = read_schedule(table_of(bases, "bases"), defaults | options.settings)
    is_needed = any("joint" in row.cells for row in schedule.rows)  # then an empty one is refused, as a file is
    no_loads = loads is None or (isinstance(loads, pd.DataFrame) and loads.empty and not is_needed)
    table = None if no_loads else read_loads([table_of(loads, "loads")], options, as_cases=any_combines(schedule))
    sheets = with_products(with_case_sheets({}, (), options.cases, schedule), (), options.products)
    return join_building(schedule, table, code_choice(code), sheets=sheets)


def frame_of(rows: Sequence[Mapping[str, Cell]], building: Building) -> pd.DataFrame:
    frame = pd.DataFrame([{name: float("nan") if cell is None else cell for name, cell in r.items()} for r in rows])
    frame.attrs = {"notices": [*building.notices], "warnings": [*building.warnings], "out_of_scope": OUT_OF_SCOPE}
    return frame


def table_of(frame: object, name: str) -> Table:
    """The header is row 1, as it would be in a file. A named index counts as a column."""
    if not isinstance(frame, pd.DataFrame):
        raise InputError(f"{name} must be a pandas DataFrame, not {type(frame).__name__}.")
    if any(level is not None and level not in frame.columns for level in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    headers = [_header([*frame.columns.get_level_values(n)]) for n in range(frame.columns.nlevels)]
    body = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    return Table(name, [*headers, *([_cell(value) for value in row] for row in body)])


def _header(labels: Sequence[Any]) -> list[Cell]:
    """pandas calls a blank header 'Unnamed: 3' and a second P 'P.1', and numbers the columns of a frame with none."""
    texts = [label if isinstance(label, str) and not label.startswith("Unnamed: ") else None for label in labels]
    copies = {text: first for text in filter(None, texts) if (first := re.sub(r"\.\d$", "", text)) in texts}
    return [copies.get(text or "", text) for text in texts]


def _cell(value: Any) -> Cell:
    if value is None or isinstance(value, str | int | date | time) or type(value) is float:
        return value
    return cast(Cell, value.item()) if hasattr(value, "item") else str(value)
