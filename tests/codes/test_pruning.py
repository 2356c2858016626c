"""Passing over rows must change no result: each project is checked again with every row solved."""

import numpy as np
import pytest

import rccheck
from rccheck.codes.aci318.column import interaction as column_interaction
from rccheck.codes.aci318.column.interaction import SCREENING_MARGIN
from rccheck.codes.aci318.span import bending_states
from rccheck.codes.aci318.span import check as span_checks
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
    return [(id, c.rule, c.where, c.case, c.status) for id, c in checks], [c.ratio or 0 for _, c in checks]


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
        for P in ((1800, 400), (300, 500), (-400, 200))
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


def test_estimates_stay_well_inside_the_screening_margin(monkeypatch):
    estimate_ratios, shares = column_interaction.estimate_ratios, []

    def comparing(store, section, P, Mx, My, phi):
        estimate, point = (
            estimate_ratios(store, section, P, Mx, My, phi),
            meet_surface(store, section, P, Mx, My),
        )
        strength = np.linalg.norm(point[3:], axis=0) * phi(
            0.003 * (point.extreme_bar_depth / point.c - 1), section, None
        )
        size = np.linalg.norm([P, Mx, My], axis=0)
        shares.extend((estimate * strength)[size > 0] / size[size > 0])
        return estimate

    monkeypatch.setattr(column_interaction, "estimate_ratios", comparing)
    rccheck.check(seeded_columns(19))
    assert len(shares) > 500
    assert min(shares) > SCREENING_MARGIN + 0.04


@pytest.mark.parametrize("year", [11, 19, 25])
def test_the_candidates_hold_the_governing_row_of_each_face(year, monkeypatch):
    random = np.random.default_rng(year)
    zones = [{"name": "left", "to": "25%", "top": "4d25"}]
    designs = [
        {},
        {"bottom": "2d12", "top": "2d10", "stirrups": "d10@400"},
        {"vc": "detailed", "stirrups": "none"},
        {"bottom": ["4d28", "4d28"], "top": "3d25"},
        {"section": {"shape": "T", "bw": 300, "h": 500, "hf": 100, "bf": 900}, "top": "2d12"},
        {"top": "2d16", "span": 6000, "zones": zones},
    ]
    members = [
        {**BEAM, **design, "actions": actions(random, 12, M=M, P=P, V=(40, 120))}
        for design in designs
        for M in ((0, 15), (60, 150))
        for P in ((0, 0), (0, 5), (100, 400))
    ]
    members.append({**SLAB, "top": "d10@200", "actions": actions(random, 20, M=(5, 15), V=(0, 40))})
    given = project(*members, code=f"ACI 318-{year}")
    verdicts, ratios = outcomes(given)
    monkeypatch.setattr(bending_states, "candidates", lambda placed: np.arange(placed.size))
    monkeypatch.setattr(span_checks, "shear_candidates", lambda placed: np.arange(placed.size))
    all_verdicts, all_ratios = outcomes(given)
    assert verdicts == all_verdicts
    assert ratios == pytest.approx(all_ratios, rel=1e-9)
