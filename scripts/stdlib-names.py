"""Prints src/sphinx/intersphinx/stdlib-names.generated.ts.

usage: stdlib-names.py OBJECTS_INV TYPESHED_STDLIB

OBJECTS_INV is the inventory of Python's manual, which Debian's python3-doc has in /usr/share/doc/python3-doc/html.
TYPESHED_STDLIB is the folder stdlib of github.com/python/typeshed. It adds the names of later versions.
"""

import ast
import re
import sys
import zlib
from collections import defaultdict
from functools import cache
from pathlib import Path

INVENTORY, STUBS = map(Path, sys.argv[1:])
ROLES = {"module": "mod", "class": "class", "exception": "class", "function": "func", "method": "meth",
         "attribute": "attr", "property": "attr", "data": "data"}
COLUMNS = ["mod", "class", "func", "meth", "attr", "data", "obj"]

*header, compressed = INVENTORY.read_bytes().split(b"\n", 4)
DOCUMENTED = tuple(map(int, header[2].split()[-1].split(b".")[:2]))
ENTRIES = re.findall(r"^(.+?) (\w+):(\w+) -?\d+ ", zlib.decompress(compressed).decode(), re.M)
# Each module of the stubs, and the first version that has it.
SINCE = {name: (3, int(minor)) for name, minor in re.findall(r"^([\w.]+): 3\.(\d+)", (STUBS / "VERSIONS").read_text(), re.M)}
FILES = {".".join(path.relative_to(STUBS).with_suffix("").parts).removesuffix(".__init__"): path
         for path in sorted(STUBS.rglob("*.pyi")) if "@" not in str(path.relative_to(STUBS))}
TREES = {module: ast.parse(path.read_text()) for module, path in FILES.items()}
LATEST = max(SINCE.values())


def statements(body, version):
    """Those that hold in this version, on any platform."""
    for node in body:
        if not isinstance(node, ast.If):
            yield node
            continue
        test = ast.unparse(node.test)
        since = re.search(r"version_info >= \(3, (\d+)", test)
        is_later = since and " or " not in test and (3, int(since[1])) > version
        yield from statements(node.orelse if is_later else node.body + node.orelse, version)


def definitions(body, version):
    """Each name, with a class's members, with "func", or with None."""
    names = {}
    for node in statements(body, version):
        if isinstance(node, ast.ClassDef):
            earlier = names.get(node.name)
            names[node.name] = (earlier if isinstance(earlier, dict) else {}) | definitions(node.body, version)
        elif isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
            names[node.name] = "func"
        elif isinstance(node, (ast.Assign, ast.AnnAssign)):
            names.setdefault(ast.unparse(getattr(node, "target", None) or node.targets[0]), None)
    return names


@cache
def exports(module, version):
    names = definitions(TREES[module].body, version)
    package = module if FILES[module].stem == "__init__" else module.rpartition(".")[0]
    for node in statements(TREES[module].body, version):
        if not isinstance(node, ast.ImportFrom) or not node.module:
            continue
        source = f"{package.rsplit('.', node.level - 1)[0]}.{node.module}" if node.level else node.module
        for alias in node.names:
            if alias.name == "*" and source in TREES:
                names = {**exports(source, version), **names}
            elif alias.asname == alias.name and source in TREES:
                names.setdefault(alias.name, definitions(TREES[source].body, version).get(alias.name))
    return names


def stub_names(version, modules):
    """Each public name in full, with "mod", "class", "func" or None."""
    names = {}
    for module in modules:
        if any(f"{module}.".startswith(f"{each}.") and first > version for each, first in SINCE.items()):
            continue
        names[module] = "mod"
        for name, value in exports(module, version).items():
            full = f"{module}.{name}".removeprefix("builtins.")
            names.setdefault(full, "class" if isinstance(value, dict) else value)
            names.update({f"{full}.{member}": None for member in value} if isinstance(value, dict) else {})
    return {name: role for name, role in names.items() if not re.search(r"(^|\.)_", name)}


def column(name, role):
    """The manual may yet change a type that does not fit the object's place or its stub, so any role will do."""
    is_in_module = roles.get(name.rpartition(".")[0], "mod") == "mod"
    if not is_in_module:
        return {"data": "attr", "func": "obj"}.get(role, role)
    is_doubtful = role in ("meth", "attr") or stubbed.get(name) not in (None, role)
    return "obj" if is_doubtful else role


def deletions(name):
    word = name.lower().replace("_", "")
    return {word, *(word[:index] + word[index + 1:] for index in range(len(word)))}


roles = {}
for name, domain, kind in ENTRIES:
    if domain == "py":
        roles[name] = ROLES[kind] if roles.get(name, ROLES[kind]) == ROLES[kind] else "obj"
for name in list(roles):
    while name := name.rpartition(".")[0]:
        roles.setdefault(name, "obj")
modules = [module for module in TREES if roles.get(module) == "mod" or SINCE.get(module, DOCUMENTED) > DOCUMENTED
           or SINCE.get(module.split(".")[0], DOCUMENTED) > DOCUMENTED]
stubbed, earlier = stub_names(LATEST, modules), stub_names(DOCUMENTED, modules)
columns = {name: column(name, role) for name, role in roles.items()}
for name in sorted(stubbed.keys() - earlier.keys()):
    if "." not in name or name.rpartition(".")[0] in columns:
        columns.setdefault(name, "mod" if stubbed[name] == "mod" else "obj")
for module in SINCE:
    if re.fullmatch(r"[a-z]\w*", module) and module != "typing_extensions":
        columns.setdefault(module, "mod")

rows = defaultdict(lambda: {each: [] for each in COLUMNS})
for name, role in sorted(columns.items()):
    owner, _, member = name.rpartition(".")
    rows[owner][role].append(member)

# Two words are at most one typo apart if dropping at most one letter from each makes them the same.
words = {name.rpartition(".")[2] for name in columns}
near = {each for word in words for each in deletions(word)}
defined = {getattr(node, "name", None) or getattr(node, "id", "") for tree in TREES.values() for node in ast.walk(tree)
           if isinstance(node, (ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef, ast.Name))}
lookalikes = sorted(word for word in defined - words if len(word) > 2 and word[0] != "_" and deletions(word) & near)
targets = {wanted: sorted({name.lower() if kind == "term" else name for name, _, kind in ENTRIES if kind == wanted})
           for wanted in ("cmdoption", "envvar", "label", "term")}

versions = [".".join(map(str, each)) for each in (DOCUMENTED, LATEST)]
print("// Made by scripts/stdlib-names.py from the manual of Python {} and the stubs up to {}. Do not edit.\n".format(*versions))
print(f"/** A line for each module or class: its name, and its members by role: {', '.join(COLUMNS)}. */")
lines = ("|".join([owner, *map(" ".join, row.values())]).rstrip("|") for owner, row in sorted(rows.items()))
print("export const MEMBERS: string = `" + "\n".join(lines) + "`;\n")
print("/** Real names that the manual lacks, and that look like a typo of one that it has. */")
print("export const LOOKALIKES: string = `" + " ".join(lookalikes) + "`;\n")
print("/** A line for each type of the standard domain: its name, and its targets. */")
print("export const TARGETS: string = `" + "\n".join("|".join([kind, *names]) for kind, names in targets.items()) + "`;")
