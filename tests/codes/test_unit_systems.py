"""The same members in an SI and a US project differ by no more than the rounding of the code's constants."""

import random

import pytest

import rccheck
from tests.codes.worked import every_edition
from tests.support import project

# The share by which a ratio may differ, and the constants behind it.
ROUNDING = {
    "flexure": 0.01,  # β1 starts to fall at 28 MPa, or 27.6
    "interaction": 0.01,
    "max-steel": 0.02,
    "shear": 0.03,  # 0.17 for 0.166; fyt up to 420 MPa, or 414
    "torsion": 0.01,
    "min-steel": 0.02,  # 1.4 for 1.379
    "max-spacing": 0.04,  # 280 MPa for 276, less the cover
    "min-depth": 0.01,
    "bar-spacing": 0.05,  # 40 mm for 38.1
    "cover": 0.05,
    "tie-spacing": 1e-4,
}


def random_members(seed):
    """Stirrups are ample and axial forces low, since the thresholds differ by rounding too."""
    draw = random.Random(seed)

    def between(low, high, unit):
        return f"{draw.uniform(low, high):.2f} {unit}"

    def forces(**ranges):
        return [
            {k: between(*r, "kN*m" if k[0] in "MT" else "kN") for k, r in ranges.items()} for _ in range(3)
        ]

    for _ in range(15):
        shared = {
            "fc": between(21, 50, "MPa"),
            "fy": between(300, 520, "MPa"),
            "cover": between(35, 50, "mm"),
        }
        shared |= {"aggregate": "20 mm", "concrete": draw.choice(["normal", "sand-lightweight"])}
        shared["section"] = {"b": between(300, 450, "mm"), "h": between(450, 800, "mm")}
        hoops = {"size": "#4", "spacing": between(100, 200, "mm")}
        beam = {"kind": "beam", "bottom": f"3#{draw.randint(6, 9)}", "top": "3#6", "stirrups": hoops}
        beam |= {"span": between(5, 8, "m"), "support": "continuous"}
        yield {**shared, **beam, "actions": forces(M=(-200, 300), V=(-300, 300), P=(-50, 150), T=(1, 3))}
        column = {"kind": "column", "bars": f"8#{draw.randint(7, 10)}", "ties": hoops}
        yield {
            **shared,
            **column,
            "actions": forces(P=(-200, 2500), Mx=(-200, 200), My=(-90, 90), Vy=(9, 200)),
        }


@every_edition
@pytest.mark.parametrize("seed", [1, 2])
def test_ratios_agree(code, seed):
    def ratios(units):
        results = rccheck.check(project(*random_members(seed), code=code, units=units, bar_sizes="US"))
        return {
            (m.id, c.rule, c.where): c.ratio for m in results.members for c in m.checks if c.rule in ROUNDING
        }

    si, us = ratios("SI"), ratios("US")
    assert {rule for _, rule, _ in si} == set(ROUNDING)
    assert si == {key: pytest.approx(ratio, rel=ROUNDING[key[1]]) for key, ratio in us.items()}
