// The `[tool.towncrier]` table.
import { isRecord, valueAt } from '../../common/data.js';
import { UserError } from '../../common/errors.js';
import { compareText } from '../../common/paths.js';
import { capitalize } from '../../text/python.js';
import type { Source } from '../../text/source.js';
import { offsetOfKey, parseToml } from '../../text/toml.js';
import { Traced } from '../../text/traced.js';
import { type NameTest, shellPattern } from '../../text/wildcards.js';

export interface FragmentType {
  name: string;
  showcontent: boolean;
  check: boolean;
}

export interface Settings {
  source: Source;
  package?: string;
  /** `[project].name` */
  projectName?: string;
  packageDir: string;
  directory?: string;
  filename: string;
  singleFile: boolean;
  name?: string;
  version?: string;
  template?: string;
  startString?: string;
  /** Empty leaves the title to the template; false means no title. */
  titleFormat: Traced | false;
  issueFormat?: Traced;
  issuePattern?: string;
  underlines: string | string[];
  /** 0 does not wrap. */
  wrap: number;
  allBullets: boolean;
  orphanPrefix: string;
  /** Where it is set, even to nothing, towncrier refuses any other file that is no fragment. */
  ignore?: NameTest[];
  createEofNewline: boolean;
  createAddExtension: boolean;
  /** Each section's name and path. */
  sections: ReadonlyMap<string, string>;
  types: ReadonlyMap<string, FragmentType>;
}

const DEFAULT_WIDTH = 79;
const DEFAULT_TYPES = {
  feature: 'Features',
  bugfix: 'Bugfixes',
  doc: 'Improved Documentation',
  removal: 'Deprecations and Removals',
  misc: 'Misc',
};

const isText = (value: unknown): value is string => typeof value === 'string';
const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isTables = (value: unknown): value is Record<string, unknown>[] => Array.isArray(value) && value.every(isRecord);

/** Reads keys of one table. Those that are never asked for are towncrier's business. */
class Table {
  constructor(
    private readonly source: Source,
    private readonly values: unknown,
  ) {}

  offsetOf(key: string): number {
    return offsetOfKey(this.source, key, Math.max(0, this.source.text.indexOf('[tool.towncrier')));
  }

  refuse(key: string, demand: string): never {
    throw new UserError(
      `${this.source.path}:${this.source.locate(this.offsetOf(key)).line}: towncrier’s "${key}" must be ${demand}.`,
    );
  }

  get<T>(key: string, fits: (value: unknown) => value is T, demand: string): T | undefined {
    const value = valueAt(this.values, key);
    return value === undefined || fits(value) ? value : this.refuse(key, demand);
  }

  text(key: string): string | undefined {
    return this.get(key, isText, 'a string in quotes');
  }

  /** An empty string counts as not set. */
  filled(key: string): string | undefined {
    const text = this.text(key);
    return text === '' ? undefined : text;
  }

  flag(key: string): boolean {
    return this.get(key, isFlag, 'true or false') ?? true;
  }

  traced(key: string, text: string): Traced {
    return Traced.at({ source: this.source, offset: this.offsetOf(key) }, text);
  }

  tables(key: string): Table[] {
    return (this.get(key, isTables, `written as [[tool.towncrier.${key}]] tables`) ?? []).map((values) =>
      this.inner(values),
    );
  }

  inner(values: unknown): Table {
    return new Table(this.source, values);
  }
}

function readTypes(table: Table): Settings['types'] {
  const typeOf = (each: Table, name: string): FragmentType => ({
    name,
    showcontent: each.flag('showcontent'),
    check: each.flag('check'),
  });
  const named = Object.entries(
    table.get('fragment', isRecord, 'written as [tool.towncrier.fragment.NAME] tables') ?? {},
  );
  const listed = table.tables('type');
  if (named.length) {
    const sorted = named
      .sort(([left], [right]) => compareText(left, right))
      .map(([key, values]) => [key, table.inner(values)] as const);
    return new Map(sorted.map(([key, each]) => [key, typeOf(each, each.text('name') ?? capitalize(key))]));
  }
  if (!listed.length)
    return new Map(
      Object.entries(DEFAULT_TYPES).map(([key, name]) => [key, { name, showcontent: key !== 'misc', check: true }]),
    );
  return new Map(
    listed.map((each) => {
      const key =
        each.text('directory') ??
        each.text('name')?.toLowerCase() ??
        table.refuse('tool.towncrier.type', 'given a "name"');
      return [key, typeOf(each, each.text('name') ?? capitalize(key))];
    }),
  );
}

/** Undefined where the file has no `[tool.towncrier]`. */
export function readSettings(source: Source): Settings | undefined {
  const data = parseToml(source);
  const values = valueAt(data, 'tool', 'towncrier');
  if (!isRecord(values)) return undefined;
  const table = new Table(source, values);
  const projectName = valueAt(data, 'project', 'name');
  const title = table.get('title_format', (value) => value === false || isText(value), 'a string, or false') ?? '';
  const wrap = table.get(
    'wrap',
    (value): value is boolean | number => isFlag(value) || (Number.isInteger(value) && Number(value) >= 0),
    'true, false or a width',
  );
  const issueFormat = table.filled('issue_format');
  const sections = table
    .tables('section')
    .map(
      (each) =>
        [
          each.text('name') ?? '',
          each.text('path') ?? table.refuse('tool.towncrier.section', 'given a "path"'),
        ] as const,
    );
  return {
    source,
    package: table.filled('package'),
    projectName: isText(projectName) ? projectName : undefined,
    packageDir: table.text('package_dir') ?? '.',
    directory: table.filled('directory'),
    filename: table.filled('filename') ?? 'NEWS.rst',
    singleFile: table.flag('single_file'),
    name: table.filled('name'),
    version: table.filled('version'),
    template: table.filled('template'),
    startString: table.filled('start_string'),
    titleFormat: title === false ? title : table.traced('title_format', title),
    issueFormat: issueFormat === undefined ? undefined : table.traced('issue_format', issueFormat),
    issuePattern: table.filled('issue_pattern'),
    underlines: table.get(
      'underlines',
      (value): value is string | string[] => (isText(value) || isTexts(value)) && value.length > 0,
      'a list of characters',
    ) ?? ['=', '-', '~'],
    wrap: wrap === true ? DEFAULT_WIDTH : Number(wrap ?? 0),
    allBullets: table.flag('all_bullets'),
    orphanPrefix: table.text('orphan_prefix') ?? '+',
    ignore: table
      .get('ignore', isTexts, 'a list of file names')
      ?.map((pattern) => shellPattern(pattern, { ignoreCase: true })),
    createEofNewline: table.flag('create_eof_newline'),
    createAddExtension: table.flag('create_add_extension'),
    sections: new Map(sections.length ? sections : [['', '']]),
    types: readTypes(table),
  };
}

/** Whether the types `minor` and `major` have their tiered meaning. Without `skip` beside them, they are ordinary. */
export const hasTiers = ({ types }: Settings): boolean =>
  types.has('skip') && (types.has('minor') || types.has('major'));

/** A fragment of such a type bumps the version, and need hold no text. */
export const isTierType = (settings: Settings, type: string): boolean =>
  (type === 'minor' || type === 'major') && hasTiers(settings);

const BUNDLED_LAYOUTS = ['default', 'hr-between-versions', 'single-file-no-bullets'] as const;
export type BundledLayout = (typeof BUNDLED_LAYOUTS)[number];

/** Which of towncrier's own templates the setting names. Undefined for any other. */
export function bundledLayout(template = 'towncrier:default'): BundledLayout | undefined {
  const name = /^towncrier:(?:templates\/)?([\w-]+)(?:\.rst|\.md)?$/.exec(template)?.[1];
  return BUNDLED_LAYOUTS.find((each) => each === name);
}
