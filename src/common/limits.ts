/** Bounds on untrusted input. docs/reference/limits.md states each. */
export const LIMITS = {
  fragmentBytes: 256 * 1024,
  /** A changelog, and any other file that is read whole. */
  fileBytes: 20 * 1024 * 1024,
  pendingFragments: 10_000,
  nesting: 100,
  patternMilliseconds: 2000,
  templateSteps: 5_000_000,
  /** Of the output, and of any text that a template makes on the way. */
  templateCharacters: 20_000_000,
} as const;

export function describeSize(bytes: number): string {
  const [unit, size] = bytes >= 2 ** 20 ? ['MiB', 2 ** 20] : ['KiB', 2 ** 10];
  return `${Math.ceil((bytes / size) * 10) / 10} ${unit}`;
}
