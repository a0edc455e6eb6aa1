"""A column base, in N and mm.

Length runs along the section's depth and is called x; width is y. `tables.fields` gives each field's help and range.
"""

import math
from dataclasses import dataclass, field, replace
from typing import Literal

from ..units import ANGLE, AREA, LENGTH, LINE_FORCE, NUMBER, STRESS, System
from .measured import measured
from .parts import AnchorGrade, AnchorSize, Section, Steel
from .patterns import Point, as_ring
from .products import Product
from .settings import DEFAULTS, Settings

Code = Literal["AISC", "AS", "CSA", "EN"]
CODES: tuple[Code, ...] = ("AISC", "AS", "CSA", "EN")


@dataclass(frozen=True, slots=True, kw_only=True)
class Base:
    """One column base under one code. None is a blank cell."""

    mark: str = ""
    code: Code
    units: System
    section: Section
    column_grade: Steel | None = None
    rotation: float = measured("θ", ANGLE, 0.0)
    column_offset_length: float = measured("e_L", LENGTH, 0.0)
    column_offset_width: float = measured("e_B", LENGTH, 0.0)

    plate_length: float = measured("L", LENGTH, 0.0)
    plate_width: float = measured("B", LENGTH, 0.0)
    plate_diameter: float | None = measured("D_p", LENGTH, None)  # it is then the length and the width too
    plate_thickness: float = measured("t_p", LENGTH)
    plate_grade: Steel

    fc: float = measured("f_c", STRESS, meaning="Concrete cylinder strength")
    pedestal_length: float | None = measured("L_ped", LENGTH, None)
    pedestal_width: float | None = measured("B_ped", LENGTH, None)
    pedestal_diameter: float | None = measured("D_ped", LENGTH, None)
    pedestal_depth: float | None = measured("h_ped", LENGTH, None)
    pedestal_offset_length: float = measured("o_L", LENGTH, 0.0)
    pedestal_offset_width: float = measured("o_B", LENGTH, 0.0)
    confinement: float | None = measured("k_given", NUMBER, None)
    cover: float | None = measured("c_cov", LENGTH, None)

    grout_thickness: float | None = measured("t_g", LENGTH, None)
    grout_strength: float | None = measured("f_g", STRESS, None)
    stand_off: float | None = measured("gap", LENGTH, None)

    anchor: AnchorSize | None = None
    anchor_grade: AnchorGrade | None = None
    anchors_along_length: int = 2
    anchors_along_width: int = 2
    anchor_spread_length: float | None = measured("s_L", LENGTH, None)
    anchor_spread_width: float | None = measured("s_B", LENGTH, None)
    bolt_circle: float | None = measured("D_bc", LENGTH, None)
    anchors_on_circle: int = 4
    anchor_points: tuple[Point, ...] | None = None  # from the plate's centre. An even ring becomes the fields above
    anchor_stiffness: float | None = measured("k_a", LINE_FORCE, None)
    embedment: float | None = measured("h_ef", LENGTH, None, "Effective embedment")
    anchor_head: Literal["nut", "hex", "heavy hex", "round", "plate", "hook"] = "nut"
    head_size: float | None = measured("a_h", LENGTH, None)
    head_thickness: float | None = measured("t_h", LENGTH, None)
    hole_diameter: float | None = measured("d_0", LENGTH, None)
    washer_size: float | None = measured("b_w", LENGTH, None)
    washer_thickness: float | None = measured("t_wa", LENGTH, None)
    welded_washers: bool = False

    anchor_product: Product | None = None  # None is cast in
    anchor_condition: str = ""
    sustained_fraction: float | None = measured("α_sus", NUMBER, None, "Sustained share of the anchors' load")
    gap_filled: bool = False
    stretch_length: float | None = measured("l_s", LENGTH, None)
    reduced_diameter: float | None = measured("d_red", LENGTH, None)
    fully_threaded: bool = False

    tension_reinforcement: float | None = measured("A_s,N", AREA, None)
    shear_reinforcement: float | None = measured("A_s,V", AREA, None)
    rebar_fy: float | None = measured("f_y,re", STRESS, None)
    rebar_diameter: float | None = measured("d_b", LENGTH, None)
    rebar_offset: float | None = measured("g", LENGTH, None)

    weld: float | None = measured("w", LENGTH, None, "Weld leg")
    web_weld: float | None = measured("w_web", LENGTH, None, "Weld leg at the web")
    full_penetration: frozenset[str] = frozenset()  # the welds, by field, that are typed as CJP and so have no leg
    sized_welds: tuple[tuple[str, float], ...] = ()  # the blank welds, by field, and the legs that a flexible plate has
    electrode: float | None = measured("f_uw", STRESS, None, "Weld metal strength")

    stiffeners: Literal["none", "web", "flanges", "both", "radial"] = "none"
    stiffener_thickness: float | None = measured("t_s", LENGTH, None)
    stiffener_height: float | None = measured("h_s", LENGTH, None)
    stiffener_length: float | None = measured("a_s", LENGTH, None)
    stiffener_weld: float | None = measured("w_s", LENGTH, None, "Weld leg at the stiffeners")

    shear_transfer: Literal["auto", "friction", "anchors", "lug"] = "auto"
    lug_shape: Literal["plate", "cross"] = "plate"
    lug_width: float | None = measured("b_sl", LENGTH, None)
    lug_depth: float | None = measured("h_sl", LENGTH, None)
    lug_thickness: float | None = measured("t_sl", LENGTH, None)
    lug_weld: float | None = measured("w_sl", LENGTH, None)

    settings: Settings = DEFAULTS
    readings: tuple[str, ...] = field(default=(), compare=False)  # of typed names that have a second meaning

    @property
    def how_read(self) -> tuple[str, ...]:
        """Said with the results, for each name that could have meant something else."""
        return (self.section.note, *self.readings) if self.section.note else self.readings

    @property
    def rod(self) -> AnchorSize | None:
        """The anchor as its steel resists: no stouter than a reduced shank."""
        anchor, diameter = self.anchor, self.reduced_diameter
        if anchor is None or diameter is None or diameter >= anchor.diameter:
            return anchor
        area = math.pi * diameter**2 / 4
        return replace(
            anchor, diameter=diameter, stress_area=min(area, anchor.stress_area), core_area=min(area, anchor.core_area)
        )

    @property
    def irregularity(self) -> str:
        """What the codes' closed forms do not cover, if anything."""
        if self.stiffeners != "none":
            return "it has stiffeners"
        if self.plate_diameter is not None:
            return "the plate is round"
        if self.column_offset_length or self.column_offset_width:
            return "the column is off the plate's centre"
        uneven = self.anchor_points or (self.bolt_circle is not None and self.anchors_on_circle % 2)
        return "the anchors are not in an even ring" if uneven else ""

    @property
    def is_flexible(self) -> bool:
        return self.settings.plate_model == "flexible" or bool(self.irregularity)

    def __post_init__(self) -> None:
        if self.plate_diameter is not None:
            object.__setattr__(self, "plate_length", self.plate_diameter)
            object.__setattr__(self, "plate_width", self.plate_diameter)
        if self.anchor_points and not (self.bolt_circle or self.anchor_spread_length or self.anchor_spread_width):
            for name, value in (as_ring(self.anchor_points) or {}).items():
                object.__setattr__(self, name, value)
                object.__setattr__(self, "anchor_points", None)
        for name in ("stand_off", "tension_reinforcement", "shear_reinforcement"):
            if getattr(self, name) == 0:  # typed to mean "none"
                object.__setattr__(self, name, None)
