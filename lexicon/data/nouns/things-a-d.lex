format 1
# Objects, devices and materials, a to d.

[noun]
acide | m rare thing | die Säure, -n | acid
acier | m mass thing | der Stahl, none | steel; mass
affaires | thing f pl | die Sachen, plural | things; plural
agrafeuse | f device | der Hefter, - | stapler
aiguille | f thing | die Nadel, -n | needle
aile | f thing | der Flügel, - | wing
air conditionné | m device | die Klimaanlage, -n | air conditioning; mass
alarme | f device | der Alarm, -e | alarm
alarme =incendie | f device | der Feueralarm, -e | fire alarm
album | m thing | das Album, Alben | album
alliance | f thing | der Ehering, -e | wedding ring
| abstract | das Bündnis, -se | alliance
allumette | f thing | das Streichholz, Streichhölzer | match
alternateur | m device | die Lichtmaschine, -n | alternator
anneau | m thing | der Ring, -e | ring
antenne | f device | die Antenne, -n | antenna
antibiotique | m thing | das Antibiotikum, Antibiotika | antibiotic
antidote | m thing | das Gegenmittel, - | antidote
anti-moustique | m thing | das Mückenschutzmittel, - | mosquito repellent
antiquité | f thing | die Antiquität, -en | antique
antivol | m device | das Schloss, Schlösser | lock
appareil | m device | das Gerät, -e | device
appareil auditif | m device | das Hörgerät, -e | hearing aid
appareil =photo | thing m device | die Kamera, -s | camera
appât | m thing | der Köder, - | bait
application de traduction | f thing | die Übersetzungs-App, -s | translation app
arbre | thing m | der Baum, Bäume | tree
arc | m thing | der Bogen, Bögen | bow
| | der Bogen, Bögen | arch
ardoise | f thing | die Schiefertafel, -n; at=auf | slate; at=on
arête | f thing | die Gräte, -n | fish bone
arme | f thing | die Waffe, -n | weapon
aspirateur | m device | der Staubsauger, - | vacuum cleaner
aspirine | f thing | das Aspirin, none | aspirin
atome | m thing | das Atom, -e | atom
audioguide | m device | der Audioguide, -s | audio guide
autel | m thing | der Altar, Altäre | altar
bac | m container | der Behälter, - | bin
| vehicle | die Fähre, -n; at=auf | ferry; at=on
| abstract | das Abitur, none | high school diploma
bactérie | f thing | die Bakterie, -n | bacterium; pl=bacteria
badge | m thing | der Ausweis, -e | badge
bagage | m container | das Gepäck, none; mass | luggage; mass
bagage à main | m thing | das Handgepäck, none | carry-on bag
bagage =cabine | m container | das Handgepäck, none; mass | carry-on bag
bague | thing f | der Ring, -e | ring
balai | m thing | der Besen, - | broom
balance | f device | die Waage, -n | scale
balle | f thing | der Ball, Bälle | ball
| | die Kugel, -n | bullet
ballon | m thing | der Ball, Bälle | ball
| | der Ballon, -s | balloon
banc | m furniture | die Bank, Bänke; at=auf to=auf | bench; at=on
banjo | m thing | das Banjo, -s | banjo
banquette | f furniture | die Sitzbank, Sitzbänke; at=auf to=auf | seat; at=on
baquet | m container | der Bottich, -e | tub
barbecue | m device | der Grill, -s | barbecue
barquette | f portion container | die Schale, -n | tray
barre | f thing | die Stange, -n | bar
barreau | m thing | der Gitterstab, Gitterstäbe | bar
barrière | f thing | die Schranke, -n; at=an to=zu | barrier; at=at
basson | m thing | das Fagott, -e | bassoon
bâton | m thing | der Stock, Stöcke | stick
batte | f rare thing | der Schläger, - | bat
batterie | f device | die Batterie, -n | battery
| | das Schlagzeug, -e | drums; plural
béquille | f thing | die Krücke, -n | crutch
berceau | m furniture | die Wiege, -n | cradle
biberon | m container | das Fläschchen, - | baby bottle
bidon | m container | der Kanister, - | can
bijou | m thing | das Schmuckstück, -e | jewel
| number=pl | das Schmuckstück, -e | jewelry; mass
bille | f thing | die Murmel, -n | marble
bocal | m container | das Einmachglas, Einmachgläser | jar
bois | m mass rare thing | das Holz, none | wood; mass
| place | der Wald, Wälder | woods; plural
boîte | thing f container portion | die Schachtel, -n | box
boîte automatique | f device | das Automatikgetriebe, - | automatic transmission
boîte aux lettres | f container | der Briefkasten, Briefkästen | mailbox
boîte de conserve | f container | die Konservendose, -n | can
boîte de vitesses | f device | das Getriebe, - | transmission
boîte manuelle | f device | das Schaltgetriebe, - | manual transmission
boîte vocale | f device | die Mailbox, -en; at=auf to=auf | voicemail; mass
bol | m container portion | die Schale, -n | bowl
bombe | f thing | die Bombe, -n | bomb
borne | f device | der Automat, -en; weak at=an to=zu | machine; at=at
| abstract | die Grenze, -n | limit
borne automatique | f device | der Automat, -en; weak at=an | self-service kiosk; at=at
borne de recharge | f device | die Ladesäule, -n; at=an to=zu | charging station; at=at
bouchon d'oreille | m thing | der Ohrstöpsel, - | earplug
boucle | f thing | die Schleife, -n | loop
| | die Schnalle, -n | buckle
boucle d'oreille | f thing | der Ohrring, -e | earring
boue | f mass thing | der Schlamm, none | mud; mass
bouée | f thing | der Schwimmring, -e | swim ring
bougie | f thing | die Kerze, -n | candle
| device | die Zündkerze, -n | spark plug
bouilloire | f device | der Wasserkocher, - | kettle
boulier | m thing | der Abakus, -se | abacus
bouteille de gaz | f container | die Gasflasche, -n | gas cylinder
bouton | thing m | der Knopf, Knöpfe | button
  | illness number=pl head=@avoir | der Pickel, - | pimple
bracelet | m thing | das Armband, Armbänder | bracelet
braguette | f thing | der Hosenschlitz, -e | fly
braise | f thing | die Glut, none | ember
branche | f thing | der Ast, Äste; at=auf | branch; at=on
branchement | m thing | der Anschluss, Anschlüsse | hookup
branchement électrique | m device | der Stromanschluss, Stromanschlüsse | electrical hookup
brique | f thing | der Ziegelstein, -e | brick
briquet | m thing | das Feuerzeug, -e | lighter
bronze | m mass thing | die Bronze, none | bronze; mass
brosse | f thing | die Bürste, -n | brush
brosse à cheveux | f thing | die Haarbürste, -n | hairbrush
bûche | f thing | der Holzklotz, Holzklötze | log
bûcher | m thing | der Scheiterhaufen, - | pyre
buisson | m thing | der Busch, Büsche | bush
bulle | f thing | die Blase, -n | bubble
buste | m thing | die Büste, -n | bust
butin | m mass thing | die Beute, none | loot; mass
câble | m thing | das Kabel, - | cable
cachemire | m mass thing | der Kaschmir, -e | cashmere; mass
cachet | m thing | die Tablette, -n | pill
| | der Stempel, - | stamp
cadavre | m thing | die Leiche, -n | corpse
cadeau | thing m | das Geschenk, -e | present
cadre | m thing | der Rahmen, - | frame
| abstract | die Umgebung, -en | setting
| profession | die Führungskraft, Führungskräfte | executive
cafetière | f device | die Kaffeemaschine, -n | coffee maker
cage | f container | der Käfig, -e | cage
caillou | m thing | der Kieselstein, -e | pebble
caisse automatique | f device | die Selbstbedienungskasse, -n; at=an to=zu | self-checkout; at=at
calcaire | m mass thing | der Kalk, none | limestone; mass
cale | f rare thing | der Keil, -e | wedge
caméra | f device | die Kamera, -s | camera
caméra de surveillance | f device | die Überwachungskamera, -s | security camera
canapé convertible | m furniture | das Schlafsofa, -s; at=auf to=auf | sofa bed; at=on
canapé-lit | m furniture | das Schlafsofa, -s; at=auf | sofa bed; at=on
= canapé-lit sg, canapés-lits pl
canette | f container portion | die Dose, -n | can
canne | f thing | der Gehstock, Gehstöcke | cane
canne à pêche | f thing | die Angel, -n | fishing rod
canon | m thing | die Kanone, -n | cannon
caoutchouc | m mass thing | der Gummi, none | rubber; mass
capot | m thing | die Motorhaube, -n | hood
capote | f informal thing | das Kondom, -e | condom
carbone | m mass thing | der Kohlenstoff, none | carbon; mass
carburant | m mass thing | der Kraftstoff, none | fuel; mass
cargaison | f thing | die Ladung, -en | cargo
carreau | m thing | die Fensterscheibe, -n | windowpane
carte magnétique | f thing | die Schlüsselkarte, -n | key card
carte =mémoire | f device | die Speicherkarte, -n | memory card
carton | m container | der Karton, -s | box
| thing | die Pappe, none; mass | cardboard; mass
cartouche | f thing | die Patrone, -n | cartridge
| portion | die Stange, -n | carton
cartouche de cigarettes | f thing | die Stange Zigaretten, -n | carton of cigarettes
case | f thing | das Kästchen, - | box
casier | m container | das Schließfach, Schließfächer | locker
casserole | f container | der Topf, Töpfe | saucepan
cassette | f thing | die Kassette, -n | cassette
ceinture de sécurité | f thing | der Sicherheitsgurt, -e | seat belt
cendre | f thing | die Asche, none | ash
cendrier | m container | der Aschenbecher, - | ashtray
cépage | m thing | die Rebsorte, -n | grape variety
cercueil | m container | der Sarg, Särge | coffin
cerf-volant | m thing | der Drachen, - | kite
= cerf-volant sg, cerfs-volants pl
cerisier | m thing | der Kirschbaum, Kirschbäume | cherry tree
chaîne | f thing | die Kette, -n | chain
| abstract | der Sender, - | channel; at=on
| with=@quel,@étranger,@français,@allemand,@anglais,@télévision | der Sender, - | channel
chaise haute | f furniture | der Hochstuhl, Hochstühle | high chair
chaise longue | f furniture | der Liegestuhl, Liegestühle | deck chair
chambre à air | f thing | der Schlauch, Schläuche | inner tube
chandelle | f thing | die Kerze, -n | candle
charbon | m mass thing | die Kohle, none | coal; mass
chariot | m thing | der Wagen, - | cart
charrue | f thing | der Pflug, Pflüge | plow
chasse d'eau | f device | die Toilettenspülung, -en | toilet flush
château de sable | m thing | die Sandburg, -en | sandcastle
chaudière | f device | der Heizkessel, - | boiler
chausse-pied | m thing | der Schuhlöffel, - | shoehorn
chef-d'œuvre | m thing | das Meisterwerk, -e | masterpiece
= chef-d'œuvre sg, chefs-d'œuvre pl
cheminée | f thing | der Kamin, -e | fireplace
| | der Schornstein, -e | chimney
chêne | m thing | die Eiche, -n | oak
chignole | f device | der Handbohrer, - | hand drill
chose | thing f | die Sache, -n | thing
cierge | m thing | die Kerze, -n | candle
cigare | m thing | die Zigarre, -n | cigar
cigarette | thing f | die Zigarette, -n | cigarette
cirage | m mass thing | die Schuhcreme, -s | shoe polish; mass
cire | f mass thing | das Wachs, none | wax; mass
ciseaux | m pl thing | die Schere, -n | scissors; plural
clarinette | f thing | die Klarinette, -n | clarinet
clavier | m device | die Tastatur, -en; at=auf | keyboard; at=on
cloche | f thing | die Glocke, -n | bell
cloison | f thing | die Trennwand, Trennwände | partition
clôture | f thing | der Zaun, Zäune | fence
clou | m thing | der Nagel, Nägel | nail
cocaïne | f mass thing | das Kokain, none | cocaine; mass
coffre à bagages | m container | das Gepäckfach, Gepäckfächer | overhead bin
colis | thing m | das Paket, -e | package
colle | f mass rare thing | der Klebstoff, none | glue; mass
collier | m thing | die Halskette, -n | necklace
collyre | m mass thing | die Augentropfen, plural | eye drops; plural
colonne | f thing | die Säule, -n | column
commode | f rare furniture | die Kommode, -n | dresser
compresse | f thing | die Kompresse, -n | compress
comprimé | m thing | die Tablette, -n | tablet
compteur | m device | der Zähler, - | meter
congélateur | m device | der Gefrierschrank, Gefrierschränke | freezer
conservateur | m thing | der Konservierungsstoff, -e | preservative
| profession | der Kurator, -en | curator
conteneur | m container | der Container, - | container
coque | f thing | die Schale, -n | shell
| | die Hülle, -n | case
coquille | f thing | die Schale, -n | shell
corbeille | f container | der Korb, Körbe | basket
corde | f thing | das Seil, -e | rope
corne | f thing | das Horn, Hörner | horn
coton | m mass thing | die Baumwolle, none | cotton; mass
couchage | m furniture | der Schlafplatz, Schlafplätze | bed
couche | f rare thing | die Windel, -n | diaper
| | die Schicht, -en | layer
couchette | f furniture | der Liegeplatz, Liegeplätze | berth
couronne | f thing | die Krone, -n | crown
courroie | f thing | der Riemen, - | belt
coussin | m thing | das Kissen, - | cushion
couvercle | m thing | der Deckel, - | lid
couvert | m rare thing | das Gedeck, -e | place setting
| | das Besteck, -e | silverware; mass
craie | f mass thing | die Kreide, none | chalk; mass
crayon | m thing | der Bleistift, -e | pencil
crème à raser | f thing | die Rasiercreme, -s | shaving cream; mass
crème hydratante | f thing | die Feuchtigkeitscreme, -s | moisturizer
crème solaire | f thing | die Sonnencreme, -s | sunscreen; mass
cric | m device | der Wagenheber, - | jack
cristal | m thing | der Kristall, -e | crystal
crochet | m thing | der Haken, -; at=an | hook; at=on
croix | f thing | das Kreuz, -e | cross
cuir | m mass thing | das Leder, none | leather; mass
cuivre | m mass thing | das Kupfer, none | copper; mass
cure-dent | m thing | der Zahnstocher, - | toothpick
dalle | f thing | die Platte, -n | slab
dé | m rare thing | der Würfel, - | die; pl=dice
débris | m thing | die Trümmer, plural | debris; mass
décapsuleur | m thing | der Flaschenöffner, - | bottle opener
déchet | m thing | der Abfall, Abfälle | waste; mass
défibrillateur | m device | der Defibrillator, -en | defibrillator
démarreur | m device | der Anlasser, - | starter
demi-bouteille | f portion container | die halbe Flasche, -n | half bottle
déodorant | m thing | das Deodorant, -s | deodorant
désinfectant | m thing | das Desinfektionsmittel, - | disinfectant
détecteur | m device | der Detektor, -en | detector
détecteur de fumée | m device | der Rauchmelder, - | smoke detector
diamant | m thing | der Diamant, -en; weak | diamond
diesel | m mass thing | der Diesel, none | diesel; mass
disque | m thing | die Platte, -n | record
disque dur | m device | die Festplatte, -n; at=auf | hard drive; at=on
distributeur automatique | m device | der Automat, -en; weak at=an to=zu | vending machine; at=at
| | der Geldautomat, -en; weak at=an to=zu | ATM; at=at
distributeur de billets | m device | der Geldautomat, -en; weak at=an to=zu | ATM; at=at
distributeur de boissons | m device | der Getränkeautomat, -en; weak at=an to=zu | drink machine; at=at
divan | m furniture | die Couch, -s; at=auf to=auf | couch; at=on
double *vitrage | m mass thing | die Doppelverglasung, -en | double glazing; mass
drap de bain | m thing | das Badetuch, Badetücher | bath towel
drapeau | m thing | die Flagge, -n | flag
drogue | f thing | die Droge, -n | drug
dynamite | f mass thing | das Dynamit, none | dynamite; mass
