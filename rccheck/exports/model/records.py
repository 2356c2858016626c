"""Splits ETABS model text into records. Lines of any other keyword are never decoded or shown."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from rccheck.errors import InputError, Source, refusal
from rccheck.exports.model.model import MOST_COORDINATE
from rccheck.exports.model.model_units import factor_of
from rccheck.reading.encodings import decode

LENGTH, AREA, STRESS, WEIGHT = (0, 1), (0, 2), (1, -2), (1, -3)  # the powers of force and of length
_NAMES = dict.fromkeys(("LINEASSIGN", "AREAASSIGN", "PIERDATA"), 2) | dict.fromkeys(
    (
        "UNITS", "STORY", "MATERIAL", "REBARDEFINITION", "FRAMESECTION", "NONPRISMATICSECTION",
        "CONCRETESECTION", "SHELLPROP", "POINT", "LINE", "AREA", "LOADPATTERN", "LOADCASE", "COMBO",
    ),
    1,
)  # fmt: skip
_WANTED = rf'[ \t]*({"|".join(_NAMES)})[ \t]+(?=")'
_WORD = re.compile(r'"((?:[^"]|"")*)"|([^\s"]+)')
_PRIVATE = re.compile(r"\$ *(LOG|PROJECT INFORMATION)\b")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,3})?")


@dataclass
class Record:
    source: Source
    names: tuple[str, ...]
    words: list[str]  # after the names
    keys: dict[str, str]
    units: list[float]  # of force and of length; one list for the whole file

    @property
    def name(self) -> str:
        return self.names[0]

    def text(self, key: str) -> str | None:
        return self.keys.get(key)

    def number(self, key: str, powers: tuple[int, int] = (0, 0)) -> float | None:
        return self.scaled(self.keys[key], key, powers) if key in self.keys else None

    def number_if_any(self, key: str, powers: tuple[int, int]) -> float | None:
        """For the size of a section, whose fault is only that of its members."""
        try:
            return self.number(key, powers)
        except InputError:
            return None

    def scaled(self, text: str, key: str, powers: tuple[int, int]) -> float:
        if _NUMBER.fullmatch(text):
            value = float(text.replace(",", ".")) * self.units[0] ** powers[0] * self.units[1] ** powers[1]
            if abs(value) <= MOST_COORDINATE:
                return float(value)
        raise refusal(self.source, f"{key} does not have a usable number; export the model again")


def read_records(data: bytes, file: str, names: Collection[str]) -> tuple[dict[str, list[Record]], str]:
    """By keyword, with the file's unit of length."""
    records: dict[str, list[Record]] = defaultdict(list)
    units, private, ended, wanted = [1.0, 1.0], False, False, re.compile(_WANTED)
    for number, line in enumerate(_text(data, file, names).split("\n"), start=1):
        if line.startswith("$"):
            private, ended = bool(_PRIVATE.match(line)), ended or line.startswith("$ END OF MODEL FILE")
        elif not private and (match := wanted.match(line)):
            if line.count('"') % 2:
                raise refusal(
                    Source(file, number), "a quote in this line is not closed; export the model again"
                )
            words = [
                bare or text.replace('""', '"').strip() for text, bare in _WORD.findall(line, match.end())
            ]
            count = _NAMES[match[1]]
            rest = words[count:]
            keys = dict(zip(rest[::2], rest[1::2], strict=False))
            own = (*words, "")[:count]
            records[match[1]].append(
                Record(source=Source(file, number), names=own, words=rest, keys=keys, units=units)
            )
    if not records["UNITS"]:
        raise refusal(Source(file, 1), "this is neither ETABS model text nor a workbook of a model's tables")
    if not ended:
        raise refusal(Source(file, number), "the model text stops here, before its end; export it again")
    stated = records["UNITS"][0]
    length = (*stated.words, "")[0]
    per_length, size = factor_of(f"{stated.name}/{length}"), factor_of(length)
    if per_length is None or size is None:
        raise refusal(stated.source, "these units are not known; export the model in kN and m, or lb and in")
    units[:] = per_length[0] * size[0], size[0]
    return records, length


def _text(data: bytes, file: str, names: Collection[str]) -> str:
    """A path or a title may be in any code page, and must not decide how the rest is read."""
    if b"\0" not in data[:200]:
        kept = re.compile(rb"(?:\xef\xbb\xbf)?\$ *[A-Z][A-Z ]*|" + _WANTED.encode() + rb".*")
        data = b"\n".join(match[0] if (match := kept.match(line)) else b"" for line in data.splitlines())
        data = re.sub(_PRIVATE.pattern.encode() + rb"[^$]*", lambda part: b"\n" * part[0].count(b"\n"), data)
    return decode(data, file, None, names)
