format 1
# Towns of Germany, Austria and Switzerland.

[name]
Stuttgart | town | Stuttgart | Stuttgart
Düsseldorf | town | Düsseldorf | Düsseldorf
Dortmund | town | Dortmund | Dortmund
Leipzig | town | Leipzig | Leipzig
Bonn | town | Bonn | Bonn
Mannheim | town | Mannheim | Mannheim
Karlsruhe | town | Karlsruhe | Karlsruhe
Heidelberg | town | Heidelberg | Heidelberg
Wiesbaden | town | Wiesbaden | Wiesbaden
Kassel | town | Kassel | Kassel
Kiel | town | Kiel | Kiel
Lübeck | town | Lübeck | Lübeck
Rostock | town | Rostock | Rostock
Potsdam | town | Potsdam | Potsdam
Erfurt | town | Erfurt | Erfurt
Weimar | town | Weimar | Weimar
Ulm | town | Ulm | Ulm
Wurtzbourg | town | Würzburg | Würzburg
Passau | town | Passau | Passau
Constance | town | Konstanz | Constance
Innsbruck | town | Innsbruck | Innsbruck
Graz | town | Graz | Graz
Linz | town | Linz | Linz
Klagenfurt | town | Klagenfurt | Klagenfurt
Bregenz | town | Bregenz | Bregenz
Lausanne | town | Lausanne | Lausanne
Coire | town | Chur | Chur
Interlaken | town | Interlaken | Interlaken
Lugano | town | Lugano | Lugano
Winterthour | town | Winterthur | Winterthur
