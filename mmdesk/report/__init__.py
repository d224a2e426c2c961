"""A tournament as one web page that needs no other file."""
