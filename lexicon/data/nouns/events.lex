format 1
# Events.

[noun]
accident | event m | der Unfall, Unfälle; at=bei | accident
accrochage | m event | der Blechschaden, Blechschäden | minor collision
agression | f event | der Überfall, Überfälle | assault
anniversaire | event m | der Geburtstag, -e; at=an | birthday; at=on
anniversaire de mariage | m event | der Hochzeitstag, -e | wedding anniversary
appel | event m | der Anruf, -e | call
aquagym | f mass event | die Wassergymnastik, none | water aerobics; mass
arrestation | f event | die Verhaftung, -en | arrest
arrêt d'urgence | m event | der Nothalt, -e | emergency stop
assassinat | m event | der Mord, -e | murder
assaut | m event | der Angriff, -e | assault
assemblée | f event | die Versammlung, -en | assembly
attaque | f event | der Angriff, -e | attack
attentat | m event | der Anschlag, Anschläge | attack
atterrissage | m event | die Landung, -en | landing
audience | f event | die Anhörung, -en | hearing
| | das Publikum, none | audience
avalanche | f event | die Lawine, -n | avalanche
bagarre | f event | die Schlägerei, -en | fight
bal | m event | der Ball, Bälle; at=auf | ball; at=at
balade | f event | der Spaziergang, Spaziergänge | walk
ballet | m event | das Ballett, -e | ballet
baptême | m event | die Taufe, -n | baptism
baptême de parapente | m event | der Tandemflug, Tandemflüge | tandem paragliding flight
baptême de plongée | m event | der Schnuppertauchgang, Schnuppertauchgänge | introductory dive
bataille | f event | die Schlacht, -en | battle
beuverie | f event | das Trinkgelage, - | drinking binge
bombardement | m event | die Bombardierung, -en | bombing
bouchon | m event | der Stau, -s | traffic jam
| thing | der Korken, - | cork
| thing | der Stöpsel, - | plug
bris de glace | m event | der Glasbruch, Glasbrüche | glass damage; mass
cambriolage | m event | der Einbruch, Einbrüche | burglary
camping sauvage | m mass event | das Wildcampen, none | wild camping; mass
carnaval | m event | der Karneval, -e | carnival; at=at
catastrophe | f event | die Katastrophe, -n | disaster
cérémonie | f event | die Zeremonie, -n | ceremony; at=at
championnat | m event | die Meisterschaft, -en | championship
chanson | event f | das Lied, -er | song
check-in | m invariable event | der Check-in, -s; at=bei | check-in; at=at
check-out | m invariable event | der Check-out, -s; at=bei | checkout; at=at
chute | f event | der Sturz, Stürze | fall
circuit | m event | die Rundfahrt, -en | tour
| place | die Rennstrecke, -n; at=auf | track; at=on
collection permanente | f event | die Dauerausstellung, -en | permanent collection
collision | f event | der Zusammenstoß, Zusammenstöße | collision
combat | m event | der Kampf, Kämpfe | fight
comédie musicale | f event | das Musical, -s | musical
compétition | f event | der Wettkampf, Wettkämpfe | competition
concert | event m | das Konzert, -e | concert; at=at
concours | m event | der Wettbewerb, -e | contest
congé annuel | m event | der Jahresurlaub, -e | annual vacation
congrès | m event | der Kongress, -e; at=auf to=zu | convention; at=at
consultation | f event | die Sprechstunde, -n | consultation
correspondance | f event | der Anschluss, Anschlüsse | connection
coucher de soleil | m event | der Sonnenuntergang, Sonnenuntergänge; at=bei | sunset; at=at
~ coucher du soleil
coup d'envoi | m event | der Anstoß, Anstöße | kickoff
coupe du monde | f event | die Weltmeisterschaft, -en | World Cup
coupure de courant | f event | der Stromausfall, Stromausfälle | power outage
cours | event m | der Kurs, -e | class
cours de cuisine | m event | der Kochkurs, -e | cooking class
cours de danse | m event | der Tanzkurs, -e | dance class
course | f event | das Rennen, - | race
| number=pl abstract | der Einkauf, Einkäufe | shopping; mass
| | die Fahrt, -en | ride
  | head=@coûter,@prix,@payer,@régler number=sg | die Fahrt, -en | ride
course à pied | f mass event | das Laufen, none | running; mass
crash | m event | der Absturz, Abstürze | crash
crime | m event | das Verbrechen, - | crime
croisière | f event | die Kreuzfahrt, -en; at=auf | cruise; at=on
débarquement | m event | der Ausstieg, -e | disembarkation
| | die Landung, -en | landing
débat | m event | die Debatte, -n | debate
décès | m event | der Todesfall, Todesfälle | death
décollage | m event | der Start, -s | takeoff
défaite | f event | die Niederlage, -n | defeat
défilé | m event | die Parade, -n | parade
dégustation | f event | die Verkostung, -en | tasting
demi-finale | f event | das Halbfinale, - | semifinal
départ tardif | m event | der späte Check-out, -s | late checkout
déplacement | m event | die Reise, -n | trip
désastre | m event | die Katastrophe, -n | disaster
discussion | f event | die Diskussion, -en | discussion
dispute | f event | der Streit, -e | argument
divorce | m event | die Scheidung, -en | divorce
drame | m event | das Drama, Dramen | drama
effraction | f event | der Einbruch, Einbrüche | break-in
élection | f event | die Wahl, -en | election
embarquement | event m | das Boarding, none; at=bei | boarding; mass
embouteillage | m event | der Stau, -s | traffic jam
embuscade | f event | der Hinterhalt, -e | ambush
enlèvement | m event | die Entführung, -en | kidnapping
enterrement | m event | die Beerdigung, -en; at=auf to=zu | funeral; at=at
entracte | m event | die Pause, -n | intermission
entretien | m event | das Gespräch, -e | interview
| service | die Wartung, none; mass | maintenance; mass
entrevue | f event | die Unterredung, -en | interview
épreuve | f event | die Prüfung, -en | test
éruption | f event | der Ausbruch, Ausbrüche | eruption
| illness | der Ausschlag, Ausschläge | rash
escale | f event | der Zwischenstopp, -s | stopover
évasion | f event | die Flucht, -en | escape
événement | m event | das Ereignis, -se | event
~ évènement
examen | event m | die Prüfung, -en | exam
expédition | f event | die Expedition, -en | expedition
| service | der Versand, none; mass | shipping; mass
explosion | f event | die Explosion, -en | explosion
expo | f event informal | die Ausstellung, -en | exhibition
exposition | event f | die Ausstellung, -en | exhibition; at=at
exposition temporaire | f event | die Sonderausstellung, -en | temporary exhibition
festival | m event | das Festival, -s; at=auf to=zu | festival; at=at
fête | event f | die Feier, -n; at=auf to=zu | party; at=at
fête foraine | f event | der Jahrmarkt, Jahrmärkte; at=auf to=zu | fair; at=at
fête nationale | f event | der Nationalfeiertag, -e; at=an | national holiday; at=on
feu d'artifice | m event | das Feuerwerk, -e | fireworks display
fiançailles | f pl event | die Verlobung, -en | engagement
film | event m | der Film, -e | movie
film policier | m event | der Krimi, -s | crime movie
finale | f rare event | das Finale, - | final
foire | f event | die Messe, -n; at=auf to=zu | fair; at=at
football | event m mass | der Fußball, none; bare | soccer; mass bare
fuite | event f | das Leck, -s | leak
fuite d'eau | f event | das Wasserleck, -s | water leak
funérailles | f pl event | die Beerdigung, -en; at=auf to=zu | funeral; at=at
fusillade | f event | die Schießerei, -en | shooting
golf | event m mass | das Golf, none; bare | golf; mass bare
grève | event f | der Streik, -s | strike; at=on
guerre | f event | der Krieg, -e | war
homicide | m event | die Tötung, -en | homicide
imprévu | m rare event | der Zwischenfall, Zwischenfälle | unexpected problem
incendie | event m | der Brand, Brände | fire
incident | m event | der Vorfall, Vorfälle | incident
incident technique | m event | die technische Störung, -en | technical problem
inondation | f event | die Überschwemmung, -en | flood
interrogatoire | m event | das Verhör, -e | interrogation
invasion | f event | die Invasion, -en | invasion
jeu | event m | das Spiel, -e | game
lancement | m event | der Start, -s | launch
leçon particulière | f event | die Privatstunde, -n | private lesson
lever du jour | m event | der Tagesanbruch, none | daybreak; mass
lever du soleil | m event | der Sonnenaufgang, Sonnenaufgänge | sunrise
lune de miel | f event | die Flitterwochen, plural | honeymoon; at=on
manifestation | f event | die Demonstration, -en | demonstration
| | die Veranstaltung, -en | event
marathon | m event | der Marathon, -s | marathon
mariage | event m | die Hochzeit, -en; at=auf to=zu | wedding; at=at
massacre | m event | das Massaker, - | massacre
match | event m | das Spiel, -e | game; at=at
meeting | m event | das Treffen, - | meeting
messe | f event | die Messe, -n | mass; at=at
meurtre | m event | der Mord, -e | murder
mi-temps | f event | die Halbzeit, -en | halftime
naissance | f event | die Geburt, -en | birth
négociation | f event | die Verhandlung, -en | negotiation
noce | f event | die Hochzeit, -en | wedding
noyade | f event | das Ertrinken, none | drowning
opération | f event | die Operation, -en | operation
oral | m event rare | die mündliche Prüfung, -en | oral exam
panne | event f | die Panne, -n | breakdown
panne de courant | f event | der Stromausfall, Stromausfälle | power outage
parade | f event | die Parade, -n | parade
pause | event f | die Pause, -n | break
pause =café | f event | die Kaffeepause, -n | coffee break
pause de midi | f event | die Mittagspause, -n | lunch break
pétanque | f mass event | das Boule, none; bare | pétanque; mass bare
pièce de théâtre | f event | das Theaterstück, -e | play
pourparlers | m pl event | die Verhandlung, -en | talks; plural
présentation | f event | die Präsentation, -en | presentation
prise de sang | f event | die Blutabnahme, -n | blood test
procès | m event | der Prozess, -e | trial
projection | f event | die Vorführung, -en | screening
rancard | m event informal | die Verabredung, -en | date
randonnée | event f | die Wanderung, -en | hike
récital | m event | das Konzert, -e | recital
rencard | m event informal | die Verabredung, -en | date
rencontre | f event | die Begegnung, -en | meeting
rentrée | f event rare | der Schulanfang, Schulanfänge | start of the school year
représentation | f event | die Vorstellung, -en | performance
retard | m event | die Verspätung, -en | delay
retour | m event | die Rückkehr, none; at=bei | return; at=on
révolte | f event | der Aufstand, Aufstände | revolt
révolution | f event | die Revolution, -en | revolution
séance | f event | die Sitzung, -en | session
| | die Vorstellung, -en | showing
  | with=@complet,@prochain,@dernier | die Vorstellung, -en | showing
séisme | m event | das Erdbeben, - | earthquake
séjour =minimum | m event | der Mindestaufenthalt, -e | minimum stay
séminaire | m event | das Seminar, -e | seminar
spectacle | event m | die Vorstellung, -en | show; at=at
sport | event m | der Sport, none | sport
stage | m event | das Praktikum, Praktika | internship
| | der Kurs, -e | course
tennis | event m mass | das Tennis, none; bare gen=Tennis | tennis; mass bare
tombola | f event | die Tombola, -s | raffle
tour | event m | die Runde, -n | tour
tournage | m event | die Dreharbeiten, plural | filming
tournée | f event | die Tournee, -n | tour
| | die Runde, -n | round
| with=@mon,@ton,@son,@notre | die Runde, -n | round
tournoi | m event | das Turnier, -e | tournament
trajet | m event | die Fahrt, -en; at=auf | trip; at=on
transit | m event | der Transit, -e | transit; mass
traversée | f event | die Überfahrt, -en | crossing
tremblement de terre | m event | das Erdbeben, - | earthquake
urgence | event f | der Notfall, Notfälle | emergency
vacances d'été | f pl event | die Sommerferien, plural | summer vacation; singular
vacances scolaires | f pl event | die Schulferien, plural | school vacation; singular
venue | f event rare | das Kommen, none | arrival
victoire | f event | der Sieg, -e | victory
virée | f event informal | der Ausflug, Ausflüge | trip
visioconférence | f event | die Videokonferenz, -en | video conference
vol | m event "en avion" | der Flug, Flüge; at=auf | flight; at=on
| with=@bagage,@valise,@sac,@portefeuille,@voiture,@passeport,@papier "délit" | der Diebstahl, Diebstähle | theft
  | head=@déclarer,@signaler,@victime | der Diebstahl, Diebstähle | theft
vol de retour | m event | der Rückflug, Rückflüge | return flight
vol direct | m event | der Direktflug, Direktflüge | direct flight; at=on
vol intérieur | m event | der Inlandsflug, Inlandsflüge | domestic flight; at=on
vol =retour | m event | der Rückflug, Rückflüge | return flight; at=on
vote | m event | die Abstimmung, -en | vote
voyage de noces | m event | die Hochzeitsreise, -n; at=auf to=auf | honeymoon; at=on
voyage organisé | m event | die Pauschalreise, -n; at=auf to=auf | package tour; at=on
