format 1
# Money, documents and services.

[noun]
abonnement | m document | das Abonnement, -s | subscription
accusé de réception | m document | die Empfangsbestätigung, -en | acknowledgment of receipt
acte de naissance | m document | die Geburtsurkunde, -n | birth certificate
affiche | f document | das Plakat, -e; at=auf | poster; at=on
agenda | m document | der Terminkalender, - | planner
aller simple | m document | die einfache Fahrkarte, -n | one-way ticket
aller-retour | m document | die Rückfahrkarte, -n | round-trip ticket
= aller-retour sg, allers-retours pl
allocation | f money | die Beihilfe, -n | allowance
amende | f money | die Geldstrafe, -n | fine
anesthésie locale | f service | die örtliche Betäubung, -en | local anesthetic
annuaire | m document | das Telefonbuch, Telefonbücher | phone book
appoint | m mass money | das passende Geld, none | exact change; mass
argent de poche | m mass money | das Taschengeld, none | pocket money; mass
argent liquide | m mass money | das Bargeld, none | cash; mass
article | m document | der Artikel, - | article
| thing | der Artikel, - | item
assistance | f mass service | die Hilfe, none | assistance; mass
assurance =annulation | f service | die Reiserücktrittsversicherung, -en | cancellation insurance; mass
assurance =maladie | f service | die Krankenversicherung, -en | health insurance; mass
assurance =tous =risques | f service | die Vollkaskoversicherung, -en | comprehensive insurance; mass
assurance =voyage | f service | die Reiseversicherung, -en | travel insurance; mass
attestation | f document | die Bescheinigung, -en | certificate
attestation de retard | f document | die Verspätungsbescheinigung, -en | delay certificate
autographe | m document | das Autogramm, -e | autograph
avance | f rare money | der Vorschuss, Vorschüsse | advance
| abstract | der Vorsprung, Vorsprünge | lead
avis de passage | m document | der Abholschein, -e | delivery notice
bail | m document | der Mietvertrag, Mietverträge | lease
bande dessinée | f document | der Comic, -s | comic book
bénéfice | m money | der Gewinn, -e | profit
bible | f document | die Bibel, -n | Bible
billet | m document | das Ticket, -s | ticket
| with=currency money | der Geldschein, -e | bill
billet =aller-retour | m document | die Rückfahrkarte, -n | round-trip ticket
billet =coupe-file | m document | das Ticket ohne Anstehen, -s | skip-the-line ticket
billet d'avion | m document | das Flugticket, -s | plane ticket
billet d'entrée | m document | die Eintrittskarte, -n | admission ticket
billet de banque | m money | der Geldschein, -e | bill
billet de retour | m document | das Rückfahrticket, -s | return ticket
billet de train | m document | die Zugfahrkarte, -n | train ticket
bouquin | m informal document | das Buch, Bücher | book
bourse | f money | das Stipendium, Stipendien | scholarship
| institution | die Börse, -n; at=an | stock market; at=on
brushing | m service | die Föhnfrisur, -en | blow-dry
bulletin | m document | der Bericht, -e | report
| | der Schein, -e | form
cahier | m document | das Heft, -e | notebook
calendrier | m document | der Kalender, - | calendar; at=on
calepin | m document | das Notizbuch, Notizbücher | notebook
capital | m mass rare money | das Kapital, none | capital; mass
carnet | m document | das Heft, -e | notebook
| | das Fahrscheinheft, -e | book
carnet de chèques | m document | das Scheckheft, -e | checkbook
carnet de tickets | m document | die Zehnerkarte, -n | book of tickets
carnet de timbres | m document | das Briefmarkenheft, -e | book of stamps
carte d'embarquement | f document | die Bordkarte, -n | boarding pass
carte d'étudiant | f document | der Studentenausweis, -e | student ID
carte de fidélité | f document | die Kundenkarte, -n | loyalty card
carte de réduction | f document | die Ermäßigungskarte, -n | discount card
carte de séjour | f document | die Aufenthaltserlaubnis, -se | residence permit
carte de téléphone | f document | die Telefonkarte, -n | phone card
carte de visite | f document | die Visitenkarte, -n | business card
carte des desserts | f document | die Dessertkarte, -n; at=auf | dessert menu; at=on
carte des vins | f document | die Weinkarte, -n; at=auf | wine list; at=on
carte grise | f document | der Fahrzeugschein, -e | vehicle registration
carte =jeune | f document | die Jugendkarte, -n | youth card
carte routière | f document | die Straßenkarte, -n; at=auf | road map; at=on
carte =senior | f document | die Seniorenkarte, -n | senior card
carte vitale | f document | die Krankenversicherungskarte, -n | health insurance card
catalogue | m document | der Katalog, -e | catalog
certificat | m document | die Bescheinigung, -en | certificate
certificat médical | m document | das Attest, -e | medical certificate
chapitre | m document | das Kapitel, - | chapter
chèque =vacances | m money | der Urlaubsscheck, -s | vacation voucher
chéquier | m document | das Scheckheft, -e | checkbook
chiffre d'affaires | m money | der Umsatz, Umsätze | revenue
code promotionnel | m document | der Gutscheincode, -s | promo code
commission | f money | die Gebühr, -en | commission
| institution | die Kommission, -en | commission
communication téléphonique | f service | das Telefongespräch, -e | phone call
compte | m money | das Konto, Konten; at=auf to=auf | account
compte bancaire | m money | das Bankkonto, Bankkonten; at=auf to=auf | bank account
compte en banque | m money | das Bankkonto, Bankkonten; at=auf to=auf | bank account
compte-rendu | m document | der Bericht, -e | report
= compte-rendu sg, comptes-rendus pl
constat | m document | der Unfallbericht, -e | accident report
| abstract | die Feststellung, -en | observation
conte | m document | das Märchen, - | tale
conte de fées | m document | das Märchen, - | fairy tale
contrat | m document | der Vertrag, Verträge | contract
contrat de location | m document | der Mietvertrag, Mietverträge | rental agreement
contravention | f document | der Strafzettel, - | ticket
copie | thing f document | die Kopie, -n | copy
cotisation | f money | der Beitrag, Beiträge | membership fee
coupe-file | m invariable document | das Ticket ohne Anstehen, -s | skip-the-line ticket
courriel | m document | die E-Mail, -s | email
courrier | thing m mass document | die Post, none | mail; mass
courrier recommandé | m document | das Einschreiben, - | registered mail; mass
covoiturage | m service | die Fahrgemeinschaft, -en | carpooling; mass
crédit | m money | der Kredit, -e | credit
| | das Guthaben, - | credit
croquis | m document | die Skizze, -n | sketch
curriculum | m document | der Lebenslauf, Lebensläufe | résumé
débit | m money | die Abbuchung, -en | debit
| abstract | der Durchfluss, Durchflüsse | flow
déclaration de douane | f document | die Zollerklärung, -en | customs declaration
déclaration de vol | f document | die Diebstahlanzeige, -n | theft report
déficit | m money | das Defizit, -e | deficit
demi-tarif | m money | der halbe Preis, -e | half price
dépêche | f rare document | die Meldung, -en | dispatch
dépense | f money | die Ausgabe, -n | expense
dépliant | m document | das Faltblatt, Faltblätter | leaflet
dépôt | m money | die Einzahlung, -en | deposit
| building | das Depot, -s | depot
dépôt de garantie | m money | die Kaution, -en | security deposit
dessin | m document | die Zeichnung, -en | drawing
détaxe | f money | die Steuererstattung, -en | tax refund
dette | f money | die Schuld, -en | debt
devis | m document | der Kostenvoranschlag, Kostenvoranschläge | quote
devise | f money | die Währung, -en | currency
| abstract | das Motto, -s | motto
dictionnaire | thing m document | das Wörterbuch, Wörterbücher | dictionary
dictionnaire de poche | m document | das Taschenwörterbuch, Taschenwörterbücher | pocket dictionary
diplôme | m document | das Diplom, -e | degree
dissertation | f document | der Aufsatz, Aufsätze | essay
document | thing m document | das Dokument, -e | document
documentation | f mass document | das Informationsmaterial, -ien | information; mass
donation | f money | die Schenkung, -en | donation
dossier | m document | die Akte, -n | file
| thing | die Rückenlehne, -n | backrest
droit d'entrée | m money | der Eintrittspreis, -e | admission fee
droits de douane | m pl money | die Zollgebühren, plural | customs duties; plural
duplicata | m document | das Duplikat, -e | duplicate
échographie | f service | die Ultraschalluntersuchung, -en | ultrasound
écrit | m document rare | das Schriftstück, -e | writing
emprunt | m money | das Darlehen, - | loan
épargne | f money | die Ersparnisse, plural | savings; plural
épilation | f service | die Haarentfernung, -en | hair removal
état des lieux | m document | das Übergabeprotokoll, -e | inspection report
exemplaire | m document | das Exemplar, -e | copy
fascicule | m document | das Heft, -e | booklet
fax | thing m document | das Fax, -e | fax
feuille de soins | f document | der Behandlungsschein, -e | treatment form
fiche horaire | f document | der Fahrplan, Fahrpläne | timetable
fichier | m document | die Datei, -en | file
finance | f money | die Finanzen, plural | finance
fonds | m money | der Fonds, - | fund
forfait | m money | die Pauschale, -n | package
| document | der Skipass, Skipässe | ski pass
|  | der Tarif, -e | plan
forfait de ski | m document | der Skipass, Skipässe | ski pass
formulaire de détaxe | m document | das Tax-free-Formular, -e | tax refund form
fortune | f money | das Vermögen, - | fortune
frais bancaires | m pl money | die Bankgebühren, plural | bank fees; plural
frais d'annulation | m pl money | die Stornogebühren, plural | cancellation fees; plural
frais de dossier | m pl money | die Bearbeitungsgebühren, plural | processing fees; plural
frais de port | m pl money | die Versandkosten, plural | shipping costs; plural
frais de retrait | m pl money | die Abhebegebühren, plural | withdrawal fees; plural
franchise | f money | die Selbstbeteiligung, -en | deductible
| abstract | die Offenheit, none; mass | frankness; mass
fric | m mass informal money | die Kohle, none | money; mass
gain | m money | der Gewinn, -e | gain
garde d'enfants | f mass service | die Kinderbetreuung, none | childcare; mass
geste commercial | m money | die Kulanzleistung, -en | goodwill gesture
guide touristique | m document | der Reiseführer, - | guidebook
| profession | der Fremdenführer, - | tour guide
image | f document | das Bild, -er; at=auf | picture
impôt | m money | die Steuer, -n | tax
indemnisation | f money | die Entschädigung, -en | compensation; mass
investissement | m money | die Investition, -en | investment
journal | thing m document | die Zeitung, -en | newspaper
justificatif | m document | der Beleg, -e | supporting document
justificatif de domicile | m document | der Wohnsitznachweis, -e | proof of address
licence | f document | die Lizenz, -en | license
ligne extérieure | f service | die Amtsleitung, -en | outside line
liste d'attente | f document | die Warteliste, -n; at=auf to=auf | waiting list; at=on
livraison | f service | die Lieferung, -en | delivery
livre | thing m document | das Buch, Bücher | book
livret | m document | das Heft, -e | booklet
livret d'épargne | m document | das Sparbuch, Sparbücher | savings account
location | f service | die Vermietung, -en | rental
location de voiture | f service | die Autovermietung, -en | car rental
~ location de voitures
loyer | abstract m money | die Miete, -n | rent
magazine | m document | die Zeitschrift, -en | magazine
mail | m document | die E-Mail, -s | email
main-d'œuvre | f sg mass service | die Arbeitszeit, none | labor; mass
maintenance | f mass service | die Wartung, none | maintenance; mass
mandat | m document | das Mandat, -e | mandate
| money | die Postanweisung, -en | money order
manucure | f service | die Maniküre, -n | manicure
manuel | m document | das Handbuch, Handbücher | manual
manuscrit | m document | das Manuskript, -e | manuscript
massage | m service | die Massage, -n | massage
mode d'emploi | m document | die Gebrauchsanweisung, -en | instruction manual
montant total | m money | der Gesamtbetrag, Gesamtbeträge | total amount
nettoyage | m service | die Reinigung, -en | cleaning
nettoyage à sec | m mass service | die chemische Reinigung, none | dry cleaning; mass
note de frais | f document | die Spesenabrechnung, -en | expense report
notice | f document | die Anleitung, -en | instruction leaflet
offre spéciale | f money | das Sonderangebot, -e | special offer
ordonnance | f document | das Rezept, -e | prescription
ordre de prix | m money | die Preisklasse, -n | price range
original | m document rare | das Original, -e | original
ouvrage | m document | das Werk, -e | work
page | thing f document | die Seite, -n; at=auf | page; at=on
papiers du véhicule | m pl document | die Fahrzeugpapiere, plural | vehicle documents; plural
pass | m document | der Pass, Pässe | pass
pass hebdomadaire | m document | die Wochenkarte, -n | weekly pass
pass touristique | m document | die Touristenkarte, -n | tourist pass
péage | m money | die Maut, -en | toll
| place | die Mautstelle, -n; at=an to=zu | tollbooth; at=at
permanence | f service | der Bereitschaftsdienst, -e | on-call service
permis | m document | die Genehmigung, -en | permit
| | der Führerschein, -e | license
permis =bateau | m document | der Bootsführerschein, -e | boating license
permis de séjour | m document | die Aufenthaltserlaubnis, -se | residence permit
photo d'identité | f document | das Passfoto, -s | passport photo
photocopie | f document | die Fotokopie, -n | photocopy
photographie | f document | die Fotografie, -n | photograph
pièce de monnaie | f money | die Münze, -n | coin
pièce jointe | f document | der Anhang, Anhänge | attachment
placement | m money | die Geldanlage, -n | investment
planning | m document | der Zeitplan, Zeitpläne | schedule
poème | m document | das Gedicht, -e | poem
pot-de-vin | m money | das Bestechungsgeld, -er | bribe
= pot-de-vin m sg, pots-de-vin m pl
préautorisation | f money | die Vorautorisierung, -en | pre-authorization
prélèvement | m money | die Abbuchung, -en | direct debit
| thing | die Probe, -n | sample
premiers *secours | m pl service | die Erste Hilfe, none; mass | first aid; mass singular
prestation | f service | die Leistung, -en | service
prime | f money | die Prämie, -n | bonus
prix d'entrée | m money | der Eintrittspreis, -e | admission fee
profit | m money | der Gewinn, -e | profit
programme de fidélité | m service | das Treueprogramm, -e | loyalty program
prospectus | m document | der Prospekt, -e | leaflet
questionnaire | m document | der Fragebogen, Fragebögen | questionnaire
rabais | m money | der Rabatt, -e | discount
rançon | f money | das Lösegeld, -er | ransom
rapport | m document | der Bericht, -e | report | sur:über+acc:on
| abstract | der Zusammenhang, Zusammenhänge | connection | avec:mit+dat:with
recette | f document | das Rezept, -e | recipe
recommandé | m rare document | das Einschreiben, - | registered letter
rédaction | f document | der Aufsatz, Aufsätze | essay
registre | m document | das Register, - | register
remise | f money | der Rabatt, -e | discount
| event | die Übergabe, -n | handover
réparation | f service | die Reparatur, -en | repair
restauration | f mass service | die Verpflegung, none | catering; mass
| abstract | die Restaurierung, -en | restoration
résumé | m document | die Zusammenfassung, -en | summary
retouche | f service | die Änderung, -en | alteration
retrait | m money | die Abhebung, -en | withdrawal
| service | die Abholung, -en | pickup
revenu | m money rare | das Einkommen, - | income
revue | f document | die Zeitschrift, -en | magazine
roman | m document | der Roman, -e | novel
roman policier | m document | der Krimi, -s | detective novel
salaire | m money | das Gehalt, Gehälter | salary
service =après-vente | m service | der Kundendienst, -e | customer service; mass
service =client | m service | der Kundendienst, -e | customer service
service d'assistance | m service | der Hilfsdienst, -e | assistance service
service d'étage | m mass service | der Zimmerservice, none | room service; mass
service de blanchisserie | m service | der Wäscheservice, -s | laundry service
service de garde | m service | der Bereitschaftsdienst, -e | on-call service
service de garde d'enfants | m service | die Kinderbetreuung, -en | childcare service
service de pressing | m service | der Reinigungsservice, -s | dry-cleaning service
solde | m money | der Restbetrag, Restbeträge | balance
| event number=pl | der Schlussverkauf, none; mass | sale
somme d'argent | f money | die Geldsumme, -n | sum of money
sou | m rare money | der Cent, -s; unit | penny
spam | m document | der Spam, none | spam; mass
surclassement | m service | das Upgrade, -s | upgrade
tarif de groupe | m money | der Gruppentarif, -e | group rate
tarif de nuit | m money | der Nachttarif, -e | night rate
tarif =famille | m money | der Familientarif, -e | family rate
tarif réduit | m money | der ermäßigte Preis, -e | reduced rate
tarif spécial | m money | der Sondertarif, -e | special rate
taux d'intérêt | m money | der Zinssatz, Zinssätze | interest rate
taxe d'aéroport | f money | die Flughafengebühr, -en | airport tax
télécopie | f document | das Fax, -e | fax
télégramme | m document | das Telegramm, -e | telegram
télépéage | m service | die elektronische Maut, -en | electronic toll
testament | m document | das Testament, -e | will
texte | m document | der Text, -e | text
texto | m document | die SMS, - | text message
thèse | f document | die Doktorarbeit, -en | thesis; pl=theses
thune | f mass money informal | die Kohle, none | cash; mass
ticket | m document | das Ticket, -s | ticket
ticket de bus | m document | die Busfahrkarte, -n | bus ticket
ticket de caisse | m document | der Kassenbon, -s | receipt
ticket de métro | m document | die U-Bahn-Fahrkarte, -n | subway ticket
ticket de parking | m document | der Parkschein, -e | parking ticket
titre de séjour | m document | der Aufenthaltstitel, - | residence permit
titre de transport | m document | der Fahrschein, -e | ticket
tome | m document | der Band, Bände | volume
traite | f money rare | die Rate, -n | installment
traité | m document rare | der Vertrag, Verträge | treaty
transport | m service | der Transport, -e | transportation; mass
| number=pl | das Verkehrsmittel, - | transportation; mass singular
versement | m money | die Zahlung, -en | payment
vidange | f service | der Ölwechsel, - | oil change
vidéo | f document | das Video, -s | video
vignette | f document | die Vignette, -n | toll sticker
