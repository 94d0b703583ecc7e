"""The styles of a drawing. None relies on its colour, so that a copy in grey can be read."""

from enum import Enum
from typing import Final, NamedTuple

INK: Final = "#000"
LOAD_INK: Final = "#a01818"


class Style(NamedTuple):
    fill: str = ""
    stroke: str = ""
    width: float = 0.0
    dashes: tuple[float, ...] = ()


class Pen(Enum):
    """From the bottom layer to the top."""

    MEMBER = Style("#f0f0f0")
    CONE_FILL = Style("#d3deea")
    BEARING = Style("#b4b4b4")
    MASONRY = Style("", "#999", 0.1)
    WEDGE_HATCH = Style("", "#a86a28", 0.12)
    SPLITTING = Style("", "#1f4570", 0.3, (0.3, 0.6))
    CONE = Style("", "#1f4570", 0.25, (1.4, 0.7))
    WEDGE = Style("", "#7a4510", 0.25)
    FREE_EDGE = Style("", INK, 0.6)
    GROUT = Style("#c4c4c4", INK, 0.13)
    PLATE = Style("", INK, 0.33)
    CUT_PLATE = Style("#777", INK, 0.25)
    UNSIZED_PLATE = Style("", INK, 0.2, (0.8, 0.5))
    GAP = Style("#fff")
    BREAK = Style("", "#555", 0.13)
    THIN = Style("", INK, 0.12)
    TICK = Style("", INK, 0.3)
    BACKING = Style("#fefefe")  # equal values would be one pen
    ANCHOR = Style(INK)
    AXIS_HEAD = Style("#222")
    LOAD = Style("", LOAD_INK, 0.42)
    LOAD_HEAD = Style(LOAD_INK)


class Look(NamedTuple):
    """Of a region."""

    outline: Pen | None = None
    fill: Pen | None = None
    hatch: Pen | None = None


CONE: Final = Look(Pen.CONE, Pen.CONE_FILL)
SPLITTING: Final = Look(Pen.SPLITTING)
WEDGE: Final = Look(Pen.WEDGE, hatch=Pen.WEDGE_HATCH)
BEARING: Final = Look(fill=Pen.BEARING)
