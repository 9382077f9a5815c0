"""Commands that a message offers to be pasted, into a Unix shell, PowerShell or cmd.exe."""

import os
import re
import shlex
from collections.abc import Iterable


def quoted(word: object, *, for_windows: bool = os.name == "nt") -> str:
    """All three honour double quotes. Single ones are for what a shell would expand within those."""
    text = str(word)
    if re.fullmatch(r"[\w+=:./-]+", text):
        return text
    if not re.search(r'["`\u201c-\u201e]|\$[^\\/]' if for_windows else r'["`$\\!]', text):
        return f'"{text}"'
    return "'" + re.sub(r"['\u2018-\u201b]", r"\g<0>\g<0>", text) + "'" if for_windows else shlex.quote(text)


def pasteable(words: Iterable[object]) -> str:
    return " ".join(map(quoted, words))
