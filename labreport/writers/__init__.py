"""Writers turn a document into files."""
