// The files of the fragment folder, and what is wrong with each.
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Problem } from '../../text/decode.js';
import { nearestName } from '../../text/nearest.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { readOpeningFields } from '../shared/fields.js';
import { SKIP_SUFFIX, baseFragment, readFragmentFile } from '../shared/fragment-files.js';
import { type Section, matchHeading } from '../shared/sections.js';
import type { Fragment } from '../types.js';
import { type Layout, markupOf } from './layout.js';
import type { Options } from './options.js';
import { type Category, type ParsedText, problemAt, readParagraphs } from './paragraphs.js';

export interface ScrivFragment extends Fragment {
  sections: readonly Section[];
}

/** The bullets of the template that scriv has built in. */
const SCRIV_SAMPLE = /^- A bullet item for (the .* category\.|this fragment\. EDIT ME!)$/;

export function readFragmentText(source: Source, { startMarker }: Options): ParsedText {
  const body = Traced.of(source, readOpeningFields(source).bodyStart);
  return readParagraphs(source, body, markupOf(source.path), startMarker);
}

export function sectionsOf(categories: readonly Category[], { isCompact }: Options): Section[] {
  return categories.map(({ title, paragraphs }) => ({
    title,
    body: Traced.join(
      paragraphs.map((lines) => Traced.join(lines, '\n')),
      isCompact ? '\n' : '\n\n',
    ),
  }));
}

/** `stem` with a number, where that is needed to make the path new. */
export function freePath(snapshot: Snapshot, folder: string, stem: string, suffix: string): string {
  let path = joinPath(folder, stem + suffix);
  for (let count = 2; snapshot.files.has(path); count++) path = joinPath(folder, `${stem}_${count}${suffix}`);
  return path;
}

export function misnamed(snapshot: Snapshot, { folder, format }: Layout, path: string): ScrivFragment {
  const [ending = ''] = /(\.(md|markdown|rst|rest|txt))*\s*$/i.exec(nameOf(path)) ?? [];
  const suffix = /md|markdown/i.test(ending) ? '.md' : /re?st/i.test(ending) ? '.rst' : `.${format}`;
  const to = freePath(snapshot, folder, nameOf(path).slice(0, -ending.length || undefined), suffix);
  const reason = folderOf(path) === folder ? 'it collects only names that end in .rst or .md' : 'it reads no subfolder';
  return {
    ...baseFragment(path, 'misnamed'),
    sections: [],
    nameProblem: {
      file: path,
      line: 1,
      message: `scriv passes over this file: ${reason}.`,
      hint: `Rename it to ${to}.`,
      fix: { kind: 'rename', from: path, to },
    },
  };
}

function unknownCategory(source: Source, title: Traced, categories: readonly string[]): Problem {
  const lowered = categories.map((each) => each.toLowerCase());
  const slipFor = categories[lowered.indexOf(nearestName(title.text, lowered) ?? '')];
  const meant = slipFor ?? matchHeading(title.text, categories);
  const message = `"${title.text}" is not one of the project’s categories, so it gets a heading of its own at the end.`;
  const hint = `${meant ? `Did you mean "${meant}"? ` : ''}The categories are ${listed(categories)}.`;
  const problem = problemAt(source, title, message, hint);
  const start = title.originAt(0)?.offset;
  // Two typing slips can turn one short word into another, as in "Added" and "Ended".
  const isCertain = slipFor?.charAt(0).toLowerCase() === title.text.charAt(0).toLowerCase();
  if (!slipFor || !isCertain || start === undefined) return problem;
  const edits = [{ start, end: start + title.length, text: slipFor }];
  const underline = source.lineText(problem.line + 1).trimEnd();
  if (markupOf(source.path) === 'rst' && underline.length < slipFor.length) {
    const at = source.lineStart(problem.line + 1);
    edits.push({ start: at, end: at + underline.length, text: underline.charAt(0).repeat(slipFor.length) });
  }
  return { ...problem, fix: { kind: 'edit', source, edits } };
}

function categoryDoubts(source: Source, { title, paragraphs }: Category, { categories }: Options): Problem[] {
  if (!title.length) return [];
  if (!paragraphs.length)
    return [
      problemAt(source, title, `Nothing stands under "${title.text}", but scriv prints it.`, 'Remove the heading.'),
    ];
  return categories.length && !categories.includes(title.text) ? [unknownCategory(source, title, categories)] : [];
}

function inspect(
  source: Source,
  reading: ParsedText,
  options: Options,
  templateLines: ReadonlySet<string>,
): Pick<Fragment, 'contentProblems' | 'contentWarnings'> {
  const { categories, problems } = reading;
  const paragraphs = categories.flatMap((category) => category.paragraphs);
  const isSample = ({ text }: Traced): boolean => templateLines.has(text.trim()) || SCRIV_SAMPLE.test(text);
  const samples = paragraphs.filter((lines) => lines.every(isSample));
  const whole = Traced.of(source);
  if (!problems.length && samples.length === paragraphs.length) {
    const message = samples.length
      ? 'The fragment holds nothing but the text of its template.'
      : 'The fragment is empty once scriv has dropped its comments.';
    const hint = 'Describe the change in a bullet that is not commented out, or remove the file.';
    return { contentProblems: [problemAt(source, samples[0]?.[0] ?? whole, message, hint)], contentWarnings: [] };
  }
  const contentWarnings = [
    ...reading.contentWarnings,
    ...categories.flatMap((category) => categoryDoubts(source, category, options)),
    ...samples.flatMap(([first]) =>
      first && /^[-*+]/.test(first.text)
        ? problemAt(source, first, 'This bullet is left over from the template.', 'Fill it in, or remove it.')
        : [],
    ),
  ];
  if (markupOf(source.path) !== markupOf(options.format)) {
    const message = `scriv copies this text into ${options.changelogPath} as it is, though that has another markup.`;
    contentWarnings.push(problemAt(source, whole, message, `Write the fragment as a .${options.format} file.`));
  }
  return { contentProblems: problems, contentWarnings };
}

/** `templateLines` are those of a new fragment, in comments or not. */
export async function readFragment(
  snapshot: Snapshot,
  path: string,
  siblings: ReadonlySet<string>,
  settings: Promise<{ options: Options; templateLines: ReadonlySet<string> }>,
): Promise<ScrivFragment> {
  if (path.endsWith(SKIP_SUFFIX)) return { ...baseFragment(path, 'skip', snapshot.files.get(path)?.id), sections: [] };
  const [{ source, problem }, { options, templateLines }] = await Promise.all([
    readFragmentFile(snapshot, path, siblings),
    settings,
  ]);
  const reading = readFragmentText(source, options);
  return {
    ...baseFragment(path, 'entry', source.text),
    sections: sectionsOf(reading.categories, options),
    ...(problem ? { contentProblems: [problem] } : inspect(source, reading, options, templateLines)),
  };
}
