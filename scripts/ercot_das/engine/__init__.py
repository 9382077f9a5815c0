"""dbt and DuckDB: how they are started, and how much of the machine they may use."""
