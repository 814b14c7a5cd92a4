format 1
# Objects, devices and materials, e to p.

[noun]
eau chaude | f mass thing | das warme Wasser, none | hot water; mass
échantillon | m thing | die Probe, -n | sample
échappement | m device | der Auspuff, -e | exhaust
écharde | f thing | der Splitter, - | splinter
échelle | f thing | die Leiter, -n; at=auf to=auf | ladder; at=on
| abstract | der Maßstab, Maßstäbe | scale
éclairage | m mass device | die Beleuchtung, none | lighting; mass
écouteur | m device | der Kopfhörer, - | earphone
écran | m device | der Bildschirm, -e; at=auf to=auf | screen; at=on
effets personnels | m pl thing | die Habseligkeiten, plural | personal belongings; plural
élastique | m thing | das Gummiband, Gummibänder | rubber band
électroménager | m mass device | die Haushaltsgeräte, plural | household appliances; plural
emballage | m container | die Verpackung, -en | packaging; mass
embrayage | m device | die Kupplung, -en | clutch
empreinte | f thing | der Abdruck, Abdrücke | imprint
encre | f mass thing | die Tinte, none | ink; mass
engin | m device | das Gerät, -e | machine
enseigne | f rare thing | das Schild, -er | sign
enveloppe | f thing | der Umschlag, Umschläge | envelope
épave | f thing | das Wrack, -s | wreck
épée | f thing | das Schwert, -er | sword
épine | f thing | der Dorn, -en | thorn
épingle | f thing | die Stecknadel, -n | pin
épingle à nourrice | f thing | die Sicherheitsnadel, -n | safety pin
éponge | f thing | der Schwamm, Schwämme | sponge
équipement | m thing | die Ausstattung, -en | equipment; mass singular
équipement d'hiver | m thing | die Winterausrüstung, -en | winter equipment; mass
escalator | m device | die Rolltreppe, -n; at=auf to=zu | escalator; at=on
escalier mécanique | m thing | die Rolltreppe, -n; at=auf | escalator; at=on
escalier roulant | m device | die Rolltreppe, -n; at=auf to=zu | escalator; at=on
essence | f mass thing | das Benzin, none | gas; mass
essuie-glace | m device | der Scheibenwischer, - | windshield wiper
étagère | f furniture | das Regal, -e | shelf; at=on
éthylotest | m device | der Alkoholtest, -s | breathalyzer
étiquette | f thing | das Etikett, -en; at=auf to=auf | label; at=on
étoffe | f thing | der Stoff, -e | fabric
éventail | m thing | der Fächer, - | fan
évier | m furniture | die Spüle, -n | sink
excédent de bagages | m mass thing | das Übergepäck, none | excess baggage; mass
explosif | m thing | der Sprengstoff, -e | explosive
extincteur | m device | der Feuerlöscher, - | fire extinguisher
façade | f thing | die Fassade, -n; at=an | facade; at=on
fente | f thing | der Schlitz, -e | slot
fer | m mass thing | das Eisen, none | iron; mass
| device | das Bügeleisen, - | iron
fermeture =éclair | f thing | der Reißverschluss, Reißverschlüsse | zipper
feu | m thing | das Feuer, - | fire
| place with=@prochain,@premier,@deuxième,@second,@troisième,@vert | die Ampel, -n; at=an to=zu | traffic light; at=at
  | place head=@tourner,@s'arrêter,@continuer | die Ampel, -n; at=an to=zu | traffic light; at=at
feu de bois | m thing | das Holzfeuer, - | wood fire
feuille | f thing | das Blatt, Blätter | leaf
| document | das Blatt, Blätter; at=auf | sheet; at=on
ficelle | f thing | die Schnur, Schnüre | string
fil | m thing | der Faden, Fäden | thread
| | das Kabel, - | wire
fil dentaire | m mass thing | die Zahnseide, none | dental floss; mass
fixation | f thing | die Befestigung, -en | fastening
| | die Bindung, -en | binding
flacon | m container portion | das Fläschchen, - | bottle
flamme | f thing | die Flamme, -n | flame
flaque | f thing | die Pfütze, -n | puddle
flash | m device | der Blitz, -e | flash
flèche | f thing | der Pfeil, -e | arrow
fleur | thing f | die Blume, -n | flower
flingue | m informal thing | die Knarre, -n | gun
flûte | f thing | die Flöte, -n | flute
foin | m mass thing | das Heu, none | hay; mass
fouet | m thing | die Peitsche, -n | whip
four | m device | der Backofen, Backöfen | oven
four à micro-ondes | m device | die Mikrowelle, -n | microwave
frein | m device | die Bremse, -n | brake
frein à main | m device | die Handbremse, -n | parking brake
fret | m mass thing | die Fracht, none | freight; mass
frigo | m device | der Kühlschrank, Kühlschränke | fridge
fumée | f mass thing | der Rauch, none | smoke; mass
fuseau | m thing | die Spindel, -n | spindle
fusil | m thing | das Gewehr, -e | rifle
futon | m furniture | der Futon, -s; at=auf | futon; at=on
gâchette | f thing | der Abzug, Abzüge | trigger
galet | m thing | der Kieselstein, -e | pebble
gant de toilette | m thing | der Waschlappen, - | washcloth
gaz | m thing | das Gas, -e | gas; mass
gazole | m mass thing | der Diesel, none | diesel; mass
gel | m thing | das Gel, -e | gel
| weather | der Frost, none; mass | frost; mass
gel =douche | m thing | das Duschgel, -e | shower gel; mass
gélule | f thing | die Kapsel, -n | capsule
gène | m thing | das Gen, -e | gene
générique | m rare thing | das Generikum, Generika | generic
| abstract | der Abspann, -e | credits; plural
glaçon | m thing | der Eiswürfel, - | ice cube
glissière | f thing | die Leitplanke, -n | guardrail
gomme | f thing | der Radiergummi, -s | eraser
gourde | f container | die Trinkflasche, -n | water bottle
grain | m thing | das Korn, Körner | grain
graine | f thing | der Samen, - | seed
gravillon | m thing | der Splitt, none | gravel; mass
grille | f thing | das Gitter, - | gate
grue | f device | der Kran, Kräne | crane
| animal | der Kranich, -e | crane
guichet automatique | m device | der Geldautomat, -en; weak at=an to=zu | ATM; at=at
guitare | f thing | die Gitarre, -n | guitar
hache | f aspirated thing | die Axt, Äxte | ax
haie | f aspirated thing | die Hecke, -n | hedge
hameçon | m thing | der Angelhaken, - | fishhook
hautbois | m aspirated thing | die Oboe, -n | oboe
haut-parleur | m aspirated device | der Lautsprecher, - | speaker
hélice | f thing | der Propeller, - | propeller
herbe | f mass thing | das Gras, none | grass; mass
| number=pl food | das Kraut, Kräuter | herb
horloge | f device | die Uhr, -en | clock
horodateur | m device | der Parkscheinautomat, -en; weak at=an | parking meter; at=at
housse | f aspirated thing | der Bezug, Bezüge | cover
hublot | m aspirated thing | das Fenster, -; at=an | window; at=by
iceberg | m thing | der Eisberg, -e | iceberg
imprimante | f device | der Drucker, - | printer
instrument | m thing | das Instrument, -e | instrument
insuline | f mass thing | das Insulin, none | insulin; mass
interphone | m device | die Sprechanlage, -n; at=an | intercom; at=on
interrupteur | thing m device | der Schalter, - | switch
jacuzzi | m thing | der Whirlpool, -s | hot tub
jeton | m thing | die Marke, -n | token
joint | m rare thing | die Dichtung, -en | gasket
jouet | m thing | das Spielzeug, -e | toy
klaxon | m device | die Hupe, -n | horn
lacet | m thing | der Schnürsenkel, - | shoelace
lame | f thing | die Klinge, -n | blade
lampe de chevet | f device | die Nachttischlampe, -n | bedside lamp
lampe de poche | f device | die Taschenlampe, -n | flashlight
lance | f thing rare | der Speer, -e | spear
laser | m device | der Laser, - | laser
lave-glace | m device | die Scheibenwaschanlage, -n | windshield washer
lave-vaisselle | m device invariable | die Spülmaschine, -n | dishwasher
laxatif | m thing | das Abführmittel, - | laxative
lentille | f thing | die Linse, -n | lens
| food | die Linse, -n | lentil
lentille de contact | f thing | die Kontaktlinse, -n | contact lens
lin | m mass thing | das Leinen, none | linen; mass
lingette | f thing | das Feuchttuch, Feuchttücher | wipe
liquide de refroidissement | m mass thing | die Kühlflüssigkeit, -en | coolant; mass
lit d'enfant | m furniture | das Kinderbett, -en | crib
lit supplémentaire | m furniture | das Zustellbett, -en | extra bed
lits superposés | m pl furniture | das Etagenbett, -en | bunk bed
loque | f thing | der Lumpen, - | rag
loquet | m thing | der Riegel, - | latch
lunettes | thing f pl | die Brille, none | glasses; plural
lunettes de soleil | f pl thing | die Sonnenbrille, none | sunglasses; plural
lustre | m furniture | der Kronleuchter, - | chandelier
lys | m thing | die Lilie, -n | lily
machin | m thing informal | das Ding, -e | thing
machine | thing f device | die Maschine, -n | machine
machine à café | f device | die Kaffeemaschine, -n | coffee machine
machine à laver | f device | die Waschmaschine, -n | washing machine
malle | f container | die Truhe, -n | trunk
mallette | f container | der Aktenkoffer, - | briefcase
manche | m thing | der Stiel, -e | handle
manège | m thing | das Karussell, -s | merry-go-round
maquette | f thing | das Modell, -e | model
marchandise | f thing | die Ware, -n | merchandise; mass
marchepied | m thing | das Trittbrett, -er | step
marteau | m device | der Hammer, Hämmer | hammer
masque | m thing | die Maske, -n | mask
matériel | m mass thing | die Ausrüstung, none | equipment; mass
médaille | f thing | die Medaille, -n | medal
médicament | thing m | das Medikament, -e | medicine
menotte | f thing | die Handschelle, -n | handcuff
meuble | thing m furniture | das Möbelstück, -e | piece of furniture
micro | m device | das Mikrofon, -e | microphone
micro-ondes | m device invariable | die Mikrowelle, -n | microwave
microphone | m device | das Mikrofon, -e | microphone
microscope | m device | das Mikroskop, -e | microscope
miniature | f thing | die Miniatur, -en | miniature
missile | m thing | die Rakete, -n | missile
mobile | m device rare | das Handy, -s | cell phone
| abstract | das Motiv, -e | motive
mobilier | m mass furniture | das Mobiliar, none | furniture; mass
montre | thing f device | die Uhr, -en | watch
morceau | thing m portion | das Stück, -e; unit | piece
moteur | m device | der Motor, -en | engine
mouchoir | m thing | das Taschentuch, Taschentücher | tissue
moule | m container | die Form, -en | mold
mousse à raser | f mass thing | der Rasierschaum, none | shaving cream; mass
moustiquaire | f thing | das Moskitonetz, -e | mosquito net
munition | f mass thing | die Munition, none | ammunition; mass
nappe | f thing | die Tischdecke, -n | tablecloth
négatif | m thing rare | das Negativ, -e | negative
objet | thing m | der Gegenstand, Gegenstände | object
objet de valeur | thing m | der Wertgegenstand, Wertgegenstände | valuable
obus | m thing | die Granate, -n | shell
œuvre d'art | f thing | das Kunstwerk, -e | work of art
olivier | m thing | der Olivenbaum, Olivenbäume | olive tree
ordinateur portable | m device | der Laptop, -s | laptop
ordure | f thing | der Abfall, Abfälle | garbage; mass singular
orgue | m device | die Orgel, -n | organ
ourlet | m thing | der Saum, Säume | hem
outil | m device | das Werkzeug, -e | tool
paille | f thing | der Strohhalm, -e | straw
| | das Stroh, none | straw; mass
palissade | f thing | der Zaun, Zäune | fence
palme | f thing | die Flosse, -n | flipper
pancarte | f thing | das Schild, -er; at=auf to=auf | sign; at=on
panier | m container | der Korb, Körbe | basket
panneau | thing m | das Schild, -er; at=auf | sign; at=on
pansement | m thing | das Pflaster, - | bandage
papier | thing m mass | das Papier, -e | paper
papier hygiénique | m mass thing | das Toilettenpapier, none | toilet paper; mass
paquet | thing m container portion | das Paket, -e | package
paquet =cadeau | m thing | die Geschenkverpackung, -en | gift wrapping; mass
paracétamol | m mass thing | das Paracetamol, none | acetaminophen; mass
parapluie | thing m | der Regenschirm, -e | umbrella
parasol | m thing | der Sonnenschirm, -e | beach umbrella
parcmètre | m device | die Parkuhr, -en | parking meter
pare-brise | m thing invariable | die Windschutzscheibe, -n | windshield
pare-chocs | m thing invariable | die Stoßstange, -n | bumper
parfum | m thing | das Parfüm, -s | perfume
| | die Sorte, -n | flavor
| | der Duft, Düfte | scent
pastille | f thing | die Lutschtablette, -n | lozenge
patin | m thing | der Schlittschuh, -e | skate
patin à glace | m thing | der Schlittschuh, -e | ice skate
pavé | m thing | der Pflasterstein, -e | cobblestone
pédale | f thing | das Pedal, -e | pedal
peigne | m thing | der Kamm, Kämme | comb
pelle | f device | die Schaufel, -n | shovel
pellicule | f thing | der Film, -e | film
| number=pl | die Schuppe, -n | dandruff; mass singular
peluche | f thing | das Plüschtier, -e | stuffed animal
penderie | f furniture | der Kleiderschrank, Kleiderschränke | closet
pendule | f device | die Uhr, -en | clock
perche | f thing | die Stange, -n | pole
| food | der Barsch, -e | perch
perle | f thing | die Perle, -n | pearl
pétale | m thing | das Blütenblatt, Blütenblätter | petal
photo | thing f | das Foto, -s; at=auf | picture
piano | m device | das Klavier, -e | piano
pichet | m portion container | die Karaffe, -n | pitcher
pièce de rechange | f thing | das Ersatzteil, -e | spare part
pierre | f thing | der Stein, -e | stone
pile | f device | die Batterie, -n | battery
| portion | der Stapel, - | pile
pilule | f thing | die Pille, -n | pill
pin | m thing | die Kiefer, -n | pine
pince | f device | die Zange, -n | pair of pliers
pinceau | m device | der Pinsel, - | brush
pipe | f thing | die Pfeife, -n | pipe
pistolet | m device | die Pistole, -n | pistol
planche | f thing | das Brett, -er | board
planche à repasser | f thing | das Bügelbrett, -er | ironing board
planche de surf | f thing | das Surfbrett, -er | surfboard
plante | f thing | die Pflanze, -n | plant
plaque | f thing | die Platte, -n | plate
plaque d'immatriculation | f thing | das Nummernschild, -er | license plate
plateau | m thing | das Tablett, -s; at=auf to=auf | tray; at=on
| portion | die Platte, -n | platter
| place | die Hochebene, -n; at=auf to=auf | plateau; at=on
plâtre | m thing | der Gips, -e | cast
| | der Gips, none | plaster; mass
plombage | m thing | die Füllung, -en | filling
plume | m thing | die Feder, -n | feather
pneu | m thing | der Reifen, - | tire
= pneu m sg, pneus m pl
pneu crevé | m thing | der platte Reifen, - | flat tire
poche | thing f container | die Tasche, -n | pocket
poêle | f container | die Pfanne, -n | frying pan
poêle | m device | der Ofen, Öfen | stove
poignée | f thing | der Griff, -e | handle
| portion | die Handvoll, - | handful
point de suture | m thing | der Stich, -e | stitch
pommade | f thing | die Salbe, -n | ointment
pommeau | m thing | der Knauf, Knäufe | knob
pommeau de douche | m device | der Duschkopf, Duschköpfe | shower head
pommier | m thing | der Apfelbaum, Apfelbäume | apple tree
pompe | f device | die Pumpe, -n | pump
pompe à essence | f device | die Zapfsäule, -n; at=an to=zu | gas pump; at=at
porcelaine | f mass thing | das Porzellan, -e | porcelain; mass
portail | m thing | das Tor, -e; at=an to=zu | gate; at=at
porte d'entrée | f thing | die Eingangstür, -en; at=an to=zu | front door; at=at
porte-bagages | m thing invariable | die Gepäckablage, -n | luggage rack
portefeuille | m container | die Brieftasche, -n | wallet
porte-monnaie | m container invariable | der Geldbeutel, - | wallet
portière | f thing | die Autotür, -en | car door
portillon | m thing | die Sperre, -n; at=an to=zu | gate; at=at
portique | m device | die Sicherheitsschleuse, -n | security gate
portrait | m thing | das Porträt, -s | portrait
poster | m thing rare | das Poster, - | poster
pot | m container portion | der Topf, Töpfe | pot
| | das Glas, Gläser; unit | jar
pot d'échappement | m device | der Auspuff, -e | exhaust pipe
poteau | m thing | der Pfosten, - | post
poterie | f thing | die Töpferware, -n | pottery; mass
poupée | f thing | die Puppe, -n | doll
poussette | f thing | der Kinderwagen, - | stroller
poutre | f thing | der Balken, - | beam
préservatif | m thing | das Kondom, -e | condom
prise de courant | f device | die Steckdose, -n | outlet
prise électrique | f device | die Steckdose, -n | outlet
produit | m thing | das Produkt, -e | product
produit =anti-moustique | m thing | das Mückenschutzmittel, - | mosquito repellent
projecteur | m device | der Projektor, -en | projector
prothèse | f device | die Prothese, -n | prosthesis; pl=prostheses
puzzle | m thing | das Puzzle, -s | jigsaw puzzle
