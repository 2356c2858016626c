"""Published examples of deflection and slab loads, and the tables of Al Sebai and Al Toubat."""

import json

import pytest
from pytest import approx

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.comparisons.min_steel_models import compare_models
from rccheck.units import US
from tests.published.comparison import example
from tests.published.sources import AL_SEBAI, MCCORMAC, STRUCTUREPOINT
from tests.support import checked, only, run_cli

# In2, for f'c from 1500 to 6000 psi. Table 3 is for fy = 60,000 psi, and Table 4 for 40,000.
TABLES = {
    (60000, "code"): ".6800 .6800 .6800 .6800 .6800 .6800 .6842 .7212 .7565 .7901",
    (60000, "asbi"): ".3393 .3918 .4380 .4798 .5182 .5540 .5876 .6194 .6497 .6785",
    (60000, "salmon"): ".2680 .3095 .3460 .3790 .4094 .4377 .4642 .4893 .5132 .5361",
    (60000, "service-stress"): ".5100 .3630 .3098 .3402 .3682 .3944 .4190 .4423 .4646 .4859",
    (60000, "freyermuth-aalami"): ".3792 .4379 .4896 .5363 .5793 .6193 .6569 .6924 .7262 .7585",
    (40000, "code"): "1.0200 1.0200 1.0200 1.0200 1.0200 1.0200 1.0264 1.0819 1.1347 1.1851",
    (40000, "asbi"): ".5089 .5876 .6570 .7197 .7774 .8310 .8815 .9291 .9745 1.0178",
    (40000, "salmon"): ".4020 .4642 .5190 .5686 .6141 .6565 .6964 .7340 .7698 .8041",
    (40000, "service-stress"): ".5100 .4190 .4700 .5163 .5591 .5990 .6366 .6723 .7063 .7388",
    (40000, "freyermuth-aalami"): ".5689 .6569 .7344 .8045 .8690 .9290 .9853 1.0386 1.0893 1.1377",
}
SECTION = ("--b", 12, "--h", 20, "--d", 17, "--fc", 4000, "--fy", "60 ksi", "--units", "US")


@example(AL_SEBAI, "Tables 3 and 4, least steel", "318-11, US")
def test_tables_3_and_4(agree):
    """Each row is for f'c from 1500 to 6000 psi. The printed equations do not give the tables. They do with
    Mcr = fr·b·h²/6 in Eq. 17, the modular ratio in Cn = √(1 + n·ns·nh²/3) in Eqs. 20 and 21, and
    α = asin(√((Cn⁶ − 1)/Cn⁶))/3 in Eqs. 16 and 21. Freyermuth and Aalami's row needs fsu = fy/0.96, which the
    paper does not state.
    """
    code = Aci318.named("ACI 318-11", US)
    for (fy, model), row in TABLES.items():
        found = [compare_models(12, 20, 17, fc, fy, 9, code)[model] for fc in range(1500, 6001, 500)]
        agree(f"`{model}`, fy = {fy}", found, [float(cell) for cell in row.split()], abs=6e-5)


@pytest.mark.parametrize("model", ["asbi", "salmon", "service-stress", "freyermuth-aalami"])
def test_a_model_is_a_further_rule_and_leaves_the_codes(model):
    beam = {"kind": "beam", "section": {"b": 12, "h": 20}, "bottom": {"area": 0.65, "depth": 17}}
    member = checked(beam, {"M": 45}, units="US", min_steel_model=model, modular_ratio=9)
    assert only(member, "min-steel-model").demand == approx(float(TABLES[60000, model].split()[5]), abs=6e-5)
    assert (only(member, "min-steel-model").status, only(member, "min-steel").status) == ("pass", "fail")


def test_the_command_shows_all_five():
    areas = json.loads(run_cli("min-steel", *SECTION, "--modular-ratio", 9, "--format", "json").stdout)[
        "areas"
    ]
    assert areas == approx(
        {m: float(row.split()[5]) for (fy, m), row in TABLES.items() if fy == 60000}, abs=6e-5
    )
    assert "0.554" in run_cli("min-steel", *SECTION).stdout
    refused = run_cli("min-steel", *SECTION, "--d", 21)
    assert (refused.returncode, refused.stdout, "--d" in refused.stderr) == (2, "", True)


@example(STRUCTUREPOINT, "Simply supported beam, deflection", "318-14, US", rel=0.003)
def test_structurepoint_simply_supported_beam(agree):
    beam = {"kind": "beam", "section": {"b": 12, "h": 20}, "bottom": {"area": 3.0, "depth": 17.56}}
    beam |= {"fc": 4350, "density": 150, "span": "25 ft", "support": "simple", "self_weight": False}
    check = only(checked(beam, code="ACI 318-14", units="US", loads={"D": 0.82, "L": 1.0}), "deflection")
    agree.values(check, Icr=3759, Mcr=32.98, Ie_dead=4337, Ie=3812)
    for load, deflection in (("dead", 0.416), ("total", 1.05), ("live", 0.634)):
        agree(f"Deflection, {load} load", check.values[load], deflection)
    assert (check.demand, check.capacity) == approx((0.634, 300 / 360), rel=3e-3)


@example(MCCORMAC, "Example 4.6, one-way slab", "318-11, US", rel=0.002)
def test_mccormac_and_brown_example_4_6(agree):
    slab = {
        "kind": "slab",
        "h": 6,
        "bottom": {"area": 0.236, "depth": 5},
        "span": "10 ft",
        "support": "simple",
    }
    check = only(checked(slab, code="ACI 318-11", units="US", loads={"L": 200}), "flexure")
    agree("wu, psf", 1000 * 8 * check.demand / 10**2, 410)
    agree("Mu", check.demand, 5.125, rel=1e-6)
    agree("Ratio with the required As, 0.236", check.ratio, 1)
