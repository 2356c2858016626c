"""Expected values follow from 1 in = 25.4 mm, 1 lbf = 4.4482216 N and g = 9.80665 m/s²."""

import math

import pytest

from rccheck.members.keys.notation import parse_bars
from rccheck.reading.quantities import parse_quantity
from rccheck.units import SI, US, Dim

KIP = 4448.2216


@pytest.mark.parametrize(
    ("text", "dim", "units", "expected"),
    [
        ("6 m", Dim.LENGTH, SI, 6000),
        ("6m", Dim.LENGTH, SI, 6000),
        ("6,5 m", Dim.LENGTH, SI, 6500),
        ("6\u00a0000", Dim.LENGTH, SI, 6000),
        ("45 cm", Dim.LENGTH, SI, 450),
        ("20 ft", Dim.LENGTH, SI, 6096),
        ("20'-6\"", Dim.LENGTH, US, 246),
        ("20 ft 6 1/2 in", Dim.LENGTH, US, 246.5),
        ("3/4 in", Dim.LENGTH, SI, 19.05),
        ("1½", Dim.LENGTH, US, 1.5),
        ("4 ksi", Dim.STRESS, US, 4000),
        ("4 ksi", Dim.STRESS, SI, 4 * KIP / 25.4**2),
        ("280 kgf/cm2", Dim.STRESS, SI, 280 * 9.80665 / 100),
        ("30 N/mm²", Dim.STRESS, SI, 30),
        ("12 tonf*m", Dim.MOMENT, SI, 12 * 9.80665e6),
        ("1460 kip-in", Dim.MOMENT, US, 1_460_000),
        ("100 ft-kips", Dim.MOMENT, US, 1_200_000),
        ("100 kNm", Dim.MOMENT, US, 100e6 / KIP / 25.4 * 1000),
        ("−250 kN·m", Dim.MOMENT, SI, -250e6),
        ("250", Dim.MOMENT, SI, 250e6),
        ("250", Dim.MOMENT, US, 250 * 12_000),
        ("1,250.5", Dim.FORCE, SI, 1250.5e3),
        ("1.250,5", Dim.FORCE, SI, 1250.5e3),
        ("1e3", Dim.FORCE, SI, 1e6),
        ("1 kip/ft", Dim.FORCE, SI, KIP / 0.3048),
        ("1 in2/ft", Dim.AREA, SI, 25.4**2 / 0.3048),
    ],
)
def test_quantity_in_internal_units(text, dim, units, expected):
    assert parse_quantity(text, dim, units).value == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (".nan", "finite"),
        ("-.inf", "finite"),
        ("1e999", "too large"),
        ("1,250", "ambiguous"),
        ("6 m", "not a unit of force"),
        ("12 t", "not a unit of force"),
        ("1+1", "not a number"),
        ("1" * 300, "must be a number"),
    ],
)
def test_what_is_no_force_is_refused(text, says):
    with pytest.raises(ValueError, match=says):
        parse_quantity(text, Dim.FORCE, SI)


@pytest.mark.parametrize(
    "text", ["4d25", "4Ø25", "4φ25", "4D25", "4T25", "4-d25", "4 d 25", "4⌀25 mm", "4Φ25"]
)
def test_spellings_of_four_25_mm_bars(text):
    (bars,) = parse_bars(text, "counted", SI)
    assert bars.count == 4
    assert bars.size.bar(SI, None)[:2] == pytest.approx((25, math.pi * 25**2 / 4))


@pytest.mark.parametrize(
    ("text", "units", "sizes", "expected"),
    [
        ("4#8", US, None, (1.0, 0.79)),  # ASTM A615
        ("4-#9", US, None, (1.128, 1.0)),
        ("4#8", SI, "US", (25.4, 0.79 * 25.4**2)),
        ("4#8", SI, "mm", (8, math.pi * 16)),
        ("4#25", SI, "A615M", (25.4, 510)),  # ASTM A615M
        ("4d25", US, None, (25 / 25.4, math.pi * (25 / 25.4) ** 2 / 4)),
    ],
)
def test_numbered_bars(text, units, sizes, expected):
    assert parse_bars(text, "counted", units)[0].size.bar(units, sizes)[:2] == pytest.approx(expected)


def test_inch_and_soft_metric_tables_describe_the_same_bars():
    numbers = zip(
        (3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 18), (10, 13, 16, 19, 22, 25, 29, 32, 36, 43, 57), strict=True
    )
    for inch, metric in numbers:
        as_inch = parse_bars(f"#{inch}", "size", SI)[0].size.bar(SI, "US")
        as_metric = parse_bars(f"#{metric}", "size", SI)[0].size.bar(SI, "A615M")
        assert as_inch == pytest.approx(as_metric, rel=0.006)
        assert as_inch.area == pytest.approx(math.pi * as_inch.diameter**2 / 4, rel=0.02)
