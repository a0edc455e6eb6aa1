"""The project's details: typed once on the index, and repeated by formula on every sheet."""

from collections.abc import Mapping
from dataclasses import dataclass

from ... import __version__
from . import looks
from .looks import Look
from .page import Entry, Formula, Page

INDEX = "Index"
REVIEW = "A qualified engineer must review this calculation before it is used."
STANDARDS = {
    "AISC": "AISC 360-22, Design Guide 1, ACI 318-19",
    "AS": "AS 4100:2020, AS 3600:2018, AS 5216:2021",
    "CSA": "CSA S16:19, CSA A23.3:19",
    "EN": "EN 1993-1-8:2005, EN 1992-4:2018",
}
PROGRAM = f"xl-baseplate {__version__}"

_DETAILS = {
    "project": "Project",
    "client": "Client",
    "job": "Job number",
    "engineer": "Calculated by",
    "checker": "Checked by",
    "date": "Date",
    "revision": "Revision",
}
_FIRST_ROW = 4  # of the index


@dataclass(frozen=True, slots=True)
class TitleBlock:
    details: Mapping[str, str]

    def add_inputs(self, index: Page) -> None:
        """The first rows under the index's own heading."""
        for name, label in _DETAILS.items():
            index.add(Entry("A", label, looks.LABEL), Entry("BE", self.details.get(name), looks.INPUT_TEXT))

    def add_to(self, page: Page) -> None:
        page.add(self._entry("AF", "project", looks.STRONG), self._entry("GI", "job"))
        page.add(self._entry("AF", "client"), self._entry("GI", "revision"))
        page.add(self._entry("AC", "engineer"), self._entry("DF", "checker"), self._entry("GI", "date"))

    def _entry(self, columns: str, name: str, look: Look = looks.TEXT) -> Entry:
        label, row = f"{_DETAILS[name]}: ", _FIRST_ROW + list(_DETAILS).index(name)
        return Entry(columns, Formula(f'="{label}"&{INDEX}!B{row}', label + self.details.get(name, "")), look)
