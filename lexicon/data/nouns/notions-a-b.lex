format 1
# Abstract nouns and those of no other class, a to b.

[noun]
abandon | m abstract | die Aufgabe, none | abandonment
aboiement | m abstract | das Bellen, none | bark
abréviation | f abstract | die Abkürzung, -en | abbreviation
absence | f abstract | die Abwesenheit, -en | absence
absurdité | f abstract | die Absurdität, -en | absurdity
accent | m abstract | der Akzent, -e | accent
accent aigu | m abstract | der Akut, -e | acute accent
accent circonflexe | m abstract | der Zirkumflex, -e | circumflex
accord | m abstract | die Vereinbarung, -en | agreement
| | die Zustimmung, -en | consent
accusation | f abstract | die Anschuldigung, -en | accusation
achat | abstract m | der Einkauf, Einkäufe | purchase
acquisition | f abstract | die Anschaffung, -en | acquisition
acte | m abstract | die Tat, -en | act
| document | die Urkunde, -n | certificate
action | f abstract | die Handlung, -en | action
| money | die Aktie, -n | share
activité | f abstract | die Aktivität, -en | activity
adage | m abstract | das Sprichwort, Sprichwörter | saying
adieu | m rare abstract | der Abschied, -e | farewell
admiration | f mass abstract | die Bewunderung, none | admiration; mass
admission | f abstract | die Aufnahme, -n | admission
adolescence | f abstract | die Jugend, none | adolescence
adresse électronique | f abstract | die E-Mail-Adresse, -n | email address
adresse =e-mail | f abstract | die E-Mail-Adresse, -n | email address
adresse =mail | f abstract | die E-Mail-Adresse, -n | email address
affaire | f abstract | die Sache, -n | matter
| with=@bon | das Geschäft, -e | deal
| number=pl thing | die Sache, -n | thing
affection | f mass abstract | die Zuneigung, none | affection; mass
âge | abstract m | das Alter, - | age; at=at
agitation | f mass abstract | die Unruhe, none | agitation; mass
agonie | f abstract | der Todeskampf, Todeskämpfe | agony
agressivité | f mass abstract | die Aggressivität, none | aggressiveness; mass
agriculture | f mass abstract | die Landwirtschaft, none | agriculture; mass
aide | abstract f mass | die Hilfe, -n | help; mass
aisance | f mass abstract | die Leichtigkeit, none | ease; mass
aise | f mass rare abstract | das Behagen, none | ease; mass
alerte | f abstract | die Warnung, -en | alert
alibi | m abstract | das Alibi, -s | alibi
alimentation | f abstract | die Ernährung, none | diet
allégation | f abstract | die Behauptung, -en | allegation
allure | f abstract | das Aussehen, none | look
| | das Tempo, -s | pace
allusion | f abstract | die Anspielung, -en | allusion | à:auf+acc:to
alphabet | m abstract | das Alphabet, -e | alphabet
alternative | f abstract | die Alternative, -n | alternative | à:zu+dat:to
altitude | f abstract | die Höhe, -n | altitude; at=at
amabilité | f mass abstract | die Freundlichkeit, none | kindness; mass | de-inf
ambiance | f abstract | die Atmosphäre, -n | atmosphere
ambition | f abstract | der Ehrgeiz, none | ambition
âme | f | die Seele, -n | soul
amélioration | f abstract | die Verbesserung, -en | improvement
amertume | f mass abstract | die Bitterkeit, none | bitterness; mass
amitié | f abstract | die Freundschaft, -en | friendship
amour | abstract m mass | die Liebe, none | love; mass
amour-propre | m mass abstract | das Selbstwertgefühl, none | self-esteem; mass
amusement | m abstract | das Vergnügen, - | amusement
analyse | f abstract | die Analyse, -n | analysis
anecdote | f abstract | die Anekdote, -n | anecdote
anesthésie | f abstract | die Betäubung, -en | anesthesia; mass
annonce | f abstract | die Ankündigung, -en | announcement
| document | die Anzeige, -n | ad
antécédent | m abstract | die Vorgeschichte, none | history
anxiété | f abstract | die Angst, Ängste | anxiety; mass
apparence | f abstract | das Aussehen, none | appearance
apparition | f abstract | die Erscheinung, -en | appearance
appétit | m abstract | der Appetit, none | appetite
applaudissement | m mass abstract | der Applaus, none | applause; mass
application | f abstract | die App, -s | app
| | die Anwendung, -en | application
apprentissage | m mass abstract | das Lernen, none | learning; mass
approbation | f mass abstract | die Zustimmung, none | approval; mass
approche | f rare abstract | der Ansatz, Ansätze | approach
appui | m mass abstract | die Unterstützung, none | support; mass
aptitude | f abstract | die Fähigkeit, -en | aptitude
architecture | f mass abstract | die Architektur, none | architecture; mass
ardeur | f mass abstract | der Eifer, none | zeal; mass
argot | m mass abstract | der Slang, none | slang; mass
argument | m abstract | das Argument, -e | argument
arnaque | f informal abstract | der Betrug, none | scam
arobase | f abstract | das At-Zeichen, - | at sign
arrangement | m abstract | die Vereinbarung, -en | arrangement
art | abstract m | die Kunst, Künste | art
artifice | m abstract | der Kunstgriff, -e | trick
ascension | f abstract | der Aufstieg, -e | ascent
asile | m mass abstract | das Asyl, none | asylum; mass
aspect | m abstract | der Aspekt, -e | aspect
astérisque | m abstract | das Sternchen, - | asterisk
astrologie | f mass abstract | die Astrologie, none | astrology; mass
astronomie | f mass abstract | die Astronomie, none | astronomy; mass
atmosphère | abstract f | die Atmosphäre, -n | atmosphere
attente | f abstract | die Wartezeit, -en | wait
| number=pl | die Erwartung, -en | expectation
attention | abstract f mass | die Aufmerksamkeit, -en | attention; mass
attitude | f abstract | die Haltung, -en | attitude
attraction | f abstract | die Attraktion, -en | attraction
audace | f mass abstract | die Kühnheit, none | audacity; mass
audition | f mass abstract | das Gehör, none | hearing; mass
| event | das Vorsprechen, - | audition
augmentation | f abstract | die Erhöhung, -en | increase
autonomie | f mass abstract | die Selbstständigkeit, none | autonomy; mass
| | die Reichweite, -n | range
autopsie | f abstract | die Autopsie, -n | autopsy
autorisation | f abstract | die Genehmigung, -en | authorization | de-inf
autorité | f abstract | die Autorität, -en | authority
| number=pl institution | die Behörde, -n | authority
avantage | m abstract | der Vorteil, -e | advantage
avenir | abstract m | die Zukunft, none | future
aventure | f abstract | das Abenteuer, - | adventure
aversion | f abstract | die Abneigung, -en | aversion | pour:gegen+acc:to
avertissement | m abstract | die Warnung, -en | warning
aveu | m abstract | das Geständnis, -se | confession
avis | abstract m | die Meinung, -en | opinion
avortement | m abstract | die Abtreibung, -en | abortion
baignade | f mass abstract | das Baden, none | swimming; mass
baiser | m abstract | der Kuss, Küsse | kiss
baisse | f rare abstract | der Rückgang, Rückgänge | drop
balivernes | f pl abstract | der Unsinn, none | nonsense; mass
bas | m rare abstract | der untere Teil, -e | bottom; at=at
| clothing | der Strumpf, Strümpfe | stocking
base | f abstract | die Grundlage, -n | basis
| place | der Stützpunkt, -e | base
baseball | m mass abstract | der Baseball, none | baseball; mass
~ base-ball
basket | m mass abstract | der Basketball, none | basketball; mass
~ basket-ball
bavardage | m mass abstract | das Geschwätz, none | chatter; mass
beauté | f abstract | die Schönheit, -en | beauty
beaux-arts | m pl abstract | die bildende Kunst, none | fine arts; plural
bénédiction | f abstract | der Segen, - | blessing
bénévolat | m mass abstract | die Freiwilligenarbeit, none | volunteer work; mass
besoin | abstract m | das Bedürfnis, -se | need
bêtise | f abstract | die Dummheit, -en | stupid thing
bien | m rare abstract | das Wohl, none | good; mass
| number=pl thing | das Gut, Güter | possession
bien-être | m mass abstract | das Wohlbefinden, none | well-being; mass
bienvenue | f rare abstract | das Willkommen, none | welcome
bilan | m abstract | die Bilanz, -en | assessment
billard | m mass abstract | das Billard, none | pool; mass
biologie | f mass abstract | die Biologie, none | biology; mass
bip | m abstract | der Piepton, Pieptöne | beep
bise | f abstract | das Küsschen, - | kiss
bisou | m informal abstract | das Küsschen, - | kiss
blague | f abstract | der Witz, -e | joke
blâme | m rare abstract | der Tadel, - | blame; mass
blanc | m mass rare colour | das Weiß, none | white; mass
| drink | der Weißwein, -e | white wine
bleu | m rare colour | das Blau, none | blue
| illness | der blaue Fleck, -en | bruise
blues | m abstract | der Blues, none | blues; plural
bombance | f mass abstract | das Schlemmen, none | feasting; mass
bond | m abstract | der Sprung, Sprünge | leap
bonheur | m mass abstract | das Glück, none | happiness; mass
bonté | f mass abstract | die Güte, none | kindness; mass
bordel | m informal abstract | das Chaos, none | mess
bouffée | f abstract | der Hauch, -e | puff
boulot | m informal abstract | die Arbeit, -en; at=bei to=zu | job; at=at
bout | m abstract | das Ende, -n; at=an | end; at=at
| portion | das Stück, -e; unit | piece
bowling | m mass abstract | das Bowling, none | bowling; mass
boxe | f mass abstract | das Boxen, none | boxing; mass
bravoure | f mass abstract | die Tapferkeit, none | bravery; mass
bris | m abstract | der Bruch, Brüche | breakage
bruit | abstract m mass | der Lärm, none | noise
brutalité | f mass abstract | die Brutalität, none | brutality; mass
bug | m abstract | der Programmfehler, - | bug
bulletin =météo | m abstract | der Wetterbericht, -e | weather report
business | m abstract | das Geschäft, -e | business
but | m abstract | das Ziel, -e | goal
| | der Zweck, -e | purpose
| | das Tor, -e | goal
