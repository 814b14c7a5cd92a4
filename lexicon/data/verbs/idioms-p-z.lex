format 1
# Verbal idioms, p to z.

[verb]
passer chercher | être | ab/holen | pick up | obj
passer commande | | bestellen | order
passer en machine | | maschinenwaschbar sein | be machine washable; stative
passer en revue | | durch/sehen | review | obj
passer l'aspirateur | | Staub saugen | vacuum
passer la nuit | | übernachten | spend the night | loc
passer prendre | être | ab/holen | pick up | obj
passer un appel | | telefonieren | make a call
passer un coup de fil | | telefonieren | make a call | dat:mit+dat:to
passer un examen | | eine Prüfung ab/legen | take an exam
passer voir | être | besuchen | visit | obj
perdre connaissance | | das Bewusstsein verlieren | lose consciousness
perdre de vue | | aus den Augen verlieren | lose sight | obj:acc:of
perdre du poids | | ab/nehmen | lose weight
perdre du temps | | Zeit verlieren | waste time
perdre espoir | | die Hoffnung verlieren | lose hope
perdre la tête | | den Verstand verlieren | go crazy
perdre patience | | die Geduld verlieren | lose patience
pleuvoir à verse | impersonal | in Strömen regnen; impersonal | pour; impersonal
pleuvoir des cordes | impersonal | in Strömen regnen; impersonal | pour; impersonal
plier bagage | | zusammen/packen | pack up
porter bonheur | | Glück bringen | bring luck | dat:dat:iobj
porter malheur | | Unglück bringen | bring bad luck | dat:dat:iobj
porter plainte | | Anzeige erstatten | file a complaint | contre:gegen+acc:against
porter un toast | | einen Toast aus/bringen | make a toast | à:auf+acc:to
poser des questions | | Fragen stellen | ask questions | dat:dat:iobj
poser problème | | ein Problem sein | be a problem; stative | dat:für+acc:for
poser un lapin | informal | versetzen | stand up | dat:acc:obj
poser une question | | eine Frage stellen | ask a question | dat:dat:iobj
prendre au sérieux | | ernst nehmen | take seriously | obj
prendre congé | | sich verabschieden | take leave | de:von+dat:of
prendre conscience | | erkennen | become aware | de:acc:of que
prendre contact | | Kontakt auf/nehmen | get in touch | avec:mit+dat:with
prendre des mesures | | Maßnahmen ergreifen | take measures
prendre des notes | | Notizen machen | take notes
prendre des photos | | Fotos machen | take pictures | de:von+dat:of
prendre des risques | | Risiken ein/gehen | take risks
prendre des vacances | | Urlaub machen | take a vacation
prendre du poids | | zu/nehmen | gain weight
prendre du repos | | sich aus/ruhen | get some rest
prendre du retard | | in Verzug geraten; sein | fall behind
prendre du temps | | Zeit brauchen | take time
prendre effet | | in Kraft treten; sein | take effect
prendre en charge | | übernehmen | take care | obj:acc:of
prendre en compte | | berücksichtigen | take into account | obj
prendre en considération | | in Betracht ziehen | take into consideration | obj
prendre en photo | | fotografieren | take a picture | obj:acc:of
prendre feu | | Feuer fangen | catch fire
prendre fin | | enden | end
prendre froid | | sich erkälten | catch a cold
prendre garde | | auf/passen | watch out | à:auf+acc:for
prendre l'air | | frische Luft schnappen | get some fresh air
prendre l'avion | | fliegen | fly | pour:nach+dat:to
prendre la fuite | | die Flucht ergreifen | flee
prendre la parole | | das Wort ergreifen | take the floor
prendre la peine | | sich die Mühe machen; dative | take the trouble | de-inf
prendre la route | rare | los/fahren | hit the road
prendre le relais | | übernehmen | take over
prendre le temps | | sich die Zeit nehmen; dative | take the time | de-inf
prendre note | | zur Kenntnis nehmen | take note | de:acc:of
prendre part | | teil/nehmen | take part | à:an+dat:in
prendre peur | | Angst bekommen | get scared
prendre place | | Platz nehmen | take a seat
prendre plaisir | | Freude haben | take pleasure | à:an+dat:in à-inf:zu:in+ing
prendre rendez-vous | | einen Termin vereinbaren | make an appointment | avec:mit+dat:with
prendre sa douche | | duschen | take a shower
~ prendre ma douche, prendre ta douche, prendre votre douche
prendre soin | | sich kümmern | take care | de:um+acc:of
prendre son petit déjeuner | | frühstücken | have breakfast
~ prendre mon petit déjeuner, prendre ton petit déjeuner, prendre votre petit déjeuner, prendre notre petit déjeuner, prendre leur petit déjeuner, prendre un petit déjeuner, prendre son petit-déjeuner, prendre mon petit-déjeuner, prendre ton petit-déjeuner, prendre votre petit-déjeuner, prendre notre petit-déjeuner, prendre leur petit-déjeuner, prendre un petit-déjeuner
prendre un bain | | ein Bad nehmen | take a bath
prendre un bain de soleil | | sich sonnen | sunbathe
prendre un pot | | etwas trinken gehen | have a drink
prendre un risque | | ein Risiko ein/gehen | take a risk
prendre un verre | | etwas trinken | have a drink
prendre une décision | | eine Entscheidung treffen | make a decision
prendre une douche | | duschen | take a shower
prendre une pause | | eine Pause machen | take a break
prendre une photo | | ein Foto machen | take a picture | de:von+dat:of
prêter attention | | achten | pay attention | à:auf+acc:to
rebrousser chemin | | um/kehren; sein | turn back
regarder la télévision | | fern/sehen | watch TV
~ regarder la télé
remettre à plus tard | | auf/schieben | put off | obj
remettre en question | | in Frage stellen | question | obj
se rendre compte | | merken | realize; stative | de:acc:obj que
rendre hommage | | würdigen | pay tribute | dat:acc:to
rendre la monnaie | | Wechselgeld geben | give change | dat:dat:iobj
rendre la pareille | | sich revanchieren | return the favor | dat:bei+dat:to
rendre service | | einen Gefallen tun | do a favor | dat:dat:iobj
rendre un service | | einen Gefallen tun | do a favor | dat:dat:for
rendre visite | | besuchen | visit | dat:acc:obj
reprendre connaissance | | wieder zu Bewusstsein kommen | regain consciousness
rester coincé | être | stecken bleiben | get stuck | loc
~ rester coincée, rester coincés, rester coincées
rester debout | être | stehen bleiben | stand | loc
rester en contact | être | in Kontakt bleiben | keep in touch | avec:mit+dat:with
revenir cher | être | teuer sein | be expensive; stative
sauter aux yeux | | ins Auge springen | be obvious; stative | dat
savoir gré | | dankbar sein | be grateful; stative | dat de:für+acc:for de-inf:zu:for+ing
sentir bon | | gut riechen | smell good; stative
sentir le renfermé | | muffig riechen | smell musty; stative
sentir mauvais | | schlecht riechen | smell bad; stative
serrer la main | | die Hand geben | shake hands | dat:dat:with
souhaiter la bienvenue | | willkommen heißen | welcome | dat:acc:obj
taper sur les nerfs | | auf die Nerven gehen | irritate | dat:dat:obj
tenir au courant | | auf dem Laufenden halten | keep informed | obj de:über+acc:about
tenir bon | | durch/halten | hold on
tenir compagnie | | Gesellschaft leisten | keep company | dat:dat:iobj
tenir compte | | berücksichtigen | take account | de:acc:of
se tenir debout | | stehen | stand | loc
tenir le coup | | durch/halten | hold out
tenir parole | | Wort halten | keep a promise
tenir rigueur | | übel/nehmen | hold a grudge | dat:dat:against
tirer la chasse | | spülen | flush
tirer parti | | nutzen | take advantage | de:acc:of
tirer profit | | profitieren | benefit | de:von+dat:from
tomber à l'eau | être | ins Wasser fallen | fall through
tomber amoureux | être | sich verlieben | fall in love | de:in+acc:with
~ tomber amoureuse, tomber amoureuses
tomber bien | | sich gut treffen | be good timing; stative
tomber d'accord | être | sich einigen | agree | sur:auf+acc:on
tomber dans les pommes | être informal | ohnmächtig werden | pass out
tomber en panne | être | eine Panne haben | break down
tomber en panne d'essence | être | kein Benzin mehr haben | run out of gas
tomber enceinte | être | schwanger werden | get pregnant
tomber malade | être | krank werden | get sick
~ tomber malades
en valoir la peine | | sich lohnen | be worth it; stative
valoir la peine | | sich lohnen | be worth it; stative
valoir le coup | | sich lohnen | be worth it; stative | de-inf
valoir mieux | impersonal | besser sein; impersonal | be better; impersonal stative | inf:zu:to-inf que-subj
venir à l'esprit | être | ein/fallen | occur | dat
venir chercher | être | ab/holen | pick up | obj
venir en aide | être | zu Hilfe kommen | help | dat:dat:obj
venir prendre | | ab/holen | pick up | obj loc
vouloir dire | | bedeuten | mean; stative | obj que
| subj=human | meinen | mean; stative | obj que
