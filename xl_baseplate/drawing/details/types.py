"""The bases of a building, gathered into the types that are drawn."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import count
from typing import Any, NamedTuple

from ...building.building import Building
from ...building.checking import NO_CODE
from ...building.rods import ordered_lengths
from ...core.model.base import Base
from ...core.model.findings import Requirement
from ...core.model.results import STATUSES, Result, Status
from ...core.units import INCH
from ...limit_states.hardware import rounded_up
from ...sizing.stock import REGIONS, region_of
from ...tables.cells.cell import text_of
from ...tables.fields.registry import FIELD
from ..subject import Subject

_NOT_BUILT = ("mark", "rotation", "settings", "readings")
_SITE = ("Column", "Concrete", "Anchor reinforcement")  # groups of fields that may differ within a designed type
_SIZED = ("weld", "lug_weld", "stiffener_weld", "washer_thickness")
_CONCRETE = [name for name in FIELD if name.startswith("pedestal_")]


class Member(NamedTuple):
    base: Base
    result: Result


@dataclass(frozen=True)
class BaseType:
    name: str
    members: tuple[Member, ...]
    rod_length: float | None = None  # as the take-off orders it

    @property
    def status(self) -> Status:
        return min((member.result.status for member in self.members), key=STATUSES.index)

    def marks(self, status: Status | None = None) -> list[str]:
        return [result.mark for _, result in self.members if status in (None, result.status)]

    @property
    def columns(self) -> list[str]:
        return [*dict.fromkeys(base.section.name for base, _ in self.members)]

    @property
    def concrete_varies(self) -> bool:
        return len({tuple(getattr(base, name) for name in _CONCRETE) for base, _ in self.members}) > 1

    @cached_property
    def requirements(self) -> dict[Requirement, list[str]]:
        """With the marks that they apply to. What is made once for the type takes the greatest size."""
        marks: dict[Requirement, list[str]] = {}
        for _, result in self.members:
            for requirement in result.requirements:
                marks.setdefault(requirement, []).append(result.mark)
        greatest = {_kind(each): each for each in sorted(marks, key=lambda each: each.value or 0.0)}
        merged: dict[Requirement, list[str]] = {}
        for requirement, its_marks in marks.items():
            merged.setdefault(greatest[_kind(requirement)], []).extend(its_marks)
        return merged

    @cached_property
    def subject(self) -> Subject:
        """With the largest column, and with the sizes that were left blank and are now known."""
        base = max((base for base, _ in self.members), key=lambda base: base.section.depth * base.section.width)
        changes: dict[str, Any] = {
            each.field: self.stocked(each.value) for each in self.requirements if each.field in _SIZED and each.value
        }
        if self.concrete_varies:
            changes |= {name: 0.0 if "offset" in name else None for name in _CONCRETE}
        return replace(Subject.unloaded(replace(base, **changes), is_detail=True), rod_length=self.rod_length)

    def stocked(self, size: float) -> float:
        return rounded_up(size - 1e-6, INCH / 16 if self.members[0].base.units == "US" else 1)


def is_washer_weld(requirement: Requirement) -> bool:
    return requirement.text.startswith("Weld each washer")  # it has no column to be typed in


def is_drawn_size(requirement: Requirement) -> bool:
    return requirement.field in _SIZED or is_washer_weld(requirement)


def _kind(requirement: Requirement) -> str:
    is_shared = is_drawn_size(requirement) or requirement.field == "grout_strength"
    return re.split(r"\d", requirement.text)[0] if is_shared else requirement.text


def types_of(building: Building, results: Sequence[Result]) -> list[BaseType]:
    """A `type` column names them. Bases of one name that would be made differently become T1-1 and T1-2."""
    groups: dict[tuple[str, Hashable], list[Member]] = {}
    checked = ((member, code) for member in building.members for code in member.codes or (NO_CODE,))
    for (member, code), result in zip(checked, results, strict=True):
        if result.status != "ERROR":
            base = member.base(code)
            label = next((text_of(cell) for name, cell in member.row.extras.items() if name.casefold() == "type"), "")
            label += f" {code}" * bool(label and len(member.codes) > 1)
            groups.setdefault((label, _as_made(base, bool(label))), []).append(Member(base, result))
    in_order = sorted(groups.items(), key=lambda group: _naturally(group[0][0]))
    names = _names([label for (label, _), _ in in_order])
    types = [BaseType(name, tuple(members)) for name, (_, members) in zip(names, in_order, strict=True)]
    lengths = _rod_lengths([kind for kind, ((label, _), _) in zip(types, in_order, strict=True) if label])
    return [replace(kind, rod_length=lengths.get(kind.name)) for kind in types]


def _rod_lengths(named: Sequence[BaseType]) -> dict[str, float]:
    bases = {kind.name: kind.subject.base for kind in named}
    cast_in = {
        name: [base] for name, base in bases.items() if base.anchor and base.embedment and not base.anchor_product
    }
    steps = {name: REGIONS[region_of(base.code, base.units)].rod_step for name, base in bases.items()}
    return ordered_lengths(cast_in, steps)


def _as_made(base: Base, is_named: bool) -> Hashable:
    def matters(name: str) -> bool:
        varies = is_named and name in FIELD and FIELD[name].group in _SITE and "column_offset" not in name
        return name not in _NOT_BUILT and not varies

    # A blank hole or washer follows from the code and its settings, and stiffeners are cut to suit the column.
    subject = Subject.unloaded(base)
    details, values = subject.details, (getattr(base, each.name) for each in fields(base) if matters(each.name))
    rounded = (round(value, 4) if isinstance(value, float) else value for value in values)
    return *rounded, details.hole, details.washer, details.washer_thickness, subject.stiffeners, base.section.shape


def _naturally(label: str) -> tuple[bool, str]:
    return not label, re.sub(r"\d+", lambda digits: digits[0].zfill(9), label)


def _names(labels: Sequence[str]) -> Iterator[str]:
    uses, taken = Counter(labels), {*labels}
    for label in labels:
        if label and uses[label] == 1:
            yield label
        else:
            name = next(name for n in count(1) if (name := f"{label}-{n}" if label else f"BP{n}") not in taken)
            taken.add(name)
            yield name
