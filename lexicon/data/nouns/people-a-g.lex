format 1
# People and their jobs, a to g.

[noun]
abruti | m informal rare human | der Dummkopf, Dummköpfe | moron
accompagnateur | m human | der Begleiter, - | guide
accusé | m rare human | der Angeklagte, -n; adjectival | defendant
acheteur | m human | der Käufer, - | buyer
acteur | m profession | der Schauspieler, - | actor
actrice | f profession | die Schauspielerin, -nen | actress
administrateur | m profession | der Verwalter, - | administrator
admirateur | m human | der Bewunderer, - | admirer
adolescent | m human | der Jugendliche, -n; adjectival | teenager
adulte | human m | der Erwachsene, -n; adjectival | adult
adversaire | m human | der Gegner, - | opponent
agent | m profession | der Agent, -en; weak | agent
| | der Beamte, -n; adjectival | officer
agent de police | m profession | der Polizist, -en; weak | police officer
agent de sécurité | m profession | der Wachmann, Wachleute | security guard
agent de voyages | m profession | der Reiseberater, - | travel agent
agent immobilier | m profession | der Immobilienmakler, - | real estate agent
agriculteur | m profession | der Landwirt, -e | farmer
aiguilleur | m profession | der Fluglotse, -n; weak | air traffic controller
aîné | m rare family | der Älteste, -n; adjectival | eldest
alcoolique | m rare human | der Alkoholiker, - | alcoholic
allié | m human | der Verbündete, -n; adjectival | ally
amant | m human | der Liebhaber, - | lover
amateur | m human | der Liebhaber, - | enthusiast
| | der Amateur, -e | amateur
ambassadeur | m profession | der Botschafter, - | ambassador
ami | human m | der Freund, -e | friend
ami d'enfance | m human | der Jugendfreund, -e | childhood friend
amie | human f | die Freundin, -nen | friend
ancêtre | m family | der Vorfahr, -en; weak | ancestor
ange | m human | der Engel, - | angel
apprenti | m profession | der Lehrling, -e | apprentice
arbitre | m profession | der Schiedsrichter, - | referee
archéologue | m profession | der Archäologe, -n; weak | archaeologist
architecte | m profession | der Architekt, -en; weak | architect
artisan | m profession | der Handwerker, - | craftsman
artiste | f profession | die Künstlerin, -nen | artist
artiste | m profession | der Künstler, - | artist
assassin | m human | der Mörder, - | murderer
assistant | m profession | der Assistent, -en; weak | assistant
associé | m human | der Geschäftspartner, - | partner
athlète | m human | der Athlet, -en; weak | athlete
auditoire | m human | das Publikum, none | audience
auteur | m profession | der Autor, -en | author
aveugle | m rare human | der Blinde, -n; adjectival | blind person
avocat | m profession "juriste" | der Anwalt, Anwälte | lawyer
| food "fruit" | die Avocado, -s | avocado
  | food head=food,@manger | die Avocado, -s | avocado
avocate | f profession | die Anwältin, -nen | lawyer
baby-sitter | f profession | die Babysitterin, -nen | babysitter
bagagiste | m profession | der Gepäckträger, - | porter
bande | f human | die Bande, -n | gang
| thing | das Band, Bänder | strip
bandit | m human | der Bandit, -en; weak | bandit
banquier | m profession | der Bankier, -s | banker
barbier | m profession | der Barbier, -e; at=bei to=zu | barber
barman | m profession | der Barkeeper, - | bartender
bassiste | m profession | der Bassist, -en; weak | bassist
bataillon | m human | das Bataillon, -e | battalion
bâtard | m informal human | der Bastard, -e | bastard
batteur | m profession | der Schlagzeuger, - | drummer
beau-frère | m family | der Schwager, Schwäger | brother-in-law; pl=brothers-in-law
= beau-frère sg, beaux-frères pl
beau-père | m family | der Schwiegervater, Schwiegerväter | father-in-law; pl=fathers-in-law
= beau-père sg, beaux-pères pl
bébé | human m | das Baby, -s | baby
belle-mère | f family | die Schwiegermutter, Schwiegermütter | mother-in-law; pl=mothers-in-law
= belle-mère sg, belles-mères pl
belle-sœur | f family | die Schwägerin, -nen | sister-in-law; pl=sisters-in-law
= belle-sœur sg, belles-sœurs pl
bénéficiaire | m human | der Empfänger, - | beneficiary
berger | m profession | der Schäfer, - | shepherd
bien-aimé | m human | der Geliebte, -n; adjectival | beloved
blessé | m rare human | der Verletzte, -n; adjectival | injured person
blond | m rare human | der Blonde, -n; adjectival | blond
bonhomme | m informal human | der Kerl, -e | fellow
= bonhomme sg, bonshommes pl
boucher | m profession | der Metzger, -; at=bei to=zu | butcher
boulanger | m profession | der Bäcker, -; at=bei to=zu | baker
bourreau | m profession | der Henker, - | executioner
boxeur | m profession | der Boxer, - | boxer
brune | f rare human | die Brünette, -n | brunette
bûcheron | m profession | der Holzfäller, - | lumberjack
cadet | m rare family | der Jüngste, -n; adjectival | youngest
camarade | m human | der Kamerad, -en; weak | friend
cambrioleur | m human | der Einbrecher, - | burglar
candidat | m human | der Kandidat, -en; weak | candidate
capitaine | m profession | der Kapitän, -e | captain
catholique | m rare human | der Katholik, -en; weak | Catholic
célébrité | f human | die Berühmtheit, -en | celebrity
célibataire | m rare human | der Junggeselle, -n; weak | bachelor
champion | m human | der Meister, - | champion
chanteur | m profession | der Sänger, - | singer
chanteuse | f profession | die Sängerin, -nen | singer
charpentier | m profession | der Zimmermann, Zimmerleute | carpenter
chasseur | m human | der Jäger, - | hunter
chauffeur | profession m | der Fahrer, - | driver
chauffeur de taxi | profession m | der Taxifahrer, - | taxi driver
chef | m profession | der Chef, -s | boss
| | der Küchenchef, -s | chef
chef de gare | m profession | der Bahnhofsvorsteher, - | stationmaster
chercheur | m profession | der Forscher, - | researcher
chéri | m human | der Schatz, Schätze | darling
chérie | f human | der Schatz, Schätze | darling
chevalier | m human | der Ritter, - | knight
chirurgien | m profession | der Chirurg, -en; weak | surgeon
chœur | m human | der Chor, Chöre | choir
chorale | f human | der Chor, Chöre | choir
chrétien | m rare human | der Christ, -en; weak | Christian
cinglé | m informal rare human | der Verrückte, -n; adjectival | lunatic
citoyen | m human | der Bürger, - | citizen
civil | m rare human | der Zivilist, -en; weak | civilian
clan | m human | der Clan, -s | clan
client | human m | der Gast, Gäste | guest
| | der Kunde, -n; weak | customer
cliente | human f | die Kundin, -nen | customer
clochard | m human | der Obdachlose, -n; adjectival | tramp
coéquipier | m human | der Teamkollege, -n; weak | teammate
coiffeur | m profession | der Friseur, -e; at=bei to=zu | hairdresser
collègue | human f | die Kollegin, -nen | colleague
collègue | human m | der Kollege, -n; weak | colleague
colocataire | m human | der Mitbewohner, - | roommate
colon | m human | der Siedler, - | settler
colonel | m profession | der Oberst, -en | colonel
combattant | m human | der Kämpfer, - | fighter
comédien | m profession | der Schauspieler, - | actor
commandant | m profession | der Kommandant, -en; weak | commander
commerçant | m profession | der Händler, - | shopkeeper
commère | f human | die Klatschtante, -n | gossip
communiste | m rare human | der Kommunist, -en; weak | communist
compagne | f human | die Partnerin, -nen | partner
compagnon | m human | der Partner, - | partner
| | der Begleiter, - | companion
complice | m human | der Komplize, -n; weak | accomplice
compositeur | m profession | der Komponist, -en; weak | composer
comptable | m profession | der Buchhalter, - | accountant
con | m informal human | der Idiot, -en; weak | idiot
concierge | profession m | der Portier, -s | concierge
concurrent | m human | der Konkurrent, -en; weak | competitor
condamné | m rare human | der Verurteilte, -n; adjectival | convict
conducteur | m human | der Fahrer, - | driver
confrère | m human | der Kollege, -n; weak | colleague
conjoint | m family | der Ehepartner, - | spouse
connard | m informal human | das Arschloch, Arschlöcher | asshole
conseiller | m rare profession | der Berater, - | adviser
consommateur | m human | der Verbraucher, - | consumer
contremaître | m profession | der Vorarbeiter, - | foreman
contrôleur | m profession | der Schaffner, - | conductor
convive | m human | der Gast, Gäste | guest
copain | human m | der Freund, -e | friend
copine | human f | die Freundin, -nen | friend
coupable | m rare human | der Schuldige, -n; adjectival | culprit
couple | human m | das Paar, -e | couple
coureur | m human | der Läufer, - | runner
cousin | m family | der Cousin, -s | cousin
cousine | f family | die Cousine, -n | cousin
crack | m informal human | das Ass, -e | ace
créateur | m human | der Schöpfer, - | creator
crétin | m informal human | der Dummkopf, Dummköpfe | idiot
criminel | m human | der Verbrecher, - | criminal
critique | m rare profession | der Kritiker, - | critic
cuisinier | m profession | der Koch, Köche | cook
curé | m profession | der Pfarrer, - | priest
dactylo | f profession | die Schreibkraft, Schreibkräfte | typist
dame | human f | die Dame, -n | lady
danseur | m profession | der Tänzer, - | dancer
débile | m informal rare human | der Schwachkopf, Schwachköpfe | moron
débutant | m human | der Anfänger, - | beginner
débutante | f human | die Anfängerin, -nen | beginner
défunt | m human | der Verstorbene, -n; adjectival | deceased; pl=deceased
démon | m human | der Dämon, -en | demon
dentiste | profession m | der Zahnarzt, Zahnärzte | dentist
dépanneur | m profession | der Pannenhelfer, - | mechanic
député | m profession | der Abgeordnete, -n; adjectival | representative
destinataire | m human | der Empfänger, - | recipient
détective | m profession | der Detektiv, -e | detective
détenu | m rare human | der Häftling, -e | prisoner
diable | m human | der Teufel, - | devil
dictateur | m human | der Diktator, -en | dictator
dieu | m human | der Gott, Götter | god
dingue | m informal rare human | der Verrückte, -n; adjectival | lunatic
diplomate | m profession | der Diplomat, -en; weak | diplomat
diplômé | m rare human | der Absolvent, -en; weak | graduate
directeur | profession m | der Direktor, -en | manager
directrice | profession f | die Direktorin, -nen | manager
dirigeant | m human | der Leiter, - | leader
disparu | m rare human | der Vermisste, -n; adjectival | missing person
docteur | title m profession | der Doktor, -en | doctor
= docteur sg, docteurs pl, Dr sg, Dr. sg
domestique | m rare profession | der Diener, - | servant
donneur | m human | der Spender, - | donor
drogué | m rare human | der Drogenabhängige, -n; adjectival | drug addict
écolier | m human | der Schüler, - | schoolchild; pl=schoolchildren
écolière | f human | die Schülerin, -nen | schoolchild; pl=schoolchildren
écrivain | m profession | der Schriftsteller, - | writer
écrivaine | f profession | die Schriftstellerin, -nen | writer
éditeur | m profession | der Verleger, - | publisher
égal | m human rare | der Ebenbürtige, -n; adjectival | equal
égoïste | m human rare | der Egoist, -en; weak | selfish person
électeur | m human | der Wähler, - | voter
électricien | m profession | der Elektriker, - | electrician
élève | human m | der Schüler, - | student
élu | m human rare | der Abgeordnete, -n; adjectival | elected official
emmerdeur | m informal human | die Nervensäge, -n | pain
empereur | m human | der Kaiser, - | emperor
employé | profession m | der Angestellte, -n; adjectival | employee
employeur | m human | der Arbeitgeber, - | employer
enfant | human m | das Kind, -er | child
enfoiré | m informal human | der Mistkerl, -e | bastard
ennemi | m human | der Feind, -e | enemy
enseignant | m profession | der Lehrer, - | teacher
entourage | m human | das Umfeld, none | circle
entraîneur | m profession | der Trainer, - | coach
envahisseur | m human | der Eindringling, -e | invader
épouse | f family | die Frau, -en | wife
époux | family m | der Ehemann, Ehemänner | husband
équipage | m human | die Besatzung, -en | crew
équipe | f human | das Team, -s | team
érudit | m human | der Gelehrte, -n; adjectival | scholar
esclave | m human | der Sklave, -n; weak | slave
escorte | f human | die Eskorte, -n | escort
escroc | m human | der Betrüger, - | crook
espion | m human | der Spion, -e | spy
étranger | m human | der Ausländer, - | foreigner
| | der Fremde, -n; adjectival | stranger
étrangère | f human | die Ausländerin, -nen | foreigner
être humain | m human | der Mensch, -en; weak | human being
étudiant | human m | der Student, -en; weak | student
étudiante | human f | die Studentin, -nen | student
évêque | m profession | der Bischof, Bischöfe | bishop
expéditeur | m human | der Absender, - | sender
expert | m profession | der Experte, -n; weak | expert
explorateur | m human | der Entdecker, - | explorer
extraterrestre | m human | der Außerirdische, -n; adjectival | alien
extraverti | m rare human | der Extravertierte, -n; adjectival | extrovert
facteur | m profession | der Briefträger, - | mailman
| abstract | der Faktor, -en | factor
fainéant | m human | der Faulpelz, -e | slacker
famille | family f | die Familie, -n | family
fan | m human | der Fan, -s | fan
fanatique | m human | der Fanatiker, - | fanatic
fanfare | f human | die Blaskapelle, -n | brass band
fantôme | m human | das Gespenst, -er | ghost
fée | f human | die Fee, -n | fairy
femme | f human | die Frau, -en | woman
| family with=@mon,@ton,@son,@votre | die Frau, -en | wife
femme d'affaires | f profession | die Geschäftsfrau, -en | businesswoman
femme de chambre | profession f | das Zimmermädchen, - | maid
femme de ménage | f profession | die Putzfrau, -en | cleaning lady
fermier | m profession | der Bauer, -n; weak | farmer
fiancé | m family | der Verlobte, -n; adjectival | fiancé
fiancée | f family | die Verlobte, -n; adjectival | fiancée
fidèle | m rare human | der Gläubige, -n; adjectival | believer
fille | f human | das Mädchen, - | girl
| family with=@mon,@ton,@son,@notre,@votre,@leur | die Tochter, Töchter | daughter
fillette | f human | das kleine Mädchen, - | little girl
fils | family m | der Sohn, Söhne | son
fleuriste | m profession | der Blumenhändler, -; at=bei to=zu | florist
flic | m informal profession | der Polizist, -en; weak | cop
fonctionnaire | m profession | der Beamte, -n; adjectival | civil servant
footballeur | m profession | der Fußballspieler, - | soccer player
foule | f human | die Menschenmenge, -n | crowd
frère | family m | der Bruder, Brüder | brother
fugitif | m human | der Flüchtige, -n; adjectival | fugitive
fumeur | m human | der Raucher, - | smoker
gagnant | m human | der Gewinner, - | winner
gamin | m informal human | das Kind, -er | kid
gangster | m human | der Gangster, - | gangster
garçon | human m | der Junge, -n; weak | boy
garde | m rare profession | der Wächter, - | guard
garde du corps | m profession | der Leibwächter, - | bodyguard
gardien | m profession | der Wächter, - | guard
| | der Hausmeister, - | caretaker
gars | m informal human | der Kerl, -e | guy
gaucher | m rare human | der Linkshänder, - | left-hander
gay | m rare human | der Schwule, -n; adjectival | gay man
géant | m rare human | der Riese, -n; weak | giant
gendarme | m profession | der Polizist, -en; weak | police officer
général | m rare profession | der General, Generäle | general
généraliste | m profession | der Allgemeinarzt, Allgemeinärzte | general practitioner
~ médecin généraliste
génie | m human | das Genie, -s | genius
gens | human m pl | die Leute, plural | people; plural
gentilhomme | m human | der Edelmann, Edelleute | gentleman
= gentilhomme sg, gentilshommes pl
gentleman | m human | der Gentleman, Gentlemen | gentleman
gérant | m profession | der Geschäftsführer, - | manager
golfeur | m human | der Golfspieler, - | golfer
gonzesse | f informal human | die Tussi, -s | chick
gosse | m informal human | das Kind, -er | kid
gouverneur | m profession | der Gouverneur, -e | governor
grand-mère | family f | die Großmutter, Großmütter | grandmother
= grand-mère sg, grands-mères pl
grand-papa | f informal family | der Opa, -s | grandpa
grand-père | family m | der Großvater, Großväter | grandfather
= grand-père sg, grands-pères pl
grands-parents | m pl family | die Großeltern, plural | grandparents; plural
groupe | human m | die Gruppe, -n | group
guerrier | m human | der Krieger, - | warrior
guide | profession m | der Reiseführer, - | guide
guitariste | m profession | der Gitarrist, -en; weak | guitarist
gynécologue | m profession | der Frauenarzt, Frauenärzte; at=bei to=zu | gynecologist
