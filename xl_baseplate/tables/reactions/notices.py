"""What the user is told about how a loads table was read."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..unit_names import find_unit
from .axes import Axes
from .cases import Case, listed
from .layout import Layout
from .load_table import Reaction
from .options import LoadOptions
from .programs import NAMED_ENVELOPE, Program
from .roles import GLOBAL
from .rows import RowReader


@dataclass(frozen=True, slots=True)
class Reading:
    source: str
    program: Program | None
    axes: Axes
    layouts: list[Layout]
    rows: RowReader
    dropped: list[Case]
    other_sheets: list[str]
    options: LoadOptions

    def kept(self) -> list[Reaction]:
        return [reaction for joint in self.rows.joints.values() for reaction in joint.reactions]


def notices_of(reading: Reading) -> tuple[str, ...]:
    return tuple(_notices(reading))


def warnings_of(reading: Reading) -> tuple[str, ...]:
    kept = reading.kept()
    return (*_doubts_about_axes(reading, kept), *_doubts_about_cases(reading, kept), *_doubts_about_columns(reading))


def _notices(reading: Reading) -> Iterator[str]:
    rows, layout, kept = reading.rows, reading.layouts[0], reading.kept()
    what = f"reactions from {reading.program.name}" if reading.program else "a loads table"
    units = ", ".join(dict.fromkeys(unit for layout in reading.layouts for unit in layout.units if unit))
    unstated = "the units in its cells" if layout.needs_units else "each base's own units"
    yield (
        f"{reading.source} is read as {what}, in {units or unstated}: {_count(len(kept), 'row')} for "
        f"{_count(len(rows.joints), 'mark' if layout.key.role == 'mark' else 'joint')}."
    )
    yield reading.axes.description()
    if layout.header.first("unique_name") and layout.key.role != "unique_name":
        yield f"Joints are named by {layout.key.name}. For Unique Name, give --joint-names unique-name."
    if layout.is_global and (absent := [name for name, column in zip(GLOBAL, layout.loads, strict=True) if not column]):
        yield f"There is no column for {', '.join(absent)}: taken as 0."
    if total := rows.left_out.total():
        reasons = ", ".join(f"{count:,} {reason}" for reason, count in rows.left_out.most_common())
        yield f"Left out {total:,} of {_count(total + len(kept), 'row')}: {reasons}."
    if rows.filled_down:
        yield f"A blank {layout.key.name} repeats the one above, on {_count(rows.filled_down, 'row')}."
    cases = dict.fromkeys(reaction.case for reaction in kept)
    if reading.program and (names := [case.name for case in cases if case.name]):
        advice = "" if reading.options.combinations else " To leave out service loads, give --combinations."
        yield f"Checked as factored loads: {listed(names)}.{advice}"
    if envelopes := [case.name for case in cases if case.bound]:
        yield (
            f"The Max and Min rows of {listed(envelopes)} are envelopes, whose values do not act together. Each is "
            "checked twice: its greatest and its least axial force, both with the greatest shears and moments."
        )


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _doubts_about_axes(reading: Reading, kept: list[Reaction]) -> Iterator[str]:
    axes, options = reading.axes, reading.options
    readable = [reaction.values for reaction in kept if reaction.values]
    axial = [force * axes.sign for values in readable if (force := values[axes.axial])]
    if (uplift := sum(force < 0 for force in axial)) > len(axial) / 2:
        other = "negative" if axes.sign > 0 else "positive"
        yield (
            f"Most rows of {reading.source} come out as uplift ({uplift:,} of {len(axial):,}). If compression is "
            f"{other} there, give --compression {other}."
        )
    if axes.vertical and sum(abs(values[axes.across]) for values in readable) > sum(map(abs, axial)):
        other = "XYZ"[axes.across]
        yield f"F{other} is larger than F{axes.vertical} on the whole. If {other} is vertical, give --vertical {other}."
    if not axes.vertical and (options.program or options.vertical):
        yield f"--program and --vertical have no effect: {reading.source} is on the columns' own axes."
    if reading.rows.starred:
        yield f"The supports {listed(reading.rows.starred)} are rotated. Their forces are taken as global: check that."


def _doubts_about_cases(reading: Reading, kept: list[Reaction]) -> Iterator[str]:
    cases = dict.fromkeys(reaction.case for reaction in kept)
    if not reading.options.combinations:
        if unfactored := [case.name for case in cases if case.kind == "case"]:
            yield f"{reading.source} has no combinations. The load cases {listed(unfactored)} are NOT factored here."
        if nonlinear := [case.name for case in reading.dropped if case.kind == "nonlinear case"]:
            yield f"The nonlinear cases {listed(nonlinear)} were left out. If factored, name them in --combinations."
    bounds = {match["step"].lower() for case in cases if (match := NAMED_ENVELOPE.fullmatch(case.name))}
    if len(bounds) == 2:
        yield (
            f"Rows of {reading.source} named max and min are checked as they stand. If they are envelopes, put Max "
            "and Min in a column headed 'step type', and the unfavourable pairings will be checked."
        )


def _doubts_about_columns(reading: Reading) -> Iterator[str]:
    layout = reading.layouts[0]
    if layout.unread:
        yield f"These columns of {reading.source} hold numbers but are not read: {listed(layout.unread)}."
    bare = [column.name for column, unit in zip(layout.loads, layout.units, strict=True) if column and not unit]
    if bare and not layout.needs_units and any(find_unit(unit) for unit in layout.units):
        yield f"No unit is given for {listed(bare)}, unlike the other loads: each base's own units are used."
    if reading.other_sheets:
        yield f"Only {reading.source} is read, though {listed(reading.other_sheets)} also holds loads."
