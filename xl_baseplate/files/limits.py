"""The largest input that is read. Each limit is far above any real building."""

from ..core.errors import InputError

MAX_ROWS = 2_000_000
MAX_CELLS = 40_000_000
MAX_BYTES = 1_000_000_000


def check_bytes(name: str, size: int) -> None:
    """Refuse a file by its size, which for a workbook is its size once unpacked."""
    if size > MAX_BYTES:
        raise InputError(
            f"{name} holds {size / 1e6:,.0f} MB of data, over the limit of {MAX_BYTES / 1e6:,.0f} MB: "
            "save only the table that is needed."
        )


def check_extent(name: str, rows: int, columns: int) -> None:
    """Refuse a sheet by the rectangle from A1 to its last value, all of which is held in memory."""
    if rows > MAX_ROWS:
        raise InputError(f"{name} has {rows:,} rows, over the limit of {MAX_ROWS:,}: split it.")
    if rows * columns > MAX_CELLS:
        raise InputError(
            f"{name} spans {rows:,} rows by {columns:,} columns, over the limit of {MAX_CELLS:,} cells: "
            "delete any stray cell far from the table."
        )
