"""Streams a text file, whatever its encoding and line ends."""

import codecs
import io
import re
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass
from itertools import islice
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
    (codecs.BOM_UTF8, "utf-8"),
)
# Python decodes a byte that is not UTF-8 as a surrogate.
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_AS_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


@dataclass
class Text:
    path: Path
    # The user's word. A byte-order mark comes before it.
    encoding: str | None = None
    # Some text that has been read as Windows-1252, for want of knowing better.
    guessed: str | None = None

    def blocks(self, on_progress: OnProgress = lambda _: None) -> Generator[str, None, None]:
        """The text in pieces, with every line end as a newline."""
        encoding, size = self._encoding(), self.path.stat().st_size
        errors = "surrogateescape" if encoding == "utf-8" and not self.encoding else "strict"
        with self.path.open("rb") as raw, io.TextIOWrapper(raw, encoding, errors) as stream:
            try:
                while block := stream.read(_BLOCK_CHARACTERS):
                    on_progress(raw.tell() / size)
                    yield _without_marks(self._decoded(block))
            except UnicodeError:
                if encoding == self.encoding:
                    raise FileRefused(f"is not {encoding} text, as --encoding says") from None
                raise FileRefused(f"starts as {encoding.upper()} text, but is damaged or cut short") from None

    def passages(self, on_progress: OnProgress = lambda _: None) -> Iterator[str]:
        """Whole lines, many at a time and without the last one's end."""
        rest = ""
        for number, block in enumerate(self.blocks(on_progress)):
            # Only a line that began in an earlier block can be longer than a block.
            if len(rest) + (block.find("\n") if "\n" in block else len(block)) > limits.LINE_CHARACTERS:
                line = 1 + sum(earlier.count("\n") for earlier in islice(self.blocks(), number))
                raise FileRefused(
                    f"line {line} is longer than the limit of {limits.LINE_CHARACTERS:,} characters"
                )
            passage, has_end, rest = (rest + block).rpartition("\n")
            if has_end:
                yield passage
        yield rest

    def lines(self, on_progress: OnProgress = lambda _: None) -> Iterator[str]:
        """Each line without its end. The last is empty if the file ends with a line end."""
        for passage in self.passages(on_progress):
            yield from passage.split("\n")

    def _encoding(self) -> str:
        with self.path.open("rb") as stream:
            start = stream.read(400)
        if known := next((name for mark, name in _MARKS if start.startswith(mark)), self.encoding):
            return known
        # Without a mark, UTF-16 shows as a zero in every other byte.
        for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
            if zeros.count(0) > len(zeros) * 0.8:
                return encoding
        return "utf-8"

    def _decoded(self, block: str) -> str:
        if block.isascii() or not (stray := _STRAY_BYTE.search(block)):
            return block
        block, at = block.translate(_AS_WINDOWS_1252), stray.start()
        before, after = re.split("[\n,;|\t]", block[max(at - 20, 0) : at])[-1], block[at : at + 20]
        self.guessed = self.guessed or before + re.split("[\n,;|\t]", after)[0]
        return block


def _without_marks(block: str) -> str:
    """Joined files have marks inside, pasted text has invisible spaces, and DOS adds a Ctrl-Z.

    Fixed-width exports pad with zeros. As spaces, they cannot join two numbers into one.
    """
    for mark, kept in (("\ufeff", ""), ("\u200b", ""), ("\x1a", ""), ("\0", " ")):
        if mark in block:
            block = block.replace(mark, kept)
    return block
