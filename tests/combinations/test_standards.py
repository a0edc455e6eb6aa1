"""The combinations of each standard, against hand figures and against a second enumeration written as plain loops."""

import random
from itertools import product

import pytest

from xl_baseplate import InputError
from xl_baseplate.combinations import Basis, LoadCase, UnknownCases, combinations_of, combined, plan_of
from xl_baseplate.combinations.names import guessed_case

D, L, S = LoadCase("D", "dead"), LoadCase("L", "live", "office"), LoadCase("S", "snow")
W, E = LoadCase("W", "wind"), LoadCase("E", "earthquake")
AXIAL = {D: 100, L: 60, S: 20, W: -150, E: 80}
ASCE = {"sds": 1.0, "rho": 1.0}


def loads_of(cases, standard, **settings):
    """`cases` holds each case's leading actions."""
    six = {case.name: (*actions, *[0.0] * 6)[:6] for case, actions in cases.items()}
    return combined(plan_of(tuple(cases), combinations_of(tuple(cases), Basis(standard, **settings))), six)


def factors_of(cases, standard, serves="all", **settings):
    found = combinations_of(tuple(cases), Basis(standard, **settings))
    return [{name: factor for factor, name in each.terms} for each in found if each.serves == serves]


@pytest.mark.parametrize(
    ("standard", "settings", "greatest", "least"),
    [
        ("ASCE7-22", ASCE, 283, -60),  # 1.4 D + E + L + 0.15 S; 0.9 D + W
        ("ASCE7-22", ASCE | {"omega0": 2.5}, 403, -130),  # 0.7 D - 2.5 E
        ("ASCE7-16", ASCE, 284, -60),
        ("ASCE7-16", ASCE | {"omega0": 2.5}, 404, -130),
        ("ASCE7-22", ASCE | {"design_method": "ASD"}, 199.5, -30),  # 1.105 D + 0.525 E + 0.75 L + 0.1 S
        ("ASCE7-16", ASCE | {"design_method": "ASD"}, 212.5, -30),
        ("ASCE7-22", ASCE | {"live_half": True}, 253, -60),
        ("ASCE7-22", {}, 307, -60),  # blanks: SDS 1.0 and rho 1.3
        ("NBC2020", {}, 235, -120),  # 1.25 D + 1.5 L + S; 0.9 D + 1.4 W
        ("AS1170", {}, 210, -60),
        ("EN1990", {"equilibrium": False}, 240, -125),  # 1.35 D + 1.5 L + 0.75 S; D + 1.5 W
        ("EN1990", {"equilibrium": False, "en_equation": "6.10ab"}, 219.75, -125),
        ("EN1990", {"equilibrium": False, "en_equation": "6.10ab", "national_annex": "UK"}, 229.875, -125),
        ("EN1990", {}, 240, -135),
    ],
)
def test_the_greatest_and_least_axial_force(standard, settings, greatest, least):
    loads = loads_of({case: [axial] for case, axial in AXIAL.items()}, standard, **settings)
    forces = [load.axial for load in loads if load.situation.serves != "concrete"]
    assert (max(forces), min(forces)) == pytest.approx((greatest, least))


def test_equilibrium_alone():
    loads = loads_of({case: [axial] for case, axial in AXIAL.items()}, "EN1990")
    forces = [load.axial for load in loads if load.combination.startswith("EQU")]
    assert (max(forces), min(forces)) == pytest.approx((215, -135))


# Each yields the factors on dead, live, snow, one wind and the earthquake.
def asce_lrfd(lead, beside, quake, sds=0.8, rho=1.3):
    yield 1.4, 0, 0, 0, 0
    yield 0.9, 0, 0, 1, 0
    for live, snow, sign in product((0, 1), (0, 1), (1, -1)):
        yield 1.2, 1.6, beside * snow, 0, 0
        yield 1.2, live, lead, 0, 0
        yield 1.2, 0, lead, 0.5, 0
        yield 1.2, live, beside * snow, 1, 0
        yield 1.2 + 0.2 * sds, live, quake * snow, 0, sign * rho
        yield 0.9 - 0.2 * sds, 0, 0, 0, sign * rho


def asce_asd(full, quake, sds=0.8, rho=1.3):
    yield from [(1, 0, 0, 0, 0), (1, 1, 0, 0, 0), (1, 0, full, 0, 0), (1, 0.75, 0.75 * full, 0, 0)]
    yield from [(1, 0, 0, 0.6, 0), (0.6, 0, 0, 0.6, 0)]
    for live, snow, sign in product((0, 1), (0, 1), (1, -1)):
        yield 1, 0.75 * live, 0.75 * full * snow, 0.45, 0
        yield 1 + 0.14 * sds, 0, 0, 0, 0.7 * sign * rho
        yield 1 + 0.105 * sds, 0.75 * live, quake * snow, 0, 0.525 * sign * rho
        yield 0.6 - 0.14 * sds, 0, 0, 0, 0.7 * sign * rho


def nbc():
    yield 1.4, 0, 0, 0, 0
    for dead in (1.25, 0.9):
        yield from ((dead, 1.5, snow, wind, 0) for snow, wind in ((0, 0), (1, 0), (0, 0.4)))
        yield from ((dead, live, 1.5, wind, 0) for live, wind in ((0, 0), (1, 0), (0, 0.4)))
        yield from ((dead, live, snow, 1.4, 0) for live, snow in ((0, 0), (0.5, 0), (0, 0.5)))
    yield from ((1, live, snow, 0, sign) for live, snow, sign in product((0, 0.5), (0, 0.25), (1, -1)))


def as1170():
    yield from [(1.35, 0, 0, 0, 0), (1.2, 1.5, 0, 0, 0), (1.2, 0.6, 0, 0, 0), (0.9, 0, 0, 1, 0), (0.9, 1.5, 0, 0, 0)]
    for live in (0, 1):
        yield from ((dead, 0.4 * live, snow, 1 - snow, 0) for dead in (1.2, 0.9) for snow in (0, 1))
        yield from [(1, 0.3 * live, 0, 0, 1), (1, 0.3 * live, 0, 0, -1)]


def en1990(leading_dead, unled_dead=()):
    psi = (0.7, 0.5, 0.6)
    for acts in product((0, 1), repeat=3):
        companions = [1.5 * factor * on for factor, on in zip(psi, acts, strict=True)]
        yield from ((dead, *companions, 0) for dead in unled_dead)
        for dead in (*leading_dead, 1.1, 0.9):
            yield dead, 0, 0, 0, 0
            yield from ((dead, *companions[:lead], 1.5, *companions[lead + 1 :], 0) for lead in range(3))
    yield from ((1, live, 0, 0, sign) for live in (0, 0.3) for sign in (1, -1))


@pytest.mark.parametrize(
    ("standard", "settings", "serves", "enumeration"),
    [
        ("ASCE7-22", {}, "all", [*asce_lrfd(1.0, 0.3, 0.15)]),
        ("ASCE7-16", {}, "all", [*asce_lrfd(1.6, 0.5, 0.2)]),
        ("ASCE7-22", {"design_method": "ASD"}, "steel", [*asce_asd(0.7, 0.1)]),
        ("ASCE7-16", {"design_method": "ASD"}, "steel", [*asce_asd(1.0, 0.75)]),
        ("ASCE7-22", {"design_method": "ASD"}, "concrete", [*asce_lrfd(1.0, 0.3, 0.15)]),
        ("NBC2020", {}, "all", [*nbc()]),
        ("AS1170", {}, "all", [*as1170()]),
        ("EN1990", {}, "all", [*en1990((1.35, 1))]),
        ("EN1990", {"en_equation": "6.10ab"}, "all", [*en1990((0.85 * 1.35, 1), (1.35, 1))]),
    ],
)
def test_the_loads_are_those_of_a_second_enumeration(standard, settings, serves, enumeration):
    rng = random.Random(1)
    cases = (D, LoadCase("SDL", "dead"), L, S, W, LoadCase("W2", "wind"), E)
    dead, more, live, snow, *winds, quake = actions = [[rng.uniform(-99, 99) for _ in range(6)] for _ in cases]
    expected = {
        tuple(
            round(d * (dead[at] + more[at]) + q * live[at] + s * snow[at] + w * wind[at] + e * quake[at], 6)
            for at in range(6)
        )
        for d, q, s, w, e in enumeration
        for wind in winds
    }
    loads = loads_of(dict(zip(cases, actions, strict=True)), standard, sds=0.8, **settings)
    found = [tuple(round(value, 6) for value in load.actions) for load in loads if load.situation.serves == serves]
    assert sorted(found) == sorted(expected)


def test_wind_is_negated_only_when_asked():
    assert min(each.get("W", 0) for each in factors_of([D, W], "AS1170")) == 0
    assert {"D": 0.9, "W": -1} in factors_of([D, W._replace(reversible=True)], "AS1170")


def test_removable_dead_load_does_not_hold_a_base_down():
    loads = loads_of({D: [100], LoadCase("plant", "removable dead"): [50], W: [-150]}, "ASCE7-22")
    assert (max(load.axial for load in loads), min(load.axial for load in loads)) == pytest.approx((210, -60))


def test_live_cases_add_or_are_absent_unless_they_share_a_group():
    left, right = LoadCase("left", "live"), LoadCase("right", "live")

    def patterns(*cases):
        return {frozenset(each) - {"D"} for each in factors_of([D, *cases], "NBC2020")} - {frozenset()}

    alone = {frozenset(["left"]), frozenset(["right"])}
    assert patterns(left, right) == alone | {frozenset(["left", "right"])}
    assert patterns(left._replace(group="span"), right._replace(group="Span")) == alone
    assert patterns(left, right._replace(accompanies="left")) == {frozenset(["left", "right"])}


def test_internal_pressure_adds_to_each_external_wind_and_never_acts_alone():
    inside = [LoadCase(name, "wind", accompanies="wind") for name in ("in", "out")]
    found = factors_of([D, W, LoadCase("W2", "wind"), *inside], "AS1170")
    winds = {" ".join(name for name in each if name != "D") for each in found}
    assert winds == {"", "W", "W in", "W out", "W2", "W2 in", "W2 out"}
    with pytest.raises(InputError, match="must name other wind cases"):
        factors_of([D, W, LoadCase("in", "wind", accompanies="gale")], "AS1170")


def test_internal_pressure_keeps_its_sign_when_the_wind_is_reversed():
    cases = {D: [20], W._replace(reversible=True): [60], LoadCase("Wi", "wind", accompanies="wind"): [-45]}
    assert min(load.axial for load in loads_of(cases, "ASCE7-22")) == pytest.approx(18 - 60 - 45)


@pytest.mark.parametrize(
    ("names", "least"),
    [
        *((("Wind X", name), 18 - 105) for name in ("Wind internal", "Wind (internal)", "WL internal", "Wind int")),
        *((("Wind X", name), 18 - 105) for name in ("Wind load internal", "Wind: internal pressure")),
        (("Wind internal +", "Wind internal -"), 18 - 60),
        (("WL+GCpi", "Wind long"), 18 - 60),
        (("Wind X", "Wind + internal"), 18 - 60),
    ],
)
def test_a_name_tells_internal_pressure_unless_there_is_no_other_wind(names, least):
    cases = {D: [20], guessed_case(names[0]): [-60], guessed_case(names[1]): [-45]}
    assert min(load.axial for load in loads_of(cases, "ASCE7-22")) == pytest.approx(least)


@pytest.mark.parametrize("order", [1, -1])
def test_accidental_torsion_acts_in_full_with_whichever_earthquake_does(order):
    quakes = [(guessed_case("EX"), [65]), (guessed_case("EY"), [45])][::order]
    cases = {D: [20], **dict(quakes), LoadCase("ET", "earthquake", accompanies="earthquake"): [20]}
    loads = loads_of(cases, "ASCE7-22", sds=0.2, rho=1.0)
    assert min(load.axial for load in loads) == pytest.approx(0.86 * 20 - 65 - 0.3 * 45 - 20)


@pytest.mark.parametrize(
    ("names", "times"),
    [
        *((pair, 1.3) for pair in (("EQ NS", "EQ EW"), ("Seismic N-S", "Seismic E-W"), ("EQ1", "EQ2"), ("EQX", "EQ2"))),
        *((pair, 1.3) for pair in (("Seismic N-S (X)", "Seismic Y"), ("Seismic N-S", "Seismic Y"), ("EQ1+E", "EQ2+E"))),
        *((pair, 1) for pair in (("EQ N", "EQ S"), ("EQ L", "EQ R"))),
        *((pair, 1) for pair in (("EQ+", "EQ-"), ("EQ north", "EQ south"), ("Quake left", "Quake right"))),
    ],
)
def test_earthquakes_cross_unless_their_names_say_that_they_are_parallel(names, times):
    loads = loads_of({D: [20]} | {guessed_case(name): [80] for name in names}, "NBC2020")
    assert min(load.axial for load in loads) == pytest.approx(20 - times * 80)


def test_a_long_list_is_never_cut_short():
    """The roofs' ψ0 is nil, so most of the ways to make each line are duplicates."""
    counts = {"live": 2, "roof live": 6, "snow": 2, "wind": 12}
    cases = [D, *(LoadCase(f"{kind} {n}", kind) for kind, count in counts.items() for n in range(1, count + 1))]
    found = factors_of(cases, "EN1990")
    assert all({"D": 0.9, f"wind {n}": 1.5} in found for n in range(1, 13))


def test_earthquakes_take_30_percent_of_the_other_direction():
    x, y = LoadCase("X", "earthquake", direction="X"), LoadCase("Y", "earthquake", direction="Y")

    def pairs(cases, **settings):
        return {(each.get("X", 0), each.get("Y", 0)) for each in factors_of(cases, "NBC2020", **settings)} - {(0, 0)}

    alone = {(1, 0), (-1, 0), (0, 1), (0, -1)}
    both = {pair for a, b in product((1, -1), (0.3, -0.3)) for pair in ((a, b), (b, a))}
    assert pairs([D, x, y]) == alone | both
    assert pairs([D, x, y], orthogonal=False) == alone
    assert pairs([D, x._replace(group="E"), y._replace(group="E")]) == alone


@pytest.mark.parametrize("exported", [(80, 0, 0, 50), (-80, 0, 0, 50), (80, 0, 0, -50)])
def test_a_spectrum_has_no_sign(exported):
    loads = loads_of({D: (100, 0, 0, -30), LoadCase("RS", "spectrum"): exported}, "NBC2020")
    assert {(load.axial, load.moment_major) for load in loads if load.holds_earthquake} == {(180, -80), (20, -80)}


def test_a_combination_keeps_its_earthquake_and_sustained_parts():
    loads = loads_of({case: [axial] for case, axial in AXIAL.items()}, "AS1170")
    by_name = {load.combination: load.situation for load in loads}
    quake, wind = by_name["4.2.2(f): 1.0 D + 0.3 L - 1.0 E"], by_name["4.2.2(e): 0.9 D + 1.0 W"]
    assert quake.terms == ((1, "D"), (0.3, "L"), (-1, "E"))
    assert (quake.earthquake, quake.earthquake_part[0]) == (True, -80)
    assert quake.sustained_part[0] == pytest.approx(100 + 0.3 * 0.3 * 60)
    assert (wind.earthquake, wind.earthquake_part, wind.sustained_part[0]) == (False, None, 90)


def test_categories_and_roofs():
    store, roof = L._replace(category="storage"), LoadCase("R", "roof live")
    assert {"D": 1.25, "L": 1.5, "S": 1.5} in factors_of([D, store, S], "NBC2020")
    assert {"D": 1.2, "L": 0.6, "W": 1} in factors_of([D, store, W], "AS1170")
    assert {"D": 1.2, "L": 1, "W": 1} in factors_of([D, store, W], "ASCE7-16", live_half=True)
    assert {"D": 1.35, "L": 1.05, "R": 1.5} in factors_of([D, L, roof], "EN1990")
    assert {"D": 1.35, "L": 1.5, "R": 1.05} in factors_of([D, L, roof], "EN1990", national_annex="UK")
    for standard in ("EN1990", "NBC2020", "ASCE7-22"):
        assert not any({"R", "S"} <= set(each) for each in factors_of([D, roof, S], standard))


@pytest.mark.parametrize("standard", ["ASCE7-22", "ASCE7-16", "NBC2020", "AS1170", "EN1990"])
@pytest.mark.parametrize(
    "kind", ["removable dead", "live", "roof live", "snow", "rain", "wind", "spectrum", "earth", "fluid", "thermal"]
)
def test_every_type_acts_in_full_and_may_be_absent(standard, kind):
    factors = [each.get("X", 0) for each in factors_of([D, LoadCase("X", kind)], standard)]
    assert max(factors) >= 1
    assert 0 in factors


def test_what_cannot_be_combined_is_refused():
    with pytest.raises(UnknownCases, match="'Plant'") as caught:
        factors_of([D, LoadCase("Plant")], "AS1170")
    assert [row[:2] for row in caught.value.table()] == [["case", "type"], ["D", "dead"], ["Plant", None]]
    with pytest.raises(InputError, match="no ASD combinations"):
        factors_of([D], "EN1990", design_method="ASD")
    with pytest.raises(InputError, match="give one group"):
        factors_of([D, *(LoadCase(f"L{number}", "live") for number in range(30))], "AS1170")
