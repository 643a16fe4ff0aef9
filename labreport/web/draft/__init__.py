"""A protocol as the forms show it, and the way back into its text."""
