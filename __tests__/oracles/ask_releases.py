"""For each {"text", "conf"} line: each heading's [kind, issue] entries as the Releases extension groups them."""

import io
import json
import re
import sys
import tempfile
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import docutils_namespace


def entry(item):
    match = re.match(r"\[<span[^>]*>(\w+)</span>\]\s*(?:#(\w+))?", item.astext())
    return [match[1].lower(), match[2]] if match else ["bug", None]


def releases(case):
    with tempfile.TemporaryDirectory() as folder, docutils_namespace():
        Path(folder, "conf.py").write_text(case["conf"] + "\nroot_doc = 'changelog'\n")
        Path(folder, "changelog.rst").write_text(case["text"])
        app = Sphinx(folder, folder, folder + "/out", folder + "/trees", "dummy", status=None, warning=io.StringIO())
        app.build()
        found = {}
        for section in list(app.env.get_and_resolve_doctree("changelog", app.builder).findall(nodes.section))[1:]:
            name = re.sub(r"<span.*</span>|<[^>]*>", "", section[0].astext()).strip()
            entries = sorted(str(entry(item)) for item in section[1].children)
            if entries:
                found[name] = entries
        return found


for line in sys.stdin:
    try:
        print(json.dumps(releases(json.loads(line))))
    except Exception as error:
        print(json.dumps({"error": repr(error)[:200]}))
