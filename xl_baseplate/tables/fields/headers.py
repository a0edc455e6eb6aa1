"""What one header means: a field and its unit, a column of the user's own, or something to ask about."""

import re
from collections.abc import Iterable
from functools import lru_cache

from ...core.errors import InputError
from ...core.units import FORCE, LENGTH, MOMENT, STRESS, Quantity
from ..cells.cell import Cell
from ..cells.numbers import parse_number
from ..cells.unit_names import find_unit, is_no_unit, unit_size
from .field import Field, name_key
from .global_axes import global_load, names_an_axis
from .registry import FIELD, FIELD_BY_KEY, FIELDS, LOAD_FIELDS, find_field

_BRACKETS = re.compile(r"(.*\S)\s*[\[({]([^\[\](){}]*)[\])}]\s*:?", re.DOTALL)
_SEPARATOR = re.compile(r"\s+in\s+|\s*[,/]\s*|[\s_]+")

_LOAD_SYMBOL = re.compile(r"[hmnpv](?:[ufxyz*]|[es]d|max|min|maj)+\d?")
_LOAD_LIKE = re.compile(
    r"[fhmnpqrtv]\*?([xyzuvfhtcdw123]|ed|sd|xx|yy|zz|22|33|max|min|maj|vert){0,2}\*?|dead|live|wind|snow|[dlwp]l"
    r"|.*(axial|shear|moment|torsion|tension|uplift|compress|force|reaction|vertical|horizontal|major|minor).*"
    r"|(dead|live|wind|snow|imposed|seismic|column|design|service|factored|total|max|min)loads?"
)
_SYMBOL_OR_NEWTONS = re.compile(r"(axial|compression).*[ (_]N\)?", re.IGNORECASE)
_PLATE_LETTERS = {
    "l": "plate_length",
    "n": "plate_length",
    "b": "plate_width",
    "w": "plate_width",
    "t": "plate_thickness",
}
_PLATE_DIMENSION = re.compile(r"(?:(?:base)?plate(?:dim)?|dim(?:ension)?)([lnbwt])|(?:(?:base)?plate)?([lnbwt])dim")
_MASSES = ("kg", "t", "lb", "lbs")
TENSION_OR_TONNES = "T could be tension or tonnes. Give tension as a negative number, or write tonf for tonnes"
_SIX_LOADS = "axial, shear_major, shear_minor, moment_major, moment_minor or torsion"
_AXES = (
    f"does not say which axis of the column is meant, and codes and programs differ. Name it {_SIX_LOADS}, or give "
    "reactions in global axes as a loads table"
)
_QUESTIONS = {
    name_key(name): question
    for names, question in {
        "N": "is a plate's length to some and an axial force to others. Give it a unit, as in N [in] or N [kN], or "
        "name it plate_length or axial",
        "t": "could be a thickness, a tension or a torsion. Name it plate_thickness, axial or torsion",
        "Fy, Vx, Vy, Vz, Vux, Vuy, Vfx, Vfy, V*x, V*y, Vx*, Vy*, Hx, Hy, Rx, Ry, Rz, V2, V3, V22, V33, M22, M33, "
        "shear x, shear y, shear z": _AXES,
        "uplift, tension, Tu, Tf, Nt, Nt*, N*t, NtEd, Nua, net uplift, axial tension": "looks like a load. Put "
        "tension in the axial column as a negative number, or give several load sets in a loads table",
        "Pr, Vr, Mr, Mrx, Mry": f"is a load under AISC and a resistance under CSA. Name a load {_SIX_LOADS}",
        "Pa, Va, Ma": f"is a service load. Name it {_SIX_LOADS}, and set design_method to ASD",
        "fcu, cube strength, fck cube": "is a cube strength. Give the cylinder strength, or a class such as C30/37, "
        "as fc",
        "anchors, bolts, rods, anchor bolts, anchor rods": "could be a size or a count. Name it anchor size or anchor "
        "count",
        "weld throat, throat": "is a throat. Give it as weld, typed with an a before it: a6",
    }.items()
    for name in names.split(", ")
}
# Everyday headers that happen to be a letter away from a field's.
_OWN = {
    *("note", "notes", "date", "mode", "model", "point", "points", "height", "weight", "mass", "rate", "stage"),
    *("finish", "dead", "group", "category", "hold", "unity", "anchorlength"),
}
_FILLERS = {"design", "factored", "ultimate", "value", "size", "total", "load", "force", "provided", "concrete"}


def split_unit(header: str) -> tuple[str, str]:
    """('FX', 'kN') for 'FX (kN)', 'FX [kN]', 'FX, kN' or 'FX_kN'. Text in brackets need not be a known unit."""
    if match := _BRACKETS.fullmatch(header.strip()):
        return match[1], match[2].strip()
    for gap in _SEPARATOR.finditer(header):
        if gap.start() and find_unit(header[gap.end() :]):
            return header[: gap.start()], header[gap.end() :]
    return header, ""


@lru_cache(maxsize=4096)
def match_header(header: str) -> tuple[Field | None, str]:
    """The field that a header names, if any, and whatever stands in the place of its unit."""
    if header.startswith("#"):
        return None, ""
    if field := find_field(header) or _plate_dimension(name_key(header)):
        return field, ""
    name, unit = split_unit(header)
    key, quantity = name_key(name), quantity_of(unit)
    if key == "n":
        return FIELD.get({LENGTH: "plate_length", FORCE: "axial"}.get(quantity or STRESS, "")), unit
    if key == "t":
        return FIELD.get({LENGTH: "plate_thickness", MOMENT: "torsion"}.get(quantity or STRESS, "")), unit
    if key == "fy" and quantity is FORCE:
        return None, unit
    field = find_field(name) or _plate_dimension(key) or load_with_symbol(name)
    if field and (is_no_unit(unit) or (find_field(unit) is field and quantity is not field.quantity)):
        return field, ""
    return field, unit


def load_with_symbol(name: str) -> Field | None:
    """As in 'Axial force N*', where the words and the symbol name the same load."""
    words, _, symbol = name.replace(",", " ").rpartition(" ")
    field = find_field(symbol)
    return field if field in LOAD_FIELDS and find_field(words) is field else None


def _plate_dimension(key: str) -> Field | None:
    """A drawing's letter for a size of the plate: DIM L, 'W' DIM, Plate W."""
    match = _PLATE_DIMENSION.fullmatch(key)
    return FIELD[_PLATE_LETTERS[match[1] or match[2]]] if match else None


def read_header(header: str) -> tuple[Field | None, str]:
    """As `match_header`, but a unit that does not suit the field is an error."""
    field, unit = match_header(header)
    if field is None or not unit or field.kind in ("text", "choice", "flag"):
        return field, ""
    try:
        unit_size(unit, {"section": LENGTH, "anchor": LENGTH, "anchor_grade": STRESS}.get(field.kind, field.quantity))
    except InputError as error:
        raise InputError(f"The header '{header}' names {field.name}, but {error}.", field.name) from None
    return field, unit


def quantity_of(unit: str) -> Quantity | None:
    named = find_unit(unit) if unit else None
    return named.quantity if named else None


def question_about(header: str) -> str:
    """Why a header that engineers do use cannot be read without more from the user, or ''."""
    name, unit = split_unit(header)
    question = _QUESTIONS.get(name_key(header)) or _QUESTIONS.get(name_key(name), "")
    if not question and not header.startswith("#") and not find_field(name) and global_load(name, quantity_of(unit)):
        return _AXES
    if not question and _LOAD_SYMBOL.fullmatch(name_key(name)) and not find_field(name):
        return f"looks like a load, and would not be applied. Name it {_SIX_LOADS}"
    return question


def question_about_axial(header: str, unit: str, other_units: Iterable[str], cells: Iterable[Cell]) -> str:
    """Why the unit of the axial column is in doubt, or ''. `other_units` are those of the other loads."""
    shared = any(other.upper().startswith(unit.upper()) for other in other_units)
    if unit == "T" and not shared:
        return f"in the header '{header}', {TENSION_OR_TONNES}"
    if _SYMBOL_OR_NEWTONS.fullmatch(header) and not shared and not any(map(_too_many_kilonewtons, cells)):
        return f"in the header '{header}', N could be a symbol or newtons. Write axial [kN], or axial [N] for newtons"
    return ""


def _too_many_kilonewtons(cell: Cell) -> bool:
    try:
        return not FIELD["axial"].admits(parse_number(cell) * FORCE.size("SI"))
    except InputError:
        return False


def nearest_load(name: str) -> str | None:
    """The load column that a header misspells."""
    near = near_misses(name) if len(name_key(name)) > 3 and not question_about(name) else ()
    return next((field.name for field in near if field in LOAD_FIELDS), None)


def looks_like_load(name: str, unit: str) -> bool:
    """Whether a column of numbers with an unknown header would be dangerous to leave out."""
    key, quantity = name_key(name), quantity_of(unit)
    if name.startswith("#") or key in ("qty", "ht") or (unit.lower() in _MASSES and re.search("weight|mass|wt$", key)):
        return False
    if quantity:
        return quantity in (FORCE, MOMENT)
    is_near_a_load = len(key) > 3 and key not in _OWN and any(field in LOAD_FIELDS for field in _near_misses(name[:60]))
    return bool(_LOAD_LIKE.fullmatch(key) or question_about(name) or is_near_a_load)


def suggestion(header: str) -> str:
    """The fields that a header nearly names, as they stand in a message, or ''."""
    return " or ".join(field.name for field in near_misses(header)[:4])


@lru_cache(maxsize=1024)
def near_misses(header: str) -> tuple[Field, ...]:
    """The fields that an unknown header is probably meant to name: misspelt, cut short, reordered or padded."""
    name = split_unit(header)[0]
    if header.startswith("#") or name_key(name) in _OWN or len(name_key(name)) > 60:
        return ()
    meant = _near_misses(name) or (_near_misses(header) if header.startswith(f"{name}_") else ())  # gama_m2 is no area
    # RxnMX is two letters from Mx*, but X is a model's axis, and need not be the column's major one.
    return tuple(field for field in meant if field not in LOAD_FIELDS or not names_an_axis(name))


@lru_cache(maxsize=1024)
def _near_misses(name: str) -> tuple[Field, ...]:
    key = name_key(name)
    slips = [(_distance(key, known), field) for known, field in FIELD_BY_KEY.items() if _comparable(key, known)]
    allowed = 2 if len(key) >= 9 else 1
    nearest = min((distance for distance, _ in slips), default=allowed + 1)
    if nearest <= allowed:
        return tuple(dict.fromkeys(field for distance, field in slips if distance == nearest))
    words = _words(name)
    return tuple(field for field in FIELDS if words and _same_words(words, field))


def _comparable(key: str, known: str) -> bool:
    return min(len(key), len(known)) >= 3 and max(len(key), len(known)) >= 4 and abs(len(key) - len(known)) <= 2


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name).casefold())


def _same_words(words: list[str], field: Field) -> bool:
    own = field.name.split("_")
    if len(words) > 1 or len(words[0]) >= 5:
        cut_short = [next((full for full in own if full.startswith(word)), None) for word in words]
        if None not in cut_short and len(set(cut_short)) == len(words) and max(map(len, words)) >= 3:
            return True
    for name in (field.name, *field.aliases):
        needed = _words(name)
        padding = [word for word in words if word not in needed]
        distinctive = len(name) >= 5 or name == field.name or (field.group == "Loads" and len(name) >= 2)
        if distinctive and set(needed) <= set(words) and all(len(w) <= 3 or w in _FILLERS for w in padding):
            return True
    return False


def _distance(first: str, second: str) -> int:
    """Letters to add, drop, change or swap."""
    before: list[int] = []
    last = list(range(len(second) + 1))
    for i, a in enumerate(first, 1):
        now = [i]
        for j, b in enumerate(second, 1):
            now.append(min(last[j] + 1, now[-1] + 1, last[j - 1] + (a != b)))
            if i > 1 and j > 1 and a == second[j - 2] and b == first[i - 2]:
                now[j] = min(now[j], before[j - 2] + 1)
        before, last = last, now
    return last[-1]
