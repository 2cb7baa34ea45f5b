"""The translations in i18n/.

They are Qt Linguist files, read as they are: building the zip needs no Qt tool, and scripts need no Qt.
"""

from __future__ import annotations

from pathlib import Path
from xml.parsers import expat

from . import text
from .resources import resource


def read(path: Path) -> dict[str, str]:
    """The texts of a .ts file that have a translation."""
    found: dict[str, str] = {}
    words: list[str] = []
    source = ""

    def end(tag: str) -> None:
        nonlocal source
        if tag == "source":
            source = "".join(words)
        elif tag == "translation" and words:
            found[source] = "".join(words)

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = lambda tag, attributes: words.clear()
    parser.CharacterDataHandler = words.append
    parser.EndElementHandler = end
    parser.Parse(path.read_bytes(), True)
    return found


def use(locale: str) -> bool:
    """Speak the language of a locale such as ja_JP from now on, or else English. Returns whether it is known."""
    language = locale.replace("-", "_").partition("_")[0].lower()
    files = {path.stem.rpartition("_")[2]: path for path in resource("i18n").glob("*.ts")}
    known = read(files[language]) if language in files else {}
    text.set_translator(lambda source: known.get(source, source))
    return language == "en" or language in files
