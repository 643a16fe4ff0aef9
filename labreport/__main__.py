"""`python -m labreport`."""

from labreport.cli import main

if __name__ == "__main__":
    main()
