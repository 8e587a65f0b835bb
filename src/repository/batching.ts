import { lazy } from '../common/lazy.js';
import type { ReadRequest, ReadResult, Store } from './repository.js';

/** Gathers the reads that start in one turn of the event loop into one, and fetches equal contents once. */
export function batching(store: Store): Store {
  const contents = new Map<string, Promise<ReadResult>>();
  const orders = new Map<string, { paths: ReadonlySet<string>; ranks: () => ReturnType<Store['landingOrder']> }>();
  const tagLists = new Map<string | undefined, ReturnType<Store['tags']>>();
  let open: { requests: ReadRequest[]; results: Promise<ReadResult[]> } | undefined;

  const enqueue = async (request: ReadRequest): Promise<ReadResult> => {
    if (!open) {
      const requests: ReadRequest[] = [];
      const results = new Promise(setImmediate).then(() => {
        open = undefined;
        return store.read(requests);
      });
      open = { requests, results };
    }
    const index = open.requests.push(request) - 1;
    const result = (await open.results)[index];
    if (!result) throw new Error(`No contents came back for ${request.path}.`);
    return result;
  };
  const readOnce = (request: ReadRequest): Promise<ReadResult> => {
    const key = `${request.limit} ${request.entry.id}`;
    const result = contents.get(key) ?? enqueue(request);
    contents.set(key, result);
    return result;
  };

  return {
    read: (requests) => Promise.all(requests.map(readOnce)),
    tags: (among) => {
      const names = tagLists.get(among?.join(' ')) ?? store.tags(among);
      tagLists.set(among?.join(' '), names);
      return names;
    },
    landingOrder: (folder, paths) => {
      const known = orders.get(folder);
      if (known && paths.every((path) => known.paths.has(path))) return known.ranks();
      const order = { paths: new Set(paths), ranks: lazy(() => store.landingOrder(folder, paths)) };
      orders.set(folder, order);
      return order.ranks();
    },
  };
}
