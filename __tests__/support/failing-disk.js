// Loaded into the CLI with --import. The write whose number is FAIL_AT meets a full disk or, with FAIL_BY=kill, a kill.
import fs from 'node:fs';

let writes = 0;
for (const name of ['openSync', 'writeFileSync', 'fsyncSync', 'renameSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (...args) => {
    const isWrite = name !== 'openSync' || args[1] === 'wx';
    if (!isWrite || ++writes !== Number(process.env.FAIL_AT)) return real(...args);
    if (name === 'writeFileSync') real(args[0], args[1].subarray(0, 5));
    if (process.env.FAIL_BY === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
  };
}
