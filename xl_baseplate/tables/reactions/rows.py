"""The rows under a header, sorted by joint. Every row is read, counted as left out, or refused."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache, partial

from ...core.errors import InputError
from ..cells.cell import Cell, DecimalMark, Table, is_blank, is_numeric, label_of, text_of
from ..fields.field import name_key
from .axes import Six
from .cases import Case, CaseReader
from .layout import Layout
from .load_table import Joint, Reaction
from .programs import RFEM, Program
from .roles import KEYS, role_of
from .values import UnitsMissing, ValueReader, decimal_mark_of

_TOTAL = re.compile(
    r"(?:(?:grand |sub-?)?totals?|sums?|summation|summe|somme|suma|cog)(?:$|[:(]| (?!\d))|[Σ∑]"
    r"|(?:load|reac|equil|resid|check val\.?|precision)$",
    re.IGNORECASE,
)
_CASE_HEADING = re.compile(r"(?:load )?(?:case|combination) \d.*|(?:LC|CO|RC|DS|LF|LK|EK) ?\d+\b.*", re.IGNORECASE)
_TOTALS, _NOTES = "of totals", "of headings and notes"


class RowReader:
    """Gathers `joints` from any number of tables. `program` is None for the product's own table."""

    def __init__(self, program: Program | None) -> None:
        self.joints: dict[str, Joint] = {}
        self.left_out: Counter[str] = Counter()
        self.filled_down = 0
        self.starred: list[str] = []
        self.notes: list[str] = []
        self.cut_short: dict[str, list[str]] = {}  # by joint
        self.locked: list[str] = []
        self._program = program
        self._stories: dict[str, str] = {}
        self._current: Joint | None = None
        self._in_footer = False
        self._heading = ""

    def read(self, table: Table, layouts: list[Layout], given_mark: DecimalMark) -> None:
        decimal = cache(partial(decimal_mark_of, table, layouts, given_mark))
        self._current, self._in_footer = None, False
        self._heading = ""
        if self._program is RFEM:
            self._note_heading(table.name.partition(" - ")[0])
        notes: list[int] = []
        for layout in layouts:
            self.notes += layout.header.above
            for line in layout.header.above:
                self._note_heading(line)
            numbers = ValueReader(table, layout, decimal)
            notes += self._read_body(table, layout, numbers)
            self.locked += numbers.locked
        for index in notes:
            self._suspect_note(table, index)

    def readable(self) -> list[Six]:
        """The values of every row that has no fault."""
        return [row.values for joint in self.joints.values() for row in joint.reactions if row.values]

    def _read_body(self, table: Table, layout: Layout, numbers: ValueReader) -> Iterator[int]:
        """Read the rows, and yield those that were taken for notes."""
        cases = CaseReader(layout, self._program)
        known: dict[Cell, Joint] = {}
        key, width = layout.key.position, len(table.rows[layout.header.row])
        is_quick = layout.key.role != "joint_and_case"
        story = layout.position("story") if layout.key.role != "unique_name" and self._program else None
        plain, sizes = numbers.plain, numbers.sizes
        last_load = max((column.position for column in layout.loads if column), default=0)
        named, blank = 0, []
        for index in layout.header.body:
            row = table.rows[index]
            values = plain(row) if len(row) == width else None
            joint = known.get(row[key]) if values else None
            if joint is None:
                if self._is_left_out(table, layout, index):
                    if sum(not is_blank(cell) for cell in row) == 1:
                        yield index
                    continue
                joint = self._joint_at(table, layout, index)
                if is_blank(table.cell(index, key)):
                    blank.append((index, joint))
                    named -= 1
                elif is_quick:
                    known[row[key]] = joint
            named += 1
            self._current, self._in_footer = joint, False
            case = cases.at(row, self._heading)
            if values:
                joint.reactions.append(tuple.__new__(Reaction, (case, index, values, sizes, "")))
            else:
                joint.reactions.append(_slow_reaction(table, layout, numbers, case, index))
                if table.decimal and len(row) <= last_load:
                    self.cut_short.setdefault(joint.name.casefold(), []).append(table.cell_name(index, len(row)))
            if story is not None:
                self._note_story(joint, table.cell(index, story))
        if blank:
            self._accept_blank_joints(table, layout, blank, named)

    def _is_left_out(self, table: Table, layout: Layout, index: int) -> bool:
        texts = {position: text for position, text in enumerate(map(text_of, table.rows[index])) if text}
        if not texts:
            return True
        key = texts.get(layout.key.position, "")
        loads = {column.position for column in layout.loads if column}
        if self._is_total(key, texts, layout):
            self._current, self._in_footer = None, True
        if self._in_footer and (not key or _TOTAL.match(key)):
            self.left_out[_TOTALS] += 1
            return True
        if role_of(key, "") in KEYS[:3] and len(texts) > 1 and not any(map(is_numeric, texts.values())):
            raise InputError(
                f"{table.cell_name(index, layout.key.position)} starts another table under the loads: move it to its "
                "own sheet, or give it the same headers."
            )
        is_robot_heading = layout.key.role == "joint_and_case" and "/" not in key and not is_numeric(key)
        if (is_robot_heading and len(texts) == 2) or (loads.isdisjoint(texts) and (len(texts) == 1 or not key)):
            self.left_out[_NOTES] += 1
            self.notes.append(line := " ".join(texts.values()))
            if not self._note_heading(line) and not (self._program and self._program.fills_down):
                self._current = None
            return True
        return False

    def _is_total(self, key: str, texts: dict[int, str], layout: Layout) -> bool:
        if key:
            return bool(_TOTAL.match(key))
        first_load = min((column.position for column in layout.loads if column), default=0)
        name = texts.get(-1 if layout.combination is None else layout.combination)
        # Beyond the loads, a named row's text is a remark.
        words = [text for at, text in texts.items() if _TOTAL.match(text) and (at < first_load or not name)]
        # Under a blank joint, 'Total load' may be the name of a combination.
        if words == [name] and self._current and (self._program is None or self._program.fills_down):
            return bool(re.fullmatch(r"(totals?|sum)\W*|[Σ∑].*", words[0], re.IGNORECASE))
        return bool(words)

    def _note_heading(self, line: str) -> bool:
        if match := _CASE_HEADING.fullmatch(line):
            self._heading, self._current = match[0], None
        return bool(match)

    def _joint_at(self, table: Table, layout: Layout, index: int) -> Joint:
        cell, place = table.cell(index, layout.key.position), table.cell_name(index, layout.key.position)
        if is_blank(cell):
            if self._current is None:
                raise InputError(_no_joint(table, layout, index))
            return self._current
        try:
            name = label_of(cell)
            if name.casefold() in ("nan", "n/a"):
                raise InputError(f"the cell holds {name}. Type the name")
        except InputError as error:
            raise InputError(f"{place} ({layout.key.name}): {error}. Until then these loads have no base.") from error
        if layout.key.role == "joint_and_case":
            name, slash, _ = (part.strip() for part in name.partition("/"))
            if not (name and slash):
                raise InputError(f"{place}: '{text_of(cell)}' is not a node and a case, such as '12/ 5 (C)'.")
        if self._program is RFEM and name.endswith("*"):
            name = name.rstrip("* ")
            self.starred.append(name)
        return self.joints.setdefault(name.casefold(), Joint(name))

    def _accept_blank_joints(self, table: Table, layout: Layout, blank: list[tuple[int, Joint]], named: int) -> None:
        """Outside the layouts known for it, a blank repeats the joint above only if no joint is ever written twice."""
        self.filled_down += len(blank)
        fills_down = self._program is not None and self._program.fills_down
        counts = {id(joint): Counter(row.case for row in joint.reactions) for joint in self.joints.values()}
        cases = {(id(joint), row.row): row.case for joint in self.joints.values() for row in joint.reactions}
        for index, joint in blank:
            case = cases[id(joint), index]
            is_new_case = case.name and counts[id(joint)][case] == 1
            is_named = case.name or case.bound or layout.header.first("corresponding")
            if not (is_named if fills_down else is_new_case and named <= len(self.joints)):
                raise InputError(_no_joint(table, layout, index))

    def _note_story(self, joint: Joint, cell: Cell) -> None:
        story = cell if type(cell) is str else text_of(cell)
        first = self._stories.setdefault(joint.name, story) if story else story
        if first != story and name_key(first) != name_key(story):
            joint.problem = (
                f"Label {joint.name} is a support on both {first} and {story}. Name the schedule's joints by Unique "
                "Name, and give --joint-names unique-name."
            )

    def _suspect_note(self, table: Table, index: int) -> None:
        """A lone cell that starts with a joint's name is a row that was cut short or has the wrong separator."""
        position, text = next((at, text) for at, text in enumerate(map(text_of, table.rows[index])) if text)
        first, *rest = re.split(r"[,;|/ ]+", text)
        joint = self.joints.get(first.casefold())
        if joint and (any(map(is_numeric, rest)) or (self._program and not rest)):
            joint.problem = f"{table.cell_name(index, position)}: '{text}' is not a whole row of loads. Correct it."


def _slow_reaction(table: Table, layout: Layout, numbers: ValueReader, case: Case, index: int) -> Reaction:
    """A row that has a blank, a unit or a fault. The fault counts only if the row's case is a design load."""
    try:
        width = max(len(row) for row in table.rows[layout.header.top : layout.header.body.start])
        if any(map(is_numeric, table.rows[index][width:])):
            raise InputError(
                f"{table.cell_name(index, width)}: the row has more cells than the header, so its numbers may have "
                "shifted. Remove any separator inside a number or a name."
            )
        return Reaction(case, index, *numbers.read(index))
    except UnitsMissing:
        raise
    except InputError as error:
        return Reaction(case, index, (), (), str(error))


def _no_joint(table: Table, layout: Layout, index: int) -> str:
    return (
        f"{table.cell_name(index, layout.key.position)} is blank, so the loads on its row belong to no base: fill in "
        f"{layout.key.name} on every row, and delete any row of totals."
    )
