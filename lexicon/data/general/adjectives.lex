format 1

[adj pre]
autre | | ander | other
beau | | schön | beautiful
bon | | gut | good
| position=pre head=vehicle,street,document,@numéro,@direction | richtig | right
dernier | | letzt | last
grand | | groß | big
| head=human | groß | tall
gros | | groß | big
| head=animate | dick | fat
jeune | | jung | young
joli | | hübsch | pretty
long | | lang | long
mauvais | | schlecht | bad
| position=pre head=vehicle,street,document,@numéro,@direction | falsch | wrong
meilleur | comparative | gut; comparative | good; comparative
même | | gleich | same
nombreux | | zahlreich | numerous
nouveau | | neu | new
petit | | klein | small
pire | comparative | schlimm; comparative | bad; comparative
prochain | | nächst | next
tel | | solch | such
vieux | | alt | old
vrai | | wahr | true
| position=pre | echt | real

[adj]
agréable | | angenehm | pleasant | de-inf
aimable | | freundlich | kind | de-inf
allergique | | allergisch | allergic | à:gegen+acc:to
ancien | | alt | old
| position=pre | ehemalig | former
bas | | niedrig | low
bizarre | | seltsam | strange
cassé | | kaputt | broken
certain | | sicher | certain | de:gen:of que
| position=pre | gewiss | certain
chaud | | warm | hot
chouette | informal | toll | great
clair | | hell | bright
| head=abstract | klar | clear
content | | zufrieden | happy | de:mit+dat:with de-inf que-subj
correct | | richtig | correct
court | | kurz | short
dangereux | | gefährlich | dangerous | de-inf
délicieux | | köstlich | delicious
désolé | | untröstlich | sorry | de:über+acc:about pour:wegen+gen:about de-inf que-subj
différent | | verschieden | different | de:von+dat:from
difficile | | schwierig | difficult | à-inf de-inf
direct | | direkt | direct
doux | | weich | soft
dur | | hart | hard
élevé | | hoch | high
entier | | ganz | whole
étrange | | seltsam | strange
étranger | | ausländisch | foreign
étroit | | eng | narrow
exact | | genau | exact
| position=attr | richtig | correct
excellent | | ausgezeichnet | excellent
facile | | einfach | easy | à-inf de-inf
fatigué | | müde | tired
faux | | falsch | wrong
fermé | | geschlossen | closed
formidable | | großartig | wonderful
fort | | stark | strong
frais | | frisch | fresh
froid | | kalt | cold
génial | informal | toll | great
gentil | | nett | kind | de-inf
grave | | schlimm | serious
haut | aspirated | hoch | high
heureux | | glücklich | happy | de:über+acc:about de-inf que-subj
idéal | | ideal | ideal
important | | wichtig | important | de-inf que-subj
impossible | | unmöglich | impossible | de-inf que-subj
interdit | | verboten | forbidden | de-inf
intéressant | | interessant | interesting
juste | | richtig | right
large | | breit | wide
léger | | leicht | light
lent | | langsam | slow
local | | örtlich | local
lourd | | schwer | heavy
magnifique | | wunderschön | magnificent
malade | | krank | sick
marié | | verheiratet | married
moderne | | modern | modern
mouillé | | nass | wet
moyen | | mittler | medium
nécessaire | | nötig | necessary | de-inf que-subj
neuf | rare | neu | new
normal | | normal | normal | de-inf que-subj
obligatoire | | obligatorisch | required
ouvert | | geöffnet | open
parfait | | perfekt | perfect
plein | | voll | full | de:von+dat:of
populaire | | beliebt | popular
possible | | möglich | possible | de-inf que-subj
pratique | | praktisch | convenient
précédent | | vorherig | previous
préféré | | Lieblings; compound | favorite
prêt | | bereit | ready | à-inf pour:für+acc:for
| head=thing,room,meal | fertig | ready
principal | | Haupt; compound | main
privé | | privat | private
proche | | nah | close | de:an+dat:to
propre | | sauber | clean
| position=pre | eigen | own
public | | öffentlich | public
rapide | | schnell | fast
ravi | | erfreut | delighted | de:über+acc:with de-inf que-subj
sale | | schmutzig | dirty
satisfait | | zufrieden | satisfied | de:mit+dat:with
sec | | trocken | dry
seul | | allein | alone
| position=pre | einzig | only
simple | | einfach | simple
| head=room,furniture | Einzel; compound | single
sombre | | dunkel | dark
spécial | | speziell | special
suffisant | | ausreichend | sufficient
suivant | | nächst | next
super | invariable informal | super; invariable | great
sûr | | sicher | sure | de:gen:of que de-inf
| head=place,thing | sicher | safe
sympathique | | nett | nice
~ sympa
touristique | | touristisch | tourist
triste | | traurig | sad
typique | | typisch | typical
urgent | | dringend | urgent
utile | | nützlich | useful
végétarien | | vegetarisch | vegetarian
vide | | leer | empty

[adj colour]
blanc | | weiß | white
bleu | | blau | blue
gris | | grau | gray
jaune | | gelb | yellow
marron | invariable | braun | brown
noir | | schwarz | black
orange | invariable | orange | orange
rose | | rosa; invariable | pink
rouge | | rot | red
vert | | grün | green

[adj nationality]
allemand | | deutsch | German
américain | | amerikanisch | American
anglais | | englisch | English
autrichien | | österreichisch | Austrian
belge | | belgisch | Belgian
canadien | | kanadisch | Canadian
chinois | | chinesisch | Chinese
espagnol | | spanisch | Spanish
français | | französisch | French
italien | | italienisch | Italian
japonais | | japanisch | Japanese
suisse | | schweizerisch | Swiss
