format 1
# Adjectives and adverbs for people, opinions and states.

[adj]
absent | | abwesend | absent
accueillant | | einladend | welcoming
actuel | | aktuell | current
âgé | | alt | old
amical | | freundlich | friendly
amoureux | | verliebt | in love; post | de:in+acc:with
amusant | | lustig | fun
annuel | | jährlich | annual
bio | invariable | Bio; compound | organic
bondé | | überfüllt | crowded
bref | | kurz | brief
capable | | fähig | able | de-inf
célèbre | | berühmt | famous
charmant | | reizend | charming
compliqué | | kompliziert | complicated
curieux | | neugierig | curious
déçu | | enttäuscht | disappointed | de:von+dat:with
désagréable | | unangenehm | unpleasant
drôle | | lustig | funny
enceinte | | schwanger | pregnant
ennuyeux | | langweilig | boring
énorme | | riesig | huge
faible | | schwach | weak
fier | | stolz | proud | de:auf+acc:of de-inf
fou | | verrückt | crazy
glacé | | eiskalt | ice-cold
habituel | | üblich | usual
handicapé | | behindert | disabled
honnête | | ehrlich | honest
horrible | | schrecklich | horrible
hors service | invariable | defekt | out of order; post
~ hors-service
humide | | feucht | damp
impeccable | | tadellos | spotless
incroyable | | unglaublich | incredible
inquiet | | besorgt | worried
intelligent | | intelligent | intelligent
international | | international | international
inutile | | nutzlos | useless | de-inf
ivre | | betrunken | drunk
luxueux | | luxuriös | luxurious
malheureux | | unglücklich | unhappy
mensuel | | monatlich | monthly
merveilleux | | wunderbar | wonderful
mignon | | süß | cute
naturel | | natürlich | natural
nerveux | | nervös | nervous
ordinaire | | gewöhnlich | ordinary
pareil | | gleich | the same
particulier | | besonder | particular
pauvre | | arm | poor
personnel | | persönlich | personal
poli | | höflich | polite
ponctuel | | pünktlich | punctual
potable | | trinkbar | drinkable
précieux | | wertvoll | valuable
probable | | wahrscheinlich | likely | que
profond | | tief | deep
prudent | | vorsichtig | careful
quotidien | | täglich | daily
rare | | selten | rare
ravissant | | reizend | lovely
reconnaissant | | dankbar | grateful | de:für+acc:for
riche | | reich | rich
sain | | gesund | healthy
sérieux | | ernst | serious
silencieux | | still | quiet
stupide | | dumm | stupid
tardif | | spät | late
terrible | | schrecklich | terrible
timide | | schüchtern | shy
unique | | einzig | only
valide | | gültig | valid

[adv]
apparemment | sentence | anscheinend | apparently
attentivement | manner | aufmerksam | carefully
clairement | manner | deutlich | clearly
couramment | manner | fließend | fluently
désormais | time | von nun an | from now on
fréquemment | frequency | häufig | frequently
initialement | time | ursprünglich | originally
là-dedans | place | da drin | in there
précisément | manner | genau | precisely
réellement | degree | wirklich | really
régulièrement | frequency | regelmäßig | regularly
sérieusement | manner | ernsthaft | seriously
soudain | time | plötzlich | suddenly
~ soudainement
