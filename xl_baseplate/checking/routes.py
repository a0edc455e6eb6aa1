"""The routes by which anchors may carry an earthquake: which a load needs, and what each adds to its ratings."""

from collections.abc import Callable, Iterator, Sequence

from ..codes.earthquake import EARTHQUAKE_RULES
from ..core.calc.steps import Need, NotChecked, Rating, Ratings
from ..core.mechanics.forces import Forces
from ..core.model.base import Base
from ..core.model.loads import Load
from ..core.model.results import LIMIT
from ..limit_states.anchorage.group import SHEAR_CHECKS, TENSION_CHECKS
from .checker import LoadResult
from .images import Route, Shaking, View
from .shaken_loads import has_slight_shear, is_included, is_slight, without_earthquake

Rated = list[tuple[View, LoadResult]]
Rate = Callable[[Load, Shaking], Rated]  # on each mirror image

_OF_BOTH = {"anchor_combined", "anchor_bending", "concrete_combined", "plate_holes"}
_OF_TENSION = {"anchor_tension", *TENSION_CHECKS, *_OF_BOTH}
_OF_SHEAR = {
    "anchor_shear",
    *SHEAR_CHECKS,
    *_OF_BOTH,
    "friction",
    "lug_bearing",
    "lug_breakout",
    "lug_steel",
    "lug_weld",
}
OF_A_ROUTE = {*_OF_TENSION, *_OF_SHEAR, "ductility"}

_AND = "; and "
_ATTACHMENT = {
    action: Need(
        f"Show that the attachment yields or otherwise limits the {action} on the anchors to that of the earthquake "
        f"combinations given, allowing for its overstrength and hardening (seismic_{action}=attachment)."
    )
    for action in ("tension", "shear")
}
_ASSESSED = {
    category: Need(
        f"Specify anchors that are assessed for seismic category {category}, with resistances no less than those used."
    )
    for category in ("C1", "C2")
}
_ON_THE_LUG = Need(
    "Show that the earthquake's shear on the lug is the most that the frame can deliver, or give overstrength: the "
    "concrete at a lug is brittle."
)
_OUTSIDE_HINGES = Need("Keep the anchors outside any plastic hinge zone of the concrete.")
_INCLUDED = Need("Show that every earthquake combination given includes its overstrength (overstrength=included).")
_RO_ALONE = NotChecked(
    "overstrength looks like Ro alone, and it must be Rd times Ro",
    "give that product, such as 1.95 for conventional construction, or set overstrength=included if the earthquake "
    "loads are already those of Rd Ro = 1.3",
)
_UNCRACKED = Need("Show that the concrete at the anchors stays uncracked in the earthquake, or clear cracked.")
_FILLED = Need("Specify that the gap between each anchor and the plate is filled (gap_filled).")
_SEISMIC_BARS = Need("Specify anchor reinforcement of deformed bar, in a grade that is fit for earthquakes.")


def tension_routes(base: Base, loads: Sequence[Load]) -> list[Route]:
    """The one that is given, or else those that the inputs allow."""
    settings = base.settings
    if not settings.seismic or settings.seismic_tension != "auto":
        return ["none" if settings.seismic_tension == "auto" else settings.seismic_tension]
    routes: list[Route] = []
    if settings.overstrength is not None or any(load.situation.has_overstrength for load in loads):
        routes.append("overstrength")
    if base.stretch_length is not None and EARTHQUAKE_RULES[base.code].ductility:
        routes.append("ductile")
    return routes or ["none"]


def _shear_route(base: Base, load: Load) -> Route:
    if base.settings.seismic_shear != "auto":
        return base.settings.seismic_shear
    return "overstrength" if base.settings.overstrength is not None or load.situation.has_overstrength else "none"


def rate_shaken(base: Base, load: Load, tension: Route, rate: Rate) -> Iterator[tuple[View, LoadResult]]:
    """A load that holds earthquake: as it stands, then with overstrength if a route asks for that."""
    if load.situation.serves == "steel":  # its anchors have a set of factored loads too
        yield from rate(load, Shaking())
        return
    shear = "" if has_slight_shear(base, load) else _shear_route(base, load)
    shaking = Shaking(tension=tension, shear=shear)
    rated = rate(load, shaking)
    pulled = any(pulls(result) for _, result in rated)
    if pulled and _has_slight_tension(load, rated, rate):
        shaking = Shaking("slight", shear=shear)
        rated = rate(load, shaking)
    yield from rated
    if load.situation.earthquake_part is None or is_included(base, load):
        return
    can_amplify = base.settings.overstrength is not None
    if not can_amplify or shear != "overstrength":
        shaking = shaking._replace(shear="")
    if shaking.tension == "overstrength" and can_amplify:
        yield from rate(load, shaking._replace(amplified="all"))
        return
    if shaking.shear:
        on_friction = any(result.shear_path == "friction" for _, result in rated)
        yield from rate(load, shaking._replace(tension="", amplified="all" if on_friction else "shear"))
    in_full = shaking._replace(shear="", amplified="all")
    if not pulled and tension in ("ductile", "none"):  # the real earthquake may still lift the plate
        yield from rate(load, in_full)
    elif shaking.tension == "ductile":  # or pull more of the rods, unless those that stretch have already limited it
        yield from ((view, result) for view, result in rate(load, in_full) if result.forces)


def pulls(result: LoadResult) -> bool:
    forces = result.forces
    return forces is not None and any(each.tension and each.on_concrete for each in (forces, forces.for_concrete))


def _has_slight_tension(load: Load, rated: Rated, rate: Rate) -> bool:
    """Tension is not linear in the loads, so the earthquake's share is what goes when it is taken away."""
    if (calm := without_earthquake(load)) is None or not (calm.axial < 0 or any(calm.actions[1:])):
        return False
    before = {view.image: result.forces for view, result in rate(calm, Shaking("none"))}
    for view, result in rated:
        now, then = result.forces, before.get(view.image)
        if not (now and then and _pull_alike(now, then) and _pull_alike(now.for_concrete, then.for_concrete)):
            return False
    return True


def _pull_alike(now: Forces, then: Forces) -> bool:
    after, before = now.on_concrete or [0.0], then.on_concrete or [0.0]
    return is_slight(max(after) - max(before), max(after)) and is_slight(sum(after) - sum(before), sum(after))


def along_routes(base: Base, load: Load, shaking: Shaking, result: LoadResult) -> LoadResult:
    """The result of one load on one image, with what its routes add, and without what they leave to other loads."""
    if shaking.level == "none" or load.situation.serves == "steel":
        return result
    if shaking.amplified:
        result = _of_the_anchors(shaking, result)
    ratings = result.ratings
    found = [*_in_tension(base, load, shaking, result), *_in_shear(base, load, shaking, result)]
    failing = [each for each in found if isinstance(each, Rating) and each.ratio > LIMIT]
    if unchecked := [each for each in found if isinstance(each, NotChecked)]:
        found = [all_lacking(unchecked)]
    if found:
        ratings["ductility"] = (failing or found)[0]
    if result.loads_anchors:
        for need in _needs(base, ratings):
            ratings.need(need)
    return result


def all_lacking(unchecked: Sequence[NotChecked]) -> NotChecked:
    """Every reason and remedy once, though some may be joined already."""
    reasons, remedies = (
        dict.fromkeys(part for text in texts for part in text.split(_AND)) for texts in zip(*unchecked, strict=True)
    )
    return NotChecked(_AND.join(reasons), _AND.join(remedies))


def _of_the_anchors(shaking: Shaking, result: LoadResult) -> LoadResult:
    """Overstrength is for the anchors and what carries the shear. The plate and its welds take the load as given."""
    in_tension, in_shear = shaking.tension == "overstrength", shaking.shear == "overstrength"
    by_lug = in_shear and result.shear_path == "lug"  # whose moment the anchors must hold, whatever their own route
    names = {*(_OF_TENSION if in_tension or by_lug else ()), *(_OF_SHEAR if in_shear else ())}
    kept = Ratings({name: rating for name, rating in result.ratings.items() if name in names})
    if names:
        kept.needs = tuple(each for each in result.ratings.needs if in_shear or each[0].field != "lug_weld")
    if result.forces is None and isinstance(bearing := result.ratings.get("bearing"), Rating) and names:
        kept["bearing"] = bearing
    on_plate = result.on_plate if in_tension else None
    return result._replace(ratings=kept, on_plate=on_plate, is_amplified=True, sizes_plate=False)


def _in_tension(base: Base, load: Load, shaking: Shaking, result: LoadResult) -> Iterator[Rating | NotChecked]:
    rule, route = EARTHQUAKE_RULES[base.code], shaking.tension
    if route == "attachment":
        result.ratings.need(_ATTACHMENT["tension"])
    elif route == "overstrength":
        yield from _overstrength(base, load, result.ratings)
    elif route and (pulls(result) or (shaking.amplified and result.forces is None)):
        if route == "none" or rule.ductility is None:
            yield _no_tension_route(base, load, shaking)
        elif result.forces is None or result.checker is None:
            yield NotChecked("with overstrength the base has no equilibrium", "enlarge the plate")
        else:
            yield rule.ductility(result.checker.anchors, result.forces, result.ratings)


def _in_shear(base: Base, load: Load, shaking: Shaking, result: LoadResult) -> Iterator[NotChecked]:
    if shaking.shear == "attachment":
        result.ratings.need(_ATTACHMENT["shear"])
    elif shaking.shear == "overstrength":
        yield from _overstrength(base, load, result.ratings)
    elif shaking.shear and ("anchor_shear" in result.ratings or result.shear_path == "friction"):
        lug = "a lug would leave them the torsion, so " if load.torsion else "add a lug, "
        carrier = "friction" if result.shear_path == "friction" else "the anchors"
        if result.shear_path == "lug":
            lug = "they take the torsion, or a share beside the lug, so "
        yield NotChecked(
            f"the earthquake's shear on {carrier} needs a route ({EARTHQUAKE_RULES[base.code].shear_clause})",
            f"for shear, {lug}{_overstrength_needs(base, load)}, or set seismic_shear=attachment if what is "
            "attached limits the shear to the loads given",
        )
    elif shaking.shear and result.shear_path == "lug":
        result.ratings.need(_ON_THE_LUG)


def _overstrength(base: Base, load: Load, ratings: Ratings) -> Iterator[NotChecked]:
    if base.settings.overstrength == "included":
        ratings.need(_INCLUDED)
    elif base.settings.overstrength in EARTHQUAKE_RULES[base.code].values_of_ro:
        yield _RO_ALONE
    elif is_included(base, load):
        return
    elif base.settings.overstrength is None:
        remedy = _overstrength_needs(base, load).replace(", give", ", or give")
        yield NotChecked("the overstrength route has no factor", remedy)
    elif load.situation.earthquake_part is None:
        yield NotChecked(
            "overstrength multiplies the earthquake alone, and these loads are already combined",
            "give only the load cases and set combine, or give combinations that hold it and set overstrength=included",
        )


def _overstrength_needs(base: Base, load: Load) -> str:
    name = EARTHQUAKE_RULES[base.code].factor_name
    if load.situation.earthquake_part is None:
        return f"set overstrength=included if the loads hold it, give load cases and overstrength ({name})"
    return f"give overstrength ({name})"


def _no_tension_route(base: Base, load: Load, shaking: Shaking) -> NotChecked:
    rule = EARTHQUAKE_RULES[base.code]
    pull = "the anchors would pull with overstrength, which" if shaking.amplified else "the earthquake's tension"
    other = "" if shaking.tension == "none" else " other than ductile"
    ductile = "give a stretch_length of 8 diameters for ductile rods, " if rule.ductility else ""
    clear = "clear seismic_tension and " * (shaking.tension != "none")
    return NotChecked(
        f"{pull} needs a route{other} ({rule.tension_clause})",
        f"for tension, {clear}{_overstrength_needs(base, load)}, {ductile}or set seismic_tension=attachment if "
        "what is attached limits the tension to the loads given",
    )


def _needs(base: Base, ratings: Ratings) -> Iterator[Need]:
    rule = EARTHQUAKE_RULES[base.code]
    if not ratings:
        return
    yield _OUTSIDE_HINGES
    if rule.has_categories:
        yield _ASSESSED[base.settings.seismic_category]
    if not (base.settings.cracked or rule.always_cracked):
        yield _UNCRACKED
    if base.gap_filled and rule.has_categories and "anchor_shear" in ratings:
        yield _FILLED
    if (base.tension_reinforcement or base.shear_reinforcement) and not base.anchor_product:
        yield _SEISMIC_BARS
