// One changelog, written in each format. `pending` are items or fragments, and `releases` go from the top down.
import { CONFIG } from './gate.js';

export const item = (issue, text, category = 'Fixed') => ({ issue, text, category });
export const release = (version, date, ...items) => ({ version, date, items });

const MARKDOWN = { title: (text, level) => `${'#'.repeat(level + 1)} ${text}\n\n`, bullet: '-' };
const rst = (signs, bullet = '-') => ({
  title: (text, level) => `${text}\n${signs[level].repeat(text.length)}\n\n`,
  bullet,
});
const [RST, TIERED] = [rst('#=-'), rst('-~^', '*')];

const cited = ({ issue, text }) => `${text} (#${issue})`;

/** A heading comes wherever the category changes. */
function body(items, { title, bullet }, level = 2) {
  const lines = items.map((each, index) => {
    const heading =
      each.category === items[index - 1]?.category ? '' : `${index ? '\n' : ''}${title(each.category, level)}`;
    return `${heading}${bullet} ${cited(each)}\n`;
  });
  return items.length ? `${lines.join('')}\n` : '';
}

/** One with `isHeadless` has lost its heading. */
const section = ({ version, date, items, isHeadless }, style, level = 1) =>
  (isHeadless ? '' : style.title(date ? `${version} (${date})` : version, level)) + body(items, style, level + 1);
const sections = (releases, style) => releases.map((each) => section(each, style)).join('');
const filesOf = (items, fileOf) =>
  Object.fromEntries(
    items.map((each, index) => fileOf(each, items.findIndex(({ issue }) => issue === each.issue) === index ? '' : 'b')),
  );
const declared = (format, settings = '') => ({
  [CONFIG]: `[[package]]\npath = "."\nformat = "${format}"\n${settings}`,
});
const manifest = ({ version }) => ({ 'package.json': `{ "name": "rover", "version": "${version}" }\n` });

const plain = (path, style) => (log) => ({
  ...manifest(log),
  [path]: style.title('Changelog', 0) + sections([release('Unreleased', '', ...log.pending), ...log.releases], style),
});

const towncrier = (path, style, marker) => (log) => ({
  ...manifest(log),
  'towncrier.toml': `[tool.towncrier]\ndirectory = "news"\nfilename = "${path}"\ntitle_format = "${style === RST ? '' : '## '}{version} ({project_date})"\n[tool.towncrier.fragment.fixed]\n[tool.towncrier.fragment.added]\n`,
  [path]: `${style.title('Changelog', 0)}${marker}\n\n${sections(log.releases, style)}`,
  'news/.gitkeep': '',
  ...filesOf(log.pending, ({ issue, text, category }, copy) => [
    `news/${issue}.${copy ? 'added' : category.toLowerCase()}`,
    `${text}\n`,
  ]),
});

export const FORMATS = {
  'plain Markdown': plain('CHANGELOG.md', MARKDOWN),
  'plain reStructuredText': plain('CHANGES.rst', RST),
  'towncrier Markdown': towncrier('NEWS.md', MARKDOWN, '<!-- towncrier release notes start -->'),
  'towncrier reStructuredText': towncrier('NEWS.rst', RST, '.. towncrier release notes start'),
  scriv: (log) => ({
    ...manifest(log),
    'setup.cfg': '[scriv]\nformat = md\nmd_header_level = 2\n',
    'CHANGELOG.md': `# Changelog\n\n<!-- scriv-insert-here -->\n\n${sections(log.releases, MARKDOWN)}`,
    'changelog.d/.gitkeep': '',
    ...filesOf(log.pending, (each, copy) => [`changelog.d/${each.issue}${copy}.md`, body([each], MARKDOWN)]),
  }),
  tiered: (log) => ({
    ...manifest(log),
    'CHANGELOG.rst': TIERED.title('Changelog', 0) + sections(log.releases, TIERED),
    'changelog.d/.gitkeep': '',
    ...filesOf(log.pending, (each, copy) => [`changelog.d/${each.issue}${copy}.rst`, body([each], TIERED)]),
  }),
  releases: ({ pending, releases }) => {
    const bugs = (items) => items.map(({ issue, text }) => `- :bug:\`${issue}\` ${text}\n`).join('');
    const past = releases.map(
      ({ version, date, items, isHeadless }) =>
        (isHeadless ? '' : `- :release:\`${version} <${date}>\`\n`) + bugs(items),
    );
    return {
      'docs/conf.py': 'extensions = ["releases"]\n',
      'docs/changelog.rst': `Changelog\n=========\n\n${bugs(pending)}${past.join('')}`,
    };
  },
  pages: (log) => ({
    ...manifest(log),
    ...declared('pages', 'directory = "docs/notes"\n'),
    ...Object.fromEntries(
      [release('Unreleased', '', ...log.pending), ...log.releases].map((each) => [
        `docs/notes/${each.date ? each.version : 'latest'}.rst`,
        section(each, RST),
      ]),
    ),
  }),
  changesets: (log) => ({
    ...manifest(log),
    '.changeset/config.json': '{}\n',
    'CHANGELOG.md': `# rover\n\n${sections(log.releases, MARKDOWN)}`,
    ...filesOf(log.pending, (each, copy) => [
      `.changeset/n${each.issue}${copy}.md`,
      `---\nrover: patch\n---\n\n${cited(each)}\n`,
    ]),
  }),
  folder: (log) => ({
    ...manifest(log),
    ...declared('folder', 'directory = "news"\n'),
    'CHANGELOG.md': `# Changelog\n\n${sections(log.releases, MARKDOWN)}`,
    'news/.gitkeep': '',
    ...filesOf(log.pending, (each, copy) => [`news/${each.issue}${copy}.md`, `${cited(each)}\n`]),
  }),
  reno: ({ pending }) => ({
    'releasenotes/config.yaml': '{}\n',
    ...filesOf(pending, (each, copy) => [
      `releasenotes/notes/n-${`${each.issue}${copy}`.padStart(16, '0')}.yaml`,
      `fixes:\n  - |\n    ${cited(each)}\n`,
    ]),
  }),
};

/** What turns the files `before` into the files `after`. */
export function changesBetween(before, after) {
  const paths = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  return Object.fromEntries(paths.map((path) => [path, after[path] ?? null]));
}
