"""For each {"files", "changelog", "version"} line: the changelog after `scriv collect` on 2026-03-02, or its refusal."""

import datetime
import json
import os
import sys
import tempfile
import types
from pathlib import Path

import scriv.changelog
from click.testing import CliRunner
from scriv.collect import collect


class Frozen(datetime.datetime):
    @classmethod
    def now(cls, tz=None):
        return cls(2026, 3, 2)


scriv.changelog.datetime = types.SimpleNamespace(datetime=Frozen)


def collected(case):
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name, text in case["files"].items():
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_text(text)
        result = CliRunner().invoke(collect, ["--no-add", "--no-edit", "--version", case["version"]])
        answer = {"refusal": repr(result.exception)} if result.exit_code else {"text": Path(case["changelog"]).read_text()}
        os.chdir("/")
        return answer


for line in sys.stdin:
    print(json.dumps(collected(json.loads(line))))
