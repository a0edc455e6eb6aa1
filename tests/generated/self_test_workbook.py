"""Writes workbook_templates/self_test.xlsx: python -m tests.generated.self_test_workbook"""

from tests.support.shared import ROOT
from xl_baseplate.workbooks.self_test import self_test_book

PATH = ROOT / "workbook_templates" / "self_test.xlsx"

if __name__ == "__main__":
    self_test_book().save(PATH)
