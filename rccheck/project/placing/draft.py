"""Drafts a project on a model. It asks only for what the files do not say."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from rccheck.errors import InputError, Problems, Source
from rccheck.exports.force_table import ForceTable
from rccheck.exports.keys import Table
from rccheck.exports.model.marked_cases import with_marked_cases
from rccheck.exports.model.model import Model
from rccheck.exports.objects import force_objects
from rccheck.project.draft import EXAMPLE_BARS, EXAMPLE_MATERIALS, case_lines, heading_lines, yaml_text
from rccheck.project.key_levels import KeyLevels
from rccheck.project.placing.frames import Frames
from rccheck.project.placing.from_model import members_of_model
from rccheck.project.placing.model_member import ModelMember
from rccheck.project.placing.section_types import SectionTypes
from rccheck.reading.fields import TO_FILL, Reading
from rccheck.reading.yaml_tree import Map
from rccheck.units import UnitSystem


def draft_on_model(
    model: Model, model_files: Sequence[str], tables: Mapping[str, list[ForceTable]], units: UnitSystem
) -> Iterator[str]:
    """The names of the files are their paths from the draft's folder."""
    entries = {name: Table.model_construct(file=name) for name in tables}
    try:
        forces = force_objects((table, entries[name]) for name, own in tables.items() for table in own)
    except InputError:  # a table has no units yet
        forces = {}
    found = members_of_model(Frames(model, units), Source(""), forces)
    members = [each for each in found.by_id.values() if each.sections]
    yield from heading_lines(units)
    yield from ("", f"model: [{', '.join(map(yaml_text, model_files))}]")
    yield "tables:" if tables else "# tables: [forces.xlsx]  # export the forces, and name the file here"
    marked = bool(tables) and _model_chooses_the_cases(model, tables, entries)
    for name, own in tables.items():
        yield from (f"  - file: {yaml_text(name)}", *case_lines(own, with_cases=not marked))
    yield from _questions(members, units)
    yield from (
        "",
        "# Give each type its bars, or let rccheck choose them: rccheck design THIS_FILE --write NEW_FILE",
    )
    empty = Map("", None)
    levels = KeyLevels(
        reading=Reading(units, Problems()), project_keys={}, defaults=empty, types={}, settings=empty
    )
    yield from _types(members, SectionTypes(found, levels), units)


def _model_chooses_the_cases(
    model: Model, tables: Mapping[str, list[ForceTable]], entries: Mapping[str, Table]
) -> bool:
    opened = [(own, entries[name], Source(str(Path(name)))) for name, own in tables.items()]
    try:
        chosen = with_marked_cases(opened, model)
    except InputError:
        return False
    return all(entry.loads or all(table.marked_cases for table in own) for own, entry, _ in chosen)


def _questions(members: Sequence[ModelMember], units: UnitSystem) -> Iterator[str]:
    examples, lines = EXAMPLE_MATERIALS[units.name], []
    for key in ("fy", "cover"):
        if any(key not in each.keys | (each.bars or {}) for each in members):
            lines.append(f"  {key}: {TO_FILL}  # such as {examples[key]}")
    materials = dict.fromkeys(each.material for each in members if "fc" not in each.keys)
    if None in materials:
        lines.append(f"  fc: {TO_FILL}  # such as {examples['fc']}")
    if any(each.kind == "column" and "length" in each.keys for each in members):
        lines.append(f"  bracing: {TO_FILL}  # braced, or sway; with sway, also give 'k' under 'column:'")
    yield from ("", "defaults:", *lines) if lines else ()
    if named := [name for name in materials if name]:
        yield from ("", "assign:  # the files do not give the strength of these materials")
        yield from (f"  - {{materials: {yaml_text(name)}, set: {{fc: {TO_FILL}}}}}" for name in named)


def _types(members: Sequence[ModelMember], types: SectionTypes, units: UnitSystem) -> Iterator[str]:
    counts = Counter(map(types.usual_name, members))
    first = {types.usual_name(each): each for each in reversed(members)}
    shown: set[str] = set()
    yield "types:" if first else ""
    for name, member in sorted(first.items(), key=lambda item: (item[1].kind, item[0])):
        if member.kind not in shown:
            shown.add(member.kind)
            bars = ", ".join(f"{key}: {text}" for key, text in EXAMPLE_BARS[units.name][member.kind].items())
            yield f"  # {member.kind.capitalize()}s, such as {{{bars}}}"
        about = f"{counts[name]:,} in the model" + (", with the model's bars" if member.bars else "")
        if "section" in member.keys or "legs" in member.keys:
            yield f"  {yaml_text(name)}: {{}}  # {about}"
        else:
            yield f"  {yaml_text(name)}: {{section: {TO_FILL}}}  # {about}; the files do not give its size"
