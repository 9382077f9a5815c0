"""Holds what Spark wrote against what DuckDB did."""

# The engines may round a float that lies half-way between two ninth decimals in different directions.
TOLERANCE = 1e-7


def is_close(got, expected):
    return got == expected if None in (got, expected) else abs(got - expected) <= TOLERANCE


def assert_same(on_spark, on_duckdb):
    assert on_spark.names == on_duckdb.names
    for mart in on_duckdb.names:
        columns = [row[:2] for row in on_duckdb.rows(f"describe {on_duckdb.reproducible(mart)}")]
        assert [row[:2] for row in on_spark.rows(f"describe {on_spark.reproducible(mart)}")] == columns, mart
        numbers = [name for name, kind in columns if kind.startswith(("DECIMAL", "DOUBLE"))]
        labels = [name for name, _ in columns if name not in numbers]
        query = f"select {', '.join(labels + numbers)} from {mart} order by all"
        for got, expected in zip(on_spark.rows(query), on_duckdb.rows(query), strict=True):
            assert got[: len(labels)] == expected[: len(labels)], mart
            got, expected = got[len(labels) :], expected[len(labels) :]
            assert got == expected or all(map(is_close, got, expected)), (mart, got, expected)
