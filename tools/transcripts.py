"""Runs the commands of a page in an empty folder, with the files that the page shows."""

from __future__ import annotations

import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

_BLOCK = re.compile(r"<!-- file (\S+) -->\n```\w+\n(.*?)```|```console\n\$ rccheck (.*?)\n.*?```", re.DOTALL)
_PLAIN_TERMINAL = {"COLUMNS": "110", "NO_COLOR": "1", "PYTHONIOENCODING": "utf-8"}


def with_real_output(text: str) -> tuple[str, list[int]]:
    """The page with what each `console` command prints, and the exit status of each."""
    statuses: list[int] = []

    def run(block: re.Match[str]) -> str:
        name, content, arguments = block.groups()
        if name:
            Path(folder, name).write_text(content)
            return block[0]
        command = [sys.executable, "-m", "rccheck", *shlex.split(arguments)]
        environment = {**os.environ, **_PLAIN_TERMINAL, "PYTHONPATH": str(Path(__file__).parent.parent)}
        done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")
        statuses.append(done.returncode)
        output = "".join(f"{line.rstrip()}\n" for line in (done.stdout + done.stderr).rstrip().splitlines())
        return f"```console\n$ rccheck {arguments}\n{output}```"

    with tempfile.TemporaryDirectory() as folder:
        return _BLOCK.sub(run, text), statuses
