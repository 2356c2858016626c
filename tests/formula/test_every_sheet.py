"""The steps of every check, evaluated by Python itself: nothing here trusts rccheck's own arithmetic."""

import math
import re

import pytest

import rccheck
from rccheck.codes.aci318.catalogue import all_rules
from rccheck.formula.notation import PLAIN
from tests.codes.seismic.helpers import seismic_project
from tests.plates import varied_plates
from tests.support import ROOT, project

FUNCTIONS = {"min": min, "max": max, "abs": abs, "__builtins__": {}} | {
    name: getattr(math, name) for name in ("sqrt", "sin", "cos", "acos", "pi")
}


EXAMPLES = {
    "SI": ["projects/riverside/riverside-rev-b.yaml", "rccheck/starters/si.yaml"],
    "US": ["projects/garage/garage.yaml", "rccheck/starters/us.yaml"],
}


def varied_members(units):
    """Sizes are in mm and forces in kN with their units written out, so one list serves both systems."""
    small, medium, large = ("d10", "d16", "d25") if units == "SI" else ("#3", "#5", "#8")

    def mm(**lengths):
        return {key: f"{value} mm" for key, value in lengths.items()}

    def act(**forces):
        return {key: f"{value} {'kN*m' if key[0] in 'MT' else 'kN'}" for key, value in forces.items()}

    def hoops(spacing, **keys):
        return {"size": small, **mm(spacing=spacing), **keys}

    def corners(*points):
        return {"shape": "polygon", "points": [[f"{x} mm", f"{y} mm"] for x, y in points]}

    beam = {"kind": "beam", "section": mm(b=300, h=600), "bottom": f"3{large}", "top": f"2{medium}"}
    beam |= {"stirrups": hoops(150), "support": "continuous", **mm(span=6000)}
    beam["actions"] = [act(M=200, V=180, T=2), act(M=-60, V=40)]
    spaced = 200 if units == "SI" else 8
    slab = {"kind": "slab", "bottom": f"{medium}@{spaced}", "distribution": f"{small}@{spaced}"}
    slab |= {"support": "simple", "actions": [{"M": 10, "V": 8}], **mm(h=200, cover=20, span=4000)}
    column = {"kind": "column", "section": mm(b=400, h=600), "bars": f"8{large}"}
    column["actions"] = [act(P=1500, Mx=200, My=-90, Vx=250, Vy=300, T=3)]
    tied = {**column, "ties": hoops(150, legs_x=3, legs_y=3)}
    flanged = mm(bw=300, h=600, hf=120)
    listed = [{**mm(x=x, y=y), "size": large} for x, y in [(60, 60), (540, 60), (60, 540), (190, 190)]]
    served = {"allowable": "working-stress", "service": [act(M=120), act(M=-20, P=-100)]}
    loaded = {**beam, "actions": [], "loads": {"D": "9 kN/m", "L": "8 kN/m", "S": "2 kN/m"}}
    on_area = {"actions": [], "loads": {"D": "2 kPa", "L": "3 kPa"}, "allowable": "working-stress"}
    both_faces = {"bottom": slab["bottom"], "top": slab["bottom"]}
    panel = {
        "kind": "two_way_slab",
        "short": both_faces,
        "long": both_faces,
        **on_area,
        **mm(h=200, cover=20),
    }
    panel |= {"spans": ["4 m", "5.2 m"], "continuous": {"long_edges": 1, "short_edges": 0}}
    rib = {**beam, **on_area, "kind": "joist", "section": {"shape": "T", **mm(bw=250, h=400, hf=70)}}
    rib |= {"support": "simple", "distribution": slab["distribution"], "stirrups": "none"}
    wall = {"kind": "wall", "curtains": 2, "vertical": slab["bottom"], "horizontal": slab["distribution"]}
    wall |= {
        "actions": [act(P=900, Mx=900, Vy=700, Vx=20, T=2)],
        **mm(thickness=220, lw=2000, hw=3500, lc=3000),
    }
    legs = [{"from": ["0 m", "0 m"], "to": to} for to in (["0 m", "3 m"], ["2 m", "0 m"])]
    spandrel = [{"case": "E", **mm(at=at), **act(M=M, V=120)} for at, M in ((0, -90), (1500, 90))]
    pad = {"kind": "footing", "plan": "2 m", "column_section": mm(b=400, h=400), **mm(h=600, cover=75)}
    pad |= {"bottom": f"12{medium}", "dowels": f"6{medium}"}
    strip = {"kind": "strip_footing", "bottom": slab["bottom"], "distribution": slab["bottom"]}
    strip |= mm(width=1500, h=350, cover=75, wall_thickness=250)
    ways = [
        {"straight": "900 mm"},
        {"hook": "400 mm", "ties": hoops(50, count=4)},
        {"lap": "1 m", "epoxy": True},
    ]
    twisted = {**beam, "skin": f"1{medium}", "actions": [act(M=150, V=120, T=30), act(M=-20, P=-200, T=40)]}
    box = corners((0, 0), (600, 0), (600, 800), (0, 800))
    box["holes"] = [corners((100, 120), (500, 120), (500, 680), (100, 680))["points"]]
    ends = [
        {"case": "U", "at": "top", **act(P=1500, Mx=120, Mx_sway=40, P_sustained=700, T=40)},
        {"case": "U", "at": "bottom", **act(P=1520, Mx=90, Mx_sway=-30, Vx=250, Vy=300)},
    ]
    tall = {**tied, **mm(length=6000), "bracing": "braced", "actions": ends}
    swaying = {**tall, "bracing": {"x": "sway", "y": "braced"}, "k": {"x": 1.4, "y": 0.9}}
    zoned = {**beam, "zones": [{"to": "20%", "top": f"3{large}"}]}
    stations = [
        {"case": "U", "at": "0%", **act(M=-150, V=180)},
        {"case": "U", "at": "50%", **act(M=120, V=0)},
    ]
    return [
        {**zoned, "actions": stations},
        {**zoned, "actions": [stations[0], {**stations[1], **act(M=20)}]},
        {**beam, "stirrups": {"size": "d20", **mm(spacing=200)}},
        {**wall, "vertical": "d20@150 mm", "moments": "second-order"},
        twisted,
        {**twisted, "section": box, "torsion": "compatibility", "fy": "550 MPa"},
        {**twisted, "section": {"shape": "L", **flanged, **mm(bf=900)}, "stirrups": "none"},
        {**twisted, "bent_bars": f"2{medium}", "actions": [act(M=700, V=300, T=30)]},
        {**tied, "actions": [act(P=1500, Mx=200, My=-90, Vx=250, Vy=300, T=40)]},
        {**column, "section": mm(diameter=600), "spiral": hoops(50), "actions": [act(P=900, Vx=90, T=60)]},
        tall,
        {**tall, **mm(length=2000)},
        {**tall, **mm(length=20000), "beta_dns": 0.6, "stiffness": "with-bars"},
        {**tall, "moments": "second-order"},
        swaying,
        {**swaying, "stability": {"Q": 0.15}},
        {**swaying, "stability": {"sum_Pu": "9000 kN", "sum_Pc": "60000 kN"}},
        {**beam, **served, "min_steel_model": "service-stress"},
        {**beam, **served, "min_steel_model": "salmon", "concrete": "all-lightweight"},
        {**tied, **served, "service": [act(P=900, Mx=150, My=60)]},
        {**tied, **served, "service": [act(P=900)]},
        {**loaded, "continuity": mm(before=6000, after=6500), "deflection": "partitions"},
        {**loaded, "support": "one-end-continuous", "continuity": {**mm(after=6000), "end": "unrestrained"}},
        {**loaded, "support": "cantilever", **mm(span=2500)},
        {**slab, **on_area},
        panel,
        {**panel, "spans": ["3 m", "7 m"]},
        {**rib, **mm(spacing=900)},
        {**rib, **mm(spacing=1500)},
        beam,
        {**wall, "anchorage": [{"bars": "horizontal", **way} for way in ways], "vc": "detailed"},
        {**wall, "actions": [act(P=300, My=-40), act(P=-200, Vy=100)], **served},
        {**wall, "ends": {"bars": f"6{large}", "ties": hoops(150), **mm(spacing=120)}, "k": 2},
        {**wall, "actions": [act(P=4000, My=300)], **mm(lc=9000)},
        {**wall, "bracing": "braced", "actions": [act(P=200, Mx=30, My=10)], **mm(lw=700, lc=5000)},
        {
            **wall,
            "actions": [
                {"case": "U", "at": at, **act(P=1500, My=M, Vx=10)} for at, M in (("top", 90), ("base", 60))
            ],
        },
        {
            **beam,
            "anchorage": [{"bars": "top", "steel_needed": "40%", **way} for way in ways],
            "fy": "690 MPa",
        },
        {**slab, "anchorage": [{"bars": "bottom", **way} for way in ways]},
        {**tied, "anchorage": ways, "bars": f"4(3{large})+4{large}"},
        {**beam, "bottom": f"2(4{medium})", "anchorage": {"bars": "bottom", **ways[0]}},
        {**beam, "stirrups": "none", "actions": [act(M=20, V=20)]},
        {**beam, "stirrups": "none", "top": "none", "actions": [act(M=-50, V=200)]},
        {**beam, "stirrups": hoops(100, angle=45, legs=4), "vc": "detailed", "fc": "80 MPa", "fy": "690 MPa"},
        {**beam, "bent_bars": f"2{medium}", "concrete": "sand-lightweight", "exposure": "weather"},
        {**beam, "bent_bars": {"bars": f"2{medium}", **mm(spacing=300)}, "vc": "simple"},
        {**beam, "bottom": [f"4{large}"] * 3, "top": f"4{large}", "actions": [act(M=750, V=700)]},
        {**beam, "actions": [act(M=100, V=150, P=900)], "vc": "detailed"},
        {**beam, "actions": [act(M=100, V=150, P=-200, My=3, Vx=40)]},
        {**beam, "actions": [act(M=100, P=90000)]},
        {**beam, "actions": [act(V=50)]},
        {**beam, "actions": []},
        {**beam, **mm(span=2000)},
        {**beam, "section": {"shape": "T", **flanged, **mm(bf=3000)}, "support": "cantilever"},
        {**beam, "section": {"shape": "L", **flanged}, **mm(spacing=2500, support_width=400)},
        {**beam, "section": corners((50, 0), (350, 0), (400, 600), (0, 600)), "exposure": "ground"},
        {**beam, "section": mm(b=400, h=1600), "skin": f"6{medium}"},
        {**beam, "section": mm(b=400, h=1000)},
        {**beam, "bottom": {"area": "1500 mm2", **mm(depth=540)}},
        {**beam, "zones": [{"name": "left", "to": "25%", "top": f"2{large}+1{medium}"}]},
        slab,
        {**slab, "fy": "280 MPa", "concrete": "all-lightweight", "top": slab["bottom"]},
        {**slab, "fy": "550 MPa", "distribution": "none", "actions": [{"M": -10, "V": 400}]},
        tied,
        column,
        {**tied, "actions": [act(P=-300, Mx=40, Vy=100)], "fy": "690 MPa"},
        {**tied, "actions": [act(P=-300)]},
        {**tied, "actions": [act(P=9000)], "fc": "45 MPa"},
        {**tied, "actions": [act(P=0)]},
        {**column, "section": mm(diameter=600), "spiral": hoops(50)},
        {**tied, "section": mm(b=600, h=600), "bars": {"ring": f"8{large}"}},
        {**tied, "section": corners((0, 0), (600, 0), (600, 250), (250, 250), (250, 600), (0, 600))}
        | {"bars": listed},
        {**beam, "stirrups": hoops(100), "actions": [act(M=100, V=150, My=40, Vx=90, T=25)]},
        {**beam, "skin": f"4{small}", **mm(span=1500), "actions": spandrel},
        {**beam, "skin": f"4{small}", **mm(span=2400), "actions": [spandrel[0], spandrel[1] | mm(at=2400)]},
        {**wall, "actions": [act(P=900, Mx=300, Vy=200, T=90)]},
        {**wall, "vertical": f"{large}@100 mm", "cross_ties": hoops(200), "actions": [act(P=9000)]},
        {key: value for key, value in wall.items() if key != "lw"} | {"legs": legs},
        {**pad, "actions": [act(P=900, Vx=80, Vy=40, T=1), act(P=-10, Vx=80)]},
        {**strip, "actions": [{"P": "200 kN/m"}]},
        {**strip, "dowels": slab["bottom"], "actions": [{"P": "100 kN/m", "My": "20 kN*m/m"}]},
        *varied_plates(),
    ]


def exported_spandrels(folder, code, units):
    """One needs a diagonal strut beside its parallel struts, and the other carries a load."""
    rows = ["TABLE:  Spandrel Forces", "Story,Spandrel,Output Case,Case Type,Location,P,V2,V3,T,M2,M3"]
    rows += [",,,,,kN,kN,kN,kN-m,kN-m,kN-m", "L1,S1,U,Combination,Left,40,-500,0,0,0,-250"]
    rows += ["L1,S1,U,Combination,Right,40,-500,0,0,0,250", "L1,S2,U,Combination,Left,0,-90,0,0,0,-10"]
    (folder / "t.csv").write_text("\n".join([*rows, "L1,S2,U,Combination,Right,0,90,0,15,0,-400"]))
    beam = {"kind": "beam", "storey": "L1", "section": "250x900 mm", "top": "3d20", "bottom": "3d20"}
    beam |= {"stirrups": "d10@150 mm", "skin": "d10@150 mm", "span": "1 m"}
    members = ({**beam, "label": label} for label in ("S1", "S2"))
    return rccheck.check(project(*members, code=code, units=units, tables=[str(folder / "t.csv")])).members


@pytest.fixture(
    scope="module",
    params=[(f"ACI 318-{year}", units) for year in (11, 14, 19, 25) for units in ("SI", "US")],
    ids=" ".join,
)
def sheets(request, tmp_path_factory):
    code, units = request.param
    pours = {"name": "P", "members": "M1", "tests": ["30 MPa", "24 MPa", "33 MPa"]}
    members = list(
        rccheck.check(project(*varied_members(units), code=code, units=units, pours=pours)).members
    )
    for example in EXAMPLES[units]:  # one member of each design
        found = rccheck.check(ROOT / example, code=code).members
        members += {str(m._written() | {"storey": 0, "label": 0}): m for m in found}.values()
    members += rccheck.check(seismic_project(code, units)).members
    members += exported_spandrels(tmp_path_factory.mktemp("spandrels"), code, units)
    return [(m.id, check, m._steps(i)) for m in members for i, check in enumerate(m.checks)]


def test_each_expression_evaluates_to_its_value(sheets):
    worked = [(id, c.rule, step) for id, c, steps in sheets for step in steps if step.expression is not None]
    wrong = [
        (id, rule, step)
        for id, rule, step in worked
        if not math.isclose(eval(step.expression, FUNCTIONS), step.value, rel_tol=1e-4, abs_tol=1e-11)
    ]
    assert len(worked) > 1000
    assert wrong == []


def test_each_sheet_holds_the_numbers_of_its_check(sheets):
    missing = [
        (id, check.rule, check.where, name)
        for id, check, steps in sheets
        for name, number in {"demand": check.demand, "capacity": check.capacity, **check.values}.items()
        if number is not None
        and not any(math.isclose(step.value, number, rel_tol=1e-5, abs_tol=1e-6) for step in steps)
    ]
    assert missing == []


def test_a_finite_step_with_a_formula_has_an_expression(sheets):
    steps = [step for _, _, steps in sheets for step in steps if step.formula and math.isfinite(step.value)]
    assert [step for step in steps if step.expression is None] == []


def test_every_rule_has_a_sheet_here(sheets):
    elsewhere = {"leg-spacing", "baseline", "model", "reinforcement"}  # of 318-19, a gate, and a model
    assert all_rules().keys() - {check.rule for _, check, _ in sheets} <= elsewhere


def test_each_proof_sums_to_what_the_solver_gave(sheets):
    proofs = [(check, {step.symbol: step.value for step in steps}) for _, check, steps in sheets]
    proofs = [
        (check, steps) for check, steps in proofs if check.rule in ("flexure", "interaction") and "c" in steps
    ]
    assert len(proofs) > 40
    for check, steps in (pair for pair in proofs if not math.isnan(pair[1]["c"])):
        if check.rule == "flexure":
            sums, solved = (steps["φ"] * steps["ΣF"], steps["ΣM"]), (steps["Pu"], steps["Mn"])
        else:
            sums, solved = (
                [steps[f"Σ{s}"] for s in ("F", "Mx", "My")],
                [steps[s] for s in ("Pn", "Mnx", "Mny")],
            )
        assert sums == pytest.approx(solved, rel=1e-6, abs=1e-3)


def by_calculator(text):
    """Reads a formula as a person would from the plain text."""
    raised = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda power: f"**({power[0].translate(raised)})", text)
    text = re.sub(r"([\d.]+)×10\*\*\((-?\d+)\)", r"\1e\2", text)
    text = re.sub(r"√([\d.]+)", r"√(\1)", text)
    while (bar := text.find("|")) >= 0:
        text = text.replace("|", ")" if re.search(r"[\d)]$", text[:bar]) else "abs(", 1)
    for sign, meaning in {"√": "sqrt", "·": "*", "−": "-", "^": "**", "π": "pi", "°": ""}.items():
        text = text.replace(sign, meaning)
    in_degrees = {name: lambda x, name=name: getattr(math, name)(math.radians(x)) for name in ("sin", "cos")}
    return eval(text, FUNCTIONS | in_degrees | {"arccos": lambda x: math.degrees(math.acos(x))})


def test_the_numbers_on_a_page_give_each_result_on_a_calculator(sheets):
    worked = [
        (PLAIN.write(step.in_numbers), step) for _, _, steps in sheets for step in steps if step.in_numbers
    ]
    assert len(worked) > 1000
    assert [
        (text, step)
        for text, step in worked
        if not math.isclose(by_calculator(text), step.value, rel_tol=1.1e-3, abs_tol=1e-9)
    ] == []
