"""Choosing one rule for each unit of a clause, so that their weights add up to the most.

A head nearly always stands before its dependent, so the clause is read from its start, with a stack of the phrases
that are still open, and a few rival readings are kept side by side. A word depends on an earlier one, or takes an
earlier one that has no head as its own dependent. So there can be no cycle.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

from qtagger._irab.grammar import OWN_CASE, SAME_CASE, Grammar, IrabRule, State, with_slot
from qtagger._irab.traits import RELATIONS, agreement
from qtagger._irab.units import Unit, UnitMaker

_RIVALS = 4
_MARGIN = 3.5  # a reading that falls further behind is dropped
_CLOSE_CALL = 0.9  # and one that loses by less leaves the words on which it differs in doubt
_REACH = 12  # open phrases
_NEAR, _FAR = 3, 12  # units
_NO_RULE = -6.0
_REMEMBERED = 20_000
_FLAG = {name: 1 << at for at, name in enumerate(RELATIONS)}
_ADJACENT, _IS_NEAR, _IS_FAR, _SAME_DEFINITENESS, _SAME_ROOT, _SAME_LEMMA, _SAME_PATTERN = list(_FLAG.values())[:7]
_by_score = itemgetter(0)

# These are plain tuples, since a book makes millions of them.
_Open = tuple[int, State, int, float, Any, int]  # unit, state, rule bits, cost of passing it, the one below, hash
_Step = tuple[Any, int, IrabRule | None, str | None, float]  # the step before, head or -1, rule, case, weight
_Doubts = tuple[Any, int, bool] | None  # the others, a unit, and whether its function is in doubt too


class Attachment(NamedTuple):
    head: int  # a unit, or -1
    rule: IrabRule | None
    case: str | None
    weight: float


class Parse(NamedTuple):
    attachments: list[Attachment]  # by unit
    doubts: dict[int, bool]  # the units whose head is in doubt, and whether their function is too


class Parser:
    def __init__(self, grammar: Grammar, maker: UnitMaker) -> None:
        self._grammar, self._nothing = grammar, maker.nothing
        self._options = lru_cache(_REMEMBERED)(self._options_for)
        self._distance = lru_cache(_REMEMBERED)(self._cost_of_passing)
        self._agreement = cache(lambda word, head: sum(_FLAG[name] for name in agreement(word, head)))

    def parse(self, units: Sequence[Unit]) -> Parse:
        grammar, options = self._grammar, self._options
        shapes = [self._nothing, *(unit.shape for unit in units), self._nothing]
        neighbours = list(zip(shapes, shapes[1:], shapes[2:], strict=False))
        as_head = [before.before_head & own.head & after.after_head for before, own, after in neighbours]
        headed, scored = grammar.headed, grammar.headed | grammar.preferences
        headless = grammar.headless & (grammar.sections["attachments"] | grammar.preferences)
        beam: list[list[Any]] = [[0.0, None, None, None]]  # score, open phrases, steps, doubts
        for at, (before, own, after) in enumerate(neighbours):
            unit = units[at]
            wanted, costs, own_case = before.previous & own.word & after.next, unit.costs, unit.form.piece.features.case
            if own.is_bound:
                wanted &= ~grammar.fronting
            alone = () if own.is_bound else options(wanted & headless)
            wanted &= scored
            relations: dict[int, int] = {}
            moves: list[tuple[float, list[Any], _Open | None, IrabRule | None, str | None, float]] = []
            for reading in beam:
                score, entry = reading[0], reading[1]
                for weight, rule in alone:
                    case = own_case if rule.case in (OWN_CASE, SAME_CASE) else rule.case
                    moves.append((score + weight + costs[case], reading, None, rule, case, weight))
                for _ in range(1 if own.is_bound else _REACH):
                    if entry is None:
                        break
                    if (bits := wanted & entry[2]) & headed:
                        head = entry[0]
                        if head not in relations:
                            relations[head] = self._relation(unit, units[head], at - head)
                        for weight, rule in options(bits & relations[head]):
                            case = rule.case
                            case = own_case if case == OWN_CASE else entry[1].case if case == SAME_CASE else case
                            moves.append((score + weight + costs[case], reading, entry, rule, case, weight))
                    score -= entry[3]
                    entry = entry[4]
            if not moves:
                moves = [(each[0] + _NO_RULE, each, None, None, own_case, _NO_RULE) for each in beam]
            beam = self._advance(moves, at, own.slots, as_head)
        best = beam[0]
        for rival in beam[1:]:
            _note_rival(best, rival[0], rival[2], len(units) - 1)
        return _unwound(best[2], best[3])

    def _advance(self, moves: list[Any], at: int, slots: frozenset[str], as_head: list[int]) -> list[list[Any]]:
        """Readings that leave the same phrases open have the same future, so only the best of them goes on."""
        grammar = self._grammar
        if len(moves) > 1:
            moves.sort(key=_by_score, reverse=True)
        least = moves[0][0] - _MARGIN
        kept: dict[int, list[Any]] = {}
        for score, reading, entry, rule, case, weight in moves:
            if score < least or len(kept) == _RIVALS:
                break
            if rule is None:
                below, state = reading[1], grammar.state("", case, slots, True)
            elif rule.fronted:
                below, state = entry[4], grammar.state(rule.function, case, with_slot(slots, rule.slot), True)
            else:
                state = grammar.state(rule.function, case, slots, entry is None)
                if not rule.closes:
                    below = reading[1]
                elif entry is None or not rule.slot:
                    below = entry
                else:
                    below = self._opened(entry[0], grammar.filled(entry[1], rule.slot), as_head, entry[4])
            top = self._opened(at, state, as_head, below)
            step = (reading[2], -1 if entry is None else entry[0], rule, case, weight)
            if top[5] in kept:
                _note_rival(kept[top[5]], score, step, at)
            else:
                kept[top[5]] = [score, top, step, reading[3]]
        return list(kept.values())

    def _opened(self, unit: int, state: State, as_head: list[int], below: _Open | None) -> _Open:
        bits = as_head[unit] & state.bits
        passing = self._distance(bits & self._grammar.sections["distances"])
        return unit, state, bits, passing, below, hash((unit, state, below and below[5]))

    def _cost_of_passing(self, bits: int) -> float:
        return -sum(rule.weight for rule in self._grammar.rules_in(bits))

    def _relation(self, unit: Unit, head: Unit, distance: int) -> int:
        word, other = unit.form, head.form
        flags = self._agreement(word.agreement, other.agreement)
        if distance <= _NEAR:
            flags |= _IS_NEAR | (distance == 1) * _ADJACENT
        elif distance > _FAR:
            flags |= _IS_FAR
        if unit.shape.is_definite == head.shape.is_definite:
            flags |= _SAME_DEFINITENESS
        if word.root and word.root == other.root:
            flags |= _SAME_ROOT
        if word.lemma == other.lemma:
            flags |= _SAME_LEMMA
        if word.pattern and word.pattern == other.pattern:
            flags |= _SAME_PATTERN
        return self._grammar.relation(flags)

    def _options_for(self, bits: int) -> list[tuple[float, IrabRule]]:
        """The best rule for each outcome, with the weights of the preferences that bear on its function."""
        grammar = self._grammar
        best: dict[tuple[object, ...], IrabRule] = {}
        for rule in grammar.rules_in(bits & grammar.sections["attachments"]):
            outcome = (rule.function, rule.case, rule.slot, rule.fronted)
            if outcome not in best or rule.weight > best[outcome].weight:
                best[outcome] = rule
        preferences = grammar.rules_in(bits & grammar.preferences) if best else []
        return [
            (rule.weight + sum(each.weight for each in preferences if rule.function in each.functions), rule)
            for rule in best.values()
        ]


def _note_rival(reading: list[Any], score: float, steps: _Step, at: int) -> None:
    if reading[0] - score < _CLOSE_CALL:
        own = reading[2]
        while own is not steps:
            is_other_function = (own[2] and own[2].function) != (steps[2] and steps[2].function)
            if is_other_function or own[1] != steps[1]:
                reading[3] = (reading[3], at, is_other_function)
            own, steps, at = own[0], steps[0], at - 1


def _unwound(step: _Step | None, doubt: _Doubts) -> Parse:
    attachments = []
    while step is not None:
        attachments.append(Attachment._make(step[1:]))
        step = step[0]
    doubts: dict[int, bool] = {}
    while doubt is not None:
        doubts[doubt[1]] = doubts.get(doubt[1], False) or doubt[2]
        doubt = doubt[0]
    return Parse(attachments[::-1], doubts)
