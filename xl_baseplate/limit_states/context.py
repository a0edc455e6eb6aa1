"""What every limit state of one base works from."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..core.calc.steps import Calc
from ..core.geometry.concrete import Edges
from ..core.geometry.geometry import Geometry
from ..core.geometry.layout import Layout
from ..core.model.base import Base
from ..core.model.findings import Advice, NotChecked
from ..core.units import INCH, NUMBER, STRESS, Quantity
from .hardware import Details, Hardware
from .post_installed.report import Report


@dataclass(frozen=True, slots=True, kw_only=True)
class Facts:
    """What several limit states need to know of the design code."""

    steel_factor: Callable[["CheckContext"], float]  # on the yield strength of plates
    least_weld: Callable[[float, float], float]  # for the two thicknesses joined
    hardware: Callable[[float, bool], Hardware]  # for an anchor's diameter, and whether it must have a plate washer
    weakest_column: dict[str, tuple[float, float]]  # fy and fu by shape, for a blank column grade
    rebar_fy: float
    modulus: float = 200e3  # of steel
    least_weld_low_hydrogen: Callable[[float, float], float] | None = None
    least_lug_depth: float = 0.0


@dataclass(slots=True)
class CheckContext:
    """Nothing here depends on a load: it is the base, and what is noted about it as its resistances are worked out."""

    calc: Calc
    base: Base
    facts: Facts
    geometry: Geometry
    details: Details = field(init=False)
    report: Report | None = None  # of a post-installed anchor
    no_report: NotChecked | None = None  # why such an anchor has none
    # Dictionaries, as ordered sets.
    advice: dict[Advice, None] = field(default_factory=dict)
    assumptions: dict[str, None] = field(default_factory=dict)
    not_applicable: dict[str, str] = field(
        default_factory=dict
    )  # why a check does not apply, where the usual reason is wrong
    named: dict[str, float] = field(default_factory=dict)
    slight_earthquake: bool = False  # it gives no more than 20% of the anchors' tension

    @property
    def layout(self) -> Layout | None:
        return self.geometry.anchors

    @property
    def edges(self) -> Edges | None:
        return self.geometry.edges

    def advise(self, message: str) -> None:
        """Only for what cannot change the verdict. What could is a rating, or is `NotChecked`."""
        self.advice[Advice(message)] = None

    def assume(self, message: str) -> None:
        self.assumptions[message] = None

    def text(self, value: float, quantity: Quantity) -> str:
        return quantity.as_size(self.calc.peek(value), self.base.units)

    def usual(self, inches: float, millimetres: float) -> float:
        """A default length. It follows the units so that it is a round figure."""
        return inches * INCH if self.base.units == "US" else millimetres

    def factor(self, setting: float | None, symbol: str, value: float, clause: str, meaning: str) -> float:
        """The user's own factor, or else the code's, named once."""
        if setting is not None:
            return setting
        if (key := symbol + meaning) not in self.named:
            self.named[key] = self.calc.step(symbol, value, NUMBER, clause, meaning)
        return self.named[key]

    def given(self, value: float | None, symbol: str, default: float, quantity: Quantity, meaning: str) -> float:
        """The user's own figure, or else a default, named once."""
        if value is not None:
            return value
        if symbol not in self.named:
            self.named[symbol] = self.calc.given(symbol, default, quantity, meaning)
        return self.named[symbol]

    def least_weld(self, first: float, second: float, if_blank: bool = False) -> float:
        """The least leg between parts of these thicknesses. `if_blank` stands for a blank low_hydrogen."""
        setting = self.base.settings.low_hydrogen
        relieved = self.facts.least_weld_low_hydrogen if (if_blank if setting is None else setting) else None
        return (relieved or self.facts.least_weld)(first, second)

    @property
    def fy(self) -> float:
        grade = self.base.plate_grade
        fy = grade.strengths(self.base.plate_thickness)[0]
        return self.given(None, "f_y", fy, STRESS, f"Plate's yield strength at this thickness, {grade.name}")

    @property
    def fu(self) -> float:
        grade = self.base.plate_grade
        fu = grade.strengths(self.base.plate_thickness)[1]
        return self.given(None, "f_u", fu, STRESS, f"Plate's tensile strength, {grade.name}")

    def column_strengths(self) -> tuple[float, float]:
        grade, section = self.base.column_grade, self.base.section
        fy, fu = grade.strengths(section.flange) if grade else self.facts.weakest_column[section.shape]
        if grade is None:
            self.assume(f"No column_grade is given: the column's fy is taken as {self.text(fy, STRESS)}.")
        return (
            self.given(None, "f_y,c", fy, STRESS, "Column's yield strength"),
            self.given(None, "f_u,c", fu, STRESS, "Column's tensile strength"),
        )
