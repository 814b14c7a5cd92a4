import json
import random
import re

import pytest

from components.interchange import Interchange, InterchangeError, Unit, group, parse
from components.interchange.concepts import open_value
from components.interchange.dates import date_words
from components.interchange.examples import examples
from components.interchange.inventory import inventory
from components.interchange.notation import parse_value
from components.interchange.rules import rules
from lexicon import load

ATTESTED = [
    "c:greeting",
    "a:acknowledge",
    "a:apologize",
    "a:negate",
    "c:introduce-self(person-name=richard)",
    "c:introduce-topic+features+trip(location=pittsburgh)",
    "c:request-action+reservation+temporal+hotel(time=(start-time=md4, end-time=(md7, july)))",
    "c:give-information+temporal+arrival(who=i, with-whom=(associate, quantity=2), time=(may+md5))",
]


@pytest.fixture(scope="module")
def interchange():
    return Interchange()


def general(interchange, text):
    return " ".join(str(interchange.unfold(unit)) for unit in parse(text))


@pytest.mark.parametrize("text", ATTESTED)
def test_attested_units_print_back_and_survive_both_layers(interchange, text):
    (unit,) = interchange.read(text)
    assert str(unit) == text
    assert str(interchange.fold(interchange.unfold(unit))) == text.replace("may+md5", "md5, may")


def test_exactly_the_published_names_are_marked_attested():
    published = set(re.findall(r"[a-z][\w-]*", " ".join(ATTESTED))) - {"richard", "pittsburgh"}
    assert {name for names in inventory().attested.values() for name in names} == published
    assert inventory().origin("act", "negate") == "attested"
    assert inventory().origin("act", "affirm") == "ours"


def test_examples_are_canonical_fold_as_stated_and_use_every_rule(interchange):
    used, paraphrases = set(), 0
    for example in examples():
        units = parse(example.general)
        assert general(interchange, example.general) == example.general
        folded = [interchange._folder.fold(unit) for unit in units]
        assert " ".join(str(task) for task, _ in folded) == (example.task or example.general)
        used |= {rule.where for _, rule in folded if rule}
        paraphrases += general(interchange, example.task or example.general) != example.general
        for unit in units:
            assert json.loads(json.dumps(plain := interchange.plain(unit))) == plain
    assert used == {rule.where for rule in rules()}
    assert paraphrases == len({rule.where for rule in rules() if rule.paraphrase})


def test_examples_use_every_act_argument_and_question_word():
    text, tables = " ".join(example.general for example in examples()), inventory()
    assert set(re.findall(r"([\w-]+)=", text)) == set(tables.arguments)
    closed = [tables.values[name] for name in ("modal", "tense", "polarity", "det", "bound")]
    names = set(tables.acts).union(tables.words["wh"], tables.words["pronoun"], *closed)
    assert names - set(re.findall(r"[\w-]+", text)) == {"present", "positive"}


SAMPLES = {
    "person-name": "richard",
    "food-type": "wine",
    "transportation-type": "bus",
    "sight-type": "museum",
    "facility-type": "sauna",
    "document-type": "passport",
    "item": "bag",
    "place": "bank",
    "telephone-number": '"0102"',
    "spelling": '"A-B"',
    "feature": "good",
    "method": "cash",
    "time": "(md9, june)",
    "duration": "(night, quantity=17)",
    "price": "(quantity=83, currency=euro)",
    "distance": "(meter, quantity=41)",
    "location": "pittsburgh",
    "destination": "airport",
    "with-whom": "wife",
    "polarity": "never",
    "party": "(adult, quantity=6)",
    "quantity": "9",
}


def test_every_action_unfolds_and_keeps_each_argument(interchange):
    chance = random.Random(1)
    for rule in (rule for rule in rules() if not rule.paraphrase):
        optional = [name for name in interchange._folder.takes(rule) if name in SAMPLES]
        names = {*rule.required, *chance.sample(optional, min(3, len(optional)))}
        values = {name: parse_value(SAMPLES[name]) for name in sorted(names)}
        act, *concepts = rule.action.split("+")
        text = str(interchange.unfold(Unit("a", act, tuple(concepts), group(**values)))).lower()
        for name in names:
            words = re.findall(r"[\w-]+", re.sub(r"[\w-]+=", "", SAMPLES[name].lower()))
            assert all(word in text for word in words), (rule.action, name)


@pytest.mark.parametrize(
    ("written", "canonical"),
    [
        (
            "a:give-information+price+room(room-type=double,"
            " price=(quantity=80.5, currency=euro, per-unit=night))",
            "a:state(cost, subject=(double-room, det=the),"
            " object=(euro, quantity=80.50, per=night))",
        ),
        (
            "a:give-information+availability+features+room(room-type=single, quantity=2)",
            "a:state(have, subject=we, object=(single-room, quantity=2))",
        ),
        (
            "c:give-information+temporal+arrival(with-whom=wife, origin=london)",
            'c:state(arrive, subject=i, with=(wife, owner=i), origin="Londres")',
        ),
        (
            "c:introduce-self(person-name=bill)",
            'c:state(be-called, subject=i, attribute="Bill")',
        ),
        (
            "c:fragment(time=08:05, time=tomorrow, object=(chambre.noun.f, code=007, det=the))",
            'c:fragment(object=(room, code="007"), time=(tomorrow, 8:05))',
        ),
        (
            "c:fragment(for=2, time=february+md29)",
            "c:fragment(for=(one, quantity=2), time=(md29, february))",
        ),
    ],
)
def test_other_spellings_have_one_canonical_form(interchange, written, canonical):
    assert general(interchange, written) == canonical


@pytest.mark.parametrize(
    "text",
    [
        "c:state(take, subject=i, polarity=never, object=(room, det=the))",
        "c:state(be, subject=(ticket, det=the), attribute=(one, owner=i))",
        "c:state(be, subject=(room, det=the), attribute=(one, quantity=12))",
        "a:state(have, subject=we, modal=want, object=(room, det=a))",
        "a:state(have, subject=we, object=room)",
    ],
)
def test_a_unit_that_an_action_would_change_stays_general(interchange, text):
    assert str(interchange.fold(parse(text)[0])) == text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("^b:greeting", "unknown speaker"),
        ("c:^greting", "did you mean 'greeting'"),
        ("c:request-action+^reservaton+room", "did you mean 'reservation'"),
        ("c:^greeting+room", "not a domain action"),
        ("c:^introduce-self", "needs person-name"),
        ("c:introduce-self(^person-nme=x)", "did you mean 'person-name'"),
        ("c:affirm(^polarity=negative)", "takes no argument"),
        ("c:accept+room(room-type=^apple)", "room-type cannot be the noun apple"),
        ("c:accept+room(room-type=suite, ^room-type=single)", "given twice"),
        ("c:accept+room(time=md4, location=^staton)", "did you mean 'station'"),
        ("c:accept+room(time=^md32)", "not a day of the month"),
        ("c:accept+room(time=^(md30, february))", "february has no day 30"),
        ("c:accept+room(time=(md3, ^jully))", "did you mean 'july'"),
        ("c:fragment(time=^(md29, february, year=2025))", "2025 has no day 29"),
        ("c:fragment(time=^(monday, md4, july, year=2025))", "is a friday"),
        ("c:fragment(time=^25:61)", "not a time of day"),
        ("c:fragment(time=^(morning, 19:00))", "not in the morning"),
        ("c:fragment(time=(md3, ^md4))", "a date has one day"),
        ("c:fragment(object=(euro, quantity=^1.200))", "a number such as"),
        ("c:fragment(object=(day, quantity=3, ^up-to=2))", "greater"),
        ("c:fragment(object=(night, ^quantity=-3))", "cannot be negative"),
        ("a:give-information+price(price=(^quantity=-80))", "cannot be negative"),
        ("c:ask(rain, ^exclaim=yes)", "only state and fragment"),
        ("c:state(want, subject=i, object=(nor, item=tea, item=milk), ^polarity=negative)", "drop"),
        ("c:fragment(object=(day, ^bound=about))", "needs a number"),
        ('c:fragment(object=^"<b>")', "a name is up to 80"),
        ("c:fragment(object=^lundi.noun.m)", "a date such as monday"),
        ("c:fragment(circumstance=^snow)", "needs a relation"),
        ("c:fragment(object=^(or, item=bus))", "two items"),
        ("c:state(^arive, subject=i)", "did you mean 'arrive'"),
        ("c:^state(arrive)", "needs a subject"),
        ("c:state(rain, ^subject=it)", "impersonal"),
        ("c:state(arrive, subject=i, ^object=it)", "no such object"),
        ("c:state(arrive, subject=i, time=^when)", "needs a question"),
        ("c:state(see, subject=i, object=nothing, ^polarity=negative)", "already negates"),
        ("c:state(see, subject=i, object=^gap)", "one gap"),
        ("c:state(go, subject=i, subordinate=^(rain))", "needs a link"),
    ],
)
def test_invalid_units_are_refused_where_the_fault_is(interchange, text, cause):
    with pytest.raises(InterchangeError) as caught:
        interchange.read("c:thank\n" + text.replace("^", ""))
    assert cause in caught.value.cause
    assert (caught.value.line, caught.value.column) == (2, text.index("^") + 1)


def test_shuffled_words_are_refused_or_keep_their_meaning(interchange):
    chance, texts = random.Random(2), [example.task or example.general for example in examples()]
    words = re.findall(r"[\w.-]+", " ".join(texts))
    for text in texts:
        spot = chance.choice(list(re.finditer(r"[\w.-]+", text)))
        try:
            units = interchange.read(
                text[: spot.start()] + chance.choice(words) + text[spot.end() :]
            )
        except InterchangeError as error:
            assert error.line == 1
        else:
            unfolded = interchange.unfold(units[0])
            assert interchange.unfold(parse(str(unfolded))[0]) == unfolded


def test_every_concept_names_one_meaning_of_the_lexicon(interchange):
    concepts, words = interchange.concepts, inventory().words
    for category in ("noun", "verb", "prep", "conj", "formula"):
        for name in concepts.names(category):
            meaning = concepts.meaning(name, category)
            assert meaning and meaning.value == name, name
    closed = {*words["wh"], *words["pronoun"], *words["list"], "one", *date_words()}
    assert closed & set(concepts.names("noun")) == set(words["daypart"])


def test_any_sense_has_an_open_value_that_leads_back_to_it(interchange):
    lexicon = load()
    for key in list(lexicon.by_key)[::12]:
        entry = lexicon.entry(key)
        for sense in entry.senses:
            value = parse_value(open_value(entry, sense))
            assert sense in interchange.concepts.meaning(value, entry.category).senses


def test_the_plain_form_resolves_words_and_slots(interchange):
    (unit,) = parse("c:state(need, subject=i, object=(towel, quantity=2), time=(md4, july))")
    assert interchange.plain(unit) == {
        "format": 1,
        "speaker": "c",
        "act": "state",
        "kind": "clause",
        "word": {"concept": "need", "key": "avoir besoin.verb", "sense": 0},
        "parts": [
            {"role": "subject", "kind": "pronoun", "value": "i", "parts": []},
            {
                "role": "object",
                "slot": "de",
                "kind": "noun",
                "word": {"concept": "towel", "key": "serviette.noun.f", "sense": 0},
                "quantity": "2",
                "number": "plural",
                "parts": [],
            },
            {"role": "time", "kind": "date", "day": 4, "month": 7, "parts": []},
        ],
    }
