"""The anchor group in the concrete: tension, shear, and both."""

import math
from collections.abc import Sequence
from itertools import permutations

from ...core.calc.steps import Basis, Need, NotChecked, Rating, Ratings, keep_worse
from ...core.mechanics.forces import Actions, Forces
from ...core.model.results import LIMIT
from ...core.units import FORCE, NUMBER
from ..context import CheckContext
from .cluster import Cluster, Site
from .interaction import Rated, rate_interaction
from .method import Method
from .product import gain_from_heavy_nut
from .punching import rate_punching
from .reliance import Reliance
from .shear_group import ShearGroup
from .tension_group import Pull, TensionGroup

TENSION_CHECKS = ("breakout_tension", "pullout", "bond", "blowout", "splitting")
SHEAR_CHECKS = ("breakout_shear", "pryout")
_ON_THE_HEAD = ("pullout", "blowout", "splitting")
HEAVY_NUTS = Need("Specify heavy hex nuts at the anchors' embedded ends: ordinary ones bear on too little concrete.")
_A_CEILING = Basis(NUMBER, "")
_NOT_FOR_PUSHING = NotChecked(
    "mechanical anchors are not tested in compression", "grout the plate, or use adhesive anchors"
)


def tension_checks(context: CheckContext) -> list[str]:
    """Those that this kind of anchor may have."""
    idle = "bond" if not context.no_report else ""
    if context.report and context.report.data.is_bonded:
        idle = "pullout"
    return [name for name in TENSION_CHECKS if name != idle]


class Group:
    def __init__(self, context: CheckContext, method: Method, site: Site, all_share: bool) -> None:
        self.context, self.calc, self.method, self.all = context, context.calc, method, Cluster(site, site.anchors)
        self.in_tension = TensionGroup(context, method, site)
        self.in_shear = ShearGroup(context, method, site, all_share)
        self.nut_gain = gain_from_heavy_nut(context)
        has_bars = context.base.tension_reinforcement is not None or context.base.shear_reinforcement is not None
        self.bars = Reliance(context, method, self.all, self.in_shear) if has_bars else None
        # A maker's report and a doubt each read the ratings in tension.
        self._reads_tension = bool(context.report or method.doubt_in_tension)

    def rate(
        self,
        pulls: Sequence[Pull],
        actions: Actions | None,
        in_one: float,
        ratings: Ratings,
        forces: Forces | None = None,
        sustained: float = 1.0,
    ) -> None:
        """Under each of `pulls` in turn, with the shear of `actions`, of which the worst anchor takes `in_one`.

        Where `forces` push on anchors, their heads bear as they do in tension, and may punch through the concrete.
        """
        pushes, pushed = (forces.pushes, forces.pushed) if forces else ((), 0.0)
        if (
            ratings.reached
            and pulls
            and not (pushes or self._reads_tension)
            and self._rate_without_tension(pulls, actions, in_one, ratings)
        ):
            return
        greatest = [self.in_tension.rate(pull, ratings) for pull in pulls]
        if greatest and sustained:
            self._rate_creep(greatest, sustained, "tension", ratings)
        shear = self._rate_shear(actions, in_one, ratings) if actions else 0.0
        if actions and pulls:
            ratings["concrete_combined"] = rate_interaction(self.calc, self.method, ratings)
        if self.bars and self.bars.in_play(pulls, actions):
            self.bars.rely(greatest, actions, shear, ratings)
        if pushed:  # last, since the codes' interaction is of tension
            self._rate_pushes(pushes, pushed, sustained, ratings)
        if (pulls or pushed) and self._may_need_nuts(ratings) and self._needs_heavy_nuts(ratings):
            ratings.need(HEAVY_NUTS)

    def _rate_pushes(self, pushes: Sequence[float], greatest: float, sustained: float, ratings: Ratings) -> None:
        if self.context.report and not self.method.product.bond:
            ratings["pullout"] = _NOT_FOR_PUSHING
        else:
            self.in_tension.rate_heads(pushes, greatest, ratings)
        if sustained:
            self._rate_creep([greatest], sustained, "compression", ratings)
        if punching := rate_punching(self.context, self.method, self.all.site, pushes):
            keep_worse(ratings, "breakout_tension", punching)

    def _rate_creep(self, forces: Sequence[float], share: float, action: str, ratings: Ratings) -> None:
        calc, bond = self.calc, self.method.product.bond
        if bond and bond.sustained:
            meaning = f"Sustained {action} in the worst anchor"
            lasting = calc.step("N_ua,s", share * calc.largest(forces), FORCE, "statics", meaning)
            both = [calc.rate(lasting, *bond.sustained), ratings["bond"]]
            keep_worse(ratings, "bond", both[0])
            for shown, aside in permutations([each.ratio for each in both if isinstance(each, Rating)], 2):
                calc.beside(shown, aside)

    def _rate_shear(self, actions: Actions, in_one: float, ratings: Ratings) -> float:
        shear = self.in_shear.whole_shear(actions, in_one)
        ratings["breakout_shear"] = self.in_shear.rate_breakout(actions)
        ratings["pryout"] = self.in_shear.rate_pryout(actions, shear, False)
        return shear

    def _rate_without_tension(
        self, pulls: Sequence[Pull], actions: Actions | None, in_one: float, ratings: Ratings
    ) -> bool:
        """False if the tension could govern something. The interaction and the need for nuts rise with every ratio."""
        ceiling = 0.0
        for pull in pulls:
            if (found := self.in_tension.ceiling(pull, ratings)) == math.inf:
                return False
            ceiling = found if found > ceiling else ceiling
        bars, may_need_nuts = self.bars and self.bars.in_play(pulls, actions), self._may_need_nuts(ratings)
        if not (actions or bars or may_need_nuts):
            return True
        shear = self._rate_shear(actions, in_one, ratings) if actions else 0.0
        # Pull-out stands in for every mode, since the interaction and the need for nuts both read it.
        at_most = {**ratings, "pullout": self.calc.rate(ceiling, 1.0, _A_CEILING)}
        if self.bars and bars:
            greatest = [max(pull.tensions) for pull in pulls]
            if not self.bars.cannot_govern(greatest, actions, shear, at_most, ratings):
                return False
        elif actions:
            both = rate_interaction(self.calc, self.method, at_most)
            if isinstance(both, NotChecked) or not both.ratio < ratings.reached.get("concrete_combined", 0.0):
                return False
        return not (may_need_nuts and self._needs_heavy_nuts(at_most))

    def _may_need_nuts(self, ratings: Ratings) -> bool:
        return self.nut_gain > 1 and not ratings.already_need(HEAVY_NUTS)

    def _needs_heavy_nuts(self, ratings: Rated) -> bool:
        """Whether an ordinary nut would fail the base, on the safe reckoning that these modes go as the head's area."""
        on_head, in_shear = [
            max([self.calc.peek(each.ratio) for each in map(ratings.get, names) if isinstance(each, Rating)] or [0.0])
            for names in (_ON_THE_HEAD, self.method.interaction_modes[1])
        ]
        return on_head * self.nut_gain > 1 or on_head * self.nut_gain + in_shear > 1.2

    def doubt(self, ratings: Ratings) -> None:
        """Where the method doubts the tension that it was given, a failure stands but a pass does not."""
        if why := self.method.doubt_in_tension:
            for name in (*TENSION_CHECKS, "concrete_combined"):
                if isinstance(rating := ratings.get(name), Rating) and rating.ratio <= LIMIT:
                    ratings[name] = why
