"""What controlled circulators, speed control and a load profile add to the report."""
