// The words whose mishearing does most harm, by language and kind. They include the recogniser's own list.

const LISTS = {
  fr: {
    number: `zéro deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize vingt vingts
      trente quarante cinquante soixante septante huitante octante nonante cent cents mille million millions
      premier première deuxième second seconde troisième quatrième cinquième demi demie quart moins`,
    date: `janvier février mars avril mai juin juillet août septembre octobre novembre décembre
      lundi mardi mercredi jeudi vendredi samedi dimanche midi minuit hier aujourd'hui demain`,
    negation: "ne n' non pas plus jamais rien aucun aucune sans ni",
  },
  en: {
    number: `zero two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
      eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million half quarter
      first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth
      sixteenth seventeenth eighteenth nineteenth twentieth thirtieth`,
    date: `january february march april may june july august september october november december
      monday tuesday wednesday thursday friday saturday sunday noon midnight yesterday today tonight tomorrow`,
    negation: "no not never nothing none nobody neither nor without cannot",
  },
  de: {
    number: "null eins halb viertel million millionen",
    date: `januar februar märz april mai juni juli august september oktober november dezember
      montag dienstag mittwoch donnerstag freitag samstag sonntag mittag mitternacht gestern heute morgen übermorgen`,
    negation: "nein nicht nichts nie niemals niemand kein keine keinen keinem keiner keines weder ohne",
  },
};
// What no list can hold: English contractions, and German numbers, which are written as one word.
const SHAPES = {
  en: [/n't$/, "negation"],
  de: [
    /^(?!ein$|achten$)((ein|zwei|drei|vier|fünf|sechs?|sieb(en)?|acht|neun|zehn|elf|zwölf|zwanzig|hundert|tausend)(zig|ßig|und)?)+(s?te[nmrs]?)?$|^(ers|drit|ach)te[nmrs]?$/,
    "number",
  ],
};
// Articles as well as numbers: they count only where a rival has another number.
const ONES = { fr: ["un", "une"], en: ["a", "an", "one"], de: ["ein", "eine", "einen", "einem", "einer"] };

const kindsByWord = (lists) =>
  new Map(Object.entries(lists).flatMap(([kind, words]) => words.split(/\s+/).map((word) => [word, kind])));
const KINDS = Object.fromEntries(Object.entries(LISTS).map(([language, lists]) => [language, kindsByWord(lists)]));

/** "number", "date", "negation" or null, for a word in lower case. */
export function criticalKind(word, language) {
  if (/\d/.test(word)) return "number";
  const [shape, kind] = SHAPES[language] ?? [];
  if (shape?.test(word)) return kind;
  return word.split("-").map((part) => KINDS[language]?.get(part)).find(Boolean) ?? null;
}

export const meansOne = (word, language) => ONES[language]?.includes(word) ?? false;
