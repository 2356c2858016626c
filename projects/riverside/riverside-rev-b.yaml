# An invented office of three storeys: four bays of 3.6 m along x, and two of 7.5 m along y.
# Grid lines are A to E and 1 to 3. A member is named for the grid point at which it starts.
rccheck: 1
project: Riverside Offices, revision B
job: {number: "2381", client: An invented client, revision: B}
code: ACI 318-19
units: SI
model: riverside.e2k
tables: [frames.csv, slabs.csv]  # computed by analysis.py
include: [frame.yaml, annex.yaml, canopy.yaml, core.yaml, foundations.yaml]

defaults:
  fc: 30
  fy: 420
  cover: 40
  beam: {support_width: 400}
  slab: {cover: 20, h: 150, span: 3.6 m, distribution: d10@250}

members:
  # Fewer bottom bars, to let a duct through.
  - {id: L1-GB1, bottom: 2d18}
  # The closer stirrups near the supports were left out.
  - {id: L2-GC2, stirrups: d10@300, zones: [{name: start, to: 30%, top: 4d25}, {name: end, from: 70%, top: 4d25}]}
  # More, smaller bars, which no longer fit in one layer.
  - {id: L2-GD1, bottom: 6d16}
  # Smaller bars at the roof, where the moment is greatest.
  - {id: L3-CC1, bars: 8d14}
  # This bay of the roof has lost its waterproofing.
  - {id: L3-SA, type: end-slab, storey: L3, label: SA, exposure: weather}
