format 1
# Verbs, d.

[verb]
danser | | tanzen | dance
dater | rare | stammen | date; stative | de:aus+dat:from
| | datieren | date | obj!
déambuler | | schlendern; sein | stroll | loc
déballer | | aus/packen | unpack | obj
débarquer | | von Bord gehen | disembark | loc
débarrasser | | ab/räumen | clear | obj
  | | befreien | rid | obj de!:von+dat:of
| obj=furniture | ab/räumen | clear | obj!
dépanner | | aus/helfen | help out | obj:dat:obj
se débarrasser | | los/werden | get rid | de:acc:of
débattre | | diskutieren | debate | obj de:über+acc:obj
se débattre | | sich wehren | struggle
débiter | | ab/buchen | debit | obj
| obj=@carte | belasten | charge | obj!
débloquer | | entsperren | unlock | obj
déborder | | über/laufen | overflow
déboucher | | frei machen | unclog | obj
| obj=container,drink | entkorken | uncork | obj!
| | münden | lead | sur!:in+acc:to
déboucler | | auf/schnallen | unbuckle | obj
déboutonner | | auf/knöpfen | unbutton | obj
débrancher | | aus/stecken | unplug | obj
se débrouiller | | zurecht/kommen | manage
débuter | | beginnen | begin | obj
décaler | | verschieben | move | obj à:auf+acc:to de:um+acc:by
décapiter | | enthaupten | behead | obj
décéder | être | sterben | pass away
décevoir | | enttäuschen | disappoint | obj
déchaîner | | entfesseln | unleash | obj
se déchaîner | | toben | rage
décharger | | entladen | unload | obj
déchiffrer | | entziffern | decipher | obj
déchirer | | zerreißen | tear | obj
se déchirer | | reißen; sein | tear
décider | | beschließen | decide | obj de-inf que
se décider | | sich entscheiden | decide | à-inf pour:für+acc:on
déclarer | | erklären | declare | obj que
| obj=@rien,@quelque_chose,thing | verzollen | declare | obj!
  | obj=@vol,@perte,@accident,@sinistre | melden | report | obj!
déclencher | | aus/lösen | trigger | obj
se déclencher | | los/gehen | go off
décliner | | ab/lehnen | decline | obj
décoder | | entschlüsseln | decode | obj
déconnecter | | trennen | disconnect | obj de:von+dat:from
se déconnecter | | sich ab/melden | log out
déconner | informal | spinnen | mess around
déconseiller | | ab/raten | advise | obj:von+dat:against dat:dat:obj de-inf:zu:against+ing
décorer | | schmücken | decorate | obj de:mit+dat:with
découper | | zerschneiden | cut up | obj
décourager | | entmutigen | discourage | obj
se décourager | | den Mut verlieren | lose heart
découvrir | | entdecken | discover | obj que
décrire | | beschreiben | describe | obj dat
décrocher | | ab/nehmen | pick up | obj
dédicacer | | signieren | autograph | obj
dédier | | widmen | dedicate | obj dat
déduire | | ab/ziehen | deduct | obj de:von+dat:from
| | folgern | deduce | que!
défaire | | lösen | undo | obj
| obj=container | aus/packen | unpack | obj!
se défaire | | los/werden | get rid | de:acc:of
défendre | | verteidigen | defend | obj
| | verbieten | forbid | dat:dat:obj de-inf!
se défendre | | sich verteidigen | defend; reflexive
défier | | heraus/fordern | challenge | obj de-inf
définir | | definieren | define | obj
défoncer | | ein/schlagen | smash in | obj
déformer | | verzerren | distort | obj
dégager | | frei/machen | clear | obj
| | ab/hauen; sein | get out
dégainer | | ziehen | draw | obj
dégénérer | | aus/arten; sein | degenerate | en:in+acc:into
dégoter | informal | auf/treiben | dig up | obj
dégouliner | | tropfen | drip
dégoûter | | an/ekeln | disgust | obj
dégringoler | | herunter/purzeln; sein | tumble down
déguerpir | | sich davon/machen | clear off
déguiser | | verkleiden | disguise | obj!
se déguiser | | sich verkleiden | dress up
déguster | | kosten | taste | obj
délirer | | fantasieren | rave
délivrer | | befreien | free | obj de:von+dat:from
| obj=document | aus/stellen | issue | obj! dat
démagnétiser | | entmagnetisieren | demagnetize | obj
demander | | fragen | ask | dat:acc:obj wh
| | bitten | ask | obj!:um+acc:for dat:acc:obj
| | bitten | ask | de-inf! dat:acc:obj
se demander | | sich fragen | wonder | wh
démarrer | | starten | start | obj
déménager | | um/ziehen; sein | move | dest
se démener | | sich ab/mühen | struggle
démentir | | dementieren | deny | obj que
demeurer | copula | bleiben | remain | attr loc
démissionner | | zurück/treten; sein | resign | de:von+dat:from
se démoder | | aus der Mode kommen | go out of fashion
démolir | | ab/reißen | demolish | obj
démonter | | auseinander/nehmen | take apart | obj
démontrer | | beweisen | demonstrate | obj que
déneiger | | räumen | plow | obj
dénicher | | auf/stöbern | track down | obj
dénoncer | | an/zeigen | report | obj
dépasser | | überschreiten | exceed | obj
| obj=vehicle,human | überholen | pass | obj!
dépecer | | zerlegen | cut up | obj
se dépêcher | | sich beeilen | hurry | de-inf
dépendre | | ab/hängen | depend; stative | de:von+dat:on
déplacer | | verschieben | move | obj
se déplacer | | sich fort/bewegen | get around
déplaire | | missfallen | displease; stative | dat:dat:obj
déplier | | entfalten | unfold | obj
déplorer | | bedauern | deplore | obj que-subj
déployer | | entfalten | deploy | obj
déposer | | ab/stellen | leave | obj loc
| obj=human | ab/setzen | drop off | obj! loc
| obj=money,currency | ein/zahlen | deposit | obj! loc
| obj=@clé,@bagage,@valise | ab/geben | leave | obj! loc
dépouiller | | aus/rauben | rob | obj
déprimer | | deprimieren | depress | obj
dérailler | | entgleisen; sein | derail
déranger | | stören | bother | obj de-inf
déraper | | ins Schleudern geraten; sein | skid
dériver | | treiben; sein | drift
| | stammen | derive; stative | de!:von+dat:from
dérober | | stehlen | steal | obj dat:dat:from
dérouler | | aus/rollen | unroll | obj!
se dérouler | | statt/finden | take place | loc
dérouter | | verwirren | confuse | obj
désactiver | | deaktivieren | deactivate | obj
désamorcer | | entschärfen | defuse | obj
désapprouver | | missbilligen | disapprove; stative | obj:acc:of
désarmer | | entwaffnen | disarm | obj
descendre | être | aus/steigen | get off | de:aus+dat:obj
| | hinunter/gehen | go down | dest!
| pp=station,street,town | aus/steigen | get off | dest!
| pp=@hôtel,@auberge | ab/steigen | stay | loc!
| subj=abstract,measure | sinken | go down
| obj=thing | hinunter/bringen | bring down | obj!
| obj=street,@escalier | hinunter/gehen | go down | obj!
| pp=@terminus,@arrêt,@station,@gare | aus/steigen | get off | à!:an+dat:at
déserter | rare | verlassen | desert | obj
désespérer | | verzweifeln; sein | despair
déshabiller | | aus/ziehen | undress | obj!
se déshabiller | | sich aus/ziehen | get undressed
désherber | | jäten | weed | obj
déshonorer | | entehren | dishonor | obj
désigner | | bezeichnen | designate | obj
désirer | | wünschen | want; stative | obj
| | mögen; modal subj2 | wish; stative | inf!
| mood=cond | mögen; modal subj2 | like; stative | obj inf
désobéir | | sich widersetzen | disobey | à:dat:obj dat:dat:obj
désoler | rare | betrüben | sadden | obj!
désorganiser | | durcheinander/bringen | disrupt | obj
désorienter | | verwirren | disorient | obj
dessécher | | aus/trocknen | dry out | obj
desserrer | | lockern | loosen | obj
desservir | | an/fahren; haben | serve | obj
dessiner | | zeichnen | draw | obj
destiner | | bestimmen | intend | obj à:für+acc:for dat:für+acc:for
détacher | | los/machen | untie | obj
se détacher | | sich lösen | come off | de:von+dat:from
détailler | | einzeln auf/führen | detail | obj
détecter | | erkennen | detect | obj
détendre | | entspannen | relax | obj!
se détendre | | sich entspannen | relax
détenir | | besitzen | hold; stative | obj
détériorer | | beschädigen | damage | obj
se détériorer | | sich verschlechtern | deteriorate
déterminer | | bestimmen | determine | obj wh
détester | | hassen | hate; stative | obj inf:zu:to-inf
détourner | | ab/lenken | divert | obj
détruire | | zerstören | destroy | obj
dévaler | | hinunter/rasen; sein | race | obj:acc:down
dévaliser | | aus/rauben | rob | obj
dévaster | | verwüsten | devastate | obj
développer | | entwickeln | develop | obj
se développer | | sich entwickeln | develop
devenir | être copula | werden | become | attr
déverrouiller | | entriegeln | unlock | obj
déverser | | ab/laden | dump | obj
dévier | | ab/weichen; sein | deviate | de:von+dat:from
| | um/leiten | divert | obj!
deviner | | erraten | guess | obj que wh
dévisager | | an/starren | stare | obj:acc:at
dévisser | | ab/schrauben | unscrew | obj
dévoiler | | enthüllen | reveal | obj dat
devoir | modal | müssen; modal | have; stative | inf
| mood=cond | sollen; modal subj2 | should; modal | inf!:inf:inf
| | schulden | owe; stative | obj! dat:dat:iobj
| polarity=neg tense=pres mood=ind | dürfen; modal | must; modal | inf!:inf:inf
  | | schulden | owe; stative | dat!:dat:iobj
dévorer | | verschlingen | devour | obj
se dévouer | | sich auf/opfern | devote; reflexive | à:für+acc:to
dicter | | diktieren | dictate | obj dat
différencier | | unterscheiden | distinguish | obj de:von+dat:from
différer | | sich unterscheiden | differ; stative | de:von+dat:from
| | verschieben | postpone | obj!
diffuser | | aus/strahlen | broadcast | obj
digérer | | verdauen | digest | obj
diminuer | | ab/nehmen | decrease
| | verringern | reduce | obj!
dire | | sagen | say | obj que wh
| | sagen | tell | dat!:dat:iobj obj que wh de-inf
diriger | | leiten | run | obj
se diriger | | gehen | head | dest
discerner | | erkennen | discern | obj
discuter | | sprechen | talk | de:über+acc:about avec:mit+dat:with
disparaître | | verschwinden | disappear
dispenser | | befreien | exempt | obj de:von+dat:from
disperser | | zerstreuen | scatter | obj
se disperser | | sich zerstreuen | disperse
disposer | | haben | have; stative | de:acc:obj
disputer | | aus/schimpfen | scold | obj!
se disputer | | sich streiten | argue | avec:mit+dat:with
disqualifier | | disqualifizieren | disqualify | obj
dissimuler | | verbergen | conceal | obj
dissiper | | zerstreuen | clear up | obj
se dissiper | | sich auf/lösen | clear
dissoudre | | auf/lösen | dissolve | obj
se dissoudre | | sich auf/lösen | dissolve
dissuader | | ab/bringen | dissuade | obj de:von+dat:from de-inf:zu:from+ing
distinguer | | unterscheiden | distinguish | obj de:von+dat:from
distraire | | ab/lenken | distract | obj
se distraire | | sich vergnügen | have fun
distribuer | | verteilen | distribute | obj dat:an+acc:to
divertir | | unterhalten | entertain | obj
se divertir | | sich vergnügen | have fun
diviser | | teilen | divide | obj en:in+acc:into par:durch+acc:by
divorcer | | sich scheiden lassen | get divorced | de:von+dat:from
dominer | | beherrschen | dominate | obj
donner | | geben | give | obj dat:dat:iobj
| subj=room,building,@fenêtre | gehen | overlook; stative | sur!:auf+acc:obj
dorer | rare | bräunen | brown | obj
dormir | | schlafen | sleep | loc
doter | | aus/statten | equip | obj de:mit+dat:with
doubler | rare | verdoppeln | double | obj
| obj=vehicle,human | überholen | pass | obj!
doucher | rare | ab/duschen | shower | obj!
se doucher | | duschen | take a shower
douter | | zweifeln | doubt; stative | de:an+dat:obj que-subj
se douter | | ahnen | suspect; stative | de:acc:obj que
draguer | informal | an/machen | flirt | obj:acc:with
dramatiser | | dramatisieren | dramatize | obj
dresser | | auf/stellen | put up | obj
| obj=animal | dressieren | train | obj!
se dresser | | sich erheben | stand | loc
droguer | rare | betäuben | drug | obj!
se droguer | | Drogen nehmen | take drugs
duper | | herein/legen | fool | obj
durer | | dauern | last; stative | obj
