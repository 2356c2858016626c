"""A model whose forces or facts are incomplete must not pass."""

import pytest

from tests.model.helpers import Model, found, portal
from tests.support import run_cli

MARKED = [f'COMBO "{name}" DESIGN "Concrete" COMBOTYPE "Strength"' for name in ("U1", "U2")]


def test_a_member_that_lacks_a_marked_combination_is_unverified(tmp_path):
    model = portal().force("B1", 3, "U2", M3=20).force("C1", 0, "U2", P=-60)
    model.more = MARKED
    members = model.check(tmp_path)
    assert [members[f"L1-{name}"]["status"] for name in ("C1", "C2")] == ["pass", "unverified"]


def test_a_piece_needs_forces_of_a_combination_in_use(tmp_path):
    model = Model().columns((0, 0), (6, 0)).beam("B1", (0, 0), (2, 0)).beam("B2", (2, 0), (6, 0))
    model.force("B1", 0.3, M3=-20).force("B2", 1, "SERVICE", M3=20).more = MARKED[:1]
    assert "its piece 'B2'" in found(model.check(tmp_path)["L1-B1"], "actions")[0][1]


def test_the_stations_of_a_shorter_span_do_not_pass(tmp_path):
    model = Model().columns((0, 0), (9, 0)).beam("B1", (0, 0), (9, 0))
    for at in (0.3, 2.5, 4.7):
        model.force("B1", at, M3=10)
    assert "only a part" in found(model.check(tmp_path)["L1-B1"], "actions")[0][1]


@pytest.mark.parametrize(("released", "divisor"), [("PINNED", 16), ("", 18.5)])
def test_a_pinned_beam_is_simply_supported(tmp_path, released, divisor):
    model = Model().columns((0, 0), (6, 0), (12, 0)).beam("B1", (0, 0), (6, 0), released=released)
    beam = model.beam("B2", (6, 0), (12, 0)).force("B1", 3, M3=10).check(tmp_path)["L1-B1"]
    depth = next(check for check in beam["checks"] if check["rule"] == "min-depth")
    assert depth["demand"] == pytest.approx(6000 / divisor)


def test_a_short_pier_notices_another_thickness(tmp_path):
    model = Model().panel("W1", (0, 0), (0.8, 0), thickness=300).panel("W2", (3, 0), (6, 0), thickness=300)
    members = model.force("W1", "Top", P=-90).check(
        tmp_path, assign=[{"labels": "W*", "set": {"thickness": 200}}]
    )
    assert found(members["L1-W1"], "model")[0][0] == "unverified"


def test_a_first_design_keeps_typed_stirrups(tmp_path):
    defaults = {"fy": 420, "cover": 40, "column": {"bracing": "braced"}}
    path = portal().write(tmp_path, defaults=defaults, types={"G": {"stirrups": "d10@100"}})
    assert run_cli("design", path, "--write", tmp_path / "new.yaml").returncode == 0
    assert "d10@100" in (tmp_path / "new.yaml").read_text()
