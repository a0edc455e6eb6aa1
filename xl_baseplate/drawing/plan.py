"""The plan: the plate's length runs across the page."""

import math
from itertools import pairwise

from ..core.calc.working import Point
from . import layers
from .annotation import Dimensions, Side
from .outlines import Box, Round, strip
from .subject import Subject
from .view import View

_COLUMN_SIDES: tuple[Side, ...] = ("top", "right")
_STACKED_SIDES: tuple[Side, ...] = ("bottom", "left")
SECTION_MARK = 17.0  # points beside the plan of a detail


def draw_plan(view: View, subject: Subject) -> None:
    _concrete(view, subject)
    view.hatch(layers.PLATE, subject.plate_outline)
    for polygon in subject.sketch.bearing:
        view.hatch(layers.BEARING, polygon)
    view.outline(layers.PLATE, subject.plate_outline)
    _column(view, subject)
    for stiffener in subject.stiffeners:
        view.solid(layers.STIFFENER, strip(stiffener.start, stiffener.end, stiffener.thickness))
    for lug in subject.lugs:
        view.outline(layers.HIDDEN, lug.corners)
    _anchors(view, subject)
    reach, (x, y) = subject.plate.grown(3.5 * view.scale), subject.column.centre
    view.line(layers.CENTRE, (reach.x0, y), (reach.x1, y))
    view.line(layers.CENTRE, (x, reach.y0), (x, reach.y1))
    (_setting_out if subject.is_detail else _dimensions)(view, subject)


def _concrete(view: View, subject: Subject) -> None:
    view.hatch(layers.CONCRETE, view.shown(subject.concrete_outline))
    for polygon in subject.sketch.breakout:
        view.broken_outline(layers.BREAKOUT, polygon, breaks=False)
    for polygon in subject.sketch.breakout:
        view.hatch(layers.BREAKOUT, view.shown(polygon))
    view.broken_outline(layers.CONCRETE, subject.concrete_outline)


def _column(view: View, subject: Subject) -> None:
    section, column, layer = subject.base.section, subject.column, layers.COLUMN
    (x, y), wall = column.centre, section.flange
    if section.shape == "I":
        inner = column.x1 - wall
        quarter = [(inner, y + section.web / 2), (inner, column.y1), (column.x1, column.y1)]
        half = [*quarter, *((along, 2 * y - across) for along, across in reversed(quarter))]
        view.solid(layer, [*half, *((2 * x - along, across) for along, across in reversed(half))])
    elif section.shape == "CHS":
        faces = Round((x, y), section.depth), Round((x, y), section.depth - 2 * wall)
        view.hatch(layer, *faces)
        for face in faces:
            view.outline(layer, face)
    else:
        view.hatch(layer, *(view.rounded(layer, column.grown(-inset), section.radius - inset) for inset in (0, wall)))


def _anchors(view: View, subject: Subject) -> None:
    base, details = subject.base, subject.details
    if base.anchor is None:
        return
    if base.bolt_circle:
        view.outline(layers.SETTING_OUT, Round(subject.plate.centre, base.bolt_circle))
    for point, in_tension in subject.anchors:
        square = Box.about(point, details.washer, details.washer).corners
        view.outline(layers.WASHER, Round(point, details.washer) if details.round_washer else square)
        view.solid(layers.HOLE, Round(point, details.hole))
        view.solid(layers.TENSION if in_tension else layers.ANCHOR, Round(point, base.anchor.diameter))


def anchor_rows(subject: Subject, side: Side) -> list[Point]:
    """In each row of anchors, the one nearest to that side."""
    upright, way = side in ("left", "right"), 1 if side in _COLUMN_SIDES else -1
    points = sorted((point for point, _ in subject.anchors), key=lambda point: way * point[not upright])
    rows = {round(point[upright], 6): point for point in points}
    return [rows[station] for station in sorted(rows)]


def ends(box: Box, side: Side, *, is_round: bool = False) -> tuple[Point, Point]:
    """Where a dimension on that side takes hold of an outline."""
    if is_round:
        x, y = box.centre
        return ((x, box.y0), (x, box.y1)) if side in ("left", "right") else ((box.x0, y), (box.x1, y))
    first, second = {"bottom": (0, 1), "right": (1, 2), "top": (2, 3), "left": (3, 0)}[side]
    return box.corners[first], box.corners[second]


def _anchor_marks(subject: Subject, side: Side) -> list[Point]:
    """Of even rows or a circle, the outer two say enough."""
    marks, upright = anchor_rows(subject, side), side == "left"
    pitches = {round(second[upright] - first[upright], 3) for first, second in pairwise(marks)}
    return marks if len(pitches) > 1 and not subject.base.bolt_circle else [marks[0], marks[-1]]


def _dimensions(view: View, subject: Subject) -> None:
    def concrete_ends(side: Side) -> tuple[Point, ...]:
        return ends(subject.pedestal, side) if subject.pedestal else ()

    for axis, side in enumerate(_COLUMN_SIDES):
        off_centre = abs(subject.column.centre[axis] - subject.plate.centre[axis]) > 1e-6
        marks = *ends(subject.column, side), *(ends(subject.plate, side) if off_centre else ())
        Dimensions(view, side, subject.size).chain(*marks)
    for side in _STACKED_SIDES:
        dimensions, plate = Dimensions(view, side, subject.size), ends(subject.plate, side)
        if subject.anchors:
            dimensions.chain(*_anchor_marks(subject, side), *(concrete_ends(side) or plate))
        off_centre = math.dist(subject.concrete.centre, subject.plate.centre) > 1e-6
        dimensions.chain(*plate, *(concrete_ends(side) if off_centre else ()))
        dimensions.chain(*concrete_ends(side))


def dimension_plate(view: View, subject: Subject, side: Side, *, skip: float = 0) -> Dimensions:
    """Its holes and its size. A circle is dimensioned once."""
    base, dimensions = subject.base, Dimensions(view, side, subject.size, skip=skip)
    is_round = base.plate_diameter is not None
    plate = ends(subject.plate, side, is_round=is_round)
    if subject.anchors and not base.bolt_circle:
        dimensions.chain(*anchor_rows(subject, side), *plate)
    elif subject.anchors and base.bolt_circle and side == "bottom":
        circle = Box.about(subject.plate.centre, base.bolt_circle, base.bolt_circle)
        dimensions.chain(*ends(circle, side, is_round=True), prefix="Ø")
    if side == "bottom" or not is_round:
        dimensions.chain(*plate, prefix="Ø" * is_round)
    return dimensions


def _setting_out(view: View, subject: Subject) -> None:
    """The plate on two sides; on the others the anchors and the concrete's edges, from the column's axis."""
    base, window = subject.base, view.window.grown(1e-6)
    is_round = base.pedestal_diameter is not None

    def edges(side: Side) -> list[Point]:
        upright = side in ("left", "right")
        found = ends(subject.pedestal, side, is_round=is_round) if subject.pedestal else ()
        return [point for point in found if window.nearest(point)[upright] == point[upright]]

    for side in _STACKED_SIDES:
        dimensions = dimension_plate(view, subject, side, skip=SECTION_MARK * (side == "left"))
        if len(edges(side)) == 2 and (side == "bottom" or not is_round):
            dimensions.chain(*edges(side), prefix="Ø" * is_round)
    for side in _COLUMN_SIDES:
        rows = anchor_rows(subject, side)
        plate = ends(subject.plate, side, is_round=base.plate_diameter is not None)
        held = (rows[0], rows[-1]) if rows and not base.bolt_circle else plate
        axis = (0.0, subject.plate.y1) if side == "top" else (subject.plate.x1, 0.0)
        dimensions = Dimensions(view, side, subject.size, skip=SECTION_MARK if side == "right" else 3)
        dimensions.chain(*edges(side), *held, axis)
