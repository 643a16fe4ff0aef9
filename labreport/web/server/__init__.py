"""The HTTP side. It computes nothing."""
