// Why GitHub will not make a tag, however often it is asked. Its answers tell these causes apart only in words.
import { UserError, messageOf } from '../../common/errors.js';
import { type GitHub, causeOf, statusOf } from '../../repository/github/client.js';
import { objectIds } from '../../repository/github/object-ids.js';
import { defaultBranchOf } from './branches.js';

export class TagRefusal extends UserError {
  /** `isFinal` says that nobody else can make the tag either. */
  constructor(
    message: string,
    readonly isFinal = false,
  ) {
    super(message);
  }
}

async function changesWorkflows(github: GitHub, commit: string): Promise<boolean> {
  const places = [commit, await defaultBranchOf(github)].map((each) => `${each}:.github/workflows`);
  const [own, usual] = await objectIds(github, places);
  return own !== usual;
}

/** `errors` are those of each way that was tried. Undefined where they show no lasting cause. */
export async function explainRefusal(
  github: GitHub,
  { tag, commit }: { tag: string; commit: string },
  errors: readonly unknown[],
): Promise<TagRefusal | undefined> {
  const says = (words: RegExp): boolean => errors.some((error) => words.test(messageOf(causeOf(error))));
  const byHand = `push the tag yourself with "git push origin ${commit}:refs/tags/${tag}". Then run this again, which finishes the draft`;
  if (says(/used by an immutable release/i))
    return new TagRefusal(
      `The tag ${tag} cannot be made: an immutable release has used that name, and GitHub never frees it. Give the entry the next version, and release that.`,
      true,
    );
  if (says(/creations being restricted|rule violations/i))
    return new TagRefusal(
      `The tag ${tag} cannot be made: a ruleset restricts who creates it, and the job’s token cannot bypass one. Give "github-token" the token of an app on the ruleset’s bypass list, or ${byHand}.`,
    );
  const isDenied = errors.some((error) => [403, 404].includes(statusOf(error) ?? 0)) && !says(/rate limit/i);
  if (isDenied && (await changesWorkflows(github, commit)))
    return new TagRefusal(
      `The tag ${tag} cannot be made: its commit has other files in .github/workflows than the default branch, and the job’s token may not tag such a commit. Give "github-token" a token that may write workflows, or ${byHand}.`,
    );
  return undefined;
}
