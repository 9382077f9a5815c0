"""Another dbt project adds the committed tree as a package, as docs/dbt.md says, and builds."""

import json
import shlex
import shutil
from types import SimpleNamespace

import pytest
import yaml

from commands import dbt, ercot_das
from docs_snippets import snippets
from host import Host
from scenario import INTERVAL_HOME, MONTHLY_HOME, Scenario, esi

pytestmark = pytest.mark.integration

DAY = "2024-07-10"
PROXY_DAYS, BUILD = map(shlex.split, snippets("dbt.md", "shell")[0].splitlines())
TABLES = {
    "service_history": "premises",
    "lse_qse": "representation",
    "interval_usage": "usage",
    "meter_reads": "reads",
    "load_profiles": "profiles",
    "temperatures": "weather",
    "posted_tlf": "tlf",
    "posted_dlf": "dlf",
    "generation": "generation",
}
# The team's own files. Its macro has the name of one of the package's.
FILES = {
    "profiles.yml": "team: {target: dev, outputs: {dev: {type: duckdb, path: team.duckdb, threads: 2}}}",
    "macros/mwh.sql": "{% macro mwh(amount) %}'not the package''s'{% endmacro %}",
    "models/daily_load.sql": """
        select lse, sum(ufe_mwh) as ufe_mwh, sum(aml_mwh) as aml_mwh
        from {{ ref('ercot_das', 'fct_lse_intervals') }} group by lse
    """,
    "models/my_premises.sql": "{{ config(materialized='table') }} select * from raw.premises",
    "models/my_usage.sql": "{{ config(materialized='table') }} select * from raw.usage",
    "models/sources.yml": "sources: [{name: meters, schema: raw, tables: [{name: usage}]}]",
    "models/unrelated.sql": "select {{ mwh(1) }} as words",
}


def market():
    """In each interval, L1 takes 76 + 152 kWh and L2 228: 0.456 MWh, or 0.6 after losses of 20% and 5%."""
    market = Scenario()
    market.represented("L1", "L2")
    market.losses(DAY, DAY, tlf=0.05, dlf=0.2)
    market.generation(DAY, 0.66)

    market.premise(1, DAY)
    market.usage(1, DAY, 999, received_at="2024-07-11 06:00:00")
    market.usage(1, DAY, 76, received_at="2024-07-12 06:00:00")

    # The day is missing. Monday had its weather; the Wednesday before, which a weekday proxy would take, did not.
    market.premise(2, "2024-07-01", "2024-08-01")
    for day, degrees, kwh in [("2024-07-03", 60, 5), ("2024-07-08", 90, 152)]:
        market.weather(day, [degrees] * 24)
        market.usage(2, day, kwh)
    market.weather(DAY, [91] * 24)

    market.premise(3, DAY, lse="L2", profile_id=MONTHLY_HOME)
    market.read(3, "2024-07-09", "2024-07-11", 228 * 192)
    market.profile("2024-07-09", DAY, 1)
    return market


class Team(Host):
    def __init__(self, folder, repository):
        super().__init__(folder, "team.duckdb")
        packages, settings = snippets("dbt.md", "yaml")
        files = FILES | {
            "packages.yml": packages.replace("URL", repository.url).replace("COMMIT", repository.commit),
            "dbt_project.yml": "name: team\nprofile: team\n"
            + settings.replace("flags:", "flags:\n  send_anonymous_usage_stats: false"),
        }
        for name, text in files.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text)
        self.written = market().write(folder / "csv")
        done = dbt("deps", cwd=folder)
        assert done.returncode == 0, done.stdout

    def build(self, selection, *more):
        options = "--indirect-selection", "cautious"
        return self.dbt("build", "--select", selection, *options, *more, variables=yaml.safe_load(BUILD[-1]))

    def with_settings(self, change, *arguments):
        """One command, with the text of dbt_project.yml changed."""
        settings = self.folder / "dbt_project.yml"
        before = settings.read_text()
        settings.write_text(change(before))
        try:
            return dbt(*arguments, cwd=self.folder)
        finally:
            settings.write_text(before)

    def load_tables(self):
        """A new database, whose tables have only the columns that the market uses."""
        (self.folder / "team.duckdb").unlink(missing_ok=True)
        self.sql("create schema raw")
        for name, table in TABLES.items():
            self.sql(f"create table raw.{table} as from '{self.written / name}.csv'")
        return self


@pytest.fixture(scope="module")
def project(tmp_path_factory, repository):
    return Team(tmp_path_factory.mktemp("team"), repository)


@pytest.fixture
def team(project):
    return project.load_tables()


@pytest.fixture(scope="module")
def documented(project):
    """The documented commands, after a build that forgot the first. The example builds without the unit tests."""
    forgotten = project.load_tables().build("+int_ws_proxy_days")
    seeded = ercot_das(*PROXY_DAYS[1:], cwd=project.folder)
    assert seeded.returncode == 0, seeded.stdout
    built = project.with_settings(lambda text: text.replace("enabled: false", "enabled: true"), *BUILD[1:])
    assert built.returncode == 0, built.stdout
    database = shutil.copy(project.database, project.folder / "built.duckdb")
    return SimpleNamespace(forgotten=forgotten, built=built, database=database)


@pytest.fixture
def settled(project, documented):
    shutil.copy(documented.database, project.database)
    return project


def test_no_temperatures_need_no_seed_and_a_timestamp_without_a_zone_is_central(team):
    team.sql("delete from raw.weather")
    team.sql("alter table raw.reads add received_at timestamptz default '2024-07-12 06:00:00+00'")
    # The first pass of the repeated hour is still five hours behind UTC.
    team.sql("update raw.usage set received_at = '2024-11-03 01:30:00' where int001 = 76")

    done = team.build("+int_ws_proxy_days +own_interval_usage +own_meter_reads")

    assert done.returncode == 0, done.stdout
    assert team.sql(
        """
        select
            (select max(received_at)::varchar from main_ercot.own_interval_usage),
            (select max(received_at)::varchar from main_ercot.own_meter_reads)
        """
    ) == [("2024-11-03 06:30:00", "2024-07-12 06:00:00")]


def test_the_documented_commands_settle_the_teams_own_tables(settled, documented):
    team, forgotten = settled, documented.forgotten
    assert forgotten.returncode == 1
    assert f"lacks {DAY}. Run: {shlex.join(PROXY_DAYS)}" in forgotten.stdout

    # Each LSE has 0.3 MWh after losses. The 0.06 of UFE is shared 0.5 to 1: 0.02 and 0.04, in 96 intervals.
    assert team.sql("select lse, ufe_mwh::double, aml_mwh::double from daily_load order by lse") == [
        ("L1", 1.92, 30.72),
        ("L2", 3.84, 32.64),
    ]
    assert team.sql("select esi_id, method, proxy_day::varchar from main_ercot.fct_esi_id_estimates") == [
        (esi(2), "ws_proxy", "2024-07-08")
    ]
    assert team.sql("from unrelated") == [("not the package's",)]


def test_marts_are_tables_that_change_only_when_every_audit_has_passed(settled):
    team = settled

    def marts():
        return team.sql(
            """
            select
                (select sum(aml_mwh)::double from main_ercot.fct_lse_intervals),
                (select max(loss_factor) from main_ercot.fct_loss_factor_intervals)
            """
        )

    both = "+fct_lse_intervals +fct_loss_factor_intervals"
    assert marts() == [(63.36, 0.2)]  # 96 intervals of 0.66 MWh

    team.sql("update raw.generation set int001 = 1.66; update raw.dlf set int001 = 0.25")
    assert "fct_lse_intervals is left as it was" in team.build("fct_lse_intervals").stdout
    assert "fct_lse_intervals is left as it was" in team.build(both, "--empty").stdout
    assert marts() == [(63.36, 0.2)]

    # The loss factors do not depend on the QSEs, and still wait for that audit.
    team.sql("update raw.representation set lse = 'gone' where lse = 'L2'")
    whole = team.build(both).stdout
    partial = team.build("stg_lse_qse lses_have_a_qse").stdout
    assert ("lse_qse has no QSE for L2" in whole, "left out models" in whole) == (True, False)
    assert "This command left out models that the audit reads" in partial
    assert marts() == [(63.36, 0.2)]

    team.sql("update raw.representation set lse = 'L2' where lse = 'gone'")
    assert team.build(both).returncode == 0
    assert marts() == [(64.36, 0.25)]


@pytest.mark.parametrize(
    ("config", "words"),
    [("data_tests: {+severity: warn}", "must stop the build"), ("  +materialized: view", "must be a table")],
)
def test_project_wide_config_cannot_undo_the_audits(team, config, words):
    done = team.with_settings(lambda text: f"{text}{config}\n", *BUILD[1:], "--select", "stg_holidays")

    assert (done.returncode != 0, words in done.stdout) == (True, True), done.stdout


def test_the_unit_tests_pass_for_a_team_that_leaves_them_on(documented):
    assert "PASS int_segment_ufe::" in documented.built.stdout


def test_a_table_with_a_plain_name_that_is_built_too_late_stops_the_build(settled):
    """The hook stands for a model that dbt happens to build after the package has read its table.

    Wide usage is the hard case, as it is usually read in place.
    """
    late = settled.folder / "models/late.sql"
    late.write_text(
        """{{ config(post_hook="update my_usage set int001 = 5") }} select 1 from {{ ref('own_interval_usage') }}"""
    )
    tables = {name: f"raw.{table}" for name, table in TABLES.items()} | {"interval_usage": "main.my_usage"}
    variables = json.dumps({"input_tables": tables, "from_day": DAY, "to_day": DAY, "run_id": "partial"})

    done = dbt(
        *("build", "--vars", variables, "--threads", "1", "--select", "my_usage late +int_audit_gate"),
        cwd=settled.folder,
    )

    late.unlink()
    assert "ercot_das may read main.my_usage before this command builds it" in done.stdout
    assert "The run partial will not be kept" in done.stdout
    assert done.returncode == 1
    assert """had been read. In input_tables, write interval_usage: "{{ ref('my_usage') }}""" in done.stdout


def test_two_targets_in_one_database_have_their_own_inputs(team):
    (team.folder / "other").mkdir()
    (team.folder / "other/profiles.yml").write_text(
        FILES["profiles.yml"].replace("threads", "schema: dev, threads")
    )
    assert team.build("+stg_lse_qse").returncode == 0

    other = dbt(
        *("run", "--profiles-dir", "other", "--vars", "{input_tables: {}}", "--select", "stg_lse_qse"),
        cwd=team.folder,
    )

    assert other.returncode == 0, other.stdout
    assert [team.sql(f"select count(*) from {schema}_ercot.stg_lse_qse") for schema in ("main", "dev")] == [
        [(2,)],
        [(0,)],
    ]


CHECKS = "+ercot_das.package.own_tables"


@pytest.mark.parametrize(
    "changes",
    [
        {
            "update raw.weather set weather_zone = 'GULF'": "weather_zone is not one of COAST",
            "update raw.profiles set profile_type = 'HOME'": "profile_type is not a profile type",
            "update raw.premises set profile_id = 'RESLOWR_GULF_IDR_WS_NOTOU'": "profile_id is not a profile ID",
            "alter table raw.reads alter esi_id type varchar using '10443.72'": "esi_id is not an ESI ID",
            "update raw.tlf set int005 = 'NaN'": "posted_tlf: int005 is empty or is not a number",
            "alter table raw.usage alter int005 type varchar using 'n/a'": "usage: int005 is empty or is not a number",
            "alter table raw.representation add stop_date text default 'soon'": "stop_date cannot be read as date",
        },
        {
            "update raw.weather set hour_number = 25 where hour_number = 24": "hour_number is not an hour of that day",
            "update raw.premises set tdsp = '1.03E+12'": "tdsp looks like an identifier that a spreadsheet",
            "alter table raw.usage alter operating_day type timestamptz": "whose day depends on the time zone",
            "alter table raw.reads alter kwh type double using 'NaN'": "kwh cannot be read as decimal",
            "alter table raw.representation alter start_date type text using '10/07/24'": "is not a date",
        },
        {
            "update raw.premises set lse = ' '": "lse is empty",
            "alter table raw.tlf rename int007 to int7": "It has no column int007",
            "alter table raw.dlf alter operating_day type int using 20240710": "cannot be read as date: 20240710",
            "alter table raw.usage add int097 text default 'oops'": "int097 is not a number",
            "alter table raw.weather alter hour_number type double using 1.5": "hour_number is not a whole number",
        },
    ],
)
def test_own_tables_are_held_to_the_loaders_formats(team, changes):
    """Each table has its own test, so one build tries a fault in each."""
    team.sql(";".join(changes))

    done = team.build(CHECKS)

    assert (done.returncode, [words for words in changes.values() if words not in done.stdout]) == (1, []), (
        done.stdout
    )


def test_own_tables_are_tidied_as_the_loader_tidies_a_file(team):
    team.sql(
        """
        create or replace table raw.premises as select
            ' ="10443720000000001"' as esi_id, '2024-07-01' as start_date, 'NULL' as stop_date,
            'De-Energized' as status,
            chr(9) || 'l1 ' as lse, 7 as tdsp, 'LZ_X' as settlement_point, 'U1' as ufe_zone,
            'reslowr_coast_idr_ws_notou' as profile_id, 'a' as loss_code, 'n/a' as load_type, 'N' as is_deleted;
        alter table raw.reads alter kwh type double using 0.00015;
        insert into raw.reads select reads.* replace (id as esi_id)
        from raw.reads, unnest([10999990000000053, 10999997000000003]) as with_one_hash (id);
        alter table raw.usage add int097 text default 'n/a';
        alter table raw.tlf add int097 double default 'NaN'
        """
    )

    done = team.build(CHECKS)

    assert done.returncode == 0, done.stdout
    assert team.sql(
        "select esi_id, stop_date, status, lse, tdsp, profile_id, loss_code, load_type, is_deleted"
        " from main_ercot.own_service_history"
    ) == [("10443720000000001", None, "de_energized", "l1", "7", INTERVAL_HOME, "A", "retail", False)]
    assert team.sql(
        "select kwh::varchar, count(distinct record_id) from main_ercot.own_meter_reads group by 1"
    ) == [("0.0002", 3)]


def by_interval(table, columns, first, count, time):
    """A row an interval, whose value is its number. `time` gives its column from `starts`, which has a time zone."""
    return f"""
        set timezone = 'America/Chicago';
        create or replace table raw.{table} as select {columns}, n as value, {time}
        from (select n, timestamptz '{first}' + to_minutes(15 * (n - 1)) as starts from range(1, {count + 1}) as t (n));
    """


def test_a_row_an_interval_is_gathered_by_number_by_instant_or_by_the_clock(team):
    ends = "(starts + interval 15 minute)::timestamp"
    team.sql(
        by_interval(
            "usage",
            "'1' as esi_id, if(n = 5, 'Load', 'load') as channel",
            "2023-11-05",
            100,
            "starts as interval_start",
        )
        + "alter table raw.usage add received_at timestamp default '2023-11-06';"
        + "insert into raw.usage select * replace (value + 1 as value, date '2023-11-07' as received_at)"
        + " from raw.usage;"
        + by_interval(
            "profiles",
            "'RESLOWR' as profile_type, 'COAST' as weather_zone",
            "2024-03-10",
            92,
            f'{ends} as "timestamp"',
        )
    )

    done = team.build(CHECKS)

    assert done.returncode == 0, done.stdout
    assert team.sql(
        "select operating_day::varchar, int001, int005, int009, int100, day_kwh"
        " from main_ercot.own_interval_usage order by 2"
    ) == [("2023-11-05", 1, 5, 9, 100, 5050), ("2023-11-05", 2, 6, 10, 101, 5150)]
    assert team.sql(
        "select operating_day::varchar, int001, int008, int009, int092, int093 from main_ercot.own_load_profiles"
    ) == [("2024-03-10", 1, 8, 9, 92, None)]


def test_a_row_an_interval_must_make_whole_days(team):
    loss, number = "'actual' as basis", "starts::date as operating_day, n as interval_number"
    resource = "'G' as resource_id, 'generation' as flow, 'O' as resource_entity, 'Q1' as qse"
    resource += ", 'N' as settlement_point, 'U1' as ufe_zone"
    team.sql(
        by_interval(
            "usage",
            "'1' as esi_id, 'load' as channel",
            "2023-11-05",
            100,
            "starts::timestamp as interval_start",
        )
        + by_interval("profiles", "'RESLOWR' as profile_type, 'COAST' as weather_zone", DAY, 96, number)
        + "insert into raw.profiles select * replace (0 as value) from raw.profiles where value = 7;"
        + by_interval("tlf", loss, DAY, 96, number)
        + "delete from raw.tlf where value = 50; update raw.tlf set value = 0;"
        + by_interval(
            "dlf",
            f"{loss}, 'W' as tdsp, 'A' as loss_code",
            DAY,
            96,
            "starts + interval 1 minute as interval_end",
        )
        + by_interval("generation", f"{resource}, n as version_id", DAY, 96, number)
    )

    done = team.build(CHECKS)

    for words in [
        "interval_usage: interval_start is in the hour that the clocks repeat",
        "load_profiles: the day has more rows than intervals",
        f"posted_tlf: int050 is empty or is not a number. Rows: 1, such as {DAY} actual",
        "posted_dlf: interval_end is not on a quarter of an hour",
        "generation: a day's rows must agree in resource_entity, qse, settlement_point, ufe_zone, version_id",
    ]:
        assert words in done.stdout


def test_rows_that_would_spoil_a_figure_stop_the_build(team):
    team.sql(
        """
        insert into raw.usage
        with good as (from raw.usage where int001 = 76)
        from good
        union all select * replace (2 as esi_id, null as int050) from good
        union all select * replace (3 as esi_id, 'Lode' as channel) from good
        union all select * replace (4 as esi_id, date '2024-03-10' as operating_day) from good
        union all select * replace (5 as esi_id, date '2023-11-05' as operating_day) from good
        """
    )

    done = team.build(CHECKS)

    assert done.returncode != 0
    for words in [
        "source('meters', 'usage') cannot serve as interval_usage",
        f"another row has the same key and received_at. Rows: 2, such as {esi(1)} {DAY} load",
        f"int050 is empty or is not a number. Rows: 1, such as 2 {DAY} load received 2024-07-12 11:00:00 UTC",
        "channel is not one of load, generation",
        "int093 is past the end of the day. Rows: 1, such as 4 2024-03-10",
        "int097 is empty or is not a number. Rows: 1, such as 5 2023-11-05",
    ]:
        assert words in done.stdout


def test_columns_that_are_missing_or_of_a_harmful_type_are_named(team):
    team.sql(
        "create or replace table raw.reads as"
        " select esi_id::double as esi_id, start_date, stop_date, 'today' as received_at from raw.reads"
    )

    done = team.build(CHECKS)

    assert done.returncode != 0
    for words in ["It has no column kwh", "esi_id is double, which loses digits", "must be a timestamp"]:
        assert words in done.stdout


def test_a_misspelled_input_is_named_but_leaves_the_teams_other_models_alone(team):
    # In memory, the package has materializations of its own, which would run no hook.
    (team.folder / "memory").mkdir()
    (team.folder / "memory/profiles.yml").write_text(
        FILES["profiles.yml"].replace("team.duckdb", "':memory:'")
    )
    hook = "copy {{ this }} to 'hooked.csv'"
    (team.folder / "models/hooked.sql").write_text(f"{{{{ config(post_hook={hook!r}) }}}} select 7 as number")
    run = ("run", "--profiles-dir", "memory", "--vars", "{input_tables: {usage: raw.usage}}", "--select")

    theirs, ours = dbt(*run, "hooked", cwd=team.folder), dbt(*run, "stg_holidays", cwd=team.folder)

    assert theirs.returncode == 0, theirs.stdout
    assert (team.folder / "hooked.csv").read_text() == "number\n7\n"
    assert ours.returncode != 0
    assert "input_tables names usage, which is not an input" in ours.stdout
