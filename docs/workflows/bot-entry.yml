# Writes the entry for a pull request of Dependabot or Renovate, and pushes it to the bot's branch.
name: Changelog entry
on:
  pull_request:
    # A bot that rebases drops the entry, so this runs again after every push.
    types: [opened, synchronize, reopened]
permissions:
  contents: write # to push the entry
  pull-requests: read # to read the title and the labels
concurrency:
  group: changelog-entry-${{ github.event.pull_request.number }}
  cancel-in-progress: true
jobs:
  entry:
    if: >-
      github.event.pull_request.head.repo.full_name == github.repository &&
      contains(fromJSON('["dependabot[bot]", "renovate[bot]"]'), github.event.pull_request.user.login)
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.head_ref }}
          persist-credentials: false
      - id: entry
        uses: org/changelog-gate@v1
        with:
          command: create
      - name: Push the entry
        if: steps.entry.outputs.created != '[]'
        env:
          # After a push with the job's token, the checks wait for "Approve workflows to run".
          # An app's token starts them at once.
          GH_TOKEN: ${{ github.token }}
        # "[dependabot skip]" lets Dependabot go on rebasing. For Renovate, list the address in gitIgnoredAuthors.
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git add --all
          git commit --message 'Add the changelog entry [dependabot skip]'
          git -c credential.helper= -c 'credential.helper=!gh auth git-credential' push origin HEAD
