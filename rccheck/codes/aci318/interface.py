"""ACI 318 as the rest of rccheck sees it. A part that few runs need is imported when it is asked for."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from rccheck.building.building import Building
from rccheck.building.effects import Combiner, Generated
from rccheck.building.entry import Entry
from rccheck.building.pour import Pour
from rccheck.building.waiver import Waiver
from rccheck.codes.aci318 import catalogue
from rccheck.codes.aci318.code import EDITIONS, Aci318
from rccheck.codes.aci318.common.faults import check_faults
from rccheck.codes.aci318.common.pours import check_pours
from rccheck.codes.aci318.editions.national import NEAREST
from rccheck.codes.aci318.loads.combinations import (
    LIGHT_DEAD,
    service_combinations,
    strength_combinations,
    with_seismic_effects,
)
from rccheck.codes.aci318.loads.uniform import load_actions
from rccheck.codes.aci318.not_checked import not_checked_in
from rccheck.codes.interface import Loading
from rccheck.codes.sizing import DesignTables, Sizing
from rccheck.engine.judge import JudgedBlock
from rccheck.engine.rule import Rule
from rccheck.engine.run import Checked, check_kinds
from rccheck.errors import Problems
from rccheck.members.keys.load_names import Combination
from rccheck.units import UnitSystem


class Aci318Code:
    """`codes.interface.DesignCode` says what each method gives."""

    editions = tuple(name for name, each in EDITIONS.items() if not each.checked_as)
    national = tuple(name for name, each in EDITIONS.items() if each.checked_as)
    nearest = NEAREST
    not_checked = staticmethod(not_checked_in)
    with_seismic_effects = staticmethod(with_seismic_effects)

    @property
    def rules(self) -> Mapping[str, Rule]:
        return catalogue.all_rules()

    def clauses(self, kind: str, edition: str) -> Mapping[Rule, str | None]:
        return catalogue.clauses_of(kind, EDITIONS[edition])

    def loading(self, edition: str) -> Loading:
        return Loading(EDITIONS[edition].snow_at_strength, EDITIONS[edition].own_earthquake_loads)

    def checks_every_joint(self, edition: str) -> bool:
        return EDITIONS[edition].seismic.joints_by_continuity

    def notes(self, edition: str) -> list[str]:
        if base := EDITIONS[edition].checked_as:
            return [
                f"{edition} is checked as {base.replace('318', '318M')}. The two were not compared in "
                "full, and its load code is not built in."
            ]
        unseen = (
            "Chapter 25 of ACI 318-25 was not seen. Its rules are those of 318-19, with hooks from other "
            "sources."
        )
        return [unseen] if EDITIONS[edition].hooks_by_size else []

    def strength_combinations(
        self, loads: Sequence[str], service_wind: bool, reduced_live: bool, strength_snow: bool
    ) -> list[Combination]:
        return strength_combinations(loads, service_wind, reduced_live, strength_snow)

    def soil_combinations(
        self, loads: Sequence[str], service_wind: bool, strength_snow: bool
    ) -> list[tuple[Combination, bool]]:
        return [
            (each, each.get("D") == LIGHT_DEAD)
            for each in service_combinations(loads, service_wind, strength_snow)
        ]

    def uniform_load_actions(
        self, entries: Sequence[Entry], combiner: Combiner, units: UnitSystem, problems: Problems
    ) -> Generated:
        return load_actions(entries, combiner, units, problems)

    def check(self, building: Building, starting: Callable[[str], None] = lambda kind: None) -> Checked:
        return check_kinds(building, catalogue.checker_of, starting)

    def check_across_members(
        self, building: Building, checked: Checked, pours: Sequence[Pour]
    ) -> tuple[list[JudgedBlock], list[Waiver]]:
        judge = catalogue.judge_of(None, building)
        check_faults(building, judge)
        waivers = check_pours(pours, building, judge)
        return judge.blocks, waivers

    def sizing(self, building: Building) -> Sizing:
        from rccheck.codes.aci318.sizing.search import Aci318Sizing

        return Aci318Sizing(building)

    def tables(self, edition: str, units: UnitSystem) -> DesignTables:
        from rccheck.codes.aci318.sizing.design_tables import Aci318Tables

        return Aci318Tables(Aci318.named(edition, units), units)
