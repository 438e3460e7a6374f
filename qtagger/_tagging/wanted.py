"""What is asked for besides the tags."""

from typing import NamedTuple


class Wanted(NamedTuple):
    morphology: bool = False
    repair: bool = False
    reasons: bool = False
    quotations: bool = False
    irab: bool = False
