"""Units as engineers and analysis programs spell them."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ...core.errors import InputError
from ...core.units import (
    ANGLE,
    AREA,
    FORCE,
    INCH,
    KIP,
    KSI,
    LENGTH,
    LINE_FORCE,
    MOMENT,
    POUND,
    PSI,
    STRESS,
    Quantity,
    System,
)

_KILOGRAM_FORCE = 9.80665


class NamedUnit(NamedTuple):
    """`size` is in N and mm. An angle belongs to neither system."""

    quantity: Quantity
    size: float
    system: System | None


def _units(quantity: Quantity, system: System | None, sizes: dict[str, float]) -> dict[str, NamedUnit]:
    return {name: NamedUnit(quantity, float(size), system) for names, size in sizes.items() for name in names.split()}


_LENGTHS = _units(
    LENGTH,
    "SI",
    {
        "mm mms millimetre millimetres millimeter millimeters": 1,
        "cm centimetre centimetres centimeter centimeters": 10,
        "m met mete metre metres meter meters": 1000,
    },
) | _units(LENGTH, "US", {"in ins inch inches \" ''": INCH, "ft foot feet '": 12 * INCH})

# A bare "ton" is left out: it is 2000 lb, 2240 lb or 1000 kg, depending on who wrote it.
_FORCES = _units(
    FORCE,
    "SI",
    {
        "n newt newton newtons": 1,
        "dan": 10,
        "kn kns kilonewton kilonewtons": 1e3,
        "mn mns": 1e6,
        "kg kgf": _KILOGRAM_FORCE,
        "t tf tonf tonne tonnes mton": 1000 * _KILOGRAM_FORCE,
    },
) | _units(FORCE, "US", {"k kip kips kipf klb klbf": KIP, "lb lbs lbf poun pound pounds": POUND})

_SIMPLE = (
    _LENGTHS
    | _FORCES
    | _units(STRESS, "SI", {"mpa": 1, "gpa": 1e3, "kpa": 1e-3, "pa": 1e-6})
    | _units(STRESS, "US", {"ksi": KSI, "psi": PSI, "ksf": KSI / 144, "psf": PSI / 144})
    | _units(ANGLE, None, {"deg degs degree degrees ° º": 1, "rad radian radians": 180 / math.pi})
)
_TYPOGRAPHY = str.maketrans({"²": "2", "″": '"', "”": '"', "“": '"', "′": "'", "’": "'", "‘": "'"})
_SYSTEMS: dict[str, System] = {"us": "US", "imperial": "US", "si": "SI", "metric": "SI"}
_NO_UNIT = re.compile(r"[-–]*|text|units?|unitless|n[or]\.?|y/n|yes/no", re.IGNORECASE)
_JOINERS = re.compile(r"[\s\-‐‑–−.·⋅∙•*×^_()\[\]]")


@lru_cache(maxsize=1024)
def find_unit(text: str) -> NamedUnit | None:
    """The unit that `text` names (kN·m, ft-kips, N/mm², in.), or None. N*, T* and M* are design actions."""
    if text.strip(" ()[]") in ("N*", "n*", "T*", "M*"):
        return None
    name = _JOINERS.sub("", text.translate(_TYPOGRAPHY).lower())
    return _SIMPLE.get(name) or _area(name) or _stress(name) or _moment(name) or _per_length(name)


def unit_size(text: str, quantity: Quantity) -> float:
    """The size in N and mm of a unit that must measure `quantity`."""
    unit = find_unit(text)
    if unit is not None and unit.quantity is quantity:
        return unit.size
    if not quantity.si_label:
        raise InputError(f"this is a plain number, so it cannot be in '{text}'. Remove the unit")
    usual = " or ".join(dict.fromkeys((quantity.si_label, quantity.us_label)))
    raise InputError(f"'{text}' is not a unit of {quantity.name}. Use one such as {usual}")


def is_no_unit(text: str) -> bool:
    """Whether `text` is what tables write, in the place of a unit, for a column that has none."""
    return bool(_NO_UNIT.fullmatch(text.strip("[]() ")))


def named_units(text: str) -> dict[Quantity, str]:
    """The force and moment units in 'SI', 'kN, kNm' or 'kip, in'."""
    if system := _SYSTEMS.get(text.strip().casefold()):
        return {quantity: quantity.label(system) for quantity in (FORCE, MOMENT)}
    units: dict[Quantity, str] = {}
    for word in re.split(r"[,;/]" if re.search(r"[,;/]", text) else r"\s+", text.strip(", ")):
        unit = find_unit(word)
        if unit is None or unit.quantity not in (FORCE, MOMENT, LENGTH) or unit.quantity in units:
            raise InputError(f"'{text}' does not name the units of loads. Write SI, US, or two units, as in 'kN, kNm'.")
        units[unit.quantity] = word.strip()
    arm = units.pop(LENGTH, None)
    if arm and MOMENT not in units and FORCE in units and find_unit(moment := f"{units[FORCE]}-{arm}"):
        units[MOMENT] = moment
    return units


def _area(name: str) -> NamedUnit | None:
    side = _LENGTHS.get(name[:-1] if name.endswith("2") else name[2:] if name.startswith("sq") else "")
    return NamedUnit(AREA, side.size**2, side.system) if side else None


def _stress(name: str) -> NamedUnit | None:
    above, _, below = name.partition("/")
    force, area = _FORCES.get(above), _area(below)
    return NamedUnit(STRESS, force.size / area.size, force.system) if force and area else None


def _per_length(name: str) -> NamedUnit | None:
    above, _, below = name.partition("/")
    force, length = _FORCES.get(above), _LENGTHS.get(below)
    return NamedUnit(LINE_FORCE, force.size / length.size, force.system) if force and length else None


def _moment(name: str) -> NamedUnit | None:
    splits = [(name[:cut], name[cut:]) for cut in range(1, len(name))]
    for first, second in splits:
        force, arm = _FORCES.get(first), _LENGTHS.get(second)
        if force and arm and force.system == arm.system:
            return NamedUnit(MOMENT, force.size * arm.size, force.system)
    for first, second in splits:  # only US units are written arm first
        force, arm = _FORCES.get(second), _LENGTHS.get(first)
        if force and arm and force.system == arm.system == "US":
            return NamedUnit(MOMENT, force.size * arm.size, "US")
    return None


def system_of_units(units: Iterable[str]) -> System | None:
    """The system whose own units these all are: SI for kN and kNm, but none for tonnes."""
    named = [found for unit in units if (found := find_unit(unit))]
    systems: tuple[System, ...] = ("SI", "US")
    fitting = (each for each in systems if all(math.isclose(unit.size, unit.quantity.size(each)) for unit in named))
    return next(fitting, None)
