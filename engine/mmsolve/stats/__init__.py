"""Figures from games: standings, head to head, significance."""
