"""The parts of a report, in their standard order. `report.sections` chooses among them."""

FRONT = ("cover", "contents", "lists", "symbols")
BODY = (
    "summary", "introduction", "task", "setup", "procedure", "evaluation", "uncertainty", "findings",
    "discussion", "conclusion", "sources",
)  # fmt: skip
APPENDIX = ("sheets", "calculations", "theory", "files", "declaration")
CHAPTERS = (*FRONT, *BODY, *APPENDIX)
SHORT = ("cover", "summary", "evaluation", "findings", "sources", "sheets")  # and the authors' own

# The values of `report.include`. Each is printed only where the protocol calls for it.
OPTIONAL_CHAPTERS = ("contents", "lists", "symbols", "task", "theory", "files")
OPTIONAL_PARTS = (
    "cover", *OPTIONAL_CHAPTERS, "findings", "settings", "circuits", "signature", "separate_tables",
    "separate_diagrams", "system_table", "hydraulic_power", "motor", "specific_speed", "coefficients",
)  # fmt: skip
FOR_SEVERAL_MEASUREMENTS = (
    "cover", "contents", "symbols", "task", "files", "settings", "signature", "separate_diagrams",
)  # fmt: skip
EVERYTHING = "everything"

# The keys of `text`: the authors' own words take the place of the standard text, or are all there is.
WITH_OWN_TEXT = (
    "summary",
    "introduction",
    "task",
    "theory",
    "setup",
    "procedure",
    "discussion",
    "conclusion",
)
