"""Reads ETABS model text, `.e2k` or `.$et`."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator

from rccheck.building.geometry.parts import Point, Slab, is_level
from rccheck.building.placement import ObjectName
from rccheck.errors import Source, quoted, refusal
from rccheck.exports.model.model import (
    ColumnBars,
    Frame,
    Material,
    Model,
    Panel,
    Section,
    WallPart,
    WallSection,
    load_of,
)
from rccheck.exports.model.model_units import LIGHTEST_NORMAL_WEIGHT, is_us
from rccheck.exports.model.records import AREA, LENGTH, STRESS, WEIGHT, Record, read_records


def read_etabs_text(data: bytes, file: str, names: Collection[str]) -> Model:
    """`names` are words that the text may contain, which tell its code page."""
    records, length_unit = read_records(data, file, names)
    return _Reader(records, file).read(is_us(length_unit))


class _Reader:
    def __init__(self, records: dict[str, list[Record]], file: str) -> None:
        self.records, self.file, self.model = records, file, Model(is_text=True)
        self.levels: list[float] = []  # from the base up
        self.level_of: dict[str, int] = {}
        self.points = {each.name: each for each in records["POINT"]}

    def merged(self, keyword: str) -> Iterator[Record]:
        """Records of one name add up."""
        found: dict[tuple[str, ...], Record] = {}
        for record in self.records[keyword]:
            if (first := found.setdefault(record.names, record)) is not record:
                first.keys.update(record.keys)
        return iter(found.values())

    def read(self, in_us_units: bool) -> Model:
        self.model.in_us_units = in_us_units
        self._storeys()
        self._materials()
        self._sections()
        self._frames()
        self._areas()
        self._cases()
        return self.model

    def _storeys(self) -> None:
        for record in reversed(list(self.merged("STORY"))):
            height = record.number("HEIGHT", LENGTH) if self.levels else 0.0
            if height is None or (self.levels and height <= 0):
                raise refusal(record.source, "this storey has no height; export the model again")
            self.level_of[record.name] = len(self.levels)
            self.levels.append(
                self.levels[-1] + height if self.levels else record.number("ELEV", LENGTH) or 0.0
            )
            self.model.storeys[record.name] = self.levels[-1], height
        if not self.levels:
            raise refusal(Source(self.file, 1), "this model has no storeys; export it again")

    def _materials(self) -> None:
        for record in self.merged("MATERIAL"):
            kind, weight = record.text("TYPE"), record.number("WEIGHTPERVOLUME", WEIGHT)
            flagged = (record.text("LIGHTWEIGHT") or record.text("LTWTCONC") or "").lower() == "yes"
            # A weight near zero only keeps the member's weight out of the analysis.
            light = (
                weight < LIGHTEST_NORMAL_WEIGHT if weight and weight > LIGHTEST_NORMAL_WEIGHT / 2 else None
            )
            self.model.materials[record.name] = Material(
                concrete=kind.lower() == "concrete" if kind else None,
                fc=record.number("FC", STRESS),
                fy=record.number("FY", STRESS),
                lightweight=flagged or light,
            )

    def _sections(self) -> None:
        sections = self.model.sections
        for record in self.merged("FRAMESECTION"):
            h, b, hf, bw = (record.number_if_any(key, LENGTH) for key in ("D", "B", "TF", "TW"))
            material = record.text("MATERIAL")
            shape = record.text("SHAPE")
            if shape == "Auto Select" and record.text("AUTOSELECTDESIGNTYPE") == "Steel":
                shape = "Steel Auto Select"
            sections[record.name] = Section(material=material, shape=shape, h=h, b=b, hf=hf, bw=bw)
        for record in self.records["NONPRISMATICSECTION"]:
            if record.name in sections and (first := sections.get(record.text("STARTSEC") or "")):
                sections[record.name].material = first.material
        for record in self.merged("CONCRETESECTION"):
            if section := sections.get(record.name):
                section.bar_material = record.text("LONGBARMATERIAL")
                section.tie_material = record.text("CONFINEBARMATERIAL")
                section.bars = _column_bars(record)
        for record in self.merged("SHELLPROP"):
            if record.text("PROPTYPE") == "Wall":
                thickness = record.number_if_any("WALLTHICKNESS", LENGTH)
                self.model.wall_sections[record.name] = WallSection(thickness, record.text("MATERIAL"))

    def _point(self, name: str, assigned: Record, storeys_below: str) -> Point:
        point, level = self.points.get(name), self.level_of.get(assigned.names[1])
        if point is None or len(point.words) < 2:
            raise refusal(assigned.source, f"the model has no point {quoted(name)}; export it again")
        if (
            level is None
            or not storeys_below.isdecimal()
            or len(storeys_below) > 4
            or level < int(storeys_below)
        ):
            raise refusal(assigned.source, "this object is not within the model's storeys; export it again")
        x, y, drop = (point.scaled(text, "POINT", LENGTH) for text in (*point.words, "0")[:3])
        return x, y, self.levels[level - int(storeys_below)] - drop

    def _frames(self) -> None:
        lines = {each.name: each.words for each in self.records["LINE"]}
        for record in self.merged("LINEASSIGN"):
            if len(words := lines.get(record.name, [])) < 4:
                raise refusal(record.source, f"the model has no line {quoted(record.name)}; export it again")
            if (record.text("SECTION") or "None").lower() == "none":
                continue  # a line that only carries loads
            released, storey = set((record.text("RELEASE") or "").upper().split()), record.names[1]
            self.model.frames[ObjectName("frame", storey, record.name)] = Frame(
                source=record.source,
                kind=words[0].lower(),
                section=record.text("SECTION"),
                material=record.text("MATERIAL") or record.text("MATERIALOVERWRITE"),
                start=self._point(words[1], record, words[3]),
                end=self._point(words[2], record, "0"),
                angle=record.number("ANG") or 0.0,
                released=(bool(released & {"M3I", "PINNED"}), bool(released & {"M3J", "PINNED"})),
            )
            below = list(self.level_of)[self.level_of[storey] - int(words[3])]
            self.model.frames[ObjectName("frame", storey, record.name)].foot = below, words[1]
            if pier := record.text("PIER"):
                part = WallPart(record.source, irregular="it includes a column")
                self.model.wall_parts[ObjectName("pier", storey, pier)] = part

    def _areas(self) -> None:
        areas = {each.name: each.words for each in self.records["AREA"]}
        for record in self.merged("AREAASSIGN"):
            kind, count, *rest = [*areas.get(record.name, []), "", ""]
            size = int(count) if count.isdecimal() and len(count) < 6 else 0
            if size < 3 or len(rest) < 2 * size + 2:
                raise refusal(record.source, f"the model has no area {quoted(record.name)}; export it again")
            corners = [self._point(rest[i], record, rest[size + i]) for i in range(size)]
            opening, section = record.text("OPENING") == "Yes", record.text("SECTION")
            if kind == "PANEL" and not opening and section in self.model.wall_sections:
                pier, spandrel = record.text("PIER"), record.text("SPANDREL")
                self.model.panels.append(
                    Panel(
                        source=record.source,
                        storey=record.names[1],
                        corners=corners,
                        section=section,
                        pier=pier,
                        spandrel=spandrel,
                    )
                )
            elif kind != "PANEL" and is_level(corners) and (opening or (section or "None").lower() != "none"):
                self.model.slabs.append(Slab(corners[0][2], [each[:2] for each in corners], opening))
        areas_of_bars = {each.name: each.number("AREA", AREA) for each in self.records["REBARDEFINITION"]}
        for record in self.merged("PIERDATA"):
            bar, corner = (areas_of_bars.get(record.text(key) or "") for key in ("EDGEBAR", "ENDCORNERBAR"))
            meant = (record.text("PIERTYPE"), record.text("DESIGNCHECK")) == ("UNIFORM", "CHECK")
            if meant and bar and corner and (spacing := record.number("EDGESPACING", LENGTH)):
                self.model.pier_bars[ObjectName("pier", record.names[1], record.name)] = bar, spacing, corner

    def _cases(self) -> None:
        types = {each.name: load_of(each.text("TYPE")) for each in self.merged("LOADPATTERN")}
        terms = defaultdict(list)
        for record in self.records["LOADCASE"]:
            if pattern := record.text("LOADPAT"):
                terms[record.name].append((types.get(pattern), record.number("SF")))
        for record in self.merged("LOADCASE"):
            if record.text("TYPE") == "Response Spectrum":
                self.model.loads[record.name] = "E"
            elif record.text("TYPE") == "Linear Static" and len(terms[record.name]) == 1:
                load, factor = terms[record.name][0]
                if load and factor == 1:
                    self.model.loads[record.name] = load
        for record in self.records["COMBO"]:
            family = {"Concrete": "frame", "Wall": "wall"}.get(record.text("DESIGN") or "")
            if family and record.text("COMBOTYPE") == "Strength":
                self.model.strength_cases.setdefault(family, []).append(record.name)
        shaken = {name for name, load in self.model.loads.items() if load == "E"}
        shaken |= {name for name, parts in terms.items() if any(load == "E" for load, _ in parts)}
        parts = [
            (each.name, each.text("LOADCASE") or each.text("LOADCOMBO")) for each in self.records["COMBO"]
        ]
        while more := {name for name, part in parts if part in shaken} - shaken:
            shaken |= more
        self.model.earthquake_cases = shaken


def _column_bars(record: Record) -> ColumnBars | None:
    """With DESIGN in place of CHECK, the bars are only a pattern for the program's own design."""
    pattern = re.fullmatch(r"R-(\d{1,3})-(\d{1,3})|C-(\d{1,3})", record.text("PATTERN") or "")
    if record.text("DESIGNCHECK") != "CHECK" or pattern is None:
        return None
    bar, tie = record.number("LONGBARAREA", AREA), record.number("CONFINEBARAREA", AREA)
    spacing, cover = record.number("CONFINEBARSPACING", LENGTH), record.number("COVER", LENGTH)
    if not (bar and tie and spacing and cover):
        return None
    return ColumnBars(
        counts=(int(pattern[3]),) if pattern[3] else (int(pattern[2]), int(pattern[1])),
        bar=bar,
        corner=record.number("CORNERBARAREA", AREA) or bar,
        tie=tie,
        spacing=spacing,
        legs=(int(record.number("NUMCONFINEBARS3") or 2), int(record.number("NUMCONFINEBARS2") or 2)),
        spiral=(record.text("TRANSREINF") or "").startswith("SPIRAL"),
        cover=cover,
    )
