# Stored with version 0.1.0, like the other files here. Never change them.
rccheck: 1
project: Released
code: ACI 318-19
units: SI
include: [waivers.yaml]
tables: [forces.csv]
defaults: {fc: 30, fy: 420, cover: 40}
types:
  girder: {kind: beam, section: {b: 300, h: 600}, span: 6 m, support: simple, bottom: 4d20, stirrups: d10@200}
members:
  - {id: B1, type: girder}
  - {id: B2, type: girder, bottom: 3d16}
  - {id: B3, type: girder, cover: 30}
  - {id: S1, kind: slab, h: 180, cover: 20, span: 3.5 m, support: simple, bottom: d12@200, loads: {D: 2, L: 3}}
  - {id: C1, kind: column, section: 400x400, bars: 8d20, ties: {size: d10, spacing: 200, legs_x: 3, legs_y: 3},
     actions: [{P: 1500, Mx: 80, Vy: 40}]}
  - {id: W1, kind: wall, thickness: 200, lw: 3 m, hw: 9 m, lc: 3 m, curtains: 2, vertical: d12@250,
     horizontal: d10@250, actions: [{P: 900, Mx: 600, Vy: 150}]}
  - {id: F1, kind: footing, cover: 75, plan: 2.4 m, h: 550, column_section: 400x400, bottom: 14d16,
     actions: [{P: 1200}]}
