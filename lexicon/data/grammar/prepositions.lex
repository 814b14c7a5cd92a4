format 1

[prep]
à | infinitive | in+dat; twoway own | at; own
| obj=clock | um+acc | at
| governs=number | um+acc | at
| obj=currency governs=number | für+acc | at
| obj=human | an+acc | to
| governs=inf | zu+dat | to
= à, au m sg contracted consonant, aux pl contracted
de | infinitive | von+dat | of
| obj=town,country,region | aus+dat | from
| governs=inf | zu+dat | to
= de consonant, d' vowel, du m sg contracted consonant, des pl contracted
en | | in+dat; twoway own | in
| obj=vehicle | mit+dat | by
| obj=language | auf+acc | in
dans | | in+dat; twoway own | in; own
| obj=time | in+dat | in
sur | | auf+dat; twoway | on
sous | | unter+dat; twoway | under
avec | | mit+dat | with
sans | infinitive | ohne+acc | without; ing
pour | infinitive | für+acc | for
| obj=town,country,region | nach+dat | for
| governs=inf | um+acc | to
par | | durch+acc | by
| obj=unit_of_time,daypart,human,room | pro+acc | per
| obj=vehicle,document,money | mit+dat | by
chez | | bei+dat | at
vers | | zu+dat | towards
| obj=time | gegen+acc | around
| governs=number | gegen+acc | around
~ sur les coups de
entre | | zwischen+dat; twoway | between
parmi | | unter+dat | among
contre | | gegen+acc | against
devant | | vor+dat; twoway | in front of
derrière | | hinter+dat; twoway | behind
avant | | vor+dat | before
avant de | infinitive | vor+dat | before; ing
après | infinitive | nach+dat | after; ing
pendant | | während+gen | during
| governs=number | für+acc | for
durant | | während+gen | during
| governs=number | für+acc | for
depuis | | seit+dat | since; perfect
| obj=unit_of_time | seit+dat | for; perfect
| obj=place | von+dat | from
dès | | ab+dat | from
il y a | rare | vor+dat | ago; post
d'ici | rare | bis+acc | by
| obj=unit_of_time | in+dat | within
jusqu'à | | bis+acc | until
| obj=place | bis zu+dat | as far as
jusqu'en | | bis+acc | until
jusque | | bis+acc | until
= jusque consonant, jusqu' vowel
sauf | | außer+dat | except
excepté | | außer+dat | except
à part | | außer+dat | apart from
hors | | ohne+acc | excluding
selon | | laut+dat | according to
d'après | | laut+dat | according to
malgré | | trotz+gen | despite
envers | | gegenüber+dat | towards
via | | über+acc | via
comme | | wie+nom | like
en tant que | | als+nom | as
concernant | | bezüglich+gen | regarding
y compris | | mit+dat | including
afin de | infinitive | um+acc | in order to
au lieu de | infinitive | statt+gen | instead of; ing
à partir de | | ab+dat | from
à côté de | | neben+dat; twoway | next to
près de | | in der Nähe von+dat | near
auprès de | | bei+dat | with
à proximité de | | in der Nähe von+dat | near
loin de | | weit von+dat | far from
en face de | | gegenüber+dat | opposite
face à | | gegenüber+dat | facing
au-dessus de | | über+dat; twoway | above
au-dessous de | | unter+dat; twoway | below
en dessous de | | unter+dat; twoway | below
autour de | | um+acc | around
au bord de | | an+dat; twoway | by
au bout de | | am Ende von+dat | at the end of
| obj=time | nach+dat | after
au fond de | | am Ende von+dat | at the end of
au milieu de | | mitten in+dat | in the middle of
au coin de | | an der Ecke von+dat | on the corner of
à gauche de | | links von+dat | to the left of
à droite de | | rechts von+dat | to the right of
à l'intérieur de | | in+dat; twoway | inside
à l'extérieur de | | außerhalb+gen | outside
en dehors de | | außerhalb+gen | outside
hors de | | außerhalb+gen | out of
le long de | | entlang+acc; post | along
à travers | | durch+acc | through
à bord de | | in+dat; twoway | on board
en direction de | | in Richtung auf+acc | towards
à destination de | | nach+dat | to
en provenance de | | aus+dat | from
à cause de | | wegen+gen | because of
en raison de | | wegen+gen | due to
grâce à | | dank+dat | thanks to
au sujet de | | über+acc | about
à propos de | | über+acc | about
par rapport à | | im Vergleich zu+dat | compared to
en cas de | | bei+dat | in case of
lors de | | bei+dat | during
au cours de | | während+gen | during
de la part de | | von+dat | from
au nom de | | auf+acc | under the name of
