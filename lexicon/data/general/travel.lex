format 1
# Getting about, and places in town.

[noun vehicle]
voiture | f | das Auto, -s | car
taxi | m | das Taxi, -s | taxi
train | m | der Zug, Züge | train; at=on
bus | m | der Bus, -se | bus; at=on
~ autobus
métro | m | die U-Bahn, -en | subway; at=on
tramway | m | die Straßenbahn, -en | tram; at=on
~ tram
navette | f | der Shuttlebus, -se | shuttle; at=on
avion | m | das Flugzeug, -e | plane; at=on
bateau | m | das Schiff, -e; at=auf to=auf | boat; at=on
vélo | m | das Fahrrad, Fahrräder; at=auf | bike; at=on
ambulance | f | der Krankenwagen, - | ambulance

[noun station]
gare | f | der Bahnhof, Bahnhöfe; at=an to=zu | station; at=at
aéroport | m | der Flughafen, Flughäfen; at=an to=zu | airport; at=at
port | m | der Hafen, Häfen; to=zu | port; at=at
station | f | die Station, -en; at=an to=zu | station; at=at
station de métro | f | die U-Bahn-Station, -en; at=an to=zu | subway station; at=at
arrêt | m | die Haltestelle, -n; at=an to=zu | stop; at=at
arrêt de bus | m | die Bushaltestelle, -n; at=an to=zu | bus stop; at=at
~ arrêt d'autobus
quai | m | der Bahnsteig, -e; at=auf to=zu | platform; at=on
guichet | m | der Schalter, -; at=an to=zu | ticket office; at=at

[noun street]
rue | f | die Straße, -n | street; at=on
route | f | die Straße, -n; at=auf to=auf | road; at=on
autoroute | f | die Autobahn, -en; at=auf to=auf | highway; at=on
avenue | f | die Allee, -n | avenue; at=on
chemin | m | der Weg, -e; at=auf | way; at=on | de:zu+dat:to
pont | m | die Brücke, -n; at=auf to=zu | bridge; at=on
carrefour | m | die Kreuzung, -en; at=an to=zu | intersection; at=at
coin | m | die Ecke, -n; at=an to=zu | corner; at=at

[noun building]
maison | f | das Haus, Häuser | house
restaurant | m | das Restaurant, -s | restaurant; at=at
musée | m | das Museum, Museen | museum; at=at
église | f | die Kirche, -n; to=zu | church
cathédrale | f | die Kathedrale, -n; to=zu | cathedral
château | m | das Schloss, Schlösser; to=zu | castle; at=at
cinéma | m | das Kino, -s | movie theater; at=at
théâtre | m | das Theater, - | theater; at=at
bibliothèque | f | die Bibliothek, -en | library; at=at
magasin | m | das Geschäft, -e | store; at=at
supermarché | m | der Supermarkt, Supermärkte; to=zu | supermarket; at=at
boulangerie | f | die Bäckerei, -en; to=zu | bakery; at=at
pharmacie | f | die Apotheke, -n; to=zu | pharmacy; at=at
hôpital | m | das Krankenhaus, Krankenhäuser | hospital
bureau | m | das Büro, -s | office; at=at
| furniture "meuble" | der Schreibtisch, -e; at=auf to=auf | desk; at=on
bureau de change | m | die Wechselstube, -n; to=zu | currency exchange; at=at
bureau de poste | m | das Postamt, Postämter; at=auf to=zu | post office; at=at

[noun institution]
banque | f | die Bank, -en; at=auf to=zu | bank; at=at
poste | f | die Post, none; at=auf to=zu | post office; at=at
police | f | die Polizei, none; at=bei to=zu | police; plural
école | f | die Schule, -n; to=zu | school; at=at
université | f | die Universität, -en; at=an to=zu | university; at=at
ambassade | f | die Botschaft, -en; to=zu | embassy; at=at
agence de voyages | f | das Reisebüro, -s | travel agency; at=at
office de tourisme | m | die Touristeninformation, -en; to=zu | tourist office; at=at
~ office du tourisme

[noun place]
ville | f | die Stadt, Städte | city
village | m | das Dorf, Dörfer | village
centre | m | das Zentrum, Zentren | center
centre-ville | m sg | das Stadtzentrum, Stadtzentren | city center
~ centre ville
quartier | m | das Viertel, - | neighborhood
pays | m | das Land, Länder | country
région | f | die Region, -en | region
monde | m | die Welt, -en; at=auf | world
endroit | m | der Ort, -e; at=an to=an | place
lieu | m | der Ort, -e; at=an to=an | place
place | f "siège" | der Platz, Plätze; at=auf to=zu | seat
| "espace libre" | der Platz, Plätze | room; mass
| surface "en ville" | der Platz, Plätze; at=auf to=zu | square
siège | m | der Sitz, -e; at=auf | seat
côté | m | die Seite, -n; at=auf to=auf | side; at=on
marché | m | der Markt, Märkte; at=auf to=zu | market; at=at
parc | m | der Park, -s | park
zoo | m | der Zoo, -s | zoo; at=at
mer | f | das Meer, -e; at=an to=an | sea; at=by
plage | f surface | der Strand, Strände; at=an to=zu | beach; at=on
lac | m | der See, -n; at=an to=zu | lake; at=at
rivière | f | der Fluss, Flüsse; at=an to=zu | river
île | f surface | die Insel, -n; at=auf to=auf | island; at=on
montagne | f | der Berg, -e | mountain
campagne | f | das Land, none; at=auf to=auf | countryside; mass
destination | f | das Reiseziel, -e; at=an to=zu | destination; at=at
distributeur | m device | der Geldautomat, -en; weak at=an to=zu | ATM; at=at

[noun direction]
direction | f | die Richtung, -en | direction
gauche | f | die linke Seite, -n; at=auf | left; singular at=on
droite | f | die rechte Seite, -n; at=auf | right; singular at=on
nord | m sg | der Norden, none | north; singular
sud | m sg | der Süden, none | south; singular
est | m sg rare | der Osten, none | east; singular
ouest | m sg | der Westen, none | west; singular

[noun]
billet | m document | die Fahrkarte, -n | ticket
| money "de banque" | der Geldschein, -e | bill
ticket | m document | das Ticket, -s | ticket
billet d'avion | m document | das Flugticket, -s | plane ticket
aller-retour | m document | die Rückfahrkarte, -n | round-trip ticket
= aller-retour sg, allers-retours pl
aller simple | m document | die einfache Fahrkarte, -n | one-way ticket
première *classe | f abstract | die erste Klasse, -n | first class; mass
classe | f abstract | die Klasse, -n | class
ligne | f abstract | die Linie, -n | line; at=on
vol | m event | der Flug, Flüge; at=auf | flight; at=on
| "délit" | der Diebstahl, Diebstähle | theft
trajet | m event | die Fahrt, -en; at=auf | trip; at=on
retour | m event | die Rückkehr, none; at=bei | return; at=on
retard | m event | die Verspätung, -en | delay
correspondance | f event | der Anschluss, Anschlüsse | connection
distance | f measure | die Entfernung, -en | distance
essence | f mass thing | das Benzin, none | gas; mass
bagage | m container | das Gepäck, none; mass | luggage; mass
valise | f container | der Koffer, - | suitcase
sac | m container | die Tasche, -n | bag
sac à dos | m container | der Rucksack, Rucksäcke | backpack
sac à main | m container | die Handtasche, -n | handbag
portefeuille | m container | die Brieftasche, -n | wallet

[name town]
Paris | | Paris | Paris
Lyon | | Lyon | Lyon
Marseille | | Marseille | Marseille
Grenoble | | Grenoble | Grenoble
Nice | | Nizza | Nice
Strasbourg | | Straßburg | Strasbourg
Genève | | Genf | Geneva
Bâle | | Basel | Basel
Zurich | | Zürich | Zurich
Bruxelles | | Brüssel | Brussels
Londres | | London | London
Berlin | | Berlin | Berlin
Munich | | München | Munich
Cologne | | Köln | Cologne
Francfort | | Frankfurt | Frankfurt
Hambourg | | Hamburg | Hamburg
Vienne | | Wien | Vienna
Rome | | Rom | Rome
Venise | | Venedig | Venice
Milan | | Mailand | Milan
Moscou | | Moskau | Moscow
Tokyo | | Tokio | Tokyo
Montréal | | Montreal | Montreal
Boston | | Boston | Boston
New York | | New York | New York

[name country article]
France | f | Frankreich | France
Allemagne | f | Deutschland | Germany
Angleterre | f | England | England
Autriche | f | Österreich | Austria
Belgique | f | Belgien | Belgium
Suisse | f | die Schweiz | Switzerland
Italie | f | Italien | Italy
Espagne | f | Spanien | Spain
Portugal | m | Portugal | Portugal
Pays-Bas | m pl | die Niederlande, plural | the Netherlands
Canada | m | Kanada | Canada
États-Unis | m pl | die USA, plural | the United States
Japon | m | Japan | Japan
Chine | f | China | China
Australie | f | Australien | Australia

[name region article]
Europe | f | Europa | Europe
Amérique | f | Amerika | America
Afrique | f | Afrika | Africa
Asie | f | Asien | Asia
