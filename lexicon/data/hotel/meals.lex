format 1

[noun meal]
petit *déjeuner | m | das Frühstück, -e; at=bei to=zu | breakfast; bare at=at
= petit_déjeuner sg, petits_déjeuners pl, petit-déjeuner sg, petits-déjeuners pl
déjeuner | m | das Mittagessen, -; at=bei to=zu | lunch; bare at=at
dîner | m | das Abendessen, -; at=bei to=zu | dinner; bare at=at
~ diner
repas | m | das Essen, - | meal
buffet | m | das Buffet, -s; at=an to=zu | buffet; at=at
menu | m document "liste des plats" | die Speisekarte, -n; at=auf | menu; at=on
| "repas à prix fixe" | das Menü, -s | set menu
  | head=@prendre,@commander,@choisir,@coûter | das Menü, -s | set menu

[noun food]
nourriture | f mass | das Essen, - | food; mass
plat | m | das Gericht, -e | dish
plat du jour | m | das Tagesgericht, -e | daily special
dessert | m | der Nachtisch, -e; at=zu | dessert
pain | m mass | das Brot, -e | bread; mass
croissant | m | das Croissant, -s | croissant
beurre | m mass | die Butter, none | butter; mass
confiture | f mass | die Marmelade, -n | jam; mass
miel | m mass | der Honig, -e | honey; mass
œuf | m | das Ei, -er | egg
fromage | m mass | der Käse, - | cheese; mass
jambon | m mass | der Schinken, - | ham; mass
viande | f mass | das Fleisch, none | meat; mass
poulet | m mass | das Hähnchen, - | chicken
poisson | m mass | der Fisch, -e | fish
légume | m | das Gemüse, none; mass | vegetable
fruit | m | die Frucht, Früchte | fruit
| number=pl | das Obst, none; mass | fruit; mass
pomme | f | der Apfel, Äpfel | apple
pomme de terre | f | die Kartoffel, -n | potato
salade | f | der Salat, -e | salad
soupe | f mass | die Suppe, -n | soup
riz | m mass | der Reis, none | rice; mass
sandwich | m | das Sandwich, -s | sandwich
gâteau | m | der Kuchen, - | cake
glace | f "à manger" | das Eis, none | ice cream
  | thing with=room,@cassé "miroir" | der Spiegel, - | mirror
chocolat | m mass | die Schokolade, -n | chocolate
sucre | m mass | der Zucker, none | sugar; mass
sel | m mass | das Salz, -e | salt; mass
poivre | m mass | der Pfeffer, none | pepper; mass

[noun drink]
demi | m | das kleine Bier, -e | small beer
boisson | f | das Getränk, -e | drink
eau | f mass | das Wasser, none | water; mass
eau minérale | f mass | das Mineralwasser, none | mineral water; mass
café | m mass | der Kaffee, -s; unit | coffee
| building | das Café, -s | café; at=at
thé | m mass | der Tee, -s; unit | tea
lait | m mass | die Milch, none | milk; mass
jus | m mass | der Saft, Säfte | juice
jus d'orange | m mass | der Orangensaft, Orangensäfte | orange juice
vin | m mass | der Wein, -e | wine
vin rouge | m mass | der Rotwein, -e | red wine
vin blanc | m mass | der Weißwein, -e | white wine
bière | f mass | das Bier, -e; unit | beer
champagne | m mass | der Champagner, - | champagne; mass

[noun portion container]
bouteille | f | die Flasche, -n | bottle
carafe | f | die Karaffe, -n | carafe
verre | m | das Glas, Gläser; unit | glass
tasse | f | die Tasse, -n | cup
assiette | f | der Teller, -; at=auf to=auf | plate; at=on

[noun thing]
couteau | m | das Messer, - | knife
fourchette | f | die Gabel, -n | fork
cuillère | f | der Löffel, - | spoon
