const MIB = 1024 * 1024;

/** Past any of these, references are checked in part, and the report says so. docs/reference/cross-references.md states each. */
export const SITE_LIMITS = {
  /** The conf.py files that are read. */
  sites: 25,
  pages: 10_000,
  /** Of a page or a source file. */
  fileBytes: 2 * MIB,
  /** Of all that is read for one site. */
  totalBytes: 48 * MIB,
  inventories: 20,
  /** Of all inventories, unpacked. */
  inventoryBytes: 8 * MIB,
  /** The source files that one search reads. */
  sourceFiles: 3000,
  /** The Python source that is parsed. */
  parsedBytes: 8 * MIB,
  /** Of `exclude_patterns`. */
  patterns: 200,
  includeDepth: 5,
  /** Directives, each counted once for every page that includes it. */
  directives: 1_000_000,
  /** Reads that have to wait for the one before. */
  rounds: 60,
  /** In one changelog. */
  references: 2000,
  brokenReferences: 50,
} as const;
