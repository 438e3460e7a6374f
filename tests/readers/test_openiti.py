import pytest

BOOK = """######OpenITI#

#META# Title: كتاب الصدق
تتمة العنوان
#META#Header#End#

# PageV00P000
### | باب
~~الصدق
# قال الرجل إن
~~الصدق ms001 خير. وإن الكذب
# PageV01P001
# شر @QB@ كله @QE@
# قفا نبك %~% من ذكرى PageV01P002
### $ زيد بن ثابت
# $RWY$ حدثنا @P02 زيد @MATN@ قال
"""


def test_markup_goes_and_pages_stay_in_the_location(read):
    assert [(each.text, dict(each.location[1:])) for each in read(BOOK)] == [
        ("باب الصدق", {"line": 8, "page": "PageV01P001"}),
        ("قال الرجل إن الصدق خير.", {"line": 10, "page": "PageV01P001"}),
        ("وإن الكذب شر كله", {"line": 11, "page": "PageV01P001", "last_page": "PageV01P002"}),
        ("قفا نبك من ذكرى", {"line": 14, "page": "PageV01P002"}),
        ("زيد بن ثابت", {"line": 15}),
        ("حدثنا زيد قال", {"line": 16}),
    ]


def test_an_excerpt_without_the_header(read):
    assert read.texts("# قال الرجل PageV01P001 إن\n~~الصدق خير\n") == ["قال الرجل إن الصدق خير"]


def book(body):
    return f"######OpenITI#\n#META#Header#End#\n{body}\n"


@pytest.mark.parametrize("opening", ["# $RWY$ ", "# 12 - ", "# %~% "])
def test_a_page_marker_does_not_join_two_verses_or_reports(read, opening):
    assert len(read(book(f"{opening}قفا نبك\nPageV01P001\n{opening}من ذكرى"))) == 2


def test_endnotes_have_the_page_that_stands_before_them(read):
    notes = "### |EDITOR|\nENDNOTES\nPageV01P005:\n(1) هو مالك\nPageV01P006:\n(2) هو نافع"
    assert [(text, place["page"]) for text, place in read.places(book(notes))] == [
        ("(1) هو مالك", "PageV01P005"),
        ("(2) هو نافع", "PageV01P006"),
    ]


@pytest.mark.parametrize(
    "body",
    [
        "### @ RAW قال مالك",
        "#$#FROM قال #$#TOWA مالك",
        "# قال @RES@TYPE@Category@-@fr@ مالك @YD179",
        '# قال <a\n~~href="/الكتب">مالك</a>',
        "# قال PageV01P049 # مالك",
    ],
)
def test_no_tag_becomes_a_token(read, body):
    assert read.words(book(body)) == ["قال", "مالك"]
