- id: changelog-gate
  name: changelog-gate
  description: The branch has its fragments, and the compiled changelog parses.
  entry: changelog-gate check --staged
  language: node
  pass_filenames: false
  always_run: true
  stages: [pre-commit]

- id: changelog-gate-lint
  name: changelog-gate lint
  description: The changelog file parses.
  entry: changelog-gate lint --sphinx
  language: node
  files: (?i)(^|/)(changelog|changes|history|news)\.rst$
