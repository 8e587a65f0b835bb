export const id = 401;
export const ids = [401];
export const modules = {

/***/ 7401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(1589);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(1922);
// EXTERNAL MODULE: ./src/common/words.ts
var words = __webpack_require__(3596);
// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/text/toml.ts + 9 modules
var toml = __webpack_require__(395);
// EXTERNAL MODULE: ./src/config/globs.ts + 1 modules
var globs = __webpack_require__(3679);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var schemas = __webpack_require__(5395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/registries.js
var registries = __webpack_require__(9396);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js + 1 modules
var api = __webpack_require__(7626);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js + 1 modules
var json_schema_processors = __webpack_require__(1939);
;// CONCATENATED MODULE: ./src/config/schema.ts

function described(schema, description) {
    const optional = schemas/* optional */.lqM(schema);
    registries/* globalRegistry */.fd.add(optional, { description });
    return optional;
}
const word = schemas/* string */.YjP().check(api/* _minLength */.m9(1));
const schema_words = (description) => described(schemas/* array */.YOg(word), description);
function configSchema(formats) {
    const settings = Object.values(formats).flatMap((keys) => Object.entries(keys).map(([key, description]) => [key, described(word, description)]));
    const packageTable = schemas/* strictObject */.rej({
        ...Object.fromEntries(settings),
        path: schemas/* string */.YjP()
            .check(api/* _minLength */.m9(1))
            .register(registries/* globalRegistry */.fd, { description: 'A glob of package folders. "." is the whole repository.' }),
        format: described(schemas/* enum */.k5n(Object.keys(formats)), 'How its changelog is kept. Without it, the format is recognised.'),
    });
    return schemas/* strictObject */.rej({
        ignore: schema_words('Globs of changes that need no fragment.'),
        exempt_authors: schema_words('Logins whose pull requests need no fragment, such as "dependabot[bot]".'),
        exempt_branches: schema_words('Globs of branches in this repository, never a fork, that need no fragment.'),
        issue_must_match_pull_request: described(schemas/* boolean */.zMY(), 'Require a new fragment’s issue number to be the pull request’s.'),
        commit_prefixes: described(schemas/* record */.g1P(schemas/* string */.YjP(), word), 'For "create --from-commits": a prefix of commit subjects, and its type.'),
        markup: described(schemas/* strictObject */.rej({
            roles: schema_words('Roles that the docs build defines. Once listed, any other unknown role is an error.'),
            directives: schema_words('Directives that the docs build defines. Once listed, any other unknown directive is an error.'),
            substitutions: schema_words('Substitutions that the docs build defines.'),
            targets: schema_words('Link targets that the docs build defines.'),
        }), 'Names that the docs build defines outside the changelog.'),
        package: described(schemas/* array */.YOg(packageTable), 'The packages. Listing any replaces discovery.'),
    });
}
/** For editors. */
function jsonSchema(formats) {
    return { title: 'changelog-gate configuration', ...json_schema_processors/* toJSONSchema */.bl(configSchema(formats), { target: 'draft-7' }) };
}

;// CONCATENATED MODULE: ./src/config/parse.ts







const SHAPES = {
    array: 'a list, as in ["one", "two"]',
    string: 'a string in quotes',
    boolean: 'true or false',
    object: 'a table',
    record: 'a table',
};
function complaint(source, key, message) {
    return `${source.path}:${source.locate((0,toml/* offsetOfKey */.q)(source, key)).line}: ${message}`;
}
function describeIssue(source, issue, formats) {
    const keys = issue.path.filter((part) => typeof part === 'string');
    const [name, key = ''] = [keys.join('.'), keys.at(-1)];
    if (issue.code === 'unrecognized_keys') {
        const [unknown = ''] = issue.keys;
        const table = (0,data/* valueAt */.f)(jsonSchema(formats), ...issue.path.flatMap((part) => (typeof part === 'string' ? ['properties', part] : ['items'])), 'properties');
        const known = Object.keys(table ?? {});
        return complaint(source, unknown, `Unknown key "${[...keys, unknown].join('.')}". Did you mean "${(0,nearest/* closestName */.N)(unknown, known) ?? ''}"? The keys here are ${(0,words/* listed */.KE)(known)}.`);
    }
    if (issue.code === 'invalid_value')
        return complaint(source, key, `"${name}" must be ${(0,words/* listed */.KE)(issue.values.map((value) => `"${String(value)}"`), 'or')}.`);
    if (issue.code !== 'invalid_type')
        return complaint(source, key, `"${name}" may not hold an empty string. Remove it.`);
    const shape = name === 'package' ? 'written as [[package]] tables' : (SHAPES[issue.expected] ?? issue.expected);
    return complaint(source, key, `${typeof issue.path.at(-1) === 'number' ? 'Each item of ' : ''}"${name}" must be ${shape}.`);
}
function parseConfig(source, formats) {
    const { data, error } = configSchema(formats).safeParse((0,toml/* parseToml */.M)(source));
    if (error)
        throw new errors/* UserError */.yo(error.issues.map((issue) => describeIssue(source, issue, formats)).join('\n'));
    const where = (key) => `"${key}" of ${source.path}`;
    const packageTable = ({ path, format, ...settings }) => {
        const stray = Object.keys(settings).find((key) => !Object.hasOwn(formats[format ?? ''] ?? {}, key));
        if (stray === undefined)
            return { folders: (0,globs/* globMatcher */.f)(where('package.path'), [path]), format, settings };
        const owners = Object.keys(formats).filter((name) => Object.hasOwn(formats[name] ?? {}, stray));
        throw new errors/* UserError */.yo(complaint(source, stray, `"${stray}" is a setting of the format ${(0,words/* listed */.KE)(owners, 'or')}. Set "format" to that, or remove the key.`));
    };
    const { roles, directives, substitutions, targets } = data.markup ?? {};
    return {
        ignored: (0,globs/* globMatcher */.f)(where('ignore'), data.ignore ?? [], { inside: true }),
        exemptAuthors: data.exempt_authors ?? [],
        exemptBranches: (0,globs/* globMatcher */.f)(where('exempt_branches'), data.exempt_branches ?? []),
        issueMustMatchPullRequest: data.issue_must_match_pull_request ?? false,
        packages: (data.package ?? []).map(packageTable),
        markup: { role: roles, directive: directives, substitution: substitutions, target: targets },
        commitPrefixes: data.commit_prefixes ?? {},
    };
}


/***/ })

};
