import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { indices, judgmentAt, MISSING } from "../../../core/judgments";
import type { Matrix } from "../../../ranges/read";
import { judgmentWords } from "../../../ranges/words";
import { namesOf } from "../../subjects/matrix";
import { MOST_DRAWN_ITEMS } from "../clashes/JudgmentTable";
import { figure } from "../format";
import { usePane } from "../paneContext";
import { useRovingFocus } from "../parts/rovingFocus";
import { WideTable } from "../parts/WideTable";

const PLAIN = { color: "inherit", backgroundColor: tokens.colorNeutralBackground2 };

/** A set's answers as a matrix. Choosing a judgment selects its cell among the answers. */
export function MatrixTable({ matrix }: { readonly matrix: Matrix }): ReactElement | null {
  const { follower } = usePane();
  const { judgments, labels } = matrix;
  const size = Math.min(judgments.size, MOST_DRAWN_ITEMS + 1);
  const { onKeyDown, stopProps } = useRovingFocus(indices(size * size), size);
  if (size > MOST_DRAWN_ITEMS) return null;
  const names = namesOf(labels);
  const rows = names.map((name, row) => ({
    name,
    cells: names.map((other, column) => {
      const judgment = judgmentAt(judgments, row, column);
      const exact = judgmentWords(judgment);
      const words = judgment === MISSING ? "–" : exact.includes(".") ? figure(judgment) : exact;
      return (
        <button
          key={column}
          style={PLAIN}
          aria-label={`${name} over ${other}: ${judgment === MISSING ? "not answered" : words}`}
          {...stopProps(row * size + column)}
          onClick={() => void follower.selectPair(matrix, { row, column })}
        >
          {words}
        </button>
      );
    }),
  }));
  return <WideTable name="The matrix" headings={names} rows={rows} onKeyDown={onKeyDown} />;
}
