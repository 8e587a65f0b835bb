"""Runs a command on a terminal, and types each of the JSON list's answers at its prompts."""

import json
import os
import pty
import re
import sys

answers = json.loads(sys.argv[1])
child, terminal = pty.fork()
if child == 0:
    os.execv(sys.argv[2], sys.argv[2:])
try:
    while shown := os.read(terminal, 4096):
        sys.stdout.buffer.write(shown)
        if answers and re.search(rb": (\x1b\[\d+G)?$", shown):
            os.write(terminal, answers.pop(0).encode() + b"\r")
except OSError:
    pass
sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
