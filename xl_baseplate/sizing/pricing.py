"""What a design costs. A detailer's preferences are in the price, so that one figure ranks every design."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..core.model.parts import Section
from ..core.units import STEEL_DENSITY
from .placing import PLAINLY_MORE
from .sizes import Sizes
from .stock import Stock

_BAR_LENGTH = 1000.0
_FAR_OUT = 3.0  # a plate this many times the size of its column has a cantilever as long as the column is deep
_SMALL_ANCHOR = 20.0  # a larger one's nuts, washer and hole cost more, in step with its diameter


class Pricing(NamedTuple):
    """The costs, with what they need to know of the column, its grout and its shear."""

    stock: Stock
    section: Section
    perimeter: float
    grout: float
    # Each is 1 for a base of which it is true, and a share for several bases.
    wants_square: float = 0.0
    wants_lug: float = 0.0  # heavy shear, and the holes are oversized anyway
    wants_no_washers: float = 0.0  # heavy shear, which welded washers would put through oversized holes

    def cost(self, sizes: Sizes) -> float:
        return self.whatever_shape(sizes) * (1 + self._misshapen(sizes) * self.stock.oblong_cost / 100)

    def whatever_shape(self, sizes: Sizes) -> float:
        stock, grout = self.stock, self.grout
        each = stock.anchor_cost * max(sizes.anchor.diameter / _SMALL_ANCHOR, 1.0)
        each += sizes.welded_washers * stock.welded_washer_cost
        plate, weld = sizes.plate_mass, self.perimeter * sizes.weld**2 / 2
        cost = sizes.rods_mass(grout) * stock.rod_cost(sizes.anchor_grade)
        if sizes.anchor_head:
            each += stock.head_cost * {"plate": 1.0, "heavy hex": 0.25}.get(sizes.anchor_head, 0.0)
            plate += sizes.heads_mass
        if sizes.stiffener_height:
            lengths = self.stiffener_lengths(sizes)
            cost += len(lengths) * stock.stiffener_cost
            plate += self.stiffeners_mass(sizes)
            weld += (sum(lengths) + len(lengths) * sizes.stiffener_height) * (sizes.stiffener_weld or 0.0) ** 2
        if sizes.lug_width:
            cost += stock.lug_cost
        else:
            cost += stock.rod_shear_cost * (self.wants_no_washers if sizes.welded_washers else self.wants_lug)
        cost += sizes.anchor_count * each + plate * stock.plate_cost + weld * STEEL_DENSITY * stock.weld_cost
        cost += stock.reinforcement_cost * (bool(sizes.tension_reinforcement) + bool(sizes.shear_reinforcement))
        return cost + (sizes.tension_reinforcement or 0.0) * self.of_bars + self.for_shear(sizes)

    def _misshapen(self, sizes: Sizes) -> float:
        """The share of the bases for which a detailer would not draw this plate."""
        length, width = sizes[:2]
        is_crosswise = self.section.shape == "I" and width > length + 1e-6 and self.section.depth >= self.section.width
        if is_crosswise or 1e-6 < abs(length - width) < PLAINLY_MORE:
            return 1.0
        if length > max(2 * width, _FAR_OUT * self.section.depth) or width > max(
            2 * length, _FAR_OUT * self.section.width
        ):
            return 1.0
        return self.wants_square if self.wants_square and not sizes.is_square else 0.0

    def of_plate(self, volume: float, weld: float) -> float:
        """With the column's weld."""
        return (volume * self.stock.plate_cost + self.perimeter * weld**2 / 2 * self.stock.weld_cost) * STEEL_DENSITY

    def of_lug(self, length: float, depth: float, thickness: float, weld: float) -> float:
        """The part of a lug's cost that goes with its size."""
        steel = length * (depth + self.grout) * thickness * self.stock.plate_cost
        return (steel + length * weld**2 * self.stock.weld_cost) * STEEL_DENSITY

    def for_shear(self, sizes: Sizes) -> float:
        """The part of the lug's cost and the shear bars' that goes with their sizes."""
        bars = (sizes.shear_reinforcement or 0.0) * self.of_bars
        if not sizes.lug_width:
            return bars
        return bars + self.of_lug(
            sizes.lug_length, sizes.lug_depth or 0.0, sizes.lug_thickness or 0.0, sizes.lug_weld or 0.0
        )

    @property
    def of_bars(self) -> float:
        """For each mm² of them."""
        return _BAR_LENGTH * STEEL_DENSITY * self.stock.bar_cost

    def steel_mass(self, sizes: Sizes) -> float:
        fittings = sizes.lug_mass(self.grout) + sizes.heads_mass + self.stiffeners_mass(sizes)
        return sizes.plate_mass + sizes.rods_mass(self.grout) + fittings

    def stiffener_lengths(self, sizes: Sizes) -> list[float]:
        """Roughly: each runs square to the plate's edge."""
        along, across = (sizes.plate_length - self.section.depth) / 2, (sizes.plate_width - self.section.width) / 2
        web, flanges = [along] * (2 if self.section.shape == "I" else 4), [across] * 4
        kinds = {"web": web, "flanges": flanges, "both": web + flanges, "radial": [along] * sizes.anchor_count}
        return kinds.get(sizes.stiffeners or "", [])

    def stiffeners_mass(self, sizes: Sizes) -> float:
        triangles = sum(self.stiffener_lengths(sizes)) * (sizes.stiffener_height or 0.0) / 2
        return triangles * (sizes.stiffener_thickness or 0.0) * STEEL_DENSITY


def mean_pricing(pricings: Sequence[Pricing]) -> Pricing:
    figures = zip(*(each[2:] for each in pricings), strict=True)
    return Pricing(*pricings[0][:2], *(sum(column) / len(pricings) for column in figures))


def perimeter_of(section: Section) -> float:
    """The length of a weld all round."""
    if section.shape == "CHS":
        return math.pi * section.depth
    return 2 * (section.depth + section.width) + (2 * (section.width - section.web) if section.shape == "I" else 0)


def is_round_or_square(section: Section) -> bool:
    return section.shape != "I" and math.isclose(section.depth, section.width)
