import dataclasses
from collections import Counter

from tests.generated import schedule_page
from xl_baseplate.combinations import Basis
from xl_baseplate.core.model.base import Base
from xl_baseplate.core.model.loads import ACTIONS
from xl_baseplate.core.model.settings import Settings
from xl_baseplate.tables.fields.field import name_key
from xl_baseplate.tables.fields.headers import read_header
from xl_baseplate.tables.fields.registry import FIELD, FIELDS


def test_the_list_covers_the_model():
    model = {field.name for each in (Base, Settings) for field in dataclasses.fields(each)}
    assert set(FIELD) == (model - {"settings", "readings", "full_penetration", "sized_welds"}) | {
        "joint",
        "combination",
        *ACTIONS,
    } | {
        "factored",
        *Basis._fields,
    }


def test_no_alias_names_two_fields():
    owners = Counter(key for field in FIELDS for key in {name_key(name) for name in (field.name, *field.aliases)})
    assert [key for key, count in owners.items() if count > 1] == []


def test_every_number_has_a_range_that_admits_its_default():
    for field in (field for field in FIELDS if field.kind in ("number", "count", "concrete")):
        assert -1e12 < field.low < field.high < 1e12, field.name
        assert field.default is None or field.admits(field.default), field.name


def test_every_blank_is_explained():
    assert [f.name for f in FIELDS if not f.required and f.default is None and not f.blank] == []


def test_the_headers_that_templates_write_are_read_back():
    for field in FIELDS:
        for units in ("US", "SI"):
            assert read_header(field.header(units))[0] is field


def test_the_manual_is_current():
    assert schedule_page.PATH.read_text(encoding="utf-8") == schedule_page.page()
