"""What the user is told about how the cases were typed and combined."""

from collections import Counter
from collections.abc import Collection, Iterator

from ...combinations import STANDARDS, LoadCase
from ...combinations.arrangements import may_cross
from ...combinations.basis import USUAL_RHO, USUAL_SDS
from ...combinations.cases import EARTHQUAKES
from ...tables.reactions.cases import quoted
from .combiner import CombinationSet, Combiner

LINEAR_ONLY = (
    "Adding cases holds only for a linear analysis. With second-order effects, tension-only braces or lift-off, export "
    "the model's own combinations instead."
)
_BLANK_CATEGORIES = {
    "live": "floors that are not for storage or machinery",
    "snow": "a site up to 1000 m, outside the Nordic countries",
}


def notices_of(combiner: Combiner) -> Iterator[str]:
    cases, guessed = combiner.types.found.values(), combiner.types.guessed
    if given := [case for case in cases if case.name not in guessed]:
        yield f"Case types from the Cases table: {_by_type(given)}."
    if guesses := [case for case in cases if case.name in guessed]:
        yield f"Case types guessed from the loads' names: {_by_type(guesses)}. To change one, give a Cases table."
    if combiner.columns:
        meant = (f"'{header}' as the {column.action} of {column.case}" for header, column in combiner.columns.items())
        yield f"Columns read as load cases, with compression positive: {', '.join(meant)}."
    yield from dict.fromkeys(text for each in combiner.sets.values() for text in _about_set(each, combiner))
    if combiner.sets:
        yield LINEAR_ONLY


def _by_type(cases: Collection[LoadCase]) -> str:
    names: dict[str, list[str]] = {}
    for case in cases:
        kind = "checked as factored already" if case.type == "combination" else case.type
        kind += f" (added to {case.accompanies})" * bool(case.accompanies)
        names.setdefault(f"{kind} ({case.category})" if case.category else kind, []).append(f"'{case.name}'")
    return "; ".join(f"{kind}: {', '.join(each)}" for kind, each in names.items())


def _about_set(built: CombinationSet, combiner: Combiner) -> Iterator[str]:
    basis, cases = built.basis, built.cases
    if built.standard:
        counts = Counter(combination.serves for combination in built.standard)
        parts = (f"{count:,}{'' if serves == 'all' else f' for the {serves}'}" for serves, count in counts.items())
        edited = f", as EDITED on the sheet {combiner.table.name}" * built.is_edited
        yield f"Combinations to {built.built_for.rpartition(' #')[0]}{edited}: {' and '.join(parts)}."
    if combiner.table.own:
        yield f"Combinations of your own on the sheet {combiner.table.name}: {len(combiner.table.own):,}."
    if not built.standard or built.is_edited:
        return
    if one_way := [case.name for case in cases if case.type == "wind" and not case.reversible]:
        yield (
            f"Wind acts only as given, since suction keeps its sign when the wind turns: {quoted(one_way)}. Give each "
            "direction as a case, or mark a case reversible in a Cases table."
        )
    if any(case.type in EARTHQUAKES for case in cases):
        paired = any(sum(_is_earthquake(name, cases) for _, name in each.terms) > 1 for each in built.standard)
        yield f"Each earthquake case acts both ways, alone{' and with 30% of the other direction' * paired}."
    if spectra := [case.name for case in cases if case.type == "spectrum"]:
        yield f"Spectrum results have no sign, so each action of {quoted(spectra)} is taken at its worst."
    for kind, taken in _BLANK_CATEGORIES.items():
        matters = basis.combine == "EN1990" or (kind == "live" and (basis.live_half or not basis.is_asce))
        if matters and (blank := [case.name for case in cases if case.type == kind and not case.category]):
            yield f"No category is given for {quoted(blank)}: the companion factors are those of {taken}."


def _is_earthquake(name: str, cases: Collection[LoadCase]) -> bool:
    return any(case.name == name and case.type in EARTHQUAKES for case in cases)


def warnings_of(combiner: Combiner, codes: Collection[tuple[str, str]]) -> Iterator[str]:
    """`codes` holds each pair of a base's design code and its `combine` setting."""
    if not combiner.sets:
        yield "combine is set, but no base has load cases to combine."
    if unused := combiner.types.unused:
        yield f"The Cases table lists cases that have no loads: {quoted(case.name for case in unused)}."
    for code, standard in sorted(codes):
        if standard in STANDARDS and STANDARDS[standard].code != code:
            yield f"The load factors of {standard} are not those that {code}'s resistance factors were set for."
    yield from dict.fromkeys(text for each in combiner.sets.values() for text in _doubts(each))


def _doubts(built: CombinationSet) -> Iterator[str]:
    basis, types = built.basis, {case.type for case in built.cases}
    if "dead" not in types:
        yield "No case is a dead load, so the combinations hold none."
    quakes = [case for case in built.cases if case.type in EARTHQUAKES and not case.accompanies]
    blank = [case.name for case in quakes if not case.direction and any(may_cross(case, other) for other in quakes)]
    if blank and basis.orthogonal and built.standard and not built.is_edited:
        yield (
            f"No direction is known for {quoted(blank)}, so each also acts with 30% of another earthquake case. Give "
            "each its direction in a Cases table."
        )
    if basis.is_asce and not types.isdisjoint(EARTHQUAKES) and not built.is_edited:
        if basis.sds is None:
            yield f"sds is blank, so {USUAL_SDS:g} is taken. Give the site's own, as in --set sds=0.6."
        if basis.rho is None and basis.omega0 is None:
            yield f"rho is blank, so earthquake cases take {USUAL_RHO:g}. If it is 1, or is in them, give --set rho=1."
