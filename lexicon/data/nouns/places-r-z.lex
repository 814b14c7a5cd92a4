format 1
# Places, buildings and institutions, r to z.

[noun]
ranch | m place | die Ranch, -s; at=auf to=auf | ranch; at=on
rang | m place | die Reihe, -n | row
| abstract "grade" | der Rang, Ränge | rank
rangée | f place | die Reihe, -n | row
rayon | m place "de magasin" | die Abteilung, -en | department
| abstract "de lumière" | der Strahl, -en | ray
| abstract "distance" | der Umkreis, -e | radius
rebord | m surface | der Rand, Ränder; at=auf to=auf | edge; at=on
refuge | m building | die Schutzhütte, -n | shelter
| abstract "asile" | die Zuflucht, none | refuge
région | place f | die Region, -en | region
rempart | m building | die Stadtmauer, -n; at=auf to=auf | rampart; at=on
résidence | f building | der Wohnsitz, -e | residence
restaurant | building m | das Restaurant, -s | restaurant; at=at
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
salle de séjour | f room | das Wohnzimmer, - | living room
salon de coiffure | m building | der Friseursalon, -s | hair salon
salon de thé | m building | die Teestube, -n | tearoom
sanctuaire | m building | das Heiligtum, Heiligtümer | shrine
secteur | m place | der Bereich, -e | sector
serre | f building rare | das Gewächshaus, Gewächshäuser | greenhouse
siège | place m | der Sitz, -e; at=auf | seat
site | m place "web" | die Website, -s; at=auf to=auf | website; at=on
| "lieu" | die Stätte, -n; at=an to=zu | site; at=at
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
| abstract "superficie" | die Fläche, -n | area
synagogue | f building | die Synagoge, -n | synagogue
syndicat | m institution | die Gewerkschaft, -en | union
syndicat d'initiative | m institution | die Touristeninformation, -en | tourist office; at=at
tapis | thing m surface | der Teppich, -e; at=auf to=auf | carpet; at=on
temple | m building | der Tempel, - | temple
tente | f place | das Zelt, -e | tent
terrain | m place | das Gelände, -; at=auf to=auf | land; mass at=on
| "de sport" | der Platz, Plätze; at=auf to=auf | field; at=on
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
village | place m | das Dorf, Dörfer | village
ville | place f | die Stadt, Städte | city
vitrine | f place | das Schaufenster, - | store window
voirie | f institution | das Straßenbauamt, Straßenbauämter | highway department
voisinage | m place | die Nachbarschaft, -en | neighborhood
volcan | m place | der Vulkan, -e | volcano
zone | f place | die Zone, -n | area
zoo | place m | der Zoo, -s | zoo; at=at
