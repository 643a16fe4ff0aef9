"""The sizes past which input is refused."""

MEGABYTE = 1_000_000

TEXT_BYTES = 5 * MEGABYTE  # a protocol, a rig file or a Markdown file
FILE_BYTES = 50 * MEGABYTE  # a table, unpacked, or an image
TOTAL_BYTES = 200 * MEGABYTE  # all files of one protocol, or a PDF that holds them
ZIP_ENTRIES = 2000
MEASUREMENTS = 500
ROWS = 100_000  # of one table
OTHER_ROWS = 200  # titles and notes around a table
TOTAL_ROWS = 2_000_000  # of all tables
SHEET_MEMORY = 800 * MEGABYTE
CELLS = 5_000_000  # of one sheet, counting the empty ones between A1 and the last
NESTING = 20
ALIASED = 200_000  # values that aliases repeat
NAMES = 200  # pumps, valves or chains of piping
DIAGRAMS = 100  # or own tables
FORMULAS = 200  # that hold in one table; or constants
RESULTS = 100  # named ones
RESULT_DEPTH = 20  # results and tables that wait for one further down
GROUPS = 200  # of one table
FORMULA_LENGTH = 1000  # characters
FORMULA_DEPTH = 50
PROSE_PARTS = 30_000  # table cells and paragraphs of the authors' text; with that many, Typst takes 400 MB
PROSE_CHARACTERS = 600_000  # which take as much room as that many parts
PIXELS = 120_000_000
PROBLEMS = 100  # errors listed in one run
