"""The frame around the pages, and what they all share."""
