import { indices, type Weights } from "./judgments";
import { largest } from "./weights";

/** Weighted means of several quantities, each over the members who gave it, and the same without any one member. */
export class Means {
  private readonly shares: Weights;
  private readonly sums: Float64Array;
  private readonly voices: Float64Array;

  /** `terms` has each member's quantities, with NaN for one that is not given. The weights are above 0. */
  constructor(
    private readonly terms: readonly (readonly number[])[],
    weights: Weights,
  ) {
    const most = largest(weights);
    this.shares = weights.map((weight) => weight / most);
    [this.sums, this.voices] = [new Float64Array(terms[0].length), new Float64Array(terms[0].length)];
    terms.forEach((own, member) => {
      const share = this.shares[member];
      for (let k = 0; k < own.length; k++) {
        if (Number.isNaN(own[k])) continue;
        this.sums[k] += share * own[k];
        this.voices[k] += share;
      }
    });
  }

  /** NaN for a quantity that nobody gave. */
  without(member?: number): number[] {
    return indices(this.sums.length).map((k) => {
      const [term, share] = member === undefined ? [NaN, 0] : [this.terms[member][k], this.shares[member]];
      if (Number.isNaN(term)) return this.sums[k] / this.voices[k];
      // Taking away most of a sum would leave its rounding. At most one member has most of it.
      return 2 * share > this.voices[k]
        ? this.ofOthers(member!, k)
        : (this.sums[k] - share * term) / (this.voices[k] - share);
    });
  }

  private ofOthers(member: number, k: number): number {
    let [sum, voices] = [0, 0];
    this.terms.forEach((own, other) => {
      if (other === member || Number.isNaN(own[k])) return;
      sum += this.shares[other] * own[k];
      voices += this.shares[other];
    });
    return sum / voices;
  }
}
