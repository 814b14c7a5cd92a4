// Things to say, by language and role. They are sent like any typed text.

const EXAMPLES = {
  fr: {
    client: ["Avez-vous une chambre pour deux nuits ?", "À quelle heure est le petit déjeuner ?", "Je voudrais la note, s'il vous plaît."],
    agent: ["Pour combien de nuits ?", "Nous avons une chambre avec douche.", "Le petit déjeuner est à huit heures."],
  },
  en: {
    client: ["Do you have a room for two nights?", "How much is the room?", "We arrive on Friday."],
    agent: ["For how many nights?", "We have a room with a shower.", "The room costs 80 euros."],
  },
  de: {
    client: ["Haben Sie ein Zimmer für zwei Nächte?", "Was kostet das Zimmer?", "Wir kommen am Freitag an."],
    agent: ["Für wie viele Nächte?", "Wir haben ein Zimmer mit Dusche.", "Das Zimmer kostet 80 Euro."],
  },
};

export const examplesFor = ({ language, role }) => EXAMPLES[language]?.[role] ?? [];
