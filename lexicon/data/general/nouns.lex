format 1
# Everyday nouns.

[noun abstract]
aide | f mass | die Hilfe, -n | help; mass
âge | m | das Alter, - | age; at=at
attention | f mass | die Aufmerksamkeit, -en | attention; mass
avis | m | die Meinung, -en | opinion
bruit | m mass | der Lärm, none | noise
cas | m | der Fall, Fälle | case
catégorie | f | die Kategorie, -n | category
chance | f mass | das Glück, none | luck; mass
| "occasion" | die Chance, -n | chance
choix | m | die Wahl, -en | choice
compréhension | f mass | das Verständnis, none; gen=Verständnisses | understanding; mass
condition | f | die Bedingung, -en | condition
confort | m mass | der Komfort, none | comfort; mass
conseil | m | der Rat, none | advice; mass
couleur | f | die Farbe, -n | color
demande | f | die Anfrage, -n | request
différence | f | der Unterschied, -e | difference
erreur | f | der Fehler, - | mistake
façon | f | die Art, -en; at=auf | way
genre | m | die Art, -en | kind
gentillesse | f mass | die Freundlichkeit, -en | kindness; mass
hospitalité | f mass | die Gastfreundschaft, none | hospitality; mass
idée | f | die Idee, -n | idea
information | f | die Information, -en | information; mass | sur:über+acc:about
langue | f | die Sprache, -n | language
mot | m | das Wort, Wörter | word
musique | f mass | die Musik, none | music; mass
nombre | m | die Anzahl, none | number
odeur | f | der Geruch, Gerüche | smell
partie | f | der Teil, -e | part
patience | f mass | die Geduld, none | patience; mass
plaisir | m | das Vergnügen, - | pleasure
possibilité | f | die Möglichkeit, -en | possibility | de-inf:zu:of+ing
préférence | f | die Vorliebe, -n | preference
problème | m | das Problem, -e | problem
qualité | f | die Qualität, -en | quality
question | f | die Frage, -n | question
raison | f | der Grund, Gründe | reason
renseignement | m | die Auskunft, Auskünfte | information; mass | sur:über+acc:about
réponse | f | die Antwort, -en | answer
solution | f | die Lösung, -en | solution
sorte | f | die Art, -en | kind
taille | f | die Größe, -n | size
travail | m | die Arbeit, -en; at=bei to=zu | work; mass at=at
type | m | die Art, -en | type
vie | f | das Leben, - | life

[noun event]
accident | m | der Unfall, Unfälle; at=bei | accident
anniversaire | m | der Geburtstag, -e; at=an | birthday; at=on
appel | m | der Anruf, -e | call
concert | m | das Konzert, -e | concert; at=at
fête | f | die Feier, -n; at=auf to=zu | party; at=at
film | m | der Film, -e | movie
fuite | f | das Leck, -s | leak
incendie | m | der Brand, Brände | fire
mariage | m | die Hochzeit, -en; at=auf to=zu | wedding; at=at
panne | f | die Panne, -n | breakdown
spectacle | m | die Vorstellung, -en | show; at=at
urgence | f | der Notfall, Notfälle | emergency

[noun thing]
affaires | f pl | die Sachen, plural | things; plural
appareil =photo | m device | die Kamera, -s | camera
cadeau | m | das Geschenk, -e | present
chose | f | die Sache, -n | thing
colis | m | das Paket, -e | package
feu | m | das Feuer, - | fire
| place "de circulation" | die Ampel, -n; at=an to=zu | traffic light; at=at
journal | m document | die Zeitung, -en | newspaper
livre | m document | das Buch, Bücher | book
lunettes | f pl | die Brille, none | glasses; plural
médicament | m | das Medikament, -e | medicine
montre | f device | die Uhr, -en | watch
objet | m | der Gegenstand, Gegenstände | object
objet de valeur | m | der Wertgegenstand, Wertgegenstände | valuable
papier | m mass | das Papier, -e | paper
parapluie | m | der Regenschirm, -e | umbrella
photo | f | das Foto, -s; at=auf | picture
stylo | m | der Kugelschreiber, - | pen
timbre | m | die Briefmarke, -n | stamp

[noun clothing]
vêtement | m | das Kleidungsstück, -e | garment
| number=pl | die Kleidung, none; mass | clothes; plural
chapeau | m | der Hut, Hüte | hat
chaussure | f | der Schuh, -e | shoe
chemise | f | das Hemd, -en | shirt
costume | m | der Anzug, Anzüge | suit
manteau | m | der Mantel, Mäntel | coat
pantalon | m | die Hose, -n | pants; plural
robe | f | das Kleid, -er | dress
veste | f | die Jacke, -n | jacket

[noun weather mass]
air | m | die Luft, none | air; mass
neige | f | der Schnee, none | snow; mass
pluie | f | der Regen, none | rain; mass
soleil | m | die Sonne, -n | sun
vent | m | der Wind, -e | wind

[noun illness]
allergie | f | die Allergie, -n | allergy
douleur | f | der Schmerz, -en | pain
fièvre | f mass | das Fieber, none | fever
rhume | m | die Erkältung, -en | cold
