"""Bases so alike that the grouping starts with them together. It saves designing each of a large building's alone."""

import heapq
from collections.abc import Sequence

from .brief import Brief


def batches_of(briefs: Sequence[Brief], count: int) -> list[list[Brief]]:
    """About `count` batches. Each has one section and the same given sizes, so there may have to be more."""
    if len(briefs) <= count:
        return [[brief] for brief in briefs]
    alike: dict[object, list[Brief]] = {}
    for brief in briefs:
        alike.setdefault(brief.kind, []).append(brief)
    heap = [(-_waste(batch), number, batch) for number, batch in enumerate(alike.values())]
    heapq.heapify(heap)
    while len(heap) < count and heap[0][0] < 0:
        _, number, batch = heapq.heappop(heap)
        for label, half in zip((number, len(heap) + 1), halves(batch), strict=True):
            heapq.heappush(heap, (-_waste(half), label, half))
    return [batch for _, _, batch in sorted(heap, key=lambda each: each[1])]


def halves(batch: Sequence[Brief]) -> tuple[list[Brief], list[Brief]]:
    """The lighter and the heavier, parted where that spares the lighter most."""
    ranked = sorted(batch, key=lambda brief: brief.severity)
    top = ranked[-1].severity
    cut = max(range(1, len(ranked)), key=lambda at: (at * (top - ranked[at - 1].severity), -abs(2 * at - len(ranked))))
    return ranked[:cut], ranked[cut:]


def _waste(batch: Sequence[Brief]) -> float:
    top = max(brief.severity for brief in batch)
    return sum(top - brief.severity for brief in batch)
