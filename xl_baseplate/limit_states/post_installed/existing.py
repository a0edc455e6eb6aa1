"""A base whose anchors are drilled in. Its concrete exists, so a blank about it can never be a requirement."""

from dataclasses import replace
from typing import Any

from ...core.calc.steps import NotChecked
from ...core.catalogue.products import data_for
from ...core.errors import InputError
from ...core.model.parts import AnchorGrade, AnchorSize
from ...core.model.products import ProductData
from ...core.model.results import LIMIT
from ...core.units import LENGTH, STRESS
from ..context import CheckContext
from ..hardware import Hardware
from .report import REPORT, Report

NO_DEPTH = NotChecked("post-installed anchors need the depth of the existing concrete", "give pedestal_depth")
_NO_HEAD: dict[str, Any] = {"anchor_head": "nut", "head_size": None, "head_thickness": None}
_YIELD = 0.6  # of a tested anchor's tensile strength: as low as in stainless steel, since reports seldom give it
_DEFAULTS = (
    "The default bond stresses need a hammer-drilled hole, in concrete that is 21 days old and at least 50 °F (10 °C), "
    "and service that is {}. Category 3 is taken. A product's own report gives several times as much."
)
_SERVICE = {"outdoor": "no hotter than 175 °F (79 °C)", "indoor": "dry, and no hotter than 110 °F (43 °C)"}


def drill_in(context: CheckContext) -> None:
    """Gives the context its product's report, and the base as that product makes it."""
    base = context.base
    if base.anchor_product is None:
        if base.anchor_condition or base.sustained_fraction is not None:
            context.assume("anchor_condition and sustained_fraction have no effect on cast-in anchors.")
        return
    data = data_for(base)
    if base.anchor_head != "nut":
        context.assume("anchor_head has no effect on post-installed anchors.")
    if base.settings.anchor_steel == "steel":
        context.assume("A post-installed anchor's steel follows the anchorage standard, whatever anchor_steel says.")
    if isinstance(data, ProductData) and not data.is_bonded and base.reduced_diameter is not None:
        raise InputError("A mechanical anchor is used as it was tested. Clear reduced_diameter.", "reduced_diameter")
    bars = bool(base.settings.splitting_reinforcement)
    base = replace(
        base, **_NO_HEAD, settings=replace(base.settings, anchor_steel="anchorage", splitting_reinforcement=bars)
    )
    context.base = base
    if not isinstance(data, ProductData):
        assert base.anchor_product is not None
        context.advise(f"The anchors are post-installed: {base.anchor_product.callout}.")
        context.no_report = data
        return
    context.advise(f"The anchors are post-installed: {data.callout}.")
    if data.is_default:
        context.advise(_DEFAULTS.format(_SERVICE[data.condition]))
    is_standard_rod = base.anchor_grade is None and base.reduced_diameter is None and data.n_steel is not None
    is_tested = is_standard_rod or not data.is_bonded
    report = context.report = Report(context.calc, data, context.named, is_tested)
    assert base.anchor is not None
    embedment = report.figure("hef_min") if base.embedment is None and not data.is_bonded else base.embedment
    context.base = replace(base, embedment=embedment, anchor_grade=_grade(context, report, base.anchor))
    if base.stand_off is not None and not data.is_bonded:
        context.advise("A mechanical anchor is set by clamping the plate: on a stand-off, ask its maker.")


def _grade(context: CheckContext, report: Report, anchor: AnchorSize) -> AnchorGrade | None:
    """A tested anchor bends as would a threaded rod of its strength."""
    grade, data = context.base.anchor_grade, report.data
    if not report.is_tested:
        return replace(grade, ductile=False) if grade and data.ductile is False else grade
    if grade:
        context.assume(f"anchor_grade has no effect: the steel of {data.product} is as its report gives it.")
    if data.ductile is None and data.basis == "ESR":
        context.assume(f"The Products table does not call {data.product} ductile, so it is taken as brittle.")
    tension = report.needed("n_steel", "anchor_tension", "anchor_bending", stand_in=400 * anchor.stress_area)
    f_u = context.calc.step("f_ua", tension / anchor.stress_area, STRESS, REPORT, "Strength of an equivalent rod")
    return AnchorGrade(data.product, _YIELD * f_u, f_u, bool(data.ductile))


def hardware_for(context: CheckContext, usual: Hardware, diameter: float) -> Hardware:
    """Drilled anchors need no tolerance for setting out, so a blank hole is a close one under a plain washer."""
    if (report := context.report) is None:
        return usual
    largest, is_eta = report.data.hole_max, report.data.basis == "ETA"
    hole = usual.close_hole if largest is None else largest
    close = hole if is_eta else usual.close_hole
    if context.base.welded_washers or (context.base.hole_diameter or hole) > close * LIMIT:
        return usual._replace(close_hole=close, hole=usual.hole if context.base.welded_washers else hole)
    washer, step = max(2 * diameter, 1.25 * hole), context.usual(1 / 16, 1)
    thickness = max(context.usual(1 / 8, 3), step * round(diameter / 7 / step))
    return usual._replace(hole=hole, close_hole=close, washer=washer, washer_thickness=thickness, round_washer=True)


def outside_report(context: CheckContext) -> NotChecked | None:
    """Why the product's figures say nothing of this concrete."""
    base, report = context.base, context.report
    if report is None:
        return context.no_report
    data = report.data
    if base.fc * 1.002 < report.weakest:  # 2500 psi is printed as 17.2 MPa
        weakest = context.text(report.weakest, STRESS)
        return NotChecked(f"{data.product} is not tested in concrete under {weakest}", "use a product that is")
    for_cracks = any(figure is not None for figure in (data.k_cr, data.tau_cr, report.figure("pullout_cr")))
    if base.settings.cracked and not (for_cracks if data.cracked_ok is None else data.cracked_ok):
        return NotChecked(
            f"the Products table does not qualify {data.product} for cracked concrete (cracked_ok)",
            "use a product that is, or set cracked=no if the concrete stays uncracked in service",
        )
    if base.embedment is not None and data.is_bonded and base.anchor:
        least, greatest = embedment_range(report.data, context.calc.peek(base.anchor.diameter))
        if not least / LIMIT <= base.embedment <= greatest * LIMIT:
            span = f"{context.text(least, LENGTH)} to {context.text(greatest, LENGTH)}"
            return NotChecked("the embedment is outside the product's range", f"give one from {span}")
    return not_for_earthquake(context, report) if base.settings.seismic else None


def not_for_earthquake(context: CheckContext, report: Report) -> NotChecked | None:
    data, wanted = report.data, context.base.settings.seismic_category
    if data.basis == "ETA" and data.seismic_class not in (wanted, "C2"):
        return NotChecked(
            f"the Products table has no row of seismic_class {wanted} for {data.product} in {data.size}",
            "add one from its ETA, or use a product that has one",
        )
    if data.seismic_class == "none" or data.cracked_ok is False:
        return NotChecked(f"{data.product} is not qualified for earthquake", "use a product that is")
    return None


def embedment_range(data: ProductData, diameter: float) -> tuple[float, float]:
    """Of an adhesive. The method itself holds from 4 to 20 diameters, whatever the report says."""
    least = max(data.hef_min or 40.0, 4 * diameter)
    return least, min(data.hef_max or 20 * diameter, 20 * (data.diameter or diameter))
