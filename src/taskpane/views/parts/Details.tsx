import { makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDownRegular, ChevronRightRegular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useState } from "react";
import { Stack } from "./text";
import { UNFOLDER } from "./unfolder";

const useStyles = makeStyles({
  heading: { margin: 0, borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  button: {
    ...UNFOLDER,
    columnGap: tokens.spacingHorizontalS,
    minHeight: "44px",
    "& svg": { flexShrink: 0, fontSize: "20px" },
  },
  panel: { margin: "0 0 12px" },
});

/** They stand without the gaps that sections have. */
export function Details({ children }: { readonly children: ReactNode }): ReactElement {
  return <div>{children}</div>;
}

/** Its content is neither rendered nor calculated until it is unfolded. Fluent's Accordion would slow the first load. */
export function Detail({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <h2 className={styles.heading}>
        <button className={styles.button} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? <ChevronDownRegular /> : <ChevronRightRegular />}
          {title}
        </button>
      </h2>
      {isOpen && (
        <div className={styles.panel}>
          <Stack>{children}</Stack>
        </div>
      )}
    </>
  );
}
