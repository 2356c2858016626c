"""The rules that several kinds of member share, in the order of a member's checks.

Each kind's `clauses.py` lists those that apply to it. A rule of one kind has a file of its own there.
"""

from rccheck.engine.rule import Fix, Rule

MODEL = Rule(
    id="model",
    summary="The member is in the model, with the section that was analysed",
    demand="",
    capacity="",
    fix=Fix.NOT_BARS,
)
REINFORCEMENT = Rule(
    id="reinforcement",
    summary="A member of the model has bars, and they fit in its section",
    demand="",
    capacity="",
)
ACTIONS = Rule(
    id="actions",
    summary="Every member and zone has actions, and a rule covers every force",
    demand="the force",
    capacity="the share of it that is negligible",
    fix=Fix.NOT_BARS,
)
FLEXURE = Rule(
    id="flexure",
    summary="Moment strength at the action's axial force",
    demand="Mu",
    capacity="phi Mn",
    strength=True,
    fix=Fix.OTHER_BARS_MAY_VERIFY,
    obstacle="no bars that fit are both strong and ductile enough",
)
AXIAL = Rule(
    id="axial",
    summary="Axial strength of a beam, or of a slender wall by the simplified method",
    demand="Pu",
    capacity="phi Pn,max, or phi Pnt in tension",
    strength=True,
)
INTERACTION = Rule(
    id="interaction",
    summary="Axial force with bending about both axes",
    demand="the radial ratio",
    capacity="1",
    strength=True,
    fix=Fix.SMALLER_TIES | Fix.OTHER_BARS_MAY_VERIFY,
    obstacle="no bars that fit, up to the maximum reinforcement, are strong enough",
)
SHEAR = Rule(
    id="shear",
    summary="One-way shear strength",
    demand="Vu",
    capacity="phi (Vc + Vs)",
    strength=True,
    fix=Fix.MORE_HOOPS | Fix.WEB,
    obstacle="the section is too small for its shear",
)
TORSION = Rule(
    id="torsion",
    summary="Torsion is small enough to ignore, or the section is large enough for it",
    demand="Tu, or the stress with shear",
    capacity="phi Tth, or the limit",
    fix=Fix.WEB,
    obstacle="the section is too small for its torsion",
)
TORSION_STIRRUPS = Rule(
    id="torsion-stirrups",
    summary="Closed stirrups for shear and torsion together",
    demand="(Av + 2At)/s needed",
    capacity="provided",
    strength=True,
    fix=Fix.MORE_HOOPS | Fix.WEB,
)
TORSION_STEEL = Rule(
    id="torsion-steel",
    summary="Longitudinal reinforcement for bending and torsion together",
    demand="area required; in columns, also the radial ratio",
    capacity="area provided; 1",
    strength=True,
    fix=Fix.OTHER_BARS_AT_FACE,
)
TORSION_BARS = Rule(
    id="torsion-bars",
    summary="Bars for torsion: one in each corner, close enough and thick enough",
    demand="minimum number, spacing, or minimum size",
    capacity="number, its limit, or size",
    fix=Fix.SIDE_BARS,
)
PUNCHING = Rule(
    id="punching",
    summary="Two-way shear around a column, with the moments that it transfers",
    demand="vu",
    capacity="phi (vc + vs)",
    strength=True,
)
MOMENT_TRANSFER = Rule(
    id="moment-transfer",
    summary="The share of a slab's moment that the bars over the column carry",
    demand="gamma_f Msc",
    capacity="phi Mn within bslab",
    strength=True,
)
BEARING = Rule(
    id="bearing",
    summary="Bearing of a column on its footing",
    demand="Pu",
    capacity="phi Bn",
    strength=True,
)
SOIL_PRESSURE = Rule(
    id="soil-pressure",
    summary="Maximum soil pressure under a footing in service",
    demand="gross pressure",
    capacity="allowable pressure",
    strength=True,
)
SOIL_CONTACT = Rule(
    id="soil-contact",
    summary="Share of a footing's base that bears in service",
    demand="minimum share",
    capacity="share",
)
OVERTURNING = Rule(
    id="overturning",
    summary="The factored resultant falls within a footing's base",
    demand="moment, or uplift",
    capacity="the resisting moment or weight",
)
SLIDING = Rule(
    id="sliding",
    summary="Friction under a footing in service",
    demand="shear",
    capacity="allowable friction",
)
BAND_STEEL = Rule(
    id="band-steel",
    summary="Bars in the short direction of a rectangular footing, in the central band",
    demand="their share of the area required",
    capacity="area provided",
)
DOWELS = Rule(
    id="dowels",
    summary="Reinforcement across the joint of a column and its footing",
    demand="minimum area",
    capacity="area",
)
MIN_STEEL = Rule(
    id="min-steel",
    summary="Minimum longitudinal reinforcement",
    demand="minimum area",
    capacity="area provided",
    fix=Fix.OTHER_BARS_AT_FACE,
)
MAX_STEEL = Rule(
    id="max-steel",
    summary="Ductility of beams and slabs; maximum reinforcement in columns",
    demand="minimum strain; in columns, Ast",
    capacity="strain of the extreme bar; in columns, 0.08 Ag",
    fix=Fix.OTHER_BARS_MAY_VERIFY,
)
MIN_STEEL_MODEL = Rule(
    id="min-steel-model",
    summary="Minimum reinforcement by the published model in 'min_steel_model'",
    demand="minimum area",
    capacity="area provided",
    fix=Fix.OTHER_BARS_AT_FACE,
)
MIN_STIRRUPS = Rule(
    id="min-stirrups",
    summary="Minimum shear reinforcement, where the shear requires it",
    demand="minimum Av/s",
    capacity="Av/s",
    fix=Fix.MORE_HOOPS | Fix.WEB,
)
STIRRUP_SPACING = Rule(
    id="stirrup-spacing",
    summary="Spacing of shear reinforcement along the member",
    demand="spacing",
    capacity="its limit",
    fix=Fix.CLOSER_HOOPS | Fix.WEB,
)
LEG_SPACING = Rule(
    id="leg-spacing",
    summary="Spacing of stirrup legs across the member",
    demand="spacing",
    capacity="its limit",
    fix=Fix.MORE_LEGS | Fix.WEB,
)
STIRRUP_ANCHORAGE = Rule(
    id="stirrup-anchorage",
    summary="Stirrups above 16 mm (#5) can be anchored by their hooks",
    demand="length required, or diameter",
    capacity="length from mid-height to the hook's end, or its limit",
    fix=Fix.OTHER_BARS_MAY_VERIFY,
)
MAX_SPACING = Rule(
    id="max-spacing",
    summary="Maximum spacing of bars",
    demand="spacing",
    capacity="its limit",
    fix=Fix.OTHER_BARS_AT_FACE,
)
BAR_SPACING = Rule(
    id="bar-spacing",
    summary="Clear distance between bars, and between layers",
    demand="minimum distance",
    capacity="clear distance",
    fix=Fix.OTHER_BARS_AT_FACE | Fix.SMALLER_TIES,
    obstacle="the stock's bars do not fit",
)
BUNDLES = Rule(
    id="bundles",
    summary="Bundles in a beam lie inside stirrups, and their bars are not too large",
    demand="diameter of one bar",
    capacity="its limit",
)
SKIN_STEEL = Rule(
    id="skin-steel",
    summary="Bars on the side faces of a tall beam",
    demand="spacing",
    capacity="its limit",
    fix=Fix.SIDE_BARS,
)
COMPRESSION_TIES = Rule(
    id="compression-ties",
    summary="Ties around the compression bars that a beam or a wall needs",
    demand="spacing, minimum size, or bars that need support",
    capacity="its limit, size, or legs",
)
DISTRIBUTION_STEEL = Rule(
    id="distribution-steel",
    summary="Shrinkage and temperature reinforcement across the span",
    demand="minimum area, or spacing",
    capacity="area, or its limit",
    fix=Fix.DISTRIBUTION_BARS,
)
BAR_COUNT = Rule(
    id="bar-count",
    summary="Number of bars in a column",
    demand="minimum number",
    capacity="number",
    fix=Fix.SMALLER_TIES,
)
TIE_SIZE = Rule(
    id="tie-size",
    summary="Diameter of ties and spirals",
    demand="minimum diameter",
    capacity="diameter",
)
TIE_SPACING = Rule(
    id="tie-spacing",
    summary="Spacing of ties",
    demand="spacing",
    capacity="its limit",
    fix=Fix.CLOSER_HOOPS,
)
TIE_CLEARANCE = Rule(
    id="tie-clearance",
    summary="Room for the aggregate between ties",
    demand="minimum distance",
    capacity="clear distance",
    fix=Fix.WIDER_HOOPS,
)
TIE_SUPPORT = Rule(
    id="tie-support",
    summary="Corner bars, and enough of the others, are supported by a tie",
    demand="bars that need support on a face",
    capacity="legs that reach it",
    fix=Fix.MORE_LEGS,
)
SPIRAL_RATIO = Rule(
    id="spiral-ratio",
    summary="Volume of a spiral",
    demand="minimum ratio",
    capacity="ratio",
    fix=Fix.MORE_HOOPS,
)
SPIRAL_PITCH = Rule(
    id="spiral-pitch",
    summary="Clear pitch of a spiral, minimum and maximum",
    demand="minimum pitch, or pitch",
    capacity="pitch, or its limit",
)
COVER = Rule(
    id="cover",
    summary="Concrete cover, from the bars as placed",
    demand="required",
    capacity="provided",
    fix=Fix.SMALLER_BARS,
    obstacle="the bars that it needs would have too little cover",
)
DEVELOPMENT = Rule(
    id="development",
    summary="Development length of straight and hooked bars",
    demand="length required, or minimum Ktr",
    capacity="length available, or Ktr",
    fix=Fix.OTHER_BARS_AT_FACE | Fix.SMALLER_BARS,
)
LAP_SPLICE = Rule(
    id="lap-splice",
    summary="Length of a lap splice that 'anchorage' gives",
    demand="length required, or minimum Ktr",
    capacity="length of the lap, or Ktr",
    fix=Fix.MORE_HOOPS_SLOWLY | Fix.OTHER_BARS_AT_FACE | Fix.SMALLER_BARS,
)
MIN_DEPTH = Rule(
    id="min-depth",
    summary="Depth at which deflection needs no calculation; minimum depth of a footing",
    demand="minimum depth",
    capacity="depth",
    fix=Fix.NOT_BARS,
)
DEFLECTION = Rule(
    id="deflection",
    summary="Deflection under uniform loads, immediate or long-term",
    demand="deflection",
    capacity="its limit",
)
CONCRETE_STRESS = Rule(
    id="concrete-stress",
    summary="Compression of the concrete under service actions",
    demand="stress",
    capacity="allowable stress",
    strength=True,
)
STEEL_STRESS = Rule(
    id="steel-stress",
    summary="Stress of the bars under service actions",
    demand="stress",
    capacity="allowable stress",
    strength=True,
)
SPAN_LOADS = Rule(
    id="span-loads",
    summary="The conditions of the moment and shear coefficients; outside them, unverified",
    demand="live load, or the longer span",
    capacity="3D, or 1.2 times the shorter",
    fix=Fix.NOT_BARS,
)
JOIST_GEOMETRY = Rule(
    id="joist-geometry",
    summary="The ribs and topping of a joist; other ribs are checked as beams",
    demand="a size, or its minimum",
    capacity="its limit, or the size",
    fix=Fix.NOT_BARS,
)
STRUT_AND_TIE = Rule(
    id="strut-and-tie",
    summary="Struts and ties of a spandrel, or of a deep beam with no load between its ends",
    demand="force in the tie, or Vu",
    capacity="phi Fnt, or the shear that the struts carry",
    strength=True,
    fix=Fix.OTHER_BARS_MAY_VERIFY,
)
SHEAR_FRICTION = Rule(
    id="shear-friction",
    summary="Shear across the joint between a column and its footing",
    demand="Vu",
    capacity="phi Vn",
    strength=True,
)
DEEP_BEAM = Rule(
    id="deep-beam",
    summary="A deep beam has a strut-and-tie model; without one, it is unverified",
    demand="4h, or 2h for a cantilever",
    capacity="clear span",
    fix=Fix.NOT_BARS,
)
SLENDERNESS = Rule(
    id="slenderness",
    summary="Slenderness may be neglected, or the member is stable and its moments increase by at most "
    "1.4 times",
    demand="k lu/r, Pu, or the growth",
    capacity="its limit, 0.75 Pc, or 1.4",
    obstacle="the column is too slender with any bars",
)
CONCRETE_ACCEPTANCE = Rule(
    id="concrete-acceptance",
    summary="The strength tests of the member's pour",
    demand="minimum strength",
    capacity="the lowest test, or the lowest mean of three",
)
BASELINE = Rule(
    id="baseline",
    summary="Under --baseline, a failing member is no worse, and is still fully checked",
    demand="",
    capacity="",
)
MATERIALS = Rule(
    id="materials",
    summary="Minimum concrete strength, and maximum yield strength",
    demand="minimum f'c, or fy",
    capacity="f'c, or its limit",
    fix=Fix.NOT_BARS,
)
SHARED_RULES = [each for each in globals().values() if isinstance(each, Rule)]
