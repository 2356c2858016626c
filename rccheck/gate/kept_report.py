"""A report as it was kept, and its comparison with what its inputs give now."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from rccheck._version import __version__
from rccheck.errors import Source, refusal
from rccheck.gate import verify_documents as documents
from rccheck.gate import verify_verdicts as verdicts
from rccheck.gate.verify import DAMAGED, MOST_BYTES, Recipe, read_report, text_differences
from rccheck.reading.files import InputFiles
from rccheck.report.files import as_bytes
from rccheck.report.plan import Plan
from rccheck.report.render import render
from rccheck.results.model import Results


class KeptReport:
    def __init__(self, path: Path, format: str) -> None:
        self._path, self._format, self._hidden = path, format, list[str]()
        if format not in ("pdf", "excel"):
            self._text, self.recipe = read_report(path, format)
            return
        data = InputFiles().read(path, Source(str(path)), MOST_BYTES)
        if format == "pdf":
            self._pdf = documents.read_pdf(data, path)
            self._text, recipe = "\n".join(self._pdf.texts), self._pdf.recipe
        else:
            self._cells, recipe = documents.read_workbook(data, path)
            self._text, self._hidden = (
                verdicts.workbook_as_text(self._cells),
                list(documents.hidden_in_workbook(data, path)),
            )
        try:
            self.recipe = (
                Recipe.model_validate_json(recipe) if recipe else verdicts.recipe_in_words(self._text)
            )
        except ValueError:
            raise refusal(Source(str(path)), DAMAGED) from None
        if recipe and self.recipe.version.startswith("0.1."):  # which wrote no such record
            raise refusal(Source(str(path)), DAMAGED)
        if not recipe and not self._is_earlier:
            raise refusal(
                Source(str(path)), "this copy has lost the record of its making; verify the original"
            )

    @property
    def _is_earlier(self) -> bool:
        own, now = (list(map(int, re.findall(r"\d+", each))) for each in (self.recipe.version, __version__))
        return own < now

    def compare(self, runs: Sequence[Results]) -> tuple[list[str], str | None]:
        """The differences and, if only the verdicts could be compared, the reason."""
        recipe, path = self.recipe, self._path
        added = self._pdf.added if self._format == "pdf" else 0
        found = [f"{path}: comments or stamps were added to it, and they may cover a result"] * bool(added)
        found += self._hidden
        if self._is_earlier:
            return [
                *found,
                *self._in_verdicts(runs),
            ], "That version wrote other words and may find other numbers."
        plan = Plan(
            recipe.detail,
            recipe.sheets,
            recipe.stamp,
            [each.folder for each in recipe.projects],
            recipe.figures,
        )
        fresh = b"".join(map(as_bytes, render(self._format, runs, plan)))
        if self._format == "excel":
            cells = documents.read_workbook(fresh, path)[0]
            return [*found, *documents.workbook_differences(path, self._cells, cells)], None
        if self._format != "pdf":
            return list(self._in_text(fresh.decode(), plan)), None
        again = documents.read_pdf(fresh, path)
        if again.results != self._pdf.results:
            found.append(f"{path}: the attached results differ, or were removed")
        other_typst = again.producer != self._pdf.producer and self._pdf.producer.startswith("Typst ")
        if not other_typst and (again.fonts == self._pdf.fonts or not plan.uses_local_fonts):
            return [*found, *documents.pdf_differences(path, self._pdf, again)], None
        found += documents.rough_differences(path, self._pdf, again)
        return [
            *found,
            *self._in_verdicts(runs),
        ], "It was set by another version of Typst, or with other fonts."

    def _in_verdicts(self, runs: Sequence[Results]) -> Iterator[str]:
        try:
            text = verdicts.json_as_text(self._text) if self._format == "json" else self._text
        except (LookupError, TypeError, ValueError):
            raise refusal(Source(str(self._path)), DAMAGED) from None
        return verdicts.verdict_differences(self._path, text, runs)

    def _in_text(self, fresh: str, plan: Plan) -> Iterator[str]:
        for before in ("rccheck ", '"version": "'):
            fresh = fresh.replace(before + __version__, before + self.recipe.version)
        yield from text_differences(self._path, self._text, fresh, self._format)
        for name, svg in plan.figure_files.items():
            path = self._path.parent / str(self.recipe.figures) / name
            if not path.is_file() or path.read_bytes().replace(b"\r\n", b"\n") != svg.encode():
                yield f"{path}: this figure is missing or has changed"
