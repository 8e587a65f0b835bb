name: Changelog
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:
permissions:
  contents: read
  pull-requests: write
jobs:
  changelog:
    runs-on: ubuntu-latest
    steps:
      # Give any inputs to the "Changelog comment" workflow too.
      - uses: org/changelog-gate@v1
