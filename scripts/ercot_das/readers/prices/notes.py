"""What `load` says of the prices that do not count. It reads the tables that `ranking` has made."""

from ercot_das.readers.kit.records import Source

_DAYS_NOTED = 3
_COUNTED = (
    "of the load zones' days rest on a plain price (LZ). Load settles at the LZEW price: load it too",
    "of the plain prices (LZ) do not count, as their intervals have an energy-weighted one",
    "of the prices do not count, as ERCOT has corrected them",
    "of the prices do not count, as others were received later",
)


def note_outranked(source: Source, offers: str) -> None:
    last_moments = "(select point, operating_day, max(moment) as moment from moments group by all)"
    [(by_untyped, *counts)] = source.db.execute(f"""
        with latest as (
            from winners semi join {last_moments} using (point, operating_day, moment)
        ), lost as (
            select lost.is_plain > won.is_plain as is_lesser, won.is_untyped, won.is_new,
                won.is_correction > lost.is_correction as is_corrected
            from {offers} as lost join latest as won using (point, operating_day, moment, interval_number)
            where lost.is_new and lost.price <> won.price
        )
        select count(*) filter (is_lesser and is_untyped),
            (select count(distinct (point, operating_day)) from latest where is_plain),
            count(*) filter (is_lesser and not is_untyped and not is_new),
            count(*) filter (not is_lesser and is_corrected and not is_new),
            count(*) filter (not is_lesser and not is_corrected and not is_new)
        from lost""").fetchall()
    source.remarks.notes += [
        f"{count:,} {note}" for count, note in zip(counts, _COUNTED, strict=True) if count
    ]
    if by_untyped:
        source.remarks.warnings.append(
            f"{by_untyped:,} of the plain prices (LZ) do not count, as their intervals have a price of no stated "
            "type, which is taken as energy-weighted. If that is plain too, withdraw its file, and load it again "
            "with its type"
        )


def note_waiting(source: Source) -> None:
    """A correction covers every point in the market, so only a day with none that is whole is worth a word."""
    waiting = source.db.execute("""
        with days as (
            select point, operating_day, count(distinct interval_number) as given,
                interval_count(operating_day) as needed,
                bool_or(is_piece) or bool_and(given < needed) over (partition by operating_day) as matters
            from offers where ends is null group by point, operating_day
        )
        select operating_day, count(*), min(given), needed from days where given < needed and matters
        group by all order by operating_day""").fetchall()
    for day, points, fewest, needed in waiting[:_DAYS_NOTED]:
        source.remarks.notes.append(
            f"prices of {day} are kept as pieces, and not used, until the day is whole: "
            f"settlement points waiting: {points:,}; intervals so far: {fewest} of {needed}"
        )
    if later := waiting[_DAYS_NOTED:]:
        last_day = later[-1][0]
        source.remarks.notes.append(f"prices of {len(later):,} more days, up to {last_day}, wait likewise")
