"""Errors and uncalculated formulas in each sheet of an .xls file, from its records ([MS-XLS] section 2.4)."""

import struct
from collections.abc import Iterator
from io import BytesIO

import olefile

from .survey import NOT_CALCULATED, Survey

_FORMULA, _END, _SHEET, _RECALCULATED_BY, _BOOLEAN_OR_ERROR, _BEGIN = 0x06, 0x0A, 0x85, 0x1C1, 0x205, 0x809
_ERROR_RESULT, _EMPTY_RESULT = 2, 3
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


def survey_xls(content: bytes) -> list[Survey]:
    """One survey for each sheet, in the workbook's order."""
    with olefile.OleFileIO(BytesIO(content)) as container:
        stream = container.openstream("Workbook" if container.exists("Workbook") else "Book").read()
    head = list(_records(stream, 0))
    # Libraries that cannot calculate save empty text as every formula's result, and leave this record out.
    calculated = any(kind == _RECALCULATED_BY for kind, _ in head)
    starts = [int.from_bytes(body[:4], "little") for kind, body in head if kind == _SHEET]
    return [_survey_sheet(stream, start, calculated) for start in starts]


def _survey_sheet(stream: bytes, start: int, calculated: bool) -> Survey:
    survey = Survey()
    for kind, body in _records(stream, start):
        error = None
        if kind == _BOOLEAN_OR_ERROR and body[7]:
            error = _ERRORS.get(body[6], "#VALUE!")
        elif kind == _FORMULA and body[12:14] == b"\xff\xff":
            if body[6] == _ERROR_RESULT:
                error = _ERRORS.get(body[8], "#VALUE!")
            elif body[6] == _EMPTY_RESULT and not calculated:
                error = NOT_CALCULATED
        if error:
            row, column = struct.unpack_from("<HH", body)
            survey.errors[row, column] = error
    return survey


def _records(stream: bytes, offset: int) -> Iterator[tuple[int, bytes]]:
    """The records of one sheet, or of the workbook's head, without those of the charts inside it."""
    depth = 0
    while True:
        kind, size = struct.unpack_from("<HH", stream, offset)
        offset += 4 + size
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[offset - size : offset]
