"""dbt compiles each model's and macro's Jinja anew in every process, which is a tenth of a small run."""

import marshal
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any
from unittest.mock import patch

from dbt_common.clients.jinja import MacroFuzzEnvironment, get_environment

# Python's bytecode for each text.
Templates = Mapping[str, bytes]


def compile_templates(manifest: Any) -> Templates:
    texts = {macro.macro_sql for macro in manifest.macros.values()}
    texts |= {node.raw_code for node in manifest.nodes.values()}
    environment = get_environment()
    return {text: marshal.dumps(environment.compile(text)) for text in texts}


@contextmanager
def reusing(templates: Templates) -> Iterator[None]:
    compile_anew = MacroFuzzEnvironment.compile

    def compile_once(environment: MacroFuzzEnvironment, text: Any, *more: Any, **options: Any) -> Any:
        # A subclass gives other code for the same text.
        if type(environment) is MacroFuzzEnvironment and text in templates and not (more or options):
            return marshal.loads(templates[text])
        return compile_anew(environment, text, *more, **options)

    with patch.object(MacroFuzzEnvironment, "compile", compile_once):
        yield
