"""The plate beyond the column, on which its outer fillet is laid. A narrow one leaves that small or missing."""

from collections.abc import Callable

from ..core.calc.steps import NotChecked, Rating
from ..core.mechanics.forces import Actions
from ..core.model.results import sentence
from ..core.units import LENGTH, LINE_FORCE
from ..standards.citing import OWN_RULE
from .context import CheckContext

LARGEST_FILLET = 50.0
# How many times harder the rest of the weld works.
_ONE_FACE = 2.5  # a flange keeps under half its weld, and that lies off its middle
_BETWEEN_TANGENTS = 4.0  # of a pipe on a straight-edged plate
_TWO_WALLS_AT_A_CORNER = 8.0  # of a square box, under uplift, which then acts off the weld's centre
_NOTHING = 0.01  # mm, so that a ratio is still a number
_REMEDY = "enlarge the plate so that the fillet has room all round, or use a butt weld (weld=CJP)"


class Ledge:
    """`width` is the narrowest."""

    def __init__(self, context: CheckContext) -> None:
        calc, section, plate = context.calc, context.base.section, context.geometry.plate
        self.context, self.calc = context, calc
        self._centred = (plate.length - section.depth) / 2, (plate.width - section.width) / 2
        self._offsets = abs(plate.centre[0]), abs(plate.centre[1])
        self._along, self._across = (room - off for room, off in zip(self._centred, self._offsets, strict=True))
        if section.shape == "CHS":
            self.width = plate.distance_inside(calc, 0.0, 0.0) - section.depth / 2
        else:
            self.width = self._along if section.shape == "I" else calc.min(self._along, self._across)

    def limited(self, whole: Rating, actions: Actions, rate: Callable[[Actions], Rating]) -> Rating | NotChecked:
        """The better of a fillet that fits all round, and the rest of the weld alone.

        `whole` is `rate(actions)`. With a blank weld each is of a unit leg, and its ratio is the leg needed.
        """
        calc, leg = self.calc, self.context.base.weld
        if (whole.ratio if leg is None else leg) <= self.width:
            return whole
        width = self.context.text(abs(round(calc.peek(self.width), 2)), LENGTH)
        projects = f"the plate projects only {width} beyond the column"
        rest = [(rate(amplified), room) for amplified, room in self._on_the_rest(actions)]
        if leg is None:
            self.context.assume(f"Since {projects}, the weld is sized as if it were missing there.")
            fitting = [rating for rating, room in rest if rating.ratio <= room]
            no_room = NotChecked(f"{projects}, which is too little for the weld that it needs", _REMEDY)
            return min(fitting, key=lambda rating: rating.ratio, default=no_room)
        shares = [
            (rating, calc.min(calc.max(room, _NOTHING) / leg, 1.0)) for rating, room in [(whole, self.width), *rest]
        ]
        best, share = min(shares, key=lambda each: each[0].ratio / each[1])
        meaning = "Weld's resistance, with the fillet that has room"
        resistance = calc.step("q_R,room", share * best.resistance, LINE_FORCE, OWN_RULE, meaning)
        basis = best.basis._replace(note=sentence(projects), remedy=sentence(_REMEDY))
        return calc.rate(best.demand, resistance, basis)

    def _on_the_rest(self, on: Actions) -> list[tuple[Actions, float]]:
        """Actions that load the whole weld as hard as these load a part of it, and the leg that fits on that part."""
        calc, section = self.calc, self.context.base.section
        if section.shape == "I":
            return [(self._times(on, _ONE_FACE), LARGEST_FILLET)]
        if section.shape == "CHS":  # its ledge averages a twentieth of its diameter, even on a flush square
            return (
                []
                if self.context.geometry.plate.is_round
                else [(self._times(on, _BETWEEN_TANGENTS), section.depth / 5)]
            )
        if self._along < self._across:
            k = section.width / section.depth
            shears, moments = (on.shear_x + k * on.shear_y, 0.0), ((1 + 3 * k) * on.moment_x, (1 + k / 3) * on.moment_y)
        else:
            k = section.depth / section.width
            shears, moments = (0.0, on.shear_y + k * on.shear_x), ((1 + k / 3) * on.moment_x, (1 + 3 * k) * on.moment_y)
        two_sides = Actions(self._axial(on, 1 + k), *shears, *moments, 2 * on.torsion)
        at_a_corner = self._times(on, _TWO_WALLS_AT_A_CORNER * calc.max(k, 1 / k))
        inner = calc.smallest([room + off for room, off in zip(self._centred, self._offsets, strict=True)])
        return [(two_sides, calc.max(self._along, self._across)), (at_a_corner, inner)]

    def _axial(self, on: Actions, times: float) -> float:
        """A compression that passes by contact relieves the weld, so it is not multiplied."""
        return on.axial if on.axial > 0 and self.context.base.settings.finished_to_bear else times * on.axial

    def _times(self, on: Actions, k: float) -> Actions:
        return Actions(
            self._axial(on, k), k * on.shear_x, k * on.shear_y, k * on.moment_x, k * on.moment_y, k * on.torsion
        )
