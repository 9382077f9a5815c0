"""Jinja that was compiled with the manifest is not compiled again, and other Jinja is."""

from types import SimpleNamespace

from dbt_common.clients.jinja import get_template

from ercot_das.engine.templates import compile_templates, reusing


def test_only_a_kept_text_is_reused_and_only_within_a_build():
    manifest = SimpleNamespace(macros={}, nodes={"model": SimpleNamespace(raw_code="{{ n + 1 }}")})
    # Kept under another text, so that its use shows.
    templates = {"{{ n }}": compile_templates(manifest)["{{ n + 1 }}"]}

    def rendered(text, **options):
        return str(get_template(text, {"n": 5}, **options).render({"n": 5}))

    with reusing(templates):
        assert rendered("{{ n }}") == "6"
        assert rendered("{{ n * 2 }}") == "10"
        assert rendered("{{ n }}", native=True) == "5"
    assert rendered("{{ n }}") == "5"
