"""Standard output and exit statuses, as every command uses them."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, Any

from rccheck.errors import Source, refusal
from rccheck.report.files import as_bytes

if TYPE_CHECKING:
    from rich.console import Console

    from rccheck.results.listing import Listing

PASSES, FAILS, BAD_INPUT, FAULT = range(4)


class Format(StrEnum):
    TABLE = "table"
    MARKDOWN = "markdown"
    JSON = "json"


@contextlib.contextmanager
def writing() -> Iterator[None]:
    """A reader such as `head` may leave early. That must not change the exit status."""
    try:
        yield
        sys.stdout.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            raise refusal(
                Source("standard output"), f"cannot be written ({error.strerror}); send it elsewhere"
            ) from None


def write_document(text: Iterable[str | bytes]) -> None:
    """As UTF-8 with plain line ends, whatever the terminal, so that the bytes are those of a report."""
    with writing():
        for part in text:
            sys.stdout.buffer.write(as_bytes(part))


def write_json(document: dict[str, Any]) -> None:
    from rccheck.report.formats.as_json import encode

    write_document([encode(document), "\n"])


def write_listings(tables: Sequence[Listing], format: str) -> None:
    from rccheck.report import listings

    if format == "table":
        with terminal() as console:
            listings.show(tables, console)
    else:
        write_document(listings.as_csv(tables[0]) if format == "csv" else listings.as_markdown(tables))


@contextlib.contextmanager
def terminal() -> Iterator[Console]:
    from rich.console import Console

    class Passing(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError

    with writing():
        yield Passing(markup=False, emoji=False, highlight=False)
