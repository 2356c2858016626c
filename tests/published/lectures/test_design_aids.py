"""`rccheck table` against Gunadi's tables and Al-Ta'an's, and Whitney's formulas against his examples."""

import csv
import io

import pytest
from typer.testing import CliRunner

from rccheck.cli.main import app
from tests.design.helpers import saved
from tests.published.comparison import example
from tests.published.lectures.test_lecture_columns import COLUMN_8_1
from tests.published.sources import AL_TAAN, GUNADI
from tests.support import area, checked, project


def table(command):
    result = CliRunner().invoke(app, ["table", *command.split(), "--format", "csv"], catch_exceptions=False)
    return list(csv.DictReader(io.StringIO(result.stdout)))


def numbers(row, *names):
    return [float(row[name]) for name in names]


# By f'c: his least ξ, and ξ by Ru.
XI_TABLES = {
    17: (0.084, {0.9: 0.084, 2.0: 0.198, 3.3: 0.351, 4.4: 0.507}),
    20: (0.077, {1.0: 0.080, 2.5: 0.211, 4.0: 0.364, 5.1: 0.497}),
    25: (0.069, {1.1: 0.070, 3.0: 0.202, 5.0: 0.364, 6.4: 0.500}),
    30: (0.064, {1.2: 0.064, 4.0: 0.231, 6.0: 0.370, 7.7: 0.510}),
    35: (0.062, {1.3: 0.062, 4.0: 0.203, 7.0: 0.387, 8.5: 0.495}),
    40: (0.061, {1.4: 0.061, 5.0: 0.235, 8.0: 0.405, 9.6: 0.510}),
}


@example(GUNADI, "Tables of ξ", "318-19, SI")
def test_gunadis_tables(agree):
    """Eq. 25 prints 0.3835 for 0.3825. The paper's ξmin = 1.4/fy is a steel
    ratio; its other ξmin is that of 0.25√f'c, and below 31.4 MPa the code's 1.4 MPa is more.
    """
    for fc, (least, printed) in XI_TABLES.items():
        rows = {float(row["Ru (MPa)"]): row for row in table(f"xi --fc {fc} --fy 280")}
        name = f"f'c = {fc}, Ru = {', '.join(map(str, printed))}"
        agree(name, [float(rows[Ru]["ξ"]) for Ru in printed], list(printed.values()), abs=0.0011)
        first = next(row for row in rows.values() if row["Range"] != "below ξmin")
        assert 0 <= float(first["ξ"]) - least * max(1, 1.4 / (0.25 * fc**0.5)) + 0.001 < 0.012


@example(AL_TAAN, "Tables 4.2 and 4.3, limits of steel", "318-14, SI", rel=0.004)
def test_tables_4_2_and_4_3(agree):
    for fc, fy, table_4_2, table_4_3 in (
        (20, 400, (0.0155, 5.06, 4.14), (0.0135, 4.56, 4.10)),
        (30, 400, (0.0228, 7.50, 6.12), (0.0200, 6.74, 6.06)),
        (40, 400, (0.0278, 9.30, 7.60), (0.0243, 8.34, 7.50)),
        (25, 276, (0.0280, 6.33), (0.0245, 5.69)),
    ):
        (row,) = table(f"ratios --fc {fc} --fy {fy} --code 318-14")
        for printed, limit in ((table_4_2, "max"), (table_4_3, "tc")):
            names = (f"ρ{limit}", f"kn,{limit}", f"km,{limit}")[: len(printed)]
            agree(f"{', '.join(names)} for {fc} and {fy} MPa", numbers(row, *names), printed)


def test_least_and_balanced_ratios():
    """Example 5.6, and Youkhanna's Table 1."""
    (row,) = table("ratios --fc 30 --fy 345")
    assert numbers(row, "ρmin", "ρb") == pytest.approx((0.00406, 0.0392), rel=0.002)


@example(AL_TAAN, "Table 5.2, Mn/(f'c·b·d²)", "318-19, SI", rel=0.0011)
def test_table_5_2(agree):
    """It rounds 1/1.7 to 0.59."""
    rows = {row["ω"]: row for row in table("omega")}
    found = [
        float(rows[tens][units])
        for tens, units in (("0.05", ".000"), ("0.14", ".001"), ("0.22", ".006"), ("0.40", ".009"))
    ]
    agree("ω = 0.050, 0.141, 0.226, 0.409", found, [0.0485, 0.1293, 0.1959, 0.3103])


@example(AL_TAAN, "Tables 5.3 to 5.5, bars", "318-19, SI", rel=0.001)
def test_tables_5_3_to_5_5(agree):
    agree("Area of 1, 4, 10 d25", numbers(table("bars --bar d25")[0], "1", "4", "10"), (491, 1964, 4910))
    per_metre = numbers(table("slab-bars --bar d12")[0], "125", "200")
    agree("Area of d12 at 125, 200", per_metre, (904, 565), rel=0.002)
    for bar, widths in {
        "d12": (177, 251, 399, 37),
        "d25": (190, 290, 490, 50),
        "d32": (204, 332, 588, 64),
        "d44": (232, 408, 760, 88),
    }.items():
        (row,) = table(f"widths --bar {bar} --aggregate 18")
        agree(f"Width for 2, 4, 8 {bar}; each more", numbers(row, "2", "4", "8", "Each more"), widths, abs=0)
    assert numbers(table("slab-bars --bar #5 --units US")[0], "6") == [0.62]


def test_table_8_1(tmp_path):
    """The points at 600 and 500 are as their own strains give them; the text's differ."""
    path = saved(tmp_path, project(COLUMN_8_1, code="ACI 318-14"))
    rows = table(f"interaction {path} M1 --depth 600 --depth 500 --depth 400 --depth 190")
    found = {row["Point"] or row["c"]: numbers(row, "Pn", "Mn", "φ") for row in rows}
    printed = {"compression": (3901, 0, 0.65), "600": (3675, 43, 0.65), "500": (3134, 156.5, 0.65)}
    printed |= {"400": (2470, 251.9, 0.65), "balanced": (1408, 336.5, 0.65), "190": (1010, 314, 0.808)}
    printed |= {"bending": (0, 153.7, 0.9), "tension": (-754, 0, 0.9)}
    for name, point in printed.items():
        assert found[name] == pytest.approx(point, rel=0.01, abs=0.01), name


def test_the_schedule_of_lengths():
    """The simple expression, 420*25/(1.7*5) = 1235, rounded up."""
    (row,) = table("anchorage --fc 25 --fy 420 --bar d25")
    assert (row["ld"], row["Lap B"]) == ("1240", "1610")


def whitney(column, **action):
    member = checked(column, action, code="ACI 318-14")
    place = [check.rule for check in member.checks].index("interaction")
    return {step.symbol: step.value for step in member._steps(place)}.get("Pn,W")


@example(AL_TAAN, "Examples 8.4 and 8.5, Whitney's formulas", "318-14, SI")
def test_whitneys_formulas_for_rectangles(agree):
    agree("Pn at e = 150", whitney(COLUMN_8_1, P=1000, Mx=150), 2022)
    agree("Pn at e = 350", whitney(COLUMN_8_1, P=500, Mx=175), 851)
    assert whitney(COLUMN_8_1, P=500, Mx=175, My=20) is None
    assert whitney({**COLUMN_8_1, "bars": "8d20"}, P=500, Mx=175) is None


@pytest.mark.parametrize("e", [100, 600])
def test_whitneys_formulas_for_rings(e):
    """Eqs. 8.29 to 8.32, worked here for the section of Example 8.12."""
    ring = {
        "kind": "column",
        "fc": 20,
        "fy": 276,
        "bars": {"ring": "16d25", "inset": 64.5},
        "spiral": "d12@50",
    }
    Ast, m, Ds = area(25, 16), 276 / 17, 371
    steel = Ast * 276 / (3 * e / Ds + 1)
    k, circle = e / 500 - 0.5, area(500)
    square = 250e3 * 20 / (12 * 500 * e / (500 + 0.67 * Ds) ** 2 + 1.18) + steel
    round_ = circle * 20 / (9.6 * 500 * e / (400 + 0.67 * Ds) ** 2 + 1.18) + steel
    if e > 300:
        square = 17 * 250e3 * ((k**2 + 0.67 * Ast / 250e3 * m * Ds / 500) ** 0.5 - k)
        k = 0.85 * e / 500 - 0.38
        round_ = 17 * 250e3 * ((k**2 + Ast / circle * m * Ds / 1250) ** 0.5 - k)
    for section, Pn in (("500x500", square), ({"diameter": 500}, round_)):
        assert whitney({**ring, "section": section}, P=1000, My=e) == pytest.approx(Pn / 1e3, rel=1e-6)
