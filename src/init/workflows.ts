// The two workflows that `init` writes. A test holds them equal to those in docs/workflows/.
import { stringify } from 'yaml';
import { listed } from '../common/words.js';
import type { Config } from '../config/config.js';
import { USUAL_SKIP_LABEL, isUsualSkipLabel } from '../gate/skip-labels.js';
import type { Snapshot } from '../repository/snapshot.js';
import { Source } from '../text/source.js';
import type { ExistingSetup, GateWorkflow } from './existing-setup.js';

type Gate = Pick<GateWorkflow, 'name' | 'uses' | 'inputs'>;

export interface Workflows {
  /** Those that the repository lacks. */
  files: Source[];
  /** What the maintainer has to do by hand. */
  advice: string[];
}

/** An expression that reads any of these has a value only in the job that it stands in. */
const JOB_CONTEXT =
  /\$\{\{[^}]*?(?<![\w.'-])(?:steps|env|needs|matrix|strategy|job|inputs|github\.(?:event|head_ref|base_ref))\b/;

function step({ uses, inputs }: Gate): string {
  const lines = stringify([{ uses, ...(Object.keys(inputs).length && { with: inputs }) }], { lineWidth: 0 });
  return lines.replace(/^(?=.)/gm, '      ');
}

/** GitHub reads a name under `workflows` as a pattern. */
const asPattern = (name: string): string =>
  stringify([name.replace(/[\\*?+[\]]|^!/g, '\\$&')], {
    collectionStyle: 'flow',
    flowCollectionPadding: false,
    lineWidth: 0,
  });

const gateWorkflow = (gate: Gate, runsOnEdit: boolean): string => `name: ${gate.name}
on:
  pull_request:
    types: [opened, synchronize, reopened, ${runsOnEdit ? 'edited, ' : ''}labeled, unlabeled]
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
): string => `# Posts the comment on pull requests from forks, where the "Changelog" workflow has a read-only token.
# This job has a token that can write, so add no step that checks out or runs the pull request's code.
name: Changelog comment
on: # zizmor: ignore[dangerous-triggers] It only reads the pull request, and runs nothing of it.
  workflow_run:
    workflows: ${asPattern(gate.name).trim()}
    types: [completed]
permissions:
  contents: read
  pull-requests: write
jobs:
  comment:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.head_repository.full_name != github.repository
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

/** `knownLabel` is a skip label that the gate finds by itself. */
export function missingWorkflows(
  snapshot: Snapshot,
  existing: ExistingSetup,
  policy: Pick<Config, 'exemptTitles' | 'exemptDescriptions'>,
  knownLabel?: string,
): Workflows {
  const freePath = (stem: string): string => {
    const pathAt = (count: number): string =>
      `.github/workflows/${stem}${['', '-gate'][count] ?? `-gate-${count}`}.yml`;
    let count = 0;
    while (snapshot.files.has(pathAt(count))) count++;
    return pathAt(count);
  };
  const runsOn = (...wanted: string[]): GateWorkflow | undefined =>
    existing.gates.find(({ events }) => events.some((each) => wanted.includes(each)));
  const own = runsOn('pull_request', 'pull_request_target');
  // `workflow_run` goes by the name, which the project's own changelog check may have too.
  const name = existing.names.includes('Changelog') ? 'Changelog gate' : 'Changelog';
  const gate = own ?? { name, uses: 'org/changelog-gate@v1', inputs: inputsFor(existing, knownLabel) };
  const needsEdited = policy.exemptTitles.length + policy.exemptDescriptions.length > 0;
  const { files, advice }: Workflows = { files: [], advice: [] };

  if (!own) files.push(new Source(freePath('changelog'), gateWorkflow(gate, needsEdited)));
  else if (needsEdited && !own.types.includes('edited'))
    advice.push(
      `The policy reads titles or descriptions, so add "edited" to the pull request’s "types" in ${own.path}.`,
    );
  if (runsOn('workflow_run', 'pull_request_target')) return { files, advice };

  const path = freePath('changelog-comment');
  const local = Object.keys(gate.inputs).filter((key) => JOB_CONTEXT.test(String(gate.inputs[key])));
  const inputs = Object.fromEntries(Object.entries(gate.inputs).filter(([key]) => !local.includes(key)));
  files.push(new Source(path, commentWorkflow({ ...gate, inputs })));
  if (local.length)
    advice.push(
      `${path} leaves out ${listed(local.map((key) => `"${key}"`))}: only the gate’s own job can work out that value. Set it there by hand.`,
    );
  return { files, advice };
}
