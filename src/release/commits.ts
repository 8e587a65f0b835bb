// The commits that `create --from-commits` reads.
import { createHash } from 'node:crypto';
import { type Git, asRevision } from '../repository/git/git.js';

export interface Commit {
  subject: string;
  paths: string[];
  /** The same after a rebase, unlike the commit's id. */
  mark: string;
}

/** The oldest first, without merges. */
export async function commitsIn(git: Git, range: string): Promise<Commit[]> {
  const log = await git.text(
    'log',
    '--no-merges',
    '--no-renames',
    '--name-only',
    '-z',
    '--format=%x00%x01%at %s',
    asRevision(range),
    '--',
  );
  const commits = log
    .split('\0\x01')
    .slice(1)
    .map((record) => {
      const [header = '', ...paths] = record.split('\0');
      const mark = createHash('sha256').update(header).digest('hex').slice(0, 7);
      return {
        subject: header.slice(header.indexOf(' ') + 1),
        paths: paths.map((path) => path.replace(/^\n/, '')).filter(Boolean),
        mark,
      };
    });
  return commits.reverse();
}
