"""Notices when a workbook has been saved."""

import time
from collections.abc import Iterator
from pathlib import Path
from typing import Final

_PAUSE: Final = 0.3  # seconds


def saves(path: Path) -> Iterator[None]:
    """Yields at once, and then whenever the file has changed and come to rest."""
    handled = previous = _state(path)
    yield
    while True:
        time.sleep(_PAUSE)
        state = _state(path)
        if state is not None and state == previous and state != handled:
            handled = state
            yield
        previous = state


def _state(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except OSError:  # Excel saves by renaming, so the file is gone for a moment
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
