format 1
# Food, drink and meals.

[noun]
accompagnement | m food | die Beilage, -n | side dish
| abstract "action" | die Begleitung, -en | accompaniment
agneau | m food | das Lamm, Lämmer | lamb
ail | m mass food | der Knoblauch, none | garlic; mass
alcool | m mass drink | der Alkohol, none | alcohol; mass
aliment | m food | das Lebensmittel, - | food
amande | f food | die Mandel, -n | almond
amuse-bouche | m invariable food | das Häppchen, - | appetizer
anchois | m food | die Sardelle, -n | anchovy
apéritif | m drink | der Aperitif, -s | aperitif
apéro | m informal drink | der Aperitif, -s | aperitif
asperge | f food | der Spargel, - | asparagus; mass
avoine | f mass food | der Hafer, none | oats; plural
bacon | m mass food | der Speck, none | bacon; mass
baguette | f food | das Baguette, -s | baguette
| thing "pour manger" | das Stäbchen, - | chopstick
banane | f food | die Banane, -n | banana
banquet | m meal | das Bankett, -e | banquet; at=at
beignet | m food | der Krapfen, - | doughnut
biscuit | m food | der Keks, -e | cookie
blanc de poulet | m food | die Hähnchenbrust, Hähnchenbrüste | chicken breast
blé | m mass food | der Weizen, none | wheat; mass
bœuf | m mass food | das Rindfleisch, none | beef; mass
| number=pl animal | der Ochse, -n; weak | ox
bonbon | m food | das Bonbon, -s | candy
bouffe | f mass informal rare food | das Essen, none | food; mass
brochette | f food | der Spieß, -e | skewer
brunch | m meal | der Brunch, -s | brunch
cacahuète | f food | die Erdnuss, Erdnüsse | peanut
café au lait | m drink | der Milchkaffee, -s | coffee with milk
café =crème | m drink | der Milchkaffee, -s | coffee with cream
cantal | m mass food | der Cantal, none | Cantal cheese; mass
caramel | m mass food | das Karamell, none | caramel; mass
carotte | f food | die Karotte, -n | carrot
caviar | m mass food | der Kaviar, none | caviar; mass
cèpe | m food | der Steinpilz, -e | porcini mushroom
céréale | f food | das Getreide, - | grain
| number=pl | die Frühstücksflocken, plural | cereal; mass
cerise | f food | die Kirsche, -n | cherry
champignon | m food | der Pilz, -e | mushroom
chantilly | f mass food | die Schlagsahne, none | whipped cream; mass
cheeseburger | m food | der Cheeseburger, - | cheeseburger
chèvre | m mass food | der Ziegenkäse, none | goat cheese; mass
chips | f pl food | die Chips, plural | chips; plural
chocolat chaud | m drink | die heiße Schokolade, -n | hot chocolate
chou | m food | der Kohl, none | cabbage
choucroute | f mass food | das Sauerkraut, none | sauerkraut; mass
chou-fleur | m mass food | der Blumenkohl, none | cauliflower; mass
= chou-fleur sg, choux-fleurs pl
cidre | m mass drink | der Cidre, none | cider; mass
citron | m food | die Zitrone, -n | lemon
citron vert | m food | die Limette, -n | lime
clafoutis | m food | das Clafoutis, - | clafoutis; pl=clafoutis
coca | m drink | die Cola, -s | Coke
cocktail | m drink | der Cocktail, -s | cocktail
coco | m food | die Kokosnuss, Kokosnüsse | coconut
cognac | m drink | der Cognac, -s | cognac
collation | f meal | der Imbiss, -e | snack
concombre | m food | die Gurke, -n | cucumber
conserve | f rare food | die Konserve, -n | canned food; mass
cookie | m food | der Keks, -e | cookie
coquillage | m food | die Muschel, -n | shellfish; pl=shellfish
| thing "coquille" | die Muschel, -n | seashell
coquille =Saint-Jacques | f food | die Jakobsmuschel, -n | scallop
coquillette | f food | die Hörnchennudel, -n | elbow macaroni; mass
crème | f mass food | die Sahne, none | cream; mass
| thing "pommade" | die Creme, -s | cream
crème =chantilly | f mass food | die Schlagsahne, none | whipped cream; mass
crème glacée | f mass food | das Eis, none | ice cream; mass
crêpe | f food | die Crêpe, -s | crepe
crevette | f food | die Garnele, -n | shrimp; pl=shrimp
cuvée | f drink | der Jahrgang, Jahrgänge | vintage
dinde | f food | die Pute, -n | turkey
eau du robinet | f mass drink | das Leitungswasser, none | tap water; mass
eau gazeuse | f mass drink | das Sprudelwasser, none | sparkling water; mass
eau pétillante | f mass drink | das Sprudelwasser, none | sparkling water; mass
eau plate | f mass drink | das stille Wasser, none | still water; mass
eau potable | f mass drink | das Trinkwasser, none | drinking water; mass
en-cas | m food | der Snack, -s | snack
épinard | m food | der Spinat, none; mass | spinach; mass singular
estragon | m mass food | der Estragon, none | tarragon; mass
farine | f mass food | das Mehl, none | flour; mass
filet | m food | das Filet, -s | fillet
| thing "à mailles" | das Netz, -e | net
foie gras | m mass food | die Stopfleber, none | foie gras; mass
fraise | f food | die Erdbeere, -n | strawberry
framboise | f food | die Himbeere, -n | raspberry
frites | f pl food | die Pommes, plural | fries; plural
fromage blanc | m mass food | der Quark, none | fromage blanc; mass
fromage de chèvre | m mass food | der Ziegenkäse, none | goat cheese; mass
fruits à coque | m pl food | die Schalenfrüchte, plural | tree nuts; plural
fruits de mer | m pl food | die Meeresfrüchte, plural | seafood; mass
galette | f food | die Galette, -s | galette
garniture | f food | die Beilage, -n | side dish
gelée | f rare food | das Gelee, -s | jelly
gibier | m mass food | das Wild, none | game; mass
gin | m drink | der Gin, -s | gin
gluten | m mass food | das Gluten, none | gluten; mass
graisse | f food | das Fett, -e | fat; mass
gratin | m food | das Gratin, -s | gratin
grenade | f food | der Granatapfel, Granatäpfel | pomegranate
| thing "arme" | die Granate, -n | grenade
grenadine | f mass drink | die Grenadine, none | grenadine; mass
guimauve | f food | das Marshmallow, -s | marshmallow
hamburger | m aspirated food | der Hamburger, - | hamburger
haricot | m aspirated food | die Bohne, -n | bean
haricot vert | m aspirated food | die grüne Bohne, -n | green bean
homard | m aspirated food | der Hummer, - | lobster
huile | f mass food | das Öl, none | oil; mass
huile d'olive | f mass food | das Olivenöl, none | olive oil; mass
huître | f food | die Auster, -n | oyster
ingrédient | m food | die Zutat, -en | ingredient
jus de fruit | m drink | der Fruchtsaft, Fruchtsäfte | fruit juice
~ jus de fruits
jus de pomme | m drink | der Apfelsaft, Apfelsäfte | apple juice
jus de tomate | m drink | der Tomatensaft, Tomatensäfte | tomato juice
ketchup | m mass food | der Ketchup, none | ketchup; mass
laitue | f food | der Kopfsalat, -e | lettuce
lard | m mass food | der Speck, none | bacon; mass
lardon | m food | der Speckwürfel, - | bacon bit
limonade | f drink | die Limonade, -n | lemon soda
magret | m food | die Entenbrust, Entenbrüste | duck breast
maïs | m mass food | der Mais, none | corn; mass
maquereau | m food | die Makrele, -n | mackerel
margarine | f mass food | die Margarine, none | margarine; mass
mayonnaise | f mass food | die Mayonnaise, none | mayonnaise; mass
melon | m food | die Melone, -n | melon
menthe | f mass food | die Minze, none | mint; mass
menu du jour | m food | das Tagesmenü, -s | daily special
menu =enfant | m food | das Kindermenü, -s | children's menu
merguez | f food | die Merguez, - | merguez sausage
miette | f food | der Krümel, - | crumb
moule | f food | die Muschel, -n | mussel
mousse au chocolat | f food | die Schokoladenmousse, -s | chocolate mousse
moutarde | f mass food | der Senf, none | mustard; mass
muscadet | m drink | der Muscadet, -s | Muscadet
noisette | f food | die Haselnuss, Haselnüsse | hazelnut
noix | f food | die Walnuss, Walnüsse | walnut
noix de coco | f food | die Kokosnuss, Kokosnüsse | coconut
nouille | f food | die Nudel, -n | noodle
œuf à la coque | m food | das weiche Ei, -er | soft-boiled egg
œuf au plat | m food | das Spiegelei, -er | fried egg
œuf dur | m food | das hartgekochte Ei, -er | hard-boiled egg
œufs brouillés | m pl food | das Rührei, -er | scrambled egg
oignon | m food | die Zwiebel, -n | onion
olive | f food | die Olive, -n | olive
omelette | f food | das Omelett, -s | omelet
orange | f food | die Orange, -n | orange
oseille | f mass food | der Sauerampfer, none | sorrel; mass
paella | f food | die Paella, -s | paella
pain au chocolat | m food | das Schokocroissant, -s | chocolate croissant
pain complet | m mass food | das Vollkornbrot, none | whole wheat bread; mass
pain grillé | m mass food | der Toast, none | toast; mass
parmesan | m mass food | der Parmesan, none | Parmesan; mass
pastèque | f food | die Wassermelone, -n | watermelon
patate | f food informal | die Kartoffel, -n | potato
pâte | f mass food | der Teig, none | dough; mass
| number=pl | die Nudel, -n | pasta; mass singular
pâté | m food | die Pastete, -n | pâté
pêche | f food | der Pfirsich, -e | peach
| abstract "activité" | das Angeln, none | fishing; mass
petit *pain | m food | das Brötchen, - | roll
petits *pois | m pl food | die Erbse, -n | pea
piment | m food | die Chilischote, -n | chili pepper
pique-nique | m meal | das Picknick, -s | picnic
pizza | f food | die Pizza, -s | pizza
plat principal | m food | das Hauptgericht, -e | main course
poire | f food | die Birne, -n | pear
pois | m food | die Erbse, -n | pea
pop-corn | m mass food | das Popcorn, none | popcorn; mass
porc | m mass food | das Schweinefleisch, none | pork; mass
| animal number=pl | das Schwein, -e | pig
potage | m food | die Suppe, -n | soup
produit laitier | m food | das Milchprodukt, -e | dairy product
prune | f food | die Pflaume, -n | plum
purée | f mass food | das Püree, none | purée; mass
purée de pommes de terre | f mass food | das Kartoffelpüree, none | mashed potatoes; plural
rafraîchissement | m drink | die Erfrischung, -en | refreshment
ragoût | m food | der Eintopf, Eintöpfe | stew
raie | f food | der Rochen, - | skate
| body "des cheveux" | der Scheitel, - | part
raisin | m food | die Traube, -n | grape
ravioli | m food | die Ravioli, plural | ravioli; pl=ravioli
réveillon | m meal | das Festessen, - | holiday dinner
rillettes | f food pl | die Rillettes, plural | rillettes; plural
roquefort | m mass food | der Roquefort, none | Roquefort; mass
rosé | m drink | der Rosé, -s | rosé
rôti | m food | der Braten, - | roast
saké | m mass drink | der Sake, none | sake; mass
salade de fruits | f food | der Obstsalat, -e | fruit salad
sardine | f food | die Sardine, -n | sardine
sauce | f food | die Soße, -n | sauce
saucisse | f food | die Wurst, Würste | sausage
saucisson | m food | die Salami, -s | salami
saumon | m mass food | der Lachs, none | salmon; mass
sirop | m drink | der Sirup, -e | syrup
soda | m drink | die Limonade, -n | soda
soja | m mass food | das Soja, none | soy; mass
sole | f food | die Seezunge, -n | sole
souper | m meal | das Abendessen, -; at=bei to=zu | supper; at=at
spaghetti | m food | die Spaghetti, plural | spaghetti; mass singular
steak | m food | das Steak, -s | steak
steak haché | m food | das Hacksteak, -s | hamburger steak
sucrerie | f food | die Süßigkeit, -en | sweet
tarte | f food | der Kuchen, - | pie
tarte aux pommes | f food | der Apfelkuchen, - | apple pie
tartine | f food | das Butterbrot, -e | slice of bread
tequila | f drink | der Tequila, -s | tequila
thon | m mass food | der Thunfisch, none | tuna; mass
toast | m food | der Toast, -s | toast
tomate | f food | die Tomate, -n | tomato
tonic | m drink | das Tonic, -s | tonic
tourte | f food | die Pastete, -n | pie
tripes | f pl food | die Kutteln, plural | tripe; mass singular
truite | f food | die Forelle, -n | trout; pl=trout
vanille | f mass food | die Vanille, none | vanilla; mass
veau | m mass food | das Kalbfleisch, none | veal; mass
| animal number=pl | das Kalb, Kälber | calf
vin chaud | m mass drink | der Glühwein, none | mulled wine; mass
vin rosé | m drink | der Roséwein, -e | rosé wine
vivres | m pl food | die Lebensmittel, plural | provisions; plural
vodka | f drink | der Wodka, -s | vodka
volaille | f mass food | das Geflügel, none | poultry; mass
whisky | m drink | der Whisky, -s | whiskey
yaourt | m food aspirated | der Joghurt, -s | yogurt
