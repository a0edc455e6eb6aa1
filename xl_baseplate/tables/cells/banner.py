"""What the lines round a table say about its loads, as in 'Reactions (kN, kNm)' or 'Tension is positive'."""

import re
from collections.abc import Iterable, Iterator, Mapping

from ...core.units import FORCE, LENGTH, MOMENT, Quantity
from .doubt import Doubt
from .unit_names import NamedUnit, find_unit, named_units

_ABOUT_UNITS = re.compile(r"unit|load|force|reaction|moment|length|value|\bin\b|[(\[]", re.IGNORECASE)
_UNMISTAKABLE = re.compile(r"kn|kip|lb|tonf|tonne|kgf|k-?ft|ft-?k", re.IGNORECASE)
_INTRODUCED = re.compile(
    r"\b(units? ?[:=]|forces? ?[:=]|moments? ?[:=]|units|in) *[^\s,]+ *($|[,;.)]|and\b)"
    r"|\b(load|force|reaction)s? ?[(\[]\w+[)\]]",
    re.IGNORECASE,
)
_IN_TONS = re.compile(r"(\bin|\bunits? ?[:=]?|[(\[]) ?((metric|short|long|US) )?(tons?|MT)\b", re.IGNORECASE)
_WORD = re.compile(r"(?P<size>\d ?)?(?P<word>[^\s\d,;:=/()\[\]&]+(?:(?<=[Nk]) m\b)?)")
_MEANS = r"(?: (?:value|sign|reaction|axial|force|load)s?| is| are| as| means?| indicates?| denotes?|[ :=(])+"
_PLUS, _MINUS = r"(?:positive|\+ve|\+\)|(?<=: )\+)", r"(?:negative|-ve|[-−]\))"
_TENSION_POSITIVE = re.compile(
    "|".join(
        f"{force}{_MEANS}{sign}|{sign}{_MEANS}{force}(?!{_MEANS}{other})"
        for force, sign, other in (
            ("(?:tension|uplift)", _PLUS, _MINUS),
            ("compression", _MINUS, _PLUS),
        )
    ),
    re.IGNORECASE,
)
# In '(+) compression (-) tension' the second sign is not the first word's.
_SIGNS_FIRST = re.compile(
    rf"{_PLUS}{_MEANS}compression{_MEANS}{_MINUS}{_MEANS}(tension|uplift)(?!{_MEANS}{_PLUS})"
    rf"|{_MINUS}{_MEANS}(tension|uplift){_MEANS}{_PLUS}{_MEANS}compression(?!{_MEANS}{_MINUS})",
    re.IGNORECASE,
)
_UNFACTORED = re.compile(r"(?<!capacities are )(?<!resistances are )\b(un-?|not |non-?)factored", re.IGNORECASE)
_SERVICE = re.compile(r"\b(service|working|characteristic|nominal|SLS|ASD) (loads?|reactions?)", re.IGNORECASE)
_ALL_FACTORED = re.compile(
    r"(all )?(loads|reactions) are (ULS|LRFD|ultimate|factored)( loads)?[.;]|factored (loads|reactions) ?=",
    re.IGNORECASE,
)
_OF_AN_AXIS = r"\b(?! (?!ax|bend|dir|moment|shear|load|force|action|reaction|kn|kip)[a-z])"  # not 'Major Projects Ltd'
# By the end of a load's name: the words of a heading that make it another load, and those that undo that.
_OTHERWISE = {
    "axial": (r"\b(uplift|tension)s?\b", "compress|down|negative|-ve"),
    "major": (rf"\b(minor|weak){_OF_AN_AXIS}", "major|strong"),
    "minor": (rf"\b(major|strong){_OF_AN_AXIS}", "minor|weak"),
}


def doubts_in(lines: Iterable[str], *, sign_remedy: str) -> Iterator[Doubt]:
    """Titles and notes that describe the loads otherwise than they are taken. No `sign_remedy`: the sign is settled."""
    for line in dict.fromkeys(lines):
        if sign_remedy and _TENSION_POSITIVE.search(_SIGNS_FIRST.sub(";", line)):
            yield Doubt(
                f"The note '{line}' is NOT applied: a positive axial force is taken as compression", sign_remedy
            )
        if _UNFACTORED.search(line) or (_SERVICE.search(line) and not _ALL_FACTORED.match(line)):
            yield Doubt(
                f"The note '{line}' is NOT applied: loads are checked as they stand, with no load factors",
                "Give factored loads and delete the note; if they are factored already, give --factored",
                unfactored=True,
            )


def doubts_in_headings(headings: Mapping[str, str], *, sign_remedy: str) -> Iterator[Doubt]:
    """`headings` has what stands over each load's own header, by the load that it is read as."""
    yield from doubts_in(headings.values(), sign_remedy=sign_remedy)
    for load, heading in headings.items():
        said, unsaid = _OTHERWISE.get(load.rpartition("_")[2], ("", ""))
        is_other = said and re.search(said, heading, re.IGNORECASE) and not re.search(unsaid, heading, re.IGNORECASE)
        if is_other and (load != "axial" or sign_remedy):
            remedy = sign_remedy if load == "axial" else "Put the axis in the column's own header, as in moment_minor"
            meant = "axial, with compression positive" if load == "axial" else load
            yield Doubt(f"The heading '{heading}' is NOT applied: a column under it is read as {meant}", remedy)


def doubts_about_tons(lines: Iterable[str]) -> Iterator[Doubt]:
    """For loads that have no unit of their own."""
    for line in filter(_IN_TONS.search, dict.fromkeys(lines)):
        yield Doubt(
            f"The note '{line}' is NOT applied: a ton may be 2000 lb, 2240 lb or 1000 kg",
            "Put a unit in each load's header, such as tonf for tonnes",
        )


def banner_units(lines: Iterable[str]) -> dict[Quantity, str]:
    """The force and moment units. A quantity that is given two is left unstated."""
    found: dict[Quantity, dict[float, str]] = {FORCE: {}, MOMENT: {}, LENGTH: {}}
    for line in lines:
        for word, unit in _units_in(line):
            # 'kN, mm' heads tables whose moments are in kNm as often as tables in kN-mm.
            if unit.quantity in found and not (unit.quantity is LENGTH and unit.size < 100):
                found[unit.quantity][unit.size] = word
    stated = [next(iter(words.values())) for words in found.values() if len(words) == 1]
    return named_units(",".join(stated) + ",") if stated else {}


def _units_in(line: str) -> list[tuple[str, NamedUnit]]:
    """Titles are full of words that are also units ('Block N', 'by TM', '50 kN crane'), so some sign is needed."""
    words = [match["word"].strip(".-") for match in _WORD.finditer(line) if not match["size"]]
    units = [(word, unit) for word in words if word.lower() != "in" and (unit := find_unit(word))]
    is_clear = (
        any(_UNMISTAKABLE.match(word) for word, _ in units)
        or {FORCE, MOMENT} <= {unit.quantity for _, unit in units}
        or _INTRODUCED.search(line)
    )
    return units if is_clear and (_ABOUT_UNITS.search(line) or len(units) == len(words)) else []
