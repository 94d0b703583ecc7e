"""The tables that hold the bulk of a sheet. HTML and PDF both take their measures from here."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Final, NamedTuple, TypeAlias

from markupsafe import Markup, escape

WIDTH: Final = 180.0  # mm, as are all lengths here; type is in points
LINE_PITCH: Final = 11.2
BAR_HEIGHT: Final = 2.0
BAR_COLOURS: Final = {False: "#6d8db8", True: "#a31515"}  # by whether it is above 100 %
RULE_COLOUR: Final = "#cccccc"
BETWEEN_DRAWINGS: Final = 4.0
SMALL_SIZE: Final = 0.82
SCRIPT_SIZE: Final = 0.75
SCRIPT_RISE: Final = {"sub": -0.19, "sup": 0.36}  # in the size of the line's type


class Column(NamedTuple):
    name: str
    width: float | None = None  # those without share what is left
    size: float = 8.6
    colour: str = "#111111"
    to_the_right: bool = False
    before: float = 1.5
    after: float = 0.0
    hang: float = 0.0  # the indent of every line but the first


class Bar(NamedTuple):
    utilisation: float

    @property
    def share(self) -> float:
        return min(self.utilisation, 1)

    @property
    def colour(self) -> str:
        return BAR_COLOURS[self.utilisation > 1]


Cell: TypeAlias = str | Bar  # Markup is set as such; any other text is plain
Row: TypeAlias = Sequence[Cell]


class Grid(NamedTuple):
    columns: Sequence[Column]
    rows: Sequence[Row]
    headings: Sequence[str] = ()
    is_ruled: bool = False
    links: Sequence[str] = ()  # for each row, the id that it leads to

    @property
    def padding(self) -> float:
        return _PADDING[self.is_ruled]

    @property
    def widths(self) -> list[float]:
        fixed = [column.width for column in self.columns if column.width]
        share = (WIDTH - sum(fixed)) / max(1, len(self.columns) - len(fixed))
        return [column.width or share for column in self.columns]


_PADDING: Final = {False: 0.2, True: 0.5}
LABEL: Final = Column("label", 48, 8.1, "#333333")
MATHS: Final = Column("maths", hang=4.5)
SOURCE: Final = Column("source", 25, 6.6, "#555555", True, before=0, after=1.5)
SHORT_SOURCE: Final = SOURCE._replace(name="origin", width=13)
CHECK: Final = LABEL._replace(name="check", width=33)
BAR: Final = Column("meter", 17)
STATUS: Final = Column("status", 22, 8.1, to_the_right=True, before=0, after=1.5)
NAME: Final = Column("name", 22, 8.1)
FIGURE: Final = Column("figure", size=8.1, to_the_right=True, before=0, after=1.5)
TEXT: Final = Column("text", after=1.5)
FOOTNOTE: Final = Column("footnote", size=7.6, colour="#333333", after=1.5, hang=4.5)
PERCENT: Final = FIGURE._replace(name="percent", width=13, size=8.6)
_COLUMNS: Final = (
    *(LABEL, MATHS, SOURCE, SHORT_SOURCE, CHECK, BAR, STATUS),
    *(NAME, FIGURE, TEXT, FOOTNOTE, PERCENT),
)


class Setter:
    """Sets grids and drawings as plain HTML."""

    def grid(self, grid: Grid) -> Markup:
        linked = zip_longest(grid.rows, grid.links, fillvalue="")
        return table_around(grid, "\n".join(_row(grid, row, "td", link) for row, link in linked))

    def drawings(self, drawings: Sequence[str]) -> Markup:
        return Markup("".join(drawings))


def table_around(grid: Grid, rows: str) -> Markup:
    head = f"<thead>{_row(grid, grid.headings, 'th')}</thead>" if grid.headings else ""
    ruled = " ruled" if grid.is_ruled else ""
    return Markup(f'<table class="grid{ruled}">{head}<tbody>{rows}</tbody></table>')


def as_html(cell: Cell) -> Markup:
    if not isinstance(cell, Bar):
        return escape(cell)
    style = f"width: {cell.share:.1%}; background: {cell.colour}"
    return Markup(f'<div class="bar"><div style="{style}"></div></div>')


def style_rules() -> str:
    rules = [
        f".grid {{ line-height: {LINE_PITCH}pt }}",
        f".grid td, .grid th {{ padding-block: {_PADDING[False]}mm }}",
        f".ruled td, .ruled th {{ padding-block: {_PADDING[True]}mm }}",
        f".ruled td {{ border-bottom: 0.3pt solid {RULE_COLOUR} }}",
        f".grid small {{ display: inline; font-size: {SMALL_SIZE}em; color: inherit }}",
        f"figure svg + svg {{ margin-left: {BETWEEN_DRAWINGS}mm }}",
        f".bar, .bar div {{ height: {BAR_HEIGHT}mm }}",
        *(
            f"{tag} {{ font-size: {SCRIPT_SIZE}em; vertical-align: {rise / SCRIPT_SIZE:.2f}em }}"
            for tag, rise in SCRIPT_RISE.items()
        ),
    ]
    for c in _COLUMNS:
        width = f"{c.width}mm" if c.width else "auto"
        rules.append(
            f".grid .{c.name} {{ width: {width}; font-size: {c.size}pt; color: {c.colour}; "
            f"text-align: {'right' if c.to_the_right else 'left'}; text-indent: {-c.hang}mm; "
            f"padding-left: {c.before + c.hang}mm; padding-right: {c.after}mm }}"
        )
    return "\n".join(rules) + "\n"


def _row(grid: Grid, row: Row, tag: str, link: str = "") -> str:
    cells = list(map(as_html, row))
    if link:
        cells[0] = Markup('<a href="#{}">{}</a>').format(link, cells[0])
    named = zip(grid.columns, cells, strict=True)
    inner = "".join(f'<{tag} class="{c.name}">{cell}</{tag}>' for c, cell in named)
    return f"<tr>{inner}</tr>"
