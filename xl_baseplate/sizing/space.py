"""The choices that are open to some bases which are to share a design, and the sizes that each stands for."""

import copy
import math
import operator
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .brief import Brief
from .choice import Choice
from .joint_brief import JointBrief
from .layouts import Layouts
from .lists import embedments_for, lists_for
from .placing import rounded_down
from .sizes import LUG, NEVER_CHOSEN, REINFORCEMENT, Sizes
from .stock import ROUNDING, place_of, rounded_up

_MOST_GROWTH = 400.0  # of a plate, to make room for its anchors
_STIFFENER_SLOPE = 2.0  # height over length
_CARRIED_OVER = [
    Sizes._fields.index(name) for name in (*REINFORCEMENT, "lug_weld", "stiffener_thickness", "stiffener_weld")
]
_LUG_WELD = Sizes._fields.index("lug_weld")

Grades = Mapping[str, str]  # the one grade that each of some sizes of anchor has on this job


class Space:
    def __init__(
        self, briefs: Sequence[Brief], given: dict[str, Any], tight: bool = False, grades: Grades | None = None
    ) -> None:
        """See `JointBrief`."""
        joint = self.joint = JointBrief(briefs, given, tight)
        self.briefs, self.stock, self.pricing, self.grades = briefs, joint.stock, joint.pricing, grades or {}
        self.lists = lists_for(joint)
        self.embedments = [embedments_for(joint, anchor) for anchor in self.lists["anchor"]]
        self._layouts = Layouts(joint, self.lists)
        self._shape = math.pi / 4 if "plate_diameter" in given else 1.0
        self._least_costs: dict[tuple[int, ...], tuple[float, float]] = {}
        self._rod_costs: dict[tuple[int, int, int], tuple[float, list[tuple[int, float]]]] = {}
        self._counts = [len(self.lists[name]) for name in Choice._fields]
        self._least: dict[tuple[int, ...], Sizes] = {}  # by all of a choice but its plate's length and width

    def only(self, **lists: Sequence[Any]) -> "Space":
        """With these lists of fittings in place of its own."""
        part = copy.copy(self)
        part.lists, part._least, part._least_costs = {**self.lists, **lists}, {}, {}
        part._counts = [len(part.lists[name]) for name in Choice._fields]
        return part

    def held(self, choice: Choice) -> Choice | None:
        """The choice with the grade that its size of anchor has on this job, or None if the lists lack it."""
        if min(choice) < 0 or not all(map(operator.lt, choice, self._counts)):
            return None
        if choice.placing and not self.lists["pattern"][choice.pattern][1]:
            choice = choice.but(placing=0)
        if self.grades and (grade := self.grades.get(self.lists["anchor"][choice.anchor].name)):
            grades = self.lists["anchor_grade"]
            return choice.but(anchor_grade=grades.index(grade)) if grade in grades else None
        return choice

    def grades_for(self, choice: Choice) -> Sequence[int]:
        is_settled = self.lists["anchor"][choice.anchor].name in self.grades
        return (choice.anchor_grade,) if is_settled else range(len(self.lists["anchor_grade"]))

    def rod_costs(self, choice: Choice) -> tuple[float, list[tuple[int, float]]]:
        """What each mm of embedment adds to the cost, and what each head does."""
        key = (choice.anchor, choice.anchor_grade, choice.pattern)
        if key not in self._rod_costs:
            cost = self.pricing.whatever_shape
            rods = Choice(anchor=choice.anchor, anchor_grade=choice.anchor_grade, pattern=choice.pattern)
            drafts = [self.draft(rods.but(anchor_head=head)) for head in range(len(self.lists["anchor_head"]))]
            least = cost(drafts[0])
            deeper = cost(drafts[0].but(embedment=drafts[0].embedment + 1)) - least
            self._rod_costs[key] = deeper, [(head, cost(draft) - least) for head, draft in enumerate(drafts)]
        return self._rod_costs[key]

    def least_cost(self, choice: Choice) -> tuple[float, float]:
        """No design with this choice costs less. With that, the part that is not `of_plate` or `for_shear`."""
        if (key := choice[2:]) not in self._least_costs:
            least = self.draft(choice).but(plate_length=0.0, weld=0.0, stiffener_height=None)
            rest = self.pricing.whatever_shape(least) - self.pricing.for_shear(least)
            self._least_costs[key] = rest, least.plate_thickness
        rest, thickness = self._least_costs[key]
        length, width = self.lists["plate_length"][choice[0]], self.lists["plate_width"][choice[1]]
        return rest + self.pricing.of_plate(length * width * self._shape * thickness, self.lists["weld"][0]), rest

    def head(self, choice: Choice) -> dict[str, Any]:
        return self._layouts.head(choice)

    def thicknesses(self, anchor: int) -> Sequence[float]:
        """Those that are stout enough for this anchor."""
        sizes = self.lists["plate_thickness"]
        return sizes[place_of(sizes, self.stock.thickness_diameters * self.lists["anchor"][anchor].diameter) :]

    def options(self, name: str, choice: Choice) -> Sequence[float]:
        """What a size may be beside this choice's anchors, if the part is there at all."""
        if name == "plate_thickness":
            return self.thicknesses(choice.anchor)
        return self.embedments[choice.anchor] if name == "embedment" else [*filter(None, self.lists[name])]

    def draft(self, choice: Choice, like: Sizes | None = None) -> Sizes:
        """Enough to price: the anchors are not placed. What a Choice leaves open is as in `like`, or else the least.

        A search prices fifty of these for each that it rates, so it works by place and not by name.
        """
        least = self._least.get(key := choice[2:]) or self._least.setdefault(key, self._least_for(choice))
        new: list[Any] = [self.lists["plate_length"][choice[0]], self.lists["plate_width"][choice[1]], *least[2:]]
        if like:
            new[2] = max(least.plate_thickness, like.plate_thickness)
            new[5:7] = rounded_up(self.embedments[choice.anchor], like.embedment), like.weld
            for at in _CARRIED_OVER:
                if new[at]:
                    new[at] = like[at] or new[at]
            if least.lug_width and like.lug_weld and like.lug_width and least.lug_width > like.lug_width:
                new[_LUG_WELD] = rounded_up(self.lists["lug_weld"], like.lug_weld * like.lug_width / least.lug_width)
        sizes = tuple.__new__(Sizes, new)
        return sizes.but(stiffener_height=self._stiffener_height(sizes)) if sizes.stiffener_weld else sizes

    def _least_for(self, choice: Choice) -> Sizes:
        lists, given = self.lists, self.joint.given

        def chosen(*names: str) -> dict[str, Any]:
            return {name: lists[name][getattr(choice, name)] for name in names}

        along, across = lists["pattern"][choice.pattern]
        sizes = chosen("plate_length", "plate_width", "anchor", "anchor_grade", "welded_washers", "stiffeners")
        if across:
            sizes |= {"anchors_along_length": along, "anchors_along_width": across}
        else:
            sizes |= {"bolt_circle": 0.0, "anchors_on_circle": along}
        sizes |= {name: given[name] for name in NEVER_CHOSEN if name in given} | self._layouts.head(choice)
        sizes |= {name: area for name, area in chosen(*REINFORCEMENT).items() if area}
        if sizes["stiffeners"] not in (None, "none"):
            sizes |= {name: lists[name][0] for name in ("stiffener_thickness", "stiffener_weld")}
        if choice.shear_transfer:
            sizes |= chosen("shear_transfer")
        thickness = self.thicknesses(choice.anchor)[0]
        if lists["lug_shape"][choice.lug_shape]:
            sizes |= chosen("lug_shape", *LUG) | {"lug_weld": lists["lug_weld"][0]}
            thickness = max(thickness, rounded_up(lists["plate_thickness"], sizes["lug_thickness"]))
        embedment = self.embedments[choice.anchor][0]
        return Sizes(plate_thickness=thickness, embedment=embedment, weld=lists["weld"][0], **sizes)

    def _stiffener_height(self, sizes: Sizes) -> float:
        section = self.joint.sections[0]
        along = sizes.plate_length - section.depth if sizes.stiffeners != "flanges" else 0.0
        across = sizes.plate_width - section.width if sizes.stiffeners != "web" else 0.0
        height = -rounded_down(-max(_STIFFENER_SLOPE * max(along, across) / 2, 100.0), self.stock.plate_step)
        return float(self.joint.given.get("stiffener_height", height))

    def layout(self, choice: Choice, weld: float) -> dict[str, Any] | None:
        """The counts and spreads of the anchors."""
        return self._layouts.of(choice, self.lists["welded_washers"][choice.welded_washers], weld)

    def fits(self, choice: Choice, like: Sizes | None = None) -> bool:
        """Whether there is room for the anchors and the lug."""
        lists = self.lists
        length, width = lists["plate_length"][choice.plate_length], lists["plate_width"][choice.plate_width]
        if self._overhangs(choice):
            return False
        if shape := lists["lug_shape"][choice.lug_shape]:
            across = width if shape == "plate" else min(length, width)
            if lists["lug_width"][choice.lug_width] > across * (1 + ROUNDING):
                return False
        return self.layout(choice, like.weld if like else lists["weld"][0]) is not None

    def _overhangs(self, choice: Choice) -> bool:
        """Whether the plate's corners lie outside a round pier."""
        diagonal = math.hypot(self.lists["plate_length"][choice[0]], self.lists["plate_width"][choice[1]])
        return diagonal > self.joint.pier * (1 + ROUNDING)

    def sizes(self, choice: Choice, like: Sizes | None = None) -> Sizes | None:
        if not self.fits(choice, like):
            return None
        draft = self.draft(choice, like)
        return draft.but(**(self.layout(choice, draft.weld) or {}))

    def enlarged(self, choice: Choice, like: Sizes | None = None) -> Iterator[Choice]:
        """A choice that does not fit, on the least plates that hold it: longer, wider, or failing those both."""
        found = False
        for longer, wider in ((1, 0), (0, 1), (1, 1)):
            if found and like and longer and wider and not self.pricing.wants_square:
                return
            if plate := self._least_that_fits(choice, like, longer, wider):
                found = True
                yield plate

    def _least_that_fits(self, choice: Choice, like: Sizes | None, longer: int, wider: int) -> Choice | None:
        def plate(steps: int) -> Choice:
            return choice.on_plate(choice.plate_length + steps * longer, choice.plate_width + steps * wider)

        left = [self._counts[side] - 1 - choice[side] for side, grows in enumerate((longer, wider)) if grows]
        most = min(math.ceil(_MOST_GROWTH / self.stock.plate_step), *left)
        while most > 0 and self._overhangs(plate(most)):
            most -= 1
        if most < 1 or not self.fits(plate(most), like):
            return None
        return plate(bisect_left(range(most), True, lo=1, key=lambda steps: self.fits(plate(steps), like)))

    def choices_like(self, sizes: Sizes) -> list[Choice]:
        """What is most like a design that was made for other bases."""
        lists = self.lists
        places = {name: place_of(lists[name], getattr(sizes, name)) for name in ("plate_length", "plate_width")}
        names: tuple[str, ...] = ("anchor", "anchor_grade", "welded_washers", "shear_transfer", "stiffeners")
        names += ("lug_shape", *LUG) if sizes.lug_width else ()
        values = {name: getattr(sizes, name) for name in names}
        ring = (sizes.anchors_along_length, sizes.anchors_along_width)
        values["pattern"] = (sizes.anchors_on_circle, 0) if sizes.bolt_circle else ring
        places |= {name: lists[name].index(value) for name, value in values.items() if value in lists[name]}
        places |= {name: int(getattr(sizes, name) is not None and len(lists[name]) > 1) for name in REINFORCEMENT}
        heads = [(kind, side * sizes.anchor.diameter) for kind, side in lists["anchor_head"]]
        alike = [at for at, (kind, side) in enumerate(heads) if kind == sizes.anchor_head]
        places["anchor_head"] = min(alike, key=lambda at: abs(heads[at][1] - (sizes.head_size or 0.0)), default=0)
        choices = [Choice(placing=placing, **places) for placing in range(len(lists["placing"]))]
        choices = [*filter(None, map(self.held, choices))]
        spread = sizes.anchor_spread_length
        as_placed = [c for c in choices if (self.layout(c, sizes.weld) or {}).get("anchor_spread_length") == spread]
        return (as_placed or choices)[:1]


def is_roomy(brief: Brief, sizes: Sizes) -> bool:
    """Whether sizes that were chosen for other columns leave this one the room that its own would have."""
    section, projection = brief.section, brief.stock.projection
    overhangs = {"plate_length": sizes.plate_length - section.depth, "plate_width": sizes.plate_width - section.width}
    if any(
        overhang < 2 * projection * (1 - ROUNDING) for name, overhang in overhangs.items() if name not in brief.given
    ):
        return False
    given = {name: size for name, size in sizes._asdict().items() if size is not None}
    return Space([brief], given).fits(Choice())
