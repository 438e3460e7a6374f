import datetime
import io
import zipfile

import openpyxl
import pytest

from qtagger._readers import archives

A, B = "قل هو الله أحد", "الله الصمد"


def archive(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in parts.items():
            packed.writestr(name, content)
    return stream.getvalue()


def document(body, prolog=""):
    return f'{prolog}<w:document xmlns:w="w" xmlns:mc="mc"><w:body>{body}</w:body></w:document>'


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def test_docx_joins_runs_and_leaves_out_what_word_does_not_show(read):
    body = """
      <w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>قل هو ال</w:t></w:r><w:r><w:t>له</w:t><w:tab/></w:r>
        <w:del><w:r><w:delText>محذوف</w:delText></w:r></w:del><w:ins><w:r><w:t>أحد</w:t></w:r></w:ins>
        <w:r><w:instrText>PAGE</w:instrText></w:r></w:p>
      <w:tbl><w:tr><w:tc><w:p><w:r><w:t>الله الصمد</w:t><w:br/><w:t>لم يلد</w:t></w:r></w:p></w:tc></w:tr></w:tbl>
      <mc:Fallback><w:p><w:r><w:t>مكرر</w:t></w:r></w:p></mc:Fallback>"""
    notes = document('<w:footnote w:id="2"><w:p><w:r><w:t>حاشية</w:t></w:r></w:p></w:footnote>')
    passages = read(archive({"word/footnotes.xml": notes, "word/document.xml": document(body)}))
    assert [(each.text, each.location[1]) for each in passages] == [
        ("قل هو الله\tأحد", ("paragraph", 1)),
        (B, ("paragraph", 2)),
        ("لم يلد", ("paragraph", 2)),
        ("حاشية", ("footnote", "2")),
    ]


def test_xlsx_reads_every_sheet_that_has_text(read):
    content = workbook(
        About=[["Made by", "Zayd"], ["Year", 2020]],
        First=[["سورة الإخلاص"], [], [None, "sura", "aya", "text"], [None, 112, 1.0, A]],
        Second=[[112, 2, B]],
    )
    assert [(each.id, each.text, each.location[1:]) for each in read(content)] == [
        ("112:1", A, (("sheet", "First"), ("row", 4))),
        ("112:2", B, (("sheet", "Second"), ("row", 1))),
    ]
    assert any("sheet About is left out" in note for note in read.notes)


def test_references_that_excel_took_for_times(read):
    rows = [["ref", "text"], [datetime.time(2, 5), A], [datetime.timedelta(hours=112, minutes=2), B]]
    assert read.pairs(workbook(S=rows)) == [("2:5", A), ("112:2", B)]


def test_refusals(read):
    assert "sheet S: no Arabic" in read.refusal(workbook(S=[["id", "text"], [1, "Say"]]))
    assert "no DOCX, XLSX, EPUB or ODT" in read.refusal(archive({"a.txt": A}))
    assert "damaged XLSX" in read.refusal(archive({"xl/workbook.xml": "<a/>"}))
    assert "broken XML" in read.refusal(archive({"word/document.xml": document("<w:p>")}))
    assert "damaged" in read.refusal(workbook(S=[[A]])[:-100])


@pytest.mark.parametrize("part", ["word/document.xml", "xl/workbook.xml"])
def test_entities_are_not_expanded(read, part):
    content = archive({part: document("<w:p><w:t>&a;</w:t></w:p>", '<!DOCTYPE d [<!ENTITY a "قال">]>')})
    assert "entities are not expanded" in read.refusal(content)


def test_unpacked_size_is_limited(read, monkeypatch):
    assert "200 times its size" in read.refusal(archive({"word/document.xml": b" " * 51_000_000}))
    monkeypatch.setattr(archives, "MAX_UNPACKED_BYTES", 1000)
    assert "the limit is 1,000" in read.refusal(workbook(S=[[A]]))
