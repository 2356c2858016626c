"""The `rccheck` command, and its exit statuses."""

import contextlib
import io
import os
import sys
import traceback
from typing import Annotated

import typer

from rccheck._version import __version__
from rccheck.cli.commands import (
    check,
    design,
    diff,
    explain,
    init,
    min_steel,
    rules,
    schema,
    substitute,
    table,
    verify,
)
from rccheck.cli.output import BAD_INPUT, FAULT
from rccheck.cli.tuning import tune
from rccheck.errors import InputError, inert, printable

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    check.check,
    explain.explain,
    design.design,
    substitute.substitute,
    diff.diff,
    verify.verify,
    init.init,
    min_steel.min_steel,
    rules.rules,
    schema.schema,
):
    app.command()(command)
app.add_typer(table.app, name="table")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"rccheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Check a reinforced concrete building to ACI 318, and say what would pass.

    Exit status: 0 the design passes, 1 it does not, 2 bad input or usage, 3 a fault in rccheck.
    """


def main() -> None:
    tune()
    try:
        run()
    except SystemExit as end:
        if os.environ.get("RCCHECK_DEBUG") or not isinstance(end.code, int):
            raise
        with contextlib.suppress(OSError, ValueError):
            sys.stdout.flush()
            sys.stderr.flush()
        os._exit(end.code)  # every file is closed, and freeing a large building's objects takes long


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            with contextlib.suppress(ValueError):
                stream.reconfigure(errors="backslashreplace")  # a code page may lack a name's letters
    try:
        app(prog_name="rccheck")
    except InputError as error:
        print(inert(str(error)), file=sys.stderr)
        sys.exit(BAD_INPUT)
    except Exception as error:
        if os.environ.get("RCCHECK_DEBUG"):
            traceback.print_exc()
        print(
            f"rccheck has a fault, and gives no verdict: {printable(repr(error))}\n"
            "Please report it with your input. RCCHECK_DEBUG=1 shows where it happened.",
            file=sys.stderr,
        )
        sys.exit(FAULT)
