"""Writes a file whole or not at all."""

import os
import re
import secrets
from collections.abc import Iterable, Mapping
from pathlib import Path

from rccheck.errors import Source, refusal


def as_bytes(part: str | bytes) -> bytes:
    return part if isinstance(part, bytes) else part.encode("utf-8", "backslashreplace")


def write_whole(path: Path, parts: Iterable[str | bytes], flush: bool = True) -> None:
    target = path.resolve()
    if target.exists() and not target.is_file():
        raise refusal(Source(str(path)), "this is a folder or a device; name a file")
    draft = target.with_name(f".rccheck-{secrets.token_hex(6)}.tmp")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("xb") as file:
                file.writelines(map(as_bytes, parts))
                if flush:
                    file.flush()
                    os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise refusal(
            Source(str(path)), f"cannot be written ({error.strerror}); choose another place"
        ) from None


def write_figures(folder: Path, figures: Mapping[str, str]) -> None:
    """Also removes the figures of an earlier report, and nothing else."""
    for name, svg in figures.items():
        write_whole(folder / name, [svg], flush=False)
    for path in folder.glob("*.svg"):
        ours = (
            re.fullmatch(r"[0-9a-f]{16}|[\w-]*-[0-9a-f]{8}", path.stem)
            and path.is_file()
            and b'class="rccheck"' in path.read_bytes()
        )
        if ours and path.name not in figures:
            path.unlink()
