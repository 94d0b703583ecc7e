"""Keeps the libraries' own voices from the user, who gets our messages instead."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager


class Unreadable(Exception):
    """Bytes that a library could not make sense of. The cause is the library's own error."""


@contextmanager
def quietly() -> Iterator[None]:
    """pyHanko logs a traceback for every negative answer, and warns as it is imported."""
    earlier = logging.root.manager.disable
    logging.disable()
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logging.disable(earlier)


@contextmanager
def parsing() -> Iterator[None]:
    """On damaged input, the PDF and ASN.1 parsers raise nearly every kind of error."""
    try:
        yield
    except Exception as fault:
        raise Unreadable(str(fault) or type(fault).__name__) from fault
