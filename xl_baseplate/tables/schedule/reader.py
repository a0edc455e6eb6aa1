"""A table of cells to a schedule: one row per column base."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...core.errors import InputError
from ..cells.cell import Cell, DecimalMark, Table, column_letters, is_blank, is_numeric, line_of, text_of
from ..cells.numbers import decimal_mark, is_figure
from ..fields.field import name_key
from ..fields.headers import match_header
from ..fields.options import check_defaults
from ..fields.registry import FIELD
from ..fields.row import Row, is_empty
from ..reactions import holds_loads
from .callouts import unpacked
from .columns import Columns, read_columns
from .doubts import ScheduleDoubts
from .header_rows import HeaderRows, find_header
from .notices import is_from_design, notices_of, units_for_bare_loads, warnings_of
from .unread import NEEDS_CASES, NEEDS_LOADS, UNSETTLED

_TOTALS = ("total", "totals", "sum", "subtotal", "grandtotal")
_A_COMBINATION = re.compile(r"[01]\.\d+ ?[A-Z]\w? ?\+")


@dataclass(frozen=True, slots=True)
class Schedule:
    rows: tuple[Row, ...]
    fields: tuple[str, ...] = ()  # those that have a column, in the user's order
    header_units: Mapping[str, str] = field(default_factory=dict)
    extra_headers: tuple[str, ...] = ()
    defaults: Mapping[str, Cell] = field(default_factory=dict)
    notices: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    own_headers: tuple[str, ...] = ()  # the extra ones that the notices call the user's own


def find_schedules(tables: Sequence[Table]) -> list[Table]:
    """The tables whose header describes bases, not just loads."""
    return [table for table in tables if (header := find_header(table)) and "section" in header.fields]


def read_schedule(table: Table, defaults: Mapping[str, Cell] | None = None, decimal: DecimalMark = None) -> Schedule:
    """`defaults` are workbook-wide cells by field name. `decimal` overrules what the table's numbers suggest."""
    defaults = {name: cell for name, cell in (defaults or {}).items() if not is_empty(cell)}
    check_defaults(defaults)
    header = find_header(table)
    title = table.name or "The table"
    if header is None:
        raise InputError(f"{title} has no header row of a schedule. It needs columns such as mark, section and fc.")
    if "section" not in (*header.fields, *defaults) and holds_loads(table):
        raise InputError(f"{title} holds loads, not bases. Name the schedule first, and give this as its loads.")
    columns = read_columns(table, header, may_hold_cases="combine" in defaults)
    for name in ("mark", "section"):
        if name not in columns.fields and name not in defaults:
            raise InputError(f"{title} has no {name} column in row {header.start + 1}. Add one.", name)
    titled = units_for_bare_loads(map(line_of, table.rows[: header.start]), columns)
    columns.units.update(titled)
    blank = Row(
        {},
        columns.units,
        defaults,
        decimal=decimal or _decimal_of(table, header, columns),
        sheet=table.name,
        letters={name: column_letters(position) for name, position in columns.fields.items()},
    )
    rows, left_out = _read_rows(table, header, columns, blank)
    if not rows:
        raise InputError(f"{title} has a header but no bases. Add a row for each column base.")
    doubts = ScheduleDoubts(table, header, columns, rows, left_out)
    rows = [replace(unpacked(row, columns.compounds), doubts=doubts.about(row)) for row in rows]
    applied = {name for name in columns.compounds if all(is_empty(row.extras[name]) for row in rows)}
    extras = tuple(name for name in columns.extras if name not in applied)
    if applied:
        rows = [replace(row, extras={name: row.extras[name] for name in extras}) for row in rows]
    fields = [*sorted(columns.fields, key=columns.fields.__getitem__), *(name for row in rows for name in row.cells)]
    known = (*columns.compounds, UNSETTLED, NEEDS_CASES, NEEDS_LOADS)
    own = tuple(name for name in extras if name not in known and not is_from_design(name, rows))
    return Schedule(
        tuple(_with_marks_checked(rows)),
        tuple(dict.fromkeys(fields)),
        columns.units,
        extras,
        defaults,
        notices_of(own, left_out, titled),
        (*doubts.warnings, *warnings_of(columns, rows)),
        own,
    )


def _decimal_of(table: Table, header: HeaderRows, columns: Columns) -> DecimalMark:
    numeric = [position for name, position in columns.fields.items() if FIELD[name].kind in ("number", "concrete")]
    cells = (table.cell(row, position) for row in range(header.end, len(table.rows)) for position in numeric)
    return decimal_mark(cells, table.decimal)


def _read_rows(table: Table, header: HeaderRows, columns: Columns, blank: Row) -> tuple[list[Row], list[int]]:
    rows, left_out = [], []
    header_lines = [line_of(cells) for cells in table.rows[header.start : header.end]]
    width = max(position for position, label in enumerate(header.labels) if label) + 1
    for index in range(header.end, len(table.rows)):
        cells = {name: cell for name, at in columns.fields.items() if not is_empty(cell := table.cell(index, at))}
        extras = {name: table.cell(index, at) for name, at in columns.extras.items()}
        if not cells and all(map(is_empty, extras.values())):
            continue
        is_remark = _is_remark(cells) and (not cells or "section" not in blank.defaults)
        if is_remark or line_of(table.rows[index]) in header_lines:
            left_out.append(index + 1)
            continue
        _refuse_another_header(table, index, cells)
        row = replace(blank, cells=cells, extras=extras, number=index + 1)
        is_longer = len(table.rows[index]) > max(map(len, table.rows[header.start : header.end]))
        if table.decimal and is_longer and not all(map(is_blank, table.rows[index][width:])):
            message = (
                "it has more cells than the header, so they may have shifted. Put quotes round any cell that holds"
            )
            row = replace(row, problem=str(row.error(f"{message} the separator", None)), is_shifted=True)
        rows.append(row)
    return rows, left_out


def _refuse_another_header(table: Table, index: int, cells: Mapping[str, Cell]) -> None:
    """The bases under it would be read by the first one."""
    texts = [cell for cell in cells.values() if isinstance(cell, str) and not is_figure(cell)]
    if len(texts) == len(cells) and sum(1 for text in texts if match_header(text)[0]) > max(3, len(texts) / 2):
        raise InputError(
            f"{table.cell_name(index, 0)} starts another header: give it the same columns as the first, or move its "
            "table to a sheet of its own."
        )


def _is_remark(cells: Mapping[str, Cell]) -> bool:
    """A subheading, a footnote or a total. A lone mark such as C7 is a base that lacks its sizes."""
    first = text_of(next(iter(cells.values()), None))
    if len(cells) <= 1:
        is_a_load = any(FIELD[name].group == "Loads" and is_numeric(cell) for name, cell in cells.items())
        if (is_a_load and not _A_COMBINATION.match(first)) or (
            "mark" not in cells and any(map(is_figure, cells.values()))
        ):
            return False  # '900 kN' or '-900 (uplift)' on a line of its own
        return " " in first or first.endswith(":") or name_key(first) in (*_TOTALS, "note", "notes", "")
    return "section" not in cells and name_key(text_of(cells.get("mark"))) in _TOTALS


def _with_marks_checked(rows: list[Row]) -> list[Row]:
    numbers = defaultdict(list)
    for row in rows:
        numbers[row.mark.casefold()].append(row.number)
    checked = []
    for row in rows:
        others = [str(number) for number in numbers[row.mark.casefold()][:6] if number != row.number]
        problem = ""
        if not row.mark:
            problem = "the cell is blank. Give the base a name"
        elif others:
            problem = (
                f"the mark {row.mark} is a duplicate, also in row {', '.join(others)}. Give each base its own mark; "
                "several load sets for one base go in a loads table"
            )
        checked.append(replace(row, problem=str(row.error(problem, "mark"))) if problem and not row.problem else row)
    return checked
