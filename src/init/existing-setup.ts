// What a project's workflows and bots already say about its changelog.
import { parse } from 'yaml';
import { isRecord, valueAt } from '../common/data.js';
import { fallBackTo } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { chronographerLabel } from '../gate/skip-labels.js';
import type { Snapshot } from '../repository/snapshot.js';
import { decode } from '../text/decode.js';
import { Source } from '../text/source.js';

export interface GateWorkflow {
  path: string;
  /** What `workflow_run` calls it. */
  name: string;
  uses: string;
  inputs: Readonly<Record<string, unknown>>;
  events: readonly string[];
  /** The activity types of its pull request event. */
  types: readonly string[];
}

export interface ExistingSetup {
  /** The workflows that run our check. */
  gates: GateWorkflow[];
  /** Those of all workflows. */
  names: string[];
  skipLabels: string[];
}

const ABOUT_CHANGELOG = /change.?log|towncrier|news|release.?notes|scriv|fragment/i;
const LABEL_TEST =
  /(!\s*\(?\s*)?contains\(\s*github\.event\.pull_request\.labels\.\*\.name\s*,\s*'([^']+)'\s*\)(\s*\)?\s*(?:!=\s*true|==\s*false))?/g;
const LABEL_INPUT = /^(skip|no[-_]?changelog|ignore)[-_]?labels?$/i;
const BOT_SETTING = /^[ \t]*(?:changelog_)?skip_label[ \t]*=[ \t]*["']([^"'\n]+)["']/gm;

async function sourceAt(snapshot: Snapshot, path: string): Promise<Source> {
  if (snapshot.files.get(path)?.kind !== 'file') return new Source(path, '');
  return decode(path, await snapshot.read(path, LIMITS.fragmentBytes).catch(fallBackTo(Buffer.alloc(0)))).source;
}

/** GitHub reports a workflow that does not parse, and runs nothing of it. */
function workflowIn({ text }: Source): unknown {
  try {
    return parse(text, { logLevel: 'silent' });
  } catch {
    return undefined;
  }
}

const tablesIn = (value: unknown): Record<string, unknown>[] =>
  typeof value === 'object' && value !== null ? Object.values(value).filter(isRecord) : [];
const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');
const stepsOf = (job: Record<string, unknown>): Record<string, unknown>[] => tablesIn(job.steps);

function labelsOf(part: Record<string, unknown>): string[] {
  const tested = Array.from(textOf(part.if).matchAll(LABEL_TEST)).filter(([, not, , isFalse]) => not ?? isFalse);
  const inputs = Object.entries(isRecord(part.with) ? part.with : {}).filter(([name]) => LABEL_INPUT.test(name));
  return [...tested.map(([, , label = '']) => label), ...inputs.flatMap(([, value]) => textOf(value).split(/[,\n]/))];
}

/** A label that skips a job counts only where that job is about the changelog, not a test run that has such a step. */
function skipLabelsIn(workflow: unknown, path: string): string[] {
  const isAbout = (...texts: unknown[]): boolean => texts.some((text) => ABOUT_CHANGELOG.test(textOf(text)));
  const jobs = valueAt(workflow, 'jobs');
  return Object.entries(isRecord(jobs) ? jobs : {}).flatMap(([id, job]) => {
    if (!isRecord(job)) return [];
    const isOwnJob = isAbout(id, job.name, path, valueAt(workflow, 'name'));
    const steps = stepsOf(job).filter((step) => isOwnJob || isAbout(step.name, step.uses, step.run));
    return [...(isOwnJob ? [job] : []), ...steps].flatMap(labelsOf);
  });
}

function gatesIn(workflow: unknown, path: string): GateWorkflow[] {
  const on = valueAt(workflow, 'on');
  const events = isRecord(on) ? Object.keys(on) : [on].flat().map(textOf);
  const types = events.flatMap((event) => valueAt(on, event, 'types')).map(textOf);
  return tablesIn(valueAt(workflow, 'jobs'))
    .flatMap(stepsOf)
    .filter(({ uses }) => /\/changelog-gate@/.test(textOf(uses)))
    .map((step) => ({
      name: textOf(valueAt(workflow, 'name')) || path,
      uses: textOf(step.uses),
      inputs: isRecord(step.with) ? step.with : {},
      events,
      types,
      path,
    }))
    .filter(({ inputs }) => (inputs.command ?? 'check') === 'check');
}

export async function readExistingSetup(snapshot: Snapshot): Promise<ExistingSetup> {
  const paths = snapshot.filesIn('.github/workflows').filter((path) => /\.ya?ml$/.test(path));
  const [files, manifest, chronographer] = await Promise.all([
    Promise.all(paths.map((path) => sourceAt(snapshot, path))),
    sourceAt(snapshot, 'pyproject.toml'),
    chronographerLabel(snapshot),
  ]);
  const workflows = files.map((file) => [workflowIn(file), file.path] as const);
  const labels = [
    ...workflows.flatMap(([workflow, path]) => skipLabelsIn(workflow, path)),
    ...Array.from(manifest.text.matchAll(BOT_SETTING), ([, label = '']) => label),
    chronographer ?? '',
  ].map((label) => label.trim());
  return {
    gates: workflows.flatMap(([workflow, path]) => gatesIn(workflow, path)),
    names: workflows.map(([workflow]) => textOf(valueAt(workflow, 'name'))),
    // An expression's value is not known here.
    skipLabels: [...new Set(labels)].filter((label) => label && !label.includes('${{')),
  };
}
