"""What design writes passes check, and on small members nothing lighter does."""

import itertools
import math
import random

import pytest
import yaml

import rccheck
from tests.design.helpers import designed
from tests.support import area, project

EDITIONS = ("ACI 318-11", "ACI 318-14", "ACI 318-19")


def random_member(rng, units):
    """In mm and kN, with the units written out. Its steel is far too light."""
    bar, tie = ("d12", "d10") if units == "SI" else ("#4", "#3")
    hoops = {"size": tie, "spacing": "300 mm"}

    def mm(**lengths):
        return {key: f"{value} mm" for key, value in lengths.items()}

    def act(at=None, **forces):
        given = {key: f"{value:.1f} {'kN*m' if key[0] in 'MT' else 'kN'}" for key, value in forces.items()}
        return given | ({"at": at} if at else {})

    b, h, use = rng.choice([300, 350, 450]), rng.choice([500, 650, 800, 1000]), rng.uniform(0.2, 1)
    M, V = use * 4.5e-6 * b * h * h * 0.8, rng.uniform(0.2, 1.6) * 1e-3 * b * h
    beam = {"kind": "beam", "section": mm(b=b, h=h), "bottom": f"2{bar}", "stirrups": hoops, **mm(span=7000)}
    zones = [{"name": "left", "to": "25%", "top": f"2{bar}"}, {"name": "right", "from": "75%"}]
    column = {"kind": "column", "section": mm(b=b + 100, h=500), "bars": f"4{bar}", "ties": hoops}
    P = use * 0.011 * (b + 100) * 500
    column["actions"] = [
        act(P=P, Mx=0.08 * P, My=-0.03 * P, Vx=V / 3),
        act(P=0.2 * P, Mx=150 * use, Vy=V / 2),
    ]
    loads = {"loads": {"D": "2 kPa", "L": f"{2 + 4 * use:.1f} kPa"}, **mm(h=200, cover=20)}
    mesh = {"bottom": f"{tie}@450 mm"}
    return rng.choice(
        [
            {**beam, "actions": [act(M=M, V=V)]},
            {**beam, "stirrups": "none", "actions": [act(M=M, V=V), act(M=-M / 3, V=V, P=-100 * use)]},
            {**beam, "section": {"shape": "T", **mm(bw=b, h=h, hf=120, bf=1200)}, "zones": zones}
            | {"actions": [act("left", M=-M, V=V), act("50%", M=M, V=V / 5), act("right", M=-M / 2, V=V)]},
            {**beam, "actions": [act(M=M / 2, V=V / 2, T=use * 3e-7 * b * b * h)]},
            {**beam, "support": "simple", "loads": {"D": "10 kN/m", "L": f"{15 * use:.1f} kN/m"}},
            {**beam, "actions": [act(M=M / 2, V=V)], "anchorage": {"bars": "bottom", "straight": "1000 mm"}},
            column,
            {**column, **mm(length=4500), "bracing": "braced"},
            {**column, "section": mm(diameter=b + 250), "bars": f"6{bar}", "ties": "none"}
            | {"spiral": {**hoops, "spacing": "80 mm"}},
            {
                "kind": "slab",
                **mesh,
                "distribution": mesh["bottom"],
                "support": "simple",
                "span": "4 m",
                **loads,
            },
            {
                "kind": "two_way_slab",
                "spans": ["5 m", rng.choice(["6 m", "7 m"])],
                "short": mesh,
                "long": mesh,
            }
            | {"continuous": {"long_edges": rng.randint(0, 2), "short_edges": 1}, **loads},
        ]
    )


@pytest.mark.parametrize(("code", "units"), list(itertools.product(EDITIONS, ("SI", "US"))))
def test_what_design_writes_passes_check(tmp_path, code, units):
    rng = random.Random(code + units)
    keys = project(*(random_member(rng, units) for _ in range(16)), code=code, units=units)
    keys["defaults"] = {**keys["defaults"], "fc": "30 MPa"}
    found = designed(tmp_path, keys)
    assert found["summary"]["before"]["pass"] < 4
    assert [(each["members"], each["reason"]) for each in found["proposals"] if each["reason"]] == []
    assert rccheck.check(tmp_path / "new.yaml").passed


def lightest_by_exhaustion(base, candidates, code):
    """`candidates` are (keys, steel), with steel as the area of one straight bar of the same weight."""
    results = rccheck.check(project(*({**base, **keys} for keys, _ in candidates), code=code))
    return min(steel for (_, steel), m in zip(candidates, results.members, strict=True) if m.status == "pass")


def steel_proposed(folder, base, code, **stock):
    (member,) = designed(folder, project(base, code=code, stock=stock), trim=True)["members"]
    assert member["after"]["status"] == "pass"
    return member["after"]["mass"] / 7850e-6


FACES = {
    **{f"{n}d{size}": area(size, n) for size in (16, 20) for n in (2, 3)},
    "2d20+1d16": area(20, 2) + area(16),
    **{
        f"[{outer}d{large}, {inner}d{small}]": area(large, outer) + area(small, inner)
        for large, small in ((16, 16), (20, 20), (20, 16))
        for outer, inner in ((2, 2), (3, 2), (3, 3))
    },
}


@pytest.mark.parametrize("seed", range(6))
def test_no_lighter_beam_passes(tmp_path, seed):
    """Every pair of faces of up to two layers that a 225 mm web holds, in every spacing of stirrups."""
    rng, code = random.Random(seed), EDITIONS[seed % 3]
    actions = [{"M": rng.uniform(60, 175), "V": rng.uniform(50, 200)}, {"M": -rng.uniform(0, 130), "V": 60}]
    beam = {"kind": "beam", "section": "225x450", "bottom": "3d25", "top": "3d25", "stirrups": "d12@50"}
    beam["actions"] = actions
    hoop = area(10) * 2 * (145 + 370)
    candidates = [
        (
            {"bottom": yaml.safe_load(bottom), "top": yaml.safe_load(top), "stirrups": f"d10@{s}"},
            FACES[bottom] + FACES[top] + hoop / s,
        )
        for bottom, top, s in itertools.product(FACES, FACES, range(50, 226, 25))
    ]
    proposed = steel_proposed(tmp_path, beam, code, bars=["d16", "d20"], stirrups=["d10"])
    # A simpler layout is preferred to one that is at most 5 % lighter.
    assert proposed <= lightest_by_exhaustion(beam, candidates, code) * 1.05


@pytest.mark.parametrize("seed", range(6))
def test_no_lighter_column_passes(tmp_path, seed):
    rng, code = random.Random(seed), EDITIONS[seed % 3]
    action = {"P": rng.uniform(200, 1300), "Mx": rng.uniform(40, 110), "My": rng.uniform(0, 30)}
    column = {"kind": "column", "section": "300x400", "bars": "12d28", "ties": "d12@50"}
    column["actions"] = [{**action, "Vy": rng.uniform(20, 220)}]
    patterns = [
        ({"size": f"d{size}", "along_b": b, "along_h": h}, b, h, area(size, 2 * (b + h) - 4))
        for size, b, h in itertools.product((20, 25), (2, 3), (2, 3, 4, 5))
    ] + [("4d25+4d20", 3, 3, area(25, 4) + area(20, 4))]
    candidates = [
        (
            {"bars": bars, "ties": {"size": "d10", "spacing": s, "legs_x": x, "legs_y": y}},
            steel + area(10) * (220 * x + 320 * y) / s,
        )
        for bars, b, h, steel in patterns
        for x, y, s in itertools.product(range(2, h + 1), range(2, b + 1), range(50, 301, 25))
    ]
    proposed = steel_proposed(tmp_path, column, code, bars=["d20", "d25"], stirrups=["d10"])
    assert proposed == pytest.approx(lightest_by_exhaustion(column, candidates, code), rel=1e-5)


@pytest.mark.parametrize("seed", range(3))
def test_no_lighter_slab_passes(tmp_path, seed):
    rng, code = random.Random(seed), EDITIONS[seed]
    slab = {"kind": "slab", "h": 160, "cover": 20, "bottom": "d20@75", "top": "d20@75"}
    slab["actions"] = [
        {"M": rng.uniform(10, 45), "V": rng.uniform(30, 70)},
        {"M": -rng.uniform(5, 30), "V": 40},
    ]
    faces = {f"d{size}@{s}": 1000 * area(size) / s for size in (10, 12) for s in range(75, 451, 25)}
    candidates = [({"bottom": a, "top": b}, faces[a] + faces[b]) for a, b in itertools.product(faces, faces)]
    proposed = steel_proposed(tmp_path, slab, code, slab_bars=["d10", "d12"])
    assert math.isclose(proposed, lightest_by_exhaustion(slab, candidates, code), rel_tol=1e-5)
