import sys

from traceability.checks import problems
from traceability.links import parse_project, read_paragraphs
from traceability.page import PAGE, render

manifest, paragraphs = parse_project(), read_paragraphs()
PAGE.write_text(render(manifest, paragraphs), encoding="utf-8")
print(f"Wrote {PAGE}")
sys.exit("\n".join(problems(manifest, paragraphs)) or 0)
