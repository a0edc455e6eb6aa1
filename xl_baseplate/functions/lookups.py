"""Look-ups in the catalogues."""

from ..core.catalogue import find_section
from ..core.units import LENGTH
from ..tables.cells import Cell, text_of
from .definition import Argument, Example, Function


def _section_depth(section: Cell) -> float:
    return LENGTH.shown(find_section(text_of(section), "AISC", "US").depth, "US")


BP_SECTION = Function(
    name="BP_SECTION",
    summary="The depth of a section, in inches.",
    arguments=(Argument("section", "A catalogue name"),),
    compute=_section_depth,
    example=Example(("W12x96",), 12.7, "AISC Design Examples v16, J.6", "in"),
)
