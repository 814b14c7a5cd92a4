format 1
# Countries and regions.

[name]
Açores | region article pl f | die Azoren, plural; at=auf to=auf | the Azores
Afghanistan | country article m | Afghanistan | Afghanistan
Afrique | region article f | Afrika | Africa
Afrique du Sud | country article f | Südafrika | South Africa
Alaska | region article m | Alaska | Alaska
Albanie | country article f | Albanien | Albania
Algarve | region article f | die Algarve; at=an to=an | the Algarve
Algérie | country article f | Algerien | Algeria
Allemagne | country article f | Deutschland | Germany
Alpes | region article pl f | die Alpen, plural | the Alps
Alsace | region article f | das Elsass | Alsace
Amazonie | region article f | Amazonien | the Amazon
Amérique | region article f | Amerika | America
Amérique du Nord | region article f | Nordamerika | North America
Amérique du Sud | region article f | Südamerika | South America
Amérique latine | region article f | Lateinamerika | Latin America
Andalousie | region article f | Andalusien | Andalusia
Andes | region article pl f | die Anden, plural | the Andes
Andorre | country article f | Andorra | Andorra
Angleterre | country article f | England | England
Anjou | region article m | das Anjou | Anjou
Antarctique | region article m | die Antarktis | Antarctica
Antilles | region article pl f | die Antillen, plural; at=auf to=auf | the West Indies
Aquitaine | region article f | Aquitanien | Aquitaine
Arabie saoudite | country article f | Saudi-Arabien | Saudi Arabia
Ardèche | region article f | die Ardèche | the Ardèche
Ardennes | region article pl f | die Ardennen, plural | the Ardennes
Argentine | country article f | Argentinien | Argentina
Arizona | region article m | Arizona | Arizona
Arménie | country article f | Armenien | Armenia
Asie | region article f | Asien | Asia
Australie | country article f | Australien | Australia
Autriche | country article f | Österreich | Austria
Auvergne | region article f | die Auvergne | Auvergne
Baléares | region article pl f | die Balearen, plural; at=auf to=auf | the Balearic Islands
Balkans | region article pl m | der Balkan; at=auf to=auf | the Balkans
Bavière | region article f | Bayern | Bavaria
Belgique | country article f | Belgien | Belgium
Bénin | country article m | Benin | Benin
Birmanie | country article f | Birma | Burma
Bolivie | country article f | Bolivien | Bolivia
Bosnie | country article f | Bosnien | Bosnia
Bourgogne | region article f | das Burgund | Burgundy
Brandebourg | region | Brandenburg | Brandenburg
Brésil | country article m | Brasilien | Brazil
Bretagne | region article f | die Bretagne | Brittany
Bulgarie | country article f | Bulgarien | Bulgaria
Californie | region article f | Kalifornien | California
Camargue | region article f | die Camargue | the Camargue
Cambodge | country article m | Kambodscha | Cambodia
Cameroun | country article m | Kamerun | Cameroon
Canada | country article m | Kanada | Canada
Canaries | region article pl f | die Kanaren, plural; at=auf to=auf | the Canary Islands
Caraïbes | region article pl f | die Karibik | the Caribbean
Catalogne | region article f | Katalonien | Catalonia
Cévennes | region article pl f | die Cevennen, plural | the Cévennes
Charente | region article f | die Charente | Charente
Chili | country article m | Chile | Chile
Chine | country article f | China | China
Chypre | country | Zypern | Cyprus
Colombie | country article f | Kolumbien | Colombia
Congo | country article m | der Kongo | the Congo
Corée | country article f | Korea | Korea
Corée du Nord | country article f | Nordkorea | North Korea
Corée du Sud | country article f | Südkorea | South Korea
Corfou | region | Korfu; at=auf | Corfu
Corse | region article f | Korsika; at=auf | Corsica
Côte d'Azur | region article f | die Côte d'Azur; at=an to=an | the French Riviera; at=on
Côte d'Ivoire | country article f | die Elfenbeinküste | Ivory Coast
Crète | region article f | Kreta; at=auf | Crete
Croatie | country article f | Kroatien | Croatia
Cuba | country | Kuba | Cuba
Cyclades | region article pl f | die Kykladen, plural; at=auf to=auf | the Cyclades
Danemark | country article m | Dänemark | Denmark
Dolomites | region article pl f | die Dolomiten, plural | the Dolomites
Dordogne | region article f | die Dordogne | the Dordogne
Drôme | region article f | die Drôme | Drôme
Écosse | country article f | Schottland | Scotland
Égypte | country article f | Ägypten | Egypt
Émirats | country article pl m | die Emirate, plural | the Emirates
Équateur | country article m | Ecuador | Ecuador
Espagne | country article f | Spanien | Spain
Estonie | country article f | Estland | Estonia
États-Unis | country article m pl | die USA, plural | the United States
Éthiopie | country article f | Äthiopien | Ethiopia
Europe | region article f | Europa | Europe
Finistère | region article m | das Finistère | Finistère
Finlande | country article f | Finnland | Finland
Flandre | region article f | Flandern | Flanders
Floride | region article f | Florida | Florida
Forêt-Noire | region article f | der Schwarzwald | the Black Forest
France | country article f | Frankreich | France
Franche-Comté | region article f | die Franche-Comté | Franche-Comté
Gabon | country article m | Gabun | Gabon
Gascogne | region article f | die Gascogne | Gascony
Gaspésie | region article f | die Gaspésie | the Gaspé Peninsula
Gaule | region article f | Gallien | Gaul
Géorgie | country article f | Georgien | Georgia
Gironde | region article f | die Gironde | Gironde
Grande-Bretagne | country article f | Großbritannien | Great Britain
Grèce | country article f | Griechenland | Greece
Groenland | region article m | Grönland | Greenland
Guadeloupe | region article f | Guadeloupe | Guadeloupe
Guatemala | country article m | Guatemala | Guatemala
Guernesey | region | Guernsey; at=auf | Guernsey
Guinée | country article f | Guinea | Guinea
Guyane | region article f | Französisch-Guayana | French Guiana
Haïti | country | Haiti | Haiti
Haute-Savoie | region article f | Hochsavoyen | Haute-Savoie
Hawaï | region | Hawaii; at=auf | Hawaii
~ Hawaii
Himalaya | region article m | der Himalaya | the Himalayas
Hollande | country article f | Holland | Holland
Hongrie | country article f | Ungarn | Hungary
Île-de-France | region article f | die Île-de-France | Île-de-France
Inde | country article f | Indien | India
Indonésie | country article f | Indonesien | Indonesia
Irak | country article m | der Irak | Iraq
Iran | country article m | der Iran | Iran
Irlande | country article f | Irland | Ireland
Isère | region article f | die Isère | Isère
Islande | country article f | Island | Iceland
Israël | country | Israel | Israel
Italie | country article f | Italien | Italy
Jamaïque | country article f | Jamaika | Jamaica
Japon | country article m | Japan | Japan
Jordanie | country article f | Jordanien | Jordan
Jura | region article m | der Jura | the Jura
Kenya | country article m | Kenia | Kenya
Languedoc | region article m | das Languedoc | Languedoc
Laos | country article m | Laos | Laos
Laponie | region article f | Lappland | Lapland
Lettonie | country article f | Lettland | Latvia
Liban | country article m | der Libanon | Lebanon
Libye | country article f | Libyen | Libya
Limousin | region article m | das Limousin | Limousin
Lituanie | country article f | Litauen | Lithuania
Lombardie | region article f | die Lombardei | Lombardy
Lorraine | region article f | Lothringen | Lorraine
Louisiane | region article f | Louisiana | Louisiana
Lozère | region article f | die Lozère | Lozère
Luberon | region article m | der Luberon | the Luberon
Luxembourg | country article m | Luxemburg | Luxembourg
Madagascar | country | Madagaskar | Madagascar
Madère | region | Madeira; at=auf | Madeira
Maghreb | region article m | der Maghreb | the Maghreb
Majorque | region | Mallorca; at=auf | Majorca
Malaisie | country article f | Malaysia | Malaysia
Maldives | country article pl f | die Malediven, plural; at=auf to=auf | the Maldives
Mali | country article m | Mali | Mali
Malte | country | Malta | Malta
Maroc | country article m | Marokko | Morocco
Martinique | region article f | Martinique | Martinique
Massif central | region article m | das Zentralmassiv | the Massif Central
Médoc | region article m | das Médoc | the Médoc
Mexique | country article m | Mexiko | Mexico
Mongolie | country article f | die Mongolei | Mongolia
Monténégro | country article m | Montenegro | Montenegro
Morbihan | region article m | das Morbihan | Morbihan
Morvan | region article m | der Morvan | the Morvan
Moyen-Orient | region article m | Nahost | the Middle East
Namibie | country article f | Namibia | Namibia
Népal | country article m | Nepal | Nepal
Niger | country article m | Niger | Niger
Nigeria | country article m | Nigeria | Nigeria
Normandie | region article f | die Normandie | Normandy
Norvège | country article f | Norwegen | Norway
Nouvelle-Calédonie | region article f | Neukaledonien | New Caledonia
Nouvelle-Zélande | country article f | Neuseeland | New Zealand
Occitanie | region article f | Okzitanien | Occitania
Océanie | region article f | Ozeanien | Oceania
Ontario | region article m | Ontario | Ontario
Pakistan | country article m | Pakistan | Pakistan
Panama | country article m | Panama | Panama
Patagonie | region article f | Patagonien | Patagonia
Pays basque | region article m | das Baskenland | the Basque Country
pays de Galles | country article m | Wales | Wales
~ Pays de Galles
Pays-Bas | country article m pl | die Niederlande, plural | the Netherlands
Périgord | region article m | das Périgord | Périgord
Pérou | country article m | Peru | Peru
Philippines | country article pl f | die Philippinen, plural; at=auf to=auf | the Philippines
Picardie | region article f | die Picardie | Picardy
Piémont | region article m | das Piemont | Piedmont
Poitou | region article m | das Poitou | Poitou
Pologne | country article f | Polen | Poland
Polynésie | region article f | Polynesien | Polynesia
Portugal | country article m | Portugal | Portugal
Provence | region article f | die Provence | Provence
Pyrénées | region article pl f | die Pyrenäen, plural | the Pyrenees
Qatar | country article m | Katar | Qatar
République tchèque | country article f | Tschechien | the Czech Republic
Rhénanie | region article f | das Rheinland | the Rhineland
Rhodes | region | Rhodos; at=auf | Rhodes
Roumanie | country article f | Rumänien | Romania
Roussillon | region article m | das Roussillon | Roussillon
Royaume-Uni | country article m | Großbritannien | the United Kingdom
Russie | country article f | Russland | Russia
Rwanda | country article m | Ruanda | Rwanda
Sahara | region article m | die Sahara | the Sahara
Santorin | region | Santorin; at=auf | Santorini
Sardaigne | region article f | Sardinien; at=auf | Sardinia
Sarre | region article f | das Saarland | Saarland
Savoie | region article f | Savoyen | Savoy
Saxe | region article f | Sachsen | Saxony
Scandinavie | region article f | Skandinavien | Scandinavia
Sénégal | country article m | der Senegal | Senegal
Serbie | country article f | Serbien | Serbia
Seychelles | country article pl f | die Seychellen, plural; at=auf to=auf | the Seychelles
Sibérie | region article f | Sibirien | Siberia
Sicile | region article f | Sizilien; at=auf | Sicily
Singapour | country | Singapur | Singapore
Slovaquie | country article f | die Slowakei | Slovakia
Slovénie | country article f | Slowenien | Slovenia
Sologne | region article f | die Sologne | Sologne
Suède | country article f | Schweden | Sweden
Suisse | country article f | die Schweiz | Switzerland
Syrie | country article f | Syrien | Syria
Taïwan | country | Taiwan | Taiwan
Tanzanie | country article f | Tansania | Tanzania
Tchad | country article m | der Tschad | Chad
Tchéquie | country article f | Tschechien | Czechia
Tenerife | region | Teneriffa; at=auf | Tenerife
Tessin | region article m | das Tessin | Ticino
Texas | region article m | Texas | Texas
Thaïlande | country article f | Thailand | Thailand
Tibet | region article m | Tibet | Tibet
Togo | country article m | Togo | Togo
Toscane | region article f | die Toskana | Tuscany
Touraine | region article f | die Touraine | Touraine
Tunisie | country article f | Tunesien | Tunisia
Turquie | country article f | die Türkei | Turkey
Tyrol | region article m | Tirol | Tyrol
Ukraine | country article f | die Ukraine | Ukraine
Union européenne | country article f | die EU | the European Union
Union soviétique | country article f | die Sowjetunion | the Soviet Union
Uruguay | country article m | Uruguay | Uruguay
USA | country article pl m | die USA, plural | the USA
Valais | region article m | das Wallis | Valais
Vatican | country article m | der Vatikan | the Vatican
Vendée | region article f | die Vendée | the Vendée
Venezuela | country article m | Venezuela | Venezuela
Vercors | region article m | der Vercors | the Vercors
Vietnam | country article m | Vietnam | Vietnam
Vosges | region article pl f | die Vogesen, plural | the Vosges
Wallonie | region article f | Wallonien | Wallonia
