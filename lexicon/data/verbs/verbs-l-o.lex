format 1
# Verbs, l to o.

[verb]
labourer | | pflügen | plow | obj
lacer | | schnüren | lace | obj
lâcher | | los/lassen | let go | obj:acc:of
laisser | | lassen | leave | obj loc dat:dat:iobj
| | lassen | let | inf!:inf:inf obj
| obj=@message,@pourboire,@numéro,@adresse | hinterlassen | leave | obj! dat:dat:iobj
lancer | | werfen | throw | obj dat
languir | | schmachten | languish
se languir | | sich sehnen | long | de:nach+dat:for
lapider | | steinigen | stone | obj
larguer | informal | sitzen lassen | dump | obj
lasser | rare | ermüden | tire | obj!
se lasser | | genug bekommen | get tired | de:von+dat:of de-inf:zu:of+ing
laver | | waschen | wash | obj
se laver | | sich waschen | wash
| | sich waschen; dative | wash | obj!
lécher | | lecken | lick | obj
léguer | | vermachen | bequeath | obj dat
lever | | heben | raise | obj
se lever | | auf/stehen; sein | get up
licencier | | entlassen | lay off | obj
lier | | verbinden | link | obj à:mit+dat:to
ligoter | | fesseln | tie up | obj
limiter | | begrenzen | limit | obj à:auf+acc:to
liquider | | liquidieren | liquidate | obj
lire | | lesen | read | obj
livrer | | liefern | deliver | obj dat
localiser | | orten | locate | obj
longer | | folgen | follow | obj:dat:obj
loucher | rare | schielen | squint
louper | informal | verpassen | miss | obj
se lover | | sich zusammen/rollen | curl up | loc
luire | rare | leuchten | gleam
lutter | | kämpfen | fight | contre:gegen+acc:against pour:für+acc:for
mâcher | | kauen | chew | obj
se magner | informal | sich beeilen | hurry up
maigrir | | ab/nehmen | lose weight
maintenir | | aufrecht/erhalten | maintain | obj
maîtriser | | beherrschen | master | obj
maltraiter | | misshandeln | mistreat | obj
manger | | essen | eat | obj
manier | | handhaben; weak | handle | obj
manifester | | demonstrieren | demonstrate | contre:gegen+acc:against
| | zeigen | show | obj!
manigancer | | aus/hecken | plot | obj
manipuler | | manipulieren | manipulate | obj
manquer | | fehlen | be missing
| | verpassen | miss | obj!
| obj=money,currency,document,furniture,@signature,@serviette,@oreiller | fehlen | be missing | subj:-:subj obj!:nom:obj
| | fehlen | miss; stative | subj:nom:obj dat!:dat:subj
| | nicht genug haben | lack; stative | de!:acc:obj
maquiller | | schminken | make up | obj!
se maquiller | | sich schminken | put on makeup
marcher | | gehen | walk | dest
| subj=thing,service | funktionieren | work
| subj=@ça,@cela,@tout,@rien | funktionieren | work
marier | rare | verheiraten | marry off | obj!
se marier | | heiraten | get married | avec:acc:to
marmonner | | murmeln | mumble | obj
marquer | | markieren | mark | obj
se marrer | informal | sich amüsieren | have a laugh
massacrer | | nieder/metzeln | massacre | obj
masser | | massieren | massage | obj
mater | informal rare | an/glotzen | check out | obj
méditer | | meditieren | meditate | sur:über+acc:on
se méfier | | sich hüten | be wary; stative | de:vor+dat:of
mélanger | | mischen | mix | obj avec:mit+dat:with
mêler | | mischen | mix | obj!
se mêler | | sich ein/mischen | meddle | de:in+acc:in
mémoriser | | sich merken; dative | memorize | obj
menacer | | bedrohen | threaten | obj
| | drohen | threaten | obj:dat:obj de-inf!
ménager | rare | schonen | spare | obj
mener | | führen | lead | obj dest
menotter | | Handschellen an/legen | handcuff | obj:dat:obj
mentionner | | erwähnen | mention | obj que
mentir | | lügen | lie
| | an/lügen | lie | dat!:acc:to
se méprendre | | sich irren | be mistaken; stative | sur:in+dat:about
mépriser | | verachten | despise; stative | obj
merder | informal rare | Mist bauen | screw up
mériter | | verdienen | deserve; stative | obj de-inf
mesurer | | messen | measure | obj
mettre | | stellen | put | obj dest
| obj=clothing | an/ziehen | put on | obj!
| obj=time | brauchen | take | obj!
| obj=document,money,food,@clé,@serviette | legen | put | obj! dest
| obj=human | unter/bringen | put | obj! loc
| obj=@chauffage,@climatisation,@radio,@musique,@lumière | ein/schalten | turn on | obj!
| obj=@lunettes,@chapeau,@casque | auf/setzen | put on | obj!
| obj=@ça,@cela pp=@note,@compte,@facture | setzen | put | obj! dest
| obj=@linge,@tout,@paquet | legen | put | obj! dest
  | obj=human | unter/bringen | put | obj! dest!:loc:loc
se mettre | | sich stellen | get | dest
| | an/fangen | start | à-inf!
meubler | | möblieren | furnish | obj
migrer | | wandern | migrate | dest
mijoter | | köcheln | simmer
| | aus/hecken | cook up | obj!
miser | rare | setzen | bet | obj sur:auf+acc:on
mobiliser | | mobilisieren | mobilize | obj
moisir | | schimmeln | get moldy
monter | être | hinauf/gehen | go up | dest
| pp=vehicle | ein/steigen | get | dans!:in+acc:on
| obj=thing | hinauf/bringen | bring up | obj!
| subj=abstract,measure | steigen | rise
| obj=street,@escalier | hinauf/gehen | go up | obj!
| obj=@tente | auf/bauen | put up | obj!
montrer | | zeigen | show | obj dat:dat:iobj wh
se moquer | | sich lustig machen | make fun | de:über+acc:of
mordre | | beißen | bite | obj
motiver | | motivieren | motivate | obj à-inf
mouiller | | nass machen | wet | obj
se mouiller | | nass werden | get wet
mourir | être | sterben | die | de:an+dat:of
se mouvoir | | sich bewegen | move
muer | | sich häuten | molt
multiplier | | multiplizieren | multiply | obj par:mit+dat:by
se multiplier | | sich vermehren | multiply
murmurer | | murmeln | whisper | obj dat
muter | | versetzen | transfer | obj
nager | | schwimmen | swim
naître | être | geboren werden | be born | loc
naviguer | | segeln | sail
nécessiter | | erfordern | require; stative | obj
négliger | | vernachlässigen | neglect | obj de-inf
négocier | | verhandeln | negotiate | obj avec:mit+dat:with
neiger | impersonal | schneien; impersonal | snow; impersonal
nettoyer | | putzen | clean | obj
| obj=clothing,@chambre | reinigen | clean | obj!
nier | | leugnen | deny | obj que inf:zu:ing
nommer | | nennen | name | obj objattr
se nommer | | heißen | be called; stative | attr
noter | | notieren | write down | obj que
nouer | | binden | tie | obj
nourrir | | füttern | feed | obj
noyer | | ertränken | drown | obj!
se noyer | | ertrinken; sein | drown
nuire | rare | schaden | harm | à:dat:obj dat:dat:obj
obéir | | gehorchen | obey | à:dat:obj dat:dat:obj
obliger | | zwingen | force | obj à-inf
obscurcir | | verdunkeln | darken | obj
obséder | | verfolgen | obsess | obj
observer | | beobachten | observe | obj
s'obstiner | | darauf beharren | persist | à-inf:zu:in+ing
obstruer | | versperren | obstruct | obj
obtenir | | bekommen | get | obj
occasionner | | verursachen | cause | obj
s'occuper | | sich kümmern | take care | de:um+acc:of
octroyer | | gewähren | grant | obj dat:dat:iobj
œuvrer | | wirken | work | pour:für+acc:for
offenser | | beleidigen | offend | obj
officier | rare | amtieren | officiate
offrir | | an/bieten | offer | obj dat:dat:iobj
| | schenken | give | obj dat:dat:iobj
offusquer | | kränken | offend | obj
s'offusquer | | Anstoß nehmen | take offense | de:an+dat:at
omettre | | aus/lassen | omit | obj
| | versäumen | fail | de-inf!
opérer | | operieren | operate | obj:acc:on
opposer | | gegenüber/stellen | oppose | obj!
s'opposer | | sich widersetzen | oppose | à:dat:obj
ordonner | | befehlen | order | obj:acc:obj dat:dat:obj de-inf que-subj
organiser | | organisieren | organize | obj
orienter | | aus/richten | direct | obj dest
s'orienter | | sich orientieren | get oriented
orthographier | | schreiben | spell | obj
oser | | wagen | dare | obj inf:zu:to-inf
ôter | | ab/nehmen | remove | obj
| obj=clothing | aus/ziehen | take off | obj!
oublier | | vergessen | forget | obj de-inf que wh
outrepasser | | überschreiten | overstep | obj
ouvrir | | öffnen | open | obj
