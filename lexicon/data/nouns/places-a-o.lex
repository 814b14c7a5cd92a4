format 1
# Places, buildings and institutions, a to o.

[noun]
abbaye | f building | die Abtei, -en; to=zu | abbey
abri | m place | der Unterstand, Unterstände | shelter
administration | f institution | die Verwaltung, -en | administration
agence | f institution | die Agentur, -en; to=zu | agency; at=at
agence de location | f institution | die Autovermietung, -en; at=bei to=zu | rental agency; at=at
agence de voyages | institution f | das Reisebüro, -s | travel agency; at=at
agence immobilière | f institution | das Maklerbüro, -s; to=zu | real estate agency; at=at
agglomération | f place | der Ballungsraum, Ballungsräume | urban area
aire | f surface | der Platz, Plätze | area
aire de jeux | f surface | der Spielplatz, Spielplätze; at=auf to=zu | playground; at=on
aire de repos | f surface | der Rastplatz, Rastplätze; at=auf to=zu | rest area; at=at
aire de service | f place | die Raststätte, -n; at=an to=zu | service area; at=at
alentours | m pl place | die Umgebung, -en | surroundings; plural
ambassade | institution f | die Botschaft, -en; to=zu | embassy; at=at
annexe | f building | das Nebengebäude, - | annex
aquarium | m building | das Aquarium, Aquarien | aquarium; at=at
arcade | f place | die Arkade, -n | arcade
arène | f building | die Arena, Arenen | arena
armée | f institution | die Armee, -n | army
arrière | m place | der hintere Teil, -e | back
arrondissement | m region | das Arrondissement, -s | arrondissement
association | f institution | der Verein, -e | association
atelier | m building | die Werkstatt, Werkstätten | workshop
| event | der Workshop, -s | workshop
auditorium | m room | das Auditorium, Auditorien | auditorium
baie | f place | die Bucht, -en | bay
| food | die Beere, -n | berry
banlieue | f place | der Vorort, -e | suburb
banque | institution f | die Bank, -en; at=auf to=zu | bank; at=at
barrage | m place | der Staudamm, Staudämme; at=an to=zu | dam; at=at
| | die Sperre, -n | roadblock
basilique | f building | die Basilika, Basiliken; to=zu | basilica
bassin | m place | das Becken, - | pool
| body | das Becken, - | pelvis; pl=pelvises
bazar | m place | der Basar, -e; at=auf | bazaar; at=at
| abstract | das Durcheinander, none | mess
beffroi | m building | der Glockenturm, Glockentürme; to=zu | belfry
belvédère | m place | der Aussichtspunkt, -e; at=an to=zu | viewpoint; at=at
berge | f place | das Ufer, -; at=an to=an | bank; at=on
bibliothèque | building f | die Bibliothek, -en | library; at=at
bijouterie | f building | das Juweliergeschäft, -e | jewelry store
billetterie | f place | die Kasse, -n; at=an to=zu | ticket office; at=at
bistrot | m building | das Bistro, -s | bistro; at=at
~ bistro
bled | m informal place | das Kaff, -s | village
boîte de nuit | f building | der Nachtklub, -s | nightclub; at=at
bord | m place | der Rand, Ränder; at=an to=an | edge; at=at
bordure | f place | der Rand, Ränder; at=an to=an | edge; at=on
boucherie | f building | die Metzgerei, -en; to=zu | butcher shop; at=at
boulangerie | building f | die Bäckerei, -en; to=zu | bakery; at=at
bourgade | f place | der kleine Ort, -e | small town
boutique | place f building | der Laden, Läden | shop; at=at
box | m room | die Garage, -n | garage
brasserie | f building | die Brasserie, -n | brasserie; at=at
| | die Brauerei, -en | brewery; at=at
brocante | f place | der Flohmarkt, Flohmärkte; at=auf to=zu | flea market; at=at
bungalow | m building | der Bungalow, -s | bungalow
bureau | building m | das Büro, -s | office; at=at
| furniture | der Schreibtisch, -e; at=auf to=auf | desk; at=on
bureau de change | building m | die Wechselstube, -n; to=zu | currency exchange; at=at
bureau de poste | building m | das Postamt, Postämter; at=auf to=zu | post office; at=at
bureau de tabac | m building | der Tabakladen, Tabakläden; to=zu | tobacco shop; at=at
bureau des objets trouvés | m building | das Fundbüro, -s; to=zu | lost and found office; at=at
cabane | f building | die Hütte, -n | hut
cabine | f room "de bateau ou d'avion" | die Kabine, -n | cabin
  | "d'essayage" | die Umkleidekabine, -n | fitting room
cabine d'essayage | f room | die Umkleidekabine, -n | fitting room
cabine intérieure | f room | die Innenkabine, -n | inside cabin
cabine téléphonique | f room | die Telefonzelle, -n | phone booth
cabinet | m building | die Praxis, Praxen | office; at=at
cabinet médical | m building | die Arztpraxis, Arztpraxen | doctor's office; at=at
cachette | f place | das Versteck, -e | hiding place
cafétéria | f building | die Cafeteria, -s | cafeteria
cage d'escalier | f room | das Treppenhaus, Treppenhäuser | stairwell
caisse | place f | die Kasse, -n; at=an to=zu | cash register; at=at
camp | m place | das Lager, - | camp; at=at
campagne | place f | das Land, none; at=auf to=auf | countryside; mass
campus | m place | der Campus, -; at=auf | campus; at=on
canal | m place | der Kanal, Kanäle; at=an to=zu | canal; at=on
capitale | f place | die Hauptstadt, Hauptstädte | capital
carrelage | m surface | der Fliesenboden, Fliesenböden | tile floor
cascade | f place | der Wasserfall, Wasserfälle; at=an to=zu | waterfall; at=at
caserne | f building | die Kaserne, -n | barracks; pl=barracks
casino | m building | das Kasino, -s | casino; at=at
cathédrale | building f | die Kathedrale, -n; to=zu | cathedral
cave | f room | der Keller, - | cellar
caverne | f place | die Höhle, -n | cave
cellule | f room | die Zelle, -n | cell
centrale | f rare building | das Kraftwerk, -e | power plant
centre | place m | das Zentrum, Zentren | center
centre commercial | place m building | das Einkaufszentrum, Einkaufszentren | mall; at=at
centre d'affaires | m building | das Businesscenter, - | business center
centre historique | m place | die Altstadt, Altstädte | historic center
centre-ville | place m sg | das Stadtzentrum, Stadtzentren | city center
~ centre ville
chalet | m building | das Chalet, -s | chalet
chambre à coucher | f room | das Schlafzimmer, - | bedroom
chambre communicante | f room | das Zimmer mit Verbindungstür, - | connecting room
chambre =confort | f room | das Komfortzimmer, - | comfort room
chambre d'amis | f room | das Gästezimmer, - | guest room
chambre mansardée | f room | das Dachzimmer, - | attic room
chambre quadruple | f room | das Vierbettzimmer, - | quadruple room
chambre supérieure | f room | das Superior-Zimmer, - | superior room
chambrée | f rare room | der Schlafsaal, Schlafsäle | dormitory
champ | m place | das Feld, -er; at=auf to=auf | field
champ de bataille | m place | das Schlachtfeld, -er; at=auf | battlefield; at=on
château | building m | das Schloss, Schlösser; to=zu | castle; at=at
château fort | m building | die Burg, -en; at=auf to=zu | castle; at=at
chevet | m place | das Kopfende, -n; at=an | bedside; at=at
chiottes | f pl informal room | das Klo, -s; at=auf to=auf | toilet
ciel | place m | der Himmel, -; at=an | sky
cimetière | m place | der Friedhof, Friedhöfe; at=auf to=zu | cemetery
cinéma | building m | das Kino, -s | movie theater; at=at
cirque | m place | der Zirkus, -se | circus; at=at
citadelle | f building | die Zitadelle, -n; to=zu | citadel
cité | f place | die Stadt, Städte | city
clinique | f building | die Klinik, -en | clinic; at=at
clocher | m building | der Kirchturm, Kirchtürme | bell tower
club | m institution | der Klub, -s | club; at=at
club =enfants | m institution | der Kinderclub, -s | kids' club
coin =salon | m place | die Sitzecke, -n | sitting area
collège | m institution | die Mittelschule, -n; to=zu | middle school
colline | f place | der Hügel, -; at=auf to=auf | hill; at=on
colonie | f place | die Kolonie, -n | colony
colonie de vacances | f place | das Ferienlager, - | summer camp; at=at
comité | m institution | der Ausschuss, Ausschüsse | committee
commissariat | place m building | die Polizeiwache, -n; at=auf to=zu | police station; at=at
compagnie | f institution | die Gesellschaft, -en | company
compagnie à bas prix | f institution | die Billigfluglinie, -n | low-cost airline
compagnie aérienne | f institution | die Fluggesellschaft, -en; at=bei | airline
compagnie d'assurance | f institution | die Versicherung, -en; at=bei | insurance company
compagnie de taxis | f institution | das Taxiunternehmen, - | taxi company
compartiment | m room | das Abteil, -e | compartment
comptoir | m place | der Schalter, -; at=an to=zu | counter; at=at
| | die Theke, -n; at=an to=an | bar; at=at
consigne | f place | die Gepäckaufbewahrung, -en; to=zu | luggage storage; mass at=at
| abstract | die Anweisung, -en | instruction
| money | das Pfand, none | deposit
consulat | m institution | das Konsulat, -e; to=zu | consulate; at=at
continent | m place | der Kontinent, -e; at=auf | continent; at=on
côte | f place | die Küste, -n; at=an to=an | coast; at=on
| body | die Rippe, -n | rib
| | die Steigung, -en | hill
côté | place m | die Seite, -n; at=auf to=auf | side; at=on
cottage | m building | das Landhaus, Landhäuser | cottage
coulisse | f place | die Kulisse, -n | wing
court de tennis | m surface | der Tennisplatz, Tennisplätze; at=auf to=zu | tennis court; at=on
couvent | m building | das Kloster, Klöster | convent
crêperie | f building | die Crêperie, -n | creperie
crique | f place | die Bucht, -en | cove
crypte | f room | die Krypta, Krypten | crypt
décharge | f rare place | die Mülldeponie, -n; at=auf | dump; at=at
| document | die Verzichtserklärung, -en | waiver
demeure | f rare building | der Wohnsitz, -e | residence
département | m institution | die Abteilung, -en | department
| region | das Departement, -s | department
désert | m place | die Wüste, -n | desert
destination | place f | das Reiseziel, -e; at=an to=zu | destination; at=at
destination finale | f place | das Endziel, -e | final destination
discothèque | f building | die Diskothek, -en | nightclub; at=at
distributeur | place m device | der Geldautomat, -en; weak at=an to=zu | ATM; at=at
domaine skiable | m place | das Skigebiet, -e | ski area
domicile | m place | der Wohnsitz, -e; at=an | home; at=at
douane | f institution | der Zoll, none; at=bei to=zu | customs; plural bare at=at
douve | f place | der Burggraben, Burggräben | moat
école | institution f | die Schule, -n; to=zu | school; at=at
école de ski | f institution | die Skischule, -n | ski school
écurie | f building | der Stall, Ställe | stable
église | building f | die Kirche, -n; to=zu | church
égout | m place | der Abwasserkanal, Abwasserkanäle | sewer
empire | m place | das Reich, -e | empire
emplacement | m place | der Stellplatz, Stellplätze; at=auf to=zu | spot
| | die Lage, -n | location
endroit | place m | der Ort, -e; at=an to=an | place
enfer | m place | die Hölle, -n | hell
entrepôt | m building | das Lagerhaus, Lagerhäuser | warehouse
entreprise | place f institution | die Firma, Firmen | company; at=at
environs | m pl place | die Umgebung, none | area; singular
épicerie | f building | das Lebensmittelgeschäft, -e | grocery store
escalier de secours | m place | die Feuertreppe, -n; at=auf to=zu | fire escape; at=on
espace | m place | der Platz, none | space
| | der Bereich, -e | area
| | der Weltraum, none | space
établissement | m building | die Einrichtung, -en | establishment
étang | m place | der Teich, -e | pond
fabrique | f rare building | die Fabrik, -en | factory
fac | f informal institution | die Uni, -s; at=an to=zu | college
falaise | f place | die Klippe, -n; at=auf to=zu | cliff; at=on
ferme | f rare building | der Bauernhof, Bauernhöfe; at=auf to=zu | farm; at=on
fisc | m institution | das Finanzamt, Finanzämter | tax office
fleuve | m place | der Fluss, Flüsse; at=an to=zu | river
fond | m place | der Grund, Gründe; at=auf | bottom; at=at
| | das Ende, -n; at=an | back; at=at
fondation | f institution | die Stiftung, -en | foundation
fontaine | f place | der Brunnen, -; at=an to=zu | fountain; at=at
forêt | place f | der Wald, Wälder | forest
fosse | f place | die Grube, -n | pit
fossé | m place | der Graben, Gräben | ditch
fourré | m rare place | das Dickicht, -e | thicket
fourrière | f place | der Abschlepphof, Abschlepphöfe; at=auf to=zu | impound lot; at=at
foyer | m place | das Heim, -e | home
| | der Haushalt, -e | household
front de mer | m place | die Strandpromenade, -n; at=an to=zu | waterfront; at=on
frontière | f place | die Grenze, -n; at=an to=zu | border; at=at
galaxie | f place | die Galaxie, -n | galaxy
galerie | f building | die Galerie, -n | gallery; at=at
galerie d'art | f building | die Kunstgalerie, -n | art gallery; at=at
galerie marchande | f building | die Einkaufspassage, -n | shopping arcade
gazon | m surface | der Rasen, -; at=auf to=auf | lawn; at=on
gendarmerie | f institution | die Polizeiwache, -n; at=auf to=zu | police station; at=at
gîte | m building | das Ferienhaus, Ferienhäuser | vacation cottage
glacier | m place | der Gletscher, -; at=auf to=zu | glacier; at=on
| building | die Eisdiele, -n; to=zu | ice cream shop; at=at
gouvernement | m institution | die Regierung, -en | government
grand *magasin | m building | das Kaufhaus, Kaufhäuser | department store
grange | f building | die Scheune, -n | barn
gratte-ciel | m invariable building | der Wolkenkratzer, - | skyscraper
grenier | m room | der Dachboden, Dachböden; at=auf to=auf | attic
grotte | f place | die Höhle, -n | cave
gymnase | m building | die Turnhalle, -n | gym; at=at
halle | f aspirated building | die Markthalle, -n | covered market; at=at
hammam | m room | das Dampfbad, Dampfbäder | steam room
hôpital | building m | das Krankenhaus, Krankenhäuser | hospital
horizon | m place | der Horizont, -e; at=an | horizon; at=on
hôtel de ville | m building | das Rathaus, Rathäuser | city hall
île | place f surface | die Insel, -n; at=auf to=auf | island; at=on
immeuble | place m building | das Gebäude, - | building
institution | f institution | die Institution, -en | institution
intérieur | m rare place | der Innenraum, Innenräume | inside
issue | f place | der Ausgang, Ausgänge | exit
| abstract | der Ausgang, Ausgänge | outcome
issue de secours | f place | der Notausgang, Notausgänge | emergency exit
jardin botanique | m place | der botanische Garten, Gärten | botanical garden
jardin public | m place | der Park, -s | public garden
jungle | f place | der Dschungel, - | jungle
kiosque | m building | der Kiosk, -e; at=an to=zu | kiosk; at=at
labo | m room informal | das Labor, -e | lab
laboratoire | m room | das Labor, -e | laboratory
labyrinthe | m place | das Labyrinth, -e | maze
lac | place m | der See, -n; at=an to=zu | lake; at=at
laverie | f building | der Waschsalon, -s | laundromat
librairie | f building | die Buchhandlung, -en | bookstore
lieu | place m | der Ort, -e; at=an to=an | place
lieu de naissance | m place | der Geburtsort, -e | place of birth
lisière | f place | der Rand, Ränder; at=an to=zu | edge; at=at
local | m room rare | der Raum, Räume | room
local à skis | m room | der Skiraum, Skiräume | ski room
local à vélos | m room | der Fahrradraum, Fahrradräume | bike room
loge | f room rare | die Loge, -n | box
lycée | m institution | das Gymnasium, Gymnasien | high school
magasin | building m | das Geschäft, -e | store; at=at
magasin d'antiquités | m building | der Antiquitätenladen, Antiquitätenläden | antique store
magasin de jouets | m building | das Spielwarengeschäft, -e | toy store
magasin de sport | m building | das Sportgeschäft, -e | sporting goods store
mairie | place f building | das Rathaus, Rathäuser; to=zu | town hall; at=at
maison | building f | das Haus, Häuser | house
manoir | m building | das Herrenhaus, Herrenhäuser | manor
marché | place m | der Markt, Märkte; at=auf to=zu | market; at=at
marché aux puces | m place | der Flohmarkt, Flohmärkte; at=auf to=auf | flea market; at=at
marché de Noël | m place | der Weihnachtsmarkt, Weihnachtsmärkte; at=auf to=auf | Christmas market; at=at
mare | f place | der Tümpel, - | pond
marine | f institution | die Marine, -n | navy
maternelle | f institution rare | der Kindergarten, Kindergärten | preschool
mémorial | m building | die Gedenkstätte, -n; at=an to=zu | memorial; at=at
mer | place f | das Meer, -e; at=an to=an | sea; at=by
mine | f place | das Bergwerk, -e | mine
| abstract | die Miene, -n | look
mobil-home | m building | das Mobilheim, -e | mobile home
monde | place m | die Welt, -en; at=auf | world
  | human with=@moins,@plus,@pas_mal,@peu,@tant,@tellement,@trop,@beaucoup,@autant | die Leute, plural | people; plural
mont | m place | der Berg, -e; at=auf to=auf | mountain; at=on
montagne | place f | der Berg, -e | mountain
monument | m building | das Denkmal, Denkmäler; at=an to=zu | monument; at=at
moquette | f surface | der Teppichboden, Teppichböden; at=auf to=auf | carpet; at=on
morgue | f building | die Leichenhalle, -n | morgue
mosquée | f building | die Moschee, -n | mosque
motel | m building | das Motel, -s | motel
moulin | m building | die Mühle, -n | mill
musée | building m | das Museum, Museen | museum; at=at
niche | f place | die Hundehütte, -n | doghouse
nid | m place | das Nest, -er | nest
objets trouvés | m pl place | das Fundbüro, none; mass | lost and found; singular at=at
océan | m place | der Ozean, -e | ocean
office | m institution | das Amt, Ämter | office
office de tourisme | institution m | die Touristeninformation, -en; to=zu | tourist office; at=at
~ office du tourisme
office du tourisme | m institution | die Touristeninformation, -en | tourist office; at=at
opéra | m building | die Oper, -n | opera; at=at
