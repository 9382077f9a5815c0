"""ERCOT load aggregation: reads files, selects proxy days and drives the dbt project."""
