"""What a workspace holds, and what a run would lack."""
