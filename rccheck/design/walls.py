"""Chooses the first bars of a family of walls: the horizontal bars, and then the vertical and end bars."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from rccheck.design.context import SearchContext
from rccheck.design.families import Family, Proposal
from rccheck.design.search.trials import Findings, Search, Trial
from rccheck.engine.rule import Fix
from rccheck.errors import InputError
from rccheck.mechanics.steps import steps_between
from rccheck.members.builders.builder import BuildError
from rccheck.members.kinds import build_details
from rccheck.project.project import parsed_keys

Keys = dict[str, Any]
_HEAVIER = 1.12  # each choice has at least this much more reinforcement than the one before
_END_ROWS = (2, 3, 4, 6)


def design_walls(context: SearchContext, family: Family) -> Search[Proposal]:
    return _Walls(context, family).search()


class _Walls:
    def __init__(self, context: SearchContext, family: Family) -> None:
        self.context, self.family, self.stock = context, family, context.stock(family)
        self.first = family.levels[-1]  # only these keys are chosen
        self.entries = [context.project.entries[member] for member in family.members]

    def search(self) -> Search[Proposal]:
        """If no bars pass every wall, those that leave the fewest failures are chosen."""
        best: tuple[Keys, int] | None = None
        curtains = dict.fromkeys([self.first["curtains"], "2", "1"]) if "curtains" in self.first else [None]
        for count in curtains:
            keys, failures = dict(self.first) | ({"curtains": count} if count else {}), -1
            for choices in (self._meshes("horizontal"), self._verticals(), self._meshes("horizontal")):
                if choices and (found := (yield from self._best(keys, choices))):
                    keys, failures = found
            if failures >= 0 and (best is None or failures < best[1]):
                best = keys, failures
            if best and not best[1]:
                break
        return Proposal(best[0]) if best else Proposal(None, "bar-spacing")

    def _best(self, keys: Keys, choices: Sequence[Keys]) -> Search[tuple[Keys, int] | None]:
        """The first choice with the fewest failures."""
        buildable = [(keys | each, trials) for each in choices if (trials := self._trials(keys | each))]
        answers = (
            iter((yield [trial for _, trials in buildable for trial in trials])) if buildable else iter(())
        )
        scored = [(each, sum(_failures(next(answers)) for _ in trials)) for each, trials in buildable]
        return min(scored, key=lambda pair: pair[1], default=None)

    def _trials(self, keys: Keys) -> list[Trial]:
        units = self.context.project.building.units
        try:
            parsed = parsed_keys(self.family.kind, keys, units, self.entries[0].source)
            built = {
                details: build_details(self.family.kind, {**entry.keys, **parsed}, units)
                for details, entry in {entry.details: entry for entry in self.entries}.items()
            }
        except (BuildError, InputError):
            return []
        pairs = zip(self.family.members, self.entries, strict=True)
        return [Trial(member, built[entry.details], self.context.rows_of(member)) for member, entry in pairs]

    def _meshes(self, key: str) -> list[Keys]:
        if key not in self.first:
            return []
        spacings = steps_between(
            self.context.length(100, 4), self.context.length(450, 18), 2 * self.stock.spacing_step
        )
        weighed = sorted(
            (size.bar.area / spacing, f"{size.text}@{spacing:g}")
            for size in self.stock.slab_bars
            for spacing in spacings
        )
        return [{key: text} for text in _thinned(weighed)]

    def _verticals(self) -> list[Keys]:
        meshes = self._meshes("vertical")
        if not meshes or self.entries[0].keys.get("ends"):
            return meshes
        return [*meshes, *(mesh | ends for ends in self._ends() for mesh in meshes[len(meshes) // 3 :: 4])]

    def _ends(self) -> Iterator[Keys]:
        """Tied bars at each end, for a wall that its distributed bars cannot carry."""
        if self.stock.stirrups:
            spacing = self.context.length(150, 6)
            weighed = sorted(
                (rows * size.bar.area, f"{rows} {size.text}")
                for size in self.stock.bars
                for rows in _END_ROWS
            )
            for rows, size in map(str.split, list(_thinned(weighed))[::3]):
                ties = {"size": self.stock.stirrups[-1].text, "spacing": f"{spacing:g}", "legs": rows}
                yield {"ends": {"bars": f"{2 * int(rows)}{size}", "spacing": f"{spacing:g}", "ties": ties}}


def _thinned(weighed: Sequence[tuple[float, str]]) -> Iterator[str]:
    last = 0.0
    for weight, text in weighed:
        if weight >= _HEAVIER * last:
            last = weight
            yield text


def _failures(findings: Findings) -> int:
    return sum(Fix.NOT_BARS not in finding.fix for finding in findings)
