// The comment and the job summary.
import { counted, listed, shortened } from '../common/words.js';
import type { Finding, PackageVerdict, Verdict } from '../gate/verdict.js';
import { STYLES, rstToMarkdown } from '../markdown/from-rst.js';
import { codeBlock, codeSpan, inertText, linkTarget } from '../markdown/inert.js';
import { drawExcerpt } from './excerpt.js';

export interface Context {
  /** The address of the judged commit's files, such as `…/blob/SHA`. */
  filesUrl: string;
  /** The repository that holds the branch, and the branch. Absent where it cannot be edited. */
  editor?: { repositoryUrl: string; branch: string };
  skipLabel?: string;
}

/** From the most to the least that is shown, until the text fits. */
const DETAILS = ['previews', 'excerpts', 'hints', 'messages'] as const;
type Detail = (typeof DETAILS)[number];

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const STATUSES = { pass: 'ready', fail: 'needs a fix', skipped: 'no fragment needed', release: 'a release' };
const SHORTEST_FINDING = 40;
const LONGEST = { text: 1000, preview: 16_000 };

const encodePath = (path: string): string =>
  path
    .split('/')
    .map((part) => linkTarget(encodeURIComponent(Buffer.from(part).toString())))
    .join('/');

/** Messages are plain text. Paths and markup in them read better as code. */
function prose(text: string): string {
  return shortened(text, LONGEST.text)
    .split(/((?<![^\s("])[\w.+-]+(?:\/[\w.+-]+)+(?::\d+)?(?<!\.))/)
    .map((part, index) => (index % 2 ? codeSpan(part) : inertText(part)))
    .join('');
}

function editorLink({ create }: Finding, { editor }: Context): string[] {
  if (!create || !editor) return [];
  const { repositoryUrl, branch } = editor;
  if (create.inserted)
    return [
      `**[Edit the changelog on GitHub](${repositoryUrl}/edit/${encodePath(branch)}/${encodePath(create.path)})**, and add a line like this:`,
    ];
  const query = `filename=${encodePath(create.path)}&value=${encodePath(create.text)}`;
  return [
    `**[Create it on GitHub](${repositoryUrl}/new/${encodePath(branch)}?${query})**, with this text filled in for you to reword:`,
  ];
}

function describeFinding(finding: Finding, detail: Detail, context: Context): string {
  const { severity, message, hint, file, line, rule, excerpt, correction, create } = finding;
  const place = codeSpan(`${shortened(file, LONGEST.text)}:${line}`);
  if (detail === 'messages') return `${ICONS[severity]} ${place} ${prose(shortened(message, 200))} (${rule})`;
  const where = create ? '' : `[${place}](${context.filesUrl}/${encodePath(file)}?plain=1#L${line}): `;
  const opening = `${ICONS[severity]} ${where}**${prose(message.trim())}** <sub>${rule}</sub>`;
  const advice = hint ? [prose(hint)] : [];
  if (detail === 'hints') return [opening, ...advice].join('\n');
  if (create) {
    const label = context.skipLabel ? ` A maintainer can also add the label ${codeSpan(context.skipLabel)}.` : '';
    return [
      opening,
      ...editorLink(finding, context),
      codeBlock(create.inserted?.text ?? create.text),
      advice.join('') + label,
    ].join('\n\n');
  }
  const drawn = excerpt
    ? [
        codeBlock(
          drawExcerpt(excerpt)
            .map(({ gutter, text }) => `${gutter} ${text}`.trimEnd())
            .join('\n'),
        ),
      ]
    : [];
  return [
    opening,
    ...advice,
    ...drawn,
    ...(correction ? ['Write this instead:', codeBlock(shortened(correction, LONGEST.text), 'rst')] : []),
  ].join('\n\n');
}

function describePreview({ preview }: PackageVerdict): string[] {
  if (!preview) return [];
  const isCut = preview.text.length > LONGEST.preview;
  const text = isCut ? preview.text.slice(0, preview.text.lastIndexOf('\n', LONGEST.preview) + 1) : preview.text;
  // A contributor's Markdown could hold anything, so it is shown as its source.
  const shown = preview.markup === 'rst' ? rstToMarkdown(text, STYLES.preview, 4) : codeBlock(text.trim(), 'markdown');
  return [`<details><summary>Preview of the next entry${isCut ? ' (its start)' : ''}</summary>`, shown, '</details>'];
}

function describePackage({ name, status, nextVersion, landsIn }: PackageVerdict): string {
  const facts = [
    STATUSES[status],
    ...(nextVersion ? [`next version ${inertText(nextVersion)}`] : []),
    ...(landsIn.length ? [`lands in ${inertText(listed(landsIn))}`] : []),
  ];
  return `**${codeSpan(name)}**: ${facts.join(' · ')}`;
}

function headline({ result, findings, packages, waiver = '' }: Verdict): string {
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  if (result === 'fail') return `❌ Changelog: ${counted(count('error'), 'thing')} to fix`;
  if (result === 'skipped') return `✅ Changelog: no fragment needed, because of ${inertText(waiver)}`;
  if (!packages.length) return '✅ Changelog: this change touches no package';
  return `✅ Changelog: ready${count('warning') ? `, with ${counted(count('warning'), 'warning')}` : ''}`;
}

/** As much as fits in `limit` bytes. `elsewhere` says where the rest is. */
export function verdictAsMarkdown(verdict: Verdict, context: Context, limit: number, elsewhere: string): string {
  const packages = verdict.packages.toSorted(
    (left, right) => Number(right.status === 'fail') - Number(left.status === 'fail'),
  );
  const blocksAt = (detail: Detail): string[] => [
    `### ${headline(verdict)}`,
    ...packages.flatMap((each) => [
      describePackage(each),
      ...verdict.findings
        .filter((finding) => finding.package === each.name)
        .map((finding) => describeFinding(finding, detail, context)),
      ...(detail === 'previews' ? describePreview(each) : []),
    ]),
    ...verdict.remarks.map(prose),
  ];
  const sizeOf = (block: string): number => Buffer.byteLength(block) + 2;
  let blocks: string[] = [];
  // Where even the shortest form cannot fit, the longer ones are not worth making.
  for (const detail of verdict.findings.length * SHORTEST_FINDING > limit ? DETAILS.slice(-1) : DETAILS) {
    blocks = blocksAt(detail);
    if (blocks.reduce((total, block) => total + sizeOf(block), 0) <= limit) return `${blocks.join('\n\n')}\n`;
  }
  const ending = `The rest does not fit here. It is in ${elsewhere}.`;
  let room = limit - sizeOf(ending);
  return `${[...blocks.filter((block) => (room -= sizeOf(block)) >= 0), ending].join('\n\n')}\n`;
}

export function failureAsMarkdown(message: string): string {
  return `### ❌ Changelog: it could not be checked\n\n${codeBlock(shortened(message, LONGEST.preview))}\n`;
}
