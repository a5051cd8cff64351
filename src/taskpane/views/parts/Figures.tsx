import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  figures: { display: "flex", flexWrap: "wrap", columnGap: tokens.spacingHorizontalXL, margin: 0 },
  figure: { display: "flex", alignItems: "baseline", columnGap: tokens.spacingHorizontalSNudge },
  term: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  value: { ...typographyStyles.subtitle2, margin: 0 },
});

export interface Figure {
  readonly term: string;
  readonly value: string;
  readonly flag?: ReactNode;
}

/** A line of headline numbers. */
export function Figures({ figures }: { readonly figures: readonly Figure[] }): ReactElement {
  const styles = useStyles();
  return (
    <dl className={styles.figures}>
      {figures.map(({ term, value, flag }) => (
        <div key={term} className={styles.figure}>
          <dt className={styles.term}>{term}</dt>
          <dd className={styles.value}>
            {value} {flag}
          </dd>
        </div>
      ))}
    </dl>
  );
}
