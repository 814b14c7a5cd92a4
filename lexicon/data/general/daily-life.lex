format 1
# Nouns of work, leisure and nature.

[noun abstract]
achat | m | der Einkauf, Einkäufe | purchase
amour | m mass | die Liebe, none | love; mass
art | m | die Kunst, Künste | art
atmosphère | f | die Atmosphäre, -n | atmosphere
avenir | m | die Zukunft, none | future
besoin | m | das Bedürfnis, -se | need
circulation | f mass | der Verkehr, none | traffic; mass
confiance | f mass | das Vertrauen, none | trust; mass
conversation | f | das Gespräch, -e | conversation
danger | m | die Gefahr, -en | danger
décision | f | die Entscheidung, -en | decision
détail | m | die Einzelheit, -en | detail
difficulté | f | die Schwierigkeit, -en | difficulty
électricité | f mass | der Strom, none | electricity; mass
emploi | m | die Stelle, -n | job
expérience | f | die Erfahrung, -en | experience
explication | f | die Erklärung, -en | explanation
faute | f | der Fehler, - | mistake
goût | m | der Geschmack, Geschmäcker | taste
habitude | f | die Gewohnheit, -en | habit
histoire | f | die Geschichte, -n | story
inconvénient | m | der Nachteil, -e | drawback
invitation | f | die Einladung, -en | invitation
loyer | m money | die Miete, -n | rent
luxe | m mass | der Luxus, none | luxury
manière | f | die Weise, -n; at=auf | way
occasion | f | die Gelegenheit, -en | opportunity | de-inf
option | f | die Option, -en | option
permission | f | die Erlaubnis, -se | permission; mass | de-inf
peur | f mass | die Angst, Ängste | fear
poids | m | das Gewicht, -e | weight
programme | m | das Programm, -e | program
projet | m | das Projekt, -e | project
proposition | f | der Vorschlag, Vorschläge | proposal
réclamation | f | die Beschwerde, -n | complaint
résultat | m | das Ergebnis, -se | result
risque | m | das Risiko, Risiken | risk
santé | f mass | die Gesundheit, none | health; mass
secret | m | das Geheimnis, -se | secret
sécurité | f mass | die Sicherheit, -en | safety; mass
situation | f | die Situation, -en | situation
surprise | f | die Überraschung, -en | surprise
température | f | die Temperatur, -en | temperature
tourisme | m mass | der Tourismus, none | tourism; mass
vérité | f | die Wahrheit, -en | truth
vitesse | f | die Geschwindigkeit, -en | speed
voix | f | die Stimme, -n | voice

[noun event]
chanson | f | das Lied, -er | song
cours | m | der Kurs, -e | class
embarquement | m | das Boarding, none; at=bei | boarding; mass
examen | m | die Prüfung, -en | exam
exposition | f | die Ausstellung, -en | exhibition; at=at
football | m mass | der Fußball, none; bare | soccer; mass bare
golf | m mass | das Golf, none; bare | golf; mass bare
grève | f | der Streik, -s | strike; at=on
jeu | m | das Spiel, -e | game
match | m | das Spiel, -e | game; at=at
pause | f | die Pause, -n | break
randonnée | f | die Wanderung, -en | hike
sport | m | der Sport, none | sport
tempête | f weather | der Sturm, Stürme | storm
tennis | m mass | das Tennis, none; bare gen=Tennis | tennis; mass bare
tour | m | die Runde, -n | tour

[noun thing]
arbre | m | der Baum, Bäume | tree
bague | f | der Ring, -e | ring
boîte | f container portion | die Schachtel, -n | box
bouton | m | der Knopf, Knöpfe | button
cheveu | m body | das Haar, -e | hair
| number=pl | das Haar, -e | hair; mass
cigarette | f | die Zigarette, -n | cigarette
cœur | m body | das Herz, -en; gen=Herzens | heart
copie | f document | die Kopie, -n | copy
courrier | m mass document | die Post, none | mail; mass
cravate | f clothing | die Krawatte, -n | tie
dictionnaire | m document | das Wörterbuch, Wörterbücher | dictionary
document | m document | das Dokument, -e | document
fax | m document | das Fax, -e | fax
fleur | f | die Blume, -n | flower
interrupteur | m device | der Schalter, - | switch
machine | f device | die Maschine, -n | machine
meuble | m furniture | das Möbelstück, -e | piece of furniture
morceau | m portion | das Stück, -e; unit | piece
moto | f vehicle | das Motorrad, Motorräder | motorcycle; at=on
page | f document | die Seite, -n; at=auf | page; at=on
panneau | m | das Schild, -er; at=auf | sign; at=on
paquet | m container portion | das Paket, -e | package
poche | f container | die Tasche, -n | pocket
radio | f device | das Radio, -s | radio; at=on
souvenir | m | das Andenken, - | souvenir
| abstract "en mémoire" | die Erinnerung, -en | memory
tapis | m surface | der Teppich, -e; at=auf to=auf | carpet; at=on
tiroir | m container | die Schublade, -n | drawer
visage | m body | das Gesicht, -er | face

[noun place]
boutique | f building | der Laden, Läden | shop; at=at
caisse | f | die Kasse, -n; at=an to=zu | cash register; at=at
centre commercial | m building | das Einkaufszentrum, Einkaufszentren | mall; at=at
ciel | m | der Himmel, -; at=an | sky
commissariat | m building | die Polizeiwache, -n; at=auf to=zu | police station; at=at
entreprise | f institution | die Firma, Firmen | company; at=at
forêt | f | der Wald, Wälder | forest
immeuble | m building | das Gebäude, - | building
mairie | f building | das Rathaus, Rathäuser; to=zu | town hall; at=at
société | f institution | die Firma, Firmen | company; at=at
sol | m surface | der Boden, Böden; at=auf to=auf | floor; at=on
stade | m building | das Stadion, Stadien; to=zu | stadium; at=at
station-service | f station | die Tankstelle, -n; at=an to=zu | gas station; at=at
= station-service sg, stations-service pl
toit | m surface | das Dach, Dächer; at=auf to=auf | roof; at=on
tour | f building | der Turm, Türme; to=zu | tower
vestiaire | m room | die Garderobe, -n; at=an to=zu | cloakroom

[noun human]
copain | m | der Freund, -e | friend
copine | f | die Freundin, -nen | friend
élève | m | der Schüler, - | student
interprète | m profession | der Dolmetscher, - | interpreter
patron | m profession | der Chef, -s | boss
policier | m profession | der Polizist, -en; weak | police officer
visiteur | m | der Besucher, - | visitor
voleur | m | der Dieb, -e | thief
