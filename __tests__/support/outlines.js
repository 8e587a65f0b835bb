import { allDirectives } from '../../src/text/outline.js';

/** An outline with each range as the text that it covers. */
export function spelledOut(text, { roles, links, labels, titles, items, directives, includes, terms }) {
  const at = ({ start, end }) => text.slice(start, end);
  return {
    roles: roles.map((use) => [at(use), use.name, use.content, use.parent?.name]),
    links: links.map((link) => [at(link), link.url ?? link.label]),
    labels: labels.map((label) => [label.name, label.destination ?? label.title?.text ?? label.directive?.name]),
    titles: titles.map((title) => [at(title), at(title.textRange), title.text, title.style, title.level]),
    items: items.map((item) => [at(item), text[item.textStart], item.list]),
    directives: allDirectives(directives).map((each) => [
      `${each.parent ? `${each.parent.name} > ` : ''}${each.name}${each.isKnown ? '' : '?'} ${each.argument}`.trim(),
      Object.fromEntries(each.options),
    ]),
    includes,
    terms,
  };
}

/** Whether every range lies in the text, and each role's content in the role. */
export function isInside(text, { roles, links, labels, titles, items, directives }) {
  const holds = (outer, { start, end }) => outer.start <= start && start <= end && end <= outer.end;
  const ranges = [...roles, ...links, ...labels, ...titles, ...items, ...allDirectives(directives)];
  return (
    ranges.every((range) => holds({ start: 0, end: text.length }, range)) &&
    roles.every((use) => holds(use, use.contentRange))
  );
}
