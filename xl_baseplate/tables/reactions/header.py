"""Finding the headers in a sheet, each with the rows under it.

A header is a row of names, perhaps with a row of groups above (Force, Moment) and a row of units below. A sheet may
hold several, since listings repeat theirs on every page and may change units between them.
"""

import re
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, get_args

from ...core.model.loads import Serves
from ..cells.cell import Table, is_blank, is_numeric, line_of, text_of
from ..cells.unit_names import find_unit, is_no_unit
from ..fields.field import name_key
from ..fields.headers import looks_like_load, match_header, split_unit
from .roles import KEYS, LOADS, role_of

_SEARCHED_ROWS = 200
_TABLE_TITLE = re.compile(r"TABLE:\s*(.*)")
_MIDAS_CASE = re.compile(r"[a-z]{1,2}LCB\d+.*|.+\((?:ST|CB[A-Z]?|RS|all|max|min)\)")
_CASE_TYPE = re.compile(r"dead|live|imposed|permanent|wind|snow|seismic|earthquake|comb", re.IGNORECASE)
_ONE_COMBINATION = re.compile(r"(?:CO|LK) ?\d+")


class Column(NamedTuple):
    """`text` is the header as written, and `name` is the part of it that is not a unit."""

    position: int
    text: str
    name: str
    unit: str
    role: str | None
    heading: str = ""  # of its group, unless that is part of its name


@dataclass(frozen=True, slots=True)
class Header:
    """`top` is the header's first row, `row` holds its names, and `above` is the lines of text that lead up to it."""

    top: int
    row: int
    columns: tuple[Column, ...]
    body: range
    above: tuple[str, ...] = ()
    has_midas_cases: bool = False

    def first(self, *roles: str) -> Column | None:
        """The column with the earliest of these roles."""
        return next((column for role in roles for column in self.columns if column.role == role), None)

    @property
    def loads(self) -> list[Column]:
        return [column for column in self.columns if column.role in LOADS]


def find_headers(table: Table, mapping: Mapping[str, str]) -> list[Header]:
    roles = {name_key(header): role for header, role in mapping.items()}
    headers: list[Header] = []
    stop = probe = searched = 0
    wanted = True
    for index, row in enumerate(table.rows):
        if headers and probe < len(row) and (type(row[probe]) is float or is_numeric(row[probe])):
            continue
        if index < stop or all(is_blank(cell) for cell in row):
            continue
        if title := _TABLE_TITLE.match(line_of(row)):
            # CSI programs put several tables in one file, and applied joint loads have the same columns as reactions.
            wanted, searched = "reaction" in title[1].lower() or bool(roles), 0
            _close(headers, index)
        elif headers and headers[-1].loads and any(map(is_numeric, row)):
            continue
        elif wanted and (header := _header_at(table, index, stop, roles)):
            _close(headers, header.top)
            headers.append(replace(header, above=_lines_above(table, header.top, stop)))
            stop, probe = header.body.start, (header.loads or header.columns)[-1].position
        elif wanted and not headers and (searched := searched + 1) > _SEARCHED_ROWS:
            break
    # A title such as 'Name | Base reactions' can pass for a misspelt header, but has no numbers under it.
    return [_settled_by_cells(table, header) for header in headers if header.loads or _has_numbers(table, header)]


def _settled_by_cells(table: Table, header: Header) -> Header:
    """What a header leaves open and the text under it shows."""

    def texts(column: Column) -> set[str]:
        return set(map(text_of, {table.cell(row, column.position) for row in header.body})) - {""}

    columns = []
    for column in header.columns:
        role = column.role
        if role is None and name_key(column.name) == "type" and any(map(_CASE_TYPE.search, texts(column))):
            role = "case_type"
        elif role == "earthquake" and any(is_numeric(text) for text in texts(column) - {"0", "1"}):
            role = None  # a column of loads, not of yes and no
        elif role == "serves" and {text.casefold() for text in texts(column)}.isdisjoint(get_args(Serves)):
            role = None
        elif role == "corresponding" and all(map(_ONE_COMBINATION.fullmatch, texts(column))):
            role = "corresponding_combination"
        columns.append(column._replace(role=role))
    names = header.first("combination")
    is_midas = names is not None and name_key(names.name) == "load" and any(map(_MIDAS_CASE.fullmatch, texts(names)))
    return replace(header, columns=tuple(columns), has_midas_cases=is_midas)


def _has_numbers(table: Table, header: Header) -> bool:
    return any(is_numeric(cell) for row in header.body for cell in table.rows[row])


def _close(headers: list[Header], row: int) -> None:
    if headers and row < (body := headers[-1].body).stop:
        headers[-1] = replace(headers[-1], body=range(body.start, row))


def _lines_above(table: Table, top: int, floor: int) -> tuple[str, ...]:
    lines: list[str] = []
    for row in reversed(table.rows[max(floor, top - _SEARCHED_ROWS) : top]):
        if floor and sum(map(is_numeric, row)) > 1:
            break
        if line := line_of(row):
            lines.insert(0, line)
    return tuple(lines)


def _header_at(table: Table, index: int, floor: int, roles: Mapping[str, str]) -> Header | None:
    columns, top, bottom = _columns_at(table, index, floor, roles)
    found = {column.role for column in columns}
    if found.isdisjoint(KEYS):
        return None
    loads = len(found & LOADS)
    if not loads and not any(column.role is None and _is_misspelt(column) for column in columns):
        return None
    below = table.rows[index + 1] if index + 1 < len(table.rows) else []
    if bottom == index and not any(map(is_numeric, below)):
        lower, _, _ = _columns_at(table, index + 1, floor, roles)
        if len({column.role for column in lower} & LOADS) > loads:
            return None  # this row holds the groups, and the next one the names
    return Header(top, index, columns, range(bottom + 1, len(table.rows)))


def _is_misspelt(column: Column) -> bool:
    is_a_name = len(column.name) > 3 and len(column.name.split()) < 3 and not is_numeric(column.name)
    return is_a_name and looks_like_load(column.name, column.unit)


def _columns_at(table: Table, index: int, floor: int, roles: Mapping[str, str]) -> tuple[tuple[Column, ...], int, int]:
    """The columns if this row holds the names, and the first and last rows of the header."""
    names = _texts(table, index)
    groups = _texts(table, index - 1) if index > floor else {}
    if any(is_numeric(text) for text in groups.values()) or _is_title(groups, names):
        groups = {}
    units = _texts(table, index + 1)
    if not _is_unit_row(units, names, groups):
        units = {}
    columns, group = [], ""
    for position in sorted(names.keys() | groups.keys()):
        group = groups.get(position, group)
        name, unit = names.get(position, ""), units.get(position, "")
        if position in groups and (not name or name == group or _is_unit_under(group, name, names.values())):
            name, unit = group, unit or ("" if name == group else name)
        elif unit == name or is_no_unit(unit):
            unit = ""
        columns.append(_column(position, name, unit, "" if name == group else group, roles))
    return tuple(columns), index - bool(groups), index + bool(units)


def _texts(table: Table, index: int) -> dict[int, str]:
    row = table.rows[index] if index < len(table.rows) else []
    texts = {position: text_of(cell) for position, cell in enumerate(row) if cell is not None}
    return {position: unicodedata.normalize("NFKC", text) for position, text in texts.items() if text}


def _is_title(groups: dict[int, str], names: dict[int, str]) -> bool:
    """A lone text over the table's first column, or a row with none of the words that groups have."""
    if len(groups) == 1 and min(groups) <= min(names, default=0) and min(groups) in names:
        return True
    if any(text.count("(") != text.count(")") for text in groups.values()):
        return True  # 'Reactions (kN, kNm)', cut in two by a comma-separated file
    parts = [split_unit(text) for text in groups.values()]
    return not any(role_of(*part) or looks_like_load(*part) or "axis" in part[0].lower() for part in parts)


def _is_unit_under(group: str, name: str, row: Collection[str]) -> bool:
    """N is the axial force's symbol, unless another load is in newtons too."""
    is_symbol = name == "N" and sum(1 for text in row if text.startswith("N") and find_unit(text)) < 2
    return not is_symbol and find_unit(name) is not None and role_of(group, name) in LOADS


def _is_unit_row(texts: dict[int, str], names: dict[int, str], groups: dict[int, str]) -> bool:
    """A row of units, known or not, has nothing that could be the name of a joint or a load."""
    if not texts or any(map(is_numeric, texts.values())):
        return False
    loads = [text for position, text in texts.items() if _is_under_load(position, names)]
    if sum(role_of(*split_unit(text)) in LOADS and not find_unit(text) for text in texts.values()) > 1 and any(
        text != names.get(position) for position, text in texts.items() if position in names
    ):
        return False
    if any(find_unit(text) for text in loads):
        return True
    return all(
        _is_under_load(position, names) or text == names.get(position) or is_no_unit(text)
        for position, text in texts.items()
    )


def _is_under_load(position: int, names: dict[int, str]) -> bool:
    role = role_of(*split_unit(names.get(position, "")))
    return position in names and (role is None or role in LOADS)


def _column(position: int, text: str, unit_below: str, group: str, roles: Mapping[str, str]) -> Column:
    name, unit = split_unit(text)
    if is_no_unit(unit) or ((field := match_header(text))[0] and not field[1]):
        unit = ""  # a dash, or the symbol in 'Shear (V)'
    group_name, group_unit = split_unit(group)
    unit = unit or unit_below.strip("[]() ") or group_unit
    joined = f"{group_name} {name}".strip()
    for candidate in (joined, text, name):
        if role := roles.get(name_key(candidate)):
            return Column(position, text, candidate if candidate != text else name, unit, role)
    role = role_of(joined, unit)
    return Column(position, text, joined if role else name, unit, role or role_of(name, unit), "" if role else group)
