"""The anchorage seen from the plate's side, with x to the right and y up."""

import math
from collections.abc import Sequence
from typing import Final

from template_engine.report.drawing import key, symbols
from template_engine.report.drawing.canvas import Box, Canvas, Point, around, beside
from template_engine.report.drawing.dimensions import OFFSET, Chain, Dimension, dimension_row
from template_engine.report.drawing.lettering import SMALL, length, letter
from template_engine.report.drawing.pens import LOAD_INK, Pen
from template_engine.report.drawing.regions import sides
from template_engine.report.drawing.scaling import Axis, Extent, choose_scale
from template_engine.report.drawing.subject import Subject
from template_engine.report.drawing.view import View

_READABLE_SPACING: Final = 4.5  # on paper
_READABLE_DEPTH: Final = 4.5
_QUADRANTS: Final = ((-1, -1), (1, -1), (-1, 1), (1, 1))


def plan(subject: Subject) -> str:
    canvas, a, (xs, ys) = Canvas(104, 76), subject.anchorage, subject.rows
    room = Box(7.0 if ys.plate else 1.5, 11.0 if xs.plate else 6.0, 66.0, 65.8)
    areas = [area for _, area in subject.areas]
    across, up = (
        Extent(row.anchors[0], row.anchors[-1], *row.sides(areas), size)
        for row, size in ((xs, room.right - room.left), (ys, room.bottom - room.top))
    )
    closest = min((*a.gaps_x, *a.gaps_y), default=math.inf)
    coarsest = min(closest / _READABLE_SPACING, subject.depth / _READABLE_DEPTH)
    scale = choose_scale((across, up), min(subject.depth / 20, coarsest), coarsest)
    view = View(
        canvas,
        Axis(across, scale, (room.left + room.right) / 2, 1),
        Axis(up, scale, (room.top + room.bottom) / 2, -1),
    )
    symbols.caption(canvas, "Plan", scale)
    key.key(canvas, subject)
    member = view.member(*view.y.edges)
    view.breaks(member)
    _dimensions(view, subject, member)
    lines = [
        around(side, 0.3) for box in (member, *_plate(view, subject)) for side in sides(box.corners)
    ]
    centres = [view(point) for point in a.points]
    radius = min(max((subject.diameter or 0) / scale / 2, 0.7), 0.36 * closest / scale)
    _anchors(canvas, centres, radius, crossed=closest / scale > 2 * radius + 3)
    tips = _arrows(view, subject)
    _numbers(canvas, centres, a.n_x, radius, lines)
    for name, (x, y) in tips:
        ways = (*_QUADRANTS, (1, 0), (-1, 0), (0, -1), (0, 1))
        names = [
            beside(letter(name), (x + 0.8 * u, y + 0.8 * v), (u, v), LOAD_INK) for u, v in ways
        ]
        canvas.write_first(names, lines)
    for look, area in subject.areas:
        view.area(look, area.polygons)
    return canvas.svg()


def _dimensions(view: View, subject: Subject, member: Box) -> None:
    canvas, frame, (xs, ys) = view.canvas, view.frame, subject.rows
    below = Chain(canvas, False, frame.bottom + OFFSET, (0.5, frame.right + OFFSET - 0.5))
    dimension_row(below, view.x, xs.anchors, view.y(ys.anchors[0]), member.bottom)
    right = Chain(canvas, True, frame.right + OFFSET, (4.5, frame.bottom + 1.5))
    dimension_row(right, view.y, ys.anchors, view.x(xs.anchors[-1]), member.right)


def _plate(view: View, subject: Subject) -> list[Box]:
    """Only the sides whose place is known."""
    canvas, frame, (xs, ys) = view.canvas, view.frame, subject.rows
    halves = [(-r.plate / 2, r.plate / 2) if r.plate else r.anchors for r in subject.rows]
    box = around(view((halves[0][end], halves[1][end])) for end in (0, -1))
    above = Chain(canvas, False, frame.top - 2.8, (frame.left - 1.5, key.LEFT))
    left = Chain(canvas, True, frame.left - 2.8, (4.5, frame.bottom + 1.5))
    for size, chain, ends, (foot, far) in (
        (xs.plate, above, (box.left, box.right), (box.top, box.bottom)),
        (ys.plate, left, (box.top, box.bottom), (box.left, box.right)),
    ):
        if size:
            chain.draw([Dimension(*ends, length(size))])
            for end in ends:
                chain.witness(end, foot)
                if not (xs.plate and ys.plate):
                    canvas.line(Pen.PLATE, chain.point(end, foot - 2), chain.point(end, far + 2))
    if not (xs.plate and ys.plate):
        return []
    canvas.shape(Pen.PLATE, box.corners)
    return [box]


def _anchors(canvas: Canvas, centres: Sequence[Point], radius: float, crossed: bool) -> None:
    arm = radius + 0.7
    for x, y in centres:
        canvas.circle(Pen.ANCHOR, (x, y), radius)
        canvas.reserve(around([(x, y)], 0.7 * radius))
        if crossed:
            canvas.line(Pen.THIN, (x - arm, y), (x + arm, y))
            canvas.line(Pen.THIN, (x, y - arm), (x, y + arm))


def _arrows(view: View, subject: Subject) -> list[tuple[str, Point]]:
    """The loads in the plane, at the centroid. Returns where each would like its name."""
    canvas, load, frame, (x, y) = view.canvas, subject.load, view.frame, view((0.0, 0.0))
    tips = []
    for shear, moment in (("Vx", "Mx"), ("Vy", "My")):
        if getattr(load, shear):
            u, v = key.direction(load, shear)
            size = max(4.0, min(10.0, _room(frame, (x, y), (u, v))))
            tips.append((shear, (x + size * u, y + size * v)))
            symbols.arrow(canvas, (x, y), tips[-1][1])
        if getattr(load, moment):
            # It leaves the centroid, or points at it where the shear has taken that side.
            u, v = key.direction(load, moment)
            behind = bool(getattr(load, shear)) and key.direction(load, shear) == (u, v)
            sense = -1 if behind else 1
            size = sense * min(10.0, _room(frame, (x, y), (sense * u, sense * v)))
            if abs(size) >= 5:
                near, far = (x + 1.2 * sense * u, y + 1.2 * sense * v), (x + size * u, y + size * v)
                symbols.arrow(canvas, *((far, near) if behind else (near, far)), heads=2)
                tips.append((moment, far))
    if load.T:
        key.twist(canvas, (x, y), 4.5, load.T)
        tips.append(("T", (x + math.copysign(3.4, load.T), y - 3.4)))
    return tips


def _room(frame: Box, start: Point, way: Point) -> float:
    """How far an arrow may go before it meets the dimensions."""
    (x, y), (u, v) = start, way
    ahead = (frame.right - x if u > 0 else x - frame.left) if u else 0.0
    return 1.5 + (ahead if u else frame.bottom - y if v > 0 else y - frame.top)


def _numbers(
    canvas: Canvas, centres: Sequence[Point], n_x: int, radius: float, lines: Sequence[Box]
) -> None:
    """All of them where each is plainly beside its own anchor, or else those of the corners."""
    count, off = len(centres), 0.7 * radius + 0.15
    closest = min((math.dist(p, q) for i, p in enumerate(centres) for q in centres[:i]), default=99)
    roomy = closest >= letter(str(count), SMALL).width + 2 * off + 1.0
    for index in range(count) if roomy else sorted({0, n_x - 1, count - n_x, count - 1}):
        (x, y), figure = centres[index], letter(str(index + 1), SMALL)
        outwards = (1 if index % n_x else -1, 1 if index < n_x < count else -1)
        ways = _QUADRANTS if roomy else (outwards, (outwards[0], -outwards[1]))
        choices = [beside(figure, (x + off * u, y + off * v), (u, v)) for u, v in ways]
        canvas.write_first(choices, lines)
