"""Youkhanna's beam with other steel and other concrete."""

from tests.design.helpers import designed, substituted
from tests.published.comparison import example
from tests.published.sources import YOUKHANNA
from tests.support import project

BEAM = {"kind": "beam", "fy": 414, "section": "300x500", "stirrups": "d10@200", "actions": [{"M": 100}]}
BEAM["bottom"] = {"area": 641, "depth": 440}


@example(YOUKHANNA, "Table 1, other steel", "318-11, SI")
def test_table_1(agree, tmp_path):
    """Eq. 12 keeps As·fy, and so Mn. rccheck also rechecks φ, least steel, spacing and fit."""
    for fy, As in ((276, 961), (345, 769), (490, 541)):
        (member,) = substituted(tmp_path, project(BEAM, code="ACI 318-11"), fy=fy)["members"]
        bottom = member["equivalent"][0]
        agree(f"As by Eq. 12, fy = {fy}", bottom["equivalent"], As, abs=1)
        assert As <= bottom["chosen"] < 1.1 * As
        assert member["after"]["status"] == "pass"
        required = designed(tmp_path, project({**BEAM, "fy": fy}, code="ACI 318-11"))["members"][0][
            "required"
        ]
        agree(f"As by design, fy = {fy}", required["bottom"], As, abs=1)


@example(YOUKHANNA, "Tables 2 and 3, other concrete", "318-11, SI")
def test_tables_2_and_3(agree, tmp_path):
    """Eq. 14 prints an 8th root, but Table 3 is the 16th: 0.68^(1/16) = 0.9762, and the 8th root is 0.9529.
    It is a fit at ρ = 0.00485 and unsafe for heavier steel, so verdicts come from the exact φMn.
    """
    beam = project({**BEAM, "bottom": {"area": 0.00485 * 300 * 440, "depth": 440}}, code="ACI 318-11")
    for fc, *printed in ((17, 97.66, 97.62), (21, 99.05, 98.92), (30, 100.82, 101.15), (35, 101.42, 102.13)):
        (member,) = substituted(tmp_path, beam, fc=fc)["members"]
        found = member["estimate"]["exact"], member["estimate"]["fitted"]
        agree(f"φMn, exact and by Eq. 14, f'c = {fc}", found, printed, abs=0.02)
        assert member["after"]["status"] == ("pass" if fc > 25 else "fail")
