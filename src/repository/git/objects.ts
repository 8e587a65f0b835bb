import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { ReadFailure } from '../../common/errors.js';
import { lazy } from '../../common/lazy.js';
import type { ReadResult } from '../repository.js';
import { type Git, cannotStart } from './git.js';
import { fetchMissing, isPartialClone } from './partial-clone.js';

interface Request {
  id: string;
  limit: number;
}

interface Wanted extends Request {
  resolve: (result: ReadResult) => void;
  reject: (error: Error) => void;
}

/** Reads any number of blobs through one git process. */
export class Objects {
  #process: ChildProcessWithoutNullStreams | undefined;
  readonly #queue: Wanted[] = [];
  #answered = 0;
  #header = '';
  /** The blob that is arriving. One over its limit has no buffer and is passed over. */
  #body: { size: number; received: number; bytes?: Buffer } | undefined;
  #failure: Error | undefined;

  readonly #isPartial = lazy(() => this.gitFolder !== undefined && isPartialClone(this.gitFolder));

  constructor(
    private readonly git: Git,
    private readonly gitFolder?: string,
  ) {}

  /** Starts git ahead of the first read. */
  warmUp(): ChildProcessWithoutNullStreams {
    if (this.#process) return this.#process;
    const child = (this.#process = this.git.start('cat-file', '--batch'));
    let stderr = '';
    child.stdout.on('data', (chunk: Buffer) => {
      this.#receive(chunk);
    });
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    // A write to a process that died is reported by its end.
    child.stdin.on('error', () => undefined);
    child.on('error', (error) => {
      this.#fail(cannotStart(error));
    });
    child.on('close', () => {
      this.#fail(new ReadFailure(`git cat-file stopped early: ${stderr.trim()}`));
    });
    return child;
  }

  read(requests: readonly Request[]): Promise<ReadResult>[] {
    if (requests.length < 2 || !this.#isPartial()) return requests.map((request) => this.#ask(request));
    const ids = requests.map(({ id }) => id);
    const fetched = fetchMissing(this.git, ids);
    return requests.map((request) => fetched.then(() => this.#ask(request)));
  }

  #ask(request: Request): Promise<ReadResult> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ ...request, resolve, reject });
      if (this.#failure) this.#fail(this.#failure);
      else this.warmUp().stdin.write(`${request.id}\n`);
    });
  }

  close(): void {
    this.#process?.stdin.end();
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const wanted of this.#queue.splice(this.#answered)) wanted.reject(this.#failure);
  }

  #receive(chunk: Buffer): void {
    for (let at = 0, wanted; at < chunk.length && (wanted = this.#queue[this.#answered]);) {
      const body = this.#body;
      if (body) {
        // A line end follows the contents.
        const end = Math.min(chunk.length, at + body.size + 1 - body.received);
        if (body.bytes && body.received < body.size) chunk.copy(body.bytes, body.received, at, end);
        body.received += end - at;
        at = end;
        if (body.received <= body.size) return;
        wanted.resolve(body.bytes ?? { size: body.size });
        this.#body = undefined;
        this.#answered++;
        continue;
      }
      const lineEnd = chunk.indexOf('\n', at);
      this.#header += chunk.toString('latin1', at, lineEnd < 0 ? chunk.length : lineEnd);
      if (lineEnd < 0) return;
      const size = Number(this.#header.split(' ')[2]);
      if (Number.isNaN(size))
        this.#fail(new ReadFailure(`git lacks the object ${wanted.id}. Run "git fetch", or clone again.`));
      else this.#body = { size, received: 0, bytes: size > wanted.limit ? undefined : Buffer.alloc(size) };
      this.#header = '';
      at = lineEnd + 1;
    }
  }
}
