"""The sizes that a blank cell stands for."""

from ..core.model.results import LIMIT
from ..core.units import LENGTH
from .anchors.washers import blank_thickness
from .context import CheckContext
from .hardware import Details, rounded_up
from .post_installed.distances import least_edge, least_spacing
from .post_installed.existing import hardware_for

_BETWEEN_HEADS = 20.0  # so that concrete can pass between anchor plates


def details_for(context: CheckContext) -> Details:
    calc, base = context.calc, context.base
    usual_grout = 0.0 if base.stand_off is not None else context.usual(1, 25)
    grout = context.given(base.grout_thickness, "t_g", usual_grout, LENGTH, "Grout thickness, assumed")
    if base.grout_thickness is None and base.stand_off is None:
        context.assume(f"The grout is {context.text(grout, LENGTH)} thick.")
    gap = grout if base.stand_off is None else base.stand_off
    cover = context.given(base.cover, "c_cov", context.usual(2, 50), LENGTH, "Concrete cover, assumed")
    least_weld = context.least_weld(base.section.flange, base.plate_thickness)
    anchors = context.layout.points if context.layout else ()
    lug_depth = context.facts.least_lug_depth
    if base.anchor is None:
        return Details(
            grout=grout, gap=gap, cover=cover, least_weld=least_weld, anchors=anchors, least_lug_depth=lug_depth
        )

    diameter = base.anchor.diameter
    usual = context.facts.hardware(calc.pinned(diameter), base.welded_washers)
    if base.hole_diameter is not None and base.hole_diameter > usual.close_hole * LIMIT:
        usual = context.facts.hardware(calc.pinned(diameter), True)
    usual = hardware_for(context, usual, calc.pinned(diameter))
    hole = context.given(base.hole_diameter, "d_0", usual.hole, LENGTH, "Hole diameter, assumed")
    is_oversized, washer = hole > usual.close_hole * LIMIT, usual.washer
    if is_oversized and base.washer_size is None:
        washer = max(washer, rounded_up(usual.washer_cover.value * calc.peek(hole), 1.0))
    washer = context.given(base.washer_size, "b_w", washer, LENGTH, "Washer size, assumed")
    thickness = blank_thickness(context, base.anchor, hole, usual.washer_thickness)
    thickness = context.given(base.washer_thickness, "t_wa", thickness, LENGTH, "Washer thickness, assumed")
    statement = ""
    if any(size is None for size in (base.hole_diameter, base.washer_size, base.washer_thickness)):
        sizes = (context.text(size, LENGTH) for size in (hole, washer, thickness))
        context.assume(statement := "The holes are {}, under washers {} wide and {} thick.".format(*sizes))
    weld = least_weld if base.weld is None else base.weld
    if base.web_weld is not None and context.layout:
        corners = (context.layout.points[index] for index in context.layout.corner)
        if any(2 * abs(x) < base.section.depth for x, _ in corners):
            weld = calc.max(weld, base.web_weld)
    head = base.head_size if base.anchor_head != "hook" and base.head_size is not None else diameter
    torqued = usual.torqued.value if base.settings.torqued and usual.torqued else 0.0
    pitch, edge = usual.pitch_in_shear.value, calc.max(torqued, cover + head / 2) if torqued else cover + head / 2
    if report := context.report:
        pitch = calc.max(pitch, least_spacing(report, diameter, None).value)
        edge = calc.max(least_edge(report, diameter).value, edge if report.data.basis == "ESR" else 0.0)
    return Details(
        grout=grout,
        gap=gap,
        cover=cover,
        least_weld=least_weld,
        anchors=anchors,
        hole=hole,
        is_oversized=is_oversized,
        usual=usual,
        least_lug_depth=lug_depth,
        washer=washer,
        washer_thickness=thickness,
        round_washer=usual.round_washer and base.washer_size is None,
        head=head,
        plate_edge=calc.max(usual.plate_edge.value, washer / 2, usual.holes_to_plate_edge.value * hole),
        clearance=calc.max(washer, hole) / 2 + weld,
        easy_clearance=(washer + hole - diameter) / 2 + calc.max(weld, 9.525),
        spacing=calc.max(pitch, torqued, washer, head + _BETWEEN_HEADS),
        concrete_edge=edge,
        statement=statement,
    )
