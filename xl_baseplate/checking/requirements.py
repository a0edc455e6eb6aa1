"""What is left blank for the engineer to specify: sized for the worst load, then checked as if it were typed."""

import math
from collections.abc import Iterable
from dataclasses import replace

from ..core.calc.steps import Basis, Calc, Need, NotChecked, Ratings
from ..core.model.base import Base
from ..core.model.findings import Requirement
from ..core.units import KSI, LENGTH, MM, STRESS, System
from ..limit_states.weld_ledge import LARGEST_FILLET

WELDS = {
    "weld": Need("Specify a column weld of at least {} (the fillet's leg).", LENGTH, "weld"),
    "lug_weld": Need("Specify a lug weld of at least {} (the fillet's leg).", LENGTH, "lug_weld"),
}
GROUT = Need("Specify grout of at least {}.", STRESS, "grout_strength", (KSI / 10, 1.0))
BEARING_FINISH = Need(
    "Specify the column's end as finished to bear on the plate, or set finished_to_bear=no to size the weld for it."
)

_HOLD = ("weld", "stiffener_weld")  # the plate, in its analysis

_NO_FILLET = Basis(LENGTH, "practice", "No fillet is large enough.", "Use a larger column, or a butt weld.")


def size_weld(calc: Calc, name: str, ratings: Ratings) -> None:
    """A blank weld is rated with a leg of 1 mm, so that its ratio is the leg needed."""
    rating = ratings.get(name)
    if rating is None or isinstance(rating, NotChecked):
        return
    del ratings[name]
    ratings.need(WELDS[name], rating.ratio)
    if rating.ratio > LARGEST_FILLET:
        leg = calc.step("w_req", rating.ratio * MM, LENGTH, rating.basis.clause, "Leg needed")
        ratings[name] = calc.rate(leg, LARGEST_FILLET, _NO_FILLET)


def with_sized_welds(base: Base, requirements: Iterable[Requirement]) -> Base:
    """A flexible plate's forces change with the fillets that support it, so it is analysed with those it requires."""
    legs = [
        (each.field, min(each.value, LARGEST_FILLET)) for each in requirements if each.field in _HOLD and each.value
    ]
    return replace(base, sized_welds=tuple(legs)) if base.is_flexible else base


def requirement_of(need: Need, amount: float, units: System) -> Requirement:
    if step := need.step[units == "SI"]:
        amount = math.ceil(amount / step - 1e-9) * step
    if "{}" not in need.wording:
        return Requirement(need.wording, need.field)
    text = need.wording.replace("{}", need.quantity.as_size(_printable(amount, need.quantity.size(units)), units))
    return Requirement(text, need.field, amount, need.quantity)


def _printable(amount: float, unit: float) -> float:
    """Rounded up to the four figures that are printed, so that the printed figure is enough."""
    if not 0 < amount < math.inf:
        return amount
    last_digit = unit * min(1.0, 10.0 ** (math.floor(math.log10(amount / unit)) - 3))
    return math.ceil(amount / last_digit - 1e-6) * last_digit
