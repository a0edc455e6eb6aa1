"""The last word on a design: each of its sizes as small as the checker will pass."""

from collections.abc import Callable
from typing import Any

from .learning import STIFFENER_SIZES
from .outcome import Outcome, Trial
from .sizes import REINFORCEMENT, Sizes
from .space import Space
from .stock import place_of

_HOPELESS = 1.1  # a ratio that is expected of the next size down


def trimmed(space: Space, trial: Trial, rate: Callable[[Sizes], Outcome]) -> Trial:
    """Strength need not rise with embedment, so every shallower anchor is tried, and not just the next."""
    choice, sizes, outcome = trial
    names = [name for name in (*REINFORCEMENT, "weld", "lug_weld", *STIFFENER_SIZES.values()) if getattr(sizes, name)]
    lists = {name: space.options(name, choice) for name in (*names, "embedment", "plate_thickness")}
    before = None
    while before != sizes:
        before = sizes
        for name, options in lists.items():
            for size in reversed(options[: place_of(options, getattr(sizes, name))]):
                if _least(name, sizes, outcome) > _HOPELESS * size:
                    break
                change: dict[str, Any] = {name: size}
                if (after := rate(smaller := sizes.but(**change))).passes:
                    sizes, outcome = smaller, after
                elif name != "embedment":
                    break
    return Trial(choice, sizes, outcome)


def _least(name: str, sizes: Sizes, outcome: Outcome) -> float:
    if name == "plate_thickness":
        return outcome.thickness
    return float(outcome.ratios.get(name.removesuffix("_thickness"), 0.0) * getattr(sizes, name))
