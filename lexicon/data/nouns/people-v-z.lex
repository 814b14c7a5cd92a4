format 1
# People and their jobs, v to z.

[noun]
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
vivant | m human rare | der Lebende, -n; adjectival | living person
voisin | human m | der Nachbar, -n; weak | neighbor
voiturier | m profession | der Parkservice, -s | parking valet
voleur | human m | der Dieb, -e | thief
volontaire | m human | der Freiwillige, -n; adjectival | volunteer
voyageur | human m | der Reisende, -n; adjectival | traveler
voyou | m human | der Gauner, - | thug
