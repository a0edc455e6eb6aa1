"""Room for holes, washers and welds; spacing, cover and embedment."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from ..core.calc.steps import Basis, Rating
from ..core.geometry.layout import Layout
from ..core.geometry.steel import distance_to_column
from ..core.mechanics.spread import at_least_1_mm
from ..core.model.parts import AnchorSize
from ..core.model.results import LIMIT
from ..core.units import LENGTH, NUMBER, Quantity
from ..standards.citing import OWN_RULE
from .anchors.distances import least_inside, least_pitch
from .context import CheckContext
from .hardware import Hardware, Limit
from .hardware import Minimum as Minimum
from .post_installed import distances as drilled
from .post_installed.report import Report

_SNUG = 0.05  # a clash of less is the rounding of a weld that just fits


class _Rule(NamedTuple):
    subject: str
    limit: float
    given: float
    source: str
    remedy: str
    quantity: Quantity = LENGTH
    is_greatest: bool = False


def rate_detailing(context: CheckContext, further: list[Minimum], pulled: bool, sheared: bool) -> Rating | None:
    """Some rules are only for anchors that are `pulled` or `sheared` by some load."""
    calc = context.calc
    rules = [*_anchors(context, pulled, sheared), *(_Rule(*minimum) for minimum in further)]
    if not rules:
        return None
    ratios, broken = [], []
    for number, rule in enumerate(rules, 1):
        ratio = rule.given / rule.limit if rule.is_greatest else rule.limit / at_least_1_mm(rule.given)
        meaning = f"{rule.subject}: {'given over greatest' if rule.is_greatest else 'least over given'}"
        ratios.append(calc.step(f"r_{number}", ratio, NUMBER, rule.source, meaning))
        if calc.peek(ratio) > LIMIT:
            broken.append(rule)
    worst = calc.step("r_max", calc.largest(ratios), NUMBER, "", "The tightest requirement")
    clause = "; ".join(dict.fromkeys(rule.source for rule in broken)) or "each rule's own"
    return calc.rate(worst, 1.0, Basis(NUMBER, clause, " ".join(_fault(context, rule) for rule in broken)))


def _fault(context: CheckContext, rule: _Rule) -> str:
    given, limit = (context.text(size, rule.quantity) for size in (rule.given, rule.limit))
    needs = "may be at most" if rule.is_greatest else "needs"
    return f"{rule.subject} is {given} and {needs} {limit} ({rule.source}): {rule.remedy}."


def _anchors(context: CheckContext, pulled: bool, sheared: bool) -> Iterator[_Rule]:
    anchor, layout, usual = context.base.anchor, context.layout, context.details.usual
    if anchor is None or layout is None or usual is None:
        return
    yield from _count(context, len(layout.points), usual.four_anchors)
    yield from _in_the_plate(context, layout, usual)
    yield from _beside_the_lug(context, layout)
    yield from _holes(context, usual, pulled)
    yield from _spacing(context, layout, usual, pulled, sheared)
    if context.report:
        yield from _of_the_product(context, context.report, anchor)
    elif context.base.anchor_product is None:
        yield from _in_the_concrete(context, layout, anchor, usual)


def _of_the_product(context: CheckContext, report: Report, anchor: AnchorSize) -> Iterator[_Rule]:
    base, source = context.base, report.data.report
    yield from (_Rule(*minimum) for minimum in drilled.minimums(context, report, anchor.diameter))
    if report.data.is_bonded and base.embedment is not None:
        least, greatest = drilled.embedment_limits(report, anchor.diameter)
        yield _Rule("Embedment", least.value, base.embedment, least.source, "set the anchors deeper")
        remedy = "set the anchors less deep, or use larger ones"
        yield _Rule("Embedment", greatest.value, base.embedment, greatest.source, remedy, is_greatest=True)
    if not (report.data.is_bonded or base.welded_washers) and (largest := report.figure("hole_max")) is not None:
        remedy = "leave hole_diameter blank, or weld on washers that have such holes"
        yield _Rule("Hole diameter", largest, context.details.hole, source, remedy, is_greatest=True)


def _count(context: CheckContext, count: int, source: str) -> Iterator[_Rule]:
    if count >= 4:
        return
    if source and context.base.settings.four_anchors:
        remedy = "use four anchors, or set four_anchors=no for a light post or a column that is braced as it is erected"
        yield _Rule("Number of anchors", 4.0, float(count), source, remedy, NUMBER)
    else:
        context.advise("With fewer than four anchors, the column needs bracing while it is erected.")


def _greatest(context: CheckContext, *limits: Limit) -> Limit:
    governing = max(limits, key=lambda limit: context.calc.peek(limit.value))
    return Limit(context.calc.largest([limit.value for limit in limits]), governing.source)


def _in_the_plate(context: CheckContext, layout: Layout, usual: Hardware) -> Iterator[_Rule]:
    calc, base, details = context.calc, context.base, context.details
    edge = least_inside(calc, layout, context.geometry.plate)
    edge = calc.step("e_p", edge, LENGTH, "geometry", "Anchor to the plate's edge")
    by_hole = usual.holes_to_plate_edge._replace(value=usual.holes_to_plate_edge.value * details.hole)
    least, source = _greatest(context, usual.plate_edge, by_hole, Limit(details.washer / 2, "room for the washer"))
    smaller = ", or give a smaller washer_size" * (base.washer_size is None and details.is_oversized)
    yield _Rule("Anchor to plate edge", least, edge, source, f"enlarge the plate or move the anchors in{smaller}")

    points = (layout.points[index] for index in layout.corner)
    clear = calc.smallest([distance_to_column(calc, base.section, abs(x), abs(y)) for x, y in points])
    clear = calc.step("e_c", clear, LENGTH, "geometry", "Anchor to the column's steel")
    if clear < details.clearance <= clear + _SNUG:
        clear = details.clearance
    remedy = f"the hole or washer hits the column or its weld, so move the anchors{smaller}"
    yield _Rule("Anchor to column", details.clearance, clear, "geometry", remedy)
    if stiffeners := context.geometry.stiffeners:
        bare = [(calc.pinned(x), calc.pinned(y)) for x, y in layout.points]
        room = min(stiffener.distance_to(point) for stiffener in stiffeners for point in bare)
        room = calc.solved("e_s", room, LENGTH, "Anchor to the nearest stiffener")
        weld = details.least_weld if base.stiffener_weld is None else base.stiffener_weld
        remedy = "the washer hits a stiffener or its weld, so move the anchors or shorten the stiffeners"
        yield _Rule("Anchor to stiffener", calc.max(details.washer, details.hole) / 2 + weld, room, "geometry", remedy)
        if base.stiffeners == "radial" and len(stiffeners) > 1:
            apart = min(math.dist(first.start, second.start) for first, second in combinations(stiffeners, 2))
            apart = calc.solved("s_s", apart, LENGTH, "Between the stiffeners, at the pipe")
            remedy = "they or their welds overlap at the pipe, so use thinner stiffeners or fewer anchors"
            yield _Rule("Stiffener spacing", stiffeners[0].thickness + 2 * weld, apart, "geometry", remedy)
    if calc.peek(details.clearance) <= calc.peek(clear) * LIMIT < calc.peek(details.easy_clearance):
        context.advise(
            f"Tight tolerance: the anchors are {context.text(clear, LENGTH)} from the column, and a washer on an "
            f"anchor at the side of its hole needs {context.text(details.easy_clearance, LENGTH)}."
        )


def _beside_the_lug(context: CheckContext, layout: Layout) -> Iterator[_Rule]:
    """Whether or not it carries the shear. On a stand-off a washer lies under the plate too."""
    calc, base, details = context.calc, context.base, context.details
    if base.lug_width is None or base.lug_thickness is None:
        return
    plates = [(base.lug_thickness, base.lug_width), (base.lug_width, base.lug_thickness)]
    distances = [
        calc.hypot(calc.max(abs(x) - along / 2, 0.0), calc.max(abs(y) - across / 2, 0.0))
        for x, y in (layout.points[index] for index in layout.corner)
        for along, across in plates[: 1 + (base.lug_shape == "cross")]
    ]
    room = calc.step("e_sl", calc.smallest(distances), LENGTH, "geometry", "Anchor to the lug")
    weld = context.least_weld(base.lug_thickness, base.plate_thickness) if base.lug_weld is None else base.lug_weld
    part, size = ("hole", details.hole) if base.stand_off is None else ("lower washer", details.washer)
    remedy = f"the {part} hits the lug or its weld, so narrow the lug or move the anchors"
    yield _Rule("Anchor to lug", size / 2 + weld, room, "geometry", remedy)


def _holes(context: CheckContext, usual: Hardware, pulled: bool) -> Iterator[_Rule]:
    details = context.details
    if usual.largest_hole:
        largest, source = usual.largest_hole
        remedy = "reduce hole_diameter, or leave it blank"
        yield _Rule("Hole diameter", largest, details.hole, source, remedy, is_greatest=True)
    cover, source = usual.washer_cover if details.is_oversized else (1.25, OWN_RULE)
    yield _Rule("Washer size", cover * details.hole, details.washer, source, "use a washer that covers the hole")
    if details.is_oversized and (pulled or usual.largest_hole):
        plain = usual.plain_washer
        least, source = (
            plain.thickness if plain and details.hole <= plain.hole * LIMIT else usual.least_washer_thickness
        )
        remedy = "a thinner washer may pull through the oversized hole, so thicken it"
        yield _Rule("Washer thickness", least, details.washer_thickness, source, remedy)


def _spacing(context: CheckContext, layout: Layout, usual: Hardware, pulled: bool, sheared: bool) -> Iterator[_Rule]:
    calc, details = context.calc, context.details
    if (pitch := least_pitch(calc, layout)) is None:
        return
    pitch = calc.step("s_min", pitch, LENGTH, "geometry", "Least anchor spacing")
    limits = [Limit(calc.max(details.washer, details.head), "room for the washers and heads")]
    limits += [usual.pitch_in_tension] * pulled + [usual.pitch_in_shear] * sheared
    if context.base.settings.torqued and usual.torqued:
        limits.append(usual.torqued)
    least, source = _greatest(context, *limits)
    yield _Rule("Anchor spacing", least, pitch, source, "spread the anchors, or use fewer")


def depth_to_hold(context: CheckContext, anchor: AnchorSize, embedment: float) -> float:
    return embedment + anchor.nut_height + context.details.cover


def _in_the_concrete(context: CheckContext, layout: Layout, anchor: AnchorSize, usual: Hardware) -> Iterator[_Rule]:
    calc, base, details, concrete = context.calc, context.base, context.details, context.geometry.concrete
    if base.cover is None and (concrete is not None or base.pedestal_depth is not None):
        context.assume(f"The concrete cover is {context.text(details.cover, LENGTH)}.")
    if concrete is not None:
        edge = least_inside(calc, layout, concrete)
        edge = calc.step("c_min", edge, LENGTH, "geometry", "Anchor to the concrete's edge")
        torqued = [usual.torqued] if base.settings.torqued and usual.torqued else []
        least, source = _greatest(context, Limit(details.cover + details.head / 2, "cover"), *torqued)
        yield _Rule("Anchor to concrete edge", least, edge, source, "enlarge the pedestal")
    if base.embedment is not None and base.pedestal_depth is not None:
        needed = depth_to_hold(context, anchor, base.embedment)
        remedy = "the anchor, its head and their cover do not fit, so deepen the pedestal or shorten the anchors"
        yield _Rule("Pedestal depth", needed, base.pedestal_depth, "cover", remedy)
