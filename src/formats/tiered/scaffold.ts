import { UserError } from '../../common/errors.js';
import { Source } from '../../text/source.js';
import type { StartingPoint } from '../format.js';
import { titlesOf } from '../released.js';

const TITLE = 'Changelog\n---------\n';

/** The format fixes the title and the underlines, so a changelog in another style is kept as it is, under the title. */
function withTitle({ path, text }: Source): Source[] {
  const [first] = titlesOf(text, 'rst');
  if (first?.text === 'Changelog' && first.style === '-') return [];
  if (!first || first.style === '~') return [new Source(path, `${TITLE}\n${text}`)];
  throw new UserError(
    `${path} has other titles than the tiered format writes: "Changelog" over "-", versions over "~" and sections over "^". ` +
      'Change them, or use --format towncrier, which follows the file.',
  );
}

export function scaffold({ changelog }: StartingPoint): Source[] {
  const folder = new Source('changelog.d/.gitkeep', '');
  if (changelog && /^(docs\/)?CHANGELOG\.rst$/.test(changelog.source.path))
    return [folder, ...withTitle(changelog.source)];
  const earlier = changelog ? `\nEarlier releases are in \`\`${changelog.source.path}\`\`.\n` : '';
  return [folder, new Source('CHANGELOG.rst', TITLE + earlier)];
}
