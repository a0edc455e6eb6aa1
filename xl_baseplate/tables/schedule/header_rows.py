"""Where a schedule's header is, and what it says when it takes two or three rows."""

from dataclasses import dataclass, replace

from ..cells.cell import Table, text_of
from ..cells.unit_names import find_unit, is_no_unit
from ..fields.field import name_key
from ..fields.headers import match_header, split_unit
from .compound_headers import ANCHOR_WORDS, COUNT_WORDS, PLATE_WORDS, SIZE_WORDS, words_of
from .plate_sizes import without_order

_ROWS_SEARCHED = 60
# Alone these mean the plate's; under another group's heading they do not.
GENERIC = {"length", "width", "thickness", "thk", "grade", "steel", "l", "b", "fy", "angle", "shape", "case"}
_HEADINGS = ANCHOR_WORDS | PLATE_WORDS
_NEED_A_HEADING = COUNT_WORDS | SIZE_WORDS | {"type", "pattern", "layout", "of", "off"}


@dataclass(frozen=True, slots=True)
class HeaderRows:
    """`labels` has one complete header for each column. Rows count from 0, and `end` is the first row below."""

    start: int
    end: int
    labels: tuple[str, ...]
    headings: tuple[str, ...] = ()  # of the group that each column is in

    @property
    def fields(self) -> set[str]:
        return {field.name for label in self.labels if (field := match_header(label)[0])}

    @property
    def score(self) -> tuple[int, int]:
        units = sum(1 for label in self.labels if all(match_header(label)))
        # A bare NUMBER or SIZE means more with the heading above it.
        headed = sum(1 for words in map(words_of, self.labels) if words & _NEED_A_HEADING and words & _HEADINGS)
        return len(self.fields), units + headed


def find_header(table: Table) -> HeaderRows | None:
    """The rows that name the most fields, if any name at least two."""
    filled = [index for index, row in enumerate(table.rows[: 50 * _ROWS_SEARCHED]) if any(row)][:_ROWS_SEARCHED]
    best: HeaderRows | None = None
    for index in filled:
        if best and best.score[0] >= 5 and index > best.end:
            break
        names = _texts(table, index)
        candidates = [HeaderRows(index, index + 1, names)]
        if any(above := _texts(table, index - 1)):
            stacked = HeaderRows(index - 1, index + 1, *_stacked(above, names))
            # A lone text in the first column is a title, and heads nothing.
            candidates = [replace(candidates[0], headings=stacked.headings if any(above[1:]) else ()), stacked]
        for candidate in candidates:
            header = _with_unit_row(table, candidate)
            if header.score > (best.score if best else (1, len(header.labels))):
                best = header
    return best


def _texts(table: Table, index: int) -> tuple[str, ...]:
    return tuple(map(text_of, table.rows[index])) if 0 <= index < len(table.rows) else ()


def _stacked(above: tuple[str, ...], below: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The labels and their headings. A heading runs to the right over blank cells, as a merged cell does."""
    labels, headings, group = [], [], ""
    for column in range(max(len(above), len(below))):
        top, name = (texts[column] if column < len(texts) else "" for texts in (above, below))
        if not name or name == top:
            labels.append(top)
            group = ""
        else:
            group = top or group
            labels.append(_grouped(group, name) if group else name)
        headings.append(group)
    return tuple(labels), tuple(headings)


def _grouped(group: str, name: str) -> str:
    (heading, group_unit), (word, unit) = split_unit(group), split_unit(name)
    if match_header(group)[0] and find_unit(name) and len(name) > 1:
        return f"{group} [{name}]"
    options = [f"{heading} {word}", f"{heading.rstrip('sS')} {word}", f"{word} {heading}"]
    is_plate, is_anchor = (not words.isdisjoint(words_of(heading)) for words in (PLATE_WORDS, ANCHOR_WORDS))
    if is_plate and not is_anchor:
        options.append(f"plate {word}")
    if is_anchor and name_key(word) != "length":
        options.append(f"anchor {word}")
    if name_key(word) not in GENERIC or name_key(heading) in ("plate", "baseplate", "bp"):
        options.append(word)
    for option in options:
        if field := match_header(f"{option} [{unit or group_unit}]")[0]:
            shared = find_unit(group_unit)
            unit = unit or (group_unit if shared and shared.quantity is field.quantity else "")
            return f"{option} [{unit}]" if unit else option
    needs_heading = (is_plate or is_anchor) and words_of(without_order(word)) <= _NEED_A_HEADING
    if needs_heading and find_unit(group_unit) and not unit and is_plate:
        name = f"{name} [{group_unit}]"
    return f"{heading} {name}" if needs_heading or name_key(word) in GENERIC or match_header(heading)[0] else name


def _with_unit_row(table: Table, header: HeaderRows) -> HeaderRows:
    below, last = _texts(table, header.end), _texts(table, header.end - 1)
    given = {
        column: text.strip("[]() ")
        for column, text in enumerate(below[: len(header.labels)])
        if not is_no_unit(text) and text not in last[column : column + 1]
    }
    known = sum(1 for text in given.values() if find_unit(text))
    has_numbers = any(text[:1].isdigit() for text in given.values())
    if has_numbers or known * 2 <= len(given):
        return header
    labels = (_with_unit(label, given.get(column, "")) for column, label in enumerate(header.labels))
    return HeaderRows(header.start, header.end + 1, tuple(labels), header.headings)


def _with_unit(label: str, unit: str) -> str:
    """Two units that disagree make an unknown one, which is refused later."""
    field, own = match_header(label)
    if not unit or (own and find_unit(own) == find_unit(unit)):
        return label
    return f"{split_unit(label)[0]} [{own} or {unit}]" if field and own else f"{label} [{unit}]"
