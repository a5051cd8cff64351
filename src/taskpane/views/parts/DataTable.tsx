import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { useFirst } from "./useFirst";

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    "& th, & td": { padding: "5px 4px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}`, verticalAlign: "top" },
    "& thead th": { fontWeight: tokens.fontWeightSemibold, overflowWrap: "normal", verticalAlign: "bottom" },
    "& tbody th": { fontWeight: tokens.fontWeightRegular },
    "& button": { fontSize: "inherit", lineHeight: "inherit" },
  },
  first: { textAlign: "start" },
  named: { width: "32%", textAlign: "start" },
  other: {
    width: "50px",
    boxSizing: "border-box",
    textAlign: "end",
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "normal",
  },
  chosen: {
    backgroundColor: tokens.colorNeutralBackground2,
    outline: `1px solid ${tokens.colorNeutralStrokeAccessible}`,
  },
});

export interface DataRow {
  readonly key: string | number;
  /** The first names the row. */
  readonly cells: readonly ReactNode[];
  readonly chosen?: boolean;
}

interface Props {
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly DataRow[];
  /** How many rows show at first. */
  readonly first?: number;
  /** Whether the other columns hold names, which may be long, and no figures. */
  readonly holdsNames?: boolean;
}

export function DataTable({ name, headings, rows, first: firstCount, holdsNames }: Props): ReactElement {
  const styles = useStyles();
  const other = holdsNames ? styles.named : styles.other;
  const [shown, more] = useFirst(rows, firstCount);
  return (
    <>
      <table className={styles.table} aria-label={name}>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={heading} scope="col" className={column === 0 ? styles.first : other}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ key, cells: [first, ...others], chosen }) => (
            <tr key={key} className={mergeClasses(chosen && styles.chosen)}>
              <th scope="row" className={styles.first}>
                {first}
              </th>
              {others.map((cell, column) => (
                <td key={column} className={other}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
