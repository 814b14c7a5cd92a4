format 1

[verb]
s'adresser | | sich wenden | speak | à:an+acc:to
s'amuser | | sich amüsieren | have fun
s'appeler | | heißen | be called; stative | attr
s'arrêter | | halten | stop | loc
s'asseoir | | sich setzen | sit down | dest
se baigner | | baden | swim
se coucher | | ins Bett gehen | go to bed
se demander | | sich fragen | wonder | wh
se dépêcher | | sich beeilen | hurry | de-inf
se doucher | | duschen | take a shower
s'endormir | | ein/schlafen; sein | fall asleep
s'excuser | | sich entschuldigen | apologize | de:für+acc:for pour:für+acc:for de-inf:zu:for+ing
se garer | | parken | park | loc
s'habiller | | sich an/ziehen | get dressed
s'inquiéter | | sich Sorgen machen; dative | worry | de:um+acc:about pour:um+acc:about
s'installer | | Platz nehmen | settle in | loc
s'intéresser | | sich interessieren | be interested; stative | à:für+acc:in
se laver | | sich waschen | wash
| | sich waschen; dative | wash | obj!
se lever | | auf/stehen; sein | get up
s'occuper | | sich kümmern | take care | de:um+acc:of
se passer | | passieren | happen
se perdre | | sich verlaufen | get lost
se plaindre | | sich beschweren | complain | de:über+acc:about
se promener | | spazieren gehen | take a walk
se rappeler | | sich erinnern | remember; stative | obj:an+acc:obj de:an+acc:obj que wh
se rendre | | kommen | get | dest
se renseigner | | sich erkundigen | inquire | sur:nach+dat:about
se reposer | | sich aus/ruhen | rest
se retrouver | | sich treffen | meet | loc
se réveiller | | auf/wachen; sein | wake up
se sentir | copula | sich fühlen | feel | attr
se servir | | sich bedienen | help; reflexive
| | benutzen | use | de!:acc:obj
se situer | | sich befinden | be located; stative | loc
se souvenir | | sich erinnern | remember; stative | de:an+acc:obj que wh
se terminer | | enden | end
se tromper | | sich irren | be mistaken; stative | de:in+dat:about
se trouver | | sich befinden | be; stative | loc
