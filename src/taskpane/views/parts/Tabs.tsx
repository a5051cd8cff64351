import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, type ReactNode, useId } from "react";

const useStyles = makeStyles({
  list: { display: "flex", borderBottom: `1px solid ${tokens.colorNeutralStroke2}`, marginTop: "-8px" },
  tab: {
    ...typographyStyles.body1,
    flex: 1,
    minHeight: "36px",
    color: "inherit",
    backgroundColor: "transparent",
    border: "none",
    cursor: "pointer",
    '&[aria-selected="true"]': {
      fontWeight: tokens.fontWeightSemibold,
      borderBottom: `3px solid ${tokens.colorBrandStroke1}`,
      paddingTop: "4px",
    },
  },
  panel: { display: "flex", flexDirection: "column", rowGap: tokens.spacingVerticalL },
});

interface Props<Tab extends string> {
  readonly name: string;
  readonly tabs: readonly Tab[];
  readonly tab: Tab;
  readonly onChange: (tab: Tab) => void;
  /** What the chosen tab shows. */
  readonly children: ReactNode;
}

/** Fluent's TabList adds hidden focusable elements, which fail axe-core. */
export function Tabs<Tab extends string>({ name, tabs, tab, onChange, children }: Props<Tab>): ReactElement {
  const [styles, id] = [useStyles(), useId()];
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent<HTMLElement>): void => {
    const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = (tabs.indexOf(tab) + step) % tabs.length;
    onChange(tabs[next]);
    (currentTarget.children[next] as HTMLElement).focus();
  };
  return (
    <>
      <div className={styles.list} role="tablist" aria-label={name} onKeyDown={onKeyDown}>
        {tabs.map((one) => (
          <button
            key={one}
            id={id + one}
            className={styles.tab}
            role="tab"
            aria-selected={one === tab}
            tabIndex={one === tab ? 0 : -1}
            onClick={() => onChange(one)}
          >
            {one}
          </button>
        ))}
      </div>
      <div className={styles.panel} role="tabpanel" aria-labelledby={id + tab}>
        {children}
      </div>
    </>
  );
}
