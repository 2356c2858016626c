"""Random sections in rccheck and in concreteproperties. Each function returns rccheck's relative difference.

concreteproperties has no ACI module, so β1 and φ are worked here, by 318-19's 22.2.2.4.3 and 21.2.2.
"""

import math
from typing import NamedTuple

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.geometry import Geometry
from shapely import Point, Polygon

from tests.support import area, checked, only


class System(NamedTuple):
    name: str
    mm: float  # in the unit of length
    force: float  # N in a kN, or lb in a kip
    moment: float
    Es: float
    fc: tuple[int, int]
    fy: tuple[int, ...]


SI = System("SI", 1, 1e3, 1e6, 200e3, (20, 70), (280, 420, 550))
US = System("US", 1 / 25.4, 1e3, 12e3, 29e6, (3000, 10000), (40000, 60000, 80000))


class Materials(NamedTuple):
    system: System
    fc: float
    fy: float

    @property
    def beta1(self):
        if self.system is US:
            return min(0.85, max(0.65, 0.85 - 0.05 * (self.fc - 4000) / 1000))
        return 0.65 if self.fc >= 55 else min(0.85, 0.85 - 0.05 * (self.fc - 28) / 7)

    def phi(self, state, least=0.65):
        """`k_u` is c over the depth of the extreme bar."""
        beyond_yield = 0.003 * (1 / state.k_u - 1) - self.fy / self.system.Es
        return least + (0.9 - least) * min(1, max(0, beyond_yield / 0.003))


def random_materials(random):
    system = random.choice((SI, US))
    return Materials(system, random.randint(*system.fc), random.choice(system.fy))


def section_of(outline, bars, materials):
    """`bars` are (x, y, area). Moments are about the centroid of the outline."""
    system, fc, fy = materials
    block = profiles.RectangularStressBlock(fc, alpha=0.85, gamma=materials.beta1, ultimate_strain=0.003)
    # The service profile, the tensile strength and the densities play no part in strength.
    concrete = Concrete("concrete", 1, profiles.ConcreteLinear(system.Es / 8), "grey", block, 0)
    steel = SteelBar("steel", 1, profiles.SteelElasticPlastic(fy, system.Es, fracture_strain=1), "black")
    geometry = Geometry(outline, material=concrete)
    for x, y, bar_area in bars:
        geometry = add_bar(geometry, bar_area, steel, x, y, n=8)
    return ConcreteSection(geometry, moment_centroid=(outline.centroid.x, outline.centroid.y))


def beam_flexure(random):
    """φMn of a rectangle, a T or an L with bars at both faces, sagging or hogging."""
    materials = random_materials(random)
    system = materials.system
    mm = system.mm
    bw, h, hf = (random.randint(*limits) * mm for limits in ((280, 500), (450, 900), (80, 160)))
    shape, wing = random.choice(("rectangle", "T", "L")), random.randint(100, 400) * mm
    left, right = wing * (shape == "T"), wing * (shape != "rectangle")
    section = {"b": bw, "h": h}
    outline = Polygon([(0, 0), (bw, 0), (bw, h), (0, h)])
    if right:
        section = {"shape": shape, "bw": bw, "h": h, "hf": hf, "bf": left + bw + right}
        outline |= Polygon([(-left, h - hf), (bw + right, h - hf), (bw + right, h), (-left, h)])
    beam, bars = {"kind": "beam", "section": section, "bottom": [], "top": []}, []
    for face, layers in (("bottom", random.randint(1, 2)), ("top", 1)):
        for layer in range(layers):
            count, size = random.randint(2, 4), random.choice((12, 16, 20, 25, 32))
            inset = (66 + 60 * layer) * mm
            depth = inset if face == "top" else h - inset
            beam[face].append({"bars": f"{count}d{size}", "depth": depth})
            bars += [(bw * (i + 0.5) / count, h - depth, area(size * mm)) for i in range(count)]

    sign = random.choice((1, 1, -1))
    state = section_of(outline, bars, materials).ultimate_bending_capacity(theta=0 if sign > 0 else math.pi)
    theirs = materials.phi(state) * abs(state.m_x) / system.moment
    member = checked(beam, {"M": sign * theirs / 2}, units=system.name, fc=materials.fc, fy=materials.fy)
    return only(member, "flexure").capacity / theirs - 1


def rectangle(random, mm):
    b, h, inset = random.randint(300, 700) * mm, random.randint(300, 900) * mm, 66 * mm
    nx, ny = random.randint(2, 4), random.randint(2, 4)
    places = [
        (inset + (b - 2 * inset) * i / (nx - 1), inset + (h - 2 * inset) * j / (ny - 1))
        for i in range(nx)
        for j in range(ny)
        if i in (0, nx - 1) or j in (0, ny - 1)
    ]
    return {"b": b, "h": h}, Polygon([(0, 0), (b, 0), (b, h), (0, h)]), places


def probable_moment(random):
    """Mpr of a rectangular column, which is its design shear times half of its height."""
    system, fc, fy = materials = random_materials(random)
    section, outline, places = rectangle(random, system.mm)
    size, height = random.choice((20, 25, 32)), 4000 * system.mm
    P = random.uniform(0, 0.4) * outline.area * fc
    theirs = section_of(
        outline, [(x, y, area(size * system.mm)) for x, y in places], materials._replace(fy=1.25 * fy)
    )
    moment = theirs.ultimate_bending_capacity(theta=0, n=P).m_x
    counts = (len({place[axis] for place in places}) for axis in (0, 1))
    bars = dict(zip(("along_b", "along_h"), counts, strict=True)) | {"size": f"d{size}", "inset": "66 mm"}
    column = {"kind": "column", "section": section, "bars": bars, "ties": "d10@100 mm", "seismic": "gravity"}
    column |= {"length": height, "bracing": "braced"}
    member = checked(column, {"P": P / system.force}, units=system.name, fc=fc, fy=fy)
    return only(member, "capacity-shear", "end, Vy").demand * system.force * height / 2 / abs(moment) - 1


def circle(random, mm):
    """For concreteproperties, a polygon of 64 sides and the same area."""
    radius, count = random.randint(200, 450) * mm, random.randint(6, 10)
    turns = [2 * math.pi * i / count for i in range(count)]
    places = [((radius - 66 * mm) * math.sin(turn), (radius - 66 * mm) * math.cos(turn)) for turn in turns]
    grown = radius * math.sqrt(math.pi / (32 * math.sin(math.pi / 32)))
    return {"diameter": 2 * radius}, Point(0, 0).buffer(grown, quad_segs=16), places


def angle(random, mm):
    b, h, t = (random.randint(*limits) * mm for limits in ((500, 900), (500, 900), (250, 350)))
    e = 66 * mm
    points = [[0, 0], [b, 0], [b, t], [t, t], [t, h], [0, h]]
    places = [(e, e), (b - e, e), (b - e, t - e), (t - e, t - e), (t - e, h - e), (e, h - e)]
    return {"shape": "polygon", "points": points}, Polygon(points), places


def box(random, mm):
    section, outline, places = rectangle(random, mm)
    b, h, wall = section["b"], section["h"], 130 * mm
    hole = [[wall, wall], [b - wall, wall], [b - wall, h - wall], [wall, h - wall]]
    points = [[0, 0], [b, 0], [b, h], [0, h]]
    return {"shape": "polygon", "points": points, "holes": [hole]}, outline - Polygon(hole), places


def column_biaxial(random, shape):
    """A multiple of a point that concreteproperties puts on the surface has that multiple as its ratio."""
    materials = random_materials(random)
    system, fc, fy = materials
    section, outline, places = shape(random, system.mm)
    sizes = random.sample((16, 20, 25, 28, 32), 2)
    bars = [(x, y, random.choice(sizes)) for x, y in places]
    steel = [(x, y, area(size * system.mm)) for x, y, size in bars]
    Ast = sum(bar[2] for bar in steel)
    Po = 0.85 * fc * (outline.area - Ast) + fy * Ast
    Pn = random.uniform(-0.8, 0) * fy * Ast if random.random() < 0.2 else random.uniform(0, 0.78) * Po
    state = section_of(outline, steel, materials).ultimate_bending_capacity(random.uniform(-3.14, 3.14), Pn)

    spiral, share = shape is circle and random.random() < 0.5, random.uniform(0.3, 1.5)
    scale = share * materials.phi(state, 0.75 if spiral else 0.65)
    action = {"P": scale * state.n / system.force}
    action |= {"Mx": scale * state.m_x / system.moment, "My": scale * state.m_y / system.moment}
    column = {"kind": "column", "section": section, "fc": fc, "fy": fy}
    column["bars"] = [{"x": x, "y": y, "size": f"d{size}"} for x, y, size in bars]
    column |= {"spiral": "d10@50 mm"} if spiral else {"ties": "d10@200 mm"}
    return share / only(checked(column, action, units=system.name), "interaction").ratio - 1


def rectangular_column(random):
    return column_biaxial(random, rectangle)


def circular_column(random):
    return column_biaxial(random, circle)


def polygonal_column(random):
    return column_biaxial(random, random.choice((angle, box)))
