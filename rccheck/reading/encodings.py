"""Turns the bytes of a text file into text, without guessing where a guess could garble a name."""

import codecs
import re
from collections.abc import Collection

from rccheck.errors import Source, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = (*(f"cp{number}" for number in range(1250, 1259)), "cp874", "cp932", "cp936", "cp949", "cp950")
# Western text has no long runs of accents, nor the pairs that UTF-8 makes of one.
_NOT_WESTERN = re.compile(rb"[\x80-\x9f\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[\xc2\xc3][\x80-\xbf]")
_COMMENT = re.compile(rb"(?:^|\s)#.*", re.MULTILINE)


def decode(data: bytes, file: str, encoding: str | None = None, names: Collection[str] = ()) -> str:
    """Text with \\n for line ends. `names` are words that the text may hold, which tell its code page."""
    encoding = _unicode_form(data) or encoding
    text = _decoded(data, encoding or "utf-8")
    if text is None and encoding is None:
        text = _in_code_page(data, file, names)
    if text is None or "\0" in text:
        raise refusal(Source(file, 1), "this is not text in a known encoding; save it as UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _unicode_form(data: bytes) -> str | None:
    start = data[:200]
    if (
        len(start) > 3
        and start.count(0) > len(start) / 4
        and not start.startswith(tuple(m for m, _ in _MARKS))
    ):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return next((name for mark, name in _MARKS if data.startswith(mark)), None)


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeError:
        return None


def _in_code_page(data: bytes, file: str, names: Collection[str]) -> str | None:
    telling = [name for name in names if not name.isascii()][:50]

    def found(code_page: str) -> int:
        spelt = ((name, name.encode(code_page, "ignore")) for name in telling)
        return sum(raw.decode(code_page, "ignore") == name and raw in data for name, raw in spelt)

    likeliest = max(("cp1252", *_CODE_PAGES), key=found)
    if found(likeliest):
        return _decoded(data, likeliest)
    body = _COMMENT.sub(lambda comment: b"\n" * comment[0].count(b"\n"), data)
    if (odd := _NOT_WESTERN.search(body)) and b"\0" not in data:
        raise refusal(
            Source(file, body.count(b"\n", 0, odd.start()) + 1),
            "this text is neither UTF-8 nor Windows-1252; save it as UTF-8, "
            "or for a table of forces add its encoding to the entry, as in encoding: cp1251",
        )
    return data.decode("cp1252", "replace")
