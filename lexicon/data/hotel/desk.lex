format 1
# Words that an English or German reply at a desk needs in French.

[noun]
chambre à lits jumeaux | f room | das Zweibettzimmer, - | twin room
pâté de maisons | m place | der Häuserblock, -s | block
bon d'échange | m document | der Gutschein, -e | voucher
antidouleur | m thing | das Schmerzmittel, - | painkiller
billet journalier | m document | die Tageskarte, -n | day ticket
caissier | m profession | der Kassierer, - | cashier
rénovation | f event | die Renovierung, -en | renovation

[adj]
prépayé | | vorausbezahlt | prepaid
jetable | | Einweg; compound | disposable
malodorant | | übelriechend | smelly
avant-dernier | pre | vorletzt | second to last

[adv]
aux heures creuses | time | außerhalb der Stoßzeiten | at off-peak times
chacun | rare manner | jeweils | apiece
