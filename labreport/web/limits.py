"""The lab page's limits. docs/reference/lab-page.md states them."""

from dataclasses import dataclass

MEGABYTE = 1_000_000

FILES_BYTES = 30 * MEGABYTE  # all files of a draft, unpacked
FILES = 200
TEXT_AND_TABLE_BYTES = 2 * MEGABYTE  # those of them that travel with every edit
RUNS = 100
PUMPS = 30
ROWS = 300  # a longer table is evaluated, but not shown for editing
PREVIEW_ROWS = 5000  # of a table from which rows are picked
COLUMNS = 40
TEXT_LENGTH = 200_000


@dataclass(frozen=True)
class PoolConfig:
    """Worker processes for one kind of job."""

    workers: int
    waiting: int  # jobs beyond these are turned away
    seconds: float  # a job that takes longer loses its process
    on_demand: int = 0  # further workers, each started when a job first finds all others busy


@dataclass(frozen=True)
class Rate:
    per_second: float
    burst: int


@dataclass(frozen=True)
class Limits:
    edit_bytes: int = 5 * MEGABYTE
    files_bytes: int = 45 * MEGABYTE  # `FILES_BYTES` in Base64, and the form
    held_bytes: int = 300 * MEGABYTE  # of all requests that are under way
    upload_seconds: float = 120
    quick_bytes: int = 150_000  # a larger edit takes the slow lane,
    quick_runs: int = 20  # as does one with more runs
    quick: PoolConfig = PoolConfig(workers=2, waiting=100, seconds=10)
    slow: PoolConfig = PoolConfig(workers=1, waiting=100, seconds=30, on_demand=1)
    pdf: PoolConfig = PoolConfig(workers=1, waiting=100, seconds=120, on_demand=1)
    page_rate: Rate = Rate(10, 40)  # of one open page
    address_rate: Rate = Rate(200, 1000)  # of one address, behind which a whole class may sit
