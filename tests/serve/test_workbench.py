"""The workbench in headless Chromium."""

import re
from unicodedata import normalize

import pytest

import qtagger

expect = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright").expect
expect.set_options(timeout=60_000)

PHONE = {"width": 360, "height": 700}
CHOSEN = ".qt-word[aria-expanded]"


@pytest.fixture
def page(browser):
    page, errors, requests = browser.new_page(locale="en"), [], []
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: errors.append(error))
    page.on("request", lambda request: requests.append(request.url))
    yield page
    page.close()
    assert (errors, [url for url in requests if not url.startswith("http://127.0.0.1:")]) == ([], [])


def drop(page, name, text):
    make = "([name, text]) => { const it = new DataTransfer(); it.items.add(new File([text], name)); return it; }"
    page.dispatch_event("#drop:visible", "drop", {"dataTransfer": page.evaluate_handle(make, [name, text])})


def paste(page, server, text):
    page.goto(server.url)
    page.fill("#pasted", text)
    page.click("#paste button")
    page.wait_for_selector(".qt-word")


def words(page):
    return normalize("NFC", " ".join(page.locator("main .qt-word > b").all_text_contents()))


def test_the_whole_round(page, start_server, train, tmp_path):
    server = start_server(tmp_path / "work")
    page.goto(server.url)
    drop(page, "كتابي.txt", "ذهب الرجل كثير.\nرأيت الزرقل في البيت.")
    expect(page.locator("#name")).to_have_text("كتابي.txt")
    page.locator(".qt-word").first.click()
    page.keyboard.press(page.locator("#readings button", has_text="noun").first.locator("kbd").inner_text())
    expect(page.locator(".qt-corrected")).to_have_count(1)
    assert words(page).startswith(normalize("NFC", "ذَهَبُ الرَّجُلِ"))

    for key in (*["ArrowLeft"] * 4, "e"):
        page.keyboard.press(key)
    page.fill("#values [name=lemma]:visible", "book")
    page.keyboard.press("Enter")
    expect(page.locator("#values .error")).to_contain_text("not one Arabic word")
    page.fill("#values [name=lemma]", "زُرْقُول")
    page.select_option("#values [name=number]", "P")
    page.click("#values button")
    expect(page.locator("#editor")).to_be_hidden()
    page.keyboard.press("c")
    expect(page.locator(".checked")).to_have_count(1)
    corrected = words(page)

    server.kill()
    page.keyboard.press("u")
    expect(page.locator("#alert")).to_contain_text("does not answer")
    server.start()
    page.goto(server.url)
    page.click("#texts a")
    expect(page.locator(".checked")).to_have_count(1)
    assert words(page) == corrected
    page.keyboard.press("Control+z")
    expect(page.locator(".checked")).to_have_count(0)
    page.click("#redo")
    expect(page.locator(".checked")).to_have_count(1)

    page.click("#open-downloads")
    with page.expect_download() as download:
        page.click("#save-reviewed")
    download.value.save_as(tmp_path / "checked.conllu")
    first, second = qtagger.load(model=train(tmp_path / "checked.conllu")).analyze("ذهب الرجل. رأيت الزرقل")
    assert (first[0].tag, second[1].lemma, second[1].features.number) == ("N", "زُرْقُول", "P")


def test_enter_confirms_each_doubtful_word_in_turn(page, server):
    paste(page, server, "كتب علم.\nحسب ملك")
    assert page.locator(".qt-uncertain").count() > 1
    for key in ("n", *["Enter"] * 4):
        page.keyboard.press(key)
    expect(page.locator("#alert")).to_contain_text("No doubtful word")
    expect(page.locator("#doubtful")).to_have_text("0 doubtful")


def test_a_long_text_is_drawn_only_near_the_window_and_searched_throughout(page, server):
    page.goto(server.url)
    drop(page, "long.txt", "قال الرجل لصاحبه في الطريق.\n" * 2000 + "ثم غربت الشمس.")
    expect(page.locator("#summary")).to_contain_text("10,003")
    expect(page.locator("#tagging")).to_be_hidden()
    page.keyboard.press("/")
    page.fill("#query [name=root]:visible", "شمس")
    page.keyboard.press("Enter")
    expect(page.locator("#total")).to_contain_text("Matches: 1 ")
    page.click("#concordance button")
    expect(page.locator("[data-fact=root]")).to_contain_text("شمس")
    expect(page.locator('[data-index="0"]')).to_have_count(0)
    expect(page.locator(CHOSEN)).to_be_in_viewport()
    assert page.locator(".qt-word").count() < 1000


def test_text_never_becomes_markup(page, server):
    markup = "<img src=x onerror=alert(1)>"
    page.goto(server.url)
    drop(page, f"{markup}.json", f'[{{"id": "{markup}", "text": "قال زيد"}}]')
    expect(page.locator(".qt-id")).to_have_text(markup)
    paste(page, server, f"قال {markup} زيد")
    page.click(".qt-word")
    page.click("[data-fact=root] button")
    expect(page.locator("#concordance")).to_contain_text("<img src=")
    assert page.locator("img").count() == 0
    page.goto(server.url)
    expect(page.locator("#texts")).to_contain_text(f"{markup}.json")
    assert page.locator("img").count() == 0


def test_a_sura_in_arabic_on_a_phone(page, server):
    page.set_viewport_size(PHONE)
    page.goto(server.url)
    page.select_option("#sura:visible", "112")
    page.click("#language")
    page.click("#quran button")
    page.check("#irab")
    expect(page.locator(".parse").first).to_contain_text("فعل أمر")
    expect(page.locator(".qt-reference").first).to_contain_text("112:1")
    page.locator(".qt-word").last.click()
    expect(page.locator("#accept")).to_be_visible()
    word, card = page.locator(CHOSEN).bounding_box(), page.locator("aside").bounding_box()
    assert word["y"] + word["height"] <= card["y"]
    assert page.evaluate("[document.dir, document.documentElement.scrollWidth]") == ["rtl", PHONE["width"]]
    labels = page.locator("[data-say]:not(#language)").all_text_contents()
    assert [label for label in labels if not re.search("[ء-ي]", label)] == []
