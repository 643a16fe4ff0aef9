"""A document as HTML, through Jinja templates."""
