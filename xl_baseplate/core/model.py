"""A column base, its settings and its loads, in N and mm.

Length runs along the section's depth and is called x; width is y. `tables.fields` gives each field's help and range.
"""

from dataclasses import MISSING, dataclass, field
from typing import Any, Literal, NamedTuple

from .parts import AnchorGrade, AnchorSize, Section, Steel
from .units import ANGLE, AREA, LENGTH, NUMBER, STRESS, Quantity, System

Code = Literal["AISC", "AS", "CSA", "EN"]
CODES: tuple[Code, ...] = ("AISC", "AS", "CSA", "EN")


def measured(symbol: str, quantity: Quantity, default: Any = MISSING, meaning: str = "") -> Any:
    """A numeric field, with its symbol on calc sheets, and its meaning there if the name does not say it."""
    return field(default=default, metadata={"symbol": symbol, "quantity": quantity, "meaning": meaning})


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    """Choices of method. None leaves the choice to the design code."""

    design_method: Literal["LRFD", "ASD"] = "LRFD"
    asd_load_factor: float | None = measured("LF", NUMBER, None)
    national_annex: Literal["recommended", "UK"] = "recommended"

    cantilever: Literal["standard", "face"] = "standard"
    side_cantilever: Literal["partial", "full"] = "partial"
    pressure: Literal["uniform", "triangular", "elastic"] = "uniform"
    tension_width: Literal["spread", "full"] = "spread"
    thick_grout_reduction: bool = True

    anchor_steel: Literal["standard", "steel", "anchorage"] = "standard"
    anchor_bending: Literal["auto", "always", "never"] = "auto"
    threads_in_shear_plane: bool = True
    cut_threads: bool = False
    torqued: bool = False
    interaction: Literal["trilinear", "power"] = "trilinear"

    cracked: bool = True
    seismic: bool = False
    supplementary_reinforcement: bool = False
    edge_reinforcement: Literal["none", "bar", "stirrups"] = "none"
    dense_reinforcement: bool = True
    splitting_reinforcement: bool = False
    splitting_edge_factor: float = measured("k_sp", NUMBER, 1.5)
    deep_anchor_formula: bool | None = None
    lightweight_factor: float = measured("λ_a", NUMBER, 1.0)

    finished_to_bear: bool = True
    weld_directional: bool = True
    weld_category: Literal["SP", "GP"] = "SP"

    friction_coefficient: float | None = measured("μ", NUMBER, None)
    bearing_coefficient: float | None = measured("k_b", NUMBER, None)
    rod_area_factor: float | None = measured("k_An", NUMBER, None)
    phi_bearing: float | None = measured("φ_c", NUMBER, None)
    phi_plate: float | None = measured("φ_b", NUMBER, None)
    phi_weld: float | None = measured("φ_w", NUMBER, None)
    phi_friction: float | None = measured("φ_f", NUMBER, None)
    phi_anchor_tension: float | None = measured("φ_t", NUMBER, None)
    phi_anchor_shear: float | None = measured("φ_v", NUMBER, None)
    phi_breakout: float | None = measured("φ_cb", NUMBER, None)
    gamma_m0: float | None = measured("γ_M0", NUMBER, None)
    gamma_m2: float | None = measured("γ_M2", NUMBER, None)
    gamma_c: float | None = measured("γ_c", NUMBER, None)
    gamma_mc: float | None = measured("γ_Mc", NUMBER, None)
    gamma_ms_tension: float | None = measured("γ_Ms,N", NUMBER, None)
    gamma_ms_shear: float | None = measured("γ_Ms,V", NUMBER, None)
    alpha_cc: float | None = measured("α_cc", NUMBER, None)
    beta_j: float | None = measured("β_j", NUMBER, None)


@dataclass(frozen=True, slots=True, kw_only=True)
class Base:
    """One column base under one code. None is a blank cell."""

    mark: str = ""
    code: Code
    units: System
    section: Section
    column_grade: Steel | None = None
    rotation: float = measured("θ", ANGLE, 0.0)

    plate_length: float = measured("L", LENGTH)
    plate_width: float = measured("B", LENGTH)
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
    embedment: float | None = measured("h_ef", LENGTH, None, "Effective embedment")
    anchor_head: Literal["nut", "plate", "hook"] = "nut"
    head_size: float | None = measured("a_h", LENGTH, None)
    head_thickness: float | None = measured("t_h", LENGTH, None)
    hole_diameter: float | None = measured("d_0", LENGTH, None)
    washer_size: float | None = measured("b_w", LENGTH, None)
    washer_thickness: float | None = measured("t_wa", LENGTH, None)
    welded_washers: bool = False

    tension_reinforcement: float | None = measured("A_s,N", AREA, None)
    shear_reinforcement: float | None = measured("A_s,V", AREA, None)
    rebar_fy: float | None = measured("f_y,re", STRESS, None)
    rebar_diameter: float | None = measured("d_b", LENGTH, None)
    rebar_offset: float | None = measured("g", LENGTH, None)

    weld: float | None = measured("w", LENGTH, None, "Weld leg")
    electrode: float | None = measured("f_uw", STRESS, None, "Weld metal strength")

    shear_transfer: Literal["auto", "friction", "anchors", "lug"] = "auto"
    lug_shape: Literal["plate", "cross"] = "plate"
    lug_width: float | None = measured("b_sl", LENGTH, None)
    lug_depth: float | None = measured("h_sl", LENGTH, None)
    lug_thickness: float | None = measured("t_sl", LENGTH, None)
    lug_weld: float | None = measured("w_sl", LENGTH, None)

    settings: Settings = Settings()

    def __post_init__(self) -> None:
        for name in ("stand_off", "tension_reinforcement", "shear_reinforcement"):
            if getattr(self, name) == 0:  # typed to mean "none"
                object.__setattr__(self, name, None)


class Load(NamedTuple):
    """One factored load set on the column's own axes. Compression is positive."""

    combination: str = ""
    axial: float = 0.0
    shear_major: float = 0.0
    shear_minor: float = 0.0
    moment_major: float = 0.0
    moment_minor: float = 0.0
    torsion: float = 0.0
