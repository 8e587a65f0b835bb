// Patterns with `*`, matched with no backtracking, so that none needs a deadline.

export type NameTest = (name: string) => boolean;

/** `pieces` are the regular expressions between the stars. Each has a fixed width, so its leftmost match is the best. */
function joinedByStars(pieces: readonly string[], flags: string): NameTest {
  const last = pieces.length - 1;
  const patterns = pieces.map(
    (piece, index) => new RegExp(`${index ? '' : '^'}${piece}${index === last ? '$' : ''}`, `gs${flags}`),
  );
  return (name) => {
    let at = 0;
    return patterns.every((pattern) => {
      pattern.lastIndex = at;
      const isFound = pattern.test(name);
      at = pattern.lastIndex;
      return isFound;
    });
  };
}

const escaped = (text: string): string => text.replace(/\W/g, '\\$&');

/** Only `*` is special, and letter case does not matter. */
export function starPattern(pattern: string): NameTest {
  return joinedByStars(pattern.split('*').map(escaped), 'i');
}

/** As Python's fnmatch reads it: `*`, `?`, `[abc]` and `[!abc]`. */
export function shellPattern(pattern: string, { ignoreCase = false } = {}): NameTest {
  const pieces = [''];
  for (const [typed, negated, members] of pattern.matchAll(/\[(!?)(\][^\]]*|[^\]]+)\]|[^]/g)) {
    if (typed === '*') pieces.push('');
    else pieces.push((pieces.pop() ?? '') + (members ? characterClass(members, negated === '!') : literal(typed)));
  }
  return joinedByStars(pieces, ignoreCase ? 'i' : '');
}

const literal = (character: string): string => (character === '?' ? '.' : escaped(character));

/** A range that runs backwards matches nothing. */
function characterClass(members: string, isNegated: boolean): string {
  const parts = members.replace(/([^])-([^])|[^]/g, (typed, from?: string, to?: string) => {
    if (from === undefined || to === undefined) return escaped(typed);
    return from <= to ? `${escaped(from)}-${escaped(to)}` : '';
  });
  return `[${isNegated ? '^' : ''}${parts}]`;
}
