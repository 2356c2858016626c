# The types of the office, and the members of its frame that no revision changes.
types:
  girder:
    kind: beam
    section: {shape: T, bw: 300, h: 600, hf: 150}
    span: 7.5 m
    spacing: 3.6 m
    support: one-end-continuous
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
    kind: beam
    section: {b: 300, h: 400}
    span: 3.6 m
    support: one-end-continuous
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
    kind: column
    section: {b: 400, h: 400}
    bars: 8d20
    ties: {size: d10, spacing: 150, legs_x: 3, legs_y: 3}
  round:
    kind: column
    section: {diameter: 450}
    bars: 6d20
    spiral: d10@50

members:
  - {id: L1-CA1, type: square, storey: L1, label: CA1}
  - {id: L1-CA2, type: square, storey: L1, label: CA2}
  - {id: L1-CA3, type: square, storey: L1, label: CA3}
  - {id: L1-CB1, type: square, storey: L1, label: CB1}
  - {id: L1-CB2, type: round, storey: L1, label: CB2}
  - {id: L1-CB3, type: square, storey: L1, label: CB3}
  - {id: L1-CC1, type: square, storey: L1, label: CC1}
  - {id: L1-CC2, type: round, storey: L1, label: CC2}
  - {id: L1-CC3, type: square, storey: L1, label: CC3}
  - {id: L1-CD1, type: square, storey: L1, label: CD1}
  - {id: L1-CD2, type: round, storey: L1, label: CD2}
  - {id: L1-CD3, type: square, storey: L1, label: CD3}
  - {id: L1-CE1, type: square, storey: L1, label: CE1}
  - {id: L1-CE2, type: square, storey: L1, label: CE2}
  - {id: L1-CE3, type: square, storey: L1, label: CE3}
  - {id: L1-GA1, type: edge-girder, storey: L1, label: GA1}
  - {id: L1-GA2, type: edge-girder, storey: L1, label: GA2}
  - {id: L1-GB2, type: girder, storey: L1, label: GB2}
  - {id: L1-GC1, type: girder, storey: L1, label: GC1}
  - {id: L1-GC2, type: girder, storey: L1, label: GC2}
  - {id: L1-GD1, type: girder, storey: L1, label: GD1}
  - {id: L1-GD2, type: girder, storey: L1, label: GD2}
  - {id: L1-GE1, type: edge-girder, storey: L1, label: GE1}
  - {id: L1-GE2, type: edge-girder, storey: L1, label: GE2}
  - {id: L1-BA1, type: tie-beam, storey: L1, label: BA1}
  - {id: L1-BB1, type: tie-beam, storey: L1, label: BB1}
  - {id: L1-BC1, type: tie-beam, storey: L1, label: BC1}
  - {id: L1-BD1, type: tie-beam, storey: L1, label: BD1}
  - {id: L1-BA2, type: tie-beam, storey: L1, label: BA2}
  - {id: L1-BB2, type: tie-beam, storey: L1, label: BB2}
  - {id: L1-BC2, type: tie-beam, storey: L1, label: BC2}
  - {id: L1-BD2, type: tie-beam, storey: L1, label: BD2}
  - {id: L1-BA3, type: tie-beam, storey: L1, label: BA3}
  - {id: L1-BB3, type: tie-beam, storey: L1, label: BB3}
  - {id: L1-BC3, type: tie-beam, storey: L1, label: BC3}
  - {id: L1-BD3, type: tie-beam, storey: L1, label: BD3}
  - {id: L1-SA, type: end-slab, storey: L1, label: SA}
  - {id: L1-SB, type: inner-slab, storey: L1, label: SB}
  - {id: L1-SC, type: inner-slab, storey: L1, label: SC}
  - {id: L1-SD, type: end-slab, storey: L1, label: SD}

  - {id: L2-CA1, type: square, storey: L2, label: CA1}
  - {id: L2-CA2, type: square, storey: L2, label: CA2}
  - {id: L2-CA3, type: square, storey: L2, label: CA3}
  - {id: L2-CB1, type: square, storey: L2, label: CB1}
  - {id: L2-CB2, type: round, storey: L2, label: CB2}
  - {id: L2-CB3, type: square, storey: L2, label: CB3}
  - {id: L2-CC1, type: square, storey: L2, label: CC1}
  - {id: L2-CC2, type: round, storey: L2, label: CC2}
  - {id: L2-CC3, type: square, storey: L2, label: CC3}
  - {id: L2-CD1, type: square, storey: L2, label: CD1}
  - {id: L2-CD2, type: round, storey: L2, label: CD2}
  - {id: L2-CD3, type: square, storey: L2, label: CD3}
  - {id: L2-CE1, type: square, storey: L2, label: CE1}
  - {id: L2-CE2, type: square, storey: L2, label: CE2}
  - {id: L2-CE3, type: square, storey: L2, label: CE3}
  - {id: L2-GA1, type: edge-girder, storey: L2, label: GA1}
  - {id: L2-GA2, type: edge-girder, storey: L2, label: GA2}
  - {id: L2-GB1, type: girder, storey: L2, label: GB1}
  - {id: L2-GB2, type: girder, storey: L2, label: GB2}
  - {id: L2-GC1, type: girder, storey: L2, label: GC1}
  - {id: L2-GD2, type: girder, storey: L2, label: GD2}
  - {id: L2-GE1, type: edge-girder, storey: L2, label: GE1}
  - {id: L2-GE2, type: edge-girder, storey: L2, label: GE2}
  - {id: L2-BA1, type: tie-beam, storey: L2, label: BA1}
  - {id: L2-BB1, type: tie-beam, storey: L2, label: BB1}
  - {id: L2-BC1, type: tie-beam, storey: L2, label: BC1}
  - {id: L2-BD1, type: tie-beam, storey: L2, label: BD1}
  - {id: L2-BA2, type: tie-beam, storey: L2, label: BA2}
  - {id: L2-BB2, type: tie-beam, storey: L2, label: BB2}
  - {id: L2-BC2, type: tie-beam, storey: L2, label: BC2}
  - {id: L2-BD2, type: tie-beam, storey: L2, label: BD2}
  - {id: L2-BA3, type: tie-beam, storey: L2, label: BA3}
  - {id: L2-BB3, type: tie-beam, storey: L2, label: BB3}
  - {id: L2-BC3, type: tie-beam, storey: L2, label: BC3}
  - {id: L2-BD3, type: tie-beam, storey: L2, label: BD3}
  - {id: L2-SA, type: end-slab, storey: L2, label: SA}
  - {id: L2-SB, type: inner-slab, storey: L2, label: SB}
  - {id: L2-SC, type: inner-slab, storey: L2, label: SC}
  - {id: L2-SD, type: end-slab, storey: L2, label: SD}

  - {id: L3-CA1, type: square, storey: L3, label: CA1}
  - {id: L3-CA2, type: square, storey: L3, label: CA2}
  - {id: L3-CA3, type: square, storey: L3, label: CA3}
  - {id: L3-CB1, type: square, storey: L3, label: CB1}
  - {id: L3-CB2, type: round, storey: L3, label: CB2}
  - {id: L3-CB3, type: square, storey: L3, label: CB3}
  - {id: L3-CC2, type: round, storey: L3, label: CC2}
  - {id: L3-CC3, type: square, storey: L3, label: CC3}
  - {id: L3-CD1, type: square, storey: L3, label: CD1}
  - {id: L3-CD2, type: round, storey: L3, label: CD2}
  - {id: L3-CD3, type: square, storey: L3, label: CD3}
  - {id: L3-CE1, type: square, storey: L3, label: CE1}
  - {id: L3-CE2, type: square, storey: L3, label: CE2}
  - {id: L3-CE3, type: square, storey: L3, label: CE3}
  - {id: L3-GA1, type: edge-girder, storey: L3, label: GA1}
  - {id: L3-GA2, type: edge-girder, storey: L3, label: GA2}
  - {id: L3-GB1, type: girder, storey: L3, label: GB1}
  - {id: L3-GB2, type: girder, storey: L3, label: GB2}
  - {id: L3-GC1, type: girder, storey: L3, label: GC1}
  - {id: L3-GC2, type: girder, storey: L3, label: GC2}
  - {id: L3-GD1, type: girder, storey: L3, label: GD1}
  - {id: L3-GD2, type: girder, storey: L3, label: GD2}
  - {id: L3-GE1, type: edge-girder, storey: L3, label: GE1}
  - {id: L3-GE2, type: edge-girder, storey: L3, label: GE2}
  - {id: L3-BA1, type: tie-beam, storey: L3, label: BA1}
  - {id: L3-BB1, type: tie-beam, storey: L3, label: BB1}
  - {id: L3-BC1, type: tie-beam, storey: L3, label: BC1}
  - {id: L3-BD1, type: tie-beam, storey: L3, label: BD1}
  - {id: L3-BA2, type: tie-beam, storey: L3, label: BA2}
  - {id: L3-BB2, type: tie-beam, storey: L3, label: BB2}
  - {id: L3-BC2, type: tie-beam, storey: L3, label: BC2}
  - {id: L3-BD2, type: tie-beam, storey: L3, label: BD2}
  - {id: L3-BA3, type: tie-beam, storey: L3, label: BA3}
  - {id: L3-BB3, type: tie-beam, storey: L3, label: BB3}
  - {id: L3-BC3, type: tie-beam, storey: L3, label: BC3}
  - {id: L3-BD3, type: tie-beam, storey: L3, label: BD3}
  - {id: L3-SB, type: inner-slab, storey: L3, label: SB}
  - {id: L3-SC, type: inner-slab, storey: L3, label: SC}
  - {id: L3-SD, type: end-slab, storey: L3, label: SD}
