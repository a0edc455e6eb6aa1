"""What a sheet holds beyond its values.

calamine delivers an error cell, and a formula that was never calculated, as a blank. A blank means zero or a default,
so each format's own markup is searched for those cells.
"""

from dataclasses import dataclass, field

NOT_CALCULATED = "a formula with no saved value"

Position = tuple[int, int]


@dataclass(slots=True)
class Survey:
    """Positions are (row, column) from 0. The extent may be overstated, and is 0 where the format bounds it."""

    rows: int = 0
    columns: int = 0
    errors: dict[Position, str] = field(default_factory=dict)
    merged: list[tuple[Position, Position]] = field(default_factory=list)
