/** A study's answers as they are collected from the user's own cells. Each remembers where it came from. */
import { LwaeError } from "../../core/error";
import { type Pair, reciprocal } from "../../core/judgments";
import { MAX_CELLS, type Position } from "../../ranges/cells/grid";
import { areAlike, labelKey, type Name, Numbering } from "../../ranges/labels";
import type { Matrix } from "../../ranges/read";
import { countWords, shortened } from "../../ranges/words";
import { HEADERS } from "../../study/tables/table";

/** A row of the answers. `under` is "" for the goal, and without `right` it asks for points. */
export interface Asked {
  readonly under: Name;
  readonly left: Name;
  readonly right?: Name;
}

export interface Origin {
  /** Which of the ranges it is in, from 0. */
  readonly range: number;
  readonly cell?: Position;
  /** Where it can be typed as a judgment. The pair is the question's left over its right. */
  readonly typed?: { readonly matrix: Matrix; readonly pair: Pair };
}

/** Without an answer, it says where the answer would stand. */
export type Answering = (member: number, answer?: number, origin?: Origin) => void;

interface Row extends Asked {
  readonly answers: (number | undefined)[];
  readonly origins: (Origin | undefined)[];
}

const NAME_COUNT = HEADERS.answers.length;

export class AnswerTable {
  private readonly members = new Numbering();
  private readonly rows: Row[] = [];
  private readonly byKey = new Map<string, Row>();

  get memberNames(): readonly Name[] {
    return this.members.names;
  }

  get questions(): readonly Asked[] {
    return this.rows;
  }

  addMember(name: Name): number {
    return this.members.indexOf(name);
  }

  /** Gives the way to answer the question. A pair has one row, whichever way round it is asked. */
  ask(asked: Asked): Answering {
    const { under, left, right } = asked;
    const key = [labelKey(under), ...[left, right].map(labelKey).sort()].join("\n");
    if (!this.byKey.has(key)) {
      this.rows.push({ under, left, right, answers: [], origins: [] });
      this.byKey.set(key, this.rows.at(-1)!);
    }
    const row = this.byKey.get(key)!;
    const isTurned = !areAlike(row.left, left);
    return (member, answer, origin) => {
      if (row.answers[member] !== undefined) {
        if (answer === undefined) return;
        const [name, one, other] = [this.members.names[member], left, right ?? left].map((text) =>
          shortened(String(text)),
        );
        throw new LwaeError(`${name} answers on ${one} and ${other} twice. Give each range its own Member or Under.`);
      }
      row.answers[member] = answer !== undefined && isTurned ? reciprocal(answer) : answer;
      row.origins[member] = origin?.typed && isTurned ? turned(origin, origin.typed) : origin;
    };
  }

  /** Of a cell of `cells()`. A name has the origin of its row's first answer. */
  originAt({ row, column }: Position): Origin | undefined {
    const origins = this.rows[row - 1]?.origins ?? [];
    return column < NAME_COUNT ? origins.find(Boolean) : origins[column - NAME_COUNT];
  }

  cells(): Name[][] {
    const { names } = this.members;
    if ((this.rows.length + 1) * (names.length + NAME_COUNT) > MAX_CELLS) {
      throw new LwaeError(`The answers would have over ${countWords(MAX_CELLS, "cell")}. Take fewer members or pairs.`);
    }
    return [
      [...HEADERS.answers, ...names],
      ...this.rows.map(({ under, left, right = "", answers }) => [
        under,
        left,
        right,
        ...names.map((_, k) => answers[k] ?? ""),
      ]),
    ];
  }
}

function turned(origin: Origin, { matrix, pair }: NonNullable<Origin["typed"]>): Origin {
  return { ...origin, typed: { matrix, pair: { row: pair.column, column: pair.row } } };
}
