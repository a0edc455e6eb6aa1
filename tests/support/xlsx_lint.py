"""Checks a workbook for the known causes of Excel's offer to repair it. Opening in LibreOffice shows none of them."""

import math
import posixpath
import re
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils import coordinate_to_tuple
from openpyxl.worksheet.cell_range import CellRange

MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
ERRORS = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"}
STRING = re.compile(r'"(?:[^"]|"")*"')
QUOTED_SHEET = re.compile(r"'(?:[^']|'')*'!")
# Functions of Excel 2007, which a file names without a prefix. Add to it from Excel's own list.
PLAIN_FUNCTIONS = re.findall(
    r"\w+",
    """ABS ACOS AND ASIN ATAN ATAN2 AVERAGE CEILING CHAR CHOOSE COLUMN COLUMNS CONCATENATE COS COUNT COUNTA COUNTBLANK
    COUNTIF COUNTIFS DEGREES EXACT EXP FALSE FIND FIXED FLOOR HLOOKUP HYPERLINK IF IFERROR INDEX INT ISBLANK ISERR
    ISERROR ISLOGICAL ISNA ISNUMBER ISTEXT LARGE LEFT LEN LN LOG LOG10 LOOKUP LOWER MATCH MAX MID MIN MOD N NA NOT OR
    PI POWER RADIANS RANK REPT RIGHT ROUND ROUNDDOWN ROUNDUP ROW ROWS SEARCH SIGN SIN SMALL SQRT SUBSTITUTE SUBTOTAL
    SUM SUMIF SUMIFS SUMPRODUCT SUMSQ T TAN TEXT TRIM TRUE TRUNC TYPE UPPER VALUE VLOOKUP""",
)
SHEET_ELEMENTS = re.findall(
    r"\w+",
    """sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges scenarios
    autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations
    hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches
    ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF picture oleObjects controls webPublishItems
    tableParts extLst""",
)


def repair_causes(path: Path) -> list[str]:
    """Every fault found; a sound workbook gives an empty list."""
    with ZipFile(path) as archive:
        names = archive.namelist()
        parts = {name: ElementTree.fromstring(archive.read(name)) for name in names if name.endswith((".xml", ".rels"))}
    faults = [*_package_faults(names, parts), *_workbook_faults(parts["xl/workbook.xml"])]
    style_count = len(parts["xl/styles.xml"].findall(f"{MAIN}cellXfs/{MAIN}xf"))
    for name, root in parts.items():
        if root.tag == f"{MAIN}worksheet":
            faults += [f"{name}: {fault}" for fault in (*_cell_faults(root, style_count), *_sheet_faults(root))]
    if any(name.startswith("xl/tables/") for name in names):
        faults += _table_faults(path)
    return faults


def formula_faults(formula: str) -> Iterator[str]:
    if len(formula) > 8192:
        yield "a formula of over 8,192 characters"
    if any(len(text[1:-1].replace('""', '"')) > 255 for text in STRING.findall(formula)):
        yield "a string of over 255 characters in a formula"
    bare = re.sub(r"\{[^}]*\}", "0", QUOTED_SHEET.sub("", STRING.sub("0", formula)))
    if not bare or bare.startswith("=") or '"' in bare or ";" in bare or bare.count("(") != bare.count(")"):
        yield f"a malformed formula: {formula[:80]}"
    arguments = [1]  # of each bracket that is open
    for sign in re.findall(r"[(),]", bare):
        if sign == "(":
            arguments.append(1)
            if len(arguments) == 66:
                yield "a formula nested over 64 deep"
        elif sign == ",":
            arguments[-1] += 1
        elif len(arguments) > 1 and arguments.pop() > 255:
            yield "a function with over 255 arguments"
    for function in set(re.findall(r"([A-Za-z_][\w.]*)\(", bare)):
        if function not in PLAIN_FUNCTIONS and not function.startswith(("BP_", "_xlfn.")):
            yield f"{function} is not a function of Excel 2007 and has no _xlfn. prefix"


def _package_faults(names: list[str], parts: dict[str, ElementTree.Element]) -> Iterator[str]:
    if len(names) != len({name.lower() for name in names}):
        yield "a part is stored twice"
    if any("vbaProject" in name for name in names):
        yield "macros under an .xlsx name"
    for name in filter(lambda name: name.endswith(".rels"), parts):
        folder = posixpath.dirname(posixpath.dirname(name))
        for link in parts[name]:
            target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            if link.get("TargetMode") != "External" and target not in names:
                yield f"{name} points at the missing part {target}"


def _workbook_faults(root: ElementTree.Element) -> Iterator[str]:
    sheets = list(root.iter(f"{MAIN}sheet"))
    titles = [sheet.attrib["name"] for sheet in sheets]
    if len(titles) != len({title.casefold() for title in titles}):
        yield "two sheets have one name"
    if all(sheet.get("state", "visible") != "visible" for sheet in sheets):
        yield "no sheet is visible"
    for title in titles:
        if not 0 < len(title.encode("utf-16-le")) <= 62 or re.search(r"[\\/?*:\[\]]|^'|'$|(?i:^history$)", title):
            yield f"the sheet name {title!r} is not allowed"
    for defined in root.iter(f"{MAIN}definedName"):
        name = defined.attrib["name"]
        if re.fullmatch(r"(?i)[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*", name) or not re.fullmatch(r"[^\W\d][\w.]*", name):
            yield f"the defined name {name!r} is not allowed"
        yield from formula_faults(defined.text or "")


def _cell_faults(root: ElementTree.Element, style_count: int) -> Iterator[str]:
    rows = [int(row.attrib["r"]) for row in root.iter(f"{MAIN}row")]
    if rows != sorted(set(rows)):
        yield "rows are repeated or out of order"
    if any(float(row.get("ht", 0)) > 409.5 for row in root.iter(f"{MAIN}row")):
        yield "a row is over 409 points high"
    previous = (0, 0)
    for cell in root.iter(f"{MAIN}c"):
        address, kind, stored = cell.attrib["r"], cell.get("t", "n"), cell.findtext(f"{MAIN}v")
        if (position := coordinate_to_tuple(address)) <= previous:
            yield f"{address} is out of order"
        previous = position
        if int(cell.get("s", 0)) >= style_count:
            yield f"{address} has a style that does not exist"
        if stored and ((kind == "n" and not _is_finite(stored)) or (kind == "e" and stored not in ERRORS)):
            yield f"{address} holds {stored!r}"
        if len("".join(cell.itertext())) > 32767:
            yield f"{address} holds over 32,767 characters"
        formula = cell.find(f"{MAIN}f")
        if formula is not None and (formula.text or formula.get("t") != "shared"):
            yield from (f"{address}: {fault}" for fault in formula_faults(formula.text or ""))


def _is_finite(text: str) -> bool:
    try:
        return math.isfinite(float(text))
    except ValueError:
        return False


def _sheet_faults(root: ElementTree.Element) -> Iterator[str]:
    elements = [element.tag.removeprefix(MAIN) for element in root if element.tag.startswith(MAIN)]
    if elements != sorted(elements, key=SHEET_ELEMENTS.index):
        yield f"the elements are out of the schema's order: {', '.join(dict.fromkeys(elements))}"
    yield from _overlaps("merged ranges", [merge.attrib["ref"] for merge in root.iter(f"{MAIN}mergeCell")])
    spans = sorted((int(column.attrib["min"]), int(column.attrib["max"])) for column in root.iter(f"{MAIN}col"))
    if any(right[0] <= left[1] for left, right in combinations(spans, 2)):
        yield "column definitions overlap"
    validations = list(root.iter(f"{MAIN}dataValidation"))
    yield from _overlaps("validations", [cells for rule in validations for cells in rule.get("sqref", "").split()])
    for rule in validations:
        for attribute, longest in (("prompt", 255), ("error", 255), ("promptTitle", 32), ("errorTitle", 32)):
            if len(rule.get(attribute, "")) > longest:
                yield f"the validation of {rule.get('sqref')} has a {attribute} of over {longest} characters"
    for tag in ("formula", "formula1", "formula2"):
        for formula in root.iter(f"{MAIN}{tag}"):
            yield from formula_faults(formula.text or "")
    for tag in ("oddHeader", "oddFooter"):
        if any(len(text.text or "") > 255 for text in root.iter(f"{MAIN}{tag}")):
            yield "a header or footer of over 255 characters"


def _overlaps(what: str, ranges: list[str]) -> Iterator[str]:
    for first, second in combinations(map(CellRange, ranges), 2):
        if not first.isdisjoint(second):
            yield f"the {what} {first} and {second} overlap"


def _table_faults(path: Path) -> Iterator[str]:
    for sheet in load_workbook(path):
        tables = list(sheet.tables.values())
        yield from _overlaps("tables", [table.ref for table in tables])
        for table in tables:
            if [cell.value for cell in sheet[table.ref][0]] != [column.name for column in table.tableColumns]:
                yield f"the header cells of table {table.name} differ from its column names"
