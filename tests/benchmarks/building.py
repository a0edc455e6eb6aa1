"""The standard work of the benchmarks: different bases, each under biaxial combinations, a fifth of them uplift."""

import random

from tests.support.bases import make_base, make_load
from xl_baseplate.core.catalogue import find_section

SECTIONS = ["200UC59.5", "250UC89.5", "310UC137", "HEB300", "W12x96", "IPE400", "SHS 250x250x10", "CHS 273x10"]


def cells(number):
    rng = random.Random(number)
    name = rng.choice(SECTIONS)
    section = find_section(name, "AS", "SI")
    length, width = (round(side + rng.randrange(240, 360), -1) for side in (section.depth, section.width))
    return {
        "section": name,
        "plate_length": length,
        "plate_width": width,
        "plate_thickness": rng.choice([32, 40, 50]),
        "plate_grade": "S355",
        "fc": rng.choice([25, 32, 40]),
        "pedestal_length": length + rng.randrange(500, 1200, 50),
        "pedestal_width": width + rng.randrange(500, 1200, 50),
        "pedestal_depth": 1000,
        "grout_thickness": 30,
        "grout_strength": 80,
        "anchor": rng.choice(["M24", "M30", "M36"]),
        "anchor_grade": "8.8",
        "anchors_along_width": rng.choice([2, 2, 3]),
        "anchor_spread_length": length - 120,
        "anchor_spread_width": width - 120,
        "embedment": rng.randrange(350, 650, 50),
        "weld": 10,
    }


def load_rows(number, count):
    """Combination, axial, the two shears, the two moments and torsion, in kN and kNm."""
    rng = random.Random(-number - 1)
    size = rng.uniform(0.4, 1.2)
    for index in range(count):
        axial = rng.uniform(-150, -5) if index % 5 == 4 else rng.uniform(20, 1500)
        actions = [axial, *(rng.uniform(-most, most) for most in (40, 20, 100, 40, 1))]
        yield [f"ULS {index + 1}", *(round(size * action, 2) for action in actions)]


def bases(count, code):
    return [make_base(code, "SI", mark=f"C{number + 1}", **cells(number)) for number in range(count)]


def loads(number, count):
    return [make_load("SI", *actions, name=name) for name, *actions in load_rows(number, count)]
