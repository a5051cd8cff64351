/** Sets of numbers that can be joined. Each set goes by its least member. */
export class DisjointSets {
  private readonly leaders: number[] = [];

  leaderOf(member: number): number {
    const { leaders } = this;
    while ((leaders[member] ??= member) !== member) member = leaders[member] = leaders[leaders[member]];
    return member;
  }

  /** Gives the leader of the joint set. */
  join(one: number, other: number): number {
    const [first, second] = [this.leaderOf(one), this.leaderOf(other)];
    return (this.leaders[Math.max(first, second)] = Math.min(first, second));
  }
}
