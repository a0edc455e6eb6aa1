"""The limit states of a column base under each design code."""

from ..core.model import Base
from ..core.steps import Calc
from .checker import job_for
from .common.details import Details
from .verdict import check_base

__all__ = ["Details", "check_base", "details_of"]


def details_of(base: Base) -> Details:
    return job_for(Calc(), base).details
