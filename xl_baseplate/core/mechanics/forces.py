"""The forces under a plate for one combination."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from ..calc.steps import Basis, Calc, NotChecked
from ..geometry.layout import Layout, Point
from ..model.loads import Components
from ..units import FORCE, MOMENT
from .flexible import Analysed


@dataclass(slots=True)
class Actions:
    """A load on one mirror image of the base, in which all but its axial force are positive."""

    axial: float
    shear_x: float
    shear_y: float
    moment_x: float  # lifts the +x end
    moment_y: float
    torsion: float
    sustained: Components | None = None  # the part that stays for years, with its signs, where that is known


def with_shear_below(calc: Calc, actions: Actions, lever: float) -> Actions:
    """For a shear that is resisted this far under the plate. Its moment adds to the column's, whatever their signs."""
    moment_x, moment_y = actions.moment_x, actions.moment_y
    if actions.shear_x:
        moment_x = calc.step(
            "M_L", moment_x + actions.shear_x * lever, MOMENT, "statics", "Major moment, with the shear's"
        )
    if actions.shear_y:
        moment_y = calc.step(
            "M_B", moment_y + actions.shear_y * lever, MOMENT, "statics", "Minor moment, with the shear's"
        )
    return Actions(actions.axial, actions.shear_x, actions.shear_y, moment_x, moment_y, actions.torsion)


_UNIT_ACTIONS = [Actions(*[float(place == one) for place in range(6)]) for one in range(6)]  # type: ignore[arg-type]
_UNIT_UPLIFT = Actions(-1.0, 0.0, 0.0, 0.0, 0.0, 0.0)


def sum_of_parts(demand: Callable[[Actions], float]) -> Callable[[Actions], float]:
    """A quick ceiling on a demand that is convex and grows in proportion: the sum of its values under each action."""
    pull, push, shear_x, shear_y, moment_x, moment_y, torsion = map(demand, (_UNIT_UPLIFT, *_UNIT_ACTIONS))
    return lambda on: (
        (push if on.axial > 0 else -pull) * on.axial
        + (shear_x * on.shear_x + shear_y * on.shear_y + torsion * on.torsion)
        + (moment_x * on.moment_x + moment_y * on.moment_y)
    )


@dataclass(slots=True)
class Pressure:
    """What the plate asks of the concrete. Bearing is `demand` against `capacity` times the bearing strength."""

    demand: float
    capacity: float
    basis: Basis
    stress: float = 0.0  # the greatest
    depth: float = 0.0  # of the block, from the plate's edge
    slopes: tuple[float, float, float] | None = None  # of a linear pressure along and across, and its mean


@dataclass(slots=True)
class Forces:
    compression: float
    centre_x: float  # of the compression, towards -x
    centre_y: float
    tensions: Sequence[float] = ()  # in the layout's order; empty when no anchor pulls
    tension: float = 0.0  # in the anchor that pulls hardest
    outline: tuple[float, float, float, float] | None = None  # of a block on the plate: see `block.Zone`
    also_on_concrete: "Forces | None" = None  # another distribution that the brittle modes must resist
    on_plate: "Forces | None" = None  # the distribution that the plate is sized for, if it is not this one
    pressure: Pressure | None = None
    analysed: Analysed | None = None  # if they are a flexible plate's
    by_code: "Forces | None" = None  # then the rigid plate's, on which bearing is checked
    # On a stand-off `tensions` are sizes, since a push is no kinder to steel. The concrete tells the two apart.
    pushed: float = 0.0  # on the anchor that is pushed hardest
    pushes: Sequence[float] = ()  # on each, if any is
    pulls: Sequence[float] | None = None  # where some are pushed: the others' tensions, or none

    @property
    def for_concrete(self) -> "Forces":
        return self.also_on_concrete or self

    @property
    def on_concrete(self) -> Sequence[float]:
        """The anchors' true tensions."""
        return self.tensions if self.pulls is None else self.pulls

    def under(self, pressure: Pressure) -> "Forces":
        self.pressure = pressure
        return self


# A Pressure alone is one that the concrete cannot supply, so that there is no equilibrium.
Solved = Forces | Pressure | NotChecked


class ForceModel(Protocol):
    def solve(self, actions: Actions) -> Solved: ...


def pulling(calc: Calc, compression: float, centre: Point, tensions: Sequence[float]) -> Forces:
    greatest = calc.step("T_a", calc.largest(tensions), FORCE, "statics", "Tension in the worst anchor")
    return Forces(compression, centre[0], centre[1], tensions, greatest)


def standing_off(calc: Calc, sizes: Sequence[float], signed: Sequence[float]) -> Forces:
    """`signed` are the anchors' real forces, with tension positive."""
    forces = pulling(calc, 0.0, (0.0, 0.0), sizes)
    if (least := calc.smallest(signed)) < 0:
        forces.pushed = calc.step("C_a", -least, FORCE, "statics", "Compression in the worst anchor")
        forces.pushes = [
            calc.step(f"C_{number}", calc.max(-each, 0.0), FORCE, "statics", f"Compression in anchor {number}")
            for number, each in enumerate(signed, 1)
        ]
        forces.pulls = [calc.max(each, 0.0) for each in signed] if calc.largest(signed) > 0 else ()
    return forces


def elastic_shares(layout: Layout, actions: Actions) -> list[float] | None:
    """Each anchor's tension when the anchors alone hold the plate, or None if they cannot resist the moment."""
    if (actions.moment_x and not layout.sum_xx) or (actions.moment_y and not layout.sum_yy):
        return None
    share = -actions.axial / len(layout.points)
    along = actions.moment_x / layout.sum_xx if actions.moment_x else 0.0
    across = actions.moment_y / layout.sum_yy if actions.moment_y else 0.0
    return [share + along * x + across * y for x, y in layout.points]


def lifted(calc: Calc, layout: Layout, actions: Actions) -> Forces | None:
    """The forces under net uplift, if every anchor pulls and so nothing bears."""
    shares = elastic_shares(layout, actions)
    if shares is None or calc.min(0.0, *shares) < 1e-12 * actions.axial:
        return None
    return pulling(calc, 0.0, (0.0, 0.0), named_tensions(calc, shares, "statics"))


def named_tensions(calc: Calc, tensions: Sequence[float], clause: str) -> Sequence[float]:
    if not calc.recording:
        return tensions
    return [
        calc.step(f"T_{number}", tension, FORCE, clause, f"Tension in anchor {number}")
        for number, tension in enumerate(tensions, 1)
    ]


def row_tensions(layout: Layout, row: Sequence[int], each: float) -> list[float]:
    return [each if index in row else 0.0 for index in range(len(layout.points))]


def solved_tensions(calc: Calc, tensions: Sequence[float]) -> Sequence[float]:
    if not calc.recording:
        return tensions
    return [
        calc.solved(f"T_{number}", tension, FORCE, f"Tension in anchor {number}") if tension else 0.0
        for number, tension in enumerate(tensions, 1)
    ]


def pinned_actions(calc: Calc, actions: Actions) -> tuple[float, float, float]:
    if not calc.recording:
        return actions.axial, actions.moment_x, actions.moment_y
    return calc.pinned(actions.axial), calc.pinned(actions.moment_x), calc.pinned(actions.moment_y)


def pinned_points(calc: Calc, layout: Layout | None) -> list[Point]:
    return [(calc.pinned(x), calc.pinned(y)) for x, y in layout.points] if layout else []


def show_equilibrium(calc: Calc, layout: Layout | None, actions: Actions, forces: Forces) -> None:
    pulls = list(zip(forces.tensions, layout.points if layout else (), strict=False))
    vertical = forces.compression - sum(forces.tensions) - actions.axial
    along = forces.compression * forces.centre_x + sum(tension * x for tension, (x, _) in pulls) - actions.moment_x
    across = forces.compression * forces.centre_y + sum(tension * y for tension, (_, y) in pulls) - actions.moment_y
    calc.balance("ΣN", vertical, FORCE, "Out of balance, vertically")
    calc.balance("ΣM_major", along, MOMENT, "Out of balance, major moment")
    calc.balance("ΣM_minor", across, MOMENT, "Out of balance, minor moment")
