"""For each {path: text} line: the lines of NEWS.rst or NEWS.md that Sphinx warns about, and its other warnings."""

import io
import json
import os
import re
import sys
import tempfile
from pathlib import Path

import myst_parser.sphinx_ext.main  # noqa: F401 (loaded once, for all the builds)
from sphinx.application import Sphinx


def build(files):
    with tempfile.TemporaryDirectory() as folder:
        for path, text in files.items():
            Path(folder, path).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, path).write_text(text)
        sys.path.insert(0, folder)
        warnings = io.StringIO()
        docs = folder + "/docs"
        Sphinx(docs, docs, folder + "/out", folder + "/trees", "dummy", status=None, warning=warnings).build()
        text = warnings.getvalue().replace(folder, "")
        return {"lines": [int(line) for line in re.findall(r"NEWS\.\w+:(\d+):", text)], "log": text}


# Autodoc imports the project, so each build needs a process of its own.
for line in sys.stdin.readlines():
    if os.fork():
        os.wait()
        continue
    try:
        answer = build(json.loads(line))
    except Exception as error:
        answer = {"error": repr(error)[:500]}
    print(json.dumps(answer), flush=True)
    os._exit(0)
