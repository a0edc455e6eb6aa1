"""How the concrete's ratios go with the anchors' places and depth. Each is right only up to a factor."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ..checking.checker import context_for
from ..codes import RULES
from ..core.calc.steps import Calc
from ..core.errors import InputError
from ..core.model.base import Base
from ..core.model.loads import Load
from ..limit_states.context import CheckContext
from .frame import Frame
from .joint_brief import concrete_side
from .rough_plate import Pull

_FAR = 6000.0  # an edge that is not given
_EDGE_STEP = 66.0
_IN_A_PIER = 0.92  # the side of the square that stands for it, in diameters
_WHOLE_PIER = 1.08  # what a row gains, besides its area, once its cone takes in all the concrete
_USUAL_STRESS = 300.0
_BROKEN = 1.0  # the stress of bars that break a condition, in MPa


class RoughConcrete:
    def __init__(self, values: Mapping[str, Any], loads: Sequence[Load]) -> None:
        shape = _IN_A_PIER if "pedestal_diameter" in values else 1.0
        self.length, self.width = (shape * min(concrete_side(values, way), _FAR) for way in ("length", "width"))
        self.depth, self.root_fc = values.get("pedestal_depth", _FAR), math.sqrt(values["fc"])
        self.is_european = values["code"] in ("AS", "EN")
        self.shears = [max(abs(load.actions[way]) for load in loads) + 1.0 for way in (1, 2)]
        self.shear = math.hypot(*self.shears)
        self._context: CheckContext | None = None
        self._cones: dict[tuple[float, ...], tuple[float, float]] = {}
        self._bar_stresses: dict[tuple[float, float, bool], tuple[float, float]] = {}

    def _edges(self, frame: Frame) -> tuple[float, float]:
        """From the anchors to the concrete's end, and to its side."""
        return max((self.length - frame.along) / 2, 1.0), max((self.width - frame.across) / 2, 1.0)

    def least_edge(self, frame: Frame) -> float:
        return min(self._edges(frame))

    def breakout(self, frame: Frame, pulls: Sequence[Pull], depth: float) -> float:
        """For a unit force in the worst anchor of any pull."""
        worst = 0.0
        for _, total, along, across, off_centre in pulls:
            resistance, reach = self._cone(frame, along, across, depth)
            worst = max(worst, total * (1 + off_centre / reach) / resistance)
        return worst

    def pryout(self, frame: Frame, depth: float) -> float:
        return self.shear / self._cone(frame, frame.along, frame.across, depth)[0]

    def _cone(self, frame: Frame, along: float, across: float, depth: float) -> tuple[float, float]:
        """Of the anchors that reach so far in from one corner: its resistance, and how far it spreads."""
        key = (frame.along, frame.across, along, across, depth)
        if key not in self._cones:
            end, side = self._edges(frame)
            edges = (end, end + frame.along - along, side, side + frame.across - across)
            if len(close := [edge for edge in edges if edge <= 1.5 * depth]) > 2:
                depth = min(depth, max(max(close) / 1.5, max(along, across) / 3))
            reach = 1.5 * depth
            length = min(end, reach) + min(edges[1], reach) + min(along, 2 * reach)
            width = min(side, reach) + min(edges[3], reach) + min(across, 2 * reach)
            near_edge = 0.7 + 0.3 * min(end, side, reach) / reach
            near_edge *= _WHOLE_PIER if len(close) == 4 and not along else 1.0
            self._cones[key] = length * width / math.sqrt(depth) * near_edge * self.root_fc, reach
        return self._cones[key]

    def blowout(self, frame: Frame, depth: float) -> float:
        """For a unit force on a head of unit area."""
        edge = self.least_edge(frame)
        if depth <= (2.0 if self.is_european else 2.5) * edge:
            return 0.0
        row, others = frame.in_end_row, frame.across / (4 if self.is_european else 6) / edge
        return max(row / (1 + others), 1.0) / (edge * self.root_fc)

    def edge(self, frame: Frame) -> float:
        end, side = self._edges(frame)
        towards_end, towards_side = self._wedge(end, side, frame.across), self._wedge(side, end, frame.along)
        major, minor = self.shears
        return max(math.hypot(major, minor / 2) / towards_end, math.hypot(minor, major / 2) / towards_side)

    def lug_edge(self, width: float, depth: float) -> float:
        ahead, side = self.length / 2, max((self.width - width) / 2, 1.0)
        return self.shear / self._wedge(ahead, side, width, depth)

    def _wedge(self, ahead: float, side: float, row: float, top: float = 0.0) -> float:
        ahead = min(ahead, max(side / 1.5, self.depth / 1.5, row / 3))
        reach = 1.5 * ahead
        area = (2 * min(side, reach) + min(row, 2 * reach)) * min(reach + top, self.depth)
        thin = math.sqrt(max(reach / self.depth, 1.0))
        return area / math.sqrt(ahead) * (0.7 + 0.3 * min(side / reach, 1.0)) * thin * self.root_fc

    def bar_stresses(self, base: Callable[[], Base], edge: float, depth: float, has_lug: bool) -> tuple[float, float]:
        """That bars can reach in tension and in shear beside anchors of this depth, by the code's own rules."""
        edge = math.ceil(edge / _EDGE_STEP) * _EDGE_STEP
        if (key := (depth, edge, has_lug)) not in self._bar_stresses:
            try:
                context = self._context = self._context or context_for(Calc(), base())
            except InputError:  # which a trial will report
                return _USUAL_STRESS, _USUAL_STRESS
            assert context.base.anchor is not None
            method = RULES[context.base.code].anchorage(context, context.base.anchor, depth)
            ahead = min(self.length, self.width) / 2
            ties = method.shear_bars(1.0, ahead) if has_lug else method.shear_bars(1.0, edge, edge)
            hangers = method.tension_bars(1.0, edge)
            self._bar_stresses[key] = _BROKEN if hangers.broken else hangers.resistance, ties.resistance
        return self._bar_stresses[key]


def together(tension: float, shear: float, power: float) -> float:
    """Tension and shear on the concrete, as a ratio that rises as the loads do. A `power` of 0 is ACI's rule."""
    linear = (tension + shear) / 1.2
    if not power:
        return linear
    curved: float = (tension**power + shear**power) ** (1 / power)
    return min(curved, linear) if power > 1 else curved


def room_for_tension(shear: float, power: float) -> float:
    """At which `together` is 1."""
    if not power:
        return max(1.2 - shear, 0.0)
    curved: float = max(1 - shear**power, 0.0) ** (1 / power)
    return max(curved, 1.2 - shear) if power > 1 else curved
