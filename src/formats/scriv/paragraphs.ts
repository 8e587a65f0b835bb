// A text as scriv sees it: paragraphs under headings, less comments and anchors. scriv goes by the look of each
// line and knows no more of the markup, so a real parser would give other bytes than it does.
import type { Problem } from '../../text/decode.js';
import { splitLines, strip } from '../../text/python.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import type { Markup } from '../types.js';

export interface Category {
  /** Empty above the first heading. */
  title: Traced;
  /** The lines of each. */
  paragraphs: Traced[][];
}

export interface ParsedText {
  categories: Category[];
  /** Where scriv stops, or loses text. */
  problems: Problem[];
  /** Where it does what the author hardly expects. */
  contentWarnings: Problem[];
}

const ANCHORS: Record<Markup, RegExp> = {
  rst: /^\.\. _[-.\p{L}\p{N}_]+:$/u,
  markdown: /^<a id=(['"])[-.\p{L}\p{N}_]+\1><\/a>$/u,
};
/** Two dots that open no underline, target, footnote, substitution or directive. */
const RST_COMMENT = /^\.\.(?!\.| [_[|]| [\p{L}\p{N}_+:.-]+::)/u;
const RST_RULE = /^([!-/:-@[-`{-~])\1\1+$/;

export const isAnchor = (line: string, markup: Markup): boolean => ANCHORS[markup].test(line);

export function problemAt(source: Source, text: Traced, message: string, hint: string): Problem {
  return { file: source.path, line: source.locate(text.originAt(0)?.offset ?? 0).line, message, hint };
}

class Gathering implements ParsedText {
  readonly categories: Category[] = [];
  readonly problems: Problem[] = [];
  readonly contentWarnings: Problem[] = [];
  /** The lines since the last blank one or heading. */
  open: Traced[] = [];
  /** What the first heading is marked with. A heading of any other style is text. */
  #style: string | undefined;

  isHeadingStyle(style: string): boolean {
    return style === (this.#style ?? style);
  }

  startCategory(title: Traced, style: string): void {
    this.#style = style;
    this.categories.push({ title, paragraphs: [] });
    this.open = [];
  }

  add(line: Traced): void {
    if (!line.length) this.open = [];
    else if (this.open.push(line) === 1) {
      if (!this.categories.length) this.categories.push({ title: Traced.plain(''), paragraphs: [] });
      this.categories.at(-1)?.paragraphs.push(this.open);
    }
  }
}

function readMarkdown(source: Source, lines: readonly Traced[]): ParsedText {
  const reading = new Gathering();
  let comment: Traced | undefined;
  for (const line of lines) {
    const { text } = line;
    if (comment ?? text.trimStart().startsWith('<!--')) {
      if (text.includes('-->') && !text.endsWith('-->')) {
        const message = 'scriv ends a comment only where a line ends in -->, so it drops the text after this one.';
        reading.problems.push(problemAt(source, line, message, 'Move that text to a line of its own.'));
      }
      comment = text.endsWith('-->') ? undefined : (comment ?? line);
      continue;
    }
    const hashes = /^#+(?= )/.exec(text)?.[0];
    if (hashes && reading.isHeadingStyle(hashes)) reading.startCategory(strip(line.slice(hashes.length)), hashes);
    else if (!isAnchor(text, 'markdown')) reading.add(line);
  }
  if (comment && !reading.problems.length) {
    const message = 'This comment is not closed, so scriv drops the rest of the file.';
    reading.problems.push(problemAt(source, comment, message, 'Close it with --> at the end of a line.'));
  }
  return reading;
}

/** The line above an underline was taken for a paragraph, and is a title. */
function readUnderline(source: Source, reading: Gathering, style: string, isTight: boolean): void {
  const title = reading.open.pop();
  const above = reading.categories.at(-1);
  if (!title || !above) return;
  if (reading.open.length) {
    const message = 'scriv stops with an error at a title that has text right above it.';
    reading.problems.push(problemAt(source, title, message, 'Put a blank line above the title.'));
  } else above.paragraphs.pop();
  // An empty category keeps its heading, unless the next title follows with no line between.
  if (!above.paragraphs.length && (isTight || !above.title.length)) reading.categories.pop();
  reading.startCategory(title, style);
}

function readRst(source: Source, lines: readonly Traced[]): ParsedText {
  const reading = new Gathering();
  let [followsComment, isTight] = [false, false];
  for (const line of lines) {
    const { text } = line;
    const style = RST_RULE.exec(text)?.[1];
    if (followsComment && /^\s/.test(text) && !reading.open.length) {
      const message = 'scriv drops only the lines that start with "..", so this part of a comment is published.';
      reading.contentWarnings.push(problemAt(source, line, message, 'Start this line with ".." too.'));
    }
    followsComment = RST_COMMENT.test(text);
    if (isAnchor(text, 'rst')) {
      const message = 'scriv drops this label, so nothing can refer to it.';
      reading.contentWarnings.push(
        problemAt(source, line, message, 'Remove it, and refer to the release’s own label.'),
      );
    } else if (style && reading.isHeadingStyle(style)) {
      // With no line above it, it is an overline or a transition, and scriv drops both.
      if (!reading.open.length) continue;
      readUnderline(source, reading, style, isTight);
      isTight = true;
    } else if (!followsComment) {
      isTight &&= text !== '';
      reading.add(line);
    }
  }
  return reading;
}

/** Reads a fragment, or the part of a changelog between its markers. */
export function readParagraphs(source: Source, text: Traced, markup: Markup, startMarker: string): ParsedText {
  const lines = splitLines(text).map((line) => strip(line, 'right'));
  const marker = lines.find((line) => line.text.includes(startMarker));
  const kept = marker ? lines.slice(lines.indexOf(marker) + 1) : lines;
  const { categories, problems, contentWarnings } = (markup === 'rst' ? readRst : readMarkdown)(source, kept);
  if (marker) {
    const message = `This line holds the start marker "${startMarker}", so scriv drops it and all above it.`;
    contentWarnings.push(problemAt(source, marker, message, 'Reword it.'));
  }
  return { categories, problems, contentWarnings };
}
