"""YAML as a tree that keeps lines, and keeps every scalar as the text that was typed.

Building it from the parser's events is much faster than `yaml.load`, and leaves `010` and `NO` alone.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import yaml

from rccheck.errors import Problems, Source, quoted, refusal

MOST_DEPTH = 32
MOST_ALIASED_VALUES = 2_000_000
Parser: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("~", "null", "Null", "NULL"))
_TOO_DEEP = f"this is nested over {MOST_DEPTH} deep; check its brackets"
_HASH_HINT = 'YAML takes " #" as the start of a comment, so quote a US bar size, as in "#4@8"'


class Map(dict[str, Any]):
    __slots__ = ("file", "line", "lines", "sheet")

    def __init__(self, file: str, line: int | None, sheet: str | None = None) -> None:
        self.file, self.line, self.sheet = file, line, sheet
        self.lines: dict[str, int | None] = {}

    def source(self, key: str | None = None) -> Source:
        return Source(self.file, self.lines.get(key or "", self.line), self.sheet)


class Seq(list[Any]):
    __slots__ = ("file", "line", "lines", "sheet")

    def __init__(self, file: str, line: int | None, sheet: str | None = None) -> None:
        self.file, self.line, self.sheet = file, line, sheet
        self.lines: list[int | None] = []

    def source(self, index: int | None = None) -> Source:
        return Source(self.file, self.line if index is None else self.lines[index], self.sheet)


class Blank(str):
    """A key with nothing after it. It is never a way to say "none": it is often a swallowed `#4@8`."""


BLANK = Blank()


@dataclass(slots=True)
class _Open:
    node: Map | Seq
    anchor: str | None
    values_before: int
    key: str | None = None
    key_line: int = 0
    merges: list[Any] = field(default_factory=list)


def parse_yaml(text: str, file: str, problems: Problems) -> Any:
    try:
        # Text pasted from a page or a mail holds spaces that YAML does not know as such.
        return _build(Parser(text.replace("\u00a0", " ")), file, problems)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except yaml.YAMLError:
        odd = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, odd.start() if odd else 0) + 1
        raise refusal(Source(file, line), "this line contains a control character; remove it") from None


def _build(parser: Any, file: str, problems: Problems) -> Any:
    documents = Seq(file, 1)
    top = _Open(documents, None, 0)
    stack: list[_Open] = []
    anchors: dict[str, tuple[Any, int]] = {}
    values = aliased = 0
    value: Any
    line: Any
    for event in iter(parser.get_event, None):
        kind, line = type(event), event.start_mark.line + 1
        if kind is yaml.ScalarEvent:
            value = event.value
            if not event.style and (top.key is not None or type(top.node) is Seq):
                value = BLANK if not value else None if value in _NULLS else value
            if event.anchor:
                anchors[event.anchor] = value, 1
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            if len(stack) >= MOST_DEPTH:
                raise refusal(Source(file, line), _TOO_DEEP)
            stack.append(top)
            top = _Open((Map if kind is yaml.MappingStartEvent else Seq)(file, line), event.anchor, values)
            continue
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            if top.merges:
                _merge(top, problems)
            value, line = top.node, top.node.line
            if top.anchor:
                anchors[top.anchor] = value, values - top.values_before + 1
            top = stack.pop()
        elif kind is yaml.AliasEvent:
            if event.anchor not in anchors:
                name = quoted(f"*{event.anchor}")
                raise refusal(
                    Source(file, line), f"{name} refers to no anchor above it; if it is text, quote it"
                )
            value, size = anchors[event.anchor]
            values, aliased = values + size, aliased + size
            if aliased > MOST_ALIASED_VALUES:
                message = f"aliases expand to over {MOST_ALIASED_VALUES:,} values; use types and tables"
                raise refusal(Source(file, line), message)
        else:
            continue
        values += 1
        node = top.node
        if isinstance(node, Seq):
            node.append(value)
            node.lines.append(line)
        elif top.key is None:
            if not isinstance(value, str):
                raise refusal(Source(file, line), "a key must be a word; check the brackets and colons here")
            top.key, top.key_line = value, line
        else:
            if top.key == "<<":
                top.merges += value if isinstance(value, Seq) else [value]
            elif top.key in node:
                message = f"{quoted(top.key)} is given twice (first on line {node.lines[top.key]}); keep one"
                problems.add(Source(file, top.key_line), message, like="repeated key")
            else:
                node[top.key], node.lines[top.key] = value, top.key_line
            top.key = None
    filled = [i for i, document in enumerate(documents) if document is not BLANK and document is not None]
    if len(filled) > 1:
        raise refusal(
            documents.source(filled[1]), "a second YAML document starts here; remove the '---' above it"
        )
    return documents[filled[0]] if filled else None


def _merge(into: _Open, problems: Problems) -> None:
    for merged in into.merges:
        if not isinstance(merged, Map) or not isinstance(into.node, Map):
            problems.add(into.node.source(), "'<<' merges only mappings; point it at an anchor of one")
            continue
        for key in merged.keys() - into.node.keys():
            into.node.lines[key] = merged.lines[key]
        into.node.update({key: value for key, value in merged.items() if key not in into.node})


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> Exception:
    lines = text.split("\n")
    last = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    first = min(error.context_mark.line, last) if error.context_mark else last
    in_brackets = "flow" in (error.context or "")
    line, remedy = (first if in_brackets else last), "check the indentation, colons and brackets here"
    for number in range(last, max(first - 10, -1), -1) if in_brackets else ():
        if re.search(r"[\s\[{,]#\d", lines[number].lstrip()):
            line, remedy = number, _HASH_HINT
            break
    if "nesting" in (error.problem or ""):
        remedy = _TOO_DEEP
    if "\t" in lines[last][: len(lines[last]) - len(lines[last].lstrip())]:
        line, remedy = last, "indent with spaces, not tabs"
    return refusal(Source(file, line + 1), f"this is not valid YAML ({error.problem}); {remedy}")


def blank_message(key: object) -> str:
    if str(key).isdigit() and isinstance(key, str):
        return f"{quoted(key)} stands alone after a comma; inside braces write numbers as 250.5 or 1250"
    return f"has no value; give one or remove the key. {_HASH_HINT}"


def tree_of(value: Any, at: Source, depth: int = 0) -> Any:
    """The same tree from Python's own mappings, lists and numbers."""
    if depth > MOST_DEPTH:
        raise refusal(at, f"the project is nested over {MOST_DEPTH} deep; does it contain itself?")
    if isinstance(value, Mapping):
        mapping = Map(at.file, at.line, at.sheet)
        mapping.update({str(key): tree_of(item, at, depth + 1) for key, item in value.items()})
        return mapping
    if isinstance(value, Iterable) and not isinstance(value, str | bytes):
        sequence = Seq(at.file, at.line, at.sheet)
        sequence += [tree_of(item, at, depth + 1) for item in value]
        sequence.lines = [at.line] * len(sequence)
        return sequence
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    return value if value is None or value is BLANK else str(value)


def listed(node: Any, at: Source) -> list[tuple[Any, Source]]:
    """The items of a list, each with its place. Anything else is a list of one."""
    if isinstance(node, Seq):
        return [(item, node.source(i)) for i, item in enumerate(node)]
    return [] if node is None else [(node, at)]
