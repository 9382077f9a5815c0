"""Real-time prices: the files that bring them, and which of them count."""
