format 1
# Food, drink and meals, a to q.

[noun]
abats | m pl food | die Innereien, plural | offal; singular mass
abricot | m food | die Aprikose, -n | apricot
accompagnement | m food | die Beilage, -n | side dish
| abstract | die Begleitung, -en | accompaniment
agneau | m food | das Lamm, Lämmer | lamb
ail | m mass food | der Knoblauch, none | garlic; mass
alcool | m mass drink | der Alkohol, none | alcohol; mass
aligot | m mass food | das Käsepüree, -s | aligot; mass
aliment | m food | das Lebensmittel, - | food
amande | f food | die Mandel, -n | almond
amuse-bouche | m invariable food | das Häppchen, - | appetizer
ananas | m food | die Ananas, - | pineapple
anchois | m food | die Sardelle, -n | anchovy
andouillette | f food | die Kuttelwurst, Kuttelwürste | tripe sausage
apéritif | m drink | der Aperitif, -s | aperitif
apéro | m informal drink | der Aperitif, -s | aperitif
arachide | f food | die Erdnuss, Erdnüsse | peanut
armagnac | m drink | der Armagnac, -s | armagnac
artichaut | m food | die Artischocke, -n | artichoke
asperge | f food | der Spargel, - | asparagus; mass
assiette de charcuterie | f food | der Wurstteller, - | cold cut platter
aubergine | f food | die Aubergine, -n | eggplant
avoine | f mass food | der Hafer, none | oats; plural
baba au rhum | m food | der Rumkuchen, - | rum baba
bacon | m mass food | der Speck, none | bacon; mass
baguette | f food | das Baguette, -s | baguette
| thing | das Stäbchen, - | chopstick
banane | f food | die Banane, -n | banana
banquet | m meal | das Bankett, -e | banquet; at=at
basilic | m mass food | das Basilikum, none | basil; mass
bavette | f food | das Flanksteak, -s | flank steak
béarnaise | f food | die Sauce béarnaise, none | béarnaise sauce
~ sauce béarnaise
beaujolais | m drink | der Beaujolais, - | beaujolais
beignet | m food | der Krapfen, - | doughnut
bière artisanale | f drink | das Craftbier, -e | craft beer
bière blonde | f drink | das helle Bier, -e | lager
biscuit | m food | der Keks, -e | cookie
blanc de dinde | m food | die Putenbrust, Putenbrüste | turkey breast
blanc de poulet | m food | die Hähnchenbrust, Hähnchenbrüste | chicken breast
blanquette | f food | das Frikassee, -s | blanquette
blanquette de veau | f food | das Kalbsfrikassee, -s | veal stew
blé | m mass food | der Weizen, none | wheat; mass
bœuf | m mass food | das Rindfleisch, none | beef; mass
| number=pl animal | der Ochse, -n; weak | ox
bœuf bourguignon | m mass food | das Burgunderragout, -s | beef bourguignon; mass
bonbon | m food | das Bonbon, -s | candy
bordeaux | m drink | der Bordeaux, - | Bordeaux; pl=Bordeaux
boudin | m food | die Blutwurst, Blutwürste | blood sausage
bouffe | f mass informal rare food | das Essen, none | food; mass
bouillabaisse | f food | die Bouillabaisse, -s | bouillabaisse
brie | m food | der Brie, -s | brie
brioche | f food | die Brioche, -s | brioche
brochette | f food | der Spieß, -e | skewer
brocoli | m food | der Brokkoli, none | broccoli; mass
brunch | m meal | der Brunch, -s | brunch
buffet à volonté | m meal | das All-you-can-eat-Buffet, -s | all-you-can-eat buffet
cabillaud | m mass food | der Kabeljau, -e | cod; mass
cacahuète | f food | die Erdnuss, Erdnüsse | peanut
café au lait | m drink | der Milchkaffee, -s | coffee with milk
café =crème | m drink | der Milchkaffee, -s | coffee with cream
café gourmand | m food | der Kaffee mit Minidesserts, -s | *coffee with mini desserts
café liégeois | m food | der Eiskaffee, -s | coffee sundae
calisson | m food | das Calisson, -s | calisson
calvados | m drink | der Calvados, - | calvados
camembert | m food | der Camembert, -s | camembert
cannelle | f mass food | der Zimt, none | cinnamon; mass
cantal | m mass food | der Cantal, none | Cantal cheese; mass
caramel | m mass food | das Karamell, none | caramel; mass
carotte | f food | die Karotte, -n | carrot
cassoulet | m food | das Cassoulet, -s | cassoulet
caviar | m mass food | der Kaviar, none | caviar; mass
cèpe | m food | der Steinpilz, -e | porcini mushroom
céréale | f food | das Getreide, - | grain
| number=pl | die Frühstücksflocken, plural | cereal; mass
cerise | f food | die Kirsche, -n | cherry
champignon | m food | der Pilz, -e | mushroom
chantilly | f mass food | die Schlagsahne, none | whipped cream; mass
charcuterie | f mass food | der Aufschnitt, none | cold cuts; plural
cheeseburger | m food | der Cheeseburger, - | cheeseburger
chèvre | m mass food | der Ziegenkäse, none | goat cheese; mass
chèvre chaud | m food | der warme Ziegenkäse, - | warm goat cheese; mass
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
clémentine | f food | die Clementine, -n | clementine
coca | m drink | die Cola, -s | Coke
cocktail | m drink | der Cocktail, -s | cocktail
coco | m food | die Kokosnuss, Kokosnüsse | coconut
cognac | m drink | der Cognac, -s | cognac
collation | f meal | der Imbiss, -e | snack
comté | m mass food | der Comté, -s | comté; mass
concombre | m food | die Gurke, -n | cucumber
confit de canard | m food | das Entenconfit, -s | duck confit
conserve | f rare food | die Konserve, -n | canned food; mass
cookie | m food | der Keks, -e | cookie
coquillage | m food | die Muschel, -n | shellfish; pl=shellfish
| thing | die Muschel, -n | seashell
coquille =Saint-Jacques | f food | die Jakobsmuschel, -n | scallop
coquillette | f food | die Hörnchennudel, -n | elbow macaroni; mass
côte de porc | f food | das Schweinekotelett, -s | pork chop
côtelette | f food | das Kotelett, -s | chop
côtes-du-rhône | m invariable drink | der Côtes-du-Rhône, - | Côtes du Rhône; mass
coupe de champagne | f drink | das Glas Champagner, Gläser; unit | glass of champagne
courgette | f food | die Zucchini, - | zucchini
couscous | m mass food | der Couscous, none | couscous; mass
crème | f mass food "à manger" | die Sahne, none | cream; mass
| thing "pommade" | die Creme, -s | cream
crème =caramel | f food | die Karamellcreme, -s | crème caramel
crème =chantilly | f mass food | die Schlagsahne, none | whipped cream; mass
crème glacée | f mass food | das Eis, none | ice cream; mass
crêpe | f food | die Crêpe, -s | crepe
crevette | f food | die Garnele, -n | shrimp; pl=shrimp
croque-monsieur | m invariable food | der Schinken-Käse-Toast, -s | croque-monsieur
crudités | f pl food | die Rohkost, none | raw vegetables; plural
cuisse de grenouille | f food | der Froschschenkel, - | frog leg
curry | m mass food | das Curry, -s | curry
cuvée | f drink | der Jahrgang, Jahrgänge | vintage
déca | m drink | der koffeinfreie Kaffee, -s | decaf
demi-baguette | f food | das halbe Baguette, -s | half baguette
dinde | f food | die Pute, -n | turkey
dorade | f food | die Dorade, -n | sea bream
~ daurade
eau du robinet | f mass drink | das Leitungswasser, none | tap water; mass
eau gazeuse | f mass drink | das Sprudelwasser, none | sparkling water; mass
eau pétillante | f mass drink | das Sprudelwasser, none | sparkling water; mass
eau plate | f mass drink | das stille Wasser, none | still water; mass
eau potable | f mass drink | das Trinkwasser, none | drinking water; mass
eau-de-vie | f drink | der Schnaps, Schnäpse | brandy
échalote | f food | die Schalotte, -n | shallot
en-cas | m food | der Snack, -s | snack
endive | f food | der Chicorée, none | endive
entrecôte | f food | das Entrecote, -s | rib steak
épinard | m food | der Spinat, none; mass | spinach; mass singular
escalope | f food | das Schnitzel, - | cutlet
escalope de veau | f food | das Kalbsschnitzel, - | veal cutlet
estragon | m mass food | der Estragon, none | tarragon; mass
farine | f mass food | das Mehl, none | flour; mass
filet | m food | das Filet, -s | fillet
| thing | das Netz, -e | net
filet de cabillaud | m food | das Kabeljaufilet, -s | cod fillet
flan | m food | der Pudding, -s | flan
foie gras | m mass food | die Stopfleber, none | foie gras; mass
fraise | f food | die Erdbeere, -n | strawberry
framboise | f food | die Himbeere, -n | raspberry
frites | f pl food | die Pommes, plural | fries; plural
fromage blanc | m mass food | der Quark, none | fromage blanc; mass
fromage de chèvre | m mass food | der Ziegenkäse, none | goat cheese; mass
fruits à coque | m pl food | die Schalenfrüchte, plural | tree nuts; plural
fruits de mer | m pl food | die Meeresfrüchte, plural | seafood; mass
galette | f food | die Galette, -s | galette
galette complète | f food | die Galette complète, -s | ham-and-egg galette
garniture | f food | die Beilage, -n | side dish
gaufre | f food | die Waffel, -n | waffle
gelée | f rare food | das Gelee, -s | jelly
gibier | m mass food | das Wild, none | game; mass
gigot | m food | die Lammkeule, -n | leg of lamb
gigot d'agneau | m food | die Lammkeule, -n | leg of lamb
gin | m drink | der Gin, -s | gin
gin =tonic | m drink | der Gin-Tonic, -s | gin and tonic
gluten | m mass food | das Gluten, none | gluten; mass
graisse | f food | das Fett, -e | fat; mass
gratin | m food | das Gratin, -s | gratin
grenade | f food | der Granatapfel, Granatäpfel | pomegranate
| thing | die Granate, -n | grenade
grenadine | f mass drink | die Grenadine, none | grenadine; mass
gruyère | m mass food | der Greyerzer, - | gruyère; mass
guimauve | f food | das Marshmallow, -s | marshmallow
hachis =parmentier | m food | der Hackfleischauflauf, Hackfleischaufläufe | shepherd's pie
hamburger | m aspirated food | der Hamburger, - | hamburger
haricot | m aspirated food | die Bohne, -n | bean
haricot vert | m aspirated food | die grüne Bohne, -n | green bean
homard | m aspirated food | der Hummer, - | lobster
huile | f mass food | das Öl, none | oil; mass
huile d'olive | f mass food | das Olivenöl, none | olive oil; mass
huître | f food | die Auster, -n | oyster
île flottante | f food | das Schnee-Ei, -er | floating island
ingrédient | m food | die Zutat, -en | ingredient
jambon-beurre | m invariable food | das Schinkenbaguette, -s | ham sandwich
jus de fruit | m drink | der Fruchtsaft, Fruchtsäfte | fruit juice
~ jus de fruits
jus de pomme | m drink | der Apfelsaft, Apfelsäfte | apple juice
jus de tomate | m drink | der Tomatensaft, Tomatensäfte | tomato juice
ketchup | m mass food | der Ketchup, none | ketchup; mass
kir | m drink | der Kir, -s | kir
lactose | m mass food | die Laktose, none | lactose; mass
lait d'avoine | m mass drink | die Hafermilch, none | oat milk; mass
lait de soja | m mass drink | die Sojamilch, none | soy milk; mass
laitue | f food | der Kopfsalat, -e | lettuce
lard | m mass food | der Speck, none | bacon; mass
lardon | m food | der Speckwürfel, - | bacon bit
lasagnes | f pl food | die Lasagne, none | lasagna; mass
légumes de saison | m pl food | das Saisongemüse, none | seasonal vegetables; plural
limonade | f drink | die Limonade, -n | lemon soda
macaron | m food | die Makrone, -n | macaron
madeleine | f food | die Madeleine, -s | madeleine
magret | m food | die Entenbrust, Entenbrüste | duck breast
magret de canard | m food | die Entenbrust, Entenbrüste | duck breast
maïs | m rare mass food | der Mais, none | corn; mass
maquereau | m food | die Makrele, -n | mackerel
margarine | f mass food | die Margarine, none | margarine; mass
margherita | f food | die Margherita, -s | margherita
mayonnaise | f mass food | die Mayonnaise, none | mayonnaise; mass
melon | m food | die Melone, -n | melon
menthe | f mass food | die Minze, none | mint; mass
menu =dégustation | m meal | das Degustationsmenü, -s | tasting menu
menu du jour | m food | das Tagesmenü, -s | daily special
menu =enfant | m food | das Kindermenü, -s | children's menu
merguez | f food | die Merguez, - | merguez sausage
miette | f food | der Krümel, - | crumb
millefeuille | m food | die Cremeschnitte, -n | mille-feuille
mojito | m drink | der Mojito, -s | mojito
moule | f food | die Muschel, -n | mussel
moules marinières | f pl food | die Miesmuscheln in Weißwein, plural | *mussels in white wine; plural
mousse au chocolat | f food | die Schokoladenmousse, -s | chocolate mousse
moutarde | f mass food | der Senf, none | mustard; mass
muscadet | m drink | der Muscadet, -s | Muscadet
muscat | m drink | der Muskateller, - | muscat
noisette | f food | die Haselnuss, Haselnüsse | hazelnut
noix | f food | die Walnuss, Walnüsse | walnut
| number=pl food | die Nuss, Nüsse | nut
noix de coco | f food | die Kokosnuss, Kokosnüsse | coconut
nougat | m mass food | der Nougat, -s | nougat; mass
nouille | f food | die Nudel, -n | noodle
nugget | m food | das Nugget, -s | nugget
œuf à la coque | m food | das weiche Ei, -er | soft-boiled egg
œuf au plat | m food | das Spiegelei, -er | fried egg
œuf dur | m food | das hartgekochte Ei, -er | hard-boiled egg
œuf =mimosa | m food | das gefüllte Ei, -er | deviled egg
œufs brouillés | m pl food | das Rührei, -er | scrambled egg
oignon | m food | die Zwiebel, -n | onion
olive | f food | die Olive, -n | olive
omelette | f food | das Omelett, -s | omelet
orange | f food | die Orange, -n | orange
oseille | f mass food | der Sauerampfer, none | sorrel; mass
paella | f food | die Paella, -s | paella
pain au chocolat | m food | das Schokocroissant, -s | chocolate croissant
pain complet | m mass food | das Vollkornbrot, none | whole wheat bread; mass
pain de mie | m mass food | das Toastbrot, -e | sandwich bread; mass
pain de seigle | m food | das Roggenbrot, -e | rye bread; mass
pain grillé | m mass food | der Toast, none | toast; mass
pamplemousse | m food | die Grapefruit, -s | grapefruit
panaché | m drink | das Radler, - | shandy
panier-repas | m meal | das Lunchpaket, -e | packed lunch
= panier-repas sg, paniers-repas pl
parmesan | m mass food | der Parmesan, none | Parmesan; mass
pastèque | f food | die Wassermelone, -n | watermelon
pastis | m drink | der Pastis, - | pastis
patate | f food informal | die Kartoffel, -n | potato
pâte | f mass food | der Teig, none | dough; mass
| number=pl | die Nudel, -n | pasta; mass singular
pâté | m food | die Pastete, -n | pâté
pavé de thon | m food | das Thunfischsteak, -s | tuna steak
pêche | f food | der Pfirsich, -e | peach
| abstract | das Angeln, none | fishing; mass
persil | m mass food | die Petersilie, none | parsley; mass
petit *pain | m food | das Brötchen, - | roll
petits *pois | m pl food | die Erbse, -n | pea
piment | m food | die Chilischote, -n | chili pepper
piperade | f food | die Piperade, -n | piperade
pique-nique | m meal | das Picknick, -s | picnic
pistache | f food | die Pistazie, -n | pistachio
pizza | f food | die Pizza, -s | pizza
pizza =margherita | f food | die Pizza Margherita, -s | margherita pizza
planche de fromages | f food | die Käseplatte, -n | cheese board
plat principal | m food | das Hauptgericht, -e | main course
plateau de fruits de mer | m food | die Meeresfrüchteplatte, -n | seafood platter
poire | f food | die Birne, -n | pear
poireau | m food | der Lauch, none | leek
pois | m food | die Erbse, -n | pea
poisson de mer | m food | der Seefisch, -e | saltwater fish
poivron | m food | die Paprikaschote, -n | bell pepper
pop-corn | m mass food | das Popcorn, none | popcorn; mass
porc | m mass food | das Schweinefleisch, none | pork; mass
| animal number=pl | das Schwein, -e | pig
porto | m drink | der Portwein, -e | port
potage | m food | die Suppe, -n | soup
pot-au-feu | m invariable food | der Rindfleischeintopf, Rindfleischeintöpfe | beef stew
potiron | m food | der Kürbis, -se | pumpkin
poulet fermier | m food | das Freilandhähnchen, - | free-range chicken
poulet rôti | m food | das Brathähnchen, - | roast chicken
produit laitier | m food | das Milchprodukt, -e | dairy product
profiterole | f food | der Windbeutel, - | profiterole
prune | f food | die Pflaume, -n | plum
purée | f mass food | das Püree, none | purée; mass
purée de pommes de terre | f mass food | das Kartoffelpüree, none | mashed potatoes; plural
quenelle | f food | das Klößchen, - | dumpling
quiche | f food | die Quiche, -s | quiche
