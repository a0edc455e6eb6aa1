"""The analysis programs: their conventions, and the headers that give each away."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Literal

from ...core.errors import InputError
from ..fields.field import name_key
from .header import Header

Vertical = Literal["Y", "Z"]


@dataclass(frozen=True, slots=True)
class Program:
    """`envelope` splits a case's name into `name` and `step`. `combination` and `case` match names that tell which."""

    name: str
    vertical: Vertical | None
    recognises: Callable[[Collection[str]], bool]
    fills_down: bool = False
    forces_on_support: bool = False
    envelope: re.Pattern[str] | None = None
    combination: re.Pattern[str] | None = None
    case: re.Pattern[str] | None = None


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.IGNORECASE)


def _any_of(*names: str) -> Callable[[Collection[str]], bool]:
    return lambda headers: any(name in headers for name in names)


_MIDAS_HABIT = "kN·m, or a case such as gLCB1"  # Node, Load and FZ alone could head anyone's table
_CSI_ENVELOPE = _pattern(r"(?P<name>.+) (?P<step>max|min)")
NAMED_ENVELOPE = _pattern(r"(?P<name>|.+?(?=[ _(-]))[ _(-]*(?P<step>max|min)(?:imum)?\)?")

RFEM = Program(
    "RFEM",
    "Z",
    lambda headers: "pz" in headers,
    fills_down=True,
    forces_on_support=True,
    combination=_pattern(r"(CO|RC|DS|LK|EK) ?\d"),
    case=_pattern(r"(LC|LF) ?\d"),
)
STAAD = Program("STAAD.Pro", "Y", _any_of("l/c", "momz", "env"), fills_down=True)

# The first that recognises the headers is taken.
PROGRAMS = (
    Program("SAP2000", "Z", _any_of("f3"), envelope=_CSI_ENVELOPE),
    Program("ETABS", "Z", _any_of("outputcase", "loadcase/combo", "uniquename"), envelope=_CSI_ENVELOPE),
    STAAD,
    Program(
        "Robot",
        "Z",
        _any_of("joint_and_case"),
        envelope=re.compile(r"(?P<name>[A-Z]{3}(?::[A-Z]+)?) ?(?P<step>[-+])"),
        combination=_pattern(r".*\((C|K)\)|[A-Z]{3}\b"),
        case=_pattern(r"\d+$"),
    ),
    Program("RISA-3D", "Y", lambda headers: "lc" in headers and "y" in headers, fills_down=True),
    Program("SPACE GASS", "Y", _any_of("yaxisforce"), fills_down=True),
    RFEM,
    Program(
        "MIDAS",
        "Z",
        lambda headers: all(name in headers for name in ("node", "load", "fz", _MIDAS_HABIT)),
        envelope=_pattern(r"(?P<name>.+?) ?\((?P<step>max|min|all)\)"),
    ),
)
UNKNOWN = Program("an unknown program", None, _any_of())


def recognise(header: Header) -> Program:
    return next((program for program in PROGRAMS if program.recognises(_evidence(header))), UNKNOWN)


def _evidence(header: Header) -> set[str]:
    """The `name_key` of each column that is read, and what else about the header is some program's habit."""
    read = [column for column in header.columns if column.role]
    found = {re.sub("^supportforces?", "", name_key(column.name)) for column in read}
    found |= {"joint_and_case"} & {column.role for column in read if column.role}
    if header.has_midas_cases or any(re.search("[·*]", column.unit) for column in read):
        found.add(_MIDAS_HABIT)
    return found


def find_program(name: str) -> Program:
    wanted = name_key(name)
    for program in PROGRAMS:
        key = name_key(program.name)
        if len(wanted) >= 3 and (key.startswith(wanted) or wanted.startswith(key[:4])):
            return program
    known = ", ".join(program.name for program in PROGRAMS)
    raise InputError(f"--program '{name}' is not one of {known}. For another, give --vertical and --load-columns.")
