// Python's logical lines. They let the parser be given only what matters, in the forms that it reads reliably.

export interface Line {
  indent: number;
  /** Without its indentation and its comments. A line end within brackets has become a blank. */
  code: string;
  /** What a `#:` comment above or beside it says. */
  doc?: string;
}

const TOKEN =
  /#.*|"""(?:[^"\\]+|\\[^]|"(?!""))*(?:""")?|'''(?:[^'\\]+|\\[^]|'(?!''))*(?:''')?|"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?|\\\n|[^#"'\\\n()[\]{}]+|[^]/g;

export function logicalLines(text: string): Line[] {
  const lines: Line[] = [];
  let code = '';
  let doc: string | undefined;
  let depth = 0;
  const finish = (): void => {
    const indent = code.search(/\S/);
    if (indent >= 0) lines.push({ indent, code: code.trim(), doc });
    if (indent >= 0) doc = undefined;
    code = '';
  };
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith('#')) doc = token.startsWith('#:') && !depth ? token.slice(2) : doc;
    else if (token === '\n' && !depth) finish();
    else code += token === '\n' || token === '\\\n' ? ' ' : token;
    if (token.length === 1) depth = Math.max(0, depth + Number('([{'.includes(token)) - Number(')]}'.includes(token)));
  }
  finish();
  return lines;
}

/** The grammar misreads a bracket after `with`, and then all that follows. It also knows no `yield` on its own. */
function readable(code: string): string {
  const [, keyword, items = ''] = /^((?:async +)?with) *(\([^]*)/.exec(code) ?? [];
  if (!keyword) return code.replace(/(?<=^|= |\()yield(?=$|\)$)/, 'yield None');
  return items.endsWith('):') && /\sas\s/.test(items) ? `${keyword} ${items.slice(1, -2)}:` : `${keyword} +${items}`;
}

export function joinLines(lines: readonly Line[]): string {
  return lines.map(({ indent, code }) => `${' '.repeat(indent)}${readable(code)}\n`).join('');
}

const FUNCTION = /^(?:async +)?def +(\w+)/;
const CONSTRUCTOR = /^__(post_|attrs_post_)?init__$/;
const STRING = /^[a-z]{0,2}["']/i;
const SETS_ATTRIBUTE = /^self\.\w+ *[,:=]/;
const ASSIGNMENT = /^(?!(?:class|def|async|if|elif|else|for|while|try|except|finally|with)\b)[\w.]+ *[,:=]/;

/** Each function at the top of a module, and each run of other statements. Decorators at the top are dropped. */
export function splitAtFunctions(lines: readonly Line[]): { functionName?: string; lines: Line[] }[] {
  const chunks: { functionName?: string; lines: Line[] }[] = [];
  for (const line of lines.filter(({ indent, code }) => indent > 0 || !code.startsWith('@'))) {
    const last = chunks.at(-1);
    const functionName = line.indent ? undefined : FUNCTION.exec(line.code)?.[1];
    if (last && (line.indent || !(functionName ?? last.functionName))) last.lines.push(line);
    else chunks.push({ functionName, lines: [line] });
  }
  return chunks;
}

/**
 * Leaves of each function its docstring, and of a constructor also what it gives to `self`: most of a module need not
 * be parsed to know its names. A `#:` comment becomes the string below an assignment that means the same to Sphinx.
 */
export function withoutBodies(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  let body: { of: Line; isConstructor: boolean; takesString: boolean } | undefined;
  const keep = ({ code, doc }: Line, indent: number): void => {
    kept.push({ indent, code });
    if (doc !== undefined && ASSIGNMENT.test(code)) kept.push({ indent, code: JSON.stringify(`${doc}.`) });
  };
  for (const line of lines) {
    if (body && line.indent > body.of.indent) {
      const setsAttribute = body.isConstructor && SETS_ATTRIBUTE.test(line.code);
      const isKept = setsAttribute || (body.takesString && STRING.test(line.code));
      if (isKept) keep(line, body.of.indent + 1);
      else if (body.takesString) kept.push({ indent: body.of.indent + 1, code: 'pass' });
      body.takesString = setsAttribute;
    } else {
      keep(line, line.indent);
      const name = FUNCTION.exec(line.code)?.[1];
      body = name === undefined ? undefined : { of: line, isConstructor: CONSTRUCTOR.test(name), takesString: true };
    }
  }
  return kept;
}
