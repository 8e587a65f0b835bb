// antsibull-changelog, for Ansible and its collections: YAML notes much like reno's, which a release removes.
import { UserError } from '../../common/errors.js';
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import { yamlData } from '../../languages/yaml/index.js';
import { Data } from '../../project/data-file.js';
import { pathInRepository } from '../../repository/project-file.js';
import type { Source } from '../../text/source.js';
import { slugFrom } from '../shared/fragment-files.js';
import { type NoteRules, readYamlNote, sectionsFrom, writeYamlNote } from '../shared/yaml-notes.js';
import type { Layout, Style } from './layout.js';

const USUAL_SECTIONS = [
  ['major_changes', 'Major Changes'],
  ['minor_changes', 'Minor Changes'],
  ['breaking_changes', 'Breaking Changes / Porting Guide'],
  ['deprecated_features', 'Deprecated Features'],
  ['removed_features', 'Removed Features (previously deprecated)'],
  ['security_fixes', 'Security Fixes'],
  ['bugfixes', 'Bugfixes'],
  ['known_issues', 'Known Issues'],
];

function styleOf(settings: Data, folder: string): Style {
  const listedSections = sectionsFrom(settings.get('sections').value ?? USUAL_SECTIONS);
  if (!listedSections)
    throw new UserError(`Each of "sections" in ${settings.source.path} must be a list, as in [bugfixes, Bugfixes].`);
  const trivial = { name: settings.get('trivial_section_name').text ?? 'trivial', heading: 'Not in the changelog' };
  const rules: NoteRules = {
    tool: 'antsibull-changelog',
    dialect: 'libyaml',
    prelude: {
      name: settings.get('prelude_section_name').text ?? 'release_summary',
      heading: settings.get('prelude_section_title').text ?? 'Release Summary',
    },
    sections: [...listedSections, trivial],
    takesLoneText: false,
    dataSections: /^add (plugin|object)\./,
  };
  const names = rules.sections.map(({ name }) => name);
  return {
    markup: 'rst',
    types: [rules.prelude, ...rules.sections],
    hints: [`The section may be ${listed(names, 'or')}.`],
    read: (source) => {
      const content = readYamlNote(source, rules);
      return { ...content, items: content.items.filter(({ type }) => type !== trivial) };
    },
    write: (request, stem) => {
      const { slug, issue, type = names.find((name) => name === 'minor_changes'), content } = request;
      const text = writeYamlNote(type, rules, content);
      return {
        folder,
        stem: stem ?? slugFrom(issue && !slug.includes(issue) ? `${issue}-${slug}` : slug),
        suffix: '.yml',
        text,
      };
    },
  };
}

/** Undefined where the file is another tool's. Throws UserError where it is malformed. */
export function antsibullLayout(source: Source): Layout | undefined {
  if (!/^(notesdir|changes_file|changes_format|changelog_filename_template):/m.test(source.text)) return undefined;
  const settings = new Data(source, yamlData(source));
  const home = folderOf(source.path);
  const pathOf = (key: string, fallback: string): string =>
    pathInRepository(`"${key}" in ${source.path}`, home, settings.get(key).text ?? fallback);
  const place = pathOf('notesdir', 'fragments');
  const written = pathOf('changelog_filename_template', 'CHANGELOG.rst');
  const ignoresOthers = settings.get('ignore_other_fragment_extensions').value === true;
  const records = [pathOf('changes_file', 'changelog.yaml'), joinPath(home, '.plugin-cache.yaml')];
  return {
    tool: { name: 'antsibull-changelog', instead: { build: 'Run "antsibull-changelog release"' } },
    root: folderOf(home),
    place,
    changelog: written.includes('%s') ? undefined : written,
    settingsFile: source.path,
    suffix: '.yml',
    roleOf: (path) => {
      if (nameOf(path).startsWith('.') || /^readme|\.license$/i.test(nameOf(path))) return 'companion';
      return folderOf(path) === place && (!ignoresOthers || /\.ya?ml$/.test(path)) ? 'fragment' : 'misnamed';
    },
    isReleaseRecord: (path) =>
      records.includes(path) || (folderOf(path) === folderOf(written) && /^changelog.*\.(rst|md)$/i.test(nameOf(path))),
    openStyle: () => Promise.resolve(styleOf(settings, place)),
  };
}
