/** Several lists, each of the `length` entries with the highest positive scores offered to it. */
export class Shortlists {
  /** The score to beat, for each list. */
  readonly bar: Float64Array;
  private readonly scores: Float64Array;
  private readonly entries: Int32Array;

  constructor(
    count: number,
    private readonly length: number,
  ) {
    this.bar = new Float64Array(count);
    this.scores = new Float64Array(count * length);
    this.entries = new Int32Array(count * length);
  }

  offer(list: number, entry: number, score: number): void {
    const { bar, scores, entries, length } = this;
    if (score <= bar[list]) return;
    const start = list * length;
    let slot = start + length - 1;
    for (; slot > start && scores[slot - 1] < score; slot--) {
      scores[slot] = scores[slot - 1];
      entries[slot] = entries[slot - 1];
    }
    scores[slot] = score;
    entries[slot] = entry;
    bar[list] = scores[start + length - 1];
  }

  forEach(visit: (entry: number) => void): void {
    const { scores, entries } = this;
    for (let slot = 0; slot < scores.length; slot++) if (scores[slot] > 0) visit(entries[slot]);
  }
}
