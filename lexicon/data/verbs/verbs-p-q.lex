format 1
# Verbs, p to q.

[verb]
paître | | weiden | graze
= paître inf, paît ind pres 3 sg, paissent ind pres 3 pl, paissait ind impf 3 sg, paissaient ind impf 3 pl, paissant part pres
pâlir | | blass werden | turn pale
paniquer | | in Panik geraten; sein | panic
paraître | copula | scheinen | seem; stative | attr inf:zu:to-inf dat que
paralyser | | lähmen | paralyze | obj
parapher | | ab/zeichnen | initial | obj
parcourir | | zurück/legen | travel | obj
| obj=document | überfliegen | skim | obj!
pardonner | | verzeihen | forgive | obj dat:dat:obj
parer | rare | ab/wehren | ward off | obj!
parfaire | rare | perfektionieren | perfect | obj!
parfumer | | parfümieren | scent | obj
parier | | wetten | bet | obj que sur:auf+acc:on
parler | | sprechen | speak | obj
| | sprechen | talk | dat!:mit+dat:to de:über+acc:about
| | sprechen | talk | de!:über+acc:about avec:mit+dat:with
| | sprechen | talk | avec!:mit+dat:with
partager | | teilen | share | obj avec:mit+dat:with
participer | | teil/nehmen | take part | à:an+dat:in
partir | être | gehen | leave | de:von+dat:from
| subj=vehicle | ab/fahren | leave | de:von+dat:from pour:nach+dat:for
| subj=@avion,@vol | ab/fliegen | leave | de:von+dat:from pour:nach+dat:for
| with=day,weekday,daypart | ab/reisen; sein | leave | de:von+dat:from
| | ab/reisen; sein | leave | pour!:nach+dat:for
| | fahren | go | dest!
parvenir | être | schaffen | manage | à-inf
| | gelangen; sein | get | dest!
passer | être | vorbei/kommen | come by | par:durch+acc:through
| obj=time,event | verbringen | spend | obj! loc
| | geben | pass | obj! dat:dat:iobj
| obj=@réception,@accueil,@standard,@service,profession,title | verbinden | connect | obj!:mit+dat:to dat!:acc:obj
| obj=@commande | auf/geben | place | obj!
| obj=@examen,@test | machen | take | obj!
| obj=@appel,@coup_de_fil | machen | make | obj!
| obj=@frontière,@douane,@contrôle | passieren; haben | go through | obj!
| subj=time | vergehen; sein | pass
| subj=vehicle | fahren | run | par:durch+acc:through
| | gehen | go | par!:durch+acc:through
| pp=@autoroute,@route | fahren | take | par!:über+acc:obj
  | subj=@carte | funktionieren | go through
  | obj=@radio,@scanner,@échographie | machen lassen | have | obj!
se passer | | passieren | happen
| with=@bien,@mal,@comment | laufen | go
| | verzichten | do | de!:auf+acc:without
passionner | | begeistern | fascinate | obj
se passionner | | sich begeistern | be passionate; stative | pour:für+acc:about
patiner | | Schlittschuh laufen | skate
paumer | informal | verlieren | lose | obj
pécher | rare | sündigen | sin
pêcher | | angeln | fish | obj
peindre | | malen | paint | obj
| obj=room,building,furniture,@porte,@mur | streichen | paint | obj!
peler | | schälen | peel | obj
pencher | | neigen | tilt | obj
se pencher | | sich beugen | lean | dest
pendre | rare | hängen | hang | loc
| | auf/hängen; weak | hang | obj!
pénétrer | | ein/dringen; sein | enter | dans:in+acc:obj
penser | | denken | think; stative | que à:an+acc:about de:von+dat:of
| | vor/haben | plan | inf!:zu:to-inf
percer | | durchbohren | pierce | obj
percevoir | | wahr/nehmen | perceive | obj
percuter | | rammen | hit | obj
perdre | | verlieren | lose | obj
se perdre | | sich verlaufen | get lost
se périmer | | ab/laufen | expire
périr | | um/kommen | perish
permettre | | erlauben | allow | obj dat:dat:obj de-inf
se permettre | | sich leisten; dative | afford | obj de-inf
persévérer | | durch/halten | persevere
persister | | an/halten | persist | à-inf:zu:in+ing
persuader | | überzeugen | persuade | obj de:von+dat:of de-inf que
perturber | | stören | disrupt | obj
peser | | wiegen | weigh; stative | obj
péter | informal | furzen | fart
| | kaputt machen | break | obj!
peupler | rare | bevölkern | populate | obj
photographier | | fotografieren | photograph | obj
piéger | | in die Falle locken | trap | obj
piétiner | | zertrampeln | trample | obj
piger | informal | kapieren | get; stative | obj wh
piler | rare | zerstoßen | crush | obj
piller | | plündern | loot | obj
piloter | | steuern | pilot | obj
pincer | | kneifen | pinch | obj
pique-niquer | | picknicken | picnic | loc
piquer | | stechen | sting | obj
| obj=money,vehicle,device,clothing | klauen | steal | obj! dat:dat:from
pisser | informal | pinkeln | pee
pister | rare | verfolgen | track | obj
placer | | stellen | put | obj dest
plaider | | plädieren | plead | pour:für+acc:for
plaindre | | bedauern | pity; stative | obj!
se plaindre | | sich beschweren | complain | de:über+acc:about
plaire | | gefallen | like; stative | subj:nom:obj dat:dat:subj
plaisanter | | scherzen | joke
planer | | schweben | glide
planifier | | planen | plan | obj de-inf
planquer | informal | verstecken | stash | obj
se plaire | | gefallen; impersonal | like it; stative | subj:dat:subj loc
se planquer | informal | sich verstecken | hide | loc
planter | | pflanzen | plant | obj
| subj=device | ab/stürzen; sein | crash
plaquer | informal | sitzen lassen | dump | obj
pleurer | | weinen | cry
pleurnicher | | jammern | whine
pleuvoir | impersonal | regnen; impersonal | rain; impersonal
plier | | falten | fold | obj
plonger | | tauchen | dive | dest
| | tauchen | dip | obj! dest
plumer | rare | rupfen | pluck | obj
poignarder | | erstechen | stab | obj
poindre | rare | an/brechen; sein | dawn
pointer | | richten | point | obj sur:auf+acc:at
poireauter | informal | warten | wait around
polir | rare | polieren | polish | obj!
polluer | | verschmutzen | pollute | obj
pomper | | pumpen | pump | obj
pondre | | legen | lay | obj
porter | | tragen | carry | obj dest
| obj=clothing | tragen | wear | obj!
| obj=@lunettes,@masque,@casque,@montre | tragen | wear | obj!
poser | | stellen | put | obj dest
| obj=@question | stellen | ask | obj! dat:dat:iobj
| obj=document,@clé,@main | legen | put | obj! dest
se poser | | landen; sein | land | loc
posséder | | besitzen | own; stative | obj
poster | | ab/schicken | mail | obj
postuler | | sich bewerben | apply | à:um+acc:for pour:um+acc:for
pouffer | | kichern | giggle
pourchasser | | verfolgen | chase | obj
pourrir | | verfaulen; sein | rot
poursuivre | | verfolgen | pursue | obj
| obj=abstract | fort/setzen | continue | obj!
se poursuivre | | weiter/gehen | continue
pourvoir | | versehen | provide | obj de:mit+dat:with
pousser | | drücken | push | obj
| obj=human,vehicle | schieben | push | obj!
pouvoir | modal | können; modal | can; modal | inf:inf:inf
se pouvoir | impersonal | möglich sein; impersonal | be possible; impersonal stative | que-subj
pratiquer | rare | aus/üben | practice | obj
précéder | | voraus/gehen | precede | obj:dat:obj
prêcher | | predigen | preach | obj
précipiter | | überstürzen | rush | obj!
se précipiter | | eilen; sein | rush | dest
préciser | | an/geben | specify | obj dat:dat:for que wh
prédire | | vorher/sagen | predict | obj que
préférer | | bevorzugen | prefer; stative | obj que-subj
| | lieber wollen; modal | prefer; stative | inf!
| mood=cond | lieber haben; subj2 | prefer; stative | obj!
| mood=cond | lieber mögen; modal subj2 | prefer; stative | inf!
prélever | | entnehmen | take | obj
| obj=money,currency | ab/buchen | withdraw | obj! sur:von+dat:from
prendre | | nehmen | take | obj
| obj=food,drink,meal | nehmen | have | obj!
| obj=@photo | machen | take | obj!
| obj=time | dauern | take | obj!
| obj=@médicament,@comprimé,@aspirine | nehmen | take | obj!
| obj=@décision | treffen | make | obj!
| obj=@pause,@vacances | machen | take | obj!
| obj=@commande | auf/nehmen | take | obj!
| obj=@risque | ein/gehen | take | obj!
  | obj=@coup_de_soleil,@amende | bekommen | get | obj!
s'en prendre | | an/greifen | attack | à!:acc:obj
s'y prendre | | vor/gehen | proceed
préoccuper | | beunruhigen | worry | obj
se préoccuper | | sich sorgen | worry | de:um+acc:about
préparer | | vor/bereiten | prepare | obj dat:für+acc:for
se préparer | | sich vor/bereiten | get ready | à:auf+acc:for à-inf
prépayer | | im Voraus bezahlen | pay in advance | obj
prescrire | | verschreiben | prescribe | obj dat:dat:for
présenter | | vor/stellen | introduce | obj dat
| obj=document | vor/zeigen | show | obj! dat
| obj=@excuse | aus/sprechen | offer | obj! dat
préserver | | bewahren | preserve | obj de:vor+dat:from
pressentir | | ahnen | sense; stative | obj que
presser | | drücken | press | obj
| | eilen | be urgent; stative
se presser | | sich beeilen | hurry | de-inf
présumer | | vermuten | presume; stative | obj que
prétendre | | behaupten | claim | obj que inf:zu:to-inf
prêter | | leihen | lend | obj dat:dat:iobj
prévaloir | | vor/herrschen | prevail
prévenir | | informieren | notify | obj de:über+acc:of que
| tense=past | warnen | warn | obj de:vor+dat:of que
prévoir | | planen | plan | obj de-inf
| | vor/haben | plan | de-inf!
| obj=time | ein/planen | allow | obj!
| obj=weather | vorher/sagen | forecast | obj!
prier | | bitten | ask | obj de-inf
priver | rare | berauben | deprive | obj de:gen:of
se priver | | verzichten | go | de:auf+acc:without
procéder | | vor/gehen | proceed
| | durch/führen | carry out | à!:acc:obj
proclamer | | verkünden | proclaim | obj que
procurer | | verschaffen | get | obj dat:dat:iobj
se procurer | | sich besorgen; dative | get | obj
prodiguer | | erteilen | give | obj dat
produire | | her/stellen | produce | obj
se produire | | passieren | happen
profiter | | genießen | enjoy | de:acc:obj
programmer | rare | programmieren | program | obj
| obj=event | an/setzen | schedule | obj!
progresser | | Fortschritte machen | make progress
projeter | | planen | plan | obj de-inf
promener | | aus/führen | walk | obj!
se promener | | spazieren gehen | take a walk
promettre | | versprechen | promise | obj dat:dat:iobj de-inf que
promouvoir | | fördern | promote | obj
| obj=human | befördern | promote | obj!
prôner | | befürworten | advocate | obj
prononcer | | aus/sprechen | pronounce | obj
propager | | verbreiten | spread | obj
se propager | | sich aus/breiten | spread
proposer | | an/bieten | offer | obj dat:dat:iobj
| | vor/schlagen | suggest | de-inf!:zu:ing dat
protéger | | schützen | protect | obj de:vor+dat:from
protester | | protestieren | protest | contre:gegen+acc:against
prouver | | beweisen | prove | obj que
provenir | être | stammen | come; stative | de:aus+dat:from
provoquer | | verursachen | cause | obj
| obj=animate | provozieren | provoke | obj!
publier | | veröffentlichen | publish | obj
puer | | stinken | stink; stative | obj:nach+dat:of
puiser | | schöpfen | draw | obj
punir | | bestrafen | punish | obj
purger | | verbüßen | serve | obj
qualifier | | bezeichnen | describe | obj
se qualifier | | sich qualifizieren | qualify | pour:für+acc:for
se quereller | | sich streiten | quarrel | avec:mit+dat:with
questionner | | befragen | question | obj
quitter | | verlassen | leave | obj

[verb]
se présenter | | sich vor/stellen | introduce; reflexive
| mood=imp | sich melden | report | loc
| | sich melden | report | loc!
