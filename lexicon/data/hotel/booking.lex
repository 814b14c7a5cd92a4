format 1
# Reserving, arriving and paying.

[verb]
réserver | | reservieren | book | obj dat:für+acc:for
annuler | | stornieren | cancel | obj
| obj=@rendez-vous,@réunion,@fête,@concert,@match,@visite | ab/sagen | cancel | obj!
confirmer | | bestätigen | confirm | obj dat que
modifier | | ändern | change | obj
prolonger | | verlängern | extend | obj de:um+acc:by
reporter | | verschieben | postpone | obj à:auf+acc:to
louer | "prendre en location" | mieten | rent | obj
| "donner en location" | vermieten | rent | obj dat!
séjourner | | wohnen | stay | loc
loger | | wohnen | stay | loc
libérer | | räumen | vacate | obj
occuper | | belegen | occupy | obj
enregistrer | | ein/checken | check in | obj
s'enregistrer | | ein/checken | check in
patienter | | warten | wait
coûter | | kosten | cost; stative | obj dat:acc:iobj
coûter cher | | teuer sein | be expensive; stative
payer | | bezahlen | pay | obj dat:dat:iobj pour:für+acc:for
régler | | bezahlen | pay | obj
| obj=device | ein/stellen | adjust | obj!
| obj=@problème | lösen | solve | obj!
rembourser | | erstatten | refund | obj dat:dat:iobj
facturer | | berechnen | charge | obj dat:dat:iobj
dépenser | | aus/geben | spend | obj
verser | | zahlen | pay | obj dat
retirer | | entfernen | remove | obj de:von+dat:from
| obj=money,currency | ab/heben | withdraw | obj!
| obj=clothing | aus/ziehen | take off | obj!
| obj=@billet,@ticket,@colis,@commande | ab/holen | pick up | obj!
inclure | | ein/schließen | include; stative | obj
fournir | | bereit/stellen | provide | obj dat
commander | | bestellen | order | obj dat:für+acc:for
déjeuner | | zu Mittag essen | have lunch
dîner | | zu Abend essen | have dinner
prendre le petit déjeuner | | frühstücken | have breakfast
~ prendre le petit-déjeuner
garer | | parken | park | obj loc
visiter | | besuchen | visit | obj
| obj=room,@château,@cathédrale,@église,@appartement | besichtigen | visit | obj!
voyager | | reisen | travel | loc
décoller | | starten; sein | take off
atterrir | | landen | land | loc

[noun event]
réservation | f | die Reservierung, -en | reservation
annulation | f | die Stornierung, -en | cancellation
confirmation | f | die Bestätigung, -en | confirmation
séjour | m | der Aufenthalt, -e | stay
arrivée | f | die Ankunft, Ankünfte; at=bei | arrival; at=on
départ | m | die Abreise, -n; at=bei | departure; at=on
enregistrement | m | das Einchecken, none; at=bei | check-in; mass at=at
voyage | m | die Reise, -n; at=auf to=auf | trip; at=on
voyage d'affaires | m | die Geschäftsreise, -n; at=auf to=auf | business trip; at=on
vacances | f pl | der Urlaub, none | vacation; singular at=on to=on
visite | f "chez quelqu'un" | der Besuch, -e | visit
  | "guidée" | die Führung, -en | tour
  | head=@commencer,@réserver,@durer | die Führung, -en | tour
visite guidée | f | die Führung, -en | guided tour; at=on
excursion | f | der Ausflug, Ausflüge | excursion; at=on
promenade | f | der Spaziergang, Spaziergänge | walk
rendez-vous | m | der Termin, -e | appointment
= rendez-vous sg, rendez-vous pl, rendez_vous sg
réunion | f | die Besprechung, -en; to=zu | meeting; at=at
conférence | f | die Konferenz, -en; at=auf to=zu | conference; at=at

[noun service]
service | m | der Service, none | service
service de chambre | m | der Zimmerservice, none | room service; mass
~ service d'étage
demi-pension | f sg mass | die Halbpension, none | half board; mass
~ demi pension
pension complète | f mass | die Vollpension, none | full board; mass
ménage | m | die Reinigung, -en | cleaning; mass
blanchisserie | f | die Wäscherei, -en | laundry
disponibilité | f | die Verfügbarkeit, -en | availability; mass
accès | m | der Zugang, Zugänge | access; mass | à:zu+dat:to
assurance | f | die Versicherung, -en | insurance; mass
offre | f | das Angebot, -e | offer

[noun money]
prix | m | der Preis, -e | price
tarif | m | der Preis, -e | rate
coût | m | die Kosten, plural | cost
montant | m | der Betrag, Beträge | amount
total | m | der Gesamtbetrag, Gesamtbeträge | total
somme | f | die Summe, -n | sum
budget | m | das Budget, -s | budget
argent | m mass | das Geld, -er | money; mass
monnaie | f mass | das Kleingeld, none | change; mass
| | die Währung, -en | currency
liquide | m mass | das Bargeld, none | cash; mass
espèces | f pl | das Bargeld, none | cash; mass
pièce | f room "d'un logement" | das Zimmer, - | room
| money "de monnaie" | die Münze, -n | coin
| thing "morceau" | das Stück, -e; unit | piece
  | event "de théâtre" | das Theaterstück, -e | play
  | money with=currency,@monnaie,@or | die Münze, -n | coin
  | money head=@insérer,@introduire | die Münze, -n | coin
  | event head=@commencer,@jouer,@durer | das Theaterstück, -e | play
paiement | m | die Zahlung, -en | payment
virement | m | die Überweisung, -en | bank transfer
acompte | m | die Anzahlung, -en | deposit
arrhes | f pl | die Anzahlung, none | deposit; singular
caution | f | die Kaution, -en | deposit
supplément | m | der Aufpreis, -e | extra charge
frais | m pl | die Gebühren, plural | fees; plural
réduction | f | die Ermäßigung, -en | discount
remboursement | m | die Erstattung, -en | refund
taxe | f | die Steuer, -n | tax
taxe de séjour | f | die Kurtaxe, -n | tourist tax
pourboire | m | das Trinkgeld, -er | tip
taux de change | m | der Wechselkurs, -e | exchange rate
facture | f document | die Rechnung, -en; at=auf to=auf | bill; at=on
addition | f document "au restaurant" | die Rechnung, -en; at=auf to=auf | check; at=on
  | abstract with=@chiffre,@nombre "calcul" | die Addition, -en | addition
note | f document "à payer" | die Rechnung, -en; at=auf to=auf | bill; at=on
| document "écrite" | die Notiz, -en | note
  | document head=@payer,@régler,@préparer,@mettre | die Rechnung, -en; at=auf to=auf | bill; at=on
chèque | m document | der Scheck, -s | check
chèque de voyage | m document | der Reisescheck, -s | traveler's check
carte de crédit | f document | die Kreditkarte, -n | credit card
carte bancaire | f document | die Bankkarte, -n | bank card
carte bleue | f document | die Kreditkarte, -n | credit card

[adv manner]
en liquide | | bar | in cash
en espèces | | bar | in cash
par carte | | mit Karte | by card
cher | rare | teuer | a lot

[noun document]
carte | f "de paiement" | die Karte, -n; at=auf | card; at=on
| "géographique" | die Landkarte, -n; at=auf | map; at=on
| "du restaurant" | die Speisekarte, -n; at=auf | menu; at=on
  | head=@payer,@accepter,@insérer,@passer,@débiter,@bloquer,@marcher,@refuser | die Karte, -n; at=auf | card; at=on
  | head=@apporter | die Speisekarte, -n; at=auf | menu; at=on
  | with=town,country,region,@ville,@région "géographique" | die Karte, -n; at=auf | map; at=on
  | with=drink,food "du restaurant" | die Karte, -n; at=auf | menu; at=on
carte d'identité | f | der Personalausweis, -e | ID card
pièce d'identité | f | der Ausweis, -e | ID
carte postale | f | die Postkarte, -n | postcard
passeport | m | der Pass, Pässe | passport
visa | m | das Visum, Visa | visa
permis de conduire | m | der Führerschein, -e | driver's license
reçu | m | die Quittung, -en | receipt
formulaire | m | das Formular, -e; at=auf | form; at=on
fiche | f | das Formular, -e; at=auf | form; at=on
signature | f | die Unterschrift, -en | signature
message | m | die Nachricht, -en | message
e-mail | m | die E-Mail, -s | email
~ email, mail, courriel
lettre | f | der Brief, -e | letter
liste | f | die Liste, -n; at=auf to=auf | list; at=on
brochure | f | die Broschüre, -n | brochure
plan | m | der Plan, Pläne; at=auf | map; at=on
| abstract | der Plan, Pläne | plan
plan de la ville | m | der Stadtplan, Stadtpläne; at=auf | city map; at=on

[noun abstract]
nom | m | der Name, -n; weak gen=Namens at=auf | name
nom de famille | m | der Nachname, -n; weak gen=Nachnamens | last name
prénom | m | der Vorname, -n; weak gen=Vornamens | first name
adresse | f | die Adresse, -n; at=an to=zu | address; at=at
coordonnées | f pl | die Kontaktdaten, plural | contact details; plural
nationalité | f | die Staatsangehörigkeit, -en | nationality
numéro | m | die Nummer, -n | number
numéro de téléphone | m | die Telefonnummer, -n | phone number
numéro de chambre | m | die Zimmernummer, -n | room number
numéro de réservation | m | die Reservierungsnummer, -n | reservation number
code | m | der Code, -s | code
code postal | m | die Postleitzahl, -en | zip code
mot de passe | m | das Passwort, Passwörter | password

[adj]
cher | | teuer | expensive
| position=pre head=human | lieb | dear
bon marché | invariable | billig | cheap
abordable | | erschwinglich | affordable
économique | | günstig | economical
raisonnable | | vernünftig | reasonable
gratuit | | kostenlos | free
payant | | kostenpflichtig | subject to a charge; post
compris | | inbegriffen | included; post
inclus | | inbegriffen | included; post
supplémentaire | | zusätzlich | extra
réduit | | ermäßigt | reduced
remboursable | | erstattungsfähig | refundable
total | | gesamt | total
libre | | frei | free
| head=room | frei | available
disponible | | verfügbar | available
| head=room | frei | available
occupé | | besetzt | occupied
| head=human | beschäftigt | busy
complet | | vollständig | complete
| head=building,room,vehicle,human,@vol,@séance,@spectacle,@concert,@visite | ausgebucht | full
valable | | gültig | valid
admis | | erlaubt | allowed
