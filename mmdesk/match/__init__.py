"""Games that a person plays, apart from their drawing: no Qt and no SQLite."""
