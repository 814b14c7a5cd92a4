format 1
# Abstract nouns and those of no other class, e to h.

[noun]
ébriété | f mass | die Trunkenheit, none | intoxication; mass
écart | m | der Abstand, Abstände | gap
échange | m | der Austausch, none | exchange
| service | der Umtausch, none | exchange
échéance | f | die Frist, -en | deadline
échec | m | der Misserfolg, -e | failure
| number=pl | das Schach, none; mass bare | chess; mass singular bare
éclaircissement | m | die Erklärung, -en | clarification
éclat | m mass | der Glanz, none | brightness; mass
| thing | der Splitter, - | splinter
économie | f | die Wirtschaft, -en | economy
| money number=pl | die Ersparnisse, plural | savings; plural
écrasement | m | der Absturz, Abstürze | crash
écriture | f | die Schrift, -en | writing
édition | f | die Ausgabe, -n | edition
éducation | f mass | die Erziehung, none | education; mass
effet | m abstract | die Wirkung, -en | effect | sur:auf+acc:on
effet secondaire | m abstract | die Nebenwirkung, -en | side effect
effort | m abstract | die Anstrengung, -en | effort
égalité | f mass | die Gleichheit, none | equality; mass
égard | m | die Rücksicht, -en | regard
élan | m mass | der Schwung, none | momentum; mass
| animal | der Elch, -e | moose; pl=moose
électricité | abstract f mass | der Strom, none | electricity; mass
électronique | f mass rare | die Elektronik, none | electronics; mass singular
élément | m | das Element, -e | element
élite | f | die Elite, -n | elite
éloge | m | das Lob, none; mass | praise; mass singular
embardée | f abstract | der Schlenker, - | swerve
embarras | m mass abstract | die Verlegenheit, none | embarrassment; mass
embauche | f rare abstract | die Einstellung, -en | hiring; mass
embrouille | f informal rare abstract | der Ärger, none | trouble; mass
émission | f | die Sendung, -en | program
| | die Emission, -en | emission
émotion | f | die Emotion, -en | emotion
empêchement | m abstract | die Verhinderung, -en | scheduling conflict
emplette | f abstract | der Einkauf, Einkäufe | purchase
emploi | abstract m | die Stelle, -n | job
emploi du temps | m abstract | der Zeitplan, Zeitpläne | schedule
empreinte digitale | f abstract | der Fingerabdruck, Fingerabdrücke | fingerprint
enchère | f abstract | das Gebot, -e | bid
| number=pl event | die Versteigerung, -en | auction
encouragement | m abstract | die Ermutigung, -en | encouragement
énergie | f mass | die Energie, none | energy; mass
engagement | m abstract | die Verpflichtung, -en | commitment
énigme | f | das Rätsel, - | riddle
enjeu | m abstract | der Einsatz, Einsätze | stake
ennui | m abstract | das Problem, -e | problem
| | die Langeweile, none; mass | boredom; mass
| number=pl | der Ärger, none; mass | trouble; mass
enquête | f abstract | die Untersuchung, -en | investigation
| | die Umfrage, -n | survey
enseignement | m mass abstract | der Unterricht, none | teaching; mass
enthousiasme | m mass abstract | die Begeisterung, none | enthusiasm; mass
entrain | m mass abstract | der Schwung, none | enthusiasm; mass
entraînement | m abstract | das Training, -s | training; mass
envers | m rare abstract | die Rückseite, -n | back
envie | f abstract | die Lust, none | desire | de-inf
environnement | m abstract | die Umwelt, none | environment
envoi | m abstract | der Versand, none | shipping; mass
| thing | die Sendung, -en | shipment
épaisseur | f | die Dicke, -n | thickness
épisode | m | die Folge, -n | episode
équation | f | die Gleichung, -en | equation
équilibre | m | das Gleichgewicht, -e | balance
équivalent | m rare | die Entsprechung, -en | equivalent
ère | f | die Ära, Ären | era
erreur | abstract f | der Fehler, - | mistake
erreur de frappe | f abstract | der Tippfehler, - | typo
escalade | f mass abstract | das Klettern, none | climbing; mass
esclavage | m mass abstract | die Sklaverei, none | slavery; mass
espèce | f rare abstract | die Art, -en | kind
| | die Art, -en | species; pl=species
espérance | f abstract | die Hoffnung, -en | hope
espoir | m abstract | die Hoffnung, -en | hope
esprit | m abstract | der Geist, -er | mind
| | der Geist, -er | spirit
essai | m abstract | der Versuch, -e | try
| document | der Essay, -s | essay
essayage | m abstract | die Anprobe, -n | fitting
essentiel | m rare abstract | die Hauptsache, -n | main thing
est | direction m sg rare | der Osten, none | east; singular
estime | f mass rare abstract | die Achtung, none | esteem; mass
étape | f | die Etappe, -n | stage
état | m | der Zustand, Zustände | condition
| institution | der Staat, -en | state
étendue | f rare | das Ausmaß, -e | extent
éternité | f | die Ewigkeit, -en | eternity
éthique | f mass | die Ethik, none | ethics; mass singular
étonnement | m mass | das Erstaunen, none | astonishment; mass
être | m animate rare | das Wesen, - | being
étude | f | die Studie, -n | study
| number=pl | das Studium, none; mass | study
études de droit | f pl abstract | das Jurastudium, none | law studies; plural
études de médecine | f pl abstract | das Medizinstudium, none | medical studies; plural
évaluation | f | die Bewertung, -en | assessment
éventualité | f | die Möglichkeit, -en | possibility
évidence | f | die Selbstverständlichkeit, -en | obvious fact
évolution | f | die Entwicklung, -en | evolution
excédent | m abstract | der Überschuss, Überschüsse | excess
excellence | f mass abstract | die Exzellenz, none | excellence; mass
exception | f abstract | die Ausnahme, -n | exception
excès | m abstract | das Übermaß, none | excess
excès de vitesse | m abstract | die Geschwindigkeitsüberschreitung, -en | speeding; mass
excitation | f mass abstract | die Aufregung, none | excitement; mass
excuse | f abstract | die Entschuldigung, -en | excuse
| number=pl | die Entschuldigung, -en | apology
exécution | f abstract | die Ausführung, -en | execution
| event | die Hinrichtung, -en | execution
exemple | m abstract | das Beispiel, -e | example
exercice | m abstract | die Übung, -en | exercise
exigence | f abstract | die Anforderung, -en | requirement
exil | m abstract | das Exil, -e | exile
existence | f abstract | die Existenz, -en | existence
expérience | abstract f | die Erfahrung, -en | experience
expiration | f abstract | der Ablauf, none | expiration
explication | abstract f | die Erklärung, -en | explanation
exploit | m abstract | die Leistung, -en | feat
exploitation | f abstract | der Betrieb, -e | operation
| | die Ausbeutung, none; mass | exploitation; mass
exportation | f abstract | der Export, -e | export
exposé | m rare abstract | der Vortrag, Vorträge | presentation
expression | f abstract | der Ausdruck, Ausdrücke | expression
extérieur | m rare abstract | die Außenseite, -n | outside
extinction | f mass abstract | das Aussterben, none | extinction; mass
extra | m rare abstract | das Extra, -s | extra
exutoire | m abstract | das Ventil, -e | outlet
fabrication | f mass abstract | die Herstellung, none | manufacturing; mass
face | f abstract | die Seite, -n | side
| body | das Gesicht, -er | face
facilité | f mass abstract | die Leichtigkeit, none | ease; mass
façon | abstract f | die Art, -en; at=auf | way
faculté | f abstract | die Fähigkeit, -en | ability
| institution | die Fakultät, -en; at=an | faculty
faiblesse | f abstract | die Schwäche, -n | weakness
faille | f rare abstract | die Schwachstelle, -n | flaw
faillite | f abstract | der Konkurs, -e | bankruptcy
faim | f mass abstract | der Hunger, none | hunger; mass
fait | m rare abstract | die Tatsache, -n | fact | que
fantaisie | f abstract | die Fantasie, -n | fantasy
farce | f abstract | der Streich, -e | prank
| food | die Füllung, -en | stuffing
fardeau | m abstract | die Last, -en | burden
fatigue | f mass abstract | die Müdigkeit, none | fatigue; mass
faute | abstract f | der Fehler, - | mistake
faveur | f abstract | der Gefallen, - | favor
favori | m rare abstract | der Favorit, -en; weak | favorite
félicitations | f pl abstract | die Glückwünsche, plural | congratulations; plural
félicité | f mass rare abstract | die Glückseligkeit, none | bliss; mass
fermeture | f abstract | die Schließung, -en | closing
fessée | f abstract | die Tracht, -en | spanking
feu de camp | m abstract | das Lagerfeuer, -; at=an | campfire
fiasco | m abstract | das Fiasko, -s | fiasco
fiction | f mass abstract | die Fiktion, none | fiction; mass
fidélité | f mass abstract | die Treue, none | loyalty; mass
fierté | f mass abstract | der Stolz, none | pride; mass
file | f abstract | die Schlange, -n | line
| street | die Spur, -en; at=auf | lane
file d'attente | f abstract | die Warteschlange, -n | line
flanc | m abstract | die Flanke, -n | side
flot | m abstract | die Flut, -en | flood
flotte | f rare abstract | die Flotte, -n | fleet
foi | f sg rare abstract | der Glaube, none; weak gen=Glaubens | faith; mass
folie | f mass abstract | der Wahnsinn, none | madness; mass
fonction | f abstract | die Funktion, -en | function
fondement | m abstract | die Grundlage, -n | basis
foot | m mass informal abstract | der Fußball, none | soccer; mass
force | f abstract | die Kraft, Kräfte | strength | de-inf
| | die Gewalt, none; mass | force; mass
formalité | f abstract | die Formalität, -en | formality
format | m abstract | das Format, -e | format
formation | f abstract | die Ausbildung, -en | training; mass
forme | f abstract | die Form, -en | shape
formule | f abstract | das Angebot, -e | package
| meal | das Menü, -s | set menu
| | die Formel, -n | formula
fouille | f rare abstract | die Durchsuchung, -en | search
fourniture | f abstract | die Lieferung, -en | supply
foutaise | f informal abstract | der Quatsch, none | nonsense; mass
fréquence | f abstract | die Häufigkeit, -en | frequency
frisson | m abstract | der Schauer, - | shiver
| number=pl illness | der Schüttelfrost, none | chill
frustration | f abstract | die Frustration, -en | frustration
fureur | f mass abstract | die Wut, none | fury; mass
fuseau horaire | m abstract | die Zeitzone, -n | time zone
fusion | f abstract | die Fusion, -en | merger
gabarit | m abstract | die Größe, -n | size
gâchis | m abstract | die Verschwendung, none | waste
gaffe | f informal abstract | der Schnitzer, - | blunder
gage | m abstract | das Pfand, Pfänder | pledge
gamme | f abstract | das Sortiment, -e | range
garantie | f abstract | die Garantie, -n | guarantee
garde | f rare abstract | die Aufsicht, none | care; mass
gaspillage | m abstract | die Verschwendung, none | waste
gastronomie | f mass abstract | die Gastronomie, none | gastronomy; mass
gauche | direction f | die linke Seite, -n; at=auf | left; singular at=on
gêne | f abstract | die Unannehmlichkeit, -en | inconvenience
génération | f abstract | die Generation, -en | generation
générosité | f mass abstract | die Großzügigkeit, none | generosity; mass
genre | abstract m | die Art, -en | kind
gentillesse | abstract f mass | die Freundlichkeit, -en | kindness; mass
géographie | f mass abstract | die Geografie, none | geography; mass
geste | m abstract | die Geste, -n | gesture
gloire | f mass abstract | der Ruhm, none | glory; mass
goût | abstract m | der Geschmack, Geschmäcker | taste
grâce | f mass abstract | die Anmut, none | grace; mass
| | die Gnade, none; mass | mercy; mass
grammaire | f abstract | die Grammatik, -en | grammar
gratitude | f mass abstract | die Dankbarkeit, none | gratitude; mass
gravité | f mass abstract | der Ernst, none | seriousness; mass
| | die Schwerkraft, none; mass | gravity; mass
gré | m mass rare abstract | das Belieben, none | will; mass
grimace | f abstract | die Grimasse, -n | grimace
grossesse | f abstract | die Schwangerschaft, -en | pregnancy
grossièreté | f abstract | die Grobheit, -en | rudeness; mass
groupe sanguin | m abstract | die Blutgruppe, -n | blood type
guérison | f abstract | die Genesung, -en | recovery
gym | f abstract | die Gymnastik, none | gym
gymnastique | f mass abstract | die Gymnastik, none | gymnastics; mass
habileté | f mass abstract | das Geschick, none | skill; mass
habitude | abstract f | die Gewohnheit, -en | habit
haine | f mass aspirated abstract | der Hass, none | hatred; mass
haleine | f mass abstract | der Atem, none | breath; mass
hallucination | f abstract | die Halluzination, -en | hallucination
halte | f aspirated abstract | die Rast, -en | stop
harmonie | f abstract | die Harmonie, -n | harmony
hasard | m aspirated abstract | der Zufall, Zufälle | chance
hâte | f mass aspirated abstract | die Eile, none | haste; mass
hausse | f aspirated abstract | der Anstieg, -e | rise
haut | m aspirated rare abstract | der obere Teil, -e | top; at=at
| clothing | das Oberteil, -e | top
hauteur | f aspirated abstract | die Höhe, -n | height
hésitation | f abstract | das Zögern, none | hesitation
histoire | abstract f | die Geschichte, -n | story
hochement | m aspirated abstract | das Nicken, none | nod
hockey | m mass aspirated abstract | das Hockey, none | hockey; mass
hommage | m abstract | die Ehrung, -en | tribute
honnêteté | f mass abstract | die Ehrlichkeit, none | honesty; mass
honneur | m abstract | die Ehre, -n | honor | de-inf
honte | f aspirated abstract | die Schande, none | shame
horreur | f abstract | der Horror, none | horror
hors-piste | m mass aspirated abstract | das Tiefschneefahren, none | off-piste skiing; mass
hospitalité | abstract f mass | die Gastfreundschaft, none | hospitality; mass
humanité | f abstract | die Menschheit, none | humanity; mass bare
humeur | f abstract | die Laune, -n | mood
humour | m mass abstract | der Humor, none | humor; mass
hurlement | m aspirated abstract | der Schrei, -e | howl
hypothèse | f abstract | die Hypothese, -n | hypothesis; pl=hypotheses
