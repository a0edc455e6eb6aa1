"""The working of one base: its checks run again, under the recorder, for the combinations that govern them."""

from collections.abc import Iterable, Sequence

from ..core.calc.expressions import Condition, Expression, Step, steps_in
from ..core.calc.recorder import Recorder, step_of
from ..core.calc.steps import NotChecked, Rating, Ratings
from ..core.calc.traced import Number, Traced
from ..core.calc.working import CheckWorking, Working
from ..core.mechanics.forces import Actions
from ..core.model.base import Base
from ..core.model.loads import Load
from ..core.model.results import LIMIT, Check
from ..core.units import NUMBER
from .depth import at_depth, depth_can_matter, least_ordinary_depth, loads_that_depth_affects, settled, shortfalls
from .envelope import Envelope, Source
from .images import FIRST, View
from .inputs import base_inputs, load_inputs
from .shaken_loads import as_rated
from .sketch import sketch_of
from .verdict import Verdict


def working_of(base: Base, loads: Sequence[Load]) -> Working:
    verdict, recorder = Verdict(base, loads), Recorder(base.units)
    result, envelope = verdict.result(), Envelope(recorder, base_inputs(recorder, verdict.base))
    rated = [check for check in result.checks.values() if check.status in ("pass", "fail")]
    sources = {check.name: verdict.worst.sources[check.name] for check in rated if check.load_index is not None}
    loads, only = verdict.loads, FIRST._replace(shaking=next(iter(verdict.worst.shakings), (0, FIRST.shaking))[1])
    is_live = len(loads) == 1 and len(envelope.views) == 1 and loads[0].situation.serves == "all"
    is_live = is_live and not (base.settings.seismic and loads[0].situation.earthquake_part)
    load_steps: dict[tuple[int, str], tuple[str, tuple[Step, ...]]] = {}
    actions: dict[tuple[int, str], Actions] = {}
    ratings: dict[Source | None, Ratings] = {}
    for index, view in sorted({*sources.values(), *([(0, only)] if len(loads) == 1 else [])}):
        if (key := (index, view.shaking.amplified)) not in actions:
            first, load = len(recorder.steps), as_rated(base, loads[index], view.shaking)
            actions[key] = load_inputs(recorder, load)
            load_steps[key] = load.combination, tuple(recorder.steps[first:])
        ratings[index, view] = envelope.rate_on(view, loads[index], actions[key]).ratings
    ratings[None] = envelope.rate_rules(verdict.worst.usage, verdict.requirements)
    is_live = is_live and _hold_depth(recorder, envelope, verdict, only, actions[0, ""], ratings[0, only])
    if is_live:
        _hold_needs(recorder, verdict, ratings[0, only])

    seen = {step for step in recorder.steps if step.kind == "input"}
    checks = tuple(
        _check_working(recorder, check, ratings[sources.get(name)].get(name) if check in rated else None, seen)
        for name, check in result.checks.items()
    )
    used = _named_in(step.expression for working in checks for step in working.steps)
    of_loads = {step for _, steps in load_steps.values() for step in steps}
    if is_live:
        conditions = list({each.formula(lambda step: f"_{step.order}"): each for each in recorder.conditions}.values())
    else:
        # Which combination or mirror image governs is itself a branch, and the others are not on the sheet.
        pinned = {
            *used,
            *of_loads,
            *_named_in(side for each in recorder.conditions for side in (each.left, each.right)),
        }
        conditions = [Condition(step, "=", step.value) for step in sorted(pinned, key=_order) if step.kind == "input"]
    needed = _named_in(side for condition in conditions for side in (condition.left, condition.right))
    unseen = _closure(recorder, needed, seen)
    used |= needed | _named_in(step.expression for step in unseen)
    return Working(
        result,
        tuple(step for step in sorted(used - of_loads, key=_order) if step.kind == "input"),
        tuple(load_steps.values()),
        checks,
        unseen,
        tuple(conditions),
        sketch_of(verdict),
    )


def _named_in(expressions: Iterable[Expression | None]) -> set[Step]:
    return {step for expression in expressions for step in steps_in(expression)}


def _hold_needs(recorder: Recorder, verdict: Verdict, ratings: Ratings) -> None:
    """A requirement is sized, not rated, so the figure that it quotes holds only while no more is needed."""
    quoted = {each.field: each.value for each in verdict.requirements if each.field}
    for need, amount in ratings.needs:
        _hold(recorder, amount, (quoted.get(need.field) or recorder.peek(amount)) * LIMIT)


def _hold_depth(
    recorder: Recorder, deep: Envelope, verdict: Verdict, view: View, actions: Actions, ratings: Ratings
) -> bool:
    """With no depth given, the sheet holds only while shallow concrete would change no verdict. False if it does."""
    base = verdict.base
    if not depth_can_matter(base):
        return True
    shallow = at_depth(deep, least_ordinary_depth(deep.first.context))
    if not loads_that_depth_affects(deep, shallow, verdict.worst):
        return True
    if shortfalls(base, shallow.rate_rules(verdict.worst.usage)):
        return False
    for name, rating in shallow.rate_on(view, verdict.loads[0], actions).ratings.items():
        if settled(base, name) or isinstance(in_deep := ratings.get(name), NotChecked):
            continue
        limit = recorder.max(1.0, in_deep.ratio if in_deep else 0.0)
        if isinstance(rating, NotChecked) or recorder.peek(rating.ratio) > recorder.peek(limit) * LIMIT:
            return False
        _hold(recorder, rating.ratio, limit * LIMIT)
    return True


def _hold(recorder: Recorder, figure: Number, limit: Number) -> None:
    if isinstance(figure, Traced):
        figure.require(figure, "<=", limit)


def _check_working(
    recorder: Recorder, check: Check, rating: Rating | NotChecked | None, seen: set[Step]
) -> CheckWorking:
    if rating is None or isinstance(rating, NotChecked):
        return CheckWorking(check, (), None, None, None)
    ratio, demand, resistance, basis = rating
    if basis.quantity is not NUMBER and not (step_of(demand) and step_of(resistance)):
        if not step_of(demand):
            demand = recorder.step("E_d", demand, basis.quantity, basis.clause, "Demand")
        if not step_of(resistance):
            resistance = recorder.step("R_d", resistance, basis.quantity, basis.clause, "Design resistance")
        ratio = recorder.rate(demand, resistance, basis).ratio
    last = step_of(ratio)
    return CheckWorking(
        check, _closure(recorder, [last] if last else [], seen), step_of(demand), step_of(resistance), last
    )


def _closure(recorder: Recorder, steps: Iterable[Step], seen: set[Step]) -> tuple[Step, ...]:
    """The steps and all that they use, less those already seen, in the order they were worked."""
    found, waiting = [], list(steps)
    while waiting:
        if (step := waiting.pop()) not in seen:
            seen.add(step)
            found.append(step)
            waiting += [*steps_in(step.expression), *recorder.shown_with[step]]
    return tuple(sorted(found, key=_order))


def _order(step: Step) -> int:
    return step.order
