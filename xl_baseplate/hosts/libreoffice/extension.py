"""Build the .oxt: the calculation with its data, the UNO component and the Basic wrappers."""

import zlib
from importlib.resources import files
from xml.sax.saxutils import escape

from xl_baseplate import __version__
from xl_baseplate.functions import FUNCTIONS
from xl_baseplate.hosts.carried import carried_package, contents, zipped
from xl_baseplate.hosts.libreoffice.wrappers import basic_module

IDENTIFIER = "org.xlbaseplate"
FILE_NAME = "xl-baseplate.oxt"

_DESCRIPTION = """<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{identifier}"/>
  <version value="{version}"/>
  <display-name><name lang="en">xl-baseplate: BP_ functions for steel column bases</name></display-name>
</description>
"""
_HANDLERS = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="XlBaseplateHandlers"
 script:language="StarBasic">{}</script:module>
"""


def build_extension() -> bytes:
    description = _DESCRIPTION.format(identifier=IDENTIFIER, version=extension_version())
    return zipped({**_parts(), "description.xml": description.encode()})


def extension_version() -> str:
    """The package's version and a checksum, which tells an installed copy from a newer one of the same version."""
    checksum = zlib.crc32(b"".join(content for _, content in sorted(_parts().items())))
    return f"{__version__}.{checksum}"


def _parts() -> dict[str, bytes]:
    here = files(__package__)
    parts = carried_package("pythonpath", "libreoffice/__init__.py", "libreoffice/values.py")
    parts["component.py"] = here.joinpath("component.py").read_bytes()
    parts["wrappers.bas"] = basic_module(FUNCTIONS).encode("ascii")
    handlers = escape(here.joinpath("basic", "events.bas").read_text(encoding="ascii"))
    parts["XlBaseplateEvents/XlBaseplateHandlers.xba"] = _HANDLERS.format(handlers).encode()
    for part in here.joinpath("parts").iterdir():
        parts.update(contents(part, part.name))
    return parts
