"""One anchor seen from the side, with its nuts, washers and head. Heights are from the top of the concrete."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..building.rods import embedded_length, foot_depth, hook_length, least_projection
from ..core.calc.working import Point
from ..core.catalogue.anchors import embedded_nut_flats, head_of
from ..core.catalogue.products import data_for
from ..core.model.parts import AnchorSize
from ..core.model.products import ProductData
from .outlines import Box, arc_points
from .subject import Subject


class Piece(NamedTuple):
    """Something on the rod."""

    name: str
    width: float
    bottom: float
    height: float

    @property
    def top(self) -> float:
        return self.bottom + self.height

    @property
    def box(self) -> Box:
        return Box(-self.width / 2, self.bottom, self.width / 2, self.top)


@dataclass(frozen=True)
class Anchor:
    subject: Subject
    size: AnchorSize

    @classmethod
    def of(cls, subject: Subject) -> "Anchor | None":
        return cls(subject, subject.base.anchor) if subject.base.anchor and subject.anchors else None

    @property
    def tested(self) -> ProductData | None:
        """The figures of a post-installed anchor, if its product has any for this base."""
        data = data_for(self.subject.base)
        return data if isinstance(data, ProductData) else None

    @property
    def drilled(self) -> Box | None:
        """The hole of a post-installed anchor. Without a size it is drawn a little wider than the rod."""
        if not (self.subject.base.anchor_product and self.subject.base.embedment):
            return None
        half = max((self.tested and self.tested.drill) or 0.0, 1.15 * self.size.diameter) / 2
        return Box(-half, self.foot, half, 0.0)

    @property
    def embedded(self) -> float:
        base = self.subject.base
        return base.embedment or 0.2 * base.plate_length

    @cached_property
    def projection(self) -> float:
        base, ordered = self.subject.base, self.subject.rod_length
        return ordered - embedded_length(base) if ordered else least_projection(base)

    @property
    def foot(self) -> float:
        base = self.subject.base
        return -foot_depth(base, self.embedded) if base.embedment or base.anchor_product else -self.embedded

    @property
    def is_hooked(self) -> bool:
        return bool(self.hook and self.subject.base.embedment)

    @property
    def hook(self) -> float:
        return hook_length(self.subject.base)

    @property
    def above(self) -> list[Piece]:
        """From the concrete up."""
        subject, details, size = self.subject, self.subject.details, self.size
        washer = Piece("washer", details.washer, subject.plate_top, details.washer_thickness)
        pieces = [washer, Piece("nut", size.nut_flats, washer.top, size.nut_height)]
        if gap := subject.base.stand_off:
            thickness = min(washer.height, gap / 3)
            height = min(size.nut_height, gap - thickness)
            pieces[:0] = [
                Piece("levelling nut", size.nut_flats, gap - thickness - height, height),
                washer._replace(name="lower washer", bottom=gap - thickness, height=thickness),
            ]
        return pieces

    @property
    def head(self) -> list[Piece]:
        """From the bearing face down."""
        base, size, face = self.subject.base, self.size, -self.embedded
        if not base.embedment or base.anchor_head == "hook" or base.anchor_product:
            return []
        width, thickness = base.head_size or size.diameter, base.head_thickness or size.diameter / 2
        if base.anchor_head == "round":
            return [Piece("head", width, face - thickness, thickness)]
        nut = Piece("embedded nut", embedded_nut_flats(base, size), face - size.nut_height, size.nut_height)
        if base.anchor_head == "plate":
            return [Piece("plate", width, face - thickness, thickness), nut._replace(bottom=nut.bottom - thickness)]
        return [nut._replace(width=base.head_size or nut.width)]

    @property
    def head_text(self) -> str:
        base, size = self.subject.base, self.subject.size
        if self.is_hooked:
            return f"Hook {size(self.hook)}"
        if base.anchor_product and base.embedment:
            tested = self.tested
            drill = f"Drill Ø{size(tested.drill)}" if tested and tested.drill else "Drill as the maker says"
            return f"{drill}; anchor set {size(-self.foot)} deep"
        if not self.head:
            return "Embedment not given"
        first = self.head[0]
        if base.anchor_head == "plate":
            return f"Plate {size(first.width, first.width, first.height)} and nut"
        if base.anchor_head == "round":
            return f"Round head Ø{size(first.width)}" + f" x {size(first.height)}" * bool(base.head_thickness)
        return head_of(base).capitalize() + f", {size(first.width)} across flats" * bool(base.head_size)

    @property
    def name(self) -> str:
        name, grade = self.size.name, self.subject.base.anchor_grade
        name = "Ø" + name.replace(" in", '"') if name.endswith(" in") else name
        product = self.subject.base.anchor_product
        return " ".join(filter(None, (name, grade.name if grade else "", product.name[:60] if product else "")))

    def outlines(self, inwards: float = 1) -> list[Sequence[Point]]:
        """The pieces and the lengths of rod between them, none over another. A hook points `inwards`."""
        half, level = self.size.diameter / 2, self.projection
        outlines: list[Sequence[Point]] = []
        for piece in (*reversed(self.above), *self.head):
            outlines += [Box(-half, piece.top, half, level).corners] * (level - piece.top > 1e-6)
            outlines.append(piece.box.corners)
            level = piece.bottom
        if self.is_hooked:
            face, tip = -self.embedded, half + self.hook
            heel = arc_points((half, face), 2 * half, 180, 270)[::5]
            bent = [(-half, level), *heel, (tip, self.foot), (tip, face), (half, face), (half, level)]
            outlines.append([(math.copysign(1, inwards) * x, y) for x, y in bent])
        elif level - self.foot > 1e-6:
            outlines.append(Box(-half, self.foot, half, level).corners)
        return outlines
