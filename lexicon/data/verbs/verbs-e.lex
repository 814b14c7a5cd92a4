format 1
# Verbs, e.

[verb]
ébranler | | erschüttern | shake | obj
s'écarter | | zur Seite gehen | step aside | de:von+dat:from
écarter | | beiseite/schieben | push aside | obj
échanger | | um/tauschen | exchange | obj contre:gegen+acc:for
s'échapper | | entkommen; sein | escape | de:aus+dat:from
échapper | | entkommen; sein | escape | à:dat:obj dat:dat:obj
s'échauffer | | sich auf/wärmen | warm up
échouer | | scheitern; sein | fail
éclabousser | | bespritzen | splash | obj
s'éclaircir | | sich auf/hellen | clear up
éclaircir | | auf/klären | clear up | obj
éclairer | | beleuchten | light | obj
éclater | | aus/brechen; sein | break out
| subj=thing | platzen; sein | burst
s'éclipser | | sich davon/stehlen | slip away
éclipser | | in den Schatten stellen | eclipse | obj!
économiser | | sparen | save | obj
écoper | | bekommen | get | de:acc:obj
écorcher | | auf/schürfen | scrape | obj
s'écouler | | vergehen; sein | pass
| subj=drink | ab/fließen | drain
écouter | | zu/hören | listen | obj:dat:to
écraser | | überfahren | run over | obj
écrémer | rare | entrahmen | skim | obj!
écrire | | schreiben | write | obj dat que
s'écrouler | | ein/stürzen; sein | collapse
éduquer | | erziehen | educate | obj
effacer | | löschen | erase | obj
effectuer | | durch/führen | make | obj
effleurer | | streifen | brush | obj
s'effondrer | | zusammen/brechen; sein | collapse
s'efforcer | | sich bemühen | try hard | de-inf
effrayer | | erschrecken; weak | frighten | obj
s'effrayer | | erschrecken; sein | get frightened
égaler | rare | gleich/kommen | equal; stative | obj:dat:obj
s'égarer | | sich verirren | get lost
égarer | | verlegen | misplace | obj
égayer | | auf/heitern | cheer up | obj
éjecter | | aus/werfen | eject | obj
élaborer | | aus/arbeiten | develop | obj
élargir | | erweitern | widen | obj
s'élever | | steigen | rise
| | sich belaufen | amount; stative | à!:auf+acc:to
élever | | auf/ziehen | raise | obj
| obj=@voix | erheben | raise | obj!
éliminer | | beseitigen | eliminate | obj
élire | | wählen | elect | obj objattr
s'éloigner | | sich entfernen | move away | de:von+dat:from
éloigner | | entfernen | move away | obj! de:von+dat:from
éluder | | aus/weichen; sein | evade | obj:dat:obj
émaner | | aus/gehen | emanate | de:von+dat:from
emballer | | ein/packen | wrap | obj
embarquer | | an Bord gehen | board
embarrasser | | in Verlegenheit bringen | embarrass | obj
embaucher | | ein/stellen | hire | obj
embêter | | ärgern | bother | obj
s'embourber | | stecken bleiben | get stuck | loc
embrasser | | küssen | kiss | obj
embrouiller | | verwirren | confuse | obj
émerger | | auf/tauchen; sein | emerge | de:aus+dat:from
s'émerveiller | | staunen | marvel | de:über+acc:at
émerveiller | | bezaubern | amaze | obj
émettre | | aus/senden | emit | obj
| obj=document | aus/stellen | issue | obj!
émigrer | | aus/wandern | emigrate | dest
emménager | | ein/ziehen; sein | move in | loc
emmener | | bringen | take | obj dest
emmerder | informal | nerven | piss off | obj
émouvoir | | rühren | move | obj
s'emparer | | sich bemächtigen | seize | de:gen:obj
empêcher | | hindern | prevent | obj de-inf:zu:from+ing
empiler | | stapeln | stack | obj
empirer | | schlimmer werden | get worse
| | verschlimmern | worsen | obj!
emplir | | füllen | fill | obj de:mit+dat:with
employer | | verwenden | use | obj
| obj=human | beschäftigen | employ | obj!
empoisonner | | vergiften | poison | obj
emporter | | mit/nehmen | take | obj
emprisonner | | ein/sperren | imprison | obj
emprunter | | aus/leihen | borrow | obj dat:von+dat:from
| obj=street,@escalier,@ascenseur | nehmen | take | obj!
encaisser | | ein/lösen | cash | obj
encercler | | umzingeln | surround | obj
enchaîner | | an/ketten | chain | obj
encombrer | | versperren | clutter | obj
encourager | | ermutigen | encourage | obj à-inf
encourir | | riskieren | incur | obj
s'endetter | | sich verschulden | go into debt
endommager | | beschädigen | damage | obj
endormir | | ein/schläfern | put to sleep | obj!
s'endormir | | ein/schlafen; sein | fall asleep
endosser | | übernehmen | take on | obj
endurer | | ertragen | endure | obj
s'énerver | | sich auf/regen | get upset
énerver | | nerven | annoy | obj
enfermer | | ein/schließen | lock up | obj loc
enfiler | | an/ziehen | put on | obj
enflammer | | entzünden | ignite | obj
s'enflammer | | sich entzünden | catch fire
enfler | | an/schwellen; sein | swell
enfoncer | | ein/drücken | push in | obj
s'enfoncer | | ein/sinken | sink | dest
enfouir | | vergraben | bury | obj
enfourcher | | besteigen | mount | obj
enfreindre | | verstoßen | break | obj:gegen+acc:obj
s'enfuir | | weg/laufen | run away
engager | | ein/stellen | hire | obj
s'engager | | sich verpflichten | commit | à-inf:zu:to+ing
engendrer | | erzeugen | generate | obj
engloutir | | verschlingen | swallow up | obj
engourdir | | betäuben | numb | obj
engueuler | informal | an/schnauzen | yell | obj:acc:at
s'engueuler | informal | sich streiten | argue | avec:mit+dat:with
enivrer | | berauschen | intoxicate | obj!
s'enivrer | | sich betrinken | get drunk
enjoindre | | an/weisen | order | obj dat:acc:obj de-inf
enlacer | | umarmen | hug | obj
enlever | | entfernen | remove | obj
| obj=clothing | aus/ziehen | take off | obj!
| obj=@lunettes,@chapeau,@casque,@montre | ab/nehmen | take off | obj!
ennuyer | | langweilen | bore | obj
| | stören | bother | obj de-inf!
| subj=@ça,@cela | stören | bother | obj de-inf que-subj
s'ennuyer | | sich langweilen | be bored; stative
s'enquérir | | sich erkundigen | inquire | de:nach+dat:about
enquêter | | ermitteln | investigate | sur:in+dat:obj
enrager | | wütend sein | be furious; stative
s'enrhumer | | sich erkälten | catch a cold
enrichir | | bereichern | enrich | obj
s'enrichir | | reich werden | get rich
enrôler | | an/werben | enlist | obj
s'enrôler | | sich verpflichten | enlist
enrouler | | auf/rollen | roll up | obj
enseigner | | unterrichten | teach | obj
s'ensuivre | | folgen; sein | ensue | que
entamer | | beginnen | start | obj
entasser | | an/häufen | pile up | obj
entendre | | hören | hear; stative | obj que inf:inf:inf
| pp=abstract,room | meinen | mean; stative | obj par!:mit+dat:by
s'entendre | | sich verstehen | get along | avec:mit+dat:with
enterrer | | begraben | bury | obj
s'entêter | | darauf beharren | persist | à-inf:zu:in+ing
enthousiasmer | | begeistern | thrill | obj
entourer | | umgeben | surround | obj de:mit+dat:with
s'entraider | | einander helfen | help each other
entraîner | | verursachen | cause | obj
| obj=animate | trainieren | train | obj!
s'entraîner | | trainieren | practice | à-inf:zu:ing
entreprendre | | unternehmen | undertake | obj de-inf
entrer | être | herein/kommen | come in
| | gehen | enter | dans!:in+acc:obj
entretenir | | pflegen | maintain | obj
s'entretenir | | sich unterhalten | talk | avec:mit+dat:with de:über+acc:about
entrevoir | | flüchtig sehen | glimpse | obj
entrouvrir | | einen Spalt öffnen | open slightly | obj
envahir | | überfallen | invade | obj
envelopper | | ein/wickeln | wrap | obj
envier | rare | beneiden | envy; stative | obj
envisager | | erwägen | consider | obj de-inf:zu:ing
s'envoler | | weg/fliegen | fly away | dest
envoyer | | schicken | send | obj dat:dat:iobj dest
épaissir | | verdicken | thicken | obj
s'épanouir | | auf/blühen; sein | blossom
épargner | | sparen | save | obj
| | ersparen | spare | obj! dat!:dat:iobj
éparpiller | | verstreuen | scatter | obj
épater | | verblüffen | amaze | obj
épeler | | buchstabieren | spell | obj dat:dat:for
épicer | | würzen | spice | obj
épier | | belauern | spy | obj:acc:on
éplucher | | schälen | peel | obj
épouser | | heiraten | marry | obj
s'éprendre | | sich verlieben | fall in love | de:in+acc:with
éprouver | | empfinden | feel; stative | obj
épuiser | | erschöpfen | exhaust | obj
équilibrer | | aus/gleichen | balance | obj
équiper | rare | aus/statten | equip | obj de:mit+dat:with
ériger | | errichten | erect | obj
errer | | umher/irren; sein | wander | loc
escalader | | erklettern | climb | obj
escompter | | erwarten | expect; stative | obj que inf:zu:to-inf
escorter | | begleiten | escort | obj dest
espérer | | hoffen | hope; stative | que inf:zu:to-inf obj:auf+acc:for
espionner | | aus/spionieren | spy | obj:acc:on
esquiver | | aus/weichen; sein | dodge | obj:dat:obj
essayer | | versuchen | try | obj de-inf
| obj=clothing | an/probieren | try on | obj!
| obj=food,drink | probieren | try | obj!
essorer | | schleudern | spin | obj
s'essouffler | | außer Atem kommen | get winded
essuyer | | ab/wischen | wipe | obj
estimer | | schätzen | estimate | obj à:auf+acc:at
| | meinen | consider; stative | que!
s'estomper | | verblassen; sein | fade
s'établir | | sich nieder/lassen | settle | loc
établir | | erstellen | establish | obj
étaler | | aus/breiten | spread | obj
s'éteindre | | aus/gehen | go out
éteindre | | aus/schalten | turn off | obj
s'étendre | | sich erstrecken | extend
| subj=human | sich hin/legen | stretch out | dest
étendre | | aus/breiten | spread | obj
éternuer | | niesen | sneeze
étiqueter | | beschriften | label | obj
s'étirer | | sich strecken | stretch
étirer | | dehnen | stretch | obj!
s'étonner | | sich wundern | be surprised; stative | de:über+acc:at que-subj
étonner | | erstaunen | surprise | obj
s'étouffer | | ersticken; sein | choke
étouffer | | ersticken | suffocate | obj
étrangler | | erwürgen | strangle | obj
être | auxiliary copula | sein | be; stative | attr loc
étreindre | | umarmen | hug | obj
étudier | | studieren | study | obj
| obj=language | lernen | study | obj!
évacuer | | evakuieren | evacuate | obj
s'évader | | aus/brechen; sein | escape | de:aus+dat:from
évaluer | | bewerten | evaluate | obj
s'évanouir | | ohnmächtig werden | faint
s'éveiller | | erwachen; sein | wake up
éveiller | | wecken | arouse | obj!
éviter | | vermeiden | avoid | obj de-inf:zu:ing
évoluer | | sich entwickeln | evolve
évoquer | | erwähnen | mention | obj
exagérer | | übertreiben | exaggerate | obj
examiner | | untersuchen | examine | obj
exaspérer | | zur Verzweiflung bringen | exasperate | obj
exaucer | | erfüllen | grant | obj
excéder | | übersteigen | exceed | obj
exceller | rare | sich aus/zeichnen | stand out | en:in+dat:at
exciter | | erregen | excite | obj
exclure | | aus/schließen | exclude | obj de:von+dat:from
excuser | | entschuldigen | excuse | obj de-inf:zu:for+ing
s'excuser | | sich entschuldigen | apologize | de:für+acc:for pour:für+acc:for de-inf:zu:for+ing
exécuter | | aus/führen | carry out | obj
| obj=human | hin/richten | execute | obj!
exercer | | aus/üben | exercise | obj
s'exercer | | üben | practice | à-inf:zu:ing
exhaler | | verströmen | exhale | obj
exhiber | | zur Schau stellen | show off | obj
exhorter | | ermahnen | urge | obj à-inf
exiger | | verlangen | demand | obj que-subj
exiler | | verbannen | exile | obj
s'exiler | | ins Exil gehen | go into exile
exister | | existieren | exist; stative
expédier | | verschicken | ship | obj dat:an+acc:to dest
expérimenter | | aus/probieren | try out | obj
expier | | büßen | atone | obj:acc:for
expirer | | ab/laufen | expire
| subj=human | aus/atmen | breathe out
expliquer | | erklären | explain | obj dat que wh
exploiter | | aus/nutzen | exploit | obj
explorer | | erkunden | explore | obj
exploser | | explodieren; sein | explode
exposer | | aus/stellen | exhibit | obj
| | aus/setzen | expose | obj! à!:dat:to
exprimer | | aus/drücken | express | obj
s'exprimer | | sich aus/drücken | express; reflexive
expulser | | aus/weisen | expel | obj de:aus+dat:from
extirper | | heraus/ziehen | pull out | obj
extraire | | heraus/ziehen | extract | obj de:aus+dat:from
