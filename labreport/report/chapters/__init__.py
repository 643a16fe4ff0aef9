"""One module for each section of the report: from results to blocks."""
