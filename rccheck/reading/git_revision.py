"""Reads a project's files as they were at a git revision, without touching the working tree."""

from __future__ import annotations

import os
import posixpath
import re
import subprocess
from pathlib import Path

from rccheck.errors import Source, quoted, refusal
from rccheck.reading.files import MEGABYTE, InputFiles

_MOST_LINKS = 10
_WILDCARDS = {"**/": "(?:[^/]+/)*", "**": ".*", "*": "[^/]*", "?": "[^/]"}


class Revision(InputFiles):
    def __init__(self, project: Path, revision: str) -> None:
        super().__init__()
        self._name, self._at, self._folder = revision, Source(str(project)), project.parent
        self._root = project.parent
        top = self._git(
            "rev-parse",
            "--show-toplevel",
            failing="git cannot open a repository here; fix that, or name OLD and NEW instead",
        )
        self._root = Path(os.fsdecode(top.rstrip(b"\n"))).resolve()
        unknown = f"git knows no revision {quoted(revision)}; a shallow clone must fetch it first"
        commit = self._git(
            "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}", failing=unknown
        )
        listing = self._git("ls-tree", "-r", "-z", "--long", commit.decode().strip(), failing=unknown)
        entries = (entry.partition(b"\t") for entry in listing.split(b"\0") if entry)
        self._tree = {os.fsdecode(name): facts.decode().split() for facts, _, name in entries}

    def _git(self, *arguments: str, failing: str) -> bytes:
        try:
            return subprocess.run(
                ["git", "-C", self._root, *arguments], capture_output=True, check=True
            ).stdout
        except FileNotFoundError:
            raise refusal(self._at, "--since needs git; install it, or name OLD and NEW instead") from None
        except subprocess.CalledProcessError as error:
            said = " ".join(os.fsdecode(error.stderr).split())[:600]
            raise refusal(self._at, f"{failing}. git says: {said}" if said else failing) from None
        except ValueError:
            raise refusal(self._at, failing) from None

    def _in_tree(self, path: Path) -> str:
        inside = path.relative_to(self._folder) if path.is_relative_to(self._folder) else path.absolute()
        name = Path(os.path.relpath(self._folder.resolve() / inside, self._root)).as_posix()
        for _ in range(_MOST_LINKS):
            parts = name.split("/")
            heads = ("/".join(parts[:count]) for count in range(1, len(parts) + 1))
            link = next((head for head in heads if self._tree.get(head, [""])[0] == "120000"), None)
            if link is None:
                break
            target = os.fsdecode(
                self._git("cat-file", "blob", self._tree[link][2], failing="git cannot read a link")
            )
            name = posixpath.normpath(posixpath.join(posixpath.dirname(link), target) + name[len(link) :])
        return name

    def has(self, path: Path) -> bool:
        return self._tree.get(self._in_tree(path), ["", ""])[1] == "blob"

    def peek(self, path: Path, named_at: Source, most_bytes: int) -> bytes:
        name = self._in_tree(path)
        if not self.has(path):
            raise refusal(
                named_at,
                f"{quoted(path.name)} is not in git at {self._name}; commit it, or compare saved results",
            )
        _, _, blob, size = self._tree[name]
        if int(size) > most_bytes:
            raise refusal(
                named_at, f"{quoted(path.name)} is over the limit of {most_bytes // MEGABYTE} MB; split it"
            )
        # With the filters of a checkout, so that a table kept by Git LFS arrives whole.
        return self._git(
            "cat-file",
            "--filters",
            f"--path={name}",
            blob,
            failing=f"git cannot read {quoted(name)}; fetch it",
        )

    def matching(self, folder: Path, pattern: str) -> list[Path]:
        fixed = re.split(r"[^/]*[*?]", pattern)[0]
        start = self._in_tree(folder / fixed)
        start = "" if start == "." else f"{start}/"
        parts = re.split(r"(\*\*/|\*\*|\*|\?)", pattern[len(fixed) :])
        matches = re.compile(
            re.escape(start) + "".join(_WILDCARDS.get(part) or re.escape(part) for part in parts)
        ).fullmatch
        rests = (name[len(start) :] for name in self._tree if matches(name))
        return [folder / fixed / rest for rest in sorted(rests) if "/." not in f"/{rest}"]
