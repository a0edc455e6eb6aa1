"""Which sheets are written anew and which are carried, and the list of what is kept and what is not."""

import io
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from openpyxl.cell.cell import Cell
from openpyxl.chart import ScatterChart
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.worksheet import Worksheet

from ...building.own_workbook.sheets import OwnWorkbook, open_own_workbook
from ...files.reading import read_tables
from ...files.workbook_input import read_workbook
from ...tables.cells.cell import Table, listed, text_of
from ...tables.fields import workbook_names as names
from ...tables.stock import SHEET as STOCK
from ..schedule.book import ScheduleBook
from ..schedule.product_sheets import HELP, SAMPLE
from ..schedule.project_sheet import add_to_record
from ..types_watch import watch
from .copying import SheetCopy, copy_drawings, copy_values
from .left_behind import formulas_and_colours, typed_beside
from .moves import LostReferenceError, Move, OtherFileError, Rewriter, move_between
from .source import Source, open_source

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_BY_TITLE = {
    "Summary of column bases": names.SUMMARY,
    **dict.fromkeys(("LoadRows", "AddIn"), names.LINKS),
    "Base plate types": names.TYPES,
    "Take-off": names.TAKE_OFF,
}
_MOST_SAID = 12


@dataclass(slots=True)
class Carried:
    kept: list[str] = field(default_factory=list)
    lost: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def lines(self) -> Iterator[tuple[str, bool]]:
        """What to tell the user, and whether each is a warning."""
        if self.kept:
            yield f"Kept from the earlier workbook: {', and '.join(self.kept)}.", False
        yield from ((f"Not kept: {text}.", True) for text in self.lost[:_MOST_SAID])
        if len(self.lost) > _MOST_SAID:
            yield f"{len(self.lost) - _MOST_SAID} more are listed at the foot of the {names.PROJECT} sheet.", True
        yield from ((f"Warning: {text}", True) for text in self.warnings)


def save_carrying(book: ScheduleBook, path: Path, source: Path) -> Carried:
    """`source` is the schedule that was read. From a workbook that this product did not write, only Stock is taken."""
    book.finish()
    carried = _carry_over(book, source)
    book.save(path)
    return carried


def _carry_over(book: ScheduleBook, path: Path) -> Carried:
    if path.suffix.lower() not in _WORKBOOKS:
        return Carried()
    tables = read_tables(path)
    own = open_own_workbook(tables)
    if own is not None:
        carried = _Carrying(book, path, tables, own).run()
        add_to_record(book, names.NOT_KEPT, carried.lost)
        return carried
    stock = next((table for table in tables if table.name.strip().casefold() == STOCK.casefold()), None)
    if stock is None or STOCK in book.workbook.sheetnames:
        return Carried()
    copy_values(book, stock, book.add_sheet(STOCK))
    return Carried([f"the sheet {STOCK}"])


class _Carrying:
    def __init__(self, book: ScheduleBook, path: Path, tables: list[Table], own: OwnWorkbook) -> None:
        self._book, self._path, self._own, self._result = book, path, own, Carried()
        self._tables = {table.name: table for table in tables}
        self._roles = self._roles_of_sheets()
        written = book.workbook.sheetnames
        self._renewed = {name: role for name, role in self._roles.items() if role in written}
        self._gone = [name for name, role in self._roles.items() if role in (names.LINKS, *names.RESULT_SHEETS)]
        self._carried = [name for name in self._tables if name not in (*self._renewed, *self._gone)]

    def _roles_of_sheets(self) -> dict[str, str]:
        """The name that the product gives each of its sheets, by the name that it has now."""
        own, workbook = self._own, self._book.workbook
        roles = {own.project: names.PROJECT, own.schedule.name: names.SCHEDULE, own.loads.name: names.LOADS}
        record = {tuple(row[:2]) for row in self._tables[own.project].rows}
        results = [name for name in names.RESULT_SHEETS if (names.RESULT_SHEET, name) in record]
        by_name = {name.casefold(): name for name in (STOCK, *names.INPUT_SHEETS, *results)}
        for name, table in sorted(self._tables.items(), key=lambda each: each[0] not in _BY_TITLE.values()):
            title = text_of(table.cell(0, 0))
            is_same = name in workbook.sheetnames and title and title == workbook[name]["A1"].value
            role = _BY_TITLE.get(title) or by_name.get(name.strip().casefold()) or (name if is_same else None)
            if role and name not in roles and role not in roles.values():  # a second such sheet is the user's copy
                roles[name] = role
        return roles

    @cached_property
    def _moves(self) -> dict[str, Move]:
        """Read from a trial save, so that any sheet that the product writes is followed."""
        self._book.save(draft := io.BytesIO())
        new = {table.name: table for table in read_workbook("the new workbook", draft.getvalue())}
        renewed = ((name, role) for name, role in self._renewed.items() if role != names.LINKS)
        return {name: move_between(self._tables[name], new[role]) for name, role in renewed}

    def run(self) -> Carried:
        book, result = self._book, self._result
        source = open_source(self._path, [*self._renewed, *self._gone, names.KEPT])
        for name, role in self._renewed.items():
            result.lost += typed_beside(self._tables[name], role, self._own.schedule, book.source_rows)
            result.lost += formulas_and_colours(source, name, role, self._own.schedule) if source else ()
        if source is None:
            targets = self._new_sheets()
            for name, target in targets.items():
                copy_values(book, self._tables[name], target)
            result.lost.append(
                f"any comments, formulas, pictures and formatting, since only values could be read from "
                f"{self._path.name}: save it as .xlsx to keep them"
            )
        else:
            targets = self._copy(source)
            result.lost += source.lost
        for name, role in self._roles.items():
            if role in (names.TYPES, names.TAKE_OFF) and name in targets:
                if said := watch(book, targets[name], book.records):
                    result.warnings.append(f"The sheet {name} is {said}")
            elif role in (names.TYPES, names.TAKE_OFF):
                result.lost.append(f"anything typed on the sheet {name}, which the design has written anew")
            elif role in names.RESULT_SHEETS and name not in self._renewed:
                result.lost.append(f"the sheet {name}, whose results were those of the last run")
        if titles := [target.title for name, target in targets.items() if name not in (SAMPLE, HELP)]:
            result.kept.insert(0, f"the sheet{'s' * (len(titles) > 1)} {listed(titles, 30)}")
        return result

    def _new_sheets(self) -> dict[str, Worksheet]:
        """Each keeps its name, unless a sheet that is written anew has taken it."""
        taken = {name.casefold() for name in self._book.workbook.sheetnames}
        add, create = self._book.add_sheet, self._book.workbook.create_sheet
        return {name: add(name) if name.casefold() in taken else create(name) for name in self._carried}

    def _copy(self, source: Source) -> dict[str, Worksheet]:
        book, old = self._book, source.workbook
        theirs = {name: each for name, each in old.defined_names.items() if not self._is_product_name(name, each)}
        renewed = [old[name] for name, role in self._renewed.items() if role != names.LINKS]
        notes = [(sheet, cell) for sheet in renewed for cell in sheet._cells.values() if cell.comment]
        drawn = [sheet for sheet in renewed if self._drawings_of_theirs(sheet)]
        moves = self._moves if self._carried or theirs or notes or drawn else {}
        targets = self._new_sheets()
        every_move = {name.casefold(): move for name, move in moves.items()}
        every_move |= {name.casefold(): Move(target.title) for name, target in targets.items()}
        changing = {name.casefold() for name in (*self._renewed, *book.workbook.defined_names)}
        uses = self._copy_names(theirs, book.workbook.defined_names, every_move)
        lost_names = {name.casefold() for name in old.defined_names if name not in book.workbook.defined_names}
        copies = {}
        for name, target in targets.items():
            local = self._copy_names(old[name].defined_names, target.defined_names, every_move)
            rewriter = Rewriter(every_move, lost_names, set().union(*local.values()))
            copies[name.casefold()] = SheetCopy(book, old[name], self._tables[name], target, rewriter)
            uses[name.casefold()] = rewriter.used
            if self._roles.get(name) not in (names.TYPES, names.TAKE_OFF):  # `watch` writes their formulas again
                self._result.lost += copies[name.casefold()].lost
        while more := {name for name, used in uses.items() if used & changing} - changing:
            changing |= more
        for name, sheet_copy in copies.items():
            if name not in changing or name == names.TAKE_OFF.casefold():
                sheet_copy.keep_results()
        if targets:
            book.workbook.loaded_theme = old.loaded_theme  # the product's own colours do not use it
        for sheet in drawn:
            self._result.lost += copy_drawings(sheet, book.workbook[self._renewed[sheet.title]], Rewriter(every_move))
        self._copy_comments(notes, moves)
        return targets

    def _is_product_name(self, name: str, defined: DefinedName) -> bool:
        """A copy of values has none of the product's names, which are then known by what they refer to."""
        text = defined.attr_text or ""
        is_hidden = any(text.startswith(f"{sheet}!") for sheet in self._gone)
        is_range = name.startswith(("Load", "Base", "Workbook")) or name.removesuffix("Table") in names.INPUT_SHEETS
        return name in self._book.workbook.defined_names or is_hidden or (self._book.values_only and is_range)

    def _drawings_of_theirs(self, sheet: Any) -> bool:
        """Takes the product's own charts off the old sheet. They are its first."""
        role = self._renewed[sheet.title]
        charts = len(self._book.workbook[role]._charts)  # type: ignore[attr-defined]
        if role == names.TAKE_OFF:  # it has one only where the design had a choice of types
            charts = any(type(chart) is ScatterChart for chart in sheet._charts[:1])
        del sheet._charts[:charts]
        return bool(sheet._images or sheet._charts)

    def _copy_names(self, old: Any, new: Any, moves: dict[str, Move]) -> dict[str, set[str]]:
        """Returns what each refers to."""
        uses = {}
        for name, defined in old.items():
            rewriter = Rewriter(moves)
            try:
                new[name] = DefinedName(name, attr_text=rewriter.formula(defined.attr_text or ""))
                uses[name.casefold()] = rewriter.used
            except (LostReferenceError, OtherFileError):
                self._result.lost.append(f"the defined name {name}, which was {defined.attr_text}")
        return uses

    def _copy_comments(self, notes: list[tuple[Any, Any]], moves: dict[str, Move]) -> None:
        count = 0
        for sheet, cell in notes:
            move = moves[sheet.title]
            place = move.cell(cell.row, cell.column)
            new = place and self._book.workbook[move.name].cell(*place)
            if isinstance(new, Cell):
                new.comment, count = copy(cell.comment), count + 1
            else:
                self._result.lost.append(f"the comment on {sheet.title}!{cell.coordinate}: '{cell.comment.text}'")
        if count:
            self._result.kept.append(f"{count} comment{'s' * (count > 1)}")
