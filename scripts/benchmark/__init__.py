"""Times the product on an invented market. `make benchmark` runs it; docs/performance.md gives the results."""
