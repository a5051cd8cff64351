import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement, ReactNode } from "react";
import { itemWords } from "../../../ranges/words";

/** In characters. Long names that start alike keep their ends. */
const [LONGEST_HEADING, LONGEST_NAME] = [20, 14];

const useStyles = makeStyles({
  frame: { overflowX: "auto" },
  table: {
    ...typographyStyles.caption1,
    borderCollapse: "separate",
    borderSpacing: 0,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "1px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}`, textAlign: "center" },
    "& th": { fontWeight: tokens.fontWeightRegular },
    "& th > div": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
    "& thead th": { verticalAlign: "bottom" },
    "& thead th > div": {
      writingMode: "vertical-rl",
      rotate: "180deg",
      maxHeight: "140px",
      margin: "0 auto 4px",
      textAlign: "start",
    },
    "& tr > :first-child": { position: "sticky", left: 0, backgroundColor: tokens.colorNeutralBackground1 },
    "& tbody th > div": { maxWidth: "104px", paddingInlineEnd: "4px", textAlign: "start" },
    "& button": {
      font: "inherit",
      minWidth: "36px",
      minHeight: "26px",
      padding: "0 2px",
      border: "none",
      borderRadius: "3px",
      cursor: "pointer",
    },
  },
});

interface Props {
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly { readonly name: string; readonly cells: readonly ReactNode[] }[];
  readonly onKeyDown?: (event: KeyboardEvent<HTMLElement>) => void;
}

/** A table of buttons with more columns than the pane is wide. It scrolls sideways under its names. */
export function WideTable({ name, headings, rows, onKeyDown }: Props): ReactElement {
  const [styles, names] = [useStyles(), rows.map((row) => row.name)];
  return (
    <div className={styles.frame} onKeyDown={onKeyDown}>
      <table className={styles.table} aria-label={name}>
        <thead>
          <tr>
            <td />
            {headings.map((heading, k) => (
              <th key={k} scope="col" title={heading}>
                <div>{itemWords(headings, k, LONGEST_HEADING)}</div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, line) => (
            <tr key={row.name}>
              <th scope="row" title={row.name}>
                <div>{itemWords(names, line, LONGEST_NAME)}</div>
              </th>
              {row.cells.map((cell, k) => (
                <td key={k}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
