format 1
# Towns.

[name]
Abou Dabi | town | Abu Dhabi | Abu Dhabi
Addis-Abeba | town | Addis Abeba | Addis Ababa
Aix-la-Chapelle | town | Aachen | Aachen
Alexandrie | town | Alexandria | Alexandria
Alger | town | Algier | Algiers
Anvers | town | Antwerpen | Antwerp
Aoste | town | Aosta | Aosta
Athènes | town | Athen | Athens
Augsbourg | town | Augsburg | Augsburg
Bagdad | town | Bagdad | Baghdad
Bakou | town | Baku | Baku
Bâle | town | Basel | Basel
Barcelone | town | Barcelona | Barcelona
Belgrade | town | Belgrad | Belgrade
Berlin | town | Berlin | Berlin
Berne | town | Bern | Bern
Beyrouth | town | Beirut | Beirut
Bienne | town | Biel | Biel
Bologne | town | Bologna | Bologna
Boston | town | Boston | Boston
Bourget | town article m | Le Bourget | Le Bourget
Brême | town | Bremen | Bremen
Bruges | town | Brügge | Bruges
Bruxelles | town | Brüssel | Brussels
Bucarest | town | Bukarest | Bucharest
Buenos Aires | town | Buenos Aires | Buenos Aires
Caire | town article m | Kairo | Cairo
Calcutta | town | Kalkutta | Calcutta
Cap | town article m rare | Kapstadt | Cape Town
Catane | town | Catania | Catania
Chicago | town | Chicago | Chicago
Coblence | town | Koblenz | Koblenz
Cologne | town | Köln | Cologne
Copenhague | town | Kopenhagen | Copenhagen
Cordoue | town | Córdoba | Córdoba
Courtrai | town | Kortrijk | Kortrijk
Cracovie | town | Krakau | Krakow
Croisic | town article m | Le Croisic | Le Croisic
Damas | town | Damaskus | Damascus
Douvres | town | Dover | Dover
Dresde | town | Dresden | Dresden
Dubaï | town | Dubai | Dubai
Dunkerque | town | Dünkirchen | Dunkirk
Édimbourg | town | Edinburgh | Edinburgh
Erevan | town | Eriwan | Yerevan
Fès | town | Fes | Fez
Florence | town | Florenz | Florence
Francfort | town | Frankfurt | Frankfurt
Fribourg | town | Freiburg | Fribourg
Gand | town | Gent | Ghent
Gdansk | town | Danzig | Gdansk
Gênes | town | Genua | Genoa
Genève | town | Genf | Geneva
Gérone | town | Girona | Girona
Göteborg | town | Göteborg | Gothenburg
Grenade | town | Granada | Granada
Grenoble | town | Grenoble | Grenoble
Hambourg | town | Hamburg | Hamburg
Hanoï | town | Hanoi | Hanoi
Hanovre | town | Hannover | Hanover
Hong Kong | town | Hongkong | Hong Kong
Jérusalem | town | Jerusalem | Jerusalem
Kaboul | town | Kabul | Kabul
Katmandou | town | Kathmandu | Kathmandu
Kiev | town | Kiew | Kyiv
Kyoto | town | Kyoto | Kyoto
La Baule | town | La Baule | La Baule
~ la Baule
La Chaux-de-Fonds | town | La Chaux-de-Fonds | La Chaux-de-Fonds
~ la Chaux-de-Fonds
La Ciotat | town | La Ciotat | La Ciotat
~ la Ciotat
La Défense | town | La Défense | La Défense
La Grande-Motte | town | La Grande-Motte | La Grande-Motte
~ la Grande-Motte
La Havane | town | Havanna | Havana
~ la Havane
La Haye | town | Den Haag | The Hague
~ la Haye
La Nouvelle-Orléans | town | New Orleans | New Orleans
~ la Nouvelle-Orléans
La Paz | town | La Paz | La Paz
~ la Paz
La Rochelle | town | La Rochelle | La Rochelle
~ la Rochelle
La Roche-sur-Yon | town | La Roche-sur-Yon | La Roche-sur-Yon
~ la Roche-sur-Yon
La Valette | town | Valletta | Valletta
~ la Valette
Las Vegas | town | Las Vegas | Las Vegas
Lavandou | town article m | Le Lavandou | Le Lavandou
Le Bourget | town | Le Bourget | Le Bourget
Le Caire | town | Kairo | Cairo
Le Cap | town | Kapstadt | Cape Town
Le Croisic | town | Le Croisic | Le Croisic
Le Havre | town | Le Havre | Le Havre
~ le Havre, Havre
Le Lavandou | town | Le Lavandou | Le Lavandou
Le Mans | town | Le Mans | Le Mans
Le Puy-en-Velay | town | Le Puy-en-Velay | Le Puy-en-Velay
Le Touquet | town | Le Touquet | Le Touquet
Les Sables-d'Olonne | town | Les Sables-d'Olonne | Les Sables-d'Olonne
Liège | town | Lüttich | Liège
Lisbonne | town | Lissabon | Lisbon
Londres | town | London | London
Los Angeles | town | Los Angeles | Los Angeles
Louvain | town | Löwen | Leuven
Louxor | town | Luxor | Luxor
Lucerne | town | Luzern | Lucerne
Lyon | town | Lyon | Lyon
Malines | town | Mechelen | Mechelen
Manille | town | Manila | Manila
Mans | town article m | Le Mans | Le Mans
Marrakech | town | Marrakesch | Marrakesh
Marseille | town | Marseille | Marseille
Mayence | town | Mainz | Mainz
Mexico | town | Mexiko-Stadt | Mexico City
Milan | town | Mailand | Milan
Montréal | town | Montreal | Montreal
Moscou | town | Moskau | Moscow
Munich | town | München | Munich
Naples | town | Neapel | Naples
New York | town | New York | New York
Nice | town | Nizza | Nice
Nicosie | town | Nikosia | Nicosia
Nuremberg | town | Nürnberg | Nuremberg
Offenbourg | town | Offenburg | Offenburg
Osaka | town | Osaka | Osaka
Ostende | town | Ostende | Ostend
Padoue | town | Padua | Padua
Palerme | town | Palermo | Palermo
Pampelune | town | Pamplona | Pamplona
Paris | town | Paris | Paris
Parme | town | Parma | Parma
Pékin | town | Peking | Beijing
Philadelphie | town | Philadelphia | Philadelphia
Pise | town | Pisa | Pisa
Pompéi | town | Pompeji | Pompeii
Pondichéry | town | Pondicherry | Pondicherry
Prague | town | Prag | Prague
Puy-en-Velay | town article m | Le Puy-en-Velay | Le Puy-en-Velay
Québec | town | Québec | Quebec
Ratisbonne | town | Regensburg | Regensburg
Riyad | town | Riad | Riyadh
Rome | town | Rom | Rome
Sables-d'Olonne | town article m pl | Les Sables-d'Olonne | Les Sables-d'Olonne
Saïgon | town | Saigon | Saigon
Saint-Gall | town | Sankt Gallen | St. Gallen
Saint-Moritz | town | Sankt Moritz | St. Moritz
Saint-Pétersbourg | town | Sankt Petersburg | Saint Petersburg
Saint-Sébastien | town | San Sebastián | San Sebastián
Salamanque | town | Salamanca | Salamanca
Salzbourg | town | Salzburg | Salzburg
San Francisco | town | San Francisco | San Francisco
Saragosse | town | Saragossa | Zaragoza
Sarrebruck | town | Saarbrücken | Saarbrücken
Séoul | town | Seoul | Seoul
Séville | town | Sevilla | Seville
Sienne | town rare | Siena | Siena
Strasbourg | town | Straßburg | Strasbourg
Tanger | town | Tanger | Tangier
Tbilissi | town | Tiflis | Tbilisi
Téhéran | town | Teheran | Tehran
Tel-Aviv | town | Tel Aviv | Tel Aviv
Thessalonique | town | Thessaloniki | Thessaloniki
Tokyo | town | Tokio | Tokyo
Tolède | town | Toledo | Toledo
Touquet | town article m | Le Touquet | Le Touquet
Trèves | town | Trier | Trier
Trieste | town | Triest | Trieste
Tripoli | town | Tripolis | Tripoli
Varsovie | town | Warschau | Warsaw
Venise | town | Venedig | Venice
Vérone | town | Verona | Verona
Vienne | town | Wien | Vienna
Vintimille | town | Ventimiglia | Ventimiglia
Washington | town | Washington | Washington
Zurich | town | Zürich | Zurich
