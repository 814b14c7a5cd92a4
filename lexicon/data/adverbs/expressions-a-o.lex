format 1
# Adverbial expressions, a to o.

[adv]
à bord | place | an Bord | on board
à bout de souffle | | außer Atem | out of breath
à bras ouverts | manner | mit offenen Armen | with open arms
à ce moment-là | time | in dem Moment | at that time
à ce point | degree rare | so sehr | that much
à ce sujet | | darüber | about that
à cet effet | | dafür | for this purpose
à cheval | manner | zu Pferd | on horseback
à contrecœur | manner | widerwillig | reluctantly
à coup sûr | sentence | ganz sicher | for sure
à court terme | time | kurzfristig | in the short term
à crédit | manner | auf Kredit | on credit
à demi | degree | halb | half
à deux pas | place | ganz in der Nähe | a short walk away
à domicile | place | zu Hause | at home
à emporter | | zum Mitnehmen | to go
à fond | manner | gründlich | thoroughly
à genoux | manner | auf Knien | kneeling
à haute voix | manner | laut | aloud
à jamais | time | für immer | forever
à jeun | manner | nüchtern | on an empty stomach
à jour | | auf dem neuesten Stand | up to date
à juste titre | manner | zu Recht | rightly
à l'abri | place | in Sicherheit | under cover
à l'aise | | entspannt | at ease
à l'aller | time | auf der Hinfahrt | on the way there
à l'amiable | manner | gütlich | amicably
à l'arrière | place | hinten | in the back
à l'avant | place | vorne | in the front
à l'avenir | time | in Zukunft | in the future
à l'écart | place | abseits | out of the way
à l'envers | manner | verkehrt herum | upside down
à l'époque | time | damals | at the time
à l'étage | place rare | oben | upstairs
à l'évidence | sentence | offensichtlich | obviously
à l'heure convenue | time | zur vereinbarten Zeit | at the agreed time
à l'heure qu'il est | time | inzwischen | by now
à l'improviste | manner | unangemeldet | unexpectedly
à l'instant | time | gerade eben | just now
à l'occasion | frequency | gelegentlich | on occasion
à l'œil nu | manner | mit bloßem Auge | with the naked eye
à l'origine | sentence | ursprünglich | originally
à l'unanimité | manner | einstimmig | unanimously
à l'unité | manner | einzeln | individually
à la belle étoile | place | unter freiem Himmel | under the stars
à la carte | manner rare | à la carte | à la carte
à la dernière minute | time | in letzter Minute | at the last minute
à la fois | manner | gleichzeitig | at the same time
à la hâte | manner | hastig | in a hurry
à la longue | time rare | auf Dauer | in the long run
à la mode | | in Mode | in fashion
à la place | rare | stattdessen | instead
à la retraite | | im Ruhestand | retired
à la rigueur | sentence | notfalls | if need be
à long terme | time | langfristig | in the long term
à ma connaissance | sentence | soviel ich weiß | as far as I know
à maintes reprises | frequency | immer wieder | many times
à merveille | manner | wunderbar | wonderfully
à mi-chemin | place | auf halbem Weg | halfway
à mi-temps | time | halbtags | part time
à moitié | degree | halb | half
à moitié prix | manner | zum halben Preis | at half price
à mon avis | sentence | meiner Meinung nach | in my opinion
à nouveau | time | wieder | again
à part | manner | extra | on the side
à partir de maintenant | time | von jetzt an | from now on
à plat | | leer | dead
  | head=@pneu | platt | flat
à plein temps | time | Vollzeit | full time
à plusieurs reprises | frequency | mehrmals | several times
à poings fermés | manner | tief und fest | soundly
à point | manner | medium | medium
à portée de main | place | in Reichweite | within reach
à première vue | sentence | auf den ersten Blick | at first sight
à présent | time | jetzt | now
a priori | sentence | im Prinzip | in principle
à propos | connective | übrigens | by the way
à quel point | interrogative | wie sehr | how much
à quel sujet | interrogative | in welcher Angelegenheit | about what
à quelle distance | interrogative | wie weit | how far
à temps partiel | time | Teilzeit | part time
à temps plein | time | Vollzeit | full time
à ton avis | sentence | deiner Meinung nach | in your opinion
à tort | manner | zu Unrecht | wrongly
à tour de rôle | manner | abwechselnd | in turn
à tout hasard | sentence | für alle Fälle | just in case
à tout moment | time | jederzeit | at any time
à tout prix | manner | um jeden Preis | at all costs
à toute allure | manner | in vollem Tempo | at full speed
à toute heure | time | jederzeit | at any hour
à toute vitesse | manner | in vollem Tempo | at full speed
à verse | manner | in Strömen | in torrents
à voix basse | manner | leise | in a low voice
à voix haute | manner | laut | aloud
à volonté | manner | nach Belieben | as much as you like
à votre avis | sentence | Ihrer Meinung nach | in your opinion
à votre disposition | | zu Ihrer Verfügung | at your disposal
à votre droite | place direction | rechts von Ihnen | on your right
à votre gauche | place direction | links von Ihnen | on your left
à vrai dire | sentence | ehrlich gesagt | to tell the truth
après tout | sentence | schließlich | after all
au besoin | sentence | bei Bedarf | if necessary
au chômage | | arbeitslos | unemployed
au contraire | connective | im Gegenteil | on the contrary
au courant | | informiert | aware | de:über+acc:of
au dernier moment | time | im letzten Moment | at the last moment
au fur et à mesure | manner | nach und nach | gradually
au hasard | manner | aufs Geratewohl | at random
au juste | sentence | eigentlich | exactly
au loin | place | in der Ferne | in the distance
au minimum | degree | mindestens | at least
au pire | sentence | schlimmstenfalls | at worst
au plus vite | time | so schnell wie möglich | as quickly as possible
au préalable | time | vorher | beforehand
au régime | | auf Diät | on a diet
au retour | time | auf der Rückfahrt | on the way back
au soleil | place | in der Sonne | in the sun
autant que possible | sentence | so weit wie möglich | as much as possible
autre part | place | woanders | somewhere else
autrement dit | connective | mit anderen Worten | in other words
aux alentours | place | in der Umgebung | in the area
avant tout | sentence | vor allem | above all
çà et là | place | hier und da | here and there
cela dit | connective rare | allerdings | that said
ces derniers temps | time | in letzter Zeit | lately
ces jours-ci | time | dieser Tage | these days
ces temps-ci | time | zurzeit | these days
cette fois | time | diesmal | this time
~ cette fois-ci
comme ci comme ça | manner | so lala | so-so
comme convenu | manner | wie vereinbart | as agreed
comme d'habitude | manner | wie üblich | as usual
comme il faut | manner | ordentlich | properly
comme prévu | manner | wie geplant | as planned
côte à côte | manner | nebeneinander | side by side
côté couloir | place | am Gang | on the aisle
côté cour | place | zum Hof | facing the courtyard
côté fenêtre | place | am Fenster | by the window
côté jardin | place | zum Garten | facing the garden
côté rue | place | zur Straße | facing the street
coûte que coûte | sentence | um jeden Preis | at all costs
d'affilée | time | hintereinander | in a row
d'arrache-pied | manner | unermüdlich | tirelessly
d'autre part | connective | andererseits | on the other hand
d'avance | time rare | im Voraus | in advance
d'emblée | time | von vornherein | right away
d'ici là | time | bis dahin | by then
d'ici peu | time | in Kürze | shortly
d'ordinaire | frequency | gewöhnlich | usually
d'ores et déjà | time | schon jetzt | already
d'un autre côté | connective | andererseits | on the other hand
d'un moment à l'autre | time | jeden Moment | any moment now
d'une certaine manière | sentence | in gewisser Weise | in a way
d'une manière ou d'une autre | sentence | irgendwie | one way or another
d'une part | connective | einerseits | on the one hand
d'urgence | manner rare | dringend | urgently
dans ce cas-là | connective | in diesem Fall | in that case
dans l'ensemble | sentence | im Großen und Ganzen | on the whole
dans la mesure du possible | sentence | nach Möglichkeit | as far as possible
dans le coin | place | in der Gegend | around here
dans les environs | place | in der Umgebung | in the area
dans les parages | place | in der Nähe | around here
dans les plus brefs délais | time | so bald wie möglich | as soon as possible
dans tous les cas | sentence | auf jeden Fall | in any case
de bon cœur | manner | von Herzen gern | gladly
de bon matin | time | frühmorgens | early in the morning
de bonne humeur | | gut gelaunt | in a good mood
de ce côté | place | auf dieser Seite | on this side
de côté | place rare | beiseite | aside
de force | manner rare | mit Gewalt | by force
de justesse | manner | knapp | narrowly
de l'étranger | place | aus dem Ausland | from abroad
de loin | place rare | von Weitem | from a distance
de ma part | | von mir | from me
de mauvaise humeur | | schlecht gelaunt | in a bad mood
de moins en moins | degree | immer weniger | less and less
de nos jours | time | heutzutage | nowadays
de passage | place | auf der Durchreise | passing through
de plain-pied | | ebenerdig | on one level
de plus en plus | degree | zunehmend | more and more
de près | place rare | aus der Nähe | closely
de quel côté | interrogative place | in welche Richtung | which way
de retour | rare | zurück | back
de sa part | | von ihm | of him
de ta part | | von dir | of you
de temps à autre | frequency | ab und zu | now and then
de tout cœur | manner | von ganzem Herzen | wholeheartedly
de toute évidence | sentence | offensichtlich | obviously
de toute manière | sentence | sowieso | anyway
de toute urgence | manner | dringend | urgently
de travers | manner | schief | askew
de votre part | | von Ihnen | of you
depuis longtemps | time | seit Langem | for a long time
depuis lors | time | seitdem | since then
depuis peu | time | seit Kurzem | recently
dès maintenant | time | ab sofort | right now
du coup | connective | also | so
du jour au lendemain | time | von heute auf morgen | overnight
du moins | connective | zumindest | at least
du reste | connective rare | übrigens | besides
en arrière | place direction | zurück | back
en avant | place direction | vorwärts | forward
en bon état | | in gutem Zustand | in good condition
en bonne santé | | gesund | healthy
en cachette | manner | heimlich | secretly
en chemin | place | unterwegs | on the way
en colère | | wütend | angry | contre:auf+acc:with
en commun | manner | gemeinsam | in common
en conséquence | connective | folglich | consequently
en cours de restauration | | in Restaurierung | under restoration
en cours de route | place | unterwegs | along the way
en d'autres termes | connective | mit anderen Worten | in other words
en danger | | in Gefahr | in danger
en début d'après-midi | time | am frühen Nachmittag | in the early afternoon
en début de semaine | time | Anfang der Woche | early in the week
en début de soirée | time | am frühen Abend | in the early evening
en dernier | time | zuletzt | last
en désordre | | unordentlich | in a mess
en dessert | manner | als Nachtisch | for dessert
en dessous | place | darunter | below
~ en-dessous
en détail | manner | im Detail | in detail
en direct | manner | live | live
en échange | connective | dafür | in exchange
en entier | manner | ganz | in full
en entrée | manner | als Vorspeise | as an appetizer
en famille | manner | mit der Familie | as a family
en fin d'après-midi | time | am späten Nachmittag | in the late afternoon
en fin de compte | sentence | letzten Endes | in the end
en fin de journée | time | gegen Abend | at the end of the day
en fin de matinée | time | am späten Vormittag | in the late morning
en finale | | im Finale | in the final
en forme | | fit | in shape
en grande partie | degree | größtenteils | largely
en grève | | im Streik | on strike
en gros | sentence | im Großen und Ganzen | roughly
en mains propres | manner | persönlich | in person
en mauvais état | | in schlechtem Zustand | in bad condition
en montagne | place | in den Bergen | in the mountains
en moyenne | sentence | im Durchschnitt | on average
en outre | connective | außerdem | furthermore
en panne | | defekt | out of order
en particulier | sentence | insbesondere | in particular
en partie | degree | teilweise | partly
en permanence | frequency | ständig | all the time
en personne | manner | persönlich | in person
en plein air | place | im Freien | outdoors
en plein jour | time | am helllichten Tag | in broad daylight
en pleine forme | | topfit | in great shape
en pleine nuit | time | mitten in der Nacht | in the middle of the night
en plusieurs fois | manner | in Raten | in installments
en premier | time | zuerst | first
en premier lieu | connective | in erster Linie | in the first place
en principe | sentence | im Prinzip | in principle
en privé | manner | unter vier Augen | in private
en promotion | | im Angebot | on sale
en public | manner | in der Öffentlichkeit | in public
en quelque sorte | sentence | gewissermaßen | in a way
en réalité | sentence | in Wirklichkeit | in reality
en règle | | in Ordnung | in order
en règle générale | frequency | in der Regel | as a rule
en résumé | connective | kurz gesagt | in short
en réunion | | in einer Besprechung | in a meeting
en revanche | connective | dagegen | on the other hand
en route | place | unterwegs | on the way
en rupture de stock | | ausverkauft | out of stock
en seconde | manner | in der zweiten Klasse | in second class
en seconde classe | manner | in der zweiten Klasse | in second class
en secret | manner | heimlich | in secret
en sécurité | | in Sicherheit | safe
en semaine | time | unter der Woche | during the week
en silence | manner | schweigend | in silence
en solde | | im Angebot | on sale
en somme | connective | alles in allem | all in all
en stock | | auf Lager | in stock
en supplément | | gegen Aufpreis | for an extra charge
en surpoids | | übergewichtig | overweight
en temps voulu | time | zu gegebener Zeit | in due course
en tête à tête | manner | unter vier Augen | one on one
en théorie | sentence | theoretisch | in theory
en toute sécurité | manner | sicher | safely
en un clin d'œil | time | im Handumdrehen | in a flash
en un rien de temps | time | im Nu | in no time
en vain | manner | vergeblich | in vain
en vérité | sentence | in Wahrheit | in truth
en vie | | am Leben | alive
en vigueur | | in Kraft | in force
en vitesse | manner | schnell | quickly
entre autres | sentence | unter anderem | among other things
et ainsi de suite | | und so weiter | and so on
face à face | manner | von Angesicht zu Angesicht | face to face
hors d'haleine | | außer Atem | out of breath
hors de prix | | unbezahlbar | overpriced
hors de question | | ausgeschlossen | out of the question
hors ligne | | offline | offline
hors saison | time | außerhalb der Saison | in the off-season
hors service | | außer Betrieb | out of order
ici et là | place | hier und da | here and there
il y a longtemps | time | vor langer Zeit | a long time ago
jour et nuit | time | Tag und Nacht | day and night
jusqu'à maintenant | time | bis jetzt | until now
jusqu'à nouvel ordre | time | bis auf Weiteres | until further notice
jusqu'à présent | time | bisher | so far
juste après | time | gleich danach | right after
l'autre jour | time | neulich | the other day
la plupart du temps | frequency | meistens | most of the time
le cas échéant | sentence | gegebenenfalls | if need be
maintes fois | frequency | oftmals | many times
mal à l'aise | | unbehaglich | uncomfortable
malgré tout | sentence | trotz allem | in spite of everything
mot à mot | manner | Wort für Wort | word for word
mot pour mot | manner | Wort für Wort | word for word
n'importe comment | manner | irgendwie | any old way
n'importe quand | time | jederzeit | anytime
non seulement | focus | nicht nur | not only
nuit et jour | time | Tag und Nacht | night and day
nulle part ailleurs | place | nirgendwo sonst | nowhere else
ou non | | oder nicht | or not
~ ou pas
