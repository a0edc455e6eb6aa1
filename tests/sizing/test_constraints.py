"""Adding a constraint never lowers the cost by more than 2%: the free search should have found that design itself."""

import functools
import random

import pytest

from tests.support.briefs import brief_of, random_loads, random_site
from tests.support.everyday import JOBS
from xl_baseplate.core.model.base import CODES
from xl_baseplate.sizing.designing import design_for


def beside(sizes, size, steps):
    return sizes[max(0, min(len(sizes) - 1, sizes.index(size) + steps))]


CONSTRAINTS = {
    "anchor": lambda stock, free: beside(stock.anchors, free.anchor, 1).name,
    "anchor_grade": lambda stock, free: next(name for name in stock.anchor_grades if name != free.anchor_grade),
    "shear_transfer": lambda stock, free: "anchors" if free.lug_width else "lug",
    "welded_washers": lambda stock, free: not free.welded_washers,
    "anchor_head": lambda stock, free: "nut" if free.anchor_head else "plate",
    "anchors_along_width": lambda stock, free: 3 if free.anchors_along_width == 2 else 2,
    "plate_length": lambda stock, free: free.plate_length + 3 * stock.plate_step,
    "plate_width": lambda stock, free: free.plate_width + 3 * stock.plate_step,
    "plate_thickness": lambda stock, free: beside(stock.plate_thicknesses, free.plate_thickness, 1),
    "target": lambda stock, free: 0.9,
}


def random_job(seed):
    rng = random.Random(seed)
    site = random_site(rng) | {"pedestal_length": 1400, "pedestal_width": 1400, "pedestal_depth": 1200}
    return functools.partial(brief_of, CODES[seed % 4], random_loads(rng, ("moment", "braced")[seed // 4 % 2]), **site)


def assert_none_is_cheaper(job, names):
    brief = job()
    free = design_for([brief]).sizes
    for name in names:
        held = job(**{name: CONSTRAINTS[name](brief.stock, free)})
        found = design_for([held]).sizes
        assert found is None or held.pricing.cost(found) >= brief.pricing.cost(free) / 1.02, name


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.slow
def test_on_random_bases(seed):
    names = [*CONSTRAINTS]
    assert_none_is_cheaper(random_job(seed), [names[(2 * seed + step) % len(names)] for step in (0, 1)])


@pytest.mark.slow
def test_under_every_constraint_on_a_square_column_whose_cheapest_plate_is_oblong():
    assert_none_is_cheaper(random_job(0), CONSTRAINTS)


@pytest.mark.parametrize(
    ("seed", "name"),
    [
        pytest.param(9003, "welded_washers", id="bars in tension need no welded washers"),
        pytest.param(9067, "plate_length", id="rods that bend have almost all their tension"),
        pytest.param(9049, "plate_thickness", id="a thicker plate spares the rods"),
        pytest.param(9139, "plate_thickness", id="a much larger plate needs no bars"),
        pytest.param(9070, "welded_washers", id="many cheap designs just fail"),
    ],
)
@pytest.mark.slow
def test_on_random_bases_that_mislead_the_forecasts(seed, name):
    assert_none_is_cheaper(random_job(seed), [name])


@pytest.mark.parametrize(
    ("job", "name"),
    [("EU braced HEA200", "shear_transfer"), ("AU moment 200UC46.2", "anchor"), ("CA portal W460x60", "anchor_grade")],
)
@pytest.mark.slow
def test_on_everyday_bases_whose_cheapest_design_is_far_from_the_first_that_passes(job, name):
    assert_none_is_cheaper(JOBS[[*map(str, JOBS)].index(job)].brief, [name])
