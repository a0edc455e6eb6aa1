"""Why a base has no design, and what would give it one. Each remedy is named only after a design has passed with it."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from ..core.results import CHECK_TITLES, LIMIT
from ..core.units import LENGTH, STRESS
from .brief import Brief
from .designing import Attempt, design_for
from .settling import Trial
from .sizes import Sizes

_EFFORT = 0
_PLAN = ("pedestal_length", "pedestal_width")
_AMPLE_PLAN, _AMPLE_DEPTH = 4000.0, 2000.0
_LAST_RESORT = (
    "No larger pedestal, stronger concrete or freer choice of sizes was found to help. Add larger sizes to the stock, "
    "reduce the loads, or use a stiffened or embedded base, which is designed by other means."
)


def advice_for(brief: Brief, attempt: Attempt) -> str:
    remedies = [*_remedies(brief, attempt.closest)]
    helps = f"It can be designed {', or '.join(remedies)}." if remedies else _LAST_RESORT
    is_beyond_checks = attempt.closest is not None and attempt.closest.outcome.gaps and not remedies
    return f"No design was found. {_limit(brief, attempt.closest)}" + ("" if is_beyond_checks else f" {helps}")


def _limit(brief: Brief, closest: Trial | None) -> str:
    if closest is None:
        return "No plate and anchors fit round the column and on the concrete."
    outcome, sizes = closest.outcome, closest.sizes
    failing = sorted(((ratio, name) for name, ratio in outcome.ratios.items() if ratio > LIMIT), reverse=True)
    if outcome.gaps and not (failing and not outcome.balanced):
        name, reason = next(iter(outcome.gaps.items()))
        return f"{CHECK_TITLES[name]} cannot be checked: {reason}."
    units = brief.values[0]["units"]
    plate = " x ".join(LENGTH.text(size, units).split()[0] for size in sizes[:2])
    limits = " and ".join(f"{CHECK_TITLES[name].lower()} ({ratio:.2f})" for ratio, name in failing[:2]) or "detailing"
    return (
        f"The nearest, a {plate} x {LENGTH.text(sizes.plate_thickness, units)} plate with {sizes.anchor_count} "
        f"anchors of {sizes.anchor.name}, is limited by {limits}."
    )


def _remedies(brief: Brief, closest: Trial | None) -> Iterator[str]:
    hints = [closest.sizes] if closest else []
    if freed := _freed(brief, hints):
        yield freed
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
    return f"if {' and '.join(blank)} {'is' if len(blank) == 1 else 'are'} left blank"


def _pedestal(brief: Brief, hints: list[Sizes]) -> str:
    values, units = brief.values[0], brief.values[0]["units"]
    step = LENGTH.internal(2 if units == "US" else 50, units)
    plan = ("pedestal_diameter",) if "pedestal_diameter" in values else _PLAN

    def on(side: float, depth: float) -> Brief:
        sides = {name: max(side, values.get(name, 0.0)) for name in plan}
        return _changed(brief, **sides, pedestal_depth=max(depth, values.get("pedestal_depth", math.inf)))

    def least(most: float, start: float, changed: Callable[[float], Brief]) -> float:
        def works(count: int) -> bool:
            found = _design(changed(count * step), hints[-1:])
            hints.extend([found] if found else [])
            return found is not None

        counts = range(math.floor(start / step), math.ceil(most / step) + 1)
        return counts[bisect_left(counts, True, key=works, hi=len(counts) - 1)] * step

    side, depth = math.ceil(_AMPLE_PLAN / step) * step, 0.0
    if not (sizes := _design(on(side, depth), hints)):
        depth = math.ceil(_AMPLE_DEPTH / step) * step
        if values.get("pedestal_depth", math.inf) >= depth or not (sizes := _design(on(side, depth), hints)):
            return ""
    hints = [sizes]
    side = least(side, min(side, *(values.get(name, brief.section.depth) for name in plan)), lambda s: on(s, depth))
    if depth:
        depth = least(depth, values["pedestal_depth"], lambda deep: on(side, deep))
    found = on(side, depth).values[0]
    size = " x ".join(LENGTH.text(found[name], units) for name in plan) + (" across" if len(plan) == 1 else "")
    return f"on a pedestal {size}" + (f" and {LENGTH.text(depth, units)} deep" if depth else "")


def _changed(brief: Brief, **changes: Any) -> Brief:
    """None, or a length without end, is a blank."""

    def applied(values: Mapping[str, Any]) -> dict[str, Any]:
        blank = [name for name, value in changes.items() if value in (None, math.inf)]
        return {name: value for name, value in {**values, **changes}.items() if name not in blank}

    changed = Brief([*map(applied, brief.values)], brief.loads, brief.stock)
    changed.critical = [*brief.critical]
    return changed


def _design(brief: Brief, hints: list[Sizes]) -> Sizes | None:
    return design_for([brief], _EFFORT, hints=hints).sizes
