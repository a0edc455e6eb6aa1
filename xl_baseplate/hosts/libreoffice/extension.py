"""Build the .oxt: the calculation with its data, the UNO component and the Basic wrappers."""

import io
import zipfile
from collections.abc import Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable

from xl_baseplate import __version__
from xl_baseplate.functions import FUNCTIONS
from xl_baseplate.hosts.libreoffice.wrappers import basic_module

IDENTIFIER = "org.xlbaseplate"
FILE_NAME = "xl-baseplate.oxt"

_CARRIED = (
    "__init__.py",
    "core",
    "codes",
    "sizing",
    "tables",
    "functions",
    "hosts/__init__.py",
    "hosts/libreoffice/__init__.py",
    "hosts/libreoffice/values.py",
)
_DESCRIPTION = f"""<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{IDENTIFIER}"/>
  <version value="{__version__}"/>
  <display-name><name lang="en">xl-baseplate: BP_ functions for steel column bases</name></display-name>
</description>
"""


def extension_parts() -> dict[str, bytes]:
    here = files(__package__)
    parts = {
        "description.xml": _DESCRIPTION.encode(),
        "component.py": here.joinpath("component.py").read_bytes(),
        "wrappers.bas": basic_module(FUNCTIONS).encode("ascii"),
    }
    for part in here.joinpath("parts").iterdir():
        parts.update(_contents(part, part.name))
    for name in _CARRIED:
        parts.update(_contents(files("xl_baseplate").joinpath(name), f"pythonpath/xl_baseplate/{name}"))
    return parts


def build_extension() -> bytes:
    """The same package always gives the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in sorted(extension_parts().items()):
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _contents(source: Traversable, name: str) -> Iterator[tuple[str, bytes]]:
    if source.is_file():
        yield name, source.read_bytes()
    elif source.is_dir() and source.name != "__pycache__":
        for child in source.iterdir():
            yield from _contents(child, f"{name}/{child.name}")
