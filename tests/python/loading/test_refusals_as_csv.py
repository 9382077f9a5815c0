"""`export --refused`."""

import csv

import ercot_das


def test_refused_rows_and_files_are_listed_until_they_are_withdrawn(tmp_path):
    files = {
        "admin_fee_rates.csv": "start_date,fee_usd_per_mwh\n2024-01-01,0.63\n=2+2,0.63\n2025-01-01,-1\n",
        "notes.csv": "a,b\n1,2\n",
        "lse_qse.csv": "lse,start_date,qse\nL1,2024-01-01,Q1\nL1,never,Q1\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    workspace = tmp_path / "workspace"
    ercot_das.load([tmp_path / name for name in files], workspace)
    ercot_das.withdraw(tmp_path / "lse_qse.csv", workspace)

    with ercot_das.export(workspace, out=tmp_path / "refused.csv", refused=True).file.open() as file:
        rows = list(csv.DictReader(file))

    assert [(row["path"], row["source_line"], row["column_name"], row["content"]) for row in rows] == [
        (str(tmp_path / "admin_fee_rates.csv"), "3", "start_date", "'=2+2,0.63"),
        (str(tmp_path / "admin_fee_rates.csv"), "4", "fee_usd_per_mwh", "2025-01-01,-1"),
        (str(tmp_path / "notes.csv"), "", "", ""),
    ]
    assert all(row["cause"] for row in rows)
