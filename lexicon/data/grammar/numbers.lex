format 1

[num]
zéro | unit value=0 | null | zero
un | unit value=1 | eins | one
= un m sg, une f sg
deux | unit value=2 | zwei | two
trois | unit value=3 | drei | three
quatre | unit value=4 | vier | four
cinq | unit value=5 | fünf | five
six | unit value=6 | sechs | six
sept | unit value=7 | sieben | seven
huit | unit value=8 aspirated | acht | eight
neuf | unit value=9 | neun | nine
dix | teen value=10 | zehn | ten
onze | teen value=11 aspirated | elf | eleven
douze | teen value=12 | zwölf | twelve
treize | teen value=13 | dreizehn | thirteen
quatorze | teen value=14 | vierzehn | fourteen
quinze | teen value=15 | fünfzehn | fifteen
seize | teen value=16 | sechzehn | sixteen
vingt | ten value=20 | zwanzig | twenty
~ vingts
trente | ten value=30 | dreißig | thirty
quarante | ten value=40 | vierzig | forty
cinquante | ten value=50 | fünfzig | fifty
soixante | ten value=60 | sechzig | sixty
septante | ten value=70 | siebzig | seventy
huitante | ten value=80 aspirated | achtzig | eighty
octante | ten value=80 | achtzig | eighty
nonante | ten value=90 | neunzig | ninety
cent | multiplier value=100 | hundert | hundred
~ cents
mille | multiplier value=1000 | tausend | thousand
million | multiplier value=1000000 | Million | million
~ millions
milliard | multiplier value=1000000000 | Milliarde | billion
~ milliards

# The German is a stem. In vingt et unième and dix-septième these follow numerals.
[adj pre ordinal]
premier | value=1 | erst | first
unième | value=1 | erst | first
second | value=2 | zweit | second
deuxième | value=2 | zweit | second
troisième | value=3 | dritt | third
quatrième | value=4 | viert | fourth
cinquième | value=5 | fünft | fifth
sixième | value=6 | sechst | sixth
septième | value=7 | siebt | seventh
huitième | value=8 aspirated | acht | eighth
neuvième | value=9 | neunt | ninth
dixième | value=10 | zehnt | tenth
onzième | value=11 aspirated | elft | eleventh
douzième | value=12 | zwölft | twelfth
treizième | value=13 | dreizehnt | thirteenth
quatorzième | value=14 | vierzehnt | fourteenth
quinzième | value=15 | fünfzehnt | fifteenth
seizième | value=16 | sechzehnt | sixteenth
vingtième | value=20 | zwanzigst | twentieth
trentième | value=30 | dreißigst | thirtieth
quarantième | value=40 | vierzigst | fortieth
cinquantième | value=50 | fünfzigst | fiftieth
soixantième | value=60 | sechzigst | sixtieth
centième | value=100 | hundertst | hundredth
millième | value=1000 | tausendst | thousandth

[adj]
demi | | halb | half

[noun measure]
moitié | f portion | die Hälfte, -n | half
tiers | m portion | das Drittel, - | third
quart | m portion | das Viertel, - | quarter
douzaine | f portion | das Dutzend, -e; unit | dozen
paire | f portion | das Paar, -e; unit | pair
mètre | m | der Meter, -; unit | meter
mètre carré | m | der Quadratmeter, -; unit | square meter
kilomètre | m | der Kilometer, -; unit | kilometer
= kilomètre sg, kilomètres pl, km
kilo | m portion | das Kilo, -s; unit | kilo
= kilo sg, kilos pl, kg
gramme | m portion | das Gramm, -e; unit | gram
litre | m portion | der Liter, -; unit | liter
degré | m | der Grad, -e; unit | degree
pour cent | m | das Prozent, -e; unit | percent
= pour_cent, pourcent, pourcents, %

[noun currency]
euro | m | der Euro, -s; unit | euro
= euro sg, euros pl, €, EUR
centime | m | der Cent, -s; unit | cent
dollar | m | der Dollar, -s; unit | dollar
= dollar sg, dollars pl, $
franc | m | der Franken, -; unit | franc
livre sterling | f | das Pfund, -e; unit | pound
= livre_sterling sg, livres_sterling pl, £
livre | f rare | das Pfund, -e; unit | pound
yen | m | der Yen, -; unit | yen
