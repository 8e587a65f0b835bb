export const id = 303;
export const ids = [303];
export const modules = {

/***/ 303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  STYLES: () => (/* binding */ STYLES),
  rstToMarkdown: () => (/* binding */ rstToMarkdown)
});

// EXTERNAL MODULE: ./node_modules/commonmark/lib/index.js + 8 modules
var lib = __webpack_require__(962);
// EXTERNAL MODULE: ./node_modules/restructured/lib/RST.js
var RST = __webpack_require__(6887);
// EXTERNAL MODULE: ./src/common/deadline.ts + 1 modules
var deadline = __webpack_require__(24);
// EXTERNAL MODULE: ./src/markdown/inert.ts
var inert = __webpack_require__(8009);
;// CONCATENATED MODULE: ./src/markdown/masks.ts
// restructured misreads roles with a domain, links with a URL, and blocks inside list items. So those are converted
// here and hidden behind placeholders before it sees the text.

const PLACEHOLDER = /\uE000(\d+)\uE001/g;
const SPAN = /``(?<literal>\S[^]{0,2000}?)``(?!`)|(?<![\p{L}\p{N}])(?::(?<role>[\w.+-]{1,40}(?::[\w.+-]{1,40}){0,2}):)?`(?<phrase>[^`]{1,2000})`(?<link>__?)?|\\(?<escaped>[^])|(?<![\w.-])(?<word>[\w.-]{1,80}?)_(?![\w])/gu;
const OPENS_BLOCK = /^(?<margin> *(?:[-*+] +)?)(?:\.\. +(?<directive>[\w:-]+)::(?<argument>.*)|(?<comment>\.\.(?: .*)?)|(?<table>\+-[-+]+|=+ +=[ =]*|>>> .*)|(?<lead>.*)::)$/;
const CODE_DIRECTIVES = ['code', 'code-block', 'sourcecode'];
const PROSE_ROLES = ['ref', 'doc', 'term', 'guilabel', 'menuselection', 'abbr'];
const PREFIXES = {
    issue: '#',
    pr: '#',
    pull: '#',
    user: '@',
    pep: 'PEP ',
    rfc: 'RFC ',
    cve: 'CVE-',
};
const indentOf = (line) => line.length - line.trimStart().length;
const nameKey = (name) => name.replace(/\s+/g, ' ').trim().toLowerCase();
function dedented(lines) {
    const margin = lines.reduce((least, line) => (line ? Math.min(least, indentOf(line)) : least), Infinity);
    return lines
        .map((line) => line.slice(margin))
        .join('\n')
        .replace(/^\n+/, '');
}
class Masks {
    style;
    #hidden = [];
    #targets = new Map();
    constructor(style) {
        this.style = style;
    }
    /** `convert` turns the text inside a directive into Markdown. */
    apply(text, convert) {
        for (const [, name = '', url = ''] of text.matchAll(/^ *\.\. _`?([^:`\n]+)`?:\s+(\S+)$/gm))
            this.#targets.set(nameKey(name), url);
        const lines = text
            .replace(/[\uE000\uE001]/g, '')
            .replaceAll('\t', '        ')
            .split('\n')
            .map((line) => line.trimEnd());
        const paragraphs = this.#maskBlocks(lines, convert).join('\n').split('\n\n');
        return `${paragraphs.map((paragraph) => this.#maskSpans(paragraph)).join('\n\n')}\n`;
    }
    restore(markdown) {
        return markdown.replace(PLACEHOLDER, (_, index) => this.#hidden[Number(index)] ?? '');
    }
    #hide(markdown) {
        return `\uE000${this.#hidden.push(markdown) - 1}\uE001`;
    }
    #maskBlocks(lines, convert) {
        const masked = [];
        for (let index = 0; index < lines.length; index++) {
            const line = lines[index] ?? '';
            const { margin, directive, argument = '', comment, table, lead } = OPENS_BLOCK.exec(line)?.groups ?? {};
            let end = index + 1;
            if (table)
                while (lines[end])
                    end++;
            else if (margin !== undefined)
                while (end < lines.length && (!lines[end] || indentOf(lines[end] ?? '') > margin.length))
                    end++;
            const body = dedented(lines.slice(index + 1, end)).trimEnd();
            if (margin === undefined || (lead !== undefined && !body)) {
                masked.push(line);
                continue;
            }
            const indent = ' '.repeat(margin.length);
            if (lead === undefined && masked.at(-1))
                masked.push('');
            if (lead !== undefined)
                masked.push(margin + (/\S$/.test(lead) ? `${lead}:` : lead), '', indent + this.#hide((0,inert/* codeBlock */.DV)(body)));
            else if (table)
                masked.push(margin + this.#hide((0,inert/* codeBlock */.DV)(dedented([indent + table, ...lines.slice(index + 1, end)]))));
            else if (!comment)
                masked.push(margin + this.#hide(this.#directive(directive ?? '', argument.trim(), body, convert)));
            masked.push('');
            index = end - 1;
        }
        return masked;
    }
    #directive(name, argument, body, convert) {
        if (CODE_DIRECTIVES.includes(name))
            return (0,inert/* codeBlock */.DV)(body.replace(/^(:[\w-]+:.*\n)+\n/, ''), /^[\w+-]*/.exec(argument)?.[0]);
        if (!/^(note|warning|tip|important|caution|attention|danger|hint|seealso|deprecated|version\w+)$/.test(name))
            return (0,inert/* codeBlock */.DV)(`.. ${name}:: ${argument}\n${body}`, 'rst');
        const label = name.replace(/^(version|see)/, '$1 ').replace(/^./, (first) => first.toUpperCase());
        return `**${label}:** ${convert(`${argument}\n${body}`.trim())}`.trimEnd().replace(/^/gm, '> ');
    }
    #link(label, url) {
        const text = this.style.text(label);
        return url && /^(https?:\/\/|mailto:)/i.test(url) ? `[${text}](${(0,inert/* linkTarget */.Cm)(this.style.url(url))})` : text;
    }
    #phrase(phrase, role, isLink) {
        const [, label = '', target] = /^([^<]*)<([^<>]+)>$/.exec(phrase) ?? [];
        const shown = target === undefined ? phrase : label.trim() || target;
        if (isLink)
            return this.#link(shown, target?.replace(/\s/g, '') ?? this.#targets.get(nameKey(phrase)));
        const name = role?.split(':').at(-1) ?? '';
        if (Object.hasOwn(PREFIXES, name))
            return this.style.text(label ? shown : (PREFIXES[name] ?? '') + shown.replace(/^[#@]/, ''));
        if (PROSE_ROLES.includes(name))
            return this.style.text(shown);
        return (0,inert/* codeSpan */.SS)(shown.startsWith('~') ? (shown.slice(1).split('.').at(-1) ?? '') : shown.replace(/^[!.](?=\w)/, ''));
    }
    #maskSpans(paragraph) {
        let masked = '';
        let at = 0;
        for (const { index, 0: whole, groups = {} } of paragraph.matchAll(SPAN)) {
            const { literal, role, phrase, link, escaped, word = '' } = groups;
            const flat = (text) => text.replace(/\s*\n\s*/g, ' ');
            const url = this.#targets.get(nameKey(word));
            const markdown = literal !== undefined
                ? (0,inert/* codeSpan */.SS)(flat(literal))
                : phrase !== undefined
                    ? this.#phrase(flat(phrase), role, link !== undefined)
                    : escaped !== undefined
                        ? this.style.text(escaped.trim())
                        : this.#link(url ? word : whole, url);
            masked += paragraph.slice(at, index) + this.#hide(markdown);
            at = index + whole.length;
        }
        return masked + paragraph.slice(at);
    }
}

;// CONCATENATED MODULE: ./src/markdown/from-rst.ts





const STYLES = {
    /** For a file. */
    plain: { text: inert/* escapeMarkup */.My, url: (address) => address },
    /** For a release: issue numbers link, but nobody is notified. */
    published: { text: (prose) => (0,inert/* withoutMentions */.Cw)((0,inert/* escapeMarkup */.My)(prose)), url: (address) => address },
    /** For a comment. A link through the redirect leaves no trace in the issue that it names. */
    preview: {
        text: inert/* inertText */.UJ,
        url: (address) => address.replace(/^https?:\/\/(www\.)?github\.com\//i, 'https://redirect.github.com/'),
    },
};
/** restructured backtracks, so some texts would take it for ever. */
const PARSE_MILLISECONDS = 5000;
const WRAPPERS = { emphasis: '*', strong: '**', term: '**' };
const SOURCES = {
    substitution_reference: (name) => `|${name}|`,
    footnote_reference: (label) => `[${label}]`,
    citation_reference: (label) => `[${label}]`,
};
class Converter {
    style;
    topLevel;
    #masks;
    constructor(style, topLevel) {
        this.style = style;
        this.topLevel = topLevel;
        this.#masks = new Masks(style);
    }
    convert(text) {
        const parser = "default" in RST/* default */.A ? RST/* default.default */.A["default"] : RST/* default */.A;
        return this.#block(parser.parse(this.#masks.apply(text, (inner) => this.convert(inner))), 0);
    }
    #inline({ type, value, children = [] }) {
        if (type.startsWith('unknown'))
            throw new SyntaxError('restructured does not know this construct.');
        const source = SOURCES[type]?.(children.map((child) => child.value).join('')) ?? value;
        if (source !== undefined)
            return this.style.text(source.replaceAll('\n', ' '));
        const wrapper = WRAPPERS[type] ?? '';
        return wrapper + children.map((child) => this.#inline(child)).join('') + wrapper;
    }
    #block(node, depth) {
        const { type, children = [] } = node;
        const inner = () => children.map((child) => this.#block(child, node.depth ?? depth)).filter(Boolean);
        const line = () => this.#masks.restore(this.#inline(node).trim());
        switch (type) {
            case 'title':
                return `${'#'.repeat(Math.min(6, this.topLevel + depth - 1))} ${line()}`;
            case 'paragraph':
            case 'term':
            case 'line':
            case 'attribution':
            case 'unknown':
            case 'unknown_line':
                return line();
            case 'bullet_list':
            case 'enumerated_list':
                return inner()
                    .map((item) => type === 'bullet_list'
                    ? `- ${item.replace(/\n(?=.)/g, '\n  ')}`
                    : `1. ${item.replace(/\n(?=.)/g, '\n   ')}`)
                    .join('\n');
            case 'block_quote':
                return inner().join('\n\n').replace(/^/gm, '> ');
            case 'line_block':
                return inner().join('\\\n');
            case 'transition':
                return '---';
            case 'text':
                return (0,inert/* codeBlock */.DV)(this.#masks.restore(node.value ?? ''));
            default:
                return inner().join('\n\n');
        }
    }
}
/** A last guard against a conversion that lets a contributor's HTML, image or mention come alive. */
function isLive(markdown, style) {
    const walker = new lib/* Parser */.iX().parse(markdown).walker();
    let prose = '';
    for (let step; (step = walker.next());) {
        if (/^(html|image)/.test(step.node.type))
            return true;
        prose += step.node.type === 'text' ? (step.node.literal ?? '') : ' ';
    }
    return style !== STYLES.plain && /@\w/.test(prose);
}
/** What cannot be converted is shown as its source. `topLevel` is the level of the outermost heading. */
function rstToMarkdown(text, style, topLevel = 1) {
    const source = (0,inert/* codeBlock */.DV)(text.trim(), 'rst');
    try {
        const markdown = (0,deadline/* withDeadline */.N)(PARSE_MILLISECONDS, () => new Converter(style, topLevel).convert(text));
        return isLive(markdown, style) ? source : markdown;
    }
    catch {
        return source;
    }
}


/***/ })

};
