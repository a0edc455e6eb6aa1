"""Any file that a user names, as tables of cells. The content decides the format, since exports are often misnamed."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from threading import Event

from ..core.errors import InputError
from ..tables.cells.cell import Table, is_blank
from ..tables.reactions.bulk import collection_paused
from .limits import check_bytes
from .text_input import read_text
from .workbook_input import is_workbook, read_workbook

_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")


@collection_paused()
def read_tables(path: Path, on_parsing: Callable[[], object] = lambda: None) -> list[Table]:
    """A table for each worksheet, or one for a text file. Rows start at A1, so positions are true cell addresses."""
    content = _content_of(path)
    if is_workbook(content):
        tables = read_workbook(path.name, content, on_parsing)
    elif content and path.suffix.lower() in _WORKBOOK_SUFFIXES:
        raise InputError(f"{path.name} is damaged, or is not a workbook: open it in a spreadsheet and save it again.")
    else:
        tables = [read_text(path.name, content)]
    if all(is_blank(cell) for table in tables for row in table.rows for cell in row):
        raise InputError(f"{path.name} is empty.")
    return tables


@contextmanager
def reading_ahead(large: Path) -> Iterator[Callable[[Path], list[Table]]]:
    """Yields `read_tables`, with a start made on one file. calamine lets other threads run while it parses.

    Until then they would only take turns with it, and delay it, so the caller waits.
    """
    with ThreadPoolExecutor(1) as thread:
        parsing = Event()
        ahead = [thread.submit(read_tables, large, parsing.set)]
        ahead[0].add_done_callback(lambda _: parsing.set())
        parsing.wait()
        yield lambda path: ahead.pop().result() if ahead and path == large else read_tables(path)


def _content_of(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder: name a file in it.")
        check_bytes(path.name, path.stat().st_size)
        return path.read_bytes()
    except FileNotFoundError as error:
        raise InputError(f"{path} does not exist: check its name and folder.") from error
    except PermissionError as error:
        raise InputError(
            f"{path} cannot be read: close it in the program that has locked it, or check its permissions."
        ) from error
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror or error}.") from error
