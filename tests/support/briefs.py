"""Bases with their sizes left blank, and the cheapest design by trying every one."""

import dataclasses
import itertools

from tests.support.bases import make_base, make_load
from xl_baseplate.codes import check_base
from xl_baseplate.core.catalogue import find_anchor
from xl_baseplate.core.errors import InputError
from xl_baseplate.core.model import Base
from xl_baseplate.sizing.brief import Brief
from xl_baseplate.sizing.space import Choice, Space
from xl_baseplate.sizing.stock import REGIONS, region_of

SECTIONS = ["W8x31", "W12x96", "200UC59.5", "310UC137", "HEB300", "IPE400", "SHS 200x200x10", "CHS 273x10"]
_STAND_INS = {"plate_length": 1, "plate_width": 1, "plate_thickness": 1}


def brief_of(codes, loads, stock=None, units="SI", **cells):
    """`codes` is one code or several; the cells are in `units`."""
    codes = [codes] if isinstance(codes, str) else codes
    settings = {*cells} - {field.name for field in dataclasses.fields(Base)}
    names = {"code", "units", "settings", *cells} - settings
    bases = [make_base(code, units, **(_STAND_INS | cells)) for code in codes]
    values = [{name: getattr(base, name) for name in names} for base in bases]
    return Brief(values, loads, stock or REGIONS[region_of(codes[0], units)])


def random_site(rng):
    """What an engineer knows before the base is designed, in SI units."""
    side = rng.choice([800, 1000, 1400, 2000])
    return {
        "section": rng.choice(SECTIONS),
        "plate_grade": rng.choice(["S355", "Grade 250", "A36"]),
        "fc": rng.choice([25, 32, 40]),
        "pedestal_length": side,
        "pedestal_width": side,
        "pedestal_depth": rng.choice([700, 1000, 1500]),
    }


def random_loads(rng, kind=None):
    """Those of a gravity column, a moment frame or a braced bay."""
    kind, draw = kind or rng.choice(["gravity", "moment", "braced"]), rng.uniform
    loads = [make_load("SI", draw(200, 3000 if kind == "gravity" else 1200), draw(0, 15), name="gravity")]
    if kind == "moment":
        loads += [
            make_load("SI", draw(-40, 600), draw(0, 50), draw(0, 10), draw(20, 130), draw(0, 30), name=f"sway {n}")
            for n in range(3)
        ]
    if kind == "braced":
        loads += [make_load("SI", -draw(20, 250), draw(20, 160), draw(0, 10), name="uplift")]
    return loads


def short_stock(code):
    """Few enough sizes to try them all."""
    return dataclasses.replace(
        REGIONS[region_of(code, "SI")],
        plate_thicknesses=(16, 20, 25, 32, 40, 50, 60),
        plate_step=40,
        anchors=tuple(find_anchor(name, "SI") for name in ("M20", "M24", "M30")),
        anchor_grades=("4.6", "8.8"),
        rod_costs=(2.0, 3.0),
        patterns=((2, 2), (2, 3), (3, 3)),
        embedments=(250, 375, 500),
        welds=(8, 12),
        lug_widths=(150, 250),
        lug_depths=(100,),
        reinforcement_areas=(800, 2400),
    )


def passes(brief, sizes):
    try:
        return all(check_base(base, brief.loads).status == "PASS" for base in brief.bases(sizes))
    except InputError:
        return False


def cheapest_by_trying_all(brief, most):
    """The cheapest base that passes among all that the stock allows and that cost less than `most`, or None."""
    space, cost = Space([brief], brief.given), brief.pricing.cost
    places = {name: range(len(space.lists[name])) for name in Choice._fields}
    places |= {name: range(min(len(places[name]), 2)) for name in ("tension_reinforcement", "shear_reinforcement")}
    lugs = [
        lug for lug in itertools.product(*[*places.values()][-4:]) if space.lists["lug_shape"][lug[0]] or not any(lug)
    ]
    found = set()
    for plate in itertools.product(*[*places.values()][:3]):
        sides = [space.lists[name][place] for name, place in zip(Choice._fields, plate, strict=False)]
        if sides[0] * sides[1] * sides[2] * 7.85e-6 * brief.stock.plate_cost >= most:
            continue
        for rest in itertools.product(*[*places.values()][3:-4]):
            for lug in lugs:
                choice = Choice(*plate, *rest, *lug)
                least = space.sizes(choice)
                if least and cost(least) < most:
                    found.update(sizes for sizes in _with_every_size(space, choice, least) if cost(sizes) < most)
                elif not any(lug):
                    break
    return next((sizes for sizes in sorted(found, key=cost) if passes(brief, sizes)), None)


def _with_every_size(space, choice, least):
    names = [
        name for name in ("weld", "lug_weld", "tension_reinforcement", "shear_reinforcement") if getattr(least, name)
    ]
    lists = {name: [*filter(None, space.lists[name])] for name in names} | {
        "embedment": space.embedments[choice.anchor]
    }
    for values in itertools.product(*lists.values()):
        if sizes := space.sizes(choice, least._replace(**dict(zip(lists, values, strict=True)))):
            yield sizes
