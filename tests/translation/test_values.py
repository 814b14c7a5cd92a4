"""In both engines, numbers, dates, times, names and negations keep their values in any frame."""

import random
import re

import pytest
from num2words import num2words

MONTHS = "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"
# The last setting cannot be analysed in full.
SETTINGS = ["{}.", "Bonjour, {}, merci.", "Je crois que {}.", "Euh {}", "Le avec, {}."]


def french(value, **options):
    return num2words(value, lang="fr", **options)


@pytest.fixture
def generator(request):
    return random.Random(request.node.name)


@pytest.fixture
def translate(target, generator):
    """Translate a clause in one of the settings; return the French used and its translation."""

    def in_setting(clause, setting=None):
        text = (setting or generator.choice(SETTINGS)).format(clause)
        text = re.sub(r"\bque (?=[ieo])", "qu'", text)
        return text, target.translate(text)[0]

    return in_setting


def test_every_small_number_and_many_large_ones(target, translate, generator):
    large = (generator.randrange(2, 10**size) for size in [3, 4, 6] * 50)
    for value in (*range(2, 201), *large):
        text, result = translate(f"C'est le numéro {french(value)}", "{}.")
        assert target.has_numbers(result, [value], in_words=True), (text, result)


def test_counts_and_room_numbers(target, translate, generator):
    frames = [
        "nous sommes {} personnes",
        "je voudrais {} billets",
        "il reste {} places",
        "nous n'avons que {} chambres",
        "la gare est à {} mètres",
        "j'ai réservé pour {} nuits",
        "je suis dans la chambre {}",
        "ma chambre est la {}",
        "c'est le numéro {}",
        "prenez le {}",
    ]
    for _ in range(150):
        value = generator.randrange(2, generator.choice([20, 100, 3000, 900_000]))
        in_words = generator.random() < 0.7
        said = french(value) if in_words else value
        text, result = translate(generator.choice(frames).format(said))
        assert target.has_numbers(result, [value], in_words=in_words), (text, result)


def test_belgian_and_swiss_tens(target, translate):
    tens = {7: "septante", 8: "huitante", 9: "nonante"}
    for value in range(70, 100):
        units = {0: "", 1: " et un"}.get(value % 10, f"-{french(value % 10)}")
        text, result = translate(f"ça coûte {tens[value // 10]}{units} francs")
        assert target.has_numbers(result, [value], in_words=True), (text, result)


def test_ordinals(target, translate):
    for value in range(1, 100):
        said = french(value, to="ordinal").replace("vingtsième", "vingtième")
        text, result = translate(f"c'est au {said} étage")
        assert target.has_ordinal(result, value), (text, result)


def test_decimals(target, translate, generator):
    for in_words in [True, False] * 15:
        whole, part = generator.randrange(40), generator.randrange(1, 10)
        said = f"{french(whole)} virgule {french(part)}" if in_words else f"{whole},{part}"
        text, result = translate(f"la valise pèse {said} kilos")
        assert target.has_decimal(result, whole, part, in_words=in_words), (text, result)


def test_prices(target, translate, generator):
    frames = ["ça fait {}", "la chambre coûte {}", "j'ai payé {}", "il y a un supplément de {}"]
    for form in ["words", "decimal", "figures"] * 35:
        euros = generator.randrange(2, 100) * generator.choice([1, 10])
        cents = generator.randrange(5, 100)
        said = {
            "words": f"{french(euros)} euros {french(cents)}",
            "decimal": f"{euros},{cents:02} €",
            "figures": f"{euros} euros {cents}",
        }
        text, result = translate(generator.choice(frames).format(said[form]))
        assert target.has_price(result, euros, cents, form), (text, result)


def test_dates_and_years(target, translate, generator):
    frames = {
        "nous arrivons le {}": "on",
        "les travaux commencent le {}": "on",
        "les horaires d'été commencent le {}": "on",
        "je reste jusqu'au {}": "until",
        "la piscine est ouverte à partir du {}": "from",
    }
    for in_words in [True, True, False] * 35:
        day, year = generator.randrange(1, 29), generator.randrange(1950, 2040)
        month, frame = generator.randrange(1, 13), generator.choice(list(frames))
        name = MONTHS.split()[month - 1]
        spoken = f"{french(day) if day > 1 else 'premier'} {name} {french(year)}"
        text, result = translate(frame.format(spoken if in_words else f"{day} {name} {year}"))
        date = frames[frame], day, month, year
        assert target.has_date(result, *date, in_words=in_words), (text, result)


def test_times_of_day(target, translate, generator):
    frames = ["le train part à {}", "il est {}", "le bar est ouvert jusqu'à {}", "je viens vers {}"]
    offsets = {"": 0, " et quart": 15, " et demie": 30, " moins le quart": -15}
    offsets |= {f" moins {french(m)}": -m for m in (5, 10, 20, 25)}
    offsets |= {f" {french(m)}": m for m in (5, 10, 21, 35, 45, 59)}
    hours = {f"{french(h)} heures": h for h in range(2, 24) if h != 21}
    hours |= {"une heure": 1, "vingt et une heures": 21, "midi": 12, "minuit": 0}
    for _ in range(225):
        hour, offset = generator.choice(list(hours)), generator.choice(list(offsets))
        text, result = translate(generator.choice(frames).format(hour + offset))
        assert target.has_clock(result, hours[hour], offsets[offset]), (text, result)


def test_a_length_of_time_is_no_clock_time(target, translate, generator):
    frames = ["le trajet dure {}", "nous partons dans {}", "j'ai dormi pendant {}", "il faut {}"]
    for frame in frames:
        for hours in generator.sample(range(2, 15), 5):
            for form, rest in enumerate(["", " et demie", " et quart", " vingt"]):
                text, result = translate(frame.format(f"{french(hours)} heures{rest}"))
                assert target.has_length(result, hours, form), (text, result)


def test_a_telephone_number_is_right_or_marked_as_doubtful(target, translate, generator):
    frames = ["mon numéro est le {}", "vous pouvez me joindre au {}"]
    for _ in range(50):
        # After a round ten, a small pair could be heard as its units.
        pairs = generator.choices([p for p in range(21, 100) if p % 10], k=4)
        said = " ".join(["zéro six", *map(french, pairs)])
        text, result = translate(generator.choice(frames).format(said))
        if not target.has_numbers(result, [0, 6, *pairs], in_words=True):
            assert "-quatre vingt" in said and not target.translate(text)[1], (text, result)
        typed = ["06", *map(str, pairs)]
        text, result = translate(generator.choice(frames).format(" ".join(typed)))
        assert target.has_numbers(result, typed, in_words=False), (text, result)


@pytest.mark.parametrize("name", ["Petit", "Boulanger", "Leblanc", "Roux", "Fontaine", "Marchand"])
def test_a_surname_is_not_translated(target, translate, name):
    for frame in ["je suis Monsieur {}", "c'est au nom de Madame {}", "Monsieur {} est arrivé"]:
        text, result = translate(frame.format(name))
        assert re.search(rf"{target.title} {name.lower()}\b", result), (text, result)


@pytest.mark.parametrize(
    "clause",
    [
        "je {ne}fume pas",
        "je {ne}peux pas venir demain",
        "nous {ne}prenons pas de dessert",
        "je {ne}vois rien",
        "je {ne}connais personne ici",
        "je {ne}veux parler à personne",
        "il {ne}mange jamais de viande",
        "il {ne}dit jamais rien",
        "nous {ne}voyons aucun taxi",
        "la douche {ne}marche pas du tout",
        "le taxi {ne}vient toujours pas",
        "je {ne}suis pas encore prêt",
        "vous {ne}devez pas payer",
        "je {ne}veux pas de café non plus",
        "je {ne}viens pas de manger",
        "je {ne}suis pas en train de dormir",
        "la clé ne marche plus",
        "je ne veux plus rien",
        "je ne veux plus rien manger",
        "je ne veux plus voir personne",
        "je ne peux plus aller nulle part",
        "je ne vois pas grand-chose",
        "je ne viendrai plus jamais",
        "je n'ai plus aucun billet",
        "je ne vois jamais personne",
        "personne ne répond",
        "personne ne dit rien",
        "personne ne vient jamais",
        "rien ne marche",
        "rien ne marche plus",
        "aucun train ne part",
        "je ne bois ni vin ni bière",
        "je préfère ne pas attendre",
        "il est parti sans payer",
        "il est parti sans rien dire",
        "il est parti sans aucun bagage",
        "je voudrais une chambre sans balcon",
    ],
)
def test_one_negation_stays_exactly_one(target, translate, clause):
    for said in dict.fromkeys([clause.format(ne="ne "), clause.format(ne="")]):
        for setting in SETTINGS:
            text, result = translate(said, setting)
            assert len(target.negation.findall(result)) == 1, (text, result)


@pytest.mark.parametrize(
    "clause",
    [
        "je n'ai que dix euros",
        "il ne reste plus que deux places",
        "le musée n'ouvre qu'à dix heures",
        "nous ne prenons que les cartes",
    ],
)
def test_ne_que_restricts_and_does_not_negate(target, translate, clause):
    for setting in SETTINGS:
        text, result = translate(clause, setting)
        assert re.search(target.only, result) and not target.negation.search(result), (text, result)


@pytest.mark.parametrize(
    "clause",
    [
        "il ne faut pas fumer",
        "vous ne devez rien toucher",
        "il ne faut jamais courir",
        "il ne faut pas que vous partiez",
        "il ne faudra pas fumer",
        "il ne fallait pas payer",
    ],
)
def test_a_ban_does_not_become_a_choice(target, translate, clause):
    text, result = translate(clause)
    assert re.search(target.ban, result), (text, result)
    assert len(target.negation.findall(result)) == 1, (text, result)


@pytest.mark.parametrize(
    "turn",
    [
        "Une chambre pour de nuit.",
        "Une chambre pour des nuits.",
        "Plus de pain, merci.",
        "Il reste plus que deux places.",
        "Le parking est au moins deux.",
    ],
)
def test_a_mishearing_or_a_value_that_reads_two_ways_is_partial(target, turn):
    translation, complete = target.translate(turn)
    assert not complete, translation
