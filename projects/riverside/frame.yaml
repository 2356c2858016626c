# The bars of each section of the model, and the slabs that no revision changes.
# The girders were analysed as rectangles, and are checked with their flanges.
types:
  girder:
    section: {shape: T, bw: 300, h: 600, hf: 150}
    spacing: 3.6 m
    bottom: 3d22
    top: 2d20
    stirrups: d10@250
    zones:
      - {name: start, to: 30%, top: 4d25, stirrups: d10@200}
      - {name: end, from: 70%, top: 4d25, stirrups: d10@200}
  edge-girder:
    type: girder
    section: {shape: L, bw: 300, h: 600, hf: 150}
    bottom: 3d20
    zones:
      - {name: start, to: 30%, top: 4d20}
      - {name: end, from: 70%, top: 4d20}
  tie-beam:
    bottom: 2d16
    top: 2d16
    stirrups: d10@150
  end-slab:
    kind: slab
    support: one-end-continuous
    bottom: d10@200
    top: d10@150
  inner-slab:
    kind: slab
    support: continuous
    bottom: d10@250
    top: d10@150
  square:
    bars: 8d20
    ties: {size: d10, spacing: 150, legs_x: 3, legs_y: 3}
    bracing: braced
  round:
    bars: 6d20
    spiral: d10@50
    bracing: braced

members:
  - {id: L1-SA, type: end-slab, storey: L1, label: SA}
  - {id: L1-SB, type: inner-slab, storey: L1, label: SB}
  - {id: L1-SC, type: inner-slab, storey: L1, label: SC}
  - {id: L1-SD, type: end-slab, storey: L1, label: SD}

  - {id: L2-SA, type: end-slab, storey: L2, label: SA}
  - {id: L2-SB, type: inner-slab, storey: L2, label: SB}
  - {id: L2-SC, type: inner-slab, storey: L2, label: SC}
  - {id: L2-SD, type: end-slab, storey: L2, label: SD}

  - {id: L3-SB, type: inner-slab, storey: L3, label: SB}
  - {id: L3-SC, type: inner-slab, storey: L3, label: SC}
  - {id: L3-SD, type: end-slab, storey: L3, label: SD}
