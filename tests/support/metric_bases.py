"""Bases in round SI figures, for hand calculations under EN and AS."""

from tests.support.bases import make_base
from tests.support.hand_bases import SI_CELLS

# The joint strength is 2/3 x 1.5 x 30 / 1.5 = 20 MPa, so c = 40 √(240 / 60) = 80 mm.
# The plate's plastic moment is 240 x 40² / 4 = 96 kN mm/mm.
T_STUB_CELLS = {"fc": 30, "confinement": 1.5, "plate_thickness": 40, "plate_grade": 240, "weld": 10}

NO_ANCHORS = dict.fromkeys(("anchor", "anchor_grade", "anchor_spread_length", "anchor_spread_width"))


def en_base(**cells):
    return make_base("EN", **SI_CELLS | {"plate_grade": "S275"} | cells)


def t_stub_base(**cells):
    return en_base(**T_STUB_CELLS | cells)


def as_base(**cells):
    return make_base("AS", **SI_CELLS | {"plate_grade": "Grade 250"} | cells)


def ring(along, across):
    return {"anchor_spread_length": along, "anchor_spread_width": across}


def plan(length, width):
    return {"plate_length": length, "plate_width": width}


def pier(length, width, depth=None):
    return {"pedestal_length": length, "pedestal_width": width, "pedestal_depth": depth}
