"""The manual's examples run, and its links lead somewhere.

In an empty folder, in a page's order: a block with a title is written to that file, each
`projector` line of a `sh` block is run, and each `python` block is executed.
"""

import re
import shlex
from pathlib import Path

import pytest

from projector.cli.main import COMMANDS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *ROOT.glob("gallery/*.md")]
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)


def examples_on(page):
    blocks = BLOCK.findall(page.read_text(encoding="utf-8"))
    return [
        (language, title, text)
        for language, title, text in blocks
        if title or language == "python" or (language == "sh" and commands_in(text))
    ]


def commands_in(text):
    lines = text.replace("\\\n", " ").splitlines()
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("projector ")]


def name_of(page):
    return str(page.relative_to(ROOT))


@pytest.mark.filterwarnings("ignore::projector.InputWarning")
@pytest.mark.parametrize("page", [page for page in PAGES if examples_on(page)], ids=name_of)
def test_examples_run(page, command):
    names = {}
    for language, title, text in examples_on(page):
        if title:
            Path(title).write_text(text, encoding="utf-8")
        elif language == "python":
            exec(compile(text, name_of(page), "exec"), names)
        for words in commands_in(text) if language == "sh" else ():
            arguments, target = (words[:-2], words[-1]) if ">" in words else (words, None)
            outcome = command(*arguments)
            assert outcome.code == 0, f"{words}: {outcome.err}"
            if target:
                Path(target).write_text(outcome.out, encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_to_files_and_headings(page):
    text = BLOCK.sub("", page.read_text(encoding="utf-8"))
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', text):
        file, _, anchor = link.partition("#")
        target = page.parent / file if file else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in ROOT.glob("docs/*.md") if name_of(page) not in readme] == []


@pytest.mark.parametrize("name", COMMANDS)
def test_help_gives_an_example(name, command):
    outcome = command(name, "--help")
    assert outcome.code == 0
    assert f"Example: projector {name} " in " ".join(outcome.out.split())
