"""A base as the finite elements take it, and the stiffnesses that they use."""

import importlib
import math
from copy import copy
from dataclasses import replace
from functools import lru_cache

from ...core.calc.steps import NotChecked
from ...core.geometry.steel import column_segments
from ...core.lazy import lazy
from ...core.mechanics.flexible import DIVISIONS, PlateModel, Solver, Wall, wall_length
from ...core.units import LENGTH, LINE_FORCE, STRESS, SUBGRADE
from ..context import CheckContext

NO_NUMPY = NotChecked(
    "the flexible plate needs numpy and scipy, which this Python lacks",
    "install them, or check this file with the button Check again or `xl-baseplate check`",
)
FE = "flexible plate"
NUT_RING = 1.35  # anchor diameters
_SETTLEMENT = 1 / 15
_MOST_ELEMENTS = 60  # along one side


class Modeller:
    """`shown` are the figures that a calc sheet gives beside every result of the analysis."""

    def __init__(self, context: CheckContext) -> None:
        calc, base, geometry, pin = context.calc, context.base, context.geometry, context.calc.pinned
        self.context, self.modulus = context, steel_modulus(context)
        element = calc.max(
            calc.sqrt(base.plate_length * base.plate_width) / DIVISIONS,
            calc.max(base.plate_length, base.plate_width) / _MOST_ELEMENTS,
        )
        element = calc.step("h_e", element, LENGTH, FE, "Size of the Mindlin elements, with lines at toes and anchors")
        subgrade = 0.0
        if base.stand_off is None:
            settlement = context.given(None, "δ_c", _SETTLEMENT, LENGTH, "Concrete's settlement under a pressure of fc")
            subgrade = calc.step("k_c", base.fc / settlement, SUBGRADE, FE, "Concrete's springs")
        stiffness = anchor_spring(context, self.modulus, base.plate_thickness)
        self.shown = [element, self.modulus, subgrade, stiffness]

        depth, width, flange, web = (pin(getattr(base.section, name)) for name in ("depth", "width", "flange", "web"))
        section = replace(base.section, depth=depth, width=width, flange=flange, web=web)
        column = (pin(base.column_offset_length), pin(base.column_offset_width))
        walls = [
            Wall.of(segment, column, pin(weld_leg(context, "web_weld" if segment.part == "web" else "weld")))
            for segment in column_segments(section)
        ]
        for segment in geometry.stiffeners:
            wall = Wall.of(segment, column, pin(weld_leg(context, "stiffener_weld")))
            walls.append(wall._replace(root=self._root(wall)) if base.stiffeners == "radial" else wall)
        points = context.layout.points if context.layout and base.anchor else ()
        self.model = PlateModel(
            length=pin(base.plate_length),
            width=pin(base.plate_width),
            round=geometry.plate.is_round,
            thickness=pin(base.plate_thickness),
            modulus=pin(self.modulus),
            subgrade=pin(subgrade),
            walls=tuple(walls),
            wall_length=wall_length(section),
            column=column,
            anchors=tuple((pin(x) + column[0], pin(y) + column[1]) for x, y in points),
            anchor_stiffness=pin(stiffness),
            nut_diameter=NUT_RING * pin(base.anchor.diameter) if base.anchor else 0.0,
            element=pin(element),
        )

    @lazy
    def _unsized(self) -> PlateModel:
        if not (base := self.context.base).sized_welds:
            return self.model
        context = copy(self.context)
        context.base = replace(base, sized_welds=())
        return Modeller(context).model

    def of_thickness(self, thickness: float) -> PlateModel:
        """Another plate would need other welds, so the blank ones are the least again."""
        spring = anchor_spring(self.context, self.modulus, thickness)
        return replace(self._unsized, thickness=thickness, anchor_stiffness=spring)

    def _root(self, wall: Wall) -> float:
        """A pipe gives way under a radial stiffener. Taken as loose rings, it gives more than the real shell."""
        pin, section, count = self.context.calc.pinned, self.context.base.section, len(self.context.geometry.stiffeners)
        thickness, angle = pin(section.flange), math.tau / count
        radius = (pin(section.depth) - thickness) / 2
        rings = radius / (angle * thickness) + (radius * angle / thickness) ** 3 / 66
        assert wall.height is not None
        return rings * wall.thickness * (wall.length / wall.height) ** 3


def anchor_spring(context: CheckContext, modulus: float, thickness: float) -> float:
    """Eight diameters in the concrete is the stiff end of what an anchor may be, and so the safe one."""
    calc, base, details = context.calc, context.base, context.details
    if base.anchor_stiffness is not None or base.anchor is None:
        return 1.0 if base.anchor_stiffness is None else base.anchor_stiffness
    embedded = 8 * base.anchor.diameter
    if base.embedment is not None:
        embedded = calc.min(embedded, base.embedment)
    length = embedded + details.gap + thickness + details.washer_thickness + base.anchor.nut_height / 2
    length = calc.step("L_b", length, LENGTH, "EN 1993-1-8 Table 6.11", "Length over which an anchor stretches")
    return calc.step("k_a", modulus * base.anchor.stress_area / length, LINE_FORCE, FE, "An anchor's spring")


def steel_modulus(context: CheckContext) -> float:
    return context.given(None, "E", context.facts.modulus, STRESS, "Steel's modulus of elasticity")


def weld_leg(context: CheckContext, field: str) -> float:
    """A blank is the least fillet until it has been sized."""
    base = context.base
    if field == "web_weld" and base.web_weld is None and field not in base.full_penetration:
        field = "weld"
    if field in base.full_penetration:
        return 0.0
    leg: float | None = getattr(base, field)
    return dict(base.sized_welds).get(field, context.details.least_weld) if leg is None else leg


def solver_for(model: PlateModel) -> Solver | NotChecked:
    """The import is tried every time, since a host that sees it fail hands the call to a Python that has numpy."""
    try:
        for name in ("numpy", "scipy"):
            importlib.import_module(name)
        return _formed(model)
    except ImportError:
        return NO_NUMPY


@lru_cache(maxsize=32)  # of about 5 MB each
def _formed(model: PlateModel) -> Solver:
    from ...fem import FlexiblePlate

    return FlexiblePlate(model)
