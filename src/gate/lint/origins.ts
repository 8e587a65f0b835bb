import type { Fragment } from '../../formats/types.js';
import { Source } from '../../text/source.js';
import type { Origin } from '../../text/traced.js';
import type { NextRelease } from '../candidate.js';
import type { Located } from './linter.js';

export const pathOf = (origin: Origin | undefined): string => origin?.source.path ?? '';

export function describeOrigin({ source, offset }: Origin): string {
  return `${source.path}:${source.locate(offset).line}`;
}

/** The two texts that take part in a diagnostic. */
export const endsOf = ({ origin, related }: Located): (Origin | undefined)[] => [origin, related];

/** Tells what kind of file each place is in. */
export class Origins {
  readonly #documents: ReadonlySet<string>;
  /** Each fragment file of this state. */
  readonly #fragments: ReadonlyMap<string, Fragment>;
  /** Those of the earlier state too, and the samples that stand for later ones. */
  readonly #anyFragments: Set<string>;
  /** The lines of the items that the change wrote into a changelog. */
  readonly #itemLines: ReadonlySet<string>;

  constructor(private readonly nextRelease: NextRelease) {
    const { compiled, changelog, before, added } = nextRelease;
    const documents = [...compiled.documents, ...(before.changelog?.documents ?? [])];
    this.#documents = new Set(documents.map(({ path }) => path));
    const isFile = ({ path }: Fragment): boolean => !this.#documents.has(path);
    this.#fragments = new Map(changelog.fragments.filter(isFile).map((fragment) => [fragment.path, fragment]));
    const earlier = before.changelog?.fragments.filter(isFile) ?? [];
    this.#anyFragments = new Set([...this.#fragments.keys(), ...earlier.map(({ path }) => path)]);
    const linesOf = ({ path, line, text }: Fragment): string[] =>
      text.split('\n').map((_, row) => `${path}:${line + row}`);
    this.#itemLines = new Set(added.filter((fragment) => !isFile(fragment)).flatMap(linesOf));
  }

  addSamples(samples: readonly { path: string }[]): void {
    for (const { path } of samples) this.#anyFragments.add(path);
  }

  /** In any state that is linted. */
  readonly isFragmentPath = (path: string): boolean => this.#anyFragments.has(path);
  readonly inFragment = (origin: Origin | undefined): boolean => this.#fragments.has(pathOf(origin));
  readonly inChangelog = (origin: Origin | undefined): boolean => this.#documents.has(pathOf(origin));
  readonly isChanged = (origin: Origin | undefined): boolean =>
    origin !== undefined && this.nextRelease.isChanged(origin.source.path);
  readonly isOldText = (origin: Origin | undefined): boolean => this.inChangelog(origin) && !this.isChanged(origin);
  readonly isAdded = (origin: Origin | undefined): boolean => this.inFragment(origin) && this.isChanged(origin);
  /** In a fragment or an item that the change wrote. */
  readonly isOwn = (origin: Origin): boolean =>
    this.isAdded(origin) || (this.#itemLines.size > 0 && this.#itemLines.has(describeOrigin(origin)));

  /** Whether the text came from a fragment's name, and not from what the file holds. */
  inName({ source }: Origin): boolean {
    const fragment = this.#fragments.get(source.path);
    return fragment !== undefined && source.text !== fragment.text && source.path.includes(source.text);
  }

  /** The text that fits, nearest to a diagnostic: on its line, or else before it, which is the likelier cause. */
  nearest({ document, diagnostic: { offset } }: Located, fits: (origin: Origin) => boolean): Origin | undefined {
    const lineStart = document.text.lastIndexOf('\n', offset) + 1;
    const lineEnd = `${document.text.slice(offset, offset + 200)}\n`.indexOf('\n') + offset;
    const before = document.runs.findLast((run) => run.start <= offset && fits(run));
    const onLine = before && before.end > lineStart ? undefined : document.runsIn(offset, lineEnd).find(fits);
    if (onLine || !before) return onLine ?? document.runs.find(fits);
    return { source: before.source, offset: before.offset + before.end - before.start - 1 };
  }

  /** Where to show what no fragment causes. Text that the compiler made up has no place, so its neighbour's is taken. */
  outsideFragments(located: Located): Origin {
    const fits = (origin: Origin | undefined): boolean => origin !== undefined && !this.isFragmentPath(pathOf(origin));
    return (
      endsOf(located).find(fits) ??
      this.nearest(located, fits) ?? { source: new Source(located.compiled.path, ''), offset: 0 }
    );
  }
}
