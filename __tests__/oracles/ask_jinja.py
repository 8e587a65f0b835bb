"""For each {"template", "data"} line: what Jinja2 renders with trim_blocks, or null where it fails."""

import json
import sys
import warnings

from jinja2 import Template

warnings.simplefilter("ignore")

for line in sys.stdin:
    case = json.loads(line)
    try:
        print(json.dumps(Template(case["template"], trim_blocks=True).render(**case["data"])))
    except Exception:
        print("null")
