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
