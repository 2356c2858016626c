# The slab that revision B changes, as it was first issued.
members:
  - {id: L3-SA, type: end-slab, storey: L3, label: SA}
