format 1
# Objects, devices and materials, t to z.

[noun]
table de chevet | f furniture | der Nachttisch, -e; at=auf to=auf | nightstand; at=on
table de nuit | f furniture | der Nachttisch, -e; at=auf to=auf | nightstand; at=on
tableau | m thing | das Gemälde, - | painting
| "panneau" | die Tafel, -n; at=an to=zu | board; at=on
| document "de données" | die Tabelle, -n | table
tableau de bord | m thing | das Armaturenbrett, -er; at=auf to=auf | dashboard; at=on
tablette | f device | das Tablet, -s | tablet
| portion "de chocolat" | die Tafel, -n | bar
tabouret | m furniture | der Hocker, -; at=auf to=auf | stool; at=on
taie d'oreiller | f thing | der Kissenbezug, Kissenbezüge | pillowcase
tambour | m device | die Trommel, -n | drum
tampon | m thing "hygiénique" | der Tampon, -s | tampon
| "cachet" | der Stempel, - | stamp
télé | f device informal | der Fernseher, - | TV
| abstract "programmes" | das Fernsehen, none | TV; at=on
télescope | m device | das Teleskop, -e | telescope
téléviseur | m device | der Fernseher, - | television
thermomètre | m device | das Thermometer, - | thermometer
thermostat | m device | der Thermostat, -e | thermostat
tige | f thing | der Stiel, -e | stem
timbre | thing m | die Briefmarke, -n | stamp
tiroir | thing m container | die Schublade, -n | drawer
tissu | m thing | der Stoff, -e | fabric
toile | f thing | die Leinwand, Leinwände | canvas
tondeuse | f device | der Rasenmäher, - | lawn mower
tonneau | m container | das Fass, Fässer | barrel
torche | f device | die Taschenlampe, -n | flashlight
torchon | m thing | das Geschirrtuch, Geschirrtücher | dish towel
toupie | f thing | der Kreisel, - | spinning top
tournevis | m device | der Schraubenzieher, - | screwdriver
transat | m furniture | der Liegestuhl, Liegestühle | deck chair
trappe | f thing | die Klappe, -n | hatch
trombone | m thing | die Büroklammer, -n | paper clip
| device "instrument" | die Posaune, -n | trombone
trompette | f device | die Trompete, -n | trumpet
tronc | m thing | der Stamm, Stämme | trunk
tronçonneuse | f device | die Kettensäge, -n | chainsaw
trône | m furniture | der Thron, -e; at=auf to=auf | throne; at=on
trophée | m thing | die Trophäe, -n | trophy
trousse | f container | das Etui, -s | case
trousse de secours | f container | der Verbandskasten, Verbandskästen | first aid kit
trousse de toilette | f container | der Kulturbeutel, - | toiletry bag
truc | m thing informal | das Ding, -e | thing
| abstract "astuce" | der Trick, -s | trick
tuba | m thing | der Schnorchel, - | snorkel
tube | m container portion | die Tube, -n | tube
| abstract "chanson" | der Hit, -s | hit
tulipe | f thing | die Tulpe, -n | tulip
tuyau | m thing | das Rohr, -e | pipe
| "souple" | der Schlauch, Schläuche | hose
| abstract "conseil" | der Tipp, -s | tip
vaisselle | f mass thing | das Geschirr, none | dishes; plural
valise | f container | der Koffer, - | suitcase
vase | m container | die Vase, -n | vase
ventilation | f device | die Lüftung, -en | ventilation; mass
violon | m device | die Geige, -n | violin
violoncelle | m device | das Cello, Celli | cello
vitrage | m mass thing | die Verglasung, none | glazing; mass
vitre | f thing | die Scheibe, -n | window
voile | f thing | das Segel, - | sail
| abstract "sport" | das Segeln, none | sailing; mass
volant | m thing | das Lenkrad, Lenkräder; at=an to=zu | steering wheel; at=at
volet | m thing | der Fensterladen, Fensterläden | shutter
voyant | m device rare | die Kontrollleuchte, -n | warning light
