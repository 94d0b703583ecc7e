"""Creates and replaces files so that a failure leaves all the earlier ones whole."""

import os
import secrets
from collections.abc import Callable, Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from template_engine.errors import AnchorsheetError


def replace_files(contents: Mapping[Path, bytes], aside: Mapping[Path, Path] | None = None) -> None:
    """All or none. `aside` says where a file that is replaced is to be kept."""
    with ExitStack() as cleanup:
        drafts = {}
        for path, data in contents.items():
            drafts[path] = _temporary(path, cleanup)
            _attempt(path, create_file, drafts[path], data)
        if len(drafts) == 1 and not aside:
            ((path, draft),) = drafts.items()
            _attempt(path, draft.replace, path)
        else:
            _swap(drafts, aside or {}, cleanup)


def _swap(drafts: Mapping[Path, Path], aside: Mapping[Path, Path], cleanup: ExitStack) -> None:
    """Keeps each earlier file under a second name, until the last new one is in place."""
    with ExitStack() as undo:
        for path, draft in drafts.items():
            if path.is_file():
                kept = aside.get(path) or _temporary(path, cleanup)
                _attempt(path, _keep, path, kept)
                undo.callback(_restore, kept, path, draft)
            else:
                undo.callback(_remove_unless, draft, path)
            _attempt(path, draft.replace, path)
        undo.pop_all()


def _keep(path: Path, kept: Path) -> None:
    try:
        kept.hardlink_to(path)
    except OSError:  # a file system without links
        create_file(kept, path.read_bytes())


def _restore(kept: Path, path: Path, draft: Path) -> None:
    if draft.exists():  # it never got there
        _remove(kept)
    else:
        _attempt(path, kept.replace, path)


def _remove_unless(draft: Path, path: Path) -> None:
    if not draft.exists():
        _remove(path)


def _temporary(path: Path, cleanup: ExitStack) -> Path:
    temporary = path.with_name(f".anchorsheet-{secrets.token_hex(6)}.tmp")
    cleanup.callback(_remove, temporary)
    return temporary


def _remove(path: Path) -> None:
    with suppress(OSError):  # a leftover must not hide the fault that caused it
        path.unlink()


def create_file(path: Path, data: bytes, mode: int = 0o666) -> None:
    """Never overwrites. Where it raises, it leaves no file of its own."""
    file = open(path, "xb", opener=lambda name, flags: os.open(name, flags, mode))  # noqa: SIM115
    try:
        with file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
    except BaseException:
        _remove(path)
        raise


def _attempt(path: Path, action: Callable[..., object], *arguments: object) -> None:
    try:
        action(*arguments)
    except OSError as fault:
        locked = isinstance(fault, PermissionError)
        advice = " If a viewer has it open, close that and try again." if locked else ""
        raise AnchorsheetError(
            f"{path} cannot be written: {fault.strerror or fault}.{advice} "
            "Earlier files are as they were."
        ) from fault
