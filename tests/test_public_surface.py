"""Whatever was released keeps working. The pinned file may only grow."""

import json

import pytest

from tests.support.surface import PINNED, names, signatures

RELEASED = json.loads(PINNED.read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", RELEASED["signatures"])
def test_a_released_call_still_fits(name):
    released, current = RELEASED["signatures"][name], signatures()[name]
    assert len(current) >= len(released)
    assert all(now in (then, f"?{then}") for then, now in zip(released, current, strict=False))
    assert all(added.startswith("?") for added in current[len(released) :])


@pytest.mark.parametrize("group", RELEASED["names"])
def test_no_released_name_has_gone(group):
    assert set(RELEASED["names"][group]) <= set(names()[group])


def test_everything_public_is_pinned():
    assert {"signatures": signatures(), "names": names()} == RELEASED
