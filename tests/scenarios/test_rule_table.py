"""The table in docs/rules.md names code and scenarios that exist, and leaves no cited paragraph out."""

import ast
import re
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).parents[2]
TABLE = re.search(r"\| Paragraph \|.*?\n\n", (ROOT / "docs" / "rules.md").read_text(), re.DOTALL)[0]
ROWS = [[cell.strip() for cell in line.split("|")[1:-1]] for line in TABLE.strip().splitlines()[2:]]


def files_by_paragraph():
    files = defaultdict(set)
    for path in Path(__file__).parent.glob("*.yaml"):
        for cited in re.findall(r"^title: .*\[(.*)\]$", path.read_text(), re.MULTILINE):
            for paragraph in cited.split("; "):
                files[paragraph].add(path.stem)
    return files


def test_each_function_exists():
    for _, _, code, _ in ROWS:
        for reference in code.split(", "):
            module, name = reference.strip("`").split(":")
            nodes = ast.walk(ast.parse((ROOT / "exchange" / module).read_text()))
            defined = {node.name for node in nodes if isinstance(node, ast.FunctionDef | ast.ClassDef)}
            assert name in defined, f"docs/rules.md names {reference}"


def test_the_table_and_the_scenarios_cite_the_same_paragraphs():
    assert {paragraph for row in ROWS for paragraph in row[0].split("; ")} == set(files_by_paragraph())


def test_each_row_names_the_files_that_cite_it():
    files = files_by_paragraph()
    for paragraphs, _, _, named in ROWS:
        citing = set().union(*(files[paragraph] for paragraph in paragraphs.split("; ")))
        assert set(named.split(", ")) == citing, paragraphs
