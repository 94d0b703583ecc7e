"""A sheet of paper in mm, with y downwards. It keeps labels apart and writes the SVG."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import Final, NamedTuple, TypeAlias

from template_engine.report.drawing.lettering import SIZE, Lettering
from template_engine.report.drawing.pens import INK, Pen

Point: TypeAlias = tuple[float, float]
Segment: TypeAlias = tuple[Point, Point]

# Renderers round the metrics of very small fonts, so a mm has many units.
UNITS: Final = 100
_BORDER: Final = 0.2


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def corners(self) -> tuple[Point, ...]:
        left, top, right, bottom = self
        return (left, top), (right, top), (right, bottom), (left, bottom)

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )


def around(points: Iterable[Point], margin: float = 0.0) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)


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
        self.labels: list[Label] = []
        self._taken: list[Box] = []
        self._paths: dict[Pen, list[str]] = {}

    def line(self, pen: Pen, *points: Point) -> None:
        self._add(pen, "M" + "L".join(map(_pair, points)))

    def shape(self, pen: Pen, points: Sequence[Point]) -> None:
        self._add(pen, "M" + "L".join(dict.fromkeys(map(_pair, points))) + "Z")

    def circle(self, pen: Pen, centre: Point, radius: float) -> None:
        (x, y), r = centre, _units(radius)
        start, across = _pair((x - radius, y)), _pair((x + radius, y))
        self._add(pen, f"M{start}A{r} {r} 0 0 0 {across}A{r} {r} 0 0 0 {start}Z")

    def reserve(self, box: Box) -> None:
        """Keep the labels that are free to move out of here."""
        self._taken.append(box)

    def has_room(self, label: Label, avoiding: Iterable[Box] = ()) -> bool:
        box = label.box
        inside = min(box.left, box.top, self.width - box.right, self.height - box.bottom) >= _BORDER
        return inside and not any(map(box.meets, (*self._taken, *avoiding)))

    def write(self, label: Label) -> None:
        self.labels.append(label)
        self.reserve(around(label.box.corners, 0.2))

    def write_first(self, choices: Sequence[Label], rather_not: Sequence[Box] = ()) -> bool:
        """The first choice that has room, if any has."""
        for avoiding in (rather_not, ()):
            for label in choices:
                if self.has_room(label, avoiding):
                    self.write(label)
                    return True
        return False

    def svg(self) -> str:
        paths = (_path(pen, self._paths[pen]) for pen in Pen if pen in self._paths)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{self.width}mm" '
            f'height="{self.height}mm" viewBox="0 0 {self.width * UNITS} {self.height * UNITS}" '
            f'font-family="Sheet" font-size="{_units(SIZE)}">'
            f"{''.join(paths)}{''.join(map(_text, self.labels))}</svg>"
        )

    def _add(self, pen: Pen, data: str) -> None:
        self._paths.setdefault(pen, []).append(data)


def _units(mm: float) -> int:
    return round(mm * UNITS)


def _pair(point: Point) -> str:
    return f"{_units(point[0])} {_units(point[1])}"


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
