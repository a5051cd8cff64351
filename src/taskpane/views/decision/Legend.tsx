import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";

/** After Okabe and Ito, so that they differ under colour blindness too. */
export const COLORS = ["#009e73", "#e69f00", "#0072b2", "#cc79a7", "#56b4e9", "#d55e00", "#8a8886", "#c9b800"];

const useStyles = makeStyles({
  legend: { ...typographyStyles.caption1, display: "flex", flexWrap: "wrap", columnGap: tokens.spacingHorizontalM },
});

export function Legend({ names }: { readonly names: readonly string[] }): ReactElement {
  return (
    <div className={useStyles().legend} aria-hidden="true">
      {names.map((name, k) => (
        <span key={k}>
          <svg width={10} height={10}>
            <rect width={10} height={10} rx={2} fill={COLORS[k]} />
          </svg>{" "}
          {name}
        </span>
      ))}
    </div>
  );
}
