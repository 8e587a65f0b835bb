// changie: one YAML file a change, with a kind and a body in Markdown.
import { UserError } from '../../common/errors.js';
import { folderOf, isInside, joinPath, nameOf } from '../../common/paths.js';
import { listed, shortened } from '../../common/words.js';
import { readYaml, writeYaml, yamlData } from '../../languages/yaml/index.js';
import { Data } from '../../project/data-file.js';
import { pathInRepository } from '../../repository/project-file.js';
import { type DataNode, childOf, describeNode, problemIn } from '../../text/data-tree.js';
import type { Problem } from '../../text/decode.js';
import { nearestName } from '../../text/nearest.js';
import type { Source } from '../../text/source.js';
import { strftime } from '../../text/strftime.js';
import { SAMPLE_SENTENCE, slugFrom } from '../shared/fragment-files.js';
import { type Content, chooseEntryType, invalidContent } from '../shared/tool-fragments.js';
import type { EntryType, FragmentRequest } from '../types.js';
import { type Layout, type Style, isNamedForVersion } from './layout.js';

interface Kind extends EntryType {
  settings: Data;
}

function kindProblem(source: Source, node: DataNode | undefined, kinds: readonly Kind[]): Problem {
  const names = kinds.map(({ name }) => name);
  const choices = `The kinds are ${listed(names)}.`;
  if (node?.kind !== 'string') return problemIn(source, node?.start ?? 0, 'The fragment names no "kind".', choices);
  const { text, runs } = node.text;
  const lowered = names.map((name) => name.toLowerCase());
  const meant = names[lowered.indexOf(nearestName(text.slice(0, 100), lowered) ?? '')];
  const message = `"${shortened(text, 80)}" is not one of the project’s kinds, which stops "changie batch".`;
  const problem = problemIn(source, node.start, message, `${meant ? `Did you mean "${meant}"? ` : ''}${choices}`);
  const start = runs[0]?.offset ?? 0;
  const isCertain = meant?.toLowerCase() === text.toLowerCase() && source.text.startsWith(text, start);
  const edits = [{ start, end: start + text.length, text: meant ?? '' }];
  return isCertain ? { ...problem, fix: { kind: 'edit', source, edits } } : problem;
}

function read(source: Source, settings: Data, kinds: readonly Kind[]): Content {
  const { root, problem } = readYaml(source);
  if (problem) return invalidContent(problem);
  const refuse = (node: DataNode | undefined, message: string, hint: string): Content =>
    invalidContent(problemIn(source, node?.start ?? 0, message, hint));
  if (root?.kind !== 'mapping') return refuse(root, 'The fragment has no "kind" and "body".', 'Run "changie new".');
  const [given, body, time] = ['kind', 'body', 'time'].map((key) => childOf(root, key));
  const name = given?.kind === 'string' ? given.text.text : undefined;
  const type = kinds.find((kind) => kind.name === name || kind.heading === name);
  if (kinds.length && !type) return invalidContent(kindProblem(source, given, kinds));
  if (body?.kind === 'mapping' || body?.kind === 'list')
    return refuse(body, `YAML reads the body as ${describeNode(body)}, but changie needs text.`, 'Put it in quotes.');
  if (time?.kind === 'string' && !/^\d{4}-\d\d?-\d\d?(?!\d)/.test(time.text.text))
    return refuse(time, 'changie cannot read this time.', 'Write it as in 2026-01-02T15:04:05Z.');
  if (body?.kind === 'string' && body.text.text.trim()) return { items: [{ type, text: body.text }], problems: [] };
  const format = type?.settings.get('changeFormat').text ?? settings.get('changeFormat').text ?? '.Body';
  const needsBody = format.includes('.Body') && type?.settings.get('skipBody').value !== true;
  const isNumber = body?.kind === 'scalar' && body.value !== null;
  return needsBody && !isNumber
    ? refuse(body, 'The fragment has no "body".', 'Describe the change there.')
    : { items: [], problems: [] };
}

/** The answers that `changie new` would ask for, as far as the request holds them. */
function customOf(settings: Data, kind: Kind | undefined, { issue, author }: FragmentRequest): [string, string][] {
  const shared = kind?.settings.get('skipGlobalChoices').value === true ? [] : settings.get('custom').children;
  return [...shared, ...(kind?.settings.get('additionalChoices').children ?? [])].flatMap((choice) => {
    const key = choice.get('key').text ?? '';
    const isOptional = choice.get('optional').value === true;
    if (/issue|^pr|pull|ticket/i.test(key)) return issue || !isOptional ? [[key, issue ?? '']] : [];
    const answer = /author|user|contributor/i.test(key) ? author?.nick : choice.get('enumOptions').texts[0];
    return isOptional ? [] : [[key, answer ?? '']];
  });
}

function styleOf(settings: Data, folder: string): Style {
  const kinds = settings.get('kinds').children.map((kind): Kind => {
    const [key, label] = [kind.get('key').text, kind.get('label').text];
    return { name: key ?? label ?? '', heading: label ?? key ?? '', settings: kind };
  });
  const components = settings.get('components').texts;
  const projects = settings.get('projects').children.flatMap((project) => project.get('key').text ?? []);
  const sections = projects.length ? projects : components;
  return {
    markup: 'markdown',
    types: kinds.map(({ name, heading }) => ({ name, heading })),
    sections: sections.length ? sections : undefined,
    hints: [
      '"changie new" starts one too.',
      ...(kinds.length
        ? [
            `The kind may be ${listed(
              kinds.map(({ name }) => name),
              'or',
            )}.`,
          ]
        : []),
    ],
    read: (source) => read(source, settings, kinds),
    write: (request, stem) => {
      const { type, section = sections[0], content = SAMPLE_SENTENCE, author, slug } = request;
      if (section !== undefined && !sections.includes(section))
        throw new UserError(`"${section}" is not a project or component in ${settings.source.path}.`);
      const kind = chooseEntryType(type, kinds);
      const custom = customOf(settings, kind, request);
      const text = writeYaml({
        project: projects.length ? section : undefined,
        component: projects.length ? components[0] : section,
        kind: kind?.name,
        body: content.replace(/^[*-] /, '').trim(),
        time: author?.time.toISOString(),
        custom: custom.length ? Object.fromEntries(custom) : undefined,
      });
      const mark = author ? strftime('%Y%m%d-%H%M%S', author.time) : slug;
      // Go reads a time only where it has no quotes.
      const unquoted = text.replace(/^time: "(.*)"$/m, 'time: $1');
      return { folder, stem: stem ?? slugFrom(`${kind?.name ?? ''}-${mark}`), suffix: '.yaml', text: unquoted };
    },
  };
}

/** Throws UserError where the settings are malformed. */
export function changieLayout(source: Source): Layout {
  const settings = new Data(source, yamlData(source));
  const root = folderOf(source.path);
  const pathOf = (key: string, folder: string, fallback: string): string =>
    pathInRepository(`"${key}" in ${source.path}`, folder, settings.get(key).text ?? fallback);
  const changes = pathOf('changesDir', root, '.changes');
  const place = pathOf('unreleasedDir', changes, 'unreleased');
  const ofProjects = settings
    .get('projects')
    .children.map((project) => joinPath(root, project.get('changelog').text ?? ''));
  return {
    tool: { name: 'changie', instead: { build: 'Run "changie batch auto" and "changie merge"' } },
    root,
    place,
    changelog: pathOf('changelogPath', root, 'CHANGELOG.md'),
    settingsFile: source.path,
    suffix: '.yaml',
    roleOf: (path) => {
      if (folderOf(path) === place && path.endsWith('.yaml')) return 'fragment';
      return /\.ya?ml$/i.test(path) ? 'misnamed' : 'companion';
    },
    isReleaseRecord: (path) =>
      (isInside(changes, path) && isNamedForVersion(nameOf(path))) || ofProjects.includes(path),
    openStyle: () => Promise.resolve(styleOf(settings, place)),
  };
}
