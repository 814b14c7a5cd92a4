format 1
# The hotel, its rooms and what is in them.

[noun building]
hôtel | m | das Hotel, -s | hotel; at=at
auberge | f | das Gasthaus, Gasthäuser | inn; at=at
auberge de jeunesse | f | die Jugendherberge, -n | youth hostel; at=at
pension | f | die Pension, -en | guesthouse; at=at
camping | m | der Campingplatz, Campingplätze; at=auf to=zu | campsite; at=at
appartement | m | die Wohnung, -en | apartment
logement | m | die Unterkunft, Unterkünfte | accommodation; mass
hébergement | m | die Unterkunft, Unterkünfte | accommodation; mass
bâtiment | m | das Gebäude, - | building
garage | m | die Garage, -n | garage

[noun room]
chambre | f | das Zimmer, - | room
chambre simple | f | das Einzelzimmer, - | single room
chambre individuelle | f | das Einzelzimmer, - | single room
chambre double | f | das Doppelzimmer, - | double room
chambre triple | f | das Dreibettzimmer, - | triple room
chambre familiale | f | das Familienzimmer, - | family room
chambre d'hôtel | f | das Hotelzimmer, - | hotel room
chambre d'hôtes | f | das Gästezimmer, - | guest room
suite | f | die Suite, -n | suite
dortoir | m | der Schlafsaal, Schlafsäle | dormitory
salle | f | der Saal, Säle | room
salle de bains | f | das Bad, Bäder | bathroom
~ salle de bain, salle-de-bain, salle-de-bains
salle à manger | f | der Speisesaal, Speisesäle | dining room
salle de réunion | f | der Konferenzraum, Konferenzräume | meeting room
salle de sport | f | der Fitnessraum, Fitnessräume | gym; at=at
salle d'attente | f | der Warteraum, Warteräume | waiting room
toilettes | f pl | die Toilette, -n; at=auf to=zu | restroom; singular
~ WC
cuisine | f | die Küche, -n | kitchen
salon | m | der Aufenthaltsraum, Aufenthaltsräume | lounge
hall | m aspirated | die Eingangshalle, -n | lobby
réception | f | die Rezeption, -en; at=an to=zu | front desk; at=at
accueil | m | der Empfang, Empfänge; at=an to=zu | reception; mass at=at
couloir | m | der Flur, -e | hallway
bar | m | die Bar, -s | bar; at=at
  | food head=@prendre,@manger,@commander,@filet | der Wolfsbarsch, -e | sea bass
sauna | m | die Sauna, -s | sauna
spa | m | der Wellnessbereich, -e | spa; at=at
ascenseur | m | der Aufzug, Aufzüge; to=zu | elevator

[noun place]
étage | m surface | der Stock, Stockwerke | floor; at=on
rez-de-chaussée | m sg surface | das Erdgeschoss, -e | ground floor; at=on
~ rez de chaussée
sous-sol | m | das Untergeschoss, -e | basement
escalier | m | die Treppe, -n; at=auf to=zu | stairs; plural at=on
entrée | f "accès" | der Eingang, Eingänge; at=an to=zu | entrance; at=at
| food "d'un repas" | die Vorspeise, -n | appetizer
| with=@gratuit,@libre,@payant | der Eintritt, -e | admission; mass
  | head=@coûter,@payer | der Eintritt, -e | admission; mass
  | food head=@commander,@choisir,@manger | die Vorspeise, -n | appetizer
sortie | f "d'un bâtiment" | der Ausgang, Ausgänge; at=an to=zu | exit; at=at
  | with=@autoroute,@périphérique "d'autoroute" | die Ausfahrt, -en; at=an to=zu | exit; at=at
sortie de secours | f | der Notausgang, Notausgänge; at=an to=zu | emergency exit; at=at
balcon | m surface | der Balkon, -e; at=auf to=auf | balcony; at=on
terrasse | f surface | die Terrasse, -n; at=auf to=auf | terrace; at=on
jardin | m | der Garten, Gärten | garden
cour | f | der Hof, Höfe | courtyard
piscine | f | das Schwimmbad, Schwimmbäder | swimming pool; at=at
parking | m surface | der Parkplatz, Parkplätze; at=auf to=zu | parking lot
place de parking | f | der Parkplatz, Parkplätze; at=auf | parking space
vue | f | der Blick, -e | view | sur:auf+acc:of
vue sur la mer | f sg | der Meerblick, -e | sea view
~ vue sur mer
mur | m surface | die Wand, Wände; at=an to=an | wall; at=on
plafond | m surface | die Decke, -n; at=an to=an | ceiling; at=on

[noun furniture]
lit | m | das Bett, -en | bed
lit simple | m | das Einzelbett, -en | single bed
lit double | m | das Doppelbett, -en | double bed
grand *lit | m | das Doppelbett, -en | double bed
lits jumeaux | m pl | die Einzelbetten, plural | twin beds; plural
lit d'appoint | m | das Zustellbett, -en | extra bed
lit =bébé | m | das Kinderbett, -en | crib
~ lit de bébé
matelas | m | die Matratze, -n | mattress
table | f | der Tisch, -e; at=an to=an | table; at=at
chaise | f | der Stuhl, Stühle; at=auf to=auf | chair; at=on
fauteuil | m | der Sessel, - | armchair
fauteuil roulant | m | der Rollstuhl, Rollstühle | wheelchair
canapé | m | das Sofa, -s; at=auf to=auf | sofa; at=on
armoire | f | der Schrank, Schränke | wardrobe
placard | m | der Schrank, Schränke | closet
coffre-fort | m | der Safe, -s | safe
= coffre-fort sg, coffres-forts pl
coffre | m "coffre-fort" | der Safe, -s | safe
| "d'une voiture" | der Kofferraum, Kofferräume | trunk
douche | f | die Dusche, -n | shower
bain | m | das Bad, Bäder | bath
baignoire | f | die Badewanne, -n | bathtub
lavabo | m | das Waschbecken, - | sink
miroir | m | der Spiegel, - | mirror

[noun thing]
porte | f | die Tür, -en; at=an to=zu | door; at=at
fenêtre | f | das Fenster, -; at=an to=zu | window; at=at
rideau | m | der Vorhang, Vorhänge | curtain
clé | f | der Schlüssel, - | key
~ clef
serrure | f | das Schloss, Schlösser | lock
oreiller | m | das Kissen, - | pillow
couverture | f | die Decke, -n | blanket
couette | f | die Bettdecke, -n | comforter
drap | m | das Bettlaken, - | sheet
serviette | f "de toilette" | das Handtuch, Handtücher | towel
| "de table" | die Serviette, -n | napkin
  | with=@table,@papier "de table" | die Serviette, -n | napkin
peignoir | m | der Bademantel, Bademäntel | bathrobe
linge | m mass | die Wäsche, none | laundry; mass
savon | m mass | die Seife, -n | soap; mass
shampooing | m mass | das Shampoo, -s | shampoo; mass
~ shampoing
dentifrice | m mass | die Zahnpasta, Zahnpasten | toothpaste; mass
brosse à dents | f | die Zahnbürste, -n | toothbrush
papier toilette | m sg mass | das Toilettenpapier, -e | toilet paper; mass
~ papier hygiénique
cintre | m | der Kleiderbügel, - | hanger
poubelle | f | der Mülleimer, - | trash can
étoile | f | der Stern, -e | star

[noun device]
climatisation | f | die Klimaanlage, -n | air conditioning; mass
~ clim
chauffage | m | die Heizung, -en | heating; mass
radiateur | m | der Heizkörper, - | radiator
ventilateur | m | der Ventilator, -en | fan
lumière | f | das Licht, -er | light
lampe | f | die Lampe, -n | lamp
ampoule | f "électrique" | die Glühbirne, -n | light bulb
  | illness "sur la peau" | die Blase, -n | blister
  | head=@changer,@griller,@marcher,@remplacer | die Glühbirne, -n | light bulb
prise | f rare | die Steckdose, -n | outlet
robinet | m | der Wasserhahn, Wasserhähne | faucet
télévision | f | der Fernseher, - | TV; at=on
~ télé
télécommande | f | die Fernbedienung, -en | remote control
téléphone | m | das Telefon, -e; at=an | phone; at=on
portable | m | das Handy, -s | cell phone
téléphone portable | m | das Handy, -s | cell phone
ordinateur | m | der Computer, - | computer
chargeur | m | das Ladegerät, -e | charger
adaptateur | m | der Adapter, - | adapter
wifi | m sg mass | das WLAN, none | Wi-Fi; mass
~ wi-fi
internet | m sg mass | das Internet, none | internet; mass at=on
connexion | f | die Verbindung, -en | connection
sèche-cheveux | m | der Föhn, -e | hair dryer
fer à repasser | m | das Bügeleisen, - | iron
minibar | m | die Minibar, -s | minibar
réfrigérateur | m | der Kühlschrank, Kühlschränke | fridge
~ frigo
réveil | m | der Wecker, - | alarm clock

[adj]
accessible | | zugänglich | accessible
bruyant | | laut | noisy
calme | | ruhig | quiet
tranquille | | ruhig | quiet
climatisé | | klimatisiert | air-conditioned
chauffé | | beheizt | heated
confortable | | bequem | comfortable
spacieux | | geräumig | spacious
lumineux | | hell | bright
double | | doppelt | double
| head=room,furniture | Doppel; compound | double
individuel | | Einzel; compound | single
séparé | | getrennt | separate
commun | | gemeinsam | shared
fumeur | | Raucher; compound | smoking
non-fumeur | | Nichtraucher; compound | non-smoking
= non-fumeur, non-fumeurs, non_fumeur, non_fumeurs
équipé | | ausgestattet | equipped | de:mit+dat:with
situé | | gelegen | located
bouché | | verstopft | clogged
