import io
import struct
import zipfile

import pytest

from labreport.core.zips import ZipBudget, ZipError, ZipTooLarge, read_zip


def zipped(files, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return stream.getvalue()


def test_files_are_read_and_taken_off_the_budget():
    budget = ZipBudget(entries=5, size=10)
    data = zipped({"a/": b"", "a\\b.txt": b"abc", "empty": b"", "__MACOSX/a/._b.txt": b"fork"})
    assert read_zip(data, budget) == {"a/b.txt": b"abc", "empty": b""}
    assert budget == ZipBudget(entries=3, size=7)


@pytest.mark.parametrize("budget", [ZipBudget(1, 100), ZipBudget(100, 5)])
def test_too_many_files_or_bytes_are_refused(budget):
    with pytest.raises(ZipTooLarge):
        read_zip(zipped({"a": b"abc", "b": b"def"}), budget)


def test_a_member_that_is_longer_than_it_claims_is_refused():
    data = zipped({"a": b"x" * 5000}).replace(struct.pack("<I", 5000), struct.pack("<I", 10))
    with pytest.raises(ZipError):
        read_zip(data, ZipBudget(1, 100))


@pytest.mark.parametrize("data", [b"PK\x03\x04 cut off", zipped({"a": b"abc"}, zipfile.ZIP_BZIP2)])
def test_damage_and_unbounded_methods_are_refused(data):
    with pytest.raises(ZipError):
        read_zip(data, ZipBudget(1, 100))


@pytest.mark.parametrize("encoding", ["utf-8", "cp850"])
def test_a_name_without_the_unicode_flag_is_decoded(encoding):
    raw = "Søren Müller".encode(encoding)
    data = zipped({"n" * len(raw): b""}).replace(b"n" * len(raw), raw)
    assert list(read_zip(data, ZipBudget(1, 1))) == ["Søren Müller"]
