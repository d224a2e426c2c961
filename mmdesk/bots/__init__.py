"""The user's own bots: their names, the dialog that manages them, and consent to others' bots."""
