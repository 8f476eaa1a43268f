import { analyse } from "chardet";
import { decodeAs } from "./unicode.ts";

/** The most common come first, because the order breaks ties. */
const codePages: readonly string[] = [
  "windows-1252",
  "windows-1251",
  "Shift_JIS",
  "windows-1250",
  "EUC-KR",
  "GB18030",
  "Big5",
  "EUC-JP",
  "windows-1253",
  "windows-1254",
  "windows-1255",
  "windows-1256",
  "KOI8-R",
  "ISO-8859-2",
  "macintosh",
];

/**
 * chardet reports the related ISO encoding instead of a Windows code page, unless it finds a byte
 * that tells them apart.
 */
const relatives: Readonly<Record<string, string>> = {
  "windows-1252": "ISO-8859-1",
  "windows-1250": "ISO-8859-2",
  "windows-1253": "ISO-8859-7",
  "windows-1254": "ISO-8859-9",
  "windows-1255": "ISO-8859-8",
};

/**
 * Patterns that appear when text is decoded with the wrong code page. They are strings because the
 * engine would build the Unicode classes of regex literals at every start, even for UTF-8 files.
 */
const oddities: readonly string[] = [
  // Characters that nobody types.
  String.raw`[\ufffd\u0080-\u009f\ue000-\uf8ff\u2500-\u259f\uff61-\uff9f¤¦¨¬¯¸˘˙˛˝ˇˆ˜‡‰ƒ∂∆∏∑∫√≈≠◊]`,
  // A Latin letter beside one of another script.
  String.raw`[a-z][^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}][a-z]`,
  // A capital in the middle of a word.
  String.raw`\p{Ll}(?![A-Z])\p{Lu}|(?![A-Z])\p{Lu}(?![A-Z])\p{Lu}\p{Ll}`,
  // Three accented letters in a row.
  "(?<=[À-ɏ]{2})[À-ɏ]",
  // A symbol in the middle of a word.
  String.raw`\p{L}(?=[¡-¬®-³µ¶¹-¿×÷‚„†‹›]\p{L})|[¢-¥§¬¯±-³¶¹¼-¾×÷]\p{L}|\p{L}[¡¢¥§©±¶¹¼-¿×÷]`,
  // A letter where its script never puts it.
  String.raw`[ךםןףץς]\p{L}|(?<!\p{L})[ъыьЪЫЬ\p{M}]|[ðþý]\p{L}*ý|\p{sc=Hangul}\p{sc=Han}|\p{sc=Han}\p{sc=Hangul}`,
];

/** Below this, chardet's confidence is noise, and Western European text is the better bet. */
const leastConfidence = 12;
const sampleBytes = 16_384;

/**
 * Guesses the code page of these lines. A calendar may have only a few words that are not ASCII,
 * too few for statistics, so decodings that no language would produce are ruled out first.
 */
export function likeliestCodePage(lines: readonly Uint8Array[]): string {
  const sample = sampleOf(lines);
  const confidences = new Map(
    analyse(sample).map(({ name, confidence }) => [String(name), confidence]),
  );
  const ranked = codePages.map((name) => {
    const text = decodeAs(name, sample);
    const confidence = confidences.get(name) ?? confidences.get(relatives[name] ?? "") ?? 0;
    return {
      name,
      oddityCount: countOddities(text),
      isWestern: name === "windows-1252" && fitsWesternLanguage(text),
      confidence: Math.max(confidence, leastConfidence),
    };
  });
  ranked.sort(
    (a, b) =>
      a.oddityCount - b.oddityCount ||
      Number(b.isWestern) - Number(a.isWestern) ||
      b.confidence - a.confidence,
  );
  return ranked[0]?.name ?? "windows-1252";
}

/** Whether a text shows no sign of having been decoded with the wrong code page. */
export function looksWellDecoded(text: string): boolean {
  return countOddities(text.slice(0, sampleBytes)) === 0;
}

function countOddities(text: string): number {
  let count = 0;
  for (const oddity of oddities) count += text.match(new RegExp(oddity, "gu"))?.length ?? 0;
  return count;
}

/**
 * The special letters of German, French, the Nordic languages, Spanish, Portuguese, Italian and
 * Icelandic. The letter é is not checked, because any of them may borrow it.
 */
const westernAlphabets: readonly string[] = [
  "äöüßà",
  "àâæçèêëîïôœùûüÿ",
  "æøåäö",
  "áíñóúü",
  "áâãàçêíóôõú",
  "àèìòù",
  "áæðíóöúþ",
];

function fitsWesternLanguage(text: string): boolean {
  const letters = [...new Set(text.toLowerCase().match(/[À-ÖØ-èê-öø-ɏ]/g))];
  const hasWordOfOnlyAccents = /(?<![a-zÀ-ɏ])[À-ɏ]{2,}(?![a-zÀ-ɏ])/i.test(text);
  if (hasWordOfOnlyAccents) return false;
  return westernAlphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

/** Joins the lines without their command words, which would make any language look like English. */
function sampleOf(lines: readonly Uint8Array[]): Uint8Array {
  const atSign = 0x40;
  const space = 0x20;
  const sample: number[] = [];
  for (const line of lines) {
    const start = line[0] === atSign ? line.indexOf(space) + 1 : 0;
    sample.push(...line.subarray(start, start + sampleBytes), space);
    if (sample.length >= sampleBytes) break;
  }
  return Uint8Array.from(sample);
}
