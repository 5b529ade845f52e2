// Fetches and reads the files of the index. Index.java and Term.java describe them.
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const VALUES = Uint8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));
const DIGEST_LENGTH = 9;
const MANY = 7;
const USUAL_LENGTH_CLASS = 3;

const digestAt = (digests, i) => digests.slice(i * DIGEST_LENGTH, (i + 1) * DIGEST_LENGTH);
export const reverse = text => [...text].reverse().join('');

class Digits {
  constructor(text, at = 0) {
    this.text = text;
    this.at = at;
  }

  get hasMore() { return this.at < this.text.length; }

  digit() { return VALUES[this.text.charCodeAt(this.at++)]; }

  number() {
    const digit = this.digit();
    return digit < 32 ? digit : digit - 32 + 32 * this.number();
  }
}

async function fetchJson(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  return response.json();
}

class Table {
  constructor([starts, digests], load) {
    this.starts = digests ? starts.split('|') : [];
    this.load = i => load(digestAt(digests, i));
  }

  fileOf(row) { return this.starts.findLastIndex(start => start <= row); }

  /** The rows from one text up to another. If they fill more than `most` files, those of the files closest to `near`. */
  async rows(from, to, most = Infinity, near = from) {
    const middle = this.fileOf(near);
    const files = [];
    for (let i = Math.max(0, this.fileOf(from)); this.starts[i] < to; i++) files.push(i);
    files.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
    return (await Promise.all(files.slice(0, most).map(this.load))).flat().filter(row => row >= from && row < to);
  }
}

function entry(row, isReversed) {
  const [stored, rest] = row.split(' ');
  const key = isReversed ? reverse(stored) : stored;
  const digits = new Digits(rest);
  return { key, weight: digits.digit(), term: key.slice(0, digits.digit()) + rest.slice(2) };
}

/** Calls `take` with each section, the count, the class of its length, and the marks before and after in turn, if these are known. */
function readText(list, take) {
  const digits = new Digits(list, 1);
  for (let section = 0; digits.hasMore;) {
    if (list[0] === 'd') {
      const both = digits.digit();
      if (both >> 3) take(section, both >> 3, USUAL_LENGTH_CLASS);
      if (both & MANY) take(section + 1, both & MANY, USUAL_LENGTH_CLASS);
      section += 2;
    } else {
      section += digits.number();
      const digit = digits.digit();
      const count = digit & MANY;
      const marks = list[0] === 'n' && count < MANY ? [] : undefined;
      while (marks?.length < 2 * count) marks.push(digits.digit());
      take(section, count, digit >> 3, marks);
    }
  }
}

/** Calls `take` with each section, the size of its name, the mark of the spelling, and how many sections stand below it. */
function readNames(list, take) {
  const digits = new Digits(list);
  for (let section = 0; digits.hasMore;) take(section += digits.number(), digits.digit(), digits.digit(), digits.digit());
}

/** The index as one build wrote it. */
export class Files {
  /** `fetched` holds files by name. These follow from the content, so it serves later builds too. */
  static async open(folder, fetched) {
    return new Files(await fetchJson(new URL('index.json', folder), { cache: 'no-cache' }), (kind, digest) => {
      const name = `${kind}-${digest}.json`;
      if (!fetched.has(name)) {
        fetched.set(name, fetchJson(new URL(name, folder)).catch(error => {
          fetched.delete(name);
          throw error;
        }));
      }
      return fetched.get(name);
    });
  }

  constructor(contents, load) {
    this.contents = contents;
    this.load = load;
    this.stopWords = new Set(contents.stopWords.split(' '));
    for (const kind of ['words', 'ends', 'terms']) this[kind] = new Table(contents[kind], digest => load(kind, digest));
    /** The first section of each page, and the page of each section. */
    this.tops = [];
    this.pageOf = [];
    for (const digits = new Digits(contents.sections); digits.hasMore;) {
      const page = this.tops.push(this.pageOf.length) - 1;
      for (let left = digits.number(); left; left--) this.pageOf.push(page);
    }
  }

  /** The site's words with this beginning, as `{ key, term, weight }`. */
  async beginning(start, most, near = start) {
    return (await this.words.rows(start, `${start}\uffff`, most, near)).map(row => entry(row, false));
  }

  async ending(end, most, near = end) {
    return (await this.ends.rows(reverse(end), `${reverse(end)}\uffff`, most, reverse(near))).map(row => entry(row, true));
  }

  fileOfTerm(term) { return this.terms.fileOf(`${term} \uffff`); }

  /** The lists of a term, and if `withCompounds` those of the compounds that hold it. */
  async lists(term, withCompounds) {
    return (await this.terms.rows(`${term} `, term + (withCompounds ? '"' : '!'))).map(row => {
      const [name, forms, text, names] = row.split(' ');
      return {
        isInCompounds: name !== term,
        forms: [term, ...forms.split(',')],
        readText: take => readText(text, take),
        readNames: take => readNames(names, take),
      };
    });
  }

  /** A section's page, and its place among the page's passages. */
  async section(section) {
    const { lists, pagesOfAList } = this.contents;
    const number = this.pageOf[section];
    const list = await this.load('list', digestAt(lists, Math.floor(number / pagesOfAList)));
    return { page: await this.load('page', digestAt(list, number % pagesOfAList)), place: section - this.tops[number] };
  }
}
