import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { consistency } from "../../../core/classical/consistency";
import { MISSING } from "../../../core/judgments";
import type { Analysis } from "../../state/snapshot";
import { attempt, figure } from "../format";
import { Section, Sentence } from "../parts/text";
import { Uniqueness } from "./Uniqueness";

/** Saaty's rule of thumb. */
const USUAL_CR_LIMIT = 0.1;

const useStyles = makeStyles({
  figures: { display: "flex", columnGap: tokens.spacingHorizontalXXL, margin: 0 },
  term: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  value: { ...typographyStyles.subtitle1, margin: 0 },
});

export function Trust({ analysis }: { readonly analysis: Analysis }): ReactElement {
  const { judgments, solution } = analysis;
  const { z } = solution;
  const styles = useStyles();
  const cr = useMemo(() => attempt(() => consistency(judgments)), [judgments]);

  return (
    <Section title="How well they fit">
      <dl className={styles.figures}>
        <div>
          <dt className={styles.term}>Worst error (z)</dt>
          <dd className={styles.value}>{figure(z)}</dd>
        </div>
        {typeof cr === "number" && (
          <div>
            <dt className={styles.term}>Consistency ratio (CR)</dt>
            <dd className={styles.value}>{cr.toFixed(3)}</dd>
          </div>
        )}
      </dl>
      <Sentence>
        {fitWords(analysis)}
        {z > 0 &&
          typeof cr === "number" &&
          ` CR, the usual test of consistency, is ${cr <= USUAL_CR_LIMIT ? "within" : "above"} its limit of 0.10.`}
      </Sentence>
      <Uniqueness analysis={analysis} />
    </Section>
  );
}

function fitWords({ judgments: { size, values }, solution: { z } }: Analysis): string {
  if (z > 0) return `No judgment is off by more than ${figure(z)}, and no weights can do better.`;
  const pairCount = (values.filter((value) => value !== MISSING).length - size) / 2;
  return pairCount < size
    ? "The weights fit exactly, but no judgment can be checked against the others yet."
    : "Your judgments are consistent: the weights fit every one exactly.";
}
