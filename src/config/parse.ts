import type * as z from 'zod/mini';
import { valueAt } from '../common/data.js';
import { UserError } from '../common/errors.js';
import { listed } from '../common/words.js';
import { closestName } from '../text/nearest.js';
import type { Source } from '../text/source.js';
import { offsetOfKey, parseToml } from '../text/toml.js';
import { globMatcher } from './globs.js';
import { configSchema, jsonSchema } from './schema.js';
import { onlyTooling } from './tooling.js';
import type { Config, FormatSettings, PackageTable } from './types.js';

const SHAPES: Record<string, string> = {
  array: 'a list, as in ["one", "two"]',
  string: 'a string in quotes',
  boolean: 'true or false',
  object: 'a table',
  record: 'a table',
};

function complaint(source: Source, key: string, message: string): string {
  return `${source.path}:${source.locate(offsetOfKey(source, key)).line}: ${message}`;
}

function describeIssue(source: Source, issue: z.core.$ZodIssue, formats: FormatSettings): string {
  const keys = issue.path.filter((part) => typeof part === 'string');
  const [name, key = ''] = [keys.join('.'), keys.at(-1)];
  if (issue.code === 'unrecognized_keys') {
    const [unknown = ''] = issue.keys;
    const table = valueAt(
      jsonSchema(formats),
      ...issue.path.flatMap((part) => (typeof part === 'string' ? ['properties', part] : ['items'])),
      'properties',
    );
    const known = Object.keys(table ?? {});
    return complaint(
      source,
      unknown,
      `Unknown key "${[...keys, unknown].join('.')}". Did you mean "${closestName(unknown, known) ?? ''}"? The keys here are ${listed(known)}.`,
    );
  }
  if (issue.code === 'invalid_value')
    return complaint(
      source,
      key,
      `"${name}" must be ${listed(
        issue.values.map((value) => `"${String(value)}"`),
        'or',
      )}.`,
    );
  if (issue.code !== 'invalid_type')
    return complaint(source, key, `"${name}" may not hold an empty string. Remove it.`);
  const shape = name === 'package' ? 'written as [[package]] tables' : (SHAPES[issue.expected] ?? issue.expected);
  return complaint(
    source,
    key,
    `${typeof issue.path.at(-1) === 'number' ? 'Each item of ' : ''}"${name}" must be ${shape}.`,
  );
}

export function parseConfig(source: Source, formats: FormatSettings): Config {
  const { data, error } = configSchema(formats).safeParse(parseToml(source));
  if (error) throw new UserError(error.issues.map((issue) => describeIssue(source, issue, formats)).join('\n'));
  const where = (key: string): string => `"${key}" of ${source.path}`;
  const packageTable = ({ path, format, ...settings }: { path: string; format?: string }): PackageTable => {
    const stray = Object.keys(settings).find((key) => !Object.hasOwn(formats[format ?? ''] ?? {}, key));
    if (stray === undefined) return { folders: globMatcher(where('package.path'), [path]), format, settings };
    const owners = Object.keys(formats).filter((name) => Object.hasOwn(formats[name] ?? {}, stray));
    throw new UserError(
      complaint(
        source,
        stray,
        `"${stray}" is a setting of the format ${listed(owners, 'or')}. Set "format" to that, or remove the key.`,
      ),
    );
  };
  const { roles, directives, substitutions, targets, nitpicky } = data.markup ?? {};
  return {
    ignored: data.ignore ? globMatcher(where('ignore'), data.ignore, { inside: true }) : onlyTooling,
    exemptAuthors: data.exempt_authors,
    exemptTitles: data.exempt_titles ?? [],
    exemptBranches: globMatcher(where('exempt_branches'), data.exempt_branches ?? []),
    exemptDescriptions: data.exempt_descriptions ?? [],
    exemptBaseBranches: globMatcher(where('exempt_base_branches'), data.exempt_base_branches ?? []),
    issueMustMatchPullRequest: data.issue_must_match_pull_request ?? false,
    packages: (data.package ?? []).map(packageTable),
    markup: { role: roles, directive: directives, substitution: substitutions, target: targets },
    nitpicky,
    rules: data.rules ?? {},
    release: { scheme: data.release?.scheme, staysBelow1: data.release?.stay_below_1 ?? false },
    commitPrefixes: data.commit_prefixes ?? {},
  };
}
