format 1
# Time, weather and measures.

[noun]
air | weather mass m | die Luft, none | air; mass
alerte =orange | f weather | die Unwetterwarnung, -en | severe weather warning
arc-en-ciel | m weather | der Regenbogen, Regenbögen | rainbow
= arc-en-ciel sg, arcs-en-ciel pl
assortiment | m portion | die Auswahl, none | assortment
aube | f daypart | die Morgendämmerung, -en | dawn; at=at
aurore | f daypart | die Morgenröte, none | dawn; at=at
averse | f weather | der Schauer, - | shower
bolée | f portion | die Schale, -n | bowl
bouchée | f rare portion | der Bissen, - | bite
boule | f portion | die Kugel, -n | ball
| | die Kugel, -n | scoop
bouquet | m portion | der Strauß, Sträuße | bouquet
brise | f rare weather | die Brise, -n | breeze
brouillard | m mass weather | der Nebel, none | fog; mass
brume | f mass weather | der Dunst, none | mist; mass
calorie | f measure | die Kalorie, -n | calorie
canicule | f weather | die Hitzewelle, -n | heat wave
centaine | f portion | das Hundert, -e | hundred
centimètre | m measure | der Zentimeter, -; unit | centimeter
chaleur | f mass weather | die Hitze, none | heat; mass
| | die Wärme, none; mass | warmth; mass
climat | m weather | das Klima, none | climate
cornet | m portion | die Waffel, -n | cone
coup de vent | m weather | der Windstoß, Windstöße | gust of wind
coupe | f rare portion | das Glas, Gläser; unit | glass
| abstract | der Haarschnitt, -e | haircut
| thing | der Pokal, -e | cup
crachin | m mass weather | der Nieselregen, none | drizzle; mass
créneau | m time | das Zeitfenster, - | time slot
créneau horaire | m time | das Zeitfenster, - | time slot
crépuscule | m daypart | die Dämmerung, -en | dusk; at=at
cuillère à café | f portion | der Teelöffel, - | teaspoon
cuillère à soupe | f portion | der Esslöffel, - | tablespoon
cuillerée | f portion | der Löffel, -; unit | spoonful
décennie | f time | das Jahrzehnt, -e | decade
délai | m time | die Frist, -en | deadline
| | die Wartezeit, -en | wait
délai de livraison | m time | die Lieferzeit, -en | delivery time
demi-journée | f time | der halbe Tag, -e | half day
demi-kilo | m portion | das halbe Kilo, -s | half kilo
demi-pointure | f measure | die halbe Größe, -n | half size
demi-portion | f portion | die halbe Portion, -en | half portion
dénivelé | m measure | der Höhenunterschied, -e | elevation gain
distance | f measure | die Entfernung, -en | distance
dose | f portion | die Dosis, Dosen | dose
éclair | m weather | der Blitz, -e | flash of lightning
| food | das Eclair, -s | éclair
enfance | f time | die Kindheit, none | childhood
époque | f time | die Zeit, -en; at=zu | time; at=at
foudre | f weather | der Blitz, -e | lightning; mass
fournée | f portion | die Ladung, -en | batch
futur | m rare time | die Zukunft, none | future
giga | m measure | das Gigabyte, -s; unit | gigabyte
gorgée | f portion | der Schluck, -e; unit | sip
goutte | f portion | der Tropfen, - | drop
grappe | f portion | die Traube, -n | bunch
grêle | f mass weather | der Hagel, none | hail; mass
heure de fermeture | f time | die Schließzeit, -en | closing time
heure de pointe | f time | die Hauptverkehrszeit, -en | rush hour
heure locale | f time | die Ortszeit, -en | local time
heures de consultation | f pl time | die Sprechzeiten, plural | office hours; plural
horaire d'ouverture | m time | die Öffnungszeit, -en | opening hour
humidité | f mass weather | die Feuchtigkeit, none | humidity; mass
jour de congé | m time | der freie Tag, -e | *day off
jour de fermeture | m time | der Ruhetag, -e | closing day
jour ouvrable | m unit_of_time | der Werktag, -e | business day
kilogramme | m portion | das Kilogramm, -e; unit | kilogram
météo | f weather | der Wetterbericht, -e | weather forecast
mile | m measure | die Meile, -n | mile
millier | m portion | das Tausend, -e | thousand
mistral | m weather | der Mistral, -e | mistral
multitude | f portion | die Vielzahl, none | multitude
neige | weather mass f | der Schnee, none | snow; mass
nuage | m weather | die Wolke, -n | cloud
orage | m weather | das Gewitter, - | thunderstorm
ouragan | m weather | der Orkan, -e | hurricane
pack | m portion | die Packung, -en | pack
part | f portion | der Teil, -e | share
| | das Stück, -e; unit | slice
plaque de verglas | f weather | die vereiste Stelle, -n | patch of ice
pluie | weather mass f | der Regen, none | rain; mass
portion | f portion | die Portion, -en | portion
poudreuse | f mass weather | der Pulverschnee, none | powder snow; mass
pourcent | m measure | das Prozent, -e; unit | percent; singular
quantité | f portion | die Menge, -n | quantity
rafale | f weather | die Böe, -n | gust
rondelle | f portion | die Scheibe, -n | slice
rouleau | m portion | die Rolle, -n | roll
sécheresse | f weather | die Dürre, -n | drought
semestre | m unit_of_time | das Semester, - | semester
siècle | m unit_of_time | das Jahrhundert, -e | century
soleil | weather mass m | die Sonne, -n | sun
taille =minimum | f measure | die Mindestgröße, -n | minimum height
tas | m portion | der Haufen, - | pile
tempête | event f weather | der Sturm, Stürme | storm
temps d'attente | m time | die Wartezeit, -en | waiting time
temps de chien | m sg mass weather | das Hundewetter, none | awful weather; mass
tonne | f portion | die Tonne, -n | ton
tonnerre | m mass weather | der Donner, none | thunder; mass
tornade | f weather | der Tornado, -s | tornado
tranche | f portion | die Scheibe, -n | slice
trimestre | m unit_of_time | das Quartal, -e | quarter
troupeau | m portion | die Herde, -n | herd
turbulence | f weather | die Turbulenz, -en | turbulence; mass singular
typhon | m weather | der Taifun, -e | typhoon
vent | weather mass m | der Wind, -e | wind
verglas | m mass weather | das Glatteis, none | black ice; mass
volt | m measure | das Volt, -; unit | volt
zone de turbulences | f weather | das Turbulenzgebiet, -e | area of turbulence
