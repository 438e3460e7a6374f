# Set phrases of prose, which the training text has too seldom to teach. Model-written.
# Where a text has one without vowels, it is read as if it had these. `qtagger train` compiles this file into the model.
#
# phrases:    vowelled words, each with /TAG if its vowels leave the tag open. A last vowel that depends on the sentence
#             is left off. The first word may have و or ف before it.
# after, before:  what must stand there: one of the words, or `mark` for punctuation or the edge of the sentence.
# not_after:  what must not stand just before it. `start` is the beginning of a sentence or of a speech.
# not_before: what must not be among the next four tokens.
# exact:      true if it takes no و or ف, and must have its hamza.
# examples:   a sentence, and the same with the formula's vowels. The tests run them.
formulas:
  - id: praise-of-god
    grammar: The name of God is followed by verbs of praise in the perfect.
    phrases: [عَزَّ/V وَجَلَّ/V, جَلَّ/V وَعَزَّ/V, جَلَّ/V وَعَلَا/V, عَزَّ/V وَعَلَا/V, تَبَارَكَ/V وَتَعَالَى/V, جَلَّ/V جَلَالُهُ, جَلَّ/V ثَنَاؤُهُ,
              جَلَّ/V ذِكْرُهُ, جَلَّ/V شَأْنُهُ, جَلَّ/V اسْمُهُ, عَزَّ/V اسْمُهُ, عَزَّ/V ذِكْرُهُ, عَزَّ/V شَأْنُهُ, عَزَّ/V سُلْطَانُهُ, جَلَّتْ/V قُدْرَتُهُ,
              جَلَّتْ/V عَظَمَتُهُ, جَلَّتْ/V حِكْمَتُهُ, تَقَدَّسَتْ/V أَسْمَاؤُهُ, تَقَدَّسَ/V اسْمُهُ]
    examples: [[قال ربنا جل شأنه, جَلَّ شَأْنُهُ]]
  - id: prayers
    grammar: A prayer for someone is a perfect whose subject is God.
    phrases: [رَحِمَهُ اللَّهُ, رَحِمَهَا اللَّهُ, رَحِمَهُمَا اللَّهُ, رَحِمَهُمُ اللَّهُ, رَحِمَكَ اللَّهُ, حَفِظَهُ اللَّهُ, أَعَزَّهُ اللَّهُ, أَعَزَّكَ اللَّهُ,
              أَيَّدَهُ اللَّهُ, وَفَّقَكَ اللَّهُ, أَصْلَحَكَ اللَّهُ, قَبَّحَهُ اللَّهُ, كَرَّمَ اللَّهُ وَجْهَهُ, قَدَّسَ اللَّهُ سِرَّهُ, قَدَّسَ اللَّهُ رُوحَهُ,
              قُدِّسَ سِرُّهُ, عَلَيْهِ الصَّلَاةُ وَالسَّلَامُ]
    examples: [[قال الشيخ قدس الله روحه, قَدَّسَ اللَّهُ رُوحَهُ]]
  - id: god-knows-best
    grammar: A writer closes a question by saying that God knows best.
    phrases: [اللَّهُ أَعْلَمُ/N, اللَّهُ تَعَالَى أَعْلَمُ/N]
    not_after: [إن, أن, فإن, وإن, لأن]
    before: [mark, بالصواب]
    examples: [[وهو جائز والله أعلم, وَاللَّهُ أَعْلَمُ]]
  - id: quoting
    grammar: A commentary opens each note with قوله, which is the subject of the note.
    phrases: [قَوْلُهُ]
    after: [mark]
    examples: [["( قوله بشرط ) متعلق بما قبله", قَوْلُهُ]]
  - id: that-is
    grammar: أي explains the words before it, unless it is governed or opens a question.
    phrases: [أَيْ/INT]
    not_after: [start, في, من, على, إلى, عن, قال, فقال, قالت, قالوا, قلت, فقلت, قلنا, قيل, يقول, سئل, سأل, سأله, سألت, سألته, الله,
                وسلم, تدري, أتدري, تدرون, أتدرون, أدري, يدري, ندري, انظر, لينظر, أخبرني]
    not_before: [؟, أفضل, خير, أحب, أعظم, أحق, أكرم, أشد, شيء, شئت, شاء]
    examples: [[الفلق أي ضوء الصبح, أَيْ]]
  - id: headings
    grammar: A heading is the predicate of an unspoken "this".
    phrases: [فَصْلٌ/N, بَابٌ, فَرْعٌ/N, فُرُوعٌ, مَسْأَلَةٌ, تَنْبِيهٌ, تَنْبِيهَاتٌ, فَائِدَةٌ, تَتِمَّةٌ, خَاتِمَةٌ, مُقَدِّمَةٌ, قَاعِدَةٌ, مَطْلَبٌ, مَبْحَثٌ, تَذْنِيبٌ,
              لَطِيفَةٌ/N, نُكْتَةٌ, تَكْمِيلٌ, حِكَايَةٌ]
    after: [mark]
    before: [mark, في, فيما, فيمن]
    examples: [[فرع في زكاة الغنم, فَرْعٌ]]
  - id: to-the-reader
    grammar: A writer ends a hard point by telling the reader to think it over.
    phrases: [تَأَمَّلْ, تَأَمَّلْهُ, تَدَبَّرْ, افْهَمْ, تَنَبَّهْ, فَرَاجِعْهُ, فَلْيُتَأَمَّلْ, فَلْيُرَاجَعْ, فَلْيُحَرَّرْ, فَلْيُنْظَرْ]
    before: [mark]
    not_after: [من, لمن, عن, بعد, بلا, فيه, إلى, غير, بغير, أدنى]
    examples: [[وهو بعيد فتدبر, فَتَدَبَّرْ]]
  - id: know-that
    grammar: A writer opens a point with the imperative "know".
    phrases: [اعْلَمْ]
    after: [mark, ثم]
    before: [أن, أنه, أنها, أنهم, أنك, بأن]
    examples: [[واعلم أن الصبر مر, وَاعْلَمْ]]
  - id: whether-or
    grammar: سواء before two alternatives is a fronted predicate.
    phrases: [سَوَاءٌ]
    before: [كان, كانت, كانا, كانوا, أكان, أكانت]
    examples: [[يجب سواء كان حرا أو عبدا, سَوَاءٌ]]
  - id: adverbs-of-argument
    grammar: These accusatives qualify a whole statement.
    phrases: [مَثَلًا, أَصْلًا/N, قَطْعًا/N, جَزْمًا/N, حَتْمًا/N, مُطْلَقًا, أَوَّلًا, مَعًا]
    before: [mark]
    examples: [[كالثوب مثلا, مَثَلًا]]
  - id: grades-of-hadith
    grammar: A report, or its chain, is graded by an adjective.
    phrases: [حَسَن/ADJ, ثَابِت/ADJ, صَالِح/ADJ, صَحِيح/ADJ, ضَعِيف/ADJ, غَرِيب/ADJ, جَيِّد/ADJ, مُنْكَر/ADJ, مُرْسَل/ADJ]
    after: [إسناده, وإسناده, سنده, وسنده, بإسناد, بسند]
    not_before: [بن]
    examples: [[رواه بسند صالح, صَالِحٍ]]
  - id: opening
    grammar: A book or a letter opens in the name of God, and turns to its subject with أما بعد.
    phrases: [بِسْمِ اللَّهِ, أَمَّا بَعْدُ]
    not_before: [ذلك, أن, ما]
    examples: [[أما بعد فهذا مختصر, أَمَّا بَعْدُ]]
  - id: annals
    grammar: A history dates an event by its year.
    phrases: [فِي هَذِهِ السَّنَةِ, فِي تِلْكَ السَّنَةِ, مِنْ هَذِهِ السَّنَةِ, مِنْ تِلْكَ السَّنَةِ]
    examples: [[حج في تلك السنة, فِي تِلْكَ السَّنَةِ]]
  - id: years
    grammar: سنة before a number is a year.
    phrases: [سَنَة, السَّنَة]
    before: [إحدى, اثنتين, ثلاث, أربع, خمس, ست, سبع, ثمان, تسع, عشر, عشرين, ثلاثين, أربعين, خمسين, ستين, سبعين, ثمانين, تسعين, مائة,
             مائتين, الأولى, الثانية, الثالثة, الرابعة, الخامسة, السادسة, السابعة, الثامنة, التاسعة, العاشرة]
    examples: [[مات في سنة سبع, سَنَةِ]]
  - id: detached-letters
    grammar: A preposition of one letter stands apart before a quotation, a title or a number.
    phrases: [بِ/P, لِ/P, كَ/P]
    exact: true
    examples: [[نسب ل الكميت, لِ]]
  - id: opening-pronoun
    grammar: أنّ cannot open a sentence, so أنا there is "I".
    phrases: [أَنَا/PRON]
    after: [start]
    exact: true
    examples: [[أنا كتبت الرسالة, أَنَا]]
  - id: eleven-to-nineteen
    grammar: Both parts of the numbers from eleven to nineteen are built on fatha.
    phrases: [أَحَدَ عَشَرَ, إِحْدَى عَشْرَةَ, اثْنَا عَشَرَ, اثْنَيْ عَشَرَ, اثْنَتَا عَشْرَةَ, اثْنَتَيْ عَشْرَةَ, ثَلَاثَةَ عَشَرَ, ثَلَاثَ عَشْرَةَ, أَرْبَعَةَ عَشَرَ,
              أَرْبَعَ عَشْرَةَ, خَمْسَةَ عَشَرَ, خَمْسَ عَشْرَةَ, سِتَّةَ عَشَرَ, سِتَّ عَشْرَةَ, سَبْعَةَ عَشَرَ, سَبْعَ عَشْرَةَ, ثَمَانِيَةَ عَشَرَ, ثَمَانِيَ عَشْرَةَ,
              تِسْعَةَ عَشَرَ, تِسْعَ عَشْرَةَ]
    examples: [[جاء خمسة عشر رجلا, خَمْسَةَ عَشَرَ]]
