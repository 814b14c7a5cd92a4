format 1
# Verbs, c.

[verb]
cacher | | verstecken | hide | obj loc
| | verheimlichen | hide | obj dat!:dat:from
se cacher | | sich verstecken | hide | loc
calculer | | berechnen | calculate | obj
caler | | stehen bleiben | stall
calmer | rare | beruhigen | calm | obj
se calmer | | sich beruhigen | calm down
cambrioler | | aus/rauben | burglarize | obj
camper | | zelten | camp | loc
capter | | empfangen | pick up | obj
capturer | | fangen | capture | obj
caresser | | streicheln | stroke | obj
carreler | | fliesen | tile | obj
caser | | unter/bringen | fit in | obj
casser | | zerbrechen | break | obj
| obj=body | brechen | break | obj! dat
| obj=device | kaputt machen | break | obj!
causer | | verursachen | cause | obj dat:dat:iobj
céder | | nach/geben | give in | à:dat:to
| | überlassen | give up | obj! dat
célébrer | rare | feiern | celebrate | obj
cerner | | umzingeln | surround | obj
certifier | | bescheinigen | certify | obj que dat
cesser | | auf/hören | stop | de-inf:zu:ing
chahuter | | Radau machen | horse around
changer | | sich ändern | change
| | ändern | change | obj!
| | wechseln | change | de!:acc:obj
| obj=money,currency,@serviette,@drap,@ampoule,@pneu,@roue,@pile | wechseln | change | obj!
| subj=human pp=station,town | um/steigen | change | loc!
| obj=@pansement,@couche,@batterie | wechseln | change | obj!
  | pp=station,town | um/steigen | change | loc!
se changer | | sich um/ziehen | change
chanter | | singen | sing | obj
chantonner | | summen | hum | obj
charger | | laden | load | obj
| obj=device | auf/laden | charge | obj!
se charger | | sich kümmern | take care | de:um+acc:of de-inf:zu:of+ing
charrier | informal | auf den Arm nehmen | kid | obj
chasser | | jagen | hunt | obj
| obj=human | vertreiben | chase away | obj!
chatouiller | | kitzeln | tickle | obj
chauffer | | heizen | heat | obj
| obj=food,drink | erhitzen | heat | obj!
chausser | | an/ziehen | put on | obj
chavirer | | kentern; sein | capsize
cheminer | rare | wandern | walk | dest
chercher | | suchen | look | obj:acc:for
chérir | rare | schätzen | cherish | obj!
chier | informal | scheißen | shit
chiffonner | | zerknittern | crumple | obj
choir | rare | fallen | fall
= choir inf
choisir | | wählen | choose | obj de-inf entre:zwischen+dat:between
choper | informal | erwischen | catch | obj
choquer | | schockieren | shock | obj
choyer | | verwöhnen | pamper | obj
chuchoter | | flüstern | whisper | obj dat
chuter | rare | stürzen; sein | fall
cibler | | ab/zielen | target | obj:auf+acc:obj
circuler | | verkehren | run
cirer | | polieren | polish | obj
citer | | zitieren | quote | obj
claquer | | zu/schlagen | slam | obj
clarifier | | klären | clarify | obj
classer | rare | ordnen | classify | obj
cligner | | blinzeln | blink | de:mit+dat:obj
clignoter | | blinken | flash
cliquer | | klicken | click | sur:auf+acc:on
clocher | informal rare | hapern | be wrong; stative
clore | | schließen | close | obj
clôturer | | schließen | close | obj
clouer | | nageln | nail | obj dest
cocher | | an/kreuzen | check | obj
cogner | | schlagen | hit | obj
se cogner | | sich stoßen | bump | obj contre:an+dat:into
coiffer | | frisieren | style | obj!
se coiffer | | sich kämmen | groom; reflexive
coincer | | ein/klemmen | jam | obj
collaborer | | zusammen/arbeiten | collaborate | avec:mit+dat:with
collectionner | | sammeln | collect | obj
coller | | kleben | stick | obj dest
combattre | | kämpfen | fight
| | bekämpfen | fight | obj!
combiner | | kombinieren | combine | obj avec:mit+dat:with
combler | | füllen | fill | obj
commencer | | beginnen | start | obj à-inf
commenter | | kommentieren | comment | obj:acc:on
commettre | | begehen | commit | obj
communiquer | | kommunizieren | communicate | avec:mit+dat:with
| | mit/teilen | give | obj! dat:dat:iobj
comparer | | vergleichen | compare | obj à:mit+dat:to avec:mit+dat:with
compatir | | mit/fühlen | sympathize
compenser | | aus/gleichen | make up | obj:acc:for
compiler | | zusammen/stellen | compile | obj
compléter | rare | ergänzen | complete | obj
| obj=document | aus/füllen | fill out | obj!
compliquer | rare | erschweren | complicate | obj!
comploter | | sich verschwören | plot | contre:gegen+acc:against
comporter | | enthalten | include; stative | obj!
se comporter | | sich verhalten | behave
composer | | wählen | dial | obj
composter | | entwerten | validate | obj
comprendre | | verstehen | understand; stative | obj que wh
| subj=money,room,service,meal | beinhalten; weak | include; stative | obj!
compromettre | | gefährden | compromise | obj
compter | | zählen | count | obj sur:auf+acc:on
| | vor/haben | plan | inf!:zu:to-inf
| obj=time | ein/planen | allow | obj!
| subj=place | haben | have; stative | obj!
  | | berechnen | charge | obj! dat!:dat:iobj
  | obj=currency | rechnen | allow | obj!:mit+dat:obj
concéder | | ein/räumen | concede | obj que dat
concentrer | | konzentrieren | concentrate | obj! sur:auf+acc:on
se concentrer | | sich konzentrieren | concentrate | sur:auf+acc:on
concerner | | betreffen | concern; stative | obj
concevoir | | entwerfen | design | obj
conclure | | ab/schließen | conclude | obj
| | folgern | conclude | que!
concocter | | zusammen/brauen | concoct | obj
condamner | | verurteilen | condemn | obj à:zu+dat:to
conditionner | | bedingen | condition | obj
conduire | | fahren | drive | obj dest
| obj=human | bringen | take | obj! dest
confectionner | | an/fertigen | make | obj dat:dat:iobj
confesser | | beichten | confess | obj que
confier | | an/vertrauen | entrust | obj dat
se confier | | sich an/vertrauen | confide | à:dat:in
confisquer | | beschlagnahmen | confiscate | obj
confondre | | verwechseln | confuse | obj avec:mit+dat:with
se conformer | | sich halten | comply | à:an+acc:with
confronter | | konfrontieren | confront | obj à:mit+dat:with
connaître | | kennen | know; stative | obj
| obj=@prix,@horaire,@heure,@réponse | wissen | know; stative | obj!
s'y connaître | | sich aus/kennen | be knowledgeable; stative | en:mit+dat:about
connecter | | verbinden | connect | obj à:mit+dat:to
se connecter | | sich verbinden | connect | à:mit+dat:to
conquérir | | erobern | conquer | obj
consacrer | | widmen | devote | obj dat à:dat:to
se consacrer | | sich widmen | devote; reflexive | à:dat:to
conseiller | | empfehlen | recommend | obj dat
| | raten | advise | de-inf! dat:dat:obj
consentir | | zu/stimmen | consent | à:dat:to à-inf
conserver | | auf/bewahren | keep | obj
considérer | | betrachten | consider | obj comme:als+acc:as
consigner | | fest/halten | record | obj
consister | | bestehen | consist; stative | en:aus+dat:of à-inf:zu:in+ing
consoler | | trösten | comfort | obj
consommer | | verbrauchen | consume | obj
constater | | fest/stellen | notice | obj que
constituer | | bilden | constitute; stative | obj
construire | | bauen | build | obj
consulter | | konsultieren | consult | obj
consumer | | verzehren | consume | obj
contacter | | kontaktieren | contact | obj
contaminer | | verseuchen | contaminate | obj
contempler | | betrachten | contemplate | obj
contenir | | enthalten | contain; stative | obj
contenter | rare | zufrieden/stellen | satisfy | obj!
se contenter | | sich begnügen | make do | de:mit+dat:with de-inf:zu:with+ing
conter | rare | erzählen | tell | obj dat:dat:iobj
contester | | bestreiten | dispute | obj que-subj
continuer | | weiter/machen | continue | à-inf de-inf
| | fort/setzen | continue | obj!
| | weiter/machen | keep | à-inf!:zu:ing
| with=@tout_droit | weiter/gehen | continue
contourner | | umgehen | go | obj:acc:around
contracter | | sich zu/ziehen; dative | contract | obj
contraindre | | zwingen | force | obj à-inf de-inf
contrarier | | verärgern | upset | obj
contredire | | widersprechen | contradict | obj:dat:obj
contrer | rare | kontern | counter | obj!
contribuer | | bei/tragen | contribute | à:zu+dat:to à-inf
contrôler | | kontrollieren | control | obj
| obj=document,container | kontrollieren | check | obj!
contusionner | | prellen | bruise | obj
convaincre | | überzeugen | convince | obj de-inf que
convenir | | passen | suit; stative | dat:dat:obj
| | vereinbaren | agree | de!:acc:on
converser | | sich unterhalten | converse | avec:mit+dat:with
convier | rare | ein/laden | invite | obj à-inf à:zu+dat:to
convoquer | | vor/laden | summon | obj
coopérer | | zusammen/arbeiten | cooperate | avec:mit+dat:with
copier | | kopieren | copy | obj
correspondre | | entsprechen | correspond; stative | à:dat:to dat
corriger | | korrigieren | correct | obj
corroborer | | bestätigen | corroborate | obj
corrompre | | bestechen | corrupt | obj
coucher | | schlafen | sleep | loc
| | ins Bett bringen | put to bed | obj!
se coucher | | ins Bett gehen | go to bed
coudre | | nähen | sew | obj
couler | | fließen | flow
couper | | schneiden | cut | obj
courber | | beugen | bend | obj
courir | | laufen | run | dest
couronner | | krönen | crown | obj
courtiser | | umwerben | court | obj
couvrir | | bedecken | cover | obj de:mit+dat:with
cracher | | spucken | spit | obj
craindre | | fürchten | be afraid; stative | obj:acc:of que-subj de-inf
craquer | | knacken | crack
créer | | erschaffen | create | obj
creuser | | graben | dig | obj
crever | informal | krepieren; sein | die | de:vor+dat:of
| subj=thing | platzen; sein | burst
crier | | schreien | shout
critiquer | rare | kritisieren | criticize | obj
crocheter | | knacken | pick | obj
croire | | glauben | believe; stative | obj dat:dat:obj à:an+acc:in en:an+acc:in
| | glauben | think; stative | que!
| | glauben | think; stative | inf!:zu:to-inf
| mood=inf | glauben | believe; stative | que!
| obj=human | glauben | believe; stative | obj!:dat:obj
croiser | | kreuzen | cross | obj
| obj=animate | begegnen | run | obj!:dat:into
croître | rare | wachsen | grow
cueillir | | pflücken | pick | obj
cuire | | kochen | cook | obj
cuisiner | | kochen | cook | obj
cultiver | | an/bauen | grow | obj
