"""The base as it is drawn: its parts as outlines and points, in mm from the column's axis."""

from dataclasses import dataclass
from functools import cached_property

from ..checking import details_of
from ..core.calc.steps import Calc
from ..core.calc.working import Point, Sketch
from ..core.geometry.concrete import concrete_offsets
from ..core.geometry.geometry import plate_of
from ..core.geometry.steel import Segment
from ..core.geometry.stiffeners import stiffener_segments
from ..core.model.base import Base
from ..core.units import size_figures
from ..limit_states.hardware import Details
from .outlines import Box, Outline, Round, points_of

WIDEST_VIEW = 3.2  # plate sizes; concrete beyond it is broken off, or a raft would shrink the plate to a dot
WIDEST_DETAIL, BROKEN_DETAIL = 2.3, 1.6
FAR = 1e6  # concrete whose size is not given


@dataclass(frozen=True)
class Subject:
    """A detail is for building from: it has weld symbols, and no dimension runs to an edge that is broken off."""

    base: Base
    sketch: Sketch
    is_detail: bool = False
    rod_length: float | None = None  # as ordered, where that is not just the least

    @classmethod
    def unloaded(cls, base: Base, *, is_detail: bool = False) -> "Subject":
        x, y = concrete_offsets(base)
        return cls(base, Sketch("", (), (), (), (-x, -y)), is_detail)

    @cached_property
    def details(self) -> Details:
        return details_of(self.base)

    def size(self, *lengths: float) -> str:
        inch_mark = '"' * (self.is_detail and self.base.units == "US")
        return " x ".join(size_figures(length, self.base.units) + inch_mark for length in lengths)

    @property
    def plate_size(self) -> str:
        base = self.base
        if base.plate_diameter:
            return f"Ø{self.size(base.plate_diameter, base.plate_thickness)}"
        return self.size(base.plate_length, base.plate_width, base.plate_thickness)

    @property
    def washer_size(self) -> str:
        width, thickness = self.details.washer, self.details.washer_thickness
        return f"Ø{self.size(width, thickness)}" if self.details.round_washer else self.size(width, width, thickness)

    @property
    def plate_outline(self) -> Outline:
        plate = plate_of(self.base)
        box = Box.about(plate.centre, plate.length, plate.width)
        return Round(plate.centre, plate.length) if plate.is_round else box.corners

    @property
    def concrete_outline(self) -> Outline:
        base, centre = self.base, self.sketch.concrete_centre
        if base.pedestal_diameter:
            return Round(centre, base.pedestal_diameter)
        return Box.about(centre, base.pedestal_length or FAR, base.pedestal_width or FAR).corners

    @cached_property
    def plate(self) -> Box:
        return Box.around(points_of(self.plate_outline))

    @property
    def column(self) -> Box:
        return Box.about((0, 0), self.base.section.depth, self.base.section.width)

    @property
    def pedestal(self) -> Box | None:
        base = self.base
        return self.concrete if base.pedestal_diameter or (base.pedestal_length and base.pedestal_width) else None

    @cached_property
    def concrete(self) -> Box:
        return Box.around(points_of(self.concrete_outline))

    @property
    def window(self) -> Box:
        """What the plan shows."""
        size = max(self.plate.length, self.plate.width)
        if self.pedestal is None:
            return self.plate.grown(0.2 * size)
        widest = (WIDEST_DETAIL if self.is_detail else WIDEST_VIEW) * size
        shown = self.pedestal.within(Box.about(self.plate.centre, widest, widest))
        if self.is_detail and shown != self.pedestal:
            return self.pedestal.within(self.plate.grown((BROKEN_DETAIL - 1) / 2 * size))
        return shown

    @property
    def anchors(self) -> list[tuple[Point, bool]]:
        """Each anchor, and whether it is in tension."""
        if self.base.anchor is None:
            return []
        tensions = self.sketch.tensions or (0.0,) * len(self.details.anchors)
        return [(point, tension > 0) for point, tension in zip(self.details.anchors, tensions, strict=True)]

    @property
    def lugs(self) -> list[Box]:
        base = self.base
        if not (base.lug_width and base.lug_thickness and base.lug_depth):
            return []
        facing = Box.about((0, 0), base.lug_thickness, base.lug_width)
        return [Box.about((0, 0), base.lug_width, base.lug_thickness), facing][base.lug_shape != "cross" :]

    @cached_property
    def stiffeners(self) -> tuple[Segment, ...]:
        return stiffener_segments(Calc(), self.base, plate_of(self.base), self.details.anchors)

    @property
    def underside(self) -> float:
        """The plate's height above the concrete."""
        return self.base.stand_off or self.details.grout

    @property
    def plate_top(self) -> float:
        return self.underside + self.base.plate_thickness
