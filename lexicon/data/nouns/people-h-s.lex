format 1
# People and their jobs, h to s.

[noun]
habitant | m human | der Einwohner, - | inhabitant
handicapé | m aspirated rare human | der Behinderte, -n; adjectival | disabled person
héritier | m human | der Erbe, -n; weak | heir
héros | m aspirated human | der Held, -en; weak | hero
historien | m profession | der Historiker, - | historian
homme | human m | der Mann, Männer | man
homme d'affaires | m profession | der Geschäftsmann, Geschäftsmänner | businessman; pl=businessmen
hôte | m human | der Gastgeber, - | host
| | der Gast, Gäste | guest
hôtesse | f profession | die Gastgeberin, -nen | hostess
| | die Flugbegleiterin, -nen | flight attendant
hôtesse de l'air | f profession | die Flugbegleiterin, -nen | flight attendant
humain | m rare human | der Mensch, -en; weak | human
hypocrite | m rare human | der Heuchler, - | hypocrite
idiot | m human | der Idiot, -en; weak | idiot
imbécile | m human | der Dummkopf, Dummköpfe | fool
immigrant | m human | der Einwanderer, - | immigrant
imposteur | m human | der Hochstapler, - | impostor
imprésario | m profession | der Manager, - | manager
impressionniste | m human | der Impressionist, -en; weak | Impressionist
inconnu | m rare human | der Fremde, -n; adjectival | stranger
indigène | m rare human | der Einheimische, -n; adjectival | native
individu | m human | die Person, -en | individual
infirmier | m profession | der Krankenpfleger, - | nurse
infirmière | f profession | die Krankenschwester, -n | nurse
informaticien | m profession | der Informatiker, - | computer scientist
ingénieur | m profession | der Ingenieur, -e | engineer
innocent | m rare human | der Unschuldige, -n; adjectival | innocent person
inspecteur | m profession | der Inspektor, -en | inspector
instituteur | m profession | der Grundschullehrer, - | teacher
institutrice | f profession | die Grundschullehrerin, -nen | schoolteacher
intellectuel | m rare human | der Intellektuelle, -n; adjectival | intellectual
intermédiaire | m human | der Vermittler, - | intermediary
interne | m rare profession | der Assistenzarzt, Assistenzärzte | intern
interprète | human m profession | der Dolmetscher, - | interpreter
invité | human m | der Gast, Gäste | guest
ivrogne | m human | der Säufer, - | drunk
jardinier | m profession | der Gärtner, - | gardener
jeune | m rare human | der Jugendliche, -n; adjectival | young person
jeune *fille | f human | das Mädchen, - | girl
joueur | m human | der Spieler, - | player
journaliste | f profession | die Journalistin, -nen | journalist
journaliste | m profession | der Journalist, -en; weak | journalist
juge | m profession | der Richter, - | judge
juif | m rare human | der Jude, -n; weak | Jew
jules | m informal rare human | der Freund, -e | boyfriend
jumeau | m family | der Zwilling, -e | twin
jumelle | f family | die Zwillingsschwester, -n | twin
| number=pl device | das Fernglas, Ferngläser | binoculars; plural
juré | m human | der Geschworene, -n; adjectival | juror
lâche | m human rare | der Feigling, -e | coward
laveur | m human | der Wäscher, - | washer
leader | m human | der Anführer, - | leader
lecteur | m human | der Leser, - | reader
| device | das Abspielgerät, -e | player
lectrice | f human | die Leserin, -nen | reader
lieutenant | m profession | der Leutnant, -s | lieutenant
locataire | f human | die Mieterin, -nen | tenant
locataire | m human | der Mieter, - | tenant
locuteur | m human | der Sprecher, - | speaker
lycéen | m human | der Gymnasiast, -en; weak | high school student
lycéenne | f human | die Gymnasiastin, -nen | high school student
madame | title f | die Frau, -en | Mrs.; singular
| number=pl | die Dame, -n | lady
= madame sg, mesdames pl, Mme sg, Mme. sg
mademoiselle | title f | die Frau, -en | Miss; singular
| number=pl | die Dame, -n | lady
= mademoiselle sg, mesdemoiselles pl, Mlle sg, Mlle. sg
magicien | m profession | der Zauberer, - | magician
maire | m profession | der Bürgermeister, - | mayor
maître | m human | der Meister, - | master
maître d'hôtel | m profession | der Oberkellner, - | head waiter
maître nageur | m profession | der Bademeister, - | lifeguard
maîtresse | f human | die Lehrerin, -nen | teacher
| | die Geliebte, -n; adjectival | mistress
major | m profession | der Major, -e | major
malade | f human rare | die Kranke, -n; adjectival | sick person
malade | m human rare | der Kranke, -n; adjectival | sick person
maman | f family | die Mama, -s | mom
mamie | f family | die Oma, -s | grandma
manager | m profession | der Manager, - | manager
mangeur | m human | der Esser, - | eater
maniaque | m human rare | der Verrückte, -n; adjectival | maniac
mannequin | m profession | das Model, -s | model
marchand | m profession | der Händler, - | merchant
marchande | f profession | die Händlerin, -nen | merchant
maréchal | m profession | der Marschall, Marschälle | marshal
mari | family m | der Mann, Männer | husband
marié | m human rare | der Bräutigam, -e | groom
mariée | f human rare | die Braut, Bräute | bride
marin | m profession | der Seemann, Seemänner | sailor
matelot | m profession | der Matrose, -n; weak | sailor
mec | m human informal | der Kerl, -e | guy
mécanicien | m profession | der Mechaniker, - | mechanic
mécanicienne | f profession | die Mechanikerin, -nen | mechanic
méchant | m human rare | der Bösewicht, -e | villain
médecin | profession m | der Arzt, Ärzte | doctor
membre | m human | das Mitglied, -er | member
| body | das Glied, -er | limb
mendiant | m human | der Bettler, - | beggar
meneur | m human | der Anführer, - | leader
menteur | m human | der Lügner, - | liar
menteuse | f human | die Lügnerin, -nen | liar
mère | family f | die Mutter, Mütter | mother
messager | m human | der Bote, -n; weak | messenger
metteur en scène | m profession | der Regisseur, -e | director
meurtrier | m human | der Mörder, - | murderer
meurtrière | f human | die Mörderin, -nen | murderer
militaire | m profession rare | der Soldat, -en; weak | soldier
millionnaire | m human | der Millionär, -e | millionaire
mineur | m human | der Minderjährige, -n; adjectival | minor
| profession | der Bergarbeiter, - | miner
ministre | f profession | die Ministerin, -nen | minister
ministre | m profession | der Minister, - | minister
mitrailleur | m human | der Maschinengewehrschütze, -n; weak | machine gunner
moine | m human | der Mönch, -e | monk
moniteur | m profession | der Lehrer, - | instructor
| device | der Monitor, -e | monitor
monitrice | f profession | die Lehrerin, -nen | instructor
monsieur | title m | der Herr, -en; weak gen=Herrn | Mr.; singular
| number=pl | der Herr, -en; weak gen=Herrn | gentleman
= monsieur sg, messieurs pl, M. sg, Mr sg, Mr. sg, MM. pl
mort | m human rare | der Tote, -n; adjectival | dead person
morte | f human rare | die Tote, -n; adjectival | dead person
motard | m human | der Motorradfahrer, - | motorcyclist
musicien | m profession | der Musiker, - | musician
musicienne | f profession | die Musikerin, -nen | musician
nageur | m human | der Schwimmer, - | swimmer
nageuse | f human | die Schwimmerin, -nen | swimmer
nana | f human informal | das Mädel, -s | girl
natif | m human rare | der Muttersprachler, - | native speaker
neveu | m family | der Neffe, -n; weak | nephew
nièce | f family | die Nichte, -n | niece
noyé | m human rare | der Ertrunkene, -n; adjectival | drowned person
occupant | m human rare | der Bewohner, - | occupant
officier | m profession | der Offizier, -e | officer
oncle | family m | der Onkel, - | uncle
ophtalmologue | m profession | der Augenarzt, Augenärzte | eye doctor
opposant | m human | der Gegner, - | opponent
opticien | m profession | der Optiker, - | optician
optimiste | m human rare | der Optimist, -en; weak | optimist
orateur | m human | der Redner, - | speaker
orphelin | m human | die Waise, -n | orphan
otage | m human | die Geisel, -n | hostage
ouvreur | m profession | der Platzanweiser, - | usher
ouvreuse | f profession | die Platzanweiserin, -nen | usher
ouvrier | m profession | der Arbeiter, - | worker
ouvrière | f profession | die Arbeiterin, -nen | worker
pair | m human rare | der Gleichgestellte, -n; adjectival | peer
papa | m family | der Papa, -s | dad
parent | family m | das Elternteil, -e | parent
| number=pl | die Eltern, plural | parent
parrain | m family | der Pate, -n; weak | godfather
partenaire | f human | die Partnerin, -nen | partner
partenaire | m human | der Partner, - | partner
participant | m human | der Teilnehmer, - | participant
participante | f human | die Teilnehmerin, -nen | participant
particulier | m human rare | die Privatperson, -en | private individual
partisan | m human | der Anhänger, - | supporter
passager | human m | der Passagier, -e | passenger
passeur | m human | der Schleuser, - | smuggler
pasteur | m profession | der Pfarrer, - | pastor
patient | m human | der Patient, -en; weak | patient
patiente | f human | die Patientin, -nen | patient
patron | human m profession | der Chef, -s | boss
pauvre | m human rare | der Arme, -n; adjectival | poor person
paysan | m profession | der Bauer, -n; weak | farmer
pécheur | f human | der Sünder, - | sinner
pêcheur | m profession | der Fischer, - | fisherman; pl=fishermen
pédiatre | m profession | der Kinderarzt, Kinderärzte | pediatrician
peintre | f profession | die Malerin, -nen | painter
peintre | m profession | der Maler, - | painter
pépé | m family informal | der Opa, -s | grandpa
perdant | m human rare | der Verlierer, - | loser
père | family m | der Vater, Väter | father
personnage | m human | die Figur, -en | character
personne | human f | die Person, -en | person
| number=pl | die Person, -en | person; pl=people
personne à mobilité réduite | f human | die Person mit eingeschränkter Mobilität, -en | *person with reduced mobility; pl=people
personne âgée | f human | der ältere Mensch, -en; weak | elderly person; pl=people
personnel | profession m mass | das Personal, none | staff; mass
petit *ami | m human | der Freund, -e | boyfriend
petite *amie | f human | die Freundin, -nen | girlfriend
petite-fille | f family | die Enkelin, -nen | granddaughter
= petite-fille f sg, petites-filles f pl
petit-enfant | m family | das Enkelkind, -er | grandchild
= petit-enfant m sg, petits-enfants m pl
petit-fils | m family | der Enkel, - | grandson
= petit-fils m sg, petits-fils m pl
peuple | m human | das Volk, Völker | people; pl=peoples
pharmacien | m profession | der Apotheker, - | pharmacist
pharmacienne | f profession | die Apothekerin, -nen | pharmacist
philosophe | m profession | der Philosoph, -en; weak | philosopher
photographe | f profession | die Fotografin, -nen | photographer
photographe | m profession | der Fotograf, -en; weak | photographer
physicien | m profession | der Physiker, - | physicist
pianiste | f profession | die Pianistin, -nen | pianist
pianiste | m profession | der Pianist, -en; weak | pianist
pickpocket | m human | der Taschendieb, -e | pickpocket
piéton | m human | der Fußgänger, - | pedestrian
pilote | m profession | der Pilot, -en; weak | pilot
pirate | m human | der Pirat, -en; weak | pirate
plombier | m profession | der Klempner, - | plumber
plongeur | m human | der Taucher, - | diver
poète | m profession | der Dichter, - | poet
policier | human m profession | der Polizist, -en; weak | police officer
politicien | m profession | der Politiker, - | politician
pompier | m profession | der Feuerwehrmann, Feuerwehrmänner | firefighter
| number=pl | die Feuerwehr, none; mass | fire department; singular
portefaix | m profession | der Lastenträger, - | porter
porteur | profession m | der Gepäckträger, - | porter
portier | m profession | der Portier, -s | doorman; pl=doormen
pote | m human informal | der Kumpel, - | buddy
premier *ministre | m profession | der Premierminister, - | prime minister
président | m profession | der Präsident, -en; weak | president
présidente | f profession | die Präsidentin, -nen | president
prêtre | m profession | der Priester, - | priest
prince | m human | der Prinz, -en; weak | prince
prisonnier | m human | der Gefangene, -n; adjectival | prisoner
prisonnière | f human | die Gefangene, -n; adjectival | prisoner
pro | m human informal | der Profi, -s | pro
procureur | m profession | der Staatsanwalt, Staatsanwälte | prosecutor
producteur | m profession | der Produzent, -en; weak | producer
prof | f profession informal | die Lehrerin, -nen | teacher
prof | m profession informal | der Lehrer, - | teacher
professeur | m title profession | der Lehrer, - | teacher
| | der Professor, -en | professor
professionnel | m human rare | der Profi, -s | professional
programmeur | m profession | der Programmierer, - | programmer
prophète | m human | der Prophet, -en; weak | prophet
propriétaire | f human | die Besitzerin, -nen | owner
propriétaire | m human | der Besitzer, - | owner
protestataire | m human | der Demonstrant, -en; weak | protester
psychiatre | m profession | der Psychiater, - | psychiatrist
psychologue | m profession | der Psychologe, -n; weak | psychologist
rabbin | m profession | der Rabbiner, - | rabbi
raciste | m human rare | der Rassist, -en; weak | racist
randonneur | m human | der Wanderer, - | hiker
réalisateur | m profession | der Regisseur, -e | director
réalisatrice | f profession | die Regisseurin, -nen | director
rebelle | m human | der Rebell, -en; weak | rebel
réceptionniste | profession f | die Rezeptionistin, -nen | receptionist
réceptionniste | profession m | der Rezeptionist, -en; weak | receptionist
réfugié | m human | der Flüchtling, -e | refugee
reine | f human | die Königin, -nen | queen
religieuse | f human rare | die Nonne, -n | nun
remplaçant | m human | der Vertreter, - | substitute
réparateur | m profession | der Handwerker, - | repairman; pl=repairmen
reporter | m profession rare | der Reporter, - | reporter
représentant | m profession | der Vertreter, - | representative
représentante | f profession | die Vertreterin, -nen | representative
responsable | profession m | der Verantwortliche, -n; adjectival | manager
ressortissant | m human | der Staatsangehörige, -n; adjectival | citizen
retardataire | m human | der Nachzügler, - | latecomer
retraité | m human | der Rentner, - | retiree
retraitée | f human | die Rentnerin, -nen | retiree
riche | m human rare | der Reiche, -n; adjectival | rich person
rival | m human | der Rivale, -n; weak | rival
roi | m human | der König, -e | king
romancier | m profession | der Romanautor, -en | novelist
saint | m human rare | der Heilige, -n; adjectival | saint
sainte | f human rare | die Heilige, -n; adjectival | saint
salarié | m human | der Arbeitnehmer, - | employee
salariée | f human | die Arbeitnehmerin, -nen | employee
salaud | m human informal | der Mistkerl, -e | bastard
sauvage | m human rare | der Wilde, -n; adjectival | savage
sauveteur | m profession | der Retter, - | rescuer
savant | m human | der Gelehrte, -n; adjectival | scholar
scientifique | f profession rare | die Wissenschaftlerin, -nen | scientist
scientifique | m profession rare | der Wissenschaftler, - | scientist
secouriste | m profession | der Sanitäter, - | paramedic
secrétaire | f profession | die Sekretärin, -nen | secretary
secrétaire | m profession | der Sekretär, -e | secretary
seigneur | m human | der Herr, -en; weak gen=Herrn | lord
semblable | m human rare | der Mitmensch, -en; weak | fellow human
sénateur | m profession | der Senator, -en | senator
senior | m human | der Senior, -en | senior
servante | f profession | die Dienerin, -nen | maid
serveur | profession m | der Kellner, - | waiter
serveuse | profession f | die Kellnerin, -nen | waitress
serviteur | m profession | der Diener, - | servant
shérif | m profession | der Sheriff, -s | sheriff
sœur | family f | die Schwester, -n | sister
soldat | m profession | der Soldat, -en; weak | soldier
solitaire | m human rare | der Einzelgänger, - | loner
sommelier | m profession | der Sommelier, -s | sommelier
sorcier | m human | der Zauberer, - | wizard
sorcière | f human | die Hexe, -n | witch
spécialiste | f profession | die Spezialistin, -nen | specialist
spécialiste | m profession | der Spezialist, -en; weak | specialist
spectateur | m human | der Zuschauer, - | spectator
spectatrice | f human | die Zuschauerin, -nen | spectator
sportif | m human rare | der Sportler, - | athlete
sportive | f human rare | die Sportlerin, -nen | athlete
star | f human | der Star, -s | star
supérieur | m human rare | der Vorgesetzte, -n; adjectival | superior
survivant | m human | der Überlebende, -n; adjectival | survivor
suspect | m human | der Verdächtige, -n; adjectival | suspect
sympathisant | m human | der Sympathisant, -en; weak | sympathizer
