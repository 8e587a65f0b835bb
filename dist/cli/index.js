#!/usr/bin/env node
"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.launch = launch;
// The file that Node starts. It runs the CLI's bundle with V8's code cache, since compiling the code would take longer
// than most checks do. Node's own cache needs version 22. Whatever goes wrong with the cache, the run goes on without.
const node_fs_1 = __importDefault(require("node:fs"));
const node_os_1 = require("node:os");
const node_path_1 = require("node:path");
const node_vm_1 = require("node:vm");
const OWNER_ONLY = 0o700;
/** The cache is code, so it is used only from a folder that nobody else can write to. */
function cacheFolder() {
    if (process.env.NODE_DISABLE_COMPILE_CACHE)
        return undefined;
    const user = process.getuid?.();
    const folder = (0, node_path_1.join)((0, node_os_1.tmpdir)(), `changelog-gate-cache-${user ?? 'user'}`);
    try {
        if (!node_fs_1.default.existsSync(folder))
            node_fs_1.default.mkdirSync(folder, OWNER_ONLY);
        const stats = node_fs_1.default.lstatSync(folder);
        // On Windows, each user has a temporary folder of their own.
        const isOwn = user === undefined || (stats.uid === user && (stats.mode & 0o777) === OWNER_ONLY);
        return stats.isDirectory() && isOwn ? folder : undefined;
    }
    catch {
        return undefined;
    }
}
/** V8 crashes on damaged data. The file holds the data twice, since comparing is quicker than loading a hash function. */
function readCache(file) {
    try {
        const stored = node_fs_1.default.readFileSync(file);
        const data = stored.subarray(0, stored.length / 2);
        return data.length && data.equals(stored.subarray(data.length)) ? data : undefined;
    }
    catch {
        return undefined;
    }
}
/** By renaming, so that no other run reads half of it. */
function writeCache(file, script) {
    try {
        const data = script.createCachedData();
        node_fs_1.default.writeFileSync(`${file}.${process.pid}`, Buffer.concat([data, data]));
        node_fs_1.default.renameSync(`${file}.${process.pid}`, file);
    }
    catch {
        // The next run compiles the code again.
    }
}
/** `build` names the bundle's contents: V8 itself compares only a script's length. */
function launch(folder, build, requireBuiltIn) {
    const cache = cacheFolder();
    // The cache is written at the end of a run, and holds the functions that this command used.
    const command = /^[a-z]{1,10}$/.exec(process.argv[2] ?? '')?.[0] ?? 'help';
    const unsaved = new Map();
    const load = (name) => {
        if (!name.startsWith('./'))
            return requireBuiltIn(name);
        const filename = (0, node_path_1.join)(folder, name);
        const file = cache && (0, node_path_1.join)(cache, [build, process.version, process.arch, command, name.slice(2)].join('-'));
        const cachedData = file ? readCache(file) : undefined;
        const code = `(function (exports, require, module, __filename, __dirname) {${node_fs_1.default.readFileSync(filename, 'utf8')}\n})`;
        const script = new node_vm_1.Script(code, { filename, cachedData });
        if (file && (!cachedData || script.cachedDataRejected))
            unsaved.set(file, script);
        const module = { exports: {} };
        script.runInThisContext()(module.exports, load, module, filename, folder);
        return module.exports;
    };
    process.on('exit', () => {
        for (const [file, script] of unsaved)
            writeCache(file, script);
    });
    load('./main.js');
}
launch(__dirname, '7c03c69d675e0f87', require);
