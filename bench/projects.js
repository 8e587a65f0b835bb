// The repositories that the benchmark measures.
import { execFileSync } from 'node:child_process';
import { TestRepository } from '../__tests__/support/git.js';
import { section, tieredPackage, towncrierPackage } from '../__tests__/support/samples.js';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const TYPES = ['feature', 'bugfix', 'doc', 'removal'];
const TEMPLATE = `{% for kind, definition in definitions.items() if kind in sections[''] %}

{{ definition.name }}
{{ '-' * definition.name|length }}

{% for text, issues in sections[''][kind]|dictsort(by='value') %}
- {% for issue in issues %}\`{{ issue }} <https://example.org/issues/{{ issue[1:] }}>\`_{% endfor %}: {{ text }}

{% endfor %}
{% endfor %}

`;

function sentence(number) {
  const text = `Fixed \`\`option_${number}\`\` so that the *collector* keeps its order when a plugin is loaded twice,\nas :code:\`load()\` now documents.`;
  return number % 10 ? text : `${text} For example::\n\n    run(${number}, *rest)\n\nThe old form still works.`;
}

/** A changelog of about this many bytes, in the manner of a large project's. */
export function changelogOf(bytes) {
  let text = 'News\n####\n\n.. towncrier release notes start\n\n';
  for (let number = 0; text.length < bytes; number++) {
    const title = `Rover 0.${100_000 - number}.0 (2026-01-01)`;
    if (number % 20 === 0) text += `${title}\n${'='.repeat(title.length)}\n\n`;
    if (number % 5 === 0) text += `Bugfixes\n--------\n\n`;
    text += `- \`#${number} <https://example.org/issues/${number}>\`_: ${sentence(number).replace(/\n(?=.)/g, '\n  ')}\n\n`;
  }
  return text;
}

/** At scale 1: 50 pending fragments, a 500 KB changelog, a custom template and 600 files. */
export function towncrierProject(scale) {
  const files = {
    ...towncrierPackage('', 'template = "news/template.rst"\ntitle_format = "Rover {version} ({project_date})"\n'),
    ...Object.fromEntries(
      many(50 * scale, (index) => [`news/${900_000 + index}.${TYPES[index % 4]}.rst`, `${sentence(index)}\n`]),
    ),
    ...Object.fromEntries(many(600, (index) => [`src/part${index % 30}/file${index}.py`, `number = ${index}\n`])),
    'news/template.rst': TEMPLATE,
    'NEWS.rst': changelogOf(500_000 * scale),
  };
  return new TestRepository(files)
    .branch('fix/gripper')
    .commit({ 'main.py': 'speed = 2\n', 'news/7.bugfix.rst': 'Fixed ``grip``.\n' });
}

/** At scale 1: 20 packages and 3,000 files. */
export function monorepo(scale) {
  const packages = many(20 * scale, (index) => ({
    ...tieredPackage(`source/p${index}`),
    ...Object.fromEntries(
      many(3, (each) => [`source/p${index}/changelog.d/old-${each}.rst`, section('Fixed', `* Fixed ${each}.`)]),
    ),
    ...Object.fromEntries(
      many(143, (each) => [`source/p${index}/src/part${each % 10}/file${each}.py`, `number = ${each}\n`]),
    ),
  }));
  const change = {
    'source/p1/main.py': 'speed = 2\n',
    'source/p1/changelog.d/grip.rst': section('Fixed', '* Fixed ``grip``.'),
  };
  return new TestRepository(Object.assign({}, ...packages)).branch('fix/gripper').commit(change);
}

const proposing = (files, changes) =>
  new TestRepository(files).branch('fix/gripper').commit({ 'main.py': 'speed = 2\n', ...changes });
const items = (count, bullet, text = sentence) =>
  many(count, (index) => `${bullet(index)} ${text(index).replace(/\n(?=.)/g, '\n  ')}\n`).join('');
const markdownSentence = (number) =>
  `Fixed \`option_${number}\` so that the *collector* keeps its order when a plugin is loaded twice,\nas [the guide](https://example.org/${number}) now documents.`;
const version = (index) => `1.${10_000 - index}.0`;

/** At scale 1: a changelog of 500 KB. */
export function releasesProject(scale) {
  const release = (index) =>
    `- :release:\`${version(index)} <2026-01-01>\`\n${items(20, (each) => `- :${each % 2 ? 'bug' : 'feature'}:\`${index * 20 + each + 8}\``)}`;
  const log = (top) =>
    `Changelog\n=========\n\n${top}${many(170 * scale, release).join('')}- :release:\`1.0.0 <2020-01-01>\`\n`;
  return proposing(
    { 'docs/conf.py': 'extensions = ["releases"]\n', 'docs/changelog.rst': log('') },
    { 'docs/changelog.rst': log('- :bug:`7` Fixed ``grip``.\n') },
  );
}

const markdownReleases = (scale) =>
  many(
    170 * scale,
    (index) => `## ${version(index)} - 2026-01-01\n\n### Fixed\n\n${items(20, () => '-', markdownSentence)}\n`,
  ).join('');
const rstReleases = (scale) =>
  many(
    180 * scale,
    (index) => `${version(index)} (2026-01-01)\n------------------------\n\n${items(20, () => '-')}\n`,
  ).join('');

/** At scale 1: a changelog of 500 KB. */
export function plainProject(scale, markup) {
  const [path, top, released] =
    markup === 'rst'
      ? ['CHANGES.rst', 'Changes\n=======\n\nUnreleased\n----------\n\n', rstReleases(scale)]
      : ['CHANGELOG.md', '# Changelog\n\n## Unreleased\n\n', markdownReleases(scale)];
  return proposing({ [path]: `${top}- One.\n\n${released}` }, { [path]: `${top}- One.\n- Two.\n\n${released}` });
}

/** At scale 1: 50 pending fragments and a changelog of 500 KB. */
export function scrivProject(scale) {
  const fragment = (index) => [
    `changelog.d/${index}.md`,
    `### Fixed\n\n${items(
      1,
      () => '-',
      () => markdownSentence(index),
    )}`,
  ];
  const files = {
    'pyproject.toml': '[tool.scriv]\nformat = "md"\nmd_header_level = "2"\n',
    'CHANGELOG.md': `# Changelog\n\n<!-- scriv-insert-here -->\n\n${markdownReleases(scale)}`,
    ...Object.fromEntries(many(50 * scale, fragment)),
  };
  return proposing(files, { 'changelog.d/grip.md': '### Fixed\n\n- Fixed `grip`.\n' });
}

/** At scale 1: 200 pages. */
export function pagesProject(scale) {
  const page = (title, text) => `${title}\n${'='.repeat(title.length)}\n\n${text}`;
  const coming = (text) => ({ 'docs/whatsnew/2.0.0.rst': page('2.0.0 (unreleased)', text) });
  const old = (index) => [
    `docs/whatsnew/${version(index)}.rst`,
    page(
      `${version(index)} (2026-01-01)`,
      items(20, () => '-'),
    ),
  ];
  const files = {
    'docs/conf.py': '',
    'docs/whatsnew/index.rst': page('What is new', '.. toctree::\n   :glob:\n\n   *\n'),
    ...Object.fromEntries(many(200 * scale, old)),
    ...coming('- One.\n'),
  };
  return proposing(files, coming('- One.\n- Two.\n'));
}

/** At scale 1: 2,000 notes. */
export function renoProject(scale) {
  const note = (index) => [
    `releasenotes/notes/note-${index.toString(16).padStart(16, '0')}.yaml`,
    `fixes:\n  - Fixed \`\`option_${index}\`\`.\n`,
  ];
  return proposing(Object.fromEntries(many(2000 * scale, note)), Object.fromEntries([note(1_000_000)]));
}

/** At scale 1: 50 members, each with a changelog and a pending changeset. */
export function changesetsProject(scale) {
  const changeset = (name, index) => [
    `.changeset/${name}.md`,
    `---\n'p${index}': patch\n---\n\n${markdownSentence(index)}\n`,
  ];
  const member = (index) => [
    [`packages/p${index}/package.json`, JSON.stringify({ name: `p${index}`, version: '1.0.0' })],
    [`packages/p${index}/CHANGELOG.md`, `# p${index}\n\n${markdownReleases(0.1)}`],
    changeset(`old-${index}`, index),
  ];
  const files = {
    '.changeset/config.json': '{}',
    'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
    ...Object.fromEntries(many(50 * scale, member).flat()),
  };
  return proposing(files, { 'packages/p1/index.js': '', ...Object.fromEntries([changeset('grip', 1)]) });
}

/** At scale 1: a nitpicky Sphinx site of 500 pages, each of which documents a module, and a fragment that refers to them. */
export function documentedProject(scale) {
  const method = (index) => `    def turn${index}(self, angle):\n        """Turn by \`\`angle\`\`."""\n\n`;
  const part = (index) => [
    [`rover/part${index}.py`, `class Wheel${index}:\n    """A wheel."""\n\n${many(5, method).join('')}`],
    [
      `docs/part${index}.rst`,
      `.. _part-${index}:\n\nPart ${index}\n==========\n\n${items(10, () => '-')}\n.. automodule:: rover.part${index}\n   :members:\n`,
    ],
  ];
  const files = {
    ...towncrierPackage(),
    'rover/__init__.py': '',
    'docs/conf.py':
      'import os, sys\nsys.path.insert(0, os.path.abspath(".."))\nextensions = ["sphinx.ext.autodoc"]\nnitpicky = True\n',
    'docs/index.rst': 'Rover\n=====\n\n.. toctree::\n   :glob:\n\n   *\n',
    'docs/news.rst': '.. include:: ../NEWS.rst\n',
    ...Object.fromEntries(many(500 * scale, part).flat()),
  };
  return proposing(files, {
    'news/7.bugfix.rst':
      'Fixed :meth:`rover.part7.Wheel7.turn2` and :class:`~rover.part300.Wheel300`. See :ref:`part-42` and :doc:`part9`.\n',
  });
}

/** 10,000 commits, 2,000 fragments and 100 tags. */
export function longHistory() {
  const repository = new TestRepository(towncrierPackage());
  const write = (path, text) => `M 100644 inline ${path}\ndata ${text.length}\n${text}\n`;
  const commits = many(10_000, (index) => {
    const isRelease = index % 100 === 99;
    return [
      `commit refs/heads/main\nmark :${index + 1}\ncommitter Test <test@example.org> ${1_770_000_000 + index * 60} +0000\ndata 6\nChange\n`,
      index ? '' : 'from refs/heads/main^0\n',
      write(`src/part${index % 30}/file${index % 600}.py`, `number = ${index}\n`),
      index % 5 ? '' : write(`news/${index}.${TYPES[index % 4]}.rst`, `${sentence(index)}\n`),
      isRelease
        ? `${many(20, (each) => `D news/${index - 99 + each * 5}.${TYPES[(index - 99 + each * 5) % 4]}.rst\n`).join('')}\nreset refs/tags/v1.${(index - 99) / 100}.0\nfrom :${index + 1}\n`
        : '',
    ].join('');
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repository.folder, input: commits.join('\n') });
  repository.git('reset', '--hard', '--quiet');
  return repository;
}
