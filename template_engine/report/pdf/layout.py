"""Lays HTML out on pages, with WeasyPrint."""

import io
import logging
import unicodedata
from collections.abc import Mapping
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from typing import Any, Final

from template_engine.errors import AnchorsheetError
from template_engine.report import fonts, templating
from template_engine.report.pdf.marks import moved
from template_engine.report.pdf.pages import Box, Page, Pages

STAND_IN: Final = "■"
_POINTS_PER_PIXEL: Final = 0.75
_NO_PANGO: Final = """The PDF needs the library Pango, which could not be loaded ({fault}).
  Windows: install MSYS2, run 'pacman -S mingw-w64-x86_64-pango' in its shell, and set the
           variable WEASYPRINT_DLL_DIRECTORIES to C:\\msys64\\mingw64\\bin
  macOS:   brew install pango
  Linux:   sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
           (or your distribution's package pango)
Without it, 'anchorsheet check' and 'anchorsheet build --html-only' still work."""


def lay_out(html: str, marks: Mapping[str, str] | None = None) -> Pages:
    """`marks` are the compositor's, by the id of the gap that each fills."""
    engine, unplaced = _engine(), dict(marks or {})
    foreign = set(html) - fonts.font().glyphs.keys()
    unprintable = "".join(sorted(filter(_is_unprintable, foreign)))
    # PDF/A forbids the empty glyph that would stand there.
    document = engine.render(html.translate(dict.fromkeys(map(ord, unprintable), STAND_IN)))
    pages = [_page(page, unplaced) for page in document.pages]
    if unplaced:
        raise AssertionError("the page layout dropped rows of a sheet")
    return Pages(document.write_pdf(pdf_variant="pdf/a-3b"), pages, unprintable)


def _page(page: Any, unplaced: dict[str, str]) -> Page:
    def box(left: float, top: float, right: float, bottom: float) -> Box:
        x_1, y_1, x_2, y_2 = (
            round(_POINTS_PER_PIXEL * length, 2)
            for length in (left, page.height - bottom, right, page.height - top)
        )
        return x_1, y_1, x_2, y_2

    marks, places = "", {}
    for name, corners in page.anchors.items():
        left, _, _, top = place = box(*corners)
        if name in unplaced:
            marks += moved(unplaced.pop(name), left, top)
        else:
            places[name] = place
    links = [(target, box(*corners)) for _, target, corners, _ in page.links]
    bookmarks = [(level, label, box(x, y, x, y)[3]) for level, label, (x, y), _ in page.bookmarks]
    # They lead to other parts, so they are added when the pack is assembled.
    page.anchors, page.links, page.bookmarks = {}, [], []
    return Page(marks, places, links, bookmarks)


@cache
def _is_unprintable(character: str) -> bool:
    if character in "\n\t":
        return False
    if unicodedata.category(character) in ("Cc", "Cs"):
        return True
    probe = _engine().render(f"<p>&#{ord(character)}; <b>&#{ord(character)};</b>")
    probe.write_pdf()
    return any(font.missing for font in probe.fonts.values())


class _Engine:
    def __init__(self) -> None:
        try:
            # Without Pango, the import prints advice of its own before it fails.
            with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
                import weasyprint
                from weasyprint.text.fonts import FontConfiguration
        except (OSError, ImportError) as fault:
            reason = str(fault).partition("\n")[0].partition(":")[0]
            raise AnchorsheetError(_NO_PANGO.format(fault=reason)) from fault
        logging.getLogger("fontTools").addHandler(logging.NullHandler())
        addresses = {weight: fonts.font(weight).path.as_uri() for weight in fonts.WEIGHTS}
        self._html, self._fonts = weasyprint.HTML, FontConfiguration()
        self._style = weasyprint.CSS(
            string=templating.style_sheet("print", addresses),
            font_config=self._fonts,
            url_fetcher=weasyprint.URLFetcher(allowed_protocols={"file"}, fail_on_errors=True),
        )
        # Only our own style sheet reads files. A page may hold the logo, and can fetch nothing.
        self._fetcher = weasyprint.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)

    def render(self, body: str) -> Any:
        page = self._html(string=f'<html lang="en"><body>{body}', url_fetcher=self._fetcher)
        return page.render(stylesheets=[self._style], font_config=self._fonts)


@cache
def _engine() -> _Engine:
    return _Engine()
