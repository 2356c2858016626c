"""Reads a PDF or a workbook, and compares it with a fresh one."""

from __future__ import annotations

import io
import logging
import re
import zipfile
from collections.abc import Iterator
from importlib.util import find_spec
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from rccheck.errors import Source, refusal
from rccheck.report.plan import RECIPE_FILE, RECIPE_ROW, RESULTS_FILE

_DISGUISES = {
    rb'<(row|col|sheet) [^>]*(hidden="(1|true)"|state="(very)?[hH]idden")': "a part is hidden; show it",
    rb'<row [^>]*\bht="[0-5][."]|<col [^>]*\bwidth="[01][."]': "a row or a column is too small to read",
    rb'formatCode="[^"]*(&quot;|;;|\\[a-z])': "the format of some cells shows other text than they contain",
}
_SIGNATURES_REACH = 150  # points from the foot of the page


class Pdf(NamedTuple):
    producer: str
    texts: list[str]  # by page
    drawings: list[bytes]
    fonts: set[str]
    added: int  # annotations that are neither links nor signatures
    recipe: str | None
    results: bytes | None


Cells = dict[str, list[list[Any]]]  # by sheet


def read_pdf(data: bytes, path: Path) -> Pdf:
    if find_spec("pypdf") is None:
        raise refusal(Source(str(path)), "to verify a PDF, run pip install '.[pdf]' in rccheck's folder")
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(io.BytesIO(data))
        pages: list[Any] = list(reader.pages)
        attached = {name: contents[0] for name, contents in reader.attachments.items()}
        fonts = (each.get_object() for page in pages for each in page["/Resources"].get("/Font", {}).values())
        return Pdf(
            producer=str(reader.metadata and reader.metadata.creator),
            texts=[page.extract_text() for page in pages],
            drawings=[page.get_contents().get_data() + _frame(page) for page in pages],
            fonts={str(font.get("/BaseFont")).rpartition("+")[2] for font in fonts},
            added=sum(
                _may_cover(each.get_object(), n)
                for n, page in enumerate(pages)
                for each in page.get("/Annots") or ()
            ),
            recipe=attached[RECIPE_FILE].decode() if RECIPE_FILE in attached else None,
            results=attached.get(RESULTS_FILE),
        )
    except Exception:  # the library has no one error for a damaged file
        raise refusal(Source(str(path)), "this is not a whole PDF, or it is locked; write it again") from None


def _frame(page: Any) -> bytes:
    return repr([round(float(each)) for each in (*page.mediabox, *page.cropbox, page.rotation)]).encode()


def _may_cover(note: Any, page: int) -> bool:
    """A signature may stand in the boxes at the foot of the first page."""
    left, low, right, high = map(float, note["/Rect"])
    if note.get("/FT") == "/Sig":
        return left != right and not (page == 0 and max(low, high) <= _SIGNATURES_REACH)
    return note["/Subtype"] != "/Link" or "/AP" in note


def rough_differences(path: Path, kept: Pdf, fresh: Pdf) -> Iterator[str]:
    """What holds even if the lines and the pages break elsewhere."""
    if abs(len(kept.texts) - len(fresh.texts)) > 1 + 0.15 * len(fresh.texts):
        yield f"{path}: it has {len(kept.texts)} pages, and should have about {len(fresh.texts)}"
    for word in ("PASS", "FAIL"):
        if len({"".join(each.texts[:1]).count(word) for each in (kept, fresh)}) > 1:
            yield f"{path}: the word {word} was added to the first page, or removed from it"


def pdf_differences(path: Path, kept: Pdf, fresh: Pdf) -> Iterator[str]:
    for number, (old, new) in enumerate(zip_longest(kept.texts, fresh.texts, fillvalue=""), start=1):
        old, new = " ".join(old.split()), " ".join(new.split())
        if old != new:
            start = max(0, next(i for i, pair in enumerate(zip_longest(old, new)) if pair[0] != pair[1]) - 50)
            yield f"{path}: page {number} differs"
            yield f"  the report: {old[start : start + 110]}"
            yield f"  recomputed: {new[start : start + 110]}"
            return
    if changed := [
        n for n, pair in enumerate(zip(kept.drawings, fresh.drawings, strict=False), 1) if pair[0] != pair[1]
    ]:
        yield f"{path}: something is drawn differently on page {changed[0]}"


def read_workbook(data: bytes, path: Path) -> tuple[Cells, str | None]:
    """Its cells, and its recipe."""
    from python_calamine import CalamineWorkbook

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        cells: Cells = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    except Exception:  # as above
        raise refusal(Source(str(path)), "this is not a whole workbook; write it again") from None
    return cells, "".join(str(row[1]) for row in cells.get("About", ()) if row[:1] == [RECIPE_ROW]) or None


def hidden_in_workbook(data: bytes, path: Path) -> Iterator[str]:
    """What makes a reader see something other than the values of the cells."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = (
            archive.read(name) for name in archive.namelist() if re.match(r"xl/(work|styles).*\.xml$", name)
        )
        found = {said for part in parts for pattern, said in _DISGUISES.items() if re.search(pattern, part)}
    yield from (f"{path}: {said}" for said in sorted(found))


def workbook_differences(path: Path, kept: Cells, fresh: Cells) -> Iterator[str]:
    if list(kept) != list(fresh):
        yield f"{path}: it has the sheets {', '.join(kept)}, and should have {', '.join(fresh)}"
    for name in (each for each in fresh if each in kept):
        for number, rows in enumerate(zip_longest(kept[name], fresh[name], fillvalue=()), start=1):
            if cells := [pair for pair in zip_longest(*rows, fillvalue="") if pair[0] != pair[1]]:
                old, new = (str(each)[:80] or "nothing" for each in cells[0])
                yield f"{path}: sheet {name}, row {number}: the report has {old}, and rccheck finds {new}"
                break
