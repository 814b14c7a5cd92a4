format 1

[det]
le | definite | der | the
= le m sg consonant, la f sg consonant, l' sg vowel, les pl
un | indefinite | ein | a
= un m sg, une f sg, des pl
du | partitive | - | some
= du m sg consonant, de_la f sg consonant, de_l' sg vowel
# What un, des and du become after a negation, and des before an adjective.
de | indefinite partitive rare | - | any
= de consonant, d' vowel
ce | demonstrative | dies | this
= ce m sg consonant, cet m sg vowel, cette f sg, ces pl
quel | interrogative | welch | which
= quel m sg, quelle f sg, quels m pl, quelles f pl

[det possessive]
mon | owner=1sg | mein | my
= mon m sg, ma f sg consonant, mon f sg vowel, mes pl
ton | owner=2sg | dein | your
= ton m sg, ta f sg consonant, ton f sg vowel, tes pl
son | owner=3sg | sein | his
| | ihr | her
| | sein | its
= son m sg, sa f sg consonant, son f sg vowel, ses pl
notre | owner=1pl | unser | our
= notre sg, nos pl
votre | owner=2pl | Ihr | your
= votre sg, vos pl
leur | owner=3pl | ihr | their
= leur sg, leurs pl

[det quantifier]
chaque | sg | jed | every
plusieurs | pl | mehrer | several
quelques | pl | einig | a few
quelque | sg | etwas | some
certains | pl | manch | some
= certains m, certaines f
divers | pl rare | verschieden | various
= divers m, diverses f
tout | | jed | every
= tout m sg, toute f sg
tout | predeterminer | all | all
| number=sg | ganz | all
= tout m sg, toute f sg, tous m pl, toutes f pl
aucun | negative | kein | no
= aucun m sg, aucune f sg
nul | negative rare | kein | no
= nul m sg, nulle f sg
n'importe quel | | jed | any
= n'_importe_quel m sg, n'_importe_quelle f sg, n'_importe_quels m pl, n'_importe_quelles f pl
