import { createHash } from 'node:crypto';
import { ReadFailure } from '../../common/errors.js';
import type { ReadRequest, ReadResult } from '../repository.js';
import { type GitHub, required } from './client.js';

/** GraphQL cuts a text a little above this. */
const LONGEST_TEXT = 500_000;
/** What one query can read well within GitHub's time limit. */
const QUERY = { blobs: 250, bytes: 4_000_000 };

function hashesTo(id: string, bytes: Buffer): boolean {
  return (
    createHash(id.length > 40 ? 'sha256' : 'sha1')
      .update(`blob ${bytes.length}\0`)
      .update(bytes)
      .digest('hex') === id
  );
}

async function readExactly({ octokit, repository }: GitHub, { path, entry }: ReadRequest): Promise<Buffer> {
  const { data } = await octokit.request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', {
    ...repository,
    file_sha: entry.id,
  });
  const bytes = Buffer.from(required(data.content, `the contents of ${path}`), 'base64');
  if (!hashesTo(entry.id, bytes))
    throw new ReadFailure(`GitHub sent other contents for ${path} than git has. Run the job again.`);
  return bytes;
}

async function readTexts(github: GitHub, batch: readonly ReadRequest[]): Promise<[ReadRequest, Buffer][]> {
  const blobs = await github.queryEach<{ text: string | null }>(
    { alias: 'b', type: 'GitObjectID!', field: (id) => `object(oid: ${id}) { ... on Blob { text } }` },
    batch.map(({ entry }) => entry.id),
  );
  const verify = async (request: ReadRequest, index: number): Promise<[ReadRequest, Buffer]> => {
    // GraphQL does not say what it makes of other encodings, so only a text that hashes right is the file.
    const text = blobs[index]?.text ?? '';
    const bytes = [text, `\uFEFF${text}`]
      .map((each) => Buffer.from(each))
      .find((each) => hashesTo(request.entry.id, each));
    return [request, bytes ?? (await readExactly(github, request))];
  };
  return Promise.all(batch.map(verify));
}

export async function readBlobs(github: GitHub, requests: readonly ReadRequest[]): Promise<ReadResult[]> {
  const large: ReadRequest[] = [];
  const batches: ReadRequest[][] = [];
  let room = 0;
  for (const request of requests) {
    const { size = 1 } = request.entry;
    if (size === 0 || size > request.limit) continue;
    if (size > LONGEST_TEXT) {
      large.push(request);
      continue;
    }
    if (size > room || batches.at(-1)?.length === QUERY.blobs) {
      batches.push([]);
      room = QUERY.bytes;
    }
    batches.at(-1)?.push(request);
    room -= size;
  }
  const [texts, blobs] = await Promise.all([
    Promise.all(batches.map((batch) => readTexts(github, batch))),
    Promise.all(large.map(async (request) => [request, await readExactly(github, request)] as const)),
  ]);
  const contents = new Map([...texts.flat(), ...blobs]);
  return requests.map(
    (request) => contents.get(request) ?? (request.entry.size ? { size: request.entry.size } : Buffer.alloc(0)),
  );
}
