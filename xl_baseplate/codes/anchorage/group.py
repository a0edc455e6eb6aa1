"""The anchor group in the concrete: each combination's forces against resistances that are worked out once."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from ...core.mechanics.concrete import Edges
from ...core.mechanics.forces import Actions, Forces
from ...core.mechanics.layout import Layout, Point
from ...core.results import CHECK_TITLES
from ...core.steps import Gap, Rating, Ratings, worse
from ...core.units import FORCE, LENGTH, NUMBER
from ..job import Job
from .method import Cluster, Cone, Edge, Method, Resistance, rate_edges

TENSION_CHECKS = ("breakout_tension", "pullout", "blowout")
SHEAR_CHECKS = ("breakout_shear", "pryout")
# An anchor with less than this share of the greatest tension earns the group no projected area. Otherwise a trace
# of minor moment would change the breakout body. Its force still counts.
SLACK_SHARE = 0.02


class Pulling(NamedTuple):
    """The resistances of one set of anchors in tension."""

    cluster: Cluster
    centroid: Point
    cone: Cone | Gap
    splitting: Cone | None
    blowouts: list[tuple[list[int], int, Cone]]  # a row, its axis, and its resistance


class Group:
    def __init__(self, job: Job, method: Method, layout: Layout, edges: Edges, all_share: bool) -> None:
        self.job, self.calc, self.method, self.layout, self.edges = job, job.calc, method, layout, edges
        self.all_share = all_share
        self.sets: dict[tuple[int, ...], Pulling] = {}
        self.clamped = job.base.settings.pressure == "elastic"

    def cluster(self, anchors: Sequence[int]) -> Cluster:
        return Cluster(self.layout, anchors, self.edges)

    @cached_property
    def pullout(self) -> Resistance | Gap:
        return self.method.pullout()

    @cached_property
    def tension_bars(self) -> Resistance | None:
        area = self.job.base.tension_reinforcement
        return None if area is None else self.method.tension_bars(area)

    @cached_property
    def shear_bars(self) -> Resistance | None:
        area = self.job.base.shear_reinforcement
        edge = self.calc.min(*(near - reach for near, reach in zip(self.edges.near, self.layout.reach, strict=True)))
        return None if area is None else self.method.shear_bars(area, edge)

    def pulling(self, forces: Forces) -> Pulling:
        least = SLACK_SHARE * forces.tension
        anchors = tuple([index for index, tension in enumerate(forces.tensions) if tension > least])
        if anchors not in self.sets:
            cluster, method = self.cluster(anchors), self.method
            rows = [(self.layout.levels(axis, anchors)[0], axis) for axis in (0, 1)]
            rows += [(row[:1], axis) for row, axis in rows if len(row) > 1]
            blowouts = [
                (row, axis, cone) for row, axis in rows if (cone := method.blowout(self.cluster(row).row(axis)))
            ]
            self.sets[anchors] = Pulling(
                cluster, self._centroid(anchors), method.cone(cluster), method.splitting(cluster), blowouts
            )
        return self.sets[anchors]

    def _centroid(self, anchors: Sequence[int]) -> Point:
        x, y = (
            sum(self.layout.points[index][axis] for index in anchors) / len(anchors)
            if abs(sum(self.layout.keys[index][axis] for index in anchors)) > 1e-9
            else 0.0
            for axis in (0, 1)
        )
        return x, y

    def rate_tension(self, forces: Forces, prying: float, ratings: Ratings) -> None:
        calc, pulling = self.calc, self.pulling(forces)
        total = moment_x = moment_y = 0.0
        for tension, (x, y) in zip(forces.tensions, self.layout.points, strict=True):
            total += tension
            moment_x += tension * x
            moment_y += tension * y
        demand = calc.step("N_g", prying * total, FORCE, "statics", "Tension on the group")
        centre_x, centre_y = moment_x / total, moment_y / total
        off_x = calc.step("e_N,L", abs(centre_x - pulling.centroid[0]), LENGTH, "statics", "Its eccentricity, along")
        off_y = calc.step("e_N,B", abs(centre_y - pulling.centroid[1]), LENGTH, "statics", "Its eccentricity, across")
        cone = pulling.cone
        if self.tension_bars:
            ratings["breakout_tension"] = calc.rate(demand, *self.tension_bars)
        elif isinstance(cone, Gap):
            ratings["breakout_tension"] = cone
        else:
            if self.clamped and forces.compression >= 0.8 * total:
                lever = calc.hypot(centre_x + forces.centre_x, centre_y + forces.centre_y)
                cone = cone._replace(resistance=cone.resistance * self.method.compression_gain(pulling.cluster, lever))
            ratings["breakout_tension"] = self._eccentric(demand, cone, off_x, off_y)
        if pulling.splitting:
            ratings["splitting"] = self._eccentric(demand, pulling.splitting, off_x, off_y)
        pullout = self.pullout
        ratings["pullout"] = pullout if isinstance(pullout, Gap) else calc.rate(prying * forces.tension, *pullout)
        if pulling.blowouts:
            ratings["blowout"] = self._blowout(forces, prying, pulling)

    def _eccentric(self, demand: float, cone: Cone, off_x: float, off_y: float) -> Rating:
        calc, (resistance, reach, basis) = self.calc, cone
        factor = calc.step(
            "ψ_ec", 1 / ((1 + off_x / reach) * (1 + off_y / reach)), NUMBER, basis.clause, "Eccentricity factor"
        )
        return calc.rate(demand, calc.step("R_d", factor * resistance, FORCE, basis.clause, "Design resistance"), basis)

    def _blowout(self, forces: Forces, prying: float, pulling: Pulling) -> Rating:
        worst, points, tensions = None, self.layout.points, forces.tensions
        for row, axis, cone in pulling.blowouts:
            total = sum([tensions[index] for index in row])
            demand = self.calc.step("N_row", prying * total, FORCE, "statics", "Tension on the anchors at the edge")
            if len(row) == 1 or not cone.reach:
                worst = worse(worst, self.calc.rate(demand, cone.resistance, cone.basis))
            else:
                offset = sum([(tensions[index] / total - 1 / len(row)) * points[index][1 - axis] for index in row])
                worst = worse(worst, self._eccentric(demand, cone, abs(offset), 0.0))
        assert worst is not None
        return worst

    @cached_property
    def rows(self) -> list[tuple[int, Sequence[int], float]]:
        """Each row that may break out: its axis, its anchors, and its share of the shear towards the edge.

        The front row takes it all, unless every anchor bears and the rows are far apart. Then ACI tries the front
        row under its own share, and the back row under everything.
        """
        found: list[tuple[int, Sequence[int], float]] = []
        for axis in (0, 1):
            levels, reach = self.layout.levels(axis), self.layout.reach[axis]
            apart = len(levels) == 2 and 2 * reach >= self.edges.near[axis] - reach
            if apart and self.all_share and self.method.considers_back_row and not self.shear_bars:
                found += [(axis, levels[0], 0.5), (axis, levels[1], 1.0)]
            else:
                found.append((axis, levels[0], 1.0))
        return found

    @property
    def anchors_in_shear(self) -> int:
        """Where the back row is relied on, only its steel counts."""
        return min((len(row) for _, row, share in self.rows if share < 1), default=len(self.layout.points))

    @cached_property
    def edge_resistances(self) -> tuple[list[Edge], list[int]]:
        widest = 2 * self.calc.max(*self.layout.reach)
        edges = []
        for axis, row, share in self.rows:
            edge = self.method.edge(self.cluster(row).row(axis))
            edges.append(edge._replace(towards_share=share, extent=edge.extent if len(row) > 1 else widest))
        return edges, [axis for axis, _, _ in self.rows]

    @cached_property
    def pryout(self) -> tuple[Cone | Gap, int]:
        """Over the anchors that take shear: all, or the weaker of the two pairs at the nearest corner."""
        if self.all_share:
            return self.method.pryout(self.cluster(range(len(self.layout.points)))), len(self.layout.points)
        pairs = [row[:2] for axis in (0, 1) if len(row := self.layout.levels(axis)[0]) > 1]
        cones = [self.method.pryout(self.cluster(pair)) for pair in pairs]
        return min(cones, key=lambda cone: 0.0 if isinstance(cone, Gap) else cone.resistance), 2

    def rate_shear(self, actions: Actions, in_one: float, ratings: Ratings) -> None:
        calc, shear_x, shear_y, torsion = self.calc, actions.shear_x, actions.shear_y, actions.torsion
        shear = calc.step("V", calc.hypot(shear_x, shear_y), FORCE, "statics", "Resultant shear")
        cone, count = self.pryout
        pried = shear
        if torsion:
            pried = calc.step("V_eq", count * in_one, FORCE, "statics", "Shear, with every anchor loaded as the worst")
        if self.shear_bars:
            ratings["breakout_shear"] = calc.rate(pried, *self.shear_bars)
        else:
            edges, axes = self.edge_resistances
            ratings["breakout_shear"] = rate_edges(calc, edges, shear_x, shear_y, torsion, axes)
        if isinstance(cone, Gap):
            ratings["pryout"] = cone
            return
        if torsion:
            eccentric = shear + calc.min(torsion, shear * calc.max(*self.layout.reach)) / cone.reach
            pried = calc.step(
                "V_cp", calc.max(pried, eccentric), FORCE, cone.basis.clause, "Shear, with its eccentricity"
            )
        ratings["pryout"] = calc.rate(pried, cone.resistance, cone.basis)

    def rate_interaction(self, ratings: Ratings) -> None:
        worst = []
        for names, symbol, action in zip(
            self.method.interaction_modes, ("β_N", "β_V"), ("tension", "shear"), strict=True
        ):
            ratios = []
            for name in names:
                if (rating := ratings.get(name)) is not None:
                    if isinstance(rating, Gap):
                        ratings["concrete_combined"] = rating
                        return
                    ratios.append(self.calc.step(f"β_{name}", rating[0], NUMBER, "", CHECK_TITLES[name]))
            worst.append(self.calc.step(symbol, self.calc.max(*ratios), NUMBER, "", "Worst ratio in " + action))
        ratings["concrete_combined"] = self.method.interaction(*worst)
