"""The cells in a user's own columns that could change the verdict if they were read.

They are judged row by row, so that a live row of a workbook finds what the command finds.
"""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache

from ...core.catalogue.anchor_callouts import read_anchor_callout
from ..cells.cell import Cell, text_of
from ..cells.doubt import Doubt
from ..cells.numbers import is_figure
from ..fields.headers import looks_like_load, split_unit
from ..fields.row import Row, is_empty
from .compound_headers import ANCHOR_WORDS, COUNT_WORDS, PLATE_WORDS, SIZE_WORDS, words_of
from .plate_sizes import is_product

# A CSV file holds one table, so these columns stand for what lay outside it when it was written.
UNSETTLED, NEEDS_CASES, NEEDS_LOADS = "unsettled", "needs Cases table", "needs loads table"
_OR_SET_ASIDE = "If it has no bearing on the check, start its header with #"
_LOADS = (
    "Give factored loads as axial, shear_major, shear_minor, moment_major, moment_minor and torsion, or combine "
    "columns of load cases with --combine"
)
_PLATE = "Give the plate as plate_length, plate_width and plate_thickness"
_ANCHORS = "Give the size as anchor, and the counts as anchors_along_length and anchors_along_width"
# The words of a header, and the field that its figures may be meant for.
_MEANT_FOR = {
    "rotation": re.compile(r"rotat|orient|^rot$|(column|col|section|beta|member) angle"),
    "weld": re.compile(
        r"^((column|col|flange|base|plate) )*(fillet )?(weld|fillet)s?( (size|leg|leg length|to column))?$"
    ),
    "grout_thickness": re.compile(r"^grout (depth|height|bed|gap|pad)"),
    "stand_off": re.compile(r"stand ?off"),
}
_GEOMETRY = (
    "Spacings and edge distances follow from the anchor_spread, pedestal and pedestal_offset columns: fill in those"
)
POST_INSTALLED_REMEDY = (
    "Add a column anchor_product, and name the anchor as in a Products table (the button Anchor products writes one, "
    "as does template --products), or type adhesive for the default bond stresses of ACI and CSA"
)

_NO_HEADER = re.compile(r"column (?!A$)[A-Z]{1,3}")  # the first column without a header numbers the rows
_A_RESULT = re.compile(r"capacit|resist|ratio|utili[sz]|unity|dcr|check|allowable", re.IGNORECASE)
_PLACING = re.compile(
    r"edge|eccentric|spacing|gauge|\bgage|offset|c/c|\bcrs\b|(pedestal|pier|footing|plinth)[ _]?(size|dim)",
    re.IGNORECASE,
)
_OF_THE_FRAME = re.compile(
    r"grid|bay|frame|truss|purlin|joist|\bties?\b|link|stirrup|column spacing|level", re.IGNORECASE
)
_MEASURES = SIZE_WORDS | {"length", "width", "thickness", "thick", "thk", "diameter", "dia", "l", "b", "w", "t", "d"}
_LAYOUT = COUNT_WORDS | SIZE_WORDS | {"pattern", "layout", "arrangement", "rows", "row", "per", "diameter", "dia"}

_ALWAYS_POST_INSTALLED = (
    r"adhesive|post[- ]?(?:install|fix|drill)\w*|drill(?:ed)?[- ](?:in|and|&)\b|chem-?set|hilti|hit[- ]?(?:hy|re|z)\b"
    r"|kwik[- ]?bolt|titen|set[- ](?:xp|3g)|trubolt|dynabolt|rawlbolt"
)
_KINDS = r"epox(?:y|ied)|resin|chem(?:ical)?|mechanical|expansion|wedge|sleeve|screw|undercut|bonded|drilled|drop-in"
_OTHER_USES = r"(?![- ](?:grout|mortar|coat|paint|prim|galv|pier|shaft))"
_DENIED = r"(?<!\bno )(?<!\bnot )(?<!\bnon-)"
_POST_INSTALLED = re.compile(
    rf"{_DENIED}\b(?:{_ALWAYS_POST_INSTALLED}|(?:{_KINDS})(?:[- ](?:set|type|fixed))? (?:anchor|bolt|rod|fixing|stud))",
    re.IGNORECASE,
)
_A_KIND = re.compile(rf"{_DENIED}\b(?:{_KINDS})\b{_OTHER_USES}", re.IGNORECASE)
_ABOUT_FIXING = ANCHOR_WORDS | {"anchorage", "fixing", "fixings", "fastener", "type", "installation"}
_NO = re.compile(r"no?|false|0|none|n/?a|cast[- ]?in\b.*|cip", re.IGNORECASE)


def says_post_installed(text: str) -> bool:
    return bool(_POST_INSTALLED.search(text))


def unread_cells(row: Row, used: Collection[str] = ()) -> Iterator[Doubt]:
    """`used` has the headers that something else has applied."""
    for header, cell in row.extras.items():
        if is_empty(cell) or header.startswith("#") or header in used:
            continue
        if header == UNSETTLED:
            yield Doubt(
                f"When this row was written out, its column '{header}' recorded: {text_of(cell).rstrip('.')}",
                "Put that right, and then clear the cell",
            )
        elif header == NEEDS_CASES:
            yield Doubt(
                "The names of its load cases do not say all that their Cases table did, and none is given now",
                f"Give that table again, or clear the column '{header}'",
            )
        elif header == NEEDS_LOADS:
            yield Doubt(
                "It was last checked with a loads table as well as its own loads, and none is given now",
                f"Give that table again, or clear the column '{header}'",
            )
        elif row.cell("anchor_product") is None and _is_post_installed(header, text_of(cell)):
            yield Doubt(
                f"The column '{header}' ({text_of(cell)}) says that the anchors are post-installed, but they are "
                "checked as cast in",
                f"{POST_INSTALLED_REMEDY}. If they are cast in, start that header with #",
            )
        elif remedy := remedy_for(header, cell):
            yield Doubt(f"The column '{header}' ({text_of(cell)}) is NOT applied", f"{remedy}. {_OR_SET_ASIDE}")


@lru_cache(maxsize=4096)
def _is_post_installed(header: str, text: str) -> bool:
    words = words_of(header)
    if "anchor_product" in text:
        return False  # this very message, in the note of an earlier design
    if says_post_installed(header) or _A_KIND.fullmatch(header) or words == {"anchor", "product"}:
        return not _NO.fullmatch(text)
    return says_post_installed(text) or bool(words & _ABOUT_FIXING and _A_KIND.search(text))


def remedy_for(header: str, cell: Cell) -> str:
    """What to do about a cell that may be a load or a size, or ''."""
    text = text_of(cell)
    if not re.search("[1-9]", text):
        return ""
    if remedy := _remedy_for_figures(header):
        return (
            remedy if is_figure(cell) or remedy in (_ANCHORS, _GEOMETRY) or is_product(cell) or _is_load(text) else ""
        )
    if (callout := read_anchor_callout(text) if isinstance(cell, str) else None) and callout.number:
        return _ANCHORS
    return _PLATE if is_product(cell) and (words_of(header) & PLATE_WORDS or text.upper().startswith("PL")) else ""


def _is_load(text: str) -> bool:
    """A figure with a mark beside it, such as ±50 or 120 (T)."""
    return bool(re.match(r"(?:±|\+/-|[-+~<>]) ?\d|\d[\d.,]* ?\(?[TC]\)?$", text))


@lru_cache(maxsize=1024)
def _remedy_for_figures(header: str) -> str:
    name, unit = split_unit(header)
    words = words_of(name)
    if _NO_HEADER.fullmatch(header):
        return "Type its header"
    if _A_RESULT.search(name):
        return ""
    if looks_like_load(name, unit):
        return _LOADS
    spaced = " ".join(re.findall(r"[^\W_]+", name.casefold()))
    if meant := next((field for field, pattern in _MEANT_FOR.items() if pattern.search(spaced)), None):
        return f"If it is {meant}, give it that header"
    if _PLACING.search(name) and not _OF_THE_FRAME.search(name):
        return _GEOMETRY
    if words & ANCHOR_WORDS and words & _LAYOUT:
        return _ANCHORS
    is_a_size = words & _MEASURES and (words & PLATE_WORDS or (words & SIZE_WORDS and words <= _MEASURES))
    return _PLATE if is_a_size and not words & {"cap", "top", "washer", "anchor"} else ""
