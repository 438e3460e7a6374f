import csv
import io
import json

TEXT = "«كتبوه» بأيديهم، ولم يقرأ."


def tag(run_command, *arguments):
    return run_command("tag", "--text", TEXT, "--irab", *arguments)


def test_jsonl_is_what_python_gives(run_command, fine_tagger):
    (sentence,) = fine_tagger.stream([TEXT], irab=True)
    records = json.loads(tag(run_command, "--format", "jsonl"))["tokens"]
    for record, token in zip(records, sentence, strict=True):
        assert all(record[name] == getattr(token, name) for name in ("function", "head", "position", "hidden_subject"))
        assert record["guessed"] == list(token.guessed)
        assert [(each["function"], each["head"]) for each in record["segments"]] == [
            (each.function, each.head) for each in token.segments
        ]
    assert (records[-2]["function"], records[-2]["head"], records[-2]["hidden_subject"]) == ("neg", 3, "هو")


def test_the_new_columns_come_last(run_command):
    plain = run_command("tag", "--text", TEXT, "--analysis", "--format", "tsv").splitlines()[0]
    output = tag(run_command, "--format", "tsv")
    assert output.startswith(plain + "\tfunction\thead\t")
    row = list(csv.DictReader(io.StringIO(output), delimiter="\t"))[3]
    assert (row["function"], row["head"], row["segment_functions"]) == ("gen", "1", "1:link 2:gen 3:poss")


def test_conllu_has_it_in_misc_alone(run_command):
    rows = [line.split("\t") for line in tag(run_command, "--format", "conllu").splitlines() if line[:1].isdigit()]
    assert {tuple(row[6:9]) for row in rows} == {("_", "_", "_")}
    assert "Function=link|FunctionHead=1" in next(row[9] for row in rows if row[1] == "ب")


def test_it_needs_the_analysis(run_command):
    assert "--no-analysis" in run_command("tag", "--text", TEXT, "--irab", "--no-analysis", status=2)


def test_search(run_command):
    arguments = ("search", "--text", "قرأ الولد الكتاب", "--format", "jsonl")
    assert json.loads(run_command(*arguments, "--where", "function=subj").splitlines()[0])["match"] == "الولد"
    assert '"function": "obj"' in run_command(*arguments, "--count", "function")
    assert "choose from subj" in run_command(*arguments, "--where", "function=x", status=1)


def test_a_notebook_shows_the_line_and_an_arc(fine_tagger):
    shown = fine_tagger.analyze("قد أفلح المؤمنون", irab=True)._repr_html_()
    assert "فاعل مرفوع" in shown
    assert '<span class="qt-arc qt-to-first" title="subj"><b>أفلح</b><b>المؤمنون</b></span>' in shown
