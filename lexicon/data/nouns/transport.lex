format 1
# Vehicles, stations and roads.

[noun]
aéroport | station m | der Flughafen, Flughäfen; at=an to=zu | airport; at=at
allée | f rare street | der Weg, -e; at=auf | path; at=on
| | der Gang, Gänge | aisle
ambulance | vehicle f | der Krankenwagen, - | ambulance
angle | m street | die Ecke, -n; at=an to=zu | corner; at=at
| abstract | der Winkel, - | angle
arrêt | station m | die Haltestelle, -n; at=an to=zu | stop; at=at
arrêt de bus | station m | die Bushaltestelle, -n; at=an to=zu | bus stop; at=at
~ arrêt d'autobus
auto | f vehicle | das Auto, -s | car
autocar | m vehicle | der Reisebus, -se | bus; at=on
automobile | f vehicle | das Auto, -s | automobile
autoroute | street f | die Autobahn, -en; at=auf to=auf | highway; at=on
avenue | street f | die Allee, -n | avenue; at=on
avion | vehicle m | das Flugzeug, -e | plane; at=on
bagnole | f informal vehicle | die Karre, -n | car
bande d'arrêt d'urgence | f street | der Standstreifen, -; at=auf to=auf | shoulder; at=on
bateau | vehicle m | das Schiff, -e; at=auf to=auf | boat; at=on
bateau-mouche | m vehicle | das Ausflugsboot, -e; at=auf | sightseeing boat; at=on
= bateau-mouche sg, bateaux-mouches pl
bicyclette | f vehicle | das Fahrrad, Fahrräder; at=auf | bicycle; at=on
bouche de métro | f station | der U-Bahn-Eingang, U-Bahn-Eingänge; at=an to=zu | subway entrance; at=at
boulevard | m street | der Boulevard, -s; at=auf | boulevard; at=on
break | m vehicle | der Kombi, -s | station wagon
bus | vehicle m | der Bus, -se | bus; at=on
~ autobus
bus de nuit | m vehicle | der Nachtbus, -se | night bus
camion | m vehicle | der Lastwagen, - | truck
camionnette | f vehicle | der Lieferwagen, - | van
camping-car | m vehicle | das Wohnmobil, -e | camper
canoë | m vehicle | das Kanu, -s | canoe
car | m rare vehicle | der Reisebus, -se | bus; at=on
caravane | f vehicle | der Wohnwagen, - | camper
carrefour | street m | die Kreuzung, -en; at=an to=zu | intersection; at=at
char | m vehicle | der Panzer, - | tank
charrette | f vehicle | der Karren, - | cart
chaussée | f street | die Fahrbahn, -en; at=auf to=auf | road; at=on
chemin | street m | der Weg, -e; at=auf | way; at=on | de:zu+dat:to
chemin côtier | m street | der Küstenweg, -e; at=auf | coastal path; at=on
chemin de terre | m street | der Feldweg, -e; at=auf | dirt road; at=on
coin | street m | die Ecke, -n; at=an to=zu | corner; at=at
croisement | m street | die Kreuzung, -en; at=an to=zu | intersection; at=at
décapotable | f vehicle | das Cabrio, -s | convertible
dépanneuse | f vehicle | der Abschleppwagen, - | tow truck
départementale | f street | die Landstraße, -n; at=auf to=auf | secondary road; at=on
déviation | f street | die Umleitung, -en | detour
embarcadère | m station | die Anlegestelle, -n; at=an to=zu | pier; at=at
embranchement | m street | die Abzweigung, -en; at=an to=zu | junction; at=at
ferry | m vehicle | die Fähre, -n; at=auf to=auf | ferry; at=on
feu rouge | m street | die Ampel, -n; at=an to=zu | traffic light; at=at
feu tricolore | m street | die Ampel, -n; at=an to=zu | traffic light; at=at
file de droite | f street | die rechte Spur, -en; at=auf to=auf | right lane
file de gauche | f street | die linke Spur, -en; at=auf to=auf | left lane
funiculaire | m vehicle | die Standseilbahn, -en | funicular; at=on
fusée | f vehicle | die Rakete, -n | rocket
gare | station f | der Bahnhof, Bahnhöfe; at=an to=zu | station; at=at
gare centrale | f station | der Hauptbahnhof, Hauptbahnhöfe; at=an to=zu | central station; at=at
gare maritime | f station | der Fährhafen, Fährhäfen; at=an to=zu | ferry terminal; at=at
gare routière | f station | der Busbahnhof, Busbahnhöfe; at=an to=zu | bus station; at=at
grand-rue | f street | die Hauptstraße, -n | main street; at=on
guichet | station m | der Schalter, -; at=an to=zu | ticket office; at=at
guimbarde | f informal vehicle | die Klapperkiste, -n | jalopy
hélicoptère | m vehicle | der Hubschrauber, - | helicopter
impasse | f street | die Sackgasse, -n | dead end
intersection | f street | die Kreuzung, -en; at=an to=zu | intersection; at=at
kayak | m vehicle | das Kajak, -s | kayak
luge | f vehicle | der Schlitten, - | sled
métro | vehicle m | die U-Bahn, -en | subway; at=on
monospace | m vehicle | der Van, -s | minivan
montgolfière | f vehicle | der Heißluftballon, -s | hot-air balloon
moto | thing f vehicle | das Motorrad, Motorräder | motorcycle; at=on
navette | vehicle f | der Shuttlebus, -se | shuttle; at=on
navire | m vehicle | das Schiff, -e; at=auf to=auf | ship; at=on
omnibus | m vehicle | der Nahverkehrszug, Nahverkehrszüge | local train
passage à niveau | m street | der Bahnübergang, Bahnübergänge; at=an to=zu | railroad crossing; at=at
passage piéton | m street | der Zebrastreifen, -; at=an to=zu | crosswalk; at=at
passage souterrain | m street | die Unterführung, -en | underpass
passerelle | f street | die Fußgängerbrücke, -n; at=auf to=auf | footbridge; at=on
pédalo | m vehicle | das Tretboot, -e | pedal boat
péniche | f vehicle | der Lastkahn, Lastkähne; at=auf to=auf | barge; at=on
périphérique | m street | die Ringautobahn, -en; at=auf to=auf | beltway; at=on
piste | f street | die Piste, -n; at=auf to=auf | trail; at=on
| | die Startbahn, -en; at=auf to=auf | runway; at=on
| abstract | die Spur, -en | lead
piste cyclable | f street | der Radweg, -e; at=auf to=auf | bike path; at=on
piste de ski | f street | die Skipiste, -n; at=auf to=auf | ski slope; at=on
pont | street m | die Brücke, -n; at=auf to=zu | bridge; at=on
port | station m | der Hafen, Häfen; to=zu | port; at=at
porte d'embarquement | f station | der Flugsteig, -e; at=an to=zu | boarding gate; at=at
quai | station m | der Bahnsteig, -e; at=auf to=zu | platform; at=on
raccourci | m street | die Abkürzung, -en | shortcut
radeau | m vehicle | das Floß, Flöße; at=auf to=auf | raft; at=on
rame | f vehicle | der Zug, Züge | train; at=on
| thing | das Ruder, - | oar
remontée mécanique | f vehicle | der Skilift, -e | ski lift
rocade | f street | die Umgehungsstraße, -n; at=auf to=auf | bypass; at=on
rond-point | m street | der Kreisverkehr, -e; at=an to=zu | traffic circle; at=at
= rond-point m sg, ronds-points m pl
route | street f | die Straße, -n; at=auf to=auf | road; at=on
rue | street f | die Straße, -n | street; at=on
rue à sens unique | f street | die Einbahnstraße, -n | one-way street; at=on
rue piétonne | f street | die Fußgängerzone, -n | pedestrian street
ruelle | f street | die Gasse, -n | alley
scooter | m vehicle | der Motorroller, - | scooter
sens unique | m street | die Einbahnstraße, -n | one-way street
sentier | m street | der Pfad, -e; at=auf to=auf | path; at=on
souterrain | m street rare | die Unterführung, -en | underpass
station | station f | die Station, -en; at=an to=zu | station; at=at
station de métro | station f | die U-Bahn-Station, -en; at=an to=zu | subway station; at=at
station de taxis | f station | der Taxistand, Taxistände; at=an to=zu | taxi stand; at=at
~ station de taxi
station-service | place f station | die Tankstelle, -n; at=an to=zu | gas station; at=at
= station-service sg, stations-service pl
taxi | vehicle m | das Taxi, -s | taxi
téléphérique | m vehicle | die Seilbahn, -en | cable car
télésiège | m vehicle | der Sessellift, -e | chairlift
terminal | m station | das Terminal, -s; at=an to=zu | terminal; at=at
terminus | m station | die Endstation, -en; at=an to=zu | last stop; at=at
tracteur | m vehicle | der Traktor, -en | tractor
train | vehicle m | der Zug, Züge | train; at=on
train de nuit | m vehicle | der Nachtzug, Nachtzüge | night train; at=on
train direct | m vehicle | der Direktzug, Direktzüge | direct train
tram | m vehicle | die Straßenbahn, -en | streetcar; at=on
tramway | vehicle m | die Straßenbahn, -en | tram; at=on
~ tram
transports en commun | m pl vehicle | der öffentliche Nahverkehr, none; mass | public transportation; mass singular
trottinette | f vehicle | der Roller, - | scooter
trottoir | m street | der Bürgersteig, -e; at=auf to=auf | sidewalk; at=on
tunnel | m street | der Tunnel, - | tunnel
vaisseau | m vehicle | das Schiff, -e | vessel
van | m vehicle | der Van, -s | van
véhicule | m vehicle | das Fahrzeug, -e | vehicle
véhicule de location | m vehicle | der Mietwagen, - | rental vehicle
vélo | vehicle m | das Fahrrad, Fahrräder; at=auf | bike; at=on
virage | m street | die Kurve, -n | bend
voie | f station | das Gleis, -e; at=auf to=auf | track; at=on
| street | die Spur, -en; at=auf to=auf | lane
| abstract | der Weg, -e | way
voiture | vehicle f "automobile" | das Auto, -s | car
  | with=@train,@tête,@queue "de train" | der Wagen, - | coach
voiture de location | f vehicle | der Mietwagen, - | rental car
voiture électrique | f vehicle | das Elektroauto, -s | electric car
voiture-bar | f vehicle | das Bordbistro, -s | café car
wagon | m vehicle | der Wagen, - | car
wagon-lit | m vehicle | der Schlafwagen, - | sleeping car
= wagon-lit m sg, wagons-lits m pl
wagon-restaurant | m vehicle | der Speisewagen, - | dining car
= wagon-restaurant m sg, wagons-restaurants m pl
yacht | m vehicle aspirated | die Jacht, -en; at=auf to=auf | yacht; at=on
zone piétonne | f street | die Fußgängerzone, -n | pedestrian zone
