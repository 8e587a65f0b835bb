// The parts of a changelog that its format may lack. A command that needs a missing one is refused here.
import { UserError } from '../common/errors.js';
import type { Changelog, EntryHistory, EntryWriter, ExternalTool, ReleaseBuilder } from './format.js';

const JOBS = { create: 'write an entry for', build: 'build a release of', notes: 'list the past entries of' };

function refuse(command: keyof ExternalTool['instead'], { tool }: Changelog): never {
  const advice = tool?.instead[command] ?? 'Use that instead';
  throw new UserError(
    `changelog-gate cannot ${JOBS[command]} this changelog: ${tool?.name ?? 'the project’s own tool'} does that. ${advice}.`,
  );
}

export const writerOf = (changelog: Changelog): EntryWriter => changelog.writer ?? refuse('create', changelog);
export const builderOf = (changelog: Changelog): ReleaseBuilder => changelog.builder ?? refuse('build', changelog);
export const historyOf = (changelog: Changelog): EntryHistory => changelog.history ?? refuse('notes', changelog);
