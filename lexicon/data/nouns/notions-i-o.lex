format 1
# Abstract nouns and those of no other class, i to o.

[noun]
idéal | m rare abstract | das Ideal, -e | ideal
idée | abstract f | die Idee, -n | idea
identifiant | m abstract | der Benutzername, -n; weak gen=Benutzernamens | username
identification | f mass abstract | die Identifizierung, none | identification; mass
identité | f abstract | die Identität, -en | identity
idéogramme | m abstract | das Schriftzeichen, - | ideogram
idiotie | f abstract | die Dummheit, -en | stupidity
ignorance | f mass abstract | die Unwissenheit, none | ignorance; mass
illusion | f abstract | die Illusion, -en | illusion
imagination | f abstract | die Fantasie, none | imagination
imitation | f abstract | die Nachahmung, -en | imitation
immatriculation | f abstract | das Kennzeichen, - | registration
immobilier | m rare abstract | die Immobilienbranche, none | real estate; mass
impact | m abstract | die Auswirkung, -en | impact | sur:auf+acc:on
impatience | f mass abstract | die Ungeduld, none | impatience; mass
implication | f abstract | die Beteiligung, -en | involvement
importance | f mass abstract | die Bedeutung, none | importance; mass
impression | f abstract | der Eindruck, Eindrücke | impression | que
| | der Druck, -e | printing; mass
impulsion | f abstract | der Impuls, -e | impulse
inattention | f mass abstract | die Unaufmerksamkeit, none | carelessness; mass
incapacité | f abstract | die Unfähigkeit, none | inability
inconscient | m rare abstract | das Unterbewusstsein, none | unconscious
inconvénient | abstract m | der Nachteil, -e | drawback
indépendance | f mass abstract | die Unabhängigkeit, none | independence; mass
indicatif | m abstract | die Vorwahl, -en | area code
indication | f abstract | der Hinweis, -e | indication
| number=pl | die Angabe, -n | direction
indice | m abstract | der Hinweis, -e | clue
| | der Faktor, -en | factor
industrialisation | f mass abstract | die Industrialisierung, none | industrialization; mass
industrie | f abstract | die Industrie, -n | industry
inflation | f mass abstract | die Inflation, none | inflation; mass
influence | f abstract | der Einfluss, Einflüsse | influence | sur:auf+acc:on
info | f informal abstract | die Info, -s | information; mass
information | abstract f | die Information, -en | information; mass | sur:über+acc:about
informatique | f mass abstract | die Informatik, none | computer science; mass
initiative | f abstract | die Initiative, -n | initiative
injection | f abstract | die Spritze, -n | injection
injure | f abstract | die Beleidigung, -en | insult
injustice | f abstract | die Ungerechtigkeit, -en | injustice
innocence | f mass abstract | die Unschuld, none | innocence; mass
inquiétude | f abstract | die Sorge, -n | concern
inscription | f abstract | die Anmeldung, -en | registration
| | die Inschrift, -en | inscription
inspiration | f abstract | die Inspiration, -en | inspiration
installation | f abstract | die Installation, -en | installation
| number=pl | die Einrichtung, -en | facility
instinct | m abstract | der Instinkt, -e | instinct
instruction | f abstract | die Anweisung, -en | instruction
insulte | f abstract | die Beleidigung, -en | insult
intégralité | f abstract | die Gesamtheit, none | entirety
intelligence | f mass abstract | die Intelligenz, none | intelligence; mass
intensité | f abstract | die Intensität, -en | intensity
intention | f abstract | die Absicht, -en | intention | de-inf
intérêt | m abstract | das Interesse, -n | interest | pour:an+dat:in
| money | der Zins, -en | interest
interprétation | f abstract | die Interpretation, -en | interpretation
interruption | f abstract | die Unterbrechung, -en | interruption
intervalle | m abstract | der Abstand, Abstände | interval
intervention | f abstract | der Eingriff, -e | intervention
intimité | f mass abstract | die Privatsphäre, none | privacy; mass
intrigue | f rare abstract | die Handlung, -en | plot
intuition | f abstract | die Intuition, -en | intuition
invention | f abstract | die Erfindung, -en | invention
inverse | m rare abstract | das Gegenteil, -e | opposite
investigation | f abstract | die Ermittlung, -en | investigation
invitation | abstract f | die Einladung, -en | invitation
irruption | f abstract | das Eindringen, none | intrusion
isolement | m mass abstract | die Isolation, none | isolation; mass
itinéraire | m abstract | die Route, -n; at=auf | route; at=on
ivresse | f mass abstract | die Trunkenheit, none | drunkenness; mass
jalousie | f mass abstract | die Eifersucht, none | jealousy; mass
jardinage | m mass abstract | die Gartenarbeit, none | gardening; mass
jazz | m mass abstract | der Jazz, none | jazz; mass
jet | m abstract | der Strahl, -en | jet
jeu vidéo | m | das Videospiel, -e | video game
= jeu_vidéo m sg, jeux_vidéo m pl
jeunesse | f mass abstract | die Jugend, none | youth; mass
job | m informal abstract | der Job, -s | job
jogging | m mass abstract | das Joggen, none | jogging; mass
joie | f abstract | die Freude, -n | joy
jugement | m abstract | das Urteil, -e | judgment
jury | m | die Jury, -s | jury
justesse | f mass | die Richtigkeit, none | accuracy; mass
justice | f mass | die Gerechtigkeit, none | justice; mass
karaoké | m mass | das Karaoke, none | karaoke; mass
karaté | m mass | das Karate, none | karate; mass
karma | m mass | das Karma, none | karma; mass
kilométrage | m mass | der Kilometerstand, none | mileage; mass
labeur | m mass | die Mühe, none | labor; mass
laine | f mass | die Wolle, none | wool; mass
langage | m | die Sprache, -n | language
langue | abstract f | die Sprache, -n | language
langue étrangère | f | die Fremdsprache, -n | foreign language
langue maternelle | f | die Muttersprache, -n | native language
largeur | f | die Breite, -n | width
larme | f | die Träne, -n | tear
lavage | m | die Wäsche, -n | washing
lavande | f mass | der Lavendel, none | lavender; mass
lèche-vitrine | m | der Schaufensterbummel, - | window shopping; mass
leçon | f | die Lektion, -en | lesson
lecture | f mass | das Lesen, none | reading; mass
légende | f | die Legende, -n | legend
lessive | f mass | die Wäsche, none | laundry; mass
| | das Waschmittel, - | detergent
lettre capitale | f abstract | der Großbuchstabe, -n; weak | capital letter
liaison | f | die Verbindung, -en | connection
liberté | f | die Freiheit, -en | freedom
libre-service | m mass | die Selbstbedienung, none | self-service; mass
lien | m | die Verbindung, -en | link
ligne | f abstract | die Linie, -n | line; at=on
  | with=@occupé,@téléphonique | die Leitung, -en | line; at=on
limitation de vitesse | f | die Geschwindigkeitsbegrenzung, -en | speed limit
limite | f | die Grenze, -n | limit
literie | f mass | das Bettzeug, none | bedding; mass
lithium | m mass | das Lithium, none | lithium; mass
littérature | f mass | die Literatur, none | literature; mass
logiciel | m mass | die Software, none | software; mass
logique | f mass | die Logik, none | logic; mass
loi | f | das Gesetz, -e | law
loisir | m | die Freizeitbeschäftigung, -en | leisure activity
longueur | f | die Länge, -n | length
look | m | der Look, -s | look
lot | m | der Posten, - | batch
loterie | f | die Lotterie, -n | lottery
loto | m | das Lotto, -s | lottery
louange | f mass | das Lob, none | praise; mass
loyauté | f mass | die Treue, none | loyalty; mass
lueur | f | der Schimmer, - | glimmer
lune | f | der Mond, -e; at=auf to=auf | moon; at=on
lutte | f | der Kampf, Kämpfe | fight | contre:gegen+acc:against
luxe | abstract m mass | der Luxus, none | luxury
mafia | f | die Mafia, -s | mafia
magie | f mass | die Magie, none | magic; mass
mah-jong | m mass | das Mah-Jongg, none | mahjong; mass
maîtrise | f mass | die Beherrschung, none | mastery; mass
majorité | f | die Mehrheit, -en | majority
mal | m rare | das Übel, - | evil
| illness | der Schmerz, -en | pain
mal du pays | m mass | das Heimweh, none | homesickness; mass
malchance | f mass | das Pech, none | bad luck; mass
malédiction | f | der Fluch, Flüche | curse
malentendu | m | das Missverständnis, -se | misunderstanding
malheur | m | das Unglück, -e | misfortune
manie | f | die Manie, -n | mania
manière | abstract f | die Weise, -n; at=auf | way
maquillage | m mass | das Make-up, none | makeup; mass
marbre | m mass | der Marmor, none | marble; mass
marche | f rare | die Stufe, -n | step
| | der Fußmarsch, Fußmärsche | walk
marche =arrière | f abstract | der Rückwärtsgang, Rückwärtsgänge | reverse; mass
marée | f | die Gezeiten, plural | tide
marée basse | f mass | die Ebbe, none | low tide; mass
marée haute | f mass | die Flut, none | high tide; mass
marge | f | der Spielraum, Spielräume | margin
marijuana | f mass | das Marihuana, none | marijuana; mass
marketing | m mass | das Marketing, none | marketing; mass
marque | f | die Marke, -n | brand
| | die Spur, -en | mark
masse | f | die Masse, -n | mass
matériau | m | das Material, -ien | material
mathématiques | f pl | die Mathematik, none; mass | mathematics; singular mass bare
maths | f pl | die Mathe, none; mass bare | math; singular mass bare
matière | f | das Material, -ien | material
| | das Fach, Fächer | subject
maturité | f mass | die Reife, none | maturity; mass
maximum | m | das Maximum, Maxima | maximum
mécanique | f mass rare | die Mechanik, none | mechanics; mass singular
mécanisme | m | der Mechanismus, Mechanismen | mechanism
mécontentement | m mass | die Unzufriedenheit, none | dissatisfaction; mass
médecine | f mass | die Medizin, none | medicine; mass
média | m | das Medium, Medien | medium; pl=media
méditation | f | die Meditation, -en | meditation
mélange | m | die Mischung, -en | mixture
mélodie | f | die Melodie, -n | melody
mémoire | f | das Gedächtnis, -se | memory
| | der Speicher, - | memory
menace | f | die Drohung, -en | threat
mensonge | m | die Lüge, -n | lie
mention | f | die Erwähnung, -en | mention
mépris | m mass | die Verachtung, none | contempt; mass
merde | f mass informal | die Scheiße, none | shit; mass
merveille | f | das Wunder, - | wonder
mesure | f | die Maßnahme, -n | measure
| | das Maß, -e | measurement
métal | m | das Metall, -e | metal
méthode | f | die Methode, -n | method
métier | m | der Beruf, -e | job
milieu | m | die Mitte, -n | middle
| | das Umfeld, -er | environment
minimum | m | das Minimum, Minima | minimum
minorité | f | die Minderheit, -en | minority
miracle | m | das Wunder, - | miracle
mise | f rare | der Einsatz, Einsätze | stake
mission | f | die Mission, -en | mission
mobilité | f mass | die Mobilität, none | mobility; mass
mode | f | die Mode, -n | fashion
mode | m | die Art, -en | mode
mode =avion | m abstract | der Flugmodus, none | airplane mode; mass
mode de paiement | m | die Zahlungsart, -en | payment method
mode de vie | m | die Lebensweise, -n | lifestyle
modèle | m | das Modell, -e | model
modification | f | die Änderung, -en | change
moisissure | f mass | der Schimmel, none | mold; mass
monstre | m animate | das Monster, - | monster
montée | f rare | der Aufstieg, -e | climb
moral | m mass | die Stimmung, none | morale; mass
morale | f mass | die Moral, none | morality; mass
moralité | f mass | die Moral, none | morality; mass
mort | f | der Tod, -e | death
mot | abstract m | das Wort, Wörter | word
motif | m | der Grund, Gründe | reason
| | das Muster, - | pattern
mousse | f mass | der Schaum, none | foam; mass
| food | die Mousse, -s | mousse
| | das Moos, -e | moss
mouvement | m | die Bewegung, -en | movement
moyen | m | das Mittel, - | way | de-inf
| number=pl | das Mittel, - | means; plural
moyen de paiement | m | das Zahlungsmittel, - | payment method
moyen de transport | m | das Verkehrsmittel, - | mode of transportation
moyenne | f rare | der Durchschnitt, -e | average
murmure | m | das Murmeln, none | murmur
musculation | f mass | das Krafttraining, none | weight training; mass
musique | abstract f mass | die Musik, none | music; mass
mystère | m | das Geheimnis, -se | mystery
mythe | m | der Mythos, Mythen | myth
nage | f mass rare | das Schwimmen, none | swimming; mass
natalité | f | die Geburtenrate, -n | birth rate
natation | f mass | das Schwimmen, none | swimming; mass
nation | f | die Nation, -en | nation
nature | f mass | die Natur, none | nature; mass
navigateur | m | der Browser, - | browser
| human | der Seefahrer, - | navigator
néant | m mass | das Nichts, none | nothingness; mass
nécessité | f | die Notwendigkeit, -en | necessity | de-inf
négligence | f mass | die Nachlässigkeit, none | negligence; mass
niveau | m | das Niveau, -s; at=auf to=auf | level; at=on
| place | die Ebene, -n; at=auf to=auf | level; at=on
nœud | m | der Knoten, - | knot
noir | m mass rare | die Dunkelheit, none | dark; mass
| colour | das Schwarz, none | black; mass
nom d'utilisateur | m | der Benutzername, -n; weak gen=Benutzernamens | username
nom de jeune fille | m | der Mädchenname, -n; weak gen=Mädchennamens | maiden name
nombre | abstract m | die Anzahl, none | number
nord | direction m sg | der Norden, none | north; singular
normalité | f mass | die Normalität, none | normality; mass
norme | f | die Norm, -en | standard
nostalgie | f mass | die Sehnsucht, none | nostalgia; mass
notion | f | der Begriff, -e | notion
numéro d'immatriculation | m abstract | das Kennzeichen, - | license plate number
numéro d'urgence | m | die Notrufnummer, -n | emergency number
numéro de carte | m | die Kartennummer, -n | card number
numéro de compte | m | die Kontonummer, -n | account number
numéro de confirmation | m | die Bestätigungsnummer, -n | confirmation number
numéro de contrat | m abstract | die Vertragsnummer, -n | contract number
numéro de dossier | m abstract | die Vorgangsnummer, -n | reference number
numéro de passeport | m | die Passnummer, -n | passport number
numéro de portable | m | die Handynummer, -n | cell phone number
numéro de vol | m | die Flugnummer, -n | flight number
objectif | m | das Ziel, -e | goal
| device | das Objektiv, -e | lens
objection | f | der Einwand, Einwände | objection
obligation | f | die Verpflichtung, -en | obligation | de-inf
obscurité | f mass | die Dunkelheit, none | darkness; mass
observation | f | die Beobachtung, -en | observation
obsession | f | die Besessenheit, none | obsession
obstacle | m | das Hindernis, -se | obstacle
occasion | abstract f | die Gelegenheit, -en | opportunity | de-inf
occupation | f | die Beschäftigung, -en | occupation
odeur | abstract f | der Geruch, Gerüche | smell
odorat | m | der Geruchssinn, -e | sense of smell
œuvre | f | das Werk, -e | work
offense | f | die Beleidigung, -en | offense
offensive | f rare | die Offensive, -n | offensive
ombre | f | der Schatten, - | shadow
| | der Schatten, - | shade; mass
onde | f | die Welle, -n | wave
opinion | f | die Meinung, -en | opinion | sur:über+acc:on
opportunité | f | die Gelegenheit, -en | opportunity | de-inf
opposé | m rare | das Gegenteil, -e | opposite
opposition | f | der Widerstand, Widerstände | opposition
option | abstract f | die Option, -en | option
or | m mass | das Gold, none | gold; mass
orchestre | m | das Orchester, - | orchestra
ordre | m | der Befehl, -e | order | de-inf
| | die Ordnung, none | order; mass
| | die Reihenfolge, -n | order
organisation | f | die Organisation, -en | organization
organisme | m | der Organismus, Organismen | organism
| institution | die Einrichtung, -en | organization
orientation | f | die Orientierung, -en | orientation
origine | f | der Ursprung, Ursprünge | origin
orthographe | f mass | die Rechtschreibung, none | spelling; mass
ouest | direction m sg | der Westen, none | west; singular
ouïe | f mass | das Gehör, none | hearing; mass
ouverture | f | die Öffnung, -en | opening
oxygène | m mass | der Sauerstoff, none | oxygen; mass
