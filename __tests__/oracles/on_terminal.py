"""Runs a command on a terminal. The JSON list holds steps: a text to wait for, and the keys to type then."""

import json
import os
import pty
import select
import signal
import sys

PATIENCE_SECONDS = 40

steps = json.loads(sys.argv[1])
child, terminal = pty.fork()
if child == 0:
    os.execv(sys.argv[2], sys.argv[2:])
unanswered = b""
try:
    while select.select([terminal], [], [], PATIENCE_SECONDS)[0]:
        shown = os.read(terminal, 4096)
        if not shown:
            break
        sys.stdout.buffer.write(shown)
        unanswered += shown
        if steps and steps[0][0].encode() in unanswered:
            os.write(terminal, steps.pop(0)[1].encode())
            unanswered = b""
    else:
        os.kill(child, signal.SIGKILL)
except OSError:
    pass
sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
