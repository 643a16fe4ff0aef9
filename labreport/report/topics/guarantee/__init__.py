"""What a guarantee point adds to the report."""
