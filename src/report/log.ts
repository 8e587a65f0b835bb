/**
 * Untrusted text for a log or a terminal. A runner obeys `::` at the start of a line and `##[` anywhere, and a
 * terminal obeys control characters.
 */
export function inertLine(text: string): string {
  const visible = text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, (character) =>
    character === '\t' ? ' ' : '\uFFFD',
  );
  return visible.replaceAll('##[', '#\u200B#[').replace(/^(\s*):(?=:)/, '$1:\u200B');
}

export function inertLines(text: string): string {
  return text.split('\n').map(inertLine).join('\n');
}

/** JSON that means the same, and that a runner does not take for a command. */
export function inertJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).replaceAll('##[', '#\\u0023[')}\n`;
}
