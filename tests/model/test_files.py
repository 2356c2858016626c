"""Model files as they are saved, and as they are damaged."""

import json
import re
from random import Random

import pytest

import rccheck
from tests.model.helpers import portal, write_workbook
from tests.project.helpers import error_of


def ratios(path):
    return [(member.id, member.status, member.ratio) for member in rccheck.check(path).members]


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: re.sub(r"(?<=\d)\.(?=\d)", ",", text).encode(),
        lambda text: text.replace("SECRET", "Проект башни").encode("cp1251"),
    ],
)
def test_model_text_reads_the_same_however_it_was_saved(tmp_path, saved):
    path = portal().write(tmp_path)
    expected = ratios(path)
    (tmp_path / "m.e2k").write_bytes(saved(portal().text()))
    assert ratios(path) == expected


def test_an_si_model_in_a_us_project(tmp_path):
    bars = {"beam": {"bottom": "3#6"}, "column": {"bars": "8#8", "bracing": "braced"}}
    beam = portal().check(tmp_path, units="US", defaults={"fy": 60000, "cover": 1.5, **bars})["L1-B1"]
    assert (beam["geometry"]["span"], beam["input"]["fc"]) == (round(6000 / 25.4, 3), "4351 psi")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("$ END OF MODEL FILE", "", "stops here"),
        ('"KN" "M"', '"STONE" "M"', "units are not known"),
        ("HEIGHT 3.5", "HEIGHT SECRET", "HEIGHT does not have a usable number"),
        ('POINT "2"', 'POINT "9"', "no point '2'"),
        (" 6 0\n", " 6000 0\n", "more than 1 km"),
    ],
)
def test_damaged_text_is_refused_with_its_line(tmp_path, old, new, words):
    path = portal().write(tmp_path)
    (tmp_path / "m.e2k").write_text(portal().text().replace(old, new))
    error = error_of(path)
    assert (bool(re.search(r"m\.e2k:\d+: ", error)), words in error, "SECRET" in error) == (True, True, False)


def test_two_files_that_disagree(tmp_path):
    model = portal()
    model.write(tmp_path, "ETABS")
    model.more = ['FRAMESECTION "G" D 0.7']
    members = model.check(tmp_path, model=["m.e2k", "m.xlsx"])
    assert [member["status"] for member in members.values()] == ["unverified", "pass", "pass"]


ODD = ["", "0", "-1", "1e9", "nan", '"', "0,001", "99999", "None", "\x1b", "L1", "²"]


def survives(path):
    """A verdict or a clear error, and never a private line."""
    try:
        return "SECRET" not in json.dumps(rccheck.check(path).to_dict(), allow_nan=False)
    except rccheck.InputError as error:
        return "SECRET" not in str(error)


@pytest.mark.parametrize("seed", range(4))
def test_fuzzed_text(tmp_path, seed):
    random, model = Random(seed), portal().panel("W1", (0, 0), (0, 3)).beam("B2", (3, 0), (3, 2))
    path = model.write(tmp_path)
    for _ in range(40):
        words = re.split("([ \n])", model.text().partition("$ LOG")[0])
        for _ in range(random.randint(1, 2)):
            words[2 * random.randrange(len(words) // 2)] = random.choice(ODD)
        (tmp_path / "m.e2k").write_text("".join(words) + "\n$ END OF MODEL FILE\n", encoding="utf-8")
        assert survives(path)


@pytest.mark.parametrize("form", ["ETABS", "SAP2000"])
def test_fuzzed_tables(tmp_path, form):
    random, model = Random(1), portal()
    path = model.write(tmp_path, form)
    for _ in range(40):
        tables = model.tables(form)
        row = random.choice([row for _, _, rows in tables.values() for row in rows])
        row[random.randrange(len(row))] = random.choice([0, -1, 1e9, 1e-9, "", "x", "#REF!", "0,3"])
        del tables[random.choice(list(tables))]
        write_workbook(tmp_path / "m.xlsx", tables)
        assert survives(path)
