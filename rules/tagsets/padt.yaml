title: {en: "Prague Arabic Dependency Treebank tags", ar: "وسوم بنك براغ الشجري"}
credit: The positional tags of the Prague treebank, as Mustafa Jarrar's lecture on parts of speech presents them.
loses:
  - A tag has ten places. Two are its class; then come mood, voice, an unused one, person, gender, number, case, state.
  - Cases are 1, 2 and 4, for nominative, genitive and accusative. States are D, R for the construct, and I.
  - The treebank makes each clitic a token. Here a word keeps its clitics, and a + joins their tags.
  - A noun has no gender, as in the treebank. A feature that is unknown is a dash.
  - The words of a teen are tagged one by one, so QU is not given.

join: +
width: 32

tags:
  N-: {en: noun, ar: اسم}
  A-: {en: adjective, ar: صفة}
  Z-: {en: proper noun, ar: اسم علم}
  S-: {en: "personal, interrogative or common relative pronoun", ar: ضمير أو اسم استفهام أو موصول مشترك}
  SD: {en: demonstrative, ar: اسم إشارة}
  SR: {en: relative pronoun, ar: اسم موصول خاص}
  VP: {en: perfect verb, ar: فعل ماض}
  VI: {en: imperfect verb, ar: فعل مضارع}
  VC: {en: imperative verb, ar: فعل أمر}
  Q-: {en: number in digits, ar: عدد بالأرقام}
  QI: {en: one, ar: واحد}
  QY: {en: two, ar: اثنان}
  QV: {en: three to nine, ar: من ثلاثة إلى تسعة}
  QX: {en: ten, ar: عشرة}
  QL: {en: twenty to ninety, ar: ألفاظ العقود}
  QC: {en: hundred, ar: مائة}
  QD: {en: hundreds, ar: المئات}
  QM: {en: thousand, ar: ألف}
  D-: {en: adverb, ar: ظرف}
  P-: {en: preposition, ar: حرف جر}
  PI: {en: preposition that inflects, ar: ظرف مكان مضاف}
  C-: {en: conjunction, ar: حرف عطف أو أداة ربط}
  F-: {en: particle, ar: حرف}
  FN: {en: negative particle, ar: حرف نفي}
  FI: {en: interrogative particle, ar: حرف استفهام}
  I-: {en: interjection, ar: حرف نداء أو جواب أو اسم فعل}
  Y-: {en: letter or abbreviation, ar: حرف أو اختصار}
  G-: {en: punctuation or symbol, ar: علامة ترقيم أو رمز}
  X-: {en: word in another script, ar: كلمة بغير الحروف العربية}

fields:
  mood: [{tag: I, mood: [IND]}, {tag: S, mood: [SUBJ]}, {tag: J, mood: [JUS]}, "-"]
  voice: [{tag: A, voice: [ACT]}, {tag: P, voice: [PASS]}, "-"]
  person: [{tag: "1", person: [1]}, {tag: "2", person: [2]}, {tag: "3", person: [3]}, "-"]
  gender: [{tag: M, gender: [M]}, {tag: F, gender: [F]}, "-"]
  number: [{tag: S, number: [S]}, {tag: D, number: [D]}, {tag: P, number: [P]}, "-"]
  case: [{tag: "1", case: [NOM]}, {tag: "2", case: [GEN]}, {tag: "4", case: [ACC]}, "-"]
  state: [{tag: D, state: [DEF]}, {tag: R, state: [CONS]}, {tag: I, state: [INDEF]}, "-"]
  pronoun_case: [{tag: "1", place: [nominative]}, {tag: "4", place: [object, accusative]}, "2"]
  noun:
    - {tag: "QI----{gender}-{case}{state}", kind: [one]}
    - {tag: "QY----{gender}-{case}{state}", kind: [two]}
    - {tag: "QV----{gender}-{case}{state}", kind: [units]}
    - {tag: "QX----{gender}-{case}{state}", kind: [ten]}
    - {tag: "QL------{case}{state}", kind: [tens]}
    - {tag: "QC-----{number}{case}{state}", kind: [hundred]}
    - {tag: "QD------{case}{state}", kind: [hundreds]}
    - {tag: "QM-----{number}{case}{state}", kind: [thousand]}
    - {tag: "A-----{gender}{number}{case}{state}", kind: [ordinal]}
    - "N------{number}{case}{state}"

map:
  N: "{noun}"
  PN:
    - {tag: "N------{number}{case}{state}", kind: [month]}
    - "Z-------{case}{state}"
  ADJ:
    - {tag: "{noun}", kind: [one, two, units, ten, tens, hundred, hundreds, thousand]}
    - "A-----{gender}{number}{case}{state}"
  IMPN: I---------
  NUM: "{noun}"
  V:
    - {tag: "VI{mood}{voice}-{person}{gender}{number}--", aspect: [IMPF]}
    - {tag: "VCJ---{gender}{number}--", aspect: [IMPV]}
    - "VP-{voice}-{person}{gender}{number}--"
  INL: Y---------
  PRON: "S----{person}{gender}{number}{pronoun_case}-"
  DEM: "SD----{gender}{number}--"
  REL:
    - &specific {tag: "SR----{gender}{number}--", lemma: [الذي, التي, اللائي, اللاتي]}
    - S---------
  T:
    - {tag: "{noun}", case: [NOM, ACC, GEN]}
    - D---------
  LOC:
    - {tag: "PI------{case}-", state: [CONS]}
    - {tag: "{noun}", case: [NOM, ACC, GEN]}
    - D---------
  P: P---------
  CONJ: C---------
  SUB: C---------
  ACC:
    - {tag: C---------, lemma: [أن, لكن, كأن]}
    - F---------
  AMD: C---------
  ANS:
    - {tag: D---------, lemma: [إذا, إذن]}
    - I---------
  AVR: I---------
  CERT: F---------
  COND:
    - *specific
    - {tag: S---------, lemma: [من, ما, مهما, أي]}
    - {tag: D---------, lemma: [أين, أينما, حيث, حيثما, متى, أنى, أيان, كيف, كيفما]}
    - C---------
  EXH: F---------
  EXL: F---------
  EXP: F---------
  FUT: F---------
  INC: F---------
  INT: C---------
  INTG:
    - {tag: FI--------, role: [prefix]}
    - {tag: FI--------, lemma: [هل, أ, أم]}
    - {tag: D---------, lemma: [كيف, أين, متى, أنى, أيان]}
    - S---------
  NEG: FN--------
  PRO: FN--------
  RES: F---------
  RET: C---------
  SUP: F---------
  SUR: F---------
  VOC: I---------
  PUNC: G---------
  DIGIT: Q---------
  FOREIGN: X---------
  DET: ""  # the noun's state shows it
  EMPH: F---------
  PREV: F---------
  REM: C---------
  PRP: C---------
  IMPV: F---------
  ATT: F---------
  CAUS: C---------
  CIRC: C---------
  COM: P---------
  EQ: FI--------
  RSLT: C---------
