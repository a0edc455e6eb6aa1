"""The loads of a building by joint, ready to be turned onto each column."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from operator import mul
from typing import Literal, NamedTuple

from ...core.errors import InputError
from ...core.model import Load
from ...core.units import System
from ..cells import label_of
from .axes import Axes, Six, Weights, extremes
from .cases import Case
from .roles import QUANTITIES

Sizes = tuple[float | None, ...]


class Reaction(NamedTuple):
    """One row as written. A size is that of the value's unit, or None to use the base's units."""

    case: Case
    row: int
    values: Six
    sizes: Sizes
    problem: str = ""


@dataclass(slots=True)
class Joint:
    name: str
    reactions: list[Reaction] = field(default_factory=list)
    problem: str = ""


@dataclass(frozen=True, slots=True)
class LoadTable:
    """`notices` say how the table was read, and `warnings` say what may be wrong with that."""

    source: str
    keyed_by: Literal["mark", "joint"]
    axes: Axes
    by_name: dict[str, Joint]
    notices: tuple[str, ...]
    warnings: tuple[str, ...]

    @property
    def joints(self) -> tuple[str, ...]:
        return tuple(joint.name for joint in self.by_name.values())

    def __contains__(self, joint: str) -> bool:
        return label_of(joint).casefold() in self.by_name

    def loads_for(self, joint: str, rotation: float, units: System) -> list[Load]:
        """A joint's loads on the axes of a column at this rotation. `units` is for numbers that have none."""
        found = self.by_name.get(label_of(joint).casefold())
        if found is None:
            raise InputError(f"{self.source} has no loads for {self.keyed_by} {joint}.", self.keyed_by)
        if found.problem:
            raise InputError(found.problem)
        return [Load(name, *values) for name, values in _loads(found.reactions, self.axes.weights(rotation), units)]


def _loads(reactions: list[Reaction], weights: tuple[Weights, ...], units: System) -> Iterator[tuple[str, Six]]:
    # Every sum has one term or two. Spelling them out makes this loop several times faster.
    terms = [(*terms[0], *(terms[1] if len(terms) > 1 else (0, 0.0))) for terms in weights]
    envelopes: dict[str, list[Six]] = {}
    written: Sizes = ()
    sizes: list[float] = []
    for case, row, as_written, row_sizes, _ in reactions:
        if row_sizes is not written:
            written = row_sizes
            sizes = [size or quantity.size(units) for size, quantity in zip(written, QUANTITIES, strict=True)]
        values = tuple(map(mul, as_written, sizes))
        if case.bound:
            envelopes.setdefault(case.name, []).append(values)
        else:
            name = f"{case.name} step {case.step}" if case.step else case.name or f"row {row + 1}"
            yield name, tuple([values[i] * a + values[j] * b + 0.0 for i, a, j, b in terms])
    for name, rows in envelopes.items():
        yield from _pairings(name, rows, weights)


def _pairings(name: str, rows: list[Six], weights: tuple[Weights, ...]) -> Iterator[tuple[str, Six]]:
    """An envelope's greatest and least axial force, each with the greatest size of every other load.

    The bounds are taken on the global axes before turning: the largest major moment of a rotated column may come from
    the Max of one component together with the Min of the other.
    """
    least, greatest = (tuple(map(bound, zip(*rows, strict=True))) for bound in (min, max))
    axial, *others = (extremes(terms, least, greatest) for terms in weights)
    sizes = [max(bounds, key=abs) + 0.0 for bounds in others]
    yield f"{name} (max axial)", (axial[1] + 0.0, *sizes)
    yield f"{name} (min axial)", (axial[0] + 0.0, *sizes)
