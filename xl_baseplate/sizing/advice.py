"""Why a base has no design, and what would give it one. Each remedy is named only after a design has passed with it."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from ..core.catalogue import find_steel
from ..core.mapping import Mapper
from ..core.model.results import CHECK_TITLES, LIMIT
from ..core.units import LENGTH, STRESS, System, size_figures
from ..limit_states import hardware
from .brief import Brief
from .designing import Attempt, design_for
from .outcome import PLATE, Trial
from .sizes import Sizes
from .space import is_roomy
from .stock import REGIONS, region_of, rounded_up

_LIMIT = 50  # ratings for each question
_MOST_ADVISED = 8  # bases of a building; the others are only told what limits them
_STRONGER_PLATE = {"US": ("A572-50",), "AU": ("Grade 350",), "CA": ("350W",), "EU": ("S275", "S355", "S460")}
_STRETCH = 8  # diameters
_PLAN = ("pedestal_length", "pedestal_width")
_AMPLE_PLAN, _AMPLE_DEPTH, _NEAR_THE_BOTTOM = 4000.0, 2000.0, 200.0
_LAST_RESORT = (
    "No larger pedestal, stronger concrete or freer choice of sizes was found to help. Add larger sizes to the stock, "
    "reduce the loads, or use a stiffened or embedded base, which is designed by other means."
)
_IN_EXISTING = (
    "The concrete exists, so it was not enlarged. Use a stronger product with its own report, give an adhesive its "
    "sustained_fraction, take the shear on a lug in a pocket (shear_transfer=lug), or reduce the loads."
)


def advice_for_each(unsolved: Mapping[Brief, Attempt], mapper: Mapper) -> dict[Brief, str]:
    """Remedies take a second or so to prove, so of many bases the hardest have them."""
    ranked = sorted(unsolved, key=lambda brief: -brief.severity)
    hardest = [(brief.without_proofs(), unsolved[brief].closest) for brief in ranked[:_MOST_ADVISED]]
    advice = dict(zip(ranked, mapper(_advice_for_pair, hardest), strict=False))
    alone = "Design it on its own to have remedies tried."
    return {b: advice.get(b) or f"No design was found. {_limit(b, unsolved[b].closest)} {alone}" for b in ranked}


def _advice_for_pair(pair: tuple[Brief, Trial | None]) -> str:
    return advice_for(*pair)


def advice_for(brief: Brief, closest: Trial | None) -> str:
    remedies = [*_remedies(brief, closest)]
    text = f"No design was found. {_limit(brief, closest)}"
    if remedies:
        return f"{text} It can be designed {', or '.join(remedies)}."
    last = _IN_EXISTING if brief.values[0].get("anchor_product") else _LAST_RESORT
    return text if closest and closest.outcome.gaps and closest.outcome.balanced else f"{text} {last}"


def _limit(brief: Brief, closest: Trial | None) -> str:
    if closest is None:
        return "No plate and anchors fit round the column and on the concrete."
    outcome, sizes = closest.outcome, closest.sizes
    failing = sorted(((ratio, name) for name, ratio in outcome.ratios.items() if ratio > LIMIT), reverse=True)
    if outcome.gaps and not (failing and not outcome.balanced):
        name, reason = next(iter(outcome.gaps.items()))
        return f"{CHECK_TITLES[name]} cannot be checked: {reason}."
    units = brief.values[0]["units"]
    failing.sort(key=lambda each: outcome.balanced or each[1] != "bearing")
    limits = " and ".join(_rule(name, ratio, outcome.clauses.get(name, "")) for ratio, name in failing[:2])
    plate = " x ".join(size_figures(size, units) for size in sizes[:3])
    needs = ""
    if outcome.balanced and outcome.thickness > sizes.plate_thickness * LIMIT:
        needs = f"The plate needs a thickness of {LENGTH.text(_rounded(outcome.thickness, units), units)}."
    nearest = (
        f"The nearest, a {plate} {LENGTH.label(units)} plate with {sizes.anchor_count} anchors of {sizes.anchor.name}, "
        f"is limited by {limits or 'the room for its anchors beside the weld that it needs'}."
    )
    return " ".join(filter(None, (nearest, outcome.broken_rules, needs)))


def _rule(check: str, ratio: float, clause: str) -> str:
    """The rules of detailing are spelt out after it."""
    figure = f"{ratio:.2f}" if ratio < 100 else "over 99"
    return f"{CHECK_TITLES[check].lower()} ({figure}{f', {clause}' if clause and check != 'detailing' else ''})"


def _rounded(thickness: float, units: System) -> float:
    step = LENGTH.internal(0.01 if units == "US" else 0.1, units)
    return math.ceil(thickness / step) * step


def _stronger_plates(brief: Brief, closest: Trial) -> Iterator[str]:
    """In a higher grade, or in a thickness that the stock lacks."""
    values, hints = brief.values[0], [closest.sizes]
    units, region = values["units"], region_of(values["code"], values["units"])
    yields = values["plate_grade"].strengths(closest.sizes.plate_thickness)[0]
    for name in _STRONGER_PLATE[region]:
        grades = [find_steel(name, each["code"], each["settings"].national_annex) for each in brief.values]
        if grades[0].strengths(min(closest.sizes.plate_thickness, grades[0].thickest))[0] <= yields:
            continue
        stronger = [{**each, "plate_grade": grade} for each, grade in zip(brief.values, grades, strict=True)]
        if sizes := _design(Brief(stronger, brief.loads, brief.stock), hints):
            yield f"in {name} plate, {LENGTH.as_size(sizes.plate_thickness, units)} thick"
            break
    usual, stocked = REGIONS[region].plate_thicknesses, brief.stock.plate_thicknesses
    if "plate_thickness" not in brief.given and usual[-1] > stocked[-1]:
        thicker = replace(brief.stock, plate_thicknesses=(*stocked, *(size for size in usual if size > stocked[-1])))
        hints = [closest.sizes.but(plate_thickness=rounded_up(usual, closest.outcome.thickness))]
        if sizes := _design(Brief(brief.values, brief.loads, thicker), hints):
            yield f"with {LENGTH.as_size(sizes.plate_thickness, units)} plate added to the stock"


def _remedies(brief: Brief, closest: Trial | None) -> Iterator[str]:
    hints = [closest.sizes] if closest else []
    if freed := _freed(brief, hints):
        yield freed
    if closest and "ductility" in closest.outcome.shortfalls() and (stretch := _stretch(brief, hints)):
        yield stretch
        return
    plates = [*_stronger_plates(brief, closest)] if closest and closest.outcome.fails(*PLATE) else []
    yield from plates
    if brief.values[0].get("anchor_product") or (
        closest and {*closest.outcome.shortfalls()} <= {*PLATE} and (plates or freed)
    ):
        return
    if pedestal := _pedestal(brief, hints):
        yield pedestal
    elif not freed:
        values = brief.values[0]
        if values.get("shear_transfer", "auto") != "auto" and _design(_changed(brief, shear_transfer="auto"), hints):
            yield "with shear_transfer set to auto"
        elif values["fc"] < 50 and _design(_changed(brief, fc=_stronger(brief)), hints):
            yield f"in concrete of {STRESS.text(_stronger(brief), values['units'])}"
        elif brief.given and (pedestal := _pedestal(_changed(brief, **dict.fromkeys(brief.given)), hints)):
            yield f"{pedestal}, if the sizes that were given are left blank"


def _stretch(brief: Brief, hints: list[Sizes]) -> str:
    """The length that ductile rods need, where the code has that route."""
    values = brief.values[0]
    if any(each["code"] not in ("AISC", "CSA") for each in brief.values):
        return ""
    sizes = _design(_changed(brief, stretch_length=_STRETCH * brief.stock.anchors[-1].diameter), hints)
    step = LENGTH.internal(1 if values["units"] == "US" else 10, values["units"])
    length = hardware.rounded_up(_STRETCH * sizes.anchor.diameter, step) if sizes else 0.0
    if sizes and length > values.get("stretch_length", 0.0) and _changed(brief, stretch_length=length).confirms(sizes):
        return f"with ductile rods, given a stretch_length of {LENGTH.text(length, values['units'])}"
    return ""


def _stronger(brief: Brief) -> float:
    return STRESS.internal(8, "US") if brief.values[0]["units"] == "US" else 50.0


def _freed(brief: Brief, hints: list[Sizes]) -> str:
    """The fewest of the given sizes that stand in the way."""
    sizes = _design(_changed(brief, **dict.fromkeys(brief.given)), hints) if brief.given else None
    if sizes is None:
        return ""
    blank = [*brief.given]
    for name in brief.given:
        others = [other for other in blank if other != name]
        if others and (found := _design(_changed(brief, **dict.fromkeys(others)), [sizes])):
            blank, sizes = others, found
    units = brief.values[0]["units"]
    chosen = {
        "plate_thickness": LENGTH.as_size(sizes.plate_thickness, units),
        "anchor": sizes.anchor.name,
        "anchor_grade": f"grade {sizes.anchor_grade}",
    }
    gives = ", ".join(text for name, text in chosen.items() if name in blank)
    text = f"if {' and '.join(blank)} {'is' if len(blank) == 1 else 'are'} left blank"
    return text + f" (which gives {gives})" * bool(gives)


def _pedestal(brief: Brief, hints: list[Sizes]) -> str:
    values, units = brief.values[0], brief.values[0]["units"]
    step = LENGTH.internal(2 if units == "US" else 50, units)
    plan = ("pedestal_diameter",) if "pedestal_diameter" in values else _PLAN

    def on(side: float, depth: float) -> Brief:
        sides = {name: max(side, values.get(name, 0.0)) for name in plan}
        return _changed(brief, **sides, pedestal_depth=max(depth, values.get("pedestal_depth", math.inf)))

    def least(most: float, start: float, changed: Callable[[float], Brief]) -> float:
        def works(count: int) -> bool:
            found = _design(trial := changed(count * step), hints[-1:])
            is_sound = found is not None and (bool(brief.given) or is_roomy(trial, found))
            hints.extend([found] if found and is_sound else [])
            return is_sound

        counts = range(math.floor(start / step), math.ceil(most / step) + 1)
        return counts[bisect_left(counts, True, key=works, hi=len(counts) - 1)] * step

    side, given_depth = math.ceil(_AMPLE_PLAN / step) * step, values.get("pedestal_depth", math.inf)
    deeper = [math.ceil(_AMPLE_DEPTH / step) * step] * (given_depth < _AMPLE_DEPTH)
    is_shallow = bool(hints) and hints[0].embedment > given_depth - _NEAR_THE_BOTTOM
    for depth in [*deeper, 0.0] if is_shallow else [0.0, *deeper]:
        if sizes := _design(on(side, depth), hints):
            break
    else:
        return ""
    hints = [sizes]
    side = least(side, min(side, *(values.get(name, brief.section.depth) for name in plan)), lambda s: on(s, depth))
    if depth:
        depth = least(depth, given_depth, lambda deep: on(side, deep))
    found, sizes = on(side, depth).values[0], hints[-1]
    size = " x ".join(LENGTH.text(found[name], units) for name in plan) + (" across" if len(plan) == 1 else "")
    deep = f" and {LENGTH.text(depth, units)} deep" * (depth > given_depth)
    fittings = {
        "a lug": sizes.lug_width,
        "anchor reinforcement": sizes.tension_reinforcement or sizes.shear_reinforcement,
    }
    needs = " and ".join(name for name, size in fittings.items() if size)
    return f"on a pedestal {size}{deep}" + f", with {needs}" * bool(needs)


def _changed(brief: Brief, **changes: Any) -> Brief:
    """None, or a length without end, is a blank."""

    def applied(values: Mapping[str, Any]) -> dict[str, Any]:
        blank = [name for name, value in changes.items() if value in (None, math.inf)]
        return {name: value for name, value in {**values, **changes}.items() if name not in blank}

    changed = Brief([*map(applied, brief.values)], brief.loads, brief.stock)
    changed.critical, changed.target = [*brief.critical], brief.target
    return changed


def _design(brief: Brief, hints: list[Sizes]) -> Sizes | None:
    return design_for([brief], 0, hints=hints, limit=_LIMIT).sizes
