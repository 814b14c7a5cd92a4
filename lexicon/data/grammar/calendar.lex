format 1

[noun m month]
janvier | sg value=1 | der Januar, none | January; bare singular
février | sg value=2 | der Februar, none | February; bare singular
mars | sg value=3 | der März, none | March; bare singular
avril | sg value=4 | der April, none | April; bare singular
mai | sg value=5 | der Mai, none | May; bare singular
juin | sg value=6 | der Juni, none | June; bare singular
juillet | sg value=7 | der Juli, none | July; bare singular
août | sg value=8 | der August, none | August; bare singular
~ aout
septembre | sg value=9 | der September, none | September; bare singular
octobre | sg value=10 | der Oktober, none | October; bare singular
novembre | sg value=11 | der November, none | November; bare singular
décembre | sg value=12 | der Dezember, none | December; bare singular

[noun m weekday]
lundi | value=1 | der Montag, -e; at=an | Monday; bare at=on
mardi | value=2 | der Dienstag, -e; at=an | Tuesday; bare at=on
mercredi | value=3 | der Mittwoch, -e; at=an | Wednesday; bare at=on
jeudi | value=4 | der Donnerstag, -e; at=an | Thursday; bare at=on
vendredi | value=5 | der Freitag, -e; at=an | Friday; bare at=on
samedi | value=6 | der Samstag, -e; at=an | Saturday; bare at=on
dimanche | value=7 | der Sonntag, -e; at=an | Sunday; bare at=on

[noun m season]
printemps | | der Frühling, -e | spring
été | | der Sommer, - | summer
automne | | der Herbst, -e | fall
hiver | | der Winter, - | winter

[noun unit_of_time]
seconde | f | die Sekunde, -n | second
minute | f | die Minute, -n | minute
quart d'heure | m | die Viertelstunde, -n | quarter of an hour
demi-heure | f | die halbe Stunde, -n | half hour
= demi-heure sg, demi-heures pl, demi_heure sg
heure | f | die Stunde, -n | hour
| clock | die Uhrzeit, -en; at=um | time; at=at
jour | m | der Tag, -e; at=an | day; at=on
journée | f | der Tag, -e; at=an | day; at=on
nuit | f daypart | die Nacht, Nächte | night; at=at
nuitée | f | die Übernachtung, -en | night
semaine | f | die Woche, -n | week
week-end | m | das Wochenende, -n; at=an | weekend; at=on
= week-end sg, week-ends pl, weekend sg, weekends pl, week_end sg
mois | m | der Monat, -e | month
an | m | das Jahr, -e | year
année | f | das Jahr, -e | year

[noun daypart]
matin | m | der Morgen, -; at=an | morning
matinée | f | der Vormittag, -e; at=an | morning
après-midi | m | der Nachmittag, -e; at=an | afternoon
= après-midi sg, après-midi pl, après-midis pl, après_midi sg
soir | m | der Abend, -e; at=an | evening
soirée | f | der Abend, -e; at=an | evening

[noun time]
midi | m sg clock | der Mittag, -e; at=an | noon; bare at=at
minuit | m sg clock | die Mitternacht, none; bare at=um | midnight; bare at=at
temps | m mass | die Zeit, -en | time; mass
| weather with=@beau,@mauvais,@quel,@chaud,@froid,@sale,@pluvieux | das Wetter, none | weather; mass
  | weather head=@faire with=@magnifique,@splendide,@superbe,@affreux,@horrible | das Wetter, none | weather; mass
fois | f | das Mal, -e; unit | time
moment | m | der Moment, -e | moment; at=at
instant | m | der Augenblick, -e | moment; at=at
date | f | das Datum, Daten; at=an | date; at=on
durée | f | die Dauer, none | length
période | f | der Zeitraum, Zeiträume | period
saison | f | die Saison, -s | season
haute *saison | f aspirated | die Hauptsaison, -s | high season
basse *saison | f | die Nebensaison, -s | low season
début | m | der Anfang, Anfänge; at=an | beginning; at=at
fin | f | das Ende, -n; at=an | end; at=at
veille | f | der Vortag, -e; at=an | day before; singular
lendemain | m | der nächste Tag, -e; at=an | next day
jour férié | m | der Feiertag, -e; at=an | public holiday; at=on
horaire | m document | der Fahrplan, Fahrpläne | schedule
heure d'ouverture | f | die Öffnungszeit, -en | opening hour
heure d'arrivée | f | die Ankunftszeit, -en | arrival time
heure de départ | f | die Abfahrtszeit, -en | departure time
date d'arrivée | f | das Anreisedatum, Anreisedaten | arrival date
date de départ | f | das Abreisedatum, Abreisedaten | departure date
date de naissance | f | das Geburtsdatum, Geburtsdaten | date of birth

[name time]
Noël | m | Weihnachten; at=zu | Christmas; at=at
Pâques | f | Ostern; at=zu | Easter; at=at

[adv day]
aujourd'hui | | heute | today
demain | | morgen | tomorrow
après-demain | | übermorgen | the day after tomorrow
~ après demain
hier | | gestern | yesterday
avant-hier | | vorgestern | the day before yesterday
ce matin | | heute Morgen | this morning
ce midi | | heute Mittag | at noon today
cet après-midi | | heute Nachmittag | this afternoon
~ cette après-midi, cet après midi
ce soir | | heute Abend | tonight
cette nuit | | heute Nacht | tonight
| tense=past,impf | heute Nacht | last night
demain matin | | morgen früh | tomorrow morning
demain midi | | morgen Mittag | tomorrow at noon
demain après-midi | | morgen Nachmittag | tomorrow afternoon
~ demain après midi
demain soir | | morgen Abend | tomorrow evening
hier matin | | gestern Morgen | yesterday morning
hier après-midi | | gestern Nachmittag | yesterday afternoon
~ hier après midi
hier soir | | gestern Abend | last night

[adv time]
maintenant | | jetzt | now
actuellement | | zurzeit | currently
en ce moment | | im Moment | at the moment
pour le moment | | im Moment | for the moment
pour l'instant | | im Moment | for now
tout de suite | | sofort | right away
immédiatement | | sofort | immediately
tout à l'heure | | gleich | in a little while
| tense=past,impf | vorhin | earlier
bientôt | | bald | soon
dès que possible | | so bald wie möglich | as soon as possible
tôt | | früh | early
tard | | spät | late
plus tôt | | früher | earlier
plus tard | | später | later
au plus tôt | | frühestens | at the earliest
au plus tard | | spätestens | at the latest
de bonne heure | | früh | early
à l'heure | | pünktlich | on time
à temps | | rechtzeitig | in time
en retard | | zu spät | late
en avance | | zu früh | early
à l'avance | | im Voraus | in advance
~ d'avance
déjà | | schon | already
encore | | noch | still
| | noch einmal | again
encore une fois | | noch einmal | once again
de nouveau | | wieder | again
~ à nouveau
longtemps | | lange | for a long time
récemment | | kürzlich | recently
autrefois | | früher | in the past
avant | rare | vorher | before
après | rare | danach | afterwards
auparavant | | zuvor | before
en même temps | | gleichzeitig | at the same time
jusqu'ici | | bisher | so far

[adv frequency]
toujours | | immer | always
| polarity=neg | immer noch | still
souvent | | oft | often
parfois | | manchmal | sometimes
quelquefois | | manchmal | sometimes
rarement | | selten | rarely
de temps en temps | | ab und zu | from time to time
d'habitude | | normalerweise | usually
habituellement | | normalerweise | usually
généralement | | normalerweise | usually
en général | | im Allgemeinen | in general
tous les jours | | jeden Tag | every day
tout le temps | | die ganze Zeit | all the time

[adv time]
mi-janvier | | Mitte Januar | in mid-January
~ à la mi-janvier
mi-février | | Mitte Februar | in mid-February
~ à la mi-février
mi-mars | | Mitte März | in mid-March
~ à la mi-mars
mi-avril | | Mitte April | in mid-April
~ à la mi-avril
mi-mai | | Mitte Mai | in mid-May
~ à la mi-mai
mi-juin | | Mitte Juni | in mid-June
~ à la mi-juin
mi-juillet | | Mitte Juli | in mid-July
~ à la mi-juillet
mi-août | | Mitte August | in mid-August
~ à la mi-août
mi-septembre | | Mitte September | in mid-September
~ à la mi-septembre
mi-octobre | | Mitte Oktober | in mid-October
~ à la mi-octobre
mi-novembre | | Mitte November | in mid-November
~ à la mi-novembre
mi-décembre | | Mitte Dezember | in mid-December
~ à la mi-décembre
