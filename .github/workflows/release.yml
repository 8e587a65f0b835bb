# Publishes a pushed tag such as v1.2.0 with the CLI's tarball, and moves v1 to it.
name: Release
on:
  push:
    tags: ['v*.*.*']
permissions:
  contents: write
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          # The last step reads all tags, and pushes one.
          fetch-depth: 0
          persist-credentials: true
      - run: npm pack
      - uses: ./
        with:
          command: release
          assets: changelog-gate-{version}.tgz
      - name: Move the major tag to its newest final release
        run: |
          major=${GITHUB_REF_NAME%%.*}
          newest=$(git tag --list "$major.*" --sort=version:refname | sed -n '/^v[0-9.]*$/p' | tail -n 1)
          if [ "$newest" = "$GITHUB_REF_NAME" ]; then
            git push --force origin "$GITHUB_SHA:refs/tags/$major"
          fi
