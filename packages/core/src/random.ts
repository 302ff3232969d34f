import { RestwaveError } from './errors';

/** A stream of random numbers. */
export interface Random {
  /** The four words of its generator, sfc32, for a kernel that draws from several streams at once. */
  readonly state?: Int32Array;
  /** In [0, 1), with 53 random bits. */
  uniform(): number;
  /** From 0 up to, but not including, `count`. */
  integer(count: number): number;
  /** Standard normal. */
  normal(): number;
  /** Many integers of 32 random bits; `into` saves an allocation. */
  words(count: number, into?: Int32Array): Int32Array;
  /** Many values in [0, 1), with 32 random bits each. */
  uniforms(count: number): Float64Array;
  /** Many standard normal values. */
  normals(count: number): Float64Array;
  /** The numbers 0 to `count` − 1 in random order. */
  permutation(count: number): Int32Array;
}

/** The finaliser of MurmurHash3: every input bit affects every output bit. */
function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Short calls let the engine see the end of the function before it compiles the loop. */
const WORDS_AT_ONCE = 512;

/** The steps of `word` with the state in registers, which is several times faster. */
function fillWords(state: Int32Array, into: Int32Array, start: number, stop: number): void {
  let a = state[0] | 0,
    b = state[1] | 0,
    c = state[2] | 0,
    counter = state[3] | 0;
  for (let i = start; i < stop; i++) {
    const next = (((a + b) | 0) + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + next) | 0;
    into[i] = next;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = counter;
}

/** In [0, 1), from 27 bits of one word and 26 of another. */
function uniformOf(first: number, second: number): number {
  return ((first >>> 5) * 2 ** 26 + (second >>> 6)) / 2 ** 53;
}

/** Marsaglia's polar method: each four words give two normal values, or none. Returns the next place to fill. */
function addPairs(words: Int32Array, count: number, values: Float64Array, at: number): number {
  for (let i = 0; i < count; i += 4) {
    const u = 2 * uniformOf(words[i], words[i + 1]) - 1;
    const v = 2 * uniformOf(words[i + 2], words[i + 3]) - 1;
    const square = u * u + v * v;
    if (square >= 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    values[at++] = u * scale;
    values[at++] = v * scale;
  }
  return at;
}

/** The sfc32 generator of Doty-Humphrey's PractRand. Its counter rules out short cycles. */
class Stream implements Random {
  readonly state = Int32Array.of(0x243f6a88, 0x13198a2e, 0x299f31d0, 1);
  private readonly four = new Int32Array(4);
  private readonly pair = new Float64Array(2);
  private spare = NaN;

  constructor(key: string) {
    const { state } = this;
    for (let i = 0; i < key.length; i++) {
      state[0] = mix(state[0] ^ key.charCodeAt(i)) + state[2];
      state[1] = mix(state[1] + state[0]);
      state[2] = mix(state[2] ^ state[1]);
    }
    for (let i = 0; i < 12; i++) this.word();
  }

  private word(): number {
    const { state } = this;
    const next = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + next;
    return next >>> 0;
  }

  uniform(): number {
    return uniformOf(this.word(), this.word());
  }

  integer(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  normal(): number {
    const { spare, four, pair } = this;
    this.spare = NaN;
    if (!Number.isNaN(spare)) return spare;
    do fillWords(this.state, four, 0, 4);
    while (addPairs(four, 4, pair, 0) === 0);
    this.spare = pair[1];
    return pair[0];
  }

  words(count: number, into: Int32Array = new Int32Array(count)): Int32Array {
    for (let i = 0; i < count; i += WORDS_AT_ONCE) fillWords(this.state, into, i, Math.min(count, i + WORDS_AT_ONCE));
    return into;
  }

  uniforms(count: number): Float64Array {
    const words = this.words(count);
    const values = new Float64Array(count);
    for (let i = 0; i < count; i++) values[i] = (words[i] >>> 0) / 2 ** 32;
    return values;
  }

  // The values that `normal` would give. A round draws no more words than the missing pairs are sure to use.
  normals(count: number): Float64Array {
    const values = new Float64Array(count);
    const words = new Int32Array(Math.min(WORDS_AT_ONCE, 2 * count));
    let done = 0;
    if (count > 0 && !Number.isNaN(this.spare)) values[done++] = this.normal();
    while (done + 1 < count) {
      const drawn = Math.min(WORDS_AT_ONCE, 4 * ((count - done) >> 1));
      done = addPairs(this.words(drawn, words), drawn, values, done);
    }
    if (done < count) values[done] = this.normal();
    return values;
  }

  permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      const j = this.integer(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}

/**
 * The stream for a seed and a path such as `('phase', draw, channel)`. Different paths give independent streams, so a
 * draw does not depend on which thread makes it, or when.
 */
export function createRandom(seed: number, ...path: readonly (string | number)[]): Random {
  if (!Number.isSafeInteger(seed))
    throw new RestwaveError('invalid-option', `The seed must be a whole number, but is ${seed}.`);
  return new Stream(JSON.stringify([seed, ...path]));
}
