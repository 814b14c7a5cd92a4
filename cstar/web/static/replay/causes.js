// The server explains in English, as "place: place: cause". These are its usual causes in French.
import { el } from "../common/dom.js";
import { language } from "../common/i18n.js";

const FRENCH = [
  [/there is no such file/, "ce fichier n’existe pas"],
  [/the file is empty/, "le fichier est vide"],
  [/it is a folder, not a file/, "c’est un dossier, et non un fichier"],
  [/the file is over the limit of (\d+) MiB/, "le fichier dépasse la limite de $1 Mio"],
  [/it is outside the folder that this corpus may read/, "ce chemin sort du dossier du corpus"],
  [/not audio in a known format \((.+) or (\w+)\), or damaged/, "format inconnu (il faut $1 ou $2), ou fichier abîmé"],
  [/the (?:audio )?file (?:has no audio track|holds no samples)/, "le fichier ne contient aucun son"],
  [/the recording is longer than the limit of (\d+) minutes/, "l’enregistrement dépasse la limite de $1 minutes"],
  [/the row has no path, (\w+) or text/, "elle n’a rien dans les colonnes path, $1 et text"],
  [/its language is (.+), and not fr, en, de or if/, "sa langue est $1, et non fr, en, de ou if"],
  [
    /the row has (\d+) cells and the header (\d+); put quotes around a text that holds (.+)/,
    "elle a $1 cellules et l’en-tête $2\u00a0; mettez entre guillemets tout texte qui contient $3",
  ],
  [/not valid JSON at column (\d+): .*/, "JSON incorrect à la colonne $1"],
  [/the row is not a JSON object/, "ce n’est pas un objet JSON"],
  [/there are two columns called (.+)/, "deux colonnes s’appellent $1"],
  [/found no header with a path, fr or text column, and no JSON Lines/, "il faut un en-tête avec une colonne path, fr ou text, ou du JSON Lines"],
  [/it is a workbook or an archive; save the sheet as CSV or TSV/, "c’est un classeur ou une archive\u00a0; enregistrez la feuille en CSV ou en TSV"],
  [/it is not a text file; a corpus is TSV, CSV or JSON Lines/, "ce n’est pas du texte\u00a0; un corpus est en TSV, en CSV ou en JSON Lines"],
  [/it has no rows/, "il n’a aucune ligne"],
  [/it holds no recording, lattice or manifest/, "il ne contient ni enregistrement, ni treillis, ni manifeste"],
  [/it is in text but not in (\S+)/, "cet énoncé est dans text, mais pas dans $1"],
  [/the segment runs past the recording's end at (\d+)\.(\d+) s/, "le segment dépasse la fin de l’enregistrement, à $1,$2 s"],
  [/Kaldi archives are not read; extract the recording with wav-copy/, "les archives Kaldi ne sont pas lues\u00a0; extrayez le son avec wav-copy"],
  [/commands are never run, .*/, "les commandes ne sont jamais exécutées\u00a0; écrivez sa sortie dans un fichier, et indiquez celui-ci"],
  [
    /(.+) names recordings, such as (.+), and none of them came with it; .*/,
    "$1 désigne des enregistrements, comme $2, et aucun ne l’accompagne\u00a0; envoyez le tout en un dossier ou un fichier zip",
  ],
  [/(.+) is not a zip file, or is damaged: .*/, "$1 n’est pas un fichier zip, ou est abîmé"],
  [/(.+) is encrypted; pack it without a password/, "$1 est chiffré\u00a0; compressez-le sans mot de passe"],
  [/two files are called (.+)/, "deux fichiers s’appellent $1"],
  [/the upload holds no file, or only hidden ones/, "l’envoi ne contient aucun fichier, ou seulement des fichiers cachés"],
].map(([english, french]) => [new RegExp(`(?<=^|: )${english.source}$`), french]);

const places = (text) => text.replace(/(?<=^|: |\.scp |segments )line (\d+)/g, "ligne $1").replaceAll(": ", "\u00a0: ");

/** `message` for a notice. A cause that is not listed stays in English, and is marked as English. */
export function cause(message) {
  if (!message || language() !== "fr") return message;
  const [pattern, french] = FRENCH.find(([english]) => english.test(message)) ?? [];
  if (pattern) return places(message.replace(pattern, french));
  return ["Détail en anglais\u00a0: ", el("i", { lang: "en" }, message)];
}
