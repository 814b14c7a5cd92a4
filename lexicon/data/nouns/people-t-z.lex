format 1
# People and their jobs, t to z.

[noun]
tailleur | m profession | der Schneider, - | tailor
| clothing | das Kostüm, -e | suit
tante | family f | die Tante, -n | aunt
taré | m human informal | der Spinner, - | nutcase
technicien | m profession | der Techniker, - | technician
technicienne | f profession | die Technikerin, -nen | technician
témoin | m human | der Zeuge, -n; weak | witness
terroriste | m human | der Terrorist, -en; weak | terrorist
tireur | m human | der Schütze, -n; weak | shooter
toubib | m profession informal | der Arzt, Ärzte | doctor
touriste | human f | die Touristin, -nen | tourist
touriste | human m | der Tourist, -en; weak | tourist
traducteur | m profession | der Übersetzer, - | translator
traductrice | f profession | die Übersetzerin, -nen | translator
traître | m human | der Verräter, - | traitor
travailleur | m human | der Arbeiter, - | worker
tueur | m human | der Mörder, - | killer
tyran | m human | der Tyrann, -en; weak | tyrant
vainqueur | m human | der Sieger, - | winner
vedette | f human | der Star, -s | star
végétarien | m human rare | der Vegetarier, - | vegetarian
végétarienne | f human rare | die Vegetarierin, -nen | vegetarian
veilleur | m profession | der Wächter, - | watchman; pl=watchmen
veilleur de nuit | m profession | der Nachtportier, -s | night watchman; pl=night_watchmen
veinard | m human informal | der Glückspilz, -e | lucky devil
vendeur | m profession | der Verkäufer, - | sales clerk
vendeuse | f profession | die Verkäuferin, -nen | sales clerk
vétérinaire | m profession | der Tierarzt, Tierärzte | veterinarian
veuf | m human | der Witwer, - | widower
veuve | f human | die Witwe, -n | widow
victime | f human | das Opfer, - | victim
vieillard | m human | der Greis, -e | old man
vieille | f human rare | die Alte, -n; adjectival | old woman
vierge | f human rare | die Jungfrau, -en | virgin
vieux | m human rare | der Alte, -n; adjectival | old man
villageois | m human | der Dorfbewohner, - | villager
violoniste | f profession | die Geigerin, -nen | violinist
violoniste | m profession | der Geiger, - | violinist
visiteur | human m | der Besucher, - | visitor
visiteuse | f human | die Besucherin, -nen | visitor
vivant | m human rare | der Lebende, -n; adjectival | living person
voisin | human m | der Nachbar, -n; weak | neighbor
voiturier | m profession | der Parkservice, -s | parking valet
voleur | human m | der Dieb, -e | thief
volontaire | m human | der Freiwillige, -n; adjectival | volunteer
voyageur | human m | der Reisende, -n; adjectival | traveler
voyou | m human | der Gauner, - | thug
