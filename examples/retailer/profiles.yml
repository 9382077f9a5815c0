retailer:
  target: dev
  outputs:
    dev: {type: duckdb, path: retailer.duckdb, threads: 2}
