import { Button, makeStyles, MessageBar, MessageBarBody, tokens, typographyStyles } from "@fluentui/react-components";
import { InfoRegular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useId, useState } from "react";

const useStyles = makeStyles({
  section: { display: "flex", flexDirection: "column", rowGap: tokens.spacingVerticalS },
  head: { display: "flex", alignItems: "center", columnGap: tokens.spacingHorizontalXXS },
  action: { marginInlineStart: "auto", flexShrink: 0 },
  heading: { ...typographyStyles.subtitle2, margin: 0 },
  sentence: { margin: 0 },
  caption: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
});

interface Children {
  readonly children: ReactNode;
}

interface SectionProps extends Children {
  readonly title: string;
  /** An explanation that never changes, shown on request. */
  readonly info?: string;
  readonly action?: ReactNode;
}

export function Section({ title, info, action, children }: SectionProps): ReactElement {
  const styles = useStyles();
  const id = useId();
  const [explains, setExplains] = useState(false);
  return (
    <section className={styles.section} aria-labelledby={id}>
      <div className={styles.head}>
        <h2 id={id} className={styles.heading}>
          {title}
        </h2>
        {info && (
          <Button
            size="small"
            appearance="transparent"
            icon={<InfoRegular />}
            aria-label={`Explain: ${title}`}
            aria-expanded={explains}
            onClick={() => setExplains(!explains)}
          />
        )}
        {action && <div className={styles.action}>{action}</div>}
      </div>
      {explains && <Caption>{info}</Caption>}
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

/** Why there is no result here. */
export function Problem({ children }: Children): ReactElement {
  return (
    <MessageBar intent="warning" layout="multiline">
      <MessageBarBody>{children}</MessageBarBody>
    </MessageBar>
  );
}
