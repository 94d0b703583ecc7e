"""Sets our own notation as HTML. Users' text never comes through here: it would gain subscripts."""

import re
from functools import lru_cache
from typing import Final

from markupsafe import Markup, escape

from template_engine.record.verdicts import FAIL, FAILED, INCOMPLETE, NOT_VERIFIED

_FLAGS: Final = {FAIL: FAIL, FAILED: FAIL, INCOMPLETE: INCOMPLETE, NOT_VERIFIED: INCOMPLETE}
_WORD: Final = "[A-Za-z0-9α-ω]+"
_SUBSCRIPT: Final = re.compile(rf"_({_WORD}(?:,{_WORD})*)")
_POWER: Final = re.compile(r"\^(\([^()]*\)|\d+(?:\.\d+)?|[A-Za-zα-ω])")


@lru_cache(maxsize=8192)
def typeset(text: str) -> Markup:
    html = _POWER.sub(r"<sup>\1</sup>", str(escape(text)))
    return Markup(_SUBSCRIPT.sub(r"<sub>\1</sub>", html))


def printed_length(text: str) -> float:
    """Roughly, in characters of full size."""
    small = sum(len(match[0]) for match in _SUBSCRIPT.finditer(text))
    return len(text) - 0.4 * small - 0.5 * text.count(" ")


def bold(text: str) -> Markup:
    return Markup("<b>{}</b>").format(text)


def flagged(word: str) -> str:
    """A verdict or a status. What is not well stands out, also in black and white."""
    if word not in _FLAGS:
        return word
    return Markup('<b class="flag {}">{}</b>').format(_FLAGS[word], word.upper())
