// The configuration that `init` writes.
import { counted, listed } from '../common/words.js';
import type { Exemption } from './exemptions.js';
import type { LearntPolicy } from './learn.js';

const WIDTH = 100;
const KEYS: Record<Exemption['key'], { meaning: string; otherwise: string; sample: string[] }> = {
  ignore: {
    meaning: 'A change to these paths alone needs no entry.',
    otherwise: 'CI, linter and editor settings and lock files need none.',
    sample: ['.github/', 'docs/', 'tests/'],
  },
  exempt_authors: {
    meaning: 'Pull requests by these authors need no entry.',
    otherwise: 'dependency and housekeeping bots need none.',
    sample: ['dependabot[bot]'],
  },
  exempt_titles: {
    meaning: 'Pull requests with such a title need no entry. Only * is special.',
    otherwise: 'no title is exempt.',
    sample: ['chore:*'],
  },
};

function assignment(key: string, values: readonly string[]): string {
  const quoted = values.map((value) => JSON.stringify(value));
  const line = `${key} = [${quoted.join(', ')}]`;
  return line.length <= WIDTH ? line : `${key} = [\n${quoted.map((value) => `  ${value},\n`).join('')}]`;
}

const patternsOf = (exemptions: readonly Exemption[], key: string): string[] =>
  exemptions.filter((each) => each.key === key).map(({ pattern }) => pattern);

/** A key that is set replaces its default, so it lists the usual values too. One that would only repeat them is left out. */
function block(key: Exemption['key'], { exemptions, rejected }: LearntPolicy): string {
  const { meaning, otherwise, sample } = KEYS[key];
  const learnt = patternsOf(
    exemptions.filter(({ prior }) => prior !== 'usual'),
    key,
  ).sort();
  const usual = patternsOf(
    exemptions.filter(({ prior }) => prior === 'usual'),
    key,
  ).sort();
  const unusual = patternsOf(rejected, key);
  if (!learnt.length && !unusual.length)
    return `# ${meaning}\n# Without this key, ${otherwise}\n# ${assignment(key, sample)}`;
  const exception = unusual.length
    ? [`# Left out, since their changes come with entries here: ${listed(unusual)}.`]
    : [];
  return [`# ${meaning}`, ...exception, assignment(key, [...learnt, ...withHiddenFilesJoined(usual, unusual)])].join(
    '\n',
  );
}

/** One glob for the many hidden files at the root. */
function withHiddenFilesJoined(usual: readonly string[], unusual: readonly string[]): string[] {
  const isHiddenFile = (pattern: string): boolean => /^\.[^/]+$/.test(pattern);
  if (usual.filter(isHiddenFile).length < 3 || unusual.some(isHiddenFile)) return [...usual];
  return ['.*', ...usual.filter((pattern) => !isHiddenFile(pattern))];
}

/** `learnt` is absent where the history was too short. */
export function configText(learnt: LearntPolicy | undefined, changeCount: number): string {
  const origin = learnt ? `, learnt from ${counted(changeCount, 'merged change')}` : '';
  const blocks = (Object.keys(KEYS) as Exemption['key'][]).map((key) =>
    block(key, learnt ?? { exemptions: [], rejected: [] }),
  );
  return `# The policy of changelog-gate${origin}. Edit it freely.\n\n${blocks.join('\n\n')}\n`;
}
