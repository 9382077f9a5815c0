"""Writes invented input files, loads them, and reads back what was stored."""

import csv
import io
import zipfile
from datetime import date, datetime
from decimal import Decimal
from xml.sax.saxutils import escape

import duckdb
from typer.testing import CliRunner

from ercot_das import loading
from ercot_das.cli.application import app
from ercot_das.sql import escape_glob
from ercot_das.workspace.tables import INTERVAL_COLUMNS, input_tables

ESI = "1008901000000000000017"
OTHER_ESI = "10443720000000026"
RECEIVED = datetime(2025, 1, 1)
SUMMER, SPRING, AUTUMN = date(2024, 7, 1), date(2024, 3, 10), date(2024, 11, 3)
LENGTHS = {SUMMER: 96, SPRING: 92, AUTUMN: 100}
USAGE_HEADER = ["esi_id", "operating_day", "channel", *INTERVAL_COLUMNS]
READS_HEADER = "esi_id,start_date,stop_date,kwh\n"
# Connecting takes longer than most of the queries do.
_DB = duckdb.connect(config={"enable_external_file_cache": False})


def ramp(count):
    """0.001, 0.002, ...: a value shows the position that it belongs in."""
    return [Decimal(number) / 1000 for number in range(1, count + 1)]


def csv_text(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n", **dialect).writerows(rows)
    return text.getvalue()


def zip_bytes(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


def xlsx_bytes(sheets):
    """A minimal workbook. Text, numbers and dates each get their own kind of cell."""
    main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    package = "http://schemas.openxmlformats.org/package/2006/relationships"

    def cell(value):
        if isinstance(value, date):
            elapsed = datetime.fromisoformat(value.isoformat()) - datetime(1899, 12, 30)
            return f'<c s="1"><v>{elapsed.total_seconds() / 86400}</v></c>'
        if isinstance(value, str):
            return f'<c t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return "<c/>" if value is None else f"<c><v>{value}</v></c>"

    parts, listed, linked = {}, "", ""
    for number, (title, rows) in enumerate(sheets.items(), 1):
        data = "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)
        parts[f"xl/worksheets/{number}.xml"] = (
            f'<worksheet xmlns="{main}"><sheetData>{data}</sheetData></worksheet>'
        )
        listed += f'<sheet name="{title}" sheetId="{number}" r:id="s{number}"/>'
        linked += f'<Relationship Id="s{number}" Type="{links}/worksheet" Target="worksheets/{number}.xml"/>'
    listed = f"<sheets>{listed}</sheets>"
    styles = '<cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs>'
    book = f'<Relationship Id="b" Type="{links}/officeDocument" Target="xl/workbook.xml"/>'
    return zip_bytes(
        parts
        | {
            "_rels/.rels": f'<Relationships xmlns="{package}">{book}</Relationships>',
            "xl/workbook.xml": f'<workbook xmlns="{main}" xmlns:r="{links}">{listed}</workbook>',
            "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{package}">{linked}</Relationships>',
            "xl/styles.xml": f'<styleSheet xmlns="{main}">{styles}</styleSheet>',
        }
    )


class Desk:
    """A folder for input files, and a workspace beside it."""

    def __init__(self, folder):
        self.folder = folder / "files"
        self.workspace = folder / "workspace"

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        content = csv_text(content) if isinstance(content, list) else content
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def load(self, files, **options):
        paths = [self.write(name, content) for name, content in files.items()]
        return loading.load(paths, self.workspace, **{"received_at": RECEIVED} | options)

    def load_clean(self, files, **options):
        summary = self.load(files, **options)
        assert summary.problems == []
        return summary

    def command(self, *words):
        """The command line, in this process."""
        arguments = [*words, "--workspace", self.workspace]
        return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)

    def query(self, table, select, rest=""):
        folder = self.workspace / "inputs" / table
        if not folder.exists():
            return []
        source = "read_parquet(?, hive_partitioning = true, union_by_name = true)"
        return _DB.execute(
            f"select {select} from {source} {rest}", [f"{escape_glob(folder)}/**/*"]
        ).fetchall()

    def rows(self, table, select):
        return self.query(table, select, "order by record_id")

    def refused(self, select="source_line, column_name, cause"):
        return self.query("refused_rows", select, "order by file_id, source_line")

    def current(self, table, select):
        """What a run would see, by the documented rule, in the order of the key."""
        key, rest = input_tables()[table].key, f"{self._standing()} order by received_at, record_id"
        rows = self.query(table, f"({', '.join(key)},), is_deleted, version_id, {select}", rest)
        seen = {}
        for key, is_deleted, version, *values in rows:
            if not is_deleted:
                seen[key] = version, tuple(values)
            elif key in seen and version in (None, seen[key][0]):
                del seen[key]
        return [values for _, (_, values) in sorted(seen.items())]

    def everything(self):
        """Every version of every row that counts, without the numbers that the loader gave it."""
        select, rest = "* exclude (file_id, record_id, load_id)", f"{self._standing()} order by all"
        found = {name: self.query(name, select, rest) for name in input_tables()}
        return {name: rows for name, rows in found.items() if rows}

    def _standing(self):
        return f"where file_id not in {[file_id for (file_id,) in self.query('withdrawals', 'file_id')]}"

    def days(self, table, select="operating_day"):
        """The current rows of a wide table, each ending with the list of its values."""
        values = f"list_filter([{', '.join(INTERVAL_COLUMNS)}], lambda v: v is not null)"
        return self.current(table, f"{select}, {values}")
