// Cuts text into words and folds their spelling. Token.java must treat the pages in the same way.
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map(script => `\\p{sc=${script}}`).join('') + '\\u30fc\\uff70\\uff9e\\uff9f\\u3099\\u309a';
const LETTER = `(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}\\p{Cf}])`;
const TOKEN = new RegExp(`([${UNSPACED}][${UNSPACED}\\p{Cf}\\ufe00-\\ufe0f]*)|[A-Za-z]#(?!${LETTER})`
  + `|${LETTER}+(?:(?:_+|[-.\\u2010\\u2011])${LETTER}+){0,15}(?:\\+\\+)?`, 'gu');
const JOINT = /[-._\u2010\u2011]+/;
const END_OF_PART = /[\u0600-\u06ff](?=\u200c)|\p{Ll}(?=\p{Lu})|\p{L}(?=\p{Nd})|\p{Nd}(?=\p{L})/gu;
const DROPPED = /[\u0300-\u036f\u0591-\u05c7\u0640\u064b-\u065f\u0670\ufe00-\ufe0f]|[^-\p{L}\p{N}\p{M}_.+#]|(?<!\d)-|-(?!\d)/gu;
const PLAIN_WORD = /^[A-Z]?[a-z]*$/;
const PLAIN = {
  'ß': 'ss', 'æ': 'ae', 'œ': 'oe', 'ø': 'o', 'ł': 'l', 'đ': 'd', 'ð': 'd', 'þ': 'th', 'ı': 'i', 'ς': 'σ', '\u2010': '-',
  '\u06a9': '\u0643', '\u06cc': '\u064a', '\u0649': '\u064a', '\u0629': '\u0647', '\u06d5': '\u0647', '\u0671': '\u0627',
};
const QUOTED = /["“”„«»]([^"“”„«»]*)["“”„«»]/;

const fold = word => PLAIN_WORD.test(word) ? word.toLowerCase() : word.normalize('NFKD').toLowerCase()
  .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, digit => digit.charCodeAt(0) % 16)
  .replace(/[^\0-\x7f]/g, letter => PLAIN[letter] ?? letter).replace(DROPPED, '').normalize('NFC');

/** Each word as written, with its folded spelling and the parts that it is joined from. Without spaces, each character is a part. */
export function tokens(text) {
  const found = [];
  for (const { 0: written, 1: unspaced, index } of text.matchAll(TOKEN)) {
    const pieces = unspaced ? written.match(/.[\u3099\u309a\uff9e\uff9f\u1160-\u11ff]*/gu)
      : PLAIN_WORD.test(written) ? [written] : written.replace(END_OF_PART, '$&-').split(JOINT);
    let to = index;
    const parts = pieces.map(piece => {
      const from = text.indexOf(piece, to);
      to = from + piece.length;
      return { spelling: fold(piece), from, to };
    }).filter(part => part.spelling);
    const spelling = pieces.length > 1 ? fold(written) : parts[0]?.spelling;
    if (parts.length) found.push({ written, spelling, parts, isUnspaced: !!unspaced, from: index, to: index + written.length });
  }
  return found;
}

/** Joins each two stop words in a row, as the index does. */
function paired(words) {
  const joined = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (word.isStopWord && last?.isStopWord) {
      joined.splice(-1, 1, { spelling: `${last.spelling},${word.spelling}`, parts: [...last.parts, ...word.parts], isPair: true });
    } else {
      joined.push(word);
    }
  }
  return joined;
}

/** The words of a query, and the lists of those that stand in quotes. */
export function parse(query, stopWords) {
  const stretches = query.split(QUOTED).map((text, i) => {
    const words = tokens(text);
    for (const word of words) word.isStopWord = word.parts.length === 1 && !word.isUnspaced && stopWords.has(word.spelling);
    return i % 2 ? paired(words) : words;
  });
  const phrases = stretches.filter((words, i) => i % 2 && words.length);
  for (const word of phrases.flat()) word.isQuoted = true;
  return { words: stretches.flat(), phrases };
}

/** Whether the words of a phrase follow each other in a text, joined as in the phrase or not. */
export function holds(text, phrase) {
  const words = tokens(text);
  return [word => word.parts, word => word.isUnspaced || word.isPair ? word.parts : [word]].some(units => {
    const line = list => ` ${list.flatMap(units).map(unit => unit.spelling).join(' ')} `;
    return line(words).includes(line(phrase));
  });
}

/** The digit that stands for a spelling in the index, as in Word.java. */
export function mark(spelling) {
  let hash = 0;
  for (let i = 0; i < spelling.length; i++) hash = Math.imul(hash, 31) + spelling.charCodeAt(i);
  return Math.imul(hash, 0x9e3779b1) >>> 26;
}
