"""Concrete strength classes of EN 206, BS 8500 and AS 1379."""

import re

from ..errors import InputError
from .spelling import quoted, tidy, unknown

_CYLINDER_AND_CUBE = (
    *((8, 10), (12, 15), (16, 20), (20, 25), (25, 30), (28, 35), (30, 37), (32, 40), (35, 45)),
    *((40, 50), (45, 55), (50, 60), (55, 67), (60, 75), (70, 85), (80, 95), (90, 105), (100, 115)),
)
_CLASSES = (
    {f"C{cylinder}/{cube}": cylinder for cylinder, cube in _CYLINDER_AND_CUBE}
    | {f"C{cylinder}": cylinder for cylinder, _ in _CYLINDER_AND_CUBE}
    | {f"N{strength}": strength for strength in (20, 25, 32, 40, 50)}
    | {f"S{strength}": strength for strength in (20, 25, 32, 40, 50, 65, 80, 100)}
)


def concrete_strength(name: str) -> float | None:
    """A class's cylinder strength in MPa, or None when the text is not written like a class."""
    match = re.fullmatch(r"(LC|[CNS])[ -]?([0-9]{1,3})(?:/([0-9]{1,3}))?", tidy(name))
    if not match:
        return None
    letter, first, cube = match.groups()
    if letter == "LC":
        raise InputError(f"{quoted(name)} is lightweight concrete. Type its cylinder strength and lightweight_factor.")
    if strength := _CLASSES.get(letter + first + (f"/{cube}" if cube else "")):
        return float(strength)
    kin = [known for known in _CLASSES if known[0] == letter and (letter != "C" or "/" in known)]
    nearest = [known for known in kin if known.endswith(f"/{first}") and not cube]
    nearest = nearest or sorted(kin, key=lambda known: abs(_CLASSES[known] - int(first)))[:2]
    raise InputError(unknown("concrete class", name, nearest, "Type a class, or the cylinder strength as a number."))
