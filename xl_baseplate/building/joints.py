"""Which joints of a loads table a schedule row stands on."""

import re
from contextlib import suppress

from ..core.errors import InputError
from ..tables.cells.cell import label_of
from ..tables.fields.row import Row
from ..tables.reactions import LoadTable

_RANGE = re.compile(r"([^\W\d]*)([0-9]{1,9})(?: to | ?[-–] ?|\.\.)\1([0-9]{1,9})", re.IGNORECASE)
_LONGEST_RANGE = 10_000


def load_names(row: Row, known: LoadTable, *, is_own: bool) -> tuple[str, ...]:
    """A table by mark is searched by mark first, unless the joint cell lists that mark with others.

    A schedule workbook has put all of a base's loads under its mark.
    """
    if known.keyed_by != "mark" or row.mark not in known:
        return joints_of(row, known)
    with suppress(InputError):
        if not is_own and row.mark.casefold() in map(str.casefold, joints := joints_of(row, known)):
            return joints
    return (row.mark,)


def joints_of(row: Row, known: LoadTable) -> tuple[str, ...]:
    """The names in the row's joint cell, or its mark. A name that the loads table has is never split."""
    if "joint" not in row.cells:
        return (row.mark,) if row.mark else ()
    try:
        text = label_of(row.cells["joint"])
        parts = [text] if text in known else re.split(r" ?(?:[,;&+]|\band\b) ?", text)
        return tuple(dict.fromkeys(name for part in parts if part for name in _names(part, known)))
    except InputError as error:
        raise row.error(str(error), "joint") from None


def _names(part: str, known: LoadTable) -> list[str]:
    if part in known:
        return [part]
    if match := _RANGE.fullmatch(part):
        first, last = int(match[2]), int(match[3])
        if not 0 < last - first < _LONGEST_RANGE:
            raise InputError(f"'{part}' is not a range of joints. Put the lower number first, as in 3 to 9")
        digits = len(match[2]) if match[2].startswith("0") else 1
        return [f"{match[1]}{number:0{digits}}" for number in range(first, last + 1)]
    pieces = re.split(r"[ /]+", part)
    return pieces if any(piece in known for piece in pieces) else [part]
