- id: rccheck
  name: rccheck
  description: Check a reinforced concrete design to ACI 318. Name the projects in args.
  entry: rccheck check
  language: python
  # A table may have any name, and a commit may only delete one, so every commit is checked.
  always_run: true
  pass_filenames: false
  args: [project.yaml]
