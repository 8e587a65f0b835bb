// Throwaway git repositories.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Jest's global setup makes this folder and removes it afterwards. */
export const scratchFolder = () => realpathSync(mkdtempSync(join(process.env.TEST_SCRATCH ?? tmpdir(), 'gate-')));

/** Keeps the machine's own git settings out. */
export const gitEnvironment = {
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_GLOBAL: join(tmpdir(), 'no-such-git-config'),
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.org',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.org',
};

export class TestRepository {
  #seconds = 1_760_000_000;

  /** A repository on `main`, with one commit for each set of files. */
  constructor(...commits) {
    this.folder = scratchFolder();
    this.git('init', '--quiet', '--initial-branch=main');
    for (const files of commits) this.commit(files);
  }

  git(...args) {
    const date = `${(this.#seconds += 60)} +0000`;
    const env = { ...process.env, ...gitEnvironment, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
    return execFileSync('git', args, {
      cwd: this.folder,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    }).trimEnd();
  }

  /** `files` maps a path to its text or bytes, to `{ link: target }`, or to null to delete it. */
  write(files) {
    for (const [path, content] of Object.entries(files)) {
      const file = join(this.folder, path);
      rmSync(file, { force: true });
      if (content === null) continue;
      mkdirSync(dirname(file), { recursive: true });
      if (typeof content.link === 'string') symlinkSync(content.link, file);
      else writeFileSync(file, content);
    }
    return this;
  }

  read(path) {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  commit(files, message = 'Change files') {
    this.write(files).git('add', '--all', '--force');
    this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this;
  }

  /** Starts a branch here and switches to it. */
  branch(name) {
    this.git('switch', '--quiet', '--create', name);
    return this;
  }

  switchTo(name) {
    this.git('switch', '--quiet', name);
    return this;
  }
}
