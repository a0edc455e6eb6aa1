"""The views of one type, each at a scale that a rule can read."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from ...core.calc.working import Point
from ...core.units import INCH, System, size_figures
from .. import layers
from ..anchor import Anchor
from ..annotation import Dimensions, Note, call_out
from ..callouts import notes_above, notes_below
from ..elevation import draw_elevation, elevation_window
from ..layers import INK
from ..lettering import BOLD, HEADING, LINE_PITCH, text_length, wrapped
from ..outlines import Box, Round, clipped
from ..plan import dimension_plate, draw_plan
from ..shapes import Drawing, Hatch, Line, Polygon, Shape, Text
from ..view import View
from ..weld_symbols import Weld, fillet_size
from .types import BaseType, is_washer_weld

POINT = INCH / 72  # the scale of a drawing at full size
_RATIOS = {
    "SI": (2, 5, 10, 15, 20, 25, 50, 100, 200, 500),
    "US": (2, 4, 8, 12, 16, 24, 32, 48, 96, 192, 384),
}
_CAPTION = 190.0  # points
_CUT_THROUGH = {
    layers.CONCRETE: layers.CONCRETE._replace(pattern="AR-CONC"),
    layers.GROUT: layers.GROUT._replace(pattern="AR-SAND"),
    layers.PLATE: layers.PLATE._replace(pattern="ANSI31"),
    layers.LUG: layers.LUG._replace(pattern="ANSI31"),
}
_SOLID = (layers.COLUMN, layers.WELD, layers.ANCHOR, layers.SECTION_MARK)

Draw = Callable[[BaseType, float], Drawing]


def scale_text(scale: float, units: System) -> str:
    ratio = round(scale / POINT)
    return f"1:{ratio}" if units == "SI" else f'{size_figures(12 / ratio * INCH, "US")}" = 1\'-0"'


def fitted(kind: BaseType, views: Sequence[Draw], room: Point, least: float = 2) -> list[Drawing]:
    """Side by side, at the largest scale at which they fit."""
    for ratio in (ratio for ratio in _RATIOS[kind.subject.base.units] if ratio >= least):
        drawings = [view(kind, ratio * POINT) for view in views]
        if sum(each.size[0] for each in drawings) <= room[0] and all(each.size[1] <= room[1] for each in drawings):
            break
    return drawings


def plan(kind: BaseType, scale: float) -> Drawing:
    view = View(kind.subject.window, scale)
    draw_plan(view, kind.subject)
    for edge, way in ((view.window.x0, -scale), (view.window.x1, scale)):
        end = edge + 10 * way
        view.line(layers.SECTION_MARK, (edge + 3 * way, 0), (end, 0), (end, 6 * scale))
        view.hatch(layers.SECTION_MARK, [(end - 2 * scale, 5 * scale), (end + 2 * scale, 5 * scale), (end, 11 * scale)])
        view.shapes.append(Text("A", (end, -6.5 * scale), layer=layers.SECTION_MARK, bold=True))
    return _titled(kind, _inked(view.shapes, cut=False), scale, "PLAN")


def section(kind: BaseType, scale: float) -> Drawing:
    subject = kind.subject
    window, plate = elevation_window(subject), subject.plate
    view = View(window, scale)
    draw_elevation(view, subject)
    column = f"Column {subject.base.section.name[:40]}" + " drawn; others as listed" * (len(kind.columns) > 1)
    beside = min(plate.x1 + subject.underside + 4 * scale, window.x1 + 4 * scale)
    call_out(view, notes_above(subject, window, column), beside, scale, math.inf)
    concrete = "Concrete as listed" * kind.concrete_varies
    call_out(view, notes_below(subject, window, concrete), window.x1, -math.inf, 0)
    return _titled(kind, _inked(view.shapes, cut=True), scale, "SECTION A-A")


def anchor_detail(kind: BaseType, scale: float) -> Drawing:
    subject, anchor = kind.subject, Anchor.of(kind.subject)
    assert anchor is not None
    base, details, rod = subject.base, subject.details, anchor.size.diameter
    outlines = anchor.outlines()
    reach = max(x for outline in outlines for x, _ in outline) + max(rod, 10 * scale)
    view = View(Box(-reach, anchor.foot - max(rod, 6 * scale), reach, anchor.projection), scale)
    for layer, bottom, top, gap in (
        (layers.CONCRETE, view.window.y0, 0.0, 0.0),
        (layers.GROUT, 0.0, 0.0 if base.stand_off else subject.underside, 0.0),
        (layers.PLATE, subject.underside, subject.plate_top, details.hole / 2),
    ):
        if gap:
            for part in (Box(-reach, bottom, -gap, top), Box(gap, bottom, reach, top)):
                view.hatch(_CUT_THROUGH[layer], part.corners)
                view.outline(layer, part.corners)
        elif top > bottom:
            band = Box(-reach, bottom, reach, top)
            steel = (clipped(outline, band) for outline in outlines)
            view.hatch(_CUT_THROUGH[layer], band.corners, *(each for each in steel if _has_area(each)))
            view.line(layer, (-reach, top), (reach, top))
    if anchor.drilled:
        view.outline(layers.HIDDEN, anchor.drilled.corners)
    for outline in outlines:
        view.outline(layers.ANCHOR._replace(colour=INK), outline)
    for piece in (*anchor.above, *anchor.head):
        for x in (-piece.width / 4, piece.width / 4) if "nut" in piece.name else ():
            view.line(layers.WASHER, (x, piece.bottom), (x, piece.top))
    view.line(layers.CENTRE, (0, anchor.foot - 3 * scale), (0, anchor.projection + 4 * scale))
    _dimension_anchor(view, anchor)
    call_out(view, _anchor_notes(kind, anchor), reach, -math.inf, math.inf)
    return _titled(kind, view.shapes, scale, "ANCHOR", f"{len(subject.anchors) * len(kind.members)} required")


def _has_area(points: Sequence[Point]) -> bool:
    return bool(points) and Box.around(points).width > 1e-6


def _dimension_anchor(view: View, anchor: Anchor) -> None:
    subject, side = anchor.subject, -anchor.size.diameter / 2
    dimensions, top, surface = Dimensions(view, "left", subject.size), (side, anchor.projection), (view.window.x0, 0.0)
    if not subject.base.embedment:
        dimensions.chain(top, surface)
        return
    dimensions.chain(top, surface, (side, -anchor.embedded))
    dimensions.chain(top, (side, anchor.foot))
    if anchor.is_hooked:
        Dimensions(view, "bottom", subject.size).chain((-side, -anchor.embedded), (anchor.hook - side, anchor.foot))


def _anchor_notes(kind: BaseType, anchor: Anchor) -> list[Note]:
    subject, size = anchor.subject, anchor.subject.size
    base, half, pieces = subject.base, anchor.size.diameter / 2, {piece.name: piece for piece in anchor.above}

    def on(name: str, text: str) -> Note:
        return Note((pieces[name].width / 2, pieces[name].bottom + pieces[name].height / 2), text)

    head = (
        anchor.head[0].box if anchor.head else Box(0, anchor.foot, half + anchor.hook * anchor.is_hooked, anchor.foot)
    )
    washer = pieces["washer"]
    embedment = f"\nEffective embedment {size(base.embedment)}" if base.embedment else ""
    notes = [
        Note((head.x1, head.centre[1]), anchor.head_text),
        Note((half, -anchor.embedded / 2), f"Anchor {anchor.name}{embedment}"),
        *([on("levelling nut", "Levelling nut and washer")] if base.stand_off else []),
        Note(
            (subject.details.hole / 2, subject.plate_top - base.plate_thickness / 2),
            f"Hole Ø{size(subject.details.hole)}",
        ),
        on("washer", f"Washer {subject.washer_size}"),
        on("nut", "Nut"),
        Note((half, anchor.projection), f"Projection {size(anchor.projection)} above concrete"),
    ]
    if base.welded_washers:
        needed = (each.value for each in kind.requirements if is_washer_weld(each))
        leg = next(needed, None) or subject.details.least_weld
        weld = Weld(fillet_size(base, kind.stocked(leg)), "", base.code == "EN", where="Two opposite sides")
        notes.insert(-3, Note((washer.width / 2, washer.bottom), weld))
    return notes


def plate_outline(kind: BaseType, scale: float) -> Drawing:
    subject = kind.subject
    view = View(subject.plate, scale)
    view.outline(layers.CUT, subject.plate_outline)
    for point, _ in subject.anchors:
        view.outline(layers.CUT, Round(point, subject.details.hole))
    if subject.anchors and subject.base.bolt_circle:
        view.outline(layers.CENTRE, Round(subject.plate.centre, subject.base.bolt_circle))
    for side in ("bottom", "left"):
        dimension_plate(view, subject, side, skip=3)
    holes = f"{len(subject.anchors)} holes Ø{subject.size(subject.details.hole)}" if subject.anchors else "No holes"
    holes += ", equally spaced" * bool(subject.anchors and subject.base.bolt_circle)
    plate = f"{subject.plate_size}, {subject.base.plate_grade.name}"
    return _titled(kind, view.shapes, scale, "PLATE FOR CUTTING", plate, holes, f"{len(kind.members)} required")


def loose_plates(kind: BaseType, scale: float) -> Drawing:
    """The lug and each size of stiffener, one above another."""
    subject, base, shapes, level = kind.subject, kind.subject.base, list[Shape](), 0.0
    pieces: list[tuple[str, int, float, Sequence[Point]]] = []
    if base.lug_width and base.lug_depth and base.lug_thickness:
        height, wing = base.lug_depth + subject.underside, (base.lug_width - base.lug_thickness) / 2
        pieces.append(("Lug", 1, base.lug_thickness, Box(0, 0, base.lug_width, height).corners))
        pieces += [("Lug wing", 2, base.lug_thickness, Box(0, 0, wing, height).corners)] * (base.lug_shape == "cross")
    step = INCH / 16 if base.units == "US" else 1
    sizes = Counter(
        (int(each.length / step + 0.01) * step, each.height or 0, each.thickness) for each in subject.stiffeners
    )
    pieces += [("Stiffener", n, thick, [(0, 0), (length, 0), (0, high)]) for (length, high, thick), n in sizes.items()]
    for name, number, thickness, outline in pieces:
        box = Box.around(outline)
        view = View(box, scale, (0, level - box.width))
        view.outline(layers.CUT, outline)
        Dimensions(view, "bottom", subject.size).chain((0, 0), (box.x1, 0))
        Dimensions(view, "left", subject.size, skip=3).chain((0, 0), (0, box.y1))
        for index, line in enumerate((f"{name}, {subject.size(thickness)} thick", f"{number} to each base")):
            at = (box.x1 + 8 * scale, box.centre[1] + (0.5 - index) * LINE_PITCH * scale)
            view.shapes.append(Text(line, view.at(at), centred=False))
        shapes += view.shapes
        level -= box.width + 27 * scale
    title = " AND ".join(["LUG"] * bool(subject.lugs) + ["STIFFENERS"] * bool(sizes))
    return _titled(kind, shapes, scale, title, base.plate_grade.name)


def _inked(shapes: Sequence[Shape], *, cut: bool) -> list[Shape]:
    """The calc's tints become linework: thin steel is solid, and what a section cuts is hatched."""
    inked: list[Shape] = []
    for shape in shapes:
        if not isinstance(shape, Hatch) or shape.layer in _SOLID:
            inked.append(
                replace(shape, layer=shape.layer._replace(colour=INK, fill=INK)) if shape.layer in _SOLID else shape
            )
        elif cut and shape.layer in _CUT_THROUGH:
            inked.append(replace(shape, layer=_CUT_THROUGH[shape.layer]))
    lugs = [shape.points for shape in shapes if isinstance(shape, Polygon) and shape.layer == layers.LUG][:1]
    return [_without(shape, lugs) if shape.layer.pattern in ("AR-CONC", "AR-SAND") else shape for shape in inked]


def _without(shape: Shape, outlines: Sequence[Sequence[Point]]) -> Shape:
    assert isinstance(shape, Hatch)
    return replace(shape, holes=[clipped(outline, Box.around(shape.points)) for outline in outlines])


def _titled(kind: BaseType, shapes: Sequence[Shape], scale: float, title: str, *captions: str) -> Drawing:
    """A view that is copied to another drawing takes its name, its scale and its warning along."""
    units = kind.subject.base.units
    box = Drawing.around(shapes, scale, units).paper
    x, level, added = box.x0 + 2 * scale, box.y0 - 12 * scale, list[Shape]()
    lines = wrapped(f"{kind.name} {title}", _CAPTION / BOLD, HEADING)
    for line in lines:
        added.append(Text(line, (x, level), centred=False, size=HEADING, bold=True))
        level -= 1.2 * HEADING * scale
    length = max(text_length(line, HEADING) for line in lines) * BOLD
    added.append(Line(layers.TEXT, [(x, level + 5.5 * scale), (x + length * scale, level + 5.5 * scale)]))
    warning = [f"{kind.status}: NOT FOR CONSTRUCTION"] * (kind.status != "PASS")
    for caption in (*captions, f"Scale {scale_text(scale, units)}", *warning):
        layer = layers.NOT_PASSED if caption in warning else layers.TEXT
        for line in wrapped(caption, _CAPTION):
            added.append(Text(line, (x, level - scale), centred=False, layer=layer, bold=caption in warning))
            level -= LINE_PITCH * scale
    return Drawing.around([*shapes, *added], scale, units)
