"""`rccheck schema`."""

import json
from enum import StrEnum
from typing import Annotated

import typer

from rccheck.cli.output import write_document


class Document(StrEnum):
    PROJECT = "project"
    RESULTS = "results"


def schema(
    document: Annotated[Document, typer.Argument(help="Which file to describe.")] = Document.PROJECT,
) -> None:
    """Print the JSON Schema of the project file, or of the results."""
    from rccheck.project.schema import project_schema
    from rccheck.results.schema import results_schema

    described = project_schema() if document is Document.PROJECT else results_schema()
    write_document([json.dumps(described, indent=1), "\n"])
