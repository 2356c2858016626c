"""A copy of a project with some keys changed, which finds its includes and tables from its new place."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rccheck.errors import Source, quoted, refusal
from rccheck.exports.files.cells import EXACT
from rccheck.project.includes import Document
from rccheck.project.project import Project
from rccheck.reading.fields import plain_key
from rccheck.reading.files import InputFiles, beside, relative_path
from rccheck.reading.yaml_patch import as_flow, patched

Edits = Mapping[int, Mapping[str, Any]]  # by the id of a mapping in a document's tree


def with_keys(mapping: Mapping[str, Any], keys: Mapping[str, Any]) -> dict[str, Any]:
    """A copy in which each key keeps its place and spelling."""
    spelling = {plain_key(name): name for name in mapping}
    return {**mapping, **{spelling.get(key, key): value for key, value in keys.items()}}


def rewritten(project: Project, edits: Edits, target: Path) -> dict[Path, str]:
    """The texts to write, the project's own last. An included file is copied only if it must change."""
    root = project.document
    files: dict[Path, str] = {}
    moved: dict[Path, Path] = {}

    def place(document: Document) -> Path:
        stem, taken = f"{target.stem}-{document.path.stem}", {target, *moved.values()}
        names = (
            target.with_name(f"{stem}{(f'-{n}' if n > 1 else '')}.yaml") for n in range(1, len(taken) + 2)
        )
        return next(name for name in names if name not in taken)

    def visit(document: Document) -> bool:
        within = [visit(each) for each in document.included]
        tree = _edited(document.tree, edits)
        if document is root:
            tree = _with_additions(tree, project, edits)
        if document is not root and not any(within) and tree == _edited(document.tree, {}):
            return False
        path = moved[document.path.resolve()] = target if document is root else place(document)
        if document.text is None:
            files[path] = "".join(f"- {as_flow(member)}\n" for member in tree)
        else:
            tree = _with_paths(tree, document, target, moved) if isinstance(tree, dict) else tree
            files[path] = patched(document.text, document.tree, tree)
        return True

    visit(root)
    return files


def _with_additions(tree: dict[str, Any], project: Project, edits: Edits) -> dict[str, Any]:
    """A type or a member of the model gets an entry when it first needs one."""
    given = {plain_key(key): value for key, value in tree.items()}
    if types := {
        name: _edited(node, edits) for name, node in project.added_types.items() if id(node) in edits
    }:
        tree = with_keys(tree, {"types": (given.get("types") or {}) | types})
    if members := [_edited(node, edits) for node in project.added_members if id(node) in edits]:
        listed = given.get("members") or []
        tree = with_keys(tree, {"members": [*(listed if isinstance(listed, list) else [listed]), *members]})
    return tree


def _edited(value: Any, edits: Edits) -> Any:
    if isinstance(value, dict):
        return with_keys({key: _edited(item, edits) for key, item in value.items()}, edits.get(id(value), {}))
    if isinstance(value, list):
        return [_edited(item, edits) for item in value]
    return value.removeprefix(EXACT) if value else value


def _with_paths(
    tree: dict[str, Any], document: Document, target: Path, moved: Mapping[Path, Path]
) -> dict[str, Any]:
    origin, folder = document.path.parent, target.parent

    def path(name: str, found: Path) -> str:
        found = moved.get(found.resolve(), found)
        stays = Path(name).is_absolute() or origin.resolve() == folder.resolve()
        if stays and found == beside(origin, name):
            return name
        return relative_path(os.path.join(found.parent.resolve(), found.name), folder.resolve())  # noqa: PTH118

    def table(entry: Any) -> Any:
        if isinstance(entry, dict):
            return {key: table(value) if plain_key(key) == "file" else value for key, value in entry.items()}
        return list(map(table, entry)) if isinstance(entry, list) else path(entry, beside(origin, entry))

    def included(entry: Any) -> Any:
        """A pattern is spelt out, or it could match the project that this one was made from."""
        paths = []
        for name in entry if isinstance(entry, list) else [entry]:
            if "*" in name or "?" in name:
                _require_unmatched(name, origin, target)
                read = {each.path.resolve() for each in document.included}
                matches = InputFiles().matching(origin, name.replace("\\", "/"))
                paths += [path("", each) for each in matches if each.resolve() in read]
            else:
                paths.append(path(name, beside(origin, name)))
        return paths if isinstance(entry, list) or len(paths) != 1 else paths[0]

    def assigned(entry: Any) -> Any:
        return (
            list(map(assigned, entry))
            if isinstance(entry, list)
            else entry
            if isinstance(entry, dict)
            else table(entry)
        )

    forms = {"tables": table, "model": table, "include": included, "assign": assigned}
    return {
        key: forms[plain_key(key)](value) if plain_key(key) in forms and value else value
        for key, value in tree.items()
    }


def _require_unmatched(pattern: str, origin: Path, target: Path) -> None:
    """Or the project that was read would then have its members twice."""
    name = Path(relative_path(str(target.resolve()), origin.resolve()))
    if not target.exists() and name.match(pattern) and len(name.parts) == len(Path(pattern).parts):
        message = (
            f"the project includes {quoted(pattern)}, which would match this file; choose another folder"
        )
        raise refusal(Source(str(target)), message)
