// The two workflows that `init` writes. A test holds them equal to those in docs/workflows/.
import { stringify } from 'yaml';
import { USUAL_SKIP_LABEL, isUsualSkipLabel } from '../gate/skip-labels.js';
import type { Snapshot } from '../repository/snapshot.js';
import { Source } from '../text/source.js';
import type { GateWorkflow, ExistingSetup } from './existing-setup.js';

type Gate = Omit<GateWorkflow, 'events'>;

function step({ uses, inputs }: Gate): string {
  const lines = stringify([{ uses, ...(Object.keys(inputs).length && { with: inputs }) }], { lineWidth: 0 });
  return lines.replace(/^(?=.)/gm, '      ');
}

const gateWorkflow = (gate: Gate): string => `name: ${gate.name}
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
${step(gate)}`;

const commentWorkflow = (
  gate: Gate,
): string => `# Posts the comment where the "Changelog" workflow has a read-only token: on pull requests from forks and Dependabot.
# This job has a token that can write, so add no step that checks out or runs the pull request's code.
name: Changelog comment
on:
  workflow_run:
    workflows: [${/^\w[\w ]*$/.test(gate.name) ? gate.name : JSON.stringify(gate.name)}]
    types: [completed]
permissions:
  contents: read
  pull-requests: write
jobs:
  comment:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      (github.event.workflow_run.head_repository.full_name != github.repository ||
      github.event.workflow_run.actor.login == 'dependabot[bot]')
    concurrency: changelog-comment-\${{ github.event.workflow_run.head_sha }}
    runs-on: ubuntu-latest
    steps:
      # Give it the same inputs as in the "Changelog" workflow, or the comment can disagree with the check.
${step(gate)}`;

/** Any other value of the input means exactly those labels, so it is set only where the default would miss one. */
function inputsFor({ skipLabels }: ExistingSetup, knownLabel: string | undefined): Gate['inputs'] {
  if (skipLabels.every((label) => isUsualSkipLabel(label) || label === knownLabel)) return {};
  return { 'skip-labels': [...new Set([...skipLabels, USUAL_SKIP_LABEL])].join(', ') };
}

/** Those that the repository lacks. `knownLabel` is one that the gate finds by itself. */
export function missingWorkflows(snapshot: Snapshot, present: ExistingSetup, knownLabel: string | undefined): Source[] {
  const freePath = (stem: string): string => {
    const pathAt = (count: number): string =>
      `.github/workflows/${stem}${['', '-gate'][count] ?? `-gate-${count}`}.yml`;
    let count = 0;
    while (snapshot.files.has(pathAt(count))) count++;
    return pathAt(count);
  };
  const runsOn = (...wanted: string[]): GateWorkflow | undefined =>
    present.gates.find(({ events }) => events.some((each) => wanted.includes(each)));
  const existing = runsOn('pull_request', 'pull_request_target');
  // `workflow_run` goes by the name, which the project's own changelog check may have too.
  const name = present.names.includes('Changelog') ? 'Changelog gate' : 'Changelog';
  const gate = existing ?? { name, uses: 'org/changelog-gate@v1', inputs: inputsFor(present, knownLabel) };
  return [
    ...(existing ? [] : [new Source(freePath('changelog'), gateWorkflow(gate))]),
    ...(runsOn('workflow_run', 'pull_request_target')
      ? []
      : [new Source(freePath('changelog-comment'), commentWorkflow(gate))]),
  ];
}
