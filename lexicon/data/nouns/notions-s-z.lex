format 1
# Abstract nouns and those of no other class, s to z.

[noun]
sable | m mass | der Sand, none | sand; mass
sacrifice | m | das Opfer, - | sacrifice
sagesse | f mass | die Weisheit, none | wisdom; mass
saleté | f mass | der Schmutz, none | dirt; mass
salive | f mass | der Speichel, none | saliva; mass
salut | m mass rare | die Rettung, none | salvation; mass
salutation | f | der Gruß, Grüße | greeting
sang-froid | m mass | die Gelassenheit, none | composure; mass
sanglot | m | der Schluchzer, - | sob
santé | abstract f mass | die Gesundheit, none | health; mass
satisfaction | f mass | die Zufriedenheit, none | satisfaction; mass
saut | m | der Sprung, Sprünge | jump
sauvegarde | f | die Sicherung, -en | backup
sauvetage | m | die Rettung, -en | rescue
saveur | f | der Geschmack, Geschmäcker | flavor
scandale | m | der Skandal, -e | scandal
scénario | m | das Szenario, -s | scenario
scène | f | die Szene, -n | scene
| place | die Bühne, -n; at=auf to=auf | stage; at=on
science | f | die Wissenschaft, -en | science
science-fiction | f mass | die Science-Fiction, none | science fiction; mass
score | m | der Spielstand, Spielstände | score
scrupule | m | der Skrupel, - | scruple
secours | m | die Hilfe, none; mass | help; mass singular
  | number=pl head=@appeler,@prévenir,@attendre | der Rettungsdienst, none | emergency services; plural
secret | abstract m | das Geheimnis, -se | secret
section | f | der Abschnitt, -e | section
sécurité | abstract f mass | die Sicherheit, -en | safety; mass
semblant | m rare | der Anschein, none | semblance
sens | m | der Sinn, -e | sense
| direction with=@bon,@mauvais,@autre,@quel | die Richtung, -en | direction
| | die Bedeutung, -en | meaning
sensation | f | das Gefühl, -e | feeling
sensibilité | f | die Empfindlichkeit, -en | sensitivity
sentence | f | das Urteil, -e | sentence
sentiment | m | das Gefühl, -e | feeling | que de-inf:zu:of+ing
séparation | f | die Trennung, -en | separation
séquence | f | die Sequenz, -en | sequence
série | f | die Serie, -n | series; pl=series
serment | m | der Eid, -e | oath
sermon | m | die Predigt, -en | sermon
sérum | m | das Serum, Seren | serum
sexe | m | das Geschlecht, -er | sex
| | der Sex, none | sex; mass
shopping | m mass | das Shopping, none | shopping; mass
sieste | f | das Nickerchen, - | nap
sifflement | m | das Pfeifen, none | whistling
signal | m | das Signal, -e | signal
signe | m | das Zeichen, - | sign
signification | f | die Bedeutung, -en | meaning
silence | m mass | die Stille, none | silence; mass
silhouette | f | die Silhouette, -n | silhouette
simplicité | f mass | die Einfachheit, none | simplicity; mass
sincérité | f mass | die Aufrichtigkeit, none | sincerity; mass
situation | abstract f | die Situation, -en | situation
ski de fond | m mass | der Langlauf, none | cross-country skiing; mass
soie | f mass | die Seide, none | silk; mass
soif | f mass | der Durst, none | thirst; mass
soin | m mass | die Sorgfalt, none | care; mass
| service number=pl | die Behandlung, -en | treatment
solitude | f mass | die Einsamkeit, none | loneliness; mass
solution | abstract f | die Lösung, -en | solution
sommeil | m mass | der Schlaf, none | sleep; mass
son | m rare | der Ton, Töne | sound
sonate | f | die Sonate, -n | sonata
sondage | m | die Umfrage, -n | poll
songe | m rare | der Traum, Träume | dream
sonnerie | f | der Klingelton, Klingeltöne | ringtone
sort | m rare | das Schicksal, -e | fate
sorte | abstract f | die Art, -en | kind
sottise | f | die Dummheit, -en | stupid thing
souci | m | die Sorge, -n | worry
| | das Problem, -e | problem
souffle | m | der Atem, none | breath
souffrance | f | das Leiden, - | suffering
souhait | m | der Wunsch, Wünsche | wish
soulagement | m | die Erleichterung, -en | relief
soupçon | m | der Verdacht, -e | suspicion
soupir | m | der Seufzer, - | sigh
source | f | die Quelle, -n | source
| place | die Quelle, -n; at=an to=zu | spring; at=at
sourire | m | das Lächeln, - | smile
sous-titre | m | der Untertitel, - | subtitle
soutien | m mass | die Unterstützung, none | support; mass
spécialité | f | die Spezialität, -en | specialty
splendeur | f mass | die Pracht, none | splendor; mass
sports d'hiver | m pl | der Wintersport, none; mass | winter sport
stationnement | m mass | das Parken, none | parking; mass
statistique | f | die Statistik, -en | statistic
statut | m | der Status, - | status
stock | m | der Vorrat, Vorräte | stock
stratégie | f | die Strategie, -n | strategy
stress | m mass | der Stress, none | stress; mass
structure | f | die Struktur, -en | structure
stupidité | f | die Dummheit, -en | stupidity
style | m | der Stil, -e | style
substance | f | die Substanz, -en | substance
succès | m | der Erfolg, -e | success
succession | f | die Folge, -n | succession
sud | direction m sg | der Süden, none | south; singular
sueur | f mass | der Schweiß, none | sweat; mass
suggestion | f | der Vorschlag, Vorschläge | suggestion
suicide | m | der Selbstmord, -e | suicide
sujet | m | das Thema, Themen | subject
supposition | f | die Vermutung, -en | assumption
sûreté | f mass | die Sicherheit, none | safety; mass
surf | m mass | das Surfen, none | surfing; mass
surnom | m | der Spitzname, -n; weak gen=Spitznamens | nickname
surpoids | m mass | das Übergewicht, none | excess weight; mass
surprise | abstract f | die Überraschung, -en | surprise
surveillance | f mass | die Überwachung, none | surveillance; mass
survie | f mass | das Überleben, none | survival; mass
suture | f | die Naht, Nähte | suture
symbole | m | das Symbol, -e | symbol
sympathie | f | die Sympathie, -n | sympathy
symphonie | f | die Sinfonie, -n | symphony
système | m | das System, -e | system
tabac | m mass | der Tabak, none | tobacco; mass
tache | f | der Fleck, -en | stain
tâche | f | die Aufgabe, -n | task
taille | abstract f | die Größe, -n | size
talent | m | das Talent, -e | talent
tango | m | der Tango, -s | tango
tatouage | m | die Tätowierung, -en | tattoo
taux | m | die Rate, -n | rate
technique | f | die Technik, -en | technique
technologie | f | die Technologie, -n | technology
témoignage | m | die Aussage, -n | testimony
température | abstract f | die Temperatur, -en | temperature
temps libre | m mass | die Freizeit, none | free time; mass
tendance | f | die Tendenz, -en | tendency | à-inf
ténèbres | f pl | die Finsternis, none; mass | darkness; mass singular
tension | f | die Spannung, -en | tension
| with=@mon,@ton,@son,@votre | der Blutdruck, none | blood pressure; mass
tension artérielle | f mass | der Blutdruck, none | blood pressure; mass
tentation | f | die Versuchung, -en | temptation
tentative | f | der Versuch, -e | attempt | de-inf
terme | m | der Begriff, -e | term
| | das Ende, -n | end
terreur | f | der Schrecken, - | terror
test | m | der Test, -s | test
thème | m | das Thema, Themen | theme
théorie | f | die Theorie, -n | theory
thérapie | f | die Therapie, -n | therapy
timidité | f mass | die Schüchternheit, none | shyness; mass
tir | m | der Schuss, Schüsse | shot
tiret | m | der Bindestrich, -e | hyphen
titre | m | der Titel, - | title
tonalité | f | das Freizeichen, - | dial tone
tort | m | das Unrecht, none | wrong
torture | f | die Folter, -n | torture
totalité | f | die Gesamtheit, -en | whole
toupet | m mass informal | die Frechheit, none | nerve; mass
tourisme | abstract m mass | der Tourismus, none | tourism; mass
tournant | m rare | der Wendepunkt, -e | turning point
| street | die Kurve, -n | bend
tournure | f | die Wendung, -en | turn
trace | f | die Spur, -en | trace
tradition | f | die Tradition, -en | tradition
traduction | f | die Übersetzung, -en | translation
trafic | m mass | der Verkehr, none | traffic; mass
tragédie | f | die Tragödie, -n | tragedy
trahison | f | der Verrat, none | betrayal
traînée | f | die Spur, -en | trail
train-train | m | der Alltagstrott, none | routine
trait | m | der Strich, -e | line
| | der Zug, Züge | trait
trait d'union | m | der Bindestrich, -e | hyphen
traitement | m | die Behandlung, -en | treatment
transmission | f | die Übertragung, -en | transmission
transplantation | f | die Transplantation, -en | transplant
travail | m abstract | die Arbeit, -en; at=bei to=zu | work; mass at=at
| with=@un,@nouveau,@bon | die Arbeit, -en; at=bei to=zu | job; at=at
tremblement | m | das Zittern, none | tremor
trésor | m | der Schatz, Schätze | treasure
triangle | m | das Dreieck, -e | triangle
tribu | f | der Stamm, Stämme | tribe
tricot | m mass | das Stricken, none | knitting; mass
triomphe | m | der Triumph, -e | triumph
tristesse | f mass | die Traurigkeit, none | sadness; mass
trou | m | das Loch, Löcher | hole
trouble | m | die Störung, -en | disorder
trouille | f mass informal | die Angst, none | fear; mass
troupe | f | die Truppe, -n | troop
type | abstract m | die Art, -en | type
union | f | die Union, -en | union
unisson | m mass | der Einklang, none | unison; mass
unité | f | die Einheit, -en | unit
usage | m | der Gebrauch, Gebräuche | use
usage personnel | m abstract | der Eigenbedarf, none | personal use; mass
utilisation | f | die Benutzung, -en | use
utilité | f mass | der Nutzen, none | usefulness; mass
vacarme | m mass | der Lärm, none | racket; mass
vaccin | m | der Impfstoff, -e | vaccine | contre:gegen+acc:against
vague | f | die Welle, -n | wave
valeur | f | der Wert, -e | value
vampire | m animate | der Vampir, -e | vampire
vanité | f mass | die Eitelkeit, none | vanity; mass
vapeur | f mass | der Dampf, none | steam; mass
variété | f | die Vielfalt, none | variety
| number=pl | die Sorte, -n | variety
velours | m mass | der Samt, none | velvet; mass
vengeance | f mass | die Rache, none | revenge; mass
vente | f | der Verkauf, Verkäufe | sale
verbe | m | das Verb, -en | verb
verdict | m | das Urteil, -e | verdict
vérité | abstract f | die Wahrheit, -en | truth
version | f | die Version, -en | version
version originale | f abstract | die Originalfassung, -en | original version
verso | m | die Rückseite, -n; at=auf to=auf | back; at=on
vert | m mass colour rare | das Grün, none | green; mass
vertu | f | die Tugend, -en | virtue
vide | m rare | die Leere, none | void
vie | abstract f | das Leben, - | life
vieillesse | f mass | das Alter, none | old age; mass
vigilance | f mass | die Wachsamkeit, none | vigilance; mass
vigueur | f mass | die Kraft, none | vigor; mass
violence | f mass | die Gewalt, none | violence; mass
virgule | f | das Komma, -s | comma
vision | f | die Vision, -en | vision
vitamine | f | das Vitamin, -e | vitamin
vitesse | abstract f | die Geschwindigkeit, -en | speed
vocabulaire | m | der Wortschatz, Wortschätze | vocabulary
vocation | f | die Berufung, -en | vocation
vœu | m | der Wunsch, Wünsche | wish
voix | abstract f | die Stimme, -n | voice
volley-ball | m mass | der Volleyball, none | volleyball; mass
volonté | f | der Wille, -n; weak gen=Willens | will
volume | m | die Lautstärke, -n | volume
| | das Volumen, - | volume
vue sur mer | f | der Meerblick, none | sea view
web | m | das Web, none | web; at=on
yoga | m mass aspirated | das Yoga, none | yoga; mass
zigzag | m | der Zickzack, -e | zigzag
