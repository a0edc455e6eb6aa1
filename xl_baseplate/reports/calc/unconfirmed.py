"""Every rule that no source confirms. The PDF names those that a job used, and the manual's page lists them all."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...codes.earthquake import EARTHQUAKE_RULES
from ...core.catalogue.annexes import ANNEXES, FACTORS
from ...core.model.results import CHECK_TITLES
from ...standards.as4100_2020 import THIN_WALL
from .case import Case

_NOT_THE_STANDARDS = re.compile("extended|borrowed|own rule")


class Rule(NamedTuple):
    codes: str
    checks: str  # any of which uses it; none, if it belongs to no check
    text: str
    applies: Callable[[Case], object] = lambda case: True


def _given(*names: str) -> Callable[[Case], bool]:
    return lambda case: any(getattr(case.base, name) for name in names)


def _shaped(*shapes: str) -> Callable[[Case], bool]:
    return lambda case: case.base.section.shape in shapes


def _is_rigid(case: Case) -> bool:
    return not case.base.is_flexible


def _is_cast_in(case: Case) -> bool:
    return not case.base.anchor_product


def _is_seismic(case: Case) -> object:
    return case.base.settings.seismic


def _is_combined(case: Case) -> bool:
    return case.member.combined is not None


def _has_moment(case: Case) -> bool:
    return _is_rigid(case) and any(load.moment_major or load.moment_minor for load in case.loads)


def _has_two_moments(case: Case) -> bool:
    return _is_rigid(case) and any(load.moment_major and load.moment_minor for load in case.loads)


def _has_an_annex(case: Case) -> bool:
    return case.base.settings.national_annex != "recommended"


def _of_earthquakes(code: str, recalled: str) -> Rule:
    return Rule(code, _RODS, f"For an earthquake: {recalled}.", _is_seismic)


_has_bars, _is_drilled = _given("tension_reinforcement", "shear_reinforcement"), _given("anchor_product")

ALL = "AISC AS CSA EN"
_CONES = "breakout_tension breakout_shear"
_CONCRETE = f"{_CONES} pullout blowout concrete_combined"
_LUG = "lug_bearing lug_breakout lug_steel"
_PLATE = "plate_compression plate_tension"
_RODS = "anchor_tension anchor_shear anchor_combined anchor_bending"
_STIFFENERS = "stiffener stiffener_weld stiffener_wall"
_SEEN_IN_ANNEXES = "; ".join(
    f"{name} {', '.join(FACTORS[factor] for factor in annex.seen)}"
    for name, annex in ANNEXES.items()
    if annex.seen and name != "recommended"
)
_USUAL_OVERSTRENGTHS = ", ".join(f"{rule.factor_name} = {rule.usual_factor:g}" for rule in EARTHQUAKE_RULES.values())
_RO = EARTHQUAKE_RULES["CSA"].values_of_ro

# fmt: off
FROM_MEMORY = (
    Rule("AISC", "bearing", "The pedestal's depth limits A2, at a slope of 2 across to 1 down.",
         _given("pedestal_depth")),
    Rule("AISC", "anchor_shear", "Fnv is 0.563 Fu with threads excluded.",
         lambda case: not case.base.settings.threads_in_shear_plane),
    Rule("AISC", "plate_holes", "Bearing at a hole is 2.4 d t Fu, and tear-out 1.2 lc t Fu."),
    Rule("AISC", "weld web_weld", "A fillet gains 1 + 0.5 sin^1.5 θ with the angle of its load. Compression passes by "
         "contact if the end is finished to bear."),
    Rule("AISC", _CONES, "Anchor reinforcement counts to 80 ksi. Its hooks take ψc = f'c / 15000 + 0.6, λ = 0.75 in "
         "any lightweight concrete, and 1 for ψe, ψr and ψo.", _has_bars),
    Rule("AISC", _LUG, "A lug needs four anchors, and vent holes."),
    Rule("AISC CSA", "detailing", "The holes that a plain washer may cover, after the note to the AISC Manual's Table "
         "14-2.", _given("washer_thickness")),
    Rule("AISC", f"{_RODS} {_LUG}", "For an earthquake: the form of the ductile test, that the 0.75 holds under it "
         "too, and that a lug needs no route of 17.10.6.3.", _is_seismic),

    Rule("AS", "plate_compression", "All of the plate formulae in compression. a4 is least certain for hollow "
         "sections: 0.306 √(d b) for an RHS and D / (2√3) for a CHS.", _is_rigid),
    Rule("AS", "bearing", "A2 is similar to the plate and concentric with it.",
         _given("pedestal_length", "pedestal_diameter")),
    Rule("AS", _CONCRETE, "The cast-in constants of the cone, pull-out and blow-out, the edge failure's modifying "
         "factors, the cap of 60 MPa on f'c, and the clause numbers of AS 5216 sections 7 and 8."),
    Rule("AS", "anchor_shear anchor_bending", "AS 5216's lever arm rule and its k7 are EN 1992-4's. Sources differ "
         "on its steel in shear, which is the lower of 0.62 fuf on the core area and EN 1992-4's."),
    Rule("AS", "lug_bearing", "A shear key's bearing stress, after Ranzi and Kneen (2002)."),
    Rule("AS", "weld", "An SP fillet on an RHS under 3 mm thick takes φ = 0.7, as does every fillet of such a base.",
         lambda case: case.base.section.shape == "RHS" and case.base.section.flange < THIN_WALL),
    Rule("AS", "bond splitting", "The bond and splitting of post-installed anchors follow EN 1992-4.", _is_drilled),

    Rule("CSA", _RODS, "All of S16's rod rules: the factor, tension, shear, their interaction and bending."),
    Rule("CSA", _CONCRETE, "Annex D's constants for cast-in anchors: 10 and 3.9 in tension, 13.3 in blow-out, 0.58 "
         "and 3.75 in shear."),
    Rule("CSA", f"{_CONCRETE} {_RODS}", "Annex D's pull-out, its factors for cracking and eccentricity, R = 1.15, the "
         "grout pad's 0.8, the limits on futa, the interaction, the seismic 0.75, and D.9's spacing."),
    Rule("CSA", _CONES, "Anchor reinforcement: its factor, its 500 MPa limit, and a hook length of 100 db / √f'c at "
         "400 MPa.", _has_bars),
    Rule("CSA", "plate_compression", "The plate's cantilevers.", _is_rigid),
    Rule("CSA", "plate_holes weld detailing", "Bearing at holes, the least fillets, the hole sizes, and the plate's "
         "edge distances but for those of M20, M24, M30 and M36."),
    Rule("CSA", "bond", "All of the bond of adhesive anchors."),
    Rule("CSA", "breakout_tension", "The factors R of post-installed anchors in category 2, or in Condition A.",
         _is_drilled),
    Rule("CSA", "", f"The NBC's values of Ro, {min(_RO):g} to {max(_RO):g}, by which one typed for Rd Ro is caught.",
         _is_seismic),

    Rule("EN", "", "Each national annex's choice of fy and fu, and its partial factors, but for these, which were "
         f"seen in a secondary source: {_SEEN_IN_ANNEXES}.", _has_an_annex),
    Rule("EN", _RODS, "The UK and German annexes exclude classes 4.8, 5.8 and 6.8.",
         lambda case: ANNEXES[case.base.settings.national_annex].excluded_bolts),
    Rule("EN", "", "The UK annex's factors for combining loads.",
         lambda case: _is_combined(case) and case.base.settings.national_annex == "UK"),
    Rule("EN", _LUG, "The whole model of a shear nib (after Access Steel SN021), with its least depth of 60 mm."),
    Rule("EN", _PLATE, "The layout of EN 1993-1-8 Table 6.7, though its equations follow from statics, and the web's "
         "20% limit in columns over 600 mm deep.", _has_moment),
    Rule("EN", _CONES, "The caps of 60 MPa on fck and of 60 mm on d, and the least embedment of 40 mm."),
    Rule("AS EN", _CONES, "The interaction's exponent of 2/3 applies to anchor reinforcement, and lapping the tension "
         "bars spares the check of a second cone at their ends.", _has_bars),
    Rule("AS EN", "bond splitting", "ψ0,sus = 0.6 for an adhesive, and the cap on ψh,sp.", _is_drilled),
    Rule("AS EN", "breakout_tension", "In an earthquake an undercut anchor counts as headed only with a headed "
         "anchor's k1.", lambda case: _is_seismic(case) and _is_drilled(case)),

    *(_of_earthquakes(code, rule.recalled) for code, rule in EARTHQUAKE_RULES.items() if rule.recalled),
    Rule("AISC CSA", "breakout_tension pryout", "The lightweight factors of post-installed anchors.",
         lambda case: _is_drilled(case) and case.base.settings.lightweight_factor < 1),
    Rule(ALL, "", f"The greatest ordinary overstrengths, which are tried if none is given: {_USUAL_OVERSTRENGTHS}.",
         lambda case: _is_seismic(case) and _is_combined(case) and case.base.settings.overstrength is None),
    Rule(ALL, "breakout_shear", "Hilti's factors on edge breakout under a lever arm. The one for grout reproduces a "
         "PROFIS report's 0.903, and the one for a stand-off is untested.",
         lambda case: case.base.stand_off or case.base.code in ("AS", "EN")),
    Rule(ALL, _STIFFENERS, "Salmon's plastic strength of a stiffener, and the rules for a pipe's wall beside one."),
    Rule(ALL, "", "The load factors for earth, fluid, rain and temperature, and ASCE 7-16's for ASD with earthquake.",
         _is_combined),
    Rule(ALL, "", "The figures of grades, threads, nuts and concrete classes, but for A36, A572-50, F1554, the AS/NZS "
         "grades, S235 to S355 in Table 3.1, the property classes and stress areas to M39. Other programs' and "
         "countries' names for them, and for sections."),
    Rule(ALL, "", "The weld symbols of the drawings, which follow common practice.", lambda case: False),
)

UNTESTED = (
    Rule(ALL, "blowout", "Side-face blow-out."),
    Rule("AISC", "plate_compression", "The 0.8 D cantilever of a round tube.", _shaped("CHS")),
    Rule("EN", "bearing", "The effective area of an RHS.", _shaped("RHS")),
    Rule("AS EN", _CONES, "Anchor reinforcement, but for one maker's table of stirrups in tension. The links' lever "
         "arm and their factor of 0.5 come from the standard's forerunner, CEN/TS 1992-4.", _has_bars),
    Rule("AS EN", "bond splitting", "The bond and splitting of post-installed anchors, which are compared only with "
         "another developer's hand calculations.", _is_drilled),
    Rule("AS EN", _RODS, "The earthquake factors for the gap, the cone, pull-out, the edge and steel, which were seen "
         "in a program for Annex C's forerunner, EOTA TR 045.", _is_seismic),
    Rule(ALL, "", "The load factors and combinations of each standard.", _is_combined),
)

OWN = (
    Rule(ALL, _PLATE, "The plate is also rated on straight yield lines.", _is_rigid),
    Rule(ALL, "bearing", "The forces under two moments at once, by statics.", _has_two_moments),
    Rule(ALL, "column", "The check of the column at the plate."),
    Rule(ALL, "breakout_tension", "The guard's estimate of a real plate's pull on the anchors.",
         lambda case: _is_rigid(case) and case.base.settings.plate_model == "auto"),
    Rule(ALL, _PLATE, "The flexible plate's model, and its criterion of strength.", _given("is_flexible")),
    Rule(ALL, _STIFFENERS, "The checks of stiffeners."),
    Rule(ALL, "breakout_tension", "The cone of part of a group, of a group with slack anchors, and near three edges."),
    Rule(ALL, "blowout", "Blow-out under unequal tension, in a narrow member and along a long row."),
    Rule(ALL, f"{_CONES} blowout", "Breakout and blow-out in a round pier.", _given("pedestal_diameter")),
    Rule(ALL, "plate_holes", "The strength of a washer over a large hole, and of its welds."),
    Rule(ALL, _RODS, "On a stand-off a rod bends from half a diameter below the surface, may not yield if it is "
         "pushed, and keeps the code's rules for the concrete. Punching under pushed rods takes ACI's strength of "
         "plain concrete.", _given("stand_off")),
    Rule(ALL, "weld", "The strength of a weld that has no room on some side of the column.",
         lambda case: "projects only" in " ".join((case.result.checks["weld"].note, *case.result.assumptions))),
    Rule(ALL, "lug_steel", "The bending of a cross-shaped lug.", lambda case: case.base.lug_shape == "cross"),
    Rule("AISC AS CSA", "anchor_shear anchor_bending", "Rods in shear bend through grout over 50 mm (2 in) thick."),
    Rule("AISC CSA", "pullout", "An anchor plate bears only to its own thickness beyond the nut, and does not enlarge "
         "the cone.", lambda case: case.base.anchor_head == "plate"),
    Rule("AISC CSA", _PLATE, "A tube under moment follows the I section's method, and the plate inside it spans as a "
         "slab, or carries a band of bearing beside the wall.",
         lambda case: _is_rigid(case) and case.base.section.shape != "I"),
    Rule("AS CSA EN", "lug_breakout", "A lug's breakout is borrowed from ACI 318-19 17.11.3."),
    Rule("AS CSA", "bearing", "The block under moment is borrowed from AISC Design Guide 1.", _has_moment),
    Rule("AS EN", "splitting", "Splitting of cast-in anchors, for which a maker would give the data.", _is_cast_in),
    Rule("AS EN", _CONES, "The method is also used for groups of more than nine anchors, and for more than four near "
         "an edge in holes with clearance."),

    Rule("AISC", "friction", "Friction's safety factors are 1.5 / φ.",
         lambda case: case.base.settings.design_method == "ASD"),
    Rule("AISC", "plate_holes", "A rod that Table 14-2 does not list takes the allowances of the next larger row, or "
         "of the last."),

    Rule("AS", _CONCRETE, "AS 5216 excludes cast-in anchors. It is extended to them, and to narrow members and "
         "anchor reinforcement, as under EN 1992-4.", _is_cast_in),
    Rule("AS", "breakout_tension pullout", "A cogged bolt has the cone of a headless anchor (k = 7.7), and ACI "
         "318-19's pull-out of a hook.", lambda case: case.base.anchor_head == "hook"),
    Rule("AS", "anchor_shear", "Bolts in shear take ACI 318-19's 0.8 on grout. They must be 4 d apart, as EN 1992-4's "
         "edge formula assumes, where AS 4100 asks for 2.5 d."),
    Rule("AS", "anchor_bending", "A bolt that bends keeps AS 4100's tension capacity, so that a trace of shear "
         "changes nothing."),

    Rule("CSA", "plate_compression", "λn' and the cantilevers of tubes are borrowed from AISC.", _is_rigid),
    Rule("CSA", "friction lug_bearing plate_holes grout", "Friction's coefficient and factor, lug bearing, tear-out "
         "at holes, and the check of the grout."),
    Rule("CSA", "detailing", "Washer sizes follow Australian practice, and the plate's edge distances are those of "
         "bolts to a rolled edge.", _given("anchor")),

    Rule("EN", _PLATE, "Minor-axis and biaxial moment, moment on hollow sections, and the passage from axial load to "
         "Table 6.7.", _has_moment),
    Rule("EN", "plate_tension", "Table 6.6 is also used beyond the flange tips, turned through a right angle, and "
         "beside a box's wall. On four anchors, a round tube counts as a box inscribed in it.", _is_rigid),
    Rule("EN", "breakout_tension pullout", "The prying force on the concrete.", _is_rigid),
)
# fmt: on

KINDS = {
    "From memory": FROM_MEMORY,
    "From a secondary source, with no worked example": UNTESTED,
    "The program's own, or borrowed from another code": OWN,
}


def rules_used(case: Case, rules: tuple[Rule, ...]) -> Iterator[str]:
    rated = {name for name, check in case.result.checks.items() if check.status in ("pass", "fail")}
    for codes, checks, text, applies in rules:
        if case.base.code in codes.split() and (not checks or not rated.isdisjoint(checks.split())) and applies(case):
            yield text if " " in codes else f"{codes}: {text}"


def extended_rules(case: Case) -> Iterator[tuple[str, str]]:
    """Each check, with each clause of its working that is used beyond its scope or that no standard gives."""
    for shown in case.working.checks:
        for clause in (shown.check.clause, *(step.clause for step in shown.steps)):
            if _NOT_THE_STANDARDS.search(clause):
                yield CHECK_TITLES[shown.check.name], clause
