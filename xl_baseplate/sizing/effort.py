"""What is spent on each design of a building: less, the more bases it has, so that the time keeps in step."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from .brief import Brief
from .designing import THOROUGH

EACH_ALONE = 60  # a building of up to this many bases starts with each on its own

_LEAST = 60
_EACH, _SHARED = 4, 110  # of a large building: for each design, and among them all by the bases that they serve


class Effort(NamedTuple):
    """In ratings: see `design_for`."""

    bases: int

    @property
    def is_large(self) -> bool:
        return self.bases > EACH_ALONE

    @property
    def usual(self) -> int:
        return max(_LEAST, min(THOROUGH, 3 * THOROUGH // self.bases))

    @property
    def of_a_merger(self) -> int:
        return _LEAST // 4 if self.is_large else max(_LEAST // 2, self.usual // 2)

    @property
    def to_find_a_merger(self) -> float:
        return 2 * self.usual if self.is_large else math.inf

    def of_a_type(self, briefs: Sequence[Brief]) -> int:
        return _EACH + _SHARED * len(briefs) // self.bases if self.is_large else self.usual
