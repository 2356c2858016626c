"""What rccheck does not check. Every report carries this list, and there is no other."""

from rccheck.building.building import Building
from rccheck.codes.aci318.code import EDITIONS
from rccheck.members.common.seismic import system_of

_NO_SEISMIC_MEMBER = (
    "Seismic design and detailing (chapter 18; chapter 21 of 318-11), because no member has 'seismic'."
)
BREAKOUT = "The breakout of groups of anchored bars, which 318-25 requires (25.4.11)."
SEISMIC_LIMITS = (
    "Seismic: diaphragms, collectors, foundations, and flat slabs as frames.",
    "Seismic: the place of laps and couplers, the first hoop, the quality of the bars, and hinges within "
    "a span.",
    "Seismic: columns under a wall that stops, the hooks of a wall's horizontal bars, and its web's "
    "cross-ties.",
)
NOT_CHECKED = (
    _NO_SEISMIC_MEMBER,
    "The analysis: loads and forces are taken as given, and uniform loads do not pass to the supports.",
    "Slenderness of beams, and of columns without a length; what sway adds to the beams' moments.",
    "Warping torsion, and how far torsion reinforcement extends past the point where it is required.",
    "Deflection of two-way slabs and of members without uniform loads; crack widths; vibration.",
    "Development and laps that a member does not state; bar cut-offs and structural integrity reinforcement.",
    "Headed bars, couplers, welded wire, laps between two sizes, and the stagger of bundled bars.",
    "Whether a hook fits in the member, whether each bend of a stirrup has a bar, and laps in tension ties.",
    "Flanges: the limit by span where no span is given, isolated T-beams, and the spread of bars in tension.",
    "The lateral bracing of beams, and deep-beam action under a point load within 2h of a support.",
    "The bending of a joist's topping between the ribs, and the corner bars of two-way slabs.",
    "Joints without coordinates. Without 'seismic': joints before 318-19, and joints under a wall.",
    "The drift of flat slabs without 'drift'.",
    "A flat slab beyond its punching at the columns; beams and shearheads at those columns.",
    "Walls: openings, bearing under point loads, sliding at joints, and shear between legs.",
    "The thickness of nonbearing walls, and the anchorage of a deep beam's ties.",
    "Buckling of a thin wall's compressed end: the simplified method uses only the mean stress.",
    "Settlement, passive pressure, base plates, pedestals, combined footings, mats and piles.",
    "The breakout of dowels, and their lap with the bars above.",
    "The size of the aggregate against the member's thickness, durability of the mix, and fire resistance.",
)


def not_checked_in(building: Building) -> tuple[str, ...]:
    """The list for one project."""
    items = (*NOT_CHECKED, *[BREAKOUT] * EDITIONS[building.code].hooks_by_size)
    if all(system_of(member.details) == "none" for member in building.members):
        return items
    return (*SEISMIC_LIMITS, *(item for item in items if item != _NO_SEISMIC_MEMBER))
