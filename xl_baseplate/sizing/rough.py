"""The rough rules for all the bases and loads that a search is watching."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ..core.catalogue.anchors import hex_flats, usual_nut
from ..core.errors import InputError
from ..core.mechanics import uplift_shares
from ..core.model.base import Base
from ..core.model.loads import Load
from ..core.model.parts import AnchorSize
from ..core.model.settings import DEFAULTS
from ..limit_states.anchorage.product import HEXAGON
from .brief import Brief
from .choice import Choice
from .frame import Frame
from .rough_concrete import RoughConcrete
from .rough_plate import RoughPlate, Strain
from .sizes import Sizes
from .space import Space
from .strips import corner_strip, prying_by_guard, prying_by_stubs

_DEAR = 50.0  # what a shortfall of 1 counts for, in costs of the least base


class Rod(NamedTuple):
    size: AnchorSize
    fy: float
    strength: float  # in tension
    head_areas: Sequence[float]  # that bear


class Stance(NamedTuple):
    """What the loads do on one frame."""

    frame: Frame
    strain: Strain  # the worst of each figure, of all the bases
    concrete: RoughConcrete  # of the base whose anchors are worst off
    edge: float  # to the nearest face of that concrete
    at_edge: float  # breakout in shear
    corner: uplift_shares.Strip


class Rough:
    def __init__(self, space: Space, loads: Mapping[Brief, Sequence[Load]]) -> None:
        self.space = space
        sites = [(values, each) for brief, each in loads.items() for values in brief.values]
        self._concretes = {
            brief: [RoughConcrete(values, each) for values in brief.values] for brief, each in loads.items()
        }
        self._briefs = {concrete: brief for brief, each in self._concretes.items() for concrete in each}
        self._sites = [(RoughPlate(*site), concrete) for site, concrete in zip(sites, self._briefs, strict=True)]
        self.dear = _DEAR * space.pricing.cost(space.draft(Choice())) + 1.0 if all(space.lists.values()) else 0.0
        self.codes = {values["code"] for values, _ in sites}
        self.sheared = max((concrete for _, concrete in self._sites), key=lambda each: each.shear)
        self.uplift = max(0.0, *(-load.axial for _, each in sites for load in each))
        self.plate_fy = self._sites[0][0].fy
        self._stances: dict[Frame, Stance] = {}
        self._rods: dict[tuple[int, int], Rod | None] = {}

    def stance(self, frame: Frame) -> Stance:
        if (stance := self._stances.get(frame)) is None:
            each = [(plate.strain(frame), concrete) for plate, concrete in self._sites]
            strain, concrete = each[0]
            if len(each) > 1:
                depth = self.space.embedments[0][len(self.space.embedments[0]) // 2]
                pulled = max(each, key=lambda site: _on_cone(frame, depth, *site))
                worst = [*map(max, zip(*(site[0][:-2] for site in each), strict=True))]
                strips = max((site[0].strips for site in each), key=len)
                strain = Strain._make((*worst, pulled[0].pulls, strips))
                concrete = pulled[1]
            at_edge = max([site[1].edge(frame) for site in each])
            stance = Stance(
                frame,
                strain,
                concrete,
                concrete.least_edge(frame),
                at_edge,
                corner_strip(self._sites[0][0].section, frame),
            )
            self._stances[frame] = stance
        return stance

    def rod(self, anchor: int, grade: int) -> Rod | None:
        """None if the grade is not made in this size."""
        if (anchor, grade) not in self._rods:
            lists, brief = self.space.lists, self.space.briefs[0]
            size = lists["anchor"][anchor]
            try:
                steel = brief.grade(lists["anchor_grade"][grade], size.diameter, brief.values[0])
                fy = steel.fy or 0.8 * steel.fu
                stress = fy / 0.8 if "EN" in self.codes else min(steel.fu, 1.9 * fy)
                nut = min([usual_nut(code, steel) for code in self.codes], key=len)
                heads = _head_areas(lists["anchor_head"], size, nut)
                self._rods[anchor, grade] = Rod(size, fy, size.stress_area * stress, heads)
            except InputError:
                self._rods[anchor, grade] = None
        return self._rods[anchor, grade]

    def tensions(self, stance: Stance, rod: Rod, thickness: float) -> tuple[float, float, float]:
        """In the worst anchor: on its steel, on the concrete, and the greater of that and the guard's estimate."""
        strain = stance.strain
        on_steel, pull = strain.tension, strain.pull
        if strain.strips and on_steel:
            factors = prying_by_stubs(strain.strips, rod.size, rod.fy, thickness, self.plate_fy)
            on_steel, pull = on_steel * factors[0], max(on_steel * factors[1], pull)
        return (
            on_steel,
            pull,
            max(pull, strain.guard and strain.guard * prying_by_guard(stance.corner, rod.size, thickness)),
        )

    def breakout(self, stance: Stance, depth: float) -> float:
        """For a unit force in the worst anchor."""
        if stance.strain.pulls:
            return stance.concrete.breakout(stance.frame, stance.strain.pulls, depth)
        return stance.frame.in_end_row * stance.concrete.pryout(stance.frame, depth) / stance.concrete.shear

    def at_edge(self, stance: Stance, rod: Rod) -> float:
        """Breakout in shear."""
        return stance.at_edge / math.pow(rod.size.diameter, 0.3)

    def bar_stresses(self, stance: Stance, sizes: Sizes, depth: float) -> tuple[float, float]:
        """The least under any code, for the base whose anchors are worst off."""
        brief, has_lug = self._briefs[stance.concrete], bool(stance.frame.lug_lever)
        found = [
            concrete.bar_stresses(partial(_base, brief, sizes, at), stance.edge, depth, has_lug)
            for at, concrete in enumerate(self._concretes[brief])
        ]
        return found[0] if len(found) == 1 else (min(each[0] for each in found), min(each[1] for each in found))

    def grip(self, anchor: int, head_area: float, depth: float) -> float:
        """What resists pull-out. That of a post-installed anchor goes with its depth."""
        return float(depth * self.space.lists["anchor"][anchor].diameter) if self.space.joint.drilled else head_area

    def lug_gain(self, stance: Stance, rod: Rod) -> float:
        """Under ACI 318, uplift on weak rods lowers a lug's bearing."""
        lifted = self.uplift / (stance.frame.anchors * rod.strength) if "AISC" in self.codes else 0.0
        return max(round(1 - lifted, 1), 0.1)

    def on_rod(self, choice: Choice, frame: Frame, rod: Rod, thickness: float) -> tuple[float, float]:
        """Shear and bending."""
        welded, diameter = self.space.lists["welded_washers"][choice.welded_washers], rod.size.diameter
        shear = self.sheared.shear / (frame.anchors if welded or not self.space.joint.has_oversized_holes else 2)
        if self.bending_power(choice) > 1:
            return shear / rod.strength, shear / rod.strength
        lever = thickness * (1.0 if welded else 0.5) + diameter / 4
        lever += (self.space.pricing.grout + diameter / 2 * (1 if welded else 0.5)) * ("EN" in self.codes)
        stress = rod.fy if "CSA" in self.codes else rod.strength / rod.size.stress_area
        return shear / rod.strength, shear * lever / (diameter**3 * stress)

    def on_steel(self, tension: float, shear: float) -> float:
        squares = tension**2 + shear**2
        return squares if self.codes <= {"AS", "EN"} else max((tension + shear) / 1.2, squares * ("CSA" in self.codes))

    def bending_power(self, choice: Choice) -> int:
        """At which a rod's ratios in bending and tension add. Under AS, bending in the grout counts as shear."""
        return 2 if self.codes == {"AS"} and not self.space.lists["welded_washers"][choice.welded_washers] else 1

    def power(self, sets_of_bars: int) -> float:
        """See `together`."""
        if self.codes.isdisjoint(("AS", "EN")):
            return 0.0
        if sets_of_bars == 1:
            return 2 / 3
        return 1.0 if self.space.briefs[0].values[0].get("settings", DEFAULTS).seismic else 1.5


def _base(brief: Brief, sizes: Sizes, code: int) -> Base:
    return brief.bases(sizes)[code]


def _head_areas(heads: Sequence[tuple[str | None, float]], anchor: AnchorSize, usual: str) -> list[float]:
    flats = {"hex": hex_flats(anchor.diameter, anchor.name), "heavy hex": anchor.nut_flats}
    return [
        ((side * anchor.diameter) ** 2 or HEXAGON * flats.get(kind or usual, flats[usual]) ** 2) - anchor.gross_area
        for kind, side in heads
    ]


def _on_cone(frame: Frame, depth: float, strain: Strain, concrete: RoughConcrete) -> float:
    return max(strain.pull, strain.guard) * concrete.breakout(frame, strain.pulls, depth) if strain.pulls else -math.inf
