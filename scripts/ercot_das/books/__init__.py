"""The books: what one run is worth against another, and the close of a month. dbt works out every figure."""
