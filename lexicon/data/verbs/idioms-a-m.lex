format 1
# Verbal idioms, a to m.

[verb]
aller à pied | être | zu Fuß gehen | walk | dest
aller chercher | être | holen | get | obj
| obj=human | ab/holen | pick up | obj!
aller de soi | être | selbstverständlich sein | go without saying; stative | que
apprendre par cœur | | auswendig lernen | learn by heart | obj
attraper froid | | sich erkälten | catch a cold
avoir à l'esprit | | im Sinn haben | have in mind; stative | obj
avoir affaire | | zu tun haben | deal | à:mit+dat:with
avoir la tête qui tourne | | schwindlig sein; impersonal | feel dizzy; stative | subj:dat:subj
avoir le nez qui coule | | Schnupfen haben | have a runny nose; stative
en avoir assez | | genug haben | have enough; stative | de:von+dat:of de-inf:zu:of+ing
avoir besoin | | brauchen | need; stative | de:acc:obj de-inf
| | müssen; modal | need; stative | de-inf!:inf:to-inf
avoir bonne mine | | gut aus/sehen | look well; stative
avoir chaud | | warm sein; impersonal | be hot; stative | subj:dat:subj
avoir confiance | | vertrauen | trust; stative | en:dat:obj dans:dat:obj
avoir conscience | | sich bewusst sein; dative | be aware; stative | de:gen:of que
avoir cours | | Unterricht haben | have class; stative
avoir de l'importance | | wichtig sein | matter; stative | pour:für+acc:to
avoir de la chance | | Glück haben | be lucky; stative | de-inf
avoir de la fièvre | | Fieber haben | have a fever; stative
avoir droit | | Anspruch haben | be entitled; stative | à:auf+acc:to
avoir du mal | | Mühe haben | have trouble; stative | à-inf:zu:ing
avoir du retard | | Verspätung haben | be late; stative
avoir du sens | | Sinn ergeben | make sense; stative
avoir du succès | | Erfolg haben | be successful; stative
avoir en tête | | im Sinn haben | have in mind; stative | obj
avoir envie | | Lust haben | feel like; stative | de:auf+acc:obj de-inf:zu:ing
avoir faim | | Hunger haben | be hungry; stative
avoir froid | | frieren | be cold; stative
avoir hâte | | sich freuen | look forward | de-inf:zu:to+ing que-subj
avoir honte | | sich schämen | be ashamed; stative | de:für+acc:of de-inf
avoir horreur | | verabscheuen | hate; stative | de:acc:obj de-inf:zu:ing
avoir l'air | copula | aus/sehen | look; stative | attr
avoir l'habitude | | gewohnt sein | be used; stative | de:acc:to de-inf:zu:to+ing
avoir l'heure | | die Uhrzeit wissen | have the time; stative
avoir l'impression | | den Eindruck haben | have the impression; stative | que de-inf:zu:of+ing
avoir l'intention | | vor/haben | intend; stative | de-inf
avoir l'occasion | | die Gelegenheit haben | have the opportunity; stative | de-inf
avoir la chair de poule | | Gänsehaut haben | have goose bumps; stative
avoir la flemme | informal | zu faul sein | be too lazy; stative | de-inf
avoir la gueule de bois | | einen Kater haben | have a hangover; stative
avoir la trouille | informal | Angst haben | be scared; stative | de:vor+dat:of
avoir le cafard | | deprimiert sein | feel down; stative
avoir le choix | | die Wahl haben | have a choice; stative
avoir le cœur brisé | | ein gebrochenes Herz haben | be heartbroken; stative
avoir le droit | | dürfen; modal | be allowed; stative | de-inf:inf:to-inf
avoir le mal de mer | | seekrank sein | be seasick; stative
avoir le mal du pays | | Heimweh haben | be homesick; stative
avoir le sentiment | | das Gefühl haben | have the feeling; stative | que de-inf:zu:of+ing
avoir le temps | | Zeit haben | have time; stative | de-inf pour:für+acc:for
avoir le trac | | Lampenfieber haben | have stage fright; stative
avoir le vertige | | schwindelig sein; impersonal | feel dizzy; stative | subj:dat:subj
avoir les moyens | | die Mittel haben | have the means; stative | de-inf
avoir lieu | | statt/finden | take place | loc
avoir mal | | Schmerzen haben | be in pain; stative
| | Schmerzen haben | have a pain; stative | à!:in+dat:in
avoir mal à l'estomac | | Magenschmerzen haben | have a stomachache; stative
avoir mal à la gorge | | Halsschmerzen haben | have a sore throat; stative
avoir mal à la tête | | Kopfschmerzen haben | have a headache; stative
avoir mal au cœur | | übel sein; impersonal | feel sick; stative | subj:dat:subj
avoir mal au dos | | Rückenschmerzen haben | have a backache; stative
avoir mal au ventre | | Bauchschmerzen haben | have a stomachache; stative
avoir mal aux dents | | Zahnschmerzen haben | have a toothache; stative
avoir mal aux oreilles | | Ohrenschmerzen haben | have an earache; stative
en avoir marre | informal | die Nase voll haben | be fed up; stative | de:von+dat:with de-inf:zu:with+ing
avoir mauvaise mine | | schlecht aus/sehen | look unwell; stative
avoir peur | | Angst haben | be afraid; stative | de:vor+dat:of de-inf que-subj
avoir pitié | | Mitleid haben | feel sorry; stative | de:mit+dat:for
avoir raison | | recht haben | be right; stative | de-inf
en avoir ras le bol | informal | die Nase voll haben | be fed up; stative | de:von+dat:with de-inf:zu:with+ing
avoir recours | | zurück/greifen | resort | à:auf+acc:to
avoir rendez-vous | | einen Termin haben | have an appointment; stative | avec:mit+dat:with
avoir soif | | Durst haben | be thirsty; stative
avoir sommeil | | müde sein | be sleepy; stative
avoir tendance | | dazu neigen | tend; stative | à-inf
avoir tort | | unrecht haben | be wrong; stative | de-inf
boire un coup | informal | etwas trinken | have a drink
boire un verre | | etwas trinken | have a drink
brûler un feu rouge | | bei Rot fahren | run a red light
changer d'avis | | sich anders entscheiden | reconsider
changer de bus | | um/steigen | change buses | loc
changer de ligne | | um/steigen | change lines | loc
changer de train | | um/steigen | change trains | loc
coûter les yeux de la tête | | ein Vermögen kosten | cost a fortune; stative
croiser les doigts | | die Daumen drücken | hope for the best
demander pardon | | um Verzeihung bitten | apologize | dat:acc:to
dire au revoir | | sich verabschieden | say goodbye | dat:von+dat:to
dire du mal | | schlecht reden | speak ill | de:über+acc:of
donner à manger | | zu essen geben | feed | dat:dat:obj
donner droit | | berechtigen | entitle | dat:acc:obj à:zu+dat:to
se donner du mal | | sich Mühe geben; dative | try hard
donner envie | | Lust machen | tempt | dat:dat:obj de-inf
donner l'impression | | den Eindruck machen | give the impression | que de-inf:zu:of+ing
se donner la peine | | sich die Mühe machen; dative | take the trouble | de-inf
donner lieu | | Anlass geben | give rise | à:zu+dat:to
donner naissance | | zur Welt bringen | give birth | à:acc:to
donner raison | | recht geben | agree | dat:dat:with
donner rendez-vous | | sich verabreden | arrange to meet | dat:mit+dat:obj
donner un coup de fil | | an/rufen | call | dat:acc:obj
donner un coup de main | | helfen | give a hand | dat:dat:iobj
donner un coup de pied | | einen Tritt geben | kick | dat:dat:obj
donner un coup de poing | | einen Faustschlag versetzen | punch | dat:dat:obj
éclater de rire | | in Gelächter aus/brechen; sein | burst out laughing
entendre dire | | hören | hear | que
entendre parler | | hören | hear | de:von+dat:about
entrer en vigueur | être | in Kraft treten; sein | take effect
être à bout | | am Ende sein | be exhausted; stative
être à court | | knapp sein | be short; stative | de:an+dat:of
s'être assis | rare | sich gesetzt haben | have sat down; stative | loc
~ s'être assise, s'être assises
être assis | rare | sitzen | sit | loc
~ être assise, être assises
être au courant | | Bescheid wissen | know; stative | de:über+acc:about que
être au régime | | auf Diät sein | be on a diet; stative
être d'accord | | einverstanden sein | agree; stative | avec:mit+dat:with
être d'avis | | der Meinung sein | be of the opinion; stative | que
être d'humeur | | in der Stimmung sein | be in the mood; stative | à-inf
être de retour | | zurück sein | be back; stative | loc
être debout | | stehen | stand | loc
être en désaccord | | anderer Meinung sein | disagree; stative | avec:als+nom:with
être en mesure | | in der Lage sein | be able; stative | de-inf
être en panne | | kaputt sein | be out of order; stative
  | subj=human | eine Panne haben | have a breakdown
être en train | | gerade dabei sein | be; stative | de-inf!:zu:ing
être impatient | | sich freuen | look forward | de!:auf+acc:to de-inf:zu:to+ing
être pressé | | es eilig haben | be in a hurry; stative
~ être pressée, être pressés, être pressées
être situé | | liegen | be located; stative | loc
~ être située, être situés, être situées
être sur le point | | im Begriff sein | be about; stative | de-inf!
faire affaire | | Geschäfte machen | do business | avec:mit+dat:with
faire allusion | | an/spielen | allude | à:auf+acc:to
faire appel | | sich wenden | call | à:an+acc:on
faire attention | | auf/passen | be careful | à:auf+acc:of
se faire avoir | informal | herein/fallen | get fooled
faire beau | impersonal | schön sein; impersonal | be nice; impersonal stative
faire bon | impersonal | angenehm sein; impersonal | be pleasant; impersonal stative
faire bouillir | | kochen | boil | obj
faire chaud | impersonal | warm sein; impersonal | be hot; impersonal stative
faire chauffer | | erhitzen | heat | obj
faire confiance | | vertrauen | trust; stative | à:dat:obj dat:dat:obj
faire connaissance | | Bekanntschaft machen | get acquainted | avec:mit+dat:with
faire cuire | | kochen | cook | obj
faire dans la vie | | beruflich machen | do for a living; stative | obj
faire de l'auto-stop | | trampen | hitchhike
faire de l'exercice | | Sport treiben | exercise
faire de la monnaie | | Geld wechseln | give change | dat:dat:iobj
faire de la peine | | traurig machen | sadden | dat:acc:obj
faire de la plongée | | tauchen | go diving
faire de la randonnée | | wandern | go hiking
faire de la voile | | segeln | go sailing
faire défaut | | fehlen | be lacking; stative | dat
faire demi-tour | | um/kehren; sein | turn around
se faire des amis | | Freunde finden | make friends
faire des courses | | ein/kaufen | go shopping
faire des emplettes | | ein/kaufen | go shopping
faire des progrès | | Fortschritte machen | make progress
faire doux | impersonal | mild sein; impersonal | be mild; impersonal stative
faire du bien | | gut/tun | do good | dat:dat:iobj
faire du bruit | | Lärm machen | make noise
faire du camping | | zelten | go camping
faire du cheval | | reiten | ride a horse
faire du jogging | | joggen | go jogging
faire du lèche-vitrine | | einen Schaufensterbummel machen | go window-shopping
faire du mal | | weh/tun | hurt | dat:dat:obj
faire du shopping | | shoppen gehen | go shopping
faire du ski | | Ski fahren | ski
faire du soleil | impersonal | sonnig sein; impersonal | be sunny; impersonal stative
se faire du souci | | sich Sorgen machen; dative | worry | pour:um+acc:about
~ se faire de souci
faire du sport | | Sport treiben | play sports
faire du stop | | trampen | hitchhike
faire du tourisme | | Sehenswürdigkeiten besichtigen | go sightseeing
faire du vélo | | Rad fahren | ride a bike
faire du vent | impersonal | windig sein; impersonal | be windy; impersonal stative
faire effet | | wirken | take effect
faire en sorte | | dafür sorgen | make sure | que-subj de-inf
faire escale | | einen Zwischenstopp machen | stop over | loc
faire exprès | | absichtlich tun | do on purpose | obj de-inf
faire face | | sich stellen | face | à:dat:obj
faire faillite | | bankrott/gehen | go bankrupt
faire fortune | | reich werden | make a fortune
faire frais | impersonal | kühl sein; impersonal | be cool; impersonal stative
faire frire | | braten | fry | obj
faire froid | impersonal | kalt sein; impersonal | be cold; impersonal stative
faire gaffe | informal | auf/passen | watch out | à:auf+acc:for
faire grève | | streiken | be on strike; stative
faire jour | impersonal | hell sein; impersonal | be light; impersonal stative
faire l'acquisition | | kaufen | buy | de:acc:obj
faire l'affaire | | genügen | do the job
faire l'amour | | Liebe machen | make love | avec:mit+dat:with
faire la bise | | mit Küsschen begrüßen | kiss | dat:acc:obj
faire la connaissance | | kennen/lernen | meet | de:acc:obj
faire la cuisine | | kochen | cook
faire la différence | | den Unterschied machen | make a difference
| | unterscheiden | tell the difference | entre!:zwischen+dat:between
faire la fête | | feiern | party
faire la grasse matinée | | aus/schlafen | sleep in
faire la guerre | | Krieg führen | wage war | à:gegen+acc:on
faire la lessive | | Wäsche waschen | do the laundry
faire la paix | | Frieden schließen | make peace | avec:mit+dat:with
faire la queue | | Schlange stehen | wait in line
faire la sieste | | Mittagsschlaf machen | take a nap
faire la tête | | schmollen | sulk
faire la vaisselle | | ab/waschen | do the dishes
faire le check-in | | ein/checken | check in
faire le check-out | | aus/checken | check out
faire le ménage | | putzen | do the cleaning
faire le plein | | voll/tanken | fill up
faire le point | | Bilanz ziehen | take stock
faire le tour | | einen Rundgang machen | take a tour | de:durch+acc:of
faire les courses | | ein/kaufen | go shopping
faire les magasins | | shoppen gehen | go shopping
faire lourd | impersonal | schwül sein; impersonal | be muggy; impersonal stative
faire mal | | weh/tun | hurt | dat:dat:obj
se faire mal | | sich weh/tun; dative | get hurt
faire marche arrière | | rückwärts fahren | back up
faire mauvais | impersonal | schlechtes Wetter sein; impersonal | be bad weather; impersonal stative
faire noir | impersonal | dunkel sein; impersonal | be dark; impersonal stative
faire nuit | impersonal | dunkel sein; impersonal | be dark; impersonal stative
faire opposition | | sperren lassen | put a stop | à:acc:on
faire part | | mit/teilen | inform | de:acc:of dat:dat:obj
faire partie | | gehören | be part; stative | de:zu+dat:of
faire parvenir | | zu/senden | send | obj dat:dat:iobj
se faire passer | | sich aus/geben | pose | pour!:als+nom:as
faire peur | | Angst machen | scare | dat:dat:obj
faire pipi | informal | Pipi machen | pee
faire plaisir | | Freude machen | please | dat:dat:obj
faire preuve | | zeigen | show | de:acc:obj
faire réchauffer | | auf/wärmen | heat up | obj
faire référence | | sich beziehen | refer | à:auf+acc:to
faire remarquer | | hin/weisen | point out | obj:auf+acc:obj dat:acc:to que
se faire rembourser | | das Geld zurück/bekommen | get a refund
faire savoir | | mit/teilen | inform | dat:dat:obj obj:acc:of que wh
faire sécher | | trocknen | dry | obj
faire semblant | | vor/geben | pretend | de-inf que
faire signe | | ein Zeichen geben | signal | dat de-inf
faire sombre | impersonal | dunkel sein; impersonal | be dark; impersonal stative
faire suivre | | weiter/leiten | forward | obj dat
faire ta connaissance | | dich kennen/lernen | meet you
se faire tard | impersonal | spät werden; impersonal | get late; impersonal
faire tomber | | fallen lassen | drop | obj
faire un cauchemar | | einen Albtraum haben | have a nightmare
faire un choix | | eine Wahl treffen | make a choice
faire un discours | | eine Rede halten | give a speech
faire un effort | | sich an/strengen | make an effort | de-inf
faire un malaise | | einen Schwächeanfall haben | faint
faire un régime | | eine Diät machen | be on a diet; stative
faire un rêve | | einen Traum haben | have a dream
faire un tour | | eine Runde drehen | take a stroll
faire une pause | | eine Pause machen | take a break
faire une promenade | | spazieren gehen | take a walk | loc
faire une sieste | | ein Nickerchen machen | take a nap
faire usage | | Gebrauch machen | make use | de:von+dat:of
faire visiter | | zeigen | show | obj dat:dat:iobj
faire voir | | zeigen | show | obj dat:dat:iobj
faire votre connaissance | | Sie kennen/lernen | meet you
ficher la paix | informal | in Ruhe lassen | leave alone | dat:acc:obj
ficher le camp | informal | ab/hauen; sein | get out
fondre en larmes | | in Tränen aus/brechen; sein | burst into tears
foutre le camp | informal | ab/hauen; sein | get out
froncer les sourcils | | die Stirn runzeln | frown
gagner du temps | | Zeit sparen | save time
garder à l'esprit | | bedenken | keep in mind | obj que
garder le silence | | schweigen | keep quiet
garder un œil | | im Auge behalten | keep an eye | sur:acc:on
hausser les épaules | aspirated | mit den Schultern zucken | shrug
jeter un coup d'œil | | einen Blick werfen | take a look | à:auf+acc:at sur:auf+acc:at
jeter un œil | | einen Blick werfen | take a look | à:auf+acc:at sur:auf+acc:at
laisser à désirer | | zu wünschen übrig lassen | leave much to be desired; stative
laisser entrer | | herein/lassen | let in | obj
laisser passer | | durch/lassen | let through | obj
laisser sortir | | hinaus/lassen | let out | obj
laisser tomber | | fallen lassen | drop | obj!
| | auf/geben | give up
| mood=imp | auf/geben | forget it
| obj=human | im Stich lassen | let down | obj!
laisser tranquille | | in Ruhe lassen | leave alone | obj
~ laisser tranquilles
laisser un message | | eine Nachricht hinterlassen | leave a message | dat:für+acc:for
mettre à disposition | | zur Verfügung stellen | make available | obj dat
mettre à jour | | aktualisieren | update | obj
mettre à la porte | | hinaus/werfen | throw out | obj
mettre à profit | | nutzen | make use | obj:acc:of
se mettre à table | | sich zu Tisch setzen | sit down to eat
mettre au courant | | informieren | inform | obj de:über+acc:about
se mettre au lit | | ins Bett gehen | go to bed
mettre au point | | entwickeln | develop | obj
se mettre au travail | | sich an die Arbeit machen | get to work
se mettre d'accord | | sich einigen | agree | sur:auf+acc:on avec:mit+dat:with
mettre de côté | | beiseite/legen | put aside | obj
mettre du temps | | lange brauchen | take a long time | à-inf
mettre en attente | | in die Warteschleife legen | put on hold | obj
mettre en colère | | wütend machen | anger | obj
se mettre en colère | | wütend werden | get angry | contre:auf+acc:with
mettre en danger | | gefährden | endanger | obj
mettre en doute | | bezweifeln | question | obj
mettre en garde | | warnen | warn | obj contre:vor+dat:against
mettre en marche | | ein/schalten | turn on | obj
mettre en œuvre | | um/setzen | implement | obj
mettre en ordre | | in Ordnung bringen | put in order | obj
mettre en place | | ein/richten | set up | obj
mettre en relation | | verbinden | put in touch | obj avec:mit+dat:with
mettre en route | | in Gang setzen | start | obj
se mettre en route | | sich auf den Weg machen | set off
mettre fin | | beenden | put an end | à:acc:to
mettre l'accent | | betonen | emphasize | sur:acc:obj
mettre la table | | den Tisch decken | set the table
mettre le feu | | an/zünden | set fire | à:acc:to
mettre un terme | | ein Ende setzen | put an end | à:dat:to
mourir de faim | être | verhungern; sein | starve
mourir de soif | être | verdursten; sein | die of thirst
