"""The cheapest depth, head, bars and lug with which the concrete is expected to hold some rods."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..core.model.results import LIMIT
from .choice import Choice
from .learning import Learning, Taught, best_known
from .lessons import STRANGEST, over, risk_of
from .lugs import Lug
from .rough import Rod, Rough, Stance
from .rough_concrete import room_for_tension, together
from .sizes import Sizes
from .stock import place_of

TOO_WEAK = 0.3  # a shortfall of the rods that only other rods cure
_STRIDE = 3  # through the depths, for such rods
_BESIDE_LUG = 2.5  # the least embedment, in the lug's depths and in distances from it
_WITH_WEDGE = 1.2  # the sum of the cone's ratio and the lug's, if the anchors are shallower
_ROD_ENDS = 150.0  # mm, so that grades can be compared
_BY_DEPTH = 0.1  # the error to expect in a cone's ratio, for each e-fold of the embedment
_NEAR_CERTAIN = 0.01  # the error to expect in what does not depend on the plate
_PULLS_OUT = 1.05
_NO_MATTER = 0.05  # a ratio in shear that leaves the tension its whole strength
_MOST_LUGS, _MOST_TIES = 3, 3


class Rods(NamedTuple):
    choice: Choice  # with their grade
    rod: Rod
    shortfall: float
    risk: float
    pull: float  # of the worst on the concrete, with the guard's estimate
    unguarded: float  # the share of that which interacts with shear
    in_tension: float  # the ratios of their steel
    in_shear: float


class Anchorage(NamedTuple):
    score: float  # the cost of what is chosen here, raised for its risk and its shortfall
    shortfall: float
    risk: float
    depth: float
    head: int
    tension_bars: float | None
    shear_bars: float | None
    lug: Lug | None
    wants_stronger_rods: bool


class _Pulled(NamedTuple):
    """At one depth."""

    cone: float = 0.0
    blowout: float = 0.0  # of a head of unit area
    others: float = 0.0
    most: float = 1.0  # that any of them may reach
    doubt: float = 0.0


class _Sheared(NamedTuple):
    """One way to hold the shear at one depth."""

    cost: float
    bars: float | None
    lug: Lug | None
    on_concrete: float  # the anchors' worst ratio
    wedge: float  # the lug's, if it interacts with the cone
    certain: float  # the shortfall that no plate changes


_Head = tuple[int, float, float, float]  # its place, extra cost and area, and its pull-out on a unit area
_SLACK = _Pulled()


class Anchoring:
    """`stake` is what the base may yet cost and still be the cheapest."""

    def __init__(
        self, rough: Rough, learning: Learning, taught: Taught, stance: Stance, sizes: Sizes, hope: float, stake: float
    ) -> None:
        self.rough, self.learning, self.taught, self.stance, self.sizes = rough, learning, taught, stance, sizes
        self.hope, self.stake, lists = hope, stake, rough.space.lists
        self.hangers = [*filter(None, lists["tension_reinforcement"])] if sizes.tension_reinforcement else []
        self.ties = [*filter(None, lists["shear_reinforcement"])] if sizes.shear_reinforcement else []
        self.power = rough.power(bool(self.hangers) + bool(self.ties))
        self.together = taught.both.figures.get("together", 1.0) * math.exp(-0.3 * hope * taught.both.doubt)
        self.dear = rough.dear
        self.in_tension = learning.latest.get("tension", {})

    def best(self, rods: Rods, lugs: Sequence[Lug]) -> Anchorage:
        rough, choice, space = self.rough, rods.choice, self.rough.space
        shear = (self.learning.latest.get(choice.shear_path, {}) | self.taught.shear.figures).get
        hoped = math.exp(-self.hope * self.taught.shear.doubt)
        edge = shear("breakout_shear", 0.0) * rough.at_edge(self.stance, rods.rod) * hoped
        pryout, on_ties = shear("pryout", 0.0) * hoped, shear("shear_bars", 1.0) * rough.sheared.shear
        per_depth, lugs = space.rod_costs(choice)[0], self._worth_trying(lugs)
        best = None
        depths, heads = space.embedments[choice.anchor], self._heads(rods)
        for depth in depths[:: _STRIDE if rods.shortfall > TOO_WEAK else 1]:
            cost = per_depth * (depth + _ROD_ENDS)
            least = cost + heads[0][1] + (lugs[0].cost if lugs else 0.0)
            if best and least >= best.score:
                break
            hung, unmet = self._hung(rods, depth)
            if best and least + unmet >= best.score:
                continue
            pulled = self._pulled(rods, depth) if rods.pull and self.in_tension else _SLACK
            unmet += heads[0][1] + (0.0 if self.hangers else self.dear * over(pulled.cone))
            if best and cost + unmet >= best.score:
                continue
            pried = pryout and pryout * rough.sheared.pryout(self.stance.frame, depth)
            for sheared in self._ways(lugs, depth, edge, pried, on_ties, bool(rods.pull)):
                short = sheared.certain + over(sheared.on_concrete)
                if best is None or cost + sheared.cost + unmet + self.dear * short < best.score:
                    found = self._with_head(rods, depth, cost + sheared.cost, hung, pulled, sheared, heads)
                    best = found if best is None or found.score < best.score else best
                if not (sheared.certain or sheared.wedge or sheared.on_concrete > _NO_MATTER):
                    break
        assert best is not None
        return best

    def _heads(self, rods: Rods) -> list[_Head]:
        """Less those that will plainly pull out."""
        rough, anchor, heads = self.rough, rods.choice.anchor, []
        for head, extra in rough.space.rod_costs(rods.choice)[1][: None if rods.pull else 1]:
            area = rods.rod.head_areas[head]
            heads.append((head, extra, area, best_known(self.learning.on_head, anchor, head, 0.0) * rods.pull))
        return [each for each in heads if each[3] <= _PULLS_OUT * each[2]] or heads[-1:]

    def _hung(self, rods: Rods, depth: float) -> tuple[float, float]:
        """The area of tension bars that is needed, and the least that they add to the score."""
        if not (hangers := self.hangers):
            return 0.0, 0.0
        needed = self.in_tension.get("tension_bars", 1.0) * rods.pull * self.stance.frame.anchors
        needed /= self.rough.bar_stresses(self.stance, self.sizes, depth)[0]
        area = hangers[place_of(hangers, needed)]
        return needed, area * self.rough.space.pricing.of_bars + self.dear * over(needed / area) * (len(hangers) > 1)

    def _worth_trying(self, lugs: Sequence[Lug]) -> list[Lug]:
        """The cheapest, and without bars those that break less concrete out."""
        ranked = sorted(lugs, key=lambda lug: lug.cost + self.dear * lug.shortfall)
        chosen = ranked[:1]
        for lug in () if self.ties else ranked[1:]:
            is_wanted = len(chosen) < _MOST_LUGS or chosen[-1].breakout > LIMIT
            if is_wanted and not lug.shortfall and lug.breakout < chosen[-1].breakout:
                chosen.append(lug)
        return chosen

    def _pulled(self, rods: Rods, depth: float) -> _Pulled:
        stance, at, of_plate = self.stance, math.log(depth), self.taught.plate.doubt
        doubt, figures = math.inf, self.in_tension
        for then, lesson in self.taught.tension:
            if (distance := math.hypot(lesson.doubt, _BY_DEPTH * (at - then))) < doubt:
                doubt, figures = distance, lesson.figures
        factor = (figures if len(figures) == len(self.in_tension) else self.in_tension | figures).get
        doubt = max(min(doubt, STRANGEST), of_plate)
        pull, cone = rods.pull * math.exp(-self.hope * (doubt - of_plate)), self.rough.breakout(stance, depth)
        bond = factor("bond", 0.0) * math.sqrt(cone / (depth * rods.rod.size.diameter))
        ductility = factor("ductility", 0.0)
        return _Pulled(
            factor("breakout_tension", 0.0) * cone * pull,
            factor("blowout", 0.0) * stance.concrete.blowout(stance.frame, depth) * pull,
            max(factor("splitting", 0.0) * cone, bond) * pull,
            min(rods.pull / (rods.rod.strength * ductility), 1.0) if ductility else 1.0,
            doubt,
        )

    def _ways(
        self, lugs: Sequence[Lug], depth: float, edge: float, pryout: float, on_ties: float, is_pulled: bool
    ) -> Iterator[_Sheared]:
        """The cheapest first."""
        ties, sizes, frame = self.ties, self.sizes, self.stance.frame
        if not (ties or lugs):
            yield _Sheared(0.0, None, None, max(edge, pryout), 0.0, 0.0)
            return
        needed = on_ties / self.rough.bar_stresses(self.stance, sizes, depth)[1] if ties and (edge or lugs) else 0.0
        first, per_area = place_of(ties, needed), self.rough.space.pricing.of_bars
        along, across = self.rough.space.joint.offsets
        clear = _BESIDE_LUG * max(frame.along / 2 + along, (frame.across / 2 + across) * (sizes.lug_shape == "cross"))
        least = max(_BESIDE_LUG * (sizes.lug_depth or 0.0), clear * ("AISC" in self.rough.codes)) * is_pulled
        for lug in lugs or (None,):
            for area in ties[first : first + _MOST_TIES] if ties else [None]:
                breakout = lug.breakout if lug else edge
                if area:  # bars that were given need not be relied on
                    breakout = needed / area if len(ties) > 1 else min(needed / area, breakout)
                cost = (area or 0.0) * per_area
                if lug is None:
                    yield _Sheared(cost, area, None, max(breakout, pryout), 0.0, 0.0)
                    continue
                certain = lug.shortfall + over(breakout) + over(least / depth)
                wedge = breakout if is_pulled and least < clear > depth * LIMIT else 0.0
                yield _Sheared(cost + lug.cost, area, lug, max(0.0 if area else edge, pryout), wedge, certain)

    def _with_head(
        self,
        rods: Rods,
        depth: float,
        cost: float,
        needed: float,
        pulled: _Pulled,
        sheared: _Sheared,
        heads: Sequence[_Head],
    ) -> Anchorage:
        """And with as many tension bars as the shear leaves room for."""
        rough, hope, taught, scale = self.rough, self.hope, self.taught, self.together
        cone, blowout, others, most, doubt = pulled
        _, tied, lug, on_concrete, wedge, certain = sheared
        steel_tension, steel_shear = (rods.in_tension, rods.in_shear) if rods.in_shear and not self.power else (0, 0)
        in_shear, share = max(on_concrete, steel_shear), rods.unguarded
        room = most
        if in_shear and scale * share:
            room = min(most, room_for_tension(scale * in_shear, self.power) / (scale * share))
        hung, on_bars = None, 0.0
        if hangers := self.hangers:
            allowed = min(room, (_WITH_WEDGE - wedge) / share) if wedge and share else room
            hung = hangers[place_of(hangers, needed / max(allowed, 0.05))]
            cost += hung * rough.space.pricing.of_bars
            if len(hangers) > 1 or not cone or needed / hung < cone:  # bars that were given need not be relied on
                cone, on_bars = 0.0, needed / hung
        short = certain + over(on_concrete)
        risk = certain / _NEAR_CERTAIN + risk_of(on_concrete, taught.shear.doubt, hope)
        if wedge:
            both = (max(cone, on_bars) * share + min(wedge, 1.0)) / _WITH_WEDGE
            short, risk = short + over(both), risk + risk_of(both, doubt, hope / 2)
        best = None
        for head, extra, area, on_head in heads:
            if best and cost + extra >= best.score:
                break
            pullout = on_head / rough.grip(rods.choice.anchor, area, depth)
            by_force, by_place = max(pullout, on_bars), max(cone, others, blown := blowout / math.sqrt(area))
            worst = max(by_force, by_place) / most
            at_risk = max(risk_of(by_force / most, taught.plate.doubt, hope), risk_of(by_place / most, doubt, hope))
            if room < most:
                both = together(scale * max(worst * most * share, steel_tension), scale * min(in_shear, 1), self.power)
                unsure = max(taught.shear.doubt, doubt if by_place > by_force else taught.plate.doubt)
                worst, at_risk = max(worst, both), max(at_risk, risk_of(both, unsure, 0.7 * hope))
            total, at_risk = short + over(worst), risk + at_risk
            score = cost + extra + self.dear * total + max(self.stake - cost - extra, 0.0) * (1 - math.exp(-at_risk))
            if best is None or score < best.score:
                by_steel = room < most and (steel_tension > room * share or steel_shear >= in_shear)
                best = Anchorage(score, total, at_risk, depth, head, hung, tied, lug, by_steel)
            if max(pullout, blown) <= max(0.95 * room, cone, on_bars, others):
                break
        assert best is not None
        return best
