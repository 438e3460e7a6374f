title: {en: "Khoja tags", ar: "وسوم خوجة"}
credit: Khoja, Garside and Knowles (2001), as Mustafa Jarrar's lecture on parts of speech presents them.
loses:
  - Only a noun with the article is D. One in the construct is I, as in the lecture.
  - Voice is not marked, nor are the features of a name.
  - A feature that is unknown is given as singular, masculine, nominative or third person.
  - The lecture shows no particle but PPr, so the other particles' codes may differ from Khoja's own.
  - Particles that have no class here, such as those of emphasis and question, are plain P.

join: _
width: 26

tags:
  NC: {en: "common noun: Sg Du Pl, M F, N A G, D I", ar: اسم جنس}
  NA: {en: "adjective, marked as NC is", ar: صفة}
  NP: {en: proper noun, ar: اسم علم}
  NNuCa: {en: "cardinal: number, gender", ar: عدد أصلي}
  NNuOr: {en: "ordinal: number, gender", ar: عدد ترتيبي}
  NPrP: {en: "personal pronoun: number, person, gender", ar: ضمير}
  NPrD: {en: "demonstrative: number, gender", ar: اسم إشارة}
  NPrRS: {en: "specific relative: number, gender", ar: اسم موصول خاص}
  NPrRC: {en: "common relative, or interrogative noun", ar: اسم موصول مشترك أو اسم استفهام}
  VP: {en: "perfect verb: number, person, gender", ar: فعل ماض}
  VI: {en: "imperfect verb: the same, and mood I S J", ar: فعل مضارع}
  VIv: {en: "imperative verb: number, person, gender", ar: فعل أمر}
  PPr: {en: preposition, ar: حرف جر}
  PA: {en: adverbial particle, ar: ظرف مبني أو حرف تحقيق أو استقبال}
  PC: {en: conjunction, ar: حرف عطف}
  PS: {en: subordinating particle, ar: أداة ربط}
  PI: {en: interjection or vocative, ar: حرف نداء أو تنبيه}
  PE: {en: exceptive particle, ar: أداة استثناء}
  PN: {en: negative particle, ar: حرف نفي}
  PW: {en: answer, ar: حرف جواب}
  PX: {en: explanatory particle, ar: حرف تفسير أو تفصيل}
  P: {en: other particle, ar: حرف}
  Rmy: {en: month of the year, ar: اسم شهر}
  RN: {en: number in digits, ar: عدد بالأرقام}
  RA: {en: letter or abbreviation, ar: حرف أو اختصار}
  RF: {en: word in another script, ar: كلمة بغير الحروف العربية}
  PU: {en: punctuation or symbol, ar: علامة ترقيم أو رمز}

fields:
  number: [{tag: Du, number: [D]}, {tag: Pl, number: [P]}, {tag: Pl, ending: [masculine-plural]}, Sg]
  gender: [{tag: F, gender: [F]}, M]
  case: [{tag: A, case: [ACC]}, {tag: G, case: [GEN]}, N]
  definite: [{tag: D, state: [DEF]}, I]
  nominal: "{number}{gender}{case}{definite}"
  # The first person has no gender, nor has a dual, but for a verb's third person.
  subject:
    - {tag: "{number}1", person: [1]}
    - {tag: Du2, person: [2], number: [D]}
    - {tag: "{number}2{gender}", person: [2]}
    - "{number}3{gender}"
  mood: [{tag: S, mood: [SUBJ]}, {tag: J, mood: [JUS]}, I]

map:
  N:
    - {tag: Rmy, kind: [month]}
    - &cardinal {tag: "NNuCa{number}{gender}", kind: [one, two, units, ten, tens, hundred, hundreds, thousand]}
    - &ordinal {tag: "NNuOr{number}{gender}", kind: [ordinal]}
    - "NC{nominal}"
  PN:
    - {tag: Rmy, kind: [month]}
    - NP
  ADJ: [*cardinal, *ordinal, "NA{nominal}"]
  IMPN: PI
  NUM: "NNuCa{number}{gender}"
  V:
    - {tag: "VI{subject}{mood}", aspect: [IMPF]}
    - {tag: "VIv{subject}", aspect: [IMPV]}
    - "VP{subject}"
  INL: RA
  PRON:
    - {tag: NPrPDu3, person: [3], number: [D]}
    - "NPrP{subject}"
  DEM:
    - {tag: NPrDPl, number: [P]}
    - "NPrD{number}{gender}"
  REL:
    - &specific {tag: "NPrRS{number}{gender}", lemma: [الذي, التي, اللائي, اللاتي]}
    - NPrRC
  T: &adverb
    - *cardinal
    - {tag: "NC{nominal}", case: [NOM, ACC, GEN]}
    - PA
  LOC: *adverb
  P: PPr
  CONJ: PC
  SUB: PS
  ACC: PS
  AMD: PC
  ANS: PW
  AVR: PW
  CERT: PA
  COND:
    - *specific
    - {tag: NPrRC, lemma: [من, ما, مهما, أي]}
    - {tag: PA, lemma: [أين, أينما, حيث, حيثما, متى, أنى, أيان, كيف, كيفما]}
    - PS
  EXH: P
  EXL: PX
  EXP: PE
  FUT: PA
  INC: P
  INT: PX
  INTG:
    - {tag: P, role: [prefix]}
    - {tag: P, lemma: [هل, أ, أم]}
    - {tag: PA, lemma: [كيف, أين, متى, أنى, أيان]}
    - NPrRC
  NEG: PN
  PRO: PN
  RES: PE
  RET: PC
  SUP: P
  SUR: PA
  VOC: PI
  PUNC: PU
  DIGIT: RN
  FOREIGN: RF
  DET: ""  # the noun's own tag shows it
  EMPH: P
  PREV: P
  REM: PC
  PRP: PS
  IMPV: P
  ATT: PI
  CAUS: PC
  CIRC: PC
  COM: PC
  EQ: P
  RSLT: PC
