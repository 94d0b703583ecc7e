"""Signs packs and verifies their signatures."""
