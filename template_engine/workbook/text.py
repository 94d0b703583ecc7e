"""Cleans the user's text, and compares names however they are spelt."""

import re
import unicodedata
from functools import lru_cache

_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f]")
# Direction marks and overrides, zero-width characters, lone surrogates and non-characters.
# The two joiners stay, as Persian and the Indic scripts spell with them.
_INVISIBLE = re.compile(
    "[\xad\u061c\u180e\u200b\u200e\u200f\u202a-\u202e\u2060-\u206f\ud800-\udfff"
    "\ufeff\ufff9-\ufffb\ufffe\uffff\U000e0000-\U000e007f]"
)
_SEPARATORS = re.compile(r"[\s_,.:;*?/()\[\]{}\-‐‑–—−\u200c\u200d\ufe0f]")
_GREEK = str.maketrans({"γ": "gamma", "τ": "tau", "ψ": "psi", "α": "alpha"})
DASHES = frozenset(("-", "--", "‐", "‑", "–", "—", "−"))


def visible(text: str) -> str:
    return _INVISIBLE.sub("", text)


def clean_lines(text: str) -> str:
    plain = unicodedata.normalize("NFC", _CONTROLS.sub(" ", visible(text)))
    return "\n".join(" ".join(line.split()) for line in plain.split("\n")).strip()


def clean(text: str) -> str:
    """One line of text, with single spaces and nothing that hides or reorders characters."""
    if text.isascii() and text.isprintable():
        return " ".join(text.split())
    return " ".join(clean_lines(text).split())


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """What is left of a heading or a choice without its case, spaces and punctuation."""
    lower = unicodedata.normalize("NFKC", clean(text)).casefold()
    return _SEPARATORS.sub("", lower.translate(_GREEK))


def words(text: str) -> list[str]:
    return [folded for word in _SEPARATORS.split(clean(text)) if (folded := fold(word))]


def is_slip(typed: str, known: str) -> bool:
    """Whether one folded name is the other with a slip of the finger, or two in a long name."""
    return len(known) >= 4 and is_within(typed, known, 2 if len(known) >= 9 else 1)


def is_within(one: str, other: str, slips: int) -> bool:
    if one == other:
        return True
    if not slips or abs(len(one) - len(other)) > slips:
        return False
    while one and other and one[0] == other[0]:
        one, other = one[1:], other[1:]
    rests = [(one[1:], other), (one, other[1:]), (one[1:], other[1:])]
    if one[:2] == other[1::-1]:
        rests.append((one[2:], other[2:]))
    return any(is_within(*rest, slips - 1) for rest in rests)
