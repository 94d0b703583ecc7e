"""The column beside the plan: the loads with their values, the legend and the axes."""

import math
from typing import Final

from template_engine.model import LoadCase
from template_engine.report.drawing import lettering, symbols
from template_engine.report.drawing.canvas import Box, Canvas, Label, Point
from template_engine.report.drawing.lettering import letter
from template_engine.report.drawing.pens import LOAD_INK, Pen
from template_engine.report.drawing.subject import Subject
from template_engine.report.drawing.view import paint

LEFT: Final = 77.0
_SIGN: Final = LEFT + 2.4
_WORDS: Final = LEFT + 6.0
_UNITS: Final = {"N": "kN", "Vx": "kN", "Vy": "kN", "Mx": "kNm", "My": "kNm", "T": "kNm"}
_MODES: Final = {
    "N_c": "cone",
    "N_p": "bond",
    "N_sp": "splitting",
    "V_cp": "pry-out",
    "V_c": "edge",
    "bearing": "bearing",
}


def stated(load: LoadCase, name: str) -> str:
    return f"{name} = {lettering.load(getattr(load, name))} {_UNITS[name]}"


def direction(load: LoadCase, name: str) -> Point:
    """On paper, of a shear or of a moment's vector."""
    sense = math.copysign(1, getattr(load, name))
    return (sense, 0.0) if name.endswith("x") else (0.0, -sense)


def twist(canvas: Canvas, centre: Point, radius: float, torsion: float) -> None:
    start, end = (110, 410) if torsion > 0 else (70, -230)
    symbols.turn(canvas, centre, radius, start, end)


def key(canvas: Canvas, subject: Subject) -> None:
    _loads(canvas, subject.load)
    y = 63.5
    if any(math.isfinite(edge) for row in subject.rows for edge in row.edges):
        canvas.line(Pen.FREE_EDGE, (LEFT, y), (LEFT + 4.8, y))
        canvas.write(Label(letter("free edge"), _WORDS, y + 0.8))
        y -= 4.4
    entries = {f"{area.label} {_MODES[area.check]}": look for look, area in subject.areas}
    for words, look in reversed(entries.items()):
        swatch = Box(LEFT, y - 1.4, LEFT + 4.8, y + 1.4).corners
        paint(canvas, look, [swatch])
        if look.outline:
            canvas.shape(look.outline, swatch)
        canvas.write(Label(letter(words), _WORDS, y + 0.8))
        y -= 4.4
    symbols.axes(canvas, (LEFT + 0.6, 74.2), "x", "y")
    canvas.write(Label(letter("mm"), 98.5, 75.0))
    canvas.reserve(Box(LEFT - 0.5, 0, canvas.width, canvas.height))


def _loads(canvas: Canvas, load: LoadCase) -> None:
    """Each sign points the way that its load acts."""
    for row, name in enumerate(name for name in _UNITS if getattr(load, name)):
        x, y = _SIGN, 8.0 + 5.6 * row
        if name == "N":
            symbols.end_on(canvas, (x, y), load.N > 0)
        elif name == "T":
            twist(canvas, (x, y), 1.7, load.T)
        else:
            u, v = (2.3 * part for part in direction(load, name))
            symbols.arrow(canvas, (x - u, y - v), (x + u, y + v), 2 if name[0] == "M" else 1)
        canvas.write(Label(letter(stated(load, name)), _WORDS, y + 0.8, ink=LOAD_INK))
