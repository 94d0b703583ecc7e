"""Keeps finished parts on disk. An entry is found by all that went into it."""

import hashlib
import os
import secrets
import sys
import zlib
from contextlib import suppress
from functools import cache
from importlib import import_module, metadata
from pathlib import Path
from typing import Final

import platformdirs

FOLDER_VARIABLE: Final = "ANCHORSHEET_CACHE"
MOST_BYTES: Final = 500_000_000
_SUFFIX: Final = ".part"
_LIBRARIES: Final = ("weasyprint", "pydyf", "jinja2", "font-source-sans-pro")
_PACKAGES: Final = ("template_engine", "template_engine.tables", "template_engine.templates")
_DIGEST_SIZE: Final = 32


class Cache:
    def __init__(self, is_on: bool) -> None:
        default = platformdirs.user_cache_dir("anchorsheet", appauthor=False)
        self._folder = Path(os.environ.get(FOLDER_VARIABLE) or default)
        self._is_on = is_on
        self._has_grown = False
        self.warnings: list[str] = []

    def get(self, content: str) -> bytes | None:
        """None also where the entry is damaged or unreadable, so that it is made again."""
        if not self._is_on:
            return None
        path = self._path(content)
        try:
            stored = path.read_bytes()
            os.utime(path)
        except OSError:
            return None
        seal, packed = stored[:_DIGEST_SIZE], stored[_DIGEST_SIZE:]
        return zlib.decompress(packed) if seal == _seal(path, packed) else None

    def put(self, content: str, data: bytes) -> None:
        if not self._is_on or self.warnings:
            return
        path, packed = self._path(content), zlib.compress(data, 1)
        draft = path.with_stem(secrets.token_hex(8))
        try:
            self._folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            draft.write_bytes(_seal(path, packed) + packed)
            draft.replace(path)
            self._has_grown = True
        except OSError as fault:
            self.warnings.append(
                f"The cache in {self._folder} cannot be written: {fault.strerror}."
            )
            with suppress(OSError):
                draft.unlink()

    def prune(self) -> None:
        """Removes the entries that were used longest ago."""
        if not self._has_grown:
            return
        with suppress(OSError):  # another build is pruning too
            entries = [(path.stat(), path) for path in self._folder.glob(f"*{_SUFFIX}")]
            total = 0
            for status, path in sorted(entries, key=lambda entry: -entry[0].st_mtime):
                total += status.st_size
                if total > MOST_BYTES:
                    path.unlink()

    def _path(self, content: str) -> Path:
        key = hashlib.sha256(_program_digest() + content.encode("utf-8", "surrogatepass"))
        return self._folder / f"{key.hexdigest()}{_SUFFIX}"


def _seal(path: Path, packed: bytes) -> bytes:
    """With the name, so that a whole entry under another's name is damage too."""
    return hashlib.sha256(path.name.encode() + packed).digest()


@cache
def _program_digest() -> bytes:
    versions = [sys.version, *map(metadata.version, _LIBRARIES)]
    digest = hashlib.sha256(repr(versions).encode())
    for package in map(import_module, _PACKAGES):
        for path in sorted(Path(package.__path__[0]).rglob("*")):
            if path.suffix in (".py", ".toml", ".html", ".css"):
                digest.update(hashlib.sha256(path.read_bytes()).digest())
    return digest.digest()
