"""The loads of the governing case. Each arrow points the way that its load acts."""

import math
from collections.abc import Collection
from typing import Final

from template_engine.model import LoadCase
from template_engine.report.drawing import lettering, symbols
from template_engine.report.drawing.canvas import Canvas, Label, beside
from template_engine.report.drawing.geometry import Box, Point
from template_engine.report.drawing.lettering import letter
from template_engine.report.drawing.pens import LOAD_INK
from template_engine.report.drawing.view import View

_UNITS: Final = {"N": "kN", "Vx": "kN", "Vy": "kN", "Mx": "kNm", "My": "kNm", "T": "kNm"}
_ARROW: Final = 9.0
_SHORTEST: Final = 4.5
_RADII: Final = (3.5, 3.0, 2.5, 4.5, 5.5, 6.5, 7.5)


def listed(canvas: Canvas, load: LoadCase, x: float, words_at: float) -> None:
    """A sign and a value for each, one below the other."""
    for row, name in enumerate(name for name in _UNITS if getattr(load, name)):
        y = 8.0 + 5.6 * row
        if name == "N":
            symbols.end_on(canvas, (x, y), load.N > 0)
        elif name == "T":
            _twist(canvas, (x, y), 1.7, load.T)
        else:
            u, v = (2.3 * part for part in _direction(load, name))
            symbols.arrow(canvas, (x - u, y - v), (x + u, y + v), 2 if name[0] == "M" else 1)
        canvas.write(Label(letter(_stated(load, name)), words_at, y + 0.8, ink=LOAD_INK))


def in_plan(view: View, load: LoadCase, anchors: Collection[Point]) -> list[tuple[str, Point]]:
    """At the centroid. Returns where each would like its name."""
    canvas, (x, y), names = view.canvas, view((0.0, 0.0)), []
    for shear, moment in (("Vx", "Mx"), ("Vy", "My")):
        if getattr(load, shear):
            u, v = _direction(load, shear)
            size = max(_SHORTEST, _reach(view.frame, (x, y), (u, v)))
            names.append((shear, (x + size * u, y + size * v)))
            symbols.arrow(canvas, (x, y), names[-1][1])
        if getattr(load, moment):
            # It leaves the centroid, or points at it where the shear has taken that side.
            way = _direction(load, moment)
            behind = bool(getattr(load, shear)) and _direction(load, shear) == way
            u, v = (-way[0], -way[1]) if behind else way
            if (size := _reach(view.frame, (x, y), (u, v))) >= _SHORTEST:
                near, far = (x + u, y + v), (x + size * u, y + size * v)
                symbols.arrow(canvas, *((far, near) if behind else (near, far)), heads=2)
                names.append((moment, far))
    if load.T:
        away = [math.dist((x, y), anchor) for anchor in anchors]
        radius = max(_RADII, key=lambda r: min(2.0, *(abs(each - r) for each in away)))
        _twist(canvas, (x, y), radius, load.T)
        names.append(("T", (x + math.copysign(0.75 * radius, load.T), y - 0.75 * radius)))
    return names


def in_section(view: View, load: LoadCase, along: str, y: float) -> None:
    """Those that act in its plane, above the centroid."""
    canvas, x = view.canvas, view.x(0.0)
    shear, moment = ("Vx", "My") if along == "x" else ("Vy", "Mx")
    places: dict[str, list[tuple[Point, Point]]] = {}
    if load.N:
        ends = (x, y), (x, y - 12)
        symbols.arrow(canvas, *(ends if load.N > 0 else ends[::-1]))
        places["N"] = [((x + u, y - 11), (u, 0)) for u in (1, -1)]
    if value := getattr(load, shear):
        way = math.copysign(1, value)
        # Near the frame it points at the centroid instead of leaving it.
        tail = x if view.frame.left < x + _ARROW * way < view.frame.right else x - _ARROW * way
        tip = tail + _ARROW * way
        symbols.arrow(canvas, (tail, y), (tip, y))
        places[shear] = [((at + u, y), (u, 0)) for u, at in ((way, tip), (-way, tail))]
        places[shear] += [((x + 6.5 * u, y - 1), (u, -1)) for u in (way, -way)]
    if value := getattr(load, moment):
        # Mx > 0 lifts the side of +y, and My > 0 that of −x.
        anticlockwise = (value > 0) == (moment == "Mx")
        symbols.turn(canvas, (x, y - 1), 5.5, *((20, 160) if anticlockwise else (160, 20)))
        places[moment] = [((x + 5.6 * u, y - 6.5), (u, 0)) for u in (-1, 1)]
    for name, spots in places.items():
        wordings = letter(_stated(load, name)), letter(name)
        canvas.write_first(beside(words, *spot, LOAD_INK) for words in wordings for spot in spots)


def _stated(load: LoadCase, name: str) -> str:
    return f"{name} = {lettering.load(getattr(load, name))} {_UNITS[name]}"


def _direction(load: LoadCase, name: str) -> Point:
    """On paper, of a shear or of a moment's vector by the right hand."""
    sense = math.copysign(1, getattr(load, name))
    return (sense, 0.0) if name.endswith("x") else (0.0, -sense)


def _twist(canvas: Canvas, centre: Point, radius: float, torsion: float) -> None:
    symbols.turn(canvas, centre, radius, *((110, 410) if torsion > 0 else (70, -230)))


def _reach(frame: Box, start: Point, way: Point) -> float:
    """The length of an arrow that stops short of the dimensions."""
    (x, y), (left, top, right, bottom) = start, frame
    ahead = max(
        (right - x) * way[0], (left - x) * way[0], (bottom - y) * way[1], (top - y) * way[1]
    )
    return min(_ARROW, ahead + 1.5)
