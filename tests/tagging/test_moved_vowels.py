"""A word keeps its reading when Warsh gives its silent last letter the vowel of the next word."""

from unicodedata import normalize

import pytest

import qtagger


def readings(text):
    return [(word.fine, word.lemma, word.features) for word in qtagger.load().analyze(text)[0]]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize(
    ("moved", "usual"),
    [
        ("قَدَ اَفْلَحَ", "قَدْ أَفْلَحَ"),
        ("وَكَمَ اَهْلَكْنَا", "وَكَمْ أَهْلَكْنَا"),
        ("عَنَ اٰلِهَتِنَا", "عَنْ آلِهَتِنَا"),
        ("قُلُ ا۟وحِيَ", "قُلْ أُوحِيَ"),
        ("أَنُ اُ۟عْبُدُواْ", "أَنِ اعْبُدُوا"),
        ("لَمْ يَسْمَعَ اَحَدٌ", "لَمْ يَسْمَعْ أَحَدٌ"),
    ],
)
def test_a_moved_vowel_changes_no_reading(moved, usual, form):
    assert readings(normalize(form, moved)) == readings(usual)


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("text", ["فَقَدَ أَخَاهُ", "فَقَدَ اَ۬لْمَالَ", "فَقَدَ. اَخَذَ"])
def test_a_vowel_counts_where_nothing_can_have_moved(text, form):
    assert readings(normalize(form, text))[0][0] == "V"


def test_a_word_that_cannot_end_in_sukun_keeps_its_case():
    cases = [qtagger.load().analyze(f"جَاءَ {word} اَمْسِ")[0][1].features.case for word in ("الرَّجُل", "الرَّجُلَ")]
    assert cases == ["NOM", "ACC"]


def test_the_moved_vowel_stays_in_the_text():
    assert qtagger.load().vowel("قَدَ اَفْلَحَ") == "قَدَ اَفْلَحَ"
