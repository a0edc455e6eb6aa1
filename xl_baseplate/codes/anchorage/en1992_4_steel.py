"""An anchor that bends between the concrete and the plate (EN 1992-4 7.2.2.3.2; AS 5216 7.2.2)."""

import math
from collections.abc import Callable

from ...core.parts import AnchorGrade, AnchorSize
from ...core.steps import Basis, Rating
from ...core.units import FORCE, MOMENT, NUMBER
from ..common.anchor_steel import bends, free_length, stress_diameter
from ..job import Job


def lever_arm_bending(
    job: Job, anchor: AnchorSize, grade: AnchorGrade, factor: float, tension: float, clause: str
) -> Callable[[float, float], Rating] | None:
    calc, base = job.calc, job.base
    weak_grout = base.grout_strength is not None and base.grout_strength < calc.max(30.0, base.fc)
    grout = job.details.grout
    if not bends(job, grout > anchor.diameter / 2 or (weak_grout and grout > 0)):
        return None
    length = free_length(job, clause, anchor.diameter / 2)
    moment = 1.2 * math.pi * stress_diameter(calc, anchor) ** 3 / 32 * grade.fu
    moment = calc.step("M⁰_Rk,s", moment, MOMENT, clause, "Characteristic moment of one anchor")
    resistance = calc.step("V_Rd,s,M", factor * 2 * moment / length, FORCE, clause, "Shear by bending, both ends fixed")
    alone, together = Basis(FORCE, clause), Basis(NUMBER, clause)

    def rate(pull: float, shear: float) -> Rating:
        job.assume("Edge failure is checked as if the shear had no lever arm; the method does not cover both at once.")
        if not pull:
            return calc.rate(shear, resistance, alone)
        # The moment falls in proportion to the tension, which is the same as adding the two ratios.
        return calc.rate(
            calc.step("β", shear / resistance + pull / tension, NUMBER, clause, "Interaction"), 1.0, together
        )

    return rate


def ultimate_to_yield_in_shear(job: Job, grade: AnchorGrade) -> float:
    """γMs in shear, and the inverse of φMs."""
    if grade.fu <= 800 and grade.fy / grade.fu <= 0.8:
        return job.calc.max(grade.fu / grade.fy, 1.25)
    return 1.5
