import { Block } from '../block.js';
import { parseInline } from '../inline/scanner.js';
import type { Element } from '../reader.js';
import { type Dialect, readCsv } from './csv.js';
import type { Call, Directive, DirectiveError } from './directive.js';
import * as check from './values.js';

const OPTIONS = {
  ...check.COMMON_OPTIONS,
  align: check.oneOf('left center right'),
  width: check.lengthOrPercentage,
  widths: check.either(check.oneOf('auto'), check.positiveIntegers),
};
const DATA_OPTIONS = { ...OPTIONS, 'header-rows': check.count, 'stub-columns': check.count };

function parseTitle({ reader, argument, place }: Call): void {
  parseInline(reader.document, argument, { line: place.line });
}

function badContent({ name }: Call, trouble: string, hint: string): DirectiveError {
  return { message: `Error parsing content block for the "${name}" directive: ${trouble}.`, hint };
}

function withWidths({ name, options }: Call, columns: number): Element[] | DirectiveError {
  const widths = options.get('widths')?.match(/\d+/g);
  if (!widths || widths.length === columns) return [{ kind: 'table', columns }];
  const message = `"${name}" widths do not match the number of columns in table (${columns}).`;
  return { message, hint: 'Give one width for each column.' };
}

/** `rows` holds the number of cells in each row. */
function lacksBody({ name, options }: Call, rows: readonly number[]): DirectiveError | undefined {
  const [header, stubs] = [Number(options.get('header-rows') ?? 0), Number(options.get('stub-columns') ?? 0)];
  const refusal = (message: string): DirectiveError => ({
    message,
    hint: 'Add data, or lower :header-rows: or :stub-columns:.',
  });
  const insufficient = (amount: string): DirectiveError =>
    refusal(
      `Insufficient data supplied (${amount}); no data remaining for table body, required by "${name}" directive.`,
    );
  if (rows.length < header) {
    return refusal(
      `${header} header row(s) specified but only ${rows.length} row(s) of data supplied ("${name}" directive).`,
    );
  }
  if (header && rows.length === header) return insufficient(`${header} row(s)`);
  const narrow = stubs ? rows.find((cells) => cells <= stubs) : undefined;
  if (narrow === undefined) return undefined;
  return narrow === stubs
    ? insufficient(`${narrow} columns(s)`)
    : refusal(
        `${stubs} stub column(s) specified but only ${narrow} columns(s) of data supplied ("${name}" directive).`,
      );
}

export const TABLE: Directive = {
  words: [0, Infinity],
  options: { ...OPTIONS, widths: check.either(check.oneOf('auto grid'), check.positiveIntegers) },
  content: 'required',
  run: (call) => {
    parseTitle(call);
    const [table, extra] = call.reader.parseNested(call.content);
    if (table?.kind === 'table' && !extra) return withWidths(call, table.columns ?? 0);
    return badContent(call, 'exactly one table expected', 'Its content must be one grid table or simple table.');
  },
};

export const LIST_TABLE: Directive = {
  words: [0, Infinity],
  options: DATA_OPTIONS,
  content: 'optional',
  run: (call) => {
    const hint = 'Write each row as "* - first cell", and its other cells below as "  - next cell".';
    if (!call.content.length) return { message: `The "${call.name}" directive is empty; content required.`, hint };
    parseTitle(call);
    const [list, extra] = call.reader.parseNested(call.content);
    if (!list?.items || extra) return badContent(call, 'exactly one bullet list expected', hint);
    const rows: number[] = [];
    for (const [cells, stray] of list.items) {
      const row = `two-level bullet list expected, but row ${rows.length + 1} does not contain`;
      if (!cells?.items || stray) return badContent(call, `${row} a second-level bullet list`, hint);
      const { length } = cells.items;
      const [first = length] = rows;
      if (length !== first)
        return badContent(call, `uniform ${row} the same number of items as row 1 (${length} vs ${first})`, hint);
      rows.push(length);
    }
    const table = withWidths(call, rows[0] ?? 0);
    return Array.isArray(table) ? (lacksBody(call, rows) ?? table) : table;
  },
};

function dialectOf({ options }: Call): Dialect {
  const characterOf = (option: string): string | undefined => {
    const value = options.get(option);
    if (value === 'tab' || value === 'space') return value === 'tab' ? '\t' : ' ';
    const code = check.codePointOf(value ?? '');
    return code === undefined ? value : String.fromCodePoint(code);
  };
  const keepsSpace = options.has('keepspace');
  return {
    delimiter: characterOf('delim') ?? ',',
    quote: characterOf('quote') ?? '"',
    escape: characterOf('escape'),
    keepsSpace,
  };
}

function runCsvTable(call: Call): Element[] | DirectiveError {
  const { reader, name, options, content } = call;
  parseTitle(call);
  if (options.has('file') || options.has('url')) return [{ kind: 'table' }];
  if (!content.length) {
    return { message: `The "${name}" directive requires content; none supplied.`, hint: 'Indent the rows below it.' };
  }
  const [header, body] = [options.get('header') ?? '', content.lines.join('\n')].map((text) =>
    readCsv(text, dialectOf(call)),
  );
  if (!header || !body) {
    return {
      message: `Error with CSV data in "${name}" directive:`,
      hint: 'Close each quoted field, and follow it with a comma.',
    };
  }
  const rows = [...header, ...body];
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const table =
    lacksBody(
      call,
      body.map((row) => row.length),
    ) ?? withWidths(call, columns);
  // A field's text is no longer the file's, so what is wrong in it is placed at the start of the data.
  reader.document.explain(content.range(), {});
  for (const field of Array.isArray(table) ? rows.flat() : []) {
    const lines = field.split('\n').map((line) => line.trimEnd());
    reader.parseNested(
      new Block(
        lines,
        lines.map((line) => content.offsetOf(0) + line.length),
        content.firstLine,
      ),
    );
  }
  return table;
}

export const CSV_TABLE: Directive = {
  words: [0, Infinity],
  options: {
    ...DATA_OPTIONS,
    header: check.anything,
    file: check.required,
    url: check.required,
    encoding: check.required,
    delim: check.either(check.oneOf('tab space'), check.character),
    quote: check.character,
    escape: check.character,
    keepspace: check.flag,
  },
  content: 'optional',
  run: runCsvTable,
};
