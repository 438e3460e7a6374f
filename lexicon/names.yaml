# Names that every reader of Classical Arabic knows. Training learns many more from chains of transmission.
# Model-written.
version: 1
lexicon:
  - id: allah
    grammar: The name of God; after the preposition ل it loses both its alef and a lam.
    words: [اللَّه, اللَّهُمَّ, تَاللَّه, آللَّه]
    clitics: [question, conjunction, preposition]
    tags: [PN]
    examples: [بسم الله/PN, ولله/PN]
  - id: foreign-names
    grammar: Names of foreign origin fit no Arabic pattern, and take no tanwin or article.
    words: [آدَم, إِدْرِيس, نُوح, إِبْرَاهِيم, لُوط, إِسْمَاعِيل, إِسْحَاق, يَعْقُوب, يُوسُف, أَيُّوب, شُعَيْب, مُوسَى, هَارُون, دَاوُد, دَاوُود, سُلَيْمَان,
            إِلْيَاس, يُونُس, زَكَرِيَّا, عِيسَى, مَرْيَم, عِمْرَان, لُقْمَان, إِسْرَائِيل, جِبْرِيل, جِبْرَائِيل, مِيكَائِيل, إِسْرَافِيل, إِبْلِيس, فِرْعَوْن, هَامَان,
            قَارُون, جَالُوت, طَالُوت, يَأْجُوج, مَأْجُوج, كِسْرَى, قَيْصَر, جَهَنَّم, التَّوْرَاة, الْإِنْجِيل]
    clitics: [conjunction, preposition, vocative]
    tags: [PN]
    examples: [قال موسى/PN]
  - id: arab-names
    grammar: Arabic names are spelled like the nouns and verbs that they were taken from.
    words: [مُحَمَّد, أَحْمَد, يَحْيَى, يَزِيد, عُمَر, عَمْرو, عُثْمَان, عَلِيّ, زَيْد, خَالِد, جَعْفَر, حَمْزَة, طَلْحَة, مُعَاوِيَة, مَرْوَان, سُفْيَان, قَيْس,
            خَدِيجَة, عَائِشَة, فَاطِمَة, زَيْنَب, حَفْصَة, هِنْد, لَيْلَى, سَلْمَى, قُرَيْش, ثَمُود, تَمِيم, مُضَر, تَغْلِب]
    clitics: [conjunction, preposition, vocative]
    tags: [PN]
    strength: likely
    examples: [جاء زيد/PN]
  - id: scholars
    grammar: The imams of law and the compilers of hadith are known by a relative adjective, which has become their name.
    words: [الشَّافِعِيّ, الْأَوْزَاعِيّ, الثَّوْرِيّ, الطَّبَرِيّ, الْبُخَارِيّ, التِّرْمِذِيّ, النَّسَائِيّ, الدَّارِمِيّ, الدَّارَقُطْنِيّ, الْبَيْهَقِيّ, الطَّبَرَانِيّ,
            الطَّيَالِسِيّ, الْحُمَيْدِيّ, الطَّحَاوِيّ, الْبَغَوِيّ]
    clitics: [conjunction, preposition]
    tags: [PN]
    strength: likely
    examples: [رواه البيهقي/PN]
  - id: places
    grammar: Names of towns and lands.
    words: [مَكَّة, يَثْرِب, الطَّائِف, خَيْبَر, تَبُوك, عَرَفَات, الْكَعْبَة, زَمْزَم, الْحِجَاز, تِهَامَة, الْيَمَامَة, الْيَمَن, الشَّام, الشَّأْم, دِمَشْق, حِمْص,
            فِلَسْطِين, الْعِرَاق, الْكُوفَة, الْبَصْرَة, بَغْدَاد, خُرَاسَان, مِصْر, الْحَبَشَة, الرُّوم, الْهِنْد, الصِّين, الْأَنْدَلُس, دِجْلَة]
    clitics: [conjunction, preposition]
    tags: [PN]
    strength: likely
    examples: [نزل بمكة/PN]
  - id: calendar
    grammar: Months and days whose names are not also common nouns.
    words: [رَجَب, شَعْبَان, رَمَضَان, شَوَّال, جُمَادَى, عَاشُورَاء, الْجُمُعَة, الْخَمِيس, الثُّلَاثَاء, الْأَرْبِعَاء]
    clitics: [conjunction, preposition]
    tags: [PN]
    strength: likely
    examples: [صام رمضان/PN]
