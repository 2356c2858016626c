"""Sorts the files of `init --from` into model and forces, and chooses the form of the draft."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from rccheck.errors import Problems, Source, refusal
from rccheck.exports.layouts import REACTIONS
from rccheck.exports.model.model import Model
from rccheck.exports.model.reader import model_in
from rccheck.exports.reader import NoForces, open_tables
from rccheck.project.draft import draft_of_forces, units_of
from rccheck.project.placing.draft import draft_on_model
from rccheck.reading.fields import Reading
from rccheck.reading.files import InputFiles
from rccheck.units import SI, US, UnitSystem


def draft_project(exports: Mapping[Path, str], units: UnitSystem | None) -> str:
    """`exports` gives each file its path from the draft's folder."""
    reading, inputs, model, model_files, tables = Reading(SI, Problems()), InputFiles(), Model(), [], {}
    inputs.workbooks = dict.fromkeys(map(str, exports))
    for path, name in exports.items():
        if found := model_in(path, Source(str(path)), inputs):
            model.add(found)
            model_files.append(name)
        try:
            if not (found and found.is_text):
                opened = open_tables(path, Source(str(path)), inputs, reading)
                if of_members := [table for table in opened if table.layout.things != REACTIONS]:
                    tables[name] = of_members
        except NoForces:
            if not found:
                raise
    reading.problems.raise_if_any()
    every = [table for own in tables.values() for table in own]
    units = units or (units_of(every) if every else US if model.in_us_units else SI)
    for table in every:
        table.units = units
    if model.frames or model.wall_parts:
        return "\n".join(draft_on_model(model, model_files, tables, units)) + "\n"
    if not tables:
        raise refusal(
            Source(str(next(iter(exports)))), "these files have no members and no forces; export them too"
        )
    return "\n".join(draft_of_forces(tables, units)) + "\n"
