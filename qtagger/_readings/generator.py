"""The one place where a word's readings are made. Everything after it only narrows, scores or picks among them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from math import log
from operator import attrgetter

from qtagger._readings.clitics import Cut
from qtagger._readings.guesses import bare_stems, template_stems
from qtagger._readings.inflection import WRONG_ENDING, fitted, written_vowels
from qtagger._readings.lexicon import Lexicon
from qtagger._readings.memory import LabelledWord
from qtagger._readings.paradigms import ENDINGS, MOODS, endings_with
from qtagger._readings.reading import Reading
from qtagger._readings.stems import (
    FUNCTION_WORD,
    LABELLED,
    NAME,
    NOUN,
    VERB,
    Stem,
    class_of_tag,
    unpack_features,
)
from qtagger._tags import TAG_INDEX
from qtagger._text.letters import is_analysable, stem_key, without_seats
from qtagger._text.spelling import Spelling, spell
from qtagger._text.vowels import UNKNOWN

_REMEMBERED_WORDS = 4000
_UNCOUNTED = 0.5  # the frequency of a stem that is only listed
_TRUSTED = -1.0  # with only less common readings than this, and no vowels to confirm them, guesses are made too
_HOPELESS = 10.0  # no context makes up for being this much rarer than another reading of the same tag
_MOST_READINGS = 16  # for one tag
_OLD_SPELLING = "old-spelling"
_NOT_DEFINITE = endings_with(["CONS", "INDEF"])
_ANY_MOOD = sum(1 << number for number, ending in enumerate(ENDINGS) if ending.mood in MOODS)
_new_reading: Callable[[tuple[object, ...]], Reading] = partial(tuple.__new__, Reading)  # skips a Python call


class Generator:
    """Safe to share between threads. Lists of readings have the commonest first."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.listed = lru_cache(_REMEMBERED_WORDS)(self._listed)

    def readings(self, word: Spelling) -> list[Reading]:
        """Those that fit the word's vowels best. Empty for what is not written in Arabic letters."""
        if not is_analysable(word.letters):
            return []
        written = written_vowels(word)
        found = self.fitting(self.listed(word.letters), written)
        if not _is_trusted(found, written):
            found = _best_fitting(found + self.guessed(word.letters, written, (VERB, NOUN), found))
        return found

    def with_tag(self, word: Spelling, readings: Sequence[Reading], fine: str) -> list[Reading]:
        """Those of a word's `readings` that may have a tag, and more if they are too few. Empty only if they are."""
        bit, word_class, written = 1 << TAG_INDEX[fine], class_of_tag(fine), written_vowels(word)
        found = [each for each in readings if each.tags & bit]
        if not found and readings:
            # The tag overrules the vowels, or belongs to a class that the word was not listed in.
            listed = self.listed(word.letters)
            found = self.fitting([each for each in listed if each.tags & bit], written) or self.fitting(
                [each for each in listed if each.stem.word_class == word_class], written
            )
        if fine == "PN":
            found = self._as_names(word.letters, found, written)
        needs_name = fine == "PN" and all(each.stem.kind != NAME for each in found)
        if readings and (needs_name or not found or (word_class != FUNCTION_WORD and not _is_trusted(found, written))):
            classes = (VERB if word_class == VERB else NOUN,)
            found = _best_fitting(found + self.guessed(word.letters, written, classes, found, needs_name))
        return [
            each for each in found[:_MOST_READINGS] if each.commonness > found[0].commonness - _HOPELESS or each.times
        ]

    def _as_names(self, letters: str, readings: list[Reading], written: str) -> list[Reading]:
        """A noun that is used as a name is its own lemma, and declines as names do. A listed name borrows its root."""
        found = {(each.prefix.name, each.stem[:2]): each for each in readings if each.stem.kind == NAME}
        others = []
        for noun in (each for each in readings if each.stem.kind != NAME):
            stem, features = noun.stem, unpack_features(noun.stem.features)
            key, is_plain = (noun.prefix.name, stem[:2]), noun.prefix.article < 0 and not noun.suffix.letters
            is_single = stem.word_class == NOUN and features.number == "S" and not stem.paradigm.startswith("construct")
            if key in found and is_plain:
                name = found[key]
                found[key] = name._replace(
                    stem=name.stem._replace(root=name.stem.root or stem.root), times=name.times + noun.times
                )
            elif is_plain and is_single and not stem.is_guess and len(noun.letters) == len(letters):
                own = self.lexicon.grammar.stem(
                    stem.form, NAME, stem.form, stem.root, stem.pattern, features, stem.frequency, stem.source
                )
                cut = Cut(
                    len(noun.prefix.letters), noun.length, stem.letters, noun.change, [noun.prefix], [noun.suffix]
                )
                names = self.fitting(list(self._attach(letters, cut, [own])), written)
                is_named = names and names[0].misfit <= noun.misfit
                found[key] = (
                    noun._replace(stem=own, endings=names[0].endings, fitting=names[0].fitting) if is_named else noun
                )
            else:
                others.append(noun)
        return sorted([*found.values(), *others], key=attrgetter("commonness"), reverse=True)

    def reseated(self, word: Spelling) -> Spelling:
        """With the seats that its commonest reading gives to hamzas which have none."""
        if "ء" in word.letters[:-1] and is_analysable(word.letters):
            for reading in self.listed(word.letters)[:1]:
                if len(reading.letters) == len(word.letters):
                    seats = (new for old, new in zip(word.letters, reading.letters, strict=True) if old == "ء")
                    vowelled = "".join(next(seats) if letter == "ء" else letter for letter in word.vowelled)
                    return spell(vowelled)._replace(final_ya_unknown=word.final_ya_unknown)
        return word

    def fitting(self, readings: list[Reading], written: str) -> list[Reading]:
        return _best_fitting(fitted(self.lexicon.grammar, readings, written)) if written else readings

    def guessed(
        self, letters: str, written: str, classes: Sequence[str], known: Sequence[Reading] = (), as_name: bool = False
    ) -> list[Reading]:
        """From the templates, and with the stem as it stands. They lose to a listed reading that fits as well."""
        lexicon, cuts = self.lexicon, self.lexicon.grammar.clitics.cuts(letters)
        found: list[Reading] = []
        for word_class in classes:
            templated: list[Reading] = []
            for roots in (lexicon.roots, None):
                for cut in cuts:
                    templated += self._attach(letters, cut, template_stems(lexicon, word_class, cut, written, roots))
                if templated or known:
                    break
            found += templated
            if word_class == NOUN or not templated:
                for cut in cuts:
                    stems = bare_stems(lexicon.grammar, word_class, cut, written, templated, as_name)
                    found += self._attach(letters, cut, stems)
        if written:
            found = fitted(lexicon.grammar, found, written)
            found = [each._replace(misfit=each.misfit + WRONG_ENDING * _is_unconfirmed(each, known)) for each in found]
        seen = {(each.prefix.name, each.suffix.name, each.stem.identity) for each in known}
        return [each for each in found if (each.prefix.name, each.suffix.name, each.stem.identity) not in seen]

    def _listed(self, letters: str) -> list[Reading]:
        """Those that the dictionaries or the training text have, whatever the vowels."""
        lexicon, found = self.lexicon, []
        modern = lexicon.modern_spelling(letters)
        for spelled in (letters, modern) if modern else (letters,):
            own: list[Reading] = []
            for cut in lexicon.grammar.clitics.cuts(spelled):
                if stems := lexicon.stems(stem_key(cut.core)):
                    own += self._attach(spelled, cut, stems)
            own.sort(key=attrgetter("commonness"), reverse=True)
            for labelled, count in lexicon.words(spelled):
                self._count(own, labelled, count, spelled)
            found += own if spelled == letters else [each._replace(misspelling=_OLD_SPELLING) for each in own]
        return sorted(found, key=attrgetter("commonness"), reverse=True)

    def _count(self, readings: list[Reading], labelled: LabelledWord, count: int, letters: str) -> None:
        """Add to the reading that a labelled word has. One that teaches a new lemma takes the nearest one's place."""
        if not labelled.lemma and not labelled.parts:
            return
        bit, lengths = 1 << TAG_INDEX[labelled.tag], [length for length, _, _ in labelled.parts]
        spelled = without_seats(labelled.letters)
        alike = [
            at
            for at, each in enumerate(readings)
            if each.tags & bit
            and (each.letters == labelled.letters or without_seats(each.letters) == spelled)
            and (not lengths or each.lengths == lengths)
        ]
        if same := [at for at in alike if agrees(readings[at].stem, labelled)]:
            at = same[0]
            if len(same) > 1:
                best = self.fitting([readings[at] for at in same], written_vowels(_spelling_of(labelled)))[0]
                at = next(at for at in same if readings[at][:3] == best[:3])
            readings[at] = readings[at]._replace(times=readings[at].times + count)
        elif labelled.lemma and count and letters == labelled.letters:
            classes = [VERB if labelled.tag == "V" else NOUN]
            nearest = readings[alike[0]] if alike else _best_fitting(self.guessed(letters, "", classes))[0]
            if alike and not nearest.times and all(readings[at].stem.lemma != labelled.lemma for at in alike):
                readings[:] = [each for at, each in enumerate(readings) if at not in alike or each.times]
            taught = {
                name: getattr(labelled, name) for name in ("lemma", "root", "features") if getattr(labelled, name)
            }
            stem = nearest.stem._replace(**taught, tags=nearest.stem.tags if alike else labelled.tag, source=LABELLED)
            readings.append(nearest._replace(stem=stem, commonness=max(nearest.commonness, 0.0), times=count))

    def _attach(self, letters: str, cut: Cut, stems: Iterable[Stem]) -> Iterator[Reading]:
        """Each stem with each pair of chains that it can take."""
        grammar = self.lexicon.grammar
        start, length, core, change, prefixes, suffixes = cut
        definite = grammar.hosts["definite"]
        for stem in stems:
            if not stem.host & change.hosts:
                continue
            spelled, misspelling, rarity = letters[start : start + length], "", change.rarity
            if core != stem.letters or change.is_misspelling:
                if suffixes[0].letters and core[-1] != stem.letters[-1] and core[-1] in "يى":
                    continue
                spelled, misspelling, rarity = self._respelled(spelled, cut, stem.letters)
            paradigm = grammar.paradigms[stem.paradigm]
            own = paradigm.with_alef if change.is_tanwin else paradigm.plain
            commonness = log(stem.frequency or _UNCOUNTED) - rarity
            for prefix in prefixes:
                if not prefix.hosts & stem.host or (prefix.article == 0 and core[0] != "ل"):
                    continue
                for suffix in suffixes:
                    endings = _ANY_MOOD if suffix.joint == "emphatic" and own & _ANY_MOOD else own
                    endings &= prefix.endings & suffix.endings
                    if prefix.article < 0 and stem.host != definite:
                        endings &= _NOT_DEFINITE
                    if endings and suffix.hosts & stem.host and not (suffix.letters and prefix.article >= 0):
                        whole, name, cost = prefix.letters + spelled + suffix.letters, misspelling, 0.0
                        if not letters.startswith(prefix.letters) or not letters.endswith(suffix.letters):
                            pair = letters[0] + whole[0] if letters[0] == "ا" != whole[0] else letters[-1] + whole[-1]
                            name, cost = grammar.misspellings.get(pair, (name, 0.0))
                        weight = commonness - prefix.rarity - suffix.rarity - cost
                        yield _new_reading(
                            (prefix, stem, suffix, change, length, whole, name, weight, endings, endings, 0, 0)
                        )

    def _respelled(self, spelled: str, cut: Cut, listed: str) -> tuple[str, str, float]:
        """The stem's letters as they should stand in the word, the names of the slips, and their rarity."""
        misspellings, change = self.lexicon.grammar.misspellings, cut.change
        mended, names, rarity = list(spelled), [], change.rarity
        if change.is_misspelling:
            mended[-1], names = change.listed, [change.name]
        kept = len(cut.core) - len(change.listed)
        # The seat of a last hamza depends on the suffix, so it stays as it is written.
        for at in range(len(change.lost), kept - (bool(cut.suffixes[0].letters) and listed[kept - 1] in "ءؤئ")):
            if slip := cut.core[at] != listed[at] and misspellings.get(cut.core[at] + listed[at]):
                mended[at - len(change.lost)] = listed[at]
                names.append(slip[0])
                rarity += slip[1]
        return "".join(mended), " ".join(dict.fromkeys(names)), rarity


def agrees(stem: Stem, labelled: LabelledWord) -> bool:
    """Whether a stem has the lemma and inflection that a label gives. Sources differ on a noun's gender."""
    if labelled.lemma and stem.lemma != labelled.lemma:
        return False
    compared = {VERB: slice(5), NOUN: slice(1, 2), FUNCTION_WORD: slice(0)}[stem.word_class]
    ours, theirs = (list(unpack_features(each.features))[compared] for each in (stem, labelled))
    return all(not mine or not other or mine == other for mine, other in zip(ours, theirs, strict=True))


def _spelling_of(labelled: LabelledWord) -> Spelling:
    return Spelling(labelled.letters, "", labelled.vowelled)


def _is_trusted(readings: Sequence[Reading], written: str) -> bool:
    return any(
        not each.stem.is_guess
        and each.misfit < WRONG_ENDING
        and (each.times or each.commonness >= _TRUSTED or (len(written.strip("-")) > 2 and not each.misspelling))
        for each in readings
    )


def _is_unconfirmed(guess: Reading, known: Sequence[Reading]) -> bool:
    """A guess fits whatever is written. Beside a listed reading that fits too, it is only a rival."""
    return UNKNOWN in guess.stem.vowels or not known or known[0].misfit > 0


def _best_fitting(readings: list[Reading]) -> list[Reading]:
    least = min([each.misfit for each in readings], default=0)
    return sorted([each for each in readings if each.misfit == least], key=attrgetter("commonness"), reverse=True)
