"""The outlines of failure bodies in plan, for the drawings."""

from collections.abc import Iterable

from template_engine.methods.concrete import EDGES
from template_engine.methods.design import Design
from template_engine.record.expression import Num
from template_engine.record.items import Area, Polygon

Box = tuple[float, float, float, float]  # left, right, bottom, top


def member(design: Design) -> Box:
    """Infinite where there is no edge."""
    (left, bottom), (right, top), a = design.points[0], design.points[-1], design.anchorage
    return left - a.c_left, right + a.c_right, bottom - a.c_bottom, top + a.c_top


def squares(points: Iterable[tuple[float, float]], reach: float, within: Box) -> list[Box]:
    left, right, bottom, top = within
    return [
        (max(left, x - reach), min(right, x + reach), max(bottom, y - reach), min(top, y + reach))
        for x, y in points
    ]


def corners(box: Box) -> Polygon:
    left, right, bottom, top = box
    return (left, bottom), (right, bottom), (right, top), (left, top)


def cone(check: str, label: str, boxes: Iterable[Box], depth: Num) -> list[Area]:
    return [Area(check, label, tuple(map(corners, boxes)), float(depth))]


def group_cone(design: Design, check: str, label: str, c_cr: Num) -> list[Area]:
    return cone(check, label, squares(design.points, float(c_cr), member(design)), design.h_ef)


def front_row(design: Design, side: str) -> list[tuple[float, float]]:
    (u_x, u_y), *_ = EDGES[side]
    foremost = max(x * u_x + y * u_y for x, y in design.points)
    return [(x, y) for x, y in design.points if x * u_x + y * u_y == foremost]


def wedge(design: Design, side: str, c_1: Num, at_most: int | None = None) -> list[Area]:
    """The half cones of the front row, or of `at_most` of its anchors beside the nearer corner."""
    (u_x, u_y), axis, (first, last) = EDGES[side]
    edges, row = design.anchorage.edges, front_row(design, side)
    if at_most:
        row = row[:at_most] if edges[first] <= edges[last] else row[-at_most:]
    bounds, along = member(design), "xy".index(axis)
    low, high = bounds[2 * along : 2 * along + 2]
    spread, distance = 1.5 * float(c_1), edges[side]

    def half_cone(point: tuple[float, float]) -> Polygon:
        start = point[along]

        def place(position: float, share: float) -> tuple[float, float]:
            x, y = point[0] + u_x * share * distance, point[1] + u_y * share * distance
            return (x, position) if along else (position, y)

        a, b = max(low, start - spread), min(high, start + spread)
        cut_a, cut_b = (start - a) / spread, (b - start) / spread
        return point, place(a, cut_a), place(a, 1), place(b, 1), place(b, cut_b)

    depth = min(design.anchorage.h, spread)
    return [Area("V_c", "A_c,V", tuple(map(half_cone, row)), depth, side)]
