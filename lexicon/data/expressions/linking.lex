format 1
# Prepositional and conjunctive expressions.

[conj]
à chaque fois que | subordinating | immer wenn | whenever
à mesure que | subordinating | während | as
à supposer que | subordinating subjunctive | falls | supposing that
au fur et à mesure que | subordinating | während | as
aussi longtemps que | subordinating | solange | as long as
chaque fois que | subordinating | immer wenn | whenever
d'autant plus que | subordinating | zumal | especially since
d'autant que | subordinating | zumal | especially since
dans la mesure où | subordinating | insofern | insofar as
de façon à ce que | subordinating subjunctive | sodass | so that
de manière à ce que | subordinating subjunctive | sodass | so that
de peur que | subordinating subjunctive | aus Angst, dass | for fear that
du moment que | subordinating | solange | as long as
en attendant que | subordinating subjunctive | bis | until
ou alors | coordinating | oder aber; main | or else
pour autant que | subordinating subjunctive | soweit | as far as
sauf que | subordinating | nur dass | except that
si bien que | subordinating rare | sodass | so that
sitôt que | subordinating | sobald | as soon as
sous prétexte que | subordinating | unter dem Vorwand, dass | on the pretext that
voire | coordinating | oder sogar; main | or even
vu que | subordinating rare | da | since

[prep]
à base de | | auf der Basis von+dat | made with
à compter de | | ab+dat | as of
à défaut de | | aus Mangel an+dat | for lack of
à deux pas de | | ganz in der Nähe von+dat | a short walk from
à l'abri de | | geschützt vor+dat | sheltered from
à l'aide de | | mithilfe von+dat | with the help of
à l'arrière de | | hinten in+dat | at the back of
à l'attention de | | zu Händen von+dat | for the attention of
à l'avant de | | vorne in+dat | at the front of
à l'égard de | | gegenüber+dat | toward
à l'encontre de | | gegen+acc | against
à l'exception de | | mit Ausnahme von+dat | except for
à l'occasion de | | anlässlich+gen | on the occasion of
à la suite de | | infolge+gen | following
au départ de | | ab+dat | from
au large de | | vor der Küste von+dat | off
au moyen de | | mithilfe von+dat | by means of
au pied de | | am Fuß von+dat | at the foot of
au sein de | | innerhalb+gen | within
au travers de | | durch+acc | through
au-delà de | | jenseits+gen | beyond
aux alentours de | | in der Nähe von+dat | around
| obj=time | gegen+acc | around
aux dépens de | | auf Kosten von+dat | at the expense of
aux environs de | | in der Nähe von+dat | around
| obj=time | gegen+acc | around
compte tenu de | | angesichts+gen | given
conformément à | | gemäß+dat | in accordance with
contrairement à | | im Gegensatz zu+dat | unlike
dans le cadre de | | im Rahmen von+dat | as part of
de l'autre côté de | | auf der anderen Seite von+dat | on the other side of
de manière à | infinitive | um+acc | so as to
~ de façon à
du fait de | | aufgrund+gen | because of
en bas de | | unten an+dat | at the bottom of
en ce qui concerne | | in Bezug auf+acc | regarding
en compagnie de | | in Begleitung von+dat | in the company of
en dépit de | | trotz+gen | in spite of
en échange de | | im Austausch für+acc | in exchange for
en faveur de | | zugunsten+gen | in favor of
en fonction de | | je nach+dat | depending on
en guise de | | als+nom | by way of
en haut de | | oben auf+dat | at the top of
en l'absence de | | in Abwesenheit von+dat | in the absence of
en l'honneur de | | zu Ehren von+dat | in honor of
en matière de | | in Bezug auf+acc | in terms of
en plus de | rare | zusätzlich zu+dat | in addition to
en présence de | | in Anwesenheit von+dat | in the presence of
en vue de | | im Hinblick auf+acc | with a view to
faute de | rare | mangels+gen | for lack of
hormis | | außer+dat | except
indépendamment de | | unabhängig von+dat | regardless of
juste après | | gleich nach+dat | just after
juste avant | | kurz vor+dat | just before
mis à part | | abgesehen von+dat | apart from
outre | | neben+dat | besides
par l'intermédiaire de | | über+acc | through
par-dessus | | über+acc | over
~ par dessus
plutôt que | infinitive | statt+gen | rather than
quant à | | in Bezug auf+acc | as for
sous réserve de | | abhängig von+dat | subject to
suite à | rare | wegen+gen | following
tout au long de | | während+gen | throughout
vis-à-vis de | | gegenüber+dat | toward

[pron]
n'importe lequel | indefinite 3 | irgendeiner | any one
= n'_importe_lequel m sg, n'_importe_laquelle f sg
