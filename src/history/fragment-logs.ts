// Each fragment's life in git: added, perhaps edited, renamed or backported, and removed by a release.
import { groupBy } from '../common/collections.js';
import type { Graph } from './graph.js';

export interface Removal {
  commit: string;
  isRevert: boolean;
}

export interface Life {
  /** Its last name. */
  path: string;
  /** The commits that added it: more than one where it was backported. Empty where it is not committed yet. */
  additions: string[];
  removals: Removal[];
  /** Its last contents. */
  blob: string;
  isSymlink: boolean;
  added: string | null;
  changed: string | null;
}

interface Event {
  commit: string;
  date: string;
  /** Its first word. */
  subject: string;
  status: string;
  /** The same as `path`, but in a rename. */
  from: string;
  path: string;
  blob: string;
  isSymlink: boolean;
}

/** For `git log`. A merge shows only what differs from all its parents. */
export const LOG_OPTIONS = [
  '--full-history',
  '-c',
  '--raw',
  '-z',
  '--no-abbrev',
  '--find-renames',
  '--format=%x01%H %cs %s',
];
const EMPTY_BLOB =
  /^(e69de29bb2d1d6434b8b29ae775ad8c2e48c5391|473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813)$/;

function readEvents(log: string): Event[] {
  const events: Event[] = [];
  const fields = log.split('\0');
  let [commit, date, subject] = ['', '', ''];
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]?.trimStart() ?? '';
    if (field.startsWith('\x01')) [commit = '', date = '', subject = ''] = field.slice(1).trim().split(' ');
    if (!field.startsWith(':')) continue;
    const parents = field.lastIndexOf(':') + 1;
    const words = field.slice(parents).split(' ');
    const letters = words.at(-1) ?? '';
    const status = parents === 1 || /^(A+|D+)$/.test(letters) ? letters.charAt(0) : 'M';
    const from = fields[++index] ?? '';
    const path = status === 'R' ? (fields[++index] ?? '') : from;
    if (words[parents] !== '160000')
      events.push({
        commit,
        date,
        subject,
        status,
        from,
        path,
        blob: words.at(-2) ?? '',
        isSymlink: words[parents] === '120000',
      });
  }
  // git pairs any two empty files. That is a rename only in a commit that does nothing else.
  const sizes = groupBy(events, (event) => event.commit);
  return events.flatMap((event) =>
    event.status === 'R' && EMPTY_BLOB.test(event.blob) && sizes.get(event.commit)?.length !== 1
      ? [
          { ...event, status: 'D', path: event.from },
          { ...event, status: 'A', from: event.path },
        ]
      : event,
  );
}

export function readLives(log: string, graph: Graph): Life[] {
  const lives: Life[] = [];
  const byPath = new Map<string, Life[]>();
  /** The commits that gave each life another name, by the name that it had. */
  const renames = new Map<string, { life: Life; commit: string }[]>();
  const file = (life: Life): void => {
    byPath.set(life.path, [...(byPath.get(life.path) ?? []), life]);
  };
  const events = readEvents(log).sort((left, right) => graph.positionOf(right.commit) - graph.positionOf(left.commit));
  for (const { commit, date, subject, status, from, path, blob, isSymlink } of events) {
    const namesakes = byPath.get(from) ?? [];
    const follows = (commits: readonly string[]): boolean => commits.some((each) => graph.contains(commit, each));
    const wasRenamed = (life: Life): boolean =>
      follows((renames.get(from) ?? []).flatMap((rename) => (rename.life === life ? rename.commit : [])));
    // A name that comes back after its removal is a new fragment. On another branch, it is a backport.
    const stillThere = (life: Life): boolean =>
      !follows(life.removals.map((removal) => removal.commit)) && (life.path === from || !wasRenamed(life));
    const owner = (): Life | undefined =>
      namesakes.length > 1 ? namesakes.findLast(({ additions }) => follows(additions)) : namesakes[0];
    const life = status === 'A' ? namesakes.findLast(stillThere) : owner();
    if (status === 'D') life?.removals.push({ commit, isRevert: /^revert/i.test(subject) });
    else if (!life) {
      const born = { path, additions: [commit], removals: [], blob, isSymlink, added: date, changed: date };
      lives.push(born);
      file(born);
    } else if (status === 'A') {
      life.additions.push(commit);
      if (date < (life.added ?? date)) life.added = date;
    } else {
      Object.assign(life, { path, blob, isSymlink, changed: date });
      if (status !== 'R') continue;
      file(life);
      renames.set(from, [...(renames.get(from) ?? []), { life, commit }]);
    }
  }
  return lives;
}
