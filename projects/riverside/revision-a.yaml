# The members that revision B changes, as they were first issued.
members:
  - {id: L1-GB1, type: girder, storey: L1, label: GB1}
  - {id: L2-GC2, type: girder, storey: L2, label: GC2}
  - {id: L2-GD1, type: girder, storey: L2, label: GD1}
  - {id: L3-CC1, type: square, storey: L3, label: CC1}
  - {id: L3-SA, type: end-slab, storey: L3, label: SA}
