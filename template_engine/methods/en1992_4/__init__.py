"""EN 1992-4: anchor forces by the rigid plate, and every failure mode."""
