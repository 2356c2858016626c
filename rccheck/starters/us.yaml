# An rccheck project. Replace these members with your own, then run: rccheck check THIS_FILE
rccheck: 1
project: My building
code: ACI 318-19  # or ACI 318-14, ACI 318-11
units: US         # numbers are in in, psi, kip and kip*ft; any number may have its own unit, as in 20 ft

# A member's own keys override its type, and its type overrides these defaults.
defaults:
  fc: 4000
  fy: 60000
  cover: 1.5  # clear, to the outermost reinforcement
  slab: {cover: 0.75}
  footing: {cover: 3}  # cast against the ground

types:
  floor-beam:
    kind: beam
    section: {b: 12, h: 24}  # or {shape: T, bw: 12, h: 24, hf: 6, bf: 48}
    bottom: 3#8
    top: 2#6
    stirrups: "#3@8"         # two legs, closed; a value that starts with # needs its quotes
    zones:                   # parts of the span with different reinforcement
      - {name: left, to: 25%, top: [3#8, 2#6], stirrups: "#3@5"}  # two layers, outermost first
      - {name: right, from: 75%, top: [3#8, 2#6], stirrups: "#3@5"}

members:
  - id: B1
    type: floor-beam
    storey: L1
    span: 20 ft
    support: continuous  # or simple, one-end-continuous, cantilever
    actions:             # factored; M is positive if the bottom is in tension
      - {case: 1.2D+1.6L, at: left, M: -230, V: 54}
      - {case: 1.2D+1.6L, at: 10 ft, M: 140, V: 4}
      - {case: 1.2D+1.6L, at: right, M: -215, V: 52}

  - id: S1
    kind: slab  # one-way; actions are per foot
    storey: L1
    h: 6
    span: 10 ft
    support: simple
    bottom: "#4@9"
    distribution: "#4@16"
    actions:
      - {case: 1.2D+1.6L, at: 50%, M: 3.6}
      - {case: 1.2D+1.6L, at: 0, V: 1.45}

  - id: C1
    kind: column
    storey: L1
    section: {b: 20, h: 20}                     # or {diameter: 20}
    bars: {size: "#8", along_b: 4, along_h: 4}  # on each face, with the corners
    ties: {size: "#3", spacing: 8, legs_x: 4, legs_y: 4}
    actions:  # P is positive in compression; Mx bends over h, and My over b
      - {case: 1.2D+1.0L+1.0W, P: 450, Mx: 185, My: 110, Vy: 27}

  - id: W1
    kind: wall
    storey: L1
    thickness: 10
    lw: 13 ft            # length in plan
    hw: 40 ft            # height of the whole wall
    lc: 10 ft            # height between the floors
    curtains: 2
    vertical: "#4@10"    # in each curtain
    horizontal: "#4@12"
    actions:  # totals for the wall; Mx and Vy are in its plane
      - {case: 0.9D+1.0W, P: 340, Mx: 2300, Vy: 100}

  - id: F1
    kind: footing
    plan: [9 ft, 9 ft]
    h: 28
    column_section: 20x20
    bottom: 14#6             # in each direction
    dowels: 8#6
    soil_pressure: 5200 psf  # allowable, including the footing's weight
    unfactored:              # rccheck combines these, for strength and for the soil
      - {load: D, P: 250}
      - {load: L, P: 100}

# More actions may come from a CSV with the columns member, case, at, M, V and so on, or from ETABS:
# tables: [forces.csv]
