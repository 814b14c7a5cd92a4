format 1
# Set terms of fares, menus and notices.

[adj]
non *remboursable | | nicht erstattungsfähig | non-refundable
non *échangeable  | | nicht umtauschbar      | non-exchangeable
non *modifiable   | | nicht änderbar         | non-changeable
non *disponible   | | nicht verfügbar        | unavailable
non *compris      | | nicht inbegriffen      | not included; post
non *inclus       | | nicht inbegriffen      | not included; post
décaféiné         | | entkoffeiniert         | decaffeinated
dû                | rare | fällig            | due
= dû m sg, due f sg, dus m pl, dues f pl
                  | head=@ce,@retard,@problème,@erreur,@bruit | zurückzuführen | due | à!:auf+acc:to

[noun]
demi-litre    | m portion        | der halbe Liter, -                | half liter
surlendemain  | m day            | der übernächste Tag, -e; at=an    | day after next
plein *tarif  | m money          | der volle Preis, -e               | full price
moitié prix   | m sg money       | der halbe Preis, -e               | half price; bare

[adv manner]
en première   | | in der ersten Klasse | in first class
en laisse     | | an der Leine      | on a leash
comme entrée  | | als Vorspeise     | as an appetizer
comme plat    | | als Hauptgericht  | as a main course
~ comme plat principal
comme plat du jour | | als Tagesgericht | as the daily special
comme dessert | | als Nachtisch     | for dessert

[adv]
sauf erreur   | sentence | meines Wissens | if I'm not mistaken
~ sauf erreur de ma part
une demi-douzaine | quantity | ein halbes Dutzend | half a dozen
non loin      | place    | nicht weit     | not far

[prep]
non loin de   | | nicht weit von+dat | not far from

[conj subordinating]
seulement si  | | nur wenn | only if
= seulement_si, seulement_s' vowel
uniquement si | | nur wenn | only if
= uniquement_si, uniquement_s' vowel

[formula]
défense de fumer | | Rauchen verboten | no smoking
défense d'entrer | | Zutritt verboten | no entry

[verb]
y avoir moyen | impersonal | möglich sein; impersonal | be possible; impersonal stative | de-inf
+ supprimer   | obj=vehicle | streichen | cancel | obj!

[noun]
+ menu      | m with=currency | das Menü, -s            | set menu
+ carnet    | m with=@dix     | das Fahrscheinheft, -e  | book
