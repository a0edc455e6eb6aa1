"""Loads tables and the support reactions that analysis programs export."""

from .load_table import LoadTable
from .options import LoadOptions
from .reader import holds_loads, read_loads

__all__ = ["LoadOptions", "LoadTable", "holds_loads", "read_loads"]
