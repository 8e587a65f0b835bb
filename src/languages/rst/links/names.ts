import type { Edit } from '../../../text/fix.js';
import type { Place, Reporter } from '../reporter.js';

/** Reference names ignore letter case and the amount of whitespace. */
export function normalizeName(name: string): string {
  return name.trim().replace(/\s+/g, ' ').toLowerCase();
}

/** The form that a name takes as an HTML id or class. Empty where it has no letter. */
export function identifierOf(name: string): string {
  const ascii = name
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[^\0-~]/g, '');
  return ascii.replace(/[^a-z0-9]+/g, '-').replace(/^[-0-9]+|-$/g, '');
}

/** A target leads to a URL, to another name or, with neither, to its own place. */
export interface Destination {
  url?: string;
  alias?: string;
}

export interface Target extends Destination {
  /** Absent for an anonymous target. */
  name?: string;
  place: Place;
  /** `embedded` is a link with its own URL, which counts as explicit before docutils 0.22. */
  origin: 'explicit' | 'embedded' | 'title';
  /** What docutils calls the element. */
  tag: string;
  makeAnonymous?: Edit[];
}

export interface NameEntry {
  first: Target;
  /** Absent once two targets have an equal claim to the name. */
  target?: Target;
  isExplicit: boolean;
  /** The last target that docutils before 0.22 took for explicit. */
  formerlyExplicit?: Target;
}

function haveSameDestination(left: Target, right: Target): boolean {
  return (left.url ?? left.alias) !== undefined && left.url === right.url && left.alias === right.alias;
}

/** Before 0.22, a link with a URL of its own counted as explicit, and one that names another target did not. */
function wasExplicit({ origin, alias }: Target): boolean {
  return origin === 'explicit' || (origin === 'embedded' && alias === undefined);
}

/** Which target each name stands for. */
export class Names {
  /** Every target, in the order of the text. */
  readonly targets: Target[] = [];
  readonly #meanings = new Map<string, NameEntry>();

  constructor(private readonly reporter: Reporter) {}

  all(): string[] {
    return [...this.#meanings.keys()];
  }

  get(name: string): NameEntry | undefined {
    return this.#meanings.get(name);
  }

  define(target: Target): void {
    this.targets.push(target);
    const { name, origin } = target;
    if (name === undefined) return;
    const isExplicit = origin === 'explicit';
    const known = this.#meanings.get(name);
    if (!known) {
      const formerlyExplicit = wasExplicit(target) ? target : undefined;
      this.#meanings.set(name, { first: target, target, isExplicit, formerlyExplicit });
      return;
    }
    if (!known.target || !haveSameDestination(known.target, target)) {
      this.#reportClash(name, known, target);
      if (isExplicit === known.isExplicit) known.target = undefined;
      else if (isExplicit) known.target = target;
    }
    known.isExplicit ||= isExplicit;
    if (wasExplicit(target)) known.formerlyExplicit = target;
  }

  #reportClash(name: string, known: NameEntry, target: Target): void {
    const message = `Duplicate explicit target name: "${name}".`;
    const other = known.formerlyExplicit;
    const related = other?.place.offset;
    if (target.origin === 'explicit' && known.isExplicit) {
      this.reporter.error('duplicate-name', target.place, message, {
        hint: 'Give one of the two targets another name.',
        related,
      });
    } else if (wasExplicit(target) && other) {
      this.reporter.warn('duplicate-link', target.place, message, {
        hint: 'Two links with the same text and different URLs break the build before docutils 0.22. End the link with __ instead of _.',
        fix: target.makeAnonymous,
        related,
      });
    }
  }
}
