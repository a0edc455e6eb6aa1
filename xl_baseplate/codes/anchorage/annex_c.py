"""What an earthquake takes from anchors under EN 1992-4 Annex C, and under AS 5216 Appendix F, which follows it."""

from dataclasses import replace

from ...core.calc.steps import NotChecked
from ...core.model.parts import AnchorSize
from ...core.model.results import LIMIT
from ...core.units import FORCE, LENGTH
from ...limit_states.anchors.steel import AnchorSteel
from ...limit_states.context import CheckContext
from ...standards import en1992_4_2018_seismic as annex
from ...standards.citing import Cite, as_written
from .en1992_4_steel import grout_gives_way

STANDING_OFF = NotChecked(
    "the rules for anchors in an earthquake do not cover a stand-off", "grout the plate, and take the shear on a lug"
)
_IN_SHEAR = ("anchor_shear", "breakout_shear", "pryout")


def reduction(context: CheckContext, check: str, cite: Cite, is_headed: bool = True) -> float:
    """αgap αeq for one check, or 1 if the load holds no earthquake."""
    base, clause = context.base, cite(annex.RESISTANCE)
    if not base.settings.seismic:
        return 1.0
    in_group = context.layout is None or len(context.layout.points) > 1
    if check in ("breakout_tension", "pryout"):
        factor = context.factor(None, "α_eq,c", annex.alpha_eq_cone(in_group, is_headed), clause, "Earthquake, cone")
    else:
        factor = context.factor(None, "α_eq", annex.alpha_eq(in_group), clause, "Factor for an earthquake")
    if check not in _IN_SHEAR:
        return factor
    if not base.gap_filled:
        context.assume("The gaps round the anchors are open, which halves their shear in an earthquake (gap_filled).")
    gap = annex.alpha_gap(base.gap_filled)
    if context.report and not base.gap_filled:
        gap = min(gap, context.report.data.alpha_gap or gap)
    return factor * context.factor(None, "α_gap", gap, clause, "Factor for the gap")


def shaken(context: CheckContext, anchor: AnchorSize, steel: AnchorSteel, cite: Cite = as_written) -> AnchorSteel:
    """The same steel, with less shear and a linear interaction if the load holds earthquake."""
    if not context.base.settings.seismic:
        return steel
    factor, clause = reduction(context, "anchor_shear", cite), cite(annex.RESISTANCE)
    rules = [
        replace(
            rule,
            shear=context.calc.step("V_Rd,eq", factor * rule.shear, FORCE, clause, "One anchor's shear, earthquake"),
            shear_clause=f"{rule.shear_clause}; {clause}",
            interaction=annex.linear,
            interaction_clause=cite(annex.INTERACTION),
        )
        for rule in steel.rules
    ]
    reduced = AnchorSteel(context, rules)
    reduced.no_tension, reduced.no_shear = steel.no_tension, _outside_scope(context, anchor) or steel.no_shear
    reduced.hole_bearing, reduced.punching, reduced.proviso = steel.hole_bearing, steel.punching, steel.proviso
    if bending := steel.bending:
        reduced.bending = lambda tension, shear: bending(tension, shear / factor)
    return reduced


def _outside_scope(context: CheckContext, anchor: AnchorSize) -> NotChecked | None:
    thickest = annex.THICKEST_GROUT * anchor.diameter
    if context.base.stand_off is not None:
        return STANDING_OFF
    if context.details.grout * LIMIT < thickest and not grout_gives_way(context, anchor):
        return None
    unwelded = " without welded_washers" * context.base.welded_washers  # which take a share beside the lug
    return NotChecked(
        "the rules for anchors in an earthquake do not cover shear across a bed of grout like this one",
        f"take the shear on a lug{unwelded}, which leaves any torsion to the anchors, or give a grout_thickness under "
        f"{context.text(thickest, LENGTH)} and a grout_strength of 30 MPa or more, and no weaker than the concrete",
    )
