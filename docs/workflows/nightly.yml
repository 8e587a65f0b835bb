# Releases whatever is pending, every night. The job's token must be allowed to push to the default branch.
name: Nightly release
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions:
  # To check out, push, tag and publish, in a private repository too.
  contents: write
concurrency: release
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          # The tags tell the last version, and the history the order of the fragments.
          fetch-depth: 0
          # A later step pushes.
          persist-credentials: true
      - id: build
        uses: org/changelog-gate@v1
        with:
          command: build
          bump: auto
      - if: steps.build.outputs.versions != '{}'
        env:
          VERSIONS: ${{ steps.build.outputs.versions }}
        run: |
          names=$(jq --raw-output '[to_entries[] | "\(.key) \(.value)" | ltrimstr("root ")] | join(", ")' <<< "$VERSIONS")
          git config user.name 'github-actions[bot]'
          git config user.email 'github-actions[bot]@users.noreply.github.com'
          git add --all
          git commit --message "Release $names"
          git push
      # A push or a tag that the job's token makes starts no other workflow, so the release follows here.
      # To attach packages, replace this step with the last three of release.yml.
      - uses: org/changelog-gate@v1
        with:
          command: release
