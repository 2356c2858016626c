"""Gathers the actions and the unfactored effects that are written with the members."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rccheck.building.along.stations import Stations, place_rows
from rccheck.building.building import FORCES, NO_CASE, PARTS, Actions
from rccheck.building.effects import Effects
from rccheck.building.entry import Entry
from rccheck.errors import Source, quoted
from rccheck.members.keys.actions import Action, Effect, ServiceAction
from rccheck.members.keys.load_names import read_load_name
from rccheck.reading.cells import coded
from rccheck.reading.fields import Position, Reading, parse_position
from rccheck.reading.quantities import width_mismatch

_NAMES = (*FORCES, *PARTS)


def inline_actions(entries: Sequence[Entry], reading: Reading) -> Actions:
    rows = [(i, action, source) for i, entry in enumerate(entries) for action, source in entry.actions]
    return _gather(rows, entries, reading)


def inline_service(entries: Sequence[Entry], reading: Reading) -> Actions:
    rows = [(i, action, source) for i, entry in enumerate(entries) for action, source in entry.service]
    return _gather(rows, entries, reading).as_service()


def inline_effects(entries: Sequence[Entry], reading: Reading) -> Effects:
    rows = [(i, effect, source) for i, entry in enumerate(entries) for effect, source in entry.effects]
    actions = _gather(rows, entries, reading)
    loads, places = (
        coded([read_load_name(e.load, reading) for _, e, _ in rows]),
        coded([e.at or "" for _, e, _ in rows]),
    )
    return Effects(rows=actions, high=actions.forces, load=loads, place=places, repeat=np.full(len(rows), -1))


def _gather(
    rows: Sequence[tuple[int, Action | Effect | ServiceAction, Source]],
    entries: Sequence[Entry],
    reading: Reading,
) -> Actions:
    forces = {name: np.full(len(rows), np.nan) for name in FORCES}
    for row, (i, action, source) in enumerate(rows):
        details, about = entries[i].details, f"member {quoted(entries[i].id)}"
        given = {name: force for name in _NAMES if (force := getattr(action, name, None)) is not None}
        if not given:
            reading.problems.add(
                source, "this action has no force; give one, such as 'M' or 'P'", about=about
            )
        for name, force in given.items():
            if name not in forces:
                forces[name] = np.full(len(rows), np.nan)
            forces[name][row] = force.value
            if details and (mismatch := width_mismatch(force.unit, details.is_strip, reading.units)):
                reading.problems.add(source, f"{name}: {mismatch}", about=about)

    member = np.array([i for i, _, _ in rows], np.intp)
    at, zone = np.zeros(0), np.zeros(0, np.intp)
    tags: dict[str, NDArray[np.intp]] = {}
    if rows:
        codes, texts = coded([action.at or "" for _, action, _ in rows])
        positions = [parse_position(text, reading.units) if text else Position() for text in texts]
        stations = Stations(codes, texts, positions)
        at, zone, tags = place_rows(
            stations,
            member,
            entries,
            lambda row: rows[row][2],
            units=reading.units,
            problems=reading.problems,
        )
    cases = coded([action.case or "" for _, action, _ in rows])
    case = np.where(cases.blank(), NO_CASE, cases.codes)
    files: dict[Source, int] = {}
    file = np.array([files.setdefault(source.at(None), len(files)) for _, _, source in rows], np.intp)
    line = np.array([source.line or 0 for _, _, source in rows], np.intp)
    return Actions(
        member=member,
        case=case,
        at=at,
        zone=zone,
        file=file,
        line=line,
        forces=forces,
        cases=cases.texts,
        files=list(files),
        tags=tags,
    )
