"""A design's tables: its types for the drawings, the take-off, and mass against the number of types."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ...checking import details_of
from ...checking.checker import context_for
from ...core.calc.steps import Calc
from ...core.catalogue.anchors import head_of
from ...core.model.base import Base, Code
from ...core.units import AREA, LENGTH, MASS, STEEL_DENSITY, STRESS, System, size_figures
from ...limit_states.hardware import Details
from ...sizing.sizes import REINFORCEMENT, Sizes
from ...tables.cells.cell import Cell
from ..rods import ordered_lengths
from .design import Design, Designed

Rows = list[dict[str, Cell]]


def size_text(units: System, *lengths: float, unit: bool = True) -> str:
    """As on a drawing: '18 x 14 x 1-1/4 in'."""
    return " x ".join(size_figures(length, units) for length in lengths) + f" {LENGTH.label(units)}" * unit


def _as_made(bases: Sequence[Designed]) -> list[Base]:
    """One type on each of its beds and under each of its codes, with washers as thick as any base requires."""
    required = (each for base in bases for result in base.results for each in result.requirements)
    thickness = max((each.value or 0.0 for each in required if each.field == "washer_thickness"), default=None)
    beds = {base.brief.pricing.grout: (base.brief, base.sizes) for base in bases if base.brief and base.sizes}
    made = (base for brief, sizes in beds.values() for base in brief.bases(sizes))
    return [replace(base, washer_thickness=thickness or base.washer_thickness) for base in made]


def _rod_lengths(design: Design) -> dict[str, float]:
    steps = {name: bases[0].brief.stock.rod_step for name, bases in design.types.items() if bases[0].brief}
    return ordered_lengths({name: _as_made(bases) for name, bases in design.types.items()}, steps)


def type_rows(design: Design) -> Rows:
    lengths = _rod_lengths(design)
    return [_type_row(name, bases, lengths) for name, bases in design.types.items()]


def _type_row(name: str, bases: Sequence[Designed], lengths: Mapping[str, float]) -> dict[str, Cell]:
    sizes, units = bases[0].sizes, bases[0].results[0].units
    assert sizes
    each_code = _as_made(bases)
    first, details = each_code[0], {base.code: details_of(base) for base in each_code}
    results = [result for base in bases for result in base.results]
    head = max(map(head_of, each_code), key=len)  # of two codes' nuts, the heavy one
    if first.anchor_head == "plate" and first.head_size and first.head_thickness:
        head = f"anchor plate {size_text(units, first.head_size, first.head_size, first.head_thickness)}"
    elif first.head_size:
        head += f" {size_text(units, first.head_size)}"
    washers = {code: _washer(each, units) for code, each in details.items()}
    return {
        "type": name,
        "bases": len(bases),
        "plate": _plate(sizes, units) + _stiffeners(first),
        "plate grade": first.plate_grade.name,
        "anchors": f"{sizes.anchor_count} x {sizes.anchor.name}, {sizes.anchor_grade}".removesuffix(", "),
        "layout": _layout(sizes, units),
        "embedment": f"{size_text(units, sizes.embedment)}, {head}",
        "rod length": size_text(units, lengths[name]),
        "holes": _by_code({code: size_text(units, each.hole) for code, each in details.items()}),
        "washers": _by_code(washers) + ", welded" * sizes.welded_washers,
        "weld": _welds(first),
        "shear lug": _lug(sizes, units),
        "grout": _grout(bases, units),
        "anchor reinforcement": _reinforcement(bases, units),
        "utilisation": max(result.utilisation or 0.0 for result in results),
        "columns": ", ".join(dict.fromkeys(base.brief.section.name for base in bases if base.brief)),
        "marks": ", ".join(base.member.mark for base in bases),
    }


def _by_code(texts: dict[Code, str]) -> str:
    if len({*texts.values()}) == 1:
        return next(iter(texts.values()))
    return "; ".join(f"{code} {text}" for code, text in texts.items())


def _washer(details: Details, units: System) -> str:
    sizes = (details.washer, details.washer_thickness)
    return f"⌀{size_text(units, *sizes)}" if details.round_washer else size_text(units, details.washer, *sizes)


def _plate(sizes: Sizes, units: System) -> str:
    return f"⌀{size_text(units, *sizes[1:3])}" if sizes.plate_diameter else size_text(units, *sizes[:3])


def _stiffeners(base: Base) -> str:
    if base.stiffener_height is None or base.stiffener_thickness is None:
        return ""
    size = size_text(base.units, base.stiffener_height, base.stiffener_thickness)
    welds = f", {size_text(base.units, base.stiffener_weld)} fillets" if base.stiffener_weld else ""
    return f"; stiffeners ({base.stiffeners}) {size}{welds}"


def _welds(base: Base) -> str:
    def weld(leg: float | None) -> str:
        return "complete penetration" if leg is None else f"{size_text(base.units, leg)} fillet"

    if base.web_weld is None and "web_weld" not in base.full_penetration:
        return f"{weld(base.weld)} all round"
    return f"flanges {weld(base.weld)}, web {weld(base.web_weld)}"


def _layout(sizes: Sizes, units: System) -> str:
    if sizes.anchor_points:
        points = (" ".join(size_figures(each, units) for each in point) for point in sizes.anchor_points)
        return f"at {'; '.join(points)} {LENGTH.label(units)} from the plate's centre"
    if sizes.bolt_circle:
        return f"on a circle of {size_text(units, sizes.bolt_circle)}, astride the axes"
    spreads = size_text(units, sizes.anchor_spread_length or 0.0, sizes.anchor_spread_width or 0.0)
    return f"{sizes.anchors_along_length} x {sizes.anchors_along_width} over {spreads}"


def _lug(sizes: Sizes, units: System) -> str:
    if not (sizes.lug_width and sizes.lug_depth and sizes.lug_thickness and sizes.lug_weld):
        return "none"
    return (
        f"{sizes.lug_shape} {size_text(units, sizes.lug_width, sizes.lug_thickness)}, "
        f"{size_text(units, sizes.lug_depth)} into the concrete, {size_text(units, sizes.lug_weld)} fillets"
    )


def _grout(bases: Sequence[Designed], units: System) -> str:
    briefs = [base.brief for base in bases if base.brief]
    beds = dict.fromkeys(
        f"{size_text(units, brief.pricing.grout)} open gap" if "stand_off" in brief.values[0]
        else size_text(units, brief.pricing.grout) if brief.pricing.grout else "none"
        for brief in briefs
    )  # fmt: skip
    needs = [result.required_grout_strength or 0.0 for base in bases for result in base.results]
    strength = max(*needs, *(brief.values[0].get("grout_strength", 0.0) for brief in briefs))
    step = STRESS.internal(0.1 if units == "US" else 1, units)
    least = STRESS.text(-(-strength * (1 - 1e-9) // step) * step, units)
    return " or ".join(beds) + (f", at least {least}" if strength else "")


def _reinforcement(bases: Sequence[Designed], units: System) -> str:
    marks = defaultdict(list)
    for base in bases:
        for name in REINFORCEMENT:
            if base.brief and (area := base.brief.given.get(name, getattr(base.sizes, name))):
                marks[name.split("_")[0], area].append(base.member.mark)
    parts = (f"{AREA.text(area, units)} in {way} at {', '.join(at)}" for (way, area), at in sorted(marks.items()))
    return "; ".join(parts) or "none"


def take_off_rows(design: Design) -> Rows:
    """Plates and lugs by type, then rods by size and length, then welds by leg."""
    counts: dict[tuple[int, str, str, str], list[float]] = defaultdict(lambda: [0.0, 0.0])
    lengths = _rod_lengths(design)
    for name, bases in design.types.items():
        for base in bases:
            for order, item, size, grade, count, mass in _parts(name, base, lengths[name]):
                counts[order, item, size, grade][0] += count
                counts[order, item, size, grade][1] += mass
    header = f"mass [{MASS.label(design.units)}]"
    ordered = sorted(counts.items(), key=lambda each: each[0][0])
    return [
        {"item": item, "size": size, "grade": grade, "quantity": count, header: MASS.shown(kg, design.units) or None}
        for (_, item, size, grade), (count, kg) in ordered
    ]


def _parts(name: str, base: Designed, rod_length: float) -> Iterable[tuple[int, str, str, str, float, float]]:
    sizes, brief, units = base.sizes, base.brief, base.results[0].units
    assert sizes and brief
    grade, perimeter, grout = brief.values[0]["plate_grade"].name, brief.pricing.perimeter, brief.pricing.grout
    yield 0, f"Plate {name}", _plate(sizes, units), grade, 1, sizes.plate_mass
    built = brief.bases(sizes)[0]
    for each in context_for(Calc(), built).geometry.stiffeners if built.stiffeners != "none" else ():
        triangle = (each.length, each.height or 0.0, each.thickness)
        yield 1, f"Stiffener {name}", size_text(units, *triangle), grade, 1, math.prod(triangle) / 2 * STEEL_DENSITY
    run, run_unit = (304.8, "ft") if units == "US" else (1000.0, "m")
    has_own = built.web_weld is not None or "web_weld" in built.full_penetration
    web = 2 * (built.section.depth - 2 * built.section.flange) * has_own
    for leg, length in ((built.weld, perimeter - web), (built.web_weld, web))[: 1 + has_own]:
        size = "complete penetration" if leg is None else size_text(units, leg)
        yield 3, f"{'Butt' if leg is None else 'Fillet'} weld, in {run_unit}", size, "", length / run, 0.0
    if sizes.lug_width and sizes.lug_depth and sizes.lug_thickness and sizes.lug_weld:
        size = size_text(units, sizes.lug_width, sizes.lug_depth + grout, sizes.lug_thickness)
        yield 1, f"Lug {name}, {sizes.lug_shape}", size, grade, 1, sizes.lug_mass(grout)
        yield 3, f"Fillet weld, in {run_unit}", size_text(units, sizes.lug_weld), "", 2 * sizes.lug_length / run, 0.0
    if sizes.anchor_head == "plate" and sizes.head_size and sizes.head_thickness:
        size = size_text(units, sizes.head_size, sizes.head_size, sizes.head_thickness)
        yield 2, f"Anchor plate, {sizes.anchor.name}", size, grade, sizes.anchor_count, sizes.heads_mass
    rod = f"{sizes.anchor.name}, about {size_text(units, rod_length)} long"
    yield (
        2,
        head_of(built) if built.anchor_product else "Anchor rod",
        rod,
        sizes.anchor_grade,
        sizes.anchor_count,
        sizes.rods_mass(grout) * rod_length / sizes.rod_length(grout),
    )


def option_rows(design: Design) -> Rows:
    """Each number of types against the cheapest."""
    unit, chosen = MASS.label(design.units), len(design.types)
    least = min((option.cost for option in design.options), default=1.0)
    return [
        {
            "types": option.types,
            f"plate [{unit}]": MASS.shown(option.plate_mass, design.units),
            f"all steel [{unit}]": MASS.shown(option.steel_mass, design.units),
            "cost": option.cost,
            "extra cost [%]": 100 * (option.cost / least - 1),
            "chosen": "yes" if option.types == chosen else "",
        }
        for option in design.options
    ]
