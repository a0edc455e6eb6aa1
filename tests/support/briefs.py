"""Bases with their sizes left blank, and the cheapest design by trying every one."""

import dataclasses
import itertools

from tests.support.bases import make_base, make_load
from xl_baseplate.checking import check_base
from xl_baseplate.checking.envelope import by_size
from xl_baseplate.core.catalogue import find_anchor
from xl_baseplate.core.errors import InputError
from xl_baseplate.core.model.base import Base
from xl_baseplate.sizing.brief import Brief
from xl_baseplate.sizing.choice import Choice
from xl_baseplate.sizing.outcome import first_failure
from xl_baseplate.sizing.space import Space
from xl_baseplate.sizing.stock import REGIONS, region_of

SECTIONS = ["W8x31", "W12x96", "200UC59.5", "310UC137", "HEB300", "IPE400", "SHS 200x200x10", "CHS 273x10"]
_STAND_INS = {"plate_length": 1, "plate_width": 1, "plate_thickness": 1}


def brief_of(codes, loads, stock=None, units="SI", target=1.0, **cells):
    """`codes` is one code or several; the cells are in `units`."""
    codes = [codes] if isinstance(codes, str) else codes
    settings = {*cells} - {field.name for field in dataclasses.fields(Base)}
    names = {"code", "units", "settings", *cells} - settings
    for_its_strength = {"anchor": "M24"} if "anchor_grade" in cells else {}
    bases = [make_base(code, units, **(_STAND_INS | for_its_strength | cells)) for code in codes]
    values = [{name: getattr(base, name) for name in names} for base in bases]
    return Brief(values, loads, dataclasses.replace(stock or REGIONS[region_of(codes[0], units)], target=target))


def random_site(rng):
    """What an engineer knows before the base is designed, in SI units."""
    side = rng.choice([800, 1000, 1400, 2000])
    return {
        "section": rng.choice(SECTIONS),
        "plate_grade": rng.choice(["S355", "Grade 250", "A36"]),
        "column_grade": 690,  # the loads are drawn with no regard to the section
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
        anchors=tuple(find_anchor(name, "SI") for name in ("M20", "M30")),
        anchor_grades=("4.6", "8.8"),
        rod_costs=(2.0, 3.0),
        patterns=((2, 2), (2, 3)),
        embedments=(250, 375),
        welds=(8, 12),
        lug_widths=(200,),
        lug_depths=(100,),
        reinforcement_areas=(2400,),
        head_cost=1000,
    )


def passes(brief, sizes):
    try:
        bases = brief.bases(sizes)
        is_quickly_refused = any(first_failure(base, map(by_size, brief.loads[::-1])) is not None for base in bases)
        return not is_quickly_refused and all(check_base(base, brief.loads).status == "PASS" for base in bases)
    except InputError:
        return False


def cheapest_by_trying_all(brief, most):
    """The cheapest base that passes among all that the stock allows and that cost less than `most`, or None."""
    space, cost = Space([brief], brief.given), brief.pricing.cost
    found = {
        sizes
        for choice in _choices_under(space, most, Choice())
        if (least := space.sizes(choice))
        for sizes in _with_every_size(space, choice, least)
        if cost(sizes) < most
    }
    return next(
        (sizes for sizes in sorted(found, key=lambda sizes: (cost(sizes), repr(sizes))) if passes(brief, sizes)), None
    )


def _choices_under(space, most, choice, names=Choice._fields):
    """The first of each list is its cheapest, so what is too dear stays so whatever is chosen after it."""
    if not names or (names[0] == "lug_width" and space.draft(choice).lug_width is None):
        yield choice
        return
    for place in range(len(space.lists[names[0]])):
        if space.pricing.whatever_shape(space.draft(chosen := choice.but(**{names[0]: place}))) < most:
            yield from _choices_under(space, most, chosen, names[1:])


def _with_every_size(space, choice, least):
    names = [
        name for name in ("weld", "lug_weld", "tension_reinforcement", "shear_reinforcement") if getattr(least, name)
    ]
    lists = {name: [*filter(None, space.lists[name])] for name in names} | {
        "embedment": space.embedments[choice.anchor],
        "plate_thickness": [size for size in space.lists["plate_thickness"] if size >= least.plate_thickness],
    }
    for values in itertools.product(*lists.values()):
        if sizes := space.sizes(choice, least._replace(**dict(zip(lists, values, strict=True)))):
            yield sizes
