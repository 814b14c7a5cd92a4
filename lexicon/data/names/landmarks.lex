format 1
# Waters, mountains, sights, institutions and feasts.

[name]
Acropole | building article f | die Akropolis; at=auf to=zu | the Acropolis; at=at
Adriatique | place article f | die Adria; at=an to=an | the Adriatic; at=on
Amazone | place article f | der Amazonas; at=an to=an | the Amazon; at=on
Arc de Triomphe | building article m | der Triumphbogen; at=an to=zu | the Arc de Triomphe; at=at
~ arc de Triomphe, arc de triomphe
Ascension | time article f rare | Christi Himmelfahrt; at=an | Ascension Day; at=on
Atlantique | place article m | der Atlantik; at=an to=an | the Atlantic; at=on
Baltique | place article f | die Ostsee; at=an to=an | the Baltic; at=on
Bastille | building article f | die Bastille; at=an to=zu | the Bastille; at=at
Canebière | place article f | die Canebière; at=auf to=zu | the Canebière; at=on
Capitole | building article m | das Kapitol; at=an to=zu | the Capitol; at=at
Cervin | place article m | das Matterhorn; at=auf to=auf | the Matterhorn; at=on
Champs-Élysées | place article m pl | die Champs-Élysées, plural; at=auf to=zu | the Champs-Élysées; at=on
Colisée | building article m | das Kolosseum; at=an to=zu | the Colosseum; at=at
Croisette | place article f | die Croisette; at=auf to=zu | the Croisette; at=on
Danube | place article m | die Donau; at=an to=an | the Danube; at=on
Elbe | place article f | die Elbe; at=an to=an | the Elbe; at=on
Élysée | building article m | der Élysée-Palast; at=in to=zu | the Élysée Palace; at=at
Etna | place article m | der Ätna; at=auf to=auf | Etna; at=on
Everest | place article m | der Everest; at=auf to=auf | Everest; at=on
Futuroscope | building article m | das Futuroscope; at=in to=zu | the Futuroscope; at=at
Garonne | place article f | die Garonne; at=an to=an | the Garonne; at=on
Halloween | time | Halloween; at=an | Halloween; at=on
Invalides | building article m pl | der Invalidendom; at=an to=zu | the Invalides; at=at
Joconde | article f | die Mona Lisa | the Mona Lisa
Kremlin | building article m | der Kreml; at=in to=zu | the Kremlin; at=at
lac de Constance | place article m | der Bodensee; at=an to=an | Lake Constance; at=on
lac Léman | place article m | der Genfersee; at=an to=an | Lake Geneva; at=on
Loire | place article f | die Loire; at=an to=an | the Loire; at=on
Louvre | building article m | der Louvre; at=in to=zu | the Louvre; at=at
Manche | place article f rare | der Ärmelkanal; at=an to=an | the English Channel; at=on
Marne | place article f | die Marne; at=an to=an | the Marne; at=on
Méditerranée | place article f | das Mittelmeer; at=an to=an | the Mediterranean; at=on
mer du Nord | place article f | die Nordsee; at=an to=an | the North Sea; at=on
Meuse | place article f | die Maas; at=an to=an | the Meuse; at=on
Mississippi | place article m | der Mississippi; at=an to=an | the Mississippi; at=on
mont Blanc | place article m | der Montblanc; at=auf to=auf | Mont Blanc; at=on
mont Fuji | place article m | der Fuji; at=auf to=auf | Mount Fuji; at=on
Mont-Blanc | place article m | der Montblanc; at=auf to=auf | Mont Blanc; at=on
Mont-Saint-Michel | building article m | der Mont-Saint-Michel; at=auf to=zu | the Mont-Saint-Michel; at=at
~ mont Saint-Michel, Mont Saint-Michel
Moselle | place article f | die Mosel; at=an to=an | the Moselle; at=on
Moulin-Rouge | building article m | das Moulin Rouge; at=in to=zu | the Moulin Rouge; at=at
~ Moulin Rouge
Moyen Âge | article m | das Mittelalter | the Middle Ages
~ Moyen-Âge
Nil | place article m | der Nil; at=an to=an | the Nile; at=on
Nouvel An | time article m | Neujahr; at=an | New Year's; at=at
ONU | article f | die UNO | the UN
Pacifique | place article m | der Pazifik; at=an to=an | the Pacific; at=on
Palais-Royal | building article m | das Palais-Royal; at=an to=zu | the Palais-Royal; at=at
Panthéon | building article m | das Panthéon; at=an to=zu | the Panthéon; at=at
Pentecôte | time article f | Pfingsten; at=zu | Pentecost; at=at
Pont-Neuf | building article m | der Pont-Neuf; at=an to=zu | the Pont-Neuf; at=at
Renaissance | article f | die Renaissance | the Renaissance
Rhin | place article m | der Rhein; at=an to=an | the Rhine; at=on
Rhône | place article m | die Rhone; at=an to=an | the Rhône; at=on
Sacré-Cœur | building article m | die Sacré-Cœur; at=an to=zu | the Sacré-Cœur; at=at
Sainte-Chapelle | building article f | die Sainte-Chapelle; at=in to=zu | the Sainte-Chapelle; at=at
Saint-Sylvestre | time article f | Silvester; at=an | New Year's Eve; at=on
Saint-Valentin | time article f | der Valentinstag; at=an | Valentine's Day; at=on
Saône | place article f | die Saône; at=an to=an | the Saône; at=on
Seine | place article f | die Seine; at=an to=an | the Seine; at=on
SNCF | article f | die SNCF | the SNCF
Sorbonne | building article f | die Sorbonne; at=an to=zu | the Sorbonne; at=at
Tamise | place article f | die Themse; at=an to=an | the Thames; at=on
tour Eiffel | building article f | der Eiffelturm; at=an to=zu | the Eiffel Tower; at=at
~ Tour Eiffel
Toussaint | time article f | Allerheiligen; at=an | All Saints' Day; at=on
Trocadéro | building article m | der Trocadéro; at=an to=zu | the Trocadéro; at=at
Tuileries | building article f pl | die Tuilerien, plural; to=zu | the Tuileries
Vésuve | place article m | der Vesuv; at=auf to=auf | Vesuvius; at=on
