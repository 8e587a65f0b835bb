// Dates as Python's `strftime` writes them in the C locale.

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const DAY = 86_400_000;

const COMPOUNDS: Record<string, string> = {
  F: '%Y-%m-%d',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  R: '%H:%M',
  c: '%a %b %e %H:%M:%S %Y',
  h: '%b',
};

/** Midnight UTC of a YYYY-MM-DD that exists. */
export function parseIsoDate(text: string): Date | undefined {
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(text) ? text : NaN);
  return Number.isNaN(date.getTime()) || !date.toISOString().startsWith(text) ? undefined : date;
}

/** A number comes with its width and its padding. */
function fieldsOf(date: Date): Record<string, string | [value: number, width: number, padding?: string]> {
  const [year, day, weekday, hour] = [date.getUTCFullYear(), date.getUTCDate(), date.getUTCDay(), date.getUTCHours()];
  const [month = '', dayName = ''] = [MONTHS[date.getUTCMonth()], WEEKDAYS[weekday]];
  const daysPast = Math.floor((date.getTime() - Date.UTC(year, 0)) / DAY);
  const sinceMonday = (weekday + 6) % 7;
  const thursday = new Date(date.getTime() + (3 - sinceMonday) * DAY);
  return {
    Y: [year, 1],
    y: [year % 100, 2],
    m: [date.getUTCMonth() + 1, 2],
    d: [day, 2],
    e: [day, 2, ' '],
    j: [daysPast + 1, 3],
    w: [weekday, 1],
    u: [sinceMonday + 1, 1],
    U: [Math.floor((daysPast + 7 - weekday) / 7), 2],
    W: [Math.floor((daysPast + 7 - sinceMonday) / 7), 2],
    G: [thursday.getUTCFullYear(), 1],
    V: [Math.floor((thursday.getTime() - Date.UTC(thursday.getUTCFullYear(), 0)) / DAY / 7) + 1, 2],
    H: [hour, 2],
    I: [hour % 12 || 12, 2],
    M: [date.getUTCMinutes(), 2],
    S: [date.getUTCSeconds(), 2],
    f: [date.getUTCMilliseconds() * 1000, 6],
    p: hour < 12 ? 'AM' : 'PM',
    B: month,
    b: month.slice(0, 3),
    A: dayName,
    a: dayName.slice(0, 3),
    z: '',
    Z: '',
    '%': '%',
  };
}

/** Reads the date in UTC. `%-d` has no padding. An unknown directive stays as it is typed. */
export function strftime(pattern: string, date: Date): string {
  const fields = fieldsOf(date);
  return pattern.replace(/%(-?)([a-z%])/gi, (typed, unpadded: string, letter: string) => {
    const compound = COMPOUNDS[letter];
    const field = compound === undefined ? (fields[letter] ?? typed) : strftime(compound, date);
    return typeof field === 'string' ? field : String(field[0]).padStart(unpadded ? 0 : field[1], field[2] ?? '0');
  });
}
