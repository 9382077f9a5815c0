"""Invented customers of the demo's retailer: its business premises, dealt out among a few names."""

from ercot_das.demo.market import Writer
from ercot_das.demo.retailer import LSE

NAMES = [f"Invented {trade}" for trade in ("Bakeries", "Cold Storage", "Clinics", "Schools", "Car Washes")]
SHOPS = "Invented Shops"


def write(writer: Writer) -> None:
    writer.save(
        "customers.csv",
        f"""
        select esi_id, date '{writer.market.registered_on}' as start_date, customer
        from (
            select esi_id, {NAMES}[1 + n % {len(NAMES)}] as customer from premises
            where lse = '{LSE}' and profile_type like 'BUS%' and load_type = 'retail'
            union all select esi_id, '{SHOPS}' from shops)
        order by all
        """,
    )
