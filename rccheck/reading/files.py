"""Reads input files within a size limit, and keeps the hash of each."""

from __future__ import annotations

import glob
import hashlib
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from rccheck.errors import Source, quoted, refusal, suggestion

MEGABYTE = 1 << 20


class InputFiles:
    """The files of a run, with the hash of the very bytes that were checked."""

    def __init__(self) -> None:
        self.files: dict[str, InputFile] = {}
        # Workbooks that are opened twice, for their model and their forces, are read once.
        self.workbooks: dict[str, Any] = {}

    def read(self, path: Path, named_at: Source, most_bytes: int) -> bytes:
        data = self.peek(path, named_at, most_bytes)
        self.files[str(path)] = InputFile(str(path), hashlib.sha256(data).hexdigest())
        return data

    def matching(self, folder: Path, pattern: str) -> list[Path]:
        """The files that a pattern of `*`, `?` and `**` names, in order."""
        found = sorted(glob.iglob(pattern.replace("[", "[[]"), root_dir=folder, recursive=True))  # noqa: PTH207
        return [folder / name for name in found if (folder / name).is_file()]

    def peek(self, path: Path, named_at: Source, most_bytes: int) -> bytes:
        """Without making it an input of the run."""
        name = "the file" if named_at.file == str(path) else quoted(path.name)
        try:
            if path.exists() and not path.is_file():
                raise refusal(named_at, f"{name} is a folder or a device; name a file")
            if path.stat().st_size > most_bytes:
                raise refusal(named_at, f"{name} is over the limit of {most_bytes // MEGABYTE} MB; split it")
            return path.read_bytes()
        except FileNotFoundError:
            alike = sorted(p.name for p in path.parent.glob("*") if p.suffix == path.suffix)
            hint = suggestion(path.name, alike) if alike else "check the path"
            raise refusal(named_at, f"{name} does not exist; {hint}") from None
        except (OSError, ValueError) as error:
            reason = getattr(error, "strerror", None) or error
            raise refusal(named_at, f"{name} cannot be read ({reason}); check its path and rights") from None


class Unsaved(InputFiles):
    """The files of a run, of which some are not on the disk yet."""

    def __init__(self, texts: Mapping[Path, str]) -> None:
        super().__init__()
        self._texts = {path.resolve(): text for path, text in texts.items()}

    def peek(self, path: Path, named_at: Source, most_bytes: int) -> bytes:
        real = path.resolve()  # it may lead through a folder that is not there yet
        return self._texts[real].encode() if real in self._texts else super().peek(real, named_at, most_bytes)


def relative_path(path: str, folder: Path) -> str:
    """From a folder, so that results do not depend on where rccheck was run."""
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return Path(path).as_posix()


def beside(folder: Path, name: str) -> Path:
    """A path as a file in `folder` names it, with either kind of slash."""
    return folder / name.replace("\\", "/")


class InputFile(NamedTuple):
    path: str  # as it was opened
    sha256: str
