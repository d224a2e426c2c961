"""Looking past the next guess: what `optimal`, `beam` and `champion` are made of."""
