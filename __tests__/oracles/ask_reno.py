"""Each line of input is a note's text. The answer is its part of reno's report, or null where reno fails."""
import json
import logging
import os
import subprocess
import sys
import tempfile

from reno import config, formatter, loader

logging.disable(logging.CRITICAL)


class OneNote:
    """reno's loader, with all notes but one hidden."""

    def __init__(self, whole, note):
        self.parse_note_file = whole.parse_note_file
        self.note = note

    def __getitem__(self, version):
        return [self.note]


with tempfile.TemporaryDirectory() as root:
    os.makedirs(f"{root}/releasenotes/notes")
    names = []
    for index, line in enumerate(sys.stdin):
        names.append(f"releasenotes/notes/note-{index:016x}.yaml")
        with open(f"{root}/{names[-1]}", "w", encoding="utf-8", newline="") as file:
            file.write(json.loads(line))
    for command in ("init -q", "add .", "-c user.name=Test -c user.email=test@example.org commit -qm Notes"):
        subprocess.run(["git", "-C", root, *command.split()], check=True)
    settings = config.Config(root)
    whole = loader.Loader(settings)
    notes = {name: (name, sha) for version in whole.versions for name, sha in whole[version]}
    for name in names:
        try:
            report = formatter.format_report(OneNote(whole, notes[name]), settings, ["1.0"], show_source=False)
        except Exception:
            report = None
        print(json.dumps(report))
