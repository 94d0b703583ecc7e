"""One part of the pack, laid out on pages. It is plain data, so it can be sent and stored."""

from typing import NamedTuple

Box = tuple[float, float, float, float]  # left, bottom, right, top, in points


class Page(NamedTuple):
    places: dict[str, Box]  # by id
    links: list[tuple[str, Box]]  # to the id of a part
    bookmarks: list[tuple[int, str, float]]  # level, label, height on the page


class Pages(NamedTuple):
    pdf: bytes
    pages: list[Page]
    unprintable: str  # the characters that no font has
