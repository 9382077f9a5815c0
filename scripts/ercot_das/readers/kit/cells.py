"""Makes a workbook's cells say what they show, before calamine reads it.

Calamine gives a percent as a bare fraction and an error as an empty cell, and holds a sheet as a full grid.
"""

import re
import zipfile
from contextlib import suppress
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

from ercot_das.readers.kit import limits
from ercot_das.readers.kit.files import FileRefused, scratch_file

_BUILT_IN_PERCENTS = ("9", "10")
_NOT_CALCULATED = b"#NOT_CALCULATED"
# A cell's prefix, attributes and content. %b is for what it must start with.
_CELL = rb"(?s)<((?:\w+:)?)c\b(?=%b)([^>]*)(?<!/)>(.*?)</\1c>"
_NO_RESULT = rb"[^>]*>\s*<\1f\b[^<]*+(?:</\1f>)?+\s*+(?!<\1v>[^<])"
_PLACE = re.compile(rb"""<(?:\w+:)?c\b[^>]*?\br=["']([A-Z]+)(\d+)[^>]*(?<!/)>""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col)\b[^>]*\bhidden=["'](1|true)""")
_OPEN_DOCUMENT_CELL = re.compile(rb'<table:table-cell\b[^>]*value-type="(percentage|error)"[^>]*>')


def is_percent_format(code: str) -> bool:
    """A percent sign in quotes or after a backslash is only printed, and scales nothing."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", code)


def percent_text(fraction: float) -> str:
    return f"{Decimal(f'{fraction:.15g}').scaleb(2):f}%"


class Shown:
    """An xlsx or ods workbook. `path` is the workbook itself if nothing had to change."""

    def __init__(self, path: Path, scratch: Path) -> None:
        self.path = path
        self.hides_cells = False
        with zipfile.ZipFile(path) as book:
            self._book, names = book, book.namelist()
            self._percents = self._percent_styles()
            changed = {}
            for name in filter(re.compile(r"xl/.*\.xml|content\.xml").fullmatch, names):
                xml = book.read(name)
                if (new := self._part(name, xml)) != xml:
                    changed[name] = new
            if changed:
                self.path = scratch_file(scratch)
                with zipfile.ZipFile(self.path, "w") as copy:
                    for name in dict.fromkeys(names):
                        copy.writestr(name, changed.get(name) or book.read(name))

    def _part(self, name: str, xml: bytes) -> bytes:
        if name == "content.xml":
            return _OPEN_DOCUMENT_CELL.sub(_open_document_cell, xml)
        if b"sheetData" not in xml:
            return xml
        self.hides_cells |= bool(b"hidden=" in xml and _HIDDEN.search(xml))
        marked = rb"""[^>]*\s(?:t=["']e|s=["'](?:%b))["']""" % b"|".join([b"none", *self._percents])
        xml = re.sub(_CELL % (marked + b"|" + _NO_RESULT), self._cell, xml)
        if _excess(xml):
            # A cell that holds only a space shows nothing, and is often far from the rest.
            blanks = self._blank_strings()
            xml = re.sub(_CELL % b"", lambda cell: b"" if _is_blank(cell, blanks) else cell[0], xml)
            if excess := _excess(xml):
                raise FileRefused(excess)
        return xml

    def _cell(self, cell: re.Match[bytes]) -> bytes:
        prefix, attributes, content = cell.groups()
        kind, value, text = _attribute(attributes, b"t") or b"n", _value(content), b""
        if kind == b"e":
            text = value or b"#N/A"
        elif kind == b"n" and not value and b"<" + prefix + b"f" in content:
            text = _NOT_CALCULATED
        elif kind == b"n" and _attribute(attributes, b"s") in self._percents:
            with suppress(ValueError):
                text = percent_text(float(value)).encode()
        if not text:
            return cell[0]
        attributes = re.sub(rb"""\st=["']\w+["']""", b"", attributes)
        return b'<%bc%b t="str"><%bv>%b</%bv></%bc>' % (prefix, attributes, prefix, text, prefix, prefix)

    def _percent_styles(self) -> set[bytes]:
        styles = self._tree("xl/styles.xml")
        codes: dict[str | None, str] = dict.fromkeys(_BUILT_IN_PERCENTS, "%")
        for found in styles.findall("{*}numFmts/*"):
            codes[found.get("numFmtId")] = found.get("formatCode", "")
        formats = [codes.get(style.get("numFmtId"), "") for style in styles.findall("{*}cellXfs/*")]
        return {b"%d" % place for place, code in enumerate(formats) if is_percent_format(code)}

    def _blank_strings(self) -> set[bytes]:
        strings = self._tree("xl/sharedStrings.xml")
        return {b"%d" % place for place, item in enumerate(strings) if not "".join(item.itertext()).strip()}

    def _tree(self, name: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._book.read(name) if name in self._book.namelist() else "<none/>")


def _attribute(attributes: bytes, name: bytes) -> bytes:
    found = re.search(rb"""\s%b=["']([^"']*)""" % name, attributes)
    return found[1] if found else b""


def _value(content: bytes) -> bytes:
    found = re.search(rb"<(?:\w+:)?v>([^<]*)", content)
    return found[1] if found else b""


def _is_blank(cell: re.Match[bytes], blank_strings: set[bytes]) -> bool:
    if _attribute(cell[2], b"t") == b"s":
        return _value(cell[3]) in blank_strings
    return not re.sub(rb"<[^>]*>|\s", b"", cell[3])


def _excess(xml: bytes) -> str | None:
    """How a sheet is too large, if it is."""
    columns, rows = {b"A"}, {b"1"}
    for place in _PLACE.finditer(xml):
        columns.add(place[1])
        rows.add(place[2])
    column, row = max(columns, key=lambda letters: (len(letters), letters)), max(map(int, rows))
    width = sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(column)))
    if width <= limits.COLUMNS and width * row <= limits.SHEET_CELLS:
        return None
    limit = f"{limits.COLUMNS:,} columns" if width > limits.COLUMNS else f"{limits.SHEET_CELLS:,} cells"
    return (
        f"a sheet reaches to column {column.decode()} and row {row:,}, past the limit of {limit}. "
        "Delete any stray cell there, or save the sheet as CSV"
    )


def _open_document_cell(cell: re.Match[bytes]) -> bytes:
    """Without a value of its own, a cell of text is read from what it shows."""
    fraction = _attribute(cell[0], b"office:value") if cell[1] == b"percentage" else b""
    shown = b' office:string-value="%b"' % percent_text(float(fraction)).encode() if fraction else b""
    bare = re.sub(rb'\s(office|calcext):[\w-]*value(-type)?="[^"]*"', b"", cell[0])
    return bare.replace(b"<table:table-cell", b'<table:table-cell office:value-type="string"' + shown, 1)
