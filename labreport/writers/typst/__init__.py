"""A document as PDF, through Typst. It needs nothing but pip."""
