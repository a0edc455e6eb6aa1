"""The plate beyond the column, on which its outer fillet is laid. A narrow one leaves that small or missing."""

from ..core.calc.steps import Rating
from ..core.units import LENGTH, LINE_FORCE
from ..standards.citing import OWN_RULE
from .context import CheckContext

LARGEST_FILLET = 50.0
_ONE_FACE = 2.5  # a flange keeps under half its weld, and that lies off its middle
_NOTHING = 0.01  # mm, so that a ratio is still a number
_REMEDY = "Enlarge the plate so that the fillet has room all round, or use a butt weld (weld=CJP)."


class Ledge:
    """`width` is the narrowest. Without the fillet there, the rest, of up to `elsewhere`, works `loss` times harder."""

    def __init__(self, context: CheckContext) -> None:
        calc, section, plate = context.calc, context.base.section, context.geometry.plate
        self.context, self.calc = context, calc
        along = (plate.length - section.depth) / 2 - abs(plate.centre[0])
        across = (plate.width - section.width) / 2 - abs(plate.centre[1])
        self.width, self.elsewhere, self.loss = along, LARGEST_FILLET, _ONE_FACE
        if section.shape == "CHS":
            self.width, self.elsewhere = plate.distance_inside(calc, 0.0, 0.0) - section.depth / 2, 0.0
        elif section.shape == "RHS":  # two sides alone, bent in their own plane
            bare, welded = (section.width, section.depth) if along < across else (section.depth, section.width)
            self.width, self.elsewhere = calc.min(along, across), calc.max(along, across)
            self.loss = 1 + 3 * calc.max(bare / welded, 1.0)

    def limited(self, rating: Rating, leg: float | None) -> Rating:
        """With no `leg`, the rating is that of a unit one, and its ratio stays the leg needed."""
        calc, context = self.calc, self.context
        if (rating.ratio if leg is None else leg) <= self.width:
            return rating
        if leg is not None:
            share = self._counted(leg) / leg
        elif rating.ratio <= self._counted(usual := calc.max(context.details.least_weld, context.base.section.flange)):
            share = 1 / self.loss
        else:
            share = self._counted(usual) / LARGEST_FILLET
        note = f"The plate projects only {context.text(calc.max(self.width, 0.0), LENGTH)} beyond the column."
        meaning = "Weld's resistance, with the fillet that has room"
        resistance = calc.step("q_R,room", share * rating.resistance, LINE_FORCE, OWN_RULE, meaning)
        return calc.rate(rating.demand, resistance, rating.basis._replace(note=note, remedy=_REMEDY))

    def _counted(self, leg: float) -> float:
        return self.calc.max(self.width, self.calc.min(leg, self.elsewhere) / self.loss, _NOTHING)
