/** An item goes by the shortest end of its path that is unique, such as "Cost > Other". */
import { type Label, labelKey } from "../ranges/labels";

interface Named<Node> {
  readonly name: Label;
  readonly children: readonly Node[];
}

/** Names may hold a ">" themselves, so a text is never split. Its last piece only narrows the search. */
export function lastPieceOf(key: string): string {
  return key.slice(key.lastIndexOf(">") + 1);
}

export class Paths<Node extends Named<Node>> {
  private readonly links = new Map<Node, { readonly key: string; readonly parent?: Node }>();
  private readonly byLastPiece = new Map<string, Node[]>();
  private readonly matches = new Map<Label, readonly Node[]>();

  constructor(goal: Node) {
    this.add(goal);
  }

  /** With all under it. */
  add(node: Node, parent?: Node): void {
    const key = labelKey(node.name);
    this.links.set(node, { key, parent });
    if (!this.byLastPiece.has(lastPieceOf(key))) this.byLastPiece.set(lastPieceOf(key), []);
    this.byLastPiece.get(lastPieceOf(key))!.push(node);
    this.matches.clear();
    for (const child of node.children) this.add(child, node);
  }

  parentOf(node: Node): Node | undefined {
    return this.links.get(node)!.parent;
  }

  /** The items that a text may mean. A whole path wins, or a goal that shares its name could not be named at all. */
  find(text: Label): readonly Node[] {
    if (!this.matches.has(text)) {
      const key = labelKey(text);
      const all = (this.byLastPiece.get(lastPieceOf(key)) ?? []).filter((node) => this.startOf(key, node));
      const whole = all.filter((node) => !this.parentOf(this.startOf(key, node)!));
      this.matches.set(text, whole.length > 0 ? whole : all);
    }
    return this.matches.get(text)!;
  }

  /** If `key` is an end of the node's path, the item with which that end starts. */
  startOf(key: string, node: Node): Node | undefined {
    const { key: own, parent } = this.links.get(node)!;
    if (key === own) return node;
    return parent && key.endsWith(`>${own}`) ? this.startOf(key.slice(0, -own.length - 1), parent) : undefined;
  }

  nameOf(node: Node): Label {
    let text = node.name;
    for (let above = this.parentOf(node); above && !this.means(text, node); above = this.parentOf(above)) {
      if (above.name !== undefined) text = `${above.name} > ${text}`;
    }
    return text;
  }

  private means(text: Label, node: Node): boolean {
    const found = this.find(text);
    return found.length === 1 && found[0] === node;
  }
}
