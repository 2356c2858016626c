"""The load combinations for strength, and those for the soil under a footing."""

from collections.abc import Iterator, Sequence
from itertools import product

from rccheck.members.keys.load_names import Combination, load_type

_ABSENT: list[Combination] = [{}]
LIGHT_DEAD = 0.6
_STRENGTH_SNOW = {1.6: 1.0, 0.5: 0.3, 0.2: 0.15}  # for each factor on snow at service level


def strength_combinations(
    loads: Sequence[str], service_wind: bool, reduced_live: bool, strength_snow: bool = False
) -> list[Combination]:
    """The load combinations for strength (5.3.1), for the loads that a member has.

    Wind and earthquake act either way, and each companion load may also be absent.
    """

    def one_of(types: str, factor: float, either_way: bool = False) -> list[Combination]:
        names = [name for name in loads if load_type(name) in types.split()]
        snow = _STRENGTH_SNOW.get(factor, factor) if strength_snow else factor
        return [
            {name: sign * (snow if name == "S" else factor)}
            for name in names
            for sign in ((1, -1) if either_way else (1,))
        ]

    def maybe(types: str, factor: float) -> list[Combination]:
        return one_of(types, factor) + _ABSENT

    wind, live = 1.6 if service_wind else 1.0, 0.5 if reduced_live else 1.0
    winds, half_winds, quakes = one_of("W", wind, True), one_of("W", wind / 2, True), one_of("E", 1.0, True)

    def equation(dead: float, *parts: list[Combination], fluid: bool = True) -> Iterator[Combination]:
        # Fluid and earth pressure that help are left out, as they may not be permanent.
        ends = maybe("F", dead) if fluid else _ABSENT, maybe("H", 1.6)
        for chosen in product(one_of("D", dead) or _ABSENT, *parts, *ends):
            yield {name: factor for part in chosen for name, factor in part.items()}

    found = [
        *equation(1.4),
        *equation(1.2, one_of("L", 1.6), maybe("Lr S R", 0.5)),
        *equation(1.2, one_of("Lr S R", 1.6), half_winds + maybe("L", live)),
        *equation(1.2, maybe("L", live), winds, maybe("Lr S R", 0.5)),
        *equation(1.2, maybe("L", live), quakes, maybe("S", 0.2)),
        *equation(0.9, winds + _ABSENT, fluid=False),
        *equation(0.9, quakes + _ABSENT),
    ]
    return list({tuple(combination.items()): combination for combination in found if combination}.values())


def service_combinations(
    loads: Sequence[str], service_wind: bool, strength_snow: bool = False
) -> list[Combination]:
    """The allowable stress combinations of ASCE 7, 2.4, to which ACI 318 leaves the size of a base."""

    def maybe(types: str, factor: float, signs: tuple[int, ...] = (1,)) -> list[Combination]:
        names = [name for name in loads if load_type(name) in types.split()]
        snow = 0.7 * factor if strength_snow else factor
        return [
            {},
            *({name: round(sign * (snow if name == "S" else factor), 6)} for name in names for sign in signs),
        ]

    def lateral(types: str, share: float) -> list[Combination]:
        return maybe(types, share * (0.7 if types == "E" else 1.0 if service_wind else 0.6), (1, -1))

    either = lateral("W", 1) + lateral("E", 1)
    equations = [
        (1.0, maybe("L", 1) + maybe("Lr S R", 1) + either),
        (1.0, maybe("L", 0.75), maybe("Lr S R", 0.75), lateral("W", 0.75)),
        (1.0, maybe("L", 0.75), maybe("S", 0.1 / 0.7 if strength_snow else 0.75), lateral("E", 0.75)),
        (LIGHT_DEAD, [each for each in either if each]),
    ]
    found = [
        {name: factor for part in chosen for name, factor in part.items()}
        for dead, *parts in equations
        for chosen in product(maybe("D", dead)[-1:], *parts, maybe("F", dead), maybe("H", 1))  # type: ignore[arg-type]
    ]
    return list({tuple(each.items()): each for each in found if each}.values())


def with_seismic_effects(
    plain: Combination, loads: Sequence[str], *, SDS: float, rho: float, orthogonal: bool
) -> list[Combination]:
    """A combination with the seismic load effect of ASCE 7, 12.4.2 and 12.5.3.

    Ev adds to a heavy combination and relieves a light one, whichever way the building sways.
    """
    if (name := next((load for load in plain if load_type(load) == "E"), None)) is None:
        return [plain]
    found = plain | {name: round(plain[name] * rho, 6)}
    if dead := plain.get("D"):
        found["D"] = round(dead + (0.2 if dead >= 1 else -0.2) * SDS * abs(plain[name]), 6)
    others = [
        load
        for load in loads
        if orthogonal and load_type(load) == "E" and _direction(load) != _direction(name)
    ]
    return [found | {other: round(share * found[name], 6)} for other in others for share in (0.3, -0.3)] or [
        found
    ]


def _direction(load: str) -> str:
    letters = {letter for letter in load.lower() if letter in "xy"}
    return letters.pop() if len(letters) == 1 else load
