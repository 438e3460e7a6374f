"""Tables of word and expected analysis. Many of these words are not in the Quran."""

import pytest

from qtagger import Features


@pytest.fixture(scope="module")
def last(fine_tagger):
    return lambda text: fine_tagger.analyze(text)[0][-1]


@pytest.mark.parametrize(
    "expected",
    [
        "و/CONJ+ب/P+ال/DET+كتاب/N",
        "ل/P+ل/DET+متقين/N",
        "ف/CONJ+س/FUT+يكتب/V+ون/PRON+ها/PRON",
        "مدرست/N+هم/PRON",
        "م/P+ما/REL",
        "إن/ACC+ما/PREV",
        "لَ/EMPH+أُكْرِمَ/V+نَّ/EMPH",
        "ٱل/DET+سَّمَٰوَٰتِ/N",
        "و/CONJ+ال/DET+مهنـدسون/N",
    ],
)
def test_segments_are_cut_from_the_users_spelling(last, expected):
    word = "".join(part.split("/")[0] for part in expected.split("+"))
    assert "+".join(f"{segment.text}/{segment.tag}" for segment in last(word).segments) == expected


@pytest.mark.parametrize(
    ("word", "root", "lemma"),
    [
        ("قال", "قول", "قَالَ"),
        ("أسباب", "سبب", "سَبَب"),
        ("ٱلسَّمَٰوَٰتِ", "سمو", "سَمَاء"),
        ("يبيعون", "بيع", "بَاعَ"),
        ("رمينا", "رمي", "رَمَى"),
        ("استمددت", "مدد", "اسْتَمَدَّ"),
        ("المسائل", "سأل", "مَسْأَلَة"),
        ("دحرجت", "دحرج", "دَحْرَجَ"),
        ("الاتصال", "وصل", "اتِّصَال"),
        ("اطمأننتم", "طمن", "اطْمَأَنَّ"),
        ("في", None, "فِي"),
    ],
)
def test_roots_and_lemmas(last, word, root, lemma):
    assert (last(word).root, last(word).lemma) == (root, lemma)


def test_the_analysis_agrees_with_the_tag_in_context(fine_tagger):
    verb, *_, noun = fine_tagger.analyze("ذهب الولد بخاتم من ذهب")[0]
    assert [(token.fine, token.lemma, token.lemma_unvowelled) for token in (verb, noun)] == [
        ("V", "ذَهَبَ", "ذهب"), ("N", "ذَهَب", "ذهب"),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("word", "pattern", "features"),
    [
        ("بالمدارس", "مَفَاعِل", Features("F", "P", case="GEN", state="DEF")),
        ("للكاتبات", "فَاعِل", Features("F", "P", case="GEN", state="DEF")),
        ("مَكْتُوبٌ", "مَفْعُول", Features("M", "S", case="NOM", state="INDEF")),
        ("يستخرجون", "يَسْتَفْعِلُ", Features("M", "P", "3", "IMPF", "ACT", "X", mood="IND")),
        ("كُتِبَتْ", "فُعِلَ", Features("F", "S", "3", "PERF", "PASS", "I")),
    ],
)
def test_patterns_and_features(last, word, pattern, features):
    assert (last(word).pattern, last(word).features) == (pattern, features)


def test_a_guess_is_marked_and_an_unknown_is_none(last):
    assert "lemma" in last("الزنفلقطون").guessed
    assert last("في الكتاب").guessed == ()
    assert last("يكتب").features.case is None
