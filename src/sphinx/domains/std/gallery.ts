// The pages and labels that Sphinx-Gallery makes of example scripts.
import { folderOf, joinPath } from '../../../common/paths.js';
import { Dict, List, type Value, textsOf } from '../../../languages/python/values.js';
import type { Build } from '../../build.js';

export interface Gallery {
  pages: string[];
  /** Those that have a title. */
  labels: string[];
  untitledLabels: string[];
  /** The paths of the scripts and their folders' texts, which may define labels of their own. */
  sources: string[];
  /** What the names of its pages start with. */
  folders: string[];
  /** False where conf.py does not show where the examples lie. */
  isKnown: boolean;
}

export function galleryOf({ conf, registry, files, folder }: Build): Gallery {
  const gallery: Gallery = { pages: [], labels: [], untitledLabels: [], sources: [], folders: [], isKnown: true };
  if (!registry.loads('sphinx_gallery.gen_gallery')) return gallery;
  const settings = conf.value('sphinx_gallery_conf') ?? new Dict();
  const setting = (name: string, fallback: string): string[] => {
    const value: Value = settings instanceof Dict ? (settings.entries.get(name) ?? fallback) : settings;
    const { texts, isPartial } = textsOf(typeof value === 'string' ? new List([value]) : value);
    gallery.isKnown &&= !isPartial;
    return texts.map((path) => (path.startsWith('/') ? path.slice(1) : joinPath(folder, path)));
  };
  const [sources, targets] = [setting('examples_dirs', '../examples'), setting('gallery_dirs', 'auto_examples')];
  for (const [index, source] of sources.entries()) {
    const target = (targets[index] ?? '').slice(folder ? folder.length + 1 : 0);
    const label = (prefix: string, path: string): string =>
      `sphx_glr_${prefix}${path.replaceAll('/', '_')}`.toLowerCase();
    const scripts = files.snapshot
      .filesBelow(source)
      .filter((path) => /\.(py|r|jl|m|cpp)$/i.test(path))
      .map((path) => target + path.slice(source.length));
    const sections = [...new Set([target, ...scripts.map(folderOf)])];
    gallery.isKnown &&= scripts.length > 0;
    gallery.folders.push(target);
    gallery.sources = gallery.sources.concat(
      files.snapshot.filesBelow(source).filter((path) => /\.(py|rst|txt)$/.test(path)),
    );
    gallery.pages = gallery.pages.concat(
      scripts.map((path) => path.replace(/\.\w+$/, '')),
      sections.flatMap((path) => [`${path}/index`, `${path}/sg_execution_times`]),
    );
    gallery.labels = gallery.labels.concat(
      [...scripts, ...sections, ...sections.map((path) => `${path}/sg_execution_times`)].map((path) => label('', path)),
    );
    gallery.untitledLabels = gallery.untitledLabels.concat(scripts.map((path) => label('download_', path)));
  }
  return gallery;
}
