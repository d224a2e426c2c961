"""The Results page, and the live standings that other pages embed."""
