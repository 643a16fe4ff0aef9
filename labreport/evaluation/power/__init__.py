"""Power and efficiency."""
