name: changelog-gate
description: Compile the pending changelog fragments in each pull request, lint the result as docutils would, and release it.
branding:
  icon: file-text
  color: green

inputs:
  github-token:
    description: The token that reads the repository and writes the comment or the release.
    default: ${{ github.token }}
  config:
    description: The configuration file, from the repository's root. The default one need not exist.
    default: .github/changelog-gate.toml
  skip-labels:
    description: Labels that waive a missing fragment, separated by commas or line ends. `auto` means the usual spellings and the project's own.
    default: auto
  comment:
    description: When to post the comment, which is `always`, `on-failure` or `never`.
    default: always
  suggestions:
    description: 'Whether corrections also come as review suggestions. There are none with `comment: never`.'
    default: 'true'
  command:
    description: What to do, which is `check`, `create`, `build` or `release`.
    default: check
  package:
    description: For `create`, `build` and `release`, one package, by name or folder. Empty means all.
    default: ''
  version:
    description: For `build`, the version to release. It takes the place of `bump`. With neither, the format gives its own next version.
    default: ''
  bump:
    description: For `build`, how far to move on from the last release, which is `major`, `minor`, `patch`, or `auto` to go by the pending entries.
    default: ''
  pre:
    description: 'For `build`, a label such as `rc` or `beta`, to release the next pre-release with that label.'
    default: ''
  assets:
    description: For `release`, globs of files to attach, one a line. They can use `{package}`, `{path}` and `{version}`.
    default: ''
  draft:
    description: 'For `release`, `true` leaves the release as a draft.'
    default: 'false'
  latest:
    description: 'For `release`, whether it becomes the latest release, which is `auto`, `true` or `false`.'
    default: auto
  dry-run:
    description: For `create`, `build` and `release`, `true` says what would be done, in the log and the outputs, and writes nothing.
    default: ''

outputs:
  result:
    description: '`pass`, `fail`, or `skipped` when a missing fragment was waived or there was no open pull request to judge.'
  report:
    description: For `check` and `build`, the path of the JSON report.
  created:
    description: For `create`, a JSON list of the files that it wrote. It is `[]` when there is none.
  versions:
    description: For `build` and `release`, a JSON object of each package's new version. It is `{}` when there is none.
  releases:
    description: For `release`, a JSON list of what was published, each with `package`, `path`, `version`, `tag`, `commit` and `url`.

runs:
  using: node24
  main: dist/action/index.js
