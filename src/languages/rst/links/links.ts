import type { Edit } from '../../../text/fix.js';
import type { SharedName } from '../diagnostic.js';
import type { Place, Reporter } from '../reporter.js';
import { Names, type Target, normalizeName } from './names.js';

export interface Reference {
  name: string;
  place: Place;
  /** As typed, for a hyperlink reference. */
  written?: string;
  /** Mends `text<URL>`_ or `text URL`_. */
  withUrl?: Edit[];
  /** Makes it text, where it was not meant to refer to anything. */
  asText?: Edit[];
  /** A footnote reference in text that was refused still takes a number, but is not resolved. */
  isDropped?: boolean;
}

export interface Substitution {
  name: string;
  place: Place;
  /** What its text refers to. */
  references: Reference[];
  uses: Reference[];
  /** Why docutils refuses its text. */
  refusal?: string;
}

/** Collects everything that refers or is referred to. It is matched up once the whole text has been read. */
export class Links {
  readonly names: Names;
  readonly references: Reference[] = [];
  readonly anonymousReferences: Omit<Reference, 'name'>[] = [];
  readonly anonymousTargets: Target[] = [];
  readonly substitutions = new Map<string, Substitution>();
  /** Those outside any definition. */
  readonly substitutionUses: Reference[] = [];
  /** Footnotes numbered by `#`, with their labels less the `#`, and the references to them. */
  readonly numbered = { notes: [] as Reference[], references: [] as Reference[] };
  readonly symbolic = { count: 0, references: [] as Place[] };
  #open: Substitution | undefined;

  constructor(private readonly reporter: Reporter) {
    this.names = new Names(reporter);
  }

  sharedNames(): SharedName[] {
    const definitions = [...this.substitutions.values()];
    const names = [
      ...[...this.references, ...this.substitutionUses, ...this.numbered.references].map(({ name }) => name),
      ...definitions.flatMap(({ name, uses }) => [name, ...uses.map((use) => use.name)]),
      ...this.names.targets.map(({ alias }) => alias),
      // An automatic footnote is named by its sign alone.
      this.numbered.notes.length + this.symbolic.count > 0 ? '#' : undefined,
    ];
    return [
      ...names.flatMap((name) => (name ? { name: normalizeName(name), isTitle: false } : [])),
      ...this.names.targets.flatMap(({ name, origin }) => (name ? { name, isTitle: origin === 'title' } : [])),
    ];
  }

  /** Runs `parse` on a substitution's text. */
  within<T>(substitution: Substitution, parse: () => T): T {
    const outer = this.#open;
    this.#open = substitution;
    const result = parse();
    this.#open = outer;
    return result;
  }

  /** Gives a function that forgets the named references that are added from here on. */
  checkpoint(): () => void {
    const lists = [this.references, this.substitutionUses].map((list) => ({ list, length: list.length }));
    const notes = this.numbered.references.length;
    return () => {
      for (const reference of this.numbered.references.slice(notes)) reference.isDropped = true;
      for (const { list, length } of lists) list.length = length;
    };
  }

  addSubstitution(substitution: Substitution): void {
    const { name, place } = substitution;
    const earlier = this.substitutions.get(name);
    if (earlier) {
      this.reporter.error('duplicate-name', place, `Duplicate substitution definition name: "${name}".`, {
        hint: 'Define each substitution once.',
        related: earlier.place.offset,
      });
    }
    this.substitutions.set(name, substitution);
    for (const reference of substitution.references) this.references.push(reference);
  }

  addSubstitutionUse(use: Reference): void {
    (this.#open?.uses ?? this.substitutionUses).push(use);
  }

  addReference(reference: Reference): void {
    (this.#open?.references ?? this.references).push(reference);
  }

  addAnonymousReference(reference: Omit<Reference, 'name'>): void {
    if (!this.#refuse('Anonymous references are not supported in a substitution definition.')) {
      this.anonymousReferences.push(reference);
    }
  }

  addAnonymousTarget(target: Target): void {
    this.anonymousTargets.push(target);
    this.names.define(target);
  }

  addInlineTarget(target: Target): void {
    this.#refuseTarget();
    this.names.define(target);
  }

  /** A footnote or citation. */
  addNote(label: string, place: Place, tag: string): void {
    const name = label.replace(/^[#*]/, '');
    if (label === '*') this.symbolic.count++;
    if (label.startsWith('#')) this.numbered.notes.push({ name, place });
    this.names.define({ name: name || undefined, place, origin: 'explicit', tag });
  }

  addNoteReference(label: string, place: Place, asText?: Edit[]): void {
    if (label === '*') this.symbolic.references.push(place);
    else if (label.startsWith('#')) this.numbered.references.push({ name: label.slice(1), place });
    else this.addReference({ name: label, place, asText });
    if (/^[#*]/.test(label))
      this.#refuse(
        'References to auto-numbered and auto-symbol footnotes are not supported in a substitution definition.',
      );
    this.#refuseTarget();
  }

  noteProblem(): void {
    if (this.#open) this.#open.refusal = 'Problematic content in substitution definition';
  }

  #refuseTarget(): void {
    this.#refuse('Targets (names and identifiers) are not supported in a substitution definition.');
  }

  #refuse(reason: string): boolean {
    if (this.#open) this.#open.refusal ??= reason;
    return this.#open !== undefined;
  }
}
