import { UserError } from '../../common/errors.js';
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import { SAMPLE_SENTENCE, SKIP_SUFFIX, slugFrom } from '../shared/fragment-files.js';
import { chooseType, matchType } from '../shared/change-types.js';
import type { FragmentRequest, NewFragment } from '../types.js';
import type { Pending } from './fragments.js';
import type { Layout } from './layout.js';
import { extensionOf, freePath, parseName } from './names.js';
import { allowedIssues } from './patterns.js';
import { isTierType } from './settings.js';

/** The one that lies in the fragment folder itself comes first. */
export function sectionNames({ settings: { sections } }: Layout): string[] {
  return [...sections.keys()].sort(
    (left, right) => Number(sections.get(left) !== '') - Number(sections.get(right) !== ''),
  );
}

function folderFor(layout: Layout, section: string | undefined): string {
  const { folders, settings } = layout;
  const names = sectionNames(layout);
  const chosen = section === undefined ? names[0] : names.find((name) => name.toLowerCase() === section.toLowerCase());
  const folder = chosen === undefined ? undefined : folders.get(chosen);
  if (folder !== undefined) return folder;
  throw new UserError(
    `${settings.source.path} has no section "${section ?? ''}". Its sections are ${listed(names.map((name) => `"${name}"`))}.`,
  );
}

/** As in towncrier, a name may start with the folder of a section. */
function placeOf(layout: Layout, { name, section }: FragmentRequest): { folder: string; fileName?: string } {
  if (name === undefined || !/[/\\]/.test(name)) return { folder: folderFor(layout, section), fileName: name };
  const path = joinPath(name.replaceAll('\\', '/'));
  const isNamed = ([each, subfolder]: [string, string]): boolean =>
    [joinPath(subfolder || '.'), layout.folders.get(each)].includes(folderOf(path));
  const [inName] = [...layout.settings.sections].find(isNamed) ?? [];
  if (inName === undefined || path.startsWith('/') || (section ?? inName).toLowerCase() !== inName.toLowerCase())
    throw new UserError(
      `"${name}" is a path that leads to no section’s folder. Give the file’s name alone, and choose its folder with --package or --section.`,
    );
  return { folder: folderFor(layout, inName), fileName: nameOf(path) };
}

export function propose(layout: Layout, { fragments, taken }: Pending, whole: FragmentRequest): NewFragment {
  const { settings } = layout;
  const { orphanPrefix } = settings;
  const types = [...settings.types.keys()];
  const { folder, fileName } = placeOf(layout, whole);
  const request = { ...whole, name: fileName };
  const slug = slugFrom(request.slug).replaceAll('.', '-');

  if (request.type === 'skip' || request.name?.endsWith(SKIP_SUFFIX)) {
    const stem = request.name?.replace(/\.skip$/, '') ?? slug;
    const pathAt = (count: number): string => joinPath(folder, `${stem}${count > 1 ? `-${count}` : ''}${SKIP_SUFFIX}`);
    let count = 1;
    while (fragments.some(({ path }) => path === pathAt(count))) count++;
    return { path: pathAt(count), text: request.content ? `${request.content.trim()}\n` : '' };
  }

  const given = parseName(request.name ?? '', settings);
  if (!given && request.type === undefined && request.name?.includes('.')) {
    throw new UserError(
      `"${request.name}" has no known type after a dot. Write it as ISSUE.TYPE, where the type is ${listed(types, 'or')}.`,
    );
  }
  const counting = types.filter(
    (type) => settings.types.get(type)?.check && type !== 'skip' && !isTierType(settings, type),
  );
  const shown = counting.filter((type) => settings.types.get(type)?.showcontent);
  const type =
    given?.type ??
    (request.type === undefined
      ? (matchType('feature', shown) ?? shown[0] ?? counting[0] ?? types[0])
      : chooseType(request.type, types));
  // A pull request's number is no issue where `issue_pattern` asks for a tracker's keys.
  const [issue] = allowedIssues(settings, request.issue === undefined ? [] : [request.issue]);
  const stem = given?.stem ?? request.name ?? issue ?? orphanPrefix + slug;
  const extension = given?.extension ? given.extension : settings.createAddExtension ? extensionOf(layout) : '';
  const name = parseName(`${stem === orphanPrefix ? stem + slug : stem}.${type ?? ''}${extension}`, settings);
  if (!name) throw new UserError(`${settings.source.path} defines no type that can stand in a file’s name.`);
  if (request.name !== undefined && !name.isOrphan && !allowedIssues(settings, [name.issue]).size) {
    throw new UserError(
      `The issue "${name.issue}" does not match issue_pattern of ${settings.source.path}. Use one that does.`,
    );
  }
  const content = request.content ?? SAMPLE_SENTENCE;
  return {
    path: freePath(folder, { ...name, counter: request.counter ?? given?.counter ?? 0 }, taken),
    text: settings.createEofNewline && content && !content.endsWith('\n') ? `${content}\n` : content,
  };
}
