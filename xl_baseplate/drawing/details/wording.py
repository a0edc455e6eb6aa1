"""What the schedule and the notes say of a type."""

import re
from collections.abc import Iterable, Iterator

from ...codes.editions import standards_of
from ...core.catalogue.products import data_for
from ...core.model.base import Base
from ...core.model.findings import Requirement
from ...core.model.products import ProductData
from ...core.model.results import OUT_OF_SCOPE
from ...core.units import AREA, STRESS, size_figures
from ..anchor import Anchor
from ..callouts import bed_text, column_welds, concrete_text, lug_text, stiffener_text
from ..subject import Subject
from ..weld_symbols import weld_of
from .types import BaseType, is_drawn_size

SCHEDULE_HEADERS = (
    "TYPE", "No.", "MARKS", "COLUMN", "PLATE\nL x B x t", "ANCHORS", "LAYOUT\nalong x across", "EMBEDMENT\nand head",
    "PROJECTION", "HOLES\nand washers", "COLUMN\nWELD", "LUG AND\nSTIFFENERS", "BED", "STATUS",
)  # fmt: skip
BASES_HEADERS = ("MARKS", "COLUMN", "CONCRETE", "STATUS")
GENERAL_NOTES = (
    "PASS holds only once the notes on that type's sheet are met. Build nothing marked FAIL, INCOMPLETE or ERROR.",
    "L lies along the column's depth, and B along its width. Turn each base in plan to suit its column.",
    "Embedment is the effective depth, to the bearing face of any head. Projection is above the concrete.",
    "Holes for grouting, venting and draining, pockets for lugs, and the concrete's reinforcement are not drawn.",
    OUT_OF_SCOPE,
    "A qualified engineer must review these drawings before they are used.",
)
_WELD_SIZES = {
    "AISC": "Weld symbols are to AWS A2.4. A fillet's size is its leg.",
    "CSA": "Weld symbols are to CSA W59. A fillet's size is its leg.",
    "AS": "Weld symbols are to AS 1101.3. A fillet's size is its leg. CPBW is a complete penetration butt weld.",
    "EN": "Weld symbols are to ISO 2553, system A: a is a fillet's throat, and z its leg.",
}
_ASSUMED_OF_THE_WORKS = ("weld metal", "Anchor reinforcement", "column's steel")


def schedule_row(kind: BaseType) -> list[str]:
    subject, anchor = kind.subject, Anchor.of(kind.subject)
    base, details, size = subject.base, subject.details, subject.size
    anchors = ["None", "", "", "", ""]
    if anchor:
        anchors = [
            f"{len(subject.anchors)} x {anchor.name}",
            _layout(subject),
            f"{size(base.embedment)}\n{anchor.head_text}" if base.embedment else "Not given",
            size(anchor.projection),
            f"Ø{size(details.hole)}\nWasher {subject.washer_size}" + ", welded" * base.welded_washers,
        ]
    welds = "\n".join(
        f"{weld.where} {weld.text}".strip() + " all round" * weld.all_round for weld in column_welds(base)
    )
    extras = [
        f"{text}, {weld_of(base, field).text}"
        for text, field in ((lug_text(subject), "lug_weld"), (stiffener_text(subject), "stiffener_weld"))
        if text
    ]
    return [
        kind.name,
        str(len(kind.members)),
        ", ".join(kind.marks()),
        "\n".join(kind.columns),
        f"{subject.plate_size}\n{base.plate_grade.name}",
        *anchors,
        welds,
        "\n".join(extras) or "None",
        bed_text(subject),
        f"{kind.status}\n{base.code}",
    ]


def _layout(subject: Subject) -> str:
    base = subject.base
    if base.anchor_points:
        return "As drawn"
    if base.bolt_circle:
        return f"Ø{subject.size(base.bolt_circle)} circle"
    xs, ys = zip(*subject.details.anchors, strict=True)
    spreads = subject.size(max(xs) - min(xs), max(ys) - min(ys))
    return f"{base.anchors_along_length} x {base.anchors_along_width} over\n{spreads}"


def bases_rows(kind: BaseType) -> list[list[str]]:
    marks: dict[tuple[str, ...], list[str]] = {}
    for base, result in kind.members:
        column = base.section.name + (f"\n{base.column_grade.name}" if base.column_grade else "")
        marks.setdefault((column, _concrete(base), result.status), []).append(result.mark)
    return [[", ".join(its_marks), *cells] for cells, its_marks in marks.items()]


def _concrete(base: Base) -> str:
    subject = Subject.unloaded(base, is_detail=True)
    lines = [concrete_text(subject).removeprefix("Concrete ").replace("size not", "Size not")]
    if base.pedestal_depth:
        lines[0] += f", {subject.size(base.pedestal_depth)} deep"
    if base.pedestal_offset_length or base.pedestal_offset_width:
        along, across = map(subject.size, (base.pedestal_offset_length, base.pedestal_offset_width))
        lines.append(f"Plate off centre {along} along, {across} across")
    return "\n".join([*lines, f"{'fck' if base.code == 'EN' else 'f’c'} {STRESS.text(base.fc, base.units)}"])


def notes_of(kind: BaseType) -> list[str]:
    base = kind.subject.base
    required = ((_for_the_site(kind, requirement), marks) for requirement, marks in kind.requirements.items())
    relied_on = (
        (text, [result.mark])
        for each, result in kind.members
        for text in (*_relied_on(each), *(t for t in result.assumptions if any(w in t for w in _ASSUMED_OF_THE_WORKS)))
    )
    units = "inches" if base.units == "US" else "millimetres"
    return [
        f"Checked to {standards_of(base)}.",
        f"Dimensions are in {units}.",
        _WELD_SIZES[base.code],
        *_with_marks(kind, [*relied_on, *required]),
    ]


def _for_the_site(kind: BaseType, requirement: Requirement) -> str:
    """With the size that is drawn, and without advice on what to type."""
    text, units = (
        re.sub(r", (or set \w+=|or clear \w+\.|and give it as ).*", ".", requirement.text),
        kind.subject.base.units,
    )
    if not (requirement.value and is_drawn_size(requirement)):
        return text
    size = kind.stocked(requirement.value)
    return re.sub(r"\d[\d./-]*(?= (in|mm)\b)", size_figures(size, units), text, count=1)


def faults_of(kind: BaseType) -> list[str]:
    return _with_marks(kind, ((text, [result.mark]) for _, result in kind.members for text in result.faults), True)


def _with_marks(kind: BaseType, said: Iterable[tuple[str, list[str]]], always: bool = False) -> list[str]:
    marks: dict[str, list[str]] = {}
    for text, its_marks in said:
        marks.setdefault(text, []).extend(its_marks)
    return [
        text if len(its_marks) >= len(kind.members) and not always else f"{', '.join(its_marks)}: {text}"
        for text, its_marks in marks.items()
    ]


def _relied_on(base: Base) -> Iterator[str]:
    """Typed inputs that the checks count on, and that no view shows."""
    settings, units = base.settings, base.units
    if base.electrode:
        yield f"The weld metal's strength is at least {STRESS.text(base.electrode, units)}."
    if base.code == "AS":
        yield f"Welds are of category {settings.weld_category}."
    if settings.low_hydrogen:
        yield "Use low-hydrogen (H8) consumables."
    if base.grout_strength:
        yield f"The grout's strength is at least {STRESS.text(base.grout_strength, units)}."
    if base.anchor_product:
        data = data_for(base)
        product = data.callout if isinstance(data, ProductData) else base.anchor_product.callout
        yield f"The anchors are post-installed: {product}. Any other product must be checked afresh."
    if base.stand_off:
        yield "The plate stands on its levelling nuts, with no grout."
    if base.anchor and base.anchor_head == "hook":
        yield "Hooks point towards the middle of the plate."
    for area, where in (
        (base.tension_reinforcement, "in tension, in all"),
        (base.shear_reinforcement, "in shear, each way"),
    ):
        if area:
            yield f"Provide {AREA.text(area, units)} of anchor reinforcement {where}."
    for is_counted, bars in (
        (settings.supplementary_reinforcement, "across the anchors' breakout cone"),
        (settings.edge_reinforcement != "none", f"along the concrete's edges ({settings.edge_reinforcement})"),
        (settings.splitting_reinforcement, "against splitting"),
    ):
        if is_counted:
            yield f"The design counts on reinforcement {bars}."
