"""The column beside the plan: the loads with their values, the legend and the axes."""

import math
from typing import Final

from template_engine.report.drawing import loads, symbols
from template_engine.report.drawing.canvas import Canvas, Label, beside
from template_engine.report.drawing.geometry import Box
from template_engine.report.drawing.lettering import letter
from template_engine.report.drawing.pens import Pen
from template_engine.report.drawing.subject import Subject

LEFT: Final = 77.0
_WORDS: Final = LEFT + 6.0
_MODES: Final = {
    "N_c": "cone",
    "N_p": "bond",
    "N_sp": "splitting",
    "V_cp": "pry-out",
    "V_c": "edge",
    "bearing": "bearing",
}


def key(canvas: Canvas, subject: Subject) -> None:
    loads.listed(canvas, subject.load, LEFT + 2.4, _WORDS)
    y = 63.5
    if any(math.isfinite(edge) for row in subject.rows for edge in row.edges):
        canvas.line(Pen.FREE_EDGE, (LEFT, y), (LEFT + 4.8, y))
        canvas.write(Label(letter("free edge"), _WORDS, y + 0.8))
        y -= 4.4
    entries = {f"{area.label} {_MODES[area.check]}": look for look, area in subject.areas}
    for words, look in reversed(entries.items()):
        swatch = Box(LEFT, y - 1.4, LEFT + 4.8, y + 1.4).corners
        canvas.paint(look, [swatch])
        if look.outline:
            canvas.shape(look.outline, swatch)
        canvas.write(Label(letter(words), _WORDS, y + 0.8))
        y -= 4.4
    symbols.axes(canvas, (LEFT + 0.6, 74.2), "x", "y")
    canvas.write(beside(letter("in mm"), (103.5, 75.6), (-1, -1)))
    canvas.reserve(Box(LEFT - 0.5, 0, canvas.width, canvas.height))
