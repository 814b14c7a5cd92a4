format 1
# Adverbial expressions, p to z.

[adv]
un jour sur deux | frequency | jeden zweiten Tag | every other day
par accident | manner | versehentlich | by accident
par ailleurs | connective | außerdem | moreover
par avance | time | im Voraus | in advance
par chance | sentence | zum Glück | luckily
par cœur | manner | auswendig | by heart
par conséquent | connective | folglich | consequently
par inadvertance | manner | versehentlich | inadvertently
par la suite | time | später | later on
par malheur | sentence | unglücklicherweise | unfortunately
par mégarde | manner | versehentlich | inadvertently
par précaution | manner | vorsichtshalber | as a precaution
par terre | place | auf dem Boden | on the ground
par-dessus tout | sentence | vor allem | above all
pas à pas | manner | Schritt für Schritt | step by step
pas mal | quantity | ziemlich viel | quite a lot
petit à petit | manner | nach und nach | little by little
peu à peu | manner | nach und nach | little by little
peu après | time | kurz danach | shortly afterward
pieds nus | manner | barfuß | barefoot
plus ou moins | degree | mehr oder weniger | more or less
pour affaires | manner | geschäftlich | on business
pour ainsi dire | sentence | sozusagen | so to speak
pour de bon | time | endgültig | for good
pour ma part | sentence | meinerseits | for my part
pour rien | manner | umsonst | for nothing
pour toujours | time | für immer | forever
pour une fois | time | ausnahmsweise | for once
quelque peu | degree | etwas | somewhat
quoi qu'il en soit | connective | wie dem auch sei | be that as it may
sans arrêt | frequency | ununterbrochen | nonstop
sans aucun doute | sentence | zweifellos | without a doubt
sans cesse | frequency | ständig | constantly
sans délai | time | unverzüglich | without delay
sans encombre | manner | reibungslos | without a hitch
sans faute | manner | ganz bestimmt | without fail
sans interruption | manner | durchgehend | continuously
sans peine | manner | mühelos | easily
sans relâche | manner | unermüdlich | relentlessly
sans tarder | time | unverzüglich | without delay
sens dessus dessous | manner | drunter und drüber | upside down
sept jours sur sept | frequency | sieben Tage die Woche | seven days a week
si besoin | sentence | bei Bedarf | if necessary
si nécessaire | sentence | wenn nötig | if necessary
sous peu | time | in Kürze | shortly
sur demande | | auf Anfrage | on request
sur la droite | place direction | rechts | on the right
sur la gauche | place direction | links | on the left
sur mesure | | nach Maß | made to measure
sur rendez-vous | | nach Vereinbarung | by appointment
sur votre droite | place direction | rechts | on your right
sur votre gauche | place direction | links | on your left
tant bien que mal | manner | mehr schlecht als recht | as best one can
tôt ou tard | time | früher oder später | sooner or later
tout à coup | time | plötzlich | suddenly
tout au plus | degree | höchstens | at most
tout compte fait | sentence | alles in allem | all things considered
tout d'abord | connective | zunächst | first of all
tout d'un coup | time | plötzlich | all of a sudden
tout de même | sentence | trotzdem | all the same
tout près | place | ganz in der Nähe | very close
tout seul | manner | ganz allein | all alone
~ toute seule, tout seuls, toutes seules
tout simplement | sentence | einfach | simply
un de ces jours | time | irgendwann einmal | one of these days
une cinquantaine | quantity | etwa fünfzig | about fifty
une dizaine | quantity | etwa zehn | about ten
une fois de plus | time | noch einmal | once again
une fois pour toutes | time | ein für alle Mal | once and for all
une quarantaine | quantity | etwa vierzig | about forty
une quinzaine | quantity | etwa fünfzehn | about fifteen
une trentaine | quantity | etwa dreißig | about thirty
une vingtaine | quantity | etwa zwanzig | about twenty
vice versa | manner | umgekehrt | vice versa
vingt-quatre heures sur vingt-quatre | frequency | rund um die Uhr | around the clock
