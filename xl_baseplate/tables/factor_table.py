"""The Combinations table: a row for each combination, and a column of factors for each case.

The product's own rows say what they were built for, with a checksum. While they are as written they are built afresh
in every run, and so follow the cases and the settings. Once one is edited, its whole set is used as it stands.
"""

import zlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from ..combinations.basis import Basis
from ..combinations.cases import EARTHQUAKES, NOT_COMBINED, LoadCase
from ..combinations.expanding import Combination
from ..combinations.names import guessed_case
from ..core.errors import InputError
from .cells.cell import Cell, DecimalMark, Table, label_of, text_of
from .cells.numbers import decimal_mark, parse_number
from .fields.field import name_key
from .fields.row import is_empty
from .fields.values import serves_of

LABEL, SERVES, BUILT_FOR = "combination", "serves", "built for"
_SEARCHED_ROWS = 50
_GREATEST_FACTOR = 10

Sets = Mapping[str, Sequence[Combination]]  # by their `built for` cell


@dataclass(frozen=True, slots=True)
class FactorTable:
    name: str = ""
    own: tuple[Combination, ...] = ()  # rows that the user added
    edited: Sets = field(default_factory=dict)
    unedited: tuple[str, ...] = ()  # the `built for` cell of each other set


def purpose_of(cases: Iterable[LoadCase], basis: Basis) -> str:
    """How a set's `built for` cell starts."""
    acting = sorted((case.name.casefold(), *map(str, case[1:-1])) for case in cases if case.type not in NOT_COMBINED)
    has_earthquake = any(case[1] in EARTHQUAKES for case in acting)
    return f"{basis.description(earthquake=has_earthquake)} #{_checksum(acting)}"


def purposes_of(cases: Sequence[LoadCase], basis: Basis) -> set[str]:
    """Also as a workbook may have it that took no compass direction, and no internal pressure, from a case's name."""
    unread = (
        case._replace(
            direction="" if case.direction in ("NS", "EW") else case.direction,
            accompanies="" if guessed_case(case.name).accompanies else case.accompanies,
        )
        for case in cases
    )
    return {purpose_of(cases, basis), purpose_of(unread, basis)}


def built_for(purpose: str, combinations: Iterable[Combination]) -> str:
    rows = (
        (label, serves, sorted((name.casefold(), k) for k, name in terms)) for label, terms, serves, *_ in combinations
    )
    return f"{purpose}-{_checksum(sorted(rows))}"


def purpose_in(cell: str) -> str:
    return cell.rpartition("-")[0]


def _checksum(content: object) -> str:
    return f"{zlib.crc32(ascii(content).encode()):08x}"


def factor_rows(sets: Sets, cases: Iterable[str]) -> list[list[Cell]]:
    """The table with its header."""
    used = (name for combinations in sets.values() for each in combinations for _, name in each.terms)
    names: dict[str, str] = {}
    for name in (*cases, *used):
        names.setdefault(name.casefold(), name)
    rows: list[list[Cell]] = [[LABEL, SERVES, *names.values(), BUILT_FOR]]
    for cell, combinations in sets.items():
        for label, terms, serves, *_ in combinations:
            factors = {name.casefold(): factor for factor, name in terms}
            rows.append([label, serves, *map(factors.get, names), cell or None])
    return rows


def read_factors(table: Table) -> FactorTable:
    labels = (name_key(LABEL), "combinations", "combo", "name", "loadcombination")
    found = (
        (index, at)
        for index, row in enumerate(table.rows[:_SEARCHED_ROWS])
        for at, cell in enumerate(row)
        if name_key(text_of(cell)) in labels and sum(map(bool, row)) > 1
    )
    start, label_at = next(found, (-1, 0))
    if start < 0:
        raise InputError(f"{table.name} has no header row. It needs `{LABEL}`, then a column of factors for each case.")
    width = max(map(len, table.rows[start:]))
    headers = {at: label_of(table.cell(start, at)) for at in range(width) if at != label_at}
    fixed = {name_key(header): at for at, header in headers.items() if header.casefold() in (SERVES, BUILT_FOR)}
    cases = {at: name for at, name in headers.items() if at not in fixed.values() and not name.startswith("#")}
    body = range(start + 1, len(table.rows))
    texts = (cell for index in body for at in cases if isinstance(cell := table.cell(index, at), str))
    reader = _RowReader(table, label_at, fixed.get(SERVES), cases, decimal_mark(texts, table.decimal))
    sets: dict[str, list[Combination]] = {}
    for combination, index in ((reader.at(index), index) for index in body):
        if combination.terms:
            cell = table.cell(index, fixed[name_key(BUILT_FOR)]) if name_key(BUILT_FOR) in fixed else None
            sets.setdefault(text_of(cell), []).append(combination)
    own = tuple(sets.pop("", ()))
    edited = {cell: rows for cell, rows in sets.items() if built_for(purpose_in(cell), rows) != cell}
    return FactorTable(table.name, own, edited, tuple(cell for cell in sets if cell not in edited))


@dataclass(frozen=True, slots=True)
class _RowReader:
    table: Table
    label_at: int
    serves_at: int | None
    cases: Mapping[int, str]
    decimal: DecimalMark

    def at(self, index: int) -> Combination:
        cells = self.table.rows[index]
        filled = (at for at, cell in enumerate(cells) if cell is not None and at in self.cases)
        terms = tuple((factor, self.cases[at]) for at in filled if (factor := self._factor(index, at)))
        label, at = text_of(self.table.cell(index, self.label_at)), self.serves_at
        serves = "all" if at is None else serves_of(self.table.cell(index, at), self.table.cell_name(index, at))
        return Combination(label, terms, serves)

    def _factor(self, index: int, at: int) -> float:
        cell = self.table.cell(index, at)
        try:
            factor = cell if type(cell) is float else 0.0 if is_empty(cell) else parse_number(cell, self.decimal)
            if not abs(factor) <= _GREATEST_FACTOR:
                raise InputError(f"{factor:g} is not a load factor. Correct it")
            if factor and not self.cases[at]:
                raise InputError("its column has no header. Name the case")
        except InputError as error:
            raise InputError(f"{self.table.cell_name(index, at)} ({self.cases[at] or 'factor'}): {error}.") from None
        return factor
