"""What a search decides."""

from typing import NamedTuple


class Choice(NamedTuple):
    """What a search decides, as places in the lists of a Space. The other sizes follow from the checker's ratios."""

    plate_length: int = 0
    plate_width: int = 0
    anchor: int = 0
    anchor_grade: int = 0
    pattern: int = 0
    placing: int = 0
    welded_washers: int = 0
    tension_reinforcement: int = 0  # 1 for any area
    shear_reinforcement: int = 0
    lug_shape: int = 0
    lug_width: int = 0
    lug_depth: int = 0
    lug_thickness: int = 0
    anchor_head: int = 0
    shear_transfer: int = 0
    stiffeners: int = 0

    def but(self, **places: int) -> "Choice":
        """As `_replace`, in a third of the time."""
        new = [*self]
        for name, place in places.items():
            new[_AT[name]] = place
        return tuple.__new__(Choice, new)

    @property
    def shear_path(self) -> tuple[int, ...]:
        return self.welded_washers, self.lug_shape, self.shear_transfer

    @property
    def arrangement(self) -> tuple[int, ...]:
        """The fittings. No small step leads from the best design with some to the best with others."""
        return (*self[_AT["welded_washers"] : _AT["lug_width"]], self.shear_transfer, self.stiffeners)

    def on_plate(self, length: int, width: int) -> "Choice":
        return tuple.__new__(Choice, (length, width, *self[2:]))


_AT = {name: at for at, name in enumerate(Choice._fields)}
