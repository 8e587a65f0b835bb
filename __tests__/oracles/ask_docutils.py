"""For each line, a JSON string: docutils' [line, message] pairs at WARNING or above, or null where it gives up."""

import io
import json
import sys

import docutils
from docutils.core import publish_doctree
from docutils.parsers.rst import roles
from docutils.readers.standalone import Reader

SETTINGS = dict(
    halt_level=5,
    doctitle_xform=False,
    docinfo_xform=False,
    file_insertion_enabled=False,
    syntax_highlight="none",
    _disable_config=True,
)


def messages(text):
    found = []

    def hear(message):
        if message["level"] >= 2:
            found.append([message.get("line"), message[0].astext().split("\n")[0]])

    class Listener(Reader):
        def new_document(self):
            document = super().new_document()
            document.reporter.attach_observer(hear)
            return document

    # A role that one text defines would otherwise stay defined for the next.
    roles._roles.clear()
    publish_doctree(text, reader=Listener(), settings_overrides={**SETTINGS, "warning_stream": io.StringIO()})
    return found


if __name__ == "__main__":
    for line in sys.stdin:
        try:
            answer = messages(json.loads(line))
        except Exception:
            answer = None
        print(json.dumps({"version": docutils.__version_info__[:2], "messages": answer}))
