"""The tagger that users hold, its methods and its explanations."""
