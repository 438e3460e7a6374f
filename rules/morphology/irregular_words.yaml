# Nouns and verbs that the dictionaries have wrongly or not at all, by class. Model-written.
# Each replaces the dictionaries' stems that have its vowels.
#
# words:    a vowelled form, its lemma, its root or -, its features, and a paradigm if the rules would give another.
# kind:     as the dictionaries have it; `noun` unless it is given.
# tags:     the fine tags that the words may have, if not those of their kind.
# frequency: on the dictionaries' scale, for common words that they do not count.
# examples: a word, its fine tag and its lemma. The tests run them.
irregular_words:
  - id: five-nouns
    grammar: Before a genitive, these show their case by a long vowel.
    words: [أَبُو أَب أبو MS construct-nominative, أَبَا أَب أبو MS construct-accusative, أَبِي أَب أبو MS construct-genitive,
            أَخُو أَخ أخو MS construct-nominative, أَخَا أَخ أخو MS construct-accusative, أَخِي أَخ أخو MS construct-genitive,
            حَمُو حَم حمو MS construct-nominative, فُو فَم فوه MS construct-nominative, فَا فَم فوه MS construct-accusative,
            ذُو ذُو - MS construct-nominative, ذَا ذُو - MS construct-accusative, ذِي ذُو - MS construct-genitive,
            ذَات ذُو - FS, ذَوُو ذُو - MP, ذَوِي ذُو - MP construct-oblique, أُولُو أُولِي أول MP, أُولِي أُولِي أول MP construct-oblique]
    examples: [[لأبيه, N, أَب]]
  - id: like-sound-plurals
    grammar: The tens, and the plurals of ابن, أهل, سنة and أرض, decline as sound plurals.
    words: [بَنُو ابْن بني MP, بَنِي ابْن بني MP construct-oblique, بَنُون ابْن بني MP sound-plural-nominative,
            بَنِين ابْن بني MP sound-plural-oblique, سِنُون سَنَة سنو FP sound-plural-nominative, سِنِين سَنَة سنو FP sound-plural-oblique,
            أَهْلُو أَهْل أهل MP, أَرَضِين أَرْض أرض FP,
            عِشْرُون عِشْرُون عشر MP sound-plural-nominative, عِشْرِين عِشْرُون عشر MP sound-plural-oblique,
            ثَلَاثُون ثَلَاثُون ثلث MP sound-plural-nominative, ثَلَاثِين ثَلَاثُون ثلث MP sound-plural-oblique,
            أَرْبَعُون أَرْبَعُون ربع MP sound-plural-nominative, أَرْبَعِين أَرْبَعُون ربع MP sound-plural-oblique,
            خَمْسُون خَمْسُون خمس MP sound-plural-nominative, خَمْسِين خَمْسُون خمس MP sound-plural-oblique,
            سِتُّون سِتُّون ستت MP sound-plural-nominative, سِتِّين سِتُّون ستت MP sound-plural-oblique,
            سَبْعُون سَبْعُون سبع MP sound-plural-nominative, سَبْعِين سَبْعُون سبع MP sound-plural-oblique,
            ثَمَانُون ثَمَانُون ثمن MP sound-plural-nominative, ثَمَانِين ثَمَانُون ثمن MP sound-plural-oblique,
            تِسْعُون تِسْعُون تسع MP sound-plural-nominative, تِسْعِين تِسْعُون تسع MP sound-plural-oblique]
    examples: [[وخمسين, N, خَمْسُون]]
  - id: like-duals
    frequency: 3000
    grammar: The words for "two" and "both" decline as duals.
    words: [اثْنَان اثْنَان ثني MD, اثْنَيْن اثْنَان ثني MD, اثْنَا اثْنَان ثني MD, اثْنَي اثْنَان ثني MD, اثْنَتَان اثْنَان ثني FD, اثْنَتَيْن اثْنَان ثني FD,
            اثْنَتَا اثْنَان ثني FD, اثْنَتَي اثْنَان ثني FD, ثِنْتَان اثْنَان ثني FD, ثِنْتَيْن اثْنَان ثني FD,
            كِلَا كِلَا - MD alef-without-tanwin, كِلْتَا كِلَا - FD alef-without-tanwin, كِلَي كِلَا - MD, كِلْتَي كِلَا - FD]
    examples: [[كليهما, N, كِلَا]]
  - id: hundred
    grammar: مائة is written with a silent alef, or without it.
    words: [مِائَة مِائَة مأي FS, مِئَة مِائَة مأي FS, مِائَتَان مِائَة مأي FD, مِائَتَيْن مِائَة مأي FD, مِائَتَا مِائَة مأي FD, مِائَتَي مِائَة مأي FD]
    examples: [[بمئة, N, مِائَة]]
  - id: connecting-alef
    grammar: ابن loses its alef between two names, as اسم does in the basmala, and the ر of امرؤ follows its case.
    words: [ابْن ابْن بني MS, بْن ابْن بني MS between-names, سْم اسْم سمو MS between-names, امْرُؤ امْرُؤ مرأ MS, امْرِئ امْرُؤ مرأ MS, امْرَأ امْرُؤ مرأ MS]
    examples: [[بن, N, ابْن]]
  - id: ayy
    frequency: 8000
    grammar: أي is the one interrogative that declines.
    tags: [INTG, N, REL, COND]
    words: [أَيّ أَيّ - MS, أَيَّة أَيّ - FS]
    examples: [[بأيهما, INTG, أَيّ]]
  - id: links-of-calling
    frequency: 20000
    grammar: أيها and أيتها link a call to a noun with the article.
    words: [أَيُّهَا أَيُّهَا - MS called, أَيَّتُهَا أَيُّهَا - FS called]
    examples: [[أيتها, N, أَيُّهَا]]
  - id: maa
    frequency: 60000
    grammar: مع is a noun of place that never changes its ending.
    tags: [LOC, P, N]
    words: [مَع مَع - - always-fatha]
    examples: [[معهما, LOC, مَع]]
  - id: now
    frequency: 3000
    grammar: الآن has an article of its own.
    host: definite
    words: [الْآن الْآن - - always-fatha]
    examples: [[فالآن, T, الْآن]]
  - id: name-of-god
    frequency: 400000
    grammar: The name of God has an article of its own; م stands for the يا of calling.
    kind: name
    host: definite
    words: [اللَّه اللَّه أله - definite, اللَّهُمَّ اللَّهُمّ أله - called]
    examples: [[ولله, PN, اللَّه]]
  - id: amr
    frequency: 8000
    grammar: عمرو is written with a silent و.
    kind: name
    words: [عَمْرو عَمْرو عمر MS silent-waw]
    examples: [[لعمرو, PN, عَمْرو]]
  - id: laysa
    frequency: 1500
    grammar: ليس has only a perfect.
    kind: perfect
    words: [لَيْس لَيْسَ ليس MS3, لَيْسَت لَيْسَ ليس FS3, لَيْسَا لَيْسَ ليس MD3, لَيْسَتَا لَيْسَ ليس FD3, لَيْسُوا لَيْسَ ليس MP3, لَسْت لَيْسَ ليس S1,
            لَسْت لَيْسَ ليس MS2, لَسْت لَيْسَ ليس FS2, لَسْنَا لَيْسَ ليس P1, لَسْتُمَا لَيْسَ ليس D2, لَسْتُم لَيْسَ ليس MP2, لَسْتُنّ لَيْسَ ليس FP2]
    examples: [[ولستما, V, لَيْسَ]]
  - id: praise-and-blame
    grammar: The verbs of praise and blame have only a third person.
    kind: perfect
    words: [نِعْم نِعْمَ نعم MS3, نِعْمَت نِعْمَ نعم FS3, بِئْس بِئْسَ بأس MS3, بِئْسَت بِئْسَ بأس FS3]
    examples: [[بئست, V, بِئْسَ]]
  - id: kana-without-nun
    grammar: The jussive of كان may drop its nun.
    kind: imperfect
    words: [يَك كَانَ كون MS3 shortened-jussive, تَك كَانَ كون FS3 shortened-jussive, تَك كَانَ كون MS2 shortened-jussive,
            أَك كَانَ كون S1 shortened-jussive, نَك كَانَ كون P1 shortened-jussive]
    examples: [[يَكُ, V, كَانَ]]

  - id: still-doing
    grammar: زال "to cease" has the imperfect يزال, and is another verb than زال يزول.
    kind: imperfect
    words: [يَزَال زَالَ زيل MS3, تَزَال زَالَ زيل FS3, تَزَال زَالَ زيل MS2, أَزَال زَالَ زيل S1, نَزَال زَالَ زيل P1, يَزَالُون زَالَ زيل MP3,
            يَزَل زَالَ زيل MS3, تَزَل زَالَ زيل FS3, تَزَل زَالَ زيل MS2, أَزَل زَالَ زيل S1, نَزَل زَالَ زيل P1]
    examples: [[يَزَلْ, V, زَالَ]]
# Nouns that are feminine with no marker. The list gives their gender, whatever a dictionary or a corpus says.
unmarked_feminines:
  - id: women-and-female-animals
    grammar: What names a female is feminine, as is an adjective that only a female can have.
    words: [أُمّ, أُخْت, بِنْت, عَجُوز, عَرُوس, أَتَان, عَنْز, عَنَاق, ضَبُع, أَرْنَب, عَقْرَب, أَفْعَى, عُقَاب, عَنْكَبُوت, قَلُوص, حَائِض, طَالِق, مُرْضِع, عَاقِر,
            نَاشِز, طَامِث, مَرْيَم, زَيْنَب, هِنْد, سُعَاد, دَعْد, رَبَاب, هَاجَر, بِلْقِيس]
    examples: [[العجوز, N, عَجُوز]]
  - id: parts-of-the-body
    grammar: The parts of the body that come in pairs are feminine, and so are a few others.
    words: [عَيْن, أُذُن, يَد, كَفّ, رِجْل, قَدَم, سَاق, فَخِذ, وَرِك, كَتِف, ذِرَاع, عَضُد, عَقِب, إِصْبَع, أُصْبُع, خِنْصَر, خِنْصِر, بِنْصِر, إِبْهَام, ضِلَع, ضِلْع,
            سِنّ, كَبِد, كَرِش, رَحِم, يَمِين, شِمَال, اسْت]
    examples: [[كبدها, N, كَبِد]]
  - id: earth-sky-and-winds
    grammar: The earth, the sun, fire and its names, and the winds are feminine.
    words: [أَرْض, شَمْس, سَمَاء, نَار, جَهَنَّم, سَقَر, لَظَى, جَحِيم, سَعِير, رِيح, صَبَا, دَبُور, جَنُوب, شَمَال, سَمُوم, حَرُور]
    examples: [[الريح, N, رِيح]]
  - id: feminine-by-usage
    grammar: The grammars list these as feminine because the Arabs were heard to make them so.
    words: [حَرْب, دَار, نَفْس, بِئْر, دَلْو, كَأْس, فَأْس, قَوْس, عَصَا, رَحَى, نَعْل, دِرْع, قِدْر, طَسْت, خَمْر, سُوق, غُول, نَوَى, قَدُوم, مَنْجَنِيق, سَرَاوِيل,
            إِبِل, خَيْل, غَنَم, ضَأْن, مَعْز, ذَوْد, عِير]
    examples: [[الرحى, N, رَحَى]]
