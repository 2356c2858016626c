"""Writes a small invented model as ETABS text, as ETABS tables or as SAP2000 tables. Lengths are in m."""

from dataclasses import dataclass, field

import openpyxl
import yaml

import rccheck

SECTIONS = {"G": ("C30", 0.3, 0.6), "S": ("C30", 0.25, 0.4), "K": ("C40", 0.4, 0.6), "I": ("S355", 0.1, 0.2)}
BARS = {
    "beam": {"bottom": "3d20", "top": "3d20", "stirrups": "d10@150"},
    "column": {
        "bars": "8d25",
        "ties": {"size": "d10", "spacing": 150, "legs_x": 3, "legs_y": 3},
        "bracing": "braced",
    },
    "wall": {"curtains": 2, "vertical": "d12@200", "horizontal": "d12@200"},
}
HEIGHT = 3.5
FORCES, UNITS = "P,V2,V3,T,M2,M3", "kN,kN,kN,kN-m,kN-m,kN-m"


@dataclass
class Model:
    storeys: int = 1
    frames: list = field(default_factory=list)
    panels: list = field(default_factory=list)
    more: list = field(default_factory=list)  # lines of model text
    rows: dict = field(default_factory=dict)

    def columns(self, *spots, storey=1, section="K", angle=0):
        for spot in spots:
            label = f"C{sum(f[1][0] == 'C' and f[0] == storey for f in self.frames) + 1}"
            self.frames.append((storey, label, spot, spot, section, angle, ""))
        return self

    def beam(self, label, start, end, storey=1, section="G", released="", angle=0):
        self.frames.append((storey, label, start, end, section, angle, released))
        return self

    def panel(self, pier, start, end, storey=1, thickness=200):
        self.panels.append((storey, pier, start, end, thickness))
        return self

    def force(self, label, at, case="U1", storey=1, kind="Combination", **forces):
        thing = {"B": "Beam", "C": "Column", "W": "Pier"}[label[0]]
        values = [forces.get(name, 0) for name in FORCES.split(",")]
        self.rows.setdefault(thing, []).append(
            ",".join(map(str, [f"L{storey}", label, case, kind, at, *values]))
        )
        return self

    @property
    def points(self):
        return {
            spot: n
            for n, spot in enumerate(dict.fromkeys(s for f in self.frames + self.panels for s in f[2:4]), 1)
        }

    def text(self):
        points = self.points
        lines = ["$ File C:\\SECRET\\tower.e2k", "$ CONTROLS", 'UNITS "KN" "M" "C"', 'TITLE1 "SECRET"']
        lines += [f'STORY "L{n}" HEIGHT {HEIGHT}' for n in range(self.storeys, 0, -1)] + [
            'STORY "Base" ELEV 0'
        ]
        lines += [f'MATERIAL "C{fc}" TYPE "Concrete" WEIGHTPERVOLUME 24 FC {fc}000' for fc in (30, 40)]
        lines += ['MATERIAL "S355" TYPE "Steel"']
        for name, (material, b, h) in SECTIONS.items():
            lines += [f'FRAMESECTION "{name}" MATERIAL "{material}" SHAPE "Concrete Rectangular" D {h} B {b}']
        lines += [
            f'SHELLPROP "T{t}" PROPTYPE "Wall" MATERIAL "C30" WALLTHICKNESS {t / 1000}' for t in (200, 300)
        ]
        lines += [f'POINT "{n}" {x} {y}' for (x, y), n in points.items()]
        for storey, label, start, end, section, angle, released in self.frames:
            kind = "COLUMN" if start == end else "BEAM"
            lines += [f'LINE "{label}" {kind} "{points[start]}" "{points[end]}" {int(start == end)}']
            lines += [f'LINEASSIGN "{label}" "L{storey}" SECTION "{section}" RELEASE "{released}"ANG {angle}']
        for n, (storey, pier, start, end, thickness) in enumerate(self.panels):
            i, j = points[start], points[end]
            lines += [f'AREA "A{n}" PANEL 4 "{i}" "{j}" "{j}" "{i}" 1 1 0 0']
            lines += [f'AREAASSIGN "A{n}" "L{storey}" SECTION "T{thickness}" PIER "{pier}"']
        return "\n".join([*lines, *self.more, "$ LOG", 'STORY "SECRET"', "$ END OF MODEL FILE", ""])

    def ends(self):
        for number, (storey, label, start, end, *rest) in enumerate(self.frames, 1):
            yield (
                number,
                f"L{storey}",
                label,
                (*start, (storey - (start == end)) * HEIGHT),
                (*end, storey * HEIGHT),
                *rest,
            )

    def tables(self, program):
        frames = list(self.ends())
        points = {point: n for n, point in enumerate(dict.fromkeys(p for f in frames for p in f[3:5]), 1)}
        released = [(f, *("Yes" if f"M3{end}" in f[7] else "No" for end in "IJ")) for f in frames if f[7]]
        concrete = [["C30", 30, "No"], ["C40", 40, "No"]]
        if program == "SAP2000":
            return {
                "Joint Coordinates": (
                    "Joint|GlobalX|GlobalY|GlobalZ",
                    "Text|m|m|m",
                    [[n, *p] for p, n in points.items()],
                ),
                "Connectivity - Frame": (
                    "Frame|JointI|JointJ",
                    "Text|Text|Text",
                    [[f"{f[1]}-{f[2]}", points[f[3]], points[f[4]]] for f in frames],
                ),
                "Frame Section Assignments": (
                    "Frame|AnalSect|MatProp",
                    "Text|Text|Text",
                    [[f"{f[1]}-{f[2]}", f[5], "Default"] for f in frames],
                ),
                "Frame Local Axes Assignments 1 - Typical": (
                    "Frame|Angle",
                    "Text|Degrees",
                    [[f"{f[1]}-{f[2]}", f[6]] for f in frames],
                ),
                "Frame Release Assignments 1 - General": (
                    "Frame|M3I|M3J",
                    "Text|Yes/No|Yes/No",
                    [[f"{f[1]}-{f[2]}", i, j] for f, i, j in released],
                ),
                "Frame Section Properties 01 - General": (
                    "SectionName|Material|Shape|t2|t3",
                    "Text|Text|Text|m|m",
                    [[n, m, "Rectangular", b, h] for n, (m, b, h) in SECTIONS.items()],
                ),
                "Material Properties 03b - Concrete Data": (
                    "Material|Fc|LtWtConc",
                    "Text|N/mm2|Yes/No",
                    concrete,
                ),
            }
        return {
            "Program Control": ("Program|License", "|", [["ETABS", "SECRET"]]),
            "Point Object Connectivity": ("UniqueName|X|Y|Z", "|m|m|m", [[n, *p] for p, n in points.items()]),
            **{
                f"{kind} Object Connectivity": (
                    f"Unique Name|Story|{kind}Bay|UniquePtI|UniquePtJ",
                    "||||",
                    [[*f[:3], points[f[3]], points[f[4]]] for f in frames if f[2][0] == kind[0]],
                )
                for kind in ("Beam", "Column")
            },
            "Frame Assignments - Summary": (
                "Story|Label|Analysis Section|Axis Angle",
                "|||deg",
                [[*f[1:3], *f[5:7]] for f in frames],
            ),
            "Frame Assignments - Releases and Partial Fixity": (
                "Story|Label|M3I|M3J",
                "|||",
                [[*f[1:3], i, j] for f, i, j in released],
            ),
            "Frame Section Property Definitions - Concrete Rectangular": (
                "Name|Material|Width|Depth",
                "||cm|mm",
                [[n, m, b * 100, h * 1000] for n, (m, b, h) in SECTIONS.items()],
            ),
            "Material Properties - Concrete Data": ("Material|Fc|LtWtConc", "|MPa|", concrete),
        }

    def write(self, folder, form="text", **keys):
        """The model, its forces and a project with these keys."""
        name = "m.e2k" if form == "text" else "m.xlsx"
        if form == "text":
            (folder / name).write_text(self.text())
        else:
            write_workbook(folder / name, self.tables(form))
        tables = (
            f"TABLE:  {'Pier Forces' if thing == 'Pier' else f'Element Forces - {thing}s'}\n"
            f"Story,{thing},Output Case,Case Type,{'Location' if thing == 'Pier' else 'Station'},{FORCES}\n"
            f",,,,{'' if thing == 'Pier' else 'm'},{UNITS}\n" + "".join(f"{row}\n" for row in rows)
            for thing, rows in self.rows.items()
        )
        (folder / "f.csv").write_text("\n".join(tables))
        project = {
            "code": "ACI 318-19",
            "units": "SI",
            "model": name,
            "defaults": {"fy": 420, "cover": 40, **BARS},
        }
        (folder / "p.yaml").write_text(
            yaml.safe_dump(project | ({"tables": ["f.csv"]} if self.rows else {}) | keys)
        )
        return folder / "p.yaml"

    def check(self, folder, form="text", **keys):
        """Each member as in the JSON."""
        members = rccheck.check(self.write(folder, form, **keys)).to_dict()["members"]
        return {m["id"]: m for m in members if m["kind"] != "joint"}


def write_workbook(path, tables):
    book = openpyxl.Workbook(write_only=True)
    for title, (headers, units, rows) in tables.items():
        sheet = book.create_sheet()
        for row in ([f"TABLE:  {title}"], headers.split("|"), units.split("|"), *rows):
            sheet.append(row)
    book.save(path)


def portal():
    """One beam of 6 m on two columns, which carries 20 kN/m."""
    model = Model().columns((0, 0), (6, 0)).beam("B1", (0, 0), (6, 0))
    for at in (0.3, 3, 5.7):
        model.force("B1", at, V2=20 * (at - 3), M3=round(30 - 10 * (at - 3) ** 2, 3))
    for label in ("C1", "C2"):
        model.force(label, 0, P=-60, V2=20, M3=20).force(label, 2.9, P=-60, V2=20, M3=-38)
    return model


def found(member, rule):
    return [(check["status"], check["message"]) for check in member["checks"] if check["rule"] == rule]
