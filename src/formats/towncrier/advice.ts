// What to tell the author of a change that has no fragment.
import { listed } from '../../common/words.js';
import type { EntryAdvice, FragmentRequest } from '../format.js';
import { createInstruction } from '../fragment-files.js';
import type { Pending } from './fragments.js';
import type { Layout } from './layout.js';
import { propose } from './propose.js';

export function adviseOn(layout: Layout, pending: Pending, request: FragmentRequest): EntryAdvice {
  const create = propose(layout, pending, request);
  const types = [...layout.settings.types.keys()].filter((type) => type !== 'skip');
  return {
    create,
    instruction: createInstruction(create),
    hints: [`The type may be ${listed(types, 'or')}.`],
    waivers: [propose(layout, pending, { ...request, type: 'skip' })],
  };
}
