import pytest

from qtagger._text.tokenizer import Kind, classify, tokenize


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("قال: «نعم»، ثم ذهب.", ["قال", ":", "«", "نعم", "»", "،", "ثم", "ذهب", "."]),
        ("سنة٣٢٠ و3.5 it's", ["سنة", "٣٢٠", "و", "3.5", "it's"]),
        ("قال - وهو", ["قال", "-", "وهو"]),
        ("\u200fعن \u200f \u200fنافع\u200f", ["عن", "نافع"]),
        ("كت\u200dاب كتــاب ـ", ["كت\u200dاب", "كتــاب"]),
        ("۞ لَا رَيْبَ ۛ فِيهِ ۩", ["لَا", "رَيْبَ", "فِيهِ"]),
        ("۞إِنَّ رَيۡبَۛفِيهِۖ", ["إِنَّ", "رَيۡبَ", "فِيهِ"]),
        ("وَيَبْصُۜطُ", ["وَيَبْصُۜطُ"]),
        ("فَٱدَّـٰرَ\u2009ٰٔتُمۡ", ["فَٱدَّـٰرَ\u2009ٰٔتُمۡ"]),
        ("أحد ﴿١﴾ الله ۝٢ لم ﴾٣﴿", ["أحد", "الله", "لم"]),
        ("رَیْبَ ۖۚۛ— فِیْهِ ۪— هُدًی ۙ۬۟ — بِمَا ۟\ue01e ۦ", ["رَیْبَ", "فِیْهِ", "هُدًی", "بِمَا"]),
        ("فِىۡ ذٰ لِكَ عَلَىٰ مَا", ["فِىۡ", "ذٰ لِكَ", "عَلَىٰ", "مَا"]),
        ("الٓرٰ تِلۡكَ", ["الٓرٰ", "تِلۡكَ"]),
        ("محمد ﷺ ﷲ", ["محمد", "ﷺ", "ﷲ"]),
        ("", []),
        ("\u064e", []),
    ],
)
def test_tokens(text, tokens):
    spans = tokenize(text)
    assert spans.texts == tokens
    assert [text[start:end] for start, end in zip(spans.starts, spans.ends, strict=True)] == tokens


@pytest.mark.parametrize("number", ["\u00a0١", " (1)", " [١٢]", " 286", "\u00a0\ufc00"])
def test_a_verse_number_gives_no_token(number):
    assert tokenize(f"قل هو{number}", is_verse=True).texts == ["قل", "هو"]
    assert len(tokenize(f"قل هو{number}").texts) > 2


def test_a_lone_ligature_among_presentation_forms_is_a_word():
    assert tokenize("\ufc32 ﺍﻷﺭﺽ", is_verse=True).texts == ["\ufc32", "ﺍﻷﺭﺽ"]


def test_pretokenized_items_are_kept_whole():
    assert tokenize("قال: ۖ 12\tنعم", pretokenized=True).texts == ["قال:", "ۖ", "12", "نعم"]


@pytest.mark.parametrize(
    ("kind", "tokens"),
    [
        (Kind.WORD, ["قال", "قال:", "ﷲ", "ﻻ"]),
        (Kind.STOP, [".", "،", "؟!", "۔"]),
        (Kind.SYMBOL, ["«", "ۖ", "۞", "۩", "\u064e", "ـ", "ۥ", "", "\ud800"]),
        (Kind.DIGIT, ["12", "١٢", "۱۲", "3.5", "½"]),
        (Kind.FOREIGN, ["word", "it's", "שלום", "V01"]),
        (Kind.PHRASE_SIGN, ["ﷺ", "﷽"]),
    ],
)
def test_kinds(kind, tokens):
    assert [classify(token) for token in tokens] == [kind] * len(tokens)


@pytest.mark.parametrize("run", ["\u200f", "ۖ", "\u00a0\u200f", "﴿1", "ۖ\u200f"])
def test_a_huge_run_of_marks_is_no_trouble(run):
    texts = tokenize(f"قل{run * 100_000} هو").texts
    assert (texts[0], texts[-1]) == ("قل", "هو")
