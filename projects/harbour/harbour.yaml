# An invented special moment frame. analysis.py computes its forces.
project: Harbour Clinic
code: ACI 318-19
units: SI
model: harbour.e2k
tables: [forces.csv]
earthquake: {SDS: 1.0, rho: 1.3, orthogonal: true}
defaults:
  fy: 420
  cover: 40
  seismic: special
  column: {bracing: sway, k: 1.3, stability: {Q: 0.04}}
types:
  G40x55:
    top: 4d22
    bottom: 3d20
    stirrups: {size: d10, spacing: 200, legs: 3}
    zones:
      - {name: start, to: 1400, stirrups: {size: d10, spacing: 100, legs: 3}}
      - {name: end, from: 4600, stirrups: {size: d10, spacing: 100, legs: 3}}
  K60:
    bars: 12d25
    ties: {size: d12, spacing: 150, legs_x: 4, legs_y: 4}
    end_ties: {size: d12, spacing: 100, legs_x: 4, legs_y: 4, length: 600}
