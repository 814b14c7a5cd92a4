format 1
# Abstract nouns and those of no other class, c to d.

[noun]
calcul | m abstract | die Berechnung, -en | calculation
câlin | m abstract | die Umarmung, -en | hug
calme | m mass rare abstract | die Ruhe, none | quiet; mass
candidature | f abstract | die Bewerbung, -en | application
canular | m abstract | der Streich, -e | hoax
capacité | f abstract | die Fähigkeit, -en | ability | de-inf
| | die Kapazität, -en | capacity
caractère | m abstract | der Charakter, -e | character
| | das Zeichen, - | character
carré | m rare abstract | das Quadrat, -e | square
carrière | f abstract | die Karriere, -n | career
carrure | f abstract | die Statur, -en | build
cas | abstract m | der Fall, Fälle | case
casse-tête | m invariable abstract | das Rätsel, - | puzzle
catégorie | abstract f | die Kategorie, -n | category
cauchemar | m abstract | der Albtraum, Albträume | nightmare
cause | f abstract | die Ursache, -n | cause
cavale | f rare abstract | die Flucht, none; at=auf | escape
cercle | m abstract | der Kreis, -e | circle
certitude | f abstract | die Gewissheit, -en | certainty
chagrin | m mass abstract | der Kummer, none | grief; mass
chance | abstract f mass | das Glück, none | luck; mass
| | die Chance, -n | chance
changement | m abstract | die Änderung, -en | change
| | der Umstieg, -e | transfer
chant | m abstract | der Gesang, Gesänge | song
chantage | m mass abstract | die Erpressung, none | blackmail; mass
charge | f abstract | die Last, -en | load
| number=pl money | die Nebenkosten, plural | charge
charité | f mass abstract | die Wohltätigkeit, none | charity; mass
charme | m mass abstract | der Charme, none | charm; mass
chasse | f abstract | die Jagd, -en; at=auf to=auf | hunting; mass
| device | die Spülung, -en | flush
châtiment | m abstract | die Strafe, -n | punishment
chemin de fer | m abstract | die Eisenbahn, -en | railroad
chichi | m mass informal abstract | das Getue, none | fuss; mass
chiffre | m abstract | die Zahl, -en | figure
| | die Ziffer, -n | digit
chimie | f mass abstract | die Chemie, none | chemistry; mass
chirurgie | f mass abstract | die Chirurgie, none | surgery; mass
choc | m abstract | der Schock, -s | shock
choix | abstract m | die Wahl, -en | choice
cholestérol | m mass abstract | das Cholesterin, none | cholesterol; mass
chômage | m mass abstract | die Arbeitslosigkeit, none | unemployment; mass
cible | f abstract | das Ziel, -e | target
circonstance | f abstract | der Umstand, Umstände | circumstance
circulation | abstract f mass | der Verkehr, none | traffic; mass
civilisation | f abstract | die Zivilisation, -en | civilization
claque | f rare abstract | die Ohrfeige, -n | slap
classe | f abstract | die Klasse, -n | class
classe =affaires | f abstract | die Businessclass, none | business class
classe économique | f abstract | die Economyclass, none | economy class
classique | m rare abstract | der Klassiker, - | classic
clémence | f mass abstract | die Milde, none | mercy; mass
cliché | m abstract | das Klischee, -s | cliché
clin d'œil | m abstract | das Augenzwinkern, none | wink
cochonnerie | f informal abstract | die Schweinerei, -en | junk; mass
code confidentiel | m abstract | die Geheimzahl, -en | PIN
code d'accès | m abstract | der Zugangscode, -s | access code
code de la route | m abstract | die Straßenverkehrsordnung, -en | traffic code
code secret | m abstract | die Geheimzahl, -en | PIN
coiffure | f abstract | die Frisur, -en | hairstyle
coïncidence | f abstract | der Zufall, Zufälle | coincidence
colère | f mass abstract | die Wut, none | anger; mass
collection | f abstract | die Sammlung, -en | collection
combinaison | f abstract | die Kombination, -en | combination
| clothing | der Anzug, Anzüge | suit
comble | m rare abstract | der Gipfel, - | height
comédie | f abstract | die Komödie, -n | comedy
commande | f abstract | die Bestellung, -en | order
commandement | m abstract | das Kommando, -s | command
commencement | m abstract | der Anfang, Anfänge; at=an | beginning; at=at
commentaire | m abstract | der Kommentar, -e | comment
commerce | m abstract | der Handel, none | trade
| number=pl building | das Geschäft, -e | store
communauté | f abstract | die Gemeinschaft, -en | community
communication | f abstract | die Kommunikation, none | communication
| | das Gespräch, -e | call
comparaison | f abstract | der Vergleich, -e | comparison
compassion | f mass abstract | das Mitgefühl, none | compassion; mass
compétence | f abstract | die Fähigkeit, -en | skill
complexe | m rare abstract | der Komplex, -e | complex
complication | f abstract | die Komplikation, -en | complication
compliment | m abstract | das Kompliment, -e | compliment
complot | m abstract | die Verschwörung, -en | plot
comportement | m mass abstract | das Verhalten, none | behavior; mass
composition | f abstract | die Zusammensetzung, -en | composition
compréhension | abstract f mass | das Verständnis, none; gen=Verständnisses | understanding; mass
compromis | m abstract | der Kompromiss, -e | compromise
comptabilité | f mass abstract | die Buchhaltung, none | accounting; mass
concentration | f mass abstract | die Konzentration, none | concentration; mass
concept | m abstract | das Konzept, -e | concept
conception | f abstract | die Auffassung, -en | conception
| | der Entwurf, Entwürfe | design
conclusion | f abstract | die Schlussfolgerung, -en | conclusion
concurrence | f mass abstract | die Konkurrenz, none | competition; mass
condition | abstract f | die Bedingung, -en | condition
conditions d'annulation | f pl abstract | die Stornobedingungen, plural | cancellation policy; singular
conditions d'utilisation | f pl abstract | die Nutzungsbedingungen, plural | terms of use; plural
condoléances | f pl abstract | das Beileid, none | condolences; plural
conduite | f mass abstract | das Verhalten, none | behavior; mass
| | das Fahren, none; mass | driving; mass
| thing | die Leitung, -en | pipe
confession | f abstract | das Geständnis, -se | confession
confiance | abstract f mass | das Vertrauen, none | trust; mass
conflit | m abstract | der Konflikt, -e | conflict
confort | abstract m mass | der Komfort, none | comfort; mass
confusion | f mass abstract | die Verwirrung, none | confusion; mass
| | die Verwechslung, -en | mix-up
congé | m abstract | der Urlaub, -e | leave; mass
connaissance | f abstract | die Kenntnis, -se | knowledge; mass
| human | der Bekannte, -n; adjectival | acquaintance
connerie | f informal abstract | der Blödsinn, none | bullshit; mass
conquête | f abstract | die Eroberung, -en | conquest
conscience | f abstract | das Gewissen, - | conscience
| | das Bewusstsein, none; mass | consciousness; mass
conseil | abstract m | der Rat, none | advice; mass
conséquence | f abstract | die Folge, -n | consequence
considération | f abstract | die Rücksicht, -en | consideration
consigne de sécurité | f abstract | der Sicherheitshinweis, -e | safety instruction
consommation | f mass abstract | der Verbrauch, none | consumption; mass
| number=pl drink | das Getränk, -e | drink
conspiration | f abstract | die Verschwörung, -en | conspiracy
constitution | f abstract | die Verfassung, -en | constitution
construction | f abstract | der Bau, Bauten | construction
contact | m abstract | der Kontakt, -e | contact | avec:mit+dat:with
contenu | m abstract | der Inhalt, -e | content
contradiction | f abstract | der Widerspruch, Widersprüche | contradiction
contraire | m abstract | das Gegenteil, -e | opposite
contribution | f abstract | der Beitrag, Beiträge | contribution | à:zu+dat:to
contrôle | m abstract | die Kontrolle, -n; at=an to=zu | control
| | die Kontrolle, -n | check
contrôle de sécurité | m abstract | die Sicherheitskontrolle, -n; at=an to=zu | security check; at=at
contrôle des passeports | m abstract | die Passkontrolle, -n; at=an to=zu | passport control; mass at=at
conversation | abstract f | das Gespräch, -e | conversation
conviction | f abstract | die Überzeugung, -en | conviction
coopération | f mass abstract | die Zusammenarbeit, none | cooperation; mass
coordonnées bancaires | f pl abstract | die Bankverbindung, -en | bank details; plural
correction | f abstract | die Korrektur, -en | correction
corruption | f mass abstract | die Korruption, none | corruption; mass
corvée | f abstract | die lästige Pflicht, -en | chore
cote | f rare abstract | die Bewertung, -en | rating
couleur | abstract f | die Farbe, -n | color
coup | m abstract | der Schlag, Schläge | blow
coup d'œil | m abstract | der Blick, -e | look | à:auf+acc:at
coup de chance | m abstract | der Glücksfall, Glücksfälle | stroke of luck
coup de feu | m abstract | der Schuss, Schüsse | gunshot
coup de fil | m abstract | der Anruf, -e | phone call
coup de foudre | m abstract | die Liebe auf den ersten Blick, none; bare | *love at first sight; mass
coup de main | m abstract | die Hilfe, none | hand
coup de pied | m abstract | der Tritt, -e | kick
coup de poing | m abstract | der Faustschlag, Faustschläge | punch
coup de téléphone | m abstract | der Anruf, -e | phone call
coupe de cheveux | f abstract | der Haarschnitt, -e | haircut
courage | m mass abstract | der Mut, none | courage; mass | de-inf
courant | m mass abstract | der Strom, none | power; mass
| | die Strömung, -en | current
courant d'air | m abstract | der Luftzug, Luftzüge | draft
courtoisie | f mass abstract | die Höflichkeit, none | courtesy; mass
coutume | f abstract | der Brauch, Bräuche | custom
couture | f mass abstract | das Nähen, none | sewing; mass
| thing | die Naht, Nähte | seam
couvre-feu | m abstract | die Ausgangssperre, -n | curfew
crainte | f abstract | die Befürchtung, -en | fear
cran | m abstract | die Stufe, -n | notch
| | der Mumm, none; mass | guts; plural
création | f abstract | die Schaffung, none | creation
| thing | die Kreation, -en | creation
cri | m abstract | der Schrei, -e | scream
cricket | m mass abstract | das Kricket, none | cricket; mass
crise | f abstract | die Krise, -n | crisis
| illness | der Anfall, Anfälle | attack
critique | f abstract | die Kritik, -en | criticism
croissance | f mass abstract | das Wachstum, none | growth; mass
croyance | f abstract | die Überzeugung, -en | belief
cruauté | f mass abstract | die Grausamkeit, none | cruelty; mass
cuisson | f abstract | die Garstufe, -n | cooking; mass
cuite | f informal rare abstract | der Rausch, Räusche | bender
culot | m mass informal abstract | die Frechheit, none | nerve; mass
culpabilité | f mass abstract | die Schuld, none | guilt; mass
culte | m abstract | der Kult, -e | cult
| event | der Gottesdienst, -e | worship; mass
culture | f abstract | die Kultur, -en | culture
cure | f abstract | die Kur, -en | treatment
curiosité | f abstract | die Neugier, none | curiosity
| number=pl place | die Sehenswürdigkeit, -en | sight
cycle | m abstract | der Zyklus, Zyklen | cycle
danger | abstract m | die Gefahr, -en | danger
danse | f abstract | der Tanz, Tänze | dance
date d'expiration | f abstract | das Ablaufdatum, Ablaufdaten | expiration date
date limite | f abstract | die Frist, -en | deadline
décalage | m abstract | die Verschiebung, -en | gap
décalage horaire | m abstract | der Zeitunterschied, -e | time difference
| illness | der Jetlag, -s | jet lag; mass
déception | f abstract | die Enttäuschung, -en | disappointment
déchirure | f abstract | der Riss, -e | tear
décision | abstract f | die Entscheidung, -en | decision
déclaration | f abstract | die Erklärung, -en | statement
décor | m abstract | die Kulisse, -n | setting
décoration | f abstract | die Dekoration, -en | decoration
découverte | f abstract | die Entdeckung, -en | discovery
défaut | m abstract | der Mangel, Mängel | defect
| | der Fehler, - | flaw
défense | f abstract | die Verteidigung, -en | defense
défi | m abstract | die Herausforderung, -en | challenge
dégât | m abstract | der Schaden, Schäden | damage; mass
dégât matériel | m abstract | der Sachschaden, Sachschäden | property damage; mass
délice | m abstract | der Genuss, Genüsse | delight
délit | m abstract | die Straftat, -en | offense
demande | abstract f | die Anfrage, -n | request
demande particulière | f abstract | der Sonderwunsch, Sonderwünsche | special request
démarche | f abstract | der Schritt, -e | step
| | der Gang, none | gait
démission | f abstract | der Rücktritt, -e | resignation
demi-tour | m abstract | die Kehrtwende, -n | U-turn
démocratie | f abstract | die Demokratie, -n | democracy
démonstration | f abstract | die Vorführung, -en | demonstration
dépit | m mass abstract | der Ärger, none | spite; mass
déposition | f abstract | die Aussage, -n | statement
dérangement | m abstract | die Störung, -en | inconvenience
désaccord | m abstract | die Meinungsverschiedenheit, -en | disagreement
désagrément | m abstract | die Unannehmlichkeit, -en | inconvenience
descente | f abstract | der Abstieg, -e | descent
description | f abstract | die Beschreibung, -en | description
désespoir | m mass abstract | die Verzweiflung, none | despair; mass
désir | m abstract | der Wunsch, Wünsche | desire | de-inf
désistement | m abstract | die Absage, -n | cancellation
désordre | m abstract | die Unordnung, none | mess
dessein | m abstract | die Absicht, -en | intention
dessin animé | m abstract | der Zeichentrickfilm, -e | cartoon
dessous | m rare abstract | die Unterseite, -n | underside
dessus | m rare abstract | die Oberseite, -n | top
destin | m abstract | das Schicksal, -e | fate
destinée | f rare abstract | das Schicksal, -e | destiny
destruction | f mass abstract | die Zerstörung, none | destruction; mass
détail | abstract m | die Einzelheit, -en | detail
détention | f mass abstract | die Haft, none | detention; mass
détermination | f mass abstract | die Entschlossenheit, none | determination; mass
détonation | f abstract | der Knall, -e | bang
détour | m abstract | der Umweg, -e | detour
détresse | f mass abstract | die Not, none | distress; mass
deuil | m mass abstract | die Trauer, none | mourning; mass
développement | m abstract | die Entwicklung, -en | development
devinette | f abstract | das Rätsel, - | riddle
devoir | m rare abstract | die Pflicht, -en | duty
| number=pl | die Hausaufgabe, -n | homework; mass
dévouement | m mass abstract | die Hingabe, none | devotion; mass
diagnostic | m abstract | die Diagnose, -n | diagnosis; pl=diagnoses
dialecte | m abstract | der Dialekt, -e | dialect
dièse | m abstract | die Raute, -n | pound key
différence | abstract f | der Unterschied, -e | difference
difficulté | abstract f | die Schwierigkeit, -en | difficulty
dignité | f mass abstract | die Würde, none | dignity; mass
dilemme | m abstract | das Dilemma, -s | dilemma
dimension | f abstract | die Abmessung, -en | dimension
direction | direction f | die Richtung, -en | direction
directive | f abstract | die Richtlinie, -n | directive
discours | m abstract | die Rede, -n | speech
discrétion | f mass abstract | die Diskretion, none | discretion; mass
discrimination | f mass abstract | die Diskriminierung, none | discrimination; mass
disparition | f abstract | das Verschwinden, none | disappearance
disposition | f abstract | die Verfügung, -en | disposal; at=at
| number=pl | die Vorkehrung, -en | arrangement
distraction | f abstract | die Ablenkung, -en | distraction
distribution | f abstract | die Verteilung, -en | distribution
documentaire | m abstract | der Dokumentarfilm, -e | documentary
domaine | m abstract | der Bereich, -e | field
| place | das Gut, Güter; at=auf | estate; at=at
dommage | m abstract | der Schaden, Schäden | damage; mass
don | m abstract | die Gabe, -n | gift
| money | die Spende, -n | donation
données | f pl rare abstract | die Daten, plural | data; mass
double | m rare abstract | das Doppelte, none; adjectival | double
| thing | das Duplikat, -e | duplicate
douceur | f mass abstract | die Sanftheit, none | gentleness; mass
doute | m abstract | der Zweifel, - | doubt | sur:an+dat:about
droit | m abstract | das Recht, -e | right | de-inf à:auf+acc:to
| | das Recht, none; mass | law; mass
droite | direction f | die rechte Seite, -n; at=auf | right; singular at=on
