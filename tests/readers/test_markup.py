import csv
import io
import json

import pytest

CASES = [
    ("<p>قال</p><p>مالك</p>", "قال مالك"),
    ("قال<br/>مالك<li>نعم", "قال مالك نعم"),
    ('و<b>ذهب</b> إلى ال<span class="x" title="شرح > آخر">مسجد</span>', "وذهب إلى المسجد"),
    ("قال&nbsp;الرجل &quot;نعم&quot; &#1604;&#x627;", 'قال الرجل "نعم" لا'),
    ("قال<sup>أ</sup>مالك<img src=a.png>نعم", "قال أ مالك نعم"),
    ('قال <script>x = "نص"</script><!-- تعليق --><i style="display:none">مخفي</i>مالك', "قال مالك"),
    ('قال <span class="x>مالك', "قال مالك"),
    (
        '[prematn]عن [narrator id="1" tooltip="سفيان [الثوري]"]سفيان[/narrator][/prematn][matn]قال[/matn]',
        "عن سفيان قال",
    ),
    ("[b]و[/b]قال[br]مالك[li]نعم[/li]", "وقال مالك نعم"),
    ("بِسْمِ [h:1[ٱ]للَّهِ [h:2[ٱ][l[ل]رَّحْمَ[n[ـٰ]نِ", "بِسْمِ ٱللَّهِ ٱلرَّحْمَـٰنِ"),
    ("<tajweed class=ham_wasl>ٱ</tajweed>لْحَمْدُ", "ٱلْحَمْدُ"),
    ("ثم رجع(¬١)", "ثم رجع"),
]


def as_csv(text):
    stream = io.StringIO()
    csv.writer(stream).writerows([["id", "text"], [1, text]])
    return stream.getvalue()


CONTAINERS = {
    "a.txt": lambda text: text,
    "a.csv": as_csv,
    "a.json": lambda text: json.dumps([{"id": 1, "text": text}]),
    "a.xml": lambda text: f'<rows><row id="1"><text><![CDATA[{text}]]></text></row></rows>',
}


@pytest.mark.parametrize("name", CONTAINERS)
@pytest.mark.parametrize(("text", "seen"), CASES)
def test_only_what_a_reader_sees_is_kept(read, name, text, seen):
    assert read.words(CONTAINERS[name](text), name) == seen.split()
    assert any("removed markup" in note and "--keep-markup" in note for note in read.notes)


@pytest.mark.parametrize("text", [text for text, _ in CASES])
def test_markup_can_be_kept(read, text):
    assert read.texts(as_csv(text), "a.csv", keep_markup=True) == [text]
    assert read.notes == []


@pytest.mark.parametrize("name", [*CONTAINERS, "no extension"])
@pytest.mark.parametrize(
    "text", ["<قال> مالك [بن] أنس", "[1] قال [sic] مالك &c; أ < ب > ج", "قال <lacuna in the copy> مالك & نافع"]
)
def test_an_editors_brackets_are_text(read, name, text):
    assert read.words(CONTAINERS.get(name, str)(text), name) == text.split()
    assert read.notes == []


def test_an_editors_brackets_survive_beside_markup(read):
    assert read.words(as_csv("<p><قال> مالك [بن] أنس</p>"), "a.csv") == ["<قال>", "مالك", "[بن]", "أنس"]


def test_a_tag_may_run_over_lines(read):
    assert read.places('قال <a\nhref="كتاب">مالك</a>\nنعم', "a.txt") == [
        ("قال مالك", {"line": 1}),
        ("نعم", {"line": 3}),
    ]


def test_pretokenized_items_are_left_alone(read):
    assert read.texts("قال <b> مالك </b>", pretokenized=True) == ["قال <b> مالك </b>"]


def test_the_flag_reaches_typed_text(run_command):
    command = ("tag", "--text", "ال<b>مسجد</b>", "--format", "slash")
    assert "المسجد/N" in run_command(*command)
    assert "b/FOREIGN" in run_command(*command, "--keep-markup")
