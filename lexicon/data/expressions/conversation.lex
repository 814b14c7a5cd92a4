format 1
# Conversational formulas and interjections.

[formula]
à l'année prochaine | farewell | bis nächstes Jahr | see you next year
à la semaine prochaine | farewell | bis nächste Woche | see you next week
à la tienne | rare | prost | cheers
à la vôtre | rare | zum Wohl | cheers
à ta santé | | zum Wohl | cheers
à tes souhaits | | Gesundheit | bless you
à tout de suite | farewell | bis gleich | see you in a moment
à très bientôt | farewell | bis ganz bald | see you very soon
à un de ces jours | farewell | bis demnächst | see you around
à vos souhaits | | Gesundheit | bless you
aïe | | aua | ouch
au feu | rare | Feuer | fire
au suivant | | der Nächste bitte | next please
au temps pour moi | apology | mein Fehler | my mistake
~ autant pour moi
au voleur | rare | haltet den Dieb | stop, thief
aucune idée | answer rare | keine Ahnung | no idea
avec grand plaisir | answer | sehr gern | with great pleasure
beurk | | igitt | yuck
bien sûr que oui | answer | aber natürlich | of course
bien sûr que si | answer | aber natürlich doch | yes, of course
bienvenue à bord | greeting | willkommen an Bord | welcome aboard
bof | answer informal | na ja | meh
bon courage | | viel Erfolg | good luck
bon rétablissement | | gute Besserung | get well soon
bon vol | farewell | guten Flug | have a good flight
bonne continuation | farewell | weiterhin alles Gute | all the best
bonne dégustation | | guten Appetit | enjoy
bonne fin de journée | farewell | einen schönen Tag noch | enjoy the rest of your day
bonne fin de soirée | farewell | einen schönen Abend noch | enjoy the rest of your evening
bonne visite | farewell | viel Spaß bei der Besichtigung | enjoy your visit
c'est la maison qui offre | | das geht aufs Haus | it's on the house
ça alors | | na so was | well, I never
ce n'est pas la peine | answer | das ist nicht nötig | there's no need
chut | | pst | shh
cordialement | farewell | mit freundlichen Grüßen | best regards
coucou | greeting informal | hallo | hi
Dieu merci | | Gott sei Dank | thank God
eh | | he | hey
encore merci | thanks | nochmals danke | thanks again | de:für+acc:for pour:für+acc:for
halte | rare | halt | stop
hé | | he | hey
~ hey
hourra | | hurra | hooray
il n'y a pas de mal | answer | das macht nichts | no harm done
j'aimerais mieux pas | answer | lieber nicht | I would rather not
je n'y manquerai pas | answer | das vergesse ich nicht | I won't forget
pas que je sache | answer | nicht dass ich wüsste | not that I know of
jamais de la vie | answer | nie im Leben | not on your life
je n'en peux plus | | ich kann nicht mehr | I can't take any more
je n'y suis pour rien | | ich kann nichts dafür | it's not my fault
je vous prie | please | bitte | please
~ je te prie
joyeuses fêtes | | frohe Feiertage | happy holidays
joyeuses Pâques | | frohe Ostern | happy Easter
joyeux anniversaire | | alles Gute zum Geburtstag | happy birthday
marché conclu | answer | abgemacht | it's a deal
meilleurs vœux | | die besten Wünsche | best wishes
merci encore | thanks | nochmals danke | thanks again | de:für+acc:for pour:für+acc:for
merci quand même | thanks | trotzdem danke | thanks anyway
merde | informal | Scheiße | shit
mieux vaut tard que jamais | | besser spät als nie | better late than never
mille excuses | apology | ich bitte vielmals um Entschuldigung | I do apologize
mille mercis | thanks | tausend Dank | many thanks | pour:für+acc:for
mince alors | informal | verflixt | darn
mon Dieu | | mein Gott | my God
oh là là | | oje | oh dear
ouf | | uff | phew
oups | | hoppla | oops
pareillement | answer | gleichfalls | likewise
pas de quoi | answer rare | keine Ursache | don't mention it
pas question | answer | kommt nicht infrage | no way
peu importe | answer | egal | it doesn't matter
pourquoi pas | answer | warum nicht | why not
quel dommage | | wie schade | what a pity
quoi de neuf | greeting | was gibt es Neues | what's new
rebonjour | greeting | hallo noch mal | hello again
sans blague | | im Ernst | no kidding
sans façon | answer | nein danke | no thanks
toutes mes condoléances | | mein herzliches Beileid | my condolences
toutes mes félicitations | | herzlichen Glückwunsch | congratulations
waouh | | wow | wow
~ waou, whaouh, ouah
zut | informal | Mist | darn
