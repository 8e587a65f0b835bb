// Fragments' first wording, from commit subjects.
import { createHash } from 'node:crypto';
import { type Git, asRevision } from '../repository/git/git.js';

export interface EntrySuggestion {
  /** A sentence. */
  content: string;
  /** Absent where the subject has no known prefix. */
  type?: string;
  bump?: string;
  issue?: string;
}

export interface Commit {
  subject: string;
  paths: string[];
  /** The same after a rebase, unlike the commit's id. */
  mark: string;
}

const DEFAULT_PREFIXES = {
  '[FEATURE]': 'feature',
  '[BUG FIX]': 'fix',
  '[BUGFIX]': 'fix',
  '[DOC]': 'doc',
  'feat:': 'feature',
  'fix:': 'fix',
  'docs:': 'doc',
};

/** `configured` adds to the usual prefixes, and the type `skip` turns one off. */
export function parseSubject(subject: string, configured: Readonly<Record<string, string>>): EntrySuggestion {
  // A conventional commit may have a scope, and a `!` for a breaking change.
  const [conventional, word = '', breaking] = /^(\w+)(?:\([^()]*\))?(!)?:/.exec(subject) ?? [];
  const plain = conventional ? `${word}:${subject.slice(conventional.length)}` : subject;
  const [prefix = '', type] =
    [...Object.entries(configured), ...Object.entries(DEFAULT_PREFIXES)].find(([each]) =>
      plain.toLowerCase().startsWith(each.toLowerCase()),
    ) ?? [];
  const [, rest = '', issue] =
    /^(.*?)(?: \(#(\d+)\))?$/s.exec((type === undefined ? subject : plain.slice(prefix.length)).trim()) ?? [];
  const sentence = rest
    .replace(/^[:\s]+/, '')
    .replace(/^\p{Ll}+(?= |$)/u, (first) => first.charAt(0).toUpperCase() + first.slice(1));
  return { content: /[.!?]$|^$/.test(sentence) ? sentence : `${sentence}.`, type, issue, bump: breaking && 'major' };
}

/** A subject is plain text with Markdown's code spans. In reStructuredText it must not start markup by chance. */
export function asRst(sentence: string): string {
  const escaped = (prose: string): string =>
    prose.replace(/[\\`]|(?<![\p{L}\p{N}])[*|]+(?!\s)|(?<=[\p{L}\p{N}\]])_+(?![\p{L}\p{N}_])/gu, (signs) =>
      signs.replace(/./g, '\\$&'),
    );
  const parts = sentence.split(/((?::[\w:-]+:)?``?[^`\s](?:[^`]*[^`\s])?``?)/);
  const asCode = (span: string, index: number): string => {
    const gap = (neighbour: string, edge: RegExp): string => (edge.test(neighbour) ? '\\ ' : '');
    const code = span.startsWith(':') ? span : `\`\`${span.replaceAll('`', '')}\`\``;
    return (
      gap(parts[index - 1] ?? '', /[^\s\-:/'"<([{]$/) + code + gap(parts[index + 1] ?? '', /^[^\s\-.,:;!?/'")\]}>]/)
    );
  };
  return parts.map((part, index) => (index % 2 ? asCode(part, index) : escaped(part))).join('');
}

/** The oldest first, without merges. */
export async function commitsIn(git: Git, range: string, ...options: string[]): Promise<Commit[]> {
  const log = await git.text(
    'log',
    '--no-merges',
    '--no-renames',
    '--name-only',
    '-z',
    '--format=%x00%x01%at %s',
    ...options,
    asRevision(range),
    '--',
  );
  const commits = log
    .split('\0\x01')
    .slice(1)
    .map((record) => {
      const [header = '', ...paths] = record.split('\0');
      const mark = createHash('sha256').update(header).digest('hex').slice(0, 7);
      return {
        subject: header.slice(header.indexOf(' ') + 1),
        paths: paths.map((path) => path.replace(/^\n/, '')).filter(Boolean),
        mark,
      };
    });
  return commits.reverse();
}
