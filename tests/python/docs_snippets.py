"""The code in the docs, so that tests run what readers are told to."""

import re

from ercot_das.project import PROJECT_DIR


def snippets(page, language):
    text = (PROJECT_DIR / "docs" / page).read_text()
    return re.findall(rf"^```{language}\n(.*?)^```$", text, re.MULTILINE | re.DOTALL)
