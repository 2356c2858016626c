"""The rules of punching and of footings, each with the topic of its clause."""

_BOTH: dict[str, str | None] = {
    "actions": None,
    "punching": "two-way shear",
    "max-steel": "panel strain",
    "max-spacing": "panel spacing",
    "bar-spacing": "clear in a layer",
    "cover": "cover",
    "materials": "least fc",
}
PLATE_TOPICS: dict[str, dict[str, str | None]] = {
    "punching": {
        **_BOTH,
        "moment-transfer": "slab width",
        "min-steel": "punching minimum",
        "min-stirrups": "least studs",
        "stirrup-spacing": "two-way spacing",
        "leg-spacing": "two-way spacing",
    },
    "footing": {
        **_BOTH,
        "flexure": "footing strength",
        "shear": "footing shear",
        "min-steel": "footing minimum",
        "max-spacing": "footing spacing",
        "band-steel": "band",
        "min-depth": "footing depth",
        "bearing": "bearing",
        "dowels": "dowels",
        "development": "development",
        "soil-pressure": "base area",
        **dict.fromkeys(("soil-contact", "overturning", "sliding")),
    },
}
