import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { UserError } from '../common/errors.js';
import { decodeStrictly } from '../text/decode.js';

/** Long ago, so that any save shows in the file's time. */
const UNSAVED = new Date(2000, 0);

/** Lets the user edit `text`, which is meant for `path`. Gives undefined where the editor was left without saving. */
export function edit(path: string, text: string): string | undefined {
  const editor =
    [process.env.VISUAL, process.env.EDITOR].find(Boolean) ?? (process.platform === 'win32' ? 'notepad' : 'vi');
  const folder = mkdtempSync(join(tmpdir(), 'changelog-gate-'));
  const file = join(folder, `fragment${/\.(md|rst)$/i.test(path) ? extname(path) : '.txt'}`);
  writeFileSync(file, text);
  utimesSync(file, UNSAVED, UNSAVED);
  // The editor is the user's own command line, such as "code --wait". The file's name holds nothing of the branch's.
  const { status } =
    process.platform === 'win32'
      ? spawnSync(`${editor} "${file}"`, { shell: true, stdio: 'inherit' })
      : spawnSync('sh', ['-c', `${editor} "$@"`, editor, file], { stdio: 'inherit' });
  if (status !== 0)
    throw new UserError(
      `The editor "${editor}" failed, so no fragment was written. Set EDITOR to one that works. What it saved is in ${file}.`,
    );
  const isSaved = (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > UNSAVED.getTime();
  const edited = isSaved ? decodeStrictly(file, readFileSync(file)).text : undefined;
  rmSync(folder, { recursive: true, force: true });
  return edited;
}
