import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Command } from 'commander';
import { UserError, codeOf, messageOf } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { CONFIG_PATH, type Config, configFrom } from '../../config/config.js';
import { FORMAT_SETTINGS } from '../../formats/list.js';
import { isDataFile, lintFile } from '../../gate/lint-file.js';
import { FileTooLarge } from '../../repository/snapshot.js';
import { decode } from '../../text/decode.js';
import { type ReportFormat, formatOption, reportFindings } from '../findings.js';

interface Flags {
  format: ReportFormat;
  sphinx?: boolean;
}

function read(file: string): Buffer {
  try {
    const size = file === '-' ? 0 : statSync(file).size;
    if (size > LIMITS.fileBytes) throw new FileTooLarge(file, size, LIMITS.fileBytes);
    return readFileSync(file === '-' ? 0 : file);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const reason = { ENOENT: 'it does not exist', EISDIR: 'it is a folder' }[codeOf(error) ?? ''] ?? messageOf(error);
    throw new UserError(`${file} cannot be read: ${reason}. Name the files to lint.`, { cause: error });
  }
}

/** That of the project around the working folder. */
async function configuredMarkup(folder: string): Promise<Config['markup']> {
  const file = join(folder, CONFIG_PATH);
  if (existsSync(file)) return (await configFrom(CONFIG_PATH, read(file), FORMAT_SETTINGS)).markup;
  return folder === dirname(folder) || existsSync(join(folder, '.git')) ? {} : configuredMarkup(dirname(folder));
}

/** Annotations and SARIF are read from the repository's root, wherever the command ran. */
function fromRoot(file: string): string {
  const absolute = resolve(file);
  let root = dirname(absolute);
  while (root !== dirname(root) && !existsSync(join(root, '.git'))) root = dirname(root);
  const isInRepository = file !== '-' && existsSync(join(root, '.git'));
  return isInRepository ? relative(root, absolute).replaceAll('\\', '/') : file;
}

/** Any other file says all by itself, and spares listing the project. Tools keep theirs in hidden folders. */
const mayNeedProject = (file: string): boolean =>
  isDataFile(file) || (file.endsWith('.md') && basename(dirname(resolve(file))).startsWith('.'));

export function defineLint(command: Command): (flags: Flags, files: string[]) => Promise<number> {
  command
    .description('Check files with the markup checker alone, as docutils would.')
    .argument(
      '<file...>',
      'reStructuredText or Markdown files, reno notes, changesets, or YAML or JSON fragments; - is standard input',
    )
    .option('--sphinx', 'also accept what Sphinx adds to docutils’ own roles and directives, and read Markdown as MyST')
    .addOption(formatOption())
    .addHelpText(
      'after',
      '\nExamples:\n  changelog-gate lint CHANGELOG.rst\n  changelog-gate lint --sphinx --format sarif docs/*.rst',
    );
  return async ({ format, sphinx = false }, files) => {
    const options = { names: await configuredMarkup(process.cwd()), sphinx };
    const nameOf = (file: string): string => (format === 'github' || format === 'sarif' ? fromRoot(file) : file);
    const contents = files.map((file) => ({ file, ...decode(nameOf(file), read(file)) }));
    const notes = new Map(
      contents.filter(({ file }) => mayNeedProject(file)).map(({ file, source }) => [file, source]),
    );
    const known = notes.size ? await (await import('../lint-in-project.js')).lintInProject(notes, options) : undefined;
    const findings = await Promise.all(contents.map(async (each) => known?.get(each.file) ?? lintFile(each, options)));
    return reportFindings(format, findings.flat());
  };
}
