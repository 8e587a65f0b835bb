// How far apart two versions are.
import { isSameScheme, numbersOf } from './versions.js';

/** Whether a whole minor or major release lies between the two. */
export function isFarBehind(version: string, later: string): boolean {
  const [[major = 0, minor = 0], [laterMajor = 0, laterMinor = 0]] = [numbersOf(version), numbersOf(later)];
  if (!isSameScheme(version, later)) return false;
  if (laterMajor === major) return laterMinor > minor + 1;
  // A calendar version starts each year at any number.
  const isCalendar = major > 2000;
  return laterMajor > major + 1 || (laterMajor > major && laterMinor > 0 && !isCalendar);
}

/** The first versions that this one would be far behind, each with two numbers and with three. */
export function farSuccessorsOf(version: string): string[] {
  const [major = 0, minor = 0] = numbersOf(version);
  const lines = [`${major}.${minor + 2}`, `${major}.${minor + 3}`, `${major + 1}.1`, `${major + 2}.0`];
  return lines.filter((line) => isFarBehind(version, line)).flatMap((line) => [line, `${line}.0`]);
}
