title: {en: "Buckwalter tags (Penn Arabic Treebank)", ar: "وسوم باكوالتر في بنك بنسلفانيا الشجري"}
credit: Tim Buckwalter's tags for stems and affixes, as Mustafa Jarrar's lecture on parts of speech presents them.
loses:
  - A word is ADJ only where it describes a noun in its sentence. ADJ_COMP is not given.
  - Every prefixed wa and fa is CONJ, whether it joins, resumes or answers a condition.
  - A case whose vowel cannot show, as on a final long vowel, is left out.
  - A verb whose features are unknown is VERB. FOREIGN and NOUN_NUM stand for other scripts and for digits.

join: +
width: 44

tags:
  NOUN: {en: noun, ar: اسم}
  NOUN_PROP: {en: proper noun, ar: اسم علم}
  NOUN_NUM: {en: number, ar: اسم عدد}
  NOUN_QUANT: {en: quantifier, ar: اسم كم}
  ADJ: {en: adjective, ar: صفة}
  ADJ_NUM: {en: ordinal, ar: صفة عدد}
  ADV: {en: adverb, ar: ظرف}
  ABBREV: {en: letter or abbreviation, ar: حرف أو اختصار}
  DET: {en: definite article, ar: أداة التعريف}
  NSUFF: {en: "a noun's ending of gender and number; _POSS in the construct", ar: علامة التأنيث أو التثنية أو الجمع}
  CASE: {en: "vowel of case: DEF without tanwin, INDEF with it", ar: حركة الإعراب}
  PV: {en: perfect verb, ar: فعل ماض}
  PV_PASS: {en: passive perfect verb, ar: فعل ماض مجهول}
  IV: {en: "imperfect verb, or with a person its prefix", ar: فعل مضارع أو حرف المضارعة}
  IV_PASS: {en: passive imperfect verb, ar: فعل مضارع مجهول}
  CV: {en: imperative verb, ar: فعل أمر}
  VERB: {en: other verb, ar: اسم فعل أو فعل جامد}
  PVSUFF_SUBJ: {en: subject of a perfect, ar: فاعل الماضي}
  IVSUFF_SUBJ: {en: "subject of an imperfect, with its mood", ar: فاعل المضارع}
  CVSUFF_SUBJ: {en: subject of an imperative, ar: فاعل الأمر}
  IVSUFF_MOOD: {en: "mood: I, S or J", ar: علامة إعراب المضارع}
  PVSUFF_DO: {en: object of a perfect, ar: مفعول الماضي}
  IVSUFF_DO: {en: object of an imperfect, ar: مفعول المضارع}
  CVSUFF_DO: {en: object of an imperative, ar: مفعول الأمر}
  PRON: {en: personal pronoun, ar: ضمير}
  POSS_PRON: {en: possessive pronoun, ar: ضمير مضاف إليه}
  DEM_PRON: {en: demonstrative pronoun, ar: اسم إشارة}
  REL_PRON: {en: relative pronoun, ar: اسم موصول}
  REL_ADV: {en: relative adverb, ar: ظرف موصول}
  INTERROG_PRON: {en: interrogative pronoun, ar: اسم استفهام}
  INTERROG_ADV: {en: interrogative adverb, ar: ظرف استفهام}
  INTERROG_PART: {en: interrogative particle, ar: حرف استفهام}
  PREP: {en: preposition, ar: حرف جر}
  CONJ: {en: coordinating conjunction, ar: حرف عطف}
  SUB_CONJ: {en: subordinating conjunction, ar: أداة ربط}
  PSEUDO_VERB: {en: verb-like particle, ar: حرف مشبه بالفعل}
  VERB_PART: {en: verbal particle, ar: أداة فعل}
  FUT_PART: {en: future particle, ar: حرف استقبال}
  JUS_PART: {en: imperative lam, ar: لام الأمر}
  NEG_PART: {en: negative particle, ar: حرف نفي}
  EMPHATIC_PART: {en: emphatic lam or nun, ar: لام التوكيد أو نونه}
  RESTRIC_PART: {en: exceptive particle, ar: أداة استثناء}
  FOCUS_PART: {en: focus particle, ar: حرف تفصيل}
  VOC_PART: {en: vocative particle, ar: حرف نداء}
  CONNEC_PART: {en: connective particle, ar: حرف استئناف}
  RC_PART: {en: particle in the answer to a condition, ar: حرف واقع في جواب الشرط}
  INTERJ: {en: interjection or answer, ar: تعجب أو جواب}
  PART: {en: other particle, ar: أداة}
  PUNC: {en: punctuation or symbol, ar: علامة ترقيم أو رمز}
  FOREIGN: {en: word in another script, ar: كلمة بغير الحروف العربية}

fields:
  person: [{tag: "1", person: [1]}, {tag: "2", person: [2]}, "3"]
  number: [{tag: D, number: [D]}, {tag: P, number: [P]}, S]
  gender: [{tag: F, gender: [F]}, M]
  case: [{tag: ACC, case: [ACC]}, {tag: GEN, case: [GEN]}, NOM]
  # The first person has no gender, nor has a dual, but for a verb's third person.
  subject:
    - {tag: "1{number}", person: [1]}
    - {tag: 2D, person: [2], number: [D]}
    - "{person}{gender}{number}"
  pronoun: [{tag: 3D, person: [3], number: [D]}, "{subject}"]
  construct: [{tag: _POSS, state: [CONS]}, ""]
  case_vowel:
    - {tag: "", case_vowel: [hidden]}
    - {tag: "+CASE_INDEF_{case}", state: [INDEF]}
    - {tag: "+CASE_DEF_{case}", case: [NOM, ACC, GEN]}
    - ""
  endings:
    - {tag: "+NSUFF_MASC_PL_{case}{construct}", ending: [masculine-plural]}
    - {tag: "+NSUFF_MASC_DU_{case}{construct}", ending: [dual]}
    - {tag: "+NSUFF_FEM_DU_{case}{construct}", ending: [feminine-dual]}
    - {tag: "+NSUFF_FEM_PL{case_vowel}", ending: [feminine-plural]}
    - {tag: "+NSUFF_FEM_SG{case_vowel}", ending: [feminine]}
    - "{case_vowel}"
  passive: [{tag: _PASS, voice: [PASS]}, ""]
  mood: [{tag: S, mood: [SUBJ]}, {tag: J, mood: [JUS]}, I]
  # The five verbs drop their nun in both the subjunctive and the jussive.
  nun: [{tag: SJ, mood: [SUBJ, JUS]}, I]
  imperfect_ending:
    - {tag: "IVSUFF_MOOD:{mood}", person: [1]}
    - {tag: "IVSUFF_SUBJ:FP", number: [P], gender: [F]}
    - {tag: "IVSUFF_SUBJ:MP_MOOD:{nun}", number: [P]}
    - {tag: "IVSUFF_SUBJ:D_MOOD:{nun}", number: [D]}
    - {tag: "IVSUFF_SUBJ:2FS_MOOD:{nun}", person: [2], gender: [F]}
    - "IVSUFF_MOOD:{mood}"

map:
  N:
    - {tag: "NOUN_PROP{endings}", kind: [month]}
    - {tag: "NOUN_NUM{endings}", kind: &cardinal [one, two, units, ten, tens, hundred, hundreds, thousand]}
    - {tag: "ADJ_NUM{endings}", kind: [ordinal]}
    - {tag: "NOUN_QUANT{endings}", kind: [quantifier]}
    - "NOUN{endings}"
  PN: "NOUN_PROP{endings}"
  ADJ:
    - {tag: "NOUN_NUM{endings}", kind: *cardinal}
    - {tag: "ADJ_NUM{endings}", kind: [ordinal]}
    - "ADJ{endings}"
  IMPN: VERB
  NUM: "NOUN_NUM{endings}"
  V:
    - {tag: "PV{passive}+PVSUFF_SUBJ:{subject}", aspect: [PERF]}
    - {tag: "IV{subject}+IV{passive}+{imperfect_ending}", aspect: [IMPF]}
    - {tag: "CV+CVSUFF_SUBJ:{subject}", aspect: [IMPV]}
    - VERB
  INL: ABBREV
  PRON:
    - {tag: "PVSUFF_DO:{pronoun}", place: [object], aspect: [PERF]}
    - {tag: "IVSUFF_DO:{pronoun}", place: [object], aspect: [IMPF]}
    - {tag: "CVSUFF_DO:{pronoun}", place: [object], aspect: [IMPV]}
    - {tag: "POSS_PRON_{pronoun}", place: [possessor]}
    - {tag: "PRON_{pronoun}", person: [1, 2, 3]}
    - PRON
  DEM:
    - {tag: DEM_PRON_P, number: [P]}
    - {tag: "DEM_PRON_{gender}{number}", number: [S, D]}
    - DEM_PRON
  REL: REL_PRON
  # The treebank counts an adverb that takes a case as a noun.
  T: &adverb
    - {tag: "NOUN_NUM{endings}", kind: *cardinal}
    - {tag: "NOUN{endings}", case: [NOM, ACC, GEN]}
    - ADV
  LOC: *adverb
  P: PREP
  CONJ: CONJ
  SUB: SUB_CONJ
  ACC:
    - {tag: SUB_CONJ, lemma: [أن]}
    - PSEUDO_VERB
  AMD: CONJ
  ANS:
    - {tag: ADV, lemma: [إذا, إذن]}
    - INTERJ
  AVR: INTERJ
  CERT: VERB_PART
  COND:
    - {tag: "REL_PRON{case_vowel}", lemma: [من, ما, مهما, أي, الذي]}
    - {tag: REL_ADV, lemma: [أين, أينما, حيث, حيثما, متى, أنى, أيان, كيف, كيفما]}
    - SUB_CONJ
  EXH: PART
  EXL: FOCUS_PART
  EXP: RESTRIC_PART
  FUT: FUT_PART
  INC: PART
  INT: SUB_CONJ
  INTG:
    - {tag: INTERROG_PART, role: [prefix]}
    - {tag: INTERROG_PART, lemma: [هل, أ, أم]}
    - {tag: INTERROG_ADV, lemma: [كيف, أين, متى, أنى, أيان]}
    - "INTERROG_PRON{case_vowel}"
  NEG: NEG_PART
  PRO: NEG_PART
  RES: RESTRIC_PART
  RET: CONJ
  SUP: PART
  SUR: PART
  VOC: VOC_PART
  PUNC: PUNC
  DIGIT: NOUN_NUM
  FOREIGN: FOREIGN
  DET: DET
  EMPH: EMPHATIC_PART
  PREV: PART
  REM: CONNEC_PART
  PRP: PREP
  IMPV: JUS_PART
  ATT: PART
  CAUS: SUB_CONJ
  CIRC: SUB_CONJ
  COM: PREP
  EQ: INTERROG_PART
  RSLT: RC_PART
