"""A step as a row: meaning, symbol, formula, the numbers substituted, result, unit and clause."""

import math
from decimal import ROUND_HALF_UP, Decimal

from ...core.expressions import Operation, Step, steps_in
from . import looks
from .looks import number_format
from .notation import notation_of, symbol_of
from .page import Entry, Formula, Page, Row

WIDTHS = {"A": 176, "B": 58, "C": 84, "D": 84, "E": 84, "F": 84, "G": 66, "H": 56, "I": 96}
RESULT = "G"
AS_PRINTED = "K"  # outside the print range: each result as the text that substitutions quote

_LONGEST_FORMULA = 8000


def typed(column: str, step: Step) -> Entry:
    """The cell of an input, or of a figure that iteration found."""
    return Entry(column, step.value, looks.INPUT.showing(number_format(step.value)), step)


def quoted(page: Page, column: str, step: Step) -> Entry:
    """A step's result, shown again elsewhere."""
    return Entry(column, Formula(f"={page.cell(step)}", step.value), looks.FIGURE.showing(number_format(step.value)))


def column_heads(page: Page) -> Row:
    return page.row(
        Entry("AB", "Quantity", looks.COLUMN),
        Entry("CD", "Formula", looks.COLUMN),
        Entry("EF", "Substituted", looks.COLUMN),
        Entry("G", "Result", looks.COLUMN_RIGHT),
        Entry("H", None, looks.COLUMN),
        Entry("I", "Clause", looks.COLUMN),
    )


def add_step(page: Page, step: Step) -> None:
    formula = step.formula(page.cell)
    if formula is None:
        how = [Entry("CF", "found by iteration" if step.kind == "solved" else "given", looks.SMALL)]
        result = typed(RESULT, step)
        aside = []
    else:
        how = [
            Entry("CD", notation_of(step.printed, "= "), looks.FORMULA),
            Entry("EF", _substituted(page, step), looks.NUMBERS),
        ]
        result = Entry(RESULT, Formula(formula, step.value), looks.FIGURE.showing(number_format(step.value)), step)
        aside = [as_printed(page, step)]
    page.add(
        Entry("A", step.meaning, looks.MEANING),
        Entry("B", symbol_of(step), looks.SYMBOL),
        *how,
        result,
        Entry("H", step.unit, looks.UNIT),
        Entry("I", "" if step.kind == "solved" else step.clause, looks.SMALL),
        *aside,
        key=("as printed", step) if aside else None,
    )


def as_printed(page: Page, step: Step) -> Entry:
    """Four significant figures, bracketed if negative. TEXT() is no use: its formats depend on the user's language."""
    cell = page.cell(step)
    rounded = f"ROUND({cell},MAX(0,3-INT(LOG10(ABS({cell})))))"
    formula = f'=IF(ABS({cell})<1E-9,"0",IF({cell}<0,"("&{rounded}&")",{rounded}&""))'
    return Entry(AS_PRINTED, Formula(formula, _figure(step.value)), looks.ASIDE)


def _figure(value: float) -> str:
    """What `as_printed` gives."""
    if abs(value) < 1e-9:
        return "0"
    if not math.isfinite(value):
        return "∞"
    places = max(0, 3 - math.floor(math.log10(abs(value))))
    rounded = Decimal(f"{value:.14g}").scaleb(places).to_integral_value(ROUND_HALF_UP).scaleb(-places)
    text = f"{rounded.normalize():f}"
    return f"({text})" if value < 0 else text


def _substituted(page: Page, step: Step) -> Formula | None:
    """A formula too, so that it follows an edit."""
    if not isinstance(step.expression, Operation) or not any(steps_in(step.expression)):
        return None
    text = '="= ' + step.printed(lambda operand: '"&' + page.at(AS_PRINTED, ("as printed", operand)) + '&"') + '"'
    value = "= " + step.printed(lambda operand: _figure(operand.value))
    return Formula(text.removesuffix('&""'), value) if len(text) < _LONGEST_FORMULA else None
