format 1
# Places, buildings and institutions, p to z.

[noun]
palais | m building | der Palast, Paläste | palace
palais de justice | m building | das Gerichtsgebäude, - | courthouse
palier | m place | der Treppenabsatz, Treppenabsätze; at=auf to=auf | landing; at=on
paradis | m place | das Paradies, -e | paradise
parages | m pl place | die Gegend, none; mass | area; singular
parc | place m | der Park, -s | park
parc d'attractions | m place | der Freizeitpark, -s | amusement park
parc national | m place | der Nationalpark, -s | national park
parfumerie | f building | die Parfümerie, -n | perfume shop
parking =relais | m place | der Park-and-ride-Parkplatz, Park-and-ride-Parkplätze; at=auf to=zu | park-and-ride lot
parking souterrain | m building | die Tiefgarage, -n | underground garage
parlement | m institution | das Parlament, -e | parliament
paroi | f surface | die Wand, Wände; at=an to=zu | wall; at=on
parquet | m surface | das Parkett, -e; at=auf to=auf | wood floor; at=on
passage | m place | der Durchgang, Durchgänge | passage
patinoire | f building | die Eisbahn, -en; at=auf to=zu | ice rink; at=at
pâtisserie | f building | die Konditorei, -en | pastry shop
| food number=pl | das Gebäckstück, -e | pastry
patrie | f place | die Heimat, -en | homeland
pâturage | m place | die Weide, -n; at=auf to=auf | pasture
pavillon | m building | der Pavillon, -s | pavilion
pays | place m | das Land, Länder | country
pelouse | f surface | der Rasen, -; at=auf to=auf | lawn; at=on
pente | f place | der Hang, Hänge; at=an to=zu | slope; at=on
phare | m building | der Leuchtturm, Leuchttürme | lighthouse
| device | der Scheinwerfer, - | headlight
pharmacie | building f | die Apotheke, -n; to=zu | pharmacy; at=at
pharmacie de garde | f building | die Notdienstapotheke, -n; to=zu | on-call pharmacy; at=at
pic | m place | der Gipfel, -; at=auf to=auf | peak; at=on
piscine couverte | f building | das Hallenbad, Hallenbäder | indoor pool
pizzeria | f building | die Pizzeria, -s | pizzeria
place | place f "siège" | der Platz, Plätze; at=auf to=zu | seat
| "espace libre" | der Platz, Plätze | room; mass
| surface "en ville" | der Platz, Plätze; at=auf to=zu | square
  | surface with=@marché,@village,@central "en ville" | der Platz, Plätze; at=auf to=zu | square
  | surface head=@traverser "en ville" | der Platz, Plätze; at=auf to=zu | square
place assise | f place | der Sitzplatz, Sitzplätze | seat
place de livraison | f surface | die Ladezone, -n | loading zone
place de stationnement | f surface | der Parkplatz, Parkplätze; at=auf to=zu | parking space
plage | place f surface | der Strand, Strände; at=an to=zu | beach; at=on
plage de galets | f surface | der Kiesstrand, Kiesstrände; at=an to=zu | pebble beach; at=on
plage de sable | f surface | der Sandstrand, Sandstrände; at=an to=zu | sandy beach; at=on
plancher | m surface | der Fußboden, Fußböden; at=auf to=auf | floor; at=on
planète | f place | der Planet, -en; weak at=auf to=auf | planet; at=on
planque | f place informal | das Versteck, -e | hideout
plateforme | f surface | die Plattform, -en; at=auf to=auf | platform; at=on
point de départ | m place | der Ausgangspunkt, -e; at=an to=zu | starting point; at=at
point de rendez-vous | m place | der Treffpunkt, -e; at=an to=zu | meeting point; at=at
point =relais | m place | der Paketshop, -s | pickup point; at=at
pôle | m place | der Pol, -e; at=an to=zu | pole; at=at
police | institution f | die Polizei, none; at=bei to=zu | police; plural
port de pêche | m place | der Fischerhafen, Fischerhäfen; to=zu | fishing port
poste | institution f | die Post, none; at=auf to=zu | post office; at=at
poste de police | m building | die Polizeiwache, -n; at=auf to=auf | police station; at=at
prairie | f place | die Wiese, -n; at=auf to=auf | meadow
pré | m place | die Wiese, -n; at=auf to=auf | meadow
préfecture | f institution | die Präfektur, -en | prefecture
pressing | m building | die Reinigung, -en | dry cleaner; at=at
prison | f building | das Gefängnis, -se | prison
province | f region | die Provinz, -en | province
pub | m building | die Kneipe, -n | pub
puits | m place | der Brunnen, - | well
pyramide | f building | die Pyramide, -n | pyramid
quartier | place m | das Viertel, - | neighborhood
quartier historique | m place | die Altstadt, Altstädte | historic district
quincaillerie | f building | das Eisenwarengeschäft, -e | hardware store
ranch | m place | die Ranch, -s; at=auf to=auf | ranch; at=on
rang | m place | die Reihe, -n | row
| abstract | der Rang, Ränge | rank
rangée | f place | die Reihe, -n | row
rayon | m place | die Abteilung, -en | department
| abstract | der Strahl, -en | ray
| abstract | der Umkreis, -e | radius
rayon =femmes | m place | die Damenabteilung, -en | women's department
rayon =hommes | m place | die Herrenabteilung, -en | men's department
rebord | m surface | der Rand, Ränder; at=auf to=auf | edge; at=on
refuge | m building | die Schutzhütte, -n | shelter
| abstract | die Zuflucht, none | refuge
région | place f | die Region, -en | region
rempart | m building | die Stadtmauer, -n; at=auf to=auf | rampart; at=on
résidence | f building | der Wohnsitz, -e | residence
ressources humaines | f pl institution | die Personalabteilung, none | human resources; plural
restaurant | building m | das Restaurant, -s | restaurant; at=at
restaurant étoilé | m building | das Sternerestaurant, -s | Michelin-starred restaurant; at=at
resto | m building informal | das Restaurant, -s | restaurant; at=at
rivage | m place | das Ufer, -; at=an to=zu | shore; at=on
rive | f place | das Ufer, -; at=an to=zu | bank; at=on
rivière | place f | der Fluss, Flüsse; at=an to=zu | river
rizière | f place | das Reisfeld, -er | rice field
royaume | m place | das Königreich, -e | kingdom
ruine | f building | die Ruine, -n | ruin
ruisseau | m place | der Bach, Bäche; at=an to=zu | stream
salle d'eau | f room | das Duschbad, Duschbäder | shower room
salle d'embarquement | f room | die Abflughalle, -n | departure lounge
salle de classe | f room | das Klassenzimmer, - | classroom
salle de conférence | f room | der Konferenzraum, Konferenzräume | conference room
salle de jeux | f room | das Spielzimmer, - | game room
salle de remise en forme | f room | der Fitnessraum, Fitnessräume | fitness room
salle de séjour | f room | das Wohnzimmer, - | living room
salon de coiffure | m building | der Friseursalon, -s | hair salon
salon de thé | m building | die Teestube, -n | tearoom
sanctuaire | m building | das Heiligtum, Heiligtümer | shrine
secrétariat | m institution | das Sekretariat, -e | secretary's office
secteur | m place | der Bereich, -e | sector
serre | f building rare | das Gewächshaus, Gewächshäuser | greenhouse
siège | place m | der Sitz, -e; at=auf | seat
site | m place | die Website, -s; at=auf to=auf | website; at=on
| | die Stätte, -n; at=an to=zu | site; at=at
site =internet | m place | die Website, -s; at=auf to=auf | website; at=on
site =web | m place | die Website, -s; at=auf to=auf | website; at=on
société | place f institution | die Firma, Firmen | company; at=at
sol | place m surface | der Boden, Böden; at=auf to=auf | floor; at=on
sommet | m place | der Gipfel, -; at=auf to=auf | summit; at=at
soute | f room | der Frachtraum, Frachträume | hold
stade | place m building | das Stadion, Stadien; to=zu | stadium; at=at
station balnéaire | f place | der Badeort, -e | seaside resort; at=at
station de ski | f place | der Skiort, -e | ski resort; at=at
studio | m room | das Studio, -s | studio
supermarché | building m | der Supermarkt, Supermärkte; to=zu | supermarket; at=at
surface | f surface | die Oberfläche, -n; at=an to=zu | surface; at=on
| abstract | die Fläche, -n | area
synagogue | f building | die Synagoge, -n | synagogue
syndicat | m institution | die Gewerkschaft, -en | union
syndicat d'initiative | m institution | die Touristeninformation, -en | tourist office; at=at
tapis | thing m surface | der Teppich, -e; at=auf to=auf | carpet; at=on
temple | m building | der Tempel, - | temple
tente | f place | das Zelt, -e | tent
terrain | m place | das Gelände, -; at=auf to=auf | land; mass at=on
| | der Platz, Plätze; at=auf to=auf | field; at=on
terrain de camping | m place | der Campingplatz, Campingplätze; at=auf to=auf | campground; at=at
terrain de golf | m place | der Golfplatz, Golfplätze; at=auf to=auf | golf course; at=on
terrain de jeux | m place | der Spielplatz, Spielplätze; at=auf to=auf | playground; at=at
terre | f surface | die Erde, -n; at=auf to=auf | earth; at=on
territoire | m region | das Gebiet, -e | territory
théâtre | building m | das Theater, - | theater; at=at
toit | place m surface | das Dach, Dächer; at=auf to=auf | roof; at=on
tombe | f place rare | das Grab, Gräber | grave
tour | place f building | der Turm, Türme; to=zu | tower
tranchée | f place | der Graben, Gräben | trench
tribunal | m institution | das Gericht, -e | court
tribune | f place | die Tribüne, -n; at=auf to=auf | stand
univers | m place | das Universum, Universen | universe
université | institution f | die Universität, -en; at=an to=zu | university; at=at
usine | f building | die Fabrik, -en | factory
vallée | f place | das Tal, Täler | valley
verger | m place | der Obstgarten, Obstgärten | orchard
vestiaire | place m room | die Garderobe, -n; at=an to=zu | cloakroom
vieille *ville | f place | die Altstadt, Altstädte | old town
vignoble | m place | der Weinberg, -e | vineyard
village | place m | das Dorf, Dörfer | village
ville | place f | die Stadt, Städte | city
ville thermale | f place | der Kurort, -e | spa town
vitrine | f place | das Schaufenster, - | store window
voirie | f institution | das Straßenbauamt, Straßenbauämter | highway department
voisinage | m place | die Nachbarschaft, -en | neighborhood
volcan | m place | der Vulkan, -e | volcano
zone | f place | die Zone, -n | area
zone bleue | f place | die Kurzparkzone, -n | short-term parking zone
zone industrielle | f place | das Industriegebiet, -e | industrial area
zoo | place m | der Zoo, -s | zoo; at=at
