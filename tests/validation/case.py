"""A published example: the figures that its source prints, each beside the product's."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

TOLERANCE = 0.01


class Source(NamedTuple):
    title: str
    seen: Literal["second-hand", "first-hand", "unreviewed"]
    through: str = ""  # where second-hand figures are quoted


@dataclass(frozen=True)
class Figure:
    """`corrected` is the source's calculation redone, for the reason in `why`, and is then the figure to meet."""

    name: str
    published: float
    ours: float
    corrected: float | None = None
    why: str = ""
    within: float | None = None  # absolute, where the source prints too few digits for 1%

    @property
    def expected(self):
        return self.published if self.corrected is None else self.corrected

    @property
    def agrees(self):
        return abs(self.ours - self.expected) <= (self.within or TOLERANCE * abs(self.expected))


class Interim(Figure):
    """Tested like any figure, but on the page only if it needed correcting."""


@dataclass(frozen=True, kw_only=True)
class Case:
    example: str
    subject: str
    source: Source
    work: Callable[[], Iterator[Figure]]
    basis: str = ""  # the settings, and any scaling, that the comparison needs
    left_out: str = ""  # the source's figures that are not compared, and why

    @cached_property
    def figures(self):
        return list(self.work())


def case(source, example, subject, **notes):
    return lambda work: Case(example=example, subject=subject, source=source, work=work, **notes)


def cases_in(*modules):
    return [each for module in modules for each in vars(module).values() if isinstance(each, Case)]
