"""Unicode and Windows-1252 load without `--encoding`, and a guess is never silent. Every figure is invented."""

import codecs
import gzip
import tracemalloc
from datetime import date, timedelta
from decimal import Decimal

import pytest
from load_kit import ESI, READS_HEADER, SUMMER, USAGE_HEADER, csv_text, ramp, zip_bytes
from test_867 import interchange, summary_loop, transaction
from test_lse import cut

from ercot_das.readers.kit.hints import Hints
from ercot_das.readers.kit.text import open_text

# Each is a byte-order mark, or none, and the encoding that follows it.
UNICODE = [
    (b"", "utf-8"),
    (codecs.BOM_UTF8, "utf-8"),
    (b"", "utf-16-le"),
    (b"", "utf-16-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"", "utf-32-le"),
    (b"", "utf-32-be"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
]
ALL = [*UNICODE, (b"", "cp1252")]
HOLIDAYS = "holiday_date,name\n"
PLAIN_ROW = "2024-01-01,New Year\n"


def read(folder, data):
    (folder / "text").write_bytes(data)
    return "".join(open_text(folder / "text", None).blocks())


@pytest.mark.parametrize(("mark", "encoding"), ALL)
def test_short_texts_read_back_at_even_and_odd_lengths(tmp_path, mark, encoding):
    numbers = "5512,07/13/2024 04:15:37," + ",".join(f"{n * 1.237:.3f}" for n in range(96))
    for start in ("name\nDay", HOLIDAYS + "2024-05-05,", "BMI,lse\n1,", "1,2,3\n4,5,", numbers):
        for odd in ("", "é", "\xa0", "€", "ß", "Ã", "Pe\u00f1a\u2019s"):
            for end in ("", "x", "\n", "x\n"):
                text = start + odd + end
                assert read(tmp_path, mark + text.encode(encoding)) == text


def test_each_letter_of_windows_1252_is_known_alone_and_as_the_last_byte(tmp_path):
    for letter in bytes(range(128, 256)).decode("cp1252", "ignore"):
        for text in (f"{HOLIDAYS}2024-05-05,{letter}", f"{HOLIDAYS}2024-05-05,{letter}\n"):
            assert read(tmp_path, text.encode("cp1252")) == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16-le"])
@pytest.mark.parametrize("at", [2**16 - 1, 2**16, 2**18 - 1, 3 * 2**20 - 1])
def test_a_letter_that_comes_late_or_across_two_blocks_is_found(tmp_path, encoding, at):
    text = (PLAIN_ROW * (at // len(PLAIN_ROW) + 1))[:at] + "€\n"
    assert read(tmp_path, text.encode(encoding)) == text


@pytest.mark.parametrize("shift", ["", "x", "xx"])
def test_utf_8_that_the_sample_cuts_within_a_letter_is_still_utf_8(tmp_path, shift):
    text = shift + "€" * 2**20
    assert read(tmp_path, text.encode()) == text


@pytest.mark.parametrize("row", [PLAIN_ROW, "2024-05-05,Día\n"])
def test_the_guess_holds_only_a_part_of_a_large_file(tmp_path, row):
    read(tmp_path, b"The library loads its tables once.")
    (tmp_path / "large").write_bytes(row.encode("cp1252") * 2_000_000 + b"\xe9\n")
    tracemalloc.start()
    encoding = open_text(tmp_path / "large", None).encoding
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert (encoding, peak < 15_000_000) == ("cp1252", True)


@pytest.mark.parametrize(
    ("data", "text"),
    [
        (b"lse,qse\nL1\0\0\0\0\0\0,Q1\0\0\0\0\0\0\n\x1a", "lse,qse\nL1      ,Q1      \n"),
        (b"lse,qse\nPe\xf1a\0\0\0\0,Q1\n", "lse,qse\nPeña    ,Q1\n"),
        (b"lse,qse\nPe\xc3\xb1a\0\0\0\0,Q1\n", "lse,qse\nPeña    ,Q1\n"),
        (b"lse,qse\n\x80\x81,Q1\n", "lse,qse\n€\ufffd,Q1\n"),
        (b"", ""),
    ],
)
def test_padding_and_bytes_that_mean_nothing_cost_no_other_text(tmp_path, data, text):
    assert read(tmp_path, data) == text


def test_only_windows_1252_gets_a_warning_which_shows_the_cell(desk):
    days = [date(2024, 5, 1) + timedelta(number) for number in range(len(ALL))]
    files = {
        f"holidays_{day}.csv": mark + f"{HOLIDAYS}{day},Día\n".encode(encoding)
        for day, (mark, encoding) in zip(days, ALL, strict=True)
    }
    [warning] = desk.load_clean(files).warnings
    assert desk.rows("holidays", "holiday_date, name") == [(day, "Día") for day in days]
    assert f"{days[-1]}.csv: it is not UTF-8, and was read as Windows-1252, which gives 'Día'" in warning


def test_the_warning_shows_a_last_cell_that_has_no_line_end(desk):
    [warning] = desk.load_clean({"tdsp_duns.csv": "duns,tdsp\n1,Café".encode("cp1252")}).warnings
    assert "which gives 'Café'." in warning


def test_each_kind_of_text_file_loads_in_each_encoding_and_from_archives(desk):
    usage = csv_text([USAGE_HEADER, [ESI, SUMMER, "load", *ramp(96)]])
    edi = interchange(transaction("A1", summary_loop("QTY*QD*900*KH")))
    texts = {"interval_usage.csv": usage, "drop.lse": cut(), "usage.edi": edi}
    members = {}
    for number, (mark, encoding) in enumerate(UNICODE):
        members |= {f"{number}/{name}": mark + text.encode(encoding) for name, text in texts.items()}
    spaced = f"{READS_HEADER}{ESI},2024-01-01,2024-02-01,1\xa0234.5\n".encode("cp1252")
    desk.load_clean({"drop.zip": zip_bytes(members), "meter_reads.csv.gz": gzip.compress(spaced)})

    assert desk.rows("interval_usage", "esi_id, day_kwh") == [(ESI, Decimal("4.656"))] * 2 * len(UNICODE)
    assert desk.rows("meter_reads", "kwh") == [(900,)] * len(UNICODE) + [(Decimal("1234.5"),)]


def test_a_byte_order_mark_comes_before_the_option(desk):
    marked, plain = (f"duns,tdsp\n{duns},Día\n" for duns in (1, 2))
    files = {"tdsp_duns_1.csv": marked.encode("utf-16"), "tdsp_duns_2.csv": plain.encode("cp850")}
    assert desk.load_clean(files, hints=Hints(encoding="cp850")).warnings == []
    assert desk.rows("tdsp_duns", "tdsp") == [("Día",)] * 2


def test_a_file_that_mixes_utf_8_with_windows_1252_is_warned_of(desk):
    mixed = "duns,tdsp\n1,Día\n".encode() + "2,Día\n".encode("cp1252")
    [warning] = desk.load_clean({"tdsp_duns.csv": mixed}).warnings
    assert "was read as Windows-1252, which gives 'DÃ\xada'" in warning
