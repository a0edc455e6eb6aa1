"""From a trial to its lessons: each of the checker's ratios, set against the rough rule for it."""

import math
from collections import Counter
from collections.abc import Hashable, Mapping
from typing import NamedTuple

from ..core.model.results import LIMIT
from ..core.units import FORCE
from .choice import Choice
from .frame import frame_of
from .lessons import STRANGEST, UNTAUGHT, Lesson, Lessons, Place, place_of_frame
from .lugs import LUG_CHECKS, Lugs
from .outcome import PLATE, Outcome, Trial
from .rough import Rod, Rough, Stance
from .rough_concrete import together
from .sizes import Sizes

TENSIONS = ("on_steel", "on_concrete", "peak")
STIFFENER_SIZES = {"stiffener": "stiffener_thickness", "stiffener_weld": "stiffener_weld"}  # by their checks
_IN_TENSION = ("breakout_tension", "pullout", "bond", "blowout", "splitting")
_FORECAST = {
    *("bearing", "grout", *PLATE, "weld", *STIFFENER_SIZES, *LUG_CHECKS),
    *("anchor_tension", "anchor_shear", "anchor_combined", "anchor_bending"),
    *(*_IN_TENSION, "breakout_shear", "pryout", "concrete_combined"),
}
_UNBALANCED = 1.05  # the least bearing ratio that stands for no equilibrium
_MOST_TOGETHER = 1.5
_LOCAL = 0.06  # how far a fault with no rule is taken to reach, the first time that it is met


class Taught(NamedTuple):
    """The nearest lesson in each subject."""

    bearing: Lesson
    plate: Lesson
    tension: list[tuple[float, Lesson]]  # for each depth that has been tried, with its logarithm
    shear: Lesson
    both: Lesson
    rods: list[Lesson | None]  # in each grade
    constants: int  # changes with what holds wherever it was learned


class Learning:
    def __init__(self, grades: int) -> None:
        self.lessons, self._grades = Lessons(), range(grades)
        self.latest: dict[Hashable, dict[str, float]] = {}  # stands in for what a lesson lacks
        self.least_welds: dict[float, float] = {}  # by the plate's thickness
        self.on_steel: dict[Hashable, float] = {}  # the factor on a rod's tension, by as much as is known of the rod
        self.on_head: dict[Hashable, float] = {}  # and on pull-out
        self._depths: dict[int, dict[float, float]] = {}  # tried with bars, and without
        self.lugs = {shape: Lugs(shape) for shape in ("plate", "cross")}
        self._faults = Counter[tuple[Hashable, str]]()

    def taught(self, choice: Choice, place: Place) -> Taught:
        nearest, path, point = self.lessons.nearest, choice.shear_path, place.for_anchors
        hung, tied = choice.tension_reinforcement, choice.shear_reinforcement
        lug = bool(choice.lug_shape)  # which bends the plate in a way that has no rough rule
        known = hung if hung in self._depths else 1 - hung
        return Taught(
            nearest("bearing", place.for_plate) or UNTAUGHT,
            nearest(("plate", choice.stiffeners, lug), place.for_plate)
            or nearest(("plate", choice.stiffeners, not lug), place.for_plate)
            or UNTAUGHT,
            [(log, nearest((known, depth), point) or UNTAUGHT) for depth, log in self._depths.get(known, {}).items()],
            nearest((path, tied), point) or nearest((path, 1 - tied), point) or UNTAUGHT,
            nearest((path, tied, hung), point) or Lesson(self.latest.get(("both", tied + hung), {}), STRANGEST),
            [nearest(("rods", path, grade), point) for grade in self._grades],
            len(self.on_steel) + len(self.on_head) + (choice.lug_shape and sum(x.trials for x in self.lugs.values())),
        )

    def fault(self, choice: Choice, lesson: Lesson, sizes: Sizes, stance: Stance, hope: float) -> float:
        """The shortfall to expect in the checks that have no rough rule. One that keeps coming back reaches further."""
        subject, total = ("rods", choice.shear_path, choice.anchor_grade), 0.0
        drivers = drivers_of(sizes, stance)
        for name, short in lesson.figures.items():
            if name in drivers:
                total += max(short + math.log(drivers[name]) - hope * lesson.doubt, 0.0)
            elif times := self._faults[subject, name]:
                total += short * max(1 - lesson.doubt / (_LOCAL * times**2), 0.0)
        return total

    def learn(self, rough: Rough, trial: Trial) -> None:
        choice, sizes, outcome = trial
        stance, rod = (
            rough.stance(frame_of(sizes, rough.space.pricing.grout)),
            rough.rod(choice.anchor, choice.anchor_grade),
        )
        assert rod is not None
        (for_plate, point), add = place_of_frame(stance.frame, choice), self.lessons.add
        add("bearing", for_plate, {"bearing": _bearing(outcome, stance)})
        if not outcome.balanced:
            return
        self.least_welds[sizes.plate_thickness] = outcome.least_legs.get("weld", 0.0)
        add(("plate", choice.stiffeners, bool(choice.lug_shape)), for_plate, _of_plate(rough, trial, stance, rod))
        path, hung, tied = choice.shear_path, choice.tension_reinforcement, choice.shear_reinforcement
        if on_steel := _tensions(outcome)[0]:
            factor = outcome.under_load("anchor_tension") * rod.strength / on_steel
            self.on_steel |= dict.fromkeys(steel_keys(choice.anchor, choice.anchor_grade), factor)
        if tension := _in_tension(rough, trial, stance, rod):
            self.latest.setdefault("tension", {}).update(tension)
            if "pullout" in tension:
                self.on_head |= dict.fromkeys(steel_keys(choice.anchor, choice.anchor_head), tension["pullout"])
            for bars in {hung, hung * ("breakout_tension" not in tension)}:
                self._depths.setdefault(bars, {})[sizes.embedment] = math.log(sizes.embedment)
                add((bars, sizes.embedment), point, tension)
        if sizes.lug_width:
            self.lugs[sizes.lug_shape].learn(rough, trial, rough.lug_gain(stance, rod))
        shear, rods = _in_shear(rough, trial, stance, rod), _of_rods(rough, trial, stance, rod)
        self.latest.setdefault(path, {}).update(shear | rods)
        for bars in {tied, tied * ("shear_bars" in shear)}:
            add((path, bars), point, shear)
        add((path, tied, hung), point, both := _of_both(rough, trial))
        self.latest["both", tied + hung] = self.latest.get(("both", tied + hung), {}) | both
        subject = ("rods", path, choice.anchor_grade)
        add(subject, point, rods | self._faults_of(subject, outcome, drivers_of(sizes, stance)))

    def _faults_of(self, subject: Hashable, outcome: Outcome, drivers: Mapping[str, float]) -> dict[str, float]:
        figures: dict[str, float] = {}
        for name, short in outcome.shortfalls().items():
            if name in outcome.gaps:
                name = f"{name} gap"
            elif name in _FORECAST or (name == "ductility" and _is_by_strength(outcome)):
                continue
            figures |= {name: short - math.log(drivers.get(name, 1.0)), "faults": 1.0}
            self._faults[subject, name] += 1 if name != "friction" else 10  # which no size changes
        return figures


def steel_keys(anchor: int, kind: int) -> tuple[Hashable, ...]:
    """For a grade or a head, from the most telling to the least."""
    return (anchor, kind), kind, None


def best_known(factors: Mapping[Hashable, float], anchor: int, kind: int, unknown: float) -> float:
    return factors.get((anchor, kind)) or factors.get(kind) or factors.get(None, unknown)


def drivers_of(sizes: Sizes, stance: Stance) -> dict[str, float]:
    """What some checks with no rough rule of their own go with."""
    beside, diameter = stance.strain.beside_anchor + 50, sizes.anchor.diameter
    return {
        **dict.fromkeys(("column", "web_weld", "stiffener_wall"), beside),
        "plate_holes": 1 / (stance.frame.anchors * diameter * sizes.plate_thickness),
        "ductility": diameter,
    }


def _is_by_strength(outcome: Outcome) -> bool:
    return "ductility" in outcome.unguarded and outcome.unguarded["ductility"].basis.quantity is FORCE


def _bearing(outcome: Outcome, stance: Stance) -> float:
    """A pass says little, since the ratio leaps where the anchors start to pull."""
    seen = max(outcome.worst(("bearing", "grout")), 0.0 if outcome.balanced else _UNBALANCED)
    factor = seen / max(stance.strain.bearing, 0.05)
    return factor if seen > LIMIT else min(factor, 1.0)


def _of_plate(rough: Rough, trial: Trial, stance: Stance, rod: Rod) -> dict[str, float]:
    """Each figure that was seen, and under "rough" and its name, what the rough rule gave."""
    (_, sizes, outcome), strain = trial, stance.strain
    sides = [sizes.plate_thickness * math.sqrt(outcome.ratios.get(name, 0.0)) for name in PLATE]
    pressed, pulled = (outcome.thickness if side == max(sides) else min(side, outcome.thickness) for side in sides)
    weld = outcome.unguarded["weld"].ratio * sizes.weld if "weld" in outcome.unguarded else 0.0
    seen = {"pressed": pressed, "pulled": pulled, "weld": weld, **dict(zip(TENSIONS, _tensions(outcome), strict=True))}
    then = (strain.pressed, strain.pulled, strain.weld, *rough.tensions(stance, rod, sizes.plate_thickness))
    figures = seen | {f"rough {name}": each for name, each in zip(seen, then, strict=True)}
    return figures | {
        size: outcome.ratios.get(name, 0.0) * (getattr(sizes, size) or 0.0) for name, size in STIFFENER_SIZES.items()
    }


def _tensions(outcome: Outcome) -> tuple[float, float, float]:
    """See `Rough.tensions`."""
    rated = outcome.unguarded
    on_steel = rated["anchor_tension"].demand if "anchor_tension" in rated else 0.0
    on_concrete = rated["pullout"].demand if "pullout" in rated else on_steel
    return on_steel, on_concrete, max(on_concrete, outcome.guard_tension)


def _in_tension(rough: Rough, trial: Trial, stance: Stance, rod: Rod) -> dict[str, float]:
    (choice, sizes, outcome), depth = trial, trial.sizes.embedment
    _, pull, peak = _tensions(outcome)
    if not peak or not outcome.worst(_IN_TENSION):
        return {}
    names = _IN_TENSION if pull else [name for name in _IN_TENSION if name in outcome.ratios]
    # The guard tells only of its worst check, which is a ceiling on the others.
    worst, ratios = outcome.worst(_IN_TENSION), outcome.ratios
    seen = {
        name: (ratios[name] if ratios.get(name, 0.0) > own else min(own * peak / pull, worst)) / peak
        for name in names
        for own in [outcome.under_load(name)]
    }
    area, cone = rod.head_areas[choice.anchor_head], rough.breakout(stance, depth)
    rough_ratios = {
        "pullout": 1 / rough.grip(choice.anchor, area, depth),
        "bond": math.sqrt(cone / (depth * rod.size.diameter)),
        "splitting": cone,
        "blowout": stance.concrete.blowout(stance.frame, depth) / math.sqrt(area),
    }
    figures, rated = {}, outcome.unguarded.get("breakout_tension")
    if outcome.is_by_bars("breakout_tension") and sizes.tension_reinforcement:
        bars = stance.frame.anchors / (sizes.tension_reinforcement * rough.bar_stresses(stance, sizes, depth)[0])
        figures["tension_bars"] = outcome.under_load("breakout_tension") / (pull * bars)
    elif not sizes.tension_reinforcement or (rated and rated.basis.quantity is FORCE):
        rough_ratios["breakout_tension"] = cone
    figures |= {name: seen[name] / each for name, each in rough_ratios.items() if each and name in seen}
    if _is_by_strength(outcome):
        figures["ductility"] = outcome.under_load("ductility") / (rod.strength * max(seen.values()))
    return figures


def _of_rods(rough: Rough, trial: Trial, stance: Stance, rod: Rod) -> dict[str, float]:
    choice, sizes, outcome = trial
    shear, bending = rough.on_rod(choice, stance.frame, rod, sizes.plate_thickness)
    in_tension, in_shear = outcome.under_load("anchor_tension"), outcome.under_load("anchor_shear")
    power, meanwhile = rough.bending_power(choice), outcome.tension_when_bent
    bent = outcome.under_load("anchor_bending")
    figures = {
        "anchor_shear": in_shear / shear,
        "anchor_bending": max(bent**power - meanwhile**power, 0.0) ** (1 / power) / bending,
        "bent_tension": min(meanwhile, bent) / (in_tension or 1),
    }
    if in_tension and in_shear:
        figures["anchor_combined"] = outcome.under_load("anchor_combined") / rough.on_steel(in_tension, in_shear)
    return figures


def _in_shear(rough: Rough, trial: Trial, stance: Stance, rod: Rod) -> dict[str, float]:
    (_, sizes, outcome), sheared = trial, rough.sheared
    figures = {"pryout": outcome.under_load("pryout") / sheared.pryout(stance.frame, sizes.embedment)}
    if not outcome.is_by_bars("breakout_shear"):
        figures["breakout_shear"] = outcome.under_load("breakout_shear") / rough.at_edge(stance, rod)
    for name in ("breakout_shear", "lug_breakout") if sizes.shear_reinforcement else ():
        if not (outcome.is_by_bars(name) or outcome.fails(name)):  # if the concrete fails, the bars are no better
            continue
        strength = (sizes.shear_reinforcement or 0.0) * rough.bar_stresses(stance, sizes, sizes.embedment)[1]
        figures["shear_bars"] = outcome.under_load(name) * strength / sheared.shear
    return figures


def _of_both(rough: Rough, trial: Trial) -> dict[str, float]:
    """The worst tension and the worst shear seldom come in one combination."""
    _, sizes, outcome = trial
    power = rough.power(bool(sizes.tension_reinforcement) + bool(sizes.shear_reinforcement))
    _, pull, peak = _tensions(outcome)
    tension = outcome.worst(_IN_TENSION) * pull / (peak or 1)
    tension = max(tension, outcome.under_load("anchor_tension") * (not power))
    shear = max([outcome.under_load(name) for name in ("breakout_shear", "pryout", *["anchor_shear"] * (not power))])
    if not (tension and shear) or sizes.lug_width:
        return {}
    seen = outcome.under_load("concrete_combined")
    if power > 1:  # the lesser of a sum of powers and a plain sum
        factor = max(seen * 1.2 / (tension + shear), (seen / (tension**power + shear**power)) ** (1 / power))
    else:
        factor = seen ** (1 / (power or 1)) / together(tension, shear, power)
    return {"together": min(factor, _MOST_TOGETHER)}
