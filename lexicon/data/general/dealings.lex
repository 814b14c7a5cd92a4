format 1
# Verbs of thought, speech and dealings between people.

[verb]
abandonner | | auf/geben | give up | obj
accuser | | beschuldigen | accuse | obj de-inf:zu:of+ing
admettre | | zu/geben | admit | obj que
admirer | | bewundern | admire; stative | obj
améliorer | | verbessern | improve | obj
annoncer | | an/kündigen | announce | obj dat que
appartenir | | gehören | belong; stative | dat
arranger | | regeln | arrange | obj
| obj=human | passen | suit; stative | obj!:dat:obj
assister | | teil/nehmen | attend | à:an+dat:obj
assurer | | versichern | assure | dat:dat:obj que obj
s'assurer | | sich vergewissern | make sure | que
s'attendre | | erwarten | expect | à:acc:obj à-inf
avertir | | warnen | warn | obj de:vor+dat:of que
causer | | verursachen | cause | obj dat:dat:iobj
cesser | | auf/hören | stop | de-inf:zu:ing
commettre | | begehen | commit | obj
comparer | | vergleichen | compare | obj à:mit+dat:to avec:mit+dat:with
concerner | | betreffen | concern; stative | obj
considérer | | betrachten | consider | obj comme:als+acc:as
consulter | | konsultieren | consult | obj
convaincre | | überzeugen | convince | obj de-inf que
corriger | | korrigieren | correct | obj
se débrouiller | | zurecht/kommen | manage
décevoir | | enttäuschen | disappoint | obj
déclarer | | erklären | declare | obj que
découvrir | | entdecken | discover | obj que
décrire | | beschreiben | describe | obj dat
se détendre | | sich entspannen | relax
deviner | | erraten | guess | obj que wh
douter | | zweifeln | doubt; stative | de:an+dat:obj que-subj
échanger | | um/tauschen | exchange | obj contre:gegen+acc:for
échouer | | scheitern; sein | fail
économiser | | sparen | save | obj
effectuer | | durch/führen | make | obj
s'ennuyer | | sich langweilen | be bored; stative
enseigner | | unterrichten | teach | obj
envisager | | erwägen | consider | obj de-inf:zu:ing
épouser | | heiraten | marry | obj
exiger | | verlangen | demand | obj que-subj
fêter | | feiern | celebrate | obj
forcer | | zwingen | force | obj à-inf
garantir | | garantieren | guarantee | obj dat:dat:iobj que
gêner | | stören | bother | obj de-inf
s'habituer | | sich gewöhnen | get used | à:an+acc:to
imaginer | | sich vor/stellen; dative | imagine | obj que
insister | | bestehen | insist | sur:auf+dat:on
se marier | | heiraten | get married | avec:acc:to
mentir | | lügen | lie
| | an/lügen | lie | dat!:acc:to
mériter | | verdienen | deserve; stative | obj de-inf
obliger | | zwingen | force | obj à-inf
organiser | | organisieren | organize | obj
participer | | teil/nehmen | take part | à:an+dat:in
parvenir | être | schaffen | manage | à-inf
| | gelangen; sein | get | dest!
plaisanter | | scherzen | joke
posséder | | besitzen | own; stative | obj
préciser | | an/geben | specify | obj dat:dat:for que wh
se procurer | | sich besorgen; dative | get | obj
se produire | | passieren | happen
prononcer | | aus/sprechen | pronounce | obj
protéger | | schützen | protect | obj de:vor+dat:from
prouver | | beweisen | prove | obj que
réaliser | | verwirklichen | achieve | obj
| | merken | realize; stative | que!
reconnaître | | erkennen | recognize; stative | obj que
réduire | | senken | reduce | obj
réfléchir | | nach/denken | think | à:über+acc:about
se réjouir | | sich freuen | be glad; stative | de:über+acc:about de-inf que-subj
renouveler | | erneuern | renew | obj
résoudre | | lösen | solve | obj
respecter | | respektieren | respect; stative | obj
ressembler | | ähneln | look like; stative | dat:dat:obj
retarder | | verzögern | delay | obj
retenir | | zurück/halten | hold back | obj
| obj=room,furniture,@place | reservieren | reserve | obj!
rêver | | träumen | dream | de:von+dat:of que de-inf:zu:of+ing
saluer | | grüßen | greet | obj
signaler | | melden | report | obj dat que
souffrir | | leiden | suffer | de:an+dat:from
supporter | | ertragen | stand; stative | obj
surprendre | | überraschen | surprise | obj
tenter | | versuchen | try | obj de-inf
traiter | | behandeln | treat | obj
valider | | bestätigen | confirm | obj
