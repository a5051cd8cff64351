import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useId } from "react";

const useStyles = makeStyles({
  section: { display: "flex", flexDirection: "column", rowGap: tokens.spacingVerticalS },
  heading: { ...typographyStyles.subtitle2, margin: 0 },
  sentence: { margin: 0 },
  caption: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
});

interface Children {
  readonly children: ReactNode;
}

export function Section({ title, children }: Children & { readonly title: string }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.section} aria-labelledby={id}>
      <h2 id={id} className={styles.heading}>
        {title}
      </h2>
      {children}
    </section>
  );
}

export function Stack({ children }: Children): ReactElement {
  return <div className={useStyles().section}>{children}</div>;
}

export function Row({ children }: Children): ReactElement {
  return <div className={useStyles().row}>{children}</div>;
}

export function Sentence({ children }: Children): ReactElement {
  return <p className={useStyles().sentence}>{children}</p>;
}

export function Caption({ children }: Children): ReactElement {
  return <p className={useStyles().caption}>{children}</p>;
}
