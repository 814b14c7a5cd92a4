format 1
# Verbs, r.

[verb]
rabattre | | herunter/klappen | fold down | obj
raccompagner | | zurück/begleiten | take back | obj dest
raccourcir | | kürzen | shorten | obj
raccrocher | | auf/legen | hang up | obj
racheter | | zurück/kaufen | buy back | obj
raconter | | erzählen | tell | obj dat:dat:iobj que
se radoucir | | milder werden | get milder
rafraîchir | | erfrischen | refresh | obj
se rafraîchir | | sich frisch machen | freshen up
railler | | verspotten | mock | obj
raisonner | | logisch denken | reason
rajeunir | | verjüngen | rejuvenate | obj
rajouter | | hinzu/fügen | add | obj à:zu+dat:to
ralentir | | langsamer werden | slow down
| | verlangsamen | slow down | obj!
râler | informal | meckern | grumble
rallonger | | verlängern | lengthen | obj
rallumer | | wieder ein/schalten | turn on again | obj
ramasser | | auf/heben | pick up | obj
ramener | | zurück/bringen | bring back | obj dest
ramer | | rudern | row
ramper | | kriechen | crawl | dest
ranger | | auf/räumen | clean up | obj
| obj=thing | weg/räumen | put away | obj! loc
ranimer | | wieder beleben | revive | obj
rapatrier | | zurück/führen | repatriate | obj
rappeler | | zurück/rufen | call back | obj
| | erinnern | remind | dat!:acc:obj obj:an+acc:of de-inf que
se rappeler | | sich erinnern | remember; stative | obj:an+acc:obj de:an+acc:obj que wh
rapporter | | zurück/bringen | bring back | obj dat
| obj=money,currency | ein/bringen | earn | obj! dat:dat:iobj
rapprocher | | näher bringen | bring closer | obj!
se rapprocher | | sich nähern | get closer | de:dat:to
raser | | rasieren | shave | obj!
se raser | | sich rasieren | shave
rassasier | | sättigen | fill up | obj
rassembler | | sammeln | gather | obj
se rassembler | | sich versammeln | gather | loc
se rasseoir | | sich wieder setzen | sit back down
rassurer | | beruhigen | reassure | obj
se rassurer | | sich beruhigen | rest assured
rater | | verpassen | miss | obj
rattraper | | ein/holen | catch up | obj:acc:with
ravaler | | hinunter/schlucken | swallow | obj
ravir | rare | entzücken | delight | obj!
rayer | | zerkratzen | scratch | obj
rayonner | | strahlen | beam | de:vor+dat:with
réagir | | reagieren | react | à:auf+acc:to
réaliser | | verwirklichen | achieve | obj
| | merken | realize; stative | que!
se réaliser | | wahr werden | come true
rebondir | | ab/prallen; sein | bounce
recaler | | durchfallen lassen | fail | obj
récapituler | | zusammen/fassen | sum up | obj
recevoir | | bekommen | receive | obj de:von+dat:from
| obj=human | empfangen | receive | obj!
recharger | | auf/laden | recharge | obj
réchauffer | | auf/wärmen | warm up | obj
| obj=food,meal | auf/wärmen | heat up | obj!
se réchauffer | | sich auf/wärmen | warm up
rechercher | | suchen | look | obj:acc:for
réciter | | auf/sagen | recite | obj
réclamer | | verlangen | demand | obj
récolter | | ernten | harvest | obj
recommander | | empfehlen | recommend | obj dat de-inf:zu:ing
recommencer | | wieder an/fangen | start again | obj à-inf
récompenser | | belohnen | reward | obj
recompter | | nach/zählen | recount | obj
réconcilier | | versöhnen | reconcile | obj!
se réconcilier | | sich versöhnen | make up | avec:mit+dat:with
reconduire | | zurück/bringen | drive back | obj dest
reconfirmer | | erneut bestätigen | reconfirm | obj
réconforter | | trösten | comfort | obj
reconnaître | | erkennen | recognize; stative | obj que
reconsidérer | | überdenken | reconsider | obj
reconstruire | | wieder auf/bauen | rebuild | obj
recopier | | ab/schreiben | copy | obj
recoudre | | an/nähen | sew on | obj
recourir | | zurück/greifen | resort | à:auf+acc:to
recouvrir | | bedecken | cover | obj de:mit+dat:with
recréditer | | gut/schreiben | refund | obj
recruter | | ein/stellen | recruit | obj
recueillir | | sammeln | collect | obj
reculer | | zurück/weichen; sein | move back
récupérer | | ab/holen | pick up | obj
| obj=money | zurück/bekommen | get back | obj!
recycler | | wieder/verwerten | recycle | obj
redemander | | noch einmal fragen | ask again | obj:nach+dat:for dat:acc:obj
redémarrer | | neu starten | restart | obj
redescendre | être | wieder hinunter/gehen | go back down | dest
redevenir | être copula | wieder werden | become again | attr
rédiger | | verfassen | write | obj
redire | | noch einmal sagen | repeat | obj que dat
redonner | | zurück/geben | give back | obj dat
redoubler | | sitzen bleiben | repeat a year
| | verdoppeln | redouble | obj!
redouter | | fürchten | dread; stative | obj de-inf:zu:ing que-subj
redresser | | auf/richten | straighten | obj
se redresser | | sich auf/richten | straighten up
réduire | | senken | reduce | obj
réécrire | | um/schreiben | rewrite | obj
réélire | | wieder/wählen | reelect | obj
réessayer | | noch einmal versuchen | try again | obj de-inf
refaire | | noch einmal machen | redo | obj
se référer | | sich beziehen | refer | à:auf+acc:to
refermer | | wieder schließen | close | obj
refiler | informal | an/drehen | pass on | obj dat
réfléchir | | nach/denken | think | à:über+acc:about
refléter | | wider/spiegeln | reflect | obj
reformuler | | um/formulieren | rephrase | obj
refroidir | | kalt werden | get cold
| | ab/kühlen | cool | obj!
se réfugier | | Zuflucht suchen | take refuge | loc
refuser | | ab/lehnen | refuse | obj de-inf
| | sich weigern | refuse | de-inf!
réfuter | | widerlegen | refute | obj
regagner | | zurück/gewinnen | regain | obj
| obj=place | zurück/kehren; sein | return | obj!:in+acc:to
se régaler | | schlemmen | feast
regarder | | schauen | look | dest
| | an/sehen | look | obj!:acc:at
| obj=@télévision,@télé,@film,@match,@émission,@vidéo | sehen | watch | obj!
| | nach/sehen | check | wh!
se regarder | | sich an/sehen | look | loc
régir | | regeln | govern | obj
régner | | herrschen | reign | sur:über+acc:over
regonfler | | wieder auf/pumpen | pump up | obj
regorger | | wimmeln | overflow | de:von+dat:with
regretter | | bedauern | be sorry; stative | de-inf que-subj
| | bereuen | regret; stative | obj!
rejeter | | ab/lehnen | reject | obj
rejoindre | | treffen | join | obj
| obj=place | erreichen | reach | obj!
rejouer | | noch einmal spielen | play again | obj
réjouir | | erfreuen | delight | obj!
se réjouir | | sich freuen | be glad; stative | de:über+acc:about de-inf que-subj
relâcher | | frei/lassen | release | obj
relancer | | neu starten | restart | obj
se relaxer | | sich entspannen | relax
relayer | | ab/lösen | relieve | obj!
se relayer | | sich ab/wechseln | take turns
relever | | an/heben | raise | obj
se relever | | wieder auf/stehen; sein | get back up
relier | | verbinden | connect | obj à:mit+dat:to
relire | | noch einmal lesen | reread | obj
remarcher | | wieder funktionieren | work again
| subj=human | wieder gehen | walk again
se remarier | | wieder heiraten | remarry
remarquer | | bemerken | notice | obj que
remédier | | beheben | remedy | à:acc:obj
se remémorer | | sich erinnern | recall | obj:an+acc:obj
remercier | | danken | thank | obj:dat:obj de:für+acc:for pour:für+acc:for de-inf:zu:for+ing
remettre | | übergeben | hand over | obj dat
| | verschieben | postpone | obj! à!:auf+acc:to
se remettre | | sich erholen | recover | de:von+dat:from
| | wieder an/fangen | start again | à-inf!
remonter | être | wieder hinauf/gehen | go back up | dest
| obj=device | auf/ziehen | wind | obj!
remorquer | | ab/schleppen | tow | obj dest
remplacer | | ersetzen | replace | obj par:durch+acc:with
remplir | | füllen | fill | obj
| obj=document | aus/füllen | fill out | obj!
remporter | | gewinnen | win | obj
remuer | | bewegen | move | obj
| obj=food,drink | um/rühren | stir | obj!
renaître | | wieder auf/leben; sein | be reborn
rencontrer | | treffen | meet | obj
se rendormir | | wieder ein/schlafen; sein | go back to sleep
rendre | | zurück/geben | return | obj dat
| | machen | make | obj! objattr!
| obj=@chambre | räumen | vacate | obj!
se rendre | | gehen | go | dest
| mood=inf | kommen | get | dest!
| pp=town,country,region | fahren | go | dest!
renforcer | | verstärken | strengthen | obj
renier | | verleugnen | disown | obj
renifler | | schnüffeln | sniff | obj
renoncer | | verzichten | give up | à:auf+acc:obj à-inf:zu:ing
renouveler | | erneuern | renew | obj
rénover | | renovieren | renovate | obj
renseigner | | informieren | inform | obj sur:über+acc:about
se renseigner | | sich erkundigen | inquire | sur:nach+dat:about
rentrer | être | zurück/kommen | come back | de:von+dat:from
| mood=imp | nach Hause gehen | go home
| | zurück/kehren; sein | go back | dest!
| obj=thing | herein/holen | bring in | obj!
renverser | | um/stoßen | knock over | obj
| obj=drink | verschütten | spill | obj!
| obj=animate | an/fahren; haben | run over | obj!
renvoyer | | zurück/schicken | send back | obj dat
| obj=human | entlassen | fire | obj!
répandre | | verbreiten | spread | obj
se répandre | | sich verbreiten | spread
réparer | | reparieren | fix | obj
reparler | | noch einmal sprechen | talk again | de:über+acc:about dat:mit+dat:to
repartir | être | wieder ab/reisen | leave again
répartir | | verteilen | distribute | obj
repasser | | wieder/kommen | come back
  | | bügeln | iron | obj!
repeindre | | neu streichen | repaint | obj
repenser | | zurück/denken | think back | à:an+acc:to
| | überdenken | rethink | obj!
se repentir | | bereuen | repent | de:acc:of
repérer | | entdecken | spot | obj
se repérer | | sich zurecht/finden | get oriented
répéter | | wiederholen | repeat | obj que
replier | | zusammen/falten | fold up | obj
répliquer | | erwidern | reply | obj que dat
répondre | | antworten | answer | dat:dat:obj à:auf+acc:obj que
reposer | rare | zurück/legen | put back | obj
| | ruhen | rest | sur!:auf+dat:on
se reposer | | sich aus/ruhen | rest
repousser | | zurück/weisen | push back | obj
| obj=abstract,time | verschieben | postpone | obj! à:auf+acc:to
reprendre | | wieder auf/nehmen | resume | obj
| obj=thing,money | zurück/nehmen | take back | obj!
| obj=food,drink | noch nehmen | have more | obj!
| | wieder beginnen | resume
représenter | | dar/stellen | represent; stative | obj
réprimander | | tadeln | reprimand | obj
réprimer | | unterdrücken | suppress | obj
reprocher | | vor/werfen | blame | obj:acc:for dat:dat:obj de-inf:zu:for+ing
reproduire | | reproduzieren | reproduce | obj
se reproduire | | wieder vor/kommen | happen again
répugner | | an/widern | disgust | obj dat:acc:obj
requérir | | erfordern | require; stative | obj
résider | | wohnen | reside | loc
résister | | widerstehen | resist | à:dat:obj dat:dat:obj
résonner | | hallen | echo
résoudre | | lösen | solve | obj
respecter | | respektieren | respect; stative | obj
respirer | | atmen | breathe | obj
ressasser | | grübeln | dwell | obj:über+acc:on
ressembler | | ähneln | look like; stative | dat:dat:obj
ressentir | | empfinden | feel; stative | obj
resserrer | | fester ziehen | tighten | obj
resservir | | noch einmal servieren | serve again | obj dat:dat:iobj
se resservir | | sich nach/nehmen; dative | have more | de:acc:obj
ressortir | être | wieder hinaus/gehen | go out again | de:aus+dat:of
ressusciter | | wieder beleben | revive | obj
restaurer | rare | restaurieren | restore | obj
se restaurer | | etwas essen | have a meal
rester | être copula | bleiben | stay | attr loc
| | noch haben | still have; stative | dat!:nom:subj obj!
restituer | | zurück/geben | return | obj dat
résumer | | zusammen/fassen | summarize | obj
rétablir | | wieder her/stellen | restore | obj
se rétablir | | sich erholen | recover
retarder | | verzögern | delay | obj
retenir | | zurück/halten | hold back | obj
| obj=room,furniture,@place | reservieren | reserve | obj!
retentir | | ertönen; sein | ring out
retomber | être | zurück/fallen | fall back | dest
rétorquer | | entgegnen | retort | obj que dat
retoucher | | ändern | alter | obj
retourner | être | zurück/gehen | go back | dest
| pp=town,country,region | zurück/kehren; sein | go back | dest!
| obj=thing | um/drehen | turn over | obj!
se retourner | | sich um/drehen | turn around
rétrécir | | ein/laufen | shrink
retrousser | | hoch/krempeln | roll up | obj
retrouver | | wieder/finden | find | obj
| obj=human | treffen | meet | obj!
se retrouver | | sich treffen | meet | loc
réunir | | zusammen/bringen | bring together | obj
se réunir | | sich treffen | meet | loc
réussir | | Erfolg haben | succeed
| | schaffen | manage | à-inf!
| | schaffen | manage | obj!
| obj=@examen,@test | bestehen | pass | obj!
revaloir | | vergelten | repay | obj:acc:for dat:dat:obj
rêvasser | | träumen | daydream
réveiller | | wecken | wake up | obj
se réveiller | | auf/wachen; sein | wake up
révéler | | enthüllen | reveal | obj que dat
se révéler | copula | sich erweisen | turn out | attr inf:zu:to-inf
revenir | être | zurück/kommen | come back | dest de:von+dat:from
rêver | | träumen | dream | de:von+dat:of que de-inf:zu:of+ing
revêtir | | an/legen | put on | obj
réviser | | wiederholen | review | obj
revivre | | wieder erleben | relive | obj
revoir | | wieder/sehen | see again | obj
révolter | | empören | appall | obj!
se révolter | | sich auf/lehnen | revolt | contre:gegen+acc:against
se rhabiller | | sich wieder an/ziehen | get dressed again
ricaner | | höhnisch lachen | snicker
ridiculiser | | lächerlich machen | ridicule | obj
rigoler | informal | lachen | laugh
rimer | | sich reimen | rhyme; stative | avec:auf+acc:with
rincer | | spülen | rinse | obj
rire | | lachen | laugh | de:über+acc:at
risquer | | riskieren | risk | obj
| | können; modal subj2 | might; modal | de-inf!:inf:inf
rivaliser | | wetteifern | compete | avec:mit+dat:with
river | rare | nieten | rivet | obj!
rompre | | brechen | break | obj
| | Schluss machen | break up | avec:mit+dat:with
ronfler | | schnarchen | snore
ronger | | nagen | gnaw | obj:an+dat:obj
ronronner | | schnurren | purr
rougir | | rot werden | blush
rouiller | | rosten | rust
rouler | | fahren | drive
rouvrir | | wieder öffnen | reopen | obj
ruer | rare | aus/schlagen | kick
se ruer | | sich stürzen | rush | dest
rugir | | brüllen | roar
ruiner | | ruinieren | ruin | obj
ruminer | | grübeln | brood | obj:über+acc:over
ruser | rare | tricksen | use cunning
