"""Private: errors in the input, and where they are. `InputError` is exported from `rccheck`."""

import difflib
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

_LIKE_PROBLEMS_SHOWN = 5


@dataclass(frozen=True, slots=True)
class Source:
    """A place in an input. `line` is None where there is no line to point at."""

    file: str
    line: int | None = None  # in a workbook, the row
    sheet: str | None = None

    def at(self, line: int | None) -> "Source":
        return Source(self.file, line, self.sheet)

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return place if self.sheet is None else f"{place} (sheet '{self.sheet}')"


@dataclass(frozen=True, slots=True)
class Problem:
    source: Source
    message: str

    def __str__(self) -> str:
        file, line, sheet = self.source.file, self.source.line, self.source.sheet
        in_sheet = (
            ""
            if sheet is None
            else f"sheet '{sheet}': "
            if line is None
            else f"sheet '{sheet}', row {line}: "
        )
        return printable(f"{Source(file, line)}: {in_sheet}{self.message}")


class InputError(ValueError):
    """The input cannot be checked. `problems` holds every error found, each with `source` and `message`."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(source: Source, message: str) -> InputError:
    return InputError([Problem(source, message)])


@dataclass
class Problems:
    """Collects the errors of a run, so that they are shown together."""

    first_file: str = ""  # whose errors come before those of any other
    _shown: dict[Problem, str] = field(default_factory=dict)
    _hidden: Counter[str] = field(default_factory=Counter)
    _counts: Counter[str] = field(default_factory=Counter)
    _seen: set[tuple[Source, str]] = field(default_factory=set)
    reported: int = 0  # grows with every call, repeats included

    def add(self, source: Source, message: str, *, about: str = "", like: str = "", count: int = 1) -> None:
        """Record an error once, whichever member it is `about`. Errors with the same `like` fold."""
        self.reported += 1
        if source.line is not None and (source, message) in self._seen:
            return
        self._seen.add((source, message))
        like = like or message
        self._counts[like] += 1
        if self._counts[like] <= _LIKE_PROBLEMS_SHOWN:
            self._shown[Problem(source, f"{about}: {message}" if about else message)] = like
            count -= 1
        self._hidden[like] += count

    @property
    def messages(self) -> list[str]:
        return [message for _, message in self._seen]

    def absorb(self, error: InputError) -> None:
        for problem in error.problems:
            self.add(problem.source, problem.message)

    def raise_if_any(self) -> None:
        if not self._shown:
            return
        files = list(dict.fromkeys([self.first_file, *(problem.source.file for problem in self._shown)]))
        ordered = sorted(
            self._shown, key=lambda p: (files.index(p.source.file), p.source.sheet or "", p.source.line or 0)
        )
        last_of_kind = {self._shown[problem]: problem for problem in ordered}
        more = {problem: self._hidden[like] for like, problem in last_of_kind.items() if self._hidden[like]}
        raise InputError(
            Problem(p.source, f"{p.message} (and {more[p]:,} more like this)") if p in more else p
            for p in ordered
        )


def printable(text: str) -> str:
    """Spell out control characters, so that a name cannot move the cursor or start a new line."""
    if text.isprintable():
        return text
    return "".join(c if _is_shown(c) else ascii(c)[1:-1] for c in text)


def _is_shown(character: str) -> bool:
    return character.isprintable() or character in "\u200c\u200d" or unicodedata.category(character) == "Zs"


def in_lines(text: str) -> str:
    """As `printable`, for a text that may have several lines, such as the reason for a waiver."""
    return "\n".join(map(printable, text.replace("\r\n", "\n").split("\n")))


def inert(text: str) -> str:
    """For a log. A CI runner obeys lines that start with :: and any that hold ##[."""
    return text.replace("::", ": :").replace("::", ": :").replace("##[", "## [")


def quoted(text: object) -> str:
    """A user's text inside a message, cut short if it is long."""
    text = str(text).lstrip("\0")  # which marks a workbook's number
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def nearest(word: str, choices: Iterable[str]) -> str | None:
    by_folded = {choice.casefold(): choice for choice in choices}
    matches = difflib.get_close_matches(word.casefold()[:80], by_folded, n=1, cutoff=0.6)
    return by_folded[matches[0]] if matches else None


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The end of a message: the nearest choice, or else what there is to choose from."""
    choices = list(choices)
    if match := nearest(word, choices):
        return f"did you mean {quoted(match)}?"
    if not choices:
        return "none is defined"
    return f"use one of {', '.join(choices[:30])}" + (", ..." if len(choices) > 30 else "")


def key_suggestion(word: str, keys: Iterable[str]) -> str:
    """The keys that contain the word, or the one that it misspells, or else all of them."""
    keys, folded = list(dict.fromkeys(keys)), word.casefold()[:80]
    alike = {key.casefold(): key for key in keys if len(folded) > 2}
    close = [key for key in keys if len(folded) > 3 and key.casefold().startswith(f"{folded}_")]
    close = close or [alike[key] for key in difflib.get_close_matches(folded, alike, n=1, cutoff=0.74)]
    if close:
        return f"did you mean {' or '.join(map(quoted, close))}?"
    return f"use one of {', '.join(sorted(keys, key=str.casefold))}"
