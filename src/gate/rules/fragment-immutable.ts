import type { Rule } from '../review.js';

export const fragmentImmutable: Rule = ({ editedFragments }) =>
  editedFragments.map(({ fragment, how, path }) => ({
    rule: 'fragment-immutable',
    severity: 'error',
    file: path,
    line: 1,
    message: `${fragment.path} has landed and waits for the next release, so it may not be ${how}.`,
    hint: 'Restore it as the base branch has it, and put what you want to say in a fragment of your own.',
  }));
