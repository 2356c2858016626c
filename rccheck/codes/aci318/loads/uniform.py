"""Turns the members' uniform loads into actions: each combination at each station."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import FORCES, Actions
from rccheck.building.effects import Combiner, Generated
from rccheck.building.entry import Entry, loaded_members
from rccheck.codes.aci318.constants import CONSTANTS
from rccheck.codes.aci318.loads import span_loads
from rccheck.codes.aci318.loads.inputs import SpanLoadInputs
from rccheck.codes.aci318.loads.stations import COLUMNS, stations
from rccheck.errors import Problems, Source, quoted
from rccheck.members.keys.load_names import combination_name
from rccheck.members.span.details import SpanDetails
from rccheck.units import UnitSystem

_LOAD_COLUMNS = ("case", "service", "factor_dead", "w_dead", "w_self", "factor_live", "w_live", "w_other")
_NO_MOMENT = 1e-4  # of w*l**2


def load_actions(
    entries: Sequence[Entry], combiner: Combiner, units: UnitSystem, problems: Problems
) -> Generated:
    """The actions of members with uniform loads: each combination at each station (6.5)."""
    loaded, combinations = loaded_members(entries), cache(combiner)
    cases: dict[str, int] = {}

    @cache
    def rows_of(details: SpanDetails) -> NDArray[np.float64]:
        assert details.loads is not None
        sizes = dict(details.loads.by_name)
        named = [(name, each, False) for name, each in combinations(tuple(sizes)).items()]
        if details.service.limits_stress and (factors := span_loads.service_factors(sizes.items())):
            named.append((combination_name(factors), factors, True))
        loads = [
            (
                *(cases.setdefault(name, len(cases)), service),
                *(each.get("D", 0.0), sizes.get("D", 0.0), details.loads.self_weight),
                *(each.get("L", 0.0), sizes.get("L", 0.0)),
                sum(factor * sizes[load] for load, factor in each.items() if load not in ("D", "L")),
            )
            for name, each, service in named
        ]
        places = stations(details, details.loads, CONSTANTS[units.name])
        by_case = np.array(loads, float).reshape(-1, len(_LOAD_COLUMNS)).T
        return np.vstack([np.tile(places, len(loads)), by_case.repeat(places.shape[1], axis=1)])

    for i, details in loaded.items():
        names = tuple(name for name, _ in details.loads.by_name) if details.loads else ()
        taken = {load for each in combinations(names).values() for load in each}
        for name in [name for name in names if name not in taken]:
            message = f"loads: no combination takes {quoted(name)} here; add it to one, or remove it"
            problems.add(entries[i].source, message, about=f"member {quoted(entries[i].id)}")

    parts = [rows_of(details) for details in loaded.values()]
    basis = dict(zip((*COLUMNS, *_LOAD_COLUMNS), np.hstack(parts), strict=True))
    basis |= {f"held_{end}": np.isfinite(basis[f"k_{end}"]) for end in ("start", "end")}
    # A support that holds a span down does not compress its end, so the shear is that at the face.
    net = basis["factor_dead"] * (basis["w_dead"] + basis["w_self"]) + basis["factor_live"] * basis["w_live"]
    basis["x_shear"] = np.where(net + basis["w_other"] < 0, basis.pop("x_face"), basis["x_shear"])
    owner = np.repeat(np.arange(len(parts)), [part.shape[1] for part in parts])
    M, V, kept = _effects(basis)
    files: dict[Source, int] = {}
    sources = [entries[i].source for i in loaded]
    actions = Actions(
        member=np.array(list(loaded), np.intp)[owner],
        case=basis.pop("case").astype(np.intp),
        at=basis.pop("at"),
        zone=basis.pop("zone").astype(np.intp),
        file=np.array([files.setdefault(source.at(None), len(files)) for source in sources], np.intp)[owner],
        line=np.array([source.line or 0 for source in sources], np.intp)[owner],
        forces=dict.fromkeys(FORCES, np.full(len(owner), np.nan)) | {"M": M, "V": V},
        cases=list(cases),
        files=list(files),
        tags={"service": basis.pop("service").astype(np.intp), "basis": np.arange(len(owner)) + 1},
    )
    return Generated(actions.take(kept), basis)


def _effects(basis: dict[str, NDArray[Any]]) -> tuple[NDArray[Any], NDArray[Any], NDArray[np.bool_]]:
    """Moments, shears, and the rows to keep: each envelope of a continuous span holds on its own side."""
    diagram = basis["diagram"]
    M, V = np.zeros((2, len(diagram)))
    for number, effects in span_loads.DIAGRAMS.items():
        rows = np.flatnonzero(diagram == number)
        moment, shear = effects(SpanLoadInputs(len(rows)).join(basis, rows))
        M[rows], V[rows] = moment.value, shear.value
    least = _NO_MOMENT * (basis["w_dead"] + basis["w_self"] + basis["w_live"]) * basis["length"] ** 2
    sags, hogs = diagram == span_loads.SAGGING, diagram == span_loads.HOGGING
    return M, V, ~(sags | hogs) | (np.where(hogs, -M, M) > least)
