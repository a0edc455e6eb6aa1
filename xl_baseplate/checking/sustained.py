"""How much of the anchors' load stays for years, where a combination was built from its cases."""

from collections.abc import Callable

from ..core.mechanics.forces import Actions, Forces, Solved
from ..core.model.loads import Components
from ..core.units import NUMBER
from ..limit_states.context import CheckContext


def _greatest(forces: Forces) -> float:
    """On one anchor, pulled or pushed."""
    other = forces.also_on_concrete
    return forces.tension or forces.pushed or (other.tension if other else 0.0)


def sustained_share(
    context: CheckContext, whole: Actions, part: Components, forces: Forces, solve: Callable[[Actions], Solved]
) -> float:
    """The worst anchor's tension under the sustained part alone, over that under the whole. With none, of the shear."""
    calc, peek, typed = context.calc, context.calc.peek, context.base.sustained_fraction
    lasting = Actions(part[0], *map(abs, part[1:6]))  # type: ignore[arg-type]
    if not (pull := peek(_greatest(forces))):
        pairs = zip(part[1:3] + part[5:], (whole.shear_x, whole.shear_y, whole.torsion), strict=True)
        share = max([abs(some) / peek(total) for some, total in pairs if peek(total)], default=0.0)
    else:
        alone = solve(lasting)
        share = peek(_greatest(alone)) / pull if isinstance(alone, Forces) else 1.0
    share = calc.solved("α_sus", min(share, 1.0), NUMBER, "Sustained share of the anchors' load, from the load cases")
    if typed is None:
        return share
    context.assume("The sustained share of each combination is the greater of sustained_fraction and its cases' own.")
    return calc.max(share, typed)
