"""The figures of a beam or a slab: its sections, and its demand against its capacity along the span."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rccheck.codes.aci318.rules import FLEXURE, SHEAR
from rccheck.codes.aci318.span.diagrams import diagrams, grid_of
from rccheck.codes.aci318.span.faces import FACES
from rccheck.codes.aci318.span.group import Spans
from rccheck.formula.inputs import Index
from rccheck.mechanics.outline import Outline
from rccheck.mechanics.roots import Floats
from rccheck.members.span.details import Layer, Region, SpanDetails
from rccheck.members.span.hoops import side_bars
from rccheck.results.figures import Chart, Figure, Path, SectionFigure, Series
from rccheck.units import Dim


def span_figures(spans: Spans, member: int) -> list[Figure]:
    """The sections of a beam or a slab, and its moment and shear along the span."""
    number = int(spans.details_of[member])
    details, outline = spans.all_details[number], spans.outlines[number]
    beta1 = spans.section_materials[number].beta1
    flexure = spans.judge.numbers_of(member, FLEXURE)
    figures: list[Figure] = []
    for region in details.regions:
        found = [(flexure[place], top) for top, place in enumerate(_places(region)) if place in flexure]
        numbers, top = max(
            found, key=lambda pair: np.nan_to_num(pair[0]["ratio"]), default=({"c": math.nan}, 0)
        )
        compressed = outline.within(0.0, -1.0 if top else 1.0, beta1 * numbers["c"])
        notes = [*_steel_notes(spans, region)]
        if compressed:
            notes.append(
                f"Shaded: the stress block, {'hogging' if top else 'sagging'}, c = {numbers['c']:.4g}"
            )
        faces = ((False, region.bottom), (True, region.top))
        bars = [
            bar for up, face in faces for layer in face.layers for bar in _bars(details, outline, layer, up)
        ]
        bars += side_bars(details, region)
        diameter = region.stirrups.bar.diameter if region.stirrups else 0.0
        hoops = _hoops(details, region)
        if details.panel is not None:
            hoops, diameter = _crossing_bars(details, region)
            notes.append("Lines: the bars that run the other way")
        title = f"Section, {region.name}" if region.name else "Section"
        unit = spans.units.label(Dim.LENGTH)
        figures.append(
            SectionFigure(
                title=title,
                unit=unit,
                concrete=outline.paths(),
                compressed=compressed,
                hoops=hoops,
                hoop_diameter=diameter,
                bars=bars,
                notes=notes,
            )
        )
    rows = slice(*np.searchsorted(spans.member, [member, member + 1]))
    placed = np.arange(rows.start, rows.stop)[~np.isnan(spans.at[rows])]
    if len(np.unique(spans.at[placed])) > 1:
        figures += list(_along_the_span(spans, member, details, placed))
    return figures


def _places(region: Region) -> list[str]:
    return [f"{region.name}, {face}" if region.name else face for face in FACES]


def _steel_notes(spans: Spans, region: Region) -> Iterator[str]:
    area = spans.units.label(Dim.AREA, per_strip=spans.is_strip)
    yield f"Top {region.top.area:.4g}, bottom {region.bottom.area:.4g} {area}"
    if region.stirrups:
        bar, spacing, legs, *_ = region.stirrups
        yield f"Stirrups: {legs} legs of {bar.diameter:.3g} at {spacing:.4g}"
    if not spans.is_strip and region.distribution:
        area = spans.units.label(Dim.AREA, per_strip=True)
        yield f"Topping: {region.distribution.area:.4g} {area}, at {region.distribution.spacing:.4g}"


def _crossing_bars(details: SpanDetails, region: Region) -> tuple[list[Path], float]:
    """Of a two-way slab: the other direction's bars, seen from the side, and their greatest diameter."""
    other = next(each for each in details.regions if each is not region)
    width, height = details.outline.width, details.outline.height
    heights = [level.inset for level in other.bottom.levels] + [
        height - level.inset for level in other.top.levels
    ]
    sizes = np.nan_to_num([level.diameter for level in other.bottom.levels + other.top.levels])
    return [[(0.01 * width, y), (0.99 * width, y)] for y in heights], float(sizes.max(initial=0))


def _bars(
    details: SpanDetails, outline: Outline, layer: Layer, top: bool
) -> Iterator[tuple[float, float, float]]:
    """The larger bars stand outermost. Steel given by area is drawn as a row of five equal bars."""
    _, low, _, high = outline.bounds
    sized = not math.isnan(layer.diameter)
    bars = [
        (
            high - level.inset if top else low + level.inset,
            level.diameter if sized else math.sqrt(level.area / 1.25 / math.pi),
        )
        for level in sorted(layer.levels, key=lambda level: -level.diameter)
        for _ in range(max(1, math.floor(level.number + 1e-9)) if sized else 5)
    ]
    bars = bars[::2] + bars[1::2][::-1]
    runs = details.outline.clear_chords(bars[0][0], layer.cover + layer.diameter / 2) if sized else []
    if len(runs) < 2:
        left, right = (runs or details.outline.chords(bars[0][0]))[0]
        pitch = layer.pitch if sized else (right - left) / 6
        runs = [
            (
                (left + right) / 2 - pitch * (len(bars) - 1) / 2,
                (left + right) / 2 + pitch * (len(bars) - 1) / 2,
            )
        ]
    for index, (y, diameter) in enumerate(bars):
        run, place, count = (
            runs[index % len(runs)],
            index // len(runs),
            len(bars[index % len(runs) :: len(runs)]),
        )
        yield run[0] + (run[1] - run[0]) * (place / (count - 1) if count > 1 else 0.5), y, diameter


def _hoops(details: SpanDetails, region: Region) -> list[Path]:
    if region.stirrups is None:
        return []
    ring = details.outline.inset(details.cover + region.stirrups.bar.diameter / 2)
    if len(details.outline.rings) > 1 or len(ring) > 5:
        return [ring]
    (left, bottom), (right, top) = np.min(ring, axis=0), np.max(ring, axis=0)
    inner = np.linspace(left, right, region.stirrups.legs)[1:-1].tolist()
    return [ring, *([(x, float(bottom)), (x, float(top))] for x in inner)]


def _along_the_span(spans: Spans, member: int, details: SpanDetails, rows: Index) -> Iterator[Chart]:
    """The points are the actions. Those that rccheck found between stations do not shape the lines."""
    actions, metres = spans.building.actions, spans.units.strip
    own = spans.action[rows]
    at, case, forces = spans.at[rows], actions.case[own], {name: actions.forces[name][own] for name in "MV"}
    given = (actions.tag("edge")[own] == 0) & (actions.tag("found_peak")[own] == 0)
    simple = details.span if details.support == "simple" else math.nan
    grid = grid_of(at, simple)
    found = [
        each
        for chosen in (given & (case == number) for number in np.unique(case[given]))
        for each in diagrams(at[chosen], forces["M"][chosen], forces["V"][chosen], grid, simple)
    ]
    name = "As a uniform load" if any(each.assumed for each in found) else "Envelope"
    for force, values in forces.items():
        known, scale = ~np.isnan(values), spans.units.scale(Dim.MOMENT if force == "M" else Dim.FORCE)
        if not known.any() or not found:
            continue
        values, lines = (
            values if force == "M" else np.abs(values),
            np.array([getattr(each, force) for each in found]),
        )
        bounds = (np.fmax, np.fmin) if force == "M" else (np.fmax,)
        curves = [_points(grid / metres, bound.reduce(lines) / scale) for bound in bounds]
        stations = np.unique(at[known])
        extremes = ([bound.reduce(values[known & (at == each)]) for each in stations] for bound in bounds)
        points = [_points(stations / metres, np.divide(each, scale)) for each in extremes]
        demand = [Series(name, "diagram", list(dict.fromkeys(curves))), Series("Actions", "loads", points)]
        yield _with_capacity(spans, member, details, demand, force=force, last=float(at.max()))


def _points(xs: Floats, ys: Floats) -> tuple[tuple[float, float], ...]:
    return tuple((x, y) for x, y in zip(xs.tolist(), ys.tolist(), strict=True) if not math.isnan(y))


def _with_capacity(
    spans: Spans, member: int, details: SpanDetails, demand: list[Series], *, force: str, last: float
) -> Chart:
    dim, rule, word = (Dim.MOMENT, FLEXURE, "Moment") if force == "M" else (Dim.FORCE, SHEAR, "Shear")
    metres, end = spans.units.strip, last if math.isnan(details.span) else details.span
    checked, capacity = spans.judge.numbers_of(member, rule), []
    for start, stop, region in details.stretches:
        strengths = {
            sign: checked[p]["capacity"]
            for sign, p in zip((1, -1), _places(details.regions[region]), strict=True)
            if p in checked
        }
        levels = (
            [sign * each for sign, each in strengths.items()]
            if force == "M"
            else sorted(strengths.values())[:1]
        )
        capacity += [
            [(start / metres, y), (min(stop, end) / metres, y)]
            for y in levels
            if math.isfinite(y) and start < end
        ]
    unit = spans.units.label(dim, spans.is_strip)
    y_label = f"{'M, sagging positive' if force == 'M' else '|V|'} ({unit})"
    series = [Series("Capacity", "capacity", capacity), *demand[::-1]]
    return Chart(
        f"{word} along the span", f"Distance from the start ({spans.units.strip_label})", y_label, series
    )
