"""SQL for what kind of price a row has. A load zone has a plain one and an energy-weighted one."""

from ercot_das.project import project_vars

# The `point_type` of a piece that came without one, and of a day that the loader has ranked.
NO_TYPE, RANKED = "ANY", "RANKED"


def is_plain(point_type: str) -> str:
    return f"coalesce({point_type} in {project_vars()['plain_price_types']}, false)"


def is_weighted_name(point: str) -> str:
    return f"regexp_matches({point}, '{project_vars()['weighted_price_name']}')"


def zone_of(weighted_name: str) -> str:
    return f"{weighted_name}[:-4]"


def is_given(point_type: str) -> str:
    return f"{point_type} is distinct from '{RANKED}'"


def go_by_receipt(one: str, other: str) -> str:
    """Whether the later of two rows of one table counts."""
    types = [f"{row}.point_type" for row in (one, other)]
    return " and ".join([*map(is_given, types), " = ".join(map(is_plain, types))])
