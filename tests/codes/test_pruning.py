"""Passing over rows must change no result: each project is checked again with every row solved."""

import numpy as np
import pytest

import rccheck
from rccheck.codes.aci318.beam import biaxial
from rccheck.codes.aci318.beam import check as beam_checks
from rccheck.codes.aci318.column import interaction as column_interaction
from rccheck.codes.aci318.span import bending_states
from rccheck.codes.aci318.span import check as span_checks
from rccheck.codes.aci318.strength import torsion_rules
from rccheck.mechanics.interaction import meet_surface
from tests.support import BEAM, COLUMN, SLAB, project


def actions(random, count, **spreads):
    """Each spread is a mean and a deviation. A fifth of the forces are zero."""
    return [
        {"case": f"U{i}"}
        | {name: float(random.normal(*spread) * (random.random() > 0.2)) for name, spread in spreads.items()}
        for i in range(count)
    ]


def outcomes(given):
    checks = [(member.id, check) for member in rccheck.check(given).members for check in member.checks]
    # Where there is no demand, any case may stand for the others.
    verdicts = [(id, c.rule, c.where, c.ratio != 0 and c.case, c.status) for id, c in checks]
    return verdicts, [c.ratio or 0 for _, c in checks]


def seeded_columns(year):
    random = np.random.default_rng(year)
    designs = [
        {},
        {"section": {"b": 250, "h": 1500}, "fy": 550, "fc": 50},
        {"section": {"b": 500, "h": 500}, "bars": "4d32+8d16", "fy": 690, "fc": 35},
        {"section": {"b": 500, "h": 500}, "bars": {"ring": "5d28"}, "fy": 280},
        {"section": {"diameter": 450}, "bars": "6d25", "ties": "none", "spiral": "d10@50"},
        {"section": {"b": 700, "h": 700}, "bars": "4d16"},
    ]
    members = [
        {**COLUMN, **design, "actions": actions(random, 30, P=P, Mx=(0, 120), My=(0, 80))}
        for design in designs
        for P in ((9000, 900), (1800, 400), (300, 500), (-400, 200))
    ]
    return project(*members, code=f"ACI 318-{year}")


@pytest.mark.parametrize("year", [14, 19, 25])
def test_screening_keeps_the_governing_row_of_each_column(year, monkeypatch):
    solved = []

    def counting(store, section, *load):
        solved.append(len(section))
        return meet_surface(store, section, *load)

    monkeypatch.setattr(column_interaction, "meet_surface", counting)
    given = seeded_columns(year)
    verdicts, ratios = outcomes(given)
    monkeypatch.setattr(column_interaction, "_FEWEST_ROWS_TO_SCREEN", 10**9)
    all_verdicts, all_ratios = outcomes(given)
    assert sum(solved[:-1]) < solved[-1] / 3
    assert verdicts == all_verdicts
    assert ratios == pytest.approx(all_ratios, rel=1e-6)


def seeded_beams(year):
    random = np.random.default_rng(year)
    zones = [{"name": "left", "to": "25%", "top": "4d25"}]
    designs = [
        {},
        {"bottom": "2d12", "top": "2d10", "stirrups": "d10@400"},
        {"vc": "detailed", "stirrups": "none"},
        {"top": "3d20", "stirrups": "none"},
        {"section": {"b": 400, "h": 900}, "top": "4d25"},
        {"section": {"b": 600, "h": 500}, "top": ["3d16", "2d16"], "fc": 40},
        {"bottom": ["4d28", "4d28"], "top": "3d25"},
        {"bottom": "4d25", "top": "2d12", "fy": 550},
        {"section": {"shape": "T", "bw": 300, "h": 500, "hf": 100, "bf": 900}, "top": "2d12"},
        {"top": "2d16", "span": 6000, "zones": zones},
    ]
    members = [
        {**BEAM, **design, "actions": actions(random, 25, M=M, P=P, V=(40, 120), **others)}
        for design in designs
        for M in ((0, 15), (60, 150), (100, 5))
        for P in ((0, 0), (0, 5), (0, 60), (-150, 60), (100, 400))
        for others in ({}, {"T": (0, 1), "My": (0, 0.3), "Vx": (0, 0.5)})
    ]
    members.append({**SLAB, "top": "d10@200", "actions": actions(random, 20, M=(5, 15), V=(0, 40))})
    members.append({**BEAM, "top": "3d20", "actions": actions(random, 25, T=(0, 8), My=(0, 9), Vx=(0, 9))})
    return project(*members, code=f"ACI 318-{year}")


@pytest.mark.parametrize("year", [11, 19, 25])
def test_the_candidates_hold_the_governing_row_of_each_face(year, monkeypatch):
    given, candidates, dropped = seeded_beams(year), bending_states.candidates, []

    def counting(spans, placed):
        rows = candidates(spans, placed)
        dropped.append(np.count_nonzero(np.delete(placed.column("P"), rows)))
        return rows

    monkeypatch.setattr(bending_states, "_FEWEST_TO_PRUNE", 0)
    monkeypatch.setattr(bending_states, "candidates", counting)
    verdicts, ratios = outcomes(given)
    assert sum(dropped) > 1000

    monkeypatch.setattr(bending_states, "candidates", lambda _, placed: np.arange(placed.size))
    monkeypatch.setattr(torsion_rules, "first_greatest", lambda member, _: np.arange(len(member)))
    for module, name in ((span_checks, "shear"), (biaxial, "negligible")):
        monkeypatch.setattr(module, f"{name}_candidates", lambda placed, *_: np.arange(placed.size))
    monkeypatch.setattr(beam_checks, "axial_candidates", lambda placed: np.flatnonzero(placed.column("P")))
    all_verdicts, all_ratios = outcomes(given)
    assert verdicts == all_verdicts
    assert ratios == pytest.approx(all_ratios, rel=1e-9)


def test_an_infinite_ratio_does_not_hide_the_next_one():
    """Tension leaves U1 no strength. Under 318-14, U2 has 0.75 * 0.17 * 5 * 300 * 450 N."""
    rows = [{"case": "U1", "P": -900, "V": 60, "M": 9}, {"case": "U2", "P": 1e-6, "V": 55, "M": 9}]
    given = project({**BEAM, "stirrups": "none", "actions": rows}, code="ACI 318-14")
    (shear,) = (c for c in rccheck.check(given).to_dict()["members"][0]["checks"] if c["rule"] == "shear")
    assert shear["other_ratio"] == pytest.approx(55e3 / (0.75 * 0.17 * 5 * 300 * 450), rel=1e-4)


def test_a_row_that_needs_the_compression_bars_is_kept(monkeypatch):
    """The greatest moment comes with tension, which lifts the neutral axis above those bars."""
    rows = [{"case": f"U{i}", "M": M, "P": P} for i, (M, P) in enumerate([(700, -50), (200, -10), (20, -5)])]
    given = project({**BEAM, "section": {"b": 350, "h": 500}, "top": "2d16", "actions": rows})
    every_row = outcomes(given)
    monkeypatch.setattr(bending_states, "_FEWEST_TO_PRUNE", 0)
    assert outcomes(given) == every_row
    assert "compression-ties" in {rule for _, rule, *_ in every_row[0]}
