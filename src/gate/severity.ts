// From what the rules found to what is reported.
import { counted, listed } from '../common/words.js';
import type { RuleLevels } from '../config/rules.js';
import type { Finding } from './verdict.js';

/** `[rules]` sets the severity of what the change causes. A rule that is off says nothing at all. */
export function applyRuleLevels(findings: readonly Finding[], levels: RuleLevels): Finding[] {
  return findings.flatMap((finding) => {
    const level = levels[finding.rule];
    if (level === 'off') return [];
    return level === undefined || finding.isInherited ? finding : { ...finding, severity: level };
  });
}

/** These break the docs of the next release, so they keep their place and their own words. */
const MOST_MARKUP_WARNINGS = 3;
const MOST_FILES_NAMED = 5;

/** What the change did not cause is said once: a lone warning stays, and several findings become one notice. */
export function collapseInherited(findings: readonly Finding[]): Finding[] {
  const inherited = findings.filter(({ isInherited, severity }) => isInherited && severity !== 'error');
  const warnings = inherited.filter(({ severity }) => severity === 'warning');
  const kept =
    warnings.length === 1 ? warnings : warnings.filter(({ rule }) => rule === 'markup').slice(0, MOST_MARKUP_WARNINGS);
  const folded = new Set(inherited.filter((finding) => !kept.includes(finding)));
  const [first, ...others] = folded;
  if (!first) return [...findings];
  const said = findings.filter((finding) => !folded.has(finding));
  if (!others.length) return [...said, { ...first, severity: 'notice' }];
  const files = [...new Set(others.map(({ file }) => file))];
  const named =
    files.length > MOST_FILES_NAMED
      ? [...files.slice(0, MOST_FILES_NAMED), counted(files.length - MOST_FILES_NAMED, 'other file')]
      : files;
  const rest = `This change causes neither this nor ${counted(others.length, 'further finding')} in ${listed(named)}. "changelog-gate build --draft" shows each.`;
  const notice: Finding = { ...first, severity: 'notice', hint: [first.hint, rest].filter(Boolean).join(' ') };
  return [...said, notice];
}
