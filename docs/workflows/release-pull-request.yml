# Keeps one pull request open that releases whatever is pending. Merge it, and release.yml publishes the version.
# It needs "Allow GitHub Actions to create and approve pull requests" in the repository's settings.
name: Release pull request
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  # To check out and to push the branch, in a private repository too.
  contents: write
  # To find and to open the pull request.
  pull-requests: write
concurrency: release-pull-request
jobs:
  propose:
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
      # The checks of a pull request that the job's token opens or updates wait for "Approve workflows to run".
      # An app's token starts them at once. On Enterprise Server the job's token starts none, so close and reopen it.
      - if: steps.build.outputs.versions != '{}'
        env:
          VERSIONS: ${{ steps.build.outputs.versions }}
          BRANCH: next-release/${{ github.ref_name }}
          GH_TOKEN: ${{ github.token }}
        run: |
          names=$(jq --raw-output '[to_entries[] | "\(.key) \(.value)" | ltrimstr("root ")] | join(", ")' <<< "$VERSIONS")
          git config user.name 'github-actions[bot]'
          git config user.email 'github-actions[bot]@users.noreply.github.com'
          git switch --force-create "$BRANCH"
          git add --all
          git commit --message "Release $names"
          git push --force origin "$BRANCH"
          open=$(gh pr list --head "$BRANCH" --json isCrossRepository --jq 'map(select(.isCrossRepository | not)) | length')
          if [ "$open" = 0 ]; then
            gh pr create --head "$BRANCH" --base "$GITHUB_REF_NAME" --title 'Release the pending changes' \
              --body 'Merging this publishes the release. It is made anew after each push, so edit the fragments and not this branch.'
          fi
