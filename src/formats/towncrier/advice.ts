// What to tell the author of a change that has no fragment.
import { nameOf } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import { createInstruction } from '../shared/fragment-files.js';
import type { EntryAdvice, FragmentRequest } from '../types.js';
import type { Pending } from './fragments.js';
import type { Layout } from './layout.js';
import { propose } from './propose.js';
import { isRefusedName } from './path-roles.js';

const CATCH_ALL = /^(misc|trivial|chore|internal|minor|other)$/;

export function advise(layout: Layout, pending: Pending, request: FragmentRequest): EntryAdvice {
  const create = propose(layout, pending, request);
  const types = [...layout.settings.types].filter(([name]) => name !== 'skip');
  const marker = propose(layout, pending, { ...request, type: 'skip' });
  const hidden = types.filter(([, { showcontent, check }]) => check && !showcontent).map(([name]) => name);
  const type = hidden.find((name) => CATCH_ALL.test(name)) ?? hidden[0];
  // With no issue to name it for, its text would be shown after all.
  const unshown =
    type !== undefined && request.issue !== undefined
      ? [propose(layout, pending, { ...request, type, content: '' })]
      : [];
  const names = types.map(([name]) => (name === type ? `${name} (whose text is not shown)` : name));
  return {
    create,
    instruction: createInstruction(create),
    hints: [`The type may be ${listed(names, 'or')}.`],
    waivers: [...(isRefusedName(layout, nameOf(marker.path)) ? [] : [marker]), ...unshown],
  };
}
