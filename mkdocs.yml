site_name: rccheck
site_description: A batch design checker for reinforced concrete to ACI 318
theme:
  name: material
  font: false
  features: [navigation.sections, content.code.copy]
markdown_extensions: [tables, pymdownx.superfences, pymdownx.highlight, {toc: {permalink: true}}]
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn
nav:
  - index.md
  - tutorial.md
  - Members:
      - members/beam.md
      - members/slab.md
      - members/joist.md
      - members/two-way-slab.md
      - members/column.md
      - members/wall.md
      - members/punching.md
      - members/footing.md
      - members/strip-footing.md
      - members/joint.md
  - Guides:
      - guides/model.md
      - guides/earthquakes.md
      - guides/force-tables.md
      - guides/unfactored-loads.md
      - guides/uniform-loads.md
      - guides/slender-columns.md
      - guides/torsion.md
      - guides/service.md
      - guides/anchorage.md
      - guides/design.md
      - guides/site.md
      - guides/reports.md
      - guides/ci.md
  - Reference:
      - reference/project-file.md
      - reference/bars.md
      - reference/rules.md
      - reference/editions.md
      - reference/values.md
      - reference/assumptions.md
      - reference/commands.md
      - reference/glossary.md
      - reference/verification.md
      - reference/performance.md
      - reference/upgrading.md
  - Contributing:
      - contributing/architecture.md
      - contributing/extending.md
