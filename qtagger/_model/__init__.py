"""A model: its parts, and the counts among them."""
