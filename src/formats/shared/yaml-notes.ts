// A YAML note that maps sections to lists of reStructuredText, as reno and antsibull-changelog read it.
import { listed, shortened } from '../../common/words.js';
import { type YamlDialect, readYaml, writeYaml } from '../../languages/yaml/index.js';
import { type DataNode, type DataPair, describeNode, isNull, problemIn } from '../../text/data-tree.js';
import type { Problem } from '../../text/decode.js';
import { type Edit, type Fix, applyEdits } from '../../text/fix.js';
import { nearestName } from '../../text/nearest.js';
import { Source } from '../../text/source.js';
import type { EntryType } from '../types.js';
import { SAMPLE_SENTENCE } from './fragment-files.js';
import { type Content, type Item, chooseEntryType, invalidContent, matchEntryType } from './tool-fragments.js';

export interface NoteRules {
  tool: string;
  dialect: YamlDialect;
  /** The section that holds one text, and not a list. */
  prelude: EntryType;
  sections: readonly EntryType[];
  /** Whether one text may stand for a list of one. */
  takesLoneText: boolean;
  /** Matches the further sections that hold data. */
  dataSections?: RegExp;
}

const AS_BLOCK = 'Start the item with "- |", and indent its text on the lines below.';

/** The `sections` of a tool's settings: each a name and a title. Undefined where they are not that. */
export function sectionsFrom(setting: unknown): EntryType[] | undefined {
  if (!Array.isArray(setting)) return undefined;
  const rows = setting.map((row: unknown): unknown[] => (Array.isArray(row) ? row : []));
  const sections = rows.flatMap(([name, heading]) =>
    typeof name === 'string' && typeof heading === 'string' ? { name, heading } : [],
  );
  return sections.length === rows.length ? sections : undefined;
}

/** Makes a literal block of the unquoted item that holds this line. */
function asBlock(source: Source, line: number): Edit | undefined {
  const before = source.text.slice(0, source.lineStart(line + 1));
  const item = [...before.matchAll(/^( *)- +(?=(\S))/gm)].at(-1);
  const [opening = '', margin = '', first = ''] = item ?? [];
  const start = (item?.index ?? 0) + opening.length;
  const rest = source.text.slice(start);
  const end = start + (new RegExp(`\\n(?! {${margin.length + 1}}| *\\n)`).exec(rest)?.index ?? rest.length);
  if (!item || /["'|>{!&]/.test(first) || source.locate(end).line < line) return undefined;
  const indent = `\n${margin}  `;
  const lines = source.text.slice(start, end).split('\n');
  return { start, end, text: `|${lines.map((each) => (each.trim() ? indent + each.trim() : '\n')).join('')}` };
}

/** Most errors of syntax come from markup in an item with no quotes. This one does if a block mends it. */
function withBlockFix(source: Source, problem: Problem, dialect: YamlDialect): Problem {
  const edit = asBlock(source, problem.line);
  if (!edit) return problem;
  const mended = new Source(source.path, applyEdits(source.text.slice(0, edit.end), [edit]));
  if (readYaml(mended, dialect).problem) return problem;
  return { ...problem, hint: AS_BLOCK, fix: { kind: 'edit', source, edits: [edit] } };
}

function unknownSection(source: Source, pairs: readonly DataPair[], pair: DataPair, rules: NoteRules): Problem {
  const { key, start, end } = pair;
  const names = [rules.prelude, ...rules.sections].map(({ name }) => name);
  const slipFor = nearestName(key, names);
  const meant = slipFor ?? matchEntryType(key, rules.sections)?.name;
  const message = `"${shortened(key, 80)}" is not a section, so ${rules.tool} leaves its text out.`;
  const hint = `${meant ? `Did you mean "${meant}"? ` : ''}The sections are ${listed(names)}.`;
  const isCertain = slipFor?.startsWith(key.slice(0, 2).toLowerCase()) && pairs.every((each) => each.key !== slipFor);
  const fix: Fix | undefined =
    slipFor && isCertain ? { kind: 'edit', source, edits: [{ start, end, text: slipFor }] } : undefined;
  return { ...problemIn(source, start, message, hint), fix };
}

/** More of them would say nothing new. */
const MOST_PROBLEMS = 10;

export function readYamlNote(source: Source, rules: NoteRules): Content {
  const { tool, dialect, prelude, sections } = rules;
  const { root, problem } = readYaml(source, dialect);
  const example = `Write a section with a list below it, as in "${sections[0]?.name ?? ''}:" and "  - The text".`;
  if (problem && !root) return invalidContent(withBlockFix(source, problem, dialect));
  const items: Item[] = [];
  const [problems, warnings]: [Problem[], Problem[]] = [problem ? [problem] : [], []];
  const refuse = (node: DataNode, message: string, hint: string): void => {
    if (problems.length >= MOST_PROBLEMS) return;
    const found = problemIn(source, node.start, message, hint);
    const edit = hint === AS_BLOCK ? asBlock(source, found.line) : undefined;
    problems.push({ ...found, fix: edit && { kind: 'edit', source, edits: [edit] } });
  };
  const take = (node: DataNode, type: EntryType): void => {
    const isProse = type === prelude;
    if (node.kind === 'string' && (isProse || node.text.text.trim())) items.push({ type, text: node.text, isProse });
    else if (node.kind === 'string' || isNull(node)) refuse(node, 'This item is empty.', 'Fill it in, or remove it.');
    else {
      const cause = node.kind === 'mapping' ? ', because of a colon' : '';
      const message = `YAML reads this as ${describeNode(node)}${cause}, but ${tool} needs text.`;
      refuse(node, message, isProse ? `Write "${type.name}: |", and indent the text below.` : AS_BLOCK);
    }
  };
  if (root && root.kind !== 'mapping' && !isNull(root))
    refuse(root, `YAML reads this file as ${describeNode(root)}, but ${tool} needs sections.`, example);
  const pairs = root?.kind === 'mapping' ? root.pairs : [];
  const hasData = pairs.some(({ key }) => rules.dataSections?.test(key));
  for (const pair of pairs.filter(({ key }) => !rules.dataSections?.test(key))) {
    const { key, start, value } = pair;
    const type = [prelude, ...sections].find(({ name }) => name === key);
    if (problems.length >= MOST_PROBLEMS) break;
    if (!type) problems.push(unknownSection(source, pairs, pair, rules));
    else if (type === prelude || (value.kind === 'string' && rules.takesLoneText)) take(value, type);
    else if (value.kind === 'list') for (const item of value.items) take(item, type);
    else if (isNull(value) && rules.takesLoneText)
      warnings.push(problemIn(source, start, `Nothing stands under "${key}".`, 'Remove the line.'));
    else
      refuse(
        value,
        `YAML reads this as ${describeNode(value)}, but ${tool} needs a list.`,
        'Start each item with "- ".',
      );
  }
  if (!problems.length && !hasData && !items.some(({ text }) => text.text.trim()))
    problems.push(problemIn(source, 0, 'The file has no entry.', example));
  return { items, problems, warnings };
}

/** With the text in a literal block, where it needs no quoting. */
export function writeYamlNote(
  word: string | undefined,
  { prelude, sections }: NoteRules,
  content = SAMPLE_SENTENCE,
): string {
  const type = chooseEntryType(word, [...sections, prelude]) ?? prelude;
  const text = `${content.replace(/^[*-] /, '').trim()}\n`;
  return `---\n${writeYaml({ [type.name]: type === prelude ? text : [text] })}`;
}
