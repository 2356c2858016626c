"""The kind `column`."""

from rccheck.members.column.build import build_column
from rccheck.members.column.keys import Column
from rccheck.members.kind import Kind

KIND = Kind(
    keys=Column,
    required=("section", "bars", "fc", "fy", "cover"),
    build=build_column,
    main_bars=(("bars",),),
    upright=True,
    exported_as=("column",),
    search="cage",
    partners={"length": ("bracing",)},
)
