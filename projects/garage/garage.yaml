# An invented single-storey garage with a parking deck: bays of 20 ft by 10 ft, simply supported.
# Deck: wu = 1.2*(75 + 10) + 1.6*40 = 166 psf.
rccheck: 1
project: Mill Lane Garage
job: {number: "2417", client: An invented client, revision: A, date: "2026-11-02"}
code: ACI 318-14
units: US
defaults: {fc: 4000, fy: 60000, cover: 1.5, storey: Deck, support: simple}

types:
  deck:
    kind: slab
    h: 6
    cover: 0.75
    span: 10 ft
    bottom: "#4@12"
    distribution: "#4@18"
    actions:  # 0.166*10^2/8 and 0.166*10/2
      - {case: 1.2D+1.6L, at: 50%, M: 2.08}
      - {case: 1.2D+1.6L, at: 0, V: 0.83}
  edge-beam:
    kind: beam
    section: {shape: L, bw: 12, h: 18, hf: 6}
    span: 20 ft
    spacing: 10 ft
    bottom: 2#6
    top: 2#4
    stirrups: "#3@7"
    actions:  # wu = 0.166*5 + 1.2*0.15 = 1.01 kip/ft
      - {case: 1.2D+1.6L, at: 50%, M: 50.5}
      - {case: 1.2D+1.6L, at: 0, V: 10.1}
  post:
    kind: column
    section: {b: 14, h: 14}
    bars: 4#7
    ties: "#3@12"
    actions:  # an edge beam's reaction, 3 in off centre; 2.4 kip of post; 2 kip of wind at 10 ft
      - {case: 1.2D+1.6L, P: 12.5, Mx: 2.5}
      - {case: 0.9D+1.0W, P: 7, Mx: 21.3, Vy: 2}
  pad:
    kind: footing
    storey: Base
    plan: 8 ft
    h: 22
    cover: 3
    column_section: {b: 14, h: 14}
    bottom: 9#6
    dowels: 4#7
    soil_pressure: 3000 psf
    surcharge: 240 psf
    friction: 0.35
    unfactored:  # the post's forces by load
      - {load: D, P: 7.75, Mx: 1.44}
      - {load: L, P: 2, Mx: 0.5}
      - {load: W, Mx: 20, Vy: 2}

members:
  - {id: S1, type: deck}
  - {id: S2, type: deck}
  - {id: B1, type: edge-beam}
  - id: B2
    type: edge-beam
    section: {shape: T, bw: 12, h: 18, hf: 6}
    bottom: 3#7
    actions:  # wu = 0.166*10 + 1.2*0.15 = 1.84 kip/ft
      - {case: 1.2D+1.6L, at: 50%, M: 92}
      - {case: 1.2D+1.6L, at: 0, V: 18.4}
  - {id: B3, type: edge-beam}
  - {id: C1, type: post}
  - {id: C3, type: post}
  - {id: C4, type: post}
  - {id: C6, type: post}
  - id: C2
    type: post
    actions: &middle  # the middle beam's reaction, and twice the wind
      - {case: 1.2D+1.6L, P: 20.8, Mx: 4.6}
      - {case: 0.9D+1.0W, P: 10.8, Mx: 42.3, Vy: 4}
  - {id: C5, type: post, actions: *middle}
  - {id: F1, type: pad}
  - {id: F3, type: pad}
  - {id: F4, type: pad}
  - {id: F6, type: pad}
  - id: F2
    type: pad
    unfactored: &under-middle
      - {load: D, P: 12, Mx: 2.5}
      - {load: L, P: 4, Mx: 1}
      - {load: W, Mx: 40, Vy: 4}
  - {id: F5, type: pad, unfactored: *under-middle}
