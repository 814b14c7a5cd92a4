format 1
# Words that an English or German reply at a desk needs in French.

[noun]
chambre à lits jumeaux | f room | das Zweibettzimmer, - | twin room
pâté de maisons | m place | der Häuserblock, -s | block
bon d'échange | m document | der Gutschein, -e | voucher
antidouleur | m thing | das Schmerzmittel, - | painkiller
caissier | m profession | der Kassierer, - | cashier

[adj]
prépayé | | vorausbezahlt | prepaid
jetable | | Einweg; compound | disposable
malodorant | | übelriechend | smelly
