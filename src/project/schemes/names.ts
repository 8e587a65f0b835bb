// What `release.scheme` takes. Checking it loads no scheme.
import { UserError } from '../../common/errors.js';

export type SchemeName = 'semver' | 'pep440';

const CALENDAR_PATTERN =
  /^(?:YYYY|YY|0Y)(?=\.)(?:\.(?:MM|0M)(?:\.(?:DD|0D))?|\.(?:WW|0W))?(?:\.MAJOR)?(?:\.MINOR)?(?:\.(?:MICRO|PATCH))?$/;

export const isCalendarPattern = (text: string): boolean => CALENDAR_PATTERN.test(text);

export function checkSchemeName(name: string | undefined, configPath: string): void {
  if (name === undefined || name === 'semver' || name === 'pep440' || isCalendarPattern(name)) return;
  throw new UserError(
    `${configPath}: release.scheme is "${name}". Use "semver", "pep440" or a calendar pattern such as "YYYY.0M.MICRO". A pattern has a year (YYYY, YY or 0Y), then perhaps a week (WW or 0W) or a month (MM or 0M) and a day (DD or 0D), and then any of MAJOR, MINOR and MICRO.`,
  );
}
