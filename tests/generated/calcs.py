"""Write the one-base calcs of workbook_templates/: python -m tests.generated.calcs"""

from tests.support.calc_books import building_of
from tests.support.shared import ROOT
from xl_baseplate.workbooks.calc import write_calcs

FOLDER = ROOT / "workbook_templates"

# One combination each, so that the inputs can be edited. The moment lifts one pair of anchors.
_METRIC = {
    "mark": "C1", "plate_length": 520, "plate_width": 420, "plate_thickness": 40, "pedestal_length": 1200,
    "pedestal_width": 1100, "pedestal_depth": 900, "grout_thickness": 30, "grout_strength": 50, "anchor": "M24",
    "anchor_spread_length": 410, "anchor_spread_width": 300, "embedment": 400, "weld": 10,
    "axial": 350, "shear_major": 30, "moment_major": 100,
}  # fmt: skip
EXAMPLES = {
    "calc_aisc.xlsx": {
        "mark": "C1", "code": "AISC", "section": "W12x65", "column_grade": "A992", "plate_length": 22,
        "plate_width": 18, "plate_thickness": 1.75, "plate_grade": "A572-50", "fc": 4, "pedestal_length": 48,
        "pedestal_width": 44, "pedestal_depth": 36, "grout_thickness": 1.5, "grout_strength": 8, "anchor": "1 in",
        "anchor_grade": "F1554-36", "anchor_spread_length": 17.5, "anchor_spread_width": 13, "embedment": 12,
        "weld": 0.375, "combination": "1.2D+W+L", "axial": 90, "shear_major": 12, "moment_major": 105,
    },
    "calc_as.xlsx": _METRIC | {
        "code": "AS", "section": "250UC89.5", "plate_grade": "Grade 350", "fc": 32, "anchor_grade": "4.6",
        "combination": "1.2G+Wu+0.4Q",
    },
    "calc_csa.xlsx": _METRIC | {
        "code": "CSA", "section": "W250x89", "plate_grade": "350W", "fc": 30, "anchor_grade": "F1554-36",
        "combination": "1.25D+1.4W+0.5L",
    },
    "calc_en.xlsx": _METRIC | {
        "code": "EN", "section": "HEB260", "plate_grade": "S355", "fc": "C30/37", "anchor_grade": "8.8",
        "combination": "1.35G+1.5W+1.05Q",
    },
}  # fmt: skip


def write_example(name, folder):
    building = building_of(EXAMPLES[name], details={"project": "Example moment base"})
    return write_calcs(building, folder / name)


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name in EXAMPLES:
        (result,) = write_example(name, FOLDER)
        print(f"{name}: {result.status}", *result.messages)
