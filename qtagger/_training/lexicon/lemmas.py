"""One spelling for each lemma and root, whichever source it comes from."""

import re
from functools import cache
from unicodedata import normalize

from qtagger._text.characters import DAMMA, FATHA, KASRA, SHADDA, SUKUN

_UNVOWELLED_CONSONANT = re.compile("(?<=[َُِّ][ءأؤئبت-غف-ه])(?=[ء-ي])")


@cache
def standard_lemma(lemma: str, root: str) -> str:
    """Every sukun is written, and قَاضٍ has its ي."""
    if (
        root[-1:] in ("و", "ي")
        and len(root) == 3
        and re.search("^(?:.َا|مُ.*).ّ?$", lemma)
        and lemma.rstrip(SHADDA)[-1] == root[1]
    ):
        lemma += KASRA + "ي"
    return normalize("NFC", _UNVOWELLED_CONSONANT.sub(SUKUN, lemma))


def particle_lemma(lemma: str) -> str:
    """Without a last vowel or sukun, as the corpus has it."""
    return normalize("NFC", re.sub(f"[{FATHA}{DAMMA}{KASRA}{SUKUN}ٍ]({SHADDA}?)$", r"\1", lemma))


@cache
def standard_root(root: str | None) -> str:
    """The corpus writes a hamza as a bare alef, and the dictionaries as ء; here it is أ."""
    return re.sub("[اءإآؤئ]", "أ", re.sub("[^ء-ي]", "", root or "")).replace("ى", "ي")
