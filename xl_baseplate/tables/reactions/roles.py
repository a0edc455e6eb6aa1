"""What a column of a loads table can be, and the headers that say so."""

import re

from ...core.units import FORCE, MOMENT
from ..field import name_key
from ..fields import FIELD, LOAD_FIELDS
from ..headers import near_misses, quantity_of, question_about

# Both run three forces, then three moments.
LOCAL = tuple(field.name for field in LOAD_FIELDS)
GLOBAL = ("FX", "FY", "FZ", "MX", "MY", "MZ")
QUANTITIES = (FORCE, FORCE, FORCE, MOMENT, MOMENT, MOMENT)
LOADS = frozenset(LOCAL + GLOBAL)

# A vague name (id, label) names the base only when no other column does.
KEYS = ("mark", "joint", "joint_and_case", "unique_name", "vague_name")
IGNORED = "ignore"

_HEADERS = {
    "mark": "mark, base mark, column mark, col mark, base plate mark, base id, column id",
    "joint": "joint, joints, node, nodes, support, supports, joint label, node label, joint no, node no, joint id, "
    "node id, joint name, node name, joint number, node number, support no, point, Knoten, Knoten Nr",
    "unique_name": "unique name",
    "vague_name": "label, base, column, col, id, tag, name, ref",
    "combination": "combinations, comb, output case, load case/combo, case/combo, L/C, load, loading, loadcase, "
    "load combo, load comb, case name, combination name, load name, LC/CO, load set",
    "case_type": "case type",
    "step": "step type, max/min",
    "step_number": "step number, step num",
    "story": "story, storey",
    "units": "units, unit",
    "FX": "FX, F1, PX, force X, X force, X-axis force",
    "FY": "FY, F2, PY, force Y, Y force, Y-axis force",
    "FZ": "FZ, F3, PZ, force Z, Z force, Z-axis force",
    "MX": "MX, M1, mom X, moment X, X moment, X-axis moment",
    "MY": "MY, M2, mom Y, moment Y, Y moment, Y-axis moment",
    "MZ": "MZ, M3, mom Z, moment Z, Z moment, Z-axis moment",
}
_ROLES = {
    name_key(name): field.name
    for field in (*LOAD_FIELDS, FIELD["combination"])
    for name in (field.name, *field.aliases)
} | {name_key(name): role for role, names in _HEADERS.items() for name in names.split(", ")}

_JOINT_AND_CASE = re.compile(r"(node|n.{1,2}ud|knoten|w.{1,2}ze.{1,2}|nudo|n.{1,2}|nodo|knoop)/\w+(/\w+)?")
_LOAD_LIKE = re.compile(
    r"[fhmnpqrtv]\*?([xyzuvfhtcdw123]|ed|sd|xx|yy|zz|22|33|max|min|maj|vert){0,2}\*?"
    r"|.*(axial|shear|moment|torsion|tension|uplift|compress|force|reaction|vertical|horizontal|major|minor).*"
)


def role_of(name: str, unit: str) -> str | None:
    key = name_key(name)
    if key in _ROLES:
        return _ROLES[key]
    quantity = quantity_of(unit)
    if key in ("x", "y", "z"):  # RISA's forces, and everyone else's coordinates
        return f"F{key.upper()}" if quantity is FORCE else None
    if key == "n":  # an axial force, unless its unit makes it an American plate length
        return "axial" if quantity in (None, FORCE) else IGNORED
    return "joint_and_case" if _JOINT_AND_CASE.fullmatch(key) else None


def nearest_load(name: str) -> str | None:
    """The load column that a header misspells."""
    near = near_misses(name) if len(name_key(name)) > 3 and not question_about(name) else ()
    return next((field.name for field in near if field.name in LOCAL), None)


def looks_like_load(name: str, unit: str) -> bool:
    """Whether a column with an unknown header would be dangerous to leave out."""
    if quantity := quantity_of(unit):
        return quantity in (FORCE, MOMENT)
    return bool(_LOAD_LIKE.fullmatch(name_key(name)) or question_about(name) or nearest_load(name))
