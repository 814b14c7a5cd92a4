format 1

[conj coordinating]
et | | und; main | and
ou | | oder; main | or
ou bien | | oder; main | or
mais | | aber; main | but
car | | denn; main | because
or | rare | aber; main | but
ni | | noch; main | nor
soit | rare | oder; main | or
ainsi que | | sowie; main | as well as
c'est-à-dire | | das heißt; main | that is

[conj]
que | complementiser | dass | that
= que consonant, qu' vowel
que | comparative | als | than
= que consonant, qu' vowel
si | complementiser | ob | whether
= si, s' vowel
comme | comparative | wie | as

[conj subordinating]
si | | wenn | if
= si, s' vowel
quand | | wenn | when
| tense=past,impf | als | when
lorsque | | wenn | when
| tense=past,impf | als | when
= lorsque consonant, lorsqu' vowel
puisque | | da | since
= puisque consonant, puisqu' vowel
comme | | da | as
parce que | | weil | because
pendant que | | während | while
tandis que | | während | while
alors que | | während | while
dès que | | sobald | as soon as
aussitôt que | | sobald | as soon as
une fois que | | sobald | once
depuis que | | seit | since
après que | | nachdem | after
tant que | | solange | as long as
maintenant que | | da | now that
même si | | auch wenn | even if
= même_si, même_s' vowel
comme si | | als ob | as if
= comme_si, comme_s' vowel
sauf si | | außer wenn | unless
= sauf_si, sauf_s' vowel
au cas où | | falls | in case
étant donné que | | da | given that

[conj subordinating subjunctive]
pour que | | damit | so that
afin que | | damit | so that
de sorte que | | sodass | so that
avant que | | bevor | before
jusqu'à ce que | | bis | until
bien que | | obwohl | although
quoique | | obwohl | although
= quoique consonant, quoiqu' vowel
sans que | | ohne dass | without
à moins que | | außer wenn | unless
à condition que | | sofern | provided that
pourvu que | | sofern | provided that

[particle]
ne | ne | - | -
= ne consonant, n' vowel
est-ce que | question | - | -
-ci | deictic | - | -
-là | deictic | - | -
voici | presentative | hier ist | here is | obj:nom:subj
| number=pl | hier sind | here are | obj:nom:subj
voilà | presentative | hier ist | here is | obj:nom:subj
| number=pl | hier sind | here are | obj:nom:subj

[filler]
euh | | - | -
~ heu, hum, hmm
ben | | - | -
~ bah
hein | | - | -
