"""Errors, uncalculated formulas, merged ranges and the extent of each sheet of an .ods file."""

from xml.parsers import expat
from zipfile import ZipFile

from .limits import check_extent
from .survey import NOT_CALCULATED, Position, Survey

_CELLS = ("table:table-cell", "table:covered-table-cell")


def survey_ods(archive: ZipFile) -> dict[str, Survey]:
    reader = _ContentParser()
    parser = expat.ParserCreate()
    parser.StartElementHandler = reader.start
    parser.EndElementHandler = reader.end
    parser.CharacterDataHandler = reader.text
    with archive.open("content.xml") as content:
        parser.ParseFile(content)
    return reader.surveys


class _ContentParser:
    def __init__(self) -> None:
        self.surveys: dict[str, Survey] = {}
        self._name = ""
        self._row = self._column = 0
        self._row_repeats = 1
        self._cell: dict[str, str] = {}
        self._shown: str | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self._cell, self._shown = attributes, None
        elif tag == "text:p":
            self._shown = ""
        elif tag == "table:table-row":
            self._column, self._row_repeats = 0, int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "table:table":
            self._name, self._row = attributes.get("table:name", ""), 0
            self.surveys[self._name] = Survey()

    def text(self, text: str) -> None:
        if self._shown is not None:
            self._shown += text

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            repeats = int(self._cell.get("table:number-columns-repeated", 1))
            if "office:value-type" in self._cell or "table:formula" in self._cell:
                self._note_cells(repeats)
            self._column += repeats
        elif tag == "table:table-row":
            self._row += self._row_repeats

    def _note_cells(self, repeats: int) -> None:
        survey, cell = self.surveys[self._name], self._cell
        rows, columns = range(self._row, self._row + self._row_repeats), range(self._column, self._column + repeats)
        survey.rows, survey.columns = max(survey.rows, rows.stop), max(survey.columns, columns.stop)
        check_extent(f"Sheet {self._name}", survey.rows, survey.columns)
        if error := self._error():
            survey.errors.update({(row, column): error for row in rows for column in columns})
        last: Position = (
            self._row + int(cell.get("table:number-rows-spanned", 1)) - 1,
            self._column + int(cell.get("table:number-columns-spanned", 1)) - 1,
        )
        if last != (self._row, self._column):
            survey.merged.append(((self._row, self._column), last))

    def _error(self) -> str | None:
        if self._cell.get("calcext:value-type") == "error":
            return self._shown or "#VALUE!"
        if "table:formula" in self._cell and "office:value-type" not in self._cell:
            # A formula whose result is empty text has no type either, but it has an empty paragraph.
            return NOT_CALCULATED if self._shown is None else self._shown
        return None
