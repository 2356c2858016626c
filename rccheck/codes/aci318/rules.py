"""The rules: their ids, what each compares, and the topic of its clause for each kind of member."""

from typing import NamedTuple

from rccheck.codes.aci318.code import EDITIONS
from rccheck.codes.aci318.editions.edition import Edition
from rccheck.codes.aci318.plate_topics import PLATE_TOPICS


class Rule(NamedTuple):
    id: str
    summary: str
    demand: str
    capacity: str
    topics: dict[str, str | None]  # by kind of member
    strength: bool = False  # whether its ratio says how much of a member is used


def _each(topic: str | None, *kinds: str) -> dict[str, str | None]:
    return dict.fromkeys(kinds or ("beam", "slab", "column"), topic)


def _own(topic: str, *kinds: str) -> dict[str, str | None]:
    return {kind: f"{kind} {topic}" for kind in kinds or ("beam", "slab", "column")}


_OF_WALLS = {
    "actions": None, "concrete-stress": None, "steel-stress": None, "materials": "least fc",
    "axial": "wall simplified", "interaction": "wall strength", "slenderness": "slenderness",
    "shear": "wall shear", "torsion": "torsion threshold", "min-steel": "wall minimum",
    "max-spacing": "wall spacing", "bar-spacing": "clear in a layer", "compression-ties": "wall ties",
    "tie-size": "tie size", "tie-spacing": "tie spacing", "tie-support": "tie support", "cover": "cover",
    "development": "development", "lap-splice": "tension lap",
}  # fmt: skip


def _for_every_kind(rule: Rule) -> Rule:
    """A joist has a beam's clauses, and a two-way slab has the counterparts of a slab's."""
    topics = dict(rule.topics)
    if "beam" in topics:
        topics.setdefault("joist", topics["beam"])
    if "slab" in topics and rule.id not in ("deflection", "development", "lap-splice"):
        own = (topics["slab"] or "").replace("slab ", "panel ")
        topics.setdefault("two_way_slab", own or None)
    if rule.id in _OF_WALLS:
        topics["wall"] = _OF_WALLS[rule.id]
    return rule._replace(topics=topics)


RULES = {
    rule.id: _for_every_kind(rule)
    for rule in (
        Rule("actions", "Every member and zone has actions, and a rule covers every force",
             "the force", "the share of it that is negligible", _each(None)),
        Rule("flexure", "Moment strength at the action's axial force",
             "Mu", "phi Mn", _own("strength", "beam", "slab"), strength=True),
        Rule("axial", "Axial strength of a beam, or of a slender wall by the simplified method",
             "Pu", "phi Pn,max, or phi Pnt in tension", _each("axial strength", "beam"), strength=True),
        Rule("interaction", "Axial force with bending about both axes",
             "the radial ratio", "1", _own("strength", "column"), strength=True),
        Rule("shear", "One-way shear strength",
             "Vu", "phi (Vc + Vs)", _own("shear"), strength=True),
        Rule("torsion", "Torsion is small enough to ignore, or the section is large enough for it",
             "Tu, or the stress with shear", "phi Tth, or the limit",
             _each("torsion threshold", "beam", "column")),
        Rule("torsion-stirrups", "Closed stirrups for shear and torsion together", "(Av + 2At)/s needed",
             "provided", _each("torsion stirrups", "beam", "column"), strength=True),
        Rule("torsion-steel", "Longitudinal steel for bending and torsion together",
             "area needed; in columns, also the radial ratio", "area provided; 1",
             _each("torsion steel", "beam", "column"), strength=True),
        Rule("torsion-bars", "Bars for torsion: one in each corner, close enough and thick enough",
             "least number, spacing, or least size", "number, its limit, or size",
             _each("torsion bars", "beam", "column")),
        Rule("punching", "Two-way shear round a column, with the moments that it transfers",
             "vu", "phi (vc + vs)", {}, strength=True),
        Rule("moment-transfer", "The share of a slab's moment that the bars over the column carry",
             "gamma_f Msc", "phi Mn within bslab", {}, strength=True),
        Rule("bearing", "Bearing of a column on its footing", "Pu", "phi Bn", {}, strength=True),
        Rule("soil-pressure", "Greatest pressure under a footing in service",
             "gross pressure", "allowable pressure", {}, strength=True),
        Rule("soil-contact", "Share of a footing's base that bears in service", "least share", "share", {}),
        Rule("overturning", "The factored resultant falls within a footing's base",
             "moment, or uplift", "the most that the vertical load can balance", {}),
        Rule("sliding", "Friction under a footing in service", "shear", "allowable friction", {}),
        Rule("band-steel", "Short bars of a rectangular footing in its central band",
             "their share of the area required", "area provided", {}),
        Rule("dowels", "Steel across the joint of a column and its footing", "least area", "area", {}),
        Rule("min-steel", "Least longitudinal steel", "least area", "area provided",
             _own("minimum", "beam", "slab") | _own("steel", "column")),
        Rule("max-steel", "Ductility of beams and slabs; most steel in columns",
             "least strain; in columns, Ast", "strain of the extreme bar; in columns, 0.08 Ag",
             _own("strain", "beam", "slab") | _own("steel", "column")),
        Rule("min-steel-model", "Least steel by the published model that min_steel_model names",
             "least area", "area provided", _each(None, "beam")),
        Rule("min-stirrups", "Least shear steel, where the shear calls for it", "least Av/s", "Av/s",
             {"beam": "least stirrups", "column": "column needs stirrups"}),
        Rule("stirrup-spacing", "Spacing of shear steel along the member",
             "spacing", "its limit", _own("stirrup spacing", "beam", "column")),
        Rule("leg-spacing", "Spacing of stirrup legs across the member",
             "spacing", "its limit", _each("leg spacing", "beam")),
        Rule("stirrup-anchorage", "Stirrups above 16 mm (#5) can be anchored by their hooks",
             "length required, or diameter", "length from mid-height to the hook's end, or its limit",
             _each("stirrup anchorage", "beam", "column")),
        Rule("max-spacing", "Spacing of tension bars, for crack control",
             "spacing", "its limit", {"beam": "crack control", "slab": "slab spacing"}),
        Rule("bar-spacing", "Clear distance between bars, and between layers", "least distance",
             "clear distance", _each("clear in a layer", "beam", "slab") | {"column": "clear in a column"}),
        Rule("bundles", "Bundles in a beam lie inside stirrups, and their bars are not too large",
             "diameter of one bar", "its limit", _each("bundles", "beam")),
        Rule("skin-steel", "Bars on the side faces of a tall beam",
             "spacing", "its limit", _each("skin", "beam")),
        Rule("compression-ties", "Ties round the compression bars that a beam needs, or a wall has",
             "spacing, least size, or bars to hold", "its limit, size, or legs",
             _each("compression ties", "beam")),
        Rule("distribution-steel", "Shrinkage and temperature steel across a slab's span",
             "least area, or spacing", "area, or its limit", _each("shrinkage steel", "slab", "joist")),
        Rule("bar-count", "Number of bars in a column",
             "least number", "number", _each("bar count", "column")),
        Rule("curtains", "Layers of bars in a thick wall",
             "least number", "number", _each("wall curtains", "wall")),
        Rule("tie-size", "Diameter of ties and spirals",
             "least diameter", "diameter", _each("tie size", "beam", "column")),
        Rule("tie-spacing", "Spacing of ties",
             "spacing", "its limit", _each("tie spacing", "beam", "column")),
        Rule("tie-clearance", "Room for the aggregate between ties",
             "least distance", "clear distance", _each("tie clearance", "column")),
        Rule("tie-support", "Corner bars, and enough of the others, are held by a tie",
             "bars to hold on a face", "legs that reach it", _each("tie support", "beam", "column")),
        Rule("spiral-ratio", "Volume of a spiral", "least ratio", "ratio", _each("spiral ratio", "column")),
        Rule("spiral-pitch", "Clear pitch of a spiral, least and greatest",
             "least pitch, or pitch", "pitch, or its limit", _each("spiral pitch", "column")),
        Rule("cover", "Concrete cover, from the bars as placed", "required", "provided", _each("cover")),
        Rule("development", "Length of straight and hooked bars, where anchorage states what they have",
             "length required, or least Ktr", "length available, or Ktr", _each("development")),
        Rule("lap-splice", "Length of a lap that anchorage states",
             "length required, or least Ktr", "length of the lap, or Ktr", _each("tension lap")),
        Rule("min-depth", "Depth at which deflection needs no calculation; least depth of a footing",
             "least depth", "depth", _own("depth", "beam", "slab")),
        Rule("deflection", "Deflection under uniform loads, immediate or long-term",
             "deflection", "its limit", _each("deflection", "beam", "slab")),
        Rule("concrete-stress", "Compression of the concrete under service actions",
             "stress", "allowable stress", _each(None), strength=True),
        Rule("steel-stress", "Stress of the bars under service actions",
             "stress", "allowable stress", _each(None), strength=True),
        Rule("span-loads", "The conditions of the moment and shear coefficients; outside them, unverified",
             "live load, or the longer span", "3D, or 1.2 times the shorter",
             _each("coefficients", "beam", "slab")),
        Rule("joist-geometry", "The ribs and topping of a joist; other ribs are checked as beams",
             "a size, or the least", "its limit, or the size", _each("joist geometry", "joist")),
        Rule("deep-beam", "The beam is long enough for these rules; a deep beam is unverified",
             "4h, or 2h for a cantilever", "clear span", _each("deep beam", "beam")),
        Rule("slenderness", "A column is short, or is stable and its moments grow by at most 1.4",
             "k lu/r, Pu, or the growth", "its limit, 0.75 Pc, or 1.4",
             _each("slenderness", "beam", "column")),
        Rule("concrete-acceptance", "The strength tests of the member's pour",
             "least strength", "the lowest test, or the lowest mean of three", _each("acceptance")),
        Rule("baseline", "Under --baseline, a failing member is no worse, and is still fully checked",
             "", "", _each(None)),
        Rule("materials", "Least concrete strength, and greatest yield strength",
             "least f'c, or fy", "f'c, or its limit", _each("least fc")),
    )
}  # fmt: skip
for _kind, _topics in PLATE_TOPICS.items():
    for _id, _topic in _topics.items():
        RULES[_id].topics[_kind] = _topic


def clause_of(topic: str, edition: Edition) -> str | None:
    clause: str | None = getattr(edition.clauses, topic.replace(" ", "_").replace("-", "_").lower())
    return clause


def clauses_by_kind(rule: Rule) -> list[tuple[str, tuple[str, ...]]]:
    """The kinds of member that share a clause, with that clause in each edition."""
    kinds: dict[tuple[str, ...], list[str]] = {}
    for kind, topic in rule.topics.items():
        clauses = tuple((topic and clause_of(topic, edition)) or "-" for edition in EDITIONS.values())
        kinds.setdefault(clauses, []).append(kind)
    return [(", ".join(names), clauses) for clauses, names in kinds.items()]
