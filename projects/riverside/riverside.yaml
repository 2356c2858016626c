# An invented office of three storeys: four bays of 3.6 m along x, and two of 7.5 m along y.
# Grid lines are A to E and 1 to 3. A member is named for the grid point at which it starts.
rccheck: 1
project: Riverside Offices
job: {number: "2381", client: An invented client, revision: A}
code: ACI 318-19
units: SI
model: riverside.e2k
tables: [frames.csv, slabs.csv]  # computed by analysis.py
include: [frame.yaml, revision-a.yaml, annex.yaml, canopy.yaml, core.yaml, foundations.yaml]

defaults:
  fc: 30
  fy: 420
  cover: 40
  beam: {support_width: 400}
  slab: {cover: 20, h: 150, span: 3.6 m, distribution: d10@250}
