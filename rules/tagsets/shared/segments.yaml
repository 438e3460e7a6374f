# What buckwalter, khoja and padt need to know of a segment, beyond its tag and features. Model-written.

# An attached pronoun, by its letters. Where a letter merges with the stem's or is left out, as in إنّا and ربِّ,
# what remains is listed. A pronoun with no letters at all is the speaker's.
pronouns:
  - {person: 1, number: S, letters: ["", ي, ني, ن, يه]}
  - {person: 1, number: P, letters: [نا, ا]}
  - {person: 2, gender: M, number: S, letters: [ك]}
  - {person: 2, gender: F, number: S, letters: [كِ, كي]}
  - {person: 2, number: D, letters: [كما]}
  - {person: 2, gender: M, number: P, letters: [كم, كمو]}
  - {person: 2, gender: F, number: P, letters: [كن]}
  - {person: 3, gender: M, number: S, letters: [ه]}
  - {person: 3, gender: F, number: S, letters: [ها]}
  - {person: 3, number: D, letters: [هما]}
  - {person: 3, gender: M, number: P, letters: [هم, همو]}
  - {person: 3, gender: F, number: P, letters: [هن]}

# Each trait is a row of cases, of which the first that fits wins. A condition is a list of values, or a regular
# expression to search for. Besides `lemma` and the word's features, it may name:
#   role, fine        the segment's own            host     the word's fine tag
#   previous, next    its neighbours' tags         follows  the role of the segment before it
#   letters, vowels   the segment in modern spelling: without marks, and with all but shadda and sukun
#   lemma_vowels      the lemma, as `vowels`       root
#   next_letters      those of the segment after it
traits:
  # What a pronoun is to its word. A verb's subject is no part by itself, since the verb's tag gives its person.
  place:
    - {is: none, fine: "^(?!PRON$)"}
    - {is: genitive, previous: [P]}
    - {is: accusative, role: [stem], lemma: [إيا]}
    - {is: nominative, role: [stem]}
    - {is: object, host: [V], letters: "^[هك]|^ني$"}
    - {is: subject, host: [V], follows: [stem], person: [1, 2], aspect: [PERF]}
    - {is: subject, host: [V], follows: [stem], person: [2, 3], number: [D, P]}
    - {is: subject, host: [V], follows: [stem], person: [2], gender: [F]}
    - {is: object, host: [V]}
    - {is: accusative, host: [ACC, PRON, IMPN, AMD, SUB]}
    - {is: possessor, host: [N, PN, ADJ, NUM, T, LOC, INTG, COND, REL]}
    - genitive

  # The ending of gender and number, which qtagger leaves on the stem. A letter of the root is no ending: شياطين, أموات.
  ending:
    - {is: none, fine: "^(?!(N|PN|ADJ|NUM|T|LOC)$)"}
    - {is: feminine-dual, number: [D], gender: [F], letters: "ت(ان|ين|ا|ي)$", lemma_vowels: "ة$|^ا.?ث.?ن"}
    - {is: dual, number: [D], letters: "(ان|ين|ا|ي)$"}
    - {is: masculine-plural, lemma_vowels: "^(عِشر|ثَلَاث|أَربَع|خَمس|سِت|سَبع|ثَمَان|تِسع)(ُو|ِي)ن"}
    - {is: masculine-plural, number: [P], letters: "ن[وي]ن$"}
    - {is: masculine-plural, number: [P], letters: "[وي]ن$", root: "(?<!ن)$"}
    - {is: masculine-plural, number: [P], state: [CONS], letters: "وا?$", case: [NOM]}
    - {is: masculine-plural, number: [P], state: [CONS], letters: "ي$", lemma_vowels: "^مُ|^.َا.ِ.$"}
    - {is: masculine-plural, number: [P], state: [CONS], letters: "ي$", lemma: [ابن, بني, أولي, أولو, ذو]}
    - {is: feminine-plural, number: [P], letters: "تات$"}
    - {is: feminine-plural, number: [P], letters: "[اآ]ت$", root: "(?<!ت)$"}
    - {is: feminine, letters: "ة$"}
    - {is: feminine, letters: "ت$", lemma_vowels: "ة$"}
    - {is: feminine, letters: "ه$", lemma_vowels: "ة$", number: [S]}  # typed without its dots
    - {is: feminine, vowels: "َت.?$", root: "(?<!ت)$", next: [PRON]}
    - none

  # Whether the stem ends in a vowel of case. موسى and الماضي do not, nor does any noun before "my".
  case_vowel:
    - {is: hidden, next: [PRON], next_letters: "^(ي|يه)?$"}
    - {is: shown, vowels: "[ًٌٍ][اى]?$|[اى]ً$|[َُِ]$"}
    - {is: shown, lemma: [أب, أخ, حم, ذو], number: [S]}
    - hidden

  # Nouns that these sets single out, and the fine tags do not.
  kind:
    - {is: none, fine: "^(?!(N|PN|ADJ|NUM|T|LOC)$)"}
    - {is: month, lemma: [أيلول, آذار, نيسان, أيار, حزيران, تموز, تشرين, شباط, رمضان, شوال, شعبان, جمادى, رجب]}
    - {is: month, fine: [PN], lemma: [محرم, صفر, آب, كانون]}
    - {is: none, fine: [PN]}
    - {is: none, lemma_vowels: "^[ثخسعت]ُ|^سَبُ|^إِل"}  # fractions, and سَبُع, a beast
    - {is: one, lemma: [واحد, واحدة, إحدى]}
    - {is: two, lemma: [اثنان, اثنين, اثنتان, اثنتين]}
    - is: units
      lemma: [ثلاث, ثلاثة, أربع, أربعة, خمس, خمسة, ست, ستة, سبع, سبعة, ثمان, ثماني, ثمانية, تسع, تسعة]
    - {is: ten, lemma: [عشر, عشرة]}
    - {is: tens, lemma_vowels: "^(عِشر|ثَلَاث|أَربَع|خَمس|سِت|سَبع|ثَمَان|تِسع)(ُو|ِي)ن"}
    - {is: hundred, lemma: [مائة, مئة]}
    - {is: hundreds, lemma_vowels: ".مِا?ئَة$"}
    - {is: thousand, lemma: [ألف]}
    - {is: ordinal, lemma: [ثاني, ثان, ثالث, ثالثة, رابع, خامس, خامسة, سادس, سابع, ثامن, تاسع, عاشر]}
    - {is: ordinal, fine: [ADJ], lemma: [أول]}
    - {is: quantifier, lemma: [كل, بعض, جميع, بضع]}
    - none
