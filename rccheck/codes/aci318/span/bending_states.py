"""Solves the sections of beams and slabs under their actions, for the rules of flexure to read."""

from __future__ import annotations

import math
from functools import cache

import numpy as np

from rccheck.codes.aci318.constants import EPS_CU, PHI_TENSION, PHI_TIED
from rccheck.codes.aci318.span.group import Spans
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.strength.section import axial_columns, phi_of_state
from rccheck.formula.inputs import Index, first_greatest
from rccheck.mechanics.bending import bend, block_for_moment
from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats
from rccheck.mechanics.sections import Section, SectionStore, State, Steel
from rccheck.members.span.details import Face

_FEWEST_TO_PRUNE = 2000  # rows; fewer are solved sooner than they are sorted out
_DUCTILE = 0.007  # beyond the limit of a tension-controlled section, for every grade
_SMALL_FORCE = 0.05  # of f'c*Ag


def solved_rows(spans: Spans, placed: SpanInputs) -> SpanInputs:
    """The rows that can govern a rule of flexure, with their states at nominal strength (22.2)."""
    rows = candidates(spans, placed)
    # A bound cannot fail, so it must not hide a row of its member that can.
    if (bounded := spans.any_by_member(spans.tag("bound") > 0)).any():
        given = spans.building.actions.tag("bound")[placed.column("action")] == 0
        firm = np.flatnonzero(given & bounded[placed.column("member")])
        rows = np.union1d(rows, firm[candidates(spans, placed.take(firm))])
    return with_states(spans, placed.take(rows))


def with_states(spans: Spans, x: SpanInputs) -> SpanInputs:
    """The rows with their sections solved at nominal strength (22.2)."""
    face, P, M, d = (x.column(name) for name in ("face", "P", "M", "d"))
    side = np.where(face % 2, -1.0, 1.0)
    sections, whole, bare = _sections(spans)
    store = SectionStore(sections, level_axis=True)

    def phi(eps_t: Floats, eps_ty: Floats, state: State) -> Floats:
        return phi_of_state(eps_t, eps_ty, PHI_TIED, state, spans.code)

    def solve(section: Index, sides: Floats, forces: Floats) -> Floats:
        """Members that share a section and have no axial force share one solve."""
        key = np.where(forces == 0, 2 * section + (sides > 0), -1 - np.arange(len(section)))
        _, first, same = np.unique(key, return_index=True, return_inverse=True)
        return np.array(bend(store, section[first], sides[first], forces[first], phi=phi))[:, same]

    c, dt, Mn, _, _ = solve(whole[face], side, P)
    bare_strength, bare_strain = np.full((2, x.size), np.inf)
    doubly = np.flatnonzero(
        x.column("has_compression_bars") & (c > x.column("d_compression")) & (not spans.is_strip)
    )
    bare_strength[doubly], bare_strain[doubly] = np.nan_to_num(
        solve(bare[face[doubly]], side[doubly], P[doubly])[3:]
    )

    # Unequal steel under a large axial force needs some moment, or it fails the other way. The range of
    # forces that need none is unbroken, so only faces whose extreme forces need one are solved row by row.
    reverse = np.full(x.size, np.inf)
    loaded = np.flatnonzero(P)
    faces, face_of = np.unique(face[loaded], return_inverse=True)
    suspect = np.zeros(len(faces), bool)
    for extreme in (np.minimum, np.maximum):
        force = np.zeros(len(faces))
        extreme.at(force, face_of, P[loaded])
        suspect |= ~(solve(whole[faces], np.where(faces % 2, 1.0, -1.0), force)[3] >= 0)
    rows = loaded[suspect[face_of]]
    reverse[rows] = solve(whole[face[rows]], -side[rows], P[rows])[3]

    to_centroid = np.where(side > 0, x.column("top_to_centroid"), x.column("h") - x.column("top_to_centroid"))
    a, force = block_for_moment(
        store, whole[face], side, d, moment=(np.abs(M) + P * (d - to_centroid)) / PHI_TENSION
    )
    solved = {"c": c, "dt": dt, "Mn": Mn, "a_needed": a, "C_needed": force, "reverse_strength": reverse}
    solved |= axial_columns(store, whole[face], side * np.pi / 2, c, spans.code)
    x = x.join({"section": np.fromiter(sections, object)}, whole[face])
    return x.join({**solved, "bare_strength": bare_strength, "bare_strain": bare_strain})


def face_numbers(placed: SpanInputs) -> Index:
    """Counts the faces of the members, which the rows are in the order of."""
    key = (placed.column("member") << 32) + placed.column("face")
    return np.cumsum(np.diff(key, prepend=key[:1]) != 0)


def loaded_or_greatest(placed: SpanInputs) -> Index:
    """Every row with an axial force and, of the others at each face, the one with the greatest moment."""
    keep = placed.column("P") != 0
    keep[first_greatest(face_numbers(placed), [np.where(keep, -1.0, np.abs(placed.column("M")))])] = True
    return np.flatnonzero(keep)


def candidates(spans: Spans, placed: SpanInputs) -> Index:
    """At each face: the rows with the greatest moment and the extreme axial forces, and those that come near.

    While a section is tension-controlled, an axial force moves its strength, and the moment that its steel
    must resist, by less than that force times the depth. Any other face keeps all of its rows.
    """
    if np.count_nonzero(placed.column("P")) < _FEWEST_TO_PRUNE:
        return loaded_or_greatest(placed)
    face, M, P = face_numbers(placed), np.abs(placed.column("M")), placed.column("P")
    top, most, least = (first_greatest(face, keys) for keys in ([M], [P, M], [-P, M]))
    x = with_states(spans, placed.take(np.concatenate([most, least])))
    c, dt, Mn, bare_strain, reverse, fc, Ag, h = (
        x.column(name).reshape(2, -1)
        for name in ("c", "dt", "Mn", "bare_strain", "reverse_strength", "fc", "Ag", "h")
    )
    ductile = np.minimum(EPS_CU * (dt - c) / c, bare_strain) >= _DUCTILE
    is_plain = (ductile & (Mn > 0) & (reverse >= 0) & (P[most] <= _SMALL_FORCE * fc * Ag)).all(axis=0)
    reach = h[0] * np.maximum(M[top] / (PHI_TENSION * Mn.min(axis=0)), 1)
    near = M + reach[face] * np.abs(P - P[top][face]) > M[top][face]
    bare_strength = x.column("bare_strength")[: len(most)][face] - h[0][face] * (P[most][face] - P)
    keep = near | ~is_plain[face] | (bare_strength < M)  # the last may need their compression bars
    # The limit on the strain applies only to a row that bends the face.
    keep[first_greatest(face, [np.where(placed.column("in_tension"), P, -np.inf), M])] = True
    keep[top] = keep[most] = keep[least] = True
    return np.flatnonzero(keep)


def _sections(spans: Spans) -> tuple[list[Section], Index, Index]:
    """The distinct sections, and by face the number of the whole one and of the one with its bars alone."""
    numbers: dict[Section, int] = {}
    whole, bare, materials, steel_of = [], [], spans.section_materials, cache(_steel)
    for details, region in spans.regions():
        outline, bw = spans.outlines[details], spans.all_details[details].bw
        bottom, top = steel_of(outline, bw, region.bottom, False), steel_of(outline, bw, region.top, True)
        both, *alone = (
            numbers.setdefault(Section(outline, steel, materials[details]), len(numbers))
            for steel in (bottom + top, bottom, top)
        )
        whole += [both, both]
        bare += alone
    return list(numbers), np.array(whole), np.array(bare)


def region_steel(spans: Spans) -> list[tuple[Outline, tuple[Steel, ...]]]:
    """Each region's concrete, with the bars of both its faces."""
    found = []
    for details, region in spans.regions():
        outline, bw = spans.outlines[details], spans.all_details[details].bw
        found.append(
            (outline, _steel(outline, bw, region.bottom, False) + _steel(outline, bw, region.top, True))
        )
    return found


def _steel(outline: Outline, bw: float, face: Face, top: bool) -> tuple[Steel, ...]:
    _, low, _, high = outline.bounds
    return tuple(
        Steel(
            0.0,
            high - level.inset if top else low + level.inset,
            level.area,
            # Steel given by area is taken to fill half the web's width.
            2 * level.area / bw if math.isnan(level.diameter) else math.sqrt(level.area / level.number),
        )
        for level in face.levels
    )
