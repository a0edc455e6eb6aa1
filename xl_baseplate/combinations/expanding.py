"""From a standard's lines and a job's cases to its list of combinations."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from ..core.errors import InputError
from ..core.model.loads import Serves
from .arrangements import MOST_COMBINATIONS, Arrangement, accompanied_cases, arrangements, too_many
from .basis import Basis
from .cases import NOT_COMBINED, LoadCase, UnknownCases
from .factors import STANDARDS, UK_BY_CATEGORY, UK_VALUES

Terms = tuple[tuple[float, str], ...]


class Combination(NamedTuple):
    """`label` names the standard's line. `terms` holds each factor and its case."""

    label: str
    terms: Terms
    serves: Serves = "all"
    vertical: Terms = ()  # the share of the dead load that stands for a vertical earthquake
    redundancy: float = 1.0  # ρ or Ω0, within the factors on the earthquake
    has_overstrength: bool = False

    @property
    def name(self) -> str:
        """Made from the factors, so that it stays true when they are edited."""
        cases = ((factor, f"({case})" if case[:1].isdigit() else case) for factor, case in self.terms)
        signed = " ".join(f"{'-' if factor < 0 else '+'} {abs(factor) + 0.0} {case}" for factor, case in cases)
        return ": ".join(filter(None, (self.label, signed.removeprefix("+ "))))


@lru_cache(maxsize=64)
def combinations_of(cases: tuple[LoadCase, ...], basis: Basis) -> tuple[Combination, ...]:
    """Only duplicates are dropped: which combination governs a base cannot be told from its factors."""
    if not all(case.type for case in cases):
        raise UnknownCases(cases)
    expander = _Expander([case for case in cases if case.type not in NOT_COMBINED], basis)
    found: dict[tuple[Terms, Serves], Combination] = {}
    for name, serves in _sets(basis):
        for label, line in expander.standard.sets[name].items():
            for terms in expander.expand(line):
                if (terms, serves) not in found:
                    found[terms, serves] = expander.combination(label, line, terms, serves)
                if len(found) > MOST_COMBINATIONS:
                    raise too_many()
    return tuple(found.values())


def _sets(basis: Basis) -> list[tuple[str, Serves]]:
    if basis.design_method == "ASD":
        if not basis.is_asce:
            raise InputError(f"{basis.combine} has no ASD combinations. Use ASCE 7, or design_method LRFD", "combine")
        return [("ASD", "steel"), ("LRFD", "concrete")]  # ACI 318 has no ASD form
    if basis.combine == "EN1990":
        return [(name, "all") for name in (basis.en_equation, *["EQU"] * basis.equilibrium, "seismic")]
    return [("LRFD" if basis.is_asce else "strength", "all")]


class _Expander:
    def __init__(self, cases: Sequence[LoadCase], basis: Basis) -> None:
        self.standard = standard = STANDARDS[basis.combine]
        self._has_overstrength = basis.omega0 is not None
        is_uk = basis.combine == "EN1990" and basis.national_annex == "UK"
        self._values = {**standard.values, **basis.seismic_factors, **(UK_VALUES if is_uk else {})}
        if basis.live_half:
            self._values["f1"] = 0.5
        self._by_category = {**standard.by_category, **(UK_BY_CATEGORY if is_uk else {})}
        if all(case.accompanies == "wind" for case in cases if case.type == "wind"):  # they are whole winds after all
            cases = [case._replace(accompanies="") if case.type == "wind" else case for case in cases]
        self._order = {case: place for place, case in enumerate(cases)}
        for case in (case for case in cases if case.accompanies):
            if {other.type for other in accompanied_cases(case, cases)} != {case.type}:
                raise InputError(
                    f"The case '{case.name}' is to act with '{case.accompanies}', which must name other {case.type} "
                    "cases, or their group. Correct its `with` cell",
                    "combine",
                )
        by_symbol: dict[str, list[LoadCase]] = {}
        for case in cases:
            by_symbol.setdefault(standard.symbols[case.type], []).append(case)
        self._ways = {
            symbol: arrangements(some, cases, orthogonal=basis.orthogonal) for symbol, some in by_symbol.items()
        }
        if not any(case.type == "dead" for case in cases):
            self._ways["D"] = [*self._ways.get("D", ()), ()]

    def combination(self, label: str, line: str, terms: Terms, serves: Serves) -> Combination:
        if "ρ" not in line:
            return Combination(label, terms, serves)
        names = next(slot for slot in line.split(" + ") if "SDS" in slot).split()[:-1]
        acting = {name for _, name in terms}
        dead = (case for case in self._order if case.name in acting and self.standard.symbols[case.type] == "D")
        vertical = tuple((self._product(names, case), case.name) for case in dead)
        return Combination(label, terms, serves, vertical, self._values["ρ"], self._has_overstrength)

    def expand(self, line: str) -> Iterator[Terms]:
        for chosen in product(*map(self._alternatives, line.split(" + "))):
            factors: dict[str, list[list[str]]] = {}
            for *names, symbol in filter(None, chosen):
                if symbol == "D" or symbol not in factors:  # only the dead load takes two factors, as in 1.2 D + Ev
                    factors.setdefault(symbol, []).append(names)
            for ways in product(*(self._acting(symbol, names) for symbol, names in factors.items())):
                if terms := self._terms(dict(zip(factors, ways, strict=True)), factors):
                    yield terms

    def _acting(self, symbol: str, factors: Sequence[Sequence[str]]) -> list[Arrangement]:
        """Without the cases whose factor is nil, as a roof's often is, which would only multiply the duplicates."""
        idle = {
            case
            for case in self._order
            if self.standard.symbols[case.type] == symbol and not any(self._product(names, case) for names in factors)
        }
        ways = self._ways[symbol]
        return [*dict.fromkeys(tuple(each for each in way if each[1] not in idle) for way in ways)] if idle else ways

    def _alternatives(self, slot: str) -> list[list[str]]:
        """Each term whose action the job has, as its factors and then its symbol. An empty one stands for none."""
        terms = [term.split() for term in slot.strip("[]()").split("|")]
        return [term for term in terms if term[-1] in self._ways] + [[]] * slot.startswith("[")

    def _terms(self, ways: Mapping[str, Arrangement], factors: Mapping[str, list[list[str]]]) -> Terms:
        acting = {
            case: factor
            for symbol, way in ways.items()
            for share, case in way
            if (factor := round(share * sum(self._product(names, case) for names in factors[symbol]), 6))
        }
        types = {case.type for case in acting}
        groups = [case.group.casefold() for case in acting if case.group and not case.accompanies]
        if len(set(groups)) < len(groups) or any(map(types.issuperset, self.standard.apart)):
            return ()
        ordered = sorted(acting, key=lambda case: (self.standard.symbols[case.type] != "D", self._order[case]))
        return tuple((acting[case], case.name) for case in ordered)

    def _product(self, names: Sequence[str], case: LoadCase) -> float:
        own = self._by_category.get(f"{case.type} {case.category}") or self._by_category.get(case.type, {})
        return math.prod(own[name] if name in own else float(self._values.get(name, name)) for name in names)
