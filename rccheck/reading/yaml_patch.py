"""Changes YAML text so that it holds other values, and leaves every other character as it was typed."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from rccheck.reading.yaml_tree import Parser

_PLAIN = re.compile(r"(?:[\w./(+]|-\S)(?:[\w./()@%+*'-]|(?<=\d)#| (?=[\w(]))*")
_NOT_TEXT = ("null", "Null", "NULL")
Edit = tuple[int, int, str]


@dataclass
class _Node:
    start: int
    end: int
    anchor: str | None
    alias: str | None = None
    text: str | None = None  # of a scalar
    column: int = 0
    flow: bool = True
    children: list[_Node] = field(default_factory=list)  # of a mapping, keys and values by turns


def as_flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{as_flow(key)}: {as_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(as_flow, value)) + "]"
    if value is None or (_PLAIN.fullmatch(value) and value not in _NOT_TEXT):
        return value or "null"
    return json.dumps(value, ensure_ascii=not value.isprintable())


def patched(text: str, old: Any, new: Any) -> str:
    """`old` is what `text` holds. Keys may be added, but not removed one by one."""
    pieces, done = [], 0
    for start, end, replacement in sorted(
        _Patch(text).edits(_root(text), old, new), key=lambda edit: edit[:2]
    ):
        pieces += [text[done:start], replacement]
        done = end
    return "".join(pieces) + text[done:]


def _root(text: str) -> _Node:
    stack = [_Node(0, 0, None)]
    for event in iter(Parser(text.replace("\u00a0", " ")).get_event, None):
        start, end, column = event.start_mark.index, event.end_mark.index, event.start_mark.column
        if isinstance(event, yaml.AliasEvent):
            stack[-1].children.append(_Node(start, end, None, event.anchor))
        elif isinstance(event, yaml.ScalarEvent):
            end = start + len(text[start:end].rstrip())
            stack[-1].children.append(
                _Node(start=start, end=end, anchor=event.anchor, alias=None, text=event.value, column=column)
            )
        elif isinstance(event, yaml.CollectionStartEvent):
            stack[-1].children.append(
                _Node(start, end, event.anchor, column=_dash_column(text, event), flow=bool(event.flow_style))
            )
            stack.append(stack[-1].children[-1])
        elif isinstance(event, yaml.CollectionEndEvent):
            node = stack.pop()
            node.end = end if node.flow else node.children[-1].end
    return next(node for node in stack[0].children if node.text is None)


def _dash_column(text: str, event: yaml.CollectionStartEvent) -> int:
    """Of a list's first item. A list at its key's own indentation starts after that dash."""
    assert event.end_mark is not None
    return event.end_mark.column - (text[event.end_mark.index - 1 : event.end_mark.index] == "-")


def _as_block(key: str, value: Any) -> str:
    """A new key at the top of a file, with a line for each of its entries."""
    if isinstance(value, dict):
        return f"{as_flow(key)}:" + "".join(f"\n  {as_flow(k)}: {as_flow(v)}" for k, v in value.items())
    return f"{as_flow(key)}:" + "".join(f"\n  - {as_flow(item)}" for item in value)


class _Patch:
    def __init__(self, text: str) -> None:
        self.text = text
        self.anchored: dict[str, Any] = {}  # what each anchor held
        self.lost: set[str] = set()  # the anchors that now hold something else, or are gone

    def edits(self, node: _Node, old: Any, new: Any) -> Iterator[Edit]:
        if node.alias:
            if node.alias in self.lost or new != old:
                yield node.start, node.end, as_flow(new)
            return
        if node.anchor:
            self.anchored[node.anchor] = old
            (self.lost.discard if new == old else self.lost.add)(node.anchor)
        if isinstance(old, dict) and isinstance(new, dict) and old.keys() <= new.keys() and node.children:
            yield from self._of_mapping(node, old, new)
        elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
            for child, before, after in zip(node.children, old, new, strict=True):
                yield from self.edits(child, before, after)
        elif isinstance(old, list) and isinstance(new, list) and 0 < len(old) < len(new):
            for child, before, after in zip(node.children, old, new, strict=False):
                yield from self.edits(child, before, after)
            yield self._appended(node, [as_flow(item) for item in new[len(old) :]])
        elif new != old:
            for _ in self.edits(node, old, old):  # only to learn the anchors within it
                pass
            self.lost.update(_anchors(node))
            # A list may stand at its key's own indentation, where any other value may not.
            yield (
                node.start,
                node.end,
                ("  " if not node.flow and isinstance(old, list) else "") + as_flow(new),
            )

    def _appended(self, node: _Node, items: list[str]) -> Edit:
        if node.flow:
            return node.children[-1].end, node.children[-1].end, "".join(f", {each}" for each in items)
        end = (self.text + "\n").index("\n", node.end)
        return end, end, "".join(f"\n{' ' * node.column}- {each}" for each in items)

    def _of_mapping(self, node: _Node, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Edit]:
        keys, values = node.children[::2], node.children[1::2]
        for key, value in zip(keys, values, strict=True):
            if key.text == "<<":
                for merged in (each for each in (value, *value.children) if each.alias in self.lost):
                    yield merged.start, merged.end, as_flow(self.anchored[str(merged.alias)])
            elif key.text in old:
                yield from self.edits(value, old[key.text], new[key.text])
        own, at_top = {key.text for key in keys}, not node.flow and keys[0].column == 0
        added = [
            _as_block(k, v) if at_top and v and isinstance(v, dict | list) else f"{as_flow(k)}: {as_flow(v)}"
            for k, v in new.items()
            if k not in own and old.get(k, ...) != v
        ]
        if added and node.flow:
            yield values[-1].end, values[-1].end, "".join(f", {each}" for each in added)
        elif added:
            end = (self.text + "\n").index("\n", node.end)
            yield end, end, "".join(f"\n{' ' * keys[0].column}{each}" for each in added)


def _anchors(node: _Node) -> Iterator[str]:
    if node.anchor:
        yield node.anchor
    for child in node.children:
        yield from _anchors(child)
