"""One module for each layout of file. To add one, define a `Layout` and list it in `registry`."""
