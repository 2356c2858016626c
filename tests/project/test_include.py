"""Projects in several files, and member schedules."""

import re

import pytest

import rccheck
from tests.project.helpers import HEAD, actions, error_of, workbook, write

SCHEDULE = """\
Member schedule
ID,Kind,Story,b (cm),h (cm),Bottom,Stirrups,bars.size,bars.along_b,bars.along_h,ties,Span (m),Case,M,P,Notes
B1,Beam,L1,30,50,"3d20, 2d16",d10@200,,,,,6.5,U1,100,,edge beam
B1,,,,,,,,,,,,U2,-5,,
S1,slab,L1,,15,d12@200,,,,,,,U1,10,,
C1,column,L1,40,60,,,d25,3,4,d10@200,,U1,,900,
"""
AS_YAML = """\
members:
  - {id: B1, kind: beam, storey: L1, section: 300x500, bottom: [3d20, 2d16], stirrups: d10@200, span: 6500,
     actions: [{case: U1, M: 100}, {case: U2, M: -5}]}
  - {id: S1, kind: slab, storey: L1, h: 150, bottom: d12@200, actions: [{case: U1, M: 10}]}
  - {id: C1, kind: column, storey: L1, section: 400x600, bars: {size: d25, along_b: 3, along_h: 4},
     ties: d10@200, actions: [{case: U1, P: 900}]}
"""


def outcome(path):
    found = rccheck.check(path).members
    return [
        (m.id, m.storey, [(c.rule, c.where, c.demand, c.capacity, c.case) for c in m.checks]) for m in found
    ]


def test_paths_are_relative_to_the_file_that_names_them(tmp_path):
    write(
        tmp_path,
        "members: [{id: B2, type: T}]\ntables: [data/f.csv]\ninclude: ../types.yaml",
        "levels/2.yaml",
    )
    write(tmp_path, "- {id: B1, type: A}", "levels/1.yaml")
    write(tmp_path, "member,M\nB1,1\nB2,2\n", "levels/data/f.csv")
    write(tmp_path, "units: si\ntypes: {T: {type: A}}", "types.yaml")
    path = write(tmp_path, HEAD + r"include: [levels\*.yaml, '*.yaml']")
    assert actions(path) == [{"member": "B1", "M": 1}, {"member": "B2", "M": 2}]
    document = rccheck.check(path).to_dict()
    assert document["members"][1]["source"] == {"file": "levels/2.yaml", "line": 1}
    assert len(document["inputs"]) == 5


@pytest.mark.parametrize(
    ("included", "says"),
    [
        ("include: p.yaml", "b.yaml:1: include: 'p.yaml' is already including"),
        ("include: b.yaml", "b.yaml:1: include: 'b.yaml' is already including"),
        ("include: 'x/*.yaml'", "b.yaml:1: .*matches no file"),
        ("include: c.yaml", "b.yaml:1: 'c.yaml' does not exist"),
        ("units: US", "b.yaml:1: units differs"),
        ("code: ACI 318-14", "b.yaml:1: code differs"),
        ("defaults: {fc: 40}", "b.yaml:1: an included file has no defaults"),
        ("member: []", "did you mean 'members'"),
        ("types: {A: {kind: beam}}", "b.yaml:1: the type 'A' is defined twice"),
        ("\nmembers: [{id: B1, type: A}]", r"b.yaml:2: the id 'B1' is used twice \(first at .*p.yaml:9\)"),
        ("", "contains no types or members"),
    ],
)
def test_errors_of_an_included_file(tmp_path, included, says):
    write(tmp_path, included, "b.yaml")
    assert re.search(says, error_of(write(tmp_path, HEAD + "include: b.yaml\nmembers: [{id: B1, type: A}]")))


@pytest.mark.parametrize(
    "schedule",
    [
        SCHEDULE,
        SCHEDULE.replace(",", ";").replace("6.5", "6,5").encode("utf-16"),
        SCHEDULE.replace('"3d20, 2d16"', '"[{bars: 3d20}, 2d16]"'),
    ],
)
def test_a_schedule_means_the_same_as_yaml(tmp_path, schedule):
    write(tmp_path, schedule, "s.csv")
    assert outcome(write(tmp_path, HEAD + "include: s.csv")) == outcome(
        write(tmp_path, HEAD + AS_YAML, "q.yaml")
    )


def test_a_schedule_in_a_workbook(tmp_path):
    rows = [["id", "type", "storey", "span (m)", "M"], [101, "A", 2, 6.125, 50]]
    workbook(tmp_path, "s.xlsx", Cover=[["Job", 7]], Beams=rows)
    as_yaml = "members: [{id: 101, type: A, storey: 2, span: 6125, actions: [{M: 50}]}]"
    assert outcome(write(tmp_path, HEAD + "include: s.xlsx")) == outcome(
        write(tmp_path, HEAD + as_yaml, "q.yaml")
    )
    for cell, says in (("#REF!", "#REF!"), (6, "'6 m'")):
        workbook(tmp_path, "s.xlsx", Beams=[["id", "type", "span"], ["B1", "A", cell]])
        assert re.search(f"s.xlsx:2: sheet 'Beams', row 2: .*{says}", error_of(tmp_path / "p.yaml"))


@pytest.mark.parametrize(
    ("schedule", "says"),
    [
        ("id,type,stirups\nB1,A,d10@100\n", "s.csv:1: the column 'stirups'.*did you mean 'stirrups'"),
        ("id,type,fc,f'c\nB1,A,20,30\n", "s.csv:1: .* is there twice"),
        ("id,type\nB1,A\nB1,C\n", "s.csv:3: the id 'B1' is used twice"),
        ("id,type\n,A\n", "s.csv:2: this member has no id"),
        ("id;type;M\nB1;A;1.250\n", "s.csv:2: .*ambiguous"),
        ("id,type,section,b\nB1,A,300x500,300\n", "s.csv:2: section is given both"),
        ("member,case,M\nB1,U1,5\n", "belongs under 'tables'"),
    ],
)
def test_errors_of_a_schedule(tmp_path, schedule, says):
    write(tmp_path, schedule, "s.csv")
    assert re.search(says, error_of(write(tmp_path, HEAD + "include: s.csv")))
