"""`qtagger quotations`: a list of the Quran's quotations in a text, or an index of the verses that it cites."""

from functools import partial

import click

from qtagger._cli.inputs import Inputs, input_options
from qtagger._cli.reports import Report, report_options
from qtagger._cli.tagger_options import TaggerOptions, tagger_options
from qtagger._search.cited import CITED_UNITS, cited_index, quotations_in
from qtagger._search.report import quotation_list


@click.command("quotations")
@click.option("--count", type=click.Choice(CITED_UNITS), help="Give an index of what is cited, and how often.")
@report_options
@input_options
@tagger_options
def command(
    inputs: Inputs, tagger_options: TaggerOptions, count: str | None, context: int, limit: int | None,
    format: str | None, output: str | None,
) -> None:  # fmt: skip
    """List the quotations from the Quran, with their references and how their wording differs.

    \b
      qtagger quotations book.txt
      qtagger quotations books/ --count verse -o index.csv
    """
    report = Report(inputs, tagger_options, format, output, limit)
    report.write(
        quotations_in,
        partial(quotation_list, format=report.format, width=context),
        (count, partial(cited_index, unit=count)) if count else None,
        names=("quotation", "quotations"),
        morphology=False,
        quotations=True,
    )
