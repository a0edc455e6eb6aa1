"""From the ratings of every combination to one result."""

from collections.abc import Iterable, Iterator, Sequence

from ..core.calc.steps import Calc, Need, NotChecked, Rating
from ..core.model.base import Base
from ..core.model.findings import Advice
from ..core.model.loads import Load
from ..core.model.results import CHECK_TITLES, LIMIT, Check, CombinationResult, Result, Status
from ..limit_states.anchorage.group import TENSION_CHECKS
from ..limit_states.anchors.stand_off import thickness_for_end_moments
from ..limit_states.flexible.model import weld_leg
from ..limit_states.hardware import rounded_up
from .depth import depth_can_matter, depth_question
from .earthquake import ALL_COUNT, earthquake_advice, earthquake_assumptions, earthquake_question, why_no_ductility
from .envelope import Envelope, Worst, made_positive
from .guard import guard_of
from .requirements import BEARING_FINISH, GROUT, WELDS, requirement_of, with_sized_welds
from .shaken_loads import as_counted, as_rated
from .validation import changed_settings, is_idle
from .wording import BLANK_COLUMN, LESS_PRYING, NOT_APPLICABLE, REMEDIES

_SIZED = {"weld": "weld", "lug_weld": "lug_weld", "stiffener_weld": "stiffener_weld", "grout": "grout_strength"}
NO_LOAD = NotChecked("no load is given for this base", "fill in its loads, or give a loads table")


def check_base(base: Base, loads: Sequence[Load], each_combination: bool = False) -> Result:
    """Every limit state of one base under every combination."""
    return Verdict(base, loads, each_combination).result()


def unfactored_question(loads: Iterable[Load]) -> NotChecked | None:
    cases = [*dict.fromkeys(load.combination.partition(" @ ")[0] for load in loads if not load.situation.factored)]
    if not cases:
        return None
    names = ", ".join(map(repr, cases[:6])) + " and more" * (len(cases) > 6)
    return NotChecked(
        f"These are load cases, which are NOT factored: {names}.",
        "Have their combinations built with --combine (ASCE7-22, ASCE7-16, NBC2020, AS1170 or EN1990). If they are "
        "factored already, give --factored.",
    )


def _two_sets_question(base: Base, loads: Iterable[Load]) -> NotChecked | None:
    """Under ASD the steel and the concrete may have a set each, and one without the other leaves a part unchecked."""
    served = {load.situation.serves for load in loads}
    if "steel" in served and base.settings.design_method != "ASD":
        return NotChecked(
            "Combinations that serve the steel alone are service loads, but design_method is LRFD.",
            "Set design_method=ASD, or clear their serves cells if they are factored.",
        )
    if served == {"concrete"} or ("steel" in served and "concrete" not in served):
        return NotChecked(
            f"The combinations for the {'concrete' if 'steel' in served else 'steel'} are missing.",
            "Give both sets: the ASD one that serves the steel, and the LRFD one that serves the concrete.",
        )
    return None


class Verdict:
    def __init__(self, base: Base, loads: Sequence[Load], each_combination: bool = False) -> None:
        self.loads = as_counted(base.settings, loads)
        self._all_count, self._each_combination = self.loads is not loads, each_combination
        self._rate(base)
        while not self._has_welds_of(base := with_sized_welds(base, self.requirements)):
            self._rate(base)  # it ends, since a sized leg only grows, and by whole sizes

    def _has_welds_of(self, sized: Base) -> bool:
        return all(leg == weld_leg(self.context, name) for name, leg in sized.sized_welds)

    def _rate(self, base: Base) -> None:
        self.base, self.envelope = base, Envelope(Calc(), base)
        self.context = self.envelope.first.context
        self.worst = self.envelope.worst(self.loads, rate_all=self._each_combination)
        self.forces = self.worst.forces
        self.grout = self._required_grout()
        self.requirements = tuple(requirement_of(need, amount, base.units) for need, amount in self._needs().items())

    def result(self) -> Result:
        base, context, checker, worst = self.base, self.context, self.envelope.first, self.worst
        checks = {name: self._check(name) for name in CHECK_TITLES}
        self._add_rules(checks)
        checker.rules.least_actions(context, checker.column.section, self.loads)
        loaded = any(any(made_positive(load)) for load in self.loads)
        questions = tuple(filter(None, self._questions(checks))) if loaded else (NO_LOAD,)
        settings, known = changed_settings(base.settings), worst.balanced
        pulling = [each.forces for _, each in worst.results if "anchor_tension" in each.ratings]
        tension = max([checker.anchors.on_steel(each) for each in pulling if each and each.tension], default=0.0)
        paths: dict[str, list[str]] = {}
        for index, path in dict.fromkeys((index, result.shear_path) for index, result in worst.results):
            if path:
                paths.setdefault(path, []).append(self.loads[index].combination)
        guard, stiffness = guard_of(self.envelope, worst), checker.stiffness(0.0, 1.0)
        guarded = None
        if guard and guard.ratio > (checks[guard.check].ratio or 0.0):  # the code's own prying may give more
            guarded = guard.finding(checker, self.loads[guard.load_index].combination)
        return Result(
            mark=base.mark,
            code=base.code,
            units=base.units,
            checks=checks,
            questions=(*questions, guarded) if isinstance(guarded, NotChecked) else questions,
            requirements=self.requirements,
            combinations=len(self.loads),
            required_thickness=self._required_thickness() if loaded and known else None,
            required_weld=None if "weld" in base.full_penetration else self._required_weld(),
            required_grout_strength=self.grout,
            anchor_tension=tension if known else None,
            rotational_stiffness=None if isinstance(stiffness, NotChecked) else stiffness,
            guard_ratio=guard.ratio if guard else None,
            guard_load=guard.load_index if guard else None,
            shear_paths=paths,
            changed_settings=settings,
            by_combination=self._by_combination(bool(questions)) if self._each_combination else (),
            advice=(
                *([guarded] if isinstance(guarded, Advice) else []),
                *sorted(context.advice),
                *map(Advice, base.how_read),
                *[ALL_COUNT] * (self._all_count and loaded),
                *earthquake_advice(base, self.loads, worst),
            ),
            assumptions=(
                *sorted(context.assumptions),
                *earthquake_assumptions(base, self.loads, worst),
                *self._ignored(settings),
            ),
        )

    def _check(self, name: str) -> Check:
        rating, unchecked = self.worst.ratings.get(name), self.worst.unchecked.get(name)
        if unchecked and (rating is None or rating.ratio <= LIMIT):
            why, index = unchecked
            combination = self.loads[index].combination
            return Check(
                name, "not checked", combination=combination, note=why.text, load_index=index, remedy=why.remedy
            )
        if rating is None and (sized := _SIZED.get(name)):
            for requirement in (each for each in self.requirements if each.field == sized):
                return Check(name, "not applicable", note=f"no {sized} is given, so it is sized. {requirement.text}")
        if rating is None and name == "grout" and not self.context.details.grout:
            return Check(name, "not applicable", note="there is no grout")
        if rating is None and name == "ductility":
            return Check(name, "not applicable", note=why_no_ductility(self.base, self.worst))
        if rating is None:
            return Check(name, "not applicable", note=self.context.not_applicable.get(name, NOT_APPLICABLE[name]))
        return self._rated(name, rating, self.worst.sources[name][0])

    def _rated(self, name: str, rating: Rating, index: int | None) -> Check:
        ratio, demand, resistance, (quantity, clause, note, remedy) = rating
        combination = ""
        if index is not None:
            combination = as_rated(self.base, self.loads[index], self.worst.sources[name][1].shaking).combination
        if ratio <= LIMIT:
            return Check(name, "pass", ratio, demand, resistance, quantity, clause, combination, note, index)
        remedy = remedy or REMEDIES[name]
        if name in TENSION_CHECKS and self.envelope.first.anchors.prying:
            remedy = f"{remedy} {LESS_PRYING}"
        if name == "stiffener_wall" and self.base.column_grade is None:
            remedy = f"{remedy} {BLANK_COLUMN}"
        return Check(name, "fail", ratio, demand, resistance, quantity, clause, combination, note, index, remedy)

    def _needs(self) -> dict[Need, float]:
        base, context, sized = self.base, self.context, dict(self.base.sized_welds)
        needs = {need: max(amount, sized.get(need.field, amount)) for need, amount in self.worst.needs.items()}
        if base.weld is None and "weld" not in base.full_penetration:
            needs[WELDS["weld"]] = self._required_weld()
        if (lug := WELDS["lug_weld"]) in needs and base.lug_thickness is not None:
            needs[lug] = max(needs[lug], context.least_weld(base.lug_thickness, base.plate_thickness))
        if base.grout_strength is None and self.grout is not None:
            needs[GROUT] = self.grout
        if base.settings.finished_to_bear and any(load.axial > 0 for load in self.loads):
            needs[BEARING_FINISH] = 0.0
        return dict(sorted(needs.items(), key=lambda item: (not item[0].field, item[0].wording)))

    def _required_thickness(self) -> float | None:
        needed = self.envelope.first.plate.required_thickness(self.worst.ratings, self.forces)
        return None if needed is None else thickness_for_end_moments(self.context, self.worst.ratings, needed)

    def _required_weld(self) -> float:
        leg, rating = self.base.weld, self.worst.ratings.get("weld")
        needed = rating.ratio * leg if leg and rating else self.worst.needs.get(WELDS["weld"], 0.0)
        least = dict(self.base.sized_welds).get("weld", self.context.details.least_weld)
        if needed > least and leg is None and self.base.is_flexible:
            return rounded_up(needed, self.context.usual(1 / 16, 1))
        return max(least, needed)

    def _required_grout(self) -> float | None:
        if not self.context.details.grout:
            return None
        needed = self.envelope.first.plate.required_grout_strength(self.forces)
        if needed is None and "anchor_shear" in self.worst.ratings:  # nothing bears, but the anchors lean on it
            needed = 0.0
        return None if needed is None else max(needed, self.base.fc)  # no one specifies grout weaker than its concrete

    def _questions(self, checks: dict[str, Check]) -> Iterator[NotChecked | None]:
        yield unfactored_question(self.loads)
        yield _two_sets_question(self.base, self.loads)
        yield earthquake_question(self.base, self.loads, self.worst)
        if depth_can_matter(self.base) and not any(each.status in ("fail", "not checked") for each in checks.values()):
            yield depth_question(self.envelope, self.loads, self.worst)

    def _add_rules(self, checks: dict[str, Check]) -> None:
        """A rule that is met is not a utilisation, so it has no ratio."""
        for name, rating in self.envelope.rate_rules(self.worst.usage, self.requirements).items():
            check = checks[name]
            if isinstance(rating, NotChecked):
                if check.status != "fail":
                    checks[name] = Check(name, "not checked", note=rating.text, remedy=rating.remedy)
            elif rating.ratio > max(LIMIT, check.ratio or 0.0):
                checks[name] = self._rated(name, rating, None)
            elif name == "detailing":
                checks[name] = Check(name, "pass", clause=rating.basis.clause)

    def _by_combination(self, is_in_doubt: bool) -> tuple[CombinationResult, ...]:
        each = [Worst() for _ in self.loads]
        for index, result in self.worst.results:
            each[index].add(index, self.envelope.views[0], result)
        rows = []
        for load, worst in zip(self.loads, each, strict=True):
            ratios = {name: worst.ratings[name].ratio for name in CHECK_TITLES if name in worst.ratings}
            greatest = max(ratios.values(), default=None)
            status: Status = "FAIL" if (greatest or 0.0) > LIMIT else "PASS"
            guard = guard_of(self.envelope, worst)
            if status == "PASS" and (worst.unchecked or is_in_doubt or (guard and guard.nominal_ratio > LIMIT)):
                status = "INCOMPLETE"
            rows.append(CombinationResult(load.combination, status, greatest, ratios))
        return tuple(rows)

    def _ignored(self, settings: dict[str, str | float | bool]) -> list[str]:
        code, unused = self.base.code, self.base.anchor_stiffness is not None and not self.base.is_flexible
        return ["anchor_stiffness has no effect unless plate_model is flexible."] * unused + [
            f"The setting {name} has no effect under {code}."
            for name in settings
            if is_idle(name, code, self.base.anchor_product is not None)
        ]
