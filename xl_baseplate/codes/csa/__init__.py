"""CSA S16:19 with A23.3:19 and its Annex D, and the CISC Handbook."""

from ...standards.stiffeners import csa_buckling_stress
from ..rules import Rules
from . import anchorage, bearing, detailing, rods, shear_transfer, welds

RULES = Rules(
    plate=bearing.plate,
    steel_factor=bearing.yielding,
    anchor_steel=rods.anchor_steel,
    anchorage=anchorage.method,
    friction=shear_transfer.friction,
    lug=shear_transfer.lug,
    weld=welds.fillet,
    buckling=csa_buckling_stress,
    least_weld=welds.least_leg,
    hardware=detailing.hardware,
    weakest_column={"I": (300.0, 440.0), "RHS": (317.0, 427.0), "CHS": (240.0, 415.0)},
    rebar_fy=400.0,
    least_weld_low_hydrogen=welds.least_leg_low_hydrogen,
    practice=detailing.practice,
    column=bearing.column,
)
