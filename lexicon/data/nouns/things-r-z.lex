format 1
# Objects, devices and materials, r to z.

[noun]
racine | f thing | die Wurzel, -n | root
radar | m device | das Radar, -e | radar
| | der Blitzer, - | speed camera
radiateur d'appoint | m device | das Heizgerät, -e | space heater
radio | thing f device | das Radio, -s | radio; at=on
  | head=@passer,@faire | die Röntgenaufnahme, -n | X-ray
rail | m thing | die Schiene, -n | rail
rampe | f thing | die Rampe, -n | ramp
| | das Geländer, - | handrail
raquette | f thing | der Schläger, - | racket
| | der Schneeschuh, -e | snowshoe
rasoir | m device | der Rasierer, - | razor
rehausseur | m thing | die Sitzerhöhung, -en | booster seat
répondeur | m device | der Anrufbeantworter, -; at=auf to=auf | answering machine; at=on
réservoir | m container | der Tank, -s | tank
ressort | m thing rare | die Feder, -n | spring
rétroviseur | m thing | der Rückspiegel, - | rearview mirror
revolver | m device | der Revolver, - | revolver
rideau de douche | m thing | der Duschvorhang, Duschvorhänge | shower curtain
robot | m device | der Roboter, - | robot
roche | f thing | das Gestein, -e | rock
rocher | m thing | der Felsen, - | rock
rose | f thing | die Rose, -n | rose
roue | f thing | das Rad, Räder | wheel
roue de secours | f thing | das Ersatzrad, Ersatzräder | spare tire
rouge à lèvres | m thing | der Lippenstift, -e | lipstick
roulette | f thing | die Rolle, -n | wheel
| abstract | das Roulette, none | roulette; mass
ruban | m thing | das Band, Bänder | ribbon
ruban adhésif | m thing | das Klebeband, Klebebänder | adhesive tape; mass
sabot | m thing | der Huf, -e | hoof; pl=hooves
sabre | m thing | der Säbel, - | saber
sac | m container | die Tasche, -n | bag
sac à dos | m container | der Rucksack, Rucksäcke | backpack
sac à main | m container | die Handtasche, -n | handbag
sac de couchage | m thing | der Schlafsack, Schlafsäcke | sleeping bag
sac de voyage | m container | die Reisetasche, -n | travel bag
sac en plastique | m container | die Plastiktüte, -n | plastic bag
sachet | m container portion | der Beutel, - | bag
sac-poubelle | m container | der Müllbeutel, - | trash bag
= sac-poubelle sg, sacs-poubelle pl, sacs-poubelles pl
sapin | m thing | die Tanne, -n | fir tree
sapin de Noël | m thing | der Weihnachtsbaum, Weihnachtsbäume | Christmas tree
satellite | m device | der Satellit, -en; weak | satellite
saxophone | m device | das Saxofon, -e | saxophone
scanner | m device | der Scanner, - | scanner
scie | f device | die Säge, -n | saw
scotch | m mass thing | das Klebeband, none | tape; mass
| drink | der Scotch, -s | Scotch
sculpture | f thing | die Skulptur, -en | sculpture
seau | m container portion | der Eimer, - | bucket
seau à glace | m container | der Eiskübel, - | ice bucket
sécateur | m device | die Gartenschere, -n | pruning shears; plural
sèche-linge | m device invariable | der Wäschetrockner, - | dryer
sédatif | m thing | das Beruhigungsmittel, - | sedative
selfie | m thing | das Selfie, -s | selfie
selle | f thing | der Sattel, Sättel | saddle
semelle | f thing | die Sohle, -n | sole
serviette de bain | f thing | das Badetuch, Badetücher | bath towel
serviette de piscine | f thing | das Badetuch, Badetücher | pool towel
serviette de toilette | f thing | das Handtuch, Handtücher | hand towel
serviette hygiénique | f thing | die Damenbinde, -n | sanitary pad
siège =auto | m thing | der Kindersitz, -e | car seat
siège =bébé | m thing | der Kindersitz, -e | baby seat
siège =enfant | m thing | der Kindersitz, -e | child seat
sifflet | m thing | die Pfeife, -n | whistle
sirène | f device | die Sirene, -n | siren
| animate | die Meerjungfrau, -en | mermaid
sirop contre la toux | m thing | der Hustensaft, Hustensäfte | cough syrup
ski | m thing | der Ski, -er | ski
| abstract | das Skifahren, none | skiing; mass
smartphone | m device | das Smartphone, -s | smartphone
snowboard | m thing | das Snowboard, -s | snowboard
sofa | m furniture | das Sofa, -s; at=auf to=auf | sofa; at=on
somnifère | m thing | die Schlaftablette, -n | sleeping pill
sonnette | f device | die Klingel, -n | bell
souvenir | thing m | das Andenken, - | souvenir
| abstract | die Erinnerung, -en | memory
statue | f thing | die Statue, -n | statue
stimulateur | m device | der Schrittmacher, - | pacemaker
stimulateur cardiaque | m device | der Herzschrittmacher, - | pacemaker
stop | m thing rare | das Stoppschild, -er; at=an to=zu | stop sign; at=at
store | m furniture | die Jalousie, -n | blind
strapontin | m furniture | der Klappsitz, -e; at=auf to=auf | folding seat; at=on
stylo | thing m | der Kugelschreiber, - | pen
table de chevet | f furniture | der Nachttisch, -e; at=auf to=auf | nightstand; at=on
table de nuit | f furniture | der Nachttisch, -e; at=auf to=auf | nightstand; at=on
tableau | m thing | das Gemälde, - | painting
| | die Tafel, -n; at=an to=zu | board; at=on
| document | die Tabelle, -n | table
tableau de bord | m thing | das Armaturenbrett, -er; at=auf to=auf | dashboard; at=on
tableau des départs | m thing | die Abfahrtstafel, -n; at=auf | departure board; at=on
tablette | f device | das Tablet, -s | tablet
| portion | die Tafel, -n | bar
tabouret | m furniture | der Hocker, -; at=auf to=auf | stool; at=on
taie d'oreiller | f thing | der Kissenbezug, Kissenbezüge | pillowcase
tambour | m device | die Trommel, -n | drum
tampon | m thing | der Tampon, -s | tampon
| | der Stempel, - | stamp
tapis de bain | m thing | die Badematte, -n | bath mat
tapisserie | f thing | der Wandteppich, -e | tapestry
télé | f device informal | der Fernseher, - | TV
| abstract | das Fernsehen, none | TV; at=on
télescope | m device | das Teleskop, -e | telescope
téléviseur | m device | der Fernseher, - | television
test de grossesse | m thing | der Schwangerschaftstest, -s | pregnancy test
thermomètre | m device | das Thermometer, - | thermometer
thermostat | m device | der Thermostat, -e | thermostat
tige | f thing | der Stiel, -e | stem
timbre | thing m | die Briefmarke, -n | stamp
tire-bouchon | m thing | der Korkenzieher, - | corkscrew
tiroir | thing m container | die Schublade, -n | drawer
tissu | m thing | der Stoff, -e | fabric
toile | f thing | die Leinwand, Leinwände | canvas
tondeuse | f device | der Rasenmäher, - | lawn mower
tonneau | m container | das Fass, Fässer | barrel
torche | f device | die Taschenlampe, -n | flashlight
torchon | m thing | das Geschirrtuch, Geschirrtücher | dish towel
touche | f thing | die Taste, -n | key
toupie | f thing | der Kreisel, - | spinning top
tournevis | m device | der Schraubenzieher, - | screwdriver
transat | m furniture | der Liegestuhl, Liegestühle | deck chair
trappe | f thing | die Klappe, -n | hatch
trombone | m thing | die Büroklammer, -n | paper clip
| device | die Posaune, -n | trombone
trompette | f device | die Trompete, -n | trumpet
tronc | m thing | der Stamm, Stämme | trunk
tronçonneuse | f device | die Kettensäge, -n | chainsaw
trône | m furniture | der Thron, -e; at=auf to=auf | throne; at=on
trophée | m thing | die Trophäe, -n | trophy
trousse | f container | das Etui, -s | case
trousse de secours | f container | der Verbandskasten, Verbandskästen | first aid kit
trousse de toilette | f container | der Kulturbeutel, - | toiletry bag
truc | m thing informal | das Ding, -e | thing
| abstract | der Trick, -s | trick
tuba | m thing | der Schnorchel, - | snorkel
tube | m container portion | die Tube, -n | tube
| abstract | der Hit, -s | hit
tulipe | f thing | die Tulpe, -n | tulip
tuyau | m thing | das Rohr, -e | pipe
| | der Schlauch, Schläuche | hose
| abstract | der Tipp, -s | tip
vaisselle | f mass thing | das Geschirr, none | dishes; plural
valise | f container | der Koffer, - | suitcase
vase | m container | die Vase, -n | vase
ventilation | f device | die Lüftung, -en | ventilation; mass
vernis | m mass thing | der Nagellack, -e | nail polish; mass
vernis à ongles | m mass thing | der Nagellack, -e | nail polish; mass
vidéoprojecteur | m device | der Beamer, - | projector
violon | m device | die Geige, -n | violin
violoncelle | m device | das Cello, Celli | cello
vitrage | m mass thing | die Verglasung, none | glazing; mass
vitrail | m thing | das Kirchenfenster, - | stained-glass window
= vitrail sg, vitraux pl
vitre | f thing | die Scheibe, -n | window
voile | f thing | das Segel, - | sail
| abstract | das Segeln, none | sailing; mass
volant | m thing | das Lenkrad, Lenkräder; at=an to=zu | steering wheel; at=at
volet | m thing | der Fensterladen, Fensterläden | shutter
voyant | m device rare | die Kontrollleuchte, -n | warning light
