"""AISC 360-22 with Design Guide 1, and ACI 318-19 chapter 17."""

from ...core.units import KSI
from ...standards.stiffeners import aisc_F_cr
from ..rules import Rules
from . import anchorage, bearing, detailing, factors, rods, shear_transfer, welds

RULES = Rules(
    plate=bearing.plate,
    steel_factor=factors.yielding,
    anchor_steel=rods.anchor_steel,
    anchorage=anchorage.method,
    friction=shear_transfer.friction,
    lug=shear_transfer.lug,
    weld=welds.fillet,
    buckling=aisc_F_cr,
    least_weld=welds.least_leg,
    hardware=detailing.hardware,
    weakest_column={"I": (36 * KSI, 58 * KSI), "RHS": (46 * KSI, 58 * KSI), "CHS": (35 * KSI, 58 * KSI)},
    column=bearing.column,
    rebar_fy=60 * KSI,
    units="US",
    has_asd=True,
    practice=detailing.practice,
)
