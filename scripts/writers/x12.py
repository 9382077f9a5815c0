"""Writes `meter_reads` rows as an interchange of 867_03 transactions."""

from collections.abc import Iterable
from pathlib import Path

from writers import Row

_ISA = "ISA*00*          *00*          *01*123456789      *01*987654321      *240802*0600*U*00401*000000001*0*P*>"


def write_867(rows: Iterable[Row], path: Path) -> None:
    """A row with `is_deleted` cancels the transaction that its `version_id` names."""
    segments = [_ISA, "GS*PT*1*2*20240802*0600*1*X*004010"]
    for row in rows:
        number = row["version_id"]
        body = [
            "ST*867*0001",
            f"BPT*01*X{number}*20240802*DD*****{number}"
            if row.get("is_deleted")
            else f"BPT*00*{number}*20240802*DD",
            f"REF*Q5**{row['esi_id']}",
            "N1*8S*WIRES*1*123456789**41",
            "PTD*SU",
            f"DTM*150*{row['start_date']:%Y%m%d}",
            f"DTM*151*{row['stop_date']:%Y%m%d}",
            f"QTY*QD*{row['kwh']}*KH",
        ]
        segments += [*body, f"SE*{len(body) + 1}*0001"]
    path.write_text("~\n".join([*segments, "GE*1*1", "IEA*1*1", ""]), encoding="utf-8")
