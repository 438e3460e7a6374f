"""The model file and its tables."""
