"""The factors of EN 1992-4."""

from ...core.parts import AnchorSize
from ..anchorage.en1992_4 import EnMethod, Standard
from ..job import Job
from .factors import gamma_c

_SECTIONS = {
    "cone": "7.2.1.4",
    "pullout": "7.2.1.5",
    "splitting": "7.2.1.7",
    "blowout": "7.2.1.8",
    "bars": "7.2.1.9, 7.2.2.6",
    "pryout": "7.2.2.4",
    "edge": "7.2.2.5",
    "interaction": "7.2.3",
}
_CLAUSES = {name: f"EN 1992-4 {section}" for name, section in _SECTIONS.items()}


def method(job: Job, anchor: AnchorSize, embedment: float) -> EnMethod:
    concrete = job.factor(
        job.base.settings.gamma_mc, "γ_Mc", gamma_c(job), "EN 1992-4 Table 4.1", "Partial factor, anchorage"
    )
    standard = Standard(
        concrete_factor=1 / concrete, bar_factor=1 / 1.15, bond_factor=1 / gamma_c(job), clauses=_CLAUSES
    )
    return EnMethod(job, anchor, embedment, standard)
