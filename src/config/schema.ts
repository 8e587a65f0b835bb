import * as z from 'zod/mini';
import { groupBy } from '../common/collections.js';
import { RULES, type RuleLevels, SEVERITIES } from './rules.js';
import type { FormatSettings } from './types.js';

function described<Schema extends z.ZodMiniType>(schema: Schema, description: string): z.ZodMiniOptional<Schema> {
  const optional = z.optional(schema);
  z.globalRegistry.add<z.ZodMiniType>(optional, { description });
  return optional;
}

const word = z.string().check(z.minLength(1));
const words = (description: string): z.ZodMiniOptional<z.ZodMiniArray<z.ZodMiniString<string>>> =>
  described(z.array(word), description);

export interface ConfigFile {
  ignore?: string[];
  exempt_authors?: string[];
  exempt_titles?: string[];
  exempt_descriptions?: string[];
  exempt_branches?: string[];
  exempt_base_branches?: string[];
  issue_must_match_pull_request?: boolean;
  commit_prefixes?: Record<string, string>;
  markup?: Partial<Record<'roles' | 'directives' | 'substitutions' | 'targets', string[]>> & { nitpicky?: boolean };
  rules?: RuleLevels;
  release?: { scheme?: string; stay_below_1?: boolean };
  package?: { path: string; format?: string }[];
}

export function configSchema(formats: FormatSettings): z.ZodMiniType<ConfigFile> {
  // Several formats may share a key.
  const settings = Array.from(
    groupBy(
      Object.values(formats).flatMap((keys) => Object.entries(keys)),
      ([key]) => key,
    ),
    ([key, uses]) => [key, described(word, uses.map(([, description]) => description).join(' '))] as const,
  );
  const levels = Object.entries(RULES).map(
    ([name, text]) => [name, described(z.enum([...SEVERITIES, 'off']), text)] as const,
  );
  const packageTable = z.strictObject({
    ...Object.fromEntries(settings),
    path: z
      .string()
      .check(z.minLength(1))
      .register(z.globalRegistry, { description: 'A glob of package folders. "." is the whole repository.' }),
    format: described(z.enum(Object.keys(formats)), 'How its changelog is kept. Without it, the format is recognised.'),
  });
  return z.strictObject({
    ignore: words('Globs of changes that need no fragment. Default: CI, linter and editor settings, and lock files.'),
    exempt_authors: words(
      'Logins whose pull requests need no fragment, such as "dependabot[bot]". Default: dependency and housekeeping bots.',
    ),
    exempt_titles: words('Titles of pull requests that need no fragment, in any letter case. Only * is special.'),
    exempt_descriptions: words(
      'Descriptions of pull requests that need no fragment, less their HTML comments. Only * is special, and it spans lines.',
    ),
    exempt_branches: words('Globs of branches in this repository, never a fork, that need no fragment.'),
    exempt_base_branches: words('Globs of branches. A pull request into one of them needs no fragment.'),
    issue_must_match_pull_request: described(
      z.boolean(),
      'Require a new fragment’s issue number to be the pull request’s.',
    ),
    commit_prefixes: described(
      z.record(z.string(), word),
      'For "create --from-commits": a prefix of commit subjects, and its type.',
    ),
    markup: described(
      z.strictObject({
        roles: words('Roles that the docs build defines. Once listed, any other unknown role is an error.'),
        directives: words(
          'Directives that the docs build defines. Once listed, any other unknown directive is an error.',
        ),
        substitutions: words('Substitutions that the docs build defines.'),
        targets: words('Link targets that the docs build defines.'),
        nitpicky: described(
          z.boolean(),
          'Whether Sphinx reports references that do not resolve, where the repository does not show it.',
        ),
      }),
      'Names that the docs build defines outside the changelog.',
    ),
    rules: described(
      z.strictObject(Object.fromEntries(levels)),
      'The severity of each rule, for what the change itself causes.',
    ),
    release: described(
      z.strictObject({
        scheme: described(
          word,
          'How versions are numbered: "semver", "pep440" or a calendar pattern such as "YYYY.0M.MICRO". Default: learnt from the project.',
        ),
        stay_below_1: described(
          z.boolean(),
          'Whether a breaking change takes 0.4.2 to 0.5.0, and not to 1.0.0. Default: false.',
        ),
      }),
      'How the next version is chosen.',
    ),
    package: described(z.array(packageTable), 'The packages. Listing any replaces discovery.'),
  });
}

/** For editors. */
export function jsonSchema(formats: FormatSettings): Record<string, unknown> {
  return { title: 'changelog-gate configuration', ...z.toJSONSchema(configSchema(formats), { target: 'draft-7' }) };
}
