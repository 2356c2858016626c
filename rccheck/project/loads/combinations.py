"""Chooses the combinations: the project's own, or else the code's."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import product
from typing import Any

from rccheck.codes.interface import DesignCode
from rccheck.errors import Problems, Source, quoted, suggestion
from rccheck.members.keys.load_names import LOADS, Combination, combination_name, load_name, load_type
from rccheck.project.header import Header
from rccheck.project.loads.earthquake import EarthquakeKeys
from rccheck.reading.quantities import parse_quantity, tidy
from rccheck.reading.yaml_tree import Map, listed
from rccheck.units import SI, Dim

_TERM = re.compile(r"(\+-|±|[+-]|^) ?([0-9]*\.?[0-9]+)? ?[*×]? ?([^\W\d]\w*) ?")
_MOST_FACTOR = 10
_MOST_EITHER_WAY = 6


def shaken(
    plain: Combination, loads: Sequence[str], keys: EarthquakeKeys, code: DesignCode
) -> list[Combination]:
    return code.with_seismic_effects(
        plain, loads, SDS=keys.SDS or 0.0, rho=keys.rho or 1.0, orthogonal=keys.orthogonal
    )


def _with_earthquake(named: dict[str, Combination]) -> set[str]:
    return {name for name, each in named.items() if any(load_type(load) == "E" for load in each)}


class CodeCombinations:
    def __init__(self, code: DesignCode, edition: str, header: Header, earthquake: EarthquakeKeys) -> None:
        self._code, self._edition, self._earthquake = code, edition, earthquake
        self.strength_snow = code.loading(edition).snow_at_strength and header.snow != "service"
        self._options = header.wind == "service", header.reduced_live, self.strength_snow
        self.has_snow = False
        self.with_earthquake: set[str] = set()  # of the combinations that it has made

    def __call__(self, loads: Sequence[str]) -> dict[str, Combination]:
        named = {
            combination_name(each): each
            for plain in self._code.strength_combinations(loads, *self._options)
            for each in shaken(plain, loads, self._earthquake, self._code)
        }
        self.with_earthquake |= _with_earthquake(named)
        return named

    def check_loads(self, loads: dict[str, Source], problems: Problems) -> None:
        self.has_snow |= "S" in loads
        for load, source in loads.items():
            if load_type(load) == "E" and self._code.loading(self._edition).own_earthquake_loads:
                problems.add(
                    source,
                    f"{self._edition} combines earthquake loads in its own way; write 'combinations'",
                    like="own combinations",
                )
            if load_type(load) is None:
                remedy = f"use {', '.join(LOADS)} or a direction such as Wx, or write combinations"
                problems.add(source, f"the code has no load {quoted(load)}; {remedy}")


class OwnCombinations:
    """Taken as written. A plain W or E stands for each of its directions in turn."""

    def __init__(self, node: Any, at: Source, problems: Problems) -> None:
        self.with_earthquake: set[str] = set()
        self._written: list[tuple[str | None, Combination, Source]] = []
        if isinstance(node, Map):
            items = [(name, value, node.source(name)) for name, value in node.items()]
        else:
            items = [(None, value, source) for value, source in listed(node, at)]  # type: ignore[misc]
        if not items:
            problems.add(
                at, "combinations: there is none; write one such as U1: 1.2D + 1.6L, or remove the key"
            )
        for name, value, source in items:
            try:
                variants = _read(value)
            except ValueError as error:
                problems.add(source, f"combinations: {error}")
                continue
            for each in variants:
                self._written.append(
                    (
                        f"{name}: {combination_name(each)}" if name and len(variants) > 1 else name,
                        each,
                        source,
                    )
                )

    def __call__(self, loads: Sequence[str]) -> dict[str, Combination]:
        named = {}
        for name, written, _ in self._written:
            choices = [
                [(load, factor) for load in _standing_for(key, loads)] for key, factor in written.items()
            ]
            variants = [dict(chosen) for chosen in product(*filter(None, choices))]
            for each in filter(None, variants):
                spelt = combination_name(each if len(variants) > 1 else written)
                named[spelt if name is None else f"{name}: {spelt}" if len(variants) > 1 else name] = each
        self.with_earthquake |= _with_earthquake(named)
        return named

    def check_loads(self, loads: dict[str, Source], problems: Problems) -> None:
        keys = {key: source for _, written, source in self._written for key in written}
        used = {load for combination in self(list(loads)).values() for load in combination}
        for load in [load for load in loads if load not in used and keys]:
            problems.add(
                loads[load], f"no combination takes the load {quoted(load)}; add it to one, or remove it"
            )
        for key in [key for key in keys if key not in loads and key not in LOADS]:
            problems.add(
                keys[key], f"combinations: no member has the load {quoted(key)}; {suggestion(key, loads)}"
            )


def _standing_for(key: str, loads: Sequence[str]) -> list[str]:
    return [load for load in loads if key in (load, load_type(load)) or load.startswith(f"{key}(")]


def _read(value: Any) -> list[Combination]:
    """From `1.2D + 1.6L ± 1.0W`, or from {D: 1.2, L: 1.6}."""
    terms = []
    if isinstance(value, Map):
        terms = [(load, "+", parse_quantity(factor, Dim.NONE, SI).value) for load, factor in value.items()]
    elif isinstance(value, str):
        text = tidy(value[:1000]).replace("+/-", "±")
        if not _TERM.sub("", text):
            terms = [(load, sign, float(factor or 1)) for sign, factor, load in _TERM.findall(text)]
    names = [load_name(load) for load, _, _ in terms]
    if not terms or len(set(names)) < len(names):
        raise ValueError("write each like 1.2D + 1.6L, 0.9D ± 1.0W or {D: 1.2, L: 1.6}, with each load once")
    if any(abs(factor) > _MOST_FACTOR for _, _, factor in terms):
        raise ValueError(f"a factor over {_MOST_FACTOR} is not possible; check its decimal point")
    signs = [{"-": (-1,), "±": (1, -1), "+-": (1, -1)}.get(sign, (1,)) for _, sign, _ in terms]
    if sum(len(choice) > 1 for choice in signs) > _MOST_EITHER_WAY:
        raise ValueError(f"over {_MOST_EITHER_WAY} loads act either way; split the combination")
    return [
        {name: sign * term[2] for name, sign, term in zip(names, chosen, terms, strict=True)}
        for chosen in product(*signs)
    ]
