# Tags and publishes the versions that a push released, with their packages attached.
# Every push needs its own run. So give it a concurrency group only with `queue: max`, which Enterprise Server lacks:
# any other group keeps one waiting run and cancels the rest.
name: Release
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  # To check out, tag and publish, in a private repository too.
  contents: write
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - id: plan
        uses: org/changelog-gate@v1
        with:
          command: release
          dry-run: true
      # Each package is built at its release's commit. The local tag gives setuptools-scm and hatch-vcs their version.
      - if: steps.plan.outputs.releases != '[]'
        env:
          RELEASES: ${{ steps.plan.outputs.releases }}
        run: |
          jq --raw-output '.[] | [.package, .path, .version, .tag, .commit] | @tsv' <<< "$RELEASES" |
            while IFS=$'\t' read -r package path version tag commit; do
              git switch --detach "$commit"
              git tag --force "$tag"
              pipx run build --outdir "dist/$package/$version" "$path" < /dev/null
            done
          git switch "$GITHUB_REF_NAME"
      - uses: org/changelog-gate@v1
        with:
          command: release
          assets: dist/{package}/{version}/*
