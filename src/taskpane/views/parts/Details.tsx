import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Stack } from "./text";

const useStyles = makeStyles({
  detail: {
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    "& > h2": { margin: 0 },
    "& > h2 > button": { paddingInline: 0 },
  },
  panel: { margin: "0 0 12px" },
});

export function Details({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <Accordion collapsible multiple>
      {children}
    </Accordion>
  );
}

interface Props {
  readonly id: string;
  readonly title: string;
  readonly children: ReactNode;
}

/** Its content is neither rendered nor calculated until it is unfolded. */
export function Detail({ id, title, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <AccordionItem value={id} className={styles.detail}>
      <AccordionHeader as="h2">{title}</AccordionHeader>
      <AccordionPanel className={styles.panel}>
        <Stack>{children}</Stack>
      </AccordionPanel>
    </AccordionItem>
  );
}
