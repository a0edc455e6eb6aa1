"""The anchors that take shear, against plain concrete: all of them, or with loose holes the worst-placed two.

A shear's sign is independent of the moment's, so the edges on both sides of each axis are tried.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.calc.steps import Rating
from ...core.geometry.layout import in_one_line
from ...core.lazy import lazy
from ...core.mechanics.forces import Actions
from ...core.mechanics.spread import at_least_1_mm
from ...core.model.results import LIMIT
from ...core.units import FORCE, NUMBER
from ...standards.citing import OWN_RULE
from ..anchors.distances import torsion_lever
from ..context import CheckContext
from .cluster import SIDES, Cluster, Facing, Indices, Site, edge_row, runs
from .method import Cone, Edge, Method, rate_edges

_ON_AN_AXIS = 0.01  # mm
_SLANTING = "At the pier's face, under a shear that points towards one anchor."


class Side(NamedTuple):
    """One edge. It holds if all the bodies of `front` do, or else all those of `in_turn`."""

    axis: int
    front: list[Edge]  # the front row takes everything
    in_turn: list[Edge]  # each row takes its own share and that of the rows ahead of it


class ShearGroup:
    def __init__(self, context: CheckContext, method: Method, site: Site, all_share: bool) -> None:
        self.calc, self.method, self.site, self.all_share = context.calc, method, site, all_share
        self.context = context
        self._pryouts: dict[bool, tuple[Cone, int]] = {}
        self.levels = {
            (axis, sign): self._rows(axis, sign) for axis, sign in SIDES if sign > 0 or not site.mirrors[axis]
        }

    def _rows(self, axis: int, sign: int) -> Sequence[Indices]:
        """From that edge back. Anchors that are out of line by a little, as surveyed ones are, still form a row."""
        layout, anchor = self.site.layout, self.context.base.anchor
        if anchor is None or not self.context.base.anchor_points:
            return layout.levels(axis)[::sign]
        rows: list[Indices] = []
        first = 0.0
        for level in layout.levels(axis)[::sign]:
            place = sign * layout.points[level[0]][axis]
            if rows and first - place <= anchor.diameter / 2:
                rows[-1] = sum(layout.levels(1 - axis, rows[-1] + level), ())
            else:
                first = place
                rows.append(level)
        return rows

    def _bearing(self, axis: int, row: Indices) -> list[Indices]:
        """The anchors of a row that may be the ones to bear: in loose holes, two at either end."""
        if self.all_share:
            return [row]
        return list({self.site.standing_for(pair, 1 - axis): None for pair in (row[:2], row[-2:])})

    @lazy
    def sides(self) -> list[Side]:
        return [self.side(axis, sign) for axis, sign in self.levels]

    def side(self, axis: int, sign: int) -> Side:
        site, levels = self.site, self.levels[axis, sign]
        places = site.layout.coordinates(1 - axis, levels[0])
        extent = places[0] - places[-1] if len(places) > 1 else self._breadth
        rows = [site.facing(anchors, axis, sign) for anchors in self._bearing(axis, levels[0])]
        front = [edge for row in rows for edge in self._edges(axis, row, extent)]
        spreads = self.all_share and self.method.considers_back_row and len(levels) > 1
        return Side(axis, front, self._in_turn(axis, sign, extent) if spreads else [])

    @lazy
    def _span(self) -> float:
        lines = Cluster(self.site, self.site.anchors).lines()
        return at_least_1_mm(self.calc.largest([line[0] - line[-1] for line in lines]))

    @lazy
    def _breadth(self) -> float:
        """The lever of a torsion where one anchor stands in front: as for their steel, unless they are in one line."""
        layout = self.site.layout
        return self._span if in_one_line(layout.keys) else torsion_lever(self.calc, layout)

    def _in_turn(self, axis: int, sign: int, extent: float) -> list[Edge]:
        """ACI's cases 1 and 2, for rows at least as far apart as the first is from the edge.

        A farther edge is counted as only that far, since more concrete cannot be weaker.
        """
        calc, site, levels = self.calc, self.site, self.levels[axis, sign]
        rows = [site.facing(level, axis, sign) for level in levels]
        spacing = sign * (site.layout.points[levels[0][0]][axis] - site.layout.points[levels[1][0]][axis])
        ahead = edge_row(calc, axis, rows[0]).ahead
        if spacing < ahead * len(levels[0]) / len(site.anchors):  # so near an edge, even the front row's share is more
            return []
        ignored, edges, count = calc.max(ahead - spacing, 0.0), [], 0
        for row in rows:
            count += len(row)
            nearer = [each._replace(ahead=each.ahead - ignored) for each in row]
            edges += [edge._replace(share=count / len(site.anchors)) for edge in self._edges(axis, nearer, extent)]
        return edges

    def _edges(self, axis: int, row: Sequence[Facing], extent: float) -> list[Edge]:
        """The row's body, and those of any stretches of it that are too far apart to help each other."""
        found = [self.method.edge(edge_row(self.calc, axis, row))]
        if len(stretches := runs(row, 2 * found[0].reach)) > 1:
            for stretch in stretches:
                part, times = self.method.edge(edge_row(self.calc, axis, stretch)), len(row) / len(stretch)
                found.append(part._replace(towards=times * part.towards, along=times * part.along))
        # A round pier has an edge ahead of the shear, whatever its direction.
        return [edge._replace(extent=extent, along=edge.towards if self.site.pier else edge.along) for edge in found]

    def pryout(self, reinforced: bool) -> tuple[Cone, int]:
        """The weakest body, as a resistance to the whole shear, and how many anchors share that shear."""
        if reinforced not in self._pryouts:
            site, sets = self.site, [self.site.anchors]
            if not self.all_share:
                pairs = [pair for (axis, _), levels in self.levels.items() for pair in self._bearing(axis, levels[0])]
                foremost = [sum(levels, ())[:2] for levels in self.levels.values()]
                sets = [pair for pair in pairs if len(pair) > 1] or foremost
            cones = []
            for anchors in dict.fromkeys(map(site.standing_for, sets)):
                groups = Cluster(site, anchors).linked(3 * self.method.embedment)
                for group in dict.fromkeys([anchors, *map(site.standing_for, groups)]):
                    cone = self.method.pryout(Cluster(site, group), reinforced)
                    cones.append(cone._replace(resistance=len(anchors) / len(group) * cone.resistance))
            self._pryouts[reinforced] = min(cones, key=lambda cone: cone.resistance), len(sets[0])
        return self._pryouts[reinforced]

    def whole_shear(self, actions: Actions, in_one: float) -> float:
        if not actions.torsion:
            return self._resultant(actions)
        meaning = "Shear, with every anchor loaded as the worst"
        return self.calc.step("V_eq", self.pryout(False)[1] * in_one, FORCE, "statics", meaning)

    def _resultant(self, actions: Actions) -> float:
        return self.calc.step(
            "V", self.calc.hypot(actions.shear_x, actions.shear_y), FORCE, "statics", "Resultant shear"
        )

    def rate_breakout(self, actions: Actions) -> Rating:
        """In a pier, a shear that points at one anchor leaves it alone in front. Between there and an axis, the shear
        is split into those two directions, and their ratios are added."""
        calc, x, y, torsion = self.calc, actions.shear_x, actions.shear_y, actions.torsion
        worst = by_rows = self._rate_sides(self.sides, x, y, torsion)
        for cos, sin, side, weight in self._slanting if x and y else ():
            aimed = calc.step("V_α", calc.min(x / cos, y / sin), FORCE, "statics", "Shear that points at one anchor")
            alone = self._rate_sides([side], aimed, 0.0, 0.0)
            along = calc.step("V_L,r", abs(x - aimed * cos), FORCE, "statics", "The rest of the shear, along")
            across = calc.step("V_B,r", abs(y - aimed * sin), FORCE, "statics", "The rest of the shear, across")
            rest = self._rate_sides(self.sides, along, across, torsion)
            ratio = alone.ratio + rest.ratio
            if weight < 1:
                ratio = weight * ratio + (1 - weight) * by_rows.ratio
            if ratio > worst.ratio * LIMIT:
                ratio = calc.step("β_α", ratio, NUMBER, OWN_RULE, "That shear on its anchor, and the rest on a row")
                shear = self._resultant(actions)
                worst = calc.rate(shear, shear / ratio, alone.basis._replace(note=_SLANTING))
        return worst

    @lazy
    def _slanting(self) -> list[tuple[float, float, Side, float]]:
        """For each anchor on neither axis: its direction by size, the pier's face ahead, and how far it is alone.

        It is alone if the next row is a whole edge distance behind. Within half that, their breakouts are one.
        """
        calc, site, found = self.calc, self.site, []
        for (index,) in dict.fromkeys(site.standing_for((each,)) for each in site.anchors) if site.pier else ():
            x, y = map(abs, site.in_pier(index))
            if calc.min(x, y) < _ON_AN_AXIS:
                continue
            turned = site.turned_to(index)
            rows = turned.layout.coordinates(0, turned.anchors)
            if len(rows) > 1 and (weight := 2 * (rows[0] - rows[1]) / site.from_the_face(index) - 1) > 0:
                weight = calc.step("k_α", calc.min(weight, 1.0), NUMBER, OWN_RULE, "How far one anchor stands alone")
                side = ShearGroup(self.context, self.method, turned, self.all_share).side(0, 1)
                found.append((x / calc.hypot(x, y), y / calc.hypot(x, y), side, weight))
        return found

    def _rate_sides(self, sides: Sequence[Side], x: float, y: float, torsion: float) -> Rating:
        calc, worst = self.calc, None
        for _, front, in_turn in sides:
            rating = rate_edges(calc, front, x, y, torsion)
            if in_turn and (shared := rate_edges(calc, in_turn, x, y, torsion)).ratio < rating.ratio:
                rating = shared
            if worst is None or rating.ratio > worst.ratio * LIMIT:
                worst = rating
        assert worst is not None
        return worst

    def rate_pryout(self, actions: Actions, shear: float, reinforced: bool) -> Rating:
        calc, (cone, _) = self.calc, self.pryout(reinforced)
        if actions.torsion:
            resultant = self._resultant(actions)
            eccentric = resultant + calc.min(actions.torsion, resultant * self._span / 2) / cone.reach
            shear = calc.step(
                "V_cp", calc.max(shear, eccentric), FORCE, cone.basis.clause, "Shear, with its eccentricity"
            )
        return calc.rate(shear, cone.resistance, cone.basis)
