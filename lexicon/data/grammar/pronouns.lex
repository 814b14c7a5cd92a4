format 1

[pron clitic subject]
je | 1 sg | ich | I
= je consonant, j' vowel, -je
tu | 2 sg | du | you
= tu, -tu
il | 3 m sg | er | he
| | es | it
= il, -il, -t-il
elle | 3 f sg | sie | she
| | sie | it
= elle, -elle, -t-elle
on | 3 sg | man | you
| | wir | we
= on, -on, -t-on, l'_on
nous | 1 pl | wir | we
= nous, -nous
vous | 2 pl | Sie | you
= vous, -vous
ils | 3 m pl | sie | they
= ils, -ils
elles | 3 f pl | sie | they
= elles, -elles
ce | 3 demonstrative | das | it
= ce consonant, c' vowel, -ce

[pron clitic object]
me | 1 sg | mich | me
= me consonant, m' vowel, -moi
te | 2 sg | dich | you
= te consonant, t' vowel, -toi
le | 3 m sg | es | it
| | ihn | him
= le consonant, l' vowel, -le
la | 3 f sg | sie | it
| | sie | her
= la consonant, l' vowel, -la
nous | 1 pl | uns | us
= nous, -nous
vous | 2 pl | Sie | you
= vous, -vous
les | 3 pl | sie | them
= les, -les

[pron clitic dative]
me | 1 sg | mir | me
= me consonant, m' vowel, -moi, -m' vowel
te | 2 sg | dir | you
= te consonant, t' vowel, -toi, -t' vowel
lui | 3 sg | ihm | him
| | ihr | her
= lui, -lui
nous | 1 pl | uns | us
= nous, -nous
vous | 2 pl | Ihnen | you
= vous, -vous
leur | 3 pl | ihnen | them
= leur, -leur

[pron clitic reflexive]
me | 1 sg | mich | myself
= me consonant, m' vowel
te | 2 sg | dich | yourself
= te consonant, t' vowel, -toi, -t' vowel
se | 3 | sich | oneself
= se consonant, s' vowel
nous | 1 pl | uns | ourselves
= nous, -nous
vous | 2 pl | sich | yourself
= vous, -vous

[pron clitic adverbial]
y | prep=à | dort | there
= y, -y
en | prep=de | davon | some
= en, -en

[pron stressed human]
moi | 1 sg | ich | me
toi | 2 sg | du | you
lui | 3 m sg | er | him
elle | 3 f sg | sie | her
soi | 3 sg | sich | oneself
nous | 1 pl | wir | us
vous | 2 pl | Sie | you
eux | 3 m pl | sie | them
elles | 3 f pl | sie | them

[pron stressed reflexive human]
moi-même | 1 sg | selbst | myself
toi-même | 2 sg | selbst | yourself
lui-même | 3 m sg | selbst | himself
elle-même | 3 f sg | selbst | herself
soi-même | 3 sg | selbst | oneself
nous-mêmes | 1 pl | selbst | ourselves
vous-même | 2 pl | selbst | yourself
vous-mêmes | 2 pl | selbst | yourselves
eux-mêmes | 3 m pl | selbst | themselves
elles-mêmes | 3 f pl | selbst | themselves

[pron demonstrative 3]
ça | m sg | das | that
cela | m sg | das | that
ceci | m sg | dies | this
celui | | der | the one
= celui m sg, celle f sg, ceux m pl, celles f pl
celui-ci | | dies | this one
| number=pl | dies | these
= celui-ci m sg, celle-ci f sg, ceux-ci m pl, celles-ci f pl
celui-là | | dies | that one
| number=pl | dies | those
= celui-là m sg, celle-là f sg, ceux-là m pl, celles-là f pl

[pron possessive 3]
le mien | owner=1sg | mein | mine
= le_mien m sg, la_mienne f sg, les_miens m pl, les_miennes f pl
le tien | owner=2sg | dein | yours
= le_tien m sg, la_tienne f sg, les_tiens m pl, les_tiennes f pl
le sien | owner=3sg | sein | his
| | ihr | hers
= le_sien m sg, la_sienne f sg, les_siens m pl, les_siennes f pl
le nôtre | owner=1pl | unser | ours
= le_nôtre m sg, la_nôtre f sg, les_nôtres pl
le vôtre | owner=2pl | Ihr | yours
= le_vôtre m sg, la_vôtre f sg, les_vôtres pl
le leur | owner=3pl | ihr | theirs
= le_leur m sg, la_leur f sg, les_leurs pl

[pron relative]
qui | subject | der | that
| head=human | der | who
que | object | der | that
= que consonant, qu' vowel
dont | prep=de | von dem | of which
où | adverbial | wo | where
quoi | | was | which
ce qui | subject | was | what
ce que | object | was | what
ce dont | prep=de | wovon | what
lequel | | der | which
= lequel m sg, laquelle f sg, lesquels m pl, lesquelles f pl
auquel | prep=à | der | which
= auquel m sg, auxquels m pl, auxquelles f pl
duquel | prep=de | der | which
= duquel m sg, desquels m pl, desquelles f pl

[pron interrogative 3]
qui | sg human | wer | who
que | sg object | was | what
= que consonant, qu' vowel
quoi | sg | was | what
qu'est-ce que | sg object | was | what
qu'est-ce qui | sg subject | was | what
qui est-ce qui | sg subject human | wer | who
qui est-ce que | sg object human | wen | who
lequel | | welch | which one
= lequel m sg, laquelle f sg, lesquels m pl, lesquelles f pl

[pron indefinite 3]
quelqu'un | m sg human | jemand | someone
quelque chose | m sg | etwas | something
autre chose | m sg | etwas anderes | something else
quelqu'un d'autre | m sg human | jemand anders | someone else
tout | m sg | alles | everything
tous | pl | alle | all
= tous m, toutes f
tous les deux | pl | beide | both
= tous_les_deux m, toutes_les_deux f
tout le monde | m sg human | jeder | everyone
chacun | sg | jeder | each
= chacun m, chacune f
quelques-uns | pl | einige | some
= quelques-uns m, quelques-unes f
certains | pl rare | manche | some
= certains m, certaines f
plusieurs | pl rare | mehrere | several
la plupart | pl | die meisten | most
l'un | sg | einer | one
= l'_un m, l'_une f
n'importe qui | m sg human | jeder | anyone
n'importe quoi | m sg | irgendetwas | anything
quiconque | m sg human | jeder | anyone
quoi que ce soit | m sg | irgendetwas | anything

[pron indefinite negative 3 sg]
rien | m | nichts | nothing
rien d'autre | m | nichts anderes | nothing else
personne | m human | niemand | nobody
aucun | | keiner | none
= aucun m, aucune f
grand-chose | m | nicht viel | not much

[pron indefinite 3 m sg]
de quoi écrire | | etwas zum Schreiben | something to write with
de quoi manger | | etwas zu essen | something to eat
de quoi boire | | etwas zu trinken | something to drink
de quoi lire | | etwas zu lesen | something to read
