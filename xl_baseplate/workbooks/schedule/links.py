"""The names that tie the sheets together, the hidden cells behind them, and the lines that head the sheets."""

from collections import Counter

from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.worksheet import Worksheet

from ...core.results import STATUSES
from ...tables.own_workbook import names
from ..saving import Book
from ..styles import colour_when
from .columns import HEADER_ROW, Columns, below_header
from .content import Content
from .formulas import tidied
from .project_sheet import DETAIL_ROWS

_VALUES_ONLY = "Values only: these results do not follow edits."
_STRAY = " load row(s) match no base and are NOT checked: see the Loads sheet. "
_UNCHECKED = " row(s) have no formulas and are NOT checked: copy a whole row and paste it there. "


def write_links(book: Book, sheet: Worksheet, content: Content, columns: Columns, settings: str) -> None:
    loads, width = names.LOADS, get_column_letter(len(content.loads.headers))
    marks, every_base = f"{loads}!$A:$A", below_header(columns.inputs["mark"])

    def down_to_last_base(letter: str) -> str:
        return f"INDEX({below_header(letter)},1):INDEX({below_header(letter)},BaseRows)"

    figures = "INDEX(LoadColumns,1,2):INDEX(LoadColumns,LoadRows,COLUMNS(LoadColumns))"
    is_marked = f'({tidied("LoadMarks")}<>"")'
    section, status = (down_to_last_base(letter) for letter in (columns.inputs["section"], columns.results["status"]))
    load_rows = sum(map(len, content.loads.by_mark.values()))
    cells = {
        "LoadRows": (f"MAX(1,SUMPRODUCT(MAX((1-ISBLANK({marks}))*ROW({marks}))))", load_rows + 1),
        "BaseRows": (
            f"SUMPRODUCT(MAX((1-ISBLANK({every_base}))*ROW({every_base})))-ROW({names.SCHEDULE}!$A${HEADER_ROW})+1",
            max((row for row, line in enumerate(content.lines, 2) if line.mark), default=1),
        ),
        "UntidyMarks": (f"SUMPRODUCT(--(LoadMarks<>{tidied('LoadMarks')}))", 0),
        "MarkedLoads": (f"SUMPRODUCT(--{is_marked})-1", load_rows),
        "UnmarkedLoads": (
            f"COUNTA(LoadColumns)-COUNTA({marks})-SUMPRODUCT({is_marked}*(1-ISBLANK({figures})))",
            0,
        ),
        "StrayLoads": (f"MAX(0,MarkedLoads-SUM({below_header(columns.hidden['count'])}))", _stray_loads(content)),
        "UncheckedRows": (f'SUMPRODUCT((1-ISBLANK({section}))*({status}=""))', 0),
    }
    defined = {
        "WorkbookSettings": settings,
        "LoadColumns": f"{loads}!$A:${width}",
        "LoadHeaders": f"{loads}!$A$1:${width}$1",
        "LoadMarks": f"INDEX({marks},1):INDEX({marks},LoadRows)",
        "BaseMarks": down_to_last_base(columns.inputs["mark"]),
        "BaseKeys": down_to_last_base(columns.hidden["key"]),
        "StatusOrder": f"{sheet.title}!$B${len(cells) + 1}:$B${len(cells) + len(STATUSES)}",
    }
    for row, (name, (formula, value)) in enumerate(cells.items(), 1):
        book.put(sheet, f"A{row}", name, "label")
        book.put_formula(sheet, f"B{row}", f"={formula}", value)
        defined[name] = f"{sheet.title}!$B${row}"
    for row, word in enumerate(STATUSES, len(cells) + 1):
        book.put(sheet, f"B{row}", word)
    sheet.column_dimensions["A"].width = sheet.column_dimensions["B"].width = 16
    for name, target in defined.items():
        book.workbook.defined_names[name] = DefinedName(name, attr_text=target)


def _stray_loads(content: Content) -> int:
    by_mark = content.loads.by_mark
    claimed = sum(len(by_mark.get(line.mark.casefold(), ())) for line in content.lines)
    return max(0, sum(map(len, by_mark.values())) - claimed)


def write_title(book: Book, sheet: Worksheet, title: str, content: Content, columns: Columns, reach: str) -> None:
    """The project in row 1. In row 2, coloured as far as column `reach`, what escapes the check, then the counts."""
    cell = f"{names.PROJECT}!$B${DETAIL_ROWS['project']}"
    project = content.building.details.get("project")
    formula = f'="{title}"&IF({cell}="","",": "&{cell})'
    book.put_formula(sheet, "A1", formula, f"{title}: {project}" if project else title, "title")

    counts = Counter(line.record.get("status") for line in content.lines)
    statuses = below_header(columns.results["status"])
    tally = '&",  "&'.join(f'COUNTIF({statuses},"{status}")&" {status}"' for status in reversed(STATUSES))
    stray = _stray_loads(content)
    text = (f"{stray}{_STRAY}" if stray else "") + ",  ".join(f"{counts[each]} {each}" for each in reversed(STATUSES))
    alerts = f'IF(StrayLoads>0,StrayLoads&"{_STRAY}","")&IF(UncheckedRows>0,UncheckedRows&"{_UNCHECKED}","")'
    if book.values_only:
        book.put(sheet, "A2", f"{text}.  {_VALUES_ONLY}", "label")
    else:
        book.put_formula(sheet, "A2", f'=IFERROR({alerts},"")&{tally}', text, "label")
    colour_when(sheet, f"A2:{reach}2", 'ISNUMBER(FIND("NOT",$A$2))', "INCOMPLETE")
