"""Reads source files without running them."""

import ast
from functools import cache


@cache
def nodes(folder):
    """Return every syntax node under a folder, or in a file, with its path."""
    paths = sorted(folder.rglob("*.py")) if folder.is_dir() else [folder]
    return [(p, node) for p in paths for node in ast.walk(ast.parse(p.read_bytes()))]


def imports(folder, root):
    """Return the full name of everything that is imported under a folder."""
    found = set()
    for path, node in nodes(folder):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            package = path.relative_to(root).parts[: -node.level] if node.level else ()
            module = ".".join(filter(None, (*package, node.module)))
            found |= {f"{module}.{alias.name}" for alias in node.names}
    return found


def literals(folder):
    constants = (n.value for _, n in nodes(folder) if isinstance(n, ast.Constant))
    return {value for value in constants if isinstance(value, str)}
