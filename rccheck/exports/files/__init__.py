"""Delimited text and workbooks, opened as worksheets of cells."""
