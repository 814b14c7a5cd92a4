format 1
# Food, drink and meals, r to z.

[noun]
raclette | f food | das Raclette, -s | raclette
rafraîchissement | m drink | die Erfrischung, -en | refreshment
ragoût | m food | der Eintopf, Eintöpfe | stew
raie | f food | der Rochen, - | skate
| body | der Scheitel, - | part
raisin | m food | die Traube, -n | grape
ratatouille | f food | die Ratatouille, -s | ratatouille
ravioli | m food | die Ravioli, plural | ravioli; pl=ravioli
reblochon | m food | der Reblochon, -s | reblochon
réveillon | m meal | das Festessen, - | holiday dinner
rhum | m mass drink | der Rum, -s | rum; mass
riesling | m drink | der Riesling, -e | riesling
rillettes | f food pl | die Rillettes, plural | rillettes; plural
risotto | m food | der Risotto, -s | risotto
rondelle de citron | f food | die Zitronenscheibe, -n | slice of lemon
roquefort | m mass food | der Roquefort, none | Roquefort; mass
rosé | m drink | der Rosé, -s | rosé
rôti | m food | der Braten, - | roast
safran | m mass food | der Safran, none | saffron; mass
saké | m mass drink | der Sake, none | sake; mass
salade de chèvre | f food | der Ziegenkäsesalat, -e | goat cheese salad
~ salade de chèvre chaud
salade de fruits | f food | der Obstsalat, -e | fruit salad
salade niçoise | f food | der Nizzasalat, -e | niçoise salad
sardine | f food | die Sardine, -n | sardine
sauce | f food | die Soße, -n | sauce
saucisse | f food | die Wurst, Würste | sausage
saucisson | m food | die Salami, -s | salami
saumon | m mass food | der Lachs, none | salmon; mass
seigle | m mass food | der Roggen, none | rye; mass
semoule | f mass food | der Grieß, none | semolina; mass
sésame | m mass food | der Sesam, none | sesame; mass
sirop | m drink | der Sirup, -e | syrup
soda | m drink | die Limonade, -n | soda
soja | m mass food | das Soja, none | soy; mass
sole | f food | die Seezunge, -n | sole
sorbet | m food | das Sorbet, -s | sorbet
soupe de poisson | f food | die Fischsuppe, -n | fish soup
soupe du jour | f food | die Tagessuppe, -n | soup of the day
souper | m meal | das Abendessen, -; at=bei to=zu | supper; at=at
spaghetti | m food | die Spaghetti, plural | spaghetti; mass singular
steak | m food | das Steak, -s | steak
steak haché | m food | das Hacksteak, -s | hamburger steak
sucrerie | f food | die Süßigkeit, -en | sweet
surgelés | m pl food | die Tiefkühlkost, none | frozen food; mass
tagliatelles | f pl food | die Bandnudeln, plural | tagliatelle; mass
tartare | m food | das Tatar, none | tartare
tarte | f food | der Kuchen, - | pie
tarte aux pommes | f food | der Apfelkuchen, - | apple pie
tartiflette | f food | die Tartiflette, -s | tartiflette
tartine | f food | das Butterbrot, -e | slice of bread
tequila | f drink | der Tequila, -s | tequila
terrine | f food | die Terrine, -n | terrine
terrine de campagne | f food | die Landpastete, -n | country terrine
thon | m mass food | der Thunfisch, none | tuna; mass
thym | m mass food | der Thymian, none | thyme; mass
tisane | f drink | der Kräutertee, -s | herbal tea
toast | m food | der Toast, -s | toast
tomate | f food | die Tomate, -n | tomato
tonic | m drink | das Tonic, -s | tonic
tourte | f food | die Pastete, -n | pie
tripes | f pl food | die Kutteln, plural | tripe; mass singular
truite | f food | die Forelle, -n | trout; pl=trout
vanille | f mass food | die Vanille, none | vanilla; mass
veau | m mass food | das Kalbfleisch, none | veal; mass
| animal number=pl | das Kalb, Kälber | calf
velouté | m food | die Cremesuppe, -n | cream soup
verveine | f drink | der Eisenkrauttee, -s | verbena tea
vin chaud | m mass drink | der Glühwein, none | mulled wine; mass
vin rosé | m drink | der Roséwein, -e | rosé wine
vinaigre | m mass food | der Essig, -e | vinegar; mass
vinaigrette | f food | die Vinaigrette, -n | vinaigrette
vivres | m pl food | die Lebensmittel, plural | provisions; plural
vodka | f drink | der Wodka, -s | vodka
volaille | f mass food | das Geflügel, none | poultry; mass
whisky | m drink | der Whisky, -s | whiskey
yaourt | m food aspirated | der Joghurt, -s | yogurt
