// What git records of each fragment: it is added, perhaps edited, renamed or backported, and removed by a release.
import { groupBy } from '../common/collections.js';
import type { Graph } from './graph.js';

export interface Removal {
  commit: string;
  isRevert: boolean;
}

export interface FragmentLog {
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

export function readFragmentLogs(output: string, graph: Graph): FragmentLog[] {
  const logs: FragmentLog[] = [];
  const byPath = new Map<string, FragmentLog[]>();
  /** The commits that gave each fragment another name, by the name that it had. */
  const renames = new Map<string, { log: FragmentLog; commit: string }[]>();
  const file = (log: FragmentLog): void => {
    byPath.set(log.path, [...(byPath.get(log.path) ?? []), log]);
  };
  const events = readEvents(output).sort(
    (left, right) => graph.positionOf(right.commit) - graph.positionOf(left.commit),
  );
  for (const { commit, date, subject, status, from, path, blob, isSymlink } of events) {
    const sameName = byPath.get(from) ?? [];
    const follows = (commits: readonly string[]): boolean => commits.some((each) => graph.contains(commit, each));
    const wasRenamed = (log: FragmentLog): boolean =>
      follows((renames.get(from) ?? []).flatMap((rename) => (rename.log === log ? rename.commit : [])));
    // A name that comes back after its removal is a new fragment. On another branch, it is a backport.
    const stillThere = (log: FragmentLog): boolean =>
      !follows(log.removals.map((removal) => removal.commit)) && (log.path === from || !wasRenamed(log));
    const owner = (): FragmentLog | undefined =>
      sameName.length > 1 ? sameName.findLast(({ additions }) => follows(additions)) : sameName[0];
    const log = status === 'A' ? sameName.findLast(stillThere) : owner();
    if (status === 'D') log?.removals.push({ commit, isRevert: /^revert/i.test(subject) });
    else if (!log) {
      const added = { path, additions: [commit], removals: [], blob, isSymlink, added: date, changed: date };
      logs.push(added);
      file(added);
    } else if (status === 'A') {
      log.additions.push(commit);
      if (date < (log.added ?? date)) log.added = date;
    } else {
      Object.assign(log, { path, blob, isSymlink, changed: date });
      if (status !== 'R') continue;
      file(log);
      renames.set(from, [...(renames.get(from) ?? []), { log, commit }]);
    }
  }
  return logs;
}
