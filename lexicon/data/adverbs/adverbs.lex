format 1
# Adverbs.

[adv]
abondamment | manner | reichlich | abundantly
accidentellement | manner | versehentlich | accidentally
affreusement | degree | furchtbar | awfully
agréablement | manner | angenehm | pleasantly
aisément | manner | leicht | easily
alentour | place | ringsum | around
amplement | degree | völlig | amply
anonymement | manner | anonym | anonymously
apparemment | sentence | anscheinend | apparently
ardemment | manner | sehnlich | ardently
assidûment | manner | eifrig | diligently
~ assidument
assurément | sentence | sicherlich | certainly
atrocement | degree | entsetzlich | dreadfully
attentivement | manner | aufmerksam | carefully
au-delà | place | darüber hinaus | beyond
au-dessous | place | darunter | below
aussitôt | time | sofort | immediately
automatiquement | manner | automatisch | automatically
autour | place | ringsum | around
bizarrement | manner | seltsam | strangely
bref | connective | kurz gesagt | in short
brièvement | manner | kurz | briefly
brusquement | manner | plötzlich | abruptly
brutalement | manner | brutal | brutally
bruyamment | manner | laut | noisily
calmement | manner | ruhig | calmly
carrément | degree | geradezu | downright
cash | manner informal | bar | in cash
certes | sentence | gewiss | admittedly
chaleureusement | manner | herzlich | warmly
ci-dessous | place | unten | below
ci-dessus | place | oben | above
ci-joint | | anbei | enclosed
clairement | manner | deutlich | clearly
constamment | frequency | ständig | constantly
convenablement | manner | ordentlich | properly
couramment | manner | fließend | fluently
cruellement | manner | grausam | cruelly
crûment | manner | unverblümt | bluntly
dangereusement | manner | gefährlich | dangerously
décidément | sentence | wirklich | definitely
délibérément | manner | absichtlich | deliberately
délicatement | manner | behutsam | gently
derechef | time | erneut | once again
dernièrement | time | kürzlich | lately
désespérément | manner | verzweifelt | desperately
désormais | time | jetzt | now
deuxièmement | connective | zweitens | secondly
différemment | manner | anders | differently
difficilement | manner | schwer | with difficulty
discrètement | manner | diskret | discreetly
distinctement | manner | deutlich | distinctly
dorénavant | time | von nun an | from now on
durement | manner | hart | harshly
entre-temps | time | inzwischen | in the meantime
~ entre temps, entretemps
équitablement | manner | gerecht | fairly
etc | | usw. | etc.
éternellement | time | ewig | forever
étonnamment | degree | erstaunlich | surprisingly
étrangement | manner | seltsam | strangely
étroitement | manner | eng | closely
explicitement | manner | ausdrücklich | explicitly
exprès | manner | absichtlich | on purpose
fermement | manner | fest | firmly
financièrement | manner | finanziell | financially
fixement | manner | starr | fixedly
follement | degree | wahnsinnig | madly
forcément | sentence | unbedingt | necessarily
fortement | manner | stark | strongly
fraîchement | manner | frisch | freshly
franchement | sentence | ehrlich gesagt | frankly
fréquemment | frequency | häufig | frequently
gaiement | manner | fröhlich | cheerfully
génétiquement | manner | genetisch | genetically
gentiment | manner | freundlich | kindly
grammaticalement | manner | grammatisch | grammatically
grandement | degree | sehr | greatly
gratis | manner | gratis | for free
gravement | manner | schwer | seriously
grièvement | manner | schwer | seriously
haut | manner rare | hoch | high
hautement | degree | höchst | highly
hélas | sentence | leider | unfortunately
honnêtement | sentence | ehrlich gesagt | honestly
horriblement | degree | schrecklich | horribly
ici-bas | place | hier auf Erden | here below
incidemment | sentence | nebenbei | incidentally
incroyablement | degree | unglaublich | incredibly
indéfiniment | time | auf unbestimmte Zeit | indefinitely
indépendamment | manner | unabhängig | independently
infiniment | degree | unendlich | infinitely
inhabituellement | degree | ungewöhnlich | unusually
initialement | time | ursprünglich | originally
instantanément | time | sofort | instantly
intensivement | manner | intensiv | intensively
intentionnellement | manner | absichtlich | intentionally
judicieusement | manner | klug | wisely
jusque-là | time | bis dahin | until then
justement | sentence | gerade | just
là-dedans | place | da drin | in there
là-dessous | place | darunter | under there
là-dessus | place | darauf | on that
là-devant | place | da vorne | in front there
largement | degree | weitgehend | largely
légèrement | degree | leicht | slightly
librement | manner | frei | freely
littéralement | degree | buchstäblich | literally
longuement | manner | lange | at length
lourd | manner rare | schwer | heavily
magnifiquement | manner | wunderschön | beautifully
manifestement | sentence | offensichtlich | obviously
méchamment | manner | boshaft | nastily
mentalement | manner | geistig | mentally
merveilleusement | manner | wunderbar | wonderfully
momentanément | time | vorübergehend | temporarily
moralement | manner | moralisch | morally
mutuellement | manner | gegenseitig | mutually
mystérieusement | manner | auf mysteriöse Weise | mysteriously
néanmoins | connective | dennoch | nevertheless
nécessairement | sentence | notwendigerweise | necessarily
nerveusement | manner | nervös | nervously
net | manner rare | abrupt | abruptly
nettement | degree | deutlich | clearly
notamment | focus | insbesondere | in particular
occasionnellement | frequency | gelegentlich | occasionally
officiellement | manner | offiziell | officially
outre-mer | place | in Übersee | overseas
paisiblement | manner | friedlich | peacefully
partiellement | degree | teilweise | partially
patiemment | manner | geduldig | patiently
personnellement | manner | persönlich | personally
physiquement | manner | körperlich | physically
pis | manner rare | schlimmer | worse
pleinement | degree | voll | fully
poliment | manner | höflich | politely
politiquement | manner | politisch | politically
pratiquement | degree | praktisch | practically
précédemment | time | zuvor | previously
précipitamment | manner | überstürzt | hastily
précisément | manner | genau | precisely
premièrement | connective | erstens | firstly
principalement | focus | hauptsächlich | mainly
prochainement | time | demnächst | soon
profondément | manner | tief | deeply
progressivement | manner | allmählich | gradually
proprement | manner | sauber | cleanly
prudemment | manner | vorsichtig | carefully
quasiment | degree | fast | almost
quotidiennement | frequency | täglich | daily
réellement | degree | wirklich | really
régulièrement | frequency | regelmäßig | regularly
relativement | degree | relativ | relatively
rudement | manner | grob | roughly
sagement | manner | brav | sensibly
sainement | manner | gesund | healthily
salement | manner | übel | badly
scandaleusement | degree | unverschämt | outrageously
secrètement | manner | heimlich | secretly
sérieusement | manner | ernsthaft | seriously
sévèrement | manner | streng | severely
silencieusement | manner | leise | silently
sincèrement | manner | aufrichtig | sincerely
soigneusement | manner | sorgfältig | carefully
soudain | time | plötzlich | suddenly
~ soudainement
soudainement | manner | plötzlich | suddenly
spécialement | focus | besonders | especially
spontanément | manner | spontan | spontaneously
strictement | degree | streng | strictly
subitement | manner | plötzlich | suddenly
sur-le-champ | time | auf der Stelle | right away
~ sur le champ
tantôt | time | manchmal | sometimes
temporairement | time | vorübergehend | temporarily
tendrement | manner | zärtlich | tenderly
terriblement | degree | schrecklich | terribly
timidement | manner | schüchtern | shyly
toutefois | connective | jedoch | however
tranquillement | manner | ruhig | quietly
vaguement | manner | vage | vaguely
véritablement | degree | wirklich | truly
violemment | manner | heftig | violently
visiblement | sentence | sichtlich | visibly
vivement | manner | lebhaft | strongly
volontairement | manner | freiwillig | voluntarily
