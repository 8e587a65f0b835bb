// What a commit's subject, or a pull request's title, says about its changelog entry.

export interface ParsedSubject {
  /** A sentence in plain text, or empty. */
  content: string;
  /** The type that a prefix states. Absent where the subject has no known prefix. */
  type?: string;
  /** Words for the type that the rest hints at, the best first. */
  likelyTypes: readonly string[];
  bump?: string;
  issue?: string;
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

/** `fix(parser)!:`, with its word and its mark of a breaking change. */
const CONVENTIONAL = /^(\w+)(?:\([^()]*\))?(!)?:/;
const DRAFT_MARK = /^(?:\[(?:wip|draft)\]|(?:wip|draft):)\s*/i;
const DEPENDENCY_UPDATE =
  /^(?:bump|upgrade)s? \S+ (?:from|to) |^bump the |^update (?:dependency|dependencies|\S+ requirement)\b/i;
const DEPENDENCY_TYPES = ['dependencies', 'dependency', 'deps', 'vendor', 'packaging', 'misc'];

/** For each type, the further words before a colon that mean it, and the verbs that a sentence may start with. */
const CUES: readonly [type: string, prefix: RegExp, verb?: RegExp][] = [
  ['fix', /^(bug|bugfix|hotfix|fixes|fixed)$/i, /^(fix(e[sd]|ing)?|bugfix|correct(s|ed)?|repair(s|ed)?)$/i],
  ['feature', /^(feature|enh|add)$/i, /^(add(s|ed|ing)?|introduce[sd]?|implement(s|ed)?|support(s|ed)?)$/i],
  ['doc', /^(doc|documentation)$/i, /^document(s|ed)?$/i],
  ['deprecation', /^(depr|deprecate|deprecation)$/i, /^deprecate[sd]?$/i],
  ['removal', /^(remove|removal)$/i, /^(remove[sd]?|drop(s|ped)?)$/i],
  ['security', /^(sec|security)$/i],
  ['changed', /^perf$/i],
  ['misc', /^(chore|build|deps|ci|refactor|style|tests?|maint|mnt|tst)$/i],
];

function asSentence(text: string): string {
  const sentence = text
    .replace(/^[:\s]+/, '')
    .replace(/^\p{Ll}+(?= |$)/u, (first) => first.charAt(0).toUpperCase() + first.slice(1));
  return /[.!?]$|^$/.test(sentence) ? sentence : `${sentence}.`;
}

function typesHintedBy(sentence: string, prefixType: string | undefined): string[] {
  // A part of the project may stand first, as in "parser: fix the crash".
  const verb = /^(?:[\w./-]+: |\[[^\]]*\] )?([\w-]+)/.exec(sentence)?.[1] ?? '';
  const type = prefixType ?? CUES.find(([, , verbs]) => verbs?.test(verb))?.[0];
  return [...(DEPENDENCY_UPDATE.test(sentence) ? DEPENDENCY_TYPES : []), ...(type === undefined ? [] : [type])];
}

/** `configured` adds to the usual prefixes, and the type `skip` turns one off. */
export function parseSubject(whole: string, configured: Readonly<Record<string, string>>): ParsedSubject {
  const subject = whole.trim().replace(DRAFT_MARK, '');
  const [conventional = '', word = '', breaking] = CONVENTIONAL.exec(subject) ?? [];
  const unscoped = conventional ? `${word}:${subject.slice(conventional.length)}` : subject;
  const [prefix = '', type] =
    [...Object.entries(configured), ...Object.entries(DEFAULT_PREFIXES)].find(([each]) =>
      unscoped.toLowerCase().startsWith(each.toLowerCase()),
    ) ?? [];
  const hinted = CUES.find(([, prefixes]) => prefixes.test(word))?.[0];
  const text = type === undefined ? subject.slice(hinted ? conventional.length : 0) : unscoped.slice(prefix.length);
  const [, rest = '', issue] = /^(.*?)(?: \(#(\d+)\))?$/s.exec(text.trim()) ?? [];
  const content = asSentence(rest);
  return { content, type, likelyTypes: typesHintedBy(content, hinted), issue, bump: breaking && 'major' };
}
