import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { useFirst } from "./useFirst";

/** A line of a list that is one button, under a rule. */
export const LIST_BUTTON = {
  ...typographyStyles.caption1,
  display: "grid",
  width: "100%",
  textAlign: "start",
  backgroundColor: "transparent",
  border: "none",
  borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  cursor: "pointer",
  ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
} as const;

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyleType: "none", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  card: {
    ...LIST_BUTTON,
    rowGap: tokens.spacingVerticalXXS,
    padding: "6px 4px",
    color: tokens.colorNeutralForeground2,
  },
  head: { display: "flex", alignItems: "baseline", columnGap: tokens.spacingHorizontalS },
  title: { ...typographyStyles.body1Strong, flexGrow: 1, minWidth: 0, color: tokens.colorBrandForegroundLink },
  aside: { whiteSpace: "nowrap", fontVariantNumeric: "tabular-nums" },
});

export interface Card {
  readonly key: string | number;
  readonly title: string;
  readonly aside?: ReactNode;
  readonly body?: ReactNode;
  readonly open: () => void;
}

interface Props<Entry> {
  readonly name: string;
  readonly entries: readonly Entry[];
  readonly cardOf: (entry: Entry) => Card;
}

/** Things that open with one click. */
export function CardList<Entry>({ name, entries, cardOf }: Props<Entry>): ReactElement {
  const styles = useStyles();
  const [shown, more] = useFirst(entries);
  return (
    <>
      <ul className={styles.list} aria-label={name}>
        {shown.map(cardOf).map(({ key, title, aside, body, open }) => (
          <li key={key}>
            <button className={styles.card} onClick={open}>
              <span className={styles.head}>
                <span className={styles.title}>{title}</span> <span className={styles.aside}>{aside}</span>
              </span>{" "}
              {body}
            </button>
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}
