"""Reads a JSON list of texts, and writes the marks that references.js describes."""

import json
import sys

from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, String
from pygments.util import ClassNotFound


def mark(language, kind):
    # Pygments files preprocessor lines under comments, and Rust's doc comments under strings.
    if kind in Comment.Preproc or kind in Comment.PreprocFile:
        return "."
    if kind in Comment or (kind in String.Doc and language != "python"):
        return "c"
    return "s" if kind in String else "."


def marks(language, text):
    lines = [""]
    for kind, value in get_lexer_by_name(language, stripnl=False).get_tokens(text):
        for index, part in enumerate(value.split("\n")):
            if index:
                lines.append("")
            lines[-1] += mark(language, kind) * (len(part.encode("utf-16-le")) // 2)
    return lines


try:
    print(json.dumps([marks(sys.argv[1], text) for text in json.loads(sys.stdin.buffer.read())]))
except ClassNotFound:
    print("null")
