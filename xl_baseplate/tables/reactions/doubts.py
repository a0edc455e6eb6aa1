"""What may be wrong with the reading of a loads table, in a way that could hide a load."""

from collections import defaultdict
from collections.abc import Iterator
from operator import itemgetter

from ..cells.banner import banner_units, doubts_about_tons, doubts_in, doubts_in_headings
from ..cells.cell import listed
from ..cells.doubt import Doubt
from ..cells.unit_names import find_unit, system_of_units
from ..fields.headers import split_unit
from .axes import evident_vertical
from .cases import quoted
from .notices import Reading
from .programs import NAMED_ENVELOPE, RFEM, UNKNOWN
from .roles import GLOBAL, IGNORED, LOADS, LOCAL, QUANTITIES, role_of


def doubts_of(reading: Reading) -> tuple[Doubt, ...]:
    return (*_about_axes(reading), *_about_notes(reading), *_about_cases(reading), *_about_columns(reading))


def _about_axes(reading: Reading) -> Iterator[Doubt]:
    axes, program, rows = reading.axes, reading.program, reading.rows
    if program is None:
        return
    # RFEM's sign turns on which way Z points, and an unknown program may list the forces on its supports.
    if program in (RFEM, UNKNOWN) and not reading.options.compression and (uplift := reading.mostly_uplift()):
        yield Doubt(uplift, "Give --compression negative if compression is negative there, else --compression positive")
    if not reading.vertical_is_stated:
        readable, other = rows.readable(), "XYZ"[axes.across]
        up, across = (sum(map(abs, map(itemgetter(slot), readable))) for slot in (axes.axial, axes.across))
        if across > up and (program.vertical != "Z" or evident_vertical(readable, reading.layouts[0].sizes) == other):
            yield Doubt(
                f"F{other} is larger than F{axes.vertical} on the whole in {reading.source}, and may be vertical",
                f"Give --vertical {other} if it is, else --vertical {axes.vertical}",
            )
    if rows.starred:
        yield Doubt(
            f"The supports {quoted(rows.starred)} are rotated, and their forces may be on their own axes",
            "Export them on global axes, and delete the * after each number",
            {name.casefold() for name in rows.starred},
        )


def _about_notes(reading: Reading) -> Iterator[Doubt]:
    remedy = "" if reading.options.compression else "Give --compression negative, or change the signs and the note"
    layout, notes = reading.layouts[0], reading.rows.notes
    loads = [column for each in reading.layouts for column in each.loads if column and column.role]
    headings = {str(column.role): column.heading for column in loads if column.heading}
    yield from dict.fromkeys((*doubts_in(notes, sign_remedy=remedy), *doubts_in_headings(headings, sign_remedy=remedy)))
    stated = zip(layout.loads, layout.units, QUANTITIES, strict=True)
    if (bare := {quantity for column, unit, quantity in stated if column and not unit}) and not layout.needs_units:
        yield from doubts_about_tons((*notes, *headings.values()))
        if noted := [unit for quantity, unit in banner_units(notes).items() if quantity in bare]:
            yield Doubt(
                f"The units in the notes of {reading.source} are NOT applied",
                "Put a unit in each header",
                harmless_in=system_of_units(noted),
            )


def _about_cases(reading: Reading) -> Iterator[Doubt]:
    nonlinear = [case.name for case in reading.dropped if case.kind == "nonlinear case"]
    if nonlinear and not reading.options.combinations:
        yield Doubt(
            f"The nonlinear cases {quoted(nonlinear)} were left out, and may be factored loads",
            'Give --combinations "*" for the combinations alone, and name beside it any of these that is factored',
        )
    bounds = defaultdict(set)
    for case in reading.kept:
        # 'N max' and 'N min' are two real combinations, picked by their axial force.
        if (match := NAMED_ENVELOPE.fullmatch(case.name)) and role_of(*split_unit(match["name"])) not in LOADS:
            bounds[match["name"].casefold()].add(case)
    if paired := {case for cases in bounds.values() if len(cases) > 1 for case in cases}:
        yield Doubt(
            f"The loads {quoted(sorted(case.name for case in paired))} may be an envelope, whose worst pairings are "
            "not among them",
            "If so, give both one name, with Max and Min in a column headed 'step type'. If each is a real "
            "combination, end its name otherwise",
            {
                name
                for name, joint in reading.rows.joints.items()
                if len(paired & {row.case for row in joint.reactions}) > 1
            },
        )


def _about_columns(reading: Reading) -> Iterator[Doubt]:
    source, layout = reading.source, reading.layouts[0]
    if unread := [name for each in reading.layouts for name in each.unread]:
        rows = {row for each in reading.layouts for some in each.unread.values() for row in some}
        lacks_axial = any(each.loads[reading.axes.axial] is None for each in reading.layouts)
        yield Doubt(
            f"{'No axial force is read, and these' if lacks_axial else 'These'} columns of {source} hold numbers but "
            f"are not read: {quoted(unread)}",
            f"Head each load by its global axis ({', '.join(GLOBAL)})"
            + ("" if layout.is_global else f", or by the column's own ({', '.join(LOCAL)})")
            + f'. If one is no load, start its header with #, or give --load-columns "{IGNORED}=HEADER"',
            {name for name, joint in reading.rows.joints.items() if any(each.row in rows for each in joint.reactions)},
        )
    if not layout.is_global:
        for joint, places in reading.rows.cut_short.items():
            yield Doubt(
                f"Rows end before their last load, so a figure may be missing or out of place: {listed(places)}",
                "Give each a cell under every header",
                {joint},
            )
    stated = [unit for unit in layout.units if find_unit(unit)]
    bare = [column.name for column, unit in zip(layout.loads, layout.units, strict=True) if column and not unit]
    if bare and stated and not layout.needs_units and layout.position("units") is None:
        yield Doubt(
            f"No unit is given for {quoted(bare)}, while other loads of {source} are in {stated[0]}",
            "Put a unit in each header",
            harmless_in=system_of_units(stated),
        )
    if reading.choice.rivals:
        yield Doubt(
            f"Only {source} is read, though {quoted(reading.choice.rivals)} also holds loads",
            f'Give --loads-sheet "{source}" if those are all the loads, or name the sheet that has them',
        )
