"""Streams a text file, whatever its encoding and line ends."""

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
_SAMPLE_BYTES, _SAMPLE_BLOCK_BYTES = 2**21, 2**16
_MARKED = ("utf-8-sig", "utf-16", "utf-32")
_ENCODINGS = ("ascii", "utf-8", "cp1252", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be", *_MARKED)
# chardet is made for prose. Shown columns of digits in UTF-16, it takes them for Chinese in the other byte order.
_BLANK_ASCII = bytes.maketrans(bytes(range(1, 128)), b" " * 127)
_ACCENTED_CELL = re.compile(rb"[^\r\n,;|\t\x80-\xff]{0,20}[\x80-\xff][^\r\n,;|\t]{0,19}")


@dataclass(frozen=True)
class Text:
    path: Path
    encoding: str = "utf-8"
    # Whether the encoding is the user's word.
    is_given: bool = False
    # A cell as Windows-1252 gives it, where that is a guess.
    guessed: str | None = None

    def blocks(self, on_progress: OnProgress = lambda _: None) -> Generator[str, None, None]:
        """The text in pieces, with every line end as a newline."""
        encoding, size = self.encoding, self.path.stat().st_size
        # Five bytes mean nothing in Windows-1252. The warning covers them, and they cost no other row.
        errors = "replace" if self.guessed else "strict"
        with self.path.open("rb") as raw, io.TextIOWrapper(raw, encoding, errors) as stream:
            try:
                while block := stream.read(_BLOCK_CHARACTERS):
                    on_progress(raw.tell() / size)
                    yield _without_marks(block)
            except UnicodeError:
                if self.is_given:
                    raise FileRefused(f"is not {encoding} text, as --encoding says") from None
                raise FileRefused(f"starts as {encoding.upper()} text, but is damaged or cut short") from None

    def passages(self, on_progress: OnProgress = lambda _: None) -> Iterator[str]:
        """Whole lines, many at a time and without the last one's end."""
        rest, limit = "", limits.LINE_CHARACTERS
        for number, block in enumerate(self.blocks(on_progress)):
            # Only a line that began in an earlier block can be longer than a block.
            if len(rest) + (block.find("\n") if "\n" in block else len(block)) > limit:
                line = 1 + sum(earlier.count("\n") for earlier in islice(self.blocks(), number))
                raise FileRefused(f"line {line} is longer than the limit of {limit:,} characters")
            passage, has_end, rest = (rest + block).rpartition("\n")
            if has_end:
                yield passage
        yield rest

    def lines(self, on_progress: OnProgress = lambda _: None) -> Iterator[str]:
        """Each line without its end. The last is empty if the file ends with a line end."""
        for passage in self.passages(on_progress):
            yield from passage.split("\n")


def open_text(path: Path, given: str | None) -> Text:
    """A byte-order mark comes before the user's word, which is for all the files of a command."""
    import chardet  # Slow to import, and most commands read no text.

    sample = _sample(path)
    found = chardet.detect(
        # With nothing after it, a last letter such as é would pass for UTF-8 that is cut short.
        (sample + sample[:4]).translate(_BLANK_ASCII),
        max_bytes=_SAMPLE_BYTES,
        include_encodings=_ENCODINGS,
        compat_names=False,
    )
    # chardet calls Windows-1252 binary if it is padded with NULs, and gives no name.
    encoding = found["encoding"] or "cp1252"
    if given and encoding not in _MARKED:
        return Text(path, given, is_given=True)
    accented = _ACCENTED_CELL.search(sample) if encoding == "cp1252" else None
    return Text(path, encoding, guessed=accented[0].decode(encoding, "replace") if accented else None)


def _sample(path: Path) -> bytes:
    """The start of a file, and its blocks that are not ASCII, however late they come."""
    with path.open("rb") as stream:
        sample = stream.read(_SAMPLE_BLOCK_BYTES)
        while len(sample) < _SAMPLE_BYTES and (block := stream.read(_SAMPLE_BLOCK_BYTES)):
            if not block.isascii():
                sample += block
    return sample


def _without_marks(block: str) -> str:
    """Joined files have marks inside, pasted text has invisible spaces, and DOS adds a Ctrl-Z.

    Fixed-width exports pad with zeros. As spaces, they cannot join two numbers into one.
    """
    for mark, kept in (("\ufeff", ""), ("\u200b", ""), ("\x1a", ""), ("\0", " ")):
        if mark in block:
            block = block.replace(mark, kept)
    return block
