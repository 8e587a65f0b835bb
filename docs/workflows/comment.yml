# Posts the comment on pull requests from forks, where the "Changelog" workflow has a read-only token.
# This job has a token that can write, so add no step that checks out or runs the pull request's code.
name: Changelog comment
on: # zizmor: ignore[dangerous-triggers] It only reads the pull request, and runs nothing of it.
  workflow_run:
    workflows: [Changelog]
    types: [completed]
permissions:
  contents: read
  pull-requests: write
jobs:
  comment:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.head_repository.full_name != github.repository
    concurrency: changelog-comment-${{ github.event.workflow_run.head_sha }}
    runs-on: ubuntu-latest
    steps:
      # Give it the same inputs as in the "Changelog" workflow, or the comment can disagree with the check.
      - uses: org/changelog-gate@v1
