"""What a column of a loads table can be, and the headers that say so."""

import re

from ...core.units import FORCE, MOMENT
from ..fields.field import name_key
from ..fields.global_axes import global_load
from ..fields.headers import load_with_symbol, quantity_of
from ..fields.registry import FIELD, LOAD_FIELDS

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
    "load combo, load comb, case name, combination name, load name, LC/CO, load set, case no, load case no",
    "case_type": "case type, load type, load case type, nature",
    "earthquake": "earthquake, seismic",
    "serves": "serves",
    "corresponding": "corresponding loading, corresponding load cases, corresponding loads, zugehörige Belastung",
    "step": "step type, max/min, env",
    "step_number": "step number, step num",
    "story": "story, storey",
    "units": "units, unit",
    "axial": "Fvert",
    "shear_major": "Fmajor",
    "shear_minor": "Fminor",
}
_ROLES = {
    name_key(name): field.name
    for field in (*LOAD_FIELDS, FIELD["combination"])
    for name in (field.name, *field.aliases)
} | {name_key(name): role for role, names in _HEADERS.items() for name in names.split(", ")}

_JOINT_AND_CASE = re.compile(r"(node|n.{1,2}ud|knoten|w.{1,2}ze.{1,2}|nudo|n.{1,2}|nodo|knoop)/\w+(/\w+)?")


def role_of(name: str, unit: str) -> str | None:
    key = name_key(name)
    if key in _ROLES:
        return _ROLES[key]
    if field := load_with_symbol(name):
        return field.name
    quantity = quantity_of(unit)
    if load := global_load(name, quantity):
        return load
    if key == "n":  # an axial force, unless its unit makes it an American plate length
        return "axial" if quantity in (None, FORCE) else IGNORED
    return "joint_and_case" if _JOINT_AND_CASE.fullmatch(key) else None
