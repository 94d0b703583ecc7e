"""A piece of paper, which keeps labels apart and writes the SVG."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import pairwise
from typing import Final, NamedTuple

from template_engine.report.drawing import regions
from template_engine.report.drawing.geometry import Box, Point, Ring, Segment, around, sides
from template_engine.report.drawing.lettering import SIZE, Lettering
from template_engine.report.drawing.pens import INK, Look, Pen

# Renderers round the metrics of very small fonts, so a mm has many units.
UNITS: Final = 100
_BORDER: Final = 0.2
_HATCH_PITCH: Final = 1.3


class Label(NamedTuple):
    lettering: Lettering
    x: float  # the start of the baseline
    y: float
    upright: bool = False  # read from the right
    ink: str = INK

    @property
    def box(self) -> Box:
        (_, width, ascent, descent), x, y = self.lettering, self.x, self.y
        if self.upright:
            return Box(x - ascent, y - width, x + descent, y)
        return Box(x, y - ascent, x + width, y + descent)


def beside(lettering: Lettering, point: Point, towards: Point, ink: str = INK) -> Label:
    """A label that touches the point; each part of `towards` is −1, 0 or 1."""
    x = point[0] + (towards[0] - 1) * lettering.width / 2
    top = point[1] + (towards[1] - 1) * lettering.height / 2
    return Label(lettering, x, top + lettering.ascent, ink=ink)


class Canvas:
    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = width, height
        self._labels: list[Label] = []
        self._taken: list[Box] = []
        self._strokes: list[Segment] = []
        self._hatched: list[tuple[Pen, Sequence[Ring]]] = []
        self._paths: dict[Pen, list[str]] = {}

    def line(self, pen: Pen, *points: Point) -> None:
        self._add(pen, _polyline(points))
        self._strokes += pairwise(points)

    def shape(self, pen: Pen, ring: Ring) -> None:
        self._add(pen, "M" + "L".join(dict.fromkeys(map(_pair, ring))) + "Z")
        if pen.value.stroke:
            self._strokes += sides(ring)

    def paint(self, look: Look, rings: Sequence[Ring]) -> None:
        """The inside of rings."""
        if look.fill:
            for ring in rings:
                self.shape(look.fill, ring)
        if look.hatch and rings:
            self._hatched.append((look.hatch, rings))

    def circle(self, pen: Pen, centre: Point, radius: float) -> None:
        (x, y), r = centre, _units(radius)
        start, across = _pair((x - radius, y)), _pair((x + radius, y))
        self._add(pen, f"M{start}A{r} {r} 0 0 0 {across}A{r} {r} 0 0 0 {start}Z")

    def reserve(self, box: Box) -> None:
        """Keep the labels that are free to move out of here."""
        self._taken.append(box)

    def write(self, label: Label) -> None:
        self._labels.append(label)
        self.reserve(around(label.box.corners, 0.2))

    def write_first(self, choices: Iterable[Label]) -> None:
        """The first with room and no line through it; or else the first with room, on white."""
        crossed = []
        for label in filter(self._has_room, choices):
            if not any(map(label.box.is_crossed, self._strokes)):
                self.write(label)
                return
            crossed.append(label)
        if crossed:
            self.shape(Pen.BACKING, crossed[0].box.corners)
            self.write(crossed[0])

    def svg(self) -> str:
        holes = [around(label.box.corners, 0.2).corners for label in self._labels]
        for pen, rings in self._hatched:
            for segment in regions.hatch(rings, _HATCH_PITCH, holes):
                self._add(pen, _polyline(segment))
        paths = (_path(pen, self._paths[pen]) for pen in Pen if pen in self._paths)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{self.width}mm" '
            f'height="{self.height}mm" viewBox="0 0 {self.width * UNITS} {self.height * UNITS}" '
            f'font-family="Sheet" font-size="{_units(SIZE)}">'
            f"{''.join(paths)}{''.join(map(_text, self._labels))}</svg>"
        )

    def _has_room(self, label: Label) -> bool:
        left, top, right, bottom = box = label.box
        inside = min(left, top, self.width - right, self.height - bottom) >= _BORDER
        return inside and not any(map(box.meets, self._taken))

    def _add(self, pen: Pen, data: str) -> None:
        self._paths.setdefault(pen, []).append(data)


def _units(mm: float) -> int:
    return round(mm * UNITS)


def _pair(point: Point) -> str:
    return f"{_units(point[0])} {_units(point[1])}"


def _polyline(points: Iterable[Point]) -> str:
    return "M" + "L".join(map(_pair, points))


def _path(pen: Pen, parts: list[str]) -> str:
    fill, stroke, width, dashes = pen.value
    style = f'fill="{fill or "none"}"'
    if stroke:
        style += f' stroke="{stroke}" stroke-width="{_units(width)}"'
    if dashes:
        style += f' stroke-dasharray="{" ".join(str(_units(dash)) for dash in dashes)}"'
    return f'<path {style} d="{"".join(dict.fromkeys(parts))}"/>'


def _text(label: Label) -> str:
    x, y = (-label.y, label.x) if label.upright else (label.x, label.y)
    shared = ' transform="rotate(-90)"' if label.upright else ""
    shared += f' fill="{label.ink}"' if label.ink != INK else ""
    nodes = []
    for text, size, start, drop in label.lettering.runs:
        own = f' font-size="{_units(size)}"' if size != SIZE else ""
        place = f'x="{_units(x + start)}" y="{_units(y + drop)}"'
        nodes.append(f"<text {place}{own}{shared}>{escape(text)}</text>")
    return "".join(nodes)
