"""What each topic adds to the report's chapters."""
