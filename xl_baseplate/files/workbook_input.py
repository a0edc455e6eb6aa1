"""Workbooks (.xlsx, .xlsm, .xls, .ods) as tables."""

from collections.abc import Callable
from datetime import timedelta
from io import BytesIO
from itertools import chain
from typing import Any
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum

from ..core.errors import InputError
from ..tables.cells.cell import Cell, CellError, Table
from ..tables.fields.workbook_names import KEPT
from .limits import check_bytes, check_extent
from .survey import Position, Survey
from .survey_ods import survey_ods
from .survey_xls import survey_xls
from .survey_xlsx import survey_xlsx

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(name: str, content: bytes, on_parsing: Callable[[], object] = lambda: None) -> list[Table]:
    """`on_parsing` is called as calamine takes over."""
    try:
        return _read_sheets(name, content, on_parsing)
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except PasswordError as error:
        raise InputError(f"{name} is protected by a password: save a copy without one.") from error
    except BaseException as error:  # a panic in calamine's Rust code is not an Exception
        raise InputError(
            f"{name} is damaged, or is not a workbook: open it in a spreadsheet and save it again."
        ) from error


def _read_sheets(name: str, content: bytes, on_parsing: Callable[[], object]) -> list[Table]:
    # An archive is surveyed before calamine opens it, so that its limits are known to hold.
    surveys = _survey_archive(name, content) if content.startswith(_ZIP) else None
    if surveys is None and _ENCRYPTED_XLSX in content:
        raise PasswordError
    with CalamineWorkbook.from_filelike(BytesIO(content)) as book:
        if surveys is None:
            surveys = dict(zip(book.sheet_names, survey_xls(content), strict=True))
        on_parsing()
        return [
            _table(book.get_sheet_by_name(sheet.name), surveys[sheet.name])
            for sheet in book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.name != KEPT  # a copy, which is never input
        ]


def _survey_archive(name: str, content: bytes) -> dict[str, Survey]:
    with ZipFile(BytesIO(content)) as archive:
        check_bytes(name, sum(part.file_size for part in archive.infolist()))
        parts = archive.namelist()
        if "xl/workbook.bin" in parts:
            raise InputError(f"{name} is a binary workbook (.xlsb), which is not read: save it as .xlsx.")
        if "META-INF/manifest.xml" in parts:
            if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                raise PasswordError
            return survey_ods(archive)
        surveys = survey_xlsx(archive)
    for sheet, survey in surveys.items():
        check_extent(f"Sheet {sheet} of {name}", survey.rows, survey.columns)
    return surveys


def _table(sheet: CalamineSheet, survey: Survey) -> Table:
    found: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    rows: list[list[Cell]] = [[None if cell == "" else cell for cell in row] if "" in row else row for row in found]
    if timedelta in map(type, chain.from_iterable(found)):
        rows = [[str(cell) if isinstance(cell, timedelta) else cell for cell in row] for row in rows]
    for position, text in survey.errors.items():
        _put(rows, position, CellError(text))
    table = Table(sheet.name, rows)
    for first, last in sheet.merged_cell_ranges or survey.merged:
        _fill_merged(table, first, last)
    return table


def _fill_merged(table: Table, first: Position, last: Position) -> None:
    """A merged value belongs to every row that it spans. Text is not spread sideways, where it is a title."""
    value = table.cell(*first)
    if value is None:
        return
    last_column = first[1] if isinstance(value, str) else min(last[1], len(table.rows[first[0]]) - 1)
    for row in range(first[0], min(last[0] + 1, len(table.rows))):
        for column in range(first[1], last_column + 1):
            _put(table.rows, (row, column), value)


def _put(rows: list[list[Cell]], position: Position, value: Cell) -> None:
    row, column = position
    rows.extend([] for _ in range(row + 1 - len(rows)))
    rows[row].extend([None] * (column + 1 - len(rows[row])))
    rows[row][column] = value
