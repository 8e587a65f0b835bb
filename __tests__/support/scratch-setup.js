import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setUp() {
  const folder = (process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), 'changelog-gate-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
}
