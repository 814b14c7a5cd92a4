import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from components.interchange import InterchangeError, Text, Unit, group, parse


def test_units_are_separated_by_spaces_or_lines():
    units = parse("c:greeting  a:acknowledge\na:thank (please=yes)")
    assert [str(unit) for unit in units] == ["c:greeting", "a:acknowledge", "a:thank(please=yes)"]


@pytest.mark.parametrize(
    "saved",
    [
        '\ufeffc:x(a="Zoé",\r\n  b=9:05)\r\n',
        "c : x ( a = “Zoe\u0301” ,\u00a0b=9:05 )",
        'c:x(a="Zoé",\rb=9:05)\x1a',
    ],
)
def test_text_as_people_save_it(saved):
    assert parse(saved) == (Unit("c", "x", (), group(a=Text("Zoé"), b="9:05")),)


def test_a_string_keeps_quotes_and_brackets():
    unit = Unit("c", "x", (), group(a=Text('a "b\\", (c)')))
    assert parse(str(unit)) == (unit,)


def test_the_builder_repeats_and_omits():
    built = group("go", for_="i", start_time=None, adverb=["also", "soon"])
    assert str(built) == "(go, for=i, adverb=also, adverb=soon)"


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("", 1, 1, "expected a unit"),
        ("greeting", 1, 9, "':' after the speaker"),
        ("c:greeting\na:thank+", 2, 9, "a concept after"),
        ("c:x(a=(b, c)", 1, 13, "of line 1, column 4"),
        ("c:x(a=)", 1, 7, "expected a value"),
        ("c:x(a=b))", 1, 9, "expected a unit"),
        ('c:x(a="b)', 1, 7, "no closing quote"),
        ("c:x(a=$b)", 1, 7, "unexpected character '$'"),
        ("c:x" + "(" * 5000, 1, 20, "deeper than 16"),
        ("c:x " * 51, 1, 201, "more than 50 units"),
        ("c:" + "x" * 201, 1, 3, "longer than 200"),
        (" " * 20_001, 1, 1, "longer than 20,000"),
    ],
    ids=range(12),
)
def test_an_error_gives_its_place_and_cause(text, line, column, cause):
    with pytest.raises(InterchangeError) as caught:
        parse(text)
    assert (caught.value.line, caught.value.column) == (line, column)
    assert cause in caught.value.cause


@settings(max_examples=100, deadline=None)
@given(st.text('ab1:+(),=" \n\\', max_size=20))
def test_any_text_prints_back_or_is_refused(text):
    try:
        units = parse("c:a" + text)
    except InterchangeError as error:
        assert error.line >= 1
    else:
        assert parse(" ".join(map(str, units))) == units
