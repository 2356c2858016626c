"""Reads the files of a model, and tells their format by their content."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from pathlib import Path

from rccheck.errors import Source, refusal
from rccheck.exports.files.worksheets import MOST_TABLE_BYTES
from rccheck.exports.model.csi_tables import model_of_tables
from rccheck.exports.model.etabs_text import read_etabs_text
from rccheck.exports.model.model import MOST_LENGTH, Model
from rccheck.exports.model.rows import read_rows
from rccheck.exports.model.titles import TITLES
from rccheck.exports.model.wall_parts import add_wall_parts
from rccheck.reading.files import InputFiles


def is_model_text(data: bytes) -> bool:
    return not data.startswith(b"PK") and bool(
        re.search(rb'(?:^|[\r\n])\s*UNITS\s+"', data[:400_000].replace(b"\0", b""))
    )


def model_in(path: Path, named_at: Source, inputs: InputFiles, names: Collection[str] = ()) -> Model | None:
    """None if the file says nothing of a model."""
    data = inputs.read(path, named_at, MOST_TABLE_BYTES)
    if is_model_text(data):
        model = read_etabs_text(data, str(path), names)
    elif tables := read_rows(path, named_at, inputs, TITLES, names):
        model = model_of_tables(tables)
    else:
        return None
    objects = [
        (each.source, (each.start, each.end)) for each in model.frames.values() if each.start and each.end
    ]
    for source, points in (*objects, *((each.source, each.corners) for each in model.panels)):
        if any(math.dist(points[0], point) > MOST_LENGTH for point in points):
            raise refusal(source, "this object is more than 1 km long; check the units of the model")
    for part in model.wall_parts.values():
        if max(abs(part.length or 0), abs(part.height or 0)) > MOST_LENGTH:
            raise refusal(part.source, "this object is more than 1 km long; check the units of the model")
    add_wall_parts(model)
    return model


def read_model_files(
    files: Sequence[tuple[Path, Source]], inputs: InputFiles, names: Collection[str] = ()
) -> Model:
    model = Model()
    for path, named_at in files:
        if (found := model_in(path, named_at, inputs, names)) is None:
            raise refusal(
                Source(str(path), 1),
                "no model was found in this file; name an ETABS .e2k file, or a workbook with the model's "
                "tables. A file that has only forces belongs under 'tables'",
            )
        model.add(found)
    if not model.frames and not model.wall_parts:
        message = "the model has no frames or piers; export its frame assignments or its pier sections too"
        raise refusal(files[0][1], message)
    return model
