"""Streams a text file, whatever its encoding and line ends."""

import codecs
import io
from collections.abc import Callable, Generator, Iterator
from pathlib import Path

from ercot_das.readers.kit import limits
from ercot_das.readers.kit.files import FileRefused

# Told what fraction of a file has been read.
OnProgress = Callable[[float], None]

_BLOCK_CHARACTERS = 2**18
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("windows_1252", _as_windows_1252)


def _encoding(path: Path) -> str:
    with path.open("rb") as stream:
        start = stream.read(400)
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero in every other byte.
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) * 0.8:
            return encoding
    return "utf-8"


def read_blocks(path: Path, on_progress: OnProgress = lambda _: None) -> Generator[str, None, None]:
    """The text in pieces, with every line end as a newline. Bytes that are not UTF-8 are Windows-1252."""
    encoding, size = _encoding(path), path.stat().st_size
    errors = "windows_1252" if encoding == "utf-8" else "strict"
    with path.open("rb") as raw, io.TextIOWrapper(raw, encoding, errors) as stream:
        try:
            while block := stream.read(_BLOCK_CHARACTERS):
                on_progress(raw.tell() / size)
                # Joined files have marks inside, pasted text has invisible spaces, and DOS adds a Ctrl-Z.
                block = block.replace("\ufeff", "").replace("\u200b", "").replace("\x1a", "")
                # Fixed-width exports pad with zeros. As spaces, they cannot join two numbers into one.
                yield block.replace("\0", " ")
        except UnicodeError:
            raise FileRefused(f"starts as {encoding.upper()} text, but is damaged or cut short") from None


def read_lines(path: Path, on_progress: OnProgress = lambda _: None) -> Iterator[str]:
    """Each line without its end. The last is empty if the file ends with a line end."""
    rest, count = "", 0
    for block in read_blocks(path, on_progress):
        lines = (rest + block).split("\n")
        # Only a line that began in an earlier block can be longer than a block.
        if len(lines[0]) > limits.LINE_CHARACTERS:
            raise FileRefused(
                f"line {count + 1} is longer than the limit of {limits.LINE_CHARACTERS:,} characters"
            )
        rest = lines.pop()
        count += len(lines)
        yield from lines
    yield rest
