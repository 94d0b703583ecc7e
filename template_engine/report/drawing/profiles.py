"""The failure areas of the plan as seen in a section, in (along, height above the surface)."""

import math
from collections.abc import Iterator

from template_engine.model import SIDES
from template_engine.record.items import Area, Polygon
from template_engine.report.drawing.canvas import Point, around
from template_engine.report.drawing.subject import CONE, WEDGE, Row, Subject
from template_engine.report.drawing.view import Look


def faces(area: Area, row: Row) -> bool:
    """Whether a wedge breaks out of an edge that a section along the row cuts."""
    return area.side in SIDES[2 * row.index : 2 * row.index + 2]


def profiles(subject: Subject, row: Row) -> Iterator[tuple[Look, Area, list[Polygon]]]:
    for look, area in subject.areas:
        if look == CONE and area.check != "N_p":  # a bond area is no body
            yield look, area, list(_cones(subject, area, row))
        elif look == WEDGE and faces(area, row):
            yield look, area, [_wedge(area, row)]


def _cones(subject: Subject, area: Area, row: Row) -> Iterator[Polygon]:
    depth = min(area.depth, subject.anchorage.h)
    for polygon in area.polygons:
        if found := _apex(subject, polygon):
            tip, reach = found[0][row.index], found[1]
            ends = min(p[row.index] for p in polygon), max(p[row.index] for p in polygon)
            low, high = ((end, -depth * (1 - abs(end - tip) / reach)) for end in ends)
            yield (ends[0], 0.0), low, (tip, -depth), high, (ends[1], 0.0)


def _apex(subject: Subject, square: Polygon) -> tuple[Point, float] | None:
    """The anchor that a square is centred on, but for the edges, and how far it reaches."""
    x_0, y_0, x_1, y_1 = around(square)
    candidates = []
    for row, low, high in zip(subject.rows, (x_0, y_0), (x_1, y_1), strict=True):
        cut_low = low <= row.anchors[0] - row.edges[0] + 1e-6
        cut_high = high >= row.anchors[-1] + row.edges[1] - 1e-6
        # For each anchor, the least and the most that the reach can be.
        candidates.append(
            [
                (
                    at,
                    max(at - low, high - at),
                    min(math.inf if cut_low else at - low, math.inf if cut_high else high - at),
                )
                for at in row.anchors
                if low < at < high
            ]
        )
    found = [
        ((x, y), most)
        for x, least_x, most_x in candidates[0]
        for y, least_y, most_y in candidates[1]
        if max(least_x, least_y) - 1e-6 <= (most := min(most_x, most_y)) < math.inf
    ]
    reach = subject.areas[0][1].depth
    return min(found, key=lambda each: abs(each[1] - 1.5 * reach), default=None)


def _wedge(area: Area, row: Row) -> Polygon:
    """A half cone is round, so it falls as steeply as it spreads."""
    (apex, *others), along = area.polygons[0], row.index
    start = apex[along]
    edge = max((point[along] for point in others), key=lambda at: abs(at - start))
    run = min(
        abs(point[along] - start) / abs(point[1 - along] - apex[1 - along])
        for point in others
        if point[1 - along] != apex[1 - along]
    )
    foot = start + math.copysign(min(run * area.depth, abs(edge - start)), edge - start)
    return (start, 0.0), (foot, -area.depth), (edge, -area.depth), (edge, 0.0)
