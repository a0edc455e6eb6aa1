"""The BP_ worksheet functions, knowing no host."""

from .definition import FunctionError
from .registry import FUNCTIONS, call

__all__ = ["FUNCTIONS", "FunctionError", "call"]
