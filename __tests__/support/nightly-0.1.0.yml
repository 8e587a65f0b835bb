name: Nightly release
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions:
  contents: write
concurrency: release
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          # Fragments are compiled in the order in which they landed.
          fetch-depth: 0
      - id: build
        uses: org/changelog-gate@v1
        with:
          command: build
      - if: steps.build.outputs.versions != '{}'
        env:
          VERSIONS: ${{ steps.build.outputs.versions }}
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email 'github-actions[bot]@users.noreply.github.com'
          git add --all
          git commit --message "Release $VERSIONS"
          git push
      # A push with the job's token starts no other workflow, so the release follows here.
      - uses: org/changelog-gate@v1
        with:
          command: release
