format 1
# Adverbial expressions, t to z.

[adv]
tant bien que mal | manner | mehr schlecht als recht | as best one can
tôt ou tard | time | früher oder später | sooner or later
tout à coup | time | plötzlich | suddenly
tout au plus | degree | höchstens | at most
tout compte fait | sentence | alles in allem | all things considered
tout d'abord | connective | zunächst | first of all
tout d'un coup | time | plötzlich | all of a sudden
tout de même | sentence | trotzdem | all the same
tout près | place | ganz in der Nähe | very close
tout simplement | sentence | einfach | simply
un de ces jours | time | irgendwann einmal | one of these days
une fois de plus | time | noch einmal | once again
une fois pour toutes | time | ein für alle Mal | once and for all
vice versa | manner | umgekehrt | vice versa
vingt-quatre heures sur vingt-quatre | frequency | rund um die Uhr | around the clock
