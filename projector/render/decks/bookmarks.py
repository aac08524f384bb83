"""Bookmarks for a PDF from matplotlib, which writes none: they are appended as an update."""

import re
from collections.abc import Mapping


def _found(pattern: bytes, pdf: bytes) -> bytes:
    """The last match, since the page tree and the trailer follow all users' text."""
    found: list[bytes] = re.findall(pattern, pdf)
    return found[-1]


def bookmarks_for(pdf: bytes, titles: Mapping[int, str]) -> bytes:
    """What to append to the file. Pages count from 0. See ISO 32000-1, 7.5.6 and 12.3.3."""
    trailer = pdf[pdf.rindex(b"trailer") :]
    root, info, outline, previous = (
        int(_found(name + rb"\s+(\d+)", trailer))
        for name in (b"/Root", b"/Info", b"/Size", b"startxref")
    )
    tree = int(_found(rb"/Type /Catalog\s+/Pages (\d+)", pdf))
    pages = _found(rb"/Type /Pages\s+/Kids\s+\[([^]]*)\]", pdf).split()[::3]
    first, last = outline + 1, outline + len(titles)
    objects = {
        root: f"/Type /Catalog /Pages {tree} 0 R /Outlines {outline} 0 R",
        outline: f"/Type /Outlines /First {first} 0 R /Last {last} 0 R /Count {len(titles)}",
    }
    for number, (page, title) in enumerate(titles.items(), first):
        objects[number] = (
            f"/Title <feff{title.encode('utf-16-be', 'replace').hex()}> /Parent {outline} 0 R"
            f" /Dest [{int(pages[page])} 0 R /Fit]"
            + f" /Prev {number - 1} 0 R" * (number > first)
            + f" /Next {number + 1} 0 R" * (number < last)
        )
    body, table = "", "xref\n0 1\n0000000000 65535 f \n"
    for number, entries in objects.items():
        table += f"{number} 1\n{len(pdf) + len(body):010d} 00000 n \n"
        body += f"{number} 0 obj\n<< {entries} >>\nendobj\n"
    end = f"<< /Size {last + 1} /Root {root} 0 R /Info {info} 0 R /Prev {previous} >>"
    return f"{body}{table}trailer\n{end}\nstartxref\n{len(pdf) + len(body)}\n%%EOF\n".encode()
