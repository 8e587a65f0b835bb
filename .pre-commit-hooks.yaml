# No hook names its stages: pre-commit before 3.2 refuses the present name, and 4.0 warns of the old one.
- id: changelog-gate
  name: changelog-gate
  description: The branch has its fragments, and the compiled changelog parses.
  entry: changelog-gate check --staged
  language: node
  pass_filenames: false
  always_run: true

- id: changelog-gate-fix
  name: changelog-gate fix
  description: The same check, which first corrects what has only one reading.
  entry: changelog-gate check --staged --fix
  language: node
  pass_filenames: false
  exclude: ^\.git/

- id: changelog-gate-lint
  name: changelog-gate lint
  description: The changelog file, a reno note, a changeset or a YAML fragment parses.
  entry: changelog-gate lint --sphinx
  language: node
  files: (?i)(^|/)((changelog|changes|history|news)\.rst|\.changeset/(?!readme)[^/]+\.md|(releasenotes/notes|changelogs/fragments|\.changes/unreleased)/.+\.ya?ml)$
