"""AS 4100 9.1.4's minimum design actions.

They are shares of the capacity of the least member that strength needs, which nothing at the base can tell. The
column that is given is an upper bound on that member, so its figure is named and not applied.
"""

from collections.abc import Sequence
from operator import attrgetter

from ...core.model.loads import Load
from ...core.units import MOMENT
from ...limit_states.column import PlasticSection
from ...limit_states.context import CheckContext

_RIGID = 0.5  # of the member's moment capacity
_PINNED = 0.01  # of it: a moment this small is not rigid construction


def state_minimum_actions(context: CheckContext, section: PlasticSection, loads: Sequence[Load]) -> None:
    context.assume("The loads are taken as given: AS 4100 9.1.4's minimum design actions are not added to them.")
    share, capacity, column = max(
        (max(map(abs, map(attrgetter(column), loads)), default=0.0) / capacity, capacity, column)
        for column, capacity in (("moment_major", section.major), ("moment_minor", section.minor))
    )
    if _PINNED < share < 0.999 * _RIGID:
        context.advise(
            "In rigid construction, AS 4100 9.1.4 asks a connection to take half the moment capacity of the least "
            f"column that strength needs. If that is this column, add a combination with {column} = "
            f"{context.text(_RIGID * capacity, MOMENT)}."
        )
