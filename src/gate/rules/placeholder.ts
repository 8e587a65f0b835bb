import { SAMPLE_SENTENCE } from '../../formats/shared/fragment-files.js';
import type { Fragment } from '../../formats/types.js';
import { findingOf } from '../excerpt.js';
import { type Review, type Rule, excludingInvalidFragments, sourceOf } from '../review.js';
import type { Finding } from '../verdict.js';

const STAND_IN = String.raw`x{2,}|n{3,}|0+|\?+|_{2,}|tb[ad]|todo|changeme|(?:pr|issue|ticket)(?:[-_ ]?(?:number|num|no|id))?|number`;
const STAND_IN_ISSUE = new RegExp(`^(?:#?(?:[a-z]+-)?(?:${STAND_IN})|#+|[<{[].*[>}\\]])$`, 'i');
/** Where a text cites an issue: `#XXXX`, a role, or an address. */
const STAND_IN_CITATION =
  /(?:(?<![\w&/"'`])#|[:{](?:issue|pr|pull|gh|bug|feature|support)[:}]`#?|\/(?:issues|pull)\/)(x{3,}|n{3,}|\?{2,}|tb[ad])(?![\w?])/i;
/** Ours, and what `towncrier create` writes. */
const SAMPLES = [SAMPLE_SENTENCE, 'Add your info here'];

/** Whether the compiled entry links a word to a tracker that knows only numbers. */
function linksToNowhere(id: string, { compiled: { entry } }: Review): boolean {
  if (/^\d+$/.test(id)) return false;
  const toTracker =
    [`/issues/${id}`, `/pull/${id}`].some((route) => entry.text.includes(route)) && entry.text.includes('github.com/');
  // A role may lead to any tracker, and some have keys such as DM-123.
  return (
    toTracker ||
    (!/\d/.test(id) && [':issue:', ':pr:', '{issue}', '{pr}'].some((role) => entry.text.includes(`${role}\`${id}\``)))
  );
}

function inName({ path, line, issue }: Fragment, review: Review): Finding[] {
  if (!issue || !(STAND_IN_ISSUE.test(issue.id) || linksToNowhere(issue.id, review))) return [];
  const number = review.proposal.number?.toString();
  const renamed = number === undefined ? undefined : issue.renamed?.(number);
  return [
    {
      rule: 'placeholder',
      severity: 'warning',
      file: path,
      line,
      message: `"${issue.id}" stands where the number of an issue or pull request belongs, and the changelog would cite it.`,
      hint: renamed
        ? `Rename the file to ${renamed}, or to the issue that it closes.`
        : 'Put the number in its place, once there is one.',
    },
  ];
}

function inText(fragment: Fragment, review: Review): Finding[] {
  return fragment.text.split('\n').flatMap((text, index) => {
    const warn = (message: string, hint: string): Finding[] => [
      findingOf(
        'placeholder',
        'warning',
        { file: fragment.path, line: fragment.line + index, message, hint },
        sourceOf(review, fragment),
      ),
    ];
    if (SAMPLES.some((sample) => text.trimEnd().endsWith(sample)))
      return warn('This is the sample sentence, left as it was.', 'Replace it with what the change means for users.');
    const standIn = STAND_IN_CITATION.exec(text)?.[1];
    return standIn === undefined || standIn === fragment.issue?.id
      ? []
      : warn(
          `"${standIn}" stands where a number belongs.`,
          'Put the number of the issue or pull request in its place.',
        );
  });
}

export const placeholder: Rule = (review) => {
  const entries = review.entryChanges.added.filter(({ kind }) => kind === 'entry');
  const earlier = new Set(review.base?.fragments.map(({ issue }) => issue?.id));
  return excludingInvalidFragments(
    review,
    entries.flatMap((fragment) => [
      ...(earlier.has(fragment.issue?.id) && !review.creates(fragment.path) ? [] : inName(fragment, review)),
      ...inText(fragment, review),
    ]),
  );
};
