"""Prints src/sphinx/domains/py/stdlib-names.ts, from the interpreter that runs it."""

import importlib
import inspect
import sys
import warnings

# Their names are not listed: importing them has effects, or few changelogs name them.
UNLISTED = """aifc antigravity audioop cgi cgitb chunk crypt curses dbm distutils encodings ensurepip genericpath idlelib
imghdr imp lib2to3 mailcap msilib msvcrt nis nntplib nt ntpath nturl2path opcode ossaudiodev pipes posix posixpath pydoc
pydoc_data pyexpat readline smtpd sndhdr spwd sre_compile sre_constants sre_parse sunau telnetlib this tkinter turtle
turtledemo uu winreg winsound xdrlib""".split()
OF_OTHER_VERSIONS = "__future__ __main__ _thread annotationlib asynchat asyncore binhex compression test".split()
SUBMODULES = """collections.abc concurrent.futures email.message email.utils http.client http.cookiejar http.cookies
http.server importlib.abc importlib.machinery importlib.metadata importlib.resources importlib.util logging.config
logging.handlers os.path unittest.mock urllib.error urllib.parse urllib.request""".split()
# These exist only at times.
PASSING = {"sys": ["last_exc", "last_traceback", "last_type", "last_value", "ps1", "ps2", "tracebacklimit"]}


def row(name):
    module = importlib.import_module(name)
    classes, functions, data = [], [], list(PASSING.get(name, []))
    for member in getattr(module, "__all__", None) or dir(module):
        value = getattr(module, member, None)
        if member.startswith("_") or inspect.ismodule(value):
            continue
        if inspect.isclass(value):
            classes.append(member)
        elif inspect.isroutine(value):
            functions.append(member)
        elif not member.isupper():
            data.append(member)
    return "|".join([name, *(" ".join(sorted(set(names))) for names in (classes, functions, data))])


warnings.simplefilter("ignore")
public = {name for name in sys.stdlib_module_names if not name.startswith("_")}
others = sorted({*UNLISTED, *OF_OTHER_VERSIONS})
rows = [row(name) for name in sorted({*public, *SUBMODULES} - {*others})]
print(f"// Made by scripts/stdlib-names.py with Python {sys.version_info.major}.{sys.version_info.minor}. Do not edit.\n")
print("/** A line for each module: its name, classes, functions and data. */")
print("export const LISTED = `" + "\n".join(rows) + "`;\n")
print("export const UNLISTED = `" + " ".join(others) + "`;")
