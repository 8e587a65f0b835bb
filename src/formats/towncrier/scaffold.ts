// A configuration that goes on in the style of the changelog that the project has.
import { findVersion } from '../../project/find-version.js';
import { Source } from '../../text/source.js';
import type { ScaffoldInput } from '../format.js';
import { type Title, titlesOf } from '../shared/released.js';
import { changelogFor } from '../shared/scaffold.js';
import type { Markup } from '../types.js';
import { START_MARKERS } from './news.js';

const namesRelease = (title: string): boolean => findVersion(title) !== undefined || /unreleased/i.test(title);
const UNDERLINES = ['=', '-', '~', '^', '"'];

function titleSettings(titles: readonly Title[], release: Title | undefined, markup: Markup): string[] {
  if (markup === 'markdown')
    return [`title_format = "${release?.style.startsWith('#') ? release.style : '##'} {version} ({project_date})"`];
  const styles = [...new Set(titles.map(({ style }) => style))];
  const level = release ? styles.indexOf(release.style) : styles.length;
  const used = styles.slice(level).filter((style) => style.length === 1);
  const underlines = [...used, ...UNDERLINES.filter((each) => !styles.includes(each))].slice(0, 3);
  return [
    'title_format = "{version} ({project_date})"',
    `underlines = [${underlines.map((each) => JSON.stringify(each)).join(', ')}]`,
  ];
}

export function scaffold(input: ScaffoldInput): Source[] {
  const { source, markup } = changelogFor(input);
  const { path, text } = source;
  const titles = [...titlesOf(text, markup)];
  const release = titles.find((title) => namesRelease(title.text));
  // A label belongs to the title below it.
  const head = text.slice(0, release?.start).replace(/(^\.\. _.*:\s*\n)+$(?![^])/m, '');
  const marker = START_MARKERS[markup];
  const marked = [head.trimEnd(), marker.trimEnd(), text.slice(head.length).trimEnd()].filter(Boolean).join('\n\n');
  const settings = [
    '[tool.towncrier]',
    `name = ${JSON.stringify(input.name)}`,
    'directory = "changelog.d"',
    `filename = ${JSON.stringify(path)}`,
    `start_string = ${JSON.stringify(marker)}`,
    ...titleSettings(titles, release, markup),
  ];
  return [
    new Source('towncrier.toml', `${settings.join('\n')}\n`),
    new Source('changelog.d/.gitignore', '!.gitignore\n'),
    ...(text.includes(marker) ? [] : [new Source(path, `${marked}\n`)]),
  ];
}
