"""One base under one code, with all that its calc shows."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from ...building.building import Building, ScheduledBase
from ...building.checking import NO_CODE, check_member
from ...checking.requirements import with_sized_welds
from ...checking.working import working_of
from ...core.calc.working import Working
from ...core.model.base import Base
from ...core.model.loads import Load
from ...core.model.results import Result
from ...tables.cells.cell import text_of


@dataclass(frozen=True, slots=True)
class Case:
    member: ScheduledBase
    base: Base
    loads: Sequence[Load]
    working: Working
    result: Result  # the working's, and what the schedule adds to it

    @property
    def incomplete(self) -> bool:
        """Something is not checked, so that no edit can make it PASS."""
        return bool(self.result.unchecked)

    @property
    def name(self) -> str:
        return f"{self.member.mark} {self.base.code}" if len(self.member.codes) > 1 else self.member.mark

    @property
    def type(self) -> str:
        """What `design` called it."""
        return text_of(self.member.row.extras.get("type"))


def cases_of(
    building: Building, progress: Callable[[], object] | None = None, *, each_combination: bool = False
) -> Iterator[tuple[Result, Case | None]]:
    """Each base under each of its codes. An ERROR has no case. `progress` is called after each base."""
    for member in building.members:
        for code in member.codes or (NO_CODE,):
            result = check_member(member, code, each_combination)
            if result.status == "ERROR":
                yield result, None
            else:
                base, loads = with_sized_welds(member.base(code), result.requirements), member.loads(code)
                yield result, Case(member, base, loads, working_of(base, loads), result)
        if progress:
            progress()
