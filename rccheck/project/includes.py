"""Follows `include`, and gathers the types, members and tables of every file of a project."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from rccheck.errors import InputError, Source, quoted, refusal, suggestion
from rccheck.project.header import read_edition
from rccheck.project.schedule import read_schedule
from rccheck.reading.encodings import decode
from rccheck.reading.fields import Reading, locate, plain_key, read_text, read_word
from rccheck.reading.files import MEGABYTE, InputFiles, beside
from rccheck.reading.yaml_tree import BLANK, Map, Seq, blank_message, listed, parse_yaml

MOST_YAML_BYTES = 50 * MEGABYTE
MOST_INCLUDE_DEPTH = 16
_KEYS = ("types", "members", "tables", "waivers", "pours", "include", "rccheck", "code", "units")


def read_yaml(path: Path, named_at: Source, inputs: InputFiles, reading: Reading) -> Document:
    text = decode(inputs.read(path, named_at, MOST_YAML_BYTES), str(path))
    return Document(path, text, parse_yaml(text, str(path), reading.problems), [])


def value_of(tree: Map, key: str) -> tuple[Any, Source]:
    """A key's value in any spelling, or None, and where it stands."""
    source, name, value = locate(tree, tree.source(), (key,))
    return value if name and value is not BLANK else None, source


class Document(NamedTuple):
    """A file of the project as it was read. A schedule is the list of its members, and has no text."""

    path: Path
    text: str | None
    tree: Any
    included: list[Document]


@dataclass
class Includes:
    inputs: InputFiles
    reading: Reading
    edition: str | None
    types: dict[str, Map] = field(default_factory=dict)
    members: list[tuple[Any, Source]] = field(default_factory=list)
    tables: list[tuple[Any, Source, Path]] = field(default_factory=list)  # each with the folder of its file
    waivers: list[tuple[Any, Source]] = field(default_factory=list)
    pours: list[tuple[Any, Source]] = field(default_factory=list)
    _seen: set[Path] = field(default_factory=set)

    def gather(self, document: Document, chain: tuple[Path, ...]) -> None:
        """`chain` holds the files that led here, and last the document's own."""
        tree, folder = document.tree, document.path.parent
        named = self.mapping(*value_of(tree, "types"), "types", "{B1: {kind: beam}}")
        for name, node in named.items():
            node = self.mapping(node, named.source(name), f"type {quoted(name)}", "{kind: beam}")
            if (first := self.types.setdefault(name.strip(), node)) is not node:
                message = f"the type {quoted(name)} is defined twice (first at {first.source()}); rename one"
                self.reading.problems.add(named.source(name), message)
        self.members += listed(*value_of(tree, "members"))
        self.waivers += listed(*value_of(tree, "waivers"))
        self.pours += listed(*value_of(tree, "pours"))
        self.tables += [(node, source, folder) for node, source in listed(*value_of(tree, "tables"))]
        for node, source in listed(*value_of(tree, "include")):
            try:
                for path in self._paths(node, source, folder, chain):
                    self._include(path, source, chain, document.included)
            except InputError as error:
                self.reading.problems.absorb(error)

    def mapping(self, node: Any, at: Source, what: str, example: str) -> Map:
        if node is not None and not isinstance(node, Map):
            self.reading.problems.add(at, f"{what} must be a mapping, such as {example}")
        return node if isinstance(node, Map) else Map(at.file, at.line)

    def _paths(self, node: Any, at: Source, folder: Path, chain: tuple[Path, ...]) -> list[Path]:
        try:
            name = read_text(node).replace("\\", "/")
        except ValueError:
            raise refusal(at, "include: write each as a path, such as levels/*.yaml") from None
        if "*" not in name and "?" not in name:
            return [beside(folder, name)]
        found = self.inputs.matching(folder, name)
        # Excel keeps a file that starts with ~$ beside each open workbook.
        paths = [path for path in found if not path.name.startswith("~$") and path.resolve() not in chain]
        if not paths:
            raise refusal(
                at, f"include: {quoted(name)} matches no file; it is relative to this file's folder"
            )
        return paths

    def _include(self, path: Path, at: Source, chain: tuple[Path, ...], read: list[Document]) -> None:
        try:
            real = path.resolve()
        except (OSError, RuntimeError, ValueError):
            real = path  # reading it will say what is wrong
        if real in chain:
            raise refusal(
                at, f"include: {quoted(path.name)} is already including this file; remove one of the two"
            )
        if len(chain) > MOST_INCLUDE_DEPTH:
            raise refusal(
                at, f"include: files are nested over {MOST_INCLUDE_DEPTH} deep; name them from one file"
            )
        if real in self._seen:
            return
        self._seen.add(real)
        if path.suffix.lower() not in (".yaml", ".yml", ".json"):
            rows = read_schedule(path, at, self.inputs, self.reading.problems)
            self.members += rows
            read.append(Document(path, None, [member for member, _ in rows], []))
            return
        read.append(read_yaml(path, at, self.inputs, self.reading))
        tree = read[-1].tree
        if isinstance(tree, Seq):
            self.members += listed(tree, tree.source())
        elif isinstance(tree, Map):
            self._check_keys(tree)
            self.gather(read[-1], (*chain, real))
        else:
            raise refusal(
                Source(str(path), 1), "this file contains no types or members; add them, or do not include it"
            )

    def _check_keys(self, tree: Map) -> None:
        """An included file may repeat the project's code and units, but not change them."""
        seen = set()
        for key, value in tree.items():
            name, message = plain_key(key), None
            if name == "defaults":
                message = "an included file has no defaults; move them to the project file, or into a type"
            elif name not in _KEYS:
                message = f"{quoted(key)} is not a key of an included file; {suggestion(key, _KEYS)}"
            elif name in seen:
                message = f"{quoted(key)} is given twice, in two spellings; keep one"
            elif value is BLANK:
                message = f"{name} {blank_message(key)}"
            elif name in ("rccheck", "code", "units") and not self._agrees(name, value):
                message = f"{name} differs from the project's, which applies to all its files; remove it"
            seen.add(name)
            if message:
                self.reading.problems.add(tree.source(key), message)

    def _agrees(self, key: str, value: Any) -> bool:
        try:
            if key == "code":
                return self.edition in (None, read_edition(value))
            return bool(read_word(value, (self.reading.units.name if key == "units" else "1",)))
        except ValueError:
            return False
