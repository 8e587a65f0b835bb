// The literal settings of a Sphinx conf.py. Nothing in it is run.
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

const TOKEN =
  /#.*|[a-zA-Z]{0,2}(?:"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?)|\w+|\\\n|[^ \t]/g;
const STRING = /^[ru]?("""|'''|"|')([^]*)\1$/i;

/** Each statement's tokens. Brackets hold one together over several lines. */
function statementsOf(text: string): string[][] {
  const statements: string[][] = [[]];
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.length === 1) depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    if (depth <= 0 && (token === '\n' || token === ';')) statements.push([]);
    else if (!/^(#|\\?\n)/.test(token)) statements.at(-1)?.push(token);
  }
  return statements;
}

/** The strings, numbers and truth values of a literal or a flat list of them. Undefined for anything computed. */
function literalsOf(tokens: readonly string[]): string[] | undefined {
  const values: string[] = [];
  let continues = false;
  for (const token of tokens) {
    const text = STRING.exec(token)?.[2];
    if (text === undefined && !/^(\d+|True|False|None|[[\](){},])$/.test(token)) return undefined;
    if (text !== undefined) values.push((continues ? (values.pop() ?? '') : '') + text);
    else if (/^(\d|True|False)/.test(token)) values.push(token);
    continues = text !== undefined;
  }
  return values;
}

/** Undefined where the file does not list the extension. */
export function readConf({ text }: Source): Conf | undefined {
  const statements = text.includes('releases') ? statementsOf(text) : [];
  const lists = statements.filter(([name, , method]) => name === 'extensions' && method !== 'remove');
  if (!lists.flat().some((token) => STRING.exec(token)?.[2] === 'releases')) return undefined;
  const setting = (name: string): string[] | undefined => {
    const tokens = statements.findLast((each) => each[0] === `releases_${name}` && each.includes('='));
    const values = tokens && literalsOf(tokens.slice(tokens.indexOf('=') + 1));
    return values?.length ? values : undefined;
  };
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

function link(uri: string | undefined, { githubPath }: Conf, route: string, number: string): string | undefined {
  if (uri) return uri.replace(/\{number\}|%s/g, () => number);
  return githubPath && `https://github.com/${githubPath}/${route}/${number}`;
}

export const issueUrl = (conf: Conf, issue: string): string | undefined => link(conf.issueUri, conf, 'issues', issue);
export const releaseUrl = (conf: Conf, name: string): string | undefined => link(conf.releaseUri, conf, 'tree', name);
