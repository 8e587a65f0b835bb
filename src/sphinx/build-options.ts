// How the project runs Sphinx: whether it reports every reference (-n), and whether a warning fails the build (-W).
import { ancestorsOf, joinPath } from '../common/paths.js';
import type { Build } from './build.js';

export interface BuildOptions {
  isNitpicky: boolean;
  failsOnWarning: boolean;
  /** Whether one and the same run is both, for certain. */
  failsOnNitpick: boolean;
}

const RUNNERS = `tox.ini tox.toml noxfile.py Makefile pyproject.toml setup.cfg hatch.toml pixi.toml justfile tasks.py
  .readthedocs.yaml .readthedocs.yml readthedocs.yaml readthedocs.yml .circleci/config.yml`.split(/\s+/);
const MOST_WORKFLOWS = 40;
const LONGEST_COMMAND = 30;
const SPHINX = /sphinx-build|-m["', ]{1,9}sphinx\b|SPHINX_?(OPTS|BUILD)\b|^\s*["']sphinx["'],$/;
const CONTINUES = /[\\,([]$/;
const OTHER_BUILDER = /(-[bM]|--builder)["', =]{1,9}(linkcheck|spelling|doctest|coverage)\b/;
const flag = (letter: string, long: string): RegExp =>
  new RegExp(`(?<![\\w-])(-(?=[aEnNqQTvW]{1,9}(?![\\w-]))\\w*${letter}|${long})`);
const NITPICKY = flag('n', '--nitpicky|nitpicky=(1|[tT]rue)');
const FAILING = flag('W', '--fail-on-warning');

/** The commands in a Makefile, an INI, TOML or YAML file or a nox script that run Sphinx, or hold its options. */
export function sphinxCommands(text: string): string[] {
  const lines = text.split('\n').map((line) => line.replace(/(^|\s)#.*/, '').trimEnd());
  const commands = [];
  for (let index = 0; index < lines.length; index++) {
    if (!SPHINX.test(lines[index] ?? '')) continue;
    const first = index;
    const goesOn = (): boolean => CONTINUES.test(lines[index] ?? '') || /^\s*--?[a-zA-Z]/.test(lines[index + 1] ?? '');
    while (index - first < LONGEST_COMMAND && goesOn() && !SPHINX.test(lines[index + 1] ?? '')) index++;
    const command = lines.slice(first, index + 1).join(' ');
    commands.push(command.slice(command.search(/sphinx/i)).split(/&&|\|\||;/, 1)[0] ?? '');
  }
  return commands.filter((command) => !OTHER_BUILDER.test(command));
}

/** `configured` is the user's word, which settles it. */
export async function readBuildOptions(
  { conf, files, folder }: Build,
  configured: boolean | undefined,
): Promise<BuildOptions> {
  if (configured) return { isNitpicky: true, failsOnWarning: true, failsOnNitpick: true };
  const runners = await files.readAll([
    ...[folder, ...ancestorsOf(folder)].flatMap((each) => RUNNERS.map((name) => joinPath(each, name))),
    ...files.snapshot.filesIn('.github/workflows').slice(0, MOST_WORKFLOWS),
  ]);
  const commands = runners.flatMap(({ text }) => sphinxCommands(text));
  const failing = commands.filter((command) => FAILING.test(command));
  const failsOnWarning = failing.length > 0 || runners.some(({ text }) => /^ +fail_on_warning: *true/im.test(text));
  const isNitpicky =
    configured ??
    (conf.flag('nitpicky') === true ||
      conf.likelyValue('nitpicky') === true ||
      commands.some((command) => NITPICKY.test(command)));
  return {
    isNitpicky,
    failsOnWarning,
    failsOnNitpick:
      isNitpicky &&
      ((failsOnWarning && conf.flag('nitpicky') === true) || failing.some((command) => NITPICKY.test(command))),
  };
}
