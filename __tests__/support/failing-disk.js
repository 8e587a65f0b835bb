// Loaded into the CLI with --import. The process is killed at the rename whose number is KILL_AT_RENAME.
import fs from 'node:fs';

const rename = fs.renameSync;
let renames = 0;
fs.renameSync = (...args) => {
  if (++renames === Number(process.env.KILL_AT_RENAME)) process.kill(process.pid, 'SIGKILL');
  return rename(...args);
};
