"""One design for one base, or for several."""

import math
from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from ..core.errors import InputError
from ..core.mapping import Mapper, one_by_one
from ..core.model.results import CHECK_TITLES, LIMIT
from .brief import Brief, leaders
from .joint_brief import shared_givens
from .outcome import Trial
from .search import Search
from .sharing import failures
from .sizes import Sizes
from .space import Grades, Space
from .watch import Watch

THOROUGH = 330  # ratings of one base
_TO_FIND, _WHEN_TIGHT = 200, 60  # ratings of each base that is watched, after which there is taken to be no design
_REPAIR = 100  # ratings to mend a design that one more base has failed, whatever the limit
_HOPELESS = 0.9  # a shortfall that tighter distances will not cure
_WATCHED, _GLANCE = 4, 40  # bases
_MOST_ROUNDS = 200

# A draft need pass only the critical combinations. A sketch is a draft that will be made again, so it is not finished.
Stage = Literal["sketch", "draft", "final"]


class Attempt(NamedTuple):
    """`sizes` is None if nothing was found. Then `closest` is the trial that came nearest, if any could be built."""

    sizes: Sizes | None
    closest: Trial | None = None
    refusal: InputError | None = None  # the last that the checker raised


def design_for(
    briefs: Sequence[Brief],
    effort: int = THOROUGH,
    *,
    hints: Sequence[Sizes] = (),
    stage: Stage = "final",
    limit: float = math.inf,
    grades: Grades | None = None,
    mapper: Mapper = one_by_one,
) -> Attempt:
    """The cheapest sizes found that pass for every base. See `Stage`.

    With no `effort`, the first design that passes is only trimmed.
    `effort` is what may be spent on making it cheaper, and `limit` on finding one at all.
    """
    given = shared_givens(briefs)
    if given is None:
        return Attempt(None)
    ranked = sorted(briefs, key=lambda brief: (-brief.times_decisive, -brief.severity))
    decisive = [brief for brief in ranked[:_WATCHED] if brief.times_decisive]
    attempt = Attempt(None)
    for tight in (False, True) if len(briefs) == 1 or given else (False,):
        watch = Watch([*dict.fromkeys((*leaders(ranked), *decisive))])
        search = Search(Space(ranked, given, tight, grades), watch, hints, is_hurried=effort < THOROUGH)
        if sizes := _found(search, effort, limit, _WHEN_TIGHT if attempt.closest else _TO_FIND, stage, mapper):
            return Attempt(sizes)
        attempt = Attempt(None, attempt.closest or search.closest, attempt.refusal or search.refusal)
        if not given and search.closest and (search.closest.shortfall > _HOPELESS or math.isfinite(limit)):
            break
    return attempt


def design_near_target(brief: Brief, effort: int = THOROUGH, *, hints: Sequence[Sizes] = ()) -> Attempt:
    """If the target cannot be met, the checks that are in the way need only pass. `brief.target` then says which."""
    asked, attempt = brief.target, design_for([brief], effort, hints=hints)
    if attempt.sizes or asked.ratio == 1 or attempt.closest is None:
        return attempt
    over = frozenset(name for name, ratio in attempt.closest.outcome.ratios.items() if ratio > LIMIT)
    for waived in (over, frozenset(CHECK_TITLES)):
        brief.target, brief.screened, brief.confirmed = asked._replace(waived=waived), {}, {}
        attempt = design_for([brief], effort, hints=[attempt.closest.sizes] if attempt.closest else ())
        if attempt.sizes:
            break
    return attempt


def _found(search: Search, effort: int, limit: float, patience: int, stage: Stage, mapper: Mapper) -> Sizes | None:
    space, watch = search.space, search.watch
    # A glance comes first, so that the bases and combinations which matter are known before the effort is spent.
    is_glance, enough = effort > 0, 0.0
    for _ in range(_MOST_ROUNDS):
        most = min(limit, search.spent + patience * len(watch.loads))
        search.run(enough, max(most, search.spent + _REPAIR if enough else 0))
        if not is_glance and stage != "sketch":
            search.finish()
        if search.best is None:
            break
        sizes, briefs = search.best.sizes, space.briefs[:_GLANCE] if is_glance else space.briefs
        failing = _first_failing(briefs, Brief.screens, sizes)
        if stage == "final" and not (failing or is_glance):
            failing = _first_failing([*watch.loads], Brief.confirms, sizes)
            failed = set() if failing else failures(((brief, sizes) for brief in briefs), mapper)
            failing = failing or next((brief for brief in briefs if brief in failed), None)
        if failing:
            watch.add(failing, sizes)
            enough = 0 if is_glance else max(enough, search.spent + effort // 5)
            search.reopen()
        elif is_glance:
            is_glance, enough = False, max(effort, search.spent + 2 * effort // 3)
        else:
            return sizes
    return None


def _first_failing(briefs: Sequence[Brief], passes: Callable[[Brief, Sizes], bool], sizes: Sizes) -> Brief | None:
    return next((brief for brief in briefs if not passes(brief, sizes)), None)
