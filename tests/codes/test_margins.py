"""The two shortcuts of the interaction solver that rest on a margin, against the searches that they spare.

RCCHECK_SECTIONS sets the number of random sections. With `-s`, each test prints its worst case.
"""

import os

import numpy as np
import pytest

import rccheck
from rccheck.codes.aci318.column import interaction
from tests.support import project

SECTIONS = int(os.environ.get("RCCHECK_SECTIONS", "40"))
YEARS = pytest.mark.parametrize("year", [14, 19, 25])


def materials(random):
    return {"fc": int(random.integers(17, 80)), "fy": int(random.choice([280, 420, 550, 690]))}


def random_column(random):
    b, size = int(random.integers(250, 1200)), f"d{random.choice([12, 16, 20, 25, 32, 40])}"
    h = int(b * random.choice([1, random.uniform(1, 2), random.uniform(2, 6)]))
    member = {"kind": "column", "ties": "d10@150", "cover": int(random.integers(20, 50)), **materials(random)}
    if random.random() < 0.25:
        bars = {"ring": f"{random.integers(4, 4 + b // 60)}{size}"}
        return member | {"section": {"diameter": b}, "bars": bars}, 0.9 * b, 0.9 * b
    along_b, along_h = (int(random.integers(2, 2 + side // 130)) for side in (b, h))
    bars = {"size": size, "along_b": along_b, "along_h": along_h}
    return member | {"section": {"b": b, "h": h}, "bars": bars}, b, h


def random_flanged_wall(random):
    """An L, a T, a C or a Z."""
    web, flange = int(random.integers(1500, 7000)), int(random.integers(800, 4000))
    foot, head = [(0, None), (-flange, None), (0, flange), (0, -flange)][random.integers(4)]
    ends = [([0, 0], [0, web]), ([foot, 0], [flange, 0]), *([([0, web], [head, web])] if head else [])]
    thickness = int(random.integers(200, 450))
    member = {"kind": "wall", "thickness": thickness, "hw": 60000, "lc": 3000, "curtains": 2}
    member |= {"legs": [{"name": f"leg {i}", "from": a, "to": b} for i, (a, b) in enumerate(ends)]}
    member |= {"vertical": f"d{random.choice([12, 16, 25])}@200", "horizontal": "d12@200"}
    return member | materials(random), 2 * thickness, web


def loaded(random, member, b, h, count):
    """In every direction, from pure tension to pure compression."""
    scale = member["fc"] * b * h * np.array([0.4e-3, 0.08e-6 * h, 0.08e-6 * b])
    forces = random.normal(size=(count, 3)) * random.choice([0.05, 0.3, 1, 1], (count, 3)) * scale
    return member | {"actions": [dict(zip(("P", "Mx", "My"), row, strict=True)) for row in forces.tolist()]}


@YEARS
def test_estimates_stay_well_inside_the_screening_margin(year, monkeypatch):
    random, estimate_ratios, shares = np.random.default_rng(year), interaction.estimate_ratios, []

    def comparing(store, section, P, Mx, My, phi):
        estimate = estimate_ratios(store, section, P, Mx, My, phi)
        shares.append(estimate)
        sections.extend(np.unique(section))
        return np.full(len(section), np.inf)  # so that every row is solved

    def solving(columns, store, regular):
        rows = worth_solving(columns, store, regular)
        screened = rows[np.isin(columns.details_of[columns.member[rows]], sections)]
        x = interaction._solved(columns, store, regular, screened)
        found.extend(shares[0] / interaction.ratio_on_surface(x, columns.code)[0].value)
        return rows[:1]

    worth_solving, found, sections = interaction._worth_solving, [], []
    monkeypatch.setattr(interaction, "estimate_ratios", comparing)
    monkeypatch.setattr(interaction, "_worth_solving", solving)
    members = [loaded(random, *random_column(random), 60) for _ in range(SECTIONS)]
    rccheck.check(project(*members, code=f"ACI 318-{year}"))
    print(f"318-{year}: {len(found)} loads; the lowest estimate is {min(found):.3f} of its ratio")
    assert len(found) > 40 * SECTIONS
    assert min(found) > interaction.SCREENING_MARGIN + 0.02


@YEARS
@pytest.mark.parametrize("make", [random_column, random_flanged_wall])
def test_the_slow_search_finds_no_fold_that_the_mesh_has_missed(year, make, monkeypatch):
    def ratios():
        members = rccheck.check(given).members
        return np.array(
            [c.ratio for m in members for c in m.checks if c.rule == "interaction" and not c.where]
        )

    random = np.random.default_rng(year)
    sections = [make(random) for _ in range(SECTIONS // 10)]
    given = project(
        *(loaded(random, *each, 1) for each in sections for _ in range(4)), code=f"ACI 318-{year}"
    )
    quick = ratios()
    monkeypatch.setattr(interaction, "_regular", lambda _: False)
    monkeypatch.setattr(interaction, "ratios_at_folds", lambda _, section, *__: np.full(len(section), np.inf))
    gain = ratios() / quick
    print(
        f"318-{year}, {make.__name__}: {len(gain)} loads; the slow search gives up to {gain.max():.4f} times"
    )
    assert len(gain) == 4 * len(sections)
    assert gain.max() < 1.002
