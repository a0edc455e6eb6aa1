"""Looking round: which choices get a forecast."""

import math
from collections.abc import Iterable
from itertools import product

from . import moves
from .anchoring import TOO_WEAK
from .choice import Choice
from .forecast import Forecast
from .frontier import Frontier, Node

_LONG_SHOT, _NEAR_THE_FIRST = 1.0, 0.1  # a risk, and a merit
_FIRST_LEAP = 1.1  # times the cost
_BY_COST = 0.2  # the shortfall that an e-fold of the cost counts for
_WELL_KNOWN, _WITHIN_REACH = 12, 1.2  # plates of one kind, and times the best cost


def start(frontier: Frontier) -> None:
    """From the least anchors that fit, on the least plates. Heavy shear starts with a lug."""
    space, lists = frontier.space, frontier.space.lists
    shape = int(bool(space.pricing.wants_lug) and lists["lug_shape"][0] is None and len(lists["lug_shape"]) > 1)
    for anchor, pattern in product(range(len(lists["anchor"])), range(len(lists["pattern"]))):
        for placing in range(len(lists["placing"])):
            add(frontier, Choice(anchor=anchor, pattern=pattern, placing=placing, lug_shape=shape))
        if frontier.candidate() or frontier.rated:
            return


def add(frontier: Frontier, choice: Choice) -> Node | None:
    """A choice whose anchors do not fit stands for the least plates that hold them."""
    space = frontier.space
    if (held := space.held(choice)) is None or not frontier.may_be_cheaper(held):
        return held and frontier.nodes.get(held)
    node = frontier.add(held)
    if not (node.forecast.fits if node else space.fits(held)):
        for larger in space.enlarged(held, node.forecast.sizes if node else None):
            frontier.add(larger)
    return node


def look_round(frontier: Frontier) -> bool:
    """The choice whose turn it is. False if none is worth it."""
    if (turn := frontier.turn()) is None:
        return False
    if turn.is_step:
        _step(frontier, turn.node, turn.first)
    else:
        _switch(frontier, turn.node, turn.node is turn.first)
    return True


def follow_up(frontier: Frontier, node: Node, afresh: bool = False) -> None:
    """Other anchors and fittings, on this choice's plate. With `afresh`, on the least plates too."""
    _switch(frontier, node, is_first=afresh)
    if not afresh:
        _try_fittings(frontier, node, moves.other_fittings(frontier.space, node.choice))


def survey(frontier: Frontier, plate: Choice, every_path: bool, most: float) -> None:
    """Every kind of anchors that could cost less, within `most` forecasts. No chain of small gains need lead to one."""
    space, last = frontier.space, frontier.forecaster.count + most
    leads = sorted(frontier.leads(), key=lambda node: -node.merit)
    depths = {node.choice.lug_shape: node.choice.lug_depth for node in leads}
    kinds = [
        each for each in moves.every_kind(space, plate, depths) if every_path or each.shear_path == plate.shear_path
    ]
    for rods in sorted(kinds, key=lambda each: space.least_cost(each)[1]):
        if frontier.forecaster.count >= last or space.least_cost(rods)[1] >= frontier.bound:
            return
        for placing in range(len(space.lists["placing"])):
            choice = space.held(rods.but(placing=placing))
            if choice and frontier.may_be_cheaper(choice) and not space.fits(choice):
                choice = min(space.enlarged(choice), key=space.least_cost, default=None)
            if node := _unless_idle(frontier, choice) if choice else None:
                if node.forecast.rods_shortfall > TOO_WEAK:
                    break
                if node.forecast.shortfall > node.forecast.rods_shortfall:
                    _try_fittings(frontier, node, moves.other_bars(space, node.choice))


def leap(frontier: Frontier, most: float) -> None:
    """Kinds that may fall short, on plates as large as the best design's cost allows, within `most` forecasts."""
    last = frontier.forecaster.count + most
    leads = [node.forecast for node in frontier.leads() if node.forecast.shortfall or node.forecast.risk > _LONG_SHOT]
    for lead in sorted(leads, key=lambda lead: lead.shortfall + _BY_COST * math.log(lead.cost)):
        if lead.cost < frontier.bound and frontier.forecaster.count < last:
            _leap_from(frontier, lead)


def _leap_from(frontier: Frontier, lead: Forecast) -> None:
    """Until something passes, other anchors and fittings are the better hope, so it does not go far."""
    dearest = frontier.bound if frontier.bound < math.inf else _FIRST_LEAP * lead.cost
    for plates in moves.far_plates(frontier.space, moves.bare(lead.choice)):
        for plate in filter(None, map(frontier.space.held, plates)):
            if not (node := frontier.add(plate)) or node.forecast.cost > dearest:
                break


def polish(frontier: Frontier, best: Choice, most: float) -> None:
    """Each sound kind with the best design's fittings is stepped to its own best plate, within `most` forecasts."""
    last = frontier.forecaster.count + most
    leads = [node for node in frontier.leads() if node.choice.arrangement == best.arrangement]
    for node in sorted(leads, key=lambda node: node.merit):
        kind, is_rough = node.kind, len(node.kind.nodes) < _WELL_KNOWN
        if is_rough and not node.forecast.shortfall and node.forecast.cost < _WITHIN_REACH * frontier.bound:
            while not kind.lead.is_stepped and frontier.forecaster.count < last:
                _step(frontier, kind.lead, kind.lead)


def _unless_idle(frontier: Frontier, choice: Choice) -> Node | None:
    plain = frontier.nodes.get(choice.but(welded_washers=0, lug_shape=0, lug_depth=0, shear_transfer=0))
    if plain is None or plain.choice == choice:
        return add(frontier, choice)
    _try_fittings(frontier, plain, [choice])
    return frontier.nodes.get(choice)


def _step(frontier: Frontier, node: Node, first: Node) -> None:
    kind, space, before = node.kind, frontier.space, node.kind.lead
    node.is_stepped = True
    for plate in filter(None, map(space.held, moves.other_plates(space, node.choice, node is before))):
        frontier.add(plate)
    if node is before and node.forecast.risk > _LONG_SHOT and node.merit < first.merit + _NEAR_THE_FIRST:
        _leap_from(frontier, node.forecast)
    last = node
    while node is before and (lead := kind.lead) is not last:  # a change that has paid is made again, twice as large
        sides = (3 * new - 2 * old for old, new in zip(last.choice[:2], lead.choice[:2], strict=True))
        if further := space.held(node.choice.on_plate(*sides)):
            frontier.add(further)
        last = lead
    kind.idle_steps = kind.idle_steps + 1 if kind.lead is before else 0
    kind.review()


def _switch(frontier: Frontier, node: Node, is_first: bool) -> None:
    space, choice, forecast = frontier.space, node.choice, node.forecast
    node.is_switched = True
    for other in moves.other_shapes(space, choice, forecast.sizes):
        add(frontier, other)
    for other in moves.other_anchors(space, choice, forecast):
        add(frontier, other)
        if is_first or other.placing != choice.placing:
            add(frontier, other.on_plate(0, 0))
    if is_first and (forecast.is_loaded or forecast.shortfall or any(choice.arrangement)):
        _try_fittings(frontier, node, moves.other_fittings(space, choice))


def _try_fittings(frontier: Frontier, node: Node, others: Iterable[Choice]) -> None:
    """A fitting that does nothing for this choice is left for one that it helps."""
    known, space = [node.forecast], frontier.space
    for other in filter(None, map(space.held, others)):
        if other in frontier.nodes or not space.fits(other):
            found = add(frontier, other)
            known += [found.forecast] if found else []
        elif frontier.may_be_cheaper(other) and (forecast := frontier.forecaster.of(other)):
            if not any(_does_as_well(each, forecast) for each in known):
                frontier.add(other, forecast)
            known.append(forecast)


def _does_as_well(plain: Forecast, fitted: Forecast) -> bool:
    pairs = zip(plain.choice.arrangement, fitted.choice.arrangement, strict=True)
    is_as_safe = plain.shortfall <= fitted.shortfall + 0.01 and plain.risk <= fitted.risk + 0.1
    return is_as_safe and plain.cost <= fitted.cost and all(its in (0, other) for its, other in pairs)
