import io
from dataclasses import replace
from pathlib import Path

from pypdf import PdfWriter

from labreport.evaluation.results.serialize import dumps_portable
from labreport.protocol import bundle


def picture(width):
    from PIL import Image

    buffer = io.BytesIO()
    Image.new("RGB", (width, width // 2), "teal").save(buffer, "PNG")
    return buffer.getvalue()


def quick_pdf(results):
    """A blank page with a report's attachments, its images scaled down as for print."""
    files = [replace(f, data=picture(8)) if f.role == "image" else f for f in results.protocol.files]
    return blank_pdf(
        bundle.attachments(replace(results.protocol, files=tuple(files)), dumps_portable(results))
    )


def blank_pdf(attachments=()):
    writer, buffer = PdfWriter(), io.BytesIO()
    writer.add_blank_page(100, 100)
    for file in attachments:
        writer.add_attachment(file.name, file.data)
    writer.write(buffer)
    return buffer.getvalue()


def write(files):
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())


def snapshot(folder):
    paths = (path for path in Path(folder).rglob("*") if path.is_file() and path.name != ".lock")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def codes(done):
    return [finding["code"] for finding in done.json["findings"]]
