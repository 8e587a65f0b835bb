import { inChunks, isPresent } from '../common/collections.js';
import { fallBackTo } from '../common/errors.js';
import { describeSize } from '../common/limits.js';
import { readProjectFile } from '../repository/project-file.js';
import { FileTooLarge, type Snapshot } from '../repository/snapshot.js';
import { decode } from '../text/decode.js';
import type { Source } from '../text/source.js';
import { SITE_LIMITS } from './limits.js';

/** A store holds a whole batch in memory, so the total is looked at between batches. */
const FILES_AT_ONCE = 1000;

/** Reads each file once. One that cannot be used is left out, since it is no reason to refuse a change. */
export class SiteFiles {
  /** The first limit that was passed, as a clause. From then on, what is not found may still be there. */
  exceeded: string | undefined;
  readonly #sources = new Map<string, Promise<Source | undefined>>();
  #bytes = 0;
  #rounds = 0;
  #isRoundOpen = false;

  constructor(readonly snapshot: Snapshot) {}

  has(path: string): boolean {
    return ['file', 'symlink'].includes(this.snapshot.files.get(path)?.kind ?? '');
  }

  /** The source of a symlink has the real file's path. */
  read(path: string): Promise<Source | undefined> {
    const source = this.#sources.get(path) ?? this.#fetch(path).catch(fallBackTo(undefined));
    this.#sources.set(path, source);
    return source;
  }

  async readAll(paths: Iterable<string>): Promise<Source[]> {
    const batches = [];
    for (const batch of inChunks([...new Set(paths)], FILES_AT_ONCE)) {
      batches.push(await Promise.all(batch.map((path) => this.read(path))));
    }
    return batches.flat().filter(isPresent);
  }

  async #fetch(path: string): Promise<Source | undefined> {
    const entry = this.snapshot.files.get(path);
    if (!entry || !this.#joinsRound()) return undefined;
    if (entry.kind === 'symlink') return (await readProjectFile(this.snapshot, path))?.source;
    if (entry.kind !== 'file' || !this.#hasRoomFor(entry.size ?? 0)) return undefined;
    try {
      const bytes = await this.snapshot.read(path, SITE_LIMITS.fileBytes);
      return entry.size !== undefined || this.#hasRoomFor(bytes.length) ? decode(path, bytes).source : undefined;
    } catch (error) {
      if (error instanceof FileTooLarge) this.exceeded ??= `${path} is over ${describeSize(SITE_LIMITS.fileBytes)}`;
      throw error;
    }
  }

  /** Reads that start in one turn of the event loop are one round, and on GitHub one request. */
  #joinsRound(): boolean {
    if (!this.#isRoundOpen) {
      this.#isRoundOpen = true;
      this.#rounds++;
      setImmediate(() => (this.#isRoundOpen = false));
    }
    if (this.#rounds <= SITE_LIMITS.rounds) return true;
    this.exceeded ??= `following them takes more than ${SITE_LIMITS.rounds} rounds of reading`;
    return false;
  }

  #hasRoomFor(bytes: number): boolean {
    if (bytes <= SITE_LIMITS.fileBytes) this.#bytes += bytes;
    if (this.#bytes <= SITE_LIMITS.totalBytes) return true;
    this.exceeded ??= `the docs and their source are over ${describeSize(SITE_LIMITS.totalBytes)}`;
    return false;
  }
}
