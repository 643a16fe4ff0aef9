"""What a system's static head and pipes add to the report."""
