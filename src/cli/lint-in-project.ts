// A note or a changeset means nothing without its project's sections or packages.
import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fallBackTo } from '../common/errors.js';
import { groupBy } from '../common/collections.js';
import { isFallback, ownerLookup } from '../formats/discovery/packages.js';
import { openProject } from '../formats/discovery/project.js';
import { type LintOptions, lintFragment } from '../gate/lint-file.js';
import type { Finding } from '../gate/verdict.js';
import { withCheckout } from '../repository/git/checkout.js';
import { withChanged } from '../repository/overlay.js';
import { Source } from '../text/source.js';

/** The findings of those files that are fragments of the project around the working folder. */
export function lintInProject(
  files: ReadonlyMap<string, Source>,
  options: LintOptions,
): Promise<Map<string, Finding[]>> {
  return withCheckout(process.cwd(), async (checkout) => {
    const root = realpathSync(checkout.root);
    const subjects = Array.from(files, ([file, { path: shown, text }]) => {
      const real = join(realpathSync(dirname(resolve(file))), basename(file));
      return { file, shown, source: new Source(relative(root, real).replaceAll('\\', '/'), text) };
    });
    const snapshot = withChanged(
      await checkout.workTree(),
      subjects.map(({ source }) => source.path),
    );
    const project = await openProject(snapshot).catch(fallBackTo(undefined));
    const ownerOf = ownerLookup(project?.packages.filter(isFallback) ?? []);
    const results = new Map<string, Finding[]>();
    for (const [owner, own] of groupBy(subjects, ({ source }) => ownerOf(source.path))) {
      const changelog = await owner?.open(snapshot);
      for (const { file, shown, source } of own) {
        const findings = changelog && (await lintFragment(source, changelog, options));
        if (findings)
          results.set(
            file,
            findings.map((finding) => ({ ...finding, file: shown })),
          );
      }
    }
    return results;
  });
}
