// The extension's settings in a Sphinx conf.py.
import { List, type Value, isText, printed } from '../../languages/python/values.js';
import type { Source } from '../../text/source.js';

export interface Conf {
  issueUri?: string;
  releaseUri?: string;
  githubPath?: string;
  developmentBranch: string;
  supportedVersions?: number[];
  unstablePrehistory: boolean;
  documentNames: string[];
}

/** Undefined where the file does not list the extension. */
export async function readConf(source: Source): Promise<Conf | undefined> {
  // Every check comes through here, and few need to pay for the Python parser.
  if (!/["']releases["']/.test(source.text)) return undefined;
  const conf = (await import('../../sphinx/conf/conf.js')).Conf.alone(source);
  if (!conf.texts('extensions').texts.includes('releases')) return undefined;
  const setting = (name: string): string[] | undefined => literalsOf(conf.likelyValue(`releases_${name}`));
  return {
    issueUri: setting('issue_uri')?.[0],
    releaseUri: setting('release_uri')?.[0],
    githubPath: setting('github_path')?.[0],
    developmentBranch: setting('development_branch')?.[0] ?? 'master',
    supportedVersions: setting('supported_versions')?.map(Number),
    unstablePrehistory: /^(True|1)$/.test(setting('unstable_prehistory')?.[0] ?? ''),
    documentNames: setting('document_name') ?? ['changelog'],
  };
}

/** A value, or the items of a list, as Python prints them. Undefined where any is not known, or there is none. */
function literalsOf(value: Value = null): string[] | undefined {
  if (value === null) return undefined;
  const texts = (value instanceof List ? value.items : [value]).map(printed);
  return texts.length && texts.every(isText) ? texts : undefined;
}

function link(uri: string | undefined, { githubPath }: Conf, route: string, number: string): string | undefined {
  if (uri) return uri.replace(/\{number\}|%s/g, () => number);
  return githubPath && `https://github.com/${githubPath}/${route}/${number}`;
}

export const issueUrl = (conf: Conf, issue: string): string | undefined => link(conf.issueUri, conf, 'issues', issue);
export const releaseUrl = (conf: Conf, name: string): string | undefined => link(conf.releaseUri, conf, 'tree', name);
