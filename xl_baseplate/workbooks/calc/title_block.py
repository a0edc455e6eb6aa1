"""The project's details: typed once on the index, and repeated by formula on every sheet."""

from collections.abc import Mapping
from dataclasses import dataclass

from ... import __version__
from . import looks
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

    def quoted(self, name: str, prefix: str = "") -> Formula:
        row = _FIRST_ROW + list(_DETAILS).index(name)
        return Formula(f'="{prefix}"&{INDEX}!B{row}', prefix + self.details.get(name, ""))

    def add_to(self, page: Page) -> None:
        def pair(label_column: str, columns: str, name: str) -> tuple[Entry, Entry]:
            return Entry(label_column, _DETAILS[name], looks.SMALL), Entry(columns, self.quoted(name), looks.TEXT)

        client = Entry("AB", self.quoted("client", "Client: "), looks.TEXT)
        page.add(
            Entry("AB", self.quoted("project", "Project: "), looks.STRONG),
            *pair("C", "DE", "job"),
            *pair("F", "GI", "engineer"),
        )
        page.add(client, *pair("C", "DE", "date"), *pair("F", "GI", "checker"))
        page.add(
            Entry("AB", PROGRAM, looks.SMALL),
            *pair("C", "DE", "revision"),
            Entry("F", "Signed", looks.SMALL),
            Entry("GI", None, looks.TEXT),
        )
