/** Each rule and what it asks for. */
export const RULES = {
  'missing-fragment': 'A package that changed needs a changelog fragment.',
  misfiled: 'A new item belongs under the coming release, not under one that is out.',
  'fragment-name': 'A fragment’s name must parse.',
  'fragment-content': 'A fragment must be UTF-8 text in the shape that its format compiles.',
  'fragment-immutable': 'A pending tiered fragment stays as it landed.',
  'duplicate-slug': 'Each fragment needs a slug of its own.',
  placeholder: 'A stand-in for the number or the text should be replaced.',
  'conflict-marker': 'The markers of a merge conflict may not be committed.',
  damage: 'A change may not lose, double or contradict what the changelog has.',
  'released-text': 'Only a release may change the text of a version that is out. Off by default.',
  setup: 'The changelog and its settings must let the next release work.',
  markup: 'The compiled changelog must parse.',
  seam: 'A section should not end in prose that the next bullet runs into.',
  'unknown-name': 'Roles and directives should be ones that the docs build knows.',
  slip: 'Markup should not render as nonsense.',
  'cross-reference': 'References should resolve in the docs build.',
} as const;

export type RuleName = keyof typeof RULES;
export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** What `[rules]` makes of the findings that a change causes. */
export type RuleLevels = Partial<Record<RuleName, Severity | 'off'>>;
