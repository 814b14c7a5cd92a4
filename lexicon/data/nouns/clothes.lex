format 1
# Clothes.

[noun]
anorak | m clothing | der Anorak, -s | parka
basket | f clothing | der Turnschuh, -e | sneaker
béret | m clothing | die Baskenmütze, -n | beret
blouse | f clothing | der Kittel, - | smock
| | die Bluse, -n | blouse
blouson | m clothing | die Jacke, -n | jacket
bonnet | m clothing | die Mütze, -n | cap
bonnet de bain | m clothing | die Badekappe, -n | swim cap
bonnet de douche | m clothing | die Duschhaube, -n | shower cap
botte | f clothing | der Stiefel, - | boot
bretelle | f clothing | der Träger, - | strap
| street | die Auffahrt, -en; at=auf | ramp; at=on
casque | m clothing | der Helm, -e | helmet
| device | der Kopfhörer, - | headset
casquette | f clothing | die Kappe, -n | cap
ceinture | f clothing | der Gürtel, - | belt
| thing | der Gurt, -e | seat belt
  | thing head=@attacher,@boucler | der Gurt, -e | seat belt
chandail | m clothing | der Pullover, - | sweater
chapeau | clothing m | der Hut, Hüte | hat
chaussette | f clothing | die Socke, -n | sock
chausson | m clothing | der Hausschuh, -e | slipper
chaussure | clothing f | der Schuh, -e | shoe
chaussure de marche | f clothing | der Wanderschuh, -e | walking shoe
chaussure de randonnée | f clothing | der Wanderschuh, -e | hiking boot
chaussure de ski | f clothing | der Skischuh, -e | ski boot
chemise | clothing f | das Hemd, -en | shirt
chemise de nuit | f clothing | das Nachthemd, -en | nightgown
chemisier | m clothing | die Bluse, -n | blouse
col | m clothing | der Kragen, - | collar
| place | der Pass, Pässe; at=auf to=zu | pass; at=at
costume | clothing m | der Anzug, Anzüge | suit
couvre-chef | m clothing | die Kopfbedeckung, -en | hat
cravate | thing f clothing | die Krawatte, -n | tie
culotte | f clothing | die Unterhose, -n | panties; plural
déguisement | m clothing | die Verkleidung, -en | costume
écharpe | f clothing | der Schal, -s | scarf
foulard | m clothing | das Halstuch, Halstücher | scarf
fourrure | f clothing | der Pelz, -e | fur
fringues | f pl informal clothing | die Klamotten, plural | clothes; plural
gant | m clothing | der Handschuh, -e | glove
garde-robe | f clothing | die Garderobe, -n | wardrobe
gilet | m clothing | die Weste, -n | vest
| | die Strickjacke, -n | cardigan
gilet de sauvetage | m clothing | die Schwimmweste, -n | life jacket
habit | m clothing | das Kleidungsstück, -e | outfit
| number=pl | die Kleider, plural | clothes; plural
imperméable | m clothing | der Regenmantel, Regenmäntel | raincoat
jean | m clothing | die Jeans, - | jeans; plural
jupe | f clothing | der Rock, Röcke | skirt
kimono | m clothing | der Kimono, -s | kimono
lingerie | f mass clothing | die Unterwäsche, none | lingerie; mass
maillot | m clothing | das Trikot, -s | jersey
maillot de bain | m clothing | der Badeanzug, Badeanzüge | swimsuit
manche | f clothing | der Ärmel, - | sleeve
manteau | clothing m | der Mantel, Mäntel | coat
pantalon | clothing m | die Hose, -n | pants; plural
pantoufle | f clothing | der Hausschuh, -e | slipper
pardessus | m clothing | der Mantel, Mäntel | overcoat
perruque | f clothing | die Perücke, -n | wig
pull | m clothing | der Pullover, - | sweater
pull-over | m clothing | der Pullover, - | sweater
pyjama | m clothing | der Schlafanzug, Schlafanzüge | pajamas; plural
robe | clothing f | das Kleid, -er | dress
robe de chambre | f clothing | der Morgenmantel, Morgenmäntel | bathrobe
sandale | f clothing | die Sandale, -n | sandal
short | m clothing | die kurze Hose, -n | pair of shorts
slip | m clothing | die Unterhose, -n | briefs; plural
smoking | m clothing | der Smoking, -s | tuxedo
soulier | m clothing | der Schuh, -e | shoe
sous-vêtement | m clothing | die Unterwäsche, none; mass | underwear; mass singular
soutien-gorge | m clothing | der BH, -s | bra
= soutien-gorge m sg, soutiens-gorge m pl
tablier | m clothing | die Schürze, -n | apron
tenue | f clothing | die Kleidung, none | outfit
tenue correcte | f clothing | die angemessene Kleidung, none | proper attire; mass
t-shirt | m clothing | das T-Shirt, -s | T-shirt
~ tee-shirt
uniforme | m clothing | die Uniform, -en | uniform
veste | clothing f | die Jacke, -n | jacket
vêtement | clothing m | das Kleidungsstück, -e | garment
| number=pl | die Kleidung, none; mass | clothes; plural
voile | m clothing | der Schleier, - | veil
