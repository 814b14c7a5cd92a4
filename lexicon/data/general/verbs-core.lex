format 1
# Auxiliaries, modals, impersonal verbs and the idioms built on them.

[verb]
être | auxiliary copula | sein | be; stative | attr loc
avoir | auxiliary | haben | have; stative | obj
aller | être auxiliary | gehen | go | dest inf:inf:inf
| subj=vehicle | fahren | go | dest
| pp=town,country,region | fahren | go | dest!
| "convenir" | passen | suit; stative | dat!:dat:obj
venir | être | kommen | come | dest de:aus+dat:from inf de-inf
faire | | machen | do | obj inf:inf:inf
| obj=food,drink,meal,furniture,@réservation,@erreur,@bruit | machen | make | obj!
| obj=@valise,@bagage | packen | pack | obj!
| obj=@photo,@promenade,@voyage,@excursion | machen | take | obj!
| obj=currency | machen | come | obj!:acc:to
| "faire faire" | lassen | have | inf!:inf:inf obj
pouvoir | modal | können; modal | can; modal | inf:inf:inf
devoir | modal | müssen; modal | have; stative | inf
| mood=cond | sollen; modal subj2 | should; modal | inf!:inf:inf
| "être redevable" | schulden | owe; stative | obj! dat:dat:iobj
vouloir | modal | wollen; modal | want; stative | obj inf que-subj
| mood=cond | mögen; modal subj2 | like; stative | obj inf que-subj
savoir | | wissen | know; stative | obj que wh
| "être capable" | können; modal | can; modal | inf!:inf:inf
aimer | | mögen | like; stative | obj inf:zu:to-inf que-subj
| mood=cond | gern haben; subj2 | like; stative | obj!
| mood=cond | mögen; modal subj2 | like; stative | inf! que-subj
| obj=human mood=ind | lieben | love; stative | obj!
souhaiter | | wünschen | wish; stative | obj dat:dat:iobj que-subj
| | mögen; modal subj2 | wish; stative | inf!
| mood=cond | mögen; modal subj2 | like; stative | obj inf
désirer | | wünschen | want; stative | obj
| | mögen; modal subj2 | wish; stative | inf!
| mood=cond | mögen; modal subj2 | like; stative | obj inf
préférer | | bevorzugen | prefer; stative | obj que-subj
| | lieber wollen; modal | prefer; stative | inf!
| mood=cond | lieber haben; subj2 | prefer; stative | obj!
| mood=cond | lieber mögen; modal subj2 | prefer; stative | inf!
devenir | être copula | werden | become | attr
sembler | copula | scheinen | seem; stative | attr inf:zu:to-inf dat que
paraître | copula | scheinen | seem; stative | attr inf:zu:to-inf dat que
rester | être copula | bleiben | stay | attr loc
| "être encore disponible" | noch haben | still have; stative | dat!:nom:subj obj!
manquer | | fehlen | be missing
| | verpassen | miss | obj!
| "regretter l'absence" | fehlen | miss; stative | subj:nom:obj dat!:dat:subj
plaire | | gefallen | like; stative | subj:nom:obj dat:dat:subj

[verb impersonal]
y avoir | | geben; impersonal | be; impersonal stative | obj!:acc:subj
falloir | | brauchen | need; stative | obj! dat:nom:subj
| | müssen; modal | have; stative | inf! dat:nom:subj
| | müssen; modal | have; stative | que-subj!
s'agir | | sich handeln; impersonal | be; impersonal stative | de:um+acc:about
valoir mieux | | besser sein; impersonal | be better; impersonal stative | inf:zu:to-inf que-subj
pleuvoir | | regnen; impersonal | rain; impersonal
neiger | | schneien; impersonal | snow; impersonal
faire beau | | schön sein; impersonal | be nice; impersonal stative
faire chaud | | warm sein; impersonal | be hot; impersonal stative
faire froid | | kalt sein; impersonal | be cold; impersonal stative

[verb]
avoir besoin | | brauchen | need; stative | de:acc:obj de-inf
| | müssen; modal | need; stative | de-inf!:inf:to-inf
avoir envie | | Lust haben | feel like; stative | de:auf+acc:obj de-inf:zu:ing
avoir faim | | Hunger haben | be hungry; stative
avoir soif | | Durst haben | be thirsty; stative
avoir froid | | frieren | be cold; stative
avoir chaud | | warm sein; impersonal | be hot; stative | subj:dat:subj
avoir sommeil | | müde sein | be sleepy; stative
avoir peur | | Angst haben | be afraid; stative | de:vor+dat:of de-inf que-subj
avoir raison | | recht haben | be right; stative | de-inf
avoir tort | | unrecht haben | be wrong; stative | de-inf
avoir mal | | Schmerzen haben | be in pain; stative
| | Schmerzen haben | have a pain; stative | à!:in+dat:in
avoir lieu | | statt/finden | take place | loc
avoir l'air | copula | aus/sehen | look; stative | attr
avoir l'intention | | vor/haben | intend; stative | de-inf
avoir le droit | | dürfen; modal | be allowed; stative | de-inf:inf:to-inf
avoir de la chance | | Glück haben | be lucky; stative | de-inf
avoir du retard | | Verspätung haben | be late; stative
être d'accord | | einverstanden sein | agree; stative | avec:mit+dat:with
être en train | | gerade dabei sein | be; stative | de-inf!:zu:ing
être en panne | | kaputt sein | be out of order; stative
être de retour | | zurück sein | be back; stative | loc
être pressé | | es eilig haben | be in a hurry; stative
~ être pressée, être pressés, être pressées
tomber en panne | être | eine Panne haben | break down
faire attention | | auf/passen | be careful | à:auf+acc:of
faire mal | | weh/tun | hurt | dat:dat:obj
faire plaisir | | Freude machen | please | dat:dat:obj
faire la queue | | Schlange stehen | wait in line
vouloir dire | | bedeuten | mean; stative | obj que
| subj=human | meinen | mean; stative | obj que
valoir la peine | | sich lohnen | be worth it; stative
rendre visite | | besuchen | visit | dat:acc:obj
prendre soin | | sich kümmern | take care | de:um+acc:of
se rendre compte | | merken | realize; stative | de:acc:obj que
s'en aller | | weg/gehen | leave
