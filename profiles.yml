ercot_das:
  target: duckdb
  outputs:
    # Plain `dbt build`: every step stays in a file that you can query. The file is disposable.
    duckdb:
      type: duckdb
      path: ercot_das.duckdb
      threads: 1
      config_options: &offline
        autoinstall_known_extensions: false

    # `ercot-das settle`: only the published marts are kept.
    memory:
      type: duckdb
      path: ":memory:"
      # While DuckDB runs one model, dbt compiles the next.
      threads: 2
      config_options: *offline

    # `ercot-das settle --target spark`: PySpark on this machine. docs/spark.md covers a cluster.
    spark:
      type: spark
      method: session
      host: localhost
      schema: ercot_das
      threads: 2
      server_side_parameters:
        spark.master: "local[*]"
        spark.driver.host: 127.0.0.1
        spark.driver.bindAddress: 127.0.0.1
        spark.driver.memory: 4g
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.log.level: ERROR
        spark.sql.catalogImplementation: in-memory
        spark.sql.warehouse.dir: "{{ env_var('ERCOT_DAS_SPARK_WAREHOUSE', 'spark-warehouse') }}"
        spark.sql.shuffle.partitions: "2"
        # These suit hundreds of short queries, where planning and compiling take longer than running.
        spark.driver.extraJavaOptions: -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseParallelGC
        spark.sql.adaptive.enabled: "false"
        spark.sql.constraintPropagation.enabled: "false"
        spark.sql.codegen.wholeStage: "false"
