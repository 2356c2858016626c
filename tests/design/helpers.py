"""Runs design on a project given as a mapping."""

import yaml

from rccheck._api import Options
from rccheck.design import run
from rccheck.design.substitution import run as substitution
from rccheck.report import design as design_report
from rccheck.report import substitution as substitution_report


def saved(folder, keys, name="project.yaml"):
    path = folder / name
    path.write_text(keys if isinstance(keys, str) else yaml.safe_dump(keys, sort_keys=False), "utf-8")
    return path


def designed(folder, keys, trim=False, **options):
    """The JSON document. The revised project is written as new.yaml."""
    found, files = run.design(saved(folder, keys), Options(**options), trim, folder / "new.yaml")
    for path, text in files.items():
        path.write_text(text, "utf-8")
    return design_report.document(found, sheets=True)


def substituted(folder, keys, lowest=False, **materials):
    given = {key: str(value) for key, value in materials.items()}
    return substitution_report.document(
        substitution.substitute(saved(folder, keys), Options(), given, lowest)
    )
