import { getInput } from '@actions/core';
import { UserError } from '../common/errors.js';
import { joinPath } from '../common/paths.js';
import { listed } from '../common/words.js';
import { CONFIG_PATH } from '../config/config.js';
import { BUMPS, type Bump } from '../project/bump.js';

export interface Inputs {
  command: 'check' | 'create' | 'build' | 'release';
  token: string;
  configPath: string;
  skipLabels: string[];
  comment: 'always' | 'on-failure' | 'never';
  suggestions: boolean;
  package?: string;
  version?: string;
  bump?: Bump;
  pre?: string;
  assets: string[];
  isDraft: boolean;
  latest: 'auto' | 'true' | 'false';
  isDryRun: boolean;
}

/** The first choice is the default. */
function choice<Choice extends string>(name: string, choices: readonly [Choice, ...Choice[]]): Choice {
  const given = getInput(name);
  const found = given ? choices.find((each) => each === given.toLowerCase()) : choices[0];
  if (found) return found;
  throw new UserError(`The input "${name}" is "${given}". Use ${listed(choices, 'or')}.`);
}

const items = (name: string, separator: RegExp): string[] =>
  getInput(name)
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);

export function readInputs(): Inputs {
  const version = getInput('version') || undefined;
  const bump = getInput('bump') ? choice('bump', BUMPS) : undefined;
  return {
    command: choice('command', ['check', 'create', 'build', 'release']),
    token: getInput('github-token'),
    configPath: joinPath(getInput('config') || CONFIG_PATH),
    skipLabels: items('skip-labels', /[,\n]/),
    comment: choice('comment', ['always', 'on-failure', 'never']),
    suggestions: choice('suggestions', ['true', 'false']) === 'true',
    package: getInput('package') || undefined,
    version,
    // A workflow may set a level for every run, and let a manual run name the version.
    bump: version === undefined ? bump : undefined,
    pre: getInput('pre') || undefined,
    assets: items('assets', /\n/),
    isDraft: choice('draft', ['false', 'true']) === 'true',
    latest: choice('latest', ['auto', 'true', 'false']),
    isDryRun: choice('dry-run', ['false', 'true']) === 'true',
  };
}
