import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { UserError } from '../common/errors.js';
import { decodeStrictly } from '../text/decode.js';

/** Lets the user edit `text`, which is meant for `path`. */
export function edit(path: string, text: string): string {
  const editor =
    [process.env.VISUAL, process.env.EDITOR].find(Boolean) ?? (process.platform === 'win32' ? 'notepad' : 'vi');
  const folder = mkdtempSync(join(tmpdir(), 'changelog-gate-'));
  const file = join(folder, `fragment${extname(path) === '.md' ? '.md' : '.rst'}`);
  writeFileSync(file, text);
  // The editor is the user's own command line, such as "code --wait". The file's name holds nothing of the branch's.
  const { status } =
    process.platform === 'win32'
      ? spawnSync(`${editor} "${file}"`, { shell: true, stdio: 'inherit' })
      : spawnSync('sh', ['-c', `${editor} "$@"`, editor, file], { stdio: 'inherit' });
  if (status !== 0)
    throw new UserError(
      `The editor "${editor}" failed, so no fragment was written. Set EDITOR to one that works. What it saved is in ${file}.`,
    );
  const edited = decodeStrictly(file, readFileSync(file)).text;
  rmSync(folder, { recursive: true, force: true });
  return edited;
}
