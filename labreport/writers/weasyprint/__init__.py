"""HTML as PDF, through WeasyPrint."""
