# Publishes the release of a tag that you push, with its Python packages attached.
name: Release
on:
  push:
    tags: ['**']
permissions:
  # To check out and to publish, in a private repository too.
  contents: write
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          # setuptools-scm and hatch-vcs take the version from the tags.
          fetch-depth: 0
          persist-credentials: false
      # For another kind of package, put your own command here.
      - run: pipx run build --outdir dist .
      - uses: org/changelog-gate@v1
        with:
          command: release
          assets: dist/*
