const LABEL = '[0-9]+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+';
export const ENUMERATOR = new RegExp(`^(?:\\((${LABEL})\\)|(${LABEL})([.)]))(?: +|$)`);

/** In the order in which a label that fits several is read. */
const SEQUENCES = {
  arabic: /^[0-9]+$/,
  lowerAlpha: /^[a-z]$/,
  upperAlpha: /^[A-Z]$/,
  lowerRoman: /^[ivxlcdm]+$/,
  upperRoman: /^[IVXLCDM]+$/,
} as const;
export type Sequence = keyof typeof SEQUENCES;

export interface Enumerator {
  /** The punctuation, with `#` for the label. */
  shape: string;
  /** Absent for `#`. */
  sequence?: Sequence;
  ordinal: number;
  width: number;
}

const ROMAN_DIGITS = [
  ['', 'M', 'MM', 'MMM', 'MMMM'],
  ['', 'C', 'CC', 'CCC', 'CD', 'D', 'DC', 'DCC', 'DCCC', 'CM'],
  ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX', 'XC'],
  ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'],
];
const ROMAN = new RegExp(`^${ROMAN_DIGITS.map((digits) => `(${digits.join('|')})`).join('')}$`);

function ordinalOf(label: string, sequence: Sequence): number {
  if (sequence === 'arabic') return Number(label);
  if (sequence.endsWith('Alpha')) return parseInt(label, 36) - 9;
  const digits = ROMAN.exec(label.toUpperCase())?.slice(1);
  return Number(digits?.map((digit, place) => ROMAN_DIGITS[place]?.indexOf(digit)).join(''));
}

function labelOf(ordinal: number, sequence: Sequence): string | undefined {
  if (sequence === 'arabic') return String(ordinal);
  const alphabetic = sequence.endsWith('Alpha');
  if (ordinal > (alphabetic ? 26 : 4999)) return undefined;
  const label = alphabetic
    ? (ordinal + 9).toString(36)
    : Array.from(String(ordinal).padStart(4, '0'), (digit, place) => ROMAN_DIGITS[place]?.[Number(digit)]).join('');
  return sequence.startsWith('lower') ? label.toLowerCase() : label.toUpperCase();
}

function sequenceOf(label: string, expected: Sequence | undefined): Sequence | undefined {
  if (expected && SEQUENCES[expected].test(label)) return expected;
  if (!expected && /^i$/i.test(label)) return label === 'i' ? 'lowerRoman' : 'upperRoman';
  return (Object.keys(SEQUENCES) as Sequence[]).find((name) => SEQUENCES[name].test(label));
}

/** The enumerator of a list item. A line that only looks like one, as "A. Einstein was" does, is told by the next. */
export function readEnumerator(line: string, nextLine: string, expected?: Sequence): Enumerator | undefined {
  const match = ENUMERATOR.exec(line);
  if (!match) return undefined;
  const [{ length: width }, enclosed, label = enclosed ?? '', suffix] = match;
  const shape = suffix ? `#${suffix}` : '(#)';
  const sequence = sequenceOf(label, expected);
  const ordinal = sequence ? ordinalOf(label, sequence) : 1;
  if (Number.isNaN(ordinal)) return undefined;
  const nextLabel = sequence ? labelOf(ordinal + 1, sequence) : '#';
  const continues =
    /^(\s|$)/.test(nextLine) ||
    (nextLabel !== undefined && [nextLabel, '#'].some((each) => nextLine.startsWith(`${shape.replace('#', each)} `)));
  return continues ? { shape, sequence, ordinal, width } : undefined;
}
