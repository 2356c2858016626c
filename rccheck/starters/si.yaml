# An rccheck project. Replace these members with your own, then run: rccheck check THIS_FILE
rccheck: 1
project: My building
code: ACI 318-19  # or ACI 318-14, ACI 318-11
units: SI         # numbers are in mm, MPa, kN and kN*m; any number may have its own unit, as in 6 m

# A member's own keys override its type, and its type overrides these defaults.
defaults:
  fc: 30
  fy: 420
  cover: 40  # clear, to the outermost reinforcement
  slab: {cover: 20}
  footing: {cover: 75}  # cast against the ground

types:
  floor-beam:
    kind: beam
    section: {b: 300, h: 600}  # or {shape: T, bw: 300, h: 600, hf: 150, bf: 1200}
    bottom: 4d20               # four 20 mm bars
    top: 2d16
    stirrups: d10@200          # two legs, closed
    zones:                     # parts of the span with different reinforcement
      - {name: left, to: 25%, top: [3d25, 2d20], stirrups: d10@125}  # two layers, outermost first
      - {name: right, from: 75%, top: [3d25, 2d20], stirrups: d10@125}

members:
  - id: B1
    type: floor-beam
    storey: L1
    span: 6 m
    support: continuous  # or simple, one-end-continuous, cantilever
    actions:             # factored; M is positive if the bottom is in tension
      - {case: 1.2D+1.6L, at: left, M: -310, V: 240}
      - {case: 1.2D+1.6L, at: 3 m, M: 190, V: 15}
      - {case: 1.2D+1.6L, at: right, M: -290, V: 230}

  - id: S1
    kind: slab  # one-way; actions are per metre
    storey: L1
    h: 150
    span: 3 m
    support: simple
    bottom: d12@200
    distribution: d10@250
    actions:
      - {case: 1.2D+1.6L, at: 50%, M: 16}
      - {case: 1.2D+1.6L, at: 0, V: 21}

  - id: C1
    kind: column
    storey: L1
    section: {b: 500, h: 500}                  # or {diameter: 500}
    bars: {size: d25, along_b: 4, along_h: 4}  # on each face, with the corners
    ties: {size: d10, spacing: 200, legs_x: 4, legs_y: 4}
    actions:  # P is positive in compression; Mx bends over h, and My over b
      - {case: 1.2D+1.0L+1.0W, P: 2000, Mx: 250, My: 150, Vy: 120}

  - id: W1
    kind: wall
    storey: L1
    thickness: 250
    lw: 4 m              # length in plan
    hw: 12 m             # height of the whole wall
    lc: 3 m              # height between the floors
    curtains: 2
    vertical: d12@200    # in each curtain
    horizontal: d10@200
    actions:  # totals for the wall; Mx and Vy are in its plane
      - {case: 0.9D+1.0W, P: 1500, Mx: 3200, Vy: 450}

  - id: F1
    kind: footing
    plan: [2.8 m, 2.8 m]
    h: 700
    column_section: 500x500
    bottom: 14d20           # in each direction
    dowels: 8d20
    soil_pressure: 250 kPa  # allowable, including the footing's weight
    unfactored:             # rccheck combines these, for strength and for the soil
      - {load: D, P: 1100}
      - {load: L, P: 450}

# More actions may come from a CSV with the columns member, case, at, M, V and so on, or from ETABS:
# tables: [forces.csv]
