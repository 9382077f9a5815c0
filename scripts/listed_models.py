"""Writes the files in which dbt needs the marts or the inputs listed, as it cannot name a folder."""

import textwrap
from pathlib import Path

from ercot_das.project import PROJECT_DIR
from ercot_das.workspace.tables import input_tables

MODELS = PROJECT_DIR / "models"
_GATE = """\
-- In a package, every mart waits for this model, and it waits for all that an audit reads. `dbt build` skips a
-- model if an audit upstream of it fails, so one failed audit leaves all of the marts as they were.
-- `make generated` writes this file, from the inputs and drafts that there are.
-- One row.

{{ config(enabled=is_package()) }}
{% do check_unlinked_tables() %}

{% for name in own_table_names() if name in [
INPUTS
] %}
    -- depends_on: {{ ref('own_' ~ name) }}
{% endfor %}
PARENTS

select {{ run_id() }} as run_id
"""
_KEEPER = """\
-- In a package, this model waits for every mart. Its hooks then copy the inputs for the reports, and keep the run
-- if the build has a `run_id`.
-- `make generated` writes this file, from the marts that there are.
-- One row.

{{ config(enabled=has_own_tables(), post_hook=['{{ copy_checked_inputs() }}', '{{ keep_run() }}']) }}

PARENTS

select {{ run_id() }} as run_id
"""
_PUBLISHED = """\
# `make generated` writes this file, from the marts that there are.
version: 2

sources:
  - name: published
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_published"
    description: The marts of every published run. Each table has the columns of the mart that it is named after.
    tables:
"""
_OWN_TABLES = """\
# `make generated` writes this folder, from the inputs that there are.
version: 2

models:
"""
_OWN_TABLE = """\
  - name: own_NAME
    description: Your table for the input `NAME`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_NAME_is_usable, arguments: {input: NAME}}]
"""


def _after(template: str, parents: list[str]) -> str:
    return template.replace(
        "PARENTS", "\n".join(f"-- depends_on: {{{{ ref('{name}') }}}}" for name in parents)
    )


def render() -> dict[Path, str]:
    drafts = sorted(path.stem for path in MODELS.glob("marts/*/drafts/*.sql"))
    marts = sorted(path.stem for path in MODELS.glob("marts/*/*.sql"))
    inputs, own = sorted(input_tables()), MODELS / "package" / "own_tables"
    listed = textwrap.fill(repr(inputs)[1:-1], 110, initial_indent="    ", subsequent_indent="    ")
    return {
        MODELS / "package" / "int_audit_gate.sql": _after(_GATE.replace("INPUTS", listed), drafts),
        MODELS / "package" / "int_kept_run.sql": _after(_KEEPER, marts),
        MODELS / "sources" / "published.yml": _PUBLISHED
        + "".join(f"      - name: {name}\n" for name in marts),
        own / "own_tables.yml": _OWN_TABLES + "".join(_OWN_TABLE.replace("NAME", name) for name in inputs),
        **{own / f"own_{name}.sql": f"{{{{ own_table('{name}') }}}}\n" for name in inputs},
    }


if __name__ == "__main__":
    for path, text in render().items():
        path.write_text(text, encoding="utf-8")
