"""What the rest of rccheck may ask of a design code. A code is found by the project's `code`."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, Protocol

from rccheck.building.building import Building
from rccheck.building.effects import Combiner, Generated
from rccheck.building.entry import Entry
from rccheck.building.pour import Pour
from rccheck.building.waiver import Waiver
from rccheck.codes.sizing import DesignTables, Sizing
from rccheck.engine.judge import JudgedBlock
from rccheck.engine.rule import Rule
from rccheck.engine.run import Checked
from rccheck.errors import Problems
from rccheck.members.keys.load_names import Combination
from rccheck.units import UnitSystem


class Loading(NamedTuple):
    """What an edition assumes of the loads."""

    snow_at_strength: bool
    own_earthquake_loads: bool


class DesignCode(Protocol):
    @property
    def national(self) -> Sequence[str]:
        """The national codes that are checked as one of the editions."""

    @property
    def nearest(self) -> Mapping[str, str]:
        """By the start of its name, the edition that is nearest to a code that is not supported."""

    def loading(self, edition: str) -> Loading:
        """Of an edition or a national code."""

    def checks_every_joint(self, edition: str) -> bool:
        """Whether it has rules for the joints of frames that are not seismic."""

    def notes(self, edition: str) -> list[str]:
        """What every report says of it."""

    @property
    def editions(self) -> Sequence[str]:
        """Their names, the newest first."""

    @property
    def rules(self) -> Mapping[str, Rule]:
        """By id, in the order of a member's checks."""

    def not_checked(self, building: Building) -> Sequence[str]:
        """The list that every report carries."""

    def clauses(self, kind: str, edition: str) -> Mapping[Rule, str | None]:
        """The rules that apply to a kind of member, each with its clause."""

    def strength_combinations(
        self, loads: Sequence[str], service_wind: bool, reduced_live: bool, strength_snow: bool
    ) -> list[Combination]:
        """For a member that has these loads."""

    def soil_combinations(
        self, loads: Sequence[str], service_wind: bool, strength_snow: bool
    ) -> list[tuple[Combination, bool]]:
        """For the pressure under a footing. Each says whether it reduces the dead load."""

    def with_seismic_effects(
        self, plain: Combination, loads: Sequence[str], *, SDS: float, rho: float, orthogonal: bool
    ) -> list[Combination]:
        """One of the combinations above, with the vertical earthquake and the other direction."""

    def uniform_load_actions(
        self, entries: Sequence[Entry], combiner: Combiner, units: UnitSystem, problems: Problems
    ) -> Generated:
        """The actions of the members that have uniform loads."""

    def check(self, building: Building, starting: Callable[[str], None] = ...) -> Checked:
        """The first phase: each member on its own."""

    def check_across_members(
        self, building: Building, checked: Checked, pours: Sequence[Pour]
    ) -> tuple[list[JudgedBlock], list[Waiver]]:
        """The second phase, with the waivers that its results imply."""

    def sizing(self, building: Building) -> Sizing:
        """What the search for bars needs from the code."""

    def tables(self, edition: str, units: UnitSystem) -> DesignTables:
        """The design tables."""
