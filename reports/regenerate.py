"""Writes the examples' reports and the schemas again. Run it with the Python that has rccheck."""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent
REPORTS = {
    "garage/garage.yaml": ["garage.md", "garage.html", "garage.json"],
    "riverside/riverside-rev-b.yaml": ["riverside-rev-b.md"],
}


def regenerate(root: Path) -> None:
    def rccheck(*arguments: str) -> bytes:
        run = subprocess.run(
            [sys.executable, "-m", "rccheck", *arguments], cwd=root, capture_output=True, check=False
        )
        if run.returncode > 1:
            raise RuntimeError(run.stderr.decode())
        return run.stdout

    for project, names in REPORTS.items():
        for name in names:
            detail = ["--detail=summary"] if name == "riverside-rev-b.md" else []
            rccheck("check", f"projects/{project}", f"--report=reports/{name}", *detail)
    (root / "schemas").mkdir(exist_ok=True)
    for document in ("project", "results"):
        (root / "schemas" / f"{document}.schema.json").write_bytes(rccheck("schema", document))


if __name__ == "__main__":
    regenerate(ROOT)
