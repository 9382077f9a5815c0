"""What is probably wrong in a new list of customers."""

from collections.abc import Iterator

from ercot_das.loading.draft import Remark
from ercot_das.loading.store import Store
from ercot_das.workspace.parquet import read_input


def doubtful_customers(store: Store) -> Iterator[Remark]:
    if store.files("service_history"):
        yield from _unknown_premises(store)
    yield from _overridden_successors(store)


def _unknown_premises(store: Store) -> Iterator[Remark]:
    for file_id, count, line, esi_id in store.db.execute(f"""
        select file_id, count(distinct esi_id), arg_min(source_line, record_id), arg_min(esi_id, record_id)
        from {read_input("customers", store.staged)} anti join {store.stored("service_history")} using (esi_id)
        where not is_deleted group by file_id""").fetchall():
        more = f" ({count:,} such premises)" if count > 1 else ""
        yield Remark(
            file_id,
            f"line {line} has the ESI ID {esi_id}, which service_history lacks{more}, so it adds nothing to its "
            "customer's cost. Check it, or load its service history",
        )


def _overridden_successors(store: Store) -> Iterator[Remark]:
    """An old row that is sent again outranks the next customer's (R2), and would be given that one's load."""
    for file_id, count, (line, esi_id, other, start_date) in store.db.execute(f"""
        with standing as (
            from {store.stored("customers")}
            qualify row_number() over (partition by esi_id, start_date order by received_at desc, record_id desc) = 1
                and not is_deleted
        )
        select new.file_id, count(distinct esi_id),
            arg_min((new.source_line, esi_id, later.customer, later.start_date), new.record_id)
        from standing as new inner join standing as later using (esi_id)
        where new.file_id in (select file_id from {read_input("customers", store.staged)})
            and later.customer != new.customer and later.received_at < new.received_at
            and later.start_date > new.start_date and coalesce(later.start_date < new.stop_date, true)
        group by new.file_id""").fetchall():
        more = f" ({count:,} such premises)" if count > 1 else ""
        yield Remark(
            file_id,
            f"line {line} takes the ESI ID {esi_id} from {other!r}, whose period starts later, on {start_date}{more}. "
            "If that is wrong, withdraw the file, and give the row a stop_date",
        )
