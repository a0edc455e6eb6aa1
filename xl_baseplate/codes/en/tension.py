"""The equivalent T-stubs in tension (EN 1993-1-8 6.2.4, 6.2.6.11)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.mechanics.layout import Layout
from ...core.mechanics.spread import Cantilever, cantilevers, positive
from ...core.parts import AnchorSize
from ...core.steps import Basis, Rating, worse
from ...core.units import FORCE, LENGTH, NUMBER
from ..common.tension_side import bending_resistance
from ..job import Job

CLAUSE, MODES = "EN 1993-1-8 6.2.6.11", "EN 1993-1-8 Table 6.2"
_BASIS = Basis(FORCE, CLAUSE)


@dataclass(frozen=True, slots=True)
class TStub:
    """Its force is the sum of each anchor's tension times its weight."""

    weights: tuple[tuple[int, float], ...]
    bolts: int
    m: float
    edge: float
    length: float  # leff,1
    straight_length: float  # leff,2
    outside_flange: bool = False


def stubs_of(job: Job, layout: Layout) -> list[TStub]:
    """The code's patterns where it has them, else cantilevers that spread at 45 degrees."""
    stubs, tabulated = [], set()
    section = job.base.section
    if section.shape == "I":
        outside = [row for row in layout.levels(0) if layout.points[row[0]][0] > section.depth / 2]
        between = [index for index, (x, _) in enumerate(layout.points) if abs(x) <= section.depth / 2]
        if len(outside) == 1 and len(row := outside[0]) > 1:
            stubs.append(_outer_row(job, layout, row, 0, _lever(job, layout.points[row[0]][0] - section.depth / 2)))
            tabulated.add("flange")
            if not between and 2 * layout.reach[1] > section.width:
                # Table 6.6 takes the flange to run the plate's full width. A wider plate can also fold at its tips.
                m = _lever(job, layout.reach[1] - section.width / 2, "m_B")
                stubs.append(_outer_row(job, layout, layout.levels(1)[0], 1, m))
                tabulated.add("tips")
        sides = layout.levels(1, between)
        if len(sides) == 2 and 2 * layout.points[sides[0][0]][1] <= section.width:
            stubs.append(_beside_web(job, layout, sides[0]))
            tabulated.add("web")
    return stubs + [
        _of_cantilever(strip) for strip in cantilevers(job.calc, job.base, layout) if strip.face not in tabulated
    ]


def _lever(job: Job, to_face: float, symbol: str = "m") -> float:
    weld = job.details.least_weld if job.base.weld is None else job.base.weld
    return job.calc.step(symbol, positive(to_face - 0.8 * weld), LENGTH, CLAUSE, "Anchor to the weld")


def _lengths(job: Job, circular: float, straight: float, clause: str, mark: str = "") -> tuple[float, float]:
    calc = job.calc
    circular = calc.step("l_cp" + mark, circular, LENGTH, clause, "Effective length, circular patterns")
    straight = calc.step("l_nc" + mark, straight, LENGTH, clause, "Effective length, other patterns")
    least = calc.step("l_eff,1" + mark, calc.min(circular, straight), LENGTH, clause, "Effective length in tension")
    return least, straight


def _outer_row(job: Job, layout: Layout, row: Sequence[int], axis: int, m: float) -> TStub:
    """Table 6.6, with SCI P398's extension to a row of more than two. On axis 1 it is turned through a right angle."""
    calc, size, bolts = job.calc, (job.base.plate_length, job.base.plate_width), len(row)
    out, half_gauge, mark = layout.points[row[0]][axis], layout.points[row[0]][1 - axis], ("", ",B")[axis]
    end = calc.step("e_x" + mark, size[axis] / 2 - out, LENGTH, "geometry", "Anchor to the edge behind its row")
    side = calc.step("e" + mark, size[1 - axis] / 2 - half_gauge, LENGTH, "geometry", "Anchor to the edge beside it")
    circular = calc.min(bolts * math.pi * m, math.pi * m + 2 * half_gauge, bolts / 2 * (math.pi * m + 2 * side))
    fan = 2 * m + 0.625 * end
    straight = calc.min(size[1 - axis] / 2, bolts * fan, side + (bolts - 1) * fan, fan + half_gauge)
    lengths = _lengths(job, circular, straight, "EN 1993-1-8 Table 6.6", mark)
    return TStub(((row[0], bolts),), bolts, m, end, *lengths, outside_flange=axis == 0)


def _beside_web(job: Job, layout: Layout, side: Sequence[int]) -> TStub:
    """Table 6.4, with no help from the flanges."""
    calc, base, (x, y), rows = job.calc, job.base, layout.points[side[0]], len(side)
    m = _lever(job, y - base.section.web / 2)
    edge = calc.step("e", base.plate_width / 2 - y, LENGTH, "geometry", "Anchor to the plate's side")
    circular = calc.min(2 * math.pi * m + 4 * x, rows * 2 * math.pi * m)
    straight = calc.min(4 * m + 1.25 * edge + 2 * x, rows * (4 * m + 1.25 * edge))
    return TStub(((side[0], 2 * rows),), 2 * rows, m, edge, *_lengths(job, circular, straight, "EN 1993-1-8 Table 6.4"))


def _of_cantilever(strip: Cantilever) -> TStub:
    m = strip.levers[0][1]
    weights = tuple((index, lever / m if lever is not m else 1.0) for index, lever in strip.levers)
    return TStub(weights, len(weights), m, strip.to_edge, strip.width / 2, strip.width / 2)


def stretch_length(job: Job, anchor: AnchorSize) -> float:
    base, details = job.base, job.details
    held = job.calc.min(8 * anchor.diameter, 8 * anchor.diameter if base.embedment is None else base.embedment)
    length = held + details.grout + base.plate_thickness + details.washer_thickness + anchor.nut_height / 2
    return job.calc.step("L_b", length, LENGTH, MODES, "Length of anchor that stretches")


def prying_length(job: Job, stub: TStub, anchor: AnchorSize) -> float:
    limit = 8.8 * stub.m**3 * anchor.stress_area * (stub.bolts / 2) / (stub.length * job.base.plate_thickness**3)
    return job.calc.step("L_b*", limit, LENGTH, MODES, "Longest anchor that lets the plate pry")


class TensionStubs:
    """The plate is sized with no help from prying (mode 1-2); the anchors allow for it."""

    def __init__(self, job: Job, layout: Layout) -> None:
        calc = job.calc
        self.job, self.stubs, self.plastic = job, stubs_of(job, layout), bending_resistance(job, MODES)
        self.resistances = [
            calc.step("F_T,1-2,Rd", 2 * stub.length * self.plastic / stub.m, FORCE, MODES, "T-stub without prying")
            for stub in self.stubs
        ]

    def rate(self, tensions: Sequence[float]) -> Rating:
        calc, worst = self.job.calc, None
        for stub, resistance in zip(self.stubs, self.resistances, strict=True):
            force = 0.0
            for index, weight in stub.weights:
                force += weight * tensions[index]
            force = calc.step("F_T,Ed", force, FORCE, CLAUSE, "Tension on the T-stub, every anchor as its worst")
            worst = worse(worst, calc.rate(force, resistance, _BASIS))
        assert worst is not None
        return worst

    def prying(self, anchor: AnchorSize, steel: float) -> tuple[float, float]:
        job, calc = self.job, self.job.calc
        if job.base.stand_off is not None:
            return 1.0, 1.0
        on_steel, on_concrete, length = [], [], stretch_length(job, anchor)
        for stub in self.stubs:
            if length > (limit := prying_length(job, stub, anchor)):
                continue
            n = calc.step("n", calc.min(stub.edge, 1.25 * stub.m), LENGTH, MODES, "Anchor to the prying force")
            mode_2 = (2 * stub.straight_length * self.plastic + n * stub.bolts * steel) / (stub.m + n)
            on_steel.append(stub.bolts * steel / calc.step("F_T,2,Rd", mode_2, FORCE, MODES, "T-stub in mode 2"))
            # Statics caps the prying force at m/n of the load. Faded so, it is still twice an elastic plate's or more.
            on_concrete.append(1 + stub.m / n * (1 - length / limit))
        if not on_steel:
            return 1.0, 1.0
        job.assume("The plate is thin enough to pry, so the anchors' forces include prying.")
        factor = calc.step("k_pry", calc.max(1.0, *on_steel), NUMBER, MODES, "Prying on the anchor's steel, by mode 2")
        return factor, calc.step("k_pry,c", calc.max(factor, *on_concrete), NUMBER, "statics", "Prying on the concrete")
