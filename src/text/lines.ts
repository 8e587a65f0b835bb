/** The lines of `after` that `before` lacks, or has less often. It is no diff: a line that moved is not new. */
export function addedLines(before: string, after: string): string[] {
  if (before === after) return [];
  const counts = new Map<string, number>();
  for (const line of before.split('\n')) counts.set(line, (counts.get(line) ?? 0) + 1);
  return after.split('\n').filter((line) => {
    const left = counts.get(line) ?? 0;
    counts.set(line, left - 1);
    return left <= 0 && line.trim() !== '';
  });
}
