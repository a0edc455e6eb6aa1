"""A product's row as one base uses it. A check that needs a blank figure is worked with a stand-in, then withheld."""

from ...core.calc.steps import Calc, NotChecked, Rating, Ratings
from ...core.model.products import DOES_NOT_GOVERN, SEISMIC_COLUMNS, ProductData
from ...core.model.results import LIMIT
from ...core.units import NUMBER, PSI
from ...standards.citing import OWN_RULE

REPORT = "the product's report"
_FOLLOWING = {
    "anchor_combined": ("anchor_tension", "anchor_shear"),
    "anchor_bending": ("anchor_tension", "anchor_shear"),
    "concrete_combined": ("breakout_tension", "pullout", "bond", "blowout", "splitting", "breakout_shear", "pryout"),
}
_SPREAD = "Spread the anchors, move them from the concrete's edges, or set them deeper."
# The concrete exists, so the usual remedies of a larger pedestal or more bars would not work.
_REMEDIES = {
    "breakout_tension": _SPREAD,
    "pullout": "Use larger, deeper or more anchors, or a stronger product.",
    "blowout": "Move the anchors from the concrete's edge.",
    "splitting": "Move the anchors from the concrete's edges, use more of them, or in a thin member set them less "
    "deep. If the concrete is cracked and its bars hold the cracks to 0.3 mm, say splitting_reinforcement=yes.",
    "breakout_shear": "Move the anchors from the concrete's edge, or spread them along it.",
    "pryout": _SPREAD,
    "concrete_combined": "Use more anchors, further from the concrete's edges. Deeper ones help unless splitting is "
    "the worst mode in tension, which shallower ones may relieve.",
}
_OF_TESTED_STEEL = {"anchor_tension": "Use larger or more anchors, or a stronger product."}  # it has no grade to raise
_USUAL_CONCRETE = {"ESR": (2500 * PSI, 8500 * PSI), "ETA": (20.0, 50.0)}


class Report:
    def __init__(self, calc: Calc, data: ProductData, named: dict[str, float], is_tested: bool) -> None:
        """The steel of an anchor that `is_tested` has the report's strengths, and not those of a grade."""
        self.calc, self.data, self.is_tested, self._named = calc, data, is_tested, named
        self._remedies = _REMEDIES if data.is_bonded else _REMEDIES | _OF_TESTED_STEEL
        self._blanks: dict[str, dict[str, None]] = {}
        self._refusals: dict[str, NotChecked] = {}
        weakest, strongest = _USUAL_CONCRETE[data.basis]
        self.weakest, self.strongest = data.fc_min or weakest, data.fc_max or strongest

    def figure(self, column: str) -> float | None:
        """As an input of the calc sheet. None if it is blank, or typed as `none`."""
        value = getattr(self.data, column)
        if value is None or value == DOES_NOT_GOVERN:
            return None
        key = f"product {column} {self.data.seismic_class if column in SEISMIC_COLUMNS else ''}"
        if key not in self._named:
            about = ProductData.__dataclass_fields__[column].metadata
            meaning = f"{about['meaning']}, {self.data.product}"
            self._named[key] = self.calc.given(about["symbol"], value, about["quantity"], meaning)
        return self._named[key]

    def needed(self, column: str, *checks: str, stand_in: float = 1.0) -> float:
        figure = self.figure(column)
        if figure is None:
            self.lacks(column, *checks)
        return stand_in if figure is None else figure

    def unless_none(self, column: str, *checks: str, stand_in: float) -> float | None:
        """None where the report says that the mode does not govern."""
        if getattr(self.data, column) == DOES_NOT_GOVERN:
            return None
        return self.needed(column, *checks, stand_in=stand_in)

    def lacks(self, column: str, *checks: str) -> None:
        for check in checks:
            self._blanks.setdefault(check, {})[column] = None

    def refuse(self, why: NotChecked, *checks: str) -> None:
        self._refusals |= dict.fromkeys(checks, why)

    def why_not(self, check: str) -> NotChecked | None:
        if check in self._refusals or check not in self._blanks:
            return self._refusals.get(check)
        data = self.data
        return NotChecked(
            f"the Products table leaves {', '.join(self._blanks[check])} blank for {data.product} in {data.size}",
            f"fill that in from {data.report or 'the report'}",
        )

    def finish(self, ratings: Ratings) -> None:
        """Withholds what rests on a stand-in, and gives each failure a remedy for existing concrete."""
        for name, rating in ratings.items():
            if not isinstance(rating, Rating):
                continue
            causes = (self.why_not(each) for each in (name, *_FOLLOWING.get(name, ())) if each in ratings)
            if why := next(filter(None, causes), None):
                ratings[name] = why
            elif name in self._remedies and self.calc.peek(rating.ratio) > LIMIT and rating.basis.clause != OWN_RULE:
                ratings[name] = rating._replace(basis=rating.basis._replace(remedy=self._remedies[name]))

    def concrete_gain(self, f_c: float, cracked: bool) -> float:
        """On tested pull-out and bond. With no exponent, stronger concrete gains nothing and weaker loses in full."""
        calc, reference = self.calc, self.figure("fc_ref") or _USUAL_CONCRETE[self.data.basis][0]
        exponent = self.figure("fc_exponent_cr") if cracked else None
        exponent = self.figure("fc_exponent") if exponent is None else exponent
        ratio = calc.min(f_c, self.strongest) / reference
        gain = calc.min(ratio, 1.0) if exponent is None else ratio**exponent
        return calc.step(
            "ψ_fc", gain, NUMBER, REPORT, f"Factor for {'' if cracked else 'un'}cracked concrete's strength"
        )

    def least_depth(self, embedment: float) -> float | None:
        h_min, h_extra = self.figure("h_min"), self.figure("h_extra")
        depths = [*([] if h_min is None else [h_min]), *([] if h_extra is None else [embedment + h_extra])]
        return self.calc.largest(depths) if depths else None

    def splitting_edge(self, embedment: float) -> float | None:
        """Where it is typed as a length or in embedments."""
        times = self.figure("c_split_in_hef")
        return self.figure("c_split") if times is None else times * embedment
