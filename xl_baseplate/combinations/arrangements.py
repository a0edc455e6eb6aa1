"""The ways in which the cases of one action can stand on the structure."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, product

from ..core.errors import InputError
from .cases import EARTHQUAKES, LoadCase
from .names import without_sense, without_step

Arrangement = tuple[tuple[float, LoadCase], ...]  # each case that acts, with its sign or share

MOST_COMBINATIONS = 20_000
_OTHER_DIRECTIONS = 0.3


def group_of(case: LoadCase) -> str:
    """Winds exclude each other unless they are given groups, and so do the steps of any case."""
    return case.group.casefold() or ("wind" if case.type == "wind" else f"case {without_step(case.name)}")


def arrangements(cases: Sequence[LoadCase], every_case: Sequence[LoadCase], *, orthogonal: bool) -> list[Arrangement]:
    """Dead load is always there. Any other case may be absent, though not all at once."""
    principal = [case for case in cases if not case.accompanies]
    if any(case.type in EARTHQUAKES for case in principal):
        found: Iterable[Arrangement] = _earthquakes(principal, orthogonal)
    else:
        found = _one_of_each([_choices(group) for group in _groups(principal)])
    return [whole for each in found for whole in _accompanied(each, every_case) if whole]


def too_many() -> InputError:
    return InputError(
        f"These cases make over {MOST_COMBINATIONS:,} combinations, since each variable case may be absent. In a Cases "
        "table, give one group to cases that exclude each other, fill in `with` for those that act together, and give "
        "each earthquake its direction.",
        "combine",
    )


def _groups(cases: Iterable[LoadCase]) -> list[list[LoadCase]]:
    groups: dict[str, list[LoadCase]] = {}
    for case in cases:
        groups.setdefault(group_of(case), []).append(case)
    return [*groups.values()]


def _signed(case: LoadCase, share: float = 1.0) -> list[Arrangement]:
    is_reversed = case.reversible or case.type in EARTHQUAKES
    return [((sign * share, case),) for sign in ((1, -1) if is_reversed else (1,))]


def _choices(group: Sequence[LoadCase]) -> list[Arrangement]:
    present = [each for case in group for each in _signed(case)]
    return present if all(case.type == "dead" for case in group) else [*present, ()]


def _one_of_each(choices: Sequence[Sequence[Arrangement]]) -> Iterator[Arrangement]:
    for count, chosen in enumerate(product(*choices)):
        if count > MOST_COMBINATIONS:
            raise too_many()
        yield sum(chosen, ())


def _earthquakes(cases: Sequence[LoadCase], orthogonal: bool) -> Iterator[Arrangement]:
    """Each case alone, and with 30% of a case of its own type in each direction that may be another."""
    for case in cases:
        across: dict[str, list[Arrangement]] = {}
        doubtful: list[Arrangement] = []
        for other in cases if orthogonal else ():
            if other.type == case.type and may_cross(case, other):
                some = across.setdefault(other.direction, []) if case.direction and other.direction else doubtful
                some += _signed(other, _OTHER_DIRECTIONS)
        known = _one_of_each([_signed(case), *([*each, ()] for each in across.values())])
        for found in chain(known, _one_of_each([_signed(case), doubtful])):
            # Spectrum results are sizes, which are at their worst when they all add.
            if case.type != "spectrum" or len({share > 0 for share, _ in found}) == 1:
                yield found


def may_cross(case: LoadCase, other: LoadCase) -> bool:
    if case.direction and other.direction:
        return case.direction != other.direction
    return without_sense(case.name) != without_sense(other.name)


def accompanied_cases(case: LoadCase, cases: Iterable[LoadCase]) -> list[LoadCase]:
    """The cases that its `with` cell names, one by one or by their group or type."""
    names = {name.strip().casefold() for name in (case.accompanies, *re.split("[,;]", case.accompanies))} - {""}
    free = [other for other in cases if not other.accompanies]
    named = [other for other in free if names & {other.name.casefold(), without_step(other.name).casefold()}]
    return named + [other for other in free if other not in named and names & {other.group.casefold(), other.type}]


def _accompanied(arrangement: Arrangement, cases: Sequence[LoadCase]) -> Iterator[Arrangement]:
    """Each takes its greatest leader's share. Internal pressure may be absent, and keeps its sign as the wind turns."""
    shares = {case: 1.0 if case.type == "wind" else share for share, case in arrangement}
    led = {
        case: max(of_leaders, key=abs)
        for case in cases
        if case.accompanies
        and (of_leaders := [shares[each] for each in accompanied_cases(case, cases) if each in shares])
    }
    choices = [
        [each for case in group for each in _signed(case, led[case])] + [()] * (group[0].type == "wind")
        for group in _groups(led)
    ]
    return _one_of_each([[arrangement], *choices])
