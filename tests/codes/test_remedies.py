"""The figure in a remedy passes when it is typed in. Expected values are worked in each test."""

import re
from random import Random

import pytest

from rccheck.engine.outcomes import Quantity
from tests.support import BEAM, checked, only


def figure(check):
    return float(re.search(r"[\d.]+", check.message)[0])


def test_a_greatest_spacing_is_rounded_down():
    # d = 600 - 40 - 10 - 25/2 = 537.5, so d/2 = 268.75.
    beam = {**BEAM, "section": "300x600", "bottom": "3d25"}
    failed = only(checked(beam, {"M": 100, "V": 120}, stirrups="d10@300"), "stirrup-spacing")
    assert figure(failed) == 265
    assert only(checked(beam, {"M": 100, "V": 120}, stirrups="d10@265"), "stirrup-spacing").status == "pass"


def test_a_least_area_is_rounded_up():
    # 1.4 / 420 * 300 * 437.12 = 437.12. The moment needs too much steel for the 4/3 relief.
    def least_steel(area):
        return only(checked(BEAM, {"M": 65}, bottom={"area": area, "depth": 437.12}), "min-steel")

    assert figure(least_steel(400)) == 438
    assert (least_steel(437.1).status, least_steel(438).status) == ("fail", "pass")


@pytest.mark.parametrize("side", ["up", "down"])
def test_a_round_limit_is_not_moved_by_the_last_bits(side):
    assert [format(Quantity(v, "mm"), side) for v in (0.1 * 3, 1600 - 2e-13, 0.0)] == [
        "0.3 mm",
        "1600 mm",
        "0 mm",
    ]


def test_the_two_sides_hold_the_value_closely():
    random = Random(1)
    for value in (10 ** random.uniform(-4, 6) for _ in range(500)):
        low, high = (float(format(Quantity(value, ""), side)) for side in ("down", "up"))
        assert value * 0.99 <= low <= value <= high <= value * 1.01
