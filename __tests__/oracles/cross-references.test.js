import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { project } from '../support/arbitraries/site.js';
import { towncrierPackage } from '../support/samples.js';
import { documented, referenceFindings } from '../support/site.js';
import { ask, sampling } from './python.js';

function written({ use: [role, target], hasTitle }, isMarkdown) {
  const content = hasTitle ? `some words <${target}>` : target;
  return `See ${isMarkdown ? `{${role || 'any'}}` : role && `:${role}:`}\`${content}\`.`;
}

/** The fragment has a paragraph for each reference, and Sphinx is given the same text as the changelog. */
function layOut({ files, module, isMarkdown, references }) {
  const paragraphs = references.map((reference) => written(reference, isMarkdown));
  const ending = isMarkdown ? 'md' : 'rst';
  const page = isMarkdown
    ? `# News\n\n\`\`\`{currentmodule} ${module || 'None'}\n\`\`\`\n\n\`\`\`{include} ../NEWS.md\n\`\`\`\n`
    : `News\n####\n\n.. currentmodule:: ${module || 'None'}\n\n.. include:: ../NEWS.rst\n`;
  const all = documented('', {
    ...towncrierPackage('', `filename = "NEWS.${ending}"\n`),
    ...files,
    'docs/index.rst': 'Rover\n=====\n\n.. toctree::\n\n   api\n   guide\n   news\n   extra/more\n',
    [`docs/news.${ending}`]: page,
    'NEWS.md': '<!-- towncrier release notes start -->\n',
  });
  if (isMarkdown) delete all['docs/news.rst'];
  return { files: all, ending, paragraphs, text: `${paragraphs.join('\n\n')}\n` };
}

test('on generated projects, Sphinx warns wherever we give an error, and we find most of what it warns about', async () => {
  const projects = fc.sample(project, sampling(30)).map(layOut);
  const answers = ask(
    'ask_sphinx.py',
    projects.map(({ files, ending, text }) => ({ ...files, [`NEWS.${ending}`]: text })),
  );
  const counts = { sound: 0, broken: 0, found: 0, errors: 0 };
  const wrong = { error: [], warning: [] };
  for (const [index, { files, ending, paragraphs, text }] of projects.entries()) {
    expect(answers[index].error).toBeUndefined();
    // Each reference is followed by a blank line, at which MyST may report it.
    const warned = new Set(answers[index].lines.map((line) => Math.floor((line - 1) / 2)));
    const findings = await referenceFindings(files, { [`news/7.bugfix.${ending}`]: text });
    for (const [at, paragraph] of paragraphs.entries()) {
      const { severity } = findings.find(({ line }) => line === at * 2 + 1) ?? {};
      counts[warned.has(at) ? 'broken' : 'sound']++;
      if (severity && warned.has(at)) counts.found++;
      else if (severity) wrong[severity].push({ paragraph, files });
      if (severity === 'error') counts.errors++;
    }
  }
  process.stdout.write(
    `Sphinx: findings on ${wrong.error.length + wrong.warning.length} of ${counts.sound} sound references, ` +
      `and on ${counts.found} of ${counts.broken} broken ones\n`,
  );
  expect(wrong.error.slice(0, 2)).toEqual([]);
  expect(wrong.warning.length / counts.sound).toBeLessThan(0.01);
  expect(counts.found / counts.broken).toBeGreaterThan(0.85);
  expect(counts.errors / counts.broken).toBeGreaterThan(0.4);
});
