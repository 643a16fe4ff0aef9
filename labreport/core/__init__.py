"""What every layer needs: errors, findings, columns, units, names, files, caches and processes."""
