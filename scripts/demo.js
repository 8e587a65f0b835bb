// Runs the bundled action on a sample monorepo that a loopback GitHub serves. It needs only Node and git.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runAction } from '../__tests__/support/action.js';
import { projectRoot } from '../__tests__/support/bundle.js';
import { TestRepository } from '../__tests__/support/git.js';
import { LoopbackGitHub } from '../__tests__/support/github/server.js';

const scratch = (process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), 'changelog-gate-demo-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const repository = new TestRepository();
const github = new LoopbackGitHub(repository, { branch: 'soft-grip' });

function commit(fixture) {
  cpSync(join(projectRoot, 'fixtures/monorepo', fixture), repository.folder, { recursive: true });
  return repository.commit({}, fixture);
}

async function show(story, expected) {
  const { annotations, outputs } = await runAction(github);
  console.log(
    `\n${'='.repeat(100)}\n${story}\n${'='.repeat(100)}\n\nResult: ${outputs.result}\n\nAnnotations:${annotations.length ? '' : ' none'}`,
  );
  for (const { level, file, line, title, message } of annotations)
    console.log(`  ${level} at ${file}:${line} (${title})\n${message.replace(/^/gm, '    ')}`);
  console.log(`\nThe comment:\n${github.comments.map(({ body }) => body.trimEnd().replace(/^/gm, '  | ')).join('\n')}`);
  if (outputs.result !== expected || github.comments.length !== 1) process.exitCode = 1;
}

commit('main');
commit('landed').branch('soft-grip');
commit('pull-request');
await show(
  '1. Two fragments are each valid alone. One ends in a paragraph, and the next starts with a two-line bullet.',
  'fail',
);
commit('mended');
await show('2. The pull request indents that paragraph. The same comment is edited in place.', 'pass');
