"""The type of each load of a job: from the Cases table, else from its source, else from its name."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from unicodedata import normalize

from ...combinations.cases import EARTHQUAKES, LoadCase
from ...combinations.names import guessed_case, title_of, without_step
from ...core.errors import InputError
from ...tables.reactions.cases import Case


class CaseTypes:
    """`marks` holds what the loads table says of each of its cases, by name."""

    def __init__(self, listed: Iterable[LoadCase], marks: Mapping[str, Case]) -> None:
        self.listed = {case.name.casefold(): case for case in listed}
        self.found: dict[str, LoadCase] = {}  # by name in lower case
        self.guessed: set[str] = set()
        self._used: set[str] = set()
        self._marks = marks

    def __getitem__(self, name: str) -> LoadCase:
        key = name.casefold()
        if key not in self.found:
            self.found[key] = self._typed(name, self._marks.get(name) or Case(name))
        return self.found[key]

    @property
    def unused(self) -> list[LoadCase]:
        return [case for key, case in self.listed.items() if key not in self._used and case.type]

    @property
    def are_as_named(self) -> bool:
        """Whether the cases would be the same with no Cases table."""
        unaided = CaseTypes((), self._marks)
        try:
            return all(unaided[case.name] == case for case in self.found.values())
        except InputError:
            return False

    def refuse_misspelt(self) -> None:
        """A row that misses its case would leave that case unreversed, or in the wrong category."""
        unlisted = {name.casefold(): name for name in self.guessed if self._listed_as(name) is None}
        for case in self.unused:
            for near in get_close_matches(case.name.casefold(), sorted(unlisted), 1, 0.75):
                raise InputError(
                    f"The Cases table lists '{case.name}', which has no loads, and does not list '{unlisted[near]}'. "
                    "Correct the name, or list both."
                )

    def _typed(self, name: str, mark: Case) -> LoadCase:
        guess = guessed_case(name, mark.stated)
        if mark.kind == "combination":
            guess = LoadCase(name, "combination")
        elif mark.kind == "case" and guess.type == "combination":
            guess = LoadCase(name)  # its source and its name disagree
        case = self._listed_as(name)
        if case is None or not case.type:
            self.guessed.add(name)
        case = (case or guess)._replace(name=name)
        kind = case.type or guess.type
        if mark.bound and kind not in ("", "ignore", *EARTHQUAKES):
            raise InputError(
                f"The rows of '{name}' are an envelope, whose values do not act together, so they cannot be combined. "
                "Export its parts as cases of their own, or give it the type spectrum or ignore in a Cases table."
            )
        is_unsigned = kind == "earthquake" and (mark.bound or guessed_case(name, mark.stated).type == "spectrum")
        return case._replace(
            type="spectrum" if is_unsigned else kind,
            category=case.category or (guess.category if kind == guess.type else ""),
            direction=case.direction or (guessed_case(name, "earthquake").direction if kind in EARTHQUAKES else ""),
            accompanies=case.accompanies or (guess.accompanies if kind == guess.type else ""),
        )

    def _listed_as(self, name: str) -> LoadCase | None:
        """'3 WIND step 2' is found as that, as '3 WIND', as 'WIND' or as '3'."""
        number = name.partition(" ")[0]
        spellings = (name, without_step(name), title_of(name), *[number] * number.isdecimal())
        keys = (normalize(form, spelling).casefold() for spelling in spellings for form in ("NFC", "NFD"))
        key = next((key for key in keys if key in self.listed), None)
        if key is None:
            return None
        self._used.add(key)
        return self.listed[key]
