waivers:
  - {members: B3, rule: cover, reason: Protective coating, max_ratio: 1.4}
