// Putting untrusted text into GitHub's Markdown so that it stays text.

// U+E000 opens a placeholder, which stands for text that is put in later.

const ZERO_WIDTH_SPACE = '\u200B';

function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length + 1), least));
}

export function codeSpan(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ');
  const fence = fenceFor(line, 1);
  return line.includes('`') || !line.trim() ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export function codeBlock(text: string, language = ''): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text.replace(/\n$/, '')}\n${fence}`;
}

/** Shows as it is typed. */
export function escapeMarkup(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|$]|!(?=\uE000)|^[-+=#](?!\w)|(?<=^\d+)[.)](?= |$)/gm, '\\$&');
}

/** Backslashes do not stop GitHub from notifying a name. */
export function withoutMentions(text: string): string {
  return text.replace(/@(?=[\w\uE000]|$)/g, `@${ZERO_WIDTH_SPACE}`);
}

/** One line that shows as typed, notifies nobody and links nowhere. */
export function inertText(text: string): string {
  return withoutMentions(escapeMarkup(text.replace(/\p{Cc}+/gu, ' '))).replace(
    /#(?=[\d\uE000]|$)|\bgh-(?=\d)|:(?=\/\/)|\bwww(?=\.)/gi,
    `$&${ZERO_WIDTH_SPACE}`,
  );
}

/** A URL that cannot end its link early. */
export function linkTarget(url: string): string {
  return url.replace(/[^\w\-.~:/?#@!$&'*+,;=%]+/gu, (run) =>
    Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}
